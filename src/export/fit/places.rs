//! The constants that are fitted to dated places, and the residuals before and after.

use serde_json::{Value as Json, json};

use super::figures::{roundest, roundest_decimal};
use crate::{
    PROGRAM,
    export::{
        Document, Grid, Report, Row,
        bodies::{hours, label_of},
        figures::{Figures, minutes},
        identification::slips_in_words,
        reading, residuals, resting_on,
        summary::MERIDIANS,
    },
    figure::{Figure, Series},
    reckon::system_file::Nature,
    research::fit::{
        Interval,
        places::{Body, Constant, Gain, PlacesFit, Residuals},
    },
    sexagesimal::{Notation, Point, Unit},
    system::subject,
    table::{Marks, Provenance},
    text::{counted, list},
    time::{Calendar, Clock},
};

/// A mean motion is shown for a Julian year, less whole turns.
const YEAR: f64 = 365.25;
const PLOTTED: usize = 400;

impl Constant {
    /// Its interval and the base's figure, as they are shown.
    fn shown(&self) -> (Interval, f64) {
        if self.of.is_none_or(|own| own.nature() != Nature::Rate) {
            return (self.interval, self.was);
        }
        let (interval, was) = (self.interval.times(YEAR), self.was * YEAR);
        let turns = 360.0 * (interval.value / 360.0).trunc();
        (interval.plus(-turns), was - turns)
    }

    fn state(&self) -> &'static str {
        match (self.is_determined, self.is_held) {
            (true, _) => "determined",
            (false, true) => "not determined, kept",
            (false, false) => "not determined",
        }
    }
}

fn determined_grid(found: &PlacesFit) -> Grid {
    let row = |own: &Constant| {
        let (interval @ Interval { value, low, high }, was) = own.shown();
        let [value, reach, was] =
            [value, (high - value).max(value - low), was].map(|figure| interval.write(figure, !own.is_number()));
        Row::Cells(vec![own.id.clone(), value, reach, was, roundest(interval, 0)])
    };
    Grid::new(
        "determined|>fitted|>give or take|>base|roundest",
        found.constants.iter().filter(|own| own.is_determined).map(row),
    )
}

fn undetermined_grid(found: &PlacesFit) -> Grid {
    let row = |own: &Constant| {
        let (interval, was) = own.shown();
        let [value, low, high, was] =
            [interval.value, interval.low, interval.high, was].map(|figure| interval.write(figure, !own.is_number()));
        Row::Cells(vec![own.id.clone(), low, high, was, if own.is_held { "the base's".into() } else { value }])
    };
    Grid::new(
        "not determined|>from|>to|>base|taken as",
        found.constants.iter().filter(|own| !own.is_determined).map(row),
    )
}

fn gain_in_brief(gain: Gain) -> &'static str {
    match gain.is_real() {
        Some(true) => "real",
        Some(false) => "by chance",
        None if gain.unknowns == 0 => "",
        None => "too few",
    }
}

fn bodies_grid(found: &PlacesFit) -> Grid {
    let row = |own: &Body| {
        let [before, after] = [own.before, own.after].map(|own| minutes(own.median_size, false));
        let (label, figures) = (label_of(&found.almanac, &own.series), own.series.figures.len());
        let scatter = if figures > 2 { minutes(own.after.scatter, false) } else { String::new() };
        Row::Cells(vec![
            label,
            figures.to_string(),
            before,
            after,
            scatter,
            own.slips.to_string(),
            gain_in_brief(own.gain).into(),
        ])
    };
    Grid::new("body|>figures|>before|>after|>scatter|>slips|gain", found.bodies.iter().map(row))
}

