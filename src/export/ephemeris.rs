//! An ephemeris: rows for scripts, or an almanac's pages by months.

use std::{
    fmt::Write as _,
    io::{self, Write},
};

use super::{Format, Grid, Report, Row, citation_of, citing::in_rows, json, resting_on};
use crate::{
    PROGRAM,
    place::Authority,
    research::ephemeris::Ephemeris,
    sexagesimal::{Angle, Notation, SIGNS, Unit, Value},
    table::{Marks, Provenance},
    text::list,
    time::Moment,
    worksheet::Method,
};

pub fn report(ephemeris: &Ephemeris) -> Report {
    // A planet's question has the most caveats.
    let question = ephemeris.bodies.iter().find(|body| body.has_planet()).unwrap_or(&ephemeris.bodies[0]);
    let bodies = if ephemeris.bodies.len() == 1 { question.offer.subject.name } else { "Every body" };
    let title =
        format!("{bodies}, {}, {}, {} time", question.system.name, ephemeris.span.describe(), question.clock.id());
    let mut report = Report { title, citation: citation_of(question), ..Report::default() };
    for caveat in ephemeris.bodies.iter().filter(|own| own.system.parts.len() > 1).flat_map(|own| own.caveats()) {
        report.citation.extend((!report.citation.iter().any(|own| own == caveat)).then(|| caveat.to_owned()));
    }
    let marks: Marks = grounds(ephemeris).iter().map(|&(_, longitude, latitude)| longitude | latitude).collect();
    report.citation.extend(resting_on(marks));
    if question.method == Method::Printed && question.system.canons().any(|canon| canon.layout.transcription.is_some())
    {
        report.citation.push("A row may also read a cell that is emended or supplied: JSON marks each row.".into());
    }
    report.citation.extend(cautions(ephemeris));
    report
}

/// Each body, with what its longitude and its latitude rest on at the two ends of the span.
fn grounds(ephemeris: &Ephemeris) -> Vec<(&'static str, Marks, Marks)> {
    let ends = ephemeris.places(ephemeris.span.from).zip(ephemeris.places(ephemeris.span.to));
    ends.map(|((body, east, north), (_, last_east, last_north))| {
        (
            body.offer.subject.name,
            (east.origin() | last_east.origin()).marks(),
            (north.origin() | last_north.origin()).marks(),
        )
    })
    .collect()
}

/// What no reader of the rows should miss: which figures are partly conjectural, and what is not to be trusted.
pub fn cautions(ephemeris: &Ephemeris) -> Vec<String> {
    let (grounds, question) = (grounds(ephemeris), &ephemeris.bodies[0]);
    let doubtful = |marks: Marks| marks.contains(Provenance::Conjectural);
    let longitudes: Vec<&str> = grounds.iter().filter(|own| doubtful(own.1)).map(|own| own.0).collect();
    let latitudes: Vec<&str> = grounds.iter().filter(|own| doubtful(own.2)).map(|own| own.0).collect();
    let parts =
        [("longitude", longitudes), ("latitude", latitudes)].into_iter().filter(|(_, bodies)| !bodies.is_empty());
    let parts: Vec<String> = parts.map(|(part, bodies)| format!("the {part} of {}", list(bodies, "and"))).collect();
    let of_tables = (!parts.is_empty()).then(|| format!("Partly conjectural: {}.", parts.join("; ")));
    let of_place =
        (question.site.meridian_from == Authority::Conjecture).then(|| "The meridian is conjectural.".to_owned());
    let conjectural = of_tables.into_iter().chain(of_place);
    ephemeris.span.warnings(&question.system).into_iter().map(String::from).chain(conjectural).collect()
}

/// For rows that have no citation: those cautions, and what the author's own habits and copies bring.
pub fn warnings(ephemeris: &Ephemeris) -> Vec<String> {
    cautions(ephemeris).into_iter().chain(ephemeris.bodies[0].caveats_of_author().map(String::from)).collect()
}

/// As an almanac has a place: to the minute or the second within its sign, unless a notation is asked for.
pub fn almanac_place(longitude: Angle, notation: Option<Notation>, places: u8) -> String {
    let Some(notation) = notation else {
        let seconds = (longitude.round(places).reduced() * 3600).floor();
        let (sign, degrees) = (&SIGNS[seconds as usize / (30 * 3600)][..3], seconds / 3600 % 30);
        return match places {
            1 => format!("{sign} {degrees:>2};{:02}", seconds / 60 % 60),
            _ => format!("{sign} {degrees:>2};{:02},{:02}", seconds / 60 % 60, seconds % 60),
        };
    };
    Value::usual(longitude, Unit::Longitude).figure(notation)
}

pub fn almanac_grid(ephemeris: &Ephemeris, notation: Option<Notation>) -> Grid {
    let names = ephemeris.bodies.iter().map(|body| body.offer.subject.name);
    let names: Vec<&str> = if ephemeris.bodies.len() == 1 { vec!["longitude", "latitude"] } else { names.collect() };
    let widest =
        crate::text::width(&almanac_place(Angle::literal("269;59,59"), notation, 1 + u8::from(names.len() < 3)));
    Grid::awaiting(&format!(">day|time|>{}", names.join("|>")), [3, 8].into_iter().chain(names.iter().map(|_| widest)))
}

