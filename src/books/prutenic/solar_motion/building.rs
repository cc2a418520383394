//! Precept 20: building a canon of the Sun's daily motion for any age.

use crate::{
    books::prutenic::sun,
    sexagesimal::{Angle, Ratio, SECONDS, Unit},
    table::{At, Canon, Column, Constant, Fold, Layout, Provenance::Printed, Rows, Scale},
    worksheet::{Logista, Method, Practice, Recorder, Section, Traced, constant, terms},
};

const MEAN_DAILY: Angle = Angle::literal("0;59,8");
const MEAN_DAILY_CONSTANT: Constant = Constant::new("mean daily motion", MEAN_DAILY.to_f64(), Printed);
/// The proportional minutes of the precept's example.
const IN_1013: Ratio = Ratio::minutes(20);

terms! { "precept 20";
    MINUTES: Ratio, "canon.minutes", "Minutes for this age", "scrupula proportionalia";
    MEAN: Angle, "canon.mean-motion", "Mean daily motion", "motus diurnus aequalis";
    HALF: Angle, "canon.half-day", "Half of it", "dimidium";
    ANOMALY_BEFORE: Arc, "canon.anomaly-before", "Anomaly half a day before", "anomalia coaequata";
    BEFORE: Equation, "canon.equation-before", "Absolute equation there", "aequatio prior";
    ANOMALY_AFTER: Arc, "canon.anomaly-after", "Anomaly half a day after", "anomalia coaequata";
    AFTER: Equation, "canon.equation-after", "Absolute equation there", "aequatio posterior";
    DIFFERENCE: Equation, "canon.difference", "The later less the earlier", "differentia utriusque aequationis";
    MOTION: Angle, "canon.daily-motion", "Daily motion, for the row", "verus motus diarius";
}

struct Row {
    before: Angle,
    after: Angle,
    difference: Angle,
}

/// Builds the row for one coequated `anomaly`, in the age that has these proportional `minutes`.
fn build_row<R: Recorder>(logista: &mut Logista<R>, anomaly: Traced<Angle>, minutes: Traced<Ratio>) -> Row {
    let mean = logista.take(MEAN, MEAN_DAILY, Printed);
    let half = logista.note_rounded(HALF, mean / 2);
    let earlier = logista.note(ANOMALY_BEFORE, anomaly - half);
    let before =
        logista.note(BEFORE, sun::THEORY.orb.with_minutes(&mut logista.aside(), &sun::LOOK_UP, minutes, earlier));
    let later = logista.note(ANOMALY_AFTER, anomaly + half);
    let after = logista.note(AFTER, sun::THEORY.orb.with_minutes(&mut logista.aside(), &sun::LOOK_UP, minutes, later));
    let difference = logista.note(DIFFERENCE, after - before);
    logista.note(MOTION, mean + difference);
    Row { before: before.peek(), after: after.peek(), difference: difference.peek() }
}

/// The row that the Sun of the worksheet would enter.
pub fn show_row<R: Recorder>(logista: &mut Logista<R>, sun: &sun::Sun) {
    logista.begin(const { &Section::titled("Building a canon of daily motion: one row") });
    let minutes = logista.enter(MINUTES, &sun::THEORY.orb.minutes, sun.precession.anomaly);
    build_row(logista, sun.anomaly, minutes);
    logista.remark("Every row is built so in the table prutenic.sun-daily-motion-by-age.");
}

fn row(at: At, minutes: Ratio) -> Row {
    // These are behind the table that it enters.
    at.of(sun::CIRCLES);
    let practice = Practice { constants: at.reader.constants.clone(), ..Method::Recomputed.into() };
    build_row(&mut Logista::silent(practice), constant(Angle::from_f64(at.argument)), constant(minutes))
}

pub static FOR_1013: Canon = Canon::new(Layout {
    id: "prutenic.sun-daily-motion-1013",
    title: "daily motion of the Sun, built for 1013",
    latin: "Canon diarii motus Solis",
    source: "precept 20",
    note: "The precept's example, carried through every degree; the book works only 0, 45 and 110. The absolute \
        equation, with 20 proportional minutes, is taken 0;29,34 before and after each degree, and the difference is \
        added to 0;59,8. The motion is the same at an equal distance on the other side of the apogee.",
    rows: Rows::Scaled {
        scale: Scale::degrees("anomaly", 360),
        fold: Fold::Circle,
        across: None,
        columns: &[
            Column::even("before", "before", Unit::Equation, SECONDS, |at| row(at, IN_1013).before.to_f64()),
            Column::even("after", "after", Unit::Equation, SECONDS, |at| row(at, IN_1013).after.to_f64()),
            Column::even("difference", "difference", Unit::Equation, SECONDS, |at| {
                row(at, IN_1013).difference.to_f64()
            }),
            Column::even("motion", "motion", Unit::Angle, SECONDS, |at| {
                at.constant + row(at, IN_1013).difference.to_f64()
            }),
        ],
        constant: MEAN_DAILY_CONSTANT,
    },
    transcription: None,
});

pub static BY_AGE: Canon = Canon::new(Layout {
    id: "prutenic.sun-daily-motion-by-age",
    title: "daily motion of the Sun, built for any age",
    latin: "Canon diarii motus Solis ad quodvis datum tempus",
    source: "precept 20",
    note: "The book teaches how to build it, and prints none. Each column is the canon for the age that has those \
        proportional minutes: nearly all 60 at Christ, 20 in 1013, and none in 1650.",
    rows: Rows::Scaled {
        scale: Scale::degrees("anomaly", 180),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: Some(Scale::of_minutes("proportional minutes", Unit::Ratio, 0, 60, 10)),
        columns: &[Column::even("motion", "motion", Unit::Angle, SECONDS, |at| {
            at.constant + row(at, Ratio::from_f64(at.across)).difference.to_f64()
        })],
        constant: MEAN_DAILY_CONSTANT,
    },
    transcription: None,
});

#[cfg(test)]
mod tests {
    use super::*;
    use crate::table::Edition;

    #[test]
    fn both_canons_have_the_three_rows_that_the_book_works() {
        let (example, any_age) = (FOR_1013.table(Edition::Printed), BY_AGE.table(Edition::Printed));
        for (anomaly, printed) in [(0, "0;57,6"), (45, "0;57,39"), (110, "0;59,48")] {
            let motion = example.cell(anomaly, 3);
            // At the apogee one rounding counts twice.
            assert!((motion - Ratio::literal(printed)).abs() <= Ratio::seconds(2), "{anomaly}");
            assert_eq!(motion, example.cell(360 - anomaly, 3));
            assert_eq!(motion, any_age.cell(anomaly, 2));
        }
    }
}
