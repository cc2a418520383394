//! What a column comes to by one function: its constants, its rounding and its misprints.

use super::{
    form::Form,
    functions::{FUNCTIONS, Family, Function, Parameter},
    trial::{Tabulated, Trial},
    tried::Tried,
};
use crate::{
    research::{
        fit::Interval,
        fitting::{
            chance::{has_pattern, student},
            errors::{DECISIVE, is_slip, of_rounding},
            quantile,
        },
    },
    source::lone::{Column, Entry},
};

/// A function is named if it leaves no more than so many last places, or this share of what it has to explain; and if no
/// more than this share of the entries are then misprints.
const NAMED: [f64; 2] = [1.5, 0.004];
const MOST_MISPRINTS: f64 = 0.4;
/// Within this share it is at least near.
const NEAR: f64 = 0.04;
/// Entries that vary by fewer last places would fit anything.
const LEAST_SHAPE: f64 = 5.0;
/// A constant is determined if its interval is under this share of its limits, or of a quadrant.
const DETERMINED: f64 = 0.1;

#[derive(Clone, Copy, Debug)]
pub struct Constant {
    pub parameter: Parameter,
    pub interval: Interval,
    pub is_determined: bool,
}

/// One function, as it fits a column.
#[derive(Clone, Debug)]
pub struct Candidate {
    pub form: Form,
    pub constants: Vec<Constant>,
    /// Of what it leaves, by medians.
    pub scatter: f64,
    /// The logarithm of the odds against it, beside the one that is named.
    pub log_odds: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    Nearest,
    Cut,
}

#[derive(Clone, Debug)]
pub struct ColumnFit {
    pub column: Column,
    /// The step in which its entries go, which may be several of their last places.
    pub last_place: f64,
    /// The nearest function, and then the others, the likeliest first.
    pub candidates: Vec<Candidate>,
    /// Whether the nearest is near enough to be named; or at least to be spoken of.
    pub fits: bool,
    pub is_near: bool,
    /// None if the table's other errors hide it, or its constants can make up for it.
    pub rounding: Option<Rounding>,
    pub has_pattern: bool,
    /// For each entry, the function's figure, and whether the entry is a misprint.
    pub computed: Vec<(f64, bool)>,
}

impl Candidate {
    fn of(trial @ Trial { form, settled, copies }: &Trial, last_place: f64, log_odds: f64) -> Self {
        let sound =
            Vec::from_iter(settled.strays.iter().zip(&settled.solution.is_sound).filter(|own| *own.1).map(|own| own.0));
        let reach = student(settled.worths[0] * sound.len() as f64 / copies - settled.values.len() as f64 + 1.0);
        // An error of working may be common to all the entries, as when the sine of a constant is rounded once for all.
        // Chance alone makes their squares vary by so much.
        let squares = sound.iter().map(|own| *own * *own).sum::<f64>() / sound.len().max(1) as f64;
        let of_working =
            (squares - of_rounding(last_place) * (1.0 + 2.0 * (copies / sound.len() as f64).sqrt())).max(0.0);
        let constant = |(at, parameter): (usize, Parameter)| {
            let ([least, greatest], value) = (parameter.limits, settled.values[at]);
            let value = if Some(parameter) == form.further() { value.rem_euclid(360.0) } else { value };
            let steepest = settled.slopes[at].iter().fold(1e-12, |most: f64, own| most.max(own.abs()));
            let error = (copies * settled.solution.variances[at] + of_working / (steepest * steepest)).sqrt();
            let interval = Interval::about(value, reach * error, parameter.limits);
            Constant {
                parameter,
                interval,
                is_determined: 2.0 * reach * error < DETERMINED * (greatest - least).min(90.0),
            }
        };
        Self {
            form: *form,
            constants: form.parameters().enumerate().map(constant).collect(),
            scatter: trial.leaves(),
            log_odds,
        }
    }

    pub fn is_alike(&self) -> bool {
        self.log_odds < DECISIVE
    }
}

/// How far some figures range, if the outermost may be misprints.
fn range(figures: impl Iterator<Item = f64> + Clone) -> f64 {
    quantile(figures.clone(), 0.9) - quantile(figures, 0.1)
}

/// What a form has to explain: of a place or an ascension, only what it has beyond its argument. A mean motion must be exact.
fn to_explain(form: &Form, entries: &[Entry], computed: &[(f64, bool)]) -> f64 {
    let beyond = |(own, (figure, _)): (&Entry, &(f64, bool))| {
        form.stray(figure - computed[0].0, own.argument - entries[0].argument)
    };
    match form.function.family {
        Family::MeanMotion => 0.0,
        _ if form.is_circular() => range(entries.iter().zip(computed).map(beyond)),
        _ => range(computed.iter().map(|own| own.0)),
    }
}

impl ColumnFit {
    pub fn named(&self) -> &Candidate {
        &self.candidates[0]
    }

    /// By one `function`, worked on all its entries.
    pub(super) fn of(column: Column, last_place: f64, tried: &Tried, function: &Function) -> Option<Self> {
        let (likelihood, sampled) = tried.best(|own| own.function == function)?;
        let (form, entries) = (sampled.form, &column.entries);
        let trial = Tabulated { entries, last_place }.trial(form, &sampled.settled.values)?;
        let others =
            FUNCTIONS.iter().filter(|&own| own != function).filter_map(|own| tried.best(|form| form.function == own));
        let mut others = Vec::from_iter(others.map(|(own, trial)| Candidate::of(trial, last_place, likelihood - own)));
        others.sort_by(|one, other| one.log_odds.total_cmp(&other.log_odds));

        let (named, settled) = (Candidate::of(&trial, last_place, 0.0), &trial.settled);
        let variance = of_rounding(last_place) + settled.solution.scatters[0].powi(2);
        // A last place that is off by two is the computer's own error, and no printer's.
        let computed = entries.iter().zip(&settled.strays).map(|(own, &stray)| {
            (Form { cut: 0.0, ..form }.at(own.argument, &settled.values), is_slip(stray, variance, 2.0 * last_place))
        });
        let computed: Vec<(f64, bool)> = computed.collect();
        let sound = Vec::from_iter(settled.strays.iter().zip(&computed).filter(|own| !own.1.1).map(|own| *own.0));
        let rounding = match tried.best(|own| Form { cut: form.cut, ..*own } == form && own.cut != form.cut) {
            // The odds that a form needs to be cut off have been taken from its likelihood.
            Some(_) if form.cut > 0.0 => Some(Rounding::Cut),
            Some((own, _)) if likelihood - own > 2.0 * DECISIVE => Some(Rounding::Nearest),
            _ => None,
        };
        let (size, has_shape) = (
            to_explain(&form, entries, &computed),
            range(entries.iter().map(|own| own.value)) > LEAST_SHAPE * last_place,
        );
        let fits = has_shape
            && named.scatter <= (NAMED[0] * last_place).max(NAMED[1] * size)
            && sound.len() as f64 >= (1.0 - MOST_MISPRINTS) * entries.len() as f64;
        Some(Self {
            fits,
            is_near: fits || has_shape && named.scatter <= NEAR * size,
            has_pattern: has_pattern(&sound, last_place),
            candidates: [vec![named], others].concat(),
            column,
            last_place,
            rounding,
            computed,
        })
    }
}
