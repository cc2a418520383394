//! The Moon from its last passage through apogee. The form is derived from the first example of a damaged page.

use crate::{
    books::{
        common::proportion::proportional_minutes,
        longomontanus::{
            inequality::{self, Inequality, cited},
            lunar_circles::{CIRCLET, ORB},
            models::LUNAR_PLACES,
            moon::{VARIATION_COLUMN, mean_motions},
            sun::Sun,
        },
        tycho::motions::{self, ELONGATION, LUNAR_ANOMALY, SUN},
    },
    figure::{Ink, Model},
    sexagesimal::{
        Angle, Hours, Parts, Point, SECONDS, Unit, asin, centred, cis,
        kind::{Degree, Whole},
        sin,
    },
    table::{At, Canon, Column, Constant, Element, Entry, Fold, Layout, Provenance::Derived, Reader, Rows, Scale},
    time::Moment,
    worksheet::{Floats, Logista, Recorder, Section, Steps, Term, Together, Traced, terms},
};

pub const ECCENTRICITY: Element =
    Element::number("moon", "eccentricity", 0.054_37, "of the centre; the equant is as far again").attested(Derived);

fn epicycle(reader: &Reader) -> f64 {
    reader.of(CIRCLET) / ORB
}

fn hourly_anomaly(reader: &Reader) -> f64 {
    reader.of(&LUNAR_ANOMALY).daily.to_f64() / 24.0
}

fn hourly_moon(reader: &Reader) -> f64 {
    reader.of(const { &SUN.and("", &ELONGATION) }).daily.to_f64() / 24.0
}

/// The epicycle's centre from the Earth, with x towards the apogee.
fn centre(eccentricity: f64, anomaly: f64) -> Point {
    eccentricity + cis(anomaly - asin(eccentricity * sin(anomaly)))
}

/// The first inequality, so many hours after apogee.
fn first(At { argument: hours, constant: eccentricity, reader, .. }: At) -> f64 {
    let anomaly = hourly_anomaly(reader) * hours;
    centred(centre(eccentricity, anomaly).arg() - anomaly)
}

fn second(epicycle: f64, distance: f64, argument: f64) -> f64 {
    (distance - epicycle * cis(argument)).arg()
}

const RECONSTRUCTED: &str = "its form is reconstructed from his precept and first example, on a damaged page";

pub static FIRST_INEQUALITY: Canon = Canon::new(Layout {
    id: "kepler.first-inequality",
    title: "first inequality, reconstructed",
    latin: "Primae inaequalitatis tabulae",
    source: RECONSTRUCTED,
    note: "By the hours since apogee: the centre's motion from the place of that apogee, its anomaly, and the minutes of longitude. \
           The rates are Tycho's, which are derived or reported.",
    rows: Rows::Scaled {
        scale: Scale::new("hours", Unit::Hours, 0, 662, 1),
        fold: Fold::None,
        across: None,
        columns: &[
            Column::even("motion", "motion", Unit::Angle, SECONDS, |at| {
                hourly_moon(at.reader) * at.argument + first(at)
            }),
            Column::even("anomaly", "anomaly", Unit::Angle, SECONDS, |at| {
                hourly_anomaly(at.reader) * at.argument + first(at)
            }),
            Column::even("minutes", "minutes", Unit::Ratio, SECONDS, |at| {
                let radius_at = |anomaly: f64| epicycle(at.reader) / centre(at.constant, anomaly).length();
                proportional_minutes(
                    radius_at(hourly_anomaly(at.reader) * at.argument),
                    radius_at(0.0),
                    radius_at(180.0),
                )
            }),
        ],
        constant: Constant::of("eccentricity", ECCENTRICITY),
    },
    transcription: None,
});

