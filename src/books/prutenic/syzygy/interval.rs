//! Precepts 42 to 44: the Moon's course about a mean syzygy, and the time in which it passes a given arc.

use crate::{
    books::prutenic::{moon, syzygy_tables as canons},
    sexagesimal::{
        Angle, Hours,
        kind::{Degree, Whole},
    },
    table::Entry,
    worksheet::{Logista, Recorder, Section, Traced, constant, terms},
};

/// The mean Sun's motion in an hour, which "you may always take without danger" (precept 53).
pub const HOURLY_SUN: Angle = Angle::literal("0;2,28");

terms! { "precept 42";
    COURSE: Angle, "course", "Moon's course in them", "vera evectio";

    ELONGATION: Angle, "elongation", "Elongation in the hours", "aequalis motus longitudinis";
    ANOMALY: Angle, "anomaly", "True motion of anomaly", "verus motus anomaliae";
    MINUTES: Ratio, "minutes", "Proportional minutes", "scrupula proportionalia";
    COEQUATED: Arc, "coequated-anomaly", "Coequated anomaly then", "coaequata anomalia";
    FIRST: Equation, "first-epicycle", "First epicycle", "prosthaphaeresis primi epicycli";
    EXCESS: Equation, "excess", "Excess", "excessus";
    EQUATION: Equation, "equation", "Moon's equation then", "prosthaphaeresis posterior";
    DIFFERENCE: Equation, "difference", "Later less earlier", "differentia";
}
terms! { "precept 43";
    HOURLY: Angle, "hourly-motion", "Hourly motion from Sun", "motus horarius a Sole";
    FROM_STAR: Angle, "hourly-from-first-star", "Hourly, from first star", "verus horarius a prima stella";
}
terms! { "precept 44";
    WHOLE_HOURS: Parts, "hours", "Hours assumed", "horae adsumptae";
    SHORT: Equation, "arc-left", "Arc still to go", "differentia";
    MORE: HoursAdded, "time-left", "Time for it", "scrupula adiicienda";
    PASSAGE: Hours, "passage", "Time for the whole arc", "verum tempus";

    BY_PROPORTION: Hours, "by-proportion", "Time, by proportion", "doctrina proportionum";
    EVEN_HOURLY: Angle, "even-hourly-motion", "Course over the hours", "motus horarius";
    BY_EVEN_HOURLY: Hours, "by-even-motion", "Time, at that rate", "[alia forma]";
}

/// The Moon's passage over an arc that begins or ends at a mean syzygy.
#[derive(Clone, Copy, Debug)]
pub struct Passage {
    pub time: Traced<Hours>,
    /// From the mean Sun, at the far end.
    pub hourly: Traced<Angle>,
    /// Whether the passage comes before the mean syzygy.
    pub is_before: Traced<bool>,
    arc: Traced<Angle>,
    /// At the mean syzygy.
    anomaly: Traced<Angle>,
    hours: Traced<Hours>,
}

/// The time in which an `hourly` motion covers `arc`.
pub fn time_over(arc: Traced<Angle>, hourly: Traced<Angle>) -> Traced<Hours> {
    constant(Hours::whole(1)).share(arc, hourly)
}

/// Precept 44 in its last and nicest form, with the course from the canon, which is precept 42's second way.
pub fn over<R: Recorder>(logista: &mut Logista<R>, distance: Traced<Angle>, anomaly: Traced<Angle>) -> Passage {
    let (arc, is_before) = (distance.abs(), distance.is_below(Angle::ZERO));
    // The Moon gains about a degree on the Sun in two hours.
    let hours: Traced<Hours> = logista.note(WHOLE_HOURS, (arc * 2).wholes().cast());
    let entry = (anomaly.negated_if(is_before).reduced(), hours);
    let course = logista.enter_twice(COURSE, &canons::COURSE_COLUMN, entry);
    let hourly = logista.enter_twice(HOURLY, &canons::HOURLY_COLUMN, entry);
    let short = logista.note(SHORT, arc - course);
    let more = logista.note_rounded(MORE, time_over(short, hourly));
    Passage { time: logista.note(PASSAGE, hours + more), hourly, is_before, arc, anomaly, hours }
}

impl Passage {
    /// Precept 42 in its first way, which is Copernicus'. `equation` is the Moon's at the mean syzygy.
    fn course_by_equations<R: Recorder>(&self, logista: &mut Logista<R>, equation: Traced<Angle>) -> Traced<Angle> {
        static ELONGATION_COLUMN: Entry<Degree> = canons::HOURS.entry("elongation");
        static ANOMALY_COLUMN: Entry<Degree> = canons::HOURS.entry("anomaly");
        static MINUTES_COLUMN: Entry<Whole> = canons::HOURS.entry("minutes");
        let elongation = logista.enter(ELONGATION, &ELONGATION_COLUMN, self.hours);
        let motion = logista.enter(ANOMALY, &ANOMALY_COLUMN, self.hours);
        let minutes = logista.enter(MINUTES, &MINUTES_COLUMN, self.hours);
        let anomaly = logista.note(COEQUATED, self.anomaly + motion.negated_if(self.is_before));
        let first = logista.enter(FIRST, &moon::THEORY.first.equation, anomaly);
        let excess = logista.enter(EXCESS, &moon::THEORY.first.excess, anomaly);
        let then = logista.note_rounded(EQUATION, first + excess * minutes);
        let difference = logista.note(DIFFERENCE, (then - equation).negated_if(self.is_before));
        logista.remark("Its sign does the work of his three rules.");
        logista.note(COURSE, elongation + difference)
    }

    /// Precept 44 in its first two forms, which take the Moon to move evenly.
    fn by_proportion<R: Recorder>(&self, logista: &mut Logista<R>, course: Traced<Angle>) {
        logista.note_rounded(BY_PROPORTION, self.hours.share(self.arc, course));
        let hourly = logista.note_rounded(EVEN_HOURLY, course.share(Hours::whole(1), self.hours));
        logista.note_rounded(BY_EVEN_HOURLY, time_over(self.arc, hourly));
    }

    /// The ways that the calculation did not take.
    pub fn compare_ways<R: Recorder>(&self, logista: &mut Logista<R>, equation: Traced<Angle>) {
        logista.begin(const { &Section::prefixed("copernicus", "The Moon's course, in Copernicus' way") });
        let course = self.course_by_equations(logista, equation);
        logista.begin(const { &Section::prefixed("interval", "Other ways to the interval") });
        logista.note(FROM_STAR, self.hourly + HOURLY_SUN);
        if self.hours > Hours::ZERO && course > Angle::ZERO {
            self.by_proportion(logista, course);
        } else {
            logista.remark("No whole hour was assumed, so there is no course to take a proportion from.");
        }
    }
}
