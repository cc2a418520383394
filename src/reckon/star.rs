//! A star, from what was typed: the book's, one in the user's stars.csv, or a longitude and latitude.

use std::{collections::HashMap, path::Path};

use super::systems::systems;
use crate::{
    error::{Error, ErrorKind},
    place::{Column, OwnFile, OwnList, parse_latitude, with_decimal_point},
    sexagesimal::{Angle, parse_angle},
    system::{Star, System},
    text::{FileError, choose, fold, list, plain, printable, quoted, suggest},
};

const COLUMNS: [Column; 4] = [
    &["name", "star", "stella", "stern"],
    &["system", "book", "catalogue"],
    &["longitude", "long", "lon", "longitudo", "lange"],
    &["latitude", "lat", "latitudo", "breite"],
];
/// No message lists more of the user's stars.
const MOST_LISTED: usize = 8;

/// A star as it is asked for.
#[derive(Clone, Debug)]
pub enum StarAsked {
    /// If it has a digit, as 61 Cygni has: with the reason that it is no longitude.
    Named(String, Option<Error>),
    /// With the system in whose catalogue it stands there, if that is said.
    Placed(Star, Option<&'static System>),
}

/// The user's own, each with the system in whose catalogue it stands, for the books count from different points and epochs.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Stars(OwnList<Vec<(&'static System, Star)>>);

/// The first system that has this one's catalogue: Longomontanus has one for both his lunar theories.
fn catalogue_of(system: &System) -> &str {
    let names =
        |system: &System| system.book.stars.iter().map(|star| (&*star.name, star.longitude.0)).collect::<Vec<_>>();
    systems().find(|first| names(first) == names(system)).map_or(&system.id, |first| &first.id)
}

fn system_named(text: &str) -> Result<&'static System, Error> {
    choose(text, &systems().filter(|system| !system.book.stars.is_empty()).collect::<Vec<_>>(), |system| system.book.id)
}

fn longitude(text: &str) -> Result<Angle, Error> {
    parse_angle(&with_decimal_point(text), 0, 360)
}

fn latitude(text: &str) -> Result<Angle, Error> {
    parse_latitude(text, "a latitude")
}

fn users(name: &str, longitude: Angle, latitude: Angle) -> Star {
    Star { name: printable(name.trim()).into(), longitude: (longitude, None), latitude: (latitude, None) }
}

fn read(file: &OwnFile<4>) -> Result<Vec<(&'static System, Star)>, FileError> {
    let (mut stars, mut lines) = (Vec::new(), HashMap::new());
    for (line, [name, system, along, across]) in &file.rows {
        let fault = |column| move |cause: Error| file.fault(*line, column, &cause.message);
        let system = system_named(system).map_err(fault(1))?;
        if !name.contains(char::is_alphabetic) || name.contains(['=', '/']) {
            return Err(fault(0)(invalid!("{} is no name; give one with a letter, and without = or /", quoted(name))));
        } else if system.book.stars.iter().any(|star| fold(&star.name) == fold(name)) {
            return Err(fault(0)(invalid!("the book has {} already; give yours another name", quoted(name))));
        } else if let Some(first) = lines.insert((catalogue_of(system), fold(name)), line) {
            return Err(fault(0)(invalid!("{} is on line {first} too; rename or remove one", quoted(name))));
        }
        stars.push((system, users(name, longitude(along).map_err(fault(2))?, latitude(across).map_err(fault(3))?)));
    }
    Ok(stars)
}

/// `longitude`, or `longitude / latitude`.
fn placed(name: &str, text: &str) -> Result<Star, Error> {
    let (along, across) = text.split_once('/').unwrap_or((text, "0"));
    Ok(users(name, longitude(along)?, latitude(across)?))
}

