//! The figure that goes with a worksheet.

use super::{Input, Worksheet};
use crate::{
    eclipse::{Eclipse, Lunation, sphere::centred},
    figure::{Figure, Fill, Ink, Magnify, Model, Side, Stroke, phase},
    sexagesimal::{Hours, Notation, Point, SIGNS, cis},
    system::{EachPlanet, Question, subject},
    time::{Calendar, Moment},
};

/// How a figure is to be drawn.
#[derive(Clone, Copy, Debug, Default)]
pub struct Drawing<'a> {
    /// The id of the step whose angle is marked.
    pub step: &'a str,
    pub notation: Notation,
    pub calendar: Calendar,
    pub magnify: Magnify,
    /// A planet's path among the signs, in place of its model.
    pub looped: bool,
    /// The moment of an eclipse to show.
    pub moment: Option<Moment>,
    pub overlay: Option<&'a Overlay>,
}

/// The same eclipse as a second system has it, if it does.
#[derive(Clone, Debug)]
pub struct Overlay {
    name: &'static str,
    eclipse: Option<Eclipse>,
}

impl Overlay {
    pub fn of(input: &Input, system: &str, eclipse: &Eclipse) -> Result<Self, crate::system::Refusal> {
        let question = input.in_system(system)?.question()?;
        Ok(Self { name: question.system.name, eclipse: question.eclipse_at(Lunation::nearest(eclipse.middle())) })
    }
}

impl Drawing<'_> {
    pub fn eclipse(&self, eclipse: &Eclipse) -> Figure {
        let mut figure = eclipse.diagram(self.moment, self.calendar);
        match self.overlay {
            Some(Overlay { name, eclipse: Some(other) }) => other.lay_over(&mut figure, name, self.moment),
            Some(Overlay { name, .. }) => figure.caption.insert(1, format!("{name}: no eclipse")),
            None => {}
        }
        figure
    }
}

impl Worksheet {
    /// The eclipse, the loop, or the model; failing those, the Moon's phase.
    pub fn figure(&self, drawing: &Drawing) -> Option<Figure> {
        if let Some(eclipse) = self.outcome.eclipse() {
            return Some(Drawing { calendar: self.question.shown_in, ..*drawing }.eclipse(eclipse));
        }
        let question = self.outcome.moment().map_or(self.question, |moment| self.question.at(moment));
        let subject = question.offer.subject;
        let followed = question.offer.settings.contains(&crate::system::Field::Body).then(|| question.bodies().0);
        let planet = followed.unwrap_or(subject);
        if planet.planet().is_some() && (drawing.looped || question.offer.model.is_none()) {
            return planet_loop(&question.about(planet)?);
        } else if subject == &subject::POSITIONS {
            return Some(self.zodiac());
        }
        let selected =
            self.step(drawing.step).map(|step| format!("{} {}", step.term.label, self.write(step, drawing.notation)));
        let mut model = Model::new((drawing.step.into(), selected.unwrap_or_default()), drawing.magnify);
        match question.offer.model.and_then(|lay_out| lay_out(&self.steps, &mut model)) {
            Some(()) => Some(model.figure),
            None => Some(phase((question.place_of(&subject::MOON)?.0 - question.place_of(&subject::SUN)?.0).peek())),
        }
    }

    /// Every body on the circle of the signs.
    fn zodiac(&self) -> Figure {
        let mut figure = Figure::new("the bodies among the signs", 1.3, 1.15);
        figure.circle(Ink::Shadow, Point::ORIGIN, 1.0, Stroke::Solid);
        let outwards = |at: Point| if at.x < 0.0 { Side::Left } else { Side::Right };
        for (index, body) in subject::BODIES.into_iter().enumerate() {
            let Some(at) = self.outcome.number(body.id).map(cis) else { continue };
            let ink = [Ink::Sun, Ink::Moon].get(index).copied().unwrap_or(Ink::Second);
            figure.line(Ink::Guide, [Point::ORIGIN, at], Stroke::Dotted);
            figure.disc(ink, at, 0.05, Fill::Solid);
            figure.label(ink, 1.07 * at, outwards(at), body.name);
        }
        for (sign, name) in SIGNS.into_iter().enumerate() {
            let cusp = 30.0 * sign as f64;
            figure.line(Ink::Shadow, [0.9 * cis(cusp), cis(cusp)], Stroke::Solid);
            figure.label(Ink::Guide, 0.72 * cis(cusp + 15.0) + Point::new(0.0, -0.05), Side::Above, &name[..3]);
        }
        figure
    }
}

/// A planet's path for a good part of its synodic period on either side of the date, east to the left.
fn planet_loop(question: &Question) -> Option<Figure> {
    let planet = question.offer.subject;
    let days = *EachPlanet([190, 200, 130, 70, 45]).of(planet.planet()?);
    // The modern theory is slow, and is asked less often.
    let steps = if question.system.tables.is_empty() { 12 } else { 36 };
    let place = |step: i64| question.at(question.moment + Hours::DAY * days * step / steps).place_of(planet);
    let (here, north) = place(0)?;
    let here = here.peek().to_f64();
    let mark = north.origin().marks().of_reckoning().map(|mark| format!(", {},", mark.id())).unwrap_or_default();
    let mut track: Vec<Point> = Vec::new();
    for step in -steps..=steps {
        let (longitude, latitude) = place(step)?;
        let last = track.last().map_or(0.0, |last| last.x);
        track.push(Point::new(last + centred(here - longitude.peek().to_f64() - last), latitude.peek().to_f64()));
    }
    let extreme = |of: fn(&Point) -> f64, pick: fn(f64, f64) -> f64| track.iter().map(of).fold(0.0, pick);
    let (east, west) = (extreme(|point| point.x, f64::min) - 2.0, extreme(|point| point.x, f64::max) + 2.0);
    let (south, north) = (extreme(|point| point.y, f64::min) - 0.4, extreme(|point| point.y, f64::max) + 0.4);
    let factor = ((west - east) / (north - south) / 2.5).floor().max(1.0);
    let mut figure = Figure::new(format!("{} among the signs", planet.name), 0.0, 0.0);
    figure.bounds = [Point::new(east, south * factor), Point::new(west, north * factor)];
    let track: Vec<Point> = track.into_iter().map(|point| Point::new(point.x, point.y * factor)).collect();
    let (now, first) = (track[steps as usize], track[0]);
    figure.line(Ink::Guide, [Point::new(east, 0.0), Point::new(west, 0.0)], Stroke::Dotted);
    figure.line(Ink::Path, track, Stroke::Solid);
    figure.disc(Ink::Marked, now, (west - east) / 60.0, Fill::Solid);
    figure.label(Ink::Marked, now + Point::new(0.0, (west - east) / 60.0), Side::Above, planet.name);
    figure.label(Ink::Path, first, Side::Below, "start");
    for sign in ((here - west) / 30.0).floor() as i64..=((here - east) / 30.0).floor() as i64 {
        let cusp = here - 30.0 * sign as f64;
        if cusp < west {
            let tick = (west - east) / 50.0;
            figure.line(Ink::Guide, [Point::new(cusp, -tick), Point::new(cusp, tick)], Stroke::Solid);
        }
        let middle = Point::new((cusp.min(west) + (cusp - 30.0).max(east)) / 2.0, 0.0);
        figure.label(Ink::Guide, middle, Side::Below, &SIGNS[sign.rem_euclid(12) as usize][..3]);
    }
    figure.caption =
        vec![format!("Latitudes{mark} magnified {factor} times"), format!("{days} days either way; east is left")];
    Some(figure)
}
