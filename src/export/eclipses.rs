//! A canon of eclipses.

use std::io::{self, Write};

use super::{Format, Grid, Report, Row, citation_of, citing::in_rows, json, resting_on};
use crate::{
    eclipse::{Eclipse, Extent},
    reckon::{Span, Worksheet},
    research::eclipses::Filter,
    sexagesimal::{Notation, Unit, Value},
    system::{Outcome, Question, subject},
    table::Marks,
    text::capitalised,
    time::Calendar,
};

pub fn grid() -> Grid {
    Grid::awaiting("date|kind|>middle|>digits|>duration|visibility", [13, 13, 8, 7, 8, 17])
}

pub fn cells(eclipse: &Eclipse, calendar: Calendar, notation: Notation) -> Vec<String> {
    let mark = if eclipse.conjectural { "c " } else { "" };
    let digits = |own| Value::usual(own, Unit::Digits).figure(notation);
    let (kind, size) = match eclipse.penumbra.filter(|_| eclipse.extent() == Extent::Penumbral) {
        Some(own) => (Extent::Penumbral.id().into(), format!("({})", digits(own.digits.peek()))),
        None => (
            format!("{} {}", eclipse.extent().id(), eclipse.luminary.kind()),
            format!("{mark}{}", digits(eclipse.digits)),
        ),
    };
    vec![
        eclipse.day().date(calendar).to_string(),
        kind,
        eclipse.middle().time(),
        size,
        Value::new(eclipse.duration(), Unit::Hours, 1).show(notation),
        eclipse.visibility().id().into(),
    ]
}

/// For a spreadsheet: the names and the decimal figures of JSON.
const DATA: &str = "date|kind|extent|begins|middle|ends|digits|duration|visibility|semidiameters|calendar|rests_on";

/// What must be said of a system's eclipses within a span.
pub fn warnings(question: &Question, span: Span) -> Vec<&'static str> {
    // A book's eclipse of the Sun says whether its tables serve for the place.
    let solar = question.at(span.from).about(&subject::SOLAR_ECLIPSE).filter(|_| !question.system.is_sky);
    let of_place =
        solar.and_then(|solar| Worksheet::of(solar, Vec::new()).ok()).map(|worksheet| worksheet.steps.warnings);
    span.warnings(&question.system).into_iter().chain(of_place.unwrap_or_default()).collect()
}

/// Writes each eclipse as it comes.
pub fn write(
    out: &mut dyn Write,
    (question, span, filter): (&Question, Span, &Filter),
    eclipses: impl Iterator<Item = Eclipse>,
    (format, notation): (Format, Notation),
    is_inset: bool,
) -> io::Result<()> {
    let title = format!("{}, {}, {}", capitalised(&filter.describe()), question.system.name, span.describe());
    let mut report = Report { title, citation: citation_of(question), is_inset, ..Report::default() };
    report.citation.push("Local apparent time.".into());
    report.citation.extend(filter.chronicle.says_anything().then(|| "A night counts for the day before it and the day after; a season, from six weeks before its equinox or solstice.".into()));
    let (warnings, mut marks, mut is_marked) = (warnings(question, span), Marks::NONE, false);
    report.citation.extend(warnings.iter().map(|&warning| warning.to_owned()));
    let grid = if format == Format::Csv { Grid::new(DATA, []) } else { grid() };
    match format {
        Format::Json => write!(out, "[")?,
        _ => write!(out, "{}{}", report.head(format), grid.head(format))?,
    }
    let (mut is_empty, mut has_penumbral) = (true, false);
    for (index, eclipse) in eclipses.enumerate() {
        (is_empty, has_penumbral) = (false, has_penumbral || eclipse.extent() == Extent::Penumbral);
        let mut text = String::new();
        is_marked |= eclipse.conjectural;
        let (date, own) = (eclipse.day().date(span.calendar), eclipse.origins.whole().marks());
        let result = || json::result(&Outcome::Eclipse(Box::new(eclipse.clone())));
        marks = marks | own;
        match format {
            Format::Json => {
                let result =
                    json::in_a_list(result(), question, warnings.iter().copied().chain(question.caveats()), own);
                text = format!("{}\n  {}", if index == 0 { "" } else { "," }, json::harmless(&result.to_string()));
            }
            Format::Csv => {
                let mut result = result();
                (result["date"], result["calendar"]) = (in_rows(date).into(), span.calendar.id().into());
                result["rests_on"] = own.ids().join(" ").into();
                grid.row(format, &json::row(DATA, &result), &mut text);
            }
            _ => grid.row(format, &Row::Cells(cells(&eclipse, span.calendar, notation)), &mut text),
        }
        out.write_all(text.as_bytes())?;
    }
    report
        .notes
        .extend(is_marked.then(|| "Digits and durations marked c rest on partly conjectural semidiameters.".into()));
    report.notes.extend(has_penumbral.then(|| "Digits in brackets are those in the penumbra.".into()));
    report.notes.extend((is_empty && format != Format::Csv).then(|| "There is none.".into()));
    report.notes.extend(resting_on(marks));
    match format {
        Format::Json => writeln!(out, "\n]"),
        _ => write!(out, "{}{}", grid.foot(format), report.foot(format)),
    }
}
