//! What `identify` finds in a user's file.

use serde_json::{Map, Value as Json, json};

use super::{
    Document, Grid, Report, Row,
    bodies::{self, hours, name_of},
    figures::Figures,
    reading, residuals, resting_on, summary,
};
use crate::{
    PROGRAM,
    research::identify::{
        Answer, Chart, Computed, Count, Findings, Fit, Fortune, Habit, Identification, Kin, Misfit, ONE_UNKNOWN_HOUR,
        Parting, Pen, Slip, UNKNOWN_HOURS,
    },
    research::{fitting::median_and_scatter, source::Systems, study, when::Figure},
    sexagesimal::{Angle, Notation, Ratio, Unit, Value},
    source::{
        Quantity,
        almanac::{Almanac, Position},
    },
    sphere::horizon::Allowance,
    system::{Subject, subject},
    text::{capitalised, counted, list},
    time::{Calendar, Clock},
    worksheet::Method,
};

/// So many slips are named in words; JSON has them all.
const NAMED: usize = 20;
/// In degrees. If a body's figures are all so far from the system's, a slip's own distance would mislead.
const APART: f64 = 0.05;

pub(super) fn arc(degrees: f64, unit: Unit) -> String {
    Value::usual(Angle::from_f64(degrees), unit).write(Notation::Sexagesimal)
}

fn fit_json(fit: &Fit, positions: &[Position]) -> Json {
    let slips = fit.slips.iter().map(|&(at, residual)| {
        let position = &positions[at];
        json!({"row": position.line, "date": position.moment.write(Calendar::Julian), "calendar": Calendar::Julian.id(), "body": position.body.id, "residual": residual})
    });
    json!({
        "system": fit.system.id, "source": fit.system.source, "fits": fit.fits(), "figures": fit.figures,
        "rms": fit.rms_of_all, "median": fit.median, "rms_without_slips": fit.fits().then_some(fit.rms), "log_likelihood": fit.score, "clock": fit.clock.id(),
        "offset": fit.offset.hours, "offset_uncertainty": fit.offset.uncertainty, "slips": slips.collect::<Json>(),
        "rests_on": fit.marks.ids(), "misfit": fit.misfit.as_ref().map(Misfit::id),
        "meridian_offset": fit.offset.meridian(), "count_of_hours": fit.offset.count.map(|count| count.id),
        "count_offset": fit.offset.count.map(|count| count.hours), "log_odds_against_other_tables": fit.against_others,
        "leeway": leeway(fit).map(|(body, arc)| (body.id.to_owned(), arc.into())).collect::<Map<_, Json>>(),
    })
}

fn in_brief(fit: &Fit) -> &'static str {
    match fit.misfit {
        None => "fits",
        Some(Misfit::Trend) => "no: trend",
        Some(Misfit::Offset) => "no: offset",
        Some(Misfit::Slips | Misfit::Bodies(_)) => "no",
    }
}

fn clock_and_meridian(fit: &Fit, clock: Clock, west: f64) -> String {
    let whence = if fit.is_placed { "the place given" } else { fit.system.catalogue.home };
    let way = format!("a meridian {} {}", hours(west.abs(), Unit::Hours), if west < 0.0 { "east" } else { "west" });
    let way = if west.abs() < 0.5 / 60.0 { "the meridian" } else { &way };
    format!("By {}, the times are {} time on {way} of {whence}", fit.system.id, clock.id())
}

/// The offset in words: the meridian, and any other count of hours.
fn times(fit: &Fit) -> Vec<String> {
    if let Some(count) = fit.offset.unknown() {
        let hour = (count == ONE_UNKNOWN_HOUR).then(|| {
            let [offset, doubt] = [(fit.offset.hours, Unit::HoursAdded), (fit.offset.uncertainty, Unit::Hours)]
                .map(|(own, unit)| hours(own, unit));
            format!("It would be {offset} from noon, give or take {doubt}, and cannot be told from the meridian.")
        });
        return [format!("By {}, the figures are {}.", fit.system.id, count.meaning)].into_iter().chain(hour).collect();
    }
    let (west, doubt) = (fit.offset.meridian().unwrap_or(fit.offset.hours), hours(fit.offset.uncertainty, Unit::Hours));
    let meridian = format!("{}, give or take {doubt}.", clock_and_meridian(fit, fit.clock, west));
    let count = fit.offset.count.filter(|count| count.hours != 0.0);
    let count = count.map(|Count { meaning, .. }| format!("The times are also {meaning}. The offset includes this."));
    [meridian].into_iter().chain(count).collect()
}

