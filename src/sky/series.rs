//! Sums a trigonometric series, eight terms at a time, with the widest vector instructions that the machine has.
//!
//! Products and sums are never fused, and are always made in one order, so every machine gets the same bits.

use std::{array::from_fn, f64::consts::PI};

use fearless_simd::{Level, dispatch, f64x8, prelude::*};

use super::vector::{J2000, Motion};
use crate::system::EachPlanet;

const DAYS_IN_A_MILLENNIUM: f64 = 365_250.0;
const LANES: usize = 8;

/// The same figure of eight terms, a lane each.
#[repr(align(64))]
struct Lanes([f64; LANES]);

/// Eight terms. Each is a cosine and a sine of one argument, and adds to three quantities.
/// The time counts Julian millennia of Terrestrial Time from 2000.
struct Block {
    /// In turns, by powers of the time.
    argument: &'static [Lanes],
    /// By powers of the time: the factors of the cosine and the sine in each quantity.
    factors: &'static [[Lanes; 6]],
}

/// `scripts/series` writes these as they are summed, so that a short run spends no time in reading them.
pub struct Series {
    /// What a factor of 1 is worth in each quantity.
    units: [f64; 3],
    blocks: &'static [Block],
}

pub static EARTH: Series = include!("series/earth.in");
pub static PLANETS: EachPlanet<Series> = EachPlanet([
    include!("series/saturn.in"),
    include!("series/jupiter.in"),
    include!("series/mars.in"),
    include!("series/venus.in"),
    include!("series/mercury.in"),
]);
pub static MOON: Series = include!("series/moon.in");
pub static NUTATION: Series = include!("series/nutation.in");

impl Series {
    /// The three quantities at a Julian Day of Terrestrial Time, and their daily change by the turning of the
    /// arguments. The drift of the factors is not in that change.
    pub fn at(&self, day: f64) -> Motion {
        self.by(Level::new(), day)
    }

    fn by(&self, level: Level, day: f64) -> Motion {
        let time = (day - J2000) / DAYS_IN_A_MILLENNIUM;
        let sums = dispatch!(level, simd => sum(simd, self.blocks, time));
        let total = |index: usize| sums[index].iter().sum::<f64>() * self.units[index % 3];
        Motion { place: from_fn(total), daily: from_fn(|axis| total(3 + axis) * 2.0 * PI / DAYS_IN_A_MILLENNIUM) }
    }
}

/// In each lane, the sums of the three quantities, and then of their rates. Nothing here may be a closure or a call
/// that is not inlined, or it would be compiled for the narrowest instructions.
#[inline(always)]
fn sum<S: Simd>(simd: S, blocks: &[Block], time: f64) -> [[f64; LANES]; 6] {
    let zero = f64x8::splat(simd, 0.0);
    let mut sums = [zero; 6];
    for block in blocks {
        let (mut turns, mut rate) = (zero, zero);
        for lanes in block.argument.iter().rev() {
            rate = rate * time + turns;
            turns = turns * time + f64x8::load_array_ref(simd, &lanes.0);
        }
        let mut factors = [zero; 6];
        for power in block.factors.iter().rev() {
            for index in 0..6 {
                factors[index] = factors[index] * time + f64x8::load_array_ref(simd, &power[index].0);
            }
        }
        let (cosine, sine) = cosine_and_sine(simd, turns);
        for axis in 0..3 {
            let (of_cosine, of_sine) = (factors[2 * axis], factors[2 * axis + 1]);
            sums[axis] += of_cosine * cosine + of_sine * sine;
            sums[3 + axis] += (of_sine * cosine - of_cosine * sine) * rate;
        }
    }
    let mut lanes = [[0.0; LANES]; 6];
    for index in 0..6 {
        lanes[index] = sums[index].to_array();
    }
    lanes
}

/// Taylor's coefficients, from the power `first` on by twos.
const fn taylor(first: usize) -> [f64; 8] {
    let (mut coefficients, mut index) = ([1.0; 8], 1);
    while index < 8 {
        let power = (first + 2 * index) as f64;
        coefficients[index] = -coefficients[index - 1] / (power * (power - 1.0));
        index += 1;
    }
    coefficients
}

/// To a part in 10⁹ or better: by Taylor's series for half the angle, which is at most a quadrant.
#[inline(always)]
fn cosine_and_sine<S: Simd>(simd: S, turns: f64x8<S>) -> (f64x8<S>, f64x8<S>) {
    const COSINE: [f64; 8] = taylor(0);
    const SINE: [f64; 8] = taylor(1);
    // A float of this size has no fraction, so adding it rounds. The oldest x86-64 has no instruction for that.
    const WHOLE: f64 = (3_u64 << 51) as f64;
    let half = (turns - ((turns + WHOLE) - WHOLE)) * PI;
    let square = half * half;
    let (mut cosine, mut sine) = (f64x8::splat(simd, COSINE[7]), f64x8::splat(simd, SINE[7]));
    for index in (0..7).rev() {
        (cosine, sine) = (cosine * square + COSINE[index], sine * square + SINE[index]);
    }
    sine *= half;
    (cosine * cosine - sine * sine, (sine + sine) * cosine)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_term_and_its_rate_are_those_of_trigonometry() {
        const NOUGHT: Lanes = first(0.0);
        const fn first(figure: f64) -> Lanes {
            Lanes([figure, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0])
        }
        const TERM: Block = Block {
            argument: &[first(0.25), first(1000.0)],
            factors: &[
                [first(1.0), NOUGHT, NOUGHT, first(1.0), NOUGHT, NOUGHT],
                [NOUGHT, NOUGHT, NOUGHT, NOUGHT, first(3.0), NOUGHT],
            ],
        };
        let series = Series { units: [1.0, 2.0, 1.0], blocks: &[TERM] };
        for step in -2000..2000 {
            let days = f64::from(step) * 730.37;
            let (time, Motion { place, daily }) = (days / DAYS_IN_A_MILLENNIUM, series.at(J2000 + days));
            let (sine, cosine) = (2.0 * PI * (0.25 + 1000.0 * time)).sin_cos();
            let rate = -sine * 2.0 * PI / 365.25;
            for gap in [place[0] - cosine, place[1] - 2.0 * sine, place[2] - 3.0 * time * cosine, daily[0] - rate] {
                assert!(gap.abs() < 1e-8, "{gap} at {days}");
            }
        }
    }

    #[test]
    fn the_narrowest_instructions_give_the_same_bits_as_the_widest() {
        let series = PLANETS.of(crate::system::Planet::Mars);
        for day in (0..5_000_000).step_by(49_999).map(f64::from) {
            assert_eq!(series.by(Level::baseline(), day), series.at(day));
        }
    }
}
