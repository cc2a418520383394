//! The books, and the sky.

use super::{Body, Error, Place, Reckoner, Table, choices::words};
use crate::{
    reckon::{systems, the_sky},
    system::{self},
};

words! {
    /// A book of tables, or the modern sky.
    ///
    /// ```
    /// # use logista::System;
    /// assert_eq!("rudolphine".parse(), Ok(System::Rudolphine));
    /// assert!(System::ALL.contains(&System::Modern));
    /// ```
    pub enum System as "system" {
        /// Reinhold's Prutenic Tables.
        Prutenic = "prutenic",
        /// Tycho's Sun and Moon.
        Tycho = "tycho",
        /// Longomontanus' Danish Astronomy.
        Longomontanus = "longomontanus",
        /// The same, with his second table of the Moon.
        LongomontanusSecond = "longomontanus-second",
        /// Kepler's early Moon.
        Kepler = "kepler",
        /// Ptolemy's Almagest.
        Almagest = "almagest",
        /// The Alfonsine Tables.
        Alfonsine = "alfonsine",
        /// Copernicus' Revolutions.
        Copernicus = "copernicus",
        /// Kepler's Rudolphine Tables.
        Rudolphine = "rudolphine",
        /// The real sky, by modern theories.
        Modern = "modern",
    }
}

impl System {
    pub(super) fn own(self) -> &'static system::System {
        systems().find(|own| own.id == self.id()).unwrap_or(the_sky())
    }

    /// The book, as a citation.
    ///
    /// ```
    /// assert!(logista::System::Prutenic.source().starts_with("Erasmus Reinhold"));
    /// ```
    pub fn source(self) -> &'static str {
        self.own().book.source
    }

    /// Whether it gives the place of this body.
    ///
    /// ```
    /// # use logista::{Body, System};
    /// assert!(System::Tycho.has(Body::Moon) && !System::Tycho.has(Body::Mars));
    /// ```
    pub fn has(self, body: Body) -> bool {
        self.own().offer(body.subject()).is_some()
    }

    /// The tables that it reads, some of which may be another book's. The sky has none.
    ///
    /// ```
    /// assert!(logista::System::Prutenic.tables().any(|table| table.id() == "prutenic.moon"));
    /// ```
    pub fn tables(self) -> impl Iterator<Item = Table> {
        self.own().canons().map(Table::of)
    }

    /// The system, ready to be worked for a place. Fails if neither the book nor the gazetteer knows where that is.
    ///
    /// ```
    /// # use logista::{Place, System};
    /// let at_ansbach = System::Prutenic.at(&Place::named("Ansbach")?)?;
    /// assert!(at_ansbach.meridian() < 0.0);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn at(self, place: &Place) -> Result<Reckoner, Error> {
        Reckoner::of(self, place)
    }

    /// The same for the book's own place, which for the sky is Greenwich. Books differ in this, so use [`Self::at`]
    /// to compare them.
    ///
    /// ```
    /// assert_eq!(logista::System::Prutenic.at_home()?.meridian(), 0.0);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn at_home(self) -> Result<Reckoner, Error> {
        self.at(&Place(Default::default()))
    }
}
