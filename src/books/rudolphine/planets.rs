//! The five planets: each on its ellipse about the Sun, and then as the Earth sees it.

use super::{
    ellipse::{self, Ellipse, MeanAnomaly, number_of},
    inclination,
    motions::{self, OF_LUMINARIES, OF_PLANETS},
    orb, sun,
};
use crate::{
    books::common::elements,
    sexagesimal::{Angle, Parts, Point, cis, tan},
    system::{EachPlanet, Planet, each_planet},
    table::{Canon, Element, Layout, Provenance::Reported, Reader},
    time::Moment,
    worksheet::{Floats, Logista, Recorder, Section, Traced, terms},
};

/// Foster's ratios and places give these to four or five figures. Newton has 5.1965 for Jupiter and 0.724 for Venus.
pub const ELLIPSES: EachPlanet<Ellipse> = EachPlanet([
    Ellipse::new(Planet::Saturn.subject(), 9.51, 0.057),
    Ellipse::new(Planet::Jupiter.subject(), 5.2, 0.048_22),
    Ellipse::new(Planet::Mars.subject(), 1.5235, 0.092_65),
    Ellipse::new(Planet::Venus.subject(), 0.724_14, 0.006_92),
    Ellipse::new(Planet::Mercury.subject(), 0.388_06, 0.210_01),
]);

pub const INCLINATIONS: EachPlanet<Element> = EachPlanet([
    elements::inclination("saturn", "2;32").attested(Reported),
    elements::inclination("jupiter", "1;19,20").attested(Reported),
    elements::inclination("mars", "1;50,30").attested(Reported),
    elements::inclination("venus", "3;22").attested(Reported),
    elements::inclination("mercury", "6;54").attested(Reported),
]);

/// The lesser interval over the greater, at the most.
pub fn widest_orb(planet: Planet, reader: &Reader) -> f64 {
    let (own, earth) = (reader.of(*ELLIPSES.of(planet)), reader.of(sun::ELLIPSE));
    let (inner, outer) = if planet.is_upper() { (earth, own) } else { (own, earth) };
    inner.interval(0.0) / outer.interval(180.0)
}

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
            rows: inclination::rows(*INCLINATIONS.of($planet)),
            transcription: None,
        })
        .of($planet.subject())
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

/// From the Earth, with the Sun's distance as unit.
pub fn distance<R: Recorder>(logista: &mut Logista<R>, planet: Planet, moment: Traced<Moment>) -> Traced<f64> {
    let sun = sun::at(logista, &motions::rows(logista, &OF_LUMINARIES, moment));
    let (of_sun, own) = (sun.anomaly.logarithm(logista), from_sun(logista, planet, moment));
    (sun.longitude - own.reduced, (own.logarithm - of_sun).abs()).floats().map(|(commutation, proportion)| {
        let ratio = number_of(proportion);
        (1.0 + ratio * cis(commutation)).length() / if planet.is_upper() { ratio } else { 1.0 }
    })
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
