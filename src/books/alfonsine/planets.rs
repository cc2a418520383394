//! The five planets. The circles are Ptolemy's, but for two equations of centre.

use super::{
    motions::{self, collect},
    precession, sun,
};
use crate::{
    books::common::{
        planets::{TruePlace, latitude::Latitudes, stations::Stations},
        proportion::{ProportionTerms, equation_of},
        ptolemaic::{
            circles::{PLANETS, RADIUS, parts},
            epicycle::Epicycle,
            latitude, stations,
        },
    },
    sexagesimal::{Angle, Hours, MINUTES, Unit},
    system::{EachPlanet, Planet, each_planet},
    table::{
        At, Canon, Column, Constant, Element, Fold, Layout, MeanMotion,
        Provenance::{Conjectural, Derived, Reported},
        Rows, Scale,
    },
    time::Moment,
    worksheet::{Logista, Recorder, Section, Traced, terms},
};

/// Venus has the Sun's.
pub const APOGEES: EachPlanet<Element> = EachPlanet([
    precession::radix("saturn", "233;23,42,4"),
    precession::radix("jupiter", "153;37,0,4"),
    precession::radix("mars", "115;12,13,4"),
    sun::APOGEE,
    precession::radix("mercury", "190;39,33,4"),
]);

pub const MOTIONS: EachPlanet<&MeanMotion> =
    EachPlanet([&motions::SATURN, &motions::JUPITER, &motions::MARS, &motions::VENUS, &motions::MERCURY]);

pub const JUPITERS_CENTRE: Element =
    Element::number("jupiter", "centre_eccentricity", parts("3;7"), "that of the equation of centre").attested(Derived);

/// The equations of centre of Jupiter and Venus have eccentricities of their own.
const CENTRES: EachPlanet<f64> = {
    let [saturn, _, mars, _, mercury] = PLANETS.0;
    EachPlanet([
        saturn.eccentricity,
        JUPITERS_CENTRE.value,
        mars.eccentricity,
        RADIUS * sun::ECCENTRICITY.value / 2.0,
        mercury.eccentricity,
    ])
};

fn equation_of_centre(planet: Planet, at: At, mean_centre: f64) -> f64 {
    let circles = *PLANETS.of(planet);
    let eccentricity = match planet {
        Planet::Venus => return equation_of(at.of(sun::ECCENTRICITY) * at.factors[1], mean_centre),
        Planet::Jupiter => at.of(JUPITERS_CENTRE),
        _ => at.of(circles).eccentricity,
    };
    circles.with_eccentricity(eccentricity * at.factors[1]).centre(mean_centre).arg()
}

/// The row's argument is a true centre, so the mean one is first found from it.
fn minutes(planet: Planet, at: At) -> f64 {
    let mut mean_centre = at.argument;
    for _ in 0..20 {
        mean_centre = at.argument - equation_of_centre(planet, at, mean_centre);
    }
    PLANETS.of(planet).on(at).minutes(mean_centre)
}

macro_rules! canon {
    ($planet:expr, $id:literal, $name:literal, $genitive:literal) => {
        Canon::new(Layout {
            id: concat!("alfonsine.", $id),
            title: concat!("equations of ", $name),
            latin: concat!("[Tabula aequationum ", $genitive, "]"),
            source: "as reported",
            note: "The centre is entered with the mean centre, the minutes with the true, and the rest with the true argument. \
                   Negative minutes are the longiora, and take the longior.",
            rows: Rows::Scaled {
                scale: Scale::degrees("argument", 180),
                fold: Fold::Mirror(Angle::CIRCLE),
                across: None,
                columns: &[
                    Column::odd("centre", "centre", MINUTES, |at| equation_of_centre($planet, at, at.argument)),
                    Column::even("minutes", "minutes", Unit::Ratio, MINUTES, |at| minutes($planet, at)),
                    Column::odd("longior", "longior", MINUTES, |at| {
                        PLANETS.of($planet).on(at).defect(at.argument)
                    }),
                    Column::odd("equation", "equation", MINUTES, |at| {
                        PLANETS.of($planet).on(at).equation(RADIUS, at.argument)
                    }),
                    Column::odd("propior", "propior", MINUTES, |at| {
                        PLANETS.of($planet).on(at).excess(at.argument)
                    }),
                ],
                constant: Constant::of("radius of the epicycle", PLANETS.of($planet).main().attested(Derived)).with_others(&[
                    ("eccentricity", PLANETS.of($planet).eccentricity),
                    ("eccentricity in the centre", *CENTRES.of($planet)),
                ]),
            },
            transcription: None,
        })
        .of($planet.subject())
    };
}

pub static EQUATIONS: EachPlanet<Canon> = each_planet!(canon);

pub static LATITUDE_TABLE: Canon = Canon::new(Layout {
    id: "alfonsine.planet-latitudes",
    title: "latitudes of the planets",
    latin: "[Tabula latitudinis planetarum]",
    source: "Ptolemy's, recomputed; the book's cells differ by up to 50 minutes near the last row",
    note: latitude::NOTE,
    rows: latitude::rows(Scale::new("argument", Unit::Arc, 0, 180, 6), Conjectural),
    transcription: None,
});

