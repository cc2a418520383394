//! A source's figures, body by body.

use std::collections::BTreeMap;

use super::{
    kin::{DATES, DAYS_APART},
    sample,
    shapes::{Anomaly, CENTURY, anomalies, shapes},
};
use crate::{
    research::fitting::quantile,
    sexagesimal::Hours,
    source::{Quantity, almanac::Position},
    system::{Subject, subject},
    time::{Day, Moment},
};

/// The systems are judged on so many figures of a series.
const SAMPLE: usize = 120;
/// An ephemeris works the Sun and the planets for about every tenth day, and fills in the rest. So figures that are
/// nearer together than this share their errors.
const DAYS_FILLED_IN: f64 = 5.0;

/// One body's longitudes, declinations and altitudes, or its latitudes, under one name.
#[derive(Clone, Debug)]
pub struct Series {
    pub body: &'static Subject,
    pub is_latitude: bool,
    pub has_declinations: bool,
    /// Which of the source's names.
    pub name: u16,
    /// Whether its rows give the same thing further left.
    pub is_further: bool,
    /// Its figures, by their places in the source.
    pub figures: Vec<usize>,
    pub(super) sample: Vec<Position>,
    /// Of each of those.
    pub(super) shapes: Vec<Vec<f64>>,
    pub(super) anomalies: Vec<Anomaly>,
    /// The usual one.
    pub(super) last_place: f64,
    /// The Julian Day about which its dates lie, and the days that they cover.
    pub(super) middle: f64,
    pub(super) span: f64,
    /// What each figure of the sample counts for.
    pub(super) worth: f64,
}

impl Series {
    /// From the Sun down, and then the latitudes.
    pub fn all(positions: &[Position]) -> Vec<Self> {
        let mut all: BTreeMap<_, Vec<usize>> = BTreeMap::new();
        for (at, own) in positions.iter().enumerate() {
            let body = subject::BODIES_AND_NODE.iter().position(|&body| body == own.body);
            all.entry((own.quantity == Quantity::Latitude, body, own.is_further, own.name)).or_default().push(at);
        }
        all.into_values().map(|figures| Self::of(figures, positions)).collect()
    }

    fn of(figures: Vec<usize>, positions: &[Position]) -> Self {
        let sample: Vec<Position> = sample(&figures, SAMPLE).into_iter().map(|at| positions[at]).collect();
        let Position { body, quantity, name, is_further, .. } = sample[0];
        let mut days: Vec<f64> = sample.iter().map(|own| own.moment.julian_day()).collect();
        days.sort_by(f64::total_cmp);
        // A misprinted year must not stretch the span.
        let (middle, span) = (days[days.len() / 2], days[days.len() - 1 - days.len() / 40] - days[days.len() / 40]);
        let filled_in = if body == &subject::MOON { 1.0 } else { DAYS_FILLED_IN };
        let apart: f64 = days.windows(2).map(|pair| ((pair[1] - pair[0]) / filled_in).min(1.0)).sum();
        Self {
            body,
            is_latitude: quantity == Quantity::Latitude,
            has_declinations: sample.iter().any(|own| own.quantity.is_oblique()),
            name,
            is_further,
            figures,
            shapes: sample.iter().map(|own| shapes(own, middle)).collect(),
            anomalies: anomalies(body, quantity == Quantity::Latitude),
            last_place: quantile(sample.iter().map(|own| own.precision), 0.5),
            middle,
            span,
            worth: (1.0 + apart) / sample.len() as f64,
            sample,
        }
    }

    /// Of each shape but the obliquity's, over the four years about the source, or over all of its own.
    pub(super) fn mean_squares(&self) -> Vec<f64> {
        let quantity = if self.is_latitude { Quantity::Latitude } else { Quantity::Longitude };
        let about = Moment::noon(Day(self.middle as i64));
        let on = |date: i64| {
            shapes(
                &Position { moment: about + Hours::DAY * DAYS_APART * date, quantity, ..self.sample[0] },
                self.middle,
            )
        };
        let dates: Vec<Vec<f64>> = (-DATES / 2..DATES / 2).map(on).collect();
        let mut squares = Vec::from_iter(
            (0..dates[0].len() - 1).map(|at| dates.iter().map(|own| own[at].powi(2)).sum::<f64>() / DATES as f64),
        );
        squares[1] = squares[1].max((self.span / CENTURY).powi(2) / 12.0);
        squares
    }

    /// How many times its dates take it round its first anomaly.
    pub fn turns(&self) -> f64 {
        self.anomalies.first().map_or(0.0, |own| self.span / own.period)
    }

    /// Whether the systems are ranked by it.
    pub fn is_ranked(&self) -> bool {
        !self.is_latitude && !self.is_further
    }

    /// Whether an hour moves it by enough to be seen.
    pub fn is_swift(&self) -> bool {
        ![&subject::SATURN, &subject::JUPITER, &subject::NODE].contains(&self.body)
    }

    /// Whether its figures are too few to show other tables, so that those which do not fit may be slips.
    pub fn is_short(&self) -> bool {
        self.figures.len() < 3
    }
}
