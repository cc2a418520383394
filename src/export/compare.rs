//! The systems beside the sky: at one moment, and over a span.

use serde_json::{Map, Value as Json, json};

use super::{Column, Document, Grid, Report, Row, json, resting_on};
use crate::{
    PROGRAM,
    reckon::Worksheet,
    research::{
        compare::{Comparison, MeanTime, Quantity, Rivals},
        errors::{Argument, Errors, Statistics},
    },
    sexagesimal::{Notation, SECONDS},
    sky,
    sphere::horizon::Allowance,
    system::{Field, Frame, Question, subject},
    table::{Marks, Provenance},
    text::{grouped, list},
    time::{Calendar, Moment},
    worksheet::Role,
};

/// Delta T, and whatever the sky's worksheet warns of.
pub fn trust(rivals: &Rivals, moment: Moment) -> Vec<String> {
    let worksheet = rivals.sky.at(moment).about(&subject::MOON).and_then(|moon| Worksheet::of(moon, Vec::new()).ok());
    let Some(worksheet) = worksheet else { return Vec::new() };
    let (delta_t, uncertainty) = sky::delta_t(&worksheet.question);
    let warnings = worksheet.caveats().into_iter().map(String::from);
    [format!("Delta T is {delta_t:.0} s, give or take {uncertainty:.0} s.")].into_iter().chain(warnings).collect()
}

/// How a time that was given as mean became the apparent time compared.
pub fn mean_time(rivals: &Rivals) -> Option<String> {
    let (given, whose) = rivals.mean?;
    let (given, apparent) = (given.time(), rivals.sky.moment.time());
    Some(match whose {
        _ if rivals.is_search() => "The times found are apparent, though the date was given in mean time.".into(),
        MeanTime::OfBook if rivals.has_two_equal_times() => format!(
            "The Moon's equal time {given} is {apparent} apparent. This book's Sun has its own, so Reckon differs a little."
        ),
        MeanTime::OfBook => format!("The book's equal time {given} is {apparent} apparent."),
        MeanTime::OfSky => format!(
            "The modern mean time {given} is {apparent} apparent. Each book's own equal time is another, so calc --clock mean differs."
        ),
    })
}

/// What is compared, with its body or its star.
pub fn subject_of(rivals: &Rivals) -> String {
    let (sky, [body, other]) = (&rivals.sky, rivals.sky.names());
    match sky.offer.subject {
        own if own == &subject::STAR => sky.star().map_or("", |own| &own.name).to_owned(),
        own if own == &subject::HORIZON => format!("{body} over the horizon"),
        own if own == &subject::OCCULTATION => format!("{} of {other}", own.name),
        own if sky.offer.reads(Field::With) => format!("{} of {body} and {other}", own.name),
        own if sky.offer.reads(Field::Body) => format!("{} of {body}", own.name),
        own => own.name.into(),
    }
}

fn allowing(Allowance { parallax, refraction }: Allowance) -> &'static str {
    match (parallax, refraction) {
        (true, true) => "Each system's parallax and the modern refraction are allowed for.",
        (true, false) => "Each system's parallax is allowed for, but no refraction.",
        (false, true) => "Refraction is allowed for, but no parallax.",
        (false, false) => "No parallax or refraction is allowed for; a figure as it was seen needs allow both.",
    }
}

/// What the figures have in them, where that may not be like for like.
pub fn basis(rivals: &Rivals) -> Vec<String> {
    let subject = rivals.sky.offer.subject;
    let named = |test: &dyn Fn(&Question) -> bool| {
        let names = rivals.books.iter().filter(|own| test(own)).map(|own| own.system.name.as_str());
        Some(list(names, "and")).filter(|own| !own.is_empty())
    };
    let is_equated = |own: &Question| {
        let worksheet = (subject == &subject::NODE).then(|| Worksheet::of(own.clone(), Vec::new()).ok()).flatten();
        worksheet.is_some_and(|own| own.steps.in_role(Role::OfNode(true)).is_some())
    };
    let is_typed = |own: &Question| own.star().is_ok_and(|own| own.is_users() && own.frame == Frame::Catalogue);
    let notes = [
        (subject == &subject::HORIZON).then(|| allowing(rivals.sky.options.allowance).into()),
        named(&is_equated)
            .map(|own| format!("The sky's node is the mean one. That of {own} is equated, and swings about it.")),
        named(&is_typed)
            .map(|own| format!("Your place of the star serves {own}. For another book, end it as: in copernicus.")),
    ];
    notes.into_iter().flatten().collect()
}

