//! Precept 65: the figure of an eclipse as Reinhold constructs it, with his letters.

use super::path::{BEGINS, ENDS};
use crate::{
    eclipse::{Eclipse, Luminary},
    figure::{Figure, Ink, Side, Stroke},
    sexagesimal::Point,
};

pub fn construction(eclipse: &Eclipse, step: &str) -> Option<Figure> {
    let marked = [BEGINS, ENDS].iter().position(|term| term.id == step)?;
    let (moon, other) = (eclipse.moon_radius.to_f64(), eclipse.other_radius.to_f64());
    // The west is on the right.
    let ends = [eclipse.contacts.first()?, eclipse.contacts.last()?].map(|own| Point::new(-own.moon.x, own.moon.y));
    let (sum, middle, feet) = (moon + other, 0.5 * (ends[0] + ends[1]), ends.map(|own| Point::new(0.0, own.y)));
    let ([at_first, at_last, begins, halved, finishes], name) = match eclipse.luminary {
        Luminary::Sun => (["F", "G", "H", "L", "K"], "Sun"),
        Luminary::Moon => (["H", "", "K", "M", "L"], "shadow"),
    };
    let mut figure = Figure::new(
        "the construction of precept 65",
        sum + 1.1 * moon,
        1.1 * sum + (middle.y.abs() + moon - sum).max(0.0),
    );
    for (letter, at) in [(begins, ends[0]), (finishes, ends[1]), (halved, middle)] {
        figure.label(Ink::Text, at, Side::On, letter);
        figure.circle(Ink::Moon, at, moon, Stroke::Dotted);
    }
    figure.label(Ink::Text, Point::ORIGIN, if middle.y < 0.0 { Side::Above } else { Side::Below }, "A");
    for (letter, x, y, side) in [
        ("B", 1.0, 0.0, Side::Right),
        ("C", 0.0, 1.0, Side::Above),
        ("D", -1.0, 0.0, Side::Left),
        ("E", 0.0, -1.0, Side::Below),
    ] {
        figure.line(Ink::Guide, [Point::ORIGIN, sum * Point::new(x, y)], Stroke::Dotted);
        figure.label(Ink::Text, sum * Point::new(x, y), side, letter);
    }
    figure.circle(Ink::Second, Point::ORIGIN, sum, Stroke::Solid);
    figure.circle(
        if eclipse.luminary == Luminary::Sun { Ink::Sun } else { Ink::Shadow },
        Point::ORIGIN,
        other,
        Stroke::Solid,
    );
    figure.line(Ink::Path, ends, Stroke::Solid);
    for (at, (letter, side)) in [(at_first, Side::Right), (at_last, Side::Left)].into_iter().enumerate() {
        figure.line(if at == marked { Ink::Marked } else { Ink::Guide }, [feet[at], ends[at]], Stroke::Solid);
        figure.label(Ink::Text, feet[at], side, letter);
    }
    figure.caption = vec![
        format!("{begins} to {finishes}: the Moon's path"),
        format!("A: centre of the {name}"),
        "BCDE: sum of the semidiameters".into(),
        "B west, C north, D east".into(),
        format!("A{at_first}: latitude at the beginning"),
        format!("{halved}: the middle"),
    ];
    Some(figure)
}
