//! One form of one function, fitted to a column.

use std::collections::BTreeSet;

use super::{
    form::{Form, Origin, Setting},
    functions::{Family, Parameter},
};
use crate::{
    research::fitting::{
        descent::{Descent, Figure, Model, Settled, Unknown, slope},
        errors::{MEDIAN_TO_SCATTER, Scatter},
        median, quantile,
    },
    sexagesimal::centred,
    source::lone::Entry,
};

/// A first guess is sought on so many entries, among so many values of each constant, each time within the last step.
const GUESSED_ON: usize = 36;
const TRIED: usize = 12;
const NARROWINGS: usize = 4;
/// A table's own errors are about so much of its last place, beside the rounding.
const USUAL: f64 = 0.1;

/// The entries of a column, or some of them.
#[derive(Clone, Copy)]
pub struct Tabulated<'a> {
    pub entries: &'a [Entry],
    pub last_place: f64,
}

#[derive(Clone, Debug)]
pub struct Trial {
    pub form: Form,
    pub settled: Settled,
    /// How many times, on the average, the table repeats an entry. A copy has the same rounding, and is no new witness.
    pub copies: f64,
}

impl Trial {
    /// The scatter of the entries about it, by medians.
    pub fn leaves(&self) -> f64 {
        MEDIAN_TO_SCATTER * median(self.settled.strays.iter().map(|own| own.abs()))
    }
}

struct Fitting<'a> {
    form: Form,
    entries: &'a [Entry],
    /// Over which each slope is taken.
    reaches: Vec<f64>,
}

impl Model for Fitting<'_> {
    fn strays(&self, values: &[f64]) -> Option<Vec<f64>> {
        let strays = self.entries.iter().map(|own| self.form.stray(own.value, self.form.at(own.argument, values)));
        strays.map(|own| own.is_finite().then_some(own)).collect()
    }

    fn slopes(&self, values: &[f64]) -> Option<Vec<Vec<f64>>> {
        let of_one = |at: usize| {
            slope(self.reaches[at], |nudge| {
                let mut values = values.to_vec();
                values[at] += nudge;
                self.strays(&values)
            })
        };
        (0..values.len()).map(of_one).collect()
    }
}

/// The middle of some arcs, wherever the circle is cut.
fn middle_arc(arcs: &[f64]) -> f64 {
    let away = |from: &f64| arcs.iter().map(|own| centred(own - from).abs()).sum::<f64>();
    let among =
        arcs.iter().take(GUESSED_ON).copied().min_by(|one, other| away(one).total_cmp(&away(other))).unwrap_or(0.0);
    (among + median(arcs.iter().map(|own| centred(own - among)))).rem_euclid(360.0)
}