fn summary(found: &PlacesFit) -> String {
    let (all, base) = (&found.constants, &found.base.id);
    let determined = all.iter().filter(|own| own.is_determined);
    let changed = determined.clone().filter(|own| !own.interval.holds(own.was)).count();
    let freed = counted(all.len() as i64, "constant");
    let mut said = vec![match determined.count() {
        0 => format!("Of {freed} freed, the figures determine none."),
        count if found.gain.is_real() == Some(false) => format!("Of {freed} freed, the figures determine {count}."),
        count => format!(
            "Of {freed} freed, the figures determine {count}; for {changed} of those the figure of {base} is outside the interval."
        ),
    }];
    said.push(match (found.gain.is_real(), found.gain.by_chance) {
        (Some(true), Some(chance)) => {
            let times = Some(found.gain.won / chance).filter(|&own| own < 100.0).map_or("over 100".into(), |own| format!("{own:.1}"));
            format!("The gain is real: it is {times} times the most that so many free constants are likely to win by chance.")
        }
        (Some(_), _) => {
            format!("The gain is no more than so many free constants would win by chance, so {base} serves as well.")
        }
        _ if all.is_empty() && found.rule.is_none() => format!("Nothing is changed in {base}."),
        _ if all.is_empty() => "Only the rule was tried.".into(),
        _ => "The figures are too few to say whether the gain is more than chance.".into(),
    });
    said.extend(found.rule.iter().map(|own| {
        format!("The ellipses go by the rule \"{}\", which is decisively likelier than the base's.", own.name)
    }));
    said.extend(found.like_meridian.map(|east| {
        let by = hours(east.abs(), Unit::Hours);
        let cause = match (east.abs() < MERIDIANS, east < 0.0) {
            (true, is_west) => format!("for a meridian {by} {} of {}", if is_west { "west" } else { "east" }, found.place),
            (false, is_later) => format!("if the times were {by} {} than they were read", if is_later { "later" } else { "earlier" }),
        };
        format!("But most of the mean places differ just as they would {cause}; see to that before you believe in other radices.")
    }));
    let those = |test: fn(&&Body) -> bool| {
        list(found.bodies.iter().filter(test).map(|own| label_of(&found.almanac, &own.series)), "and")
    };
    let (astray, patterned) =
        (those(|own| own.slips > 2 && 3 * own.slips > own.series.figures.len()), those(|own| own.has_pattern));
    said.extend((!astray.is_empty()).then(|| format!("Over a third of the figures would be slips for {astray}, so do not trust that fit; see how the file was read.")));
    said.extend((!patterned.is_empty()).then(|| {
        format!("What is left for {patterned} is large, or has a pattern: there the author's model or his working is not quite the base's, and these constants only stand in for his.")
    }));
    said.extend(
        (!found.has_settled).then(|| "The fit did not settle; free fewer constants, or try another base.".into()),
    );
    said.join(" ")
}

/// Each set of constants that can make up for each other, once.
fn trades(found: &PlacesFit) -> Option<String> {
    let mut sets: Vec<Vec<&str>> = Vec::new();
    for own in found.constants.iter().filter(|own| !own.trades_with.is_empty()) {
        let mut set = Vec::from_iter([&own.id].into_iter().chain(&own.trades_with).map(String::as_str));
        let linked = Vec::from_iter(sets.extract_if(.., |other| other.iter().any(|id| set.contains(id))));
        set.extend(linked.into_iter().flatten());
        sets.push(found.constants.iter().map(|own| own.id.as_str()).filter(|id| set.contains(id)).collect());
    }
    let sets = Vec::from_iter(sets.into_iter().map(|own| list(own, "and"))).join("; ");
    (!sets.is_empty()).then(|| format!("These trade against each other, so cite them together: {sets}."))
}

fn of_meridian(found: &PlacesFit) -> Vec<String> {
    let each = found
        .constants
        .iter()
        .filter_map(|own| Some(format!("{} by {}", own.id, minutes(-own.in_an_hour? / 6.0, true))));
    let (each, place) = (list(each, "and"), found.place.as_str());
    let traded = (!each.is_empty()).then(|| {
        format!(
            "The mean places trade against the meridian. They hold for the source's own noon; but if that is 10 minutes west of \
            {place}, the base's figures should be moved: {each}."
        )
    });
    let unplaced = (!found.is_placed)
        .then(|| "No place is named, so the base's own is taken. Give the author's with --place.".into());
    let free = found.constants.iter().any(|own| own.of.is_none());
    let free = free.then(|| format!("The meridian is in hours east of {place}."));
    [traded, unplaced, free].into_iter().flatten().collect()
}

