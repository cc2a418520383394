//! A source that a session keeps: its report, one of its cells cited, and the apparatus of its emendations.

use serde_json::json;

use super::{Document, Grid, Report, Row, audit, collation, corpus, figures::minutes, identification};
use crate::{
    PROGRAM,
    error::Error,
    reckon::{Context, canon_named},
    research::{
        audit::audit as audited,
        collate::Collation,
        source::Systems,
        study::{self, Seen, Standing, Study},
    },
    session::{Source, Use},
    sexagesimal::{Notation, Unit},
    source::{Emendation, Quantity, copy::Original, letter},
    table::Edition,
    text::{capitalised, counted},
    worksheet::Method,
};

/// `Mars, 1590-03-04 12:00 OS: he has Gemini 4;32, prutenic Gemini 4;23; off by +9.0′. Two digits are swapped...`
pub fn in_words(seen: &Seen) -> String {
    let own = seen.position;
    let of = if own.quantity == Quantity::Longitude { String::new() } else { format!("'s {}", own.quantity.id()) };
    let (date, his) = (own.moment.write_briefly(own.calendar), own.write(own.value, Notation::Zodiac));
    let lead = format!("{}{of}, {date}{}: he has {his}", own.body.name, own.calendar.style());
    let Some(ours) = seen.computed else { return format!("{lead}. No system is set beside it.") };
    let more = match ours.slip.map(|slip| identification::cause_of(own, slip)) {
        Some(cause) if cause.is_empty() => " It looks like a slip, but of no one digit or sign.".into(),
        Some(cause) => cause,
        None if seen.standing() == Standing::Departs => " That system is the nearest, and does not fit.".into(),
        None => String::new(),
    };
    format!(
        "{lead}, {} {}; off by {}.{more}",
        ours.system.id,
        own.write(ours.figure, Notation::Zodiac),
        if ours.residual.abs() < 1.0 {
            minutes(ours.residual, true)
        } else {
            identification::arc(ours.residual, Unit::Equation)
        }
    )
}

pub fn cited(source: &Source, study: &Study, seen: &Seen) -> Document {
    let (own, reading) = (seen.position, study.reading());
    let title =
        format!("{}, {}, column {}", source.name(), reading.row(own.page.into(), own.line), letter(own.column.into()));
    let his =
        source.emendations.iter().filter(|other| (other.page, other.row) == (usize::from(own.page) + 1, own.line));
    let mut citation = Vec::from_iter(
        his.filter(|own| own.holds(&study.original))
            .map(|own| format!("Column {} is emended from \"{}\" to \"{}\".", own.column, own.was, own.reading)),
    );
    if let Some((answer, system)) = seen.answer.zip(seen.computed.map(|own| &own.system)) {
        let (hours, clock) = (super::bodies::hours(answer.offset, Unit::HoursAdded), answer.way.clock.id());
        citation.push(format!("{}; {clock} time, with {hours} fitted to the source's hours; {PROGRAM}", system.source));
        citation.extend([system.book.caveat].into_iter().filter(|own| !own.is_empty()).map(String::from));
    }
    citation.extend(seen.found.caveats.iter().cloned());
    let words = in_words(seen);
    let json = json!({
        "id": "cell", "row": own.line, "column": letter(own.column.into()), "body": own.body.id, "given": own.value, "summary": words,
        "system": seen.computed.map(|own| &own.system.id), "computed": seen.computed.map(|own| own.figure), "citation": citation,
        "slip": seen.computed.and_then(|own| own.slip).map(|own| own.0.id().unwrap_or("unexplained")),
    });
    let grid = Grid::new("source|figure", [Row::Cells(vec![title.clone(), words.clone()])]);
    Document {
        data: Some(grid),
        ..Document::new(Report { title, answer: Some(words), citation, ..Report::default() }, json)
    }
}

pub fn apparatus(source: &Source, study: &Study) -> Document {
    let mut all: Vec<&Emendation> = source.emendations.iter().collect();
    all.sort_by_key(|own| (own.page, own.row, own.column.len(), &own.column));
    let row = |own: &&Emendation| {
        let note = if own.holds(&study.original) {
            own.note.clone()
        } else {
            format!("Not used: the page has changed. {}", own.note)
        };
        let place = study.reading().row(own.page.wrapping_sub(1), own.row);
        Row::Cells(vec![place, own.column.clone(), own.reading.clone(), own.was.clone(), note])
    };
    let grid = Grid::new("where|column|we read|the page has|note", all.iter().map(row));
    let title = format!("{} of {}", capitalised(&counted(all.len() as i64, "emendation")), source.name());
    let listed = |own: &&Emendation| {
        let Emendation { page, row, column, was, reading, note, .. } = own;
        json!({"page": page, "row": row, "column": column, "was": was, "reading": reading, "note": note, "used": own.holds(&study.original)})
    };
    let json = json!({"id": "apparatus", "files": source.paths(), "emendations": Vec::from_iter(all.iter().map(listed)), "program": PROGRAM});
    Document::new(
        Report::new(title, vec![format!("They are the user's own, and the file is not altered; {PROGRAM}")], grid),
        json,
    )
}

pub fn report(study: &Study, method: Method, notation: Notation) -> Document {
    match &study.corpus.groups[..] {
        [only] if !study.is_corpus => identification::document(only.found.clone(), method, notation),
        _ => corpus::document(study.corpus.clone(), method, notation),
    }
}

/// Worked again, for the report of a session.
pub fn document(source: &Source, context: &Context, notation: Notation) -> Result<Document, Error> {
    let (paths, directions) = (source.paths(), source.directions()?);
    let first = paths.first().ok_or("it has no file")?;
    Ok(match source.kind {
        Use::Identify => {
            let systems = Systems::new(source.input.request_for_any(context)?, source.input.asked(context)?, context);
            let study = Study::of(&systems, study::open(&paths, &directions)?, &directions)?;
            let (mut document, apparatus) =
                (report(&study, systems.request.method, notation), apparatus(source, &study));
            document.report.grids.extend(apparatus.report.grids.into_iter().filter(|own| !own.rows.is_empty()));
            document.json["emendations"] = apparatus.json["emendations"].clone();
            document
        }
        Use::Audit => {
            let canon = canon_named(&source.table)?;
            let copy = Original::of(canon.table(Edition::Recomputed)).copy_in(first, &directions)?;
            audit::document(&audited(canon, copy), &source.name(), notation)
        }
        Use::Collate => {
            collation::document(&Collation::of(&paths, Some(canon_named(&source.table)?), &directions, None)?, notation)
        }
    })
}
