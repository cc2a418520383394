//! Exact arithmetic to ten sexagesimal places, as Reinhold's *Logistice* teaches it.

use std::{fmt, ops::Neg};

/// Places kept after the point: as many as Reinhold's daily motions have.
pub(super) const PLACES: u8 = 10;
pub(super) const ONE: i128 = 60_i128.pow(PLACES as u32);
const LIMIT: i128 = ONE * ONE;

/// An exact number with ten sexagesimal places on either side of the point.
///
/// ```
/// use logista::Sexagesimal;
///
/// let daily: Sexagesimal = "0;59,8,19,37,24,25,41,39".parse()?;
/// assert_eq!(daily.times(30.into())?.to_string(), "29;34,9,48,42,12,50,49,30");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Sexagesimal(pub(super) i128);

/// Why an operation on [`Sexagesimal`] numbers has no answer.
///
/// ```
/// # use logista::{ArithmeticError, Sexagesimal};
/// assert_eq!(Sexagesimal::from(-1).sqrt(), Err(ArithmeticError::NegativeRoot));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ArithmeticError {
    /// The divisor or modulus is zero.
    #[error("division by zero")]
    DivisionByZero,
    /// The answer is 60¹⁰ or more.
    #[error("the number is too large: the limit is ten places before the point")]
    Overflow,
    /// The root of a negative number was asked for.
    #[error("a negative number has no square root")]
    NegativeRoot,
}

type Answer = Result<Sexagesimal, ArithmeticError>;

/// Divides, rounding a half away from zero, as the books do with their unsigned figures.
pub(super) const fn divide_rounding(dividend: i128, divisor: i128) -> i128 {
    let half = divisor.abs() / 2;
    (if dividend < 0 { dividend - half } else { dividend + half }) / divisor
}

impl Sexagesimal {
    /// A constant written as `-1;11,22,30`. Meant for `const` items, where a malformed one stops the build.
    pub(crate) const fn literal(text: &str) -> Self {
        let bytes = text.as_bytes();
        let negative = bytes[0] == b'-';
        let (mut at, mut total, mut digit, mut unit) = (negative as usize, 0, 0, ONE);
        while at <= bytes.len() {
            if at == bytes.len() || bytes[at] == b';' || bytes[at] == b',' {
                assert!(unit == ONE || digit < 60, "a sexagesimal digit is below 60");
                total += digit * unit;
                (digit, unit) = (0, unit / 60);
            } else {
                assert!(bytes[at].is_ascii_digit(), "a literal holds only digits, a semicolon and commas");
                digit = digit * 10 + (bytes[at] - b'0') as i128;
            }
            at += 1;
        }
        Self(if negative { -total } else { total })
    }

    pub(crate) const fn whole(count: i32) -> Self {
        Self(count as i128 * ONE)
    }

    /// The sum of two constants.
    pub(crate) const fn and(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }

    /// The difference of two constants.
    pub(crate) const fn less(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }

    /// The daily share of a motion given for `days` days.
    pub(crate) const fn spread_over(self, days: Self) -> Self {
        // Two steps of five places each keep the product within range.
        const ROOT: i128 = 60_i128.pow(5);
        let scaled = self.0 * ROOT;
        Self(scaled / days.0 * ROOT + divide_rounding(scaled % days.0 * ROOT, days.0))
    }

    pub(crate) fn from_f64(number: f64) -> Answer {
        let whole = Some(number.trunc()).filter(|own| own.abs() < 1e18).and_then(|own| (own as i128).checked_mul(ONE));
        Self::checked(whole.map(|own| own + (number.fract() * ONE as f64) as i128))
    }

    pub(super) fn checked(raw: Option<i128>) -> Answer {
        raw.filter(|raw| raw.unsigned_abs() < LIMIT.unsigned_abs()).map(Self).ok_or(ArithmeticError::Overflow)
    }

