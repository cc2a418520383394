//! Each body's residuals against time, with a curve for each system that is near it.

use super::{Document, bodies::label, figures::minutes};
use crate::{
    figure::{Figure, Plot, Series, Trace, dates_on_axis},
    research::identify::{Answer, Curve, Identification},
    time::{Calendar, Day, Moment},
};

/// Fewer figures make no curve.
pub(super) const FEWEST: usize = 4;
/// A strip's rows, with its name.
pub(super) const ROWS: u16 = 6;
/// Curves share a strip if they are further apart than so many of the steps from one figure to the next.
const APART: f64 = 4.0;

fn strips(found: &Identification, own: &Answer) -> Vec<Series> {
    let strip = |curve: &Curve, others: &[Curve]| {
        let keys: String =
            others.iter().zip(2..).map(|(own, number)| format!("; line {number}, {}", own.system.id)).collect();
        Series {
            name: format!("{} less {}{keys}", label(found, own), curve.system.id),
            points: curve.points.clone(),
            numbered: others.iter().map(|own| own.points.clone()).collect(),
            ..Series::default()
        }
    };
    let Some((nearest, others)) = own.curves.split_first().filter(|own| own.0.points.len() >= FEWEST) else {
        return Vec::new();
    };
    let step: f64 = nearest.points.windows(2).map(|pair| (pair[1].y - pair[0].y).abs()).sum();
    let is_lost = |curve: &Curve| {
        curve.points.iter().zip(&nearest.points).map(|(own, first)| (own.y - first.y).abs()).sum::<f64>() < APART * step
    };
    if others.iter().any(is_lost) {
        own.curves.iter().map(|own| strip(own, &[])).collect()
    } else {
        vec![strip(nearest, others)]
    }
}

/// With the columns and rows in which text draws it. None if there is only one date.
pub fn figure(found: &Identification) -> Option<(Figure, (u16, u16))> {
    let series = found.findings.answers.iter().flat_map(|own| strips(found, own)).collect();
    let caption = "Dots are the residuals from the first system named. Slips are left out.";
    against_time(
        series,
        found.almanac.positions.first()?.calendar,
        ["the source less each near system, against time", caption],
    )
}

/// Strips of residuals by their Julian Days, under a title and over a caption.
pub(super) fn against_time(
    series: Vec<Series>,
    calendar: Calendar,
    [title, caption]: [&str; 2],
) -> Option<(Figure, (u16, u16))> {
    let days = || series.iter().flat_map(|own| &own.points).map(|point| point.x);
    let (first, last) = (days().reduce(f64::min)?, days().reduce(f64::max)?);
    let size = (Document::PICTURE.0 - 1, ROWS * series.len().min(100) as u16 + 1);
    let [from, to] = [first, last].map(|day| Moment::noon(Day(day.round() as i64)));
    let plot = Plot {
        title: title.into(),
        ticks: dates_on_axis(from, to, calendar),
        span: first..=last,
        trace: Trace::Dots,
        cursor: None,
        unit: None,
        series,
    };
    let mut figure = plot.figure(size, 2.0, |residual| minutes(residual, true));
    figure.caption.push(caption.into());
    Some((figure, size))
}
