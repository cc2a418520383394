//! An eclipse drawn to scale, as Reinhold's precept 65 teaches: the ecliptic's north up, east to the left.

use super::{Eclipse, Event, Luminary};
use crate::{
    figure::{Figure, Fill, Ink, Side, Stroke, disc_less},
    sexagesimal::{Digits, Notation, Point, Unit, Value, cis},
    text::capitalised,
    time::{Calendar, Moment},
};

fn as_seen(point: Point) -> Point {
    Point::new(-point.x, point.y)
}

fn digits(digits: Digits) -> String {
    format!("{} digits", Value::usual(digits, Unit::Digits).write(Notation::Sexagesimal))
}

fn height(altitude: f64) -> String {
    format!("{:>2.0}° {}", altitude.abs(), if altitude < 0.0 { "below" } else { "up" })
}

impl Eclipse {
    fn radii(&self) -> (f64, f64) {
        (self.moon_radius.to_f64(), self.other_radius.to_f64())
    }

    /// The whole eclipse; or, with a `moment`, how it then stands.
    pub fn diagram(&self, moment: Option<Moment>, calendar: Calendar) -> Figure {
        let title = format!("{} eclipse of {}", self.luminary.kind(), self.day().date(calendar).in_brief_with_style());
        let ((moon, other), mut figure) = (self.radii(), Figure::new(title, 0.0, 0.0));
        figure.bounds = [Point::new(-other - 2.1 * moon, -1.08 * other), Point::new(other + 2.1 * moon, 1.08 * other)];
        self.make_room(&mut figure);
        let [low, high] = figure.bounds;
        let now = as_seen(self.moon_at(moment.unwrap_or(self.middle())));
        if self.luminary == Luminary::Moon {
            figure.disc(Ink::Shadow, Point::ORIGIN, other, Fill::Stippled);
            figure.circle(Ink::Shadow, Point::ORIGIN, other, Stroke::Solid);
        }
        figure.line(Ink::Guide, [Point::new(low.x, 0.0), Point::new(high.x, 0.0)], Stroke::Dotted);
        match (self.luminary, moment) {
            (Luminary::Moon, None) => self.draw_moons(&mut figure, &self.course()),
            (Luminary::Moon, Some(_)) => self.draw_moons(&mut figure, &[now]),
            (Luminary::Sun, _) => self.draw_sun(&mut figure, now),
        }
        let is_north = self.moon_at(self.middle()).y > -0.15 * moon;
        for contact in &self.contacts {
            let inner = matches!(contact.event, Event::Closes | Event::Opens);
            let (side, edge) = if inner == is_north { (Side::Below, -moon) } else { (Side::Above, moon) };
            if !inner || self.luminary == Luminary::Moon {
                let at = as_seen(contact.moon) + Point::new(0.0, edge);
                figure.label(Ink::Text, at, side, contact.moment.hour_and_minute());
            }
        }
        figure.label(Ink::Guide, Point::new(low.x, if is_north { low.y } else { high.y }), Side::Right, "←E");
        figure.label(Ink::Guide, Point::new(-0.75 * other, high.y), Side::Left, "N↑");
        figure.caption = self.caption(moment);
        figure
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

    fn caption(&self, moment: Option<Moment>) -> Vec<String> {
        let mark = if self.conjectural { " (conj.)" } else { "" };
        let whole = format!("{}, {}{mark}", capitalised(self.extent().id()), digits(self.digits));
        let mut lines = Vec::from_iter(moment.map(|moment| {
            format!("{} {}, {}", moment.time(), digits(self.digits_at(moment)), height(self.altitude_at(moment)).trim())
        }));
        lines.push(whole);
        lines.extend(self.contacts.iter().map(|contact| {
            let name = self.name_of(contact.event).replace("totality", "total");
            format!("{} {name:<12} {}", contact.moment.time(), height(self.altitude_at(contact.moment)))
        }));
        lines
    }

    /// Lays this eclipse, as the system `name` has it, over another's figure: its Moon at `moment`, or at its middle.
    pub fn lay_over(&self, figure: &mut Figure, name: &str, moment: Option<Moment>) {
        let (moon, other) = self.radii();
        self.make_room(figure);
        if self.luminary == Luminary::Moon {
            figure.circle(Ink::Second, Point::ORIGIN, other, Stroke::Dotted);
        }
        figure.line(Ink::Second, self.path(), Stroke::Dotted);
        figure.circle(Ink::Second, as_seen(self.moon_at(moment.unwrap_or(self.middle()))), moon, Stroke::Solid);
        figure.label(Ink::Second, self.path()[0], Side::Below, name);
        let mark = if self.conjectural { " (conj.)" } else { "" };
        let line = format!("{name} {}, {}{mark}", self.middle().hour_and_minute(), digits(self.digits));
        figure.caption.insert(1, line);
    }
}