/// The systems that have no such event.
pub fn lacking(rivals: &Rivals, comparison: &Comparison) -> Option<String> {
    let names = rivals.all().zip(comparison.lacks()).filter(|own| own.1).map(|(own, _)| own.system.name.as_str());
    let (names, subject) = (list(names, "or"), rivals.sky.offer.subject.name.to_lowercase());
    let is_penumbral =
        rivals.sky.offer.subject.is_eclipse() && comparison.sky[0].is_some() && comparison.lacks().last() == Some(true);
    let more = match rivals.sky.offer.subject {
        own if own.is_covering() => " Their middle is that of the nearest approach, and the miss is between the limbs.",
        _ if is_penumbral => " In the sky the Moon enters only the penumbra.",
        _ => "",
    };
    (rivals.is_search() && !names.is_empty()).then(|| format!("There is no such {subject} by {names}.{more}"))
}

/// That the event comes before the date asked, by the system that dates it.
pub fn earlier(rivals: &Rivals, comparison: &Comparison) -> Option<String> {
    (comparison.moment.day() < rivals.asked.moment.day())
        .then(|| "This is before the date asked, for by some system it is still to come then.".into())
}

/// How many of a span's events each system lacks.
pub fn lacking_in(errors: &Errors) -> Option<String> {
    let lacks = |(at, own): (usize, &Question)| {
        let count = errors.samples.iter().filter(|sample| sample.comparison.lacks().nth(at) == Some(true)).count();
        (count > 0).then(|| format!("{} lacks {count}", own.system.name))
    };
    let lacks = list(errors.rivals.all().enumerate().filter_map(lacks), "and");
    (errors.rivals.is_search() && !lacks.is_empty()).then(|| format!("Of {} found, {lacks}.", errors.samples.len()))
}

/// The pole of each system, where one is read and they are not all the same.
pub fn poles(rivals: &Rivals) -> Option<String> {
    let usual = &rivals.sky.site;
    let own = rivals.books.iter().filter(|book| book.site.pole != usual.pole);
    let own: Vec<String> = own
        .map(|book| format!("{} {} ({})", book.system.name, book.site.latitude(), book.site.pole_from.id()))
        .collect();
    (subject::WITH_A_POLE.contains(&rivals.sky.offer.subject) && !own.is_empty())
        .then(|| format!("Poles: {}; the rest {}.", own.join(", "), usual.latitude()))
}

/// The rows whose meridian is not the place's modern one, and what that is worth at this moment.
pub fn meridians(rivals: &Rivals, comparison: &Comparison, notation: Notation) -> Option<String> {
    let is_moved = |(_, book): &(usize, &Question)| book.site.moved().is_some();
    let moved: Vec<(usize, &Question)> = rivals.books.iter().enumerate().filter(is_moved).collect();
    let modern = (!moved.is_empty()).then(|| rivals.clone().on_modern_meridian().compare(rivals.sky.moment).ok())?;
    let of_book = |&(at, book): &(usize, &Question)| {
        let same = modern.as_ref().filter(|own| own.moment.day() == comparison.moment.day());
        let worth = same.and_then(|own| comparison.less(comparison.books[at][0], own.books[at][0], 0));
        let first = comparison.quantities[0];
        let worth = worth
            .filter(|&own| own != 0.0)
            .map(|own| format!("{} in the {}, for ", first.write_error(own, notation), first.key));
        let alone = if moved.len() == 1 { " alone" } else { "" };
        let by = book.site.moved().unwrap_or_default();
        format!("{}{alone} has its meridian moved by conjecture: {}{by}.", book.system.name, worth.unwrap_or_default())
    };
    Some(moved.iter().map(of_book).collect::<Vec<_>>().join(" "))
}

pub fn observers(comparison: &Comparison) -> Option<String> {
    (!comparison.observers.is_empty())
        .then(|| format!("Observed: {}.", comparison.observers.join("; ").trim_end_matches('.')))
}

type Part = fn(Marks) -> Marks;

/// What a row is marked by if it rests on a user's file, on a conjecture in the tables, or on one in the place.
const CAUTIONS: [(Part, Provenance, &str, &str); 4] = [
    (Marks::of_tables, Provenance::File, " (f)", "(f) rests on a system file."),
    (Marks::of_tables, Provenance::Conjectural, " (c)", "(c) rests partly on conjecture."),
    (
        Marks::of_tables,
        Provenance::Modern,
        " (s)",
        "(s) a modern figure stands in: the star's place, or the refraction.",
    ),
    (Marks::of_place, Provenance::Conjectural, " (m)", "(m) the meridian or the pole is conjectural."),
];

