//! The systems beside the sky: at one moment, and over a span.

use serde_json::{Map, Value as Json, json};

use super::{Document, Grid, Report, Row};
use crate::{
    PROGRAM,
    reckon::Worksheet,
    research::{
        compare::{Comparison, Peers, Quantity},
        errors::{Argument, Errors, Statistics},
    },
    sexagesimal::{Notation, Unit},
    system::{Datum, Question},
    time::{Calendar, Moment},
};

/// Delta T, and whatever the sky's worksheet warns of.
pub fn trust(peers: &Peers, moment: Moment) -> Vec<String> {
    let sheet =
        peers.sky.at(moment).about(&crate::system::subject::MOON).and_then(|moon| Worksheet::of(moon, Vec::new()).ok());
    let Some(sheet) = sheet else { return Vec::new() };
    let [delta_t, uncertainty] =
        ["time.delta-t", "time.delta-t-uncertainty"].map(|id| 3600.0 * sheet.steps.value(id).unwrap_or(0.0));
    let warnings = sheet.caveats().into_iter().map(String::from);
    [format!("Delta T is {delta_t:.0} s, give or take {uncertainty:.0} s.")].into_iter().chain(warnings).collect()
}

fn citation(peers: &Peers) -> Vec<String> {
    let mut lines = vec![format!(
        "{}; local apparent time; {} method; {PROGRAM}",
        peers.asked.site.describe(),
        peers.asked.method.id()
    )];
    let cite =
        |question: &Question| format!("{}: {}. {}", question.system.id, question.system.source, question.system.caveat);
    lines.extend(peers.books.iter().chain([&peers.sky]).map(|question| cite(question).trim().to_owned()));
    if peers.quantities()[0].key == "middle" {
        lines.push(
            "Only Reinhold's semidiameters are his own: the other books' digits and durations are conjectural.".into(),
        );
    }
    lines
}

fn figure(quantity: Quantity, figure: Option<f64>, moment: Moment, notation: Notation) -> String {
    match (figure, quantity.key) {
        (None, "middle") => "no eclipse".into(),
        (None, _) => String::new(),
        (Some(hours), "middle" | "time") => {
            let found = Moment::new(moment.day(), crate::sexagesimal::Hours::from_f64(hours));
            match (found.day().0 - moment.day().0).abs() {
                0 | 1 => Datum::Hour(moment.day(), found)
                    .write(notation)
                    .replace(" (day before)", " eve")
                    .replace(" (day after)", " next"),
                _ => found.write(Calendar::Julian),
            }
        }
        (Some(figure), _) => quantity.write(figure, notation),
    }
}

/// A row for each book and one for the sky, with the `quantities` of these numbers.
pub fn moment_grid(peers: &Peers, comparison: &Comparison, quantities: &[usize], notation: Notation) -> Grid {
    let headings: String =
        quantities.iter().map(|&index| format!("|>{}|>error", comparison.quantities[index].key)).collect();
    let row = |(book, question): (usize, &Question)| {
        let figures = comparison.books.get(book).unwrap_or(&comparison.sky);
        let pair = |&index: &usize| {
            let (quantity, error) =
                (comparison.quantities[index], peers.books.get(book).and_then(|_| comparison.error(book, index)));
            [
                figure(quantity, figures[index], comparison.moment, notation),
                error.map(|error| quantity.write_error(error, notation)).unwrap_or_default(),
            ]
        };
        Row::Cells([question.system.name.to_owned()].into_iter().chain(quantities.iter().flat_map(pair)).collect())
    };
    Grid::new(&format!("system{headings}"), peers.books.iter().chain([&peers.sky]).enumerate().map(row))
}

fn by_key(quantities: &[Quantity], figure: impl Fn(usize) -> Json) -> Map<String, Json> {
    quantities.iter().enumerate().map(|(index, quantity)| (quantity.key.to_owned(), figure(index))).collect()
}

fn heading(peers: &Peers) -> Json {
    json!({"program": PROGRAM, "subject": peers.sky.offer.subject.id, "method": peers.asked.method.id(), "place": peers.asked.site.describe()})
}

