//! The square figure of the heavens, as the astrologers of the time drew it: the first house at the left.

use super::{positions::within_sign, worksheet::Worksheet};
use crate::{
    figure::{Figure, Ink, Side, Stroke},
    sexagesimal::{Angle, Point},
    sphere::houses::CUSPS,
    system::{Subject, subject},
    table::{Marks, Provenance},
    text::{clip, printable},
};

/// In the first three houses: where the cusp is named, and where the bodies stand.
/// Each next three are a quarter turn on.
const CUSP_AT: [Point; 3] = [Point::new(-0.75, 0.25), Point::new(-0.75, -0.25), Point::new(-0.75, -0.75)];
const BODIES_AT: [Point; 3] = [Point::new(-0.7, 0.0), Point::new(-0.82, -0.5), Point::new(-0.5, -0.86)];
/// The same where they must keep off the rows of the cusps, for all twelve.
fn in_a_pane(house: usize) -> Point {
    match turned(BODIES_AT[house % 3], house / 3) {
        Point { x, y } if y.abs() > 0.8 => Point::new(x, y.signum()),
        Point { x, y } if y.abs() > 0.6 => Point::new(x, 0.45 * y.signum()),
        at => at,
    }
}

/// Of the seven planets, and the Dragon's head.
const SYMBOLS: [char; 8] = ['☉', '☽', '♄', '♃', '♂', '♀', '☿', '☊'];
/// From one line to the next in the middle.
const LINE: f64 = 0.2;

struct Placed {
    name: &'static str,
    symbol: char,
    longitude: f64,
    his: Option<f64>,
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

/// How much is written beside each thing.
#[derive(Clone, Copy, PartialEq)]
enum Room {
    Page,
    Screen,
    Pane,
}

struct Chart {
    cusps: Vec<f64>,
    bodies: Vec<Placed>,
    middle: Vec<String>,
}

impl Placed {
    /// `♂ Leo 3;12 [3;40]`, with the author's own.
    fn in_full(&self) -> String {
        let ours = in_brief(self.longitude);
        let his = self.his.map(in_brief).map(|his| format!(" [{}]", his.strip_prefix(&ours[..4]).unwrap_or(&his)));
        format!("{} {ours}{}", self.symbol, his.unwrap_or_default())
    }
}

/// `Leo3`
fn to_the_degree(longitude: f64) -> String {
    in_brief(longitude).replace(' ', "").split(';').next().unwrap_or_default().into()
}

impl Chart {
    fn drawn(&self, room: Room) -> Figure {
        let mut figure = Figure { may_stretch: true, ..Figure::new("the figure of the heavens", 1.02, 1.02) };
        frame(&mut figure);
        for house in 0..12 {
            let mut bodies: Vec<&Placed> = self.bodies.iter().filter(|own| own.house == house).collect();
            let past = |own: &Placed| (own.longitude - self.cusps[house]).rem_euclid(360.0);
            bodies.sort_by(|a, b| past(a).total_cmp(&past(b)));
            let at = turned(BODIES_AT[house % 3], house / 3);
            if room == Room::Pane && !bodies.is_empty() {
                figure.label(
                    Ink::Text,
                    in_a_pane(house),
                    Side::On,
                    String::from_iter(bodies.iter().map(|own| own.symbol)),
                );
                continue;
            }
            for (line, own) in bodies.iter().enumerate() {
                let text = if room == Room::Page {
                    own.in_full()
                } else {
                    format!("{}{}", own.symbol, to_the_degree(own.longitude))
                };
                let above = LINE / 4.0 * ((bodies.len() - 1) as f64 / 2.0 - line as f64);
                figure.label(Ink::Text, at + Point::new(0.0, above), Side::Within, text);
            }
        }
        for (house, &cusp) in self.cusps.iter().enumerate() {
            let text = if room == Room::Pane { to_the_degree(cusp) } else { in_brief(cusp) };
            figure.label(Ink::Guide, turned(CUSP_AT[house % 3], house / 3), Side::On, text);
        }
        let lines = &self.middle[..if room == Room::Pane { 2 } else { self.middle.len() }];
        let apart = if room == Room::Pane { 1.25 * LINE } else { 0.6 * LINE };
        for (line, text) in lines.iter().enumerate() {
            let at = Point::new(0.0, apart * ((lines.len() - 1) as f64 / 2.0 - line as f64));
            figure.label(Ink::Text, at, Side::On, clip(text, if room == Room::Pane { 14 } else { 34 }));
        }
        let smaller = [Room::Screen, Room::Pane].get(room as usize);
        Figure { smaller: smaller.map(|&own| Box::new(self.drawn(own))), ..figure }
    }
}

impl Worksheet {
    /// With the `name` of the person, and the longitudes that an author gives.
    pub(super) fn chart(&self, name: &str, his: &[(&'static Subject, f64)]) -> Option<Figure> {
        let cusps: Vec<f64> = CUSPS.iter().map(|key| self.outcome.number(key)).collect::<Option<_>>()?;
        let (question, mut bodies, mut marks) = (&self.question, Vec::new(), Marks::NONE);
        for (body, symbol) in subject::BODIES_AND_NODE.into_iter().zip(SYMBOLS) {
            if let Some((longitude, _)) = question.place_of(body) {
                marks = marks | longitude.origin().marks();
                let (longitude, his) =
                    (longitude.peek().to_f64(), his.iter().find(|own| own.0 == body).map(|own| own.1));
                bodies.push(Placed { name: body.name, symbol, longitude, his, house: house_of(longitude, &cusps) });
            }
        }
        let middle = [
            printable(name),
            question.moment.day().date(question.shown_in).in_brief_with_style(),
            format!("{} {}", question.moment.hour_and_minute(), question.clock.id()),
            format!("{}, pole {}", clip(&question.site.called(), 16), question.site.latitude()),
        ];
        let chart = Chart { cusps, bodies, middle: middle.into_iter().filter(|own| !own.is_empty()).collect() };
        let mut figure = chart.drawn(Room::Page);
        let notes = [
            Some(format!("{}; houses: {}", question.system.name, question.options.division.id())),
            marks.contains(Provenance::Conjectural).then(|| "Some places are conjectural".into()),
        ];
        let mark = if notes[1].is_some() { ", partly conjectural" } else { "" };
        (figure.brief, figure.caption) =
            (vec![format!("{}{mark}", question.system.name)], notes.into_iter().flatten().collect());
        figure.caption.extend((!his.is_empty()).then(|| "In brackets: the author's own".into()));
        let place = |own: &Placed| format!("{:7} {}, house {}", own.name, own.in_full(), own.house + 1);
        figure.caption.extend(chart.bodies.iter().map(place));
        Some(figure)
    }
}
