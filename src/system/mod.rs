//! What every system is to the rest of the program: the questions that it takes and the answers that it gives.

mod field;
mod outcome;
mod question;
pub mod subject;

use std::ops::Range;

use crate::figure::Model;
pub use field::{Field, Refusal};
pub use outcome::{Datum, Finding, Outcome};
pub use question::{DaysWay, MotionsWay, Options, Question, Star};
pub use subject::Subject;

use crate::{
    eclipse::{Eclipse, Lunation},
    place::Catalogue,
    table::Canon,
    time::Day,
    worksheet::{Logista, Silent, Steps},
};

#[derive(Debug)]
pub struct System {
    pub id: &'static str,
    pub name: &'static str,
    /// The book, as a citation.
    pub source: &'static str,
    /// What every worksheet of the system must say of it; empty if nothing.
    pub caveat: &'static str,
    /// The spans of days outside which it cannot be trusted, each with its warning.
    pub trusted: &'static [(Range<Day>, &'static str)],
    pub catalogue: &'static Catalogue,
    pub offers: &'static [Offer],
    /// In groups, so that a chapter can list its own.
    pub tables: &'static [&'static [&'static Canon]],
    pub stars: &'static [Star],
    /// The book's worked examples, as TSV.
    pub examples: &'static [&'static str],
    /// The index of its precepts, as TSV.
    pub precepts: &'static str,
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
    /// Lays out the model's circles from the worksheet's own figures.
    pub model: Option<fn(&Steps, &mut Model) -> Option<()>>,
}

/// `offer!(MOON, "precepts 24-31", moon::work, [Motions, Days], models::moon)`; the model may be left out.
macro_rules! offer {
    ($subject:ident, $precepts:literal, $work:expr, [$($setting:ident),*] $(, $model:expr)?) => {
        $crate::system::Offer {
            subject: &$crate::system::subject::$subject,
            precepts: $precepts,
            settings: &[$($crate::system::Field::$setting),*],
            recorded: $work,
            silent: $work,
            model: [$(Some($model as fn(&_, &mut $crate::figure::Model) -> _),)? None][0],
        }
    };
}
pub(crate) use offer;

impl System {
    /// The bodies that can stand in `field` for a search, the planets first.
    pub fn bodies(&self, search: &'static Subject, field: Field) -> impl Iterator<Item = &'static Subject> {
        use subject::{CONJUNCTION, MEAN_CONJUNCTION, MOON, PLANETS, STAR, SUN};
        let others: &[&Subject] = match field {
            Field::With if search == &CONJUNCTION => &[&MOON, &SUN, &STAR],
            _ if [&CONJUNCTION, &MEAN_CONJUNCTION].contains(&search) => &[&MOON, &SUN],
            _ => &[],
        };
        PLANETS.into_iter().chain(others.iter().copied()).filter(|body| self.offer(body).is_some())
    }

    pub fn canons(&self) -> impl Iterator<Item = &'static Canon> + use<> {
        self.tables.iter().copied().flatten().copied()
    }

    /// What must be said of results for these days, or for any between them.
    pub fn warnings(&self, days: &[Day]) -> Vec<&'static str> {
        let passed = self.trusted.iter().filter(|(span, _)| days.iter().any(|day| !span.contains(day)));
        passed.map(|&(_, warning)| warning).collect()
    }

    pub fn offer(&self, subject: &Subject) -> Option<&'static Offer> {
        self.offers.iter().find(|offer| offer.subject.id == subject.id)
    }
}