pub static SECOND_INEQUALITY: Canon = Canon::new(Layout {
    id: "kepler.second-inequality",
    title: "second inequality, reconstructed",
    latin: "Tabula inaequalitatis secundae",
    source: RECONSTRUCTED,
    note: "For the centre at apogee, with the excess at perigee. Entered with the double distance less the centre's anomaly.",
    rows: Rows::Scaled {
        scale: Scale::degrees("argument", 180),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: &[
            Column::odd("epicycle", "epicycle", SECONDS, |at| {
                second(epicycle(at.reader), 1.0 + at.constant, at.argument)
            }),
            Column::odd("excess", "excess", SECONDS, |at| {
                second(epicycle(at.reader), 1.0 - at.constant, at.argument)
                    - second(epicycle(at.reader), 1.0 + at.constant, at.argument)
            }),
        ],
        constant: Constant::of("eccentricity", ECCENTRICITY),
    },
    transcription: None,
});

static MOTION_COLUMN: Entry<Degree> = FIRST_INEQUALITY.entry("motion");
static ANOMALY_COLUMN: Entry<Degree> = FIRST_INEQUALITY.entry("anomaly");
static MINUTES_COLUMN: Entry<Whole> = FIRST_INEQUALITY.entry("minutes");
static EPICYCLE_COLUMN: Entry<Degree> = SECOND_INEQUALITY.entry("epicycle");
static EXCESS_COLUMN: Entry<Degree> = SECOND_INEQUALITY.entry("excess");

// His own table of mean motions is illegible.
const MEAN_MOTIONS: [&Term; 3] = [
    &cited(inequality::MEAN, "Tycho's precept I"),
    &cited(inequality::ELONGATION, "Tycho's precept I"),
    &cited(inequality::ANOMALY, "Tycho's precept I"),
];

terms! { "first inequality";
    ELAPSED: Days, "moon.elapsed", "Since the epoch's apogee", "[summa temporis]";
    REVOLUTIONS: Parts, "moon.revolutions", "Whole anomalistic months", "revolutiones";
    SINCE: Hours, "moon.since-apogee", "Since the last apogee", "[tempus ab apogaeo]";
    APOGEE: Longitude, "moon.apogee", "Place of that apogee", "apogaeum";
    MOTION: Arc, "moon.centre-motion", "Motion of the centre", "[motus centri]";
    COEQUATED: Arc, "moon.coequated-anomaly", "Coequated anomaly", "anomalia centri coaequata";
    CENTRE: Longitude, "moon.centre", "Centre of the epicycle", "verus locus centri epicycli";
    MINUTES: Ratio, "moon.minutes", "Minutes of longitude", "scrupula longitudinis";
}
terms! { "second inequality";
    DISTANCE: Arc, "moon.from-sun", "Distance from the Sun", "distantia";
    DOUBLED: Arc, "moon.doubled-distance", "Double distance", "duplex distantia";
    VARIATION: Equation, "moon.variation", "Variation", "variatio";
    ARGUMENT: Arc, "moon.second-argument", "Less the anomaly", "[argumentum epicycli]";
    OF_EPICYCLE: Equation, "moon.epicycle", "Equation of the epicycle", "prosthaphaeresis epicycli";
    EXCESS: Equation, "moon.excess", "Excess", "excessus";
    SECOND: Equation, "moon.second-inequality", "Second inequality", "emendata prosthaphaeresis";
    EQUATION: Equation, "moon.equation", "Whole equation", "[prosthaphaeresis absoluta]";
    pub IN_ORBIT: Longitude, "moon.in-orbit", "Moon in its orbit", "vera longitudo Lunae";
}

/// The time since the Moon was last at apogee: whole anomalistic months are taken off.
fn since_apogee<R: Recorder>(logista: &mut Logista<R>, moment: Traced<Moment>) -> Traced<Hours> {
    let anomaly = logista.of(&LUNAR_ANOMALY);
    let hourly = anomaly.peek().daily.to_f64() / 24.0;
    let at_epoch = anomaly.map(|own| Hours::from_f64(own.radix.to_f64() / hourly));
    let elapsed = at_epoch + (moment - LUNAR_ANOMALY.epoch);
    // Hours have finer places than days, and these are kept.
    let odd = elapsed.peek() - elapsed.peek().in_days().in_hours();
    let elapsed = logista.take(ELAPSED, elapsed.in_days(), Derived).in_hours() + odd;
    let months = elapsed.map(|hours| Parts::whole((hours.to_f64() * hourly / 360.0).floor() as i64));
    let months = logista.note(REVOLUTIONS, months);
    logista.note_rounded(SINCE, elapsed - months.map(|months| Hours::from_f64(months.to_f64() * 360.0 / hourly)))
}

