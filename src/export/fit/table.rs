//! The function, the constants and the misprints that are found in a lone table.

use serde_json::{Value as Json, json};

use super::figures::{roundest, roundest_decimal};
use crate::{
    PROGRAM,
    export::{Document, Grid, Report, Row, reading, residuals::ROWS},
    figure::{Figure, Plot, Series, Trace},
    research::fit::{
        Interval,
        table::{Candidate, ColumnFit, Constant, Family, Form, Origin, Rounding, Setting, TableFit},
    },
    sexagesimal::Point,
    source::{letter, lone::Entry},
    text::{capitalised, counted, grouped, list},
};

/// So many functions that do not fit are set beside the one that does.
const RUNNERS_UP: usize = 3;
/// No doubt of an arc is written as less.
const FOURTH: f64 = 1.0 / 12_960_000.0;

impl Constant {
    fn write(&self, figure: f64) -> String {
        self.interval.write(figure, self.parameter.is_arc)
    }

    /// An arc has at least the places of the entries. A ratio has both forms, first that of the entries.
    fn roundest(&self, like: &Entry) -> String {
        let (in_sixtieths, in_decimals) = (roundest(self.interval, 0), roundest_decimal(self.interval));
        match (self.parameter.is_arc, like.places()) {
            _ if !self.is_determined => "not determined".into(),
            (true, Some(places)) => roundest(self.interval, places.min(2)),
            (false, Some(_)) => format!("{in_sixtieths} or {in_decimals}"),
            (_, None) => format!("{in_decimals} or {in_sixtieths}"),
        }
    }
}

impl ColumnFit {
    fn like(&self) -> &Entry {
        &self.column.entries[self.column.entries.len() / 2]
    }

    fn alike(&self) -> impl Iterator<Item = &Candidate> {
        self.candidates[1..].iter().filter(|own| self.fits && own.is_alike())
    }

    /// Each with the function's figure.
    fn misprints(&self) -> impl Iterator<Item = (&Entry, f64)> {
        self.column
            .entries
            .iter()
            .zip(&self.computed)
            .filter(|own| self.fits && own.1.1)
            .map(|(own, ours)| (own, ours.0))
    }

    /// In units of the last place that is written.
    fn in_last_places(&self, figure: f64) -> f64 {
        figure / self.like().last_place
    }

    /// How many entries the function gives to their last place: with the fitted constants, or the roundest if they do better.
    fn exact(&self) -> usize {
        let Candidate { form, constants, .. } = self.named();
        let by = |figure: fn(&Interval) -> f64| {
            let values = Vec::from_iter(constants.iter().map(|own| figure(&own.interval)));
            let is_exact = |own: &&Entry| {
                form.stray(own.value, form.at(own.argument, &values)).abs() <= 0.500_001 * self.last_place
            };
            self.column.entries.iter().filter(is_exact).count()
        };
        by(|own| own.value).max(by(|own| own.roundest().0)).max(by(|own| own.roundest_decimal().0))
    }
}

fn form_in_words(form: &Form) -> String {
    let setting = match form.setting {
        Setting::Place => "the place in the orbit, by ",
        _ => "",
    };
    let origin = match form.origin {
        Origin::Usual => "",
        Origin::Limit => ", with the argument counted from where it is greatest",
        Origin::Capricorn => ", with both counted from Capricorn",
        Origin::Normed => ", counted from Capricorn",
        Origin::Perigee => ", with the argument counted from the perigee",
        Origin::Equinox if form.setting == Setting::Bare && form.function.is_symmetric() => {
            ", entered by the longitude; the apogee may be the opposite point"
        }
        Origin::Equinox => ", entered by the longitude",
    };
    format!("{setting}{}{origin}", form.function.name)
}

fn constants_in_words(own: &Candidate, like: &Entry) -> String {
    let each = own.constants.iter().filter(|own| own.is_determined);
    list(each.map(|own| format!("{} {}", own.parameter.id.replace('_', " "), own.roundest(like))), "and")
}