/// Which bodies tell a system from one of its close kin.
fn kinship(best: &Fit, kin: &Kin) -> String {
    let with_gap = |parting: &Parting| format!("{} ({:.1}′)", name_of(parting.body), 60.0 * parting.apart);
    let separating: Vec<String> = kin.separating().map(with_gap).collect();
    let alike: Vec<String> = kin.partings.iter().filter(|own| !own.separates).map(|own| name_of(own.body)).collect();
    let [separating, alike] = [separating, alike].map(|names| list(names.iter().map(String::as_str), "and"));
    let parted = if separating.is_empty() { "nothing clearly".into() } else { separating };
    format!(
        "{} and {} are close kin. In these years they agree on {alike}, and part on {parted}.",
        best.system.id, kin.system.id
    )
}

fn kin_json(kin: &Kin) -> Json {
    let apart: Map<String, Json> = kin.partings.iter().map(|own| (own.body.id.to_owned(), own.apart.into())).collect();
    json!({"system": kin.system.id, "separated_by": kin.separating().map(|own| own.body.id).collect::<Vec<_>>(), "apart": apart})
}

/// What our reconstruction of a system is allowed, body by body.
fn leeway(fit: &Fit) -> impl Iterator<Item = (&'static Subject, f64)> {
    let bodies = subject::BODIES.into_iter().filter(|body| fit.system.offer(body).is_some());
    bodies.map(|body| (body, fit.system.leeway().of(body)))
}

fn leeway_in_words(fit: &Fit) -> Option<String> {
    let each: Vec<String> = leeway(fit)
        .filter(|&(_, arc)| arc > 0.0)
        .map(|(body, arc)| format!("{} {:.1}′", body.name, 60.0 * arc))
        .collect();
    (!each.is_empty()).then(|| format!("Allowed for our reconstruction of {}: {}.", fit.system.id, each.join(", ")))
}

fn habit_in_words(habit: &Habit) -> String {
    let words = |(_, value, _)| match value {
        "minutes" => "carries arcs to minutes",
        "cut" => "cuts off and does not round",
        "nearest" => "takes the nearest row",
        "moon-alone" => "equates the days for the Moon alone",
        _ => "leaves out the equation of days, or gives mean times",
    };
    let options: Vec<String> = habit.options().map(|(field, value, _)| format!("--{} {value}", field.id())).collect();
    format!(
        "On {}, the figures show a habit: he {} ({}).",
        habit.system.id,
        list(habit.options().map(words), "and"),
        options.join(" ")
    )
}

fn habit_json(habit: &Habit) -> Json {
    let parts =
        habit.options().map(|(field, value, odds)| json!({"option": field.id(), "value": value, "log_odds": odds}));
    json!({"system": habit.system.id, "parts": parts.collect::<Json>()})
}

/// Its id, and in words.
fn rule_of(fortune: Fortune) -> (Option<&'static str>, &'static str) {
    match (fortune.is_reversed, fortune.is_night) {
        (Some(false), true) => (Some("ptolemy"), "Ptolemy's, not reversed by night"),
        (Some(false), false) => (Some("by-day"), "by the rule for the day, on which all agree"),
        (Some(true), true) => (Some("reversed-by-night"), "reversed by night"),
        (Some(true), false) => (Some("reversed-by-day"), "reversed, though it is day"),
        (None, _) => (None, "by no one rule"),
    }
}

/// That the chart fits another date than its own.
fn other_date(found: &Identification) -> Option<String> {
    let (own, stated) = (found.other_date.as_ref()?, found.almanac.positions.first()?);
    let (date, away) =
        (own.moment.day().date(stated.calendar).with_calendar(), super::when::away(own.moment, stated.moment));
    let but = own.slip.map(|body| format!(", but for {}", body.name)).unwrap_or_default();
    let style = if ["10 days", "11 days"].iter().any(|own| away.starts_with(own)) {
        " The date may be in the other calendar."
    } else {
        ""
    };
    Some(format!("The chart fits {date}, {away}, by {}{but}.{style}", own.system.id))
}

