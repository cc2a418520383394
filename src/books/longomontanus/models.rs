//! The circles of chapters 4 to 6.

use super::{lunar_circles::RADII, precession::CIRCLET as POLE_CIRCLET, sun::EPICYCLE};
use crate::{
    figure::{Fill, Ink, Model, Side, Stroke},
    sexagesimal::{Angle, Point, centred, cis},
    worksheet::Steps,
};

pub fn sun(steps: &Steps, model: &mut Model) -> Option<()> {
    let (mean, anomaly) = (steps.value("sun.mean")?, steps.value("sun.anomaly")?);
    model.begin("concentric and epicycle", 6.0);
    let orb = model.circle(1.0, mean, "mean Sun");
    let epicycle = model.small_circle(steps.of(EPICYCLE), mean - anomaly, "");
    model.towards(mean - anomaly, "apogee");
    model.turned(&["sun.mean"], orb, mean);
    model.turned(&["sun.anomaly"], epicycle, -anomaly);
    model.seen(&["sun.equation"], mean, epicycle.end());
    model.body(Ink::Sun, "Sun", &["sun.equated", "sun.longitude"]);
    Some(())
}

/// The mean Moon, its anomaly and the double distance, after marking the mean Sun and the elongation.
fn lunar_angles(steps: &Steps, model: &mut Model) -> Option<[f64; 3]> {
    let (sun, elongation) = (steps.value("sun.mean")?, steps.value("moon.elongation")?);
    model.towards(sun, "to Sun");
    model.angle(&["moon.elongation", "moon.from-sun"], Point::ORIGIN, 0.5, sun, elongation);
    Some([steps.value("moon.mean")?, steps.value("moon.anomaly")?, steps.value("moon.doubled-distance")?])
}

pub const LUNAR_PLACES: [&str; 3] = ["moon.coequated", "moon.in-orbit", "moon.longitude"];

pub fn first_hypothesis(steps: &Steps, model: &mut Model) -> Option<()> {
    epicycles(steps, model).map(drop)
}

/// The same with the letters of Tycho's demonstration, as Frisch gives it.
pub fn with_tychos_letters(steps: &Steps, model: &mut Model) -> Option<()> {
    let [b, c, f, h, t] = epicycles(steps, model)?;
    let a = Point::ORIGIN;
    model.guide(t, f);
    model.guide(t, c);
    model.outline(&["triangle.epicycle-angle", "triangle.epicycle-side"], vec![f, h, t, f]);
    model.outline(&["moon.third-inventum", "moon.first-inventum", "moon.second-inventum"], vec![t, c, a, t]);
    model.outline(&["triangle.eccentricity-sine"], vec![c, b, a, c]);
    model.letters(&[("T", t), ("F", f), ("A", a), ("C", c), ("H", h), ("B", b)]);
    model.figure.caption.push("Tycho's triangles: FHT, TFC, TCA".into());
    Some(())
}

/// Gives the centres of the circlet, the orb and the two epicycles, and then the Moon.
fn epicycles(steps: &Steps, model: &mut Model) -> Option<[Point; 5]> {
    model.begin("Tycho's circlet and two epicycles", 4.0);
    let ([mean, anomaly, doubled], [epicycle, small]) = (lunar_angles(steps, model)?, steps.of(RADII).in_orbs());
    model.offset(small, mean - anomaly, "");
    let circlet = model.small_circle(small, mean - anomaly + 180.0 + doubled, "centre");
    let orb = model.circle(1.0, mean + steps.value("moon.variation")?, "mean");
    let first = model.small_circle(epicycle, mean - anomaly, "");
    let second = model.small_circle(epicycle / 2.0, mean + anomaly + 180.0, "");
    model.turned(&["moon.mean"], orb, mean);
    model.turned(&["moon.anomaly", "moon.coequated-anomaly"], first, -anomaly);
    model.turned(&["moon.doubled-distance", "moon.eccentricity"], circlet, doubled);
    let from_centre = second.end() - orb.centre;
    let epicyclic = centred(from_centre.arg() - mean);
    model.angle(&["moon.epicyclic", "moon.from-centre"], orb.centre, from_centre.length(), mean, epicyclic);
    model.seen(&["moon.eccentric-equation"], from_centre.arg(), second.end());
    model.seen(&["moon.equation"], mean, second.end());
    model.seen(&["moon.variation"], mean, cis(orb.direction));
    model.body(Ink::Moon, "Moon", &LUNAR_PLACES);
    Some([circlet.centre, orb.centre, first.centre, second.centre, second.end()])
}

pub fn second_hypothesis(steps: &Steps, model: &mut Model) -> Option<()> {
    model.begin("moving eccentric and equant circle", 5.0);
    let ([mean, anomaly, doubled], [epicycle, small]) = (lunar_angles(steps, model)?, steps.of(RADII).in_orbs());
    model.offset(epicycle + small, mean - anomaly, "");
    let circlet = model.small_circle(small, mean - anomaly + 180.0 + doubled, "centre");
    let orb = model.circle(1.0, mean + steps.value("moon.variation")?, "mean");
    let equant = model.small_circle(epicycle / 2.0, mean + anomaly + 180.0, "");
    model.turned(&["moon.mean"], orb, mean);
    model.turned(&["moon.anomaly", "moon.coequated-anomaly"], orb, anomaly);
    model.turned(&["moon.equant"], equant, anomaly);
    model.turned(&["moon.doubled-distance", "moon.minutes"], circlet, doubled);
    model.seen(&["moon.anomaly-equation"], mean - anomaly, orb.centre);
    model.seen(&["moon.ecliptic", "moon.first-whole", "moon.equation"], mean, equant.end());
    model.body(Ink::Moon, "Moon", &LUNAR_PLACES);
    Some(())
}

/// The pole of the ecliptic on its small circle. The equator's pole is far below.
pub fn precession(steps: &Steps, model: &mut Model) -> Option<()> {
    let anomaly = steps.value("precession.anomaly")?;
    let pole = cis(90.0 + anomaly);
    model.angle(&["precession.anomaly"], Point::ORIGIN, 0.5, 90.0, anomaly);
    model.segment(&["precession.equation"], Point::new(0.0, pole.y), pole);
    model.segment(&["obliquity.excess", "obliquity.true"], Point::new(pole.x, -1.0), pole);
    let figure = &mut model.figure;
    (figure.title, figure.bounds) = ("the pole of the ecliptic".into(), [Point::new(-1.2, -1.5), Point::new(1.2, 1.2)]);
    figure.caption.insert(0, format!("Radius {:.2}, alone to scale", Angle::from_f64(steps.of(POLE_CIRCLET)).exact()));
    figure.circle(Ink::Shadow, Point::ORIGIN, 1.0, Stroke::Solid);
    figure.line(Ink::Guide, [Point::new(0.0, 1.0), Point::new(0.0, -1.5)], Stroke::Dotted);
    figure.line(Ink::Path, [Point::ORIGIN, pole], Stroke::Solid);
    figure.disc(Ink::Sun, pole, 0.08, Fill::Solid);
    figure.label(Ink::Text, pole, if pole.x < 0.0 { Side::Left } else { Side::Right }, "true pole");
    figure.label(Ink::Guide, Point::ORIGIN, if pole.x < 0.0 { Side::Right } else { Side::Left }, "mean");
    figure.label(Ink::Guide, Point::new(0.0, -1.4), Side::Below, "to the equator's pole");
    Some(())
}
