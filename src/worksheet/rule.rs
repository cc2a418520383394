//! A step's rule with its figures in it: `352;39,11 - 10;21,19 = 342;17,52`.

use super::{
    Step, Steps, Work,
    expression::{Expression, Operator, Slot},
};
use crate::{
    sexagesimal::{Notation, Ratio, Unit, Value},
    time::Calendar,
};

/// So many times each step, by its place in the worksheet, and some numbers.
#[derive(Default)]
struct Sum {
    terms: Vec<(i64, usize)>,
    numbers: Vec<Ratio>,
}

impl Sum {
    fn number(&self) -> Ratio {
        self.numbers.iter().fold(Ratio::ZERO, |total, &own| total + own)
    }
}

/// How closely the parts of a text hold together.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Sum,
    Product,
    Figure,
}

struct Writer<'a> {
    steps: &'a Steps,
    /// What is written for a step.
    figure: &'a dyn Fn(usize) -> String,
    /// Whether the result is a time, so that a number that is added counts hours.
    is_in_hours: bool,
}

/// A moment counts in hours, from the beginning of the days.
fn shown(step: &Step) -> Ratio {
    step.value.amount.round(step.value.places) + Ratio::whole(24 * step.day.map_or(0, |day| day.0))
}

impl Writer<'_> {
    fn figure(&self, step: usize) -> String {
        (self.figure)(step)
    }

    fn number(&self, number: Ratio) -> String {
        Value { unit: Unit::Ratio, ..Value::exact(number, Unit::Parts) }.figure(Notation::Sexagesimal)
    }

    /// Adds an expression so many `times`, if it only adds, subtracts and doubles.
    fn gather(&self, slot: Slot, times: i64, sum: &mut Sum) -> Option<()> {
        match *self.steps.tape.at(slot) {
            Expression::Step(step) => sum.terms.push((times, step)),
            Expression::Number(number) => sum.numbers.extend((number != Ratio::ZERO).then(|| number * times)),
            Expression::Negated(own) => self.gather(own, -times, sum)?,
            Expression::Binary(one, operator @ (Operator::Add | Operator::Sub), other) => {
                self.gather(one, times, sum)?;
                self.gather(other, if operator == Operator::Sub { -times } else { times }, sum)?;
            }
            Expression::Binary(one, Operator::Mul, other) if self.is_number(other, 2) => {
                self.gather(one, 2 * times, sum)?
            }
            _ => return None,
        }
        Some(())
    }

    fn is_number(&self, slot: Slot, whole: i64) -> bool {
        matches!(*self.steps.tape.at(slot), Expression::Number(number) if number == Ratio::whole(whole))
    }

    fn as_sum(&self, slot: Slot) -> Option<Sum> {
        let mut sum = Sum::default();
        self.gather(slot, 1, &mut sum)?;
        sum.terms.sort_by_key(|&(_, step)| step);
        // Such as a circle that is added and taken away again.
        if sum.number() == Ratio::ZERO {
            sum.numbers.clear();
        }
        Some(sum)
    }

    /// In the order of the worksheet, but that a term which is added leads. A figure's own sign is taken into the sum's.
    fn sum(&self, Sum { terms, numbers }: &Sum) -> String {
        if let ([(-1, step)], []) = (&terms[..], &numbers[..]) {
            return format!("-({})", self.figure(*step));
        }
        let term = |&(times, step): &(i64, usize)| {
            let (text, times_over) = (self.figure(step), (times.abs() > 1).then(|| format!("{} × ", times.abs())));
            ((times < 0) != text.starts_with('-'), times_over.unwrap_or_default() + text.trim_start_matches('-'))
        };
        let mut terms: Vec<(bool, String)> = terms.iter().map(term).collect();
        let hours = if self.is_in_hours { " hours" } else { "" };
        terms.extend(numbers.iter().map(|number| (number.is_negative(), self.number(number.abs()) + hours)));
        if let Some(added) = terms.iter().position(|&(is_subtracted, _)| !is_subtracted) {
            terms[..=added].rotate_right(1);
        }
        let signed = |(at, (is_subtracted, term)): (usize, (bool, String))| {
            [["", "-"], [" + ", " - "]][at.min(1)][usize::from(is_subtracted)].to_owned() + &term
        };
        terms.into_iter().enumerate().map(signed).collect()
    }

    /// In brackets, unless it holds together at `least` so closely.
    fn part(&self, slot: Slot, least: Binding) -> String {
        let (text, binding) = self.text(slot);
        if binding < least || text.starts_with('-') { format!("({text})") } else { text }
    }

    fn text(&self, slot: Slot) -> (String, Binding) {
        let of_sum = |one, sign, other| {
            (format!("{} {sign} {}", self.part(one, Binding::Sum), self.part(other, Binding::Product)), Binding::Sum)
        };
        match *self.steps.tape.at(slot) {
            Expression::Step(step) => (self.figure(step), Binding::Figure),
            Expression::Number(number) => (self.number(number), Binding::Figure),
            Expression::Negated(own) => (format!("-({})", self.text(own).0), Binding::Sum),
            Expression::Binary(one, operator @ (Operator::Add | Operator::Sub), other) => {
                let (other, is_turned) = match *self.steps.tape.at(other) {
                    Expression::Negated(own) => (own, true),
                    _ => (other, false),
                };
                of_sum(one, if (operator == Operator::Sub) != is_turned { '-' } else { '+' }, other)
            }
            Expression::Binary(one, Operator::Mul, other) if self.is_number(one, 1) => self.text(other),
            Expression::Binary(one, Operator::Mul | Operator::Div, other) if self.is_number(other, 1) => self.text(one),
            Expression::Binary(one, operator, other) => {
                let (one, sign, other) = match (self.steps.tape.at(one), operator, self.steps.tape.at(other)) {
                    (_, Operator::Div, _) => (one, '/', other),
                    (Expression::Step(later), _, Expression::Step(earlier)) if earlier < later => (other, '×', one),
                    _ => (one, '×', other),
                };
                (
                    format!("{} {sign} {}", self.part(one, Binding::Product), self.part(other, Binding::Figure)),
                    Binding::Product,
                )
            }
            Expression::Written(formula, ref figures) => {
                let filled =
                    |letter: char| match (letter as usize).checked_sub('A' as usize).and_then(|at| figures.get(at)) {
                        Some(&figure) => self.part(figure, Binding::Figure),
                        None => letter.to_string(),
                    };
                (formula.chars().map(filled).collect(), Binding::Sum)
            }
        }
    }
}

