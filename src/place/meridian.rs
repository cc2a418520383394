//! Meridians and poles as they are typed.

use std::str::FromStr;

use super::coordinate::{Coordinate, EAST_WEST, Marked, NORTH_SOUTH, Sides};
use crate::{
    error::Error,
    sexagesimal::{Angle, Hours, Measure, SECONDS, kind::Kind},
    text::{fold, plain, quoted},
};

const FORMS: &str = "give a time east of the book's meridian (-0:56) or a longitude from Greenwich (12.57E)";
/// Europe lies within so many hours of every book's meridian. Beyond, `8:52 E` is as likely to be degrees.
const LIKELY_HOURS: f64 = 2.0;
/// No meridian is further off, so `12:34 E` is degrees.
const GREATEST_HOURS: f64 = 12.0;

/// A meridian as it was typed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meridian {
    EastOfBook(Hours),
    EastOfGreenwich(Angle),
}

/// A signed figure of at most `limit`, either way.
fn bounded<K: Kind>(typed: &str, read: Coordinate, limit: i64, beyond: &str) -> Result<Measure<K>, Error> {
    let figure = Measure::from_exact(read.figure).filter(|figure| figure.abs() <= Measure::whole(limit));
    figure.ok_or_else(|| error!(OutOfRange, "{} is beyond {beyond}", quoted(typed)))
}

/// A coordinate that can only be degrees.
fn in_degrees(typed: &str, sides: Sides, forms: &str) -> Result<Coordinate, Error> {
    match Coordinate::read(typed, sides, forms)? {
        Coordinate { marked: Marked::Time, .. } => Err(invalid!("{} is a time; {forms}", quoted(typed))),
        read => Ok(read),
    }
}

impl Meridian {
    /// Also reads a meridian that says whence it is counted, as a heading does: `0h56m W of Königsberg`.
    pub fn counted_from(home: &str, typed: &str) -> Result<Self, Error> {
        let text = plain(typed);
        let Some((figure, origin)) = text.split_once(" of ") else { return typed.parse() };
        let origin = origin.split('(').next().unwrap_or_default().trim();
        match (figure.parse()?, fold(origin)) {
            (Self::EastOfBook(hours), from) if from == fold(home) => Ok(Self::EastOfBook(hours)),
            (Self::EastOfBook(hours), from) if from == "greenwich" => {
                Ok(Self::EastOfGreenwich(hours.in_arc().centred()))
            }
            (longitude, from) if from == "greenwich" => Ok(longitude),
            _ => Err(invalid!(
                "{} is counted from {}; give a time from {home} or a longitude from Greenwich",
                quoted(typed),
                quoted(origin)
            )),
        }
    }
}

/// Reads what is known to be a longitude, so that it needs no side: east is positive.
pub fn parse_longitude(typed: &str) -> Result<Angle, Error> {
    bounded(typed, in_degrees(typed, EAST_WEST, "give degrees from Greenwich (12.57E, 12e34, -3.7)")?, 180, "180°")
}

/// Reads a time east of the book's meridian (`-0:56`, `-0;56`, `0h56m W`) or a longitude from Greenwich (`12.57E`).
impl FromStr for Meridian {
    type Err = Error;

    fn from_str(typed: &str) -> Result<Self, Error> {
        let read = Coordinate::read(typed, EAST_WEST, FORMS)?;
        let size = read.figure.to_f64().abs();
        let is_time = match (read.marked, read.has_side) {
            (Marked::Time, _) | (Marked::Colon, false) => true,
            (Marked::Colon, true) if size < LIKELY_HOURS => true,
            (Marked::Semicolon, false) if size <= GREATEST_HOURS => true,
            (Marked::Bare, false) if size == 0.0 => true,
            (Marked::Colon, true) if size <= GREATEST_HOURS => {
                let remedy =
                    "write 8h52m E for a time from the book's meridian, or 8e52 for a longitude from Greenwich";
                return Err(invalid!("{} may be hours or degrees; {remedy}", quoted(typed)));
            }
            (_, true) => false,
            (_, false) => return Err(invalid!("{} is neither a time nor a longitude; {FORMS}", quoted(typed))),
        };
        if is_time {
            bounded(typed, read, 24, "24 hours").map(|hours: Hours| Self::EastOfBook(hours.round(SECONDS)))
        } else {
            bounded(typed, read, 180, "180°").map(Self::EastOfGreenwich)
        }
    }
}

/// `12.570000E`, from degrees east of Greenwich.
pub fn write_longitude(east: f64) -> String {
    let east = Angle::from_f64(east).centred().to_f64();
    format!("{:.6}{}", east.abs(), if east < 0.0 { 'W' } else { 'E' })
}

/// Reads a latitude: `54;17`, `52:50`, `52n50`, `-33,9` or `33°54′ S`.
pub fn parse_pole(typed: &str) -> Result<Angle, Error> {
    parse_latitude(typed, "a pole")
}

