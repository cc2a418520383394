//! The quantities of tabular work: exact to the fourth place, and each of its own type.

use std::{
    marker::PhantomData,
    ops::{Add, AddAssign, Div, Mul, Neg, Sub},
};

use super::number::{self, Sexagesimal, divide_rounding};

/// Fourths in a whole. No table goes beyond thirds, so one more place holds any product before it is rounded.
const ONE: i64 = 60_i64.pow(4);
const TENTHS_IN_A_FOURTH: i128 = number::ONE / ONE as i128;

/// What a [`Measure`] measures.
pub mod kind {
    pub trait Kind: Copy + Ord + Default + 'static {}

    macro_rules! kinds {
        ($($name:ident),*) => {$(
            #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
            pub struct $name;
            impl Kind for $name {}
        )*};
    }
    kinds!(Degree, Hour, Day, Digit, Part, Whole);
}
use kind::Kind;

/// A sexagesimal quantity of one kind.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Measure<K>(i64, PhantomData<K>);

pub type Angle = Measure<kind::Degree>;
pub type Hours = Measure<kind::Hour>;
pub type Days = Measure<kind::Day>;
/// Twelfths of an eclipsed luminary's diameter.
pub type Digits = Measure<kind::Digit>;
/// A length, in parts of some radius.
pub type Parts = Measure<kind::Part>;
/// A pure number, such as proportional minutes.
pub type Ratio = Measure<kind::Whole>;

/// `a × b / c`, rounded. It stays in 64 bits when it can, for wide division is several times slower.
const fn proportion(a: i64, b: i64, c: i64) -> i64 {
    match a.checked_mul(b) {
        _ if c == 0 => 0,
        Some(product) if product.unsigned_abs() < 1 << 62 => {
            (if product < 0 { product - c.abs() / 2 } else { product + c.abs() / 2 }) / c
        }
        _ => divide_rounding(a as i128 * b as i128, c as i128) as i64,
    }
}

impl<K: Kind> Measure<K> {
    pub const ZERO: Self = Self::from_fourths(0);

    pub const fn from_fourths(fourths: i64) -> Self {
        Self(fourths, PhantomData)
    }

    pub const fn fourths(self) -> i64 {
        self.0
    }

    pub const fn whole(count: i64) -> Self {
        Self::from_fourths(count * ONE)
    }

    pub const fn minutes(count: i64) -> Self {
        Self::from_fourths(count * (ONE / 60))
    }

    pub const fn seconds(count: i64) -> Self {
        Self::from_fourths(count * (ONE / 3600))
    }

    /// A constant written as `23;28`. Meant for `const` items.
    pub const fn literal(text: &str) -> Self {
        Self::from_fourths(divide_rounding(Sexagesimal::literal(text).0, TENTHS_IN_A_FOURTH) as i64)
    }

    /// `number` to the fourth place, unless it is a thousand million or more.
    pub fn from_exact(number: Sexagesimal) -> Option<Self> {
        let fourths = i64::try_from(divide_rounding(number.0, TENTHS_IN_A_FOURTH)).ok()?;
        (fourths.unsigned_abs() < 1_000_000_000 * ONE.unsigned_abs()).then_some(Self::from_fourths(fourths))
    }

    pub const fn exact(self) -> Sexagesimal {
        Sexagesimal(self.0 as i128 * TENTHS_IN_A_FOURTH)
    }

    pub fn from_f64(value: f64) -> Self {
        Self::from_fourths((value * ONE as f64).round() as i64)
    }

    pub const fn to_f64(self) -> f64 {
        self.0 as f64 / ONE as f64
    }

    /// The same figure as another kind of quantity.
    pub const fn cast<L: Kind>(self) -> Measure<L> {
        Measure::from_fourths(self.0)
    }

    /// Rounded to `places` after the point, a half going away from zero.
    #[inline]
    pub const fn round(self, places: u8) -> Self {
        // A constant divisor in each arm spares the processor a division.
        Self::from_fourths(match places {
            0 => proportion(self.0, 1, ONE) * ONE,
            1 => proportion(self.0, 1, 216_000) * 216_000,
            2 => proportion(self.0, 1, 3600) * 3600,
            3 => proportion(self.0, 1, 60) * 60,
            _ => self.0,
        })
    }

    /// The greatest whole number that is not above this.
    pub const fn floor(self) -> i64 {
        self.0.div_euclid(ONE)
    }

    pub const fn abs(self) -> Self {
        Self::from_fourths(self.0.abs())
    }

    pub const fn is_negative(self) -> bool {
        self.0 < 0
    }

    pub const fn negated_if(self, negate: bool) -> Self {
        Self::from_fourths(if negate { -self.0 } else { self.0 })
    }

