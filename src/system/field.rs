//! The fields that define a calculation, and the refusal of one.

use serde::{Deserialize, Serialize};

use crate::error::Error;

macro_rules! fields {
    ($($field:ident: $id:literal, $help:literal;)*) => {
        /// A field of a calculation's input. Its id is its name on the command line and in a session.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
        #[serde(rename_all = "kebab-case")]
        pub enum Field {
            $(#[doc = $help] $field),*
        }

        impl Field {
            pub const ALL: &[Self] = &[$(Self::$field),*];

            pub fn id(self) -> &'static str {
                match self {
                    $(Self::$field => $id),*
                }
            }

            pub fn help(self) -> &'static str {
                match self {
                    $(Self::$field => $help),*
                }
            }
        }
    };
}

fields! {
    System: "system", "Whose tables to work: a system file, the name of one in your systems folder, or one of ours";
    Method: "method", "The book's own cells (printed), cells rebuilt from its model (recomputed), or no tables (geometric)";
    Subject: "subject", "What to calculate";
    Date: "date", "1587-08-17 19:25, 27 Sep 158 BC, XVI Kal. Sept. 1587, Easter 1577 3h after sunset, JD 2300938.5 or now; a date alone means noon";
    Calendar: "calendar", "The calendar of the date, unless it is marked NS or OS";
    Clock: "clock", "Whether the time is the sundial's (apparent) or already the book's equal time (mean)";
    Place: "place", "A Latin, English, German or local name (Halle, BE), one from your places.csv, or any with a meridian and pole; the book's own place if empty";
    Meridian: "meridian", "A time east of the book's meridian (-0:56) or a longitude from Greenwich (12.57E, 12e34)";
    Pole: "pole", "The latitude: 54;17, 52n50 or 33.9S";
    Star: "star", "A star by its modern, Bayer or period name, or one of your stars.csv; or its longitude in the book's catalogue, with / and its latitude if wanted";
    Zenith: "zenith", "The Moon's true distance from the zenith; found from the place if empty";
    Body: "body", "The body whose motion is followed";
    With: "with", "The other body, or star for the one named by the star field";
    Altitude: "altitude", "An observed altitude, from which the hour is found";
    Allow: "allow", "What is allowed for, so that an altitude is as an observer has it";
    Within: "within", "How near the limbs must come for a close approach to count, up to 2 degrees; if empty, 0 for one event and 0;15 for a list";
    Shadow: "shadow", "Whether the sky's eclipses of the Moon are of the umbra alone, as every book's are, or of the penumbra too";
    Aspect: "aspect", "The arc that is to lie between the two";
    Target: "target", "The longitude to which the body is to return; where it stands at the date if empty";
    Until: "until", "A second date, for the motion between the two; for a return, the date from which it is sought";
    Epoch: "epoch", "Whether the mean motions count from the epoch of Christ, where they can, or of the world";
    Phase: "phase", "Which syzygy to find";
    Motions: "motions", "How the mean motions are summed: by Julian years, sexagenes of days, or Egyptian years";
    Days: "days", "Which of the three ways gives the equation of days";
    Houses: "houses", "Whose division of the houses";
    Carry: "carry", "An author's habit: how far he carries an arc";
    Rounding: "rounding", "An author's habit: whether he rounds the last place, or cuts off what is beyond it";
    Entering: "entering", "An author's habit: whether he interpolates in a table, or takes the nearest row";
    Equating: "equating", "An author's habit: whether he uses the equation of days";
    Witness: "witness", "Your own copy of a table, as TABLE=FILE; or a folder of copies, or the name of one in your witnesses folder. May be repeated, or joined by |";
    Printed: "printed", "The figure that an author printed, for diagnose; or step=figure. May be repeated, or joined by |";
    Given: "given", "Figures to use in place of computed ones, as step=figure, apart by spaces: moon.anomaly=352;39,11";
}

impl Field {
    /// The fields that every calculation has.
    pub const COMMON: [Self; 9] = [
        Self::System,
        Self::Method,
        Self::Subject,
        Self::Date,
        Self::Calendar,
        Self::Clock,
        Self::Place,
        Self::Meridian,
        Self::Pole,
    ];

    /// Those of an author's own practice. Any book reads them, and they are shown only if they are set.
    pub const OF_AUTHOR: [Self; 5] = [Self::Carry, Self::Rounding, Self::Entering, Self::Equating, Self::Witness];

    pub fn refuse(self, cause: impl Into<Error>) -> Refusal {
        Refusal { field: self, cause: cause.into() }
    }
}

impl Refusal {
    pub fn past_the_range(sought: &str) -> Self {
        Field::Date
            .refuse(error!(OutOfRange, "no {sought} comes before the range ends with AD 9999; give an earlier date"))
    }
}

/// Why a calculation cannot be made. Its message names the field, the cause and the remedy.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}: {cause}", field.id())]
pub struct Refusal {
    pub(crate) field: Field,
    pub(crate) cause: Error,
}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        refusal.cause.of(refusal.field.id())
    }
}
