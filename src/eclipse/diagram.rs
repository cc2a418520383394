//! An eclipse drawn to scale, as Reinhold's precept 65 teaches: north up, east to the left.

use super::{Eclipse, Event};
use crate::{
    figure::{Figure, Fill, Ink, Side, Stroke, disc_less},
    sexagesimal::{Notation, Point, Unit, Value},
    text::capitalised,
};

fn as_seen(point: Point) -> Point {
    Point::new(-point.x, point.y)
}

impl Eclipse {
    pub fn diagram(&self) -> Figure {
        let (moon, shadow) = (self.moon_radius.to_f64(), self.other_radius.to_f64());
        let mut figure =
            Figure::new(format!("{} eclipse", self.luminary.kind()), shadow + 2.1 * moon, shadow + 0.1 * moon);
        for contact in &self.contacts {
            figure.bounds[0].y = figure.bounds[0].y.min(contact.moon.y - 1.1 * moon);
            figure.bounds[1].y = figure.bounds[1].y.max(contact.moon.y + 1.1 * moon);
        }
        let [low, high] = figure.bounds;
        figure.disc(Ink::Shadow, Point::ORIGIN, shadow, Fill::Stippled);
        figure.circle(Ink::Shadow, Point::ORIGIN, shadow, Stroke::Solid);
        figure.line(Ink::Guide, [Point::new(low.x, 0.0), Point::new(high.x, 0.0)], Stroke::Dotted);
        for contact in &self.contacts {
            figure.disc(Ink::Moon, as_seen(contact.moon), moon, Fill::Blank);
        }
        figure.line(
            Ink::Path,
            self.contacts.iter().map(|contact| as_seen(contact.moon)).collect::<Vec<_>>(),
            Stroke::Solid,
        );
        for contact in &self.contacts {
            let centre = as_seen(contact.moon);
            figure.circle(Ink::Eclipsed, centre, moon, Stroke::Solid);
            figure.area(Ink::Moon, disc_less((centre, moon), (Point::ORIGIN, shadow)), Fill::Solid);
            let (side, edge) = if matches!(contact.event, Event::Closes | Event::Opens) {
                (Side::Below, -moon)
            } else {
                (Side::Above, moon)
            };
            figure.label(Ink::Text, centre + Point::new(0.0, edge), side, contact.moment.hour_and_minute());
        }
        let digits = Value::usual(self.digits, Unit::Digits).write(Notation::Sexagesimal);
        figure.caption.push(format!("{}, {digits} digits", capitalised(self.extent().id())));
        for contact in &self.contacts {
            figure.caption.push(format!("{} {}", contact.moment.time(), self.name_of(contact.event)));
        }
        figure
    }
}