pub fn at_moment(peers: &Peers, comparison: &Comparison, notation: Notation) -> Document {
    let (moment, quantities) = (comparison.moment, &comparison.quantities);
    let title = format!("{} beside the sky, {} Julian", peers.sky.offer.subject.name, moment.write(Calendar::Julian));
    let numbers: Vec<usize> = (0..quantities.len()).collect();
    let grids = numbers.chunks(3).map(|some| moment_grid(peers, comparison, some, notation)).collect();
    let report = Report { title, citation: citation(peers), grids, notes: trust(peers, moment) };
    let system = |(book, question): (usize, &Question)| {
        let figures = comparison.books.get(book).unwrap_or(&comparison.sky);
        let errors = peers.books.get(book).map(|_| by_key(quantities, |index| comparison.error(book, index).into()));
        json!({"system": question.system.id, "source": question.system.source, "result": by_key(quantities, |index| figures[index].into()), "error": errors})
    };
    let mut json = heading(peers);
    (json["date"], json["time"], json["notes"]) =
        (moment.day().julian().iso().into(), moment.time().into(), report.notes.clone().into());
    json["systems"] = peers.books.iter().chain([&peers.sky]).enumerate().map(system).collect();
    Document { data: Some(moment_grid(peers, comparison, &numbers, Notation::Decimal)), ..Document::new(report, json) }
}

/// The rms, the mean and the extremes.
pub fn statistics_cells(all: Statistics, quantity: Quantity, notation: Notation) -> [String; 4] {
    let rms = quantity.write_error(all.rms, notation).trim_start_matches('+').to_owned();
    let [mean, least, greatest] =
        [all.mean, all.least, all.greatest].map(|error| quantity.write_error(error, notation));
    [rms, mean, least, greatest]
}

pub fn over_span(errors: &Errors, quantity: usize, argument: Argument, notation: Notation) -> Document {
    let (peers, quantities, mut rows, mut summary) = (&errors.peers, errors.peers.quantities(), Vec::new(), Vec::new());
    let books = || peers.books.iter().map(|book| book.system).enumerate();
    for (index, &quantity) in quantities.iter().enumerate() {
        for (system, all) in books().filter_map(|(book, system)| Some((system, errors.statistics(book, index)?))) {
            let names = [quantity.key.to_owned(), system.id.to_owned(), all.count.to_string()];
            rows.push(Row::Cells(names.into_iter().chain(statistics_cells(all, quantity, notation)).collect()));
            let Statistics { count, mean, rms, least, greatest } = all;
            summary.push(json!({"quantity": quantity.key, "system": system.id, "source": system.source, "count": count, "rms": rms, "mean": mean, "least": least, "greatest": greatest}));
        }
    }
    let title = format!("{}: each system less the sky, {}", peers.sky.offer.subject.name, errors.span.describe());
    let mut report =
        Report::new(title, citation(peers), Grid::new("quantity|system|>dates|>rms|>mean|>least|>greatest", rows));
    report.notes =
        [errors.span.from, errors.span.to].into_iter().flat_map(|end| trust(peers, end).into_iter().skip(1)).collect();
    report.notes.dedup();
    let unit = if quantities[quantity].unit == Unit::Hours { "hours" } else { quantities[quantity].unit.id() };
    let (mut data, mut samples) = (Vec::new(), Vec::new());
    for sample in &errors.samples {
        let (date, own) =
            (sample.comparison.moment.write(Calendar::Julian), |book| sample.comparison.error(book, quantity));
        let figures = books().map(|(book, _)| own(book).map(|error| format!("{error:.6}")).unwrap_or_default());
        data.push(Row::Cells(
            [date.clone(), format!("{:.4}", sample.argument(argument))].into_iter().chain(figures).collect(),
        ));
        let by_system: Map<_, _> = books().map(|(book, system)| (system.id.to_owned(), own(book).into())).collect();
        samples.push(json!({"date": date, "argument": sample.argument(argument), "error": by_system}));
    }
    let mut json = heading(peers);
    (json["statistics"], json["plotted"], json["against"]) =
        (summary.into(), quantities[quantity].key.into(), argument.id().into());
    (json["notes"], json["samples"]) = (report.notes.clone().into(), samples.into());
    let headings: String = books().map(|(_, system)| format!("|{} ({unit})", system.id)).collect();
    let plot = errors.plot(0..peers.books.len(), quantity, argument);
    let size = (80, 7 * plot.series.len().max(2) as u16 + 1);
    Document {
        data: Some(Grid::new(&format!("date|{}{headings}", argument.id()), data)),
        figure: Some(plot.figure(size, 2.0, |error| quantities[quantity].write_error(error, notation))),
        picture: Some(size),
        ..Document::new(report, json)
    }
}