fn of_altitudes(Allowance { parallax, refraction }: Allowance) -> String {
    let with = match (parallax, refraction) {
        (true, true) => "with each system's parallax and the modern refraction",
        (true, false) => "with each system's parallax, and no refraction",
        (false, true) => "with refraction, and no parallax",
        (false, false) => "from the Earth's centre, with no refraction; if they are as they were seen, give allow both",
    };
    format!(
        "Altitudes are taken {with}. One with no hour is on the meridian. Each system has its own pole for the place, unless you give one."
    )
}

fn chart_in_words(chart: &Chart) -> String {
    let to_minutes = |degrees: f64| Value::new(Ratio::from_f64(degrees), Unit::Angle, 1).figure(Notation::Sexagesimal);
    let mut told = Vec::new();
    told.push(match chart.hour {
        Some((hour, doubt)) => {
            format!("the hour is {} apparent, give or take {:.0} min", hour.hour_and_minute(), (60.0 * doubt).ceil())
        }
        None => "the hour needs the midheaven, or the ascendant and a place".into(),
    });
    told.push(match (chart.pole, chart.pole_assumed) {
        (Some((pole, doubt)), _) => {
            format!("the pole is {}, give or take {}", to_minutes(pole), to_minutes(doubt.max(1.0 / 60.0)))
        }
        (None, Some(pole)) => format!("the place's pole, {}, is assumed", to_minutes(pole)),
        (None, None) => "they do not tell the pole".into(),
    });
    let off =
        list(chart.divisions.iter().map(|&(division, rms)| format!("{} by {}", division.id(), to_minutes(rms))), "and");
    told.extend(chart.division.filter(|_| off.is_empty()).map(|own| format!("the division is {}", own.id())));
    told.extend((!off.is_empty()).then(|| {
        format!(
            "the division {} (off: {off})",
            chart.division.map_or("cannot be told".into(), |own| format!("is {}", own.id()))
        )
    }));
    told.extend(
        chart.fortune.map(|own| format!("the Part of Fortune is {} (off by {})", rule_of(own).1, to_minutes(own.off))),
    );
    format!("By the angles of {} Julian, {}.", chart.day().julian(), told.join("; "))
}

fn chart_json(chart: &Chart) -> Json {
    let divisions = chart.divisions.iter().map(|(division, rms)| json!({"division": division.id(), "rms": rms}));
    json!({
        "date": chart.day().julian().iso(), "calendar": Calendar::Julian.id(),
        "hour": chart.hour.map(|(own, _)| own.hour().to_f64()), "hour_doubt": chart.hour.map(|(_, doubt)| doubt),
        "pole": chart.pole.map(|own| own.0), "pole_doubt": chart.pole.map(|own| own.1), "pole_assumed": chart.pole_assumed,
        "division": chart.division.map(|own| own.id()), "divisions": divisions.collect::<Json>(),
        "fortune": chart.fortune.map(|own| json!({"rule": rule_of(own).0, "night": own.is_night, "off": own.off})),
    })
}

fn ranking(found: &Identification) -> Grid {
    let row = |fit: &Fit| {
        let fits = |text: String| if fit.fits() { text } else { String::new() };
        Row::Cells(vec![
            fit.system.id.as_str().into(),
            in_brief(fit).into(),
            fit.figures.to_string(),
            arc(fit.rms_of_all, Unit::Angle),
            fits(arc(fit.rms, Unit::Angle)),
            fits(fit.slips.len().to_string()),
            fits(match fit.offset.count {
                Some(UNKNOWN_HOURS) => "unknown".into(),
                _ => hours(fit.offset.hours, Unit::HoursAdded),
            }),
        ])
    };
    Grid::new("system|fit|>figures|>rms|>less slips|>slips|>offset", found.findings.ranking.iter().map(row))
}

