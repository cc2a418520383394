//! Made-up sources, as an author would have computed them and a printer have set them.

use super::{Dice, tables::Changes};
use crate::{
    reckon::{Input, Request, systems},
    sexagesimal::{Hours, centred},
    source::almanac::Position,
    system::{
        Field, Question, Subject, System,
        subject::{BODIES, MOON, PLANETS, SUN},
    },
    time::{Day, Moment},
};

pub const MINUTE: f64 = 1.0 / 60.0;
pub const SECOND: f64 = 1.0 / 3600.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Horoscope,
    Month,
    Year,
    MonthOfOne,
    ScatteredLights,
    ScatteredBodies,
}

impl Kind {
    /// Each body, with the hours from the first noon.
    fn rows(self, dice: &mut Dice) -> Vec<(&'static Subject, f64)> {
        let days = |bodies: &[&'static Subject], step: u32| {
            (0..30).flat_map(|row| bodies.iter().map(move |&body| (body, f64::from(row * step) * 24.0))).collect()
        };
        let (one, hour) = (dice.pick(&BODIES), dice.between(0.0, 24.0));
        let mut scattered = |count: usize, bodies: &[&'static Subject]| {
            (0..count).map(|row| (bodies[row % bodies.len()], dice.between(0.0, 87_660.0))).collect()
        };
        match self {
            Self::Horoscope => BODIES.map(|body| (body, hour)).to_vec(),
            Self::Month => days(&BODIES, 1),
            Self::Year => days(&BODIES, 12),
            Self::MonthOfOne => days(&[one], 1),
            Self::ScatteredLights => scattered(12, &[&SUN, &MOON]),
            Self::ScatteredBodies => scattered(14, &BODIES),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Books {
    One,
    /// The Sun and Moon are from one book and the planets from another; or one body is from another.
    Mixed,
    /// One book with other constants: all of every body's, or one of some bodies'.
    Lacking,
}

/// The tables that an author had for one body.
pub struct Tables {
    pub body: &'static Subject,
    pub question: Question,
    changes: Changes,
    pub is_ours: bool,
    /// The hours that he meant, less those that he wrote.
    shift: f64,
}

impl Tables {
    /// What they give for the time that he wrote, with no error of his own.
    pub fn longitude(&self, written: Moment) -> f64 {
        let meant = written + Hours::from_f64(self.shift);
        self.question.degrees_of(self.body, meant).unwrap() + self.changes.effect(self.body, meant.julian_day())
    }
}

pub struct Source {
    pub tables: Vec<Tables>,
    pub request: Request,
    pub positions: Vec<Position>,
}

fn town(dice: &mut Dice) -> Input {
    // From Lisbon to Constantinople.
    let east = dice.between(-9.0, 29.0);
    Input::default().with(Field::Meridian, format!("{:.2}{}", east.abs(), if east < 0.0 { 'W' } else { 'E' }))
}

fn book(bodies: &[&Subject], dice: &mut Dice) -> &'static System {
    let is_able = |own: &&System| !own.is_sky && bodies.iter().all(|body| own.offer(body).is_some());
    dice.pick(&systems().filter(is_able).collect::<Vec<_>>())
}

/// A wrong digit of the degrees or the minutes, or a wrong sign.
fn misprinted(figure: f64, dice: &mut Dice) -> f64 {
    let (worth, base) = dice.pick(&[(MINUTE, 10), (10.0 * MINUTE, 6), (1.0, 10), (10.0, 3), (30.0, 12)]);
    let digit = ((figure + 1e-9) / worth) as usize % base;
    figure + worth * (((digit + 1 + dice.below(base - 1)) % base) as f64 - digit as f64)
}

impl Source {
    pub fn new(kind: Kind, books: Books, dice: &mut Dice) -> Self {
        let (rows, first) = (kind.rows(dice), Moment::noon(Day(dice.between(2_276_000.0, 2_324_000.0) as _)));
        let bodies: Vec<&Subject> = BODIES.into_iter().filter(|&body| rows.iter().any(|own| own.0 == body)).collect();
        let (main, other, lunar) = (book(&bodies, dice), book(&PLANETS, dice), book(&[&MOON], dice));
        let (stray, is_by_halves, scale) =
            (dice.pick(&bodies), dice.pick(&[true, false]), 4_f64.powf(dice.between(-1.0, 1.0)));
        // He is out by up to twenty minutes of time, and one in ten counts his hours otherwise.
        let count = if dice.between(0.0, 1.0) < 0.1 { dice.pick(&[12.0, 12.0, -12.0, 24.0, -24.0]) } else { 0.0 };
        let (shift, his_town, clock) =
            (count + dice.between(-1.0, 1.0) / 3.0, town(dice), dice.pick(&["apparent", "mean"]));
        let tables = |&body: &&'static Subject| {
            let system = match books {
                Books::Mixed if is_by_halves && body.planet().is_none() => lunar,
                Books::Mixed if !is_by_halves && body == stray => other,
                _ => main,
            };
            let is_ours = books != Books::Lacking || is_by_halves && body != stray && dice.pick(&[true, false]);
            let changes = match () {
                _ if is_ours => Changes::within(body, system.leeway().of(body), dice),
                _ if is_by_halves => Changes::one(body, dice),
                _ => Changes::all(body, scale, dice),
            };
            let author = his_town.clone().with(Field::System, &system.id).with(Field::Clock, clock);
            Tables { body, question: author.question(&Default::default()).unwrap(), changes, is_ours, shift }
        };
        let tables: Vec<Tables> = bodies.iter().map(tables).collect();
        let precision = if dice.between(0.0, 1.0) < 0.8 { MINUTE } else { SECOND };
        // One in eight works roughly.
        let care = if precision == MINUTE { 1.5 * MINUTE } else { 30.0 * SECOND };
        let (care, misprints) = (if dice.below(8) == 0 { 5.0 * MINUTE } else { care }, dice.between(0.0, 0.15));
        let scatter = dice.between(0.0, care);
        let (errors, cut): (Vec<f64>, _) =
            ((0..512).map(|_| dice.between(-scatter, scatter)).collect(), dice.pick(&[0.5, 0.5, 0.5, 0.0]));
        let position = |(line, (body, hours)): (usize, (&'static Subject, f64))| {
            let (moment, at) =
                ((first + Hours::from_f64(hours)).round(1), bodies.iter().position(|&own| own == body).unwrap());
            // All but the Moon are worked for every tenth day, and filled in.
            let tenth = hours / 240.0;
            let worked = |tenth: f64| errors[(tenth as usize + 71 * at) % errors.len()];
            let filled = worked(tenth) + tenth.fract() * (worked(tenth + 1.0) - worked(tenth));
            let is_filled = body != &MOON && matches!(kind, Kind::Month | Kind::MonthOfOne);
            let error = if is_filled { filled } else { dice.between(-scatter, scatter) };
            let figure =
                (((tables[at].longitude(moment) + error) / precision + cut).floor() * precision).rem_euclid(360.0);
            let figure = if dice.between(0.0, 1.0) < misprints { misprinted(figure, dice) } else { figure };
            Position::new(line, moment, body, figure, precision)
        };
        let positions = rows.into_iter().enumerate().map(position).collect();
        // The historian names his town; or another, for whose noon they were copied; or none.
        let named = [his_town.clone(), his_town, town(dice), Input::default()][dice.below(4)].clone();
        Self { tables, request: named.request(&Default::default()).unwrap(), positions }
    }

    /// The rms of his tables less some others, over the four years about the source.
    pub fn distance(&self, tables: &Tables, ours: impl Fn(&Position) -> f64) -> f64 {
        let about = self.positions[self.positions.len() / 2].moment;
        let gap = |date: i64| {
            let moment = about + Hours::DAY * 67 * date;
            centred(tables.longitude(moment) - ours(&Position::new(0, moment, tables.body, 0.0, MINUTE))).powi(2)
        };
        ((-12..12).map(gap).sum::<f64>() / 24.0).sqrt()
    }
}
