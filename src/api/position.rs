//! Where a body stands.

use std::fmt;

use super::{Body, Moment, Provenance};
use crate::{
    sexagesimal::{Angle, Notation},
    system::{Datum, Outcome},
    table::Marks,
    time::Calendar,
    worksheet::{Traced, constant},
};

/// A body's place at one moment, from the Earth's centre and the true equinox. It is written as the books would.
///
/// ```
/// # use logista::{Body, System};
/// let moon = System::Prutenic.at_home()?.position(Body::Moon, "1577-04-12".parse()?)?;
/// assert_eq!(moon.to_string(), "Aquarius 29;0,3, lat. -3;53,55");
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Position {
    body: Body,
    moment: Moment,
    longitude: Angle,
    latitude: Angle,
    marks: Marks,
}

impl Position {
    pub(super) fn of(body: Body, moment: Moment, outcome: &Outcome) -> Option<Self> {
        let part = |key: &str| {
            outcome.findings().into_iter().find_map(|finding| match finding.datum {
                Datum::Figure(value) if finding.key == key => Some(Traced::new(value.amount.cast(), finding.origin)),
                _ => None,
            })
        };
        let (longitude, latitude) = match *outcome {
            Outcome::Place { longitude, latitude } => (longitude, latitude),
            _ => (part("longitude")?, part("latitude")?),
        };
        let marks = (longitude.origin() | latitude.origin()).marks();
        Some(Self { body, moment, longitude: longitude.peek(), latitude: latitude.peek(), marks })
    }

    /// Whose place it is.
    ///
    /// ```
    /// # let moon = logista::System::Prutenic.at_home()?.position(logista::Body::Moon, "1577-04-12".parse()?)?;
    /// assert_eq!(moon.body(), logista::Body::Moon);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn body(&self) -> Body {
        self.body
    }

    /// The moment that was asked for.
    ///
    /// ```
    /// # let moon = logista::System::Prutenic.at_home()?.position(logista::Body::Moon, "1577-04-12".parse()?)?;
    /// assert_eq!(moon.moment().hour(), 12.0);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn moment(&self) -> Moment {
        self.moment
    }

    /// In degrees, from 0 up to 360.
    ///
    /// ```
    /// # let moon = logista::System::Prutenic.at_home()?.position(logista::Body::Moon, "1577-04-12".parse()?)?;
    /// assert_eq!(moon.longitude().round(), 329.0);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn longitude(&self) -> f64 {
        self.longitude.to_f64()
    }

    /// In degrees north of the ecliptic.
    ///
    /// ```
    /// # let moon = logista::System::Prutenic.at_home()?.position(logista::Body::Moon, "1577-04-12".parse()?)?;
    /// assert_eq!(moon.latitude().round(), -4.0);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn latitude(&self) -> f64 {
        self.latitude.to_f64()
    }

    /// The degrees by which its longitude is past another's, the shorter way round.
    ///
    /// ```
    /// # use logista::{Body, Place, System};
    /// let (place, moment) = (Place::named("Rome")?, "1577-04-12".parse()?);
    /// let book = System::Almagest.at(&place)?.position(Body::Sun, moment)?;
    /// let sky = System::Modern.at(&place)?.position(Body::Sun, moment)?;
    /// assert_eq!(book.past(&sky).round(), -7.0);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn past(&self, other: &Self) -> f64 {
        (self.longitude - other.longitude).centred().to_f64()
    }

    /// The provenance of everything behind it, the best attested first. Its worksheet has the
    /// [caveats](crate::Worksheet::caveats).
    ///
    /// ```
    /// # let moon = logista::System::Prutenic.at_home()?.position(logista::Body::Moon, "1577-04-12".parse()?)?;
    /// assert!(moon.rests_on().contains(&logista::Provenance::Recomputed));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn rests_on(&self) -> Vec<Provenance> {
        Provenance::all_of(self.marks)
    }
}

impl fmt::Display for Position {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let place = Outcome::Place { longitude: constant(self.longitude), latitude: constant(self.latitude) };
        super::padded(out, &place.headline(Notation::Zodiac, Calendar::Julian))
    }
}

super::debug!(Position, |own| format!("{}, {}, {own}", own.body, own.moment));
