//! A step's rule with its figures in it: `352;39,11 - 10;21,19 = 342;17,52`.
//!
//! A step knows its sources but not its expression, for recording that would slow every calculation. So the rule is found
//! again, among those that make the step's figure of its sources, as the one that still does when they are changed.

use super::{Given, Step, Steps, Work};
use crate::{
    sexagesimal::{Notation, Ratio, Unit, sin},
    time::Calendar,
};

/// A rule with its figures lettered, and how it is worked.
type Formula = (&'static str, fn(&[f64]) -> f64);

/// By the number of figures in them; the commonest first.
const FORMULAS: [&[Formula]; 3] = [
    &[
        ("A × 15", |x| x[0] * 15.0),
        ("A / 15", |x| x[0] / 15.0),
        ("A × 24", |x| x[0] * 24.0),
        ("A / 24", |x| x[0] / 24.0),
        ("A / 2", |x| x[0] / 2.0),
    ],
    &[
        ("A × B", |x| x[0] * x[1]),
        ("A / B", |x| x[0] / x[1]),
        ("24 × A / B", |x| 24.0 * x[0] / x[1]),
        ("sqrt(A × A - B × B)", |x| (x[0] * x[0] - x[1] * x[1]).sqrt()),
        ("sqrt(A × A + B × B)", |x| x[0].hypot(x[1])),
        ("12 × A / (2 × B)", |x| 6.0 * x[0] / x[1]),
        ("arcsin(sin A × sin B)", |x| (sin(x[0]) * sin(x[1])).asin().to_degrees()),
    ],
    &[
        ("A + B × C", |x| x[0] + x[1] * x[2]),
        ("A - B × C", |x| x[0] - x[1] * x[2]),
        ("A × B / C", |x| x[0] * x[1] / x[2]),
        ("A + (B - A) × C", |x| x[0] + (x[1] - x[0]) * x[2]),
        ("(A + B) × C", |x| (x[0] + x[1]) * x[2]),
        ("(A - B) / C", |x| (x[0] - x[1]) / x[2]),
        ("12 × (A - B) / (2 × C)", |x| 6.0 * (x[0] - x[1]) / x[2]),
        ("A + 24 × B / C", |x| x[0] + 24.0 * x[1] / x[2]),
    ],
];
const LETTERS: [char; 3] = ['A', 'B', 'C'];
const ORDERS: [[usize; 3]; 6] = [[0, 1, 2], [1, 0, 2], [0, 2, 1], [2, 0, 1], [1, 2, 0], [2, 1, 0]];
const MOST_TERMS: usize = 6;

/// Steps are named by their places in the worksheet.
#[derive(Clone, Debug)]
enum Form {
    /// So many times each step, and whole quadrants or half days.
    Sum {
        terms: Vec<(i64, usize)>,
        whole: i64,
    },
    Formula {
        formula: Formula,
        figures: Vec<usize>,
        is_negated: bool,
    },
}

#[derive(Clone, Debug)]
pub struct Rule {
    form: Form,
    result: usize,
}

/// A moment counts in hours, from the beginning of the days.
fn amount(step: &Step) -> Ratio {
    step.value.amount + Ratio::whole(24 * step.day.map_or(0, |day| day.0))
}

fn last_place(step: &Step) -> f64 {
    60_f64.powi(-i32::from(step.value.places))
}

/// What the step has beyond the sum of `terms`.
fn remainder(steps: &[Step], terms: &[(i64, usize)], result: usize) -> f64 {
    terms.iter().fold(amount(&steps[result]), |rest, &(times, term)| rest - amount(&steps[term]) * times).to_f64()
}

/// Every way of adding or subtracting each of `sources`.
fn signings(sources: &[usize]) -> impl Iterator<Item = Vec<(i64, usize)>> {
    let signed =
        move |bits: usize| sources.iter().enumerate().map(move |(at, &own)| (1 - 2 * (bits >> at & 1) as i64, own));
    (0..1 << sources.len()).map(move |bits| signed(bits).collect())
}

impl Rule {
    /// The rules that make a step's figure, the simplest first. None does if a table, trigonometry or a search made it.
    pub fn candidates(steps: &Steps, result: usize) -> Vec<Self> {
        let (sources, steps) = (steps.sources(result), steps.all());
        if !matches!(steps[result].work, Work::Reckoned | Work::Taken(_)) || sources.len() > MOST_TERMS {
            return Vec::new();
        }
        let unit = steps[result].value.unit.id();
        let alike: Vec<usize> = sources.iter().copied().filter(|&own| steps[own].value.unit.id() == unit).collect();
        let mut rules = Self::formulas(&sources, result);
        // A rule that uses every source comes before one that does not.
        let at = if alike.len() == sources.len() { 0 } else { rules.len() };
        rules.splice(at..at, Self::sums(steps, &alike, result));
        // A source may only have decided a sign.
        for at in 0..alike.len() {
            rules.extend(Self::sums(steps, &[&alike[..at], &alike[at + 1..]].concat(), result));
        }
        rules.retain(|rule| rule.holds(steps));
        rules
    }

    /// Whether it is a sum of every source, which no other rule could be taken for.
    pub fn is_plain_sum(&self, steps: &Steps) -> bool {
        matches!(&self.form, Form::Sum { terms, .. } if terms.len() == steps.sources(self.result).len())
    }

    /// Other figures for the step's sources, each some units of its last place from its own.
    pub fn nudged(steps: &Steps, result: usize) -> Given {
        let nudged = |(source, units): (usize, i32)| {
            let step = &steps.all()[source];
            let nudge = Ratio::from_f64(f64::from(units) * last_place(step));
            (step.id(), step.value.amount + nudge.negated_if(step.value.amount.is_negative()))
        };
        steps.sources(result).into_iter().zip([5, 13, 31, 53, 79, 107]).map(nudged).collect()
    }

    fn sums(steps: &[Step], sources: &[usize], result: usize) -> Vec<Self> {
        let turn = match steps[result].value.unit {
            Unit::Longitude | Unit::Arc | Unit::Equation | Unit::Angle => 90,
            Unit::Hours | Unit::HoursAdded => 12,
            _ => 0,
        };
        let twice = |doubled: usize| {
            let double = move |(at, (times, own))| (if at == doubled { 2 * times } else { times }, own);
            signings(sources).map(move |terms| terms.into_iter().enumerate().map(double).collect::<Vec<_>>())
        };
        let doubled = (0..sources.len()).filter(|_| sources.len() <= 2).flat_map(twice);
        let rule = |terms: Vec<(i64, usize)>| {
            let turns = if turn == 0 { 0 } else { (remainder(steps, &terms, result) / turn as f64).round() as i64 };
            Self { form: Form::Sum { terms, whole: turn * turns.clamp(-8, 8) }, result }
        };
        signings(sources).chain(doubled).filter(|terms| !terms.is_empty()).map(rule).collect()
    }

    fn formulas(sources: &[usize], result: usize) -> Vec<Self> {
        let (count, mut rules) = (sources.len(), Vec::new());
        let formulas = count.checked_sub(1).and_then(|at| FORMULAS.get(at)).copied().unwrap_or_default();
        for is_negated in [false, true] {
            for &formula in formulas {
                for order in ORDERS.iter().map(|order| &order[..count]).filter(|own| own.iter().all(|&at| at < count)) {
                    let figures = order.iter().map(|&at| sources[at]).collect();
                    rules.push(Self { form: Form::Formula { formula, figures, is_negated }, result });
                }
            }
        }
        rules
    }

    /// How far the rule misses the step's figure, in units of its last place.
    pub fn miss(&self, steps: &[Step]) -> f64 {
        let missed = match &self.form {
            Form::Sum { terms, whole } => remainder(steps, terms, self.result) - *whole as f64,
            Form::Formula { formula: (_, work), figures, is_negated } => {
                let worked = work(&figures.iter().map(|&own| amount(&steps[own]).to_f64()).collect::<Vec<_>>());
                amount(&steps[self.result]).to_f64() - if *is_negated { -worked } else { worked }
            }
        };
        missed.abs() / last_place(&steps[self.result])
    }

    /// Whether it misses by no more than rounding would, and makes sense of its figures.
    pub fn holds(&self, steps: &[Step]) -> bool {
        let (miss, result) = (self.miss(steps), &steps[self.result]);
        // Whole numbers are counted, and one figure alone is not rounded again.
        let is_counted = result.value.places == 0 && amount(result).abs() < Ratio::whole(1000);
        match &self.form {
            Form::Sum { terms, .. } => miss <= if is_counted || terms.len() == 1 { 0.01 } else { 1.01 },
            Form::Formula { formula: (text, _), figures, .. } => {
                let moments = figures.iter().filter(|&&own| steps[own].day.is_some()).count();
                let leads = result.day.is_some() && steps[figures[0]].day.is_some() && text.starts_with("A +");
                miss <= if is_counted { 0.01 } else { 0.51 } && moments == usize::from(leads)
            }
        }
    }

    /// Whether it only repeats a figure.
    pub fn is_idle(&self) -> bool {
        matches!(&self.form, Form::Sum { terms, whole: 0 } if matches!(terms[..], [(1, _)]))
    }

    /// Whether a sum comes out in the figures as they are shown. A product is rounded as a matter of course.
    fn is_exact(&self, steps: &[Step]) -> bool {
        let Form::Sum { terms, whole } = &self.form else { return true };
        let shown = |own: usize| amount(&steps[own]).round(steps[own].value.places);
        terms.iter().fold(Ratio::whole(*whole), |sum, &(times, term)| sum + shown(term) * times) == shown(self.result)
    }

    pub fn write(&self, steps: &[Step], notation: Notation, calendar: Calendar) -> String {
        // Signs of the zodiac are not added.
        let notation = if notation == Notation::Zodiac { Notation::Sexagesimal } else { notation };
        let figure = |own: usize| steps[own].show(notation, calendar).trim_start_matches('+').to_owned();
        let worked = match &self.form {
            Form::Sum { terms, whole: 0 } if matches!(terms[..], [(-1, _)]) => format!("-({})", figure(terms[0].1)),
            Form::Sum { terms, whole } => {
                let term = |&(times, own): &(i64, usize)| {
                    let (text, twice) = (figure(own), if times.abs() == 2 { "2 × " } else { "" });
                    ((times < 0) != text.starts_with('-'), format!("{twice}{}", text.trim_start_matches('-')))
                };
                let mut terms: Vec<(bool, String)> = terms.iter().map(term).collect();
                let hours = if steps[self.result].value.unit.is_hours() { " hours" } else { "" };
                terms.extend((*whole != 0).then(|| (*whole < 0, format!("{}{hours}", whole.abs()))));
                written_sum(terms)
            }
            Form::Formula { formula: (text, _), figures, is_negated } => {
                let filled = |letter: char| match LETTERS.iter().position(|&own| own == letter) {
                    Some(at) if figure(figures[at]).starts_with('-') => format!("({})", figure(figures[at])),
                    Some(at) => figure(figures[at]),
                    None => letter.to_string(),
                };
                let text: String = text.chars().map(filled).collect();
                if *is_negated { format!("-({text})") } else { text }
            }
        };
        format!("{worked} {} {}", if self.is_exact(steps) { '=' } else { '≈' }, figure(self.result))
    }
}

/// Terms, each after whether it is subtracted. One that is added leads, if there is one.
fn written_sum(mut terms: Vec<(bool, String)>) -> String {
    if let Some(added) = terms.iter().position(|&(is_subtracted, _)| !is_subtracted) {
        terms[..=added].rotate_right(1);
    }
    let mut text = String::new();
    for (is_subtracted, term) in terms {
        text += match (text.is_empty(), is_subtracted) {
            (true, true) => "-",
            (true, false) => "",
            (false, true) => " - ",
            (false, false) => " + ",
        };
        text += &term;
    }
    text
}
