//! Sexagesimal numbers, the measures made of them, and their notations.

mod canon;
mod columns;
mod expression;
mod measure;
mod notation;
mod number;
mod parse;
mod plane;
mod ranging;
mod value;

pub use columns::Working;
pub use expression::{Evaluation, Fault, evaluate, no_steps};
pub use measure::{Angle, Days, Digits, Hours, Measure, Parts, Ratio, kind};
pub use notation::{Notation, SIGNS};
pub use number::{ArithmeticError, Sexagesimal};
pub use parse::{NumberError, parse_angle, read_with_colons, sign_named};
pub use plane::{Point, asin, centred, cis, cos, sin, tan};
pub use ranging::{Ranging, in_full_places};
pub use value::{Unit, Value};

/// Places after the point, by the names that the books give them.
pub const MINUTES: u8 = 1;
pub const SECONDS: u8 = 2;
pub const THIRDS: u8 = 3;

impl From<NumberError> for crate::error::Error {
    fn from(error: NumberError) -> Self {
        invalid!("{error}")
    }
}

impl From<ArithmeticError> for crate::error::Error {
    fn from(error: ArithmeticError) -> Self {
        error!(OutOfRange, "{error}")
    }
}