/// Each mark, with its key.
fn cautions(marks: Marks) -> impl Iterator<Item = (&'static str, &'static str)> {
    CAUTIONS.into_iter().filter(move |(part, own, ..)| part(marks).contains(*own)).map(|(.., mark, key)| (mark, key))
}

/// The key to those marks that any book has.
pub fn keys_to_marks(marks: &[Marks]) -> impl Iterator<Item = String> {
    cautions(marks.iter().copied().collect()).map(|(_, key)| key.into())
}

fn citation(rivals: &Rivals) -> Vec<String> {
    vec![format!("{}; local apparent time; {} method; {PROGRAM}", rivals.place(), rivals.asked.method.id())]
}

/// Each system's site and book. What holds for several is said once, after their ids.
fn credits(rivals: &Rivals, marks: &[Marks]) -> Vec<String> {
    let all = || rivals.all().enumerate();
    let of_eclipses = |own: &Question| if own.offer.subject.is_eclipse() { own.system.book.semidiameters } else { "" };
    let sources = rivals.all().map(|own| (own, format!("{}.", own.system.source)));
    let sites = rivals.all().map(|own| (own, format!("{}.", own.site.describe())));
    let framings = rivals.all().flat_map(|own| own.site.remarks().into_iter().map(move |remark| (own, remark)));
    let caveats =
        rivals.all().flat_map(|own| own.caveats().chain([of_eclipses(own)]).map(move |text| (own, text.into())));
    let grounds = all().filter_map(|(at, own)| Some((own, resting_on(*marks.get(at)?)?)));
    let each = sources.chain(sites).chain(framings).chain(caveats).chain(grounds).filter(|own| !own.1.is_empty());
    let said = grouped(each.map(|(question, text)| (text, question.system.id.as_str())));
    let line = |(text, ids): (String, Vec<&str>)| {
        if ids.len() == all().count() { text } else { format!("{}: {text}", ids.join(", ")) }
    };
    said.into_iter().map(line).collect()
}

fn figure(
    index: usize,
    figure: Option<f64>,
    (comparison, rivals): (&Comparison, &Rivals),
    notation: Notation,
) -> String {
    let (quantity, moment) = (comparison.quantities[index], comparison.moment);
    // If one row needs a date, they all have one.
    let hours = comparison.books.iter().chain([&comparison.sky]).filter_map(|own| own[index]);
    let is_dated = rivals.is_search() && hours.into_iter().any(|own| !(0.0..24.0).contains(&own));
    match (figure, quantity.is_hour) {
        (None, true) if rivals.sky.offer.subject.is_eclipse() => "no eclipse".into(),
        (None, true) => "none".into(),
        (None, _) => String::new(),
        (Some(hours), true) => {
            let found = Moment::new(moment.day(), crate::sexagesimal::Hours::from_f64(hours));
            match found.round(SECONDS).day().0 - moment.day().0 {
                0 if !is_dated || notation == Notation::Decimal => found.time(),
                // A spreadsheet has decimals, and these words.
                -1 if notation == Notation::Decimal => format!("{} eve", found.time()),
                1 if notation == Notation::Decimal => format!("{} next", found.time()),
                _ => found.write(rivals.asked.shown_in),
            }
        }
        (Some(figure), _) => quantity.write(figure, notation),
    }
}

const OBSERVED: &str = "Observed";

/// A row for each book, one for the sky, and one for what was observed; with the `quantities` of these numbers.
pub fn moment_grid(rivals: &Rivals, comparison: &Comparison, quantities: &[usize], notation: Notation) -> Grid {
    let headings: String =
        quantities.iter().map(|&index| format!("|>{}|>error", comparison.quantities[index].key)).collect();
    let row = |name: String, figures: &[Option<f64>], has_errors: bool| {
        let pair = |&index: &usize| {
            let (quantity, own) = (comparison.quantities[index], figures[index]);
            let error = comparison.less(own, comparison.sky[index], index).filter(|_| has_errors);
            let is_blank = own.is_none() && name == OBSERVED;
            [
                if is_blank { String::new() } else { figure(index, own, (comparison, rivals), notation) },
                error.map(|error| quantity.write_error(error, notation)).unwrap_or_default(),
            ]
        };
        Row::Cells([name.clone()].into_iter().chain(quantities.iter().flat_map(pair)).collect())
    };
    let of_book = |(book, question): (usize, &Question)| {
        let mark: String = cautions(comparison.marks[book]).map(|(mark, _)| mark).collect();
        row(format!("{}{mark}", question.system.name), &comparison.books[book], true)
    };
    let mut rows: Vec<Row> = rivals.books.iter().enumerate().map(of_book).collect();
    rows.push(row(rivals.sky.system.name.as_str().into(), &comparison.sky, false));
    let is_observed = quantities.iter().any(|&index| comparison.observed.get(index).is_some_and(Option::is_some));
    rows.extend(is_observed.then(|| row(OBSERVED.into(), &comparison.observed, true)));
    Grid::new(&format!("system{headings}"), rows)
}

