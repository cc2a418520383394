//! Why is an author's figure not the book's?
//!
//! Every slip is tried at every step, and followed to his figures. Among so many, some fit by chance. So a slip is named only
//! if few figures, as far from the right one as his, would be explained as well. See docs/diagnose.md.

mod figures;
pub mod slips;
#[cfg(test)]
#[path = "../../../tests/inner/diagnose.rs"]
mod tests;

pub use figures::{Claim, Printed};
use rayon::prelude::*;
pub use slips::{Candidate, Change, Slip};

use crate::{
    reckon::{Context, Request, Worksheet, habit_id},
    research::fitting::errors::as_sound,
    sexagesimal::{Angle, MINUTES, Ratio},
    system::{Field, Refusal, subject},
    table::Provenance,
    worksheet::{Given, Habits},
};

/// No more than this share of figures may be explained as well by chance.
pub const BY_CHANCE: f64 = 0.03;
/// And the slip that is named must have this share of the likelihood of all that fit.
const CLEARLY: f64 = 0.6;
/// Chance is reckoned over figures from a third as far from the right one to three times, and over so many tolerances at least.
const WIDTH: f64 = 3.0;
const LEAST_REACH: f64 = 30.0;

/// A tolerance is twice the scatter of a figure that has no further slip.
const VARIANCE: f64 = 0.25;

/// The logarithm of the likelihood of a stray of so many tolerances, against that of none.
fn nearness(stray: f64) -> f64 {
    as_sound(stray, VARIANCE) - as_sound(0.0, VARIANCE)
}

#[derive(Clone, Debug)]
pub struct Explanation {
    pub candidate: Candidate,
    /// Each of his figures less what the slip makes of it.
    pub residuals: Vec<f64>,
    /// How common the slip is, times how nearly it fits.
    pub likelihood: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Conclusion {
    NoSlip,
    /// The first explanation.
    Named,
    /// Our own tables may be as far from the book's.
    WithinLeeway,
    Chance,
    /// Several slips do about as well.
    Several,
    /// A slip fits, and so does a habit or another book.
    Otherwise,
    Nothing,
}

#[derive(Clone, Debug)]
pub struct Diagnosis {
    pub right: Worksheet,
    given: Given,
    pub printed: Vec<Printed>,
    /// Each of his figures less the right one.
    pub differences: Vec<f64>,
    pub tried: usize,
    /// The likeliest first.
    pub explanations: Vec<Explanation>,
    /// How many slips would fit a figure that is about as far off, on average.
    pub fit_by_chance: f64,
    /// The share of such figures that some slip would explain as well as the best explains his.
    pub chance: f64,
    pub finding: Conclusion,
    /// Each option, with its value, that gives his figures with no slip.
    pub without_slip: Vec<(Field, String)>,
}

/// A candidate, and how it moves each of his figures.
type Effect = (Candidate, Vec<f64>);

impl Diagnosis {
    pub fn of(request: &Request, claims: &[Claim], context: &Context) -> Result<Self, Refusal> {
        let right = request.worksheet(context)?;
        let printed = Printed::all(claims, &right).map_err(|cause| Field::Printed.refuse(cause))?;
        let mut diagnosis = Self::of_figures(right, request.given.clone(), printed);
        diagnosis.try_without_slip(request, context);
        Ok(diagnosis)
    }

    /// A habit, or another book, may give his figures as well. Other books are tried only before a slip is named.
    fn try_without_slip(&mut self, request: &Request, context: &Context) {
        let his = request.habits.unwrap_or(Habits::NONE);
        let habits = [
            (Field::Entering, Habits { takes_nearest_row: true, ..his }),
            (Field::Carry, Habits { carries: Some(MINUTES), ..his }),
            (Field::Rounding, Habits { cuts: true, ..his }),
        ];
        let with = |(field, own)| {
            Some((field, habit_id(field, own)?.to_owned(), Request { habits: Some(own), ..request.clone() }))
        };
        let books =
            context.all_systems(&[]).into_iter().filter(|system| self.finding == Conclusion::Named && !system.is_sky);
        let books = books.map(|system| (Field::System, system.address().to_owned(), request.in_system(system)));
        let gives = |other: &Request| {
            let is_his = |worksheet: &Worksheet, own: &Printed| {
                own.figure_in(worksheet)
                    .is_some_and(|figure| own.shortest(own.value - figure).abs() <= own.last_place / 1.99)
            };
            other.worksheet(context).is_ok_and(|worksheet| self.printed.iter().all(|own| is_his(&worksheet, own)))
        };
        let others = habits.into_iter().filter_map(with).chain(books).filter(|_| self.finding != Conclusion::NoSlip);
        self.without_slip = others.filter(|own| gives(&own.2)).map(|own| (own.0, own.1)).collect();
        if self.finding == Conclusion::Named && !self.without_slip.is_empty() {
            self.finding = Conclusion::Otherwise;
        }
    }

