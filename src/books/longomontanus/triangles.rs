//! Chapter 6: the triangles by which the examples solve the two lunar hypotheses without a table.

use super::lunar_circles::{FIRST_EPICYCLE, ORB, RADII, Radii, WHOLE_SINE};
use crate::{
    sexagesimal::{
        Angle, Parts, cis,
        kind::{Degree, Part},
        sin,
    },
    worksheet::{Logista, Recorder, Traced, terms},
};

terms! { "by triangles";
    AT_EPICYCLE: Equation, "triangle.epicycle-angle", "Angle in the first epicycle", "";
    FROM_EPICYCLE: Parts, "triangle.epicycle-side", "Moon from its centre", "";
    HALF_CHORD: Parts, "triangle.eccentricity-sine", "Sine for the eccentricity", "";
    OF_VARIATION: Parts, "triangle.variation-sine", "Sine for the variation", "";
    FROM_CENTRE: Parts, "triangle.orb-side", "Moon from the orb's centre", "";
    ECCENTRICITY: Parts, "triangle.true-eccentricity", "True eccentricity", "vera eccentricitas";
    LAST_ANOMALY: Arc, "triangle.last-anomaly", "Anomaly last equated", "anomalia ultimo aequata";
    AT_MOON: Equation, "triangle.moon-angle", "Angle at the Moon", "";
}

/// The triangle of the two epicycles' radii, and the sines in the two small circles.
pub fn of_first_hypothesis<R: Recorder>(logista: &mut Logista<R>, anomaly: Traced<Angle>, doubled: Traced<Angle>) {
    let moon = |first: f64, anomaly: f64| first - first / 2.0 * cis(2.0 * anomaly);
    let (formula, figures) = ("the angle of the two epicycles, for anomaly A", (FIRST_EPICYCLE, anomaly));
    let _: Traced<Angle> = logista.solve_on(AT_EPICYCLE, formula, figures, |first, anomaly| moon(first, anomaly).arg());
    let formula = "the side of the two epicycles, for anomaly A";
    let _: Traced<Parts> =
        logista.solve_on(FROM_EPICYCLE, formula, figures, |first, anomaly| moon(first, anomaly).length());
    logista.solve::<Part, _>(HALF_CHORD, "10000000 × sin (A / 2)", doubled, |doubled| {
        WHOLE_SINE * sin(doubled / 2.0).abs()
    });
    logista
        .solve::<Part, _>(OF_VARIATION, "10000000 × abs(sin A)", doubled, |doubled| WHOLE_SINE * sin(doubled).abs());
}

/// The triangle of the Earth, the orb's centre and the Moon. Its angle and the equant's make the equation.
pub fn of_second_hypothesis<R: Recorder>(
    logista: &mut Logista<R>,
    [anomaly, equant, doubled, of_anomaly]: [Traced<Angle>; 4],
) {
    let radii = logista.of(RADII);
    let side: Traced<Parts> = logista.solve_with(
        FROM_CENTRE,
        radii.formula(
            "sqrt(100000 × 100000 + 2900 × 2900 - 2 × 100000 × 2900 × cos A)",
            "the side of orb and equant, at A",
        ),
        (radii, anomaly),
        |radii, anomaly| (ORB - radii.first / 2.0 * cis(anomaly)).length(),
    );
    let eccentricity: Traced<Parts> = logista.solve_with(
        ECCENTRICITY,
        radii.formula(
            "sqrt(7974 × 7974 + 2174 × 2174 - 2 × 7974 × 2174 × cos A)",
            "the side of eccentric and circlet, at A",
        ),
        (radii, doubled),
        |Radii { first, circlet }, doubled| (first + circlet - circlet * cis(doubled)).length(),
    );
    let last = logista.note(LAST_ANOMALY, anomaly + equant + of_anomaly);
    logista.solve::<Degree, _>(
        AT_MOON,
        "the angle opposite B, where the sides A and B meet at anomaly C",
        (side, eccentricity, last),
        |(side, eccentricity, last)| (side + eccentricity * cis(-last)).arg(),
    );
}
