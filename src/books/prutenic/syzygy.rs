//! Precepts 39 to 48: mean and true syzygies.

use super::{
    latitude,
    moon::{self, Moon},
    motions::{self, column},
    precession,
    sun::{self, Sun},
    syzygy_tables as canons, time,
};
use crate::{
    eclipse::{Lunation, Phase},
    sexagesimal::{Angle, Hours, Parts},
    system::{Answer, Outcome, Question},
    time::{Calendar, Date, Moment},
    worksheet::{Logista, Operand, Recorder, Section, Traced, constant, terms},
};

/// The mean Sun's motion in an hour, which "you may always take without danger" (precept 53).
pub const HOURLY_SUN: Angle = Angle::literal("0;2,28");

terms! { "precept 39";
    MONTH_BEGINS: Hours, "month", "The month begins", "initium mensis dati";
    CENTURIES: Hours, "centuries", "Moon's age, by centuries", "epocha hecatontaeteridum";
    YEARS: Hours, "years", "For the years complete", "anni simplices";
    MONTHS: Hours, "months", "For the months complete", "menses pleni";
    AGE: Hours, "age", "Sum", "summa";
    REVOLUTIONS: Hours, "revolutions", "Revolutions next greater", "canonion revolutionum";
    MEAN: Hours, "time", "Mean syzygy", "syzygia media";
}
terms! { "precept 42";
    WHOLE_HOURS: Parts, "hours", "Hours assumed", "horae adsumptae";
    COURSE: Angle, "course", "Moon's course in them", "vera evectio";
}
terms! { "precept 43";
    pub HOURLY: Angle, "hourly-motion", "Hourly motion from Sun", "motus horarius a Sole";
}
terms! { "precept 45";
    DISTANCE: Equation, "distance", "Moon short of syzygy", "distantia luminum";
}
terms! { "precept 46";
    INTERVAL: HoursAdded, "interval", "Interval", "intervallum temporis";
    FIRST_TIME: Hours, "time", "True syzygy, first found", "syzygia vera";
}
terms! { "precept 47";
    PAST: Equation, "past", "Moon past the syzygy", "excessus";
    CORRECTION: HoursAdded, "correction", "Correction", "excessus duplicatus";
    pub TRUE_SUN: Longitude, "sun", "True Sun then", "verus locus Solis";
    pub LATITUDE_MOTION: Arc, "latitude-motion", "Motion of latitude then", "verus motus latitudinis";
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
}

/// Precept 39, by the canons of the Moon's age.
fn mean_syzygy<R: Recorder>(logista: &mut Logista<R>, lunation: Lunation) -> Traced<Moment> {
    let date = lunation.about().day().julian();
    let month = logista.moment(MONTH_BEGINS, constant(Moment::midnight(Date { day: 1, ..date }.day())));
    let date = month.day().map(|day| day.julian());
    let years = date.map(|date| i64::from(date.year.0) - 1);
    let months = date.map(|date| Parts::whole(i64::from(date.month) - 1));
    let by_months =
        if Calendar::Julian.is_leap(date.peek().year) { &canons::LEAP_COLUMN } else { &canons::COMMON_COLUMN };
    let centuries = years.map(|years| Parts::whole(years.div_euclid(100) * 100));
    let age = logista.enter(CENTURIES, &canons::CENTURY_COLUMN, centuries)
        + logista.enter(YEARS, &canons::YEAR_COLUMN, years.map(|years| Parts::whole(years.rem_euclid(100))))
        + logista.enter(MONTHS, by_months, months);
    let age = logista.note(AGE, age);
    let half_months =
        (lunation.about() - month + age).map(|time| Parts::from_f64((time.to_f64() / canons::HALF_MONTH).round()));
    let revolutions = logista.enter(REVOLUTIONS, &canons::REVOLUTION_COLUMN, half_months);
    logista.moment(MEAN, month + revolutions - age)
}