/// Of the system that fits the whole.
fn notes_on(best: &Fit, found: &Identification) -> Vec<String> {
    let (id, year) = (best.system.id.as_str(), best.system.year);
    let mut notes = times(best);
    if found.is_of_one_date && best.offset.unknown().is_none() {
        notes.push("One date cannot tell the clock from the meridian: mean time on another would do as well.".into());
    }
    notes.extend(resting_on(best.marks).into_iter().chain(leeway_in_words(best)));
    notes.extend(found.findings.kin.iter().map(|kin| kinship(best, kin)));
    notes.extend((found.is_later_than_dates && !best.system.is_sky).then(|| {
        format!("{id} is of {year}, later than all these dates. If the source is as old as they, give --written YEAR.")
    }));
    notes
}

/// Of the systems that are named for single bodies.
fn notes_on_parts(found: &Identification) -> Vec<String> {
    let is_named = |fit: &&Fit| {
        found.findings.answers.iter().any(|own| own.verdict.as_ref().is_some_and(|own| own.id == fit.system.id))
    };
    let named = || found.findings.ranking.iter().filter(is_named);
    let sources = named().map(|fit| format!("{}: {}.", fit.system.id, fit.system.source));
    let times = named().filter(|_| found.findings.has_times).filter_map(|fit| {
        let is_timed =
            |own: &&Answer| own.nearest.id == fit.system.id && own.series.is_ranked() && own.series.is_swift();
        let own = found.findings.answers.iter().find(is_timed).filter(|own| own.offset.abs() < summary::MERIDIANS)?;
        Some(format!("{}, as that book has the place.", clock_and_meridian(fit, own.way.clock, own.offset)))
    });
    sources
        .chain(times)
        .chain(named().filter_map(leeway_in_words))
        .chain(resting_on(named().map(|fit| fit.marks).collect()))
        .collect()
}

/// With a space before it, unless there is nothing to say.
pub(super) fn cause_of(own: &Position, (slip, meant): (Slip, f64)) -> String {
    let [given, meant] = [own.value, meant].map(|figure| own.write(figure, Notation::Zodiac));
    match slip {
        Slip::Sign => format!(" The sign is wrong: {given} for {meant}."),
        Slip::Side => format!(" North and south are exchanged: {given} for {meant}."),
        Slip::Pen(Pen::Digit) => format!(" One digit is wrong: {given} for {meant}."),
        Slip::Pen(Pen::Swapped) => format!(" Two digits are swapped: {given} for {meant}."),
        Slip::Unexplained => String::new(),
    }
}

pub(super) fn slips_in_words(almanac: &Almanac, computed: &[Option<Computed>]) -> Vec<String> {
    let figures = almanac.positions.iter().zip(computed);
    let slips = figures.clone().filter_map(|(own, ours)| Some((own, ours.as_ref()?.residual, ours.as_ref()?.slip?)));
    let in_words = |(own, residual, (slip, meant)): (&Position, f64, (Slip, f64))| {
        let (date, off) = (own.moment.write_briefly(Calendar::Julian), arc(residual, Unit::Equation));
        let row = capitalised(&almanac.reading.row(own.page.into(), own.line));
        let of = if own.quantity == Quantity::Longitude { String::new() } else { format!("'s {}", own.quantity.id()) };
        let cause = cause_of(own, (slip, meant));
        let fellows = figures.clone().filter(|other| (other.0.body, other.0.quantity) == (own.body, own.quantity));
        let usual = median_and_scatter(fellows.filter_map(|other| Some(other.1.as_ref()?.residual))).0;
        let rest = (usual.abs() > APART && (residual - usual).abs() > APART)
            .then(|| format!(", and its fellows mostly by {}", arc(usual, Unit::Equation)));
        let rest = rest.unwrap_or_default();
        format!("{row} looks like a slip: {}{of} on {date} Julian is off by {off}{rest}.{cause}", own.body.name)
    };
    let count = slips.clone().count();
    slips
        .take(NAMED)
        .map(in_words)
        .chain((count > NAMED).then(|| format!("The list below and JSON mark all {count} slips.")))
        .collect()
}