fn column_in_words(own: &ColumnFit) -> String {
    let (named, left) = (own.named(), own.in_last_places(own.named().scatter));
    if !own.is_near {
        return "None of our functions comes near it.".into();
    } else if !own.fits {
        return format!(
            "None of our functions gives it. The nearest is {}, which leaves {left:.0} of its last places.",
            form_in_words(&named.form)
        );
    }
    let constants = Some(constants_in_words(named, own.like())).filter(|own| !own.is_empty());
    let mut said = vec![format!(
        "It is {}{}.",
        form_in_words(&named.form),
        constants.map(|own| format!(", with {own}")).unwrap_or_default()
    )];
    let alike = list(own.alike().map(|own| own.form.function.id), "and");
    said.extend((!alike.is_empty()).then(|| format!("The entries cannot tell that from {alike}.")));
    said.push(tally(std::slice::from_ref(own)));
    said.join(" ")
}

fn tally(columns: &[ColumnFit]) -> String {
    let count = |of: fn(&ColumnFit) -> usize| columns.iter().filter(|own| own.fits).map(of).sum::<usize>();
    let misprints = match count(|own| own.misprints().count()) {
        0 => "no misprint".into(),
        count => counted(count as i64, "misprint"),
    };
    format!(
        "Of {} entries {} are exact, and it has {misprints}.",
        count(|own| own.computed.len()),
        count(ColumnFit::exact)
    )
}

/// What `words` says of each column. What it says of several is said once, after their names.
fn of_each<'a>(
    all: &[ColumnFit],
    columns: impl Iterator<Item = &'a ColumnFit>,
    words: fn(&ColumnFit) -> String,
) -> Vec<String> {
    let said = grouped(columns.map(|own| (words(own), own.column.name.as_str())));
    let led = |(text, names): (String, Vec<&str>)| {
        if names.len() == all.len() { text } else { format!("{}: {text}", list(names, "and").trim_end_matches(':')) }
    };
    said.into_iter().map(led).collect()
}

/// Of many columns, the tables have the constants and the functions that fit alike.
fn summary(TableFit { columns, .. }: &TableFit) -> String {
    let in_brief = |own: &ColumnFit| {
        if own.fits { format!("It is {}.", form_in_words(&own.named().form)) } else { column_in_words(own) }
    };
    if columns.iter().filter(|own| own.fits).count() < 2 {
        return of_each(columns, columns.iter(), column_in_words).join(" ");
    }
    let alike = list(columns.iter().filter(|own| own.alike().next().is_some()).map(|own| &own.column.name), "and");
    let alike = (!alike.is_empty()).then(|| format!("For {alike}, other functions fit alike."));
    Vec::from_iter(of_each(columns, columns.iter(), in_brief).into_iter().chain(alike).chain([tally(columns)]))
        .join(" ")
}

/// How its entries were worked.
fn working(own: &ColumnFit) -> String {
    let (named, step) = (own.named(), own.like().write(own.last_place));
    let mut said = vec![match own.rounding {
        Some(Rounding::Nearest) => format!("The entries are rounded to the nearest {step}."),
        Some(Rounding::Cut) => format!("The entries are cut off at {step}, and not rounded."),
        None => format!("The entries go by {step}, and do not show whether they are rounded or cut off."),
    }];
    said.push(match named.form.between {
        Some(step) => format!("They were worked for every {step} of the argument, and filled in evenly between."),
        None if named.form.function.family == Family::MeanMotion => {
            "The motion is for one of the argument, less whole turns in a step.".into()
        }
        None => "They show no sign of being filled in.".into(),
    });
    said.extend(own.has_pattern.then(|| "What is left has a pattern, so the author's way was not quite this.".into()));
    said.join(" ")
}

fn title(found: &TableFit) -> String {
    let mut functions =
        Vec::from_iter(found.columns.iter().filter(|own| own.fits).map(|own| own.named().form.function));
    functions.dedup();
    match functions[..] {
        [] => "None of our functions gives this table.".into(),
        [one] => format!("{}.", capitalised(one.name)),
        _ => "The columns are of several functions.".into(),
    }
}