/// A star by name, by its place, or by both: `Algol = 22;59 / 23 in prutenic`.
impl std::str::FromStr for StarAsked {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let text = plain(text);
        if let Some((name, place)) = text.split_once('=') {
            let (place, book) = place.rsplit_once(" in ").map_or((place, None), |(place, book)| (place, Some(book)));
            return Ok(Self::Placed(placed(name, place)?, book.map(system_named).transpose()?));
        } else if !text.contains(|c: char| c.is_ascii_digit()) {
            return Ok(Self::Named(text, None));
        }
        match placed("", &text) {
            Err(cause) if text.contains(char::is_alphabetic) => Ok(Self::Named(text, Some(cause))),
            star => Ok(Self::Placed(star?, None)),
        }
    }
}

impl Stars {
    pub fn refresh(&mut self, folder: &Path) {
        self.0.refresh(folder, "stars");
    }

    /// The user's own in this system's catalogue.
    pub fn own(&self, system: &System) -> Result<Vec<&Star>, Error> {
        let (stars, catalogue) = (self.0.get(COLUMNS, read)?, catalogue_of(system));
        Ok(stars.iter().filter(|(own, _)| catalogue_of(own) == catalogue).map(|(_, star)| star).collect())
    }

    fn named(&self, name: &str, system: &System) -> Result<Star, Error> {
        let is_it = |star: &&Star| fold(&star.name) == fold(name);
        if let Some(star) = system.book.stars.iter().find(is_it) {
            return Ok(star.clone());
        }
        let own = self.own(system)?;
        if let Some(star) = own.iter().copied().find(is_it) {
            return Ok(star.clone());
        } else if let Some((other, _)) = self.0.get(COLUMNS, read)?.iter().find(|(_, star)| is_it(&star)) {
            return Err(error!(
                UnknownName,
                "your {} is in the catalogue of {}; add a row for {}",
                quoted(name),
                other.id,
                system.id
            ));
        }
        let own: Vec<&str> = own.iter().map(|star| &*star.name).collect();
        let own = if own.len() > MOST_LISTED { suggest(name, own) } else { own };
        let names = list(system.book.stars.iter().map(|star| &*star.name).chain(own), "or");
        Err(error!(UnknownName, "{} is unknown; choose {names}, or type a longitude", quoted(name)))
    }

    pub fn find(&self, asked: &StarAsked, system: &System) -> Result<Star, Error> {
        match asked {
            StarAsked::Named(name, unplaced) => self
                .named(name, system)
                .map_err(|error| unplaced.clone().filter(|_| error.kind == ErrorKind::UnknownName).unwrap_or(error)),
            StarAsked::Placed(star, Some(book)) if catalogue_of(book) != catalogue_of(system) => {
                let (book, own) = (&book.id, &system.id);
                let elsewhere = || invalid!("that place is in the catalogue of {book}; give the star's place in {own}");
                self.named(&star.name, system).map_err(|_| elsewhere())
            }
            StarAsked::Placed(star, _) => Ok(star.clone()),
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(1000))]

        #[test]
        fn any_star_or_file_of_stars_is_read_or_refused(
            text in "(Algol|prutenic| in |[0-9]{1,3}|[,;=/\n\"]|\\PC){0,12}"
        ) {
            let is_sound =
                |star: &Star| star.latitude.0.abs() <= Angle::whole(90) && !star.name.contains(char::is_control);
            let typed = text.parse().and_then(|star| Stars::default().find(&star, system_named("prutenic").unwrap()));
            prop_assert!(typed.map_or_else(|cause| cause.message.len() > 8, |star| is_sound(&star)));
            let file = format!("name,system,longitude,latitude\nAlgol,prutenic,{text}");
            match OwnFile::parse(Path::new("stars.csv"), file.as_bytes(), COLUMNS).and_then(|file| read(&file)) {
                Ok(stars) => prop_assert!(stars.iter().all(|(_, star)| is_sound(star))),
                Err(fault) => prop_assert!(fault.line >= Some(2)),
            }
        }
    }
}