/// All but its `residuals`.
pub(super) fn json(found: &Identification, method: Method) -> Json {
    let (Findings { verdict, ranking, kin, answers, .. }, how) = (&found.findings, &found.almanac.reading);
    let mut rows: Vec<usize> = how.unreadable.iter().map(|own| own.line).collect();
    rows.dedup();
    let figures: usize = answers.iter().filter(|own| own.series.is_ranked()).map(|own| own.series.figures.len()).sum();
    let mut json = json!({
        "verdict": verdict.system.as_ref().map(|system| system.id.as_str()), "reason": verdict.reason, "finding": verdict.finding.id(),
        "summary": summary::paragraph(found), "within": found.findings.within(), "program": PROGRAM, "method": method.id(),
        "figures": figures, "unreadable": rows, "ranking": ranking.iter().map(|fit| fit_json(fit, &found.almanac.positions)).collect::<Json>(),
        "habit": found.habit.as_ref().map(habit_json), "charts": found.charts.iter().map(chart_json).collect::<Json>(),
        "caveats": found.caveats, "remedy": verdict.remedy, "kin": kin.iter().map(kin_json).collect::<Json>(),
        "left_out": found.too_late.iter().map(|system| system.id.as_str()).collect::<Vec<_>>(), "reading": reading::json(how),
    });
    bodies::add_to(&mut json, found);
    if let (Some(own), Some(words), Ok(figures)) =
        (&found.other_date, other_date(found), Figure::all(&found.almanac.positions))
    {
        json["other_date"] = super::when::candidate_json(own, &figures);
        json["reason"] = format!("{} {words}", verdict.reason).into();
    }
    json
}

pub(super) fn figures(found: Identification, notation: Notation) -> Figures {
    Figures::new(found.almanac, Some(found.findings.computed), notation)
}

/// A source of one date has no plot, and its figure is its horoscope.
pub fn with_horoscope(
    found: Identification,
    Systems { request, context, .. }: &Systems,
    notation: Notation,
) -> Document {
    let name = found.almanac.reading.pages.first().and_then(|own| own.path.file_stem()).unwrap_or_default();
    let horoscope = study::horoscope(&found, &name.to_string_lossy(), request, context);
    let document = document(found, request.method, notation);
    Document { figure: document.figure.or(horoscope), ..document }
}

pub fn document(found: Identification, method: Method, notation: Notation) -> Document {
    let marks_in_comments = found.findings.ranking.iter().map(|fit| fit.marks).collect();
    let (how, verdict, ranking) = (&found.almanac.reading, &found.findings.verdict, ranking(&found));
    let (count, files) = (counted(found.almanac.positions.len() as i64, "figure"), reading::files(how));
    let mut report = Report {
        title: [verdict.reason.clone()].into_iter().chain(other_date(&found)).collect::<Vec<_>>().join(" "),
        answer: summary::paragraph(&found),
        citation: [vec![format!("{count} of {files}; {} method; {PROGRAM}", method.id())], found.caveats.clone()]
            .concat(),
        reading: reading::paragraphs(how),
        grids: bodies::grid(&found).into_iter().chain([ranking.clone()]).filter(|grid| !grid.rows.is_empty()).collect(),
        ..Report::default()
    };
    report.notes.extend(bodies::notes(&found).into_iter().chain(verdict.remedy.clone()));
    match found.findings.best() {
        Some(best) => report
            .notes
            .extend([format!("{}: {}.", best.system.id, best.system.source)].into_iter().chain(notes_on(best, &found))),
        None => report.notes.extend(notes_on_parts(&found)),
    }
    report.notes.extend(slips_in_words(&found.almanac, &found.findings.computed));
    report.notes.extend(found.allowance.map(of_altitudes));
    report.notes.extend(found.habit.iter().map(habit_in_words));
    report.notes.extend(found.charts.iter().map(chart_in_words));
    report.notes.extend(
        found
            .is_timed_by_angles
            .then(|| "The file gives no hour, so the bodies were worked for that of the angles.".into()),
    );
    let too_late = list(found.too_late.iter().map(|system| system.id.as_str()), "and");
    report.notes.extend((!too_late.is_empty()).then(|| format!("Left out, as later than the source: {too_late}.")));
    report.notes.extend(reading::unreadable_in_full(how));
    let (json, (figure, picture)) = (json(&found, method), residuals::figure(&found).unzip());
    let figures = figures(found, notation);
    let data = Some(ranking).filter(|own| !own.rows.is_empty());
    Document { marks_in_comments, data, figure, picture, ..figures.under(report, json) }
}