    /// The sum. Fails only on overflow.
    ///
    /// ```
    /// let number: logista::Sexagesimal = "2;15".parse()?;
    /// assert_eq!(number.plus("0;45".parse()?)?.to_string(), "3");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn plus(self, other: Self) -> Answer {
        Self::checked(Some(self.0 + other.0))
    }

    /// The difference. Fails only on overflow.
    ///
    /// ```
    /// let number: logista::Sexagesimal = "2;15".parse()?;
    /// assert_eq!(number.minus(3.into())?.to_string(), "-0;45");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn minus(self, other: Self) -> Answer {
        self.plus(-other)
    }

    /// The product, rounded to ten places. Fails only on overflow.
    ///
    /// ```
    /// let number: logista::Sexagesimal = "2;15".parse()?;
    /// assert_eq!(number.times(number)?.to_string(), "5;3,45");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn times(self, other: Self) -> Answer {
        let (whole, part) = (other.0 / ONE, other.0 % ONE);
        let by_part = self.0 / ONE * part + divide_rounding(self.0 % ONE * part, ONE);
        Self::checked(self.0.checked_mul(whole).and_then(|by_whole| by_whole.checked_add(by_part)))
    }

    /// The quotient, rounded to ten places. Fails on overflow or a zero divisor.
    ///
    /// ```
    /// let number: logista::Sexagesimal = "2;15".parse()?;
    /// assert_eq!(number.divided_by(2.into())?.to_string(), "1;7,30");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn divided_by(self, divisor: Self) -> Answer {
        if divisor.0 == 0 {
            return Err(ArithmeticError::DivisionByZero);
        }
        let (mut quotient, mut rest) = (self.0 / divisor.0, self.0 % divisor.0);
        for _ in 0..PLACES {
            quotient = Self::checked(Some(quotient * 60 + rest * 60 / divisor.0))?.0;
            rest = rest * 60 % divisor.0;
        }
        Self::checked(Some(quotient + divide_rounding(rest, divisor.0)))
    }

    /// The square root, rounded to ten places. Fails below zero.
    ///
    /// ```
    /// let number: logista::Sexagesimal = "2;15".parse()?;
    /// assert_eq!(number.sqrt()?.to_string(), "1;30");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn sqrt(self) -> Answer {
        let mut root = self.0.checked_isqrt().ok_or(ArithmeticError::NegativeRoot)?;
        let mut rest = self.0 - root * root;
        for _ in 0..PLACES / 2 {
            rest *= 3600;
            let digit = (0..60).rev().find(|digit| (120 * root + digit) * digit <= rest).unwrap_or(0);
            rest -= (120 * root + digit) * digit;
            root = root * 60 + digit;
        }
        Ok(Self(root + i128::from(rest > root)))
    }

    /// What is left when whole multiples of `modulus` are cast out: never negative. Fails if `modulus` is zero.
    ///
    /// ```
    /// let number: logista::Sexagesimal = "2;15".parse()?;
    /// assert_eq!(number.modulo(1.into())?.to_string(), "0;15");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn modulo(self, modulus: Self) -> Answer {
        self.0.checked_rem_euclid(modulus.0).map(Self).ok_or(ArithmeticError::DivisionByZero)
    }

    /// Rounded to `places` after the point, a half going away from zero.
    ///
    /// ```
    /// assert_eq!("2;15,30".parse::<logista::Sexagesimal>()?.round(1).to_string(), "2;16");
    /// # Ok::<(), logista::NumberError>(())
    /// ```
    #[must_use]
    pub fn round(self, places: u8) -> Self {
        let unit = 60_i128.pow(u32::from(PLACES.saturating_sub(places)));
        Self(divide_rounding(self.0, unit) * unit)
    }

    /// The nearest floating-point number.
    ///
    /// ```
    /// assert_eq!("2;15".parse::<logista::Sexagesimal>()?.to_f64(), 2.25);
    /// # Ok::<(), logista::NumberError>(())
    /// ```
    pub const fn to_f64(self) -> f64 {
        self.0 as f64 / ONE as f64
    }

    /// The fewest places that write the number exactly.
    pub(crate) fn places(self) -> u8 {
        (0..PLACES).find(|&places| self.round(places) == self).unwrap_or(PLACES)
    }

    /// The whole part and the first `places` digits after the point, without the sign and without rounding.
    pub(crate) fn digits(self, places: u8) -> (i128, impl Iterator<Item = u8>) {
        let mut rest = (self.0.abs() % ONE) as u64;
        let mut unit = ONE as u64;
        let fraction = (0..places.min(PLACES)).map(move |_| {
            unit /= 60;
            let digit = rest / unit;
            rest %= unit;
            digit as u8
        });
        (self.0.abs() / ONE, fraction)
    }

    pub(crate) const fn is_negative(self) -> bool {
        self.0 < 0
    }
}

