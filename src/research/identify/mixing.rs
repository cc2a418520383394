//! Which tables made each series, when all are heard together.
//!
//! An author has one meridian and a main book. He may take his luminaries, his planets or his latitudes from another
//! book, and now and then one body. So bodies that agree strengthen each other, and none can force another.

use super::{
    book_of,
    kinship::Kinship,
    offset::{EACH_BOOKS, STEP, offsets},
    reckoner::Reckoner,
    series::Series,
    trial::{Likelihoods, Trial},
};
use crate::{research::fitting::log_sum, system::System};

/// The chance that the luminaries, the planets or the latitudes are from the main book.
const CLASS_FOLLOWS: f64 = 0.8;
/// The chance that a body is from the tables of its class; and that it is from those with other constants.
const BODY_FOLLOWS: f64 = 0.85;
const BODY_IS_CORRECTED: f64 = 0.07;
/// A book that is later than all the dates is less likely, and the sky itself less again.
const IF_LATER: f64 = 0.3;
const OF_SKY: f64 = 0.1;
/// An offset that is less likely than the best by this logarithm counts for nothing.
const NEGLIGIBLE: f64 = 20.0;

/// A figure for each system, by each kinship.
type Tables = Vec<[f64; 3]>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Class {
    Luminaries,
    Planets,
    Latitudes,
}

impl Class {
    const ALL: [Self; 3] = [Self::Luminaries, Self::Planets, Self::Latitudes];

    /// None for a further column, which is another man's.
    pub fn of(series: &Series) -> Option<Self> {
        let class = if series.body.planet().is_some() { Self::Planets } else { Self::Luminaries };
        (!series.is_further).then_some(if series.is_latitude { Self::Latitudes } else { class })
    }
}

/// What all the figures say of one series and one system.
#[derive(Clone, Copy, Debug)]
pub struct Support {
    /// The chance that it is sound work from tables of each kinship.
    pub chances: [f64; 3],
    /// The chance that it is from the system, and misprinted.
    pub of_misprint: f64,
    /// Its own likelihoods, at the offsets that the other series allow.
    pub alone: Likelihoods,
}

pub struct Mixing {
    /// For each series, by each system.
    pub supports: Vec<Vec<Support>>,
    /// The likeliest offset of the source, and its doubt.
    pub offset: (f64, f64),
    /// Of the whole source.
    pub log_likelihood: f64,
}

fn sum(one: &[[f64; 3]], other: &[[f64; 3]]) -> f64 {
    one.iter().flatten().zip(other.iter().flatten()).map(|(one, other)| one * other).sum()
}

fn each(one: &[[f64; 3]], other: &[[f64; 3]], both: impl Fn(f64, f64) -> f64) -> Tables {
    one.iter().zip(other).map(|(one, other)| [0, 1, 2].map(|at| both(one[at], other[at]))).collect()
}

fn scaled(tables: &[[f64; 3]], by: f64) -> Tables {
    tables.iter().map(|own| own.map(|own| own * by)).collect()
}

/// One series at one offset. Its likelihoods are scaled so that the greatest is 1.
struct Heard {
    log_scale: f64,
    /// With the misprints among those of the same tables.
    likelihoods: Tables,
    /// Its likelihood, if its class is from each of the tables.
    for_class: Tables,
}

struct Model<'a> {
    /// For each series, by each system that has it.
    trials: &'a [Vec<Option<Trial<'a>>>],
    classes: Vec<Option<Class>>,
    /// Of any tables, before the figures are seen.
    chances: Tables,
    /// For each system, of each offset.
    of_offsets: Vec<Vec<f64>>,
}

/// The whole source at one offset.
struct Weighed {
    log_likelihood: f64,
    series: Vec<Heard>,
    /// The likelihood of each class by each of the tables; and the same if the main book is each.
    classes: [(Tables, Tables); 3],
    /// The chance of each as the main book.
    main: Tables,
}

