//! What `identify` finds in a user's file.

use std::sync::Arc;

use serde_json::{Map, Value as Json, json};

use super::{
    Document, Grid, Report, Row,
    departures::{self, hours, name_of},
    figures::Figures,
    reading, resting_on,
};
use crate::{
    PROGRAM,
    research::identify::{
        Chart, Count, Fit, Habit, Identification, Kin, Misfit, ONE_UNKNOWN_HOUR, Parting, UNKNOWN_HOURS,
    },
    sexagesimal::{Angle, Notation, Ratio, Unit, Value},
    system::{Subject, subject},
    text::{capitalised, counted, list},
    time::Calendar,
    worksheet::Method,
};

/// So many slips are named in words; JSON has them all.
const NAMED: usize = 20;

fn arc(degrees: f64, unit: Unit) -> String {
    Value::usual(Angle::from_f64(degrees), unit).write(Notation::Sexagesimal)
}

fn fit_json(fit: &Fit) -> Json {
    let slips = fit.slips.iter().filter(|_| fit.fits()).map(|(position, residual)| {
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
    let west = fit.offset.meridian().unwrap_or(fit.offset.hours);
    let meridian = format!(
        "By {}, the times are {} time on a meridian {} {} of {}, give or take {}.",
        fit.system.id,
        fit.clock.id(),
        hours(west.abs(), Unit::Hours),
        if west < 0.0 { "east" } else { "west" },
        if fit.is_placed { "the place given" } else { fit.system.catalogue.home },
        hours(fit.offset.uncertainty, Unit::Hours)
    );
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
    bodies.map(|body| (body, fit.system.leeway.of(body)))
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
    told.extend((!off.is_empty()).then(|| {
        format!(
            "the division {} (off: {off})",
            chart.division.map_or("cannot be told".into(), |own| format!("is {}", own.id()))
        )
    }));
    format!("By the angles of {} Julian, {}.", chart.day().julian(), told.join("; "))
}

fn chart_json(chart: &Chart) -> Json {
    let divisions = chart.divisions.iter().map(|(division, rms)| json!({"division": division.id(), "rms": rms}));
    json!({
        "date": chart.day().julian().iso(), "calendar": Calendar::Julian.id(),
        "hour": chart.hour.map(|(own, _)| own.hour().to_f64()), "hour_doubt": chart.hour.map(|(_, doubt)| doubt),
        "pole": chart.pole.map(|own| own.0), "pole_doubt": chart.pole.map(|own| own.1), "pole_assumed": chart.pole_assumed,
        "division": chart.division.map(|own| own.id()), "divisions": divisions.collect::<Json>(),
    })
}

pub fn document(found: Identification, method: Method, notation: Notation) -> Document {
    let marks_in_comments = found.ranking.iter().map(|fit| fit.marks).collect();
    let how = &found.almanac.reading;
    let row = |fit: &Fit| {
        let fits = |text: String| if fit.fits() { text } else { String::new() };
        Row::Cells(vec![
            fit.system.id.into(),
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
    let (figures, files) = (counted(found.almanac.positions.len() as i64, "figure"), reading::files(how));
    let citation = vec![format!("{figures} of {files}; {} method; {PROGRAM}", method.id())];
    let grid = Grid::new("system|fit|>figures|>rms|>less slips|>slips|>offset", found.ranking.iter().map(row));
    let mut report = Report::new(&found.reason, citation, grid);
    report.grids.retain(|grid| !grid.rows.is_empty());
    report.grids.extend(departures::grid(&found));
    report.reading = reading::paragraphs(how);
    report.notes.extend(departures::notes(&found));
    report.citation.extend(found.caveats.clone());
    report.notes.extend(found.remedy.clone());
    if let Some(best) = found.best() {
        report.notes.push(format!("{}: {}.", best.system.id, best.system.source));
        report.notes.extend(times(best));
        if found.is_of_one_date && best.offset.unknown().is_none() {
            report.notes.push(
                "One date cannot tell the clock from the meridian: mean time on another would do as well.".into(),
            );
        }
        report.notes.extend(resting_on(best.marks).into_iter().chain(leeway_in_words(best)));
        report.notes.extend(found.kin.iter().map(|kin| kinship(best, kin)));
        let (id, year) = (best.system.id, best.system.year);
        report.notes.extend(found.is_later_than_dates.then(|| {
            format!(
                "{id} is of {year}, later than all these dates. If the source is as old as they, give --written YEAR."
            )
        }));
        report.notes.extend(best.slips.iter().take(NAMED).map(|(position, residual)| {
            let (date, off) = (position.moment.write_briefly(Calendar::Julian), arc(*residual, Unit::Equation));
            let row = capitalised(&how.row(position.page.into(), position.line));
            format!("{row} looks like a slip: {} on {date} Julian is off by {off}.", position.body.name)
        }));
        report.notes.extend((best.slips.len() > NAMED).then(|| format!("JSON lists all {} slips.", best.slips.len())));
    }
    report.notes.extend(found.habit.iter().map(habit_in_words));
    report.notes.extend(found.charts.iter().map(chart_in_words));
    report.notes.extend(
        found
            .is_timed_by_angles
            .then(|| "The file gives no hour, so the bodies were worked for that of the angles.".into()),
    );
    let too_late: Vec<&str> = found.too_late.iter().map(|system| system.id).collect();
    report.notes.extend(
        (!too_late.is_empty())
            .then(|| format!("Left out, as later than the source: {}.", list(too_late.iter().copied(), "and"))),
    );
    report.notes.extend(reading::unreadable_in_full(how));
    let mut rows: Vec<usize> = how.unreadable.iter().map(|own| own.line).collect();
    rows.dedup();
    let mut json = json!({
        "verdict": found.verdict.map(|system| system.id), "reason": found.reason, "program": PROGRAM, "method": method.id(),
        "figures": found.figures, "unreadable": rows, "ranking": found.ranking.iter().map(fit_json).collect::<Json>(),
        "habit": found.habit.as_ref().map(habit_json), "charts": found.charts.iter().map(chart_json).collect::<Json>(),
        "caveats": found.caveats, "remedy": found.remedy, "kin": found.kin.iter().map(kin_json).collect::<Json>(), "left_out": too_late, "reading": reading::json(how),
    });
    departures::add_to(&mut json, &found);
    let figures = Figures::new(found.almanac, Some(found.nearest.computed), notation);
    report.notes.extend(figures.legend());
    Document { marks_in_comments, listing: Some(Arc::new(figures)), ..Document::new(report, json) }
}
