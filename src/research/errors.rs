//! Each book's error over a span of time.

use super::{
    Span,
    compare::{Comparison, Rivals},
};
use crate::{
    figure::{Plot, Series},
    sexagesimal::{Hours, Point},
    system::subject,
    table::Marks,
    time::Moment,
};

/// What the errors are plotted against.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Argument {
    #[default]
    Time,
    /// The body's distance from the Sun; for the Sun and for events, the Moon's
    Elongation,
    /// The body's longitude; for events, the Sun's
    Longitude,
    /// The Moon's mean anomaly, from apogee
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
    pub fn of(figures: impl Iterator<Item = f64> + Clone) -> Option<Self> {
        let count = figures.clone().count();
        Some(Self {
            count,
            mean: figures.clone().sum::<f64>() / count as f64,
            rms: (figures.clone().map(|figure| figure * figure).sum::<f64>() / count as f64).sqrt(),
            least: figures.clone().reduce(f64::min)?,
            greatest: figures.reduce(f64::max)?,
        })
    }
}

/// One moment in each of `count` equal parts of the span; for a search, each event that these lead to, once.
pub fn samples(rivals: &Rivals, span: Span, count: usize) -> impl Iterator<Item = Sample> {
    let (length, mut found) = ((span.to - span.from).to_f64(), None::<Moment>);
    (0..count).filter_map(move |index| {
        // Even steps could keep pace with the month or the year. The golden ratio keeps pace with nothing.
        let within = (index as f64 * 0.618_033_988_749_895).fract();
        let moment = (span.from + Hours::from_f64(length * (index as f64 + within) / count as f64)).round(1);
        if found.is_some_and(|found| moment.day() <= found.day()) {
            return None;
        }
        let comparison = rivals.compare(moment).ok()?;
        found = Some(comparison.moment).filter(|&event| event != moment);
        (comparison.moment.day() <= span.to.day()).then(|| sample(rivals, comparison))
    })
}

fn sample(rivals: &Rivals, comparison: Comparison) -> Sample {
    let (sky, day) = (rivals.sky.at(comparison.moment), comparison.moment.julian_day());
    let longitude = |body| sky.longitude_of(body, sky.moment).peek().to_f64();
    let (sun, own) =
        (longitude(&subject::SUN), comparison.sky[0].filter(|_| comparison.quantities[0].key == "longitude"));
    let other = own.filter(|_| sky.offer.subject != &subject::SUN).unwrap_or_else(|| longitude(&subject::MOON));
    let anomaly = 314.963 + 13.064_992_95 * (day - 2_451_545.0);
    let arguments = [day, (other - sun).rem_euclid(360.0), own.unwrap_or(sun), anomaly.rem_euclid(360.0)];
    Sample { comparison, arguments }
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

    pub fn plot(&self, books: impl Iterator<Item = usize>, quantity: usize, argument: Argument) -> Plot {
        let series = |book: usize| {
            let point =
                |sample: &Sample| Some(Point::new(sample.argument(argument), sample.comparison.error(book, quantity)?));
            Series {
                name: self.rivals.books[book].system.name.into(),
                points: self.samples.iter().filter_map(point).collect(),
            }
        };
        let Span { from, to, calendar, .. } = self.span;
        let ticks: Vec<(f64, String)> = match argument {
            Argument::Time => {
                let moments = (0..=2).map(|half| from + (to - from) * half / 2);
                moments.map(|moment| (moment.julian_day(), moment.day().date(calendar).to_string())).collect()
            }
            _ => (0..=4).map(|quarter| (90.0 * f64::from(quarter), format!("{}°", 90 * quarter))).collect(),
        };
        let (subject, key) = (self.rivals.sky.offer.subject.name, self.rivals.quantities()[quantity].key);
        Plot {
            title: format!("{subject}: error in {key}, against {}", argument.id()),
            series: books.map(series).filter(|series| !series.points.is_empty()).collect(),
            joined: false,
            span: ticks[0].0..=ticks[ticks.len() - 1].0,
            ticks,
            cursor: None,
        }
    }
}