impl Tabulated<'_> {
    pub fn span(&self) -> f64 {
        self.entries.last().zip(self.entries.first()).map_or(0.0, |(last, first)| last.argument - first.argument)
    }

    /// The least step between its arguments that is common.
    pub fn step(&self) -> f64 {
        quantile(self.entries.windows(2).map(|own| own[1].argument - own[0].argument).filter(|&own| own > 0.0), 0.25)
    }

    /// By the steps from each entry to the next, in which the whole turns are lost.
    fn guess_of_motion(&self, form: &Form) -> Vec<f64> {
        let (step, has_leap_day) = (self.step(), form.function.parameters.len() > 1);
        let gain = |is_leap: bool| {
            let pairs = self.entries.windows(2).filter(|own| (own[1].argument - own[0].argument - step).abs() < 1e-9);
            let pairs = pairs.filter(|own| !has_leap_day || (own[1].argument % 4.0 == 0.0) == is_leap);
            middle_arc(&Vec::from_iter(pairs.map(|own| own[1].value - own[0].value)))
        };
        // A node may be tabulated as it goes, backwards.
        let motion = Some(gain(false)).filter(|own| step == 1.0 || *own < 300.0).unwrap_or(gain(false) - 360.0) / step;
        [motion].into_iter().chain(has_leap_day.then(|| centred(gain(true) - gain(false)))).collect()
    }

    /// With the aphelion or the radix that suits these `values` best, and the middle stray that is then left.
    fn completed(form: &Form, mut values: Vec<f64>, entries: &[&Entry]) -> (f64, Vec<f64>) {
        let strays = |values: &[f64]| {
            Vec::from_iter(entries.iter().map(|own| form.stray(own.value, form.at(own.argument, values))))
        };
        if matches!(form.setting, Setting::Place | Setting::FromRadix) {
            let added = middle_arc(&strays(&[&values[..], &[0.0]].concat()));
            values.push(added);
        }
        (quantile(strays(&values).into_iter().map(f64::abs), 0.6), values)
    }

    /// The values that leave the least middle stray, which no misprint disturbs; with that stray.
    pub fn guess(&self, form: &Form) -> (f64, Vec<f64>) {
        let entries =
            Vec::from_iter(crate::research::spread(self.entries.len(), GUESSED_ON).map(|at| &self.entries[at]));
        if form.function.family == Family::MeanMotion {
            return Self::completed(form, self.guess_of_motion(form), &entries);
        }
        let mut ranges = Vec::from_iter(form.function.parameters.iter().map(|own| own.limits));
        ranges.extend((form.origin == Origin::Equinox).then_some([0.0, 360.0]));
        let (limits, mut best) = (ranges.clone(), (f64::MAX, Vec::new()));
        // The obliquity is always near the same, so among three constants it need not be sought.
        let counts = Vec::from_iter(
            form.parameters().map(|own| if own.id == "obliquity" && ranges.len() > 2 { 1 } else { TRIED }),
        );
        for _ in 0..NARROWINGS {
            for number in 0..counts[..ranges.len()].iter().product() {
                let value = |number: &mut usize, (&[low, high], &count): (&[f64; 2], &usize)| {
                    let share = ((*number % count) as f64 + 0.5) / count as f64;
                    *number /= count;
                    Some(low + (high - low) * share)
                };
                let own = Self::completed(form, ranges.iter().zip(&counts).scan(number, value).collect(), &entries);
                best = if own.0 < best.0 || best.1.is_empty() { own } else { best };
            }
            for ((range, [least, greatest]), value) in ranges.iter_mut().zip(&limits).zip(&best.1) {
                let reach = 1.5 * (range[1] - range[0]) / TRIED as f64;
                *range = [(value - reach).max(*least), (value + reach).min(*greatest)];
            }
        }
        best
    }

    fn descend<T>(&self, form: &Form, usual: &[f64], work: impl FnOnce(Descent) -> T) -> T {
        let unknown = |(Parameter { limits, .. }, &usual)| Unknown {
            usual,
            size: (limits[1] - limits[0]).min(360.0) / 2.0,
            limits,
        };
        let unknowns: Vec<Unknown> = form.parameters().zip(usual).map(unknown).collect();
        let figures = vec![Figure { last_place: self.last_place, column: 0 }; self.entries.len()];
        work(Descent {
            figures: &figures,
            unknowns: &unknowns,
            scatter: Scatter { usual: USUAL * self.last_place, most: 1e3 },
        })
    }

    /// From the values `start`.
    pub fn trial(&self, form: Form, start: &[f64]) -> Option<Trial> {
        // A mean motion is multiplied by the argument, and must not be nudged by a turn.
        let furthest = self.entries.iter().fold(360.0, |most: f64, own| most.max(own.argument.abs()));
        let settled = self.descend(&form, start, |descent| {
            let reaches = descent.unknowns.iter().map(|own| own.size / furthest).collect();
            descent.settle(&Fitting { form, entries: self.entries, reaches }, start.to_vec().into())
        });
        let settled = settled?;
        let folded = self.entries.iter().map(|own| (100.0 * form.folded(own.argument, &settled.values)).round() as i64);
        let copies = self.entries.len() as f64 / folded.collect::<BTreeSet<_>>().len() as f64;
        Some(Trial { form, settled, copies })
    }

    /// The logarithm of the likelihood of a trial, if each entry counts for this `worth`.
    pub fn likelihood(&self, Trial { form, settled, .. }: &Trial, worth: f64) -> f64 {
        let Settled { values, strays, slopes, unsettled, .. } = settled;
        self.descend(form, values, |descent| {
            let solution = descent.step(values, strays, slopes, &[worth]);
            solution.map_or(f64::MIN, |own| own.log_likelihood - descent.beyond_limits(&own) - unsettled / 2.0)
        })
    }
}