impl Model<'_> {
    fn heard(&self, series: usize, step: usize) -> Heard {
        let logs = || self.trials[series].iter().map(|trial| trial.as_ref().map(|trial| trial.likelihoods[step]));
        let log_scale =
            logs().flatten().flat_map(|own| own.sound.into_iter().chain([own.misprinted])).fold(f64::MIN, f64::max);
        let plain = |Likelihoods { sound, misprinted }| {
            let [same, near, far] = sound.map(|own| (own - log_scale).exp());
            [same + (misprinted - log_scale).exp(), near, far]
        };
        let likelihoods: Tables = logs().map(|own| own.map_or([0.0; 3], plain)).collect();
        let any = sum(&likelihoods, &self.chances);
        let for_class = |(own, trial): (&[f64; 3], &Option<Trial>)| {
            let corrected = sum(&[*own], &[Kinship::ALL.map(Kinship::chance)]);
            let rest = BODY_IS_CORRECTED * corrected + (1.0 - BODY_FOLLOWS - BODY_IS_CORRECTED) * any;
            own.map(|own| if trial.is_some() { BODY_FOLLOWS * own + rest } else { any })
        };
        let for_class = likelihoods.iter().zip(&self.trials[series]).map(for_class).collect();
        Heard { log_scale, likelihoods, for_class }
    }

    fn weighed(&self, step: usize) -> Weighed {
        let series: Vec<Heard> = (0..self.trials.len()).map(|series| self.heard(series, step)).collect();
        let of_class = |class| series.iter().zip(&self.classes).filter(move |own| *own.1 == class).map(|own| own.0);
        let classes = Class::ALL.map(|class| {
            let start = vec![[1.0; 3]; self.chances.len()];
            let own = of_class(Some(class)).fold(start, |all, own| each(&all, &own.for_class, |all, own| all * own));
            let any = (1.0 - CLASS_FOLLOWS) * sum(&own, &self.chances);
            let for_main = each(&own, &own, |own, _| CLASS_FOLLOWS * own + any);
            (own, for_main)
        });
        let main: Tables =
            self.chances.iter().zip(&self.of_offsets).map(|(own, of)| own.map(|own| own * of[step])).collect();
        let main = classes.iter().fold(main, |main, (_, class)| each(&main, class, |main, class| main * class));
        let total: f64 = main.iter().flatten().sum();
        let apart: f64 = of_class(None).map(|own| sum(&own.likelihoods, &self.chances).ln()).sum();
        let log_likelihood = total.ln() + apart + series.iter().map(|own| own.log_scale).sum::<f64>();
        Weighed { log_likelihood, series, classes, main: scaled(&main, total.recip()) }
    }

    /// The chances of a series' tables by all the other series, in proportion.
    fn expected(&self, series: usize, weighed: &Weighed) -> Tables {
        let Some(class) = self.classes[series] else { return self.chances.clone() };
        let (of_class, for_main) = &weighed.classes[class as usize];
        let main = each(&weighed.main, for_main, |main, own| main / own);
        let any = (1.0 - CLASS_FOLLOWS) * main.iter().flatten().sum::<f64>();
        let class = each(&main, &self.chances, |main, chance| CLASS_FOLLOWS * main + any * chance);
        let fellows = each(of_class, &weighed.series[series].for_class, |all, own| all / own);
        let class = each(&class, &fellows, |class, fellows| class * fellows);
        let free = |trial: &Option<Trial>| if trial.is_some() { 1.0 - BODY_FOLLOWS - BODY_IS_CORRECTED } else { 1.0 };
        let any: f64 =
            class.iter().zip(&self.trials[series]).map(|(own, trial)| own.iter().sum::<f64>() * free(trial)).sum();
        let of_system = |(own, chances): (&[f64; 3], &[f64; 3])| {
            let corrected = BODY_IS_CORRECTED * own.iter().sum::<f64>();
            Kinship::ALL
                .map(|kin| BODY_FOLLOWS * own[kin as usize] + corrected * kin.chance() + any * chances[kin as usize])
        };
        class.iter().zip(&self.chances).map(of_system).collect()
    }

    /// `likely` are the offsets that count, each with its chance.
    fn supports(&self, series: usize, likely: &[(usize, f64, Weighed)]) -> Vec<Support> {
        let (mut chances, mut alone) = (vec![[0.0; 4]; self.chances.len()], vec![[0.0; 4]; self.chances.len()]);
        for (step, chance, weighed) in likely {
            let (expected, heard) = (self.expected(series, weighed), &weighed.series[series]);
            let (total, all) = (sum(&expected, &heard.likelihoods), expected.iter().flatten().sum::<f64>());
            for (system, trial) in self.trials[series].iter().enumerate() {
                let Some(Likelihoods { sound, misprinted }) = trial.as_ref().map(|own| own.likelihoods[*step]) else {
                    continue;
                };
                for (at, own) in sound.into_iter().chain([misprinted]).enumerate() {
                    let share = chance * (own - heard.log_scale).exp() / total;
                    chances[system][at] += share * expected[system][at % 3];
                    alone[system][at] += share * all;
                }
            }
        }
        let support = |([same, near, far, of_misprint], alone): ([f64; 4], [f64; 4])| {
            let [sound @ .., misprinted] = alone.map(f64::ln);
            Support { chances: [same, near, far], of_misprint, alone: Likelihoods { sound, misprinted } }
        };
        chances.into_iter().zip(alone).map(support).collect()
    }
}

