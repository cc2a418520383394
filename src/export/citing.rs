//! What any export says of its sources, its place and its marks.

use crate::{
    PROGRAM,
    reckon::Worksheet,
    system::Question,
    table::{Marks, Provenance},
    text::{capitalised, list},
    time::{Calendar, Date},
    worksheet::Step,
};

pub(super) const MARKING: &str = "A step is marked by what it reads; a result, by the weakest thing that it rests on.";
pub(super) const OUR_LATIN: &str = "A name in square brackets is ours, and was not read in the book.";

/// A date as a cell for scripts: a year before Christ is numbered as astronomers do.
pub(super) fn in_rows(date: Date) -> String {
    if date.calendar == Calendar::Egyptian { date.in_words() } else { date.iso() }
}

/// The book, the system, the method and the program.
pub(super) fn source_of(question: &Question) -> String {
    let Question { system, method, .. } = question;
    // The sky has no tables, and so nothing is printed or recomputed.
    let method = if system.is_sky { String::new() } else { format!(", {} method", method.id()) };
    format!("{}; system {}{method}; {PROGRAM}", system.source, system.id)
}

/// What a citation of many of a system's results must say.
pub fn citation_of(question: &Question) -> Vec<String> {
    site_of(question).chain([source_of(question)]).chain(question.caveats().map(String::from)).collect()
}

/// The site, and how its meridian was come by.
pub(super) fn site_of(question: &Question) -> impl Iterator<Item = String> + use<> {
    [question.site.describe()].into_iter().chain(question.site.framing_in_full())
}

/// A mark and what it means, as a line of a legend.
pub(super) fn meaning_of(mark: Provenance) -> String {
    format!("{}: {}.", capitalised(mark.id()), mark.meaning())
}

/// `Rests on what is printed, derived and recomputed.`, unless there are no marks. A doubtful place is named apart.
pub fn resting_on(marks: Marks) -> Option<String> {
    let word = |mark: Provenance| if mark == Provenance::File { "from a system file" } else { mark.id() };
    let [all, tables, place] =
        [marks, marks.of_tables(), marks.of_place()].map(|own| list(own.iter().map(word), "and"));
    match (marks.is_of_doubtful_place(), tables.is_empty()) {
        (false, _) => (!all.is_empty()).then(|| format!("Rests on what is {all}.")),
        (true, true) => Some(format!("The place rests on what is {place}.")),
        (true, false) => Some(format!("The tables rest on what is {tables}; the place on what is {place}.")),
    }
}

/// The date, the site, the book, and what must be said of them.
pub fn citation(worksheet: &Worksheet) -> Vec<String> {
    let question = &worksheet.question;
    let mut citation = vec![worksheet.date_line()];
    citation.extend(site_of(question).chain([source_of(question)]));
    citation.push(format!("The dates below are {}.", question.shown_in.name()));
    citation.extend(worksheet.caveats().into_iter().map(String::from));
    citation
}

/// What the marks mean, and the brackets about these steps' names.
pub fn legend<'a>(marks: Marks, steps: impl IntoIterator<Item = &'a Step>) -> Vec<String> {
    let meanings = marks.iter().map(meaning_of);
    let has_ours = steps.into_iter().any(|step| step.latin().starts_with('['));
    meanings.chain(has_ours.then(|| OUR_LATIN.into())).collect()
}
