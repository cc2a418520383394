//! The five planets: each on its ellipse about the Sun, and then as the Earth sees it.

use super::{
    ellipse::{self, Ellipse, MeanAnomaly, number_of},
    inclination,
    motions::{self, OF_LUMINARIES, OF_PLANETS},
    orb, sun,
};
use crate::{
    sexagesimal::{Angle, Parts, Point, cis, tan},
    system::{EachPlanet, Planet, each_planet},
    table::{Canon, Layout, Provenance::Reported},
    time::Moment,
    worksheet::{Logista, Recorder, Section, Traced, terms},
};

/// Foster's ratios and places give these to four or five figures. Newton has 5.1965 for Jupiter and 0.724 for Venus.
pub const ELLIPSES: EachPlanet<Ellipse> = EachPlanet([
    Ellipse { semi_axis: 9.51, eccentricity: 0.057 },
    Ellipse { semi_axis: 5.2, eccentricity: 0.048_22 },
    Ellipse { semi_axis: 1.5235, eccentricity: 0.092_65 },
    Ellipse { semi_axis: 0.724_14, eccentricity: 0.006_92 },
    Ellipse { semi_axis: 0.388_06, eccentricity: 0.210_01 },
]);

const INCLINATIONS: EachPlanet<Angle> = EachPlanet([
    Angle::literal("2;32"),
    Angle::literal("1;19,20"),
    Angle::literal("1;50,30"),
    Angle::literal("3;22"),
    Angle::literal("6;54"),
]);

macro_rules! equations {
    ($planet:expr, $id:literal, $name:literal, $genitive:literal) => {
        Canon::new(Layout {
            id: concat!("rudolphine.", $id),
            title: concat!("equations of ", $name),
            latin: concat!("[Tabula aequationum ", $genitive, "]"),
            source: "its layout is model-recalled",
            note: ellipse::NOTE,
            rows: ellipse::rows!(ELLIPSES.of($planet), Reported),
            transcription: None,
        })
        .of($planet.subject())
    };
}

macro_rules! latitudes {
    ($planet:expr, $id:literal, $name:literal, $genitive:literal) => {
        Canon::new(Layout {
            id: concat!("rudolphine.", $id, "-latitude"),
            title: concat!("inclinations of ", $name),
            latin: concat!("[Tabula latitudinaria ", $genitive, "]"),
            source: "its layout is model-recalled",
            note: inclination::NOTE,
            rows: inclination::rows(INCLINATIONS.of($planet).to_f64(), Reported),
            transcription: None,
        })
    };
}

pub static EQUATIONS: EachPlanet<Canon> = each_planet!(equations);
pub static LATITUDES: EachPlanet<Canon> = each_planet!(latitudes);

terms! { "the planets";
    MEAN: Longitude, "mean", "Mean longitude", "[longitudo media]";
    APHELION: Longitude, "aphelion", "Aphelion", "[aphelium]";
    NODE: Longitude, "node", "Ascending node", "[nodus ascendens]";
    ANOMALY: Arc, "anomaly", "Mean anomaly", "[anomalia media]";
    IN_ORBIT: Longitude, "in-orbit", "Place in its orbit", "[locus eccentricus]";
    FROM_NODE: Arc, "from-node", "Argument of latitude", "[argumentum latitudinis]";
    INCLINATION: Equation, "inclination", "Inclination", "[inclinatio]";
    REDUCTION: Equation, "reduction", "Reduction", "[reductio]";
    CURTATION: Parts, "curtation", "Curtation", "[curtatio]";
    REDUCED: Longitude, "reduced", "Place on the ecliptic", "[locus reductus]";
    COMMUTATION: Arc, "commutation", "Commutation", "[angulus commutationis]";
    PROPORTION: Parts, "proportion", "Logarithm of the ratio", "[logarithmus proportionis]";
    LONGITUDE: Longitude, "planet.longitude", "True longitude", "[locus verus]";
    LATITUDE: Equation, "planet.latitude", "Latitude", "[latitudo]";
}

/// A planet as the Sun sees it.
struct FromSun {
    reduced: Traced<Angle>,
    inclination: Traced<Angle>,
    /// Of the curtate interval.
    logarithm: Traced<Parts>,
}

fn from_sun<R: Recorder>(logista: &mut Logista<R>, planet: Planet, moment: Traced<Moment>) -> FromSun {
    let (own, latitudes, rows) =
        (motions::PLANETS.of(planet), LATITUDES.of(planet), motions::rows(logista, &OF_PLANETS, moment));
    logista.begin(const { &Section::prefixed("planet", "The planet, from the Sun") });
    let mean = logista.collect(MEAN, &rows, &OF_PLANETS.entry(own.longitude.id));
    let aphelion = logista.collect(APHELION, &rows, &OF_PLANETS.entry(own.aphelion.id));
    let node = logista.collect(NODE, &rows, &OF_PLANETS.entry(own.node.id));
    let anomaly = logista.note(ANOMALY, mean - aphelion);
    let anomaly = MeanAnomaly::new(logista, EQUATIONS.of(planet), anomaly);
    if R::RECORDS {
        anomaly.eccentric(logista);
    }
    let (equation, logarithm) = (anomaly.equation(logista), anomaly.logarithm(logista));
    let in_orbit = logista.note(IN_ORBIT, mean + equation);
    let from_node = logista.note(FROM_NODE, in_orbit - node);
    let inclination = logista.enter(INCLINATION, &latitudes.entry("inclination"), from_node);
    let curtation: Traced<Parts> = logista.enter(CURTATION, &latitudes.entry("curtation"), from_node);
    let reduction: Traced<Angle> = logista.enter(REDUCTION, &latitudes.entry("reduction"), from_node);
    FromSun { reduced: logista.note(REDUCED, in_orbit + reduction), inclination, logarithm: logarithm + curtation }
}

/// The longitude and the latitude.
pub fn at<R: Recorder>(
    logista: &mut Logista<R>,
    planet: Planet,
    moment: Traced<Moment>,
) -> (Traced<Angle>, Traced<Angle>) {
    let sun = sun::at(logista, &motions::rows(logista, &OF_LUMINARIES, moment));
    let of_sun = sun.anomaly.logarithm(logista);
    let FromSun { reduced, inclination, logarithm } = from_sun(logista, planet, moment);

    logista.begin(const { &Section::prefixed("orb", "The prosthaphaeresis of the orb") });
    let commutation = logista.note(COMMUTATION, sun.longitude - reduced);
    let proportion = logista.note(PROPORTION, (logarithm - of_sun).abs());
    let angle = orb::prosthaphaeresis(logista, commutation, proportion);

    logista.begin(const { &Section::titled("The planet, from the Earth") });
    let longitude = logista.note(LONGITUDE, if planet.is_upper() { reduced + angle } else { sun.longitude - angle });
    // The sines of the elongation and the commutation are as these two sides, which do not vanish at a syzygy.
    let latitude = logista.solve(
        LATITUDE,
        "the inclination A as the earth sees it, for the proportion's logarithm B and commutation C",
        (inclination, proportion, commutation),
        |(inclination, proportion, commutation)| {
            let ratio = number_of(proportion);
            let from_sun = if planet.is_upper() { 1.0 } else { ratio };
            Point::new((1.0 + ratio * cis(commutation)).length(), from_sun * tan(inclination)).arg()
        },
    );
    logista.remark("Its tangent is to the inclination's as the sine of the elongation to that of the commutation.");
    (longitude, latitude)
}
