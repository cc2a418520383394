//! The words of the command line and of JSON, as enums.

use crate::{
    eclipse, sexagesimal,
    system::{Subject, subject},
    table::{self, Marks},
    time, worksheet,
};

/// An enum that is written and read by the words that the command line has for it.
macro_rules! words {
    ($(#[$doc:meta])* pub enum $name:ident as $option:literal { $($(#[$own:meta])* $variant:ident = $id:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum $name {
            $($(#[$own])* $variant),*
        }

        impl $name {
            /// All of them, in order. A later release may have more.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            pub(super) fn id(self) -> &'static str {
                match self {
                    $(Self::$variant => $id),*
                }
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                out.pad(self.id())
            }
        }

        impl std::str::FromStr for $name {
            type Err = $crate::api::Error;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                $crate::text::choose(text, Self::ALL, Self::id).map_err(|cause| $crate::api::Error::of($option, cause))
            }
        }
    };
}
pub(super) use words;

words! {
    /// Something that has a place in the zodiac.
    ///
    /// ```
    /// # use logista::Body;
    /// assert_eq!("Mars".parse(), Ok(Body::Mars));
    /// assert_eq!(Body::Node.to_string(), "node");
    /// ```
    pub enum Body as "body" {
        /// The Sun.
        Sun = "sun",
        /// The Moon.
        Moon = "moon",
        /// Saturn.
        Saturn = "saturn",
        /// Jupiter.
        Jupiter = "jupiter",
        /// Mars.
        Mars = "mars",
        /// Venus.
        Venus = "venus",
        /// Mercury.
        Mercury = "mercury",
        /// The Moon's ascending node, the Dragon's Head.
        Node = "node",
    }
}

words! {
    /// A way of naming days.
    ///
    /// ```
    /// # use logista::{Calendar, Moment};
    /// assert_eq!(Moment::julian(1582, 10, 5, 12, 0)?.date(Calendar::Gregorian), (1582, 10, 15));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub enum Calendar as "calendar" {
        /// The old style, which all the books use.
        Julian = "julian",
        /// The new style.
        Gregorian = "gregorian",
        /// Years of 365 days, counted from Nabonassar. The five days over are a thirteenth month.
        Egyptian = "egyptian",
    }
}

words! {
    /// How the hour of a [`Moment`](crate::Moment) is to be taken.
    ///
    /// ```
    /// # use logista::{Clock, System};
    /// assert!(System::Tycho.at_home()?.with_clock(Clock::Mean).to_string().contains("mean time"));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub enum Clock as "clock" {
        /// The sundial's time. It is the same for all systems, so use it to compare them.
        Apparent = "apparent",
        /// The book's own equal time, to which no equation of days is applied.
        Mean = "mean",
    }
}

words! {
    /// How a book is worked.
    ///
    /// ```
    /// # use logista::{Method, System};
    /// assert!(System::Tycho.at_home()?.with_method(Method::Geometric).to_string().contains("geometric"));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub enum Method as "method" {
        /// By its precepts on its own cells, and on recomputed cells where we lack its table.
        Printed = "printed",
        /// By its precepts on tables rebuilt from its model.
        Recomputed = "recomputed",
        /// By its model, with no tables and no rounding.
        Geometric = "geometric",
    }
}

words! {
    /// Where a figure comes from. The better attested compares as the less.
    ///
    /// ```
    /// # use logista::{Provenance, Table};
    /// assert_eq!(Table::named("longomontanus.sun")?.provenance(), Provenance::Printed);
    /// assert!(Provenance::Printed < Provenance::Conjectural);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub enum Provenance as "provenance" {
        /// Read in the book's text.
        Printed = "printed",
        /// The text has another reading.
        Emended = "emended",
        /// Read in the user's own copy of the table.
        Witness = "witness",
        /// Read in a later author.
        Reported = "reported",
        /// Solved from figures that the book or a user of it prints.
        Derived = "derived",
        /// Computed from the model, and not read in the book.
        Recomputed = "recomputed",
        /// Illegible or lost in the text, and taken from the model.
        Supplied = "supplied",
        /// From modern coordinates.
        Modern = "modern",
        /// Constructed or model-recalled; the book may differ.
        Conjectural = "conjectural",
        /// Given in a system file, or recomputed from its constants.
        File = "file",
    }
}

