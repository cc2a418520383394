//! The books' worked examples, replayed through the same code as any other date.
//!
//! In a book's file of examples, a line `=` opens an example (id, title, source) and a line `>` sets the input; or
//! a line `:` names a table and an argument, and `@id` is then a column. Any other is a figure:
//!
//! 1. its name;
//! 2. ours: an expression of the calculator, in which `@id` is a step; or `result:key`, for words;
//! 3. what is printed, to the book's own last place;
//! 4. a bound against regression, in 3600ths of the figure's unit. `slip FIGURE BOUND` holds ours to a recomputed figure;
//! 5. a note, which for a figure more than three units off gives the cause, or says that none is known;
//! 6. flags: `fitted` if a constant of ours was solved from it, `given` if the expression holds the book's own figures,
//!    `unexplained` if the note gives no whole cause;
//! 7. what the machine-read text has, if the printed figure had to be restored.

use std::cell::Cell;

use crate::{
    error::Error,
    reckon::{Context, Input, Worksheet, canon_named, systems},
    sexagesimal::{Notation, Ratio, Sexagesimal, evaluate, no_steps},
    system::{Field, Question},
    table::{Canon, Edition},
    text::fields,
};

#[derive(Clone, Debug)]
pub struct Example {
    pub id: &'static str,
    pub title: &'static str,
    pub source: &'static str,
    pub figures: Vec<Replayed>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Agrees,
    /// The book is wrong, and we have the recomputed figure.
    Slip,
    Misses,
}

impl Verdict {
    pub fn id(self) -> &'static str {
        ["agrees", "slip", "MISSES"][self as usize]
    }
}

/// How near ours comes. Unlike a [`Verdict`], it owes nothing to a tolerance of our choosing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Nearness {
    Exact,
    /// Within three units of the last printed place.
    Near,
    /// Further off, for a cause that the note gives.
    Explained,
    Unexplained,
    /// The book is wrong, by arithmetic that the note gives.
    Slip,
}

impl Nearness {
    pub const ALL: [Self; 5] = [Self::Exact, Self::Near, Self::Explained, Self::Unexplained, Self::Slip];

    pub fn id(self) -> &'static str {
        match self {
            Self::Exact => "exact",
            Self::Near => "within three",
            Self::Explained => "further off",
            Self::Unexplained => "unexplained",
            Self::Slip => "slip",
        }
    }
}

/// One printed figure beside ours.
#[derive(Clone, Debug)]
pub struct Replayed {
    pub quantity: &'static str,
    pub printed: &'static str,
    pub ours: String,
    pub difference: String,
    /// The same in units of the last printed place. None if the two cannot be subtracted.
    pub units: Option<i64>,
    /// A constant of ours was solved from it, so it is no check of that constant.
    pub fitted: bool,
    /// It is worked from some of the book's own figures, and not from the date alone.
    pub given: bool,
    /// What the machine-read text has, if that is not the printed figure.
    pub text: &'static str,
    /// In 3600ths of the figure's unit.
    pub tolerance: f64,
    pub verdict: Verdict,
    pub note: &'static str,
    is_unexplained: bool,
    /// None for pure arithmetic, and for a table's cell.
    pub input: Option<Input>,
    pub table: Option<&'static Canon>,
    pub expression: &'static str,
}

impl Replayed {
    pub fn nearness(&self) -> Nearness {
        match self.units.map(i64::abs) {
            _ if self.verdict == Verdict::Slip => Nearness::Slip,
            Some(0) => Nearness::Exact,
            Some(1..=3) => Nearness::Near,
            _ if self.note.is_empty() || self.is_unexplained => Nearness::Unexplained,
            _ => Nearness::Explained,
        }
    }

    pub fn is_independent(&self) -> bool {
        !self.fitted && !self.given
    }

    /// Whether it is one step's figure, and not something made of several.
    pub fn is_of_one_step(&self) -> bool {
        self.expression.trim_start_matches('-').strip_prefix('@') == Some(self.step())
    }

    /// The id of the step that shows it.
    pub fn step(&self) -> &'static str {
        self.expression.split('@').nth(1).and_then(|rest| rest.split(' ').next()).unwrap_or_default()
    }
}

