//! Where a calculation is made: a meridian and a pole, and whose figures they are.

use super::{Catalogue, Framed, Naming};
use crate::{
    error::Error,
    held::Held,
    sexagesimal::{Angle, Hours, MINUTES, Notation, SECONDS, Unit, Value},
    text::{list, quoted},
};

/// Stands for "typed" where the figure is from the user's file of places.
const OWN: &str = "the user's own";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Authority {
    Book,
    /// Stands in for a figure of the book that is lost.
    Conjecture,
    /// Read in a later author.
    Report,
    /// Solved from figures that the book prints.
    Derivation,
    Modern,
    /// By the user, in a field or in the file of places.
    Typed,
    /// Put in the place of a worksheet's step.
    Given,
}

impl Authority {
    /// Whose figure it is, for a worksheet.
    pub fn remark(self) -> &'static str {
        match self {
            Self::Book => "The book's own figure.",
            Self::Conjecture => "The book's text has no figure; this one is conjectural.",
            Self::Report => "Read in a later author.",
            Self::Derivation => "Solved from the book's figures.",
            Self::Modern => "From modern coordinates: the book's text has no figure.",
            Self::Typed | Self::Given => "As typed.",
        }
    }

    /// Whether this is a word that is printed after a figure to say whose it is.
    pub(super) fn is_word(word: &str) -> bool {
        let all =
            [Self::Book, Self::Conjecture, Self::Report, Self::Derivation, Self::Modern, Self::Typed, Self::Given];
        word == OWN || all.iter().any(|authority| authority.id() == word)
    }

    pub fn id(self) -> &'static str {
        match self {
            Self::Book => "printed",
            Self::Conjecture => "conjectural",
            Self::Report => "reported",
            Self::Derivation => "derived",
            Self::Modern => "modern",
            Self::Typed => "typed",
            Self::Given => "given",
        }
    }
}

/// How a meridian that a book does not give stands to the book's own frame of longitudes.
#[derive(Clone, Copy, Debug)]
pub enum Framing {
    /// It is the book's or was typed as a time; or the book has no frame.
    None,
    /// It was moved so far east of its modern longitude, to stand among the printed towns.
    Moved(Hours, Framed),
    /// It was typed as a modern longitude and is used as such. Among the printed towns it would stand here.
    Unmoved(Framed),
    /// No printed town is near, so its modern longitude is used.
    TooFar,
}

/// All but its naming is figures, so it can be copied if that is only borrowed.
#[derive(Clone, Copy, Debug)]
pub struct Site<N = Held<Naming>> {
    pub naming: N,
    /// The place of the book's own meridian.
    pub home: &'static str,
    pub(super) catalogue: &'static Catalogue,
    /// Whether its meridian is to stand in every book, whatever that book says of the town.
    pub(super) is_fixed: bool,
    /// Time east of the book's meridian.
    pub east: Hours,
    pub meridian_from: Authority,
    pub framing: Framing,
    pub pole: Angle,
    pub pole_from: Authority,
    /// Degrees east of Greenwich, as well as they are known.
    pub longitude: f64,
    /// Whether the meridian, and the pole, are from the user's file of places.
    pub is_own: [bool; 2],
    /// A new name with a meridian alone has no pole. That of the book's own place stands in `pole`.
    pub lacks_pole: bool,
}

/// `0h56m W`, or `0h0m` for no difference.
pub(super) fn offset(east: Hours) -> String {
    let seconds = (east.abs().round(SECONDS) * 3600).floor();
    let rest = if seconds % 60 == 0 { String::new() } else { format!("{}s", seconds % 60) };
    let side = match east.fourths() {
        ..0 => " W",
        0 => "",
        1.. => " E",
    };
    format!("{}h{}m{rest}{side}", seconds / 3600, seconds / 60 % 60)
}

/// `17m W`
fn shift(east: Hours) -> String {
    offset(east.round(MINUTES)).trim_start_matches("0h").to_owned()
}

impl<N> Site<N> {
    pub fn with_naming<M>(&self, naming: M) -> Site<M> {
        let Self {
            home,
            east,
            meridian_from,
            framing,
            pole,
            pole_from,
            longitude,
            is_own,
            lacks_pole,
            catalogue,
            is_fixed,
            ..
        } = *self;
        Site {
            naming,
            home,
            east,
            meridian_from,
            framing,
            pole,
            pole_from,
            longitude,
            is_own,
            lacks_pole,
            catalogue,
            is_fixed,
        }
    }
}

