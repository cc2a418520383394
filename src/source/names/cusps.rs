//! The angles and cusps of a horoscope. They are read as bodies are, and then set apart.

use super::words::is_among;
use crate::{source::almanac::Position, system::Subject, time::Moment};

#[derive(Clone, Copy, Debug)]
pub struct Cusp {
    pub moment: Moment,
    pub site: usize,
    /// From 1, which is the ascendant. None for the midheaven, which need not be the tenth.
    pub house: Option<usize>,
    /// The Part of Fortune is read with them, and has no house.
    pub is_fortune: bool,
    pub longitude: f64,
    pub precision: f64,
}

const GROUP: &str = "Cusps";

const fn point(name: &'static str) -> Subject {
    Subject { id: name, name, group: GROUP, summary: "" }
}

/// The midheaven, and then each house by its number.
static POINTS: [Subject; 13] = [
    point("Midheaven"),
    point("Ascendant"),
    point("Cusp 2"),
    point("Cusp 3"),
    point("Cusp 4"),
    point("Cusp 5"),
    point("Cusp 6"),
    point("Cusp 7"),
    point("Cusp 8"),
    point("Cusp 9"),
    point("Cusp 10"),
    point("Cusp 11"),
    point("Cusp 12"),
];
static FORTUNE: Subject = point("Part of Fortune");
const HOUSES: [&str; 12] = [
    "i|first|prima",
    "ii|second|secunda",
    "iii|third|tertia",
    "iv|iiii|fourth|quarta",
    "v|fifth|quinta",
    "vi|sixth|sexta",
    "vii|seventh|septima",
    "viii|eighth|octava",
    "ix|ninth|nona",
    "x|tenth|decima",
    "xi|eleventh|undecima",
    "xii|twelfth|duodecima",
];

/// `Ascendant`, `MC`, `cusp 11`, `2nd house` or `domus XII`, once it is folded.
pub fn named(name: &str) -> Option<&'static Subject> {
    if is_among(name, "midheaven|mid heaven|mc|m c|medium coeli|medium caeli|med coeli|himmelsmitte") {
        return Some(&POINTS[0]);
    } else if is_among(name, "ascendant|ascendent|asc|ac|ascendens|horoscopus|aszendent") {
        return Some(&POINTS[1]);
    } else if is_among(name, "descendant|desc|dsc|descendens") {
        return Some(&POINTS[7]);
    } else if is_among(
        name,
        "part of fortune|lot of fortune|pars fortunae|pars fortune|pars fort|fortune|fortuna|gluckspunkt",
    ) {
        return Some(&FORTUNE);
    }
    let (kinds, numbers): (Vec<&str>, Vec<&str>) = name
        .split(' ')
        .filter(|word| !is_among(word, "of|the"))
        .partition(|word| is_among(word, "cusp|cuspis|house|domus|haus"));
    let [number] = numbers[..] else { return None };
    let in_figures = number.trim_end_matches(|c: char| c.is_ascii_alphabetic()).parse::<usize>().ok();
    let house = in_figures.or_else(|| Some(1 + HOUSES.iter().position(|names| is_among(number, names))?))?;
    POINTS.get(house).filter(|_| house > 0 && !kinds.is_empty())
}

pub fn is_one(body: &Subject) -> bool {
    body.group == GROUP
}

impl Cusp {
    /// None for a body.
    pub fn of(&Position { moment, site, body, value: longitude, precision, .. }: &Position) -> Option<Self> {
        let (house, is_fortune) = (POINTS.iter().position(|own| own == body).filter(|&at| at > 0), body == &FORTUNE);
        is_one(body).then_some(Self { moment, site, house, is_fortune, longitude, precision })
    }
}

impl Position {
    pub fn is_cusp(&self) -> bool {
        is_one(self.body)
    }
}
