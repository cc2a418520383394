//! A star, from what was typed: the book's, the user's own, a bright star, or a longitude and latitude.

mod catalogue;
mod own;
mod page;

use std::path::Path;

use self::catalogue::{catalogue_of, latitude, longitude, system_named};
pub use self::own::Own;
use super::systems::systems;
use crate::{
    error::{Error, ErrorKind},
    place::OwnList,
    sky::{BRIGHT, Bright, name_key},
    system::{Frame, Star, System},
    text::{list, plain, quoted, suggest},
};

/// Where a subject needs a star and none is named, unless the book has its own.
pub const USUAL: &str = "Aldebaran";

/// A star as it is asked for.
#[derive(Clone, Debug)]
pub enum StarAsked {
    /// If it has a digit, as 61 Cygni has: with the reason that it is no longitude.
    Named(String, Option<Error>),
    /// With the system in whose catalogue it stands there, if that is said.
    Placed(Star, Option<&'static System>),
}

/// The user's own.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Stars(OwnList<Vec<Own>>);

/// `longitude`, or `longitude / latitude`; and then `in prutenic` or `in 1558`, if wanted.
fn placed(name: &str, text: &str) -> Result<StarAsked, Error> {
    let (place, whence) = text.rsplit_once(" in ").map_or((text, None), |(place, whence)| (place, Some(whence.trim())));
    let (along, across) = place.split_once('/').unwrap_or((place, "0"));
    let year = whence.and_then(|own| own.parse().ok()).filter(|own| (-4712..=9999).contains(own));
    let star = Star::of_user(name, [longitude(along)?, latitude(across)?], year.map_or(Frame::Catalogue, Frame::Year));
    Ok(StarAsked::Placed(star, whence.filter(|_| year.is_none()).map(system_named).transpose()?))
}

/// A star by name, by its place, or by both: `Algol = 22;59 / 23 in prutenic`.
impl std::str::FromStr for StarAsked {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let text = plain(text);
        if let Some((name, place)) = text.split_once('=') {
            return placed(name, place);
        } else if !text.contains(|c: char| c.is_ascii_digit()) {
            return Ok(Self::Named(text, None));
        }
        match placed("", &text) {
            Err(cause) if text.contains(char::is_alphabetic) => Ok(Self::Named(text, Some(cause))),
            Ok(Self::Placed(star, None)) if Bright::named(&text).is_some() => {
                let caveat = format!("{text} is read as a longitude. For Flamsteed's star, write Fl {text}.");
                Ok(Self::Placed(Star { caveat: caveat.into(), ..star }, None))
            }
            star => star,
        }
    }
}

impl StarAsked {
    /// The same for another system to read: a bare place stays in the catalogue for which it was typed.
    pub fn typed_for(&self, system: &System) -> Self {
        match self {
            Self::Placed(star, None) if star.frame == Frame::Catalogue => {
                Self::Placed(star.clone(), systems().find(|own| own.book == system.book))
            }
            _ => self.clone(),
        }
    }
}

impl Stars {
    pub fn refresh(&mut self, folder: &Path) {
        self.0.refresh(folder, "stars");
    }

    /// The user's own that serve for this system.
    pub fn own(&self, system: &System) -> Result<Vec<&Own>, Error> {
        let (stars, catalogue) = (self.0.read_by(own::read)?, catalogue_of(system));
        Ok(stars.iter().filter(|own| own.system.is_none_or(|own| catalogue_of(own) == catalogue)).collect())
    }

    /// The book's place of it, or else the user's, or else the modern one.
    pub fn of_bright(&self, bright: &Bright, system: &System) -> Result<Star, Error> {
        let is_it = |own: Option<&Bright>| own.is_some_and(|own| own.number == bright.number);
        if system.is_sky {
            return Ok(bright.moving());
        } else if let Some(star) = system.book.stars.iter().find(|own| is_it(Bright::named(&own.name))) {
            return Ok(star.clone());
        }
        let own = self.own(system)?.into_iter().find(|own| is_it(own.bright));
        // Its caveat has the name of the user's row.
        let as_named = |own: &Own| Ok(Star { name: bright.name.into(), ..own.star.clone()? });
        own.map_or_else(|| Ok(bright.as_of(system.book.year_of_stars)), as_named)
    }

