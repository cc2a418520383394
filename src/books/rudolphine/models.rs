//! Kepler's ellipses, each with the area that its body has swept since the apsis.

use super::{
    ellipse::{Ellipse, Rule},
    moon,
    planets::ELLIPSES,
    sun,
};
use crate::{
    figure::{Fill, Ink, Model, Side, Stroke},
    sexagesimal::{Point, centred, cis},
    system::Planet,
    worksheet::Steps,
};

/// An ellipse as it is drawn, with its focus at the origin.
struct Orbit {
    ellipse: Ellipse,
    apsis: f64,
}

impl Orbit {
    fn point(&self, eccentric_anomaly: f64) -> Point {
        let point = self.ellipse.point(eccentric_anomaly);
        point.length() * cis(self.apsis + point.arg())
    }

    /// From the apsis to this eccentric anomaly.
    fn arc(&self, to: f64) -> Vec<Point> {
        (0..=120).map(|step| self.point(to * f64::from(step) / 120.0)).collect()
    }

    /// Draws it with the area swept, and marks what is selected of the body whose steps begin with `prefix`.
    fn sweep(&self, steps: &Steps, model: &mut Model, prefix: &str) -> Option<Point> {
        let id = |step: &str| format!("{prefix}.{step}");
        let eccentric = steps.value(&id("eccentric-anomaly"))?;
        let (body, swept) =
            (self.point(eccentric), [vec![Point::ORIGIN], self.arc(eccentric), vec![Point::ORIGIN]].concat());
        let focus = self.ellipse.empty_focus().length() * cis(self.apsis);
        let caption = if self.ellipse.rule == Rule::Kepler {
            model.figure.area(Ink::Shadow, vec![swept.clone()], Fill::Stippled);
            "Shaded: the area swept, or mean anomaly"
        } else {
            model.figure.line(Ink::Guide, [focus, body], Stroke::Dotted);
            "Dotted: from the empty focus"
        };
        model.figure.line(Ink::Shadow, self.arc(360.0), Stroke::Solid);
        model.figure.line(Ink::Path, [self.point(0.0), Point::ORIGIN, body], Stroke::Solid);
        model.figure.caption.push(caption.into());
        let centre = self.ellipse.semi_axis * self.ellipse.eccentricity * cis(self.apsis);
        let mean = if self.ellipse.rule == Rule::Kepler { swept } else { vec![self.point(0.0), focus, body] };
        model.outline(&[&id("anomaly"), &id("increased-anomaly"), &id("entry")], mean);
        model.angle(&[&id("eccentric-anomaly")], centre, 0.4, self.apsis, eccentric);
        model.angle(&[&id("coequated-entry")], Point::ORIGIN, 0.4, self.apsis, centred(body.arg() - self.apsis));
        model.angle(&[&id("apogee"), &id("aphelion")], Point::ORIGIN, 0.5, 0.0, self.apsis.rem_euclid(360.0));
        model.segment(&[&id("interval"), &id("logarithm")], Point::ORIGIN, body);
        model.reach(self.point(0.0));
        Some(body)
    }

    fn name_apsis(&self, model: &mut Model, name: &str) {
        let at = self.point(0.0);
        model.figure.label(Ink::Guide, at, if at.x < 0.0 { Side::Left } else { Side::Right }, name);
    }
}

fn magnified(model: &Model, ellipse: Ellipse) -> Ellipse {
    ellipse.with_eccentricity(model.magnified(ellipse.eccentricity).min(0.95))
}

/// The Earth goes round it, and sees it in the opposite place.
pub fn sun(steps: &Steps, model: &mut Model) -> Option<()> {
    model.begin_with("the Earth's ellipse", "Eccentricity", 15.0);
    let orbit = Orbit { ellipse: magnified(model, steps.of(sun::ELLIPSE)), apsis: steps.value("sun.apogee")? + 180.0 };
    let earth = orbit.sweep(steps, model, "sun")?;
    orbit.name_apsis(model, "aphelion");
    model.angle(&["sun.longitude"], earth, 0.3, 0.0, (earth.arg() + 180.0).rem_euclid(360.0));
    model.bodies((Ink::Sun, "Sun"), &[(Ink::Text, "Earth", earth)]);
    Some(())
}

pub fn moon(steps: &Steps, model: &mut Model) -> Option<()> {
    model.begin_with("the Moon's ellipse", "Eccentricity", 6.0);
    let orbit = Orbit { ellipse: magnified(model, steps.of(moon::ELLIPSE)), apsis: steps.value("moon.apogee")? };
    let (moon, sun) = (orbit.sweep(steps, model, "moon")?, steps.value("sun.longitude")?);
    orbit.name_apsis(model, "apogee");
    model.towards(sun, "to Sun");
    model.angle(&["menstrual.annual-argument"], Point::ORIGIN, 0.5, orbit.apsis, (sun - orbit.apsis).rem_euclid(360.0));
    model.angle(&["moon.from-sun"], Point::ORIGIN, 0.5, sun, (moon.arg() - sun).rem_euclid(360.0));
    model.angle(&["moon.in-orbit", "moon.longitude"], Point::ORIGIN, 0.3, 0.0, moon.arg().rem_euclid(360.0));
    model.bodies((Ink::Text, "Earth"), &[(Ink::Moon, "Moon", moon)]);
    Some(())
}

pub fn planet(steps: &Steps, model: &mut Model, planet: Planet) -> Option<()> {
    model.begin_with("ellipses about the Sun", "Eccentricity", 1.0);
    let own = steps.of(*ELLIPSES.of(planet));
    let unit = own.semi_axis.max(1.0);
    let drawn = |ellipse: Ellipse| Ellipse { semi_axis: ellipse.semi_axis / unit, ..magnified(model, ellipse) };
    let orbit = Orbit { ellipse: drawn(own), apsis: steps.value("planet.aphelion")? };
    let of_earth = Orbit { ellipse: drawn(steps.of(sun::ELLIPSE)), apsis: steps.value("sun.apogee")? + 180.0 };
    // So round an ellipse hardly parts the eccentric anomaly from the coequated.
    let earth = of_earth.point(steps.value("sun.anomaly")? + steps.value("sun.equation")? / 2.0);
    let body = orbit.sweep(steps, model, "planet")?;
    orbit.name_apsis(model, "aphelion");
    model.figure.line(Ink::Second, of_earth.arc(360.0), Stroke::Solid);
    model.figure.line(Ink::Guide, [Point::ORIGIN, earth, body], Stroke::Dotted);
    model.reach(of_earth.point(0.0));
    let (sight, commutation) = ((body - earth).arg(), steps.value("orb.commutation")?);
    model.angle(&["planet.in-orbit", "planet.reduced"], Point::ORIGIN, 0.4, 0.0, body.arg().rem_euclid(360.0));
    model.angle(&["orb.commutation"], Point::ORIGIN, 0.3, body.arg(), commutation);
    let angle = steps.value("orb.equation")?;
    match planet.is_upper() {
        true => model.angle(&["orb.equation", "orb.first"], body, 0.5, body.arg() + 180.0, angle),
        false => model.angle(&["orb.equation", "orb.first"], earth, 0.5, earth.arg() + 180.0, -angle),
    }
    model.angle(&["planet.longitude"], earth, 0.3, 0.0, sight.rem_euclid(360.0));
    model.bodies((Ink::Sun, "Sun"), &[(Ink::Eclipsed, planet.subject().name, body), (Ink::Text, "Earth", earth)]);
    Some(())
}
