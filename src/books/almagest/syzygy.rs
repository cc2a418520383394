//! Book VI: syzygies, by the Moon's first inequality alone, and the sizes in an eclipse.

use super::{
    days,
    moon::{self, MeanMoon},
    motions::{self, OF_LUMINARIES},
    sun::{self, Sun},
};
use crate::{
    books::common::{
        eclipses::{self, Lights, Luminaries, Sizes},
        ptolemaic::sizes,
        semidiameters::{Disc, column, rows},
        time::MERIDIANS,
    },
    eclipse::{Eclipse, Luminary, Lunation},
    sexagesimal::{Angle, Hours},
    system::Question,
    table::{Canon, Layout, Provenance::Printed},
    time::Moment,
    worksheet::{Logista, Recorder, Section, Traced, constant, terms},
};

/// The Moon's mean motions in an hour, in longitude and in anomaly.
const HOURLY_MOON: Angle = Angle::literal("0;32,56");
const HOURLY_ANOMALY: Angle = Angle::literal("0;32,40");

pub const DISCS: [Disc; 3] = [
    Disc::of("sun", 47.0 / 3.0, 47.0 / 3.0),
    Disc::of("moon", 47.0 / 3.0, 53.0 / 3.0),
    Disc::of_shadow(122.0 / 3.0, 46.0),
];

pub static SEMIDIAMETERS: Canon = Canon::new(Layout {
    id: "almagest.semidiameters",
    title: "semidiameters",
    latin: "[Ἐκ τοῦ κέντρου]",
    source: "V.14, VI.5",
    note: "Not a table of his. He gives the figures for the Moon's greatest and least distance; the versed sine of the anomaly joins them here.",
    rows: rows(&[
        column("sun", "Sun", Printed, |at| DISCS[0].at(at)),
        column("moon", "Moon", Printed, |at| DISCS[1].at(at)),
        column("shadow", "shadow", Printed, |at| DISCS[2].at(at)),
    ]),
    transcription: None,
});

terms! { "VI.4";
    TRIAL: Hours, "trial", "A time near it", "";
    MEAN: Hours, "time", "Mean syzygy", "[μέση συζυγία]";
    GAP: Equation, "distance", "Moon short of syzygy", "[διάστασις]";
    COURSE: Equation, "course", "With a twelfth more", "[μετὰ τοῦ δωδεκάτου]";
    NEXT: Equation, "next-equation", "Equation a degree on", "";
    HOURLY: Angle, "hourly-motion", "True hourly motion", "[ὡριαῖον κίνημα]";
    INTERVAL: HoursAdded, "interval", "Interval", "";
    EQUAL: Hours, "equal", "True syzygy, equal time", "[ἀκριβὴς συζυγία]";
    LOCAL: Hours, "local", "Apparent time at the place", "";
}

pub struct Ptolemy;

#[derive(Clone, Copy, Debug)]
pub struct AtSyzygy {
    sun: Sun,
    anomaly: Traced<Angle>,
    lights: Lights,
}

fn at<R: Recorder>(logista: &mut Logista<R>, equal: Traced<Moment>) -> AtSyzygy {
    let rows = motions::rows(logista, &OF_LUMINARIES, equal);
    logista.begin(&sun::SECTION);
    let sun = sun::at(logista, &rows);
    logista.begin(const { &Section::titled("The Moon, by the first inequality") });
    let mean = MeanMoon::at(logista, &rows);
    let equation = moon::first_equation(logista, mean.anomaly);
    let (moon, latitude) = mean.equated(logista, equation);
    AtSyzygy { sun, anomaly: mean.anomaly, lights: Lights { sun: sun.longitude, moon, latitude } }
}

fn mean_syzygy<R: Recorder>(logista: &mut Logista<R>, lunation: Lunation) -> Traced<Moment> {
    logista.begin(const { &Section::prefixed("mean-syzygy", "Mean syzygy, equal time at Alexandria") });
    let trial = logista.moment(TRIAL, constant(lunation.about().round(0)));
    let elongation = moon::elongation(logista, &motions::rows(logista, &OF_LUMINARIES, trial));
    let opposite = lunation.phase().elongation();
    let daily = logista.of(&motions::ELONGATION).map(|own| own.over(Hours::DAY));
    let time = constant(Hours::DAY).share((opposite - elongation).centred(), daily);
    let mean = logista.moment(MEAN, trial + time);
    logista.remark("From the mean elongation, in place of his tables of mean syzygies.");
    mean
}

/// One step, which he does not repeat.
fn true_syzygy<R: Recorder>(logista: &mut Logista<R>, mean: Traced<Moment>) -> Traced<Moment> {
    logista.begin(const { &Section::prefixed("interval", "From the mean syzygy to the true") });
    let rows = motions::rows(logista, &OF_LUMINARIES, mean);
    let (sun, anomaly) = (sun::at(logista, &rows), moon::anomaly(logista, &rows));
    let equation = moon::first_equation(logista, anomaly);
    let gap = logista.note(GAP, sun.equation - equation);
    let course = logista.note_rounded(COURSE, gap + gap / 12);
    logista.remark("The twelfth is for what the Sun goes meanwhile.");
    let next = logista.enter(NEXT, &moon::EPICYCLE.equation, anomaly + Angle::whole(1));
    let hourly =
        logista.note_rounded(HOURLY, HOURLY_MOON + constant(HOURLY_ANOMALY).share(next - equation, Angle::whole(1)));
    let interval = logista.note_rounded(INTERVAL, constant(Hours::whole(1)).share(course, hourly));
    logista.moment(EQUAL, mean + interval)
}

impl Luminaries for Ptolemy {
    type Both = AtSyzygy;

    fn both<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> AtSyzygy {
        let equal = days::for_moon(logista, question);
        at(logista, equal)
    }

    fn lights(both: &AtSyzygy) -> Lights {
        both.lights
    }

    fn sizes<R: Recorder>(logista: &mut Logista<R>, eclipsed: Luminary, both: &AtSyzygy) -> Sizes {
        Sizes {
            radii: sizes::semidiameters(logista, &SEMIDIAMETERS, eclipsed, [both.sun.anomaly, both.anomaly]),
            distances: sizes::distances(logista, eclipsed, both.anomaly),
            obliquity: logista.attested(days::OBLIQUITY),
            conjectural: false,
        }
    }

    fn syzygy<R: Recorder>(
        logista: &mut Logista<R>,
        question: &Question,
        lunation: Lunation,
    ) -> (Traced<Moment>, AtSyzygy) {
        let mean = mean_syzygy(logista, lunation);
        let equal = true_syzygy(logista, mean);
        let both = at(logista, equal);
        logista.begin(const { &Section::prefixed("syzygy", "In apparent time") });
        let equation = days::equation(logista, both.sun.mean, both.sun.longitude);
        let east = MERIDIANS.east(logista, &question.site);
        (logista.moment(LOCAL, equal - equation + east), both)
    }

    fn eclipse<R: Recorder>(logista: &mut Logista<R>, question: &Question, lunation: Lunation) -> Option<Eclipse> {
        eclipses::by_stand_in::<Self, R>(logista, question, lunation)
    }
}