fn grids(found: &TableFit) -> Vec<Grid> {
    let is_several = found.columns.len() > 1;
    let grid = |headings: &str, of_column: &dyn Fn(&ColumnFit) -> Vec<Vec<String>>| {
        let rows = found.columns.iter().flat_map(|own| {
            let name = is_several.then(|| own.column.name.clone());
            of_column(own).into_iter().map(move |cells| Row::Cells(name.clone().into_iter().chain(cells).collect()))
        });
        Grid::new(&format!("{}{headings}", if is_several { "column|" } else { "" }), rows)
    };
    let constants = grid("constant|>fitted|>give or take|roundest", &|own| {
        let row = |constant: &Constant| {
            let [value, reach] =
                [constant.interval.value, constant.interval.reach().max(FOURTH * f64::from(constant.parameter.is_arc))]
                    .map(|own| constant.write(own));
            vec![constant.parameter.id.into(), value, reach, constant.roundest(own.like())]
        };
        own.named().constants.iter().filter(|_| own.fits).map(row).collect()
    });
    let functions = grid("function|>leaves|fit|first constant", &|own| {
        let shown = if own.is_near { 1 + own.alike().count() + if is_several { 1 } else { RUNNERS_UP } } else { 0 };
        let row = |(at, other): (usize, &Candidate)| {
            let fit = match at {
                0 if own.fits => "named",
                _ if own.fits && other.is_alike() => "alike",
                _ => "no",
            };
            let first =
                other.constants.first().map(|own| format!("{} {}", own.parameter.id, own.write(own.interval.value)));
            vec![
                other.form.function.id.into(),
                format!("{:.1}", own.in_last_places(other.scatter)),
                fit.into(),
                first.unwrap_or_default(),
            ]
        };
        own.candidates.iter().enumerate().take(shown).map(row).collect()
    });
    let misprints = grid(">argument|cell|>misprint|>computed", &|own| {
        let row = |(own, ours): (&Entry, f64)| {
            vec![
                own.argument.to_string(),
                format!("{}{}", letter(own.column), own.line),
                own.write(own.value),
                own.write(ours),
            ]
        };
        own.misprints().map(row).collect()
    });
    [constants, functions, misprints].into_iter().filter(|own| !own.rows.is_empty()).collect()
}

fn constants_json(own: &ColumnFit, candidate: &Candidate) -> Vec<Json> {
    let constant = |constant: &Constant| {
        let (Interval { value, low, high }, is_determined) = (constant.interval, constant.is_determined);
        let places = if constant.parameter.is_arc { own.like().places().unwrap_or(0).min(2) } else { 0 };
        json!({
            "id": constant.parameter.id, "column": own.column.name, "value": value, "low": low, "high": high, "determined": is_determined,
            "roundest": is_determined.then(|| roundest(constant.interval, places)),
            "roundest_decimal": is_determined.then(|| roundest_decimal(constant.interval)),
        })
    };
    candidate.constants.iter().map(constant).collect()
}

fn column_json(own: &ColumnFit) -> Json {
    let (named, form) = (own.named(), own.named().form);
    let outlier = |(entry, ours): (&Entry, f64)| {
        let row = if entry.argument.fract() == 0.0 { json!(entry.argument as i64) } else { json!(entry.argument) };
        json!({
            "row": row, "column": own.column.name, "cell": format!("{}{}", letter(entry.column), entry.line), "given": entry.value,
            "computed": ours, "residual": form.stray(entry.value, ours),
        })
    };
    let other = |other: &Candidate| json!({"function": other.form.function.id, "scatter": other.scatter, "log_odds": other.log_odds, "constants": constants_json(own, other)});
    json!({
        "column": own.column.name, "function": own.fits.then_some(form.function.id), "nearest": own.is_near.then_some(form.function.id),
        "in_words": own.is_near.then(|| form_in_words(&form)), "alike": own.alike().map(|own| own.form.function.id).collect::<Json>(),
        "constants": if own.fits { constants_json(own, named) } else { Vec::new() }, "outliers": own.misprints().map(outlier).collect::<Json>(),
        "entries": own.computed.len(), "exact": own.exact(), "scatter": named.scatter, "last_place": own.last_place,
        "rounding": own.rounding.map(|own| if own == Rounding::Cut { "cut" } else { "nearest" }),
        "interpolated": form.between, "has_pattern": own.has_pattern, "others": own.candidates[1..].iter().map(other).collect::<Json>(),
    })
}

