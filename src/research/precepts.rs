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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reckon::canon_named;

    #[test]
    fn each_of_the_73_precepts_opens_a_step_or_a_table_that_cites_it() {
        let numbers: Vec<u32> = precepts().iter().map(|precept| precept.number.parse().unwrap()).collect();
        assert_eq!(numbers, (1..=73).collect::<Vec<_>>());
        let citation = |precept: &Precept| match &precept.demonstration {
            Demonstration::Calculation { input, step } => {
                input.worksheet().unwrap().step(step).map_or("", |step| step.term.precept)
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
