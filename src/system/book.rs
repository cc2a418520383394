//! A book: its precepts, the layouts of its tables, and what must be said of it. The sky is held as one too.

use std::ops::Range;

use super::{Disc, Leeway, Offer, Planet, Question, Setting, Star, Subject};
use crate::{
    eclipse::{Eclipse, Lunation},
    figure::Figure,
    place::Catalogue,
    sexagesimal::{Angle, Hours},
    table::{Canon, Form, Listed, Paging, Reader},
    time::Day,
    worksheet::{Traced, Wording},
};

#[derive(Debug)]
pub struct Book {
    pub id: &'static str,
    pub name: &'static str,
    /// As a sentence names it: "from Reinhold's tables".
    pub in_prose: &'static str,
    /// The book, as a citation.
    pub source: &'static str,
    pub bibtex: &'static str,
    /// Whether it is the real sky and no book, so that it has no method, habits or witnesses.
    pub is_sky: bool,
    /// What else a user may type for its id; empty if nothing.
    pub other_name: &'static str,
    /// The id of the system from which it differs only by another table of the same book.
    pub variant_of: Option<&'static str>,
    /// The first year in which an author could have had it.
    pub year: i32,
    /// What every worksheet of the system must say of it; empty if nothing.
    pub caveat: &'static str,
    /// And what only some must say.
    pub caveats_if: &'static [CaveatIf],
    /// What a comparison of eclipses must say of its semidiameters.
    pub semidiameters: &'static str,
    pub leeway: Leeway,
    /// The spans of days outside which it cannot be trusted, each with its warning.
    pub trusted: &'static [(Range<Day>, &'static str)],
    pub catalogue: &'static Catalogue,
    pub settings: &'static [Setting],
    /// In groups, as the tables are, so that a chapter can list its own.
    pub offers: &'static [&'static [Offer]],
    pub tables: &'static [&'static [&'static Canon]],
    /// The tables of other systems that it reads too.
    pub borrowed: &'static [&'static [&'static Canon]],
    /// Whether a conjunction of bodies that are not named is that of the Moon and the Sun, and not of two planets.
    pub luminaries_first: bool,
    /// All that a system file can change.
    pub constants: fn() -> Vec<Listed>,
    /// The most that the lesser of a planet's two orbs is to the distance of its centre. At 1 they would meet.
    pub widest_orb: fn(Planet, &Reader) -> f64,
    /// Those of its catalogue that we have.
    pub stars: &'static [Star],
    /// That for whose beginning its catalogue gives the stars; or, if that counts from a star, the book's own.
    pub year_of_stars: i32,
    /// Of the Sun, the Moon or a planet, at the question's moment.
    pub disc: fn(&Question, &Subject) -> Option<Disc>,
    /// Apparent less mean time, where that is the same for every body.
    pub equation_of_time: Option<fn(&Question) -> Hours>,
    /// The book's worked examples, as TSV.
    pub examples: &'static [&'static str],
    /// The index of its precepts, as TSV.
    pub precepts: &'static str,
    /// What each precept that its steps cite teaches, as TSV. `= prutenic: precept 8` leads to another book's paragraph.
    pub teachings: &'static str,
    pub wording: Wording,
    pub paging: Paging,
    /// The construction by which it draws an eclipse, if the step of this id belongs to that.
    pub construction: fn(&Eclipse, &str) -> Option<Figure>,
    /// The words that are its own, as TSV: a term, the stems by which it is known in a line, and what it means.
    pub glossary: &'static str,
    /// Its obliquity, unless it finds that with its precession.
    pub obliquity: Option<fn(&Question) -> Traced<Angle>>,
    /// The eclipse at one syzygy, if there is one at the question's place.
    pub eclipse: fn(&Question, Lunation) -> Option<Eclipse>,
}

/// A caveat, after the test of the questions that need it.
pub type CaveatIf = (fn(&Question) -> bool, &'static str);

impl PartialEq for Book {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Book {
    /// One with nothing to say of itself, to be filled in.
    pub const fn on(catalogue: &'static Catalogue) -> Self {
        Self {
            id: "",
            name: "",
            in_prose: "",
            source: "",
            bibtex: "",
            is_sky: false,
            other_name: "",
            variant_of: None,
            year: 0,
            caveat: "",
            caveats_if: &[],
            leeway: Leeway::LEAST,
            semidiameters: "",
            trusted: &[],
            catalogue,
            settings: &[],
            offers: &[],
            tables: &[],
            borrowed: &[],
            luminaries_first: false,
            constants: Vec::new,
            widest_orb: |_, _| 0.0,
            stars: &[],
            year_of_stars: 0,
            disc: |_, _| None,
            equation_of_time: None,
            examples: &[],
            precepts: "",
            teachings: "",
            wording: Wording::AS_WRITTEN,
            paging: Paging::guessed(Form::Signs),
            construction: |_, _| None,
            glossary: "",
            obliquity: None,
            eclipse: |_, _| None,
        }
    }

    pub fn offers(&self) -> impl Iterator<Item = &'static Offer> + use<> {
        self.offers.iter().copied().flatten()
    }

    pub fn own_canons(&self) -> impl Iterator<Item = &'static Canon> + use<> {
        self.tables.iter().copied().flatten().copied()
    }

    /// All that it reads.
    pub fn canons(&self) -> impl Iterator<Item = &'static Canon> + use<> {
        self.own_canons().chain(self.borrowed.iter().copied().flatten().copied())
    }

    /// What must be said of results for these days, or for any between them.
    pub fn warnings(&self, days: &[Day]) -> Vec<&'static str> {
        let passed = self.trusted.iter().filter(|(span, _)| days.iter().any(|day| !span.contains(day)));
        passed.map(|&(_, warning)| warning).collect()
    }

    pub fn offer(&self, subject: &Subject) -> Option<&'static Offer> {
        self.offers().find(|offer| offer.subject.id == subject.id)
    }
}
