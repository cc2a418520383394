//! Calendars, eras and moments, on the meridian of whoever gives them.

mod calendar;
mod era;
mod moment;
mod parse;
mod stride;

pub use calendar::{Calendar, Date, Day, EGYPTIAN_MONTHS, MONTHS, Year};
pub use era::Era;
pub use moment::{Clock, Moment};
pub use parse::{Given, When, parse_date};
pub use stride::Stride;
