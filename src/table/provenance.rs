//! Where a figure comes from.

/// Ordered from the best attested to the least, so that the greater of two speaks for both.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Provenance {
    Printed,
    Emended,
    Reported,
    Derived,
    Recomputed,
    Supplied,
    Conjectural,
}

impl Provenance {
    pub const ALL: [Self; 7] = [
        Self::Printed,
        Self::Emended,
        Self::Reported,
        Self::Derived,
        Self::Recomputed,
        Self::Supplied,
        Self::Conjectural,
    ];

    pub fn id(self) -> &'static str {
        ["printed", "emended", "reported", "derived", "recomputed", "supplied", "conjectural"][self as usize]
    }

    /// The letter that marks a figure where there is no room for the word.
    pub fn letter(self) -> char {
        ['p', 'e', 'a', 'd', 'r', 's', 'c'][self as usize]
    }

    pub fn meaning(self) -> &'static str {
        match self {
            Self::Printed => "read in the book's text",
            Self::Emended => "the text has another reading, kept in the apparatus",
            Self::Reported => "read in a later author",
            Self::Derived => "solved from figures that the book or a user of it prints",
            Self::Recomputed => "rebuilt from the model and rounded as the book rounds",
            Self::Supplied => "illegible or lost in the text, and taken from the model",
            Self::Conjectural => "constructed or model-recalled; the book may differ",
        }
    }
}

/// A constant of a model.
#[derive(Clone, Copy, Debug)]
pub struct Constant {
    pub name: &'static str,
    pub value: f64,
    pub provenance: Provenance,
}

impl Constant {
    pub const fn new(name: &'static str, value: f64, provenance: Provenance) -> Self {
        Self { name, value, provenance }
    }
}