pub fn almanac_cells(ephemeris: &Ephemeris, moment: Moment, notation: Option<Notation>) -> Vec<String> {
    let mut cells = vec![moment.day().date(ephemeris.span.calendar).day.to_string(), moment.time()];
    for (_, longitude, latitude) in ephemeris.places(moment) {
        let (longitude, latitude) = (longitude.peek(), latitude.peek());
        cells.push(almanac_place(longitude, notation, 1 + u8::from(ephemeris.bodies.len() < 3)));
        let latitude = Value::usual(latitude, Unit::Equation);
        cells.extend((ephemeris.bodies.len() == 1).then(|| latitude.write(notation.unwrap_or_default())));
    }
    cells
}

/// `June 1555`
pub fn month_of(ephemeris: &Ephemeris, moment: Moment) -> String {
    let date = moment.day().date(ephemeris.span.calendar).in_words();
    date.split_once(' ').unwrap_or_default().1.to_owned()
}

/// A row for each body, as CSV or JSON. This is the loop that bulk work runs, so it writes straight into `text`.
fn write_data(
    ephemeris: &Ephemeris,
    row: i64,
    moment: Moment,
    (format, notation): (Format, Option<Notation>),
    text: &mut String,
) {
    let calendar = if format == Format::Json { ephemeris.span.typed_in } else { ephemeris.span.calendar };
    let (calendar, date) = (calendar.id(), in_rows(moment.day().date(calendar)));
    let time = moment.time();
    for (index, (question, longitude, latitude)) in ephemeris.places(moment).enumerate() {
        let marks = (longitude.origin() | latitude.origin()).marks();
        let (longitude, latitude) = (longitude.peek(), latitude.peek());
        let (body, east, north) = (question.offer.subject.id, longitude.to_f64(), latitude.to_f64());
        if format == Format::Json {
            let (system, method, comma) =
                (question.system.id.as_str(), question.method.id(), if row == 0 && index == 0 { "" } else { "," });
            let (marks, mut caveats) = (marks.ids(), question.system.book.warnings(&[moment.day()]));
            caveats.extend(question.caveats_of_author());
            let caveats =
                if caveats.is_empty() { String::new() } else { format!(",\"caveats\":{}", serde_json::json!(caveats)) };
            let place = question.site.name().filter(|_| question.site.meridian_from != Authority::Typed);
            let place = place.map(|name| format!(",\"place\":{}", serde_json::json!(name))).unwrap_or_default();
            let (caveats, place) = (json::harmless(&caveats), json::harmless(&place));
            let _ = write!(
                text,
                "{comma}\n  {{\"date\":\"{date} {time}\",\"body\":\"{body}\",\"longitude\":{east:?},\"latitude\":{north:?},\
                 \"system\":\"{system}\",\"method\":\"{method}\",\"program\":\"{PROGRAM}\",\
                 \"calendar\":\"{calendar}\",\"rests_on\":{marks:?}{caveats}{place}}}"
            );
            continue;
        }
        let named: &[&str] = if ephemeris.bodies.len() > 1 { &[body, ","] } else { &[] };
        text.extend([&date, " ", &time, ","].iter().chain(named).copied());
        let _ = match notation.filter(|&notation| notation != Notation::Decimal) {
            None => writeln!(text, "{east:?},{north:?}"),
            Some(notation) => {
                let [east, north] = [(longitude, Unit::Longitude), (latitude, Unit::Equation)]
                    .map(|(angle, unit)| Value::usual(angle, unit).figure(notation));
                writeln!(text, "\"{east}\",\"{north}\"")
            }
        };
    }
}

/// Streams the whole. If it `is_inset`, CSV has no citation and LaTeX no preamble. `progress` is told the rows done.
pub fn write(
    out: &mut dyn Write,
    ephemeris: &Ephemeris,
    (format, notation): (Format, Option<Notation>),
    is_inset: bool,
    progress: impl Fn(i64),
) -> io::Result<()> {
    let (report, grid) = (|| Report { is_inset, ..report(ephemeris) }, almanac_grid(ephemeris, notation));
    let body = if ephemeris.bodies.len() > 1 { "body," } else { "" };
    match format {
        Format::Json => write!(out, "[")?,
        Format::Csv => writeln!(
            out,
            "{}date,{body}longitude,latitude",
            if is_inset { String::new() } else { report().head(format) }
        )?,
        Format::Text => write!(out, "{}", report().head(format))?,
        _ => write!(out, "{}{}", report().head(format), grid.head(format))?,
    }
    let write_row = |ephemeris: &Ephemeris, row: i64, moment: Moment, text: &mut String| {
        if matches!(format, Format::Csv | Format::Json) {
            return write_data(ephemeris, row, moment, (format, notation), text);
        }
        let month = month_of(ephemeris, moment);
        if row == 0 || ephemeris.moment(row - 1).is_some_and(|before| month_of(ephemeris, before) != month) {
            grid.row(format, &Row::Heading(month), text);
            if format == Format::Text {
                grid.row(format, &grid.headings(), text);
            }
        }
        grid.row(format, &Row::Cells(almanac_cells(ephemeris, moment, notation)), text);
    };
    ephemeris.stream(write_row, |text, done| out.write_all(text.as_bytes()).map(|()| progress(done)))?;
    match format {
        Format::Json => writeln!(out, "\n]"),
        _ => write!(out, "{}{}", grid.foot(format), Report { is_inset, ..Report::default() }.foot(format)),
    }
}
