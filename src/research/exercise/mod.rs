//! A worksheet as an exercise: what the student is given, what he is asked, and how far he has come. See docs/practice.md.

mod judging;

use serde::{Deserialize, Serialize};

pub use self::judging::Verdict;
use crate::{
    error::Error,
    reckon::Worksheet,
    sexagesimal::{Hours, Notation, Ratio, Sexagesimal, Unit, Value, centred},
    system::Outcome,
    text::list,
    time::Moment,
    worksheet::{Step, Work},
};

/// The years from which a date is drawn.
const YEARS: [i32; 2] = [1500, 1650];

/// A student's progress, by the ids of the steps.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Progress {
    pub right: Vec<String>,
    /// Those whose answer he asked for.
    pub shown: Vec<String>,
    /// How many wrong figures he has typed.
    pub wrong: u32,
    /// Whether the worksheet may now be seen.
    pub over: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// A datum, a constant, or what a search or another worksheet gives.
    Given,
    /// It is the figure of this earlier step.
    Repeated(usize),
    Asked,
}

#[derive(Clone, Debug)]
pub struct Exercise {
    pub worksheet: Worksheet,
    /// The steps that lead to the result, by their places in the worksheet.
    pub lines: Vec<(usize, Part)>,
}

/// The same seed gives the same minute in every release.
pub fn random_moment(seed: u64) -> Moment {
    // SplitMix64, by Steele, Lea and Flood (2014).
    let mixed = [(30, 0xbf58_476d_1ce4_e5b9), (27, 0x94d0_49bb_1331_11eb), (31, 1)]
        .into_iter()
        .fold(seed.wrapping_add(0x9e37_79b9_7f4a_7c15), |own, (shift, by)| (own ^ (own >> shift)).wrapping_mul(by));
    let [first, last] = YEARS.map(Moment::new_year);
    let minutes = ((last - first).to_f64() * 60.0) as u64;
    Moment::midnight(first.day()) + Hours::minutes((mixed % minutes) as i64)
}

fn exact(figure: Ratio) -> String {
    Value::exact(figure.round(3), Unit::Ratio).figure(Notation::Sexagesimal)
}

impl Exercise {
    pub fn of(worksheet: Worksheet) -> Result<Self, Error> {
        let steps = &worksheet.steps;
        let result = match &worksheet.outcome {
            Outcome::Place { longitude, .. } => longitude.origin(),
            Outcome::Findings(all) if worksheet.question.offer.subject.planet().is_some() => all[0].origin,
            outcome => outcome.origin(),
        };
        let part = |at: usize| {
            let (step, is_same) =
                (&steps.all()[at], |&own: &usize| steps.all()[own].value.amount == steps.all()[at].value.amount);
            let has_rule =
                || steps.arithmetic(at, &|_| String::new()).is_some() && step.origin.steps().next().is_some();
            match steps.sources(at).into_iter().find(is_same) {
                _ if step.cells().is_some() => Part::Asked,
                Some(source) => Part::Repeated(source),
                None if has_rule() => Part::Asked,
                None => Part::Given,
            }
        };
        let lines =
            Vec::from_iter((0..steps.all().len()).filter(|&at| steps.leads_to(at, result)).map(|at| (at, part(at))));
        if worksheet.question.system.is_sky || lines.iter().all(|own| own.1 != Part::Asked) {
            let cause = "it has no steps to work by hand; choose a book, and the Sun, the Moon, a planet or an eclipse";
            return Err(error!(Unsupported, "{cause}"));
        }
        Ok(Self { worksheet, lines })
    }

    pub fn step(&self, at: usize) -> &Step {
        &self.worksheet.steps.all()[at]
    }

    pub fn asked(&self) -> impl Iterator<Item = usize> {
        self.lines.iter().filter(|own| own.1 == Part::Asked).map(|own| own.0)
    }

