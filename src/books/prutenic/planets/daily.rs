//! Precepts 35 and 36: a planet's daily motion, and the making of a canon of it.

use super::{
    elements::{ELEMENTS, Elements},
    longitude::{self, PartsOfPlace, column},
};
use crate::{
    books::{
        common::planets::{TruePlace, daily::by_next_day},
        prutenic::motions,
    },
    sexagesimal::{Angle, Hours, Ratio, SECONDS, Unit},
    system::{EachPlanet, Question, each_planet},
    table::{At, Canon, Column, Constant, Fold, Layout, Provenance::Derived, Rows, Scale},
    time::Moment,
    worksheet::{Logista, Recorder, Section, Term, Traced, terms},
};

/// How much an equation grows from half a day before `argument` to half a day after.
fn growth(equation: impl Fn(f64) -> f64, argument: f64, daily: f64) -> f64 {
    equation(argument + daily / 2.0) - equation(argument - daily / 2.0)
}

fn of_epicycle(planet: &Elements, anomaly: f64, at: At) -> f64 {
    let [daily, _] = planet.daily(at.reader);
    daily + growth(|anomaly| at.of(planet.orbs).eccentric(anomaly), anomaly, daily)
}

/// The planet's own motion, while the epicycle is at the apogee of the eccentric.
fn of_planet(planet: &Elements, at: At) -> f64 {
    let orbs = at.of(planet.orbs).with_orb(at.constant);
    growth(|commutation| orbs.parallax(0.0, commutation), at.argument, planet.daily(at.reader)[1])
}

fn excess(planet: &Elements, at: At) -> f64 {
    let orbs = at.of(planet.orbs).with_orb(at.constant);
    growth(|commutation| orbs.excess(commutation), at.argument, planet.daily(at.reader)[1])
}

macro_rules! canon {
    ($planet:expr, $id:literal, $name:literal, $genitive:literal) => {
        Canon::new(Layout {
            id: concat!("prutenic.", $id, "-daily-motion"),
            title: concat!("daily motion of ", $name),
            latin: "Canon veri motus diarii",
            source: "precept 36",
            note: "He teaches how to make it, from the equations half a day before and after, and does not print it. \
                   Enter the first two columns with the coequated anomaly, the rest with the coequated commutation. \
                   The last is the whole motion at the eccentric's apogee: the regress begins where its sign turns.",
            rows: Rows::Scaled {
                scale: Scale::degrees("anomaly", 180),
                fold: Fold::Mirror(Angle::CIRCLE),
                across: None,
                columns: &[
                    Column::even("epicycle", "epicycle", Unit::Angle, SECONDS, |at| {
                        of_epicycle(ELEMENTS.of($planet), at.argument, at)
                    }),
                    Column::even("minutes", "minutes", Unit::Ratio, SECONDS, |at| {
                        ELEMENTS.of($planet).orbs.on(at).minutes(at.argument)
                    }),
                    Column::even("planet", "planet", Unit::Equation, SECONDS, |at| of_planet(ELEMENTS.of($planet), at)),
                    Column::even("excess", "excess", Unit::Equation, SECONDS, |at| excess(ELEMENTS.of($planet), at)),
                    Column::even("at-apogee", "at apogee", Unit::Equation, SECONDS, |at| {
                        of_epicycle(ELEMENTS.of($planet), 0.0, at) + of_planet(ELEMENTS.of($planet), at)
                    }),
                ],
                constant: Constant::of("radius of the orb", ELEMENTS.of($planet).orbs.main().attested(Derived)),
            },
            transcription: None,
        })
        .of($planet.subject())
    };
}

pub static DAILY_MOTIONS: EachPlanet<Canon> = each_planet!(canon);