/// Of a system's book, in proportion, before the figures are seen.
pub fn chance_of(system: &System, all: &[Series]) -> f64 {
    let is_later = |own: &Series| own.sample.iter().all(|own| own.moment.day().julian().year.0 < system.year);
    match () {
        _ if system.is_sky => OF_SKY,
        _ if all.iter().all(is_later) => IF_LATER,
        _ => 1.0,
    }
}

impl Mixing {
    /// Some system must have each series. Offsets are those of the first of the `reckoners`.
    pub fn of(all: &[Series], trials: &[Vec<Option<Trial>>], reckoners: &[Reckoner]) -> Self {
        // A book's several tables share its chance.
        let tables =
            |system: &System| reckoners.iter().filter(|own| book_of(&own.system) == book_of(system)).count() as f64;
        let chances: Vec<f64> = reckoners.iter().map(|own| chance_of(&own.system, all) / tables(&own.system)).collect();
        let total: f64 = chances.iter().sum();
        let of_offsets = |own: &Reckoner| {
            let shift = own.hours_east_of(&reckoners[0]);
            offsets().map(|offset| STEP * own.prior.density(offset + shift)).collect()
        };
        let model = Model {
            trials,
            classes: all.iter().map(Class::of).collect(),
            chances: chances.iter().map(|own| Kinship::ALL.map(|kinship| kinship.chance() * own / total)).collect(),
            of_offsets: reckoners.iter().map(of_offsets).collect(),
        };
        let weighed: Vec<Weighed> = (0..offsets().count()).map(|step| model.weighed(step)).collect();
        let log_likelihood = log_sum(weighed.iter().map(|own| own.log_likelihood));
        let likely =
            weighed.into_iter().enumerate().filter(|(_, own)| own.log_likelihood > log_likelihood - NEGLIGIBLE);
        let likely: Vec<_> =
            likely.map(|(step, own)| (step, (own.log_likelihood - log_likelihood).exp(), own)).collect();
        let supports = (0..all.len()).map(|series| model.supports(series, &likely)).collect();
        Self { supports, offset: likeliest_offset(&likely), log_likelihood }
    }
}

/// The mean and the spread of those within an hour of the likeliest.
fn likeliest_offset(likely: &[(usize, f64, Weighed)]) -> (f64, f64) {
    let best = likely.iter().max_by(|one, other| one.1.total_cmp(&other.1)).map_or(0, |own| own.0);
    let near = likely.iter().filter(|own| own.0.abs_diff(best) as f64 * STEP <= 1.0);
    let near: Vec<(f64, f64)> = near.filter_map(|own| Some((offsets().nth(own.0)?, own.1))).collect();
    let mean_of = |figure: &dyn Fn(f64) -> f64| {
        near.iter().map(|&(offset, chance)| figure(offset) * chance).sum::<f64>()
            / near.iter().map(|own| own.1).sum::<f64>()
    };
    let mean = mean_of(&|offset| offset);
    (mean, mean_of(&|offset| (offset - mean).powi(2)).sqrt().max(EACH_BOOKS / 2.0))
}