pub fn inequality<R: Recorder>(logista: &mut Logista<R>, sun: &Sun, moment: Traced<Moment>) -> Inequality {
    let rows = motions::lunar_rows(logista, moment);
    let [mean, _, anomaly] = mean_motions(logista, MEAN_MOTIONS, sun, &rows);

    logista.begin(const { &Section::titled("First inequality (reconstructed)") });
    let since = since_apogee(logista, moment);
    let gone = (logista.consult(hourly_moon), since.floats()).together();
    let apogee = logista.note_rounded(APOGEE, mean - gone.map(|(hourly, hours)| Angle::from_f64(hourly * hours)));
    logista.remark("Where the mean Moon then stood. His own table of these is illegible.");
    let motion = logista.enter(MOTION, &MOTION_COLUMN, since);
    let coequated = logista.enter(COEQUATED, &ANOMALY_COLUMN, since);
    let centre = logista.note(CENTRE, apogee + motion);

    logista.begin(const { &Section::titled("Second inequality (reconstructed)") });
    let distance = logista.note(DISTANCE, centre - sun.longitude);
    let doubled = logista.note(DOUBLED, distance * 2);
    let variation = logista.enter(VARIATION, &VARIATION_COLUMN, doubled);
    let argument = logista.note(ARGUMENT, doubled - coequated);
    let second: Traced<Angle> = if logista.is_geometric() {
        logista.solve_with(
            SECOND,
            "the second inequality, for anomaly A and argument B",
            (logista.consult(|reader| (epicycle(reader), reader.of(ECCENTRICITY))), (anomaly, argument)),
            |(epicycle, eccentricity), (anomaly, argument)| {
                second(epicycle, self::centre(eccentricity, anomaly).length(), argument)
            },
        )
    } else {
        let minutes = logista.enter(MINUTES, &MINUTES_COLUMN, since);
        let of_epicycle = logista.enter(OF_EPICYCLE, &EPICYCLE_COLUMN, argument);
        let excess = logista.enter(EXCESS, &EXCESS_COLUMN, argument);
        logista.note_rounded(SECOND, of_epicycle + excess * minutes)
    };
    let equation = logista.note(EQUATION, (centre - mean).centred() + second + variation);
    Inequality { rows, mean, anomalies: [anomaly, coequated], distance, equation }
}

pub fn model(steps: &Steps, model: &mut Model) -> Option<()> {
    let (mean, anomaly, argument) =
        (steps.value("moon.mean")?, steps.value("moon.anomaly")?, steps.value("moon.second-argument")?);
    let (apogee, centre, eccentricity) = (mean - anomaly, steps.value("moon.centre")?, steps.of(ECCENTRICITY));
    model.begin("eccentric, equant and epicycle", 5.0);
    model.towards(steps.value("sun.longitude")?, "to Sun");
    let equant = model.point(2.0 * eccentricity, apogee, "equant");
    model.offset(eccentricity, apogee, "");
    let orb = model.circle(1.0, mean - asin(eccentricity * sin(anomaly)), "centre");
    let epicycle = model.small_circle(steps.of(CIRCLET) / ORB, centre + 180.0 + argument, "");
    model.angle(&["moon.anomaly", "moon.since-apogee"], equant, 0.35, apogee, anomaly);
    model.angle(
        &["moon.coequated-anomaly", "moon.centre-motion"],
        Point::ORIGIN,
        0.45,
        apogee,
        (orb.end().arg() - apogee).rem_euclid(360.0),
    );
    model.angle(&["moon.centre"], Point::ORIGIN, 0.45, 0.0, orb.end().arg().rem_euclid(360.0));
    model.angle(&["moon.mean"], equant, 0.35, 0.0, mean);
    model.turned(&["moon.second-argument"], epicycle, argument);
    model.seen(&["moon.epicycle", "moon.second-inequality"], orb.end().arg(), epicycle.end());
    model.seen(&["moon.equation"], mean, epicycle.end());
    model.body(Ink::Moon, "Moon", &LUNAR_PLACES);
    Some(())
}
