//! The fields that take one of a few values: each value's name, its meaning, and a few words about it.

use crate::{
    eclipse::Phase,
    reckon::systems::systems,
    sphere::{horizon::Allowance, houses::Division},
    system::{Aspect, Field, Setting},
    worksheet::{Equating, Habits},
};

pub const PHASES: [(&str, Option<Phase>, &str); 3] = [
    ("either", None, "whichever is first"),
    ("new", Some(Phase::New), "conjunction"),
    ("full", Some(Phase::Full), "opposition"),
];

pub const ASPECTS: [(&str, Aspect, &str); 5] = [
    (Aspect::Conjunction.id(), Aspect::Conjunction, "together"),
    (Aspect::Opposition.id(), Aspect::Opposition, "180 degrees"),
    (Aspect::Sextile.id(), Aspect::Sextile, "60 degrees"),
    (Aspect::Square.id(), Aspect::Square, "90 degrees"),
    (Aspect::Trine.id(), Aspect::Trine, "120 degrees"),
];

pub const DIVISIONS: [(&str, Division, &str); 7] = [
    (Division::Regiomontanus.id(), Division::Regiomontanus, "equal arcs of the equator"),
    (Division::Alcabitius.id(), Division::Alcabitius, "thirds of the ascendant's half day"),
    (Division::Campanus.id(), Division::Campanus, "equal arcs of the prime vertical"),
    (Division::Equal.id(), Division::Equal, "thirty degrees each"),
    (Division::Placidus.id(), Division::Placidus, "thirds of each degree's own half day"),
    (Division::Porphyry.id(), Division::Porphyry, "thirds of the ecliptic between the angles"),
    (Division::WholeSign.id(), Division::WholeSign, "a sign each, from the ascendant's"),
];

pub const ALLOWANCES: [(&str, Allowance, &str); 4] = [
    ("nothing", Allowance { parallax: false, refraction: false }, "from the Earth's centre, with no air"),
    ("parallax", Allowance { parallax: true, refraction: false }, "the system's own"),
    ("refraction", Allowance { parallax: false, refraction: true }, "by a modern rule"),
    ("both", Allowance { parallax: true, refraction: true }, "as it was seen"),
];

pub const SHADOWS: [(&str, bool, &str); 2] =
    [("umbra", false, "as the books have it"), ("penumbra", true, "the half shadow too")];

pub const CARRYING: [(&str, Option<u8>, &str); 4] =
    [("book", None, "as the book does"), ("minutes", Some(1), ""), ("seconds", Some(2), ""), ("thirds", Some(3), "")];

pub const ROUNDING: [(&str, bool, &str); 2] =
    [("round", false, "to the nearest"), ("cut", true, "strikes off the rest")];

pub const ENTERING: [(&str, bool, &str); 2] =
    [("interpolate", false, "takes the proportional part"), ("nearest", true, "takes the nearest row")];

pub const EQUATING: [(&str, Equating, &str); 3] = [
    ("used", Equating::Used, "as the book teaches"),
    ("left-out", Equating::LeftOut, "for every body"),
    ("moon-alone", Equating::MoonAlone, "and for its eclipses"),
];

/// The name of the value that these habits have in one of their fields.
pub fn habit_id(field: Field, habits: Habits) -> Option<&'static str> {
    fn id<T: PartialEq>(ways: &[(&'static str, T, &str)], own: T) -> Option<&'static str> {
        ways.iter().find(|way| way.1 == own).map(|way| way.0)
    }
    match field {
        Field::Carry => id(&CARRYING, habits.carries),
        Field::Rounding => id(&ROUNDING, habits.cuts),
        Field::Entering => id(&ENTERING, habits.takes_nearest_row),
        Field::Equating => id(&EQUATING, habits.equating),
        _ => None,
    }
}

impl Field {
    /// The book's setting that the field chooses. Any system accepts it, and only that book reads it.
    pub fn setting(self) -> Option<&'static Setting> {
        systems().flat_map(|system| system.book.settings).find(|setting| setting.field == self)
    }

    /// Whether the field takes nothing but one of its choices.
    pub fn is_closed(self) -> bool {
        matches!(
            self,
            Self::System
                | Self::Method
                | Self::Subject
                | Self::Calendar
                | Self::Clock
                | Self::Phase
                | Self::Body
                | Self::With
                | Self::Aspect
                | Self::Epoch
                | Self::Motions
                | Self::Days
                | Self::Houses
                | Self::Allow
                | Self::Shadow
                | Self::Carry
                | Self::Rounding
                | Self::Entering
                | Self::Equating
        )
    }
}