/// Which book comes nearest to the observed figure of one quantity.
pub fn nearest_to_observed(
    rivals: &Rivals,
    comparison: &Comparison,
    quantity: usize,
    notation: Notation,
) -> Option<String> {
    nearest(rivals, comparison, quantity, ("observed", *comparison.observed.get(quantity)?), notation)
}

fn nearest(
    rivals: &Rivals,
    comparison: &Comparison,
    quantity: usize,
    (whose, figure): (&str, Option<f64>),
    notation: Notation,
) -> Option<String> {
    let off = |book: usize| Some((comparison.less(comparison.books[book][quantity], figure, quantity)?, book));
    // A star whose place is the sky's own tells nothing of the book.
    let is_own = |&book: &usize| {
        rivals.sky.offer.subject != &subject::STAR || !comparison.marks[book].of_tables().contains(Provenance::Modern)
    };
    let (off, book) =
        (0..rivals.books.len()).filter(is_own).filter_map(off).min_by(|a, b| a.0.abs().total_cmp(&b.0.abs()))?;
    let (own, name) = (comparison.quantities[quantity], rivals.books[book].system.name.as_str());
    Some(format!("Nearest the {whose} {}: {name}, {}.", own.key, own.write_error(off, notation)))
}

fn by_key(quantities: &[Quantity], figure: impl Fn(usize) -> Json) -> Map<String, Json> {
    quantities.iter().enumerate().map(|(index, quantity)| (quantity.key.to_owned(), figure(index))).collect()
}

fn heading(rivals: &Rivals) -> Json {
    json!({"program": PROGRAM, "subject": rivals.sky.offer.subject.id, "method": rivals.asked.method.id(), "place": rivals.place(), "calendar": Calendar::Julian.id(), "clock": "apparent"})
}

/// So many quantities stand `abreast` in one table.
pub fn at_moment(rivals: &Rivals, comparison: &Comparison, abreast: usize, notation: Notation) -> Document {
    let (moment, quantities) = (comparison.moment, &comparison.quantities);
    let (name, calendar) = (subject_of(rivals), rivals.asked.shown_in);
    let title = format!("{name} beside the sky, {} {}, apparent time", moment.write(calendar), calendar.name());
    let numbers: Vec<usize> = (0..quantities.len()).collect();
    let mut grids: Vec<Grid> =
        numbers.chunks(abreast).map(|some| moment_grid(rivals, comparison, some, notation)).collect();
    if let Some(last) = grids.last_mut() {
        last.rows.extend(keys_to_marks(&comparison.marks).map(Row::Note));
    }
    let mut observed =
        numbers.iter().filter_map(|&quantity| nearest_to_observed(rivals, comparison, quantity, notation));
    let answer = observed.next().or_else(|| nearest(rivals, comparison, 0, ("sky's", comparison.sky[0]), notation));
    let notes = observed
        .chain(observers(comparison))
        .chain(lacking(rivals, comparison))
        .chain(basis(rivals))
        .chain(meridians(rivals, comparison, notation))
        .chain(earlier(rivals, comparison))
        .chain(trust(rivals, moment))
        .chain(mean_time(rivals));
    let report = Report {
        title,
        answer,
        citation: citation(rivals),
        credits: credits(rivals, &comparison.marks),
        grids,
        notes: notes.collect(),
        ..Report::default()
    };
    let system = |(book, question): (usize, &Question)| {
        let figures = comparison.books.get(book).unwrap_or(&comparison.sky);
        let errors = rivals.books.get(book).map(|_| by_key(quantities, |index| comparison.error(book, index).into()));
        json!({"system": question.system.id, "source": question.system.source, "result": by_key(quantities, |index| figures[index].into()), "error": errors,
            "site": json::site(&question.site), "caveats": Vec::from_iter(question.caveats()), "rests_on": comparison.marks.get(book).copied().unwrap_or_default().ids()})
    };
    let mut json = heading(rivals);
    (json["date"], json["time"], json["notes"]) =
        (moment.day().julian().iso().into(), moment.time().into(), report.notes.clone().into());
    (json["answer"], json["systems"]) = (report.answer.clone().into(), rivals.all().enumerate().map(system).collect());
    if !comparison.observed.is_empty() {
        json["observed"] = by_key(quantities, |index| comparison.observed[index].into()).into();
        json["observed_by"] = comparison.observers.clone().into();
    }
    // A spreadsheet has the bare name, and the marks in a column of their own.
    let mut data = moment_grid(rivals, comparison, &numbers, Notation::Decimal);
    data.columns.extend(Column::all("rests_on"));
    for (book, row) in data.rows.iter_mut().enumerate() {
        if let Row::Cells(cells) = row {
            rivals.books.get(book).iter().for_each(|own| cells[0] = own.system.name.as_str().into());
            cells.push(comparison.marks.get(book).copied().unwrap_or_default().ids().join(" "));
        }
    }
    Document { data: Some(data), ..Document::new(report, json) }
}

