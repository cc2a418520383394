//! Precepts 39 to 41: the mean syzygy, and the mean motions then.

use crate::{
    books::prutenic::{
        motions::{self, column},
        syzygy_tables as canons,
    },
    eclipse::{Lunation, Phase},
    sexagesimal::{Angle, Hours, Parts, kind::Degree},
    system::Question,
    table::Entry,
    time::{Calendar, Date, Moment},
    worksheet::{Floats, Logista, Motions, Recorder, Section, Together, Traced, constant, terms},
};

terms! { "precept 39";
    MONTH_BEGINS: Hours, "month", "The month begins", "initium mensis dati";
    CENTURIES: Hours, "centuries", "Moon's age, by centuries", "canon hecatontaeteridum";
    YEARS: Hours, "years", "For the years complete", "anni simplices";
    MONTHS: Hours, "months", "For the months complete", "menses pleni";
    AGE: Hours, "age", "Sum", "summa";
    REVOLUTIONS: Hours, "revolutions", "Revolutions next greater", "canonion revolutionum";
    MEAN: Hours, "time", "Mean syzygy", "syzygia media";

    NEW_YEAR: Arc, "elongation", "Elongation at New Year", "superatio aequalis";
    JANUARY: Hours, "january", "To the first new Moon", "medium novilunium Ianuarii";
    LUNATIONS: Hours, "lunations", "Whole lunations after it", "canon generalis in mensibus";
    NEW_MOON: Hours, "new-moon", "Sum", "summa";
    HALF_MONTH: Hours, "half-month", "Less half a lunation", "semissis periodicae syzygiae";
}
terms! { "precept 40";
    ELONGATION: Arc, "moon.elongation", "Mean elongation", "aequalis motus longitudinis";
}
terms! { "precept 41";
    LATITUDE: Arc, "latitude.mean-motion", "Mean motion of latitude", "aequalis motus latitudinis";
    ANOMALY: Arc, "moon.anomaly", "Mean anomaly", "anomalia aequalis";

    SUN_BY_CENTURIES: Arc, "centuries", "Mean Sun, by centuries", "canon hecatontaeteridum";
    SUN_BY_YEARS: Arc, "years", "For the years complete", "anni pleni";
    SUN_BY_MONTHS: Arc, "months", "For the months complete", "menses pleni";
    SUN_BY_REVOLUTIONS: Arc, "revolutions", "For the revolutions", "canonion revolutionum";
    SUN: Arc, "mean", "Simple mean Sun", "medius motus Solis simplex";
}

#[derive(Clone, Copy, Debug)]
pub struct MeanSyzygy {
    /// Equal time at Königsberg.
    pub moment: Traced<Moment>,
    lunation: Lunation,
    month: Traced<Moment>,
    /// With what the canons were entered: centuries, years, months and half lunations.
    entries: [Traced<Parts>; 4],
}

fn is_leap(month: Traced<Moment>) -> bool {
    Calendar::Julian.is_leap(month.peek().day().julian().year)
}

fn half_months_in(time: Traced<Hours>) -> Traced<Parts> {
    time.map(|time| Parts::from_f64((time.to_f64() / canons::HALF_MONTH).round()))
}

/// Precept 39 in its second and common way, by the canons of the Moon's age.
pub fn find<R: Recorder>(logista: &mut Logista<R>, lunation: Lunation) -> MeanSyzygy {
    let date = lunation.about().day().julian();
    let month = logista.moment(MONTH_BEGINS, constant(Moment::midnight(Date { day: 1, ..date }.day())));
    let date = month.day().map(|day| day.julian());
    let complete = date.map(|date| i64::from(date.year.0) - 1);
    let centuries = complete.map(|years| Parts::whole(years.div_euclid(100) * 100));
    let years = complete.map(|years| Parts::whole(years.rem_euclid(100)));
    let months = date.map(|date| Parts::whole(i64::from(date.month) - 1));
    let by_months = if is_leap(month) { &canons::LEAP_COLUMN } else { &canons::COMMON_COLUMN };
    let age = logista.enter(CENTURIES, &canons::CENTURY_COLUMN, centuries)
        + logista.enter(YEARS, &canons::YEAR_COLUMN, years)
        + logista.enter(MONTHS, by_months, months);
    let age = logista.note(AGE, age);
    let half_months = half_months_in(lunation.about() - month + age);
    let revolutions = logista.enter(REVOLUTIONS, &canons::REVOLUTION_COLUMN, half_months);
    let moment = logista.moment(MEAN, month + revolutions - age);
    MeanSyzygy { moment, lunation, month, entries: [centuries, years, months, half_months] }
}