terms! { "precept 36";
    MEAN_LONGITUDE: Angle, "motion.mean-longitude", "Mean daily motion", "motus aequalis longitudinis";
    MEAN_COMMUTATION: Angle, "motion.mean-commutation", "Mean daily commutation", "motus diurnus commutationis";
    ECCENTRIC_BEFORE: Equation, "motion.eccentric-before", "Eccentric, half day back", "aequatio eccentri";
    ECCENTRIC_AFTER: Equation, "motion.eccentric-after", "Half a day on", "aequatio eccentri";
    OF_EPICYCLE: Equation, "motion.epicycle", "Motion of the epicycle", "verus diarius epicycli";
    PARALLAX_BEFORE: Equation, "motion.parallax-before", "Parallax, half day back", "aequatio orbis";
    PARALLAX_AFTER: Equation, "motion.parallax-after", "Half a day on", "posterior aequatio orbis";
    EXCESS_BEFORE: Equation, "motion.excess-before", "Excess, half day back", "excessus";
    EXCESS_AFTER: Equation, "motion.excess-after", "Half a day on", "excessus";
    PROPORTION: Ratio, "motion.minutes", "Proportional minutes", "scrupula proportionalia";
    OWN: Equation, "motion.own", "The planet's own motion", "verus diarius planetae";
    BY_PARTS: Equation, "motion.by-parts", "Daily motion, by its parts", "diarius adparens";
    CANON_EPICYCLE: Angle, "motion.canon-epicycle", "Motion of the epicycle", "verus diarius epicycli";
    CANON_MINUTES: Ratio, "motion.canon-minutes", "Proportional minutes", "scrupula proportionalia";
    CANON_PLANET: Equation, "motion.canon-planet", "The planet's, at apogee", "verus diarius planetae";
    CANON_EXCESS: Equation, "motion.canon-excess", "Excess", "excessus";
    CANON_PART: Equation, "motion.canon-part", "Its proportional part", "pars congruens";
    CANON_OWN: Equation, "motion.canon-own", "The planet's own motion", "emendatus verus motus planetae";
    BY_CANON: Equation, "motion.by-canon", "Daily motion, by canon", "diarius planetae adparens";
}

/// The motion of the orb's centre and the planet's own, worked as he works a row of the canon.
fn by_parts<R: Recorder>(logista: &mut Logista<R>, place: &TruePlace) {
    let planet = ELEMENTS.of(place.planet);
    let mean =
        logista.take(MEAN_LONGITUDE, logista.consult(|reader| Angle::from_f64(planet.daily(reader)[0])), Derived);
    let commutation = logista.take(MEAN_COMMUTATION, motions::daily(logista, planet.commutation), Derived);
    let mut change = |terms: [&'static Term; 2], id: &str, argument: Traced<Angle>, daily: Traced<Angle>| {
        let (entry, half) = (column(place.planet, id), logista.round(daily / 2, SECONDS));
        let before: Traced<Angle> = logista.enter(terms[0], &entry, argument - half);
        logista.enter(terms[1], &entry, argument + half) - before
    };
    let eccentric = change([ECCENTRIC_BEFORE, ECCENTRIC_AFTER], "eccentric", place.anomaly, mean);
    let parallax = change([PARALLAX_BEFORE, PARALLAX_AFTER], "parallax", place.commutation, commutation);
    let excess = change([EXCESS_BEFORE, EXCESS_AFTER], "excess", place.commutation, commutation);
    let epicycle = logista.note_rounded(OF_EPICYCLE, mean + eccentric);
    let minutes: Traced<Ratio> = logista.enter(PROPORTION, &column(place.planet, "minutes"), place.anomaly);
    let own = logista.note_rounded(OWN, parallax + excess * minutes);
    logista.note(BY_PARTS, epicycle + own);
    logista.remark("Rougher than the difference of two days: it lets the commutation run evenly.");
}

fn by_canon<R: Recorder>(logista: &mut Logista<R>, place: &TruePlace) {
    let canon = DAILY_MOTIONS.of(place.planet);
    let epicycle: Traced<Angle> = logista.enter(CANON_EPICYCLE, &canon.entry("epicycle"), place.anomaly);
    let minutes: Traced<Ratio> = logista.enter(CANON_MINUTES, &canon.entry("minutes"), place.anomaly);
    let planet: Traced<Angle> = logista.enter(CANON_PLANET, &canon.entry("planet"), place.commutation);
    let excess: Traced<Angle> = logista.enter(CANON_EXCESS, &canon.entry("excess"), place.commutation);
    let part = logista.note_rounded(CANON_PART, excess * minutes);
    let own = logista.note(CANON_OWN, planet + part);
    logista.note(BY_CANON, epicycle + own);
}

pub fn reckon<R: Recorder>(
    logista: &mut Logista<R>,
    question: &Question,
    (place, parts): (&TruePlace, &PartsOfPlace),
    moment: Traced<Moment>,
) -> Traced<Angle> {
    let (_, tomorrow) = longitude::at(&mut logista.aside(), question, place.planet, moment + Hours::DAY);
    let daily = by_next_day(logista, parts.sidereal, tomorrow.sidereal);
    logista.begin(const { &Section::titled("Daily motion, as for making its canon") });
    by_parts(logista, place);
    logista.begin(const { &Section::titled("Daily motion, from that canon") });
    by_canon(logista, place);
    daily
}
