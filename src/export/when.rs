//! The dates that fit a chart.

use serde_json::{Map, Value as Json, json};

use super::{Document, Grid, Report, Row, reading};
use crate::{
    PROGRAM,
    research::when::{Candidate, Dating, Figure},
    sexagesimal::{Angle, Notation, SIGNS, Unit, Value},
    source::Reading,
    text::{counted, list},
    time::{Calendar, Moment},
};

/// So many dates are set out for a reader. CSV and JSON have them all.
const SHOWN: usize = 30;

fn arc(degrees: f64, unit: Unit, notation: Notation) -> String {
    Value::new(Angle::from_f64(degrees), unit, 1).write(notation)
}

fn about(count: f64) -> String {
    match count {
        ..0.001 => "fewer than 0.001".into(),
        ..0.1 => format!("about {count:.3}"),
        ..10.0 => format!("about {count:.1}"),
        _ => format!("about {count:.0}"),
    }
}

fn manner(own: &Candidate) -> String {
    let manner = if own.is_exact { "as given" } else { "roughly" };
    own.slip.map_or(manner.into(), |body| format!("but for {}", body.name))
}

/// `a year later`, `10 days earlier`: as a writer may have slipped, where that fits.
pub fn away(found: Moment, stated: Moment) -> String {
    let days = ((found - stated).to_f64() / 24.0).round() as i64;
    let time = match days.abs() {
        0 => return "on the same day".into(),
        28..=31 => "a month".into(),
        364..=367 => "a year".into(),
        days @ ..800 => counted(days, "day"),
        days => format!("{:.0} years", days as f64 / 365.25),
    };
    format!("{time} {}", if days < 0 { "earlier" } else { "later" })
}

pub fn candidate_json(own: &Candidate, figures: &[Figure]) -> Json {
    let residuals = figures
        .iter()
        .zip(&own.longitudes)
        .map(|(figure, &ours)| (figure.body().id.to_owned(), figure.residual(ours).into()));
    let [from, to] = [own.likely.start(), own.likely.end()].map(|own| own.day().julian().iso());
    json!({
        "date": own.moment.day().julian().iso(), "calendar": Calendar::Julian.id(), "gregorian": own.moment.day().date(Calendar::Gregorian).iso(),
        "time": own.moment.hour().to_f64(), "from": from, "to": to, "system": own.system.id, "median": own.median, "share": own.share,
        "exact": own.is_exact, "slip": own.slip.map(|own| own.id), "residuals": residuals.collect::<Map<_, _>>(),
    })
}

/// Its day; and its hour, or the days about it that do as well.
pub fn dated(dating: &Dating, own: &Candidate) -> [String; 2] {
    let [first, last] = [own.likely.start(), own.likely.end()].map(|end| end.day().0 - own.moment.day().0);
    let finer = match (first, last) {
        _ if dating.tells_the_hour() && own.slip.is_none_or(|body| body != &crate::system::subject::MOON) => {
            own.moment.hour_and_minute()
        }
        (0, 0) => String::new(),
        (0, _) => format!("+{last} d"),
        (_, 0) => format!("{first} d"),
        _ => format!("{first} to +{last} d"),
    };
    [own.moment.day().date(dating.span.calendar).to_string(), finer]
}

fn figures_grid(dating: &Dating, notation: Notation) -> Grid {
    let (best, zodiac) =
        (dating.candidates.first(), if notation == Notation::Sexagesimal { Notation::Zodiac } else { notation });
    let row = |(at, own): (usize, &Figure)| {
        let given = match own.is_a_sign() {
            true => SIGNS[(own.middle / 30.0) as usize % 12].into(),
            false if own.position.precision >= 1.0 => own.position.write(own.position.value, zodiac).replace(";0", ""),
            false => own.position.write(own.position.value, zodiac),
        };
        let ours = best.map(|best| {
            [
                arc(best.longitudes[at], Unit::Longitude, zodiac),
                arc(own.residual(best.longitudes[at]), Unit::Equation, notation),
            ]
        });
        Row::Cells(
            [own.body().name.into(), given, format!("{}°", own.allowed)]
                .into_iter()
                .chain(ours.unwrap_or_default())
                .collect(),
        )
    };
    Grid::new("body|as read|>allowed|at the best date|>off by", dating.figures.iter().enumerate().map(row))
}