impl Site {
    /// None if only a meridian was given.
    pub fn name(&self) -> Option<&str> {
        self.naming.label.as_deref()
    }

    /// Its name, or else its meridian.
    pub fn called(&self) -> String {
        self.name().map_or_else(|| format!("{} of {}", self.offset(), self.home), String::from)
    }

    /// The same, called as another is.
    pub fn called_as(&self, other: &Self) -> Self {
        self.with_naming(Held::new(Naming { label: other.naming.label.clone(), ..Naming::clone(&self.naming) }))
    }

    pub fn offset(&self) -> String {
        offset(self.east)
    }

    /// How the meridian was come by, in a few words; none if there is nothing to add to its mark.
    pub fn framing_in_brief(&self) -> Option<String> {
        match self.framing {
            Framing::None => self.is_own[0].then(|| "from your own places".into()),
            Framing::Moved(by, _) => Some(format!("moved {} from modern", shift(by))),
            Framing::Unmoved(framed) => Some(format!("in the book's frame {}", offset(framed.east))),
            Framing::TooFar => Some("no printed town is near".into()),
        }
    }

    /// The pole, for work that cannot do with another place's.
    pub fn known_pole(&self) -> Result<Angle, Error> {
        if self.pole_from != Authority::Given && self.lacks_pole {
            return Err(invalid!(
                "{} has a meridian but no pole; give its latitude",
                quoted(self.name().unwrap_or_default())
            ));
        }
        Ok(self.pole)
    }

    /// A meridian that is typed alone borrows the pole of the book's own place, which is no ground for a sunset.
    pub fn has_own_pole(&self) -> bool {
        self.known_pole().is_ok()
            && (self.name().is_some() || matches!(self.pole_from, Authority::Typed | Authority::Given))
    }

    /// All that a citation must say of how the place and its meridian were come by.
    pub fn framing_in_full(&self) -> Option<String> {
        Some(self.remarks().join(" ")).filter(|remarks| !remarks.is_empty())
    }

    /// The same, one by one.
    pub fn remarks(&self) -> Vec<String> {
        let is_typed = [self.meridian_from, self.pole_from] == [Authority::Typed; 2];
        let borrowed =
            self.known_pole().is_err().then(|| format!("Where a pole is needed, that of {} stands in.", self.home));
        self.frame().into_iter().chain(self.naming.remarks(is_typed)).chain(borrowed).collect()
    }

    /// `27m W`, if the meridian is moved so far from its modern longitude, by conjecture.
    pub fn moved(&self) -> Option<String> {
        if let Framing::Moved(by, _) = self.framing { Some(shift(by)) } else { None }
    }

    fn frame(&self) -> Option<String> {
        Some(match self.framing {
            Framing::None => return None,
            Framing::Moved(by, framed) => format!(
                "The meridian is moved {} of its modern longitude, to stand with {} in the book's stretched frame.",
                shift(by),
                list(framed.neighbours(), "and")
            ),
            Framing::Unmoved(framed) => format!(
                "The longitude typed is taken as it is. Beside {}, the book's stretched frame would have {}.",
                list(framed.neighbours(), "and"),
                offset(framed.east)
            ),
            Framing::TooFar => {
                "No town of the book's is near, so the meridian is the modern difference of longitude.".into()
            }
        })
    }

    /// `49;18 N`.
    pub fn latitude(&self) -> String {
        let places = if self.pole.round(1) == self.pole { 1 } else { SECONDS };
        let degrees = Value::new(self.pole.abs(), Unit::Angle, places).write(Notation::Sexagesimal);
        format!("{degrees} {}", if self.pole.is_negative() { 'S' } else { 'N' })
    }

    /// The whole site in a line, with the authority for each figure.
    pub fn describe(&self) -> String {
        let name = self.name().map(|name| format!("{name}: ")).unwrap_or_default();
        let whose = |from: Authority, is_own| if is_own && from == Authority::Typed { OWN } else { from.id() };
        let meridian = if self.east == Hours::ZERO
            && self.meridian_from != Authority::Given
            && self.name().is_none_or(|name| name == self.home)
        {
            format!("the meridian of {}", self.home)
        } else {
            format!("{} of {} ({})", self.offset(), self.home, whose(self.meridian_from, self.is_own[0]))
        };
        match self.known_pole() {
            Ok(_) => format!("{name}{meridian}, pole {} ({})", self.latitude(), whose(self.pole_from, self.is_own[1])),
            Err(_) => format!("{name}{meridian}, no pole"),
        }
    }
}