/// What the figures of an example are taken from.
enum Basis {
    Arithmetic,
    Calculation(Input, Box<Result<Worksheet, Error>>),
    /// A table, and the argument with which it is entered.
    Table(Result<(&'static Canon, Ratio), Error>),
}

fn entry(id: &str, argument: &str) -> Result<(&'static Canon, Ratio), Error> {
    Ok((canon_named(id)?, argument.parse().ok().and_then(Ratio::from_exact).ok_or(argument)?))
}

fn look_up((canon, argument): (&'static Canon, Ratio), column: &str) -> Result<Sexagesimal, Error> {
    let table = canon.table(Edition::Printed);
    let found = table.headings.iter().position(|heading| heading.id == column);
    Ok(found.and_then(|found| table.read(found, argument, Ratio::ZERO)).ok_or(column)?.value.exact())
}

/// Every example of every book.
pub fn replay() -> Vec<Example> {
    systems().flat_map(|system| system.book.examples.iter().flat_map(|tsv| replay_tsv(&system.id, tsv))).collect()
}

/// The id and the title of each, without working any.
pub fn titles() -> impl Iterator<Item = (&'static str, &'static str)> {
    let lines = systems().flat_map(|system| system.book.examples).flat_map(|tsv| tsv.lines());
    lines.filter_map(|line| {
        let mut fields = line.strip_prefix("=\t")?.split('\t');
        fields.next().zip(fields.next())
    })
}

/// The book's printed figures for this very calculation, if it comes to the result of one of its examples on that day.
pub fn printed_for(worksheet: &Worksheet) -> Vec<Replayed> {
    let (Question { system, offer, moment, .. }, mut printed) = (&worksheet.question, Vec::<Replayed>::new());
    let result =
        |own: &Worksheet| Vec::from_iter(own.outcome.findings().iter().map(|own| own.datum.write(Notation::default())));
    for block in system.book.examples.iter().flat_map(|tsv| tsv.split("\n>\t").skip(1)) {
        let mut lines = block.lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
        let [options] = fields(lines.next().unwrap_or_default());
        let (input, context) =
            (Input::default().with(Field::System, system.id.as_str()).with_all(options), Context::default());
        let is_alike = input.get(Field::Subject) == offer.subject.id
            && input.question(&context).is_ok_and(|own| own.moment.day() == moment.day());
        let own = is_alike.then(|| input.worksheet(&context).ok()).flatten();
        let Some(own) = own.filter(|own| result(own) == result(worksheet)) else { continue };
        let is_ours = |id: &str| own.figure_of(id).is_ok_and(|own| worksheet.figure_of(id) == Ok(own));
        let lines = lines.take_while(|line| !line.starts_with("=\t") && !line.starts_with(":\t")).map(fields::<7>);
        let lines = lines.filter(|line| {
            line[1].split('@').skip(1).all(|rest| is_ours(rest.split([' ', ')']).next().unwrap_or_default()))
        });
        let basis = Basis::Calculation(input, Box::new(Ok(own.clone())));
        for own in lines.map(|fields| replay_figure(fields, &basis)) {
            let is_new = printed.iter().all(|other| (other.expression, other.printed) != (own.expression, own.printed));
            printed.extend(is_new.then_some(own));
        }
    }
    printed
}

fn replay_tsv(system: &str, tsv: &'static str) -> Vec<Example> {
    let (mut examples, mut basis): (Vec<Example>, Basis) = (Vec::new(), Basis::Arithmetic);
    for line in tsv.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        match (fields::<7>(line), examples.last_mut()) {
            (["=", id, title, source, ..], _) => {
                examples.push(Example { id, title, source, figures: Vec::new() });
                basis = Basis::Arithmetic;
            }
            ([">", options, ..], _) => {
                let input = Input::default().with(Field::System, system).with_all(options);
                let worksheet = input.worksheet(&Context::default()).map_err(Error::from);
                basis = Basis::Calculation(input, Box::new(worksheet));
            }
            ([":", id, argument, ..], _) => basis = Basis::Table(entry(id, argument)),
            (figure, Some(example)) => example.figures.push(replay_figure(figure, &basis)),
            _ => {}
        }
    }
    examples
}

/// Ours beside the printed figure.
#[derive(Default)]
struct Compared {
    is_within_tolerance: bool,
    ours: String,
    difference: String,
    units: Option<i64>,
    follows_given: bool,
}

fn replay_figure(fields: [&'static str; 7], basis: &Basis) -> Replayed {
    let [quantity, expression, printed, tolerance, note, flags, text] = fields;
    let (recomputed, tolerance) = match tolerance.strip_prefix("slip ").and_then(|rest| rest.split_once(' ')) {
        Some((recomputed, tolerance)) => (Some(recomputed), tolerance),
        None => (None, tolerance),
    };
    // With no bound, it must be exact.
    let tolerance = tolerance.parse().unwrap_or(0.0);
    let compared = match (basis, expression.strip_prefix("result:")) {
        (Basis::Calculation(_, worksheet), Some(key)) => {
            Result::as_ref(worksheet).map_err(Error::clone).and_then(|worksheet| compare_words(worksheet, key, printed))
        }
        _ => compare(basis, expression, printed, recomputed, tolerance),
    };
    let Compared { is_within_tolerance, ours, difference, units, follows_given } =
        compared.unwrap_or_else(|cause| Compared { ours: cause.message, ..Compared::default() });
    let verdict = match (is_within_tolerance, recomputed) {
        (false, _) => Verdict::Misses,
        (true, None) => Verdict::Agrees,
        (true, Some(_)) => Verdict::Slip,
    };
    let flagged = |flag: &str| flags.split(' ').any(|own| own == flag);
    let (fitted, given) = (flagged("fitted"), flagged("given") || follows_given);
    let (input, table) = match basis {
        Basis::Calculation(input, _) => (Some(input.clone()), None),
        Basis::Table(Ok((canon, _))) => (None, Some(*canon)),
        _ => (None, None),
    };
    Replayed {
        quantity,
        printed,
        ours,
        difference,
        units,
        fitted,
        given,
        text,
        tolerance,
        verdict,
        note,
        is_unexplained: flagged("unexplained"),
        input,
        table,
        expression,
    }
}

fn compare_words(worksheet: &Worksheet, key: &str, printed: &str) -> Result<Compared, Error> {
    let finding = worksheet.outcome.findings().into_iter().find(|finding| finding.key == key).ok_or(key)?;
    let ours = finding.datum.write(Notation::Sexagesimal);
    let agrees = ours.starts_with(printed);
    let follows_given = worksheet.steps.is_on_given(finding.origin);
    Ok(Compared {
        is_within_tolerance: agrees,
        ours,
        difference: String::new(),
        units: agrees.then_some(0),
        follows_given,
    })
}

fn compare(
    basis: &Basis,
    expression: &str,
    printed: &str,
    recomputed: Option<&str>,
    tolerance: f64,
) -> Result<Compared, Error> {
    let follows_given = Cell::new(false);
    let figure_of = |id: &str| {
        let worksheet = match basis {
            Basis::Arithmetic => return no_steps(id),
            Basis::Table(entry) => return look_up(entry.clone()?, id),
            Basis::Calculation(_, worksheet) => Result::as_ref(worksheet).map_err(Error::clone)?,
        };
        if worksheet.steps.position(id).is_some_and(|step| worksheet.steps.follows_given(step)) {
            follows_given.set(true);
        }
        worksheet.figure_of(id)
    };
    let ours = evaluate(expression, &figure_of).map_err(|fault| invalid!("{fault}"))?.value;
    let less = |ours: Sexagesimal, text: &str| -> Result<Sexagesimal, Error> {
        ours.minus(text.parse()?).map_err(Error::from)
    };
    let off = less(ours, recomputed.unwrap_or(printed))?.to_f64().abs() * 3600.0;
    let (whole, fraction) = printed.split_once(';').unwrap_or((printed, ""));
    let printed_places = fraction.split_terminator(',').count() as u8;
    let units = less(ours.round(printed_places), printed)?.to_f64() * 60_f64.powi(printed_places.into());
    let places = printed_places.max(ours.places().min(2));
    let (difference, precision) = (less(ours, printed)?.round(places), usize::from(places));
    Ok(Compared {
        is_within_tolerance: off <= tolerance * (1.0 + 1e-9),
        ours: if whole.contains(',') { format!("{ours:#.precision$}") } else { format!("{ours:.precision$}") },
        difference: format!("{}{difference}", if difference > 0.into() { "+" } else { "" }),
        units: Some(units.round() as i64),
        follows_given: follows_given.get(),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_figure_of_every_book_is_within_its_tolerance() {
        let figures: Vec<Replayed> = replay().into_iter().flat_map(|example| example.figures).collect();
        let misses: Vec<_> = figures.iter().filter(|figure| figure.verdict == Verdict::Misses).collect();
        assert!(misses.is_empty(), "{misses:#?}");
        assert!(figures.len() > 950);
    }

    #[test]
    fn a_figure_that_is_far_off_gives_its_cause_or_owns_to_having_none() {
        let figures = replay().into_iter().flat_map(|example| example.figures);
        let far = figures.filter(|figure| !matches!(figure.nearness(), Nearness::Exact | Nearness::Near));
        let silent: Vec<_> = far.filter(|figure| figure.note.is_empty()).map(|figure| figure.quantity).collect();
        assert_eq!(silent, [""; 0]);
    }

    #[test]
    fn a_difference_is_counted_in_the_last_printed_place_whatever_the_tolerance() {
        let tsv = "=\tx\na\t10;20,30\t10;20,30\t99\nb\t10;20,31\t10;20\t99\nc\t10;19\t10;20,31\t99\tA cause.\n\
            d\t5\t9\t99999\tUnexplained.\tfitted unexplained\n\
            >\tsubject=moon|date=1490-05-17|given=moon.anomaly=10\ne\t@moon.coequated-anomaly - @moon.second-epicycle mod 360\t10\t0\n\
            f\t0 * @moon.elongation\t0\t0";
        let figures = replay_tsv("prutenic", tsv).remove(0).figures;
        let found: Vec<_> =
            figures.iter().map(|own| (own.units.unwrap(), own.nearness().id(), own.fitted, own.given)).collect();
        assert_eq!(
            found,
            [
                (0, "exact", false, false),
                (1, "within three", false, false),
                (-91, "further off", false, false),
                (-4, "unexplained", true, false),
                (0, "exact", false, true),
                (0, "exact", false, false),
            ]
        );
    }

    #[test]
    fn a_wrong_figure_or_step_misses() {
        let tsv = "=\tx\n>\tsubject=sun|date=1551-05-16|clock=mean\n\
            a\t@sun.longitude\t63;57,39\t3\nb\t@sun.none\t0\t3\nc\t@sun.longitude\t1\tslip 2 3\nd\t1/3\t0;20,0,0,1\t0";
        assert!(replay_tsv("prutenic", tsv)[0].figures.iter().all(|figure| figure.verdict == Verdict::Misses));
    }
}
