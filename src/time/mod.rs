//! Calendars, eras and moments, on the meridian of whoever gives them.

mod calendar;
mod computus;
mod daylight;
mod era;
mod feast;
mod moment;
mod parse;
mod roman;
mod stride;

pub use calendar::{Calendar, Date, Day, EGYPTIAN_MONTHS, MONTHS, Year};
pub use computus::{dominical_letters, easter, golden_number};
pub use daylight::Horizon;
pub use era::Era;
pub use feast::by_feast;
pub use moment::{Clock, Moment};
pub use parse::{
    Hour, TypedDate, When, is_tabled, month_named, parse_any_hour, parse_date, parse_hour, parse_period,
    parse_plain_date, roman_mark, weekday_named,
};
pub use roman::in_roman;
pub use stride::Stride;