fn answer(dating: &Dating) -> String {
    let (whole, slips) = dating.by_chance;
    let count = dating.candidates.iter().filter(|own| own.slip.is_none()).count();
    let mut told = vec![match count {
        0 => format!("No date fits every figure; {} would by chance.", about(whole)),
        1 => format!("One date fits; {} would by chance.", about(whole)),
        _ => format!("{count} dates fit; {} would by chance.", about(whole)),
    }];
    let others = dating.candidates.len() - count;
    told.extend(
        slips
            .filter(|_| others > 0 || count == 0)
            .map(|own| format!("But for one figure, {others} more; {} by chance.", about(own))),
    );
    if let Some(best) = dating.candidates.first() {
        let date = best.moment.day().date(dating.span.calendar).with_calendar();
        told.push(format!("The best is {date}, by {}.", best.system.id));
        told.extend(dating.stated.map(|own| {
            format!(
                "The chart's own date is {}; the best falls {}.",
                own.day().date(dating.span.calendar),
                away(best.moment, own)
            )
        }));
    }
    told.join(" ")
}

pub fn document(dating: &Dating, how: &Reading, notation: Notation) -> Document {
    let row = |own: &Candidate| {
        let rest = [
            own.system.id.clone(),
            manner(own),
            arc(own.median, Unit::Angle, notation),
            format!("{:.0}%", 100.0 * own.share),
        ];
        Row::Cells(dated(dating, own).into_iter().chain([own.moment.day().weekday()[..3].into()]).chain(rest).collect())
    };
    let headings = format!(
        "date|{}|day|system|fits|>median|>share",
        if dating.tells_the_hour() { "hour" } else { "give or take" }
    );
    let dates = Grid::new(&headings, dating.candidates.iter().take(SHOWN).map(row));
    let names = list(dating.systems.iter().map(|own| &own.id), "and");
    let mut notes = vec![
        "A date fits if each body is within its allowance of the figure, for the period's tables part by so much. \
        Its share is its part of the likelihood of all these dates, if one of them is right."
            .to_owned(),
    ];
    notes.extend(dating.tells_the_hour().then(|| {
        format!("The hour is the Moon's, in apparent time at {}. A degree of the Moon is two hours.", dating.place)
    }));
    notes.extend(
        (dating.candidates.len() > SHOWN).then(|| format!("CSV and JSON have all {} dates.", dating.candidates.len())),
    );
    notes.extend(
        (!how.aside.is_empty())
            .then(|| format!("{} of the file gave no figure.", counted(how.aside.len() as i64, "row"))),
    );
    notes.extend(reading::unreadable_in_full(how));
    let mut caveats: Vec<&str> = dating.systems.iter().flat_map(|own| dating.span.warnings(own)).collect();
    let best = dating.candidates.first().map(|own| &own.system);
    caveats.extend(
        best.into_iter()
            .flat_map(|own| own.file.as_ref().map(|own| own.caveat.as_str()).into_iter().chain([own.book.caveat]))
            .filter(|own| !own.is_empty()),
    );
    let mut citation = vec![
        format!(
            "{} of {}; {} method; {PROGRAM}",
            counted(dating.figures.len() as i64, "figure"),
            reading::files(how),
            dating.method.id()
        ),
        format!("Sought by {names}."),
    ];
    citation.extend(
        best.map(|own| format!("{}: {}.", own.id, own.source)).into_iter().chain(caveats.iter().map(|&own| own.into())),
    );
    let grids = [dates, figures_grid(dating, notation)].into_iter().filter(|own| !own.rows.is_empty()).collect();
    let report = Report {
        title: format!("When? {}", dating.span.describe()),
        answer: Some(answer(dating)),
        citation,
        grids,
        notes,
        ..Report::default()
    };

    let candidates: Vec<Json> = dating.candidates.iter().map(|own| candidate_json(own, &dating.figures)).collect();
    const DATA: &str = "date|calendar|time|from|to|system|median|share|exact|slip";
    let data = Grid::new(DATA, candidates.iter().map(|own| super::json::row(DATA, own)));
    let figure = |own: &Figure| json!({"body": own.body().id, "value": own.position.value, "precision": own.position.precision, "allowed": own.allowed, "row": own.position.line});
    let json = json!({
        "program": PROGRAM, "summary": report.answer, "from": dating.span.from.day().julian().iso(), "to": dating.span.to.day().julian().iso(),
        "systems": dating.systems.iter().map(|own| own.id.as_str()).collect::<Json>(), "method": dating.method.id(), "place": dating.place,
        "figures": dating.figures.iter().map(figure).collect::<Json>(), "unreadable": how.unreadable.iter().map(|own| own.line).collect::<Json>(),
        "stated": dating.stated.map(|own| own.day().julian().iso()), "by_chance": dating.by_chance.0, "by_chance_with_a_slip": dating.by_chance.1,
        "caveats": caveats, "candidates": candidates,
    });
    Document { data: Some(data), ..Document::new(report, json) }
}
