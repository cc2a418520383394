//! Precepts 39 to 48: mean and true syzygies.

mod interval;
mod mean;

pub use interval::{HOURLY_SUN, time_over};

use super::{
    latitude,
    moon::{self, Moon},
    motions, precession,
    sun::{self, Sun},
    time,
};
use crate::{
    eclipse::Lunation,
    sexagesimal::{Angle, Hours},
    system::Question,
    time::Moment,
    worksheet::{Logista, Operand, Recorder, Section, Traced, terms},
};

terms! { "precept 45";
    DISTANCE: Equation, "distance", "Moon short of syzygy", "distantia luminum";
}
terms! { "precept 46";
    INTERVAL: HoursAdded, "interval", "Interval", "intervallum temporis";
    FIRST_TIME: Hours, "time", "True syzygy, first found", "syzygia vera";
}
terms! { "precept 47";
    EQUATIONS: Equation, "equations", "Sun's less Moon's", "iunctae prosthaphaereses";
    PAST: Equation, "past", "Moon past the syzygy", "excessus";
    CORRECTION: HoursAdded, "correction", "Correction", "excessus duplicatus";
    CORRECTED: Hours, "equal", "Equal time", "tempus verae syzygiae";
    TRUE_SUN: Longitude, "sun", "True Sun then", "verus locus Solis";
    LATITUDE_MOTION: Arc, "latitude-motion", "Motion of latitude then", "verus motus latitudinis";
}

/// A true syzygy.
#[derive(Clone, Copy, Debug)]
pub struct Syzygy {
    /// Local apparent time.
    pub moment: Traced<Moment>,
    pub sun: Sun,
    pub moon: Moon,
    /// The Moon's hourly motion from the mean Sun.
    pub hourly: Traced<Angle>,
    pub latitude_motion: Traced<Angle>,
    /// The mean motion of latitude at the mean syzygy.
    pub mean_latitude_motion: Traced<Angle>,
    mean: mean::MeanSyzygy,
    /// The Moon's, at the mean syzygy.
    mean_equation: Traced<Angle>,
    passage: interval::Passage,
}

pub fn at<R: Recorder>(logista: &mut Logista<R>, question: &Question, lunation: Lunation) -> Syzygy {
    logista.begin(const { &Section::prefixed("mean-syzygy", "Mean syzygy, equal time at Königsberg") });
    let mean = mean::find(logista, lunation);

    logista.begin(const { &Section::prefixed("mean-syzygy", "Sun and Moon at the mean syzygy") });
    let rows = motions::rows(logista, question, mean.moment);
    let [mean_latitude_motion, anomaly] = mean::lunar_motions(logista, &rows);
    let sun = sun::THEORY.at(logista, &rows);
    let mean_equation = logista.enter(moon::FIRST, &moon::THEORY.first.equation, anomaly);

    logista.begin(const { &Section::prefixed("interval", "From the mean syzygy to the true") });
    let distance = logista.note(DISTANCE, sun.equation - mean_equation);
    let passage = interval::over(logista, distance, anomaly);
    let hourly = passage.hourly;
    let interval = logista.note(INTERVAL, passage.time.negated_if(passage.is_before));
    let first_found = logista.moment(FIRST_TIME, mean.moment + interval);

    logista.begin(const { &Section::prefixed("check", "The check: Sun and Moon at that time") });
    let rows = motions::rows(logista, question, first_found);
    let mut sun = sun::THEORY.with(logista, &rows, sun.precession);
    let moon = moon::THEORY.at(logista, &rows);
    let longitude = moon.longitude(logista, sun.mean, sun.precession.arc);
    let motion = latitude::THEORY.motion(logista, &rows, &moon).corrected;
    if R::RECORDS {
        logista.note(EQUATIONS, sun.equation - moon.equation);
        logista
            .remark("It should be what the mean elongation has gained since the mean syzygy, within a minute or two.");
    }

    logista.begin(const { &Section::prefixed("syzygy", "True syzygy") });
    let opposite = lunation.phase().elongation();
    let past = logista.note(PAST, (longitude - sun.longitude - opposite).centred());
    // The book allows two seconds of time for each second of arc.
    let correction = if logista.is_geometric() { time_over(-past, hourly) } else { (-past * 2).cast() };
    let correction = logista.note(CORRECTION, correction);
    let equal = logista.moment(CORRECTED, first_found + correction);
    sun.longitude = logista.note_rounded(TRUE_SUN, sun.longitude + in_time(HOURLY_SUN, correction));
    let motion = motion + in_time(hourly + HOURLY_SUN, correction);
    let latitude_motion = logista.note_rounded(LATITUDE_MOTION, motion);
    logista.remark("The book's examples go on from the time first found, without the correction.");

    logista.begin(const { &Section::prefixed("syzygy", "In apparent time") });
    let apparent = time::apparent(logista, question, equal, &rows, &sun);
    let moment = time::local(logista, question, apparent);
    Syzygy { moment, sun, moon, hourly, latitude_motion, mean_latitude_motion, mean, mean_equation, passage }
}

/// The arc that an `hourly` motion covers in `time`.
pub fn in_time(hourly: impl Operand<Angle>, time: Traced<Hours>) -> Traced<Angle> {
    hourly.traced().share(time, Hours::whole(1))
}

impl Syzygy {
    /// The ways that the calculation did not take.
    pub fn compare_ways<R: Recorder>(&self, logista: &mut Logista<R>, question: &Question) {
        self.mean.compare_ways(logista, question);
        self.passage.compare_ways(logista, self.mean_equation);
    }

    pub fn obliquity<R: Recorder>(&self, logista: &Logista<R>) -> Traced<Angle> {
        precession::THEORY.obliquity(&mut logista.aside(), self.sun.precession.anomaly)
    }
}