    fn of_figures(right: Worksheet, given: Given, printed: Vec<Printed>) -> Self {
        let differences = printed.iter().map(|own| own.shortest(own.value - own.right)).collect();
        let (explanations, finding) = (Vec::new(), Conclusion::NoSlip);
        let mut diagnosis = Self {
            right,
            given,
            printed,
            differences,
            tried: 0,
            explanations,
            fit_by_chance: 0.0,
            chance: 1.0,
            finding,
            without_slip: Vec::new(),
        };
        if let Some(first) = diagnosis.first_wrong() {
            let effects = diagnosis.effects();
            diagnosis.tried = effects.len();
            diagnosis.explanations = effects.iter().filter_map(|effect| diagnosis.confirmed(effect)).collect();
            diagnosis
                .explanations
                .sort_by(|a, b| b.likelihood.total_cmp(&a.likelihood).then(a.candidate.step.cmp(&b.candidate.step)));
            diagnosis.reckon_chance(first, &effects);
            diagnosis.finding = diagnosis.judge(first);
        }
        diagnosis
    }

    pub fn needs_slip(&self) -> bool {
        !matches!(self.finding, Conclusion::NoSlip | Conclusion::WithinLeeway)
    }

    /// The first of his figures that is not the right one.
    pub fn first_wrong(&self) -> Option<usize> {
        self.printed
            .iter()
            .zip(&self.differences)
            .position(|(own, difference)| difference.abs() > own.tolerance() * 1.000_001)
    }

    /// His worksheet, if he made this slip.
    pub fn worksheet_with(&self, candidate: Candidate) -> Option<Worksheet> {
        let (question, mut given) = (self.right.question.clone(), self.given.clone());
        match candidate.change {
            Change::Date(by) => Worksheet::unchecked(question.at(question.moment + by), given).ok(),
            Change::Figure(figure) => {
                given.insert(0, (self.right.steps.all()[candidate.step].id(), figure));
                Worksheet::unchecked(question, given).ok()
            }
        }
    }

    fn moved_by(&self, candidate: Candidate) -> Option<Vec<f64>> {
        let worksheet = self.worksheet_with(candidate)?;
        let moved = |(own, difference): (&Printed, &f64)| {
            Some(own.shortest(own.figure_in(&worksheet)? - (own.value - difference)))
        };
        self.printed.iter().zip(&self.differences).map(moved).collect()
    }

    fn effects(&self) -> Vec<Effect> {
        let in_date = slips::in_date(&self.right).into_iter().filter_map(|own| Some((own, self.moved_by(own)?)));
        let in_steps = (0..self.right.steps.all().len()).into_par_iter().flat_map_iter(|step| self.effects_at(step));
        let mut effects: Vec<Effect> = in_steps.collect();
        effects.extend(in_date);
        effects
    }

    /// A small slip moves his figures in proportion, and in a step that is only added so does any. The rest are worked.
    fn effects_at(&self, index: usize) -> Vec<Effect> {
        let step = &self.right.steps.all()[index];
        let (figure, is_arc) = (step.value.amount, step.value.unit.is_degrees());
        let small = if is_arc { 0.5 } else { figure.to_f64().abs().clamp(0.1, 1e6) / 50.0 };
        let probe = |by: f64| {
            self.moved_by(Candidate {
                step: index,
                slip: Slip::Digit,
                change: Change::Figure(figure + Ratio::from_f64(by)),
            })
        };
        let Some(near) = probe(small) else { return Vec::new() };
        // A large change may leave no eclipse.
        let [far, back] = [74.0, -26.0].map(|times| probe(times * small).unwrap_or_else(|| vec![f64::NAN; near.len()]));
        if step.is_given() || near.iter().chain(&far).chain(&back).all(|moved| moved.abs() < 1e-9) {
            return Vec::new();
        }
        let is_even = |at: usize| (far[at] / 74.0 + back[at] / 26.0).abs() * 74.0 <= self.printed[at].tolerance() / 2.0;
        let is_linear = (0..near.len()).all(is_even);
        let effect = |(slip, own): (Slip, Ratio)| {
            let candidate = Candidate { step: index, slip, change: Change::Figure(own) };
            let by = if step.value.unit.is_circular() {
                Angle::centred((own - figure).cast()).to_f64()
            } else {
                (own - figure).to_f64()
            };
            let in_proportion = |moves: &[f64], of: f64| {
                self.printed.iter().zip(moves).map(|(own, moved)| own.shortest(moved * by / of)).collect()
            };
            let moved = match slip {
                Slip::Digit | Slip::Swapped | Slip::Carry if is_linear => in_proportion(&far, 74.0 * small),
                Slip::Digit | Slip::Swapped | Slip::Carry if by.abs() <= small => in_proportion(&near, small),
                _ => self.moved_by(candidate)?,
            };
            Some((candidate, moved))
        };
        slips::in_step(step).into_iter().filter_map(effect).collect()
    }

