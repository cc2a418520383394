//! Made-up sources, as an author would have computed and printed them.

use super::{Dice, tables::Changes};
use crate::{
    reckon::{Input, Request, systems},
    sexagesimal::Hours,
    source::almanac::{Almanac, Position},
    system::{
        Field, Subject, System,
        subject::{BODIES, MOON, PLANETS, SUN},
    },
    time::{Day, Moment},
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Horoscope,
    Page,
    MonthOfSun,
    MonthOfMoon,
    MonthOfPlanet,
    ScatteredSun,
    ScatteredLights,
    ScatteredBodies,
}

impl Kind {
    pub const ALL: [(Self, &str); 8] = [
        (Self::Horoscope, "A horoscope of seven bodies"),
        (Self::Page, "A month of seven bodies"),
        (Self::MonthOfSun, "A month of the Sun"),
        (Self::MonthOfMoon, "A month of the Moon"),
        (Self::MonthOfPlanet, "A month of one planet"),
        (Self::ScatteredSun, "20 Suns in ten years"),
        (Self::ScatteredLights, "12 Suns and Moons in ten years"),
        (Self::ScatteredBodies, "14 of any body in ten years"),
    ];

    /// Each body, with the hours from the first noon.
    fn rows(self, dice: &mut Dice) -> Vec<(&'static Subject, f64)> {
        let month = |bodies: &[&'static Subject]| {
            (0..30).flat_map(|day| bodies.iter().map(move |&body| (body, f64::from(day) * 24.0))).collect()
        };
        let (planet, hour) = (dice.pick(&PLANETS), dice.between(0.0, 24.0));
        let mut scattered = |count: usize, bodies: &[&'static Subject]| {
            (0..count).map(|row| (bodies[row % bodies.len()], dice.between(0.0, 87_660.0))).collect()
        };
        match self {
            Self::Horoscope => BODIES.map(|body| (body, hour)).to_vec(),
            Self::Page => month(&BODIES),
            Self::MonthOfSun => month(&[&SUN]),
            Self::MonthOfMoon => month(&[&MOON]),
            Self::MonthOfPlanet => month(&[planet]),
            Self::ScatteredSun => scattered(20, &[&SUN]),
            Self::ScatteredLights => scattered(12, &[&SUN, &MOON]),
            Self::ScatteredBodies => scattered(14, &BODIES),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tables {
    Ours,
    AllChanged,
    OneChanged,
}

pub struct Source {
    /// The system that it was made from, with or without changes.
    pub system: &'static System,
    pub request: Request,
    pub almanac: Almanac,
}

pub const MINUTE: f64 = 1.0 / 60.0;
pub const SECOND: f64 = 1.0 / 3600.0;

impl Source {
    pub fn new(kind: Kind, tables: Tables, precision: f64, slips: usize, dice: &mut Dice) -> Self {
        let rows = kind.rows(dice);
        let able: Vec<_> = systems().filter(|own| rows.iter().all(|(body, _)| own.offer(body).is_some())).collect();
        let (system, first) = (dice.pick(&able), Moment::noon(Day(dice.between(2_276_000.0, 2_324_000.0) as _)));
        // The author's town is between Lisbon and Constantinople, and he is out by up to twenty minutes of time.
        let (east, error) = (dice.between(-9.0, 29.0), dice.between(-1.0, 1.0) / 3.0);
        let town =
            Input::default().with(Field::Meridian, format!("{:.2}{}", east.abs(), if east < 0.0 { 'W' } else { 'E' }));
        let shift =
            error + if dice.between(0.0, 1.0) < 0.1 { dice.pick(&[12.0, 12.0, -12.0, 24.0, -24.0]) } else { 0.0 };
        let author = town.clone().with(Field::System, system.id).with(Field::Clock, dice.pick(&["apparent", "mean"]));
        let (author, scale) = (author.question(&Default::default()).unwrap(), 4_f64.powf(dice.between(-1.0, 1.0)));
        let changes = BODIES.map(|body| match tables {
            Tables::AllChanged => Changes::all(body, scale, dice),
            Tables::OneChanged => Changes::one(body, dice),
            _ => Changes::default(),
        });
        let scatter = if precision == MINUTE { 30.0 } else { 15.0 } * SECOND * dice.between(0.0, 1.0);
        let position = |(line, (body, hours)): (usize, (&'static Subject, f64))| {
            let moment = (first + Hours::from_f64(hours)).round(1);
            let (meant, own) = (moment + Hours::from_f64(shift), BODIES.iter().position(|&own| own == body).unwrap());
            let exact = author.degrees_of(body, meant).unwrap() + changes[own].effect(body, meant.julian_day());
            let longitude =
                (((exact + dice.between(-scatter, scatter)) / precision).round() * precision).rem_euclid(360.0);
            Position::new(line, moment, body, longitude, precision)
        };
        let mut positions: Vec<Position> = rows.into_iter().enumerate().map(position).collect();
        let (count, start) = (positions.len(), dice.between(0.0, positions.len() as f64) as usize);
        let step = dice.between(1.0, count as f64) as usize;
        for slip in 0..slips {
            let arc = dice.pick(&[5.0 * MINUTE, 10.0 * MINUTE, 20.0 * MINUTE, 30.0 * MINUTE, 1.0, 2.0, 10.0, 30.0]);
            let own = &mut positions[(start + slip * step) % count].value;
            *own = (*own + arc * dice.pick(&[-1.0, 1.0])).rem_euclid(360.0);
        }
        let input = if dice.pick(&[true, false]) { town } else { Input::default() };
        Self { system, request: input.request().unwrap(), almanac: Almanac { positions, ..Default::default() } }
    }
}