fn notes(found: &PlacesFit) -> Vec<String> {
    let is_any_moved = found.constants.iter().any(|own| !own.is_determined && !own.is_held);
    let decimals = found.constants.iter().filter(|own| own.is_determined && own.is_number());
    let decimals = list(decimals.map(|own| format!("{} {}", own.id, roundest_decimal(own.interval))), "and");
    let has_rates = found.constants.iter().any(|own| own.of.is_some_and(|own| own.nature() == Nature::Rate));
    let has = |body| found.bodies.iter().any(|own| own.series.body == body);
    let left_out = found.computed.iter().filter(|own| own.is_none()).count();
    let said = [
        (true, "Each interval holds the truth 95 times in 100, if the author's model is the base's and what is not freed is right. \
            \"Before\" and \"after\" are the sizes of the middle residual.".to_owned()),
        (is_any_moved, "What is not determined is moved only so that the places come right; do not cite it.".into()),
        (!decimals.is_empty(), format!("The roundest in decimals: {decimals}.")),
        (has_rates, "A motion is shown for a Julian year, less whole turns.".into()),
        (found.are_rates_held, "The mean motions are the base's, for the dates cover under ten years.".into()),
        (found.is_base_chosen, format!("No base was named. Of our books {} serves best; --system names another.", found.base.id)),
        (has(&subject::MOON), format!("The times are taken as {} time.", found.way.clock.id())),
        (found.hours_added != 0.0, format!("The Moon shows that they are {} from those that were read, and that is added.", hours(found.hours_added, Unit::HoursAdded))),
        (!found.unsaved.is_empty(), format!("To get the source's figures from the saved system, give {}.", list(&found.unsaved, "and"))),
        (has(&subject::NODE), format!("The node is taken for {} one.", if found.way.is_equated { "an equated" } else { "a mean" })),
        (left_out > 0, format!("Left out: {}, which the base does not give, or which follow another of their body in a row.", counted(left_out as i64, "figure"))),
    ];
    let mut notes = Vec::from_iter(said.into_iter().filter(|own| own.0).map(|own| own.1));
    notes.splice(1..1, trades(found).into_iter().chain(of_meridian(found)));
    notes.extend(resting_on(found.marks));
    notes.extend(slips_in_words(&found.almanac, &found.computed));
    notes.extend(reading::unreadable_in_full(&found.almanac.reading));
    notes
}

fn gain_json(gain: Gain) -> Json {
    json!({"free": gain.unknowns, "won": gain.won, "by_chance": gain.by_chance, "is_real": gain.is_real()})
}

fn constant_json(own: &Constant) -> Json {
    let Interval { value, low, high } = own.interval;
    let mut trades_with = own.trades_with.clone();
    trades_with.extend(
        (own.in_an_hour.is_some() && !trades_with.iter().any(|own| own == "meridian")).then(|| "meridian".into()),
    );
    json!({
        "id": own.id, "value": value, "low": low, "high": high, "was": own.was, "determined": own.is_determined, "held": own.is_held,
        "roundest": own.is_determined.then(|| roundest(own.shown().0, 0)),
        "roundest_decimal": (own.is_determined && own.is_number()).then(|| roundest_decimal(own.interval)),
        "trades_with": trades_with,
    })
}