    /// The step that he is to work now. None if he has done them all.
    pub fn next(&self, progress: &Progress) -> Option<usize> {
        self.asked().find(|&at| progress.right.iter().chain(&progress.shown).all(|id| *id != self.step(at).id()))
    }

    /// `(7)`, as the exercise numbers its lines.
    pub fn number(&self, at: usize) -> String {
        format!("({})", self.lines.partition_point(|own| own.0 < at) + 1)
    }

    /// An expression with `(@id)` for each `(7)` that is a line's number.
    pub fn by_ids(&self, typed: &str) -> String {
        let named = |text: String, &(at, _): &(usize, Part)| {
            text.replace(&self.number(at), &format!("(@{})", self.step(at).id()))
        };
        self.lines.iter().fold(typed.into(), named)
    }

    /// The figure of a line that he has passed.
    pub fn figure_done(&self, id: &str, progress: &Progress) -> Option<Sexagesimal> {
        let is_done = |at: usize| self.next(progress).is_none_or(|next| at < next);
        self.lines.iter().find(|own| self.step(own.0).id() == id && is_done(own.0))?;
        self.worksheet.figure_of(id).ok()
    }

    /// What is to be done, in words that give no figure away.
    pub fn task(&self, at: usize) -> String {
        let (step, sources) = (self.step(at), self.worksheet.steps.sources(at));
        // An argument that no line has is given outright.
        let named = |argument: Ratio| {
            let is_it =
                |&&own: &&usize| centred((self.step(own).value.amount - argument).to_f64()).abs() < 0.6 / 3600.0;
            sources.iter().find(is_it).map_or_else(|| exact(argument), |&own| self.number(own))
        };
        match &step.work {
            Work::LookedUp(reading) => {
                let (table, column) = (&reading.table, &reading.table.headings[reading.columns[0]].title);
                let column = match reading.across {
                    Some((across, ..)) => format!(", and across with {}", named(across)),
                    None => format!(", and read \"{column}\""),
                };
                format!("Enter the table \"{}\" with {}{column}", table.canon.layout.title, named(reading.argument))
            }
            Work::Summed(sum, column) => {
                let (table, column) = (sum.table.canon.layout.title, &sum.table.headings[*column].title);
                let time = list(sources.iter().map(|&own| self.number(own)), "and");
                format!("Sum \"{column}\" in the table \"{table}\"{}{time}", if time.is_empty() { "" } else { " for " })
            }
            _ => {
                let circle = if step.value.unit.is_circular() { ", within the circle" } else { "" };
                self.worksheet.steps.arithmetic(at, &|own| self.number(own)).map_or(String::new(), |own| own.0 + circle)
            }
        }
    }

    /// Each tells more than the last, and none the answer.
    pub fn hints(&self, at: usize, notation: Notation) -> Vec<String> {
        match &self.step(at).work {
            Work::LookedUp(reading) => {
                let across = reading.across.map(|own| format!(", and {} across", exact(own.0))).unwrap_or_default();
                let [first, next] = reading.rows.map(|row| reading.table.label(row));
                let part = match reading.down.fraction {
                    Ratio::ZERO => String::new(),
                    own => format!(", and go {} of the way to the row of {next}", exact(own)),
                };
                let sign = if reading.reversed { " It is entered upwards, so the sign is reversed." } else { "" };
                vec![
                    format!("The argument is {}{across}.", exact(reading.argument)),
                    format!("Read the row of {first}{part}.{sign}"),
                ]
            }
            Work::Summed(sum, _) => vec![
                "Take a row for the epoch, and one for each part of the time that is complete. Cast out whole circles."
                    .into(),
                format!("The rows are for {}.", list(sum.summands().iter().map(|&own| sum.label(own)), "and")),
            ],
            _ => {
                let rule = self.worksheet.rule(at, notation).unwrap_or_default();
                vec![format!("Work {}.", rule.rsplit_once(['=', '≈']).map_or("", |own| own.0.trim()))]
            }
        }
    }
}
