//! What every system is to the rest of the program: the questions that it takes and the answers that it gives.

mod field;
mod outcome;
mod question;
pub mod subject;

pub use field::{Field, Refusal};
pub use outcome::{Datum, Finding, Outcome};
pub use question::{DaysWay, MotionsWay, Options, Question, Star};
pub use subject::Subject;

use crate::{
    eclipse::{Eclipse, Lunation},
    place::Catalogue,
    table::Canon,
    worksheet::{Logista, Silent, Steps},
};

#[derive(Debug)]
pub struct System {
    pub id: &'static str,
    pub name: &'static str,
    /// The book, as a citation.
    pub source: &'static str,
    pub catalogue: &'static Catalogue,
    pub offers: &'static [Offer],
    pub tables: &'static [&'static Canon],
    pub stars: &'static [Star],
    /// The eclipse at one syzygy, if there is one at the question's place.
    pub eclipse: fn(&Question, Lunation) -> Option<Eclipse>,
}

pub type Answer = Result<Outcome, Refusal>;

/// A subject that a system can work. One generic function serves with and without a worksheet.
#[derive(Debug)]
pub struct Offer {
    pub subject: &'static Subject,
    /// Its place in the book.
    pub precepts: &'static str,
    /// The fields that it reads beyond the common ones.
    pub settings: &'static [Field],
    pub recorded: fn(&mut Logista<Steps>, &Question) -> Answer,
    pub silent: fn(&mut Logista<Silent>, &Question) -> Answer,
}

/// `offer!(MOON, "precepts 24-31", moon::work, [Motions, Days])`
macro_rules! offer {
    ($subject:ident, $precepts:literal, $work:path, [$($setting:ident),*]) => {
        $crate::system::Offer {
            subject: &$crate::system::subject::$subject,
            precepts: $precepts,
            settings: &[$($crate::system::Field::$setting),*],
            recorded: $work,
            silent: $work,
        }
    };
}
pub(crate) use offer;

impl System {
    pub fn offer(&self, subject: &Subject) -> Option<&'static Offer> {
        self.offers.iter().find(|offer| offer.subject.id == subject.id)
    }
}