impl From<i32> for Sexagesimal {
    fn from(whole: i32) -> Self {
        Self::whole(whole)
    }
}

impl fmt::Debug for Sexagesimal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Sexagesimal({self})")
    }
}

impl Neg for Sexagesimal {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0)
    }
}

/// Writes `64;51,33`: exactly, or rounded to as many places as the precision says (`{:.2}`).
/// The alternate form (`{:#}`) writes the whole part in sixties too: `1,4;51,33`.
impl fmt::Display for Sexagesimal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let places = out.precision().map_or_else(|| self.places(), |places| places.min(PLACES.into()) as u8);
        let rounded = self.round(places);
        let (mut whole, fraction) = rounded.digits(places);
        if rounded.is_negative() {
            out.write_str("-")?;
        }
        if out.alternate() && whole >= 60 {
            for place in (1..=whole.ilog(60)).rev() {
                write!(out, "{},", whole / 60_i128.pow(place))?;
                whole %= 60_i128.pow(place);
            }
        }
        write!(out, "{whole}")?;
        for (place, digit) in fraction.enumerate() {
            write!(out, "{}{digit}", if place == 0 { ';' } else { ',' })?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    fn number(text: &str) -> Sexagesimal {
        text.parse().unwrap()
    }

    #[test]
    fn rounding_carries_and_keeps_the_sign() {
        assert_eq!(number("-0;2,10").to_string(), "-0;2,10");
        assert_eq!(format!("{:.1}", number("-0;59,59")), "-1;0");
        assert_eq!(format!("{:.1}", number("-0;0,29")), "0;0");
        assert_eq!(format!("{:#.2}", number("3599;59,59,30")), "1,0,0;0,0");
    }

    #[test]
    fn impossible_operations_are_errors() {
        let huge = number("59,0,0,0,0,0,0,0,0,0");
        assert_eq!(huge.times(huge), Err(ArithmeticError::Overflow));
        assert_eq!(huge.plus(huge), Err(ArithmeticError::Overflow));
        assert_eq!(huge.divided_by(Sexagesimal(1)), Err(ArithmeticError::Overflow));
        assert_eq!(huge.divided_by(0.into()), Err(ArithmeticError::DivisionByZero));
        assert_eq!((-huge).sqrt(), Err(ArithmeticError::NegativeRoot));
    }

    #[test]
    fn the_root_of_two_is_right_to_the_tenth_place() {
        assert_eq!(number("2").sqrt().unwrap().to_string(), "1;24,51,10,7,46,6,4,44,50,29");
    }

    proptest! {
        #![proptest_config(seeded(512))]

        #[test]
        fn both_written_forms_read_back(raw in -LIMIT + 1..LIMIT) {
            let n = Sexagesimal(raw);
            prop_assert_eq!(number(&format!("{n}")), n);
            prop_assert_eq!(number(&format!("{n:#}")), n);
        }

        #[test]
        fn division_and_roots_undo_exact_products(a in -(1_i64 << 50)..1 << 50, b in 1_i64..1 << 50) {
            let [a, b] = [a, b].map(|fifths| Sexagesimal(i128::from(fifths) * 60_i128.pow(5)));
            prop_assert_eq!(a.times(b).unwrap().divided_by(b).unwrap(), a);
            prop_assert_eq!(a.times(-b).unwrap().divided_by(-b).unwrap(), a);
            prop_assert_eq!(b.times(b).unwrap().sqrt().unwrap(), b);
        }
    }
}