    fn named(&self, name: &str, system: &System) -> Result<Star, Error> {
        let (key, bright) = (name_key(name), Bright::named(name));
        if let Some(star) = system.book.stars.iter().find(|own| name_key(&own.name) == key) {
            return Ok(star.clone());
        } else if let Some(bright) = bright.filter(|_| system.is_sky) {
            return Ok(bright.moving());
        }
        let (all, own) = (self.0.read_by(own::read)?, self.own(system)?);
        let is_named = |own: &&Own| name_key(&own.name) == key;
        let elsewhere = all.iter().find(is_named);
        match (own.iter().copied().find(is_named), bright.or(elsewhere.and_then(|own| own.bright))) {
            // The sky is what a source is judged by, so it does not take the source's place of a star that it has.
            (Some(_), Some(bright)) if system.is_sky => Ok(bright.moving()),
            (Some(own), _) => own.star.clone(),
            (None, Some(bright)) => self.of_bright(bright, system),
            (None, None) if let Some(other) = elsewhere.and_then(|own| own.system) => {
                let (name, other) = (quoted(name), &other.id);
                Err(error!(UnknownName, "your {name} is in the catalogue of {other}; add a row for {}", system.id))
            }
            (None, None) => {
                let likely = suggest(
                    name,
                    BRIGHT
                        .iter()
                        .flat_map(|own| own.names().map(|name| name as &str))
                        .chain(own.iter().map(|own| own.name.as_str())),
                );
                let remedy = if likely.is_empty() {
                    "give a name such as Spica, Cor Leonis or Alpha Tauri".into()
                } else {
                    format!("try {}", list(likely, "or"))
                };
                Err(error!(UnknownName, "{} is unknown; {remedy}, or type a longitude", quoted(name)))
            }
        }
    }

    pub fn find(&self, asked: &StarAsked, system: &System) -> Result<Star, Error> {
        match asked {
            StarAsked::Named(name, unplaced) => self.named(name, system).map_err(|error| {
                // One that begins with a figure was likelier meant for a place.
                let is_place = error.kind == ErrorKind::UnknownName
                    && (name.contains([';', '/', '°']) || name.starts_with(char::is_numeric));
                unplaced.clone().filter(|_| is_place).unwrap_or(error)
            }),
            StarAsked::Placed(star, Some(book)) if catalogue_of(book) != catalogue_of(system) => {
                let (book, own) = (&book.id, &system.id);
                let elsewhere = || {
                    invalid!(
                        "that place is in the catalogue of {book}; name the star, or give its place in {own} or in a year"
                    )
                };
                self.named(&star.name, system).map_err(|_| elsewhere())
            }
            StarAsked::Placed(star, None)
                if system.is_sky && star.frame != Frame::Catalogue && !star.name.is_empty() =>
            {
                Ok(self.named(&star.name, system).ok().filter(|own| !own.is_users()).unwrap_or_else(|| star.clone()))
            }
            StarAsked::Placed(star, _) => Ok(star.clone()),
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::{sexagesimal::Angle, testing::seeded};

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
            match own::read(Path::new("stars.csv"), file.as_bytes()) {
                Ok(stars) => prop_assert!(stars.iter().flat_map(|own| &own.star).all(is_sound)),
                Err(fault) => prop_assert!(fault.line >= Some(2)),
            }
            let page = format!("For 1558\nname,sign,longitude,,latitude,,part\nAlgol,Taurus,20,40,23,0,N\n{text}");
            let stars = own::read(Path::new("stars.csv"), page.as_bytes()).unwrap();
            prop_assert!(stars.iter().flat_map(|own| &own.star).all(is_sound));
        }
    }
}
