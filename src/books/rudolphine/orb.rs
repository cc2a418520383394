//! The prosthaphaeresis of the orb: first from a table, and then refined by logarithms (Frisch VI, 578).

use super::ellipse::{logarithm, number_of};
use crate::{
    books::common::proportion::parallax_of,
    sexagesimal::{Angle, MINUTES, Parts, Unit, cos, kind::Degree, sin},
    table::{Canon, Column, Constant, Entry, Fold, Layout, Provenance::Recomputed, Rows, Scale},
    worksheet::{Logista, Recorder, Traced, terms},
};

pub static ANGLES: Canon = Canon::new(Layout {
    id: "rudolphine.orb",
    title: "prosthaphaereses of the orb",
    latin: "[Tabula anguli]",
    source: "as Kepler describes it (Frisch VI, 578)",
    note: "The commutation is in the margin, and at the head the logarithm of the lesser interval over the greater.",
    rows: Rows::Scaled {
        scale: Scale::uneven("commutation", Unit::Angle, 0, &[(100, 10), (140, 1), (180, 4)]),
        fold: Fold::None,
        across: Some(Scale::new("logarithm", Unit::Parts, 30_000, 240_000, 10_000)),
        columns: &[Column::even("angle", "angle", Unit::Angle, MINUTES, |at| {
            parallax_of(at.constant * number_of(at.across), at.argument)
        })],
        // It is pure geometry, and has no constant of the book's.
        constant: Constant::new("scale", 1.0, Recomputed),
    },
    transcription: None,
});

static ANGLE_COLUMN: Entry<Degree> = ANGLES.entry("angle");

terms! { "the orb";
    WITHIN: Angle, "entry", "Within the semicircle", "";
    FIRST: Angle, "first", "Angle, from the table", "[angulus ex tabula]";
    OWN: Parts, "logarithm-of-angle", "Logarithm of its sine", "[logarithmus anguli]";
    OTHER: Parts, "logarithm-of-rest", "Of the rest, with the ratio", "[logarithmus residui]";
    CORRECTION: Equation, "correction", "What makes them equal", "[correctio]";
    PROSTHAPHAERESIS: Equation, "equation", "Prosthaphaeresis of the orb", "[prosthaphaeresis orbis]";
}

/// The least angle of the triangle of the Sun, the Earth and the planet.
///
/// `proportion` is the logarithm of the lesser interval over the greater.
pub fn prosthaphaeresis<R: Recorder>(
    logista: &mut Logista<R>,
    commutation: Traced<Angle>,
    proportion: Traced<Parts>,
) -> Traced<Angle> {
    if logista.is_geometric() {
        return logista.solve(
            PROSTHAPHAERESIS,
            "the triangle's least angle, for the proportion's logarithm A and commutation B",
            (proportion, commutation),
            |(proportion, commutation)| parallax_of(number_of(proportion), commutation),
        );
    }
    let within = logista.note(WITHIN, commutation.centred().abs());
    let first = logista.enter_twice(FIRST, &ANGLE_COLUMN, (within, proportion));
    let own: Traced<Parts> = logista.solve(OWN, "-100000 × ln(sin A)", first, |first| logarithm(sin(first)));
    let other: Traced<Parts> =
        logista.solve(OTHER, "B - 100000 × ln(sin A)", (within - first, proportion), |(rest, proportion)| {
            logarithm(sin(rest)) + proportion
        });
    // He tries one angle after another. The rate at which the two sines close gives the last at once.
    let correction: Traced<Angle> = logista.solve(
        CORRECTION,
        "the arc that brings the logarithms A and B together",
        (own, other, first, within - first, proportion),
        |(own, other, first, rest, proportion)| {
            let closing = (cos(first) + number_of(proportion) * cos(rest)).max(0.1);
            ((number_of(other) - number_of(own)) / closing).clamp(-1.0, 1.0).to_degrees()
        },
    );
    logista.remark("The angle is right when the two logarithms agree.");
    logista.note(PROSTHAPHAERESIS, (first + correction).negated_if(commutation.centred().is_below(Angle::ZERO)))
}
