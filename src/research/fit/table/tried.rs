//! Every form that comes near a column, and how likely each makes it.

use rayon::prelude::*;

use super::{
    form::{Form, Origin},
    functions::{FUNCTIONS, Family, Function},
    trial::{Tabulated, Trial},
};
use crate::research::fitting::{errors::DECISIVE, median_and_scatter};

/// A form is fitted if its first guess strays by no more than so many times the best's, or than this share of the entries.
const WORTH_FITTING: [f64; 2] = [5.0, 0.25];
/// Over fewer degrees, an equation with its apogee free would pass for any gentle curve.
const SHORTEST: f64 = 100.0;
/// So many forms are tried as filled in, between every so many rows.
const RIVALS: usize = 6;
const FILLED_IN: [f64; 9] = [2.0, 3.0, 4.0, 5.0, 6.0, 10.0, 12.0, 15.0, 30.0];

/// Each with the logarithm of its likelihood.
pub struct Tried(Vec<(f64, Trial)>);

fn plain(table: Tabulated, only: Option<&'static Function>) -> Vec<Trial> {
    let has_signs = 10 * table.entries.iter().filter(|own| own.value < 0.0).count() > table.entries.len();
    let functions = FUNCTIONS.iter().filter(|&own| only.is_none_or(|only| only == own));
    let is_tried =
        |own: &Form| own.further().is_none() || own.function.family == Family::MeanMotion || table.span() >= SHORTEST;
    let forms = Vec::from_iter(functions.flat_map(|own| Form::all(own, has_signs)).filter(is_tried));
    let guesses: Vec<(Form, (f64, Vec<f64>))> = forms.into_par_iter().map(|own| (own, table.guess(&own))).collect();
    let (_, size) = median_and_scatter(table.entries.iter().map(|own| own.value));
    let least = guesses.iter().map(|(_, (stray, _))| *stray).fold(f64::MAX, f64::min).max(table.last_place);
    let near =
        guesses.par_iter().filter(|(_, (stray, _))| *stray <= (WORTH_FITTING[0] * least).max(WORTH_FITTING[1] * size));
    near.filter_map(|(form, (_, start))| table.trial(*form, start)).collect()
}

fn filled_in(table: Tabulated, plain: &[Trial]) -> Vec<Trial> {
    let mut rivals = Vec::from_iter(plain.iter().filter(|own| own.form.function.family != Family::MeanMotion));
    rivals.sort_by(|one, other| one.leaves().total_cmp(&other.leaves()));
    let steps = Vec::from_iter(
        FILLED_IN.map(|rows| rows * table.step()).into_iter().filter(|&own| 0.0 < own && 3.0 * own <= table.span()),
    );
    let each = rivals.par_iter().take(RIVALS).flat_map_iter(|own| steps.iter().map(move |&step| (own, step)));
    each.filter_map(|(own, step)| table.trial(Form { between: Some(step), ..own.form }, &own.settled.values)).collect()
}

fn cut_off(table: Tabulated, rounded: &[Trial]) -> Vec<Trial> {
    let close = rounded.par_iter().filter(|own| own.leaves() < 1.5 * table.last_place);
    close.filter_map(|own| table.trial(Form { cut: table.last_place / 2.0, ..own.form }, &own.settled.values)).collect()
}

impl Tried {
    pub fn of(table: Tabulated, only: Option<&'static Function>) -> Option<Self> {
        let mut all = plain(table, only);
        all.extend(filled_in(table, &all));
        all.extend(cut_off(table, &all));
        // Where even the best leaves a pattern, the entries are not so many witnesses between any two.
        let least = all.iter().map(Trial::leaves).reduce(f64::min)?;
        let worth = all
            .iter()
            .filter(|own| own.leaves() <= 1.5 * least)
            .map(|own| own.settled.worths[0] / own.copies)
            .reduce(f64::max)?;
        Some(Self(all.into_par_iter().map(|own| (table.likelihood(&own, worth), own)).collect()))
    }

    /// The likeliest of those that pass the `test`. To be filled in or cut off, or entered oddly, a form must be decisively so.
    pub fn best(&self, test: impl Fn(&Form) -> bool) -> Option<(f64, &Trial)> {
        let worth = |(likelihood, own): &(f64, Trial)| {
            let oddities = [own.form.between.is_some(), own.form.cut > 0.0, own.form.origin != Origin::Usual];
            likelihood - DECISIVE * oddities.into_iter().filter(|&own| own).count() as f64
        };
        let passing = self.0.iter().filter(|own| test(&own.1.form)).map(|own| (worth(own), &own.1));
        passing.reduce(|best, own| if own.0 > best.0 { own } else { best })
    }

    /// How much less likely a function is than the best.
    pub fn short_of(&self, function: &Function) -> f64 {
        let [own, best] = [self.best(|own| own.function == function), self.best(|_| true)];
        best.zip(own).map_or(f64::MAX, |(best, own)| best.0 - own.0)
    }
}
