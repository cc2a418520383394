//! A planet's apogee and true longitude (Reinhold, precepts 33 and 34).

use super::{
    circles::Orbs,
    precession,
    sun::{self, SolarTheory},
};
use crate::{
    books::common::{
        planets::TruePlace,
        proportion::{Proportion, ProportionTerms},
    },
    sexagesimal::{Angle, kind::Degree},
    system::Planet,
    table::{Canon, Entry},
    worksheet::{Logista, Motions, Recorder, Section, Traced, terms},
};

/// The columns of a planet's canon, with the angles to so many places. Its constant is the radius of the orb.
macro_rules! four_columns {
    ($orbs:expr, $places:expr) => {{
        use $crate::{
            sexagesimal::{SECONDS, Unit},
            table::Column,
        };
        &[
            Column::odd("eccentric", "eccentric", $places, |at| $orbs.on(at).eccentric(at.argument)),
            Column::even("minutes", "minutes", Unit::Ratio, SECONDS, |at| $orbs.on(at).minutes(at.argument)),
            Column::odd("parallax", "parallax", $places, |at| $orbs.on(at).parallax(0.0, at.argument)),
            Column::odd("excess", "excess", $places, |at| $orbs.on(at).excess(at.argument)),
        ]
    }};
}
pub(crate) use four_columns;

terms! { "precept 33";
    APOGEE: Arc, "planet.apogee", "Apogee, from first star", "locus apogei";
    TRUE_APOGEE: Longitude, "planet.true-apogee", "Apogee, from equinox", "apogeon ab aequinoctio";
}
terms! { "precept 34";
    COMMUTATION: Arc, "planet.commutation", "Mean commutation", "aequalis motus commutationis";
    MEAN: Arc, "planet.mean", "Mean longitude", "aequalis motus longitudinis";
    ANOMALY: Arc, "planet.anomaly", "Anomaly of the eccentric", "anomalia eccentri";
    ECCENTRIC: Equation, "planet.eccentric", "Equation of the eccentric", "prosthaphaeresis eccentri";
    COEQUATED_ANOMALY: Arc, "planet.coequated-anomaly", "Coequated anomaly", "anomalia eccentri coaequata";
    CENTRE: Arc, "planet.centre", "Coequated longitude", "verus motus epicycli";
    COEQUATED: Arc, "planet.coequated-commutation", "Coequated commutation", "coaequata anomalia commutationis";
    MINUTES: Ratio, "planet.minutes", "Proportional minutes", "scrupula proportionum";
    PARALLAX: Equation, "planet.parallax", "Parallax of the orb", "parallaxis orbis";
    EXCESS: Equation, "planet.excess", "Excess", "excessus";
    PART: Equation, "planet.part", "Its proportional part", "pars congruens";
    EQUATION: Equation, "planet.equation", "Absolute parallax", "prosthaphaeresis orbis absoluta";
    SIDEREAL: Arc, "planet.from-first-star", "From the first star", "distantia a prima stella";
    LONGITUDE: Longitude, "planet.longitude", "True longitude", "verus locus";
}

const LOOK_UP: ProportionTerms =
    ProportionTerms { minutes: MINUTES, equation: PARALLAX, excess: EXCESS, part: PART, absolute: EQUATION };

/// What a place was put together from, for the other ways of doing so.
#[derive(Clone, Copy, Debug)]
pub struct PartsOfPlace {
    pub precession: Traced<Angle>,
    /// Simple and mean.
    pub sun: Traced<Angle>,
    pub mean: Traced<Angle>,
    pub true_apogee: Traced<Angle>,
    /// The equation of the eccentric.
    pub eccentric: Traced<Angle>,
    /// The absolute equation of the orb.
    pub orb: Traced<Angle>,
    pub sidereal: Traced<Angle>,
}

/// A book's circles and columns for one planet.
#[derive(Debug)]
pub struct PlanetaryTheory {
    pub planet: Planet,
    pub sun: &'static SolarTheory,
    pub orbs: Orbs,
    pub commutation: Entry<Degree>,
    pub apogee: Entry<Degree>,
    pub canon: &'static Canon,
}

impl PlanetaryTheory {
    /// From the rows of the Sun's mean motions and of the planets'.
    pub fn at<R: Recorder>(
        &self,
        logista: &mut Logista<R>,
        of_sun: &Motions,
        own: &Motions,
    ) -> (TruePlace, PartsOfPlace) {
        logista.begin(&precession::SECTION);
        let precession = self.sun.equinoxes.at(logista, of_sun).arc;

        logista.begin(const { &Section::titled("The planet in longitude") });
        let sun = logista.collect(sun::MEAN, of_sun, &self.sun.mean);
        let commutation = logista.collect(COMMUTATION, own, &self.commutation);
        let apogee = logista.collect(APOGEE, own, &self.apogee);
        let true_apogee = logista.note_rounded(TRUE_APOGEE, apogee + precession);
        let mean = logista.note(MEAN, if self.planet.is_upper() { sun - commutation } else { sun });
        let mean_anomaly = logista.note(ANOMALY, mean - apogee);
        let eccentric: Traced<Angle> = logista.enter(ECCENTRIC, &self.canon.entry("eccentric"), mean_anomaly);
        let anomaly = logista.note(COEQUATED_ANOMALY, mean_anomaly + eccentric);
        let centre = logista.note(CENTRE, mean + eccentric);
        let commutation = logista.note(COEQUATED, commutation - eccentric);
        let orb: Traced<Angle> = if logista.is_geometric() {
            logista.solve_on(
                EQUATION,
                "the orb's parallax, for anomaly A and commutation B",
                (self.orbs, (mean_anomaly, commutation)),
                |orbs, (anomaly, commutation)| orbs.parallax(anomaly, commutation),
            )
        } else {
            let columns = Proportion::of(self.canon, ["minutes", "parallax", "excess"]);
            columns.look_up(logista, &LOOK_UP, mean_anomaly, commutation)
        };
        let sidereal = logista.note_rounded(SIDEREAL, centre + orb);
        let longitude = logista.note_rounded(LONGITUDE, sidereal + precession);
        (
            TruePlace { planet: self.planet, mean_anomaly, anomaly, commutation, longitude },
            PartsOfPlace { precession, sun, mean, true_apogee, eccentric, orb, sidereal },
        )
    }
}
