//! An eclipse drawn to scale, as Reinhold's precept 65 teaches: the ecliptic's north up, east to the left.

use super::{Eclipse, Event, Luminary};
use crate::{
    figure::{Figure, Fill, Ink, Shape, Side, Stroke, arc, disc_less},
    sexagesimal::{Digits, Notation, Point, Unit, Value, cis},
    text::capitalised,
    time::{Calendar, Moment},
};

pub(super) fn as_seen(point: Point) -> Point {
    Point::new(-point.x, point.y)
}

fn digits(digits: Digits) -> String {
    format!("{} digits", Value::usual(digits, Unit::Digits).write(Notation::Sexagesimal))
}

pub(super) fn height(altitude: f64) -> String {
    format!("{:>2.0}° {}", altitude.abs(), if altitude < 0.0 { "below" } else { "up" })
}

/// It fits the narrowest pane.
pub(super) fn contact_line(moment: Moment, name: &str, altitude: f64) -> String {
    format!("{} {name:<13} {}", moment.time(), height(altitude))
}

impl Eclipse {
    fn radii(&self) -> (f64, f64) {
        (self.moon_radius.to_f64(), self.other_radius.to_f64())
    }

    /// The whole eclipse; or, with a `moment`, how it then stands.
    pub fn diagram(&self, moment: Option<Moment>, calendar: Calendar) -> Figure {
        let title = format!("{} eclipse of {}", self.luminary.kind(), self.day().date(calendar).in_brief_with_style());
        let ((moon, other), mut figure) = (self.radii(), Figure::new(title, 0.0, 0.0));
        let penumbra = self.penumbra.filter(|own| own.is_alone).map(|own| own.radius.to_f64());
        let outer = penumbra.unwrap_or(other);
        figure.bounds = [Point::new(-outer - 2.1 * moon, -1.08 * outer), Point::new(outer + 2.1 * moon, 1.08 * outer)];
        penumbra.into_iter().for_each(|radius| figure.circle(Ink::Shadow, Point::ORIGIN, radius, Stroke::Dotted));
        self.make_room(&mut figure);
        // The side that the Moon leaves free has the names.
        if self.is_north() {
            figure.bounds[0].y -= 0.12 * other
        } else {
            figure.bounds[1].y += 0.12 * other
        }
        let [low, high] = figure.bounds;
        let now = as_seen(self.moon_at(moment.unwrap_or(self.middle())));
        if self.luminary == Luminary::Moon {
            figure.disc(Ink::Shadow, Point::ORIGIN, other, Fill::Stippled);
            figure.circle(Ink::Shadow, Point::ORIGIN, other, Stroke::Solid);
        }
        match (self.luminary, moment) {
            (Luminary::Moon, None) => self.draw_moons(&mut figure, &self.course()),
            (Luminary::Moon, Some(_)) => self.draw_moons(&mut figure, &[now]),
            (Luminary::Sun, _) => self.draw_sun(&mut figure, now),
        }
        figure.line(Ink::Guide, [Point::new(low.x, 0.0), Point::new(high.x, 0.0)], Stroke::Dotted);
        self.name_parts(&mut figure, moment);
        (figure.caption, figure.brief) = (self.caption(moment), self.brief(moment));
        figure
    }

    fn is_north(&self) -> bool {
        self.moon_at(self.middle()).y > -0.15 * self.radii().0
    }

