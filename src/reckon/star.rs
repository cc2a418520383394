//! A star, from what was typed: the book's, one in the user's stars.csv, or a longitude and latitude.

use std::{collections::HashMap, sync::LazyLock};

use super::{input::angle, systems};
use crate::{
    error::Error,
    place::{Column, OwnFile, kept, parse_pole, with_decimal_point},
    sexagesimal::Angle,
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

/// Each with the system in whose catalogue it stands, for the books count from different points and epochs.
static OWN: LazyLock<Result<Vec<(&System, Star)>, FileError>> =
    LazyLock::new(|| OwnFile::of_user("stars", COLUMNS)?.map_or_else(|| Ok(Vec::new()), |file| read(&file)));

/// The first system that has this one's catalogue: Longomontanus has one for both his lunar theories.
fn catalogue_of(system: &System) -> &str {
    let names = |system: &System| system.stars.iter().map(|star| (star.name, star.longitude.0)).collect::<Vec<_>>();
    systems().find(|first| names(first) == names(system)).map_or(system.id, |first| first.id)
}

fn system_named(text: &str) -> Result<&'static System, Error> {
    choose(text, &systems().filter(|system| !system.stars.is_empty()).collect::<Vec<_>>(), |system| system.id)
}

fn longitude(text: &str) -> Result<Angle, Error> {
    angle(&with_decimal_point(text), 0, 360)
}

fn latitude(text: &str) -> Result<Angle, Error> {
    parse_pole(text).map_err(|cause| cause.reworded(|words| words.replace("a pole", "a latitude")))
}

fn users(name: &str, longitude: Angle, latitude: Angle) -> Star {
    Star { name: kept(&printable(name.trim())), longitude: (longitude, None), latitude: (latitude, None) }
}

fn read(file: &OwnFile<4>) -> Result<Vec<(&'static System, Star)>, FileError> {
    let (mut stars, mut lines) = (Vec::new(), HashMap::new());
    for (line, [name, system, along, across]) in &file.rows {
        let fault = |column| move |cause: Error| file.fault(*line, column, &cause.message);
        let system = system_named(system).map_err(fault(1))?;
        if !name.contains(char::is_alphabetic) || name.contains(['=', '/']) {
            return Err(fault(0)(invalid!("{} is no name; give one with a letter, and without = or /", quoted(name))));
        } else if system.stars.iter().any(|star| fold(star.name) == fold(name)) {
            return Err(fault(0)(invalid!("the book has {} already; give yours another name", quoted(name))));
        } else if let Some(first) = lines.insert((catalogue_of(system), fold(name)), line) {
            return Err(fault(0)(invalid!("{} is on line {first} too; rename or remove one", quoted(name))));
        }
        stars.push((system, users(name, longitude(along).map_err(fault(2))?, latitude(across).map_err(fault(3))?)));
    }
    Ok(stars)
}

/// The user's stars in this system's catalogue.
pub fn own_stars(system: &System) -> Result<Vec<Star>, Error> {
    let (stars, catalogue) = (OWN.as_ref().map_err(FileError::clone)?, catalogue_of(system));
    Ok(stars.iter().filter(|(own, _)| catalogue_of(own) == catalogue).map(|&(_, star)| star).collect())
}

fn named(text: &str, system: &System) -> Result<Star, Error> {
    let is_it = |star: &Star| fold(star.name) == fold(text);
    if let Some(star) = system.stars.iter().copied().find(is_it) {
        return Ok(star);
    }
    let own = own_stars(system)?;
    own.iter().copied().find(is_it).ok_or_else(|| {
        if let Some((other, _)) = OWN.iter().flatten().find(|(_, star)| is_it(star)) {
            return error!(
                UnknownName,
                "your {} is in the catalogue of {}; add a row for {}",
                quoted(text),
                other.id,
                system.id
            );
        }
        let own: Vec<&str> = own.iter().map(|star| star.name).collect();
        let own = if own.len() > MOST_LISTED { suggest(text, own) } else { own };
        let names = list(system.stars.iter().map(|star| star.name).chain(own), "or");
        error!(UnknownName, "{} is unknown; choose {names}, or type a longitude", quoted(text))
    })
}

/// `longitude`, or `longitude / latitude`.
fn placed(name: &str, text: &str) -> Result<Star, Error> {
    let (along, across) = text.split_once('/').unwrap_or((text, "0"));
    Ok(users(name, longitude(along)?, latitude(across)?))
}

/// A star by name, by its place, or by both: `Algol = 22;59 / 23 in prutenic`.
pub fn star(text: &str, system: &System) -> Result<Star, Error> {
    let text = plain(text);
    if let Some((name, place)) = text.split_once('=') {
        let (place, book) = place.rsplit_once(" in ").unwrap_or((place, system.id));
        if book == system.id || catalogue_of(system_named(book)?) == catalogue_of(system) {
            return placed(name, place);
        }
        let elsewhere = format!("that place is in the catalogue of {book}; give the star's place in {}", system.id);
        return named(name, system).map_err(|_| invalid!("{}", printable(&elsewhere)));
    } else if !text.contains(|c: char| c.is_ascii_digit()) {
        return named(&text, system);
    }
    // 61 Cygni is a name.
    placed("", &text).or_else(|cause| match own_stars(system) {
        Err(fault) if text.contains(char::is_alphabetic) => Err(fault),
        _ => named(&text, system).map_err(|_| cause),
    })
}

#[cfg(test)]
mod tests {
    use std::path::Path;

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
            let typed = star(&text, system_named("prutenic").unwrap());
            prop_assert!(typed.map_or_else(|cause| cause.message.len() > 8, |star| is_sound(&star)));
            let file = format!("name,system,longitude,latitude\nAlgol,prutenic,{text}");
            match OwnFile::parse(Path::new("stars.csv"), file.as_bytes(), COLUMNS).and_then(|file| read(&file)) {
                Ok(stars) => prop_assert!(stars.iter().all(|(_, star)| is_sound(star))),
                Err(fault) => prop_assert!(fault.line >= Some(2)),
            }
        }
    }
}