pub static FIRST_STATIONS: Canon = Canon::new(Layout {
    id: "alfonsine.stations",
    title: "first stations of the planets",
    latin: "[Tabula stationis primae]",
    source: "Ptolemy's, recomputed; the book's was not seen",
    note: "Entered with the true centre. The second station is as far short of a circle.",
    rows: stations::rows(Conjectural),
    transcription: None,
});

pub static LATITUDES: Latitudes = Latitudes {
    section: Section::titled("Latitude (conjectural: Ptolemy's table)"),
    canon: &LATITUDE_TABLE,
    minutes: LATITUDE_TABLE.entry("minutes"),
    deviation: latitude::deviation(Reported),
    remark: latitude::REMARK,
    provenance: Conjectural,
};

pub static STATIONS: Stations = Stations {
    section: Section::titled("Stations (conjectural: Ptolemy's table)"),
    canon: &FIRST_STATIONS,
    argument: |place| place.anomaly,
    daily_commutation: |planet, reader| {
        let own = reader.of(*MOTIONS.of(planet)).over(Hours::DAY);
        if planet.is_upper() { reader.of(&motions::SUN).over(Hours::DAY) - own } else { own }
    },
};

terms! { "the planets";
    MEAN: Longitude, "planet.mean", "Mean motion", "[medius motus]";
    ARGUMENT: Arc, "planet.commutation", "Mean argument", "[argumentum medium]";
    APOGEE: Longitude, "planet.apogee", "Apogee", "[aux]";
    CENTRE: Arc, "planet.anomaly", "Mean centre", "[centrum medium]";
    OF_CENTRE: Equation, "planet.eccentric", "Equation of centre", "[aequatio centri]";
    TRUE_CENTRE: Arc, "planet.coequated-anomaly", "True centre", "[centrum verum]";
    TRUE_ARGUMENT: Arc, "planet.coequated-commutation", "True argument", "[argumentum verum]";
    PROPORTION: Ratio, "planet.minutes", "Proportional minutes", "[minuta proportionalia]";
    OF_ARGUMENT: Equation, "planet.epicycle", "Equation of argument", "[aequatio argumenti]";
    LONGIOR: Equation, "planet.defect", "Diversity, further off", "[longitudo longior]";
    PROPIOR: Equation, "planet.excess", "Diversity, nearer", "[longitudo propior]";
    PART: Equation, "planet.part", "Its proportional part", "[pars proportionalis]";
    EQUATION: Equation, "planet.equation", "Equation, so corrected", "[aequatio examinata]";
    LONGITUDE: Longitude, "planet.longitude", "True longitude", "[verus locus]";
}

const LOOK_UP: ProportionTerms =
    ProportionTerms { minutes: PROPORTION, equation: OF_ARGUMENT, excess: PROPIOR, part: PART, absolute: EQUATION };

pub fn at<R: Recorder>(logista: &mut Logista<R>, planet: Planet, moment: Traced<Moment>) -> TruePlace {
    let (canon, circles, rows) = (EQUATIONS.of(planet), PLANETS.of(planet), motions::rows(logista, moment));
    let precession = precession::at(logista, &rows);
    logista.begin(const { &Section::titled("The planet in longitude") });
    let sun = collect(logista, sun::MEAN, &rows, motions::SUN.id);
    let (mean, argument) = if planet.is_upper() {
        let mean = collect(logista, MEAN, &rows, planet.id());
        (mean, logista.note_rounded(ARGUMENT, sun - mean))
    } else {
        (logista.note(MEAN, sun), collect(logista, ARGUMENT, &rows, planet.id()))
    };
    let apogee = logista.note_rounded(APOGEE, logista.attested(*APOGEES.of(planet)) + precession);
    let centre = logista.note_rounded(CENTRE, mean - apogee);
    let of_centre: Traced<Angle> = logista.enter(OF_CENTRE, &canon.entry("centre"), centre);
    let true_centre = logista.note(TRUE_CENTRE, centre + of_centre);
    let argument = logista.note_rounded(TRUE_ARGUMENT, argument - of_centre);
    let equation: Traced<Angle> = if logista.is_geometric() {
        logista.solve_on(
            EQUATION,
            "the epicycle's equation, for centre A and argument B",
            (*circles, (centre, argument)),
            |circles, (centre, argument)| circles.equation(circles.distance(centre), argument),
        )
    } else {
        let epicycle = Epicycle::of(canon, ["minutes", "longior", "equation", "propior"]);
        epicycle.look_up(logista, (&LOOK_UP, LONGIOR), true_centre, argument)
    };
    let longitude = logista.note_rounded(LONGITUDE, mean + of_centre + equation);
    TruePlace { planet, mean_anomaly: centre, anomaly: true_centre, commutation: argument, longitude }
}
