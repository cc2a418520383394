//! Chapter 6: the Moon by the second hypothesis, whose table spares the reader a triangle.

use super::{
    inequality::{self, Inequality, cited},
    lunar_circles::{CIRCLET, FIRST_EPICYCLE, ORB, RADII, from_centre},
    moon::{VARIATIONS, mean_motions},
    sun::Sun,
    triangles,
};
use crate::{
    sexagesimal::{
        Angle, MINUTES as TO_MINUTES, Point, SECONDS, Unit, cis,
        kind::{Degree, Whole},
    },
    table::{At, Canon, Column, Constant, Entry, Fold, Layout, Rows, Scale},
    worksheet::{Logista, Motions, Recorder, Term, terms},
};

/// The centre of the orb from the Earth, with x towards the mean apogee.
fn centre(At { argument: doubled_distance, constant: least, reader, .. }: At) -> Point {
    least + reader.of(CIRCLET) - reader.of(CIRCLET) * cis(doubled_distance)
}

pub static PROSTHAPHAERESES: Canon = Canon::new(Layout {
    id: "longomontanus.moon-second",
    title: "second table of the Moon",
    latin: "Tabula secunda prosthaphaeresium lunarium",
    source: "chapter 6",
    note: "The first three columns are entered with the anomaly, the last three with the double distance from the Sun. \
           At 1, 31 to 59 and 91 to 119 the text has lost the variation, which is read in the first lunar table.",
    rows: Rows::Scaled {
        scale: Scale::degrees("argument", 180),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: &[
            Column::odd("ecliptic", "ecliptic", SECONDS, |at| from_centre(at.constant, at.argument).arg()),
            Column::odd("equant", "equant", SECONDS, |at| (ORB - at.constant / 2.0 * cis(at.argument)).arg()),
            Column::odd("excess", "excess", SECONDS, |at| {
                let at_syzygy = from_centre(at.constant, at.argument);
                (at_syzygy + 2.0 * at.of(CIRCLET) * cis(-at.argument)).arg() - at_syzygy.arg()
            }),
            Column::odd("anomaly", "anomaly", TO_MINUTES, |at| -centre(at).arg()),
            Column::even("minutes", "minutes", Unit::Ratio, SECONDS, |at| {
                (centre(at).length() - at.constant) / (2.0 * at.of(CIRCLET))
            }),
            VARIATIONS,
        ],
        constant: Constant::of("first epicycle", FIRST_EPICYCLE),
    },
    transcription: Some(include_str!("data/moon-second.tsv")),
});

static ECLIPTIC_COLUMN: Entry<Degree> = PROSTHAPHAERESES.entry("ecliptic");
static EQUANT_COLUMN: Entry<Degree> = PROSTHAPHAERESES.entry("equant");
static EXCESS_COLUMN: Entry<Degree> = PROSTHAPHAERESES.entry("excess");
static ANOMALY_COLUMN: Entry<Degree> = PROSTHAPHAERESES.entry("anomaly");
static MINUTES_COLUMN: Entry<Whole> = PROSTHAPHAERESES.entry("minutes");
static VARIATION_COLUMN: Entry<Degree> = PROSTHAPHAERESES.entry("variation");

const ELONGATION: &Term = &cited(inequality::ELONGATION, "second table, I");
const ANOMALY: &Term = &cited(inequality::ANOMALY, "second table, I");
const DISTANCE: &Term = &cited(inequality::DISTANCE, "second table, III");
const DOUBLED: &Term = &cited(inequality::DOUBLED, "second table, III");
const VARIATION: &Term = &cited(inequality::VARIATION, "second table, IV");
const MEAN: &Term = &cited(inequality::MEAN, "second table, VI");
const EQUATION: &Term = &cited(inequality::EQUATION, "second table, VI");
pub const IN_ORBIT: &Term = &cited(inequality::IN_ORBIT, "second table, VI");

terms! { "second table, II";
    ECLIPTIC: Equation, "moon.ecliptic", "Ecliptic equation", "prosthaphaeresis ecliptica";
    EQUANT: Equation, "moon.equant", "Equation of the equant", "prosthaphaeresis aequantis";
}
terms! { "second table, IV";
    OF_ANOMALY: Equation, "moon.anomaly-equation", "Equation of anomaly", "aequatio anomaliae";
    MINUTES: Ratio, "moon.minutes", "Proportional minutes", "scrupula proportionalia";
    COEQUATED: Arc, "moon.coequated-anomaly", "Coequated anomaly", "anomalia coaequata";
}
terms! { "second table, V";
    ECLIPTIC_AGAIN: Equation, "moon.ecliptic-again", "Ecliptic equation by it", "prosthaphaeresis ecliptica";
    EQUANT_AGAIN: Equation, "moon.equant-again", "Equant's by it", "prosthaphaeresis aequantis";
    ECCENTRIC: Equation, "moon.eccentric", "Equation of the eccentric", "prosthaphaeresis eccentrici";
    EXCESS: Equation, "moon.excess", "Excess", "excessus";
    PART: Equation, "moon.part", "Its proportional part", "pars proportionalis";
    FIRST_WHOLE: Equation, "moon.first-whole", "Equation before variation", "prosthaphaeresis tota prima";
}

pub fn inequality<R: Recorder>(logista: &mut Logista<R>, sun: &Sun, rows: Motions) -> Inequality {
    let [mean, elongation, anomaly] = mean_motions(logista, [MEAN, ELONGATION, ANOMALY], sun, &rows);
    let ecliptic = logista.enter(ECLIPTIC, &ECLIPTIC_COLUMN, anomaly);
    let equant = logista.enter(EQUANT, &EQUANT_COLUMN, anomaly);
    let distance = logista.note(DISTANCE, elongation + ecliptic - sun.equation);
    let doubled = logista.note(DOUBLED, distance * 2);
    let of_anomaly = logista.enter(OF_ANOMALY, &ANOMALY_COLUMN, doubled);
    let variation = logista.enter(VARIATION, &VARIATION_COLUMN, doubled);
    let coequated = logista.note(COEQUATED, anomaly + of_anomaly);
    let first_whole = if logista.is_geometric() {
        logista.solve_on(
            FIRST_WHOLE,
            "the equation of the circles, for anomaly A and doubled distance B",
            (RADII, (anomaly, doubled)),
            |radii, (anomaly, doubled)| radii.moon(anomaly, doubled).arg(),
        )
    } else {
        let minutes = logista.enter(MINUTES, &MINUTES_COLUMN, doubled);
        let eccentric = logista.enter(ECLIPTIC_AGAIN, &ECLIPTIC_COLUMN, coequated)
            - logista.enter(EQUANT_AGAIN, &EQUANT_COLUMN, coequated);
        let eccentric = logista.note(ECCENTRIC, eccentric);
        let excess = logista.enter(EXCESS, &EXCESS_COLUMN, coequated);
        let part = logista.note_rounded(PART, excess * minutes);
        logista.note(FIRST_WHOLE, eccentric + equant + part)
    };
    if R::RECORDS && logista.is_geometric() {
        triangles::of_second_hypothesis(logista, [anomaly, equant, doubled, of_anomaly]);
    }
    let equation = logista.note(EQUATION, first_whole + variation);
    Inequality { rows, mean, anomalies: [anomaly, (anomaly + ecliptic).reduced()], distance, equation }
}
