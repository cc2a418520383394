//! An eclipse at a place.

use std::{fmt, ops::Range};

use super::{EclipseKind, Extent, Moment, Provenance, Visibility};
use crate::{
    eclipse::{self, Event, Luminary},
    sexagesimal::{Notation, Unit, Value},
};

/// An eclipse as one system finds it at one place. Its times are local apparent time.
///
/// ```
/// let year = "1555-06-01".parse()?.."1556-01-01".parse()?;
/// let eclipse = logista::System::Prutenic.at_home()?.eclipses(year)?.next().unwrap();
/// assert_eq!(eclipse.to_string(), "total lunar eclipse, 1555-06-05 03:52:36 OS, 21;50 digits");
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone)]
pub struct Eclipse(pub(super) eclipse::Eclipse);

impl Eclipse {
    /// Whether it is of the Sun or of the Moon.
    ///
    /// ```
    /// # let eclipse = logista::Calculation::new("lunar-eclipse", [("date", "1555")])?.worksheet()?.eclipse().unwrap();
    /// assert_eq!(eclipse.kind(), logista::EclipseKind::Lunar);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn kind(&self) -> EclipseKind {
        if self.0.luminary == Luminary::Sun { EclipseKind::Solar } else { EclipseKind::Lunar }
    }

    /// Whether it is partial, total or annular.
    ///
    /// ```
    /// # let eclipse = logista::Calculation::new("lunar-eclipse", [("date", "1555")])?.worksheet()?.eclipse().unwrap();
    /// assert_eq!(eclipse.extent(), logista::Extent::Total);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn extent(&self) -> Extent {
        Extent::of(self.0.extent())
    }

    /// Its middle.
    ///
    /// ```
    /// # let eclipse = logista::Calculation::new("lunar-eclipse", [("date", "1555")])?.worksheet()?.eclipse().unwrap();
    /// assert_eq!(eclipse.middle().date(logista::Calendar::Julian), (1555, 6, 5));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn middle(&self) -> Moment {
        Moment::of(self.0.middle())
    }

    /// From its beginning to its end.
    ///
    /// ```
    /// # let eclipse = logista::Calculation::new("lunar-eclipse", [("date", "1555")])?.worksheet()?.eclipse().unwrap();
    /// let contacts = eclipse.contacts();
    /// assert_eq!(contacts.end.hours_since(contacts.start).round(), 4.0);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn contacts(&self) -> Range<Moment> {
        Moment::of(self.0.begins())..Moment::of(self.0.ends())
    }

    /// The span of totality, or of the ring. A partial eclipse has none.
    ///
    /// ```
    /// # let eclipse = logista::Calculation::new("lunar-eclipse", [("date", "1555")])?.worksheet()?.eclipse().unwrap();
    /// assert!(eclipse.totality().unwrap().contains(&eclipse.middle()));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn totality(&self) -> Option<Range<Moment>> {
        Some(Moment::of(self.0.at(Event::Closes)?)..Moment::of(self.0.at(Event::Opens)?))
    }

    /// Its depth, in twelfths of the luminary's diameter. A total eclipse has 12 or more.
    ///
    /// ```
    /// # let eclipse = logista::Calculation::new("lunar-eclipse", [("date", "1555")])?.worksheet()?.eclipse().unwrap();
    /// assert_eq!(eclipse.digits().round(), 22.0);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn digits(&self) -> f64 {
        self.0.digits.to_f64()
    }

    /// How much of it is above the horizon.
    ///
    /// ```
    /// # let eclipse = logista::Calculation::new("lunar-eclipse", [("date", "1555")])?.worksheet()?.eclipse().unwrap();
    /// assert_eq!(eclipse.visibility(), logista::Visibility::Part);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn visibility(&self) -> Visibility {
        Visibility::of(self.0.visibility())
    }

    /// The provenance of everything behind it, the best attested first. Its worksheet has the
    /// [caveats](crate::Worksheet::caveats).
    ///
    /// ```
    /// # let eclipse = logista::Calculation::new("lunar-eclipse", [("date", "1555")])?.worksheet()?.eclipse().unwrap();
    /// assert!(eclipse.rests_on().contains(&logista::Provenance::Recomputed));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn rests_on(&self) -> Vec<Provenance> {
        Provenance::all_of(self.0.origins.whole().marks())
    }
}

impl fmt::Display for Eclipse {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = Value::usual(self.0.digits, Unit::Digits).write(Notation::Sexagesimal);
        super::padded(out, &format!("{} {} eclipse, {}, {digits} digits", self.extent(), self.kind(), self.middle()))
    }
}

super::debug!(Eclipse, |own| own);