    /// Labels are placed in order. The names come first, for the caption has every time.
    fn name_parts(&self, figure: &mut Figure, moment: Option<Moment>) {
        let ((moon, other), [low, high]) = (self.radii(), figure.bounds);
        let (free, inwards, outwards) =
            if self.is_north() { (low.y, Side::Above, Side::Below) } else { (high.y, Side::Below, Side::Above) };
        let (name, ink) = if self.luminary == Luminary::Moon { ("shadow", Ink::Shadow) } else { ("Sun", Ink::Sun) };
        figure.label(ink, Point::new(0.0, other.copysign(free)), outwards, name);
        figure.label(Ink::Path, Point::new(high.x, free), Side::Left, "←Moon moves");
        figure.label(Ink::Guide, Point::new(low.x, free), Side::Right, "←E N↑");
        // The ecliptic is named at the end from which the Moon stands further off.
        let course = self.course();
        let off = |centre: Option<&Point>| centre.map_or(0.0, |centre| centre.y.abs());
        let (end, side) =
            if off(course.first()) > off(course.last()) { (high.x, Side::Left) } else { (low.x, Side::Right) };
        let beyond = if side == Side::Left { course.first() } else { course.last() }.map_or(0.0, |centre| centre.y)
            + moon.copysign(free);
        let is_clear = off(course.first()).max(off(course.last())) > 1.3 * moon;
        match is_clear {
            true => figure.label(Ink::Guide, Point::new(end, 0.0), side, "ecliptic"),
            false => figure.label(Ink::Guide, Point::new(end, beyond), outwards, "··· ecliptic"),
        }
        let above = |centre: Point| centre - Point::new(0.0, moon.copysign(free));
        if let Some(moment) = moment {
            return figure.label(Ink::Text, above(as_seen(self.moon_at(moment))), inwards, moment.hour_and_minute());
        }
        for contact in &self.contacts {
            let (centre, time) = (as_seen(contact.moon), contact.moment.hour_and_minute());
            match (contact.event, self.luminary) {
                (Event::Closes | Event::Opens, Luminary::Sun) => {}
                (Event::Closes | Event::Opens, _) => {
                    figure.label(Ink::Text, centre + Point::new(0.0, moon.copysign(free)), outwards, time);
                }
                _ => figure.label(Ink::Text, above(centre), inwards, time),
            }
        }
    }

    fn course(&self) -> Vec<Point> {
        self.contacts.iter().map(|contact| as_seen(contact.moon)).collect()
    }

    fn make_room(&self, figure: &mut Figure) {
        for centre in self.course() {
            figure.bounds[0].y = figure.bounds[0].y.min(centre.y - 1.15 * self.radii().0);
            figure.bounds[1].y = figure.bounds[1].y.max(centre.y + 1.15 * self.radii().0);
        }
    }

    /// The path, drawn on a little past the outer contacts, so that a grazing eclipse has one too.
    fn path(&self) -> Vec<Point> {
        let beyond =
            |moment: Moment, minutes| as_seen(self.moon_at(moment + crate::sexagesimal::Hours::minutes(minutes)));
        [vec![beyond(self.begins(), -25)], self.course(), vec![beyond(self.ends(), 25)]].concat()
    }

    fn draw_moons(&self, figure: &mut Figure, centres: &[Point]) {
        let (moon, shadow) = self.radii();
        for &centre in centres {
            figure.disc(Ink::Moon, centre, moon, Fill::Blank);
        }
        figure.line(Ink::Path, self.path(), Stroke::Solid);
        for (index, &centre) in centres.iter().enumerate() {
            let is_clear = centres.len() > 1 && (index == 0 || index + 1 == centres.len());
            if is_clear && self.digits < Digits::whole(9) {
                // Lit discs this near together would hide the bite.
                figure.circle(Ink::Moon, centre, moon, Stroke::Dotted);
                continue;
            }
            figure.circle(if is_clear { Ink::Moon } else { Ink::Eclipsed }, centre, moon, Stroke::Solid);
            figure.area(Ink::Moon, disc_less((centre, moon), (Point::ORIGIN, shadow)), Fill::Solid);
        }
    }

