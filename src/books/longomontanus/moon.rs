//! Chapter 6: the Moon by the first hypothesis, which is Tycho's (*Progymnasmata*, page 117).

use super::{
    inequality::{ANOMALY, COEQUATED, DISTANCE, DOUBLED, ELONGATION, EQUATION, Inequality, MEAN, VARIATION},
    lunar_circles::{CIRCLET, FIRST_EPICYCLE, WHOLE_SINE, from_centre},
    motions,
    sun::Sun,
    triangles,
};
use crate::{
    books::common::elements,
    sexagesimal::{
        Angle, Parts, Point, SECONDS, Unit,
        kind::{Degree, Part},
        sin, tan,
    },
    table::{Canon, Column, Constant, Entry, Fold, Layout, Rows, Scale},
    worksheet::{Logista, Motions, Recorder, Section, Term, Traced, terms},
};

pub const VARIATIONS: Column =
    Column::odd("variation", "variation", SECONDS, |at| sin(at.argument) * at.of(elements::VARIATION));

pub static PROSTHAPHAERESES: Canon = Canon::new(Layout {
    id: "longomontanus.moon",
    title: "prosthaphaereses of the Moon",
    latin: "Tabula prosthaphaeresium lunarium",
    source: "chapter 6, reprinted from Tycho's Progymnasmata",
    note: "The first two columns are entered with the anomaly, the last two with the double distance from the Sun.",
    rows: Rows::Scaled {
        scale: Scale::degrees("argument", 180),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: &[
            Column::odd("epicyclic", "epicyclic", SECONDS, |at| from_centre(at.constant, at.argument).arg()),
            Column::even("distance", "distance", Unit::Parts, 0, |at| from_centre(at.constant, at.argument).length()),
            Column::even("eccentricity", "eccentricity", Unit::Parts, 0, |at| {
                2.0 * at.of(CIRCLET) * sin(at.argument / 2.0).abs()
            }),
            VARIATIONS,
        ],
        constant: Constant::of("first epicycle", FIRST_EPICYCLE),
    },
    transcription: Some(include_str!("data/moon.tsv")),
});

static EPICYCLIC_COLUMN: Entry<Degree> = PROSTHAPHAERESES.entry("epicyclic");
static DISTANCE_COLUMN: Entry<Part> = PROSTHAPHAERESES.entry("distance");
static ECCENTRICITY_COLUMN: Entry<Part> = PROSTHAPHAERESES.entry("eccentricity");
pub static VARIATION_COLUMN: Entry<Degree> = PROSTHAPHAERESES.entry("variation");

terms! { "lunar precept II";
    EPICYCLIC: Equation, "moon.epicyclic", "Epicyclic equation", "prosthaphaeresis epicyclica";
    FROM_CENTRE: Parts, "moon.from-centre", "Distance from the centre", "elongatio a centro";
    EQUATED: Longitude, "moon.coequated", "Coequated longitude", "longitudo coaequata";
}
terms! { "lunar precept III";
    ECCENTRICITY: Parts, "moon.eccentricity", "Eccentricity", "eccentricitas";
}
terms! { "lunar precept IV";
    SECOND_ANGLE: Equation, "moon.second-angle", "Second equation of anomaly", "angulus secundae aequationis";
    TWICE: Arc, "moon.twice-coequated", "Anomaly twice coequated", "anomalia secundo coaequata";
    HALF: Angle, "moon.half-angle", "Its half", "angulus bisectus";
    THIRD: Parts, "moon.third-inventum", "Its tangent (III)", "inventum tertium";
}
terms! { "lunar precept V";
    FIRST: Parts, "moon.first-inventum", "Half sum of sides (I)", "inventum primum";
    SECOND: Parts, "moon.second-inventum", "Less eccentricity (II)", "inventum secundum";
    TANGENT: Parts, "moon.tangent", "II × III / I", "tangens";
    ARC: Angle, "moon.arc", "Its arc", "arcus";
    OF_ECCENTRICITY: Equation, "moon.eccentric-equation", "Equation of eccentricity", "prosthaphaeresis eccentricitatis";
}

/// Precepts IV and V: the angle at the Moon between the Earth and the orb's centre, by the rule of tangents.
fn equation_of_eccentricity<R: Recorder>(
    logista: &mut Logista<R>,
    anomaly: Traced<Angle>,
    from_centre: Traced<Parts>,
    eccentricity: Traced<Parts>,
) -> Traced<Angle> {
    // Within seconds of a right angle the tangent is beyond any table, and the equation is nothing.
    let half = logista.note_rounded(HALF, (anomaly.centred().abs() / 2).min(const { Angle::literal("89;59,55") }));
    let third: Traced<Parts> = logista.solve(THIRD, "10000000 × tan A", half, |half| WHOLE_SINE * tan(half));
    let half_sum = (from_centre + eccentricity) / 2;
    let first = logista.note(FIRST, if logista.is_geometric() { half_sum } else { half_sum.wholes() });
    let second = logista.note(SECOND, first - eccentricity);
    let tangent = logista.note_rounded(TANGENT, third.share(second, first));
    let arc: Traced<Angle> =
        logista.solve(ARC, "arctan(A / 10000000)", tangent, |tangent| Point::new(WHOLE_SINE, tangent).arg());
    logista.note(OF_ECCENTRICITY, (half - arc).negated_if(anomaly.is_below(Angle::SEMICIRCLE)))
}

/// The mean Moon, its elongation and its anomaly.
pub fn mean_motions<R: Recorder>(
    logista: &mut Logista<R>,
    terms: [&'static Term; 3],
    sun: &Sun,
    rows: &Motions,
) -> [Traced<Angle>; 3] {
    logista.begin(const { &Section::titled("The Moon in longitude") });
    let elongation = logista.collect(terms[1], rows, &motions::ELONGATION_COLUMN);
    let anomaly = logista.collect(terms[2], rows, &motions::LUNAR_ANOMALY_COLUMN);
    [logista.note(terms[0], sun.mean + elongation), elongation, anomaly]
}

pub fn inequality<R: Recorder>(logista: &mut Logista<R>, sun: &Sun, rows: Motions) -> Inequality {
    let [mean, _, anomaly] = mean_motions(logista, [MEAN, ELONGATION, ANOMALY], sun, &rows);
    let epicyclic = logista.enter(EPICYCLIC, &EPICYCLIC_COLUMN, anomaly);
    let from_centre = logista.enter(FROM_CENTRE, &DISTANCE_COLUMN, anomaly);
    let equated = logista.note(EQUATED, mean + epicyclic);
    let coequated = logista.note(COEQUATED, anomaly + epicyclic);

    let distance = logista.note(DISTANCE, equated - (sun.mean + sun.equation));
    let doubled = logista.note(DOUBLED, distance * 2);
    let eccentricity = logista.enter(ECCENTRICITY, &ECCENTRICITY_COLUMN, doubled);
    let variation = logista.enter(VARIATION, &VARIATION_COLUMN, doubled);

    let second_angle = logista.note_rounded(SECOND_ANGLE, (Angle::SEMICIRCLE - doubled) / 2);
    let twice = logista.note(TWICE, coequated + second_angle);
    let of_eccentricity = equation_of_eccentricity(logista, twice, from_centre, eccentricity);
    if R::RECORDS && logista.is_geometric() {
        triangles::of_first_hypothesis(logista, anomaly, doubled);
    }
    let equation = logista.note(EQUATION, epicyclic + of_eccentricity + variation);
    Inequality { rows, mean, anomalies: [anomaly, coequated], distance, equation }
}
