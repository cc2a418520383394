//! Where a figure comes from.

use std::ops::BitOr;

use super::{Element, Key, Reader};

/// Ordered from the best attested to the least, so that the greater of two speaks for both.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Provenance {
    Printed,
    Emended,
    /// In a user's copy of the table.
    Witness,
    Reported,
    Derived,
    Recomputed,
    Supplied,
    Modern,
    Conjectural,
    /// In a user's system file.
    File,
}

impl Provenance {
    pub const ALL: [Self; 10] = [
        Self::Printed,
        Self::Emended,
        Self::Witness,
        Self::Reported,
        Self::Derived,
        Self::Recomputed,
        Self::Supplied,
        Self::Modern,
        Self::Conjectural,
        Self::File,
    ];

    pub const fn or_weaker(self, other: Self) -> Self {
        if other as u8 > self as u8 { other } else { self }
    }

    pub fn id(self) -> &'static str {
        [
            "printed",
            "emended",
            "witness",
            "reported",
            "derived",
            "recomputed",
            "supplied",
            "modern",
            "conjectural",
            "file",
        ][self as usize]
    }

    /// The letter that marks a figure where there is no room for the word.
    pub fn letter(self) -> char {
        ['p', 'e', 'w', 'a', 'd', 'r', 's', 'm', 'c', 'f'][self as usize]
    }

    pub fn meaning(self) -> &'static str {
        match self {
            Self::Printed => "read in the book's text",
            Self::Emended => "the text has another reading, kept in the apparatus",
            Self::Witness => "read in your own copy of the table",
            Self::Reported => "read in a later author",
            Self::Derived => "solved from figures that the book or a user of it prints",
            Self::Recomputed => "computed from the model, and not read in the book",
            Self::Supplied => "illegible or lost in the text, and taken from the model",
            Self::Modern => "from modern coordinates",
            Self::Conjectural => "constructed or model-recalled; the book may differ",
            Self::File => "given in a system file, or recomputed from its constants",
        }
    }
}

/// The provenances of all that a figure rests on: a bit for each that its tables have, and then for each that its place has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Marks(u16);

impl Marks {
    pub const NONE: Self = Self(0);
    pub const BITS: u32 = (Provenance::ALL.len() + Self::OF_PLACES.len()) as u32;
    /// A meridian or a pole can have no other.
    const OF_PLACES: [Provenance; 5] =
        [Provenance::Printed, Provenance::Reported, Provenance::Derived, Provenance::Modern, Provenance::Conjectural];

    /// Of a meridian or a pole.
    pub fn from_place(provenance: Provenance) -> Self {
        let at = Self::OF_PLACES.iter().position(|&own| own == provenance);
        at.map_or(Self::of(provenance), |at| Self(1 << (Provenance::ALL.len() + at)))
    }

    /// Those that it has by its tables and constants.
    pub fn of_tables(self) -> Self {
        Self(self.0 & ((1 << Provenance::ALL.len()) - 1))
    }

    /// Those that it has by its meridian or its pole.
    pub fn of_place(self) -> Self {
        Self::OF_PLACES.into_iter().filter(|&own| self.0 & Self::from_place(own).0 != 0).map(Self::of).collect()
    }

    pub const fn of(provenance: Provenance) -> Self {
        Self(1 << provenance as u8)
    }

    /// Of a figure computed from a model whose constants have this provenance. It is never itself printed.
    pub fn computed_from(basis: Provenance) -> Self {
        let own = Self::of(basis.max(Provenance::Recomputed));
        if basis == Provenance::Printed { own } else { own | Self::of(basis) }
    }

    pub const fn from_bits(bits: u16) -> Self {
        Self(bits)
    }

    pub const fn bits(self) -> u16 {
        self.0
    }

    /// Whether its meridian or its pole is not the book's own printed figure.
    pub fn is_of_doubtful_place(self) -> bool {
        self.of_place().iter().any(|own| own != Provenance::Printed)
    }

    /// Whether its tables have this one.
    pub fn contains(self, provenance: Provenance) -> bool {
        self.0 & Self::of(provenance).0 != 0
    }

    /// Of the tables and the place together, the best attested first.
    pub fn iter(self) -> impl Iterator<Item = Provenance> + Clone {
        let all = self | self.of_place();
        Provenance::ALL.into_iter().filter(move |&provenance| all.contains(provenance))
    }

    pub fn ids(self) -> Vec<&'static str> {
        self.iter().map(Provenance::id).collect()
    }

    /// The mark for a figure that is reckoned from all these: the least attested of its tables'.
    /// Reckoning makes nothing printed.
    pub fn of_reckoning(self) -> Option<Provenance> {
        self.of_tables().iter().last().filter(|&weakest| weakest != Provenance::Printed)
    }
}

impl BitOr for Marks {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl FromIterator<Self> for Marks {
    fn from_iter<I: IntoIterator<Item = Self>>(marks: I) -> Self {
        marks.into_iter().fold(Self::NONE, Self::bitor)
    }
}

/// The main parameter of a table's model.
#[derive(Clone, Copy, Debug)]
pub struct Constant {
    pub name: &'static str,
    /// The book's.
    pub value: f64,
    pub provenance: Provenance,
    /// The names and values of the model's other constants, in the order of [`At::factors`](super::At). Nought is none.
    pub others: [(&'static str, f64); OTHERS],
    follows: Follows,
}

/// How a system file reaches a table's parameter.
#[derive(Clone, Copy, Debug)]
enum Follows {
    Nothing,
    Element(Key),
    Rule(fn(&Reader) -> f64),
}

/// No model has more constants than this beside its main one.
pub const OTHERS: usize = 3;

impl Constant {
    /// One that no file can change.
    pub const fn new(name: &'static str, value: f64, provenance: Provenance) -> Self {
        Self { name, value, provenance, others: [("", 0.0); OTHERS], follows: Follows::Nothing }
    }

    pub const fn of(name: &'static str, element: Element) -> Self {
        Self { follows: Follows::Element(element.key), ..Self::new(name, element.value, element.provenance) }
    }

    /// The same, which `rule` makes from a file's constants.
    pub const fn by(self, rule: fn(&Reader) -> f64) -> Self {
        Self { follows: Follows::Rule(rule), ..self }
    }

    #[inline]
    pub fn read(&self, reader: &Reader) -> f64 {
        match self.follows {
            Follows::Nothing => self.value,
            Follows::Element(key) => reader.of(Element::number(key.section, key.name, self.value, "")),
            Follows::Rule(rule) => reader.unless_changed(self.value, rule),
        }
    }

    pub const fn with_others(mut self, others: &[(&'static str, f64)]) -> Self {
        self.others.split_at_mut(others.len()).0.copy_from_slice(others);
        self
    }
}
