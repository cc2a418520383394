//! Books IX to XIII: the five planets.

use super::{
    motions::{self, OF_PLANETS},
    sun::ROWS,
};
use crate::{
    books::common::{
        planets::{
            TruePlace,
            latitude::Latitudes,
            stations::Stations,
            visibility::{PTOLEMYS_ROWS, Visibility},
        },
        proportion::{ProportionTerms, equation_of},
        ptolemaic::{
            circles::{Equant, PLANETS, RADIUS},
            epicycle::Epicycle,
            latitude, stations,
        },
    },
    sexagesimal::{Angle, Hours, MINUTES, SECONDS, Unit},
    system::{EachPlanet, Planet, each_planet},
    table::{
        Canon, Column, Constant, Fold, Layout,
        Provenance::{Printed, Recomputed},
        Rows,
    },
    time::Moment,
    worksheet::{Logista, Recorder, Section, Traced, terms},
};

/// The equation that there would be if the epicycle rode on a circle about the equant.
fn about_the_equant(circles: &Equant, centre: f64) -> f64 {
    equation_of(circles.equant() / RADIUS, centre)
}

macro_rules! canon {
    ($planet:expr, $id:literal, $name:literal, $genitive:literal) => {
        Canon::new(Layout {
            id: concat!("almagest.", $id),
            title: concat!("equations of ", $name),
            latin: "[Κανόνες τῆς κατὰ μῆκος διευκρινήσεως]",
            source: "XI.11",
            note: "His columns 3 to 8. The first two and the minutes are entered with the mean distance from the apogee, \
                   the rest with the true anomaly. Negative minutes take the defect, and positive the excess.",
            rows: Rows::Scaled {
                scale: ROWS,
                fold: Fold::Mirror(Angle::CIRCLE),
                across: None,
                columns: &[
                    Column::odd("longitude", "longitude", MINUTES, |at| about_the_equant(&PLANETS.of($planet).on(at), at.argument)),
                    Column::odd("difference", "difference", MINUTES, |at| {
                        PLANETS.of($planet).on(at).centre(at.argument).arg() - about_the_equant(&PLANETS.of($planet).on(at), at.argument)
                    }),
                    Column::odd("defect", "defect", MINUTES, |at| {
                        PLANETS.of($planet).on(at).defect(at.argument)
                    }),
                    Column::odd("epicycle", "epicycle", MINUTES, |at| {
                        PLANETS.of($planet).on(at).equation(RADIUS, at.argument)
                    }),
                    Column::odd("excess", "excess", MINUTES, |at| {
                        PLANETS.of($planet).on(at).excess(at.argument)
                    }),
                    Column::even("minutes", "minutes", Unit::Ratio, SECONDS, |at| {
                        PLANETS.of($planet).on(at).minutes(at.argument)
                    }),
                ],
                constant: Constant::of("radius of the epicycle", PLANETS.of($planet).main().attested(Printed))
                    .with_others(&[("eccentricity", PLANETS.of($planet).eccentricity)]),
            },
            transcription: None,
        })
        .of($planet.subject())
    };
}

pub static ANOMALIES: EachPlanet<Canon> = each_planet!(canon);

pub static FIRST_STATIONS: Canon = Canon::new(Layout {
    id: "almagest.stations",
    title: "first stations of the planets",
    latin: "[Κανόνιον στηριγμῶν]",
    source: "XII.8",
    note: "Entered with the mean distance from the apogee. The second station is as far short of a circle.",
    rows: stations::rows(Printed),
    transcription: None,
});

pub static LATITUDE_TABLE: Canon = Canon::new(Layout {
    id: "almagest.planet-latitudes",
    title: "latitudes of the planets",
    latin: "[Κανόνια τῆς κατὰ πλάτος πραγματείας]",
    source: "XIII.5",
    note: latitude::NOTE,
    rows: latitude::rows(ROWS, Printed),
    transcription: None,
});

pub static PHASES: Canon = Canon::new(Layout {
    id: "almagest.visibility",
    title: "first and last visibilities",
    latin: "[Κανόνια φάσεων καὶ κρύψεων]",
    source: "XIII.10",
    note: "For a longest day of 14;15 hours. It is model-read in Heiberg's Greek, with 14 cells mended and 9 model-recalled, \
           which the note of prutenic.visibility-arcs names; so the whole is held conjectural.",
    rows: PTOLEMYS_ROWS,
    transcription: None,
});

pub static STATIONS: Stations = Stations {
    section: Section::titled("Stations"),
    canon: &FIRST_STATIONS,
    argument: |place| place.mean_anomaly,
    daily_commutation: |planet, reader| reader.of(motions::PLANETS.of(planet).anomaly).over(Hours::DAY),
};

