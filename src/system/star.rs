//! A fixed star, as a system takes it.

use std::borrow::Cow;

use crate::{sexagesimal::Angle, table::Provenance};

/// One coordinate. A figure of the user's has no provenance.
type Cited = (Angle, Option<Provenance>);

/// Whence a star's longitude counts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Frame {
    /// As in the book's own catalogue.
    Catalogue,
    /// From the equinox at the beginning of this year.
    Year(i32),
    /// From that of 2000, with the star's own motion east and north, in degrees a year. Only the sky has these.
    Moving([f64; 2]),
}

#[derive(Clone, Debug)]
pub struct Star {
    pub name: Cow<'static, str>,
    pub longitude: Cited,
    pub latitude: Cited,
    pub frame: Frame,
    /// What any result must say of its place; empty if nothing.
    pub caveat: Cow<'static, str>,
}

impl Star {
    pub const fn of_book(name: &'static str, longitude: (&str, Provenance), latitude: (&str, Provenance)) -> Self {
        Self {
            name: Cow::Borrowed(name),
            longitude: (Angle::literal(longitude.0), Some(longitude.1)),
            latitude: (Angle::literal(latitude.0), Some(latitude.1)),
            frame: Frame::Catalogue,
            caveat: Cow::Borrowed(""),
        }
    }

    pub fn of_user(name: &str, [longitude, latitude]: [Angle; 2], frame: Frame) -> Self {
        let name = crate::text::printable(name.trim()).into();
        Self { name, longitude: (longitude, None), latitude: (latitude, None), frame, caveat: "".into() }
    }

    pub fn is_users(&self) -> bool {
        self.longitude.1.is_none() && !matches!(self.frame, Frame::Moving(_))
    }
}
