//! A transit or an occultation drawn to scale about the disc: the ecliptic's north up, east to the left.

use super::{
    Cover, Covering, Event,
    diagram::{as_seen, contact_line, height},
};
use crate::{
    figure::{Figure, Fill, Ink, Side, Stroke, arc},
    sexagesimal::{Angle, Notation, Point, Unit, Value, cos},
    text::capitalised,
    time::{Calendar, Moment},
};

/// No body is drawn smaller than this part of the disc's semidiameter.
const SMALLEST: f64 = 0.07;

fn written(arc: Angle) -> String {
    Value::usual(arc, Unit::Angle).write(Notation::Sexagesimal)
}

/// The lit part of a Moon that is so far east of the Sun.
fn lit(radius: f64, elongation: f64) -> Vec<Point> {
    let limb = arc(Point::ORIGIN, radius, -90.0, 90.0);
    let edge = limb.iter().rev().map(|own| Point::new(own.x * cos(elongation), own.y));
    let towards_sun = |own: Point| Point::new(own.x * elongation.signum(), own.y);
    limb.iter().copied().chain(edge).map(towards_sun).collect()
}

impl Covering {
    /// The whole of it; or, with a `moment`, how it then stands.
    pub fn diagram(&self, moment: Option<Moment>, calendar: Calendar) -> Figure {
        let ([disc, own], [begins, ends]) = (self.radii.map(Angle::to_f64), self.course());
        let (title, own) = (
            format!("{}, {}", self.title(), self.day().date(calendar).in_brief_with_style()),
            own.max(SMALLEST * disc),
        );
        let (centre, hourly) =
            (as_seen(self.body_at(self.middle)), self.passing.body.terms[1] - self.passing.disc.terms[1]);
        // The path is drawn for a diameter and a half, however short the chord.
        let reach =
            crate::sexagesimal::Hours::from_f64((1.5 * disc / hourly.length()).min(12.0)).max((ends - begins) * 5 / 8);
        let path: Vec<Point> = (-8..=8).map(|step| as_seen(self.body_at(self.middle + reach * step / 8))).collect();
        let mut figure = Figure::new(title, 0.0, 0.0);
        let extreme =
            |of: fn(&Point) -> f64, pick: fn(f64, f64) -> f64, least: f64| path.iter().map(of).fold(least, pick);
        figure.bounds = [
            Point::new(
                extreme(|own| own.x, f64::min, -1.7 * disc),
                extreme(|own| own.y, f64::min, -disc) - 0.25 * disc,
            ),
            Point::new(extreme(|own| own.x, f64::max, 1.7 * disc), extreme(|own| own.y, f64::max, disc) + 0.25 * disc),
        ];
        let (now, is_transit) =
            (as_seen(self.body_at(moment.unwrap_or(self.middle))), self.passing.cover == Cover::Transit);
        let ink = if is_transit { Ink::Sun } else { Ink::Moon };
        if !is_transit {
            figure.area(ink, vec![lit(disc, self.elongation())], Fill::Stippled);
        }
        figure.circle(ink, Point::ORIGIN, disc, Stroke::Solid);
        figure.line(Ink::Path, path.clone(), if is_transit { Stroke::Solid } else { Stroke::Dotted });
        // Behind the Moon it is a ring.
        figure.disc(Ink::Marked, now, 1.6 * own, Fill::Blank);
        match is_transit || now.length() >= disc {
            true => figure.disc(Ink::Marked, now, own, Fill::Solid),
            false => figure.circle(Ink::Marked, now, 1.3 * own, Stroke::Solid),
        }

        let [low, high] = figure.bounds;
        let (free, away, towards) =
            if centre.y > 0.0 { (low.y, Side::Above, Side::Below) } else { (high.y, Side::Below, Side::Above) };
        let off =
            |at: Point, side: Side| at + Point::new(0.0, if side == Side::Above { 2.0 * own } else { -2.0 * own });
        figure.label(Ink::Marked, off(now, towards), towards, &self.name);
        figure.label(ink, Point::new(0.0, disc.copysign(free)), towards, self.passing.cover.disc());
        figure.label(Ink::Guide, Point::new(low.x, free), Side::Right, "←E N↑");
        let timed =
            self.contacts.iter().filter(|own| matches!(own.event, Event::Begins | Event::Ends) || !self.is_covered());
        for at in moment.map_or_else(|| timed.map(|own| own.moment).collect(), |own| vec![own]) {
            figure.label(Ink::Text, off(as_seen(self.body_at(at)), away), away, at.hour_and_minute());
        }
        (figure.caption, figure.brief) = (self.caption(moment), self.brief(moment));
        figure
    }

    /// `0;12,5 south of the centre`, `0;3,0 north of the limb`
    pub fn distance_in_words(&self) -> String {
        let side = if self.north().is_negative() { "south" } else { "north" };
        let (arc, from) = if self.is_covered() { (self.least, "centre") } else { (self.miss(), "limb") };
        format!("{} {side} of the {from}", written(arc))
    }

    fn state_at(&self, moment: Moment) -> String {
        let apart = written(Angle::from_f64(self.body_at(moment).length()));
        format!("{} {apart} apart, {}", moment.time(), height(self.altitude_at(moment)).trim())
    }

    fn caption(&self, moment: Option<Moment>) -> Vec<String> {
        let mut lines = Vec::from_iter(moment.map(|moment| self.state_at(moment)));
        lines.push(capitalised(&self.distance_in_words()));
        lines.extend(self.contacts.iter().map(|contact| {
            contact_line(contact.moment, self.name_of(contact.event), self.altitude_at(contact.moment))
        }));
        lines.extend(
            (self.radii[1].to_f64() < SMALLEST * self.radii[0].to_f64())
                .then(|| format!("{} is drawn larger than it is", self.name)),
        );
        lines
    }

    fn brief(&self, moment: Option<Moment>) -> Vec<String> {
        let ([begins, ends], middle) = (self.course().map(Moment::hour_and_minute), self.middle.hour_and_minute());
        let times = if self.is_covered() {
            format!("{begins} to {ends}, middle {middle}")
        } else {
            format!("Nearest at {middle}")
        };
        moment.map(|moment| self.state_at(moment)).into_iter().chain([times, self.distance_in_words()]).collect()
    }
}
