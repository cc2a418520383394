//! The index of a book's precepts.
//!
//! A line of `precepts.tsv` has the number, what it teaches, the input of a calculation that does it, and the step to
//! look at. A precept that only explains a table has `table` and its id for the last two.

use crate::{
    reckon::{Input, systems},
    system::{Field, System},
};

#[derive(Clone, Debug)]
pub struct Precept {
    pub system: &'static System,
    pub number: &'static str,
    pub teaches: &'static str,
    pub demonstration: Demonstration,
}

#[derive(Clone, Debug)]
pub enum Demonstration {
    Calculation { input: Input, step: &'static str },
    Table(&'static str),
}

pub fn precepts() -> Vec<Precept> {
    let lines = systems().flat_map(|system| system.precepts.lines().map(move |line| (system, line)));
    let precept = |(system, line): (&'static System, &'static str)| {
        let [number, teaches, options, id] = line.split('\t').collect::<Vec<_>>()[..] else { return None };
        let demonstration = match options {
            "table" => Demonstration::Table(id),
            _ => Demonstration::Calculation {
                input: Input::default().with(Field::System, system.id).with_all(options),
                step: id,
            },
        };
        Some(Precept { system, number, teaches, demonstration })
    };
    lines.filter_map(precept).collect()
}

/// A paragraph on what a precept teaches.
#[derive(Clone, Copy, Debug)]
pub struct Teaching {
    pub text: &'static str,
    /// The system whose procedure it is, if that is another.
    pub as_in: Option<&'static System>,
}

pub fn teaching(system: &System, citation: &str) -> Option<Teaching> {
    let own = |system: &System, citation: &str| {
        system.teachings.lines().find_map(|line| line.strip_prefix(citation)?.strip_prefix('\t'))
    };
    let text = own(system, citation)?;
    let Some((other, citation)) = text.strip_prefix("= ").and_then(|pointer| pointer.split_once(": ")) else {
        return Some(Teaching { text, as_in: None });
    };
    let other = systems().find(|system| system.id == other)?;
    Some(Teaching { text: own(other, citation)?, as_in: Some(other) })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reckon::canon_named;

    #[test]
    fn every_precept_that_a_step_cites_has_its_paragraph() {
        for (system, offer) in systems().flat_map(|system| system.offers().map(move |offer| (system, offer))) {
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
    fn each_of_the_73_precepts_opens_a_step_or_a_table_that_cites_it() {
        let numbers: Vec<u32> = precepts().iter().map(|precept| precept.number.parse().unwrap()).collect();
        assert_eq!(numbers, (1..=73).collect::<Vec<_>>());
        let citation = |precept: &Precept| match &precept.demonstration {
            Demonstration::Calculation { input, step } => {
                input.worksheet(&Default::default()).unwrap().step(step).map_or("", |step| step.term.precept)
            }
            Demonstration::Table(id) => canon_named(id).unwrap().layout.source,
        };
        // A range would let one step stand for many precepts, so only a number of its own counts.
        let cites = |precept: &&Precept| citation(precept).split([' ', ',', ';']).any(|word| word == precept.number);
        let precepts = precepts();
        let wrong: Vec<_> = precepts.iter().filter(|own| !cites(own)).map(|own| (own.number, citation(own))).collect();
        assert_eq!(wrong, []);
    }
}