pub static LATITUDES: Latitudes = Latitudes {
    section: Section::titled("Latitude"),
    canon: &LATITUDE_TABLE,
    minutes: LATITUDE_TABLE.entry("minutes"),
    deviation: latitude::deviation(Printed),
    remark: latitude::REMARK,
    provenance: Recomputed,
};

pub static VISIBILITY: Visibility = Visibility {
    section: Section::titled("Visibility, in Phoenicia"),
    canon: &PHASES,
    epicycle: |planet, reader| reader.of(*PLANETS.of(planet)).epicycle / RADIUS,
};

terms! { "IX.4";
    MEAN: Longitude, "planet.mean", "Mean longitude", "[μῆκος]";
    ANOMALY: Arc, "planet.commutation", "Mean anomaly", "[ἀνωμαλία]";
    APOGEE: Longitude, "planet.apogee", "Apogee", "[ἀπόγειον]";
}
terms! { "XI.12";
    CENTRE: Arc, "planet.anomaly", "Mean, from the apogee", "[ἀπὸ τοῦ ἀπογείου]";
    IN_LONGITUDE: Equation, "planet.about-equant", "Equation in longitude", "[μήκους προσθαφαίρεσις]";
    DIFFERENCE: Equation, "planet.difference", "Its difference", "[διαφορὰ προσθαφαιρέσεως]";
    ECCENTRIC: Equation, "planet.eccentric", "Both together", "";
    TRUE_CENTRE: Arc, "planet.coequated-anomaly", "True, from the apogee", "[διευκρινημένον μῆκος]";
    TRUE_ANOMALY: Arc, "planet.coequated-commutation", "True anomaly", "[διευκρινημένη ἀνωμαλία]";
    SIXTIETHS: Ratio, "planet.minutes", "Sixtieths", "[ἑξηκοστά]";
    AT_MEAN: Equation, "planet.epicycle", "Equation at mean distance", "[ἀνωμαλίας προσθαφαίρεσις]";
    DEFECT: Equation, "planet.defect", "Defect at the greatest", "[διαφορὰ ἀφαιρέσεως]";
    EXCESS: Equation, "planet.excess", "Excess at the least", "[διαφορὰ προσθέσεως]";
    PART: Equation, "planet.part", "Its proportional part", "";
    EQUATION: Equation, "planet.equation", "Equation of the epicycle", "[προσθαφαίρεσις]";
    LONGITUDE: Longitude, "planet.longitude", "True longitude", "[ἀκριβὴς ἐποχή]";
}

const LOOK_UP: ProportionTerms =
    ProportionTerms { minutes: SIXTIETHS, equation: AT_MEAN, excess: EXCESS, part: PART, absolute: EQUATION };

pub fn at<R: Recorder>(logista: &mut Logista<R>, planet: Planet, moment: Traced<Moment>) -> TruePlace {
    let (own, canon, circles) = (motions::PLANETS.of(planet), ANOMALIES.of(planet), PLANETS.of(planet));
    let rows = motions::rows(logista, &OF_PLANETS, moment);
    logista.begin(const { &Section::titled("The planet in longitude") });
    let mean = logista.collect(MEAN, &rows, &OF_PLANETS.entry(own.longitude.id));
    let commutation = logista.collect(ANOMALY, &rows, &OF_PLANETS.entry(own.anomaly.id));
    let apogee = logista.collect(APOGEE, &rows, &OF_PLANETS.entry(own.apogee.id));
    let mean_anomaly = logista.note_rounded(CENTRE, mean - apogee);
    let in_longitude: Traced<Angle> = logista.enter(IN_LONGITUDE, &canon.entry("longitude"), mean_anomaly);
    let difference: Traced<Angle> = logista.enter(DIFFERENCE, &canon.entry("difference"), mean_anomaly);
    let eccentric = logista.note(ECCENTRIC, in_longitude + difference);
    let anomaly = logista.note(TRUE_CENTRE, mean_anomaly + eccentric);
    let commutation = logista.note_rounded(TRUE_ANOMALY, commutation - eccentric);
    let equation: Traced<Angle> = if logista.is_geometric() {
        logista.solve_on(
            EQUATION,
            "the epicycle's equation, for centre A and anomaly B",
            (*circles, (mean_anomaly, commutation)),
            |circles, (centre, anomaly)| circles.equation(circles.distance(centre), anomaly),
        )
    } else {
        let epicycle = Epicycle::of(canon, ["minutes", "defect", "epicycle", "excess"]);
        epicycle.look_up(logista, (&LOOK_UP, DEFECT), mean_anomaly, commutation)
    };
    let longitude = logista.note_rounded(LONGITUDE, apogee + anomaly + equation);
    TruePlace { planet, mean_anomaly, anomaly, commutation, longitude }
}
