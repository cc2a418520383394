//! The books' worked examples, replayed through the same code as any other date.
//!
//! In a book's `examples.tsv`, a line `=` opens an example (id, title, source) and a line `>` sets the input. Any other
//! is a figure: its name, how to find ours, what is printed, the tolerance, and a note. Ours is an expression of the
//! calculator, in which `@id` is a step; or `result:key`, for words. The tolerance is in 3600ths of the figure's unit;
//! `slip FIGURE TOLERANCE` holds ours to a recomputed figure instead.

use crate::{
    reckon::{Input, Worksheet, systems},
    sexagesimal::{Notation, Sexagesimal, evaluate, no_steps},
    system::Field,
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

/// One printed figure beside ours.
#[derive(Clone, Debug)]
pub struct Replayed {
    pub quantity: &'static str,
    pub printed: &'static str,
    pub ours: String,
    pub difference: String,
    /// In 3600ths of the figure's unit.
    pub tolerance: f64,
    pub verdict: Verdict,
    pub note: &'static str,
    /// None for pure arithmetic.
    pub input: Option<Input>,
    pub expression: &'static str,
}

impl Replayed {
    /// The id of the step that shows it.
    pub fn step(&self) -> &'static str {
        self.expression.split('@').nth(1).and_then(|rest| rest.split(' ').next()).unwrap_or_default()
    }
}

type Setting = Option<(Input, Result<Worksheet, String>)>;

/// Every example of every book.
pub fn replay() -> Vec<Example> {
    systems().flat_map(|system| replay_tsv(system.id, system.examples)).collect()
}

fn replay_tsv(system: &str, tsv: &'static str) -> Vec<Example> {
    let (mut examples, mut setting): (Vec<Example>, Setting) = (Vec::new(), None);
    for line in tsv.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        let mut fields = line.split('\t');
        let fields: [&str; 5] = std::array::from_fn(|_| fields.next().unwrap_or_default());
        match (fields, examples.last_mut()) {
            (["=", id, title, source, _], _) => {
                examples.push(Example { id, title, source, figures: Vec::new() });
                setting = None;
            }
            ([">", options, ..], _) => {
                let input = Input::default().with(Field::System, system).with_all(options);
                let sheet = input.worksheet().map_err(|refusal| refusal.to_string());
                setting = Some((input, sheet));
            }
            (figure, Some(example)) => example.figures.push(replay_figure(figure, &setting)),
            _ => {}
        }
    }
    examples
}

fn replay_figure([quantity, expression, printed, tolerance, note]: [&'static str; 5], setting: &Setting) -> Replayed {
    let (recomputed, tolerance) = match tolerance.strip_prefix("slip ").and_then(|rest| rest.split_once(' ')) {
        Some((recomputed, tolerance)) => (Some(recomputed), tolerance),
        None => (None, tolerance),
    };
    let tolerance = tolerance.parse().unwrap_or(0.0);
    let sheet = setting.as_ref().map(|(_, sheet)| sheet.as_ref().map_err(String::clone)).transpose();
    let compared = sheet.and_then(|sheet| match expression.strip_prefix("result:").zip(sheet) {
        Some((key, sheet)) => {
            let finding = sheet.outcome.findings().into_iter().find(|finding| finding.key == key).ok_or(key)?;
            let ours = finding.datum.write(Notation::Sexagesimal);
            Ok((ours.starts_with(printed), ours, String::new()))
        }
        None => compare(sheet, expression, printed, recomputed, tolerance),
    });
    let (agrees, ours, difference) = compared.unwrap_or_else(|cause| (false, cause, String::new()));
    let verdict = match (agrees, recomputed) {
        (false, _) => Verdict::Misses,
        (true, None) => Verdict::Agrees,
        (true, Some(_)) => Verdict::Slip,
    };
    let input = setting.as_ref().map(|(input, _)| input.clone());
    Replayed { quantity, printed, ours, difference, tolerance, verdict, note, input, expression }
}

/// Whether ours is within the tolerance; ours; and ours less the printed.
fn compare(
    sheet: Option<&Worksheet>,
    expression: &str,
    printed: &str,
    recomputed: Option<&str>,
    tolerance: f64,
) -> Result<(bool, String, String), String> {
    let found = evaluate(expression, &|id| sheet.map_or_else(|| no_steps(id), |sheet| sheet.figure_of(id)));
    let ours = found.map_err(|fault| fault.to_string())?.value;
    let less = |text: &str| -> Result<Sexagesimal, String> {
        ours.minus(text.parse().map_err(|error| format!("{error}"))?).map_err(|error| error.to_string())
    };
    let agrees = less(recomputed.unwrap_or(printed))?.to_f64().abs() * 3600.0 <= tolerance * (1.0 + 1e-9);
    let (whole, fraction) = printed.split_once(';').unwrap_or((printed, ""));
    let places = (fraction.split_terminator(',').count() as u8).max(ours.places().min(2));
    let (ours, difference) = (ours.round(places), less(printed)?.round(places));
    let precision = usize::from(places);
    let ours = if whole.contains(',') { format!("{ours:#.precision$}") } else { format!("{ours:.precision$}") };
    Ok((agrees, ours, format!("{}{difference}", if difference > 0.into() { "+" } else { "" })))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_figure_of_every_book_is_within_its_tolerance() {
        let figures: Vec<Replayed> = replay().into_iter().flat_map(|example| example.figures).collect();
        let misses: Vec<_> = figures.iter().filter(|figure| figure.verdict == Verdict::Misses).collect();
        assert!(misses.is_empty(), "{misses:#?}");
        assert_eq!(figures.len(), 192);
    }

    #[test]
    fn a_wrong_figure_or_step_misses() {
        let tsv = "=\tx\n>\tsubject=sun|date=1551-05-16|clock=mean\n\
            a\t@sun.longitude\t63;57,39\t3\nb\t@sun.none\t0\t3\nc\t@sun.longitude\t1\tslip 2 3\nd\t1/3\t0;20,0,0,1\t0";
        assert!(replay_tsv("prutenic", tsv)[0].figures.iter().all(|figure| figure.verdict == Verdict::Misses));
    }
}
