//! An equation that changes with distance, found from one table by proportional minutes. The device is Ptolemy's.

use crate::{
    sexagesimal::{
        Angle, Ratio, asin, cis,
        kind::{Degree, Whole},
    },
    table::{Canon, Entry},
    worksheet::{Logista, Recorder, Term, Traced},
};

/// The equation of an eccentric, or of an epicycle of this radius, at `anomaly` from the apogee.
pub fn equation_of(radius: f64, anomaly: f64) -> f64 {
    (1.0 + radius * cis(-anomaly)).arg()
}

/// The parallax of a planet's orb, which has this radius over the distance of its centre, at `commutation`.
pub fn parallax_of(radius: f64, commutation: f64) -> f64 {
    (1.0 + radius * cis(commutation)).arg()
}

/// How far the greatest equation for `radius` lies from that for `least` towards that for `greatest`.
pub fn proportional_minutes(radius: f64, least: f64, greatest: f64) -> f64 {
    // A system file may make the two all but equal. There is then next to no excess to take a part of.
    let excess = asin(greatest) - asin(least);
    if excess.abs() < 1e-9 { 0.0 } else { ((asin(radius) - asin(least)) / excess).clamp(-59.0, 59.0) }
}

/// The greatest that something is, all round the circle.
pub fn greatest_round(at: impl Fn(f64) -> f64) -> f64 {
    (0..=180).map(|degree| at(degree.into())).fold(f64::MIN, f64::max)
}

/// A book's names for the steps of the look-up.
#[derive(Debug)]
pub struct ProportionTerms {
    pub minutes: &'static Term,
    pub equation: &'static Term,
    pub excess: &'static Term,
    pub part: &'static Term,
    pub absolute: &'static Term,
}

/// The columns of the minutes, of the equation at one distance, and of its excess at another.
#[derive(Debug)]
pub struct Proportion {
    pub minutes: Entry<Whole>,
    pub equation: Entry<Degree>,
    pub excess: Entry<Degree>,
}

impl Proportion {
    pub const fn of(canon: &'static Canon, [minutes, equation, excess]: [&str; 3]) -> Self {
        Self { minutes: canon.entry(minutes), equation: canon.entry(equation), excess: canon.entry(excess) }
    }

    /// The absolute equation at `anomaly`, with the minutes that `distance` finds.
    #[inline]
    pub fn look_up<R: Recorder>(
        &self,
        logista: &mut Logista<R>,
        terms: &ProportionTerms,
        distance: Traced<Angle>,
        anomaly: Traced<Angle>,
    ) -> Traced<Angle> {
        let minutes = logista.enter(terms.minutes, &self.minutes, distance);
        self.with_minutes(logista, terms, minutes, anomaly)
    }

    /// The same where the minutes are already known.
    #[inline]
    pub fn with_minutes<R: Recorder>(
        &self,
        logista: &mut Logista<R>,
        terms: &ProportionTerms,
        minutes: Traced<Ratio>,
        anomaly: Traced<Angle>,
    ) -> Traced<Angle> {
        let equation = logista.enter(terms.equation, &self.equation, anomaly);
        let excess = logista.enter(terms.excess, &self.excess, anomaly);
        let part = logista.note_rounded(terms.part, excess * minutes);
        logista.note(terms.absolute, equation + part)
    }
}
