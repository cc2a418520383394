//! A figure together with what is needed to write it down.

use super::{
    Angle, Measure, Notation, Ratio,
    kind::{Degree, Kind},
};

/// What a figure counts, and so how it is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    /// Degrees from the equinox, with a place in the zodiac.
    Longitude,
    /// Degrees round a circle, from any other beginning.
    Arc,
    /// Degrees that are added or subtracted, or lie north or south: the sign is always written.
    Equation,
    /// Any other degrees.
    Angle,
    Hours,
    /// Hours that are added or subtracted.
    HoursAdded,
    Days,
    /// Proportional minutes, and other pure numbers.
    Ratio,
    Digits,
    /// Whole parts of a radius, or a count.
    Parts,
    EarthRadii,
}

impl Unit {
    /// The unit's name in exports.
    pub fn id(self) -> &'static str {
        match self {
            Self::Longitude | Self::Arc | Self::Equation | Self::Angle => "degrees",
            Self::Hours | Self::HoursAdded => "hours",
            Self::Days => "days",
            Self::Ratio => "ratio",
            Self::Digits => "digits",
            Self::Parts => "parts",
            Self::EarthRadii => "earth-radii",
        }
    }

    pub fn is_degrees(self) -> bool {
        matches!(self, Self::Longitude | Self::Arc | Self::Equation | Self::Angle)
    }

    pub fn is_hours(self) -> bool {
        matches!(self, Self::Hours | Self::HoursAdded)
    }

    /// That of the difference of two such figures.
    pub fn signed(self) -> Self {
        match self {
            _ if self.is_degrees() => Self::Equation,
            Self::Hours => Self::HoursAdded,
            _ => self,
        }
    }

    pub fn is_circular(self) -> bool {
        matches!(self, Self::Longitude | Self::Arc)
    }

    /// A difference of two figures, by the shorter way if they go round.
    pub fn nearest_way(self, difference: Ratio) -> Ratio {
        if self.is_circular() { difference.cast::<Degree>().centred().cast() } else { difference }
    }

    /// The places that a figure has unless its table gives more.
    pub fn places(self) -> u8 {
        match self {
            Self::Parts => 0,
            Self::Digits | Self::EarthRadii => 1,
            _ => 2,
        }
    }

    fn suffix(self) -> &'static str {
        match self {
            Self::Hours | Self::HoursAdded => " h",
            Self::Days => " d",
            _ => "",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Value {
    pub amount: Ratio,
    pub unit: Unit,
    pub places: u8,
}

impl Value {
    pub fn new<K: Kind>(amount: Measure<K>, unit: Unit, places: u8) -> Self {
        Self { amount: amount.cast(), unit, places }
    }

    /// With the unit's usual places.
    pub fn usual<K: Kind>(amount: Measure<K>, unit: Unit) -> Self {
        Self::new(amount, unit, unit.places())
    }

    /// One for each of the whole, minutes, seconds and thirds that leaves a remainder.
    pub fn places_needed<K: Kind>(amount: Measure<K>) -> u8 {
        [12_960_000, 216_000, 3600, 60].map(|fourths| u8::from(amount.fourths() % fourths != 0)).iter().sum()
    }

    /// With the unit's usual places, or as many more as it takes to be exact.
    pub fn exact<K: Kind>(amount: Measure<K>, unit: Unit) -> Self {
        Self::new(amount, unit, Self::places_needed(amount).max(unit.places()))
    }

    pub fn to_f64(self) -> f64 {
        self.amount.to_f64()
    }

    /// The figure alone, as a table holds it: no plus sign and no unit.
    pub fn figure(self, notation: Notation) -> String {
        let rounded: Angle = self.amount.round(self.places).cast();
        match self.unit {
            Unit::Longitude | Unit::Arc => {
                notation.arc(rounded.reduced().exact(), self.places, self.unit == Unit::Longitude)
            }
            Unit::Equation | Unit::Angle => notation.angle(rounded.exact(), self.places),
            Unit::Parts if notation == Notation::Sexagenes => self.figure(Notation::Sexagesimal),
            _ => notation.number(rounded.exact(), self.places),
        }
    }

    /// The figure with its sign and unit, as a worksheet shows it.
    pub fn write(self, notation: Notation) -> String {
        let signed = matches!(self.unit, Unit::Equation | Unit::HoursAdded);
        let plus = if signed && self.amount.round(self.places) > Ratio::ZERO { "+" } else { "" };
        format!("{plus}{}{}", self.figure(notation), self.unit.suffix())
    }

    /// The same for a reader, to whom every time is written as a clock's: `+00:08:09`. Thirds follow a comma.
    pub fn show(self, notation: Notation) -> String {
        if !self.unit.is_hours() || notation == Notation::Decimal {
            return self.write(notation);
        }
        let rounded = self.amount.round(self.places);
        let sign = match self.unit {
            _ if rounded.is_negative() => "-",
            Unit::HoursAdded if rounded > Ratio::ZERO => "+",
            _ => "",
        };
        let (mut text, mut rest) = (format!("{sign}{:02}", rounded.abs().floor()), rounded.abs());
        for place in 1..=self.places.max(1) {
            rest = rest.modulo(Ratio::whole(1)) * 60;
            text += &format!("{}{:02}", if place > 2 { ',' } else { ':' }, rest.floor());
        }
        text
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::{sexagesimal::Sexagesimal, testing::seeded};

    fn in_every_notation(text: &str, unit: Unit) -> [String; 5] {
        Notation::ALL.map(|notation| Value::usual(Angle::literal(text), unit).write(notation))
    }

    #[test]
    fn a_longitude_is_written_in_five_ways() {
        assert_eq!(
            in_every_notation("64;51,33", Unit::Longitude),
            ["64;51,33", "1,4;51,33", "2s 4°51′33″", "Gemini 4;51,33", "64.85917"]
        );
    }

    #[test]
    fn a_longitude_that_rounds_to_360_is_0() {
        assert_eq!(
            in_every_notation("359;59,59,40", Unit::Longitude),
            ["0;0,0", "0;0,0", "0s 0°0′0″", "Aries 0;0,0", "0.00000"]
        );
    }

    #[test]
    fn a_reader_has_every_time_as_a_clocks() {
        let show = |text, unit, places| Value::new(Angle::literal(text), unit, places).show(Notation::Sexagesimal);
        assert_eq!(show("0;8,9", Unit::HoursAdded, 2), "+00:08:09");
        assert_eq!(show("-0;59,59,40", Unit::HoursAdded, 2), "-01:00:00");
        assert_eq!(show("354;2,3,4", Unit::Hours, 3), "354:02:03,04");
        assert_eq!(show("4;2,24", Unit::Hours, 1), "04:02");
    }

    #[test]
    fn a_small_negative_equation_keeps_its_sign() {
        assert_eq!(
            in_every_notation("-0;2,10", Unit::Equation),
            ["-0;2,10", "-0;2,10", "-0°2′10″", "-0;2,10", "-0.03611"]
        );
    }

    proptest! {
        #![proptest_config(seeded(1000))]

        // The reader refuses a place that shows 60, so this also holds the writer to its carries.
        #[test]
        fn what_is_written_reads_back_to_the_last_place(
            fourths in -(1_i64 << 33)..1 << 33, places in 1..4_u8, notation in 0..5_usize, circular: bool,
        ) {
            let angle = Angle::from_fourths(fourths);
            let unit = if circular { Unit::Longitude } else { Unit::Equation };
            let text = Value::new(angle, unit, places).write(Notation::ALL[notation]);
            let read = Angle::from_exact(text.parse::<Sexagesimal>().unwrap()).unwrap().round(places);
            prop_assert_eq!(read, if circular { angle.round(places).reduced() } else { angle.round(places) });
        }
    }
}