    fn draw_sun(&self, figure: &mut Figure, now: Point) {
        let ((moon, sun), course) = (self.radii(), self.course());
        for &centre in course.first().into_iter().chain(course.last()) {
            figure.circle(Ink::Guide, centre, moon, Stroke::Dotted);
        }
        figure.line(Ink::Path, self.path(), Stroke::Solid);
        figure.disc(Ink::Sun, Point::ORIGIN, sun, Fill::Blank);
        figure.disc(Ink::Shadow, now, moon, Fill::Blank);
        figure.circle(Ink::Shadow, now, moon, Stroke::Solid);
        let lit = disc_less((Point::ORIGIN, sun), (now, moon));
        // Totality is shown by the corona.
        for direction in (0..24).filter(|_| lit.is_empty()).map(|ray| cis(15.0 * f64::from(ray))) {
            figure.line(Ink::Sun, [now + 1.08 * moon * direction, now + 1.3 * moon * direction], Stroke::Solid);
        }
        figure.area(Ink::Sun, lit, Fill::Solid);
    }

    /// `Total, 21;50 digits`
    fn size(&self) -> String {
        match self.penumbra.filter(|own| own.is_alone) {
            Some(own) => format!("{} in the dotted penumbra", digits(own.digits.peek())),
            None => format!("{}, {}", capitalised(self.extent().id()), digits(self.digits)),
        }
    }

    fn state_at(&self, moment: Moment) -> String {
        format!("{} {}, {}", moment.time(), digits(self.digits_at(moment)), height(self.altitude_at(moment)).trim())
    }

    fn caption(&self, moment: Option<Moment>) -> Vec<String> {
        let mut lines = Vec::from_iter(moment.map(|moment| self.state_at(moment)));
        lines.push(self.size());
        lines.extend(self.contacts.iter().map(|own| {
            contact_line(
                own.moment,
                &self.name_of(own.event).replace("totality", "total"),
                self.altitude_at(own.moment),
            )
        }));
        lines.extend(self.conjectural.then(|| "The sizes are partly conjectural".into()));
        lines
    }

    /// Every contact in two short lines.
    fn brief(&self, moment: Option<Moment>) -> Vec<String> {
        let time = |event: Event| {
            self.contacts.iter().find(|contact| contact.event == event).map(|own| own.moment.hour_and_minute())
        };
        let [begins, middle, ends] = [self.begins(), self.middle(), self.ends()].map(Moment::hour_and_minute);
        let mut lines = Vec::from_iter(moment.map(|moment| self.state_at(moment)));
        lines.push(format!("{begins} to {ends}, middle {middle}"));
        lines.push(match time(Event::Closes).zip(time(Event::Opens)) {
            Some((closes, opens)) => format!("{} from {closes} to {opens}", capitalised(self.extent().id())),
            None => self.size(),
        });
        lines
    }

    /// Lays this eclipse, as the system `name` has it, over another's figure: a ring for its Moon at `moment`, or at its middle.
    pub fn lay_over(&self, figure: &mut Figure, name: &str, moment: Option<Moment>) {
        let (moon, centre) = (self.radii().0, as_seen(self.moon_at(moment.unwrap_or(self.middle()))));
        self.make_room(figure);
        // A clear band parts the ring from what lies under it, but what is left of the Sun is drawn again.
        let is_lit =
            |(ink, shape): &&(Ink, Shape)| *ink == Ink::Sun && matches!(shape, Shape::Area { fill: Fill::Solid, .. });
        let crescent: Vec<(Ink, Shape)> = figure.shapes.iter().filter(is_lit).cloned().collect();
        let band = [0.8, 1.2].map(|part| arc(centre, part * moon, 0.0, 360.0));
        figure.area(Ink::Marked, band.into(), Fill::Blank);
        figure.shapes.extend(crescent);
        // Where the ring crosses the crescent it is cut out of it, so that neither is lost in one colour.
        figure.shapes.push((Ink::Marked, Shape::Ring { centre, radius: moon }));
        let mark = if self.conjectural { ", partly conjectural" } else { "" };
        let legend = [
            format!("Ring: the Moon by {name}"),
            format!("Its middle {}, {}{mark}", self.middle().hour_and_minute(), digits(self.digits)),
        ];
        figure.brief.push(format!("Ring: {name}, middle {}", self.middle().hour_and_minute()));
        figure.caption.extend(legend);
    }
}