/// Precepts 42 to 44: the time in which the Moon makes up `distance`, and its hourly motion then.
fn interval<R: Recorder>(
    logista: &mut Logista<R>,
    distance: Traced<Angle>,
    anomaly: Traced<Angle>,
) -> (Traced<Hours>, Traced<Angle>) {
    let before = distance.is_below(Angle::ZERO);
    // The Moon gains about a degree on the Sun in two hours.
    let hours: Traced<Hours> = logista.note(WHOLE_HOURS, (distance.abs() * 2).wholes().cast());
    let entry = (anomaly.negated_if(before).reduced(), hours);
    let course = logista.enter_twice(COURSE, &canons::COURSE_COLUMN, entry);
    let hourly = logista.enter_twice(HOURLY, &canons::HOURLY_COLUMN, entry);
    let interval = hours + constant(Hours::whole(1)).share(distance.abs() - course, hourly);
    (logista.note_rounded(INTERVAL, interval.negated_if(before)), hourly)
}

pub fn at<R: Recorder>(logista: &mut Logista<R>, question: &Question, lunation: Lunation) -> Syzygy {
    logista.begin(const { &Section::prefixed("mean-syzygy", "Mean syzygy, equal time at Königsberg") });
    let mean = mean_syzygy(logista, lunation);

    logista.begin(const { &Section::prefixed("mean-syzygy", "Sun and Moon at the mean syzygy") });
    let rows = motions::rows(logista, question.options.motions, mean);
    logista.collect(moon::ELONGATION, &rows, &column::ELONGATION);
    logista.remark("The check of precept 40: it should be a whole or a half circle.");
    let mean_latitude_motion = logista.collect(latitude::MEAN_MOTION, &rows, &column::LATITUDE);
    let sun = sun::at(logista, &rows);
    let anomaly = logista.collect(moon::ANOMALY, &rows, &column::LUNAR_ANOMALY);
    let equation = logista.enter(moon::FIRST, &moon::FIRST_COLUMN, anomaly);

    logista.begin(const { &Section::prefixed("interval", "From the mean syzygy to the true") });
    let distance = logista.note(DISTANCE, sun.equation - equation);
    let (interval, hourly) = interval(logista, distance, anomaly);
    let first_found = logista.moment(FIRST_TIME, mean + interval);

    logista.begin(const { &Section::prefixed("check", "The check: Sun and Moon at that time") });
    let rows = motions::rows(logista, question.options.motions, first_found);
    let mut sun = sun::with(logista, &rows, sun.precession);
    let moon = moon::at(logista, &rows);
    let longitude = moon.longitude(logista, sun.mean, sun.precession.arc);
    let motion = latitude::motion(logista, &rows, &moon).corrected;

    logista.begin(const { &Section::prefixed("syzygy", "True syzygy") });
    let opposite = if lunation.phase() == Phase::Full { Angle::SEMICIRCLE } else { Angle::ZERO };
    let past = logista.note(PAST, (longitude - sun.longitude - opposite).centred());
    // The book allows two seconds of time for each second of arc.
    let correction =
        if logista.is_geometric() { constant(Hours::whole(1)).share(-past, hourly) } else { (-past * 2).cast() };
    let correction = logista.note(CORRECTION, correction);
    let equal = logista.moment(time::EQUAL, first_found + correction);
    sun.longitude = logista.note_rounded(TRUE_SUN, sun.longitude + in_time(HOURLY_SUN, correction));
    let motion = motion + in_time(hourly + HOURLY_SUN, correction);
    let latitude_motion = logista.note_rounded(LATITUDE_MOTION, motion);
    logista.remark("The book's examples go on from the time first found, without the correction.");

    logista.begin(const { &Section::prefixed("syzygy", "In apparent time") });
    let apparent = time::apparent(logista, question, equal, &rows, &sun);
    let moment = time::local(logista, question, apparent);
    Syzygy { moment, sun, moon, hourly, latitude_motion, mean_latitude_motion }
}

/// The arc that an `hourly` motion covers in `time`.
pub fn in_time(hourly: impl Operand<Angle>, time: Traced<Hours>) -> Traced<Angle> {
    hourly.traced().share(time, Hours::whole(1))
}

impl Syzygy {
    pub fn obliquity<R: Recorder>(&self, logista: &Logista<R>) -> Traced<Angle> {
        precession::obliquity(&mut logista.aside(), self.sun.precession.anomaly)
    }
}

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let lunation = question.first_of_phase(|lunation| at(&mut logista.aside(), question, lunation).moment.peek())?;
    let syzygy = at(logista, question, lunation);
    let latitude = latitude::at(logista, syzygy.latitude_motion);
    Ok(Outcome::syzygy(lunation.phase(), syzygy.moment, syzygy.sun.longitude, latitude))
}