impl Steps {
    pub fn divides_by(&self, index: usize) -> bool {
        self.tape.divisors().any(|divisor| matches!(*divisor, Expression::Step(step) if step == index))
    }

    /// The arithmetic of step `index`, with `figure` for each step; and whether it comes out as it is shown.
    /// None if a table or a search made it, or it only repeats a figure.
    pub fn arithmetic(&self, index: usize, figure: &dyn Fn(usize) -> String) -> Option<(String, bool)> {
        let step = &self.all()[index];
        let slot = step.expression.filter(|_| matches!(step.work, Work::Reckoned | Work::Taken(_)))?;
        let writer = Writer { steps: self, figure, is_in_hours: step.value.unit.is_hours() };
        let Some(sum) = writer.as_sum(slot) else {
            // A product is rounded as a matter of course.
            return Some((writer.text(slot).0, true));
        };
        let total = sum.terms.iter().fold(sum.number(), |total, &(times, own)| total + shown(&self.all()[own]) * times);
        let is_idle = matches!((&sum.terms[..], sum.number()), ([(1, _)], Ratio::ZERO) | ([], _));
        (!is_idle).then(|| (writer.sum(&sum), total == shown(step)))
    }

    /// The same in figures, with its result.
    pub fn rule(&self, index: usize, notation: Notation, calendar: Calendar) -> Option<String> {
        // Signs of the zodiac are not added.
        let notation = if notation == Notation::Zodiac { Notation::Sexagesimal } else { notation };
        let figure = |step: usize| self.all()[step].show(notation, calendar).trim_start_matches('+').to_owned();
        let (text, is_exact) = self.arithmetic(index, &figure)?;
        Some(format!("{text} {} {}", if is_exact { '=' } else { '≈' }, figure(index)))
    }
}
