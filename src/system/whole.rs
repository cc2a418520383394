//! A system as it is worked: for each body, a book's precepts on constants that the system owns.

use std::path::PathBuf;

use super::{Book, EachPlanet, Field, Leeway, Offer, Planet, Subject, subject};
use crate::{
    held::Held,
    place::Catalogue,
    table::{Canon, Constants, Edition, Table},
};

/// One book on one set of constants. The bodies that share it share its Sun.
#[derive(Clone, Debug)]
pub struct Part {
    pub book: &'static Book,
    pub constants: Constants,
    /// The copies that a file names in place of its tables.
    pub witnesses: Vec<Held<Table>>,
}

/// A system file as it was read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Written {
    /// What to type for it: a name in the user's folder, or a whole path.
    pub address: String,
    pub path: PathBuf,
    pub text: String,
    /// Whether the file is not there, and this is a session's copy.
    pub is_carried: bool,
    /// The keys and figures that would spell out those of its places that only the user's own file has.
    pub own_meridians: Vec<(String, String)>,
}

/// What only a user's system has.
#[derive(Clone, Debug)]
pub struct Filed {
    /// Its own file, and then those of its bases.
    pub files: Vec<Written>,
    /// The address of its base, and of each body's.
    pub base: String,
    pub bases: [String; 7],
    /// What every result must say of it.
    pub caveat: String,
}

#[derive(Clone, Debug)]
pub struct System {
    pub id: String,
    pub name: String,
    pub in_prose: String,
    pub source: String,
    /// The first year in which an author could have had it.
    pub year: i32,
    pub is_sky: bool,
    pub catalogue: &'static Catalogue,
    /// That of its Sun, which has its stars and its sphere too.
    pub book: &'static Book,
    pub file: Option<Filed>,
    pub parts: Vec<Part>,
    /// The place in `parts` of each of the seven bodies.
    pub parts_of_bodies: [usize; 7],
}

impl PartialEq for System {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id && self.files() == other.files()
    }
}

impl System {
    /// A book with nothing changed.
    pub fn of(book: &'static Book) -> Self {
        let [id, name, in_prose, source] = [book.id, book.name, book.in_prose, book.source].map(String::from);
        let parts = vec![Part { book, constants: Constants::default(), witnesses: Vec::new() }];
        let Book { year, is_sky, catalogue, .. } = *book;
        Self { id, name, in_prose, source, year, is_sky, catalogue, book, file: None, parts, parts_of_bodies: [0; 7] }
    }

    pub fn files(&self) -> &[Written] {
        self.file.as_ref().map_or(&[], |own| &own.files)
    }

    /// What to type for it.
    pub fn address(&self) -> &str {
        self.files().first().map_or(&self.id, |own| &own.address)
    }

    /// The id of the system from which it differs only by another table of the same book.
    pub fn variant_of(&self) -> Option<&'static str> {
        self.book.variant_of.filter(|_| self.file.is_none())
    }

    /// The part that works a subject. What is not the Moon's or a planet's goes with the Sun.
    #[inline]
    pub fn part(&self, subject: &Subject) -> &Part {
        if let [only] = &self.parts[..] {
            return only;
        }
        let body = if subject.is_lunar() { 1 } else { subject.planet().map_or(0, |planet| 2 + planet as usize) };
        &self.parts[self.parts_of_bodies[body]]
    }

    /// The first part whose book reads this table; of a planet's own table, that planet's.
    pub fn part_with(&self, canon: &Canon) -> Option<&Part> {
        let parts = canon.body.into_iter().chain(subject::BODIES).map(|body| self.part(body));
        parts.into_iter().find(|part| part.book.canons().any(|own| own == canon))
    }

    /// A table as it is worked here. One of another book is that book's.
    pub fn table(&self, canon: &'static Canon, edition: Edition) -> Held<Table> {
        self.part_with(canon).map_or(Constants::OF_BOOK, |part| &part.constants).table(canon, edition)
    }

    /// Each once.
    pub fn books(&self) -> impl Iterator<Item = &'static Book> {
        let books = self.parts.iter().map(|part| part.book).enumerate();
        books.filter(|&(at, book)| self.parts[..at].iter().all(|own| own.book != book)).map(|own| own.1)
    }

    /// All that it reads, each once.
    pub fn canons(&self) -> impl Iterator<Item = &'static Canon> + use<> {
        let mut all = Vec::new();
        for canon in self.books().flat_map(Book::canons) {
            all.extend((!all.contains(&canon)).then_some(canon));
        }
        all.into_iter()
    }

    pub fn leeway(&self) -> Leeway {
        let of = |body| self.part(body).book.leeway;
        let planets = EachPlanet(Planet::ALL.map(|planet| *of(planet.subject()).planets.of(planet)));
        Leeway { moon: of(&subject::MOON).moon, planets, ..self.book.leeway }
    }

    /// That of a search for a planet is the first planet's that has it.
    pub fn offer(&self, subject: &Subject) -> Option<&'static Offer> {
        if self.parts.len() > 1 && subject.follows_a_planet() {
            return subject::PLANETS.into_iter().find_map(|planet| self.part(planet).book.offer(subject));
        }
        if self.parts.len() > 1 && subject == &subject::TRANSIT {
            return [&subject::MERCURY, &subject::VENUS]
                .into_iter()
                .find_map(|planet| self.part(planet).book.offer(subject));
        }
        self.part(subject).book.offer(subject)
    }

    pub fn offers(&self) -> impl Iterator<Item = &'static Offer> {
        let all = self.books().flat_map(Book::offers);
        all.filter(|own| self.offer(own.subject).is_some_and(|chosen| std::ptr::eq(chosen, *own)))
    }

    /// The bodies that can stand in `field` for a search. The first is the default.
    pub fn bodies(&self, search: &'static Subject, field: Field) -> impl Iterator<Item = &'static Subject> {
        use subject::{
            CONJUNCTION, HORIZON, MEAN_CONJUNCTION, MERCURY, MOON, OCCULTATION, PLANETS, RETURN, STAR, SUN, TRANSIT,
            VENUS,
        };
        let others: &[&Subject] = match field {
            Field::With if search == &CONJUNCTION => &[&MOON, &SUN, &STAR],
            _ if [&CONJUNCTION, &MEAN_CONJUNCTION].contains(&search) => &[&MOON, &SUN],
            Field::Body if search == &RETURN => &[&SUN, &MOON],
            _ => &[],
        };
        let (first, then): (&[&Subject], &[&Subject]) = match field {
            Field::Body if search == &HORIZON => (&subject::BODIES, &[&STAR]),
            Field::Body if search == &TRANSIT => (&[&MERCURY, &VENUS], &[]),
            Field::Body if search == &OCCULTATION => (&[&MOON], &[]),
            _ if search == &TRANSIT => (&[&SUN], &[]),
            _ if search == &OCCULTATION => (&[&STAR], &PLANETS),
            _ if self.book.luminaries_first || search == &RETURN => (others, &PLANETS),
            _ => (&PLANETS, others),
        };
        first.iter().chain(then).copied().filter(move |body| {
            self.offer(body).is_some()
                && (!search.follows_a_planet() || self.parts.len() == 1 || self.part(body).book.offer(search).is_some())
        })
    }
}