/// The fields of the first column that fits stand at the top too, with the constants and the outliers of them all.
fn json(found: &TableFit, summary: &str) -> Json {
    let columns: Vec<Json> = found.columns.iter().map(column_json).collect();
    let first = &columns[found.columns.iter().position(|own| own.fits).unwrap_or(0)];
    let all =
        |key: &str| columns.iter().flat_map(|own| own[key].as_array().into_iter().flatten().cloned()).collect::<Json>();
    json!({
        "id": "fit", "function": first["function"], "alike": first["alike"], "summary": summary, "program": PROGRAM,
        "constants": all("constants"), "outliers": all("outliers"), "rounding": first["rounding"], "interpolated": first["interpolated"],
        "columns": columns, "reading": reading::json(&found.reading),
    })
}

fn figure(found: &TableFit) -> Option<(Figure, (u16, u16))> {
    let strip = |own: &ColumnFit| {
        let (form, each) = (own.named().form, own.column.entries.iter().zip(&own.computed));
        let points = each
            .filter(|own| !own.1.1)
            .map(|(entry, ours)| Point::new(entry.argument, own.in_last_places(form.stray(entry.value, ours.0))));
        Series {
            name: if found.columns.len() > 1 { own.column.name.clone() } else { String::new() },
            points: points.collect(),
            ..Series::default()
        }
    };
    let series: Vec<Series> = found.columns.iter().filter(|own| own.is_near).map(strip).collect();
    let arguments = || series.iter().flat_map(|own| &own.points).map(|own| own.x);
    let (first, last) = (arguments().reduce(f64::min)?, arguments().reduce(f64::max)?);
    let size = (Document::PICTURE.0 - 1, (ROWS + if series.len() > 2 { 0 } else { 4 }) * series.len() as u16 + 1);
    let step = [1.0, 2.0, 5.0, 10.0, 30.0, 60.0]
        .into_iter()
        .chain((2..12).map(|own| 10_f64.powi(own)))
        .find(|own| last - first <= 8.0 * own)?;
    let ticks = (0..9)
        .map(|count| ((first / step).ceil() + f64::from(count)) * step)
        .filter(|&own| own <= last)
        .map(|own| (own, own.to_string()));
    let title = "the entries less the function, in last places".into();
    let plot = Plot {
        title,
        ticks: ticks.collect(),
        span: first..=last,
        trace: Trace::Dots,
        cursor: None,
        unit: None,
        series,
    };
    let mut figure = plot.figure(size, 2.0, |own| format!("{own:+.1}"));
    figure.caption.push("Misprints are left out.".into());
    Some((figure, size))
}

pub fn document(found: &TableFit) -> Document {
    let summary = summary(found);
    let entries = found.columns.iter().map(|own| own.computed.len()).sum::<usize>();
    let mut notes = of_each(&found.columns, found.columns.iter().filter(|own| own.fits), working);
    notes.push("The doubt is that of a 95% interval. \"Leaves\" is the scatter, in units of the last place. A misprint may be an error of working, or of its argument. A computed figure is ours.".into());
    let is_lost = found.columns.iter().all(|own| !own.fits);
    notes.extend(
        is_lost.then(|| "See that the first row was read rightly. A table of one sign needs that sign over it.".into()),
    );
    notes.extend(
        found
            .undated
            .iter()
            .filter(|_| is_lost)
            .map(|cause| format!("If it is of dated places, it could not be read so: {cause}.")),
    );
    notes.extend(reading::unreadable_in_full(&found.reading));
    let report = Report {
        title: title(found),
        answer: Some(summary.clone()),
        citation: vec![format!("Fitted to {entries} entries of {}; {PROGRAM}", reading::files(&found.reading))],
        reading: reading::paragraphs(&found.reading),
        grids: grids(found),
        notes,
        ..Report::default()
    };
    let (figure, picture) = figure(found).unzip();
    Document { figure, picture, ..Document::new(report, json(found, &summary)) }
}