    /// One that seems to come near is worked in full.
    fn confirmed(&self, (candidate, moved): &Effect) -> Option<Explanation> {
        let residuals = |moved: &[f64]| -> Vec<f64> {
            self.printed
                .iter()
                .zip(&self.differences)
                .zip(moved)
                .map(|((own, difference), moved)| own.shortest(difference - moved))
                .collect()
        };
        let is_near =
            |at: usize, residual: &f64| residual.abs() <= 3.0 * self.printed[at].tolerance() + 0.03 * moved[at].abs();
        residuals(moved).iter().enumerate().all(|(at, residual)| is_near(at, residual)).then_some(())?;
        let residuals = residuals(&self.moved_by(*candidate)?);
        let strays: Vec<f64> =
            self.printed.iter().zip(&residuals).map(|(own, residual)| residual / own.tolerance()).collect();
        let likelihood = candidate.slip.weight() * strays.iter().map(|&stray| nearness(stray)).sum::<f64>().exp();
        strays.iter().all(|stray| stray.abs() <= 1.000_001).then_some(Explanation {
            candidate: *candidate,
            residuals,
            likelihood,
        })
    }

    /// For the first wrong figure, among the slips that leave his right ones alone.
    fn reckon_chance(&mut self, first: usize, effects: &[Effect]) {
        let (own, off) = (&self.printed[first], self.differences[first].abs());
        let tolerance = own.tolerance();
        let furthest = if own.is_hour {
            12.0
        } else if own.unit.is_circular() {
            180.0
        } else {
            f64::MAX
        };
        let reach = (off / WIDTH).max(tolerance)..=(WIDTH * off).max(LEAST_REACH * tolerance).min(furthest);
        let room = 2.0 * (reach.end() - reach.start());
        let spares_the_right = |moved: &[f64]| {
            (0..moved.len()).all(|at| {
                self.differences[at].abs() > self.printed[at].tolerance()
                    || (self.differences[at] - moved[at]).abs() <= self.printed[at].tolerance()
            })
        };
        let within: Vec<&Effect> = effects
            .iter()
            .filter(|(_, moved)| reach.contains(&moved[first].abs()) && spares_the_right(moved))
            .collect();
        self.fit_by_chance = within.len() as f64 * 2.0 * tolerance / room;
        let Some(best) = self.explanations.first() else { return };
        // Each slip that is common enough would explain as well the figures within so far of its own.
        let about = |(candidate, moved): &&Effect| {
            let spare = (candidate.slip.weight() / best.likelihood).ln();
            let half =
                (tolerance * (2.0 * VARIANCE * spare).sqrt()).clamp(own.last_place.min(tolerance) / 2.0, tolerance);
            (spare >= 0.0).then(|| (moved[first] - half, moved[first] + half))
        };
        let mut covered: Vec<(f64, f64)> = within.iter().filter_map(about).collect();
        covered.sort_by(|a, b| a.0.total_cmp(&b.0));
        let (mut length, mut end) = (0.0, f64::MIN);
        for (from, to) in covered {
            (length, end) = (length + (to - from.max(end)).max(0.0), end.max(to));
        }
        self.chance = (length.max(own.last_place.min(tolerance)) / room).min(1.0);
    }

    /// How far the book's own cells may put a body from ours. Witnesses of all its tables have the book's own.
    pub fn leeway(&self) -> f64 {
        let question = &self.right.question;
        let marks = self.right.rests_on();
        let is_ours = subject::BODIES.contains(&question.offer.subject)
            && (marks.contains(Provenance::Recomputed) || !marks.contains(Provenance::Witness));
        if is_ours { question.system.leeway().of(question.offer.subject) } else { 0.0 }
    }

    fn judge(&self, first: usize) -> Conclusion {
        let of = |slip: Slip| {
            self.explanations.iter().filter(move |own| own.candidate.slip == slip).map(|own| own.likelihood)
        };
        // One slip that may have been made at any of several steps is no likelier for that than twice over.
        let weight = |slip: Slip| of(slip).take(2).sum::<f64>();
        let kinds: std::collections::BTreeSet<Slip> = self.explanations.iter().map(|own| own.candidate.slip).collect();
        match self.explanations.first() {
            _ if self.printed[first].unit.is_circular() && self.differences[first].abs() <= self.leeway() => {
                Conclusion::WithinLeeway
            }
            None => Conclusion::Nothing,
            Some(_) if self.chance > BY_CHANCE => Conclusion::Chance,
            Some(best) if weight(best.candidate.slip) < CLEARLY * kinds.into_iter().map(weight).sum::<f64>() => {
                Conclusion::Several
            }
            Some(_) => Conclusion::Named,
        }
    }

    pub fn verdict(&self) -> Option<&Explanation> {
        self.explanations.first().filter(|_| self.finding == Conclusion::Named)
    }

    /// The other steps at which the best slip would do about as well.
    pub fn other_steps(&self) -> Vec<usize> {
        let Some((best, rest)) = self.explanations.split_first() else { return Vec::new() };
        let alike = rest
            .iter()
            .filter(|own| own.candidate.slip == best.candidate.slip && own.likelihood > best.likelihood / 4.0);
        let steps: std::collections::BTreeSet<usize> =
            alike.map(|own| own.candidate.step).filter(|&step| step != best.candidate.step).collect();
        steps.into_iter().collect()
    }
}
