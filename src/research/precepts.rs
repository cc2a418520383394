//! The index of a book's precepts.
//!
//! A line of `precepts.tsv` has the number, what it teaches, the input of a calculation that does it, and the step to
//! look at. A precept that only explains a table has `table` and its id for the last two.

use crate::{
    reckon::{Input, systems},
    system::Field,
};

#[derive(Clone, Debug)]
pub struct Precept {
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
    let precept = |(system, line): (&crate::system::System, &'static str)| {
        let [number, teaches, options, id] = line.split('\t').collect::<Vec<_>>()[..] else { return None };
        let demonstration = match options {
            "table" => Demonstration::Table(id),
            _ => Demonstration::Calculation {
                input: Input::default().with(Field::System, system.id).with_all(options),
                step: id,
            },
        };
        Some(Precept { number, teaches, demonstration })
    };
    lines.filter_map(precept).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reckon::canon_named;

    #[test]
    fn each_of_the_73_precepts_has_an_entry_that_computes() {
        let numbers: Vec<u32> = precepts().iter().map(|precept| precept.number.parse().unwrap()).collect();
        assert_eq!(numbers, (1..=73).collect::<Vec<_>>());
        let fails = |precept: &Precept| match &precept.demonstration {
            Demonstration::Calculation { input, step } => input.worksheet().unwrap().step(step).is_none(),
            Demonstration::Table(id) => canon_named(id).is_err(),
        };
        assert_eq!(precepts().into_iter().filter(fails).map(|precept| precept.number).collect::<Vec<_>>(), [""; 0]);
    }
}
