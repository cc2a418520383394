//! Every figure of a series beside one system's, and the slips among them.

use crate::held::Held;
use rayon::prelude::*;

use super::{
    kinship::Kinship,
    offset::{OffsetEvidence, Prior},
    shapes::shapes,
    trial::Trial,
};
use crate::{
    research::fitting::{
        errors::{is_slip, of_rounding},
        pen::{Pen, miscopied},
        solver::Solution,
    },
    sexagesimal::{Ratio, centred},
    source::{Quantity, almanac::Position},
    system::System,
    table::Marks,
    time::Clock,
};

/// A slip is named if it brings a figure within so many times the scatter of where it should be.
const MENDED: f64 = 2.5;
/// In degrees: where that is more than the first, some digit of the minutes would do by chance; and where it is more
/// than the second, some digit of the degrees.
const BY_CHANCE: [f64; 2] = [0.1, 0.2];

/// The times that suit a system best.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Setting {
    pub clock: Clock,
    /// To add to the source's times.
    pub offset: f64,
}

/// The clock that some series favour, and what they then say of the offset. The mean clock must do clearly better.
pub fn clock_of(trials: &[&Trial], prior: &Prior, about: f64) -> (Clock, OffsetEvidence) {
    let [apparent, mean] = Clock::ALL.map(|clock| {
        let accounts = || trials.iter().map(|trial| trial.account(clock));
        let of_offset = accounts().fold(OffsetEvidence::at(about), |all, own| all.and(own.of_offset));
        let there: f64 = accounts().map(|own| own.log_likelihood + own.of_offset.gain(about)).sum();
        (there + prior.support(of_offset), (clock, of_offset))
    });
    if mean.0 > apparent.0 + 1.0 { mean.1 } else { apparent.1 }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Slip {
    /// Of the zodiac.
    Sign,
    /// North for south, or south for north.
    Side,
    Pen(Pen),
    Unexplained,
}

impl Slip {
    pub fn id(self) -> Option<&'static str> {
        match self {
            Self::Sign => Some("sign"),
            Self::Side => Some("side"),
            Self::Pen(Pen::Digit) => Some("digit"),
            Self::Pen(Pen::Swapped) => Some("swapped-digits"),
            Self::Unexplained => None,
        }
    }
}

/// What a system gives for a figure.
#[derive(Clone, Debug)]
pub struct Computed {
    pub system: Held<System>,
    pub figure: f64,
    pub residual: f64,
    /// With the figure that the author would have meant.
    pub slip: Option<(Slip, f64)>,
}

/// The slip that would turn a figure `stray` from this one into it. `variance` is a sound figure's.
pub fn slip_named(position: &Position, stray: f64, variance: f64) -> (Slip, f64) {
    let reach = MENDED * variance.sqrt();
    let (given, is_longitude) = (position.value, position.quantity == Quantity::Longitude);
    let places = (0..=2_u8).find(|&places| (position.precision * 60_f64.powi(places.into()) - 1.0).abs() < 0.01);
    let of_pen = |whole: f64, limit: i64| {
        let slips = places.map(|places| miscopied(Ratio::from_f64(given - whole).round(places), places, limit));
        let slips = slips.into_iter().flatten().map(move |(pen, meant)| (Slip::Pen(pen), whole + meant.to_f64()));
        slips.filter(move |own| {
            reach <= BY_CHANCE[usize::from((own.1 - given).abs() > 0.99)].max(2.0 * position.precision)
        })
    };
    let signs = (1..12).map(|signs| (Slip::Sign, (given + 30.0 * f64::from(signs)).rem_euclid(360.0)));
    // A longitude may be written within its sign, or from Aries.
    let slips: Vec<(Slip, f64)> = match is_longitude {
        true => signs.chain(of_pen(30.0 * ((given + 1e-9) / 30.0).floor(), 30)).chain(of_pen(0.0, 360)).collect(),
        false => [(Slip::Side, -given)].into_iter().chain(of_pen(0.0, 90)).collect(),
    };
    let miss = |own: &(Slip, f64)| centred(own.1 - given + stray).abs();
    let near = slips.into_iter().filter(|own| miss(own) <= reach);
    // The order is that of their likelihood, which a hair's breadth must not upset.
    near.reduce(|best, own| if miss(&own) < miss(&best) - 1e-6 { own } else { best })
        .unwrap_or((Slip::Unexplained, given))
}

#[derive(Clone, Debug)]
pub struct Worked {
    pub setting: Setting,
    /// Of the sample.
    pub solution: Solution,
    /// For each figure, if the system has it.
    pub computed: Vec<Option<Computed>>,
    pub marks: Marks,
}

impl Worked {
    /// Of these `figures`. A slip is judged from the curve that the kinship allows, and one figure alone by `is_lone_slip`.
    pub fn of(
        trial: &Trial,
        (kinship, setting): (Kinship, Setting),
        figures: impl IndexedParallelIterator<Item = Position>,
        is_lone_slip: bool,
    ) -> Option<Self> {
        let (Trial { series, reckoner, .. }, Setting { clock, offset }) = (trial, setting);
        let solution = trial.solved(kinship, clock, offset)?;
        let (smooth, added) = (series.shapes[0].len() - 1, solution.values[series.shapes[0].len() - 1]);
        let is_lone = series.figures.len() == 1;
        let work = |own: Position| {
            let (figure, marks) = reckoner.figure(&own, trial.way(clock), offset, if is_lone { 0.0 } else { added })?;
            let (residual, shapes) = (centred(own.value - figure), shapes(&own, series.middle));
            let curve: f64 = shapes[..smooth].iter().zip(&solution.values).map(|(shape, value)| shape * value).sum();
            let of_hour =
                reckoner.prior.of_each().map_or(0.0, |_| reckoner.track(&own, trial.way(clock), offset).doubt);
            let of_curve =
                || shapes[..smooth].iter().zip(&solution.variances).map(|(shape, own)| shape * shape * own).sum();
            let variance = of_rounding(own.precision)
                + solution.scatters[0].powi(2)
                + of_hour.powi(2)
                + if series.is_short() { of_curve() } else { 0.0 };
            let stray = if is_lone { residual } else { residual - curve };
            let slip = if is_lone { is_lone_slip } else { is_slip(stray, variance, own.precision) };
            let slip = slip.then(|| slip_named(&own, stray, variance));
            Some((Computed { system: reckoner.system.clone(), figure, residual, slip }, marks))
        };
        let (computed, marks): (Vec<_>, Vec<_>) = figures.with_min_len(64).map(|own| work(own).unzip()).unzip();
        Some(Self { setting, solution, computed, marks: marks.into_iter().flatten().collect() })
    }

    pub fn slips(&self) -> usize {
        self.computed.iter().flatten().filter(|own| own.slip.is_some()).count()
    }
}