    /// What is left when whole multiples of a positive `modulus` are cast out.
    pub const fn modulo(self, modulus: Self) -> Self {
        Self::from_fourths(self.0.rem_euclid(modulus.0))
    }

    /// The rule of three: what is to this as `part` is to `whole`. Zero if `whole` is zero.
    pub const fn share<L: Kind>(self, part: Measure<L>, whole: Measure<L>) -> Self {
        Self::from_fourths(proportion(self.0, part.0, whole.0))
    }

    /// With all beyond so many places struck off.
    pub fn cut(self, places: u8) -> Self {
        let unit = ONE / 60_i64.pow(places.min(4).into());
        Self::from_fourths(self.0 / unit * unit)
    }
}

impl Angle {
    pub const QUADRANT: Self = Self::whole(90);
    pub const SEMICIRCLE: Self = Self::whole(180);
    pub const CIRCLE: Self = Self::whole(360);

    /// With whole circles cast out: from 0 up to 360.
    pub const fn reduced(self) -> Self {
        self.modulo(Self::CIRCLE)
    }

    /// The shorter way round: from -180 up to 180.
    pub const fn centred(self) -> Self {
        Self::from_fourths((self.0 + Self::SEMICIRCLE.0).rem_euclid(Self::CIRCLE.0) - Self::SEMICIRCLE.0)
    }

    /// The time in which this much of the equator passes the meridian.
    pub fn in_time(self) -> Hours {
        (self / 15).cast()
    }

    /// Where a body stands, less whole circles, after moving `daily` degrees a day from `radix` for `time`.
    pub const fn after(radix: Sexagesimal, daily: Sexagesimal, time: Hours) -> Self {
        let place = Sexagesimal::after(radix, daily, time);
        Self::from_fourths(divide_rounding(place.0, TENTHS_IN_A_FOURTH) as i64).reduced()
    }
}

impl Sexagesimal {
    /// As [`Angle::after`], with every place kept.
    pub(crate) const fn after(radix: Self, daily: Self, time: Hours) -> Self {
        Self(radix.0 + divide_rounding(daily.0 * time.0 as i128, 24 * ONE as i128)).within_circle()
    }

    pub(crate) const fn within_circle(self) -> Self {
        Self(self.0.rem_euclid(360 * number::ONE))
    }
}

impl Hours {
    pub const DAY: Self = Self::whole(24);

    pub fn in_days(self) -> Days {
        (self / 24).cast()
    }

    /// The arc of the equator that passes the meridian in this time.
    pub fn in_arc(self) -> Angle {
        (self * 15).cast()
    }
}

impl Days {
    pub fn in_hours(self) -> Hours {
        (self * 24).cast()
    }
}

impl<K: Kind> Add for Measure<K> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::from_fourths(self.0 + other.0)
    }
}

impl<K: Kind> AddAssign for Measure<K> {
    fn add_assign(&mut self, other: Self) {
        self.0 += other.0;
    }
}

impl<K: Kind> Sub for Measure<K> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::from_fourths(self.0 - other.0)
    }
}

impl<K: Kind> Neg for Measure<K> {
    type Output = Self;

    fn neg(self) -> Self {
        Self::from_fourths(-self.0)
    }
}

impl<K: Kind> Mul<i64> for Measure<K> {
    type Output = Self;

    fn mul(self, factor: i64) -> Self {
        Self::from_fourths(self.0 * factor)
    }
}

impl<K: Kind> Mul<Ratio> for Measure<K> {
    type Output = Self;

    fn mul(self, factor: Ratio) -> Self {
        Self::from_fourths(proportion(self.0, factor.0, ONE))
    }
}

impl<K: Kind> Div<i64> for Measure<K> {
    type Output = Self;

    fn div(self, divisor: i64) -> Self {
        Self::from_fourths(proportion(self.0, 1, divisor))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_proportional_part_of_precept_10_comes_out() {
        let part = Angle::literal("0;1,1,36") * Ratio::literal("0;50,11");
        assert_eq!(part.round(3), Angle::literal("0;0,51,31"));
    }

    #[test]
    fn rounding_is_the_same_on_both_sides_of_zero() {
        assert_eq!(Angle::literal("-0;0,0,30").round(2), Angle::literal("-0;0,1"));
        assert_eq!(Angle::literal("0;0,0,30").round(2), Angle::literal("0;0,1"));
    }

    #[test]
    fn a_proportion_too_wide_for_64_bits_is_still_exact() {
        let share = Parts::whole(1_644_280).share(Parts::whole(49_114), Parts::whole(53_102));
        assert_eq!(share.round(0), Parts::whole(1_520_793));
    }
}
