//! The index of a book's precepts.
//!
//! A line of `precepts.tsv` has the number, what it teaches, the input of a calculation that does it, and the step to
//! look at. A precept that only explains a table has `table` and its id for the last two. One that has no heading in
//! the book goes on with the citations of its steps, apart by bars; its opening words; and those that follow its end.

use crate::{
    error::Error,
    reckon::{Input, books},
    source::treatise::{Cue, is_ordinal, number_of},
    system::{Book, Field},
    text::{capitalised, fields, list, quoted},
};

#[derive(Clone, Debug)]
pub struct Precept {
    pub system: &'static Book,
    pub number: &'static str,
    pub teaches: &'static str,
    pub demonstration: Demonstration,
    /// How its steps cite it, if not by its number.
    cited: &'static str,
    pub cue: Cue,
}

#[derive(Clone, Debug)]
pub enum Demonstration {
    Calculation { input: Input, step: &'static str },
    Table(&'static str),
}

pub fn precepts() -> Vec<Precept> {
    books().flat_map(precepts_of).collect()
}

pub fn precepts_of(system: &'static Book) -> Vec<Precept> {
    // A variant has its book's index, but its steps cite other precepts.
    let lines = system.precepts.lines().filter(|_| system.variant_of.is_none()).map(|line| (system, line));
    let precept = |(system, line): (&'static Book, &'static str)| {
        let [number, teaches, options, id, cited, opens, ends] = fields(line);
        let cue = Cue { number: number.parse().ok()?, opens, ends };
        let demonstration = match options {
            "table" => Demonstration::Table(id),
            _ => Demonstration::Calculation {
                input: Input::default().with(Field::System, system.id).with_all(options),
                step: id,
            },
        };
        Some(Precept { system, number, teaches, demonstration, cited, cue })
    };
    lines.filter_map(precept).collect()
}

impl Precept {
    /// By its number, in figures, Roman numerals or Latin. A Latin one alone is sought first in the books that count so.
    pub fn named(typed: &str, system: Option<&'static Book>) -> Result<Self, Error> {
        let (number, mut all) = (number_of(typed), system.map_or_else(precepts, precepts_of));
        all.sort_by_key(|own| own.cue.opens.is_empty() && is_ordinal(typed));
        let Some(first) = all.first() else {
            let others = list(books().filter(|own| !precepts_of(own).is_empty()).map(|own| own.id), "or");
            return Err(error!(Unsupported, "system: the precepts of that book are not indexed; choose {others}"));
        };
        all.iter().find(|own| Some(own.cue.number) == number).cloned().ok_or_else(|| {
            let last = precepts_of(first.system).last().map_or("", |own| own.number);
            let book = if first.cue.opens.is_empty() { "Reinhold" } else { first.system.name };
            let numbers = if first.number == last {
                format!("only {last} is indexed")
            } else {
                format!("give a number from {} to {last}", first.number)
            };
            invalid!("{book} has no precept {}; {numbers}", quoted(typed))
        })
    }

    /// The one that a step of this system cites. It may be another book's.
    pub fn cited(system: &'static Book, citation: &str) -> Option<Self> {
        let (system, citation) = pointer(system, citation).unwrap_or((system, citation));
        let number = citation.strip_prefix("precept ");
        precepts_of(system).into_iter().find(|own| match own.cited {
            "" => number == Some(own.number),
            cited => cited.split('|').any(|own| own == citation),
        })
    }

    /// `precept 24`, or `Secundo`.
    pub fn name(&self) -> String {
        self.cue
            .opens
            .split_once(' ')
            .map_or_else(|| format!("precept {}", self.number), |(first, _)| capitalised(first))
    }
}

/// A paragraph on what a precept teaches.
#[derive(Clone, Copy, Debug)]
pub struct Teaching {
    pub text: &'static str,
    /// The system whose procedure it is, if that is another.
    pub as_in: Option<&'static Book>,
}

fn paragraph(system: &Book, citation: &str) -> Option<&'static str> {
    system.teachings.lines().find_map(|line| line.strip_prefix(citation)?.strip_prefix('\t'))
}

/// The other book, and its citation, to which one leads.
fn pointer(system: &Book, citation: &str) -> Option<(&'static Book, &'static str)> {
    let (other, citation) = paragraph(system, citation)?.strip_prefix("= ")?.split_once(": ")?;
    Some((books().find(|system| system.id == other)?, citation))
}

pub fn teaching(system: &Book, citation: &str) -> Option<Teaching> {
    Some(match pointer(system, citation) {
        Some((other, citation)) => Teaching { text: paragraph(other, citation)?, as_in: Some(other) },
        // Our own procedures are told once, with the sky's.
        None => {
            let shared = || paragraph(&crate::sky::BOOK, citation).filter(|own| !own.starts_with("= "));
            Teaching { text: paragraph(system, citation).or_else(shared)?, as_in: None }
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reckon::canon_named;

    #[test]
    fn every_precept_that_a_step_cites_has_its_paragraph() {
        for (system, offer) in books().flat_map(|system| system.offers().map(move |offer| (system, offer))) {
            for options in ["method=printed|clock=mean", "method=geometric|until=1600-01-01|days=third"] {
                let input = Input::default().with_all(options).with_all("date=1567-03-11|place=Rome");
                let worksheet = input
                    .with(Field::System, system.id)
                    .with(Field::Subject, offer.subject.id)
                    .worksheet(&Default::default());
                for step in worksheet.unwrap().steps.all().iter().filter(|step| !step.precept().is_empty()) {
                    let words = teaching(system, step.precept()).map_or(0, |own| own.text.split(' ').count());
                    assert!((20..80).contains(&words), "{}: {}", system.id, step.precept());
                }
            }
        }
    }

    #[test]
    fn each_precept_opens_a_step_or_a_table_that_cites_it() {
        let numbers: Vec<u32> = precepts().iter().take(73).map(|precept| precept.number.parse().unwrap()).collect();
        assert_eq!(numbers, (1..=73).collect::<Vec<_>>());
        let citation = |precept: &Precept| match &precept.demonstration {
            Demonstration::Calculation { input, step } => {
                input.worksheet(&Default::default()).unwrap().step(step).map_or("", |step| step.term.precept)
            }
            Demonstration::Table(id) => canon_named(id).unwrap().layout.source,
        };
        // A range would let one step stand for many precepts, so only a number of its own counts.
        let cites = |precept: &&Precept| {
            citation(precept).split([' ', ',', ';']).any(|word| word == precept.number)
                || Precept::cited(precept.system, citation(precept)).is_some_and(|own| own.cue == precept.cue)
        };
        let precepts = precepts();
        let wrong: Vec<_> = precepts.iter().filter(|own| !cites(own)).map(|own| (own.number, citation(own))).collect();
        assert_eq!(wrong, []);
    }
}