words! {
    /// What a figure counts.
    ///
    /// ```
    /// # use logista::{Table, Unit};
    /// assert_eq!(Table::named("longomontanus.sun")?.cell(30, "equation")?.unit(), Unit::Degrees);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub enum Unit as "unit" {
        /// Degrees of arc.
        Degrees = "degrees",
        /// Hours.
        Hours = "hours",
        /// Days.
        Days = "days",
        /// A pure number, such as proportional minutes.
        Ratio = "ratio",
        /// Twelfths of an eclipsed luminary's diameter.
        Digits = "digits",
        /// Parts of a radius, or a count.
        Parts = "parts",
        /// Radii of the Earth.
        EarthRadii = "earth-radii",
    }
}

words! {
    /// Which luminary is eclipsed.
    ///
    /// ```
    /// assert_eq!("lunar".parse(), Ok(logista::EclipseKind::Lunar));
    /// ```
    pub enum EclipseKind as "kind" {
        /// The Sun.
        Solar = "solar",
        /// The Moon.
        Lunar = "lunar",
    }
}

words! {
    /// How much of the luminary is hidden, at the place.
    ///
    /// ```
    /// assert_eq!(logista::Extent::Annular.to_string(), "annular");
    /// ```
    pub enum Extent as "extent" {
        /// A part.
        Partial = "partial",
        /// The whole.
        Total = "total",
        /// All but a ring.
        Annular = "annular",
        /// The Moon enters only the half shadow. The modern sky has these, with the option `shadow`.
        Penumbral = "penumbral",
        /// The discs touch, and no more: the digits round to nought.
        Grazing = "grazing",
    }
}

words! {
    /// How much of an eclipse has the luminary's centre above the horizon.
    ///
    /// ```
    /// assert_eq!(logista::Visibility::Unseen.to_string(), "below the horizon");
    /// ```
    pub enum Visibility as "visibility" {
        /// All of it.
        Whole = "visible",
        /// The luminary rises or sets meanwhile.
        Part = "partly visible",
        /// None of it.
        Unseen = "below the horizon",
    }
}

impl Body {
    pub(super) fn of(subject: &Subject) -> Option<Self> {
        Self::ALL.iter().copied().find(|own| own.subject() == subject)
    }

    pub(super) fn subject(self) -> &'static Subject {
        subject::BODIES_AND_NODE[self as usize]
    }
}

impl Calendar {
    pub(super) fn own(self) -> time::Calendar {
        time::Calendar::ALL[self as usize]
    }
}

impl Clock {
    pub(super) fn own(self) -> time::Clock {
        time::Clock::ALL[self as usize]
    }
}

impl Method {
    pub(super) fn own(self) -> worksheet::Method {
        worksheet::Method::ALL[self as usize]
    }
}

impl Provenance {
    pub(super) fn of(own: table::Provenance) -> Self {
        Self::ALL[own as usize]
    }

    pub(super) fn all_of(marks: Marks) -> Vec<Self> {
        marks.iter().map(Self::of).collect()
    }
}

impl Unit {
    pub(super) fn of(own: sexagesimal::Unit) -> Self {
        use sexagesimal::Unit::*;
        match own {
            Longitude | Arc | Equation | Angle => Self::Degrees,
            Hours | HoursAdded => Self::Hours,
            Days => Self::Days,
            Ratio => Self::Ratio,
            Digits => Self::Digits,
            Parts => Self::Parts,
            EarthRadii => Self::EarthRadii,
        }
    }
}

impl Extent {
    pub(super) fn of(own: eclipse::Extent) -> Self {
        match own {
            eclipse::Extent::Partial => Self::Partial,
            eclipse::Extent::Total => Self::Total,
            eclipse::Extent::Annular => Self::Annular,
            eclipse::Extent::Grazing => Self::Grazing,
            eclipse::Extent::Penumbral => Self::Penumbral,
        }
    }
}

impl Visibility {
    pub(super) fn of(own: eclipse::Visibility) -> Self {
        match own {
            eclipse::Visibility::Whole => Self::Whole,
            eclipse::Visibility::Part => Self::Part,
            eclipse::Visibility::Unseen => Self::Unseen,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{api::System, reckon::systems};

    #[test]
    fn each_enum_has_the_programs_own_words_in_their_order() {
        assert!(System::ALL.iter().map(|own| own.id()).eq(systems().map(|own| &*own.id)));
        assert!(Body::ALL.iter().all(|own| own.id() == own.subject().id));
        assert!(Calendar::ALL.iter().map(|own| own.id()).eq(time::Calendar::ALL.map(|own| own.id())));
        assert!(Clock::ALL.iter().map(|own| own.id()).eq(time::Clock::ALL.map(|own| own.id())));
        assert!(Method::ALL.iter().map(|own| own.id()).eq(worksheet::Method::ALL.map(|own| own.id())));
        assert!(Provenance::ALL.iter().map(|own| own.id()).eq(table::Provenance::ALL.map(|own| own.id())));
    }
}