/// Precepts 40 and 41: the Moon's mean motion of latitude, and its anomaly.
pub fn lunar_motions<R: Recorder>(logista: &mut Logista<R>, rows: &Motions) -> [Traced<Angle>; 2] {
    logista.collect(ELONGATION, rows, &column::ELONGATION);
    logista.remark("The check of the time: it should be a whole or a half circle.");
    [logista.collect(LATITUDE, rows, &column::LATITUDE), logista.collect(ANOMALY, rows, &column::LUNAR_ANOMALY)]
}

impl MeanSyzygy {
    /// Precept 39 in its first way, from the year's first new Moon.
    fn by_lunations<R: Recorder>(&self, logista: &mut Logista<R>, question: &Question) {
        let new_year =
            self.month.map(|month| Moment::midnight(Date { month: 1, day: 1, ..month.day().julian() }.day()));
        let rows = motions::rows(logista, question, new_year);
        let elongation = logista.collect(NEW_YEAR, &rows, &column::ELONGATION);
        let lacking = ((-elongation).reduced().floats(), logista.consult(canons::month)).together();
        let lacking = lacking.map(|(arc, month)| Hours::from_f64(arc / 180.0 * (month / 2.0)));
        let january = logista.note_rounded(JANUARY, lacking);
        logista.remark("What the elongation lacks of a circle, divided by its daily motion, as in precept 38.");
        // A full Moon is found from the new Moon that follows it.
        let half_months = half_months_in(self.lunation.about() - new_year - january);
        let lunations = half_months.map(|halves| Parts::whole((halves.floor() + 1).div_euclid(2)));
        let lunations = logista.enter(LUNATIONS, &canons::LUNATION_COLUMN, lunations);
        let mut time = logista.note(NEW_MOON, january + lunations);
        if self.lunation.phase() == Phase::Full {
            time = time - logista.enter(HALF_MONTH, &canons::REVOLUTION_COLUMN, constant(Parts::whole(1)));
        }
        logista.moment(MEAN, new_year + time);
    }

    /// Precept 41 in its second way, from the rows that gave the time.
    fn sun_by_canons<R: Recorder>(&self, logista: &mut Logista<R>) {
        static BY_CENTURIES: Entry<Degree> = canons::AGES_BY_CENTURY.entry("sun");
        static BY_YEARS: Entry<Degree> = canons::AGES_BY_YEAR.entry("sun");
        static COMMON: Entry<Degree> = canons::AGES_BY_MONTH.entry("sun-common");
        static LEAP: Entry<Degree> = canons::AGES_BY_MONTH.entry("sun-leap");
        static BY_REVOLUTIONS: Entry<Degree> = canons::REVOLUTIONS.entry("sun");
        let [centuries, years, months, half_months] = self.entries;
        let sun = logista.enter(SUN_BY_CENTURIES, &BY_CENTURIES, centuries)
            + logista.enter(SUN_BY_YEARS, &BY_YEARS, years)
            + logista.enter(SUN_BY_MONTHS, if is_leap(self.month) { &LEAP } else { &COMMON }, months)
            + logista.enter(SUN_BY_REVOLUTIONS, &BY_REVOLUTIONS, half_months);
        logista.note(SUN, sun);
        logista
            .remark("The book's canons give the other mean motions likewise; ours have the Sun's, as his example has.");
    }

    /// The ways that the calculation did not take.
    pub fn compare_ways<R: Recorder>(&self, logista: &mut Logista<R>, question: &Question) {
        logista.begin(const { &Section::prefixed("by-lunations", "Another way to the mean syzygy") });
        self.by_lunations(logista, question);
        logista.begin(const { &Section::prefixed("sun-by-canons", "Another way to the mean Sun then") });
        self.sun_by_canons(logista);
    }
}
