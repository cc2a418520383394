//! The square figure of the heavens, as the astrologers of the time drew it: the first house at the left.

use super::{positions::within_sign, worksheet::Worksheet};
use crate::{
    figure::{Figure, Ink, Side, Stroke},
    sexagesimal::{Angle, Point},
    sphere::houses::CUSPS,
    system::subject,
    table::{Marks, Provenance},
};

/// In the first three houses: where the cusp is named, and where the bodies stand.
/// Each next three are a quarter turn on.
const CUSP_AT: [Point; 3] = [Point::new(-0.75, 0.25), Point::new(-0.75, -0.25), Point::new(-0.75, -0.75)];
const BODIES_AT: [Point; 3] = [Point::new(-0.7, 0.0), Point::new(-0.87, -0.5), Point::new(-0.5, -0.89)];
/// Of the seven planets, and the Dragon's head.
const SYMBOLS: [char; 8] = ['☉', '☽', '♄', '♃', '♂', '♀', '☿', '☊'];
/// From one line to the next in the middle.
const LINE: f64 = 0.2;

struct Placed {
    name: &'static str,
    symbol: char,
    longitude: f64,
    /// From 0.
    house: usize,
}

fn turned(point: Point, quarters: usize) -> Point {
    (0..quarters).fold(point, |point, _| Point::new(-point.y, point.x))
}

/// `Leo 3;12`
fn in_brief(longitude: f64) -> String {
    let (sign, degree) = within_sign(Angle::from_f64(longitude), 1);
    format!("{} {degree}", &sign[..3])
}

/// From 0.
fn house_of(longitude: f64, cusps: &[f64]) -> usize {
    let past = |house: &usize| (longitude - cusps[*house]).rem_euclid(360.0);
    (0..cusps.len()).min_by(|a, b| past(a).total_cmp(&past(b))).unwrap_or(0)
}

fn frame(figure: &mut Figure) {
    for quarter in 0..4 {
        let line = |from: (f64, f64), to: (f64, f64)| [from, to].map(|(x, y)| turned(Point::new(x, y), quarter));
        for (from, to) in [
            ((-1.0, 1.0), (-1.0, -1.0)),
            ((-0.5, 0.5), (-0.5, -0.5)),
            ((-1.0, 0.0), (0.0, -1.0)),
            ((-1.0, -1.0), (-0.5, -0.5)),
        ] {
            figure.line(Ink::Shadow, line(from, to), Stroke::Solid);
        }
    }
}

impl Worksheet {
    pub(super) fn chart(&self) -> Option<Figure> {
        let cusps: Vec<f64> = CUSPS.iter().map(|key| self.outcome.number(key)).collect::<Option<_>>()?;
        let question = &self.question;
        let mut figure = Figure::new("the figure of the heavens", 1.02, 1.02);
        figure.has_spare_guides = true;
        frame(&mut figure);
        let (mut bodies, mut marks) = (Vec::new(), Marks::NONE);
        for (body, symbol) in subject::BODIES_AND_NODE.into_iter().zip(SYMBOLS) {
            if let Some((longitude, _)) = question.place_of(body) {
                marks = marks | longitude.origin().marks();
                let longitude = longitude.peek().to_f64();
                bodies.push(Placed { name: body.name, symbol, longitude, house: house_of(longitude, &cusps) });
            }
        }
        for house in 0..12 {
            let symbols: String = bodies.iter().filter(|own| own.house == house).map(|own| own.symbol).collect();
            if !symbols.is_empty() {
                figure.label(Ink::Text, turned(BODIES_AT[house % 3], house / 3), Side::On, symbols);
            }
        }
        let mut write = |at: Point, text: String| figure.label(Ink::Guide, at, Side::On, text);
        for (house, &cusp) in cusps.iter().enumerate() {
            write(turned(CUSP_AT[house % 3], house / 3), in_brief(cusp));
        }
        let date = question.moment.day().date(question.shown_in).in_brief_with_style();
        let middle = [
            date,
            format!("{} {}", question.moment.hour_and_minute(), question.clock.id()),
            format!("pole {}", question.site.latitude()),
        ];
        for (line, text) in middle.into_iter().enumerate() {
            write(Point::new(0.0, LINE * (1.0 - line as f64)), text);
        }
        figure.caption = vec![format!("Houses: {}", question.options.division.id())];
        figure.caption.push(format!("Ascendant {}", in_brief(cusps[0])));
        let place =
            |own: &Placed| format!("{} {} {}, house {}", own.symbol, own.name, in_brief(own.longitude), own.house + 1);
        figure.caption.extend(bodies.iter().map(place));
        figure.caption.extend(marks.contains(Provenance::Conjectural).then(|| "Some places are conjectural".into()));
        figure.brief = vec![
            bodies
                .iter()
                .map(|own| format!("{}\u{a0}{}\u{a0}{}", own.symbol, own.name, own.house + 1))
                .collect::<Vec<_>>()
                .join(", "),
        ];
        Some(figure)
    }
}