pub fn parse_latitude(typed: &str, what: &str) -> Result<Angle, Error> {
    let read = in_degrees(typed, NORTH_SOUTH, "give a latitude in degrees (54;17, 52n50, 33.9S)")?;
    bounded(typed, read, 90, &format!("90°; {what} lies between 90 S and 90 N"))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::{
        place::site::offset,
        sexagesimal::{Notation, Unit, Value},
        testing::seeded,
    };

    fn each(rows: &[(&str, &str)], check: impl Fn(&str, &str)) {
        rows.iter().for_each(|(texts, right)| texts.split('|').for_each(|text| check(text, right)));
    }

    #[test]
    fn a_time_is_counted_from_the_books_meridian() {
        let rows = [
            ("-0:56|−0:56:00|0h56m W|56m w|-56m|-0h56|-0;56|-0;56 h|0:56W|0h56mW|W 0h 56m|56 min west", "-0;56"),
            ("0h56m W, printed|-0;56 (derived)|0h56m W of Königsberg (printed)", "-0;56"),
            ("0:56,30|0h56m30s|0h56m30s E|0h56,5m|+0;56,30|56m30sE", "0;56,30"),
            ("0:56,5", "0;56,5"),
            ("0,5h|0.5h|30m", "0;30"),
            ("0|0h0m|0;0", "0"),
        ];
        each(&rows, |text, right| {
            assert_eq!(
                Meridian::counted_from("Königsberg", text),
                Ok(Meridian::EastOfBook(Hours::literal(right))),
                "{text}"
            );
        });
    }

    #[test]
    fn a_longitude_is_counted_from_greenwich() {
        let rows = [
            ("12.57E|12,57E|12,57° E|E12.57|12e34'12|12E3412|12°34,2′E|12 34 12 E|12d34m12s E|12:34:12E", "12;34,12"),
            ("12e30|12 E 30|012E30|12°E30'|12;30 east|12°30' Ost|0h50m E of Greenwich|12.5E of Greenwich", "12;30"),
            ("9°8′ W|9w08|9W8|W 9 08|9;8 W", "-9;8"),
            ("2,35E", "2;21"),
            ("1,17;0 E", "77"),
        ];
        each(&rows, |text, right| {
            let right = Meridian::EastOfGreenwich(Angle::literal(right));
            assert_eq!(Meridian::counted_from("Königsberg", text), Ok(right), "{text}");
        });
    }

    #[test]
    fn a_pole_is_read_in_any_form() {
        let rows = [
            (
                "52;50|52n50|52N50|52:50|52:50:00 N|52 50|N 52°50'|52d50m|52d50m0s|1s 22°50′|52;50 N, modern|52°50′ Nord",
                "52;50",
            ),
            ("33.9 S|33,9S|-33,9|33s54|33S54|-33:54|33°54'0\"S|33d54m0s S|33d54mS|33 54 south", "-33;54"),
            ("1,17", "1;10,12"),
            ("1,17;0", "77"),
            ("1s17", "-1;17"),
        ];
        each(&rows, |text, right| assert_eq!(parse_pole(text), Ok(Angle::literal(right)), "{text}"));
    }

    #[test]
    fn a_doubtful_meridian_or_pole_is_refused() {
        let meridians = [
            ("12.57|12,57|12°34′|12;34", "neither"),
            ("181E", "beyond 180"),
            ("0:60|12e60", "0 to 59"),
            ("-3W|-12e30", "keep one"),
            ("8:52E", "hours or degrees"),
            ("12,5 O", "Ost or Ouest"),
            ("52n50|1.5e1|1,2,3E|12e30w|--0;56|12.30.15E", "cannot be read"),
            ("0h3m E of Copenhagen", "counted from"),
        ];
        each(&meridians, |text, cause| {
            assert!(Meridian::counted_from("Königsberg", text).unwrap_err().message.contains(cause), "{text}")
        });
        let poles = [("90;0,1|5250N", "beyond 90°"), ("12e30|52,50,30|52, 50", "cannot be read"), ("3h", "a time")];
        each(&poles, |text, cause| assert!(parse_pole(text).unwrap_err().message.contains(cause), "{text}"));
    }

    proptest! {
        #![proptest_config(seeded(2000))]

        #[test]
        fn what_is_printed_is_read_back(seconds in -43_200..=43_200_i64) {
            let (hours, pole) = (Hours::whole(seconds) / 3600, Angle::whole(seconds) / 480);
            let step = Value::new(hours, Unit::HoursAdded, SECONDS).write(Notation::Sexagesimal);
            let listed = Value::new(hours, Unit::Equation, SECONDS).write(Notation::Sexagesimal);
            for text in [offset(hours), listed, step] {
                prop_assert_eq!(text.parse(), Ok(Meridian::EastOfBook(hours)), "{}", text);
            }
            for notation in [Notation::Sexagesimal, Notation::Sexagenes, Notation::Signs, Notation::Zodiac, Notation::Decimal] {
                let text = Value::new(pole, Unit::Equation, SECONDS).write(notation);
                prop_assert!((parse_pole(&text).unwrap() - pole).to_f64().abs() < 3e-4, "{}", text);
            }
        }

        #[test]
        fn any_text_is_within_bounds_or_is_refused(text in "([0-9]{1,4}|[-+ ,.;:°′'\"()ewnshmdEWNSOʰß]| of |\\PC|\\p{Cc}){0,8}") {
            let is_message = |Error { message: cause, .. }| cause.len() > 8 && !cause.contains(char::is_control);
            prop_assert!(parse_pole(&text).map_or_else(is_message, |pole| pole.abs() <= Angle::whole(90)));
            for read in [Meridian::counted_from("Rome", &text), parse_longitude(&text).map(Meridian::EastOfGreenwich)] {
                let is_within = |meridian| match meridian {
                    Meridian::EastOfBook(hours) => hours.abs() <= Hours::whole(24),
                    Meridian::EastOfGreenwich(arc) => arc.abs() <= Angle::whole(180),
                };
                prop_assert!(read.map_or_else(is_message, is_within));
            }
        }
    }
}