fn json(found: &PlacesFit, summary: &str) -> Json {
    let rule = found.rule.as_ref().map(|own| {
        json!({"name": own.name, "of": own.of.iter().map(|own| own.section()).collect::<Json>(), "log_odds": own.log_odds})
    });
    let mut json = json!({
        "id": "fit", "system": found.system.id, "base": found.base.id, "summary": summary, "program": PROGRAM, "method": found.method.id(),
        "epoch": found.epoch.write(Calendar::Julian), "calendar": Calendar::Julian.id(), "place": found.place.as_str(),
        "clock": found.way.clock.id(), "hours_added": found.hours_added, "like_meridian": found.like_meridian, "rule": rule,
        "caveats": found.caveats, "unsaved": found.unsaved, "settled": found.has_settled, "constants": found.constants.iter().map(constant_json).collect::<Json>(),
        "gain": gain_json(found.gain), "bodies": {}, "latitudes": {}, "rests_on": found.marks.ids(), "file": found.file,
        "reading": reading::json(&found.almanac.reading),
    });
    for own in &found.bodies {
        let Residuals { median, scatter, median_size } = own.after;
        let among = Vec::from_iter((!own.has_pattern).then_some(&found.system.id));
        let before =
            json!({"median": own.before.median, "scatter": own.before.scatter, "median_size": own.before.median_size});
        let kind = if own.series.is_latitude { "latitudes" } else { "bodies" };
        if let first @ Json::Null = &mut json[kind][own.series.body.id] {
            *first = json!({
                "among": among, "verdict": null, "nearest": found.system.id, "figures": own.series.figures.len(), "median": median,
                "scatter": scatter, "median_size": median_size, "slips": own.slips, "before": before, "gain": gain_json(own.gain),
                "has_pattern": own.has_pattern,
            });
        }
    }
    json
}

/// A strip before and a strip after, for each body.
fn figure(found: &PlacesFit) -> Option<(Figure, (u16, u16))> {
    let strips = |own: &Body| {
        let sound =
            own.series.figures.iter().filter(|&&at| found.computed[at].as_ref().is_some_and(|own| own.slip.is_none()));
        let sound = Vec::from_iter(sound.step_by(own.series.figures.len().div_ceil(PLOTTED)));
        let strip = |name: &str, residual: &dyn Fn(usize) -> Option<f64>| Series {
            name: format!("{} {name}", label_of(&found.almanac, &own.series)),
            points: sound
                .iter()
                .filter_map(|&&at| Some(Point::new(found.almanac.positions[at].moment.julian_day(), residual(at)?)))
                .collect(),
            ..Series::default()
        };
        [strip("before", &|at| found.before[at]), strip("after", &|at| Some(found.computed[at].as_ref()?.residual))]
    };
    let series = found.bodies.iter().flat_map(strips).filter(|own| own.points.len() >= residuals::FEWEST).collect();
    let words =
        ["the source less the base, and less the fitted system", "Each strip has its own scale. Slips are left out."];
    residuals::against_time(series, found.almanac.positions.first()?.calendar, words)
}

pub fn document(found: PlacesFit, notation: Notation) -> Document {
    let (how, summary) = (&found.almanac.reading, summary(&found));
    let count = counted(found.computed.iter().flatten().count() as i64, "figure");
    let clock = if found.way.clock == Clock::Mean { "" } else { ", in the base's equal time" };
    let mut citation = vec![
        format!("Fitted to {count} of {}; {} method; {PROGRAM}", reading::files(how), found.method.id()),
        format!("The base is {}: {}.", found.base.id, found.base.source),
        format!(
            "Mean places are for {} Julian at {}{clock}.",
            found.epoch.write_briefly(Calendar::Julian),
            found.place.as_str()
        ),
    ];
    citation.extend(found.caveats.iter().cloned());
    let data = found.constants.iter().map(|own| {
        let Interval { value, low, high } = own.interval;
        let figures = [value, low, high, own.was].map(|own| own.to_string());
        Row::Cells([own.id.clone()].into_iter().chain(figures).chain([own.state().into()]).collect())
    });
    let data = Some(Grid::new("constant|>value|>low|>high|>was|state", data));
    let report = Report {
        title: format!("Constants fitted on the models of {}", found.base.id),
        reading: reading::paragraphs(how),
        grids: [determined_grid(&found), undetermined_grid(&found), bodies_grid(&found)]
            .into_iter()
            .filter(|own| !own.rows.is_empty())
            .collect(),
        notes: notes(&found),
        answer: Some(summary.clone()),
        citation,
        ..Report::default()
    };
    let (json, (figure, picture)) = (json(&found, &summary), figure(&found).unzip());
    let marks_in_comments = [found.marks, Marks::of(Provenance::File)].into_iter().collect();
    let figures = Figures::new(found.almanac, Some(found.computed), notation);
    Document { marks_in_comments, data, figure, picture, ..figures.under(report, json) }
}
