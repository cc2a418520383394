//! Each book's error over a span of time.

use std::collections::BTreeSet;

use super::compare::{Comparison, Quantity, Rivals};
use crate::{
    error::ErrorKind,
    figure::{Plot, Series, Trace, dates_on_axis},
    reckon::Span,
    sexagesimal::{Hours, Point},
    system::{Refusal, Subject, subject},
    table::{Marks, Provenance},
    time::Moment,
};

/// What the errors are plotted against.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
pub enum Argument {
    #[default]
    Time,
    // The body's distance from the Sun; for the Sun and for events, the Moon's
    Elongation,
    // The body's longitude; for events, the Sun's
    Longitude,
    // The Moon's mean anomaly, from apogee
    Anomaly,
}

impl Argument {
    pub const ALL: [Self; 4] = [Self::Time, Self::Elongation, Self::Longitude, Self::Anomaly];

    pub fn id(self) -> &'static str {
        ["time", "elongation", "longitude", "anomaly"][self as usize]
    }
}

#[derive(Clone, Debug)]
pub struct Sample {
    pub comparison: Comparison,
    /// By [`Argument`]: the Julian Day, and then degrees.
    arguments: [f64; 4],
}

impl Sample {
    pub fn argument(&self, argument: Argument) -> f64 {
        self.arguments[argument as usize]
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Statistics {
    pub count: usize,
    pub mean: f64,
    pub rms: f64,
    pub least: f64,
    pub greatest: f64,
}

impl Statistics {
    pub fn of(figures: impl Iterator<Item = f64>) -> Option<Self> {
        let (mut count, mut sum, mut squares, mut least, mut greatest) = (0, 0.0, 0.0, f64::MAX, f64::MIN);
        for figure in figures {
            (count, sum, squares) = (count + 1, sum + figure, squares + figure * figure);
            (least, greatest) = (least.min(figure), greatest.max(figure));
        }
        (count > 0).then(|| Self {
            count,
            mean: sum / count as f64,
            rms: (squares / count as f64).sqrt(),
            least,
            greatest,
        })
    }
}

/// How many dates are compared at a time, unless each is a search.
const BATCH: usize = 250;

/// One moment in each of `count` equal parts of the span; for a search, each event that these lead to, once.
pub fn samples(rivals: &Rivals, span: Span, count: usize) -> impl Iterator<Item = Result<Sample, Refusal>> {
    let (length, mut found) = ((span.to - span.from).to_f64(), BTreeSet::<Moment>::new());
    let moment = move |index: usize| {
        (span.from + Hours::from_f64(length * (index as f64 + super::scattered(index)) / count as f64)).round(1)
    };
    let is_search = rivals.is_search();
    let compared = (0..count).step_by(if is_search { 1 } else { BATCH }).flat_map(move |first| {
        if !is_search {
            let moments = Vec::from_iter((first..count.min(first + BATCH)).map(moment));
            return rivals.compare_each(&moments).into_iter().map(Ok).collect();
        }
        let is_new = found.last().is_none_or(|found| moment(first).day() > found.day());
        Vec::from_iter(is_new.then(|| rivals.compare(moment(first))).filter(|comparison| match comparison {
            // A book that is late with an event leads to it again.
            Ok(comparison) => found.insert(comparison.moment),
            // The range of dates ends before there is another.
            Err(refusal) => refusal.cause.kind != ErrorKind::OutOfRange,
        }))
    });
    let days = span.from.day()..=span.to.day();
    let within = compared.filter(move |own| own.as_ref().map_or(true, |own| days.contains(&own.moment.day())));
    within.map(|comparison| sample(rivals, comparison?))
}

pub fn sample(rivals: &Rivals, comparison: Comparison) -> Result<Sample, Refusal> {
    let (sky, day) = (rivals.sky.at(comparison.moment), comparison.moment.julian_day());
    let longitude = |body: &Subject| {
        let compared = comparison.quantities.iter().position(|quantity| quantity.key == body.id);
        let known = compared.and_then(|quantity| comparison.sky[quantity]);
        known.map_or_else(|| sky.degrees_of(body, sky.moment), Ok)
    };
    let (sun, own) =
        (longitude(&subject::SUN)?, comparison.sky[0].filter(|_| subject::BODIES.contains(&sky.offer.subject)));
    let other = own.filter(|_| sky.offer.subject != &subject::SUN).map_or_else(|| longitude(&subject::MOON), Ok)?;
    let anomaly = 314.963 + 13.064_992_95 * (day - 2_451_545.0);
    let arguments = [day, (other - sun).rem_euclid(360.0), own.unwrap_or(sun), anomaly.rem_euclid(360.0)];
    Ok(Sample { comparison, arguments })
}

#[derive(Clone, Debug)]
pub struct Errors {
    pub rivals: Rivals,
    pub span: Span,
    pub samples: Vec<Sample>,
}

impl Errors {
    /// All that a book's figures rest on.
    pub fn marks(&self, book: usize) -> Marks {
        self.samples.iter().map(|sample| sample.comparison.marks[book]).collect()
    }

    pub fn statistics(&self, book: usize, quantity: usize) -> Option<Statistics> {
        Statistics::of(self.samples.iter().filter_map(move |sample| sample.comparison.error(book, quantity)))
    }

    /// A strip for each of these books.
    pub fn plot(&self, books: &[usize], quantity: usize, argument: Argument) -> Plot {
        let series = |&book: &usize| {
            let point =
                |sample: &Sample| Some(Point::new(sample.argument(argument), sample.comparison.error(book, quantity)?));
            Series {
                name: self.rivals.books[book].system.name.clone()
                    + if self.marks(book).of_tables().contains(Provenance::Conjectural) {
                        ", partly conjectural"
                    } else {
                        ""
                    },
                points: self.samples.iter().filter_map(point).collect(),
                ..Series::default()
            }
        };
        let (span, ticks) = match argument {
            Argument::Time => (
                self.span.from.julian_day()..=self.span.to.julian_day(),
                dates_on_axis(self.span.from, self.span.to, self.span.calendar),
            ),
            _ => (
                0.0..=360.0,
                (0..=4).map(|quarter| (90.0 * f64::from(quarter), format!("{}°", 90 * quarter))).collect(),
            ),
        };
        let (subject, Quantity { key, unit, .. }) =
            (self.rivals.sky.offer.subject.name, self.rivals.quantities()[quantity]);
        let series: Vec<Series> = books.iter().map(series).filter(|series| !series.points.is_empty()).collect();
        Plot {
            title: format!("{subject}: error in {key}, against {}", argument.id()),
            unit: Some(unit),
            series,
            trace: if self.rivals.is_search() { Trace::Dots } else { Trace::Fitting },
            span,
            ticks,
            cursor: None,
        }
    }
}