/// The rms, the mean and the extremes.
pub fn statistics_cells(all: Statistics, quantity: Quantity, notation: Notation) -> [String; 4] {
    let rms = quantity.write_error(all.rms, notation).trim_start_matches('+').to_owned();
    let [mean, least, greatest] =
        [all.mean, all.least, all.greatest].map(|error| quantity.write_error(error, notation));
    [rms, mean, least, greatest]
}

/// The figures of every book, and a plot of those that are `plotted`.
pub fn over_span(
    errors: &Errors,
    plotted: &[usize],
    quantity: usize,
    argument: Argument,
    notation: Notation,
) -> Document {
    let (rivals, quantities, mut rows, mut summary) =
        (&errors.rivals, errors.rivals.quantities(), Vec::new(), Vec::new());
    let books = || rivals.books.iter().map(|book| book.system.clone()).enumerate();
    let marks: Vec<Marks> = books().map(|(book, _)| errors.marks(book)).collect();
    for (index, &quantity) in quantities.iter().enumerate() {
        for (book, system) in books() {
            let Some(all) = errors.statistics(book, index) else { continue };
            let names = [quantity.key.to_owned(), system.id.to_owned(), all.count.to_string()];
            rows.push(Row::Cells(names.into_iter().chain(statistics_cells(all, quantity, notation)).collect()));
            let Statistics { count, mean, rms, least, greatest } = all;
            summary.push(json!({"quantity": quantity.key, "system": system.id, "source": system.source, "count": count, "rms": rms, "mean": mean, "least": least, "greatest": greatest,
                "site": json::site(&rivals.books[book].site), "rests_on": marks[book].ids()}));
        }
    }
    let title = format!("{}: each system less the sky, {}", rivals.sky.offer.subject.name, errors.span.describe());
    let mut report =
        Report::new(title, citation(rivals), Grid::new("quantity|system|>dates|>rms|>mean|>least|>greatest", rows));
    report.notes = errors.span.warnings(&rivals.sky.system).into_iter().map(String::from).collect();
    report.notes.extend(lacking_in(errors));
    report.credits = credits(rivals, &marks);
    let unit = quantities[quantity].unit.id();
    let (mut data, mut samples) = (Vec::new(), Vec::new());
    for sample in &errors.samples {
        let (date, own) =
            (sample.comparison.moment.write(Calendar::Julian), |book| sample.comparison.error(book, quantity));
        let figures = books().map(|(book, _)| own(book).map(|error| format!("{error:.6}")).unwrap_or_default());
        data.push(Row::Cells(
            [sample.comparison.moment.write(errors.span.calendar), format!("{:.4}", sample.argument(argument))]
                .into_iter()
                .chain(figures)
                .collect(),
        ));
        let by_system: Map<_, _> = books().map(|(book, system)| (system.id.to_owned(), own(book).into())).collect();
        samples.push(json!({"date": date, "calendar": Calendar::Julian.id(), "argument": sample.argument(argument), "error": by_system}));
    }
    let mut json = heading(rivals);
    (json["statistics"], json["plotted"], json["against"]) =
        (summary.into(), quantities[quantity].key.into(), argument.id().into());
    (json["notes"], json["samples"]) = (report.notes.clone().into(), samples.into());
    let headings: String = books().map(|(_, system)| format!("|{} ({unit})", system.id)).collect();
    let plot = errors.plot(plotted, quantity, argument);
    let size = (80, 7 * plot.series.len().max(2) as u16 + 1);
    Document {
        data: Some(Grid::new(&format!("date|{}{headings}", argument.id()), data)),
        figure: Some(plot.figure(size, 2.0, |error| quantities[quantity].write_error(error, notation))),
        picture: Some(size),
        marks_in_comments: marks.into_iter().collect(),
        ..Document::new(report, json)
    }
}
