//! Precept 25: the Moon found for apparent time as it stands, and corrected afterwards for the equation of days.

use super::{moon, motions, time::Times};
use crate::{
    sexagesimal::kind::Degree,
    system::Question,
    worksheet::{Logista, Recorder, Section, Together, terms},
};

terms! { "precept 25";
    UNCORRECTED: Arc, "moon.uncorrected", "From the Sun, time unequated", "verus motus iam inventus";
    EQUATION: HoursAdded, "moon.days-equation", "Equal less apparent time", "aequatio dierum naturalium" => EquationOfDays;
    MEAN_MOTION: Equation, "moon.days-mean-motion", "Mean motion in that time", "aequalis Lunae motus";
    BY_MEAN_MOTION: Arc, "moon.corrected-by-mean-motion", "From the Sun, corrected", "verus locus a medio Sole";
    HALF: Equation, "moon.days-motion", "Or half as many minutes", "pro binis scrupulis singula";
    BY_HALF: Arc, "moon.corrected", "From the Sun, so corrected", "verus locus a medio Sole";
}

/// Another way to the Moon's distance from the mean Sun. It serves only where the time given is apparent.
pub fn correct<R: Recorder>(logista: &mut Logista<R>, question: &Question, times: &Times) {
    logista.begin(const { &Section::titled("Or correcting the Moon, and not the time") });
    let apparent = times.given - times.east;
    let moon = moon::THEORY.at(&mut logista.aside(), &motions::rows(logista, question, apparent));
    let uncorrected = logista.note_rounded(UNCORRECTED, moon.elongation + moon.equation);
    let equation = logista.note_rounded(EQUATION, times.equal - apparent);

    let mean_motion =
        (equation, logista.of(&motions::ELONGATION)).together().map(|(time, own)| own.over(time).centred());
    let mean_motion = logista.note_rounded(MEAN_MOTION, mean_motion);
    logista.note(BY_MEAN_MOTION, uncorrected + mean_motion);

    let half = logista.note_rounded(HALF, (equation / 2).cast::<Degree>());
    logista.remark("A minute of arc for every two minutes of time.");
    logista.note(BY_HALF, uncorrected + half);
    logista.remark("Rougher than equating the time first: the Moon does not go at its mean rate.");
}
