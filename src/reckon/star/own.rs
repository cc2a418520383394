//! The user's own stars: places in a book's catalogue, or places for a year.

use std::{collections::HashMap, path::Path};

use super::{
    catalogue::{catalogue_of, latitude, longitude, system_named},
    page,
};
use crate::{
    error::Error,
    place::{Column, OwnFile, text_of},
    sexagesimal::{Angle, Point, centred, cos},
    sky::{Bright, name_key},
    system::{Frame, Star, System},
    text::{FileError, clip, fold, printable, quoted},
};

const COLUMNS: [Column; 4] = [
    &["name", "star", "stella", "stern"],
    &["system", "book", "catalogue"],
    &["longitude", "long", "lon", "longitudo", "lange"],
    &["latitude", "lat", "latitudo", "breite"],
];
/// A row is taken for a bright star that it names only if it is so near it, in degrees. Ptolemy's zero is out by one.
const NEAR: f64 = 2.0;
const LONGEST_NAME: usize = 60;

#[derive(Clone, Debug)]
pub struct Own {
    pub name: String,
    /// The system in whose catalogue it stands. A place for a year serves them all.
    pub system: Option<&'static System>,
    /// The bright star that it is.
    pub bright: Option<&'static Bright>,
    /// Or what is wrong with its row.
    pub star: Result<Star, Error>,
}

fn in_catalogues(file: &OwnFile<4>) -> Result<Vec<Own>, FileError> {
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
        let place = [longitude(along).map_err(fault(2))?, latitude(across).map_err(fault(3))?];
        let star = Star::of_user(name, place, Frame::Catalogue);
        stars.push(Own {
            name: star.name.to_string(),
            system: Some(system),
            bright: Bright::named(name),
            star: Ok(star),
        });
    }
    Ok(stars)
}

/// A cell's words; or, if it is over several rows, its first phrase and the row's number.
fn name_of(entry: &page::Entry) -> String {
    let phrases =
        entry.heading.split(['.', '*', '†', '=', '/']).map(str::trim).filter(|own| own.contains(char::is_alphabetic));
    let name = match entry.number {
        Some(number) => format!("{} {number}", clip(phrases.take(1).collect::<String>().as_str(), LONGEST_NAME)),
        None => clip(&phrases.collect::<Vec<_>>().join(", "), LONGEST_NAME),
    };
    printable(&name)
}

fn apart(entry: &page::Entry, bright: &Bright) -> f64 {
    let [east, north] = bright.place_in(entry.year);
    let apart =
        |own: &[Angle; 2]| Point::new(centred(own[0].to_f64() - east) * cos(north), own[1].to_f64() - north).length();
    entry.place.as_ref().map_or(f64::MAX, apart)
}

/// What a cell may name: a run of its words; one of its first words with a later one, as in *Leonis: Cervix, Cauda*; or a
/// long word with a letter too many. A wrong guess does no harm, for the place must agree too.
fn names_within<'a>(words: &'a [&str]) -> impl Iterator<Item = String> + 'a {
    let runs = (1..=4).flat_map(|length| words.windows(length)).map(|own| own.join(" "));
    let pairs = words.iter().take(2).flat_map(|first| words.iter().skip(2).map(move |own| format!("{own} {first}")));
    let long = words.iter().filter(|own| (7..20).contains(&own.len()));
    let mended =
        long.flat_map(|own| own.char_indices().map(|(at, c)| [&own[..at], &own[at + c.len_utf8()..]].concat()));
    runs.chain(pairs).chain(mended)
}

/// The rows that share one cell of names. A bright star that the cell names is the row nearest to it, for the names and
/// the rows need not be in one order.
fn of_group(group: &[page::Entry], path: &Path) -> Vec<Own> {
    let words: Vec<&str> =
        group[0].heading.split(|c: char| !c.is_alphanumeric()).filter(|own| !own.is_empty()).take(60).collect();
    let mut named: Vec<&Bright> = names_within(&words).filter_map(|own| Bright::named(&own)).collect();
    named.sort_by(|a, b| b.magnitude.total_cmp(&a.magnitude));
    let file = path.file_name().unwrap_or_default().to_string_lossy();
    let own = |entry: &page::Entry| {
        let name = name_of(entry);
        let star = match &entry.place {
            Ok(place) => {
                let caveat = format!("{name} is the user's own, for {}: line {} of {file}.", entry.year, entry.line);
                Ok(Star { caveat: printable(&caveat).into(), ..Star::of_user(&name, *place, Frame::Year(entry.year)) })
            }
            Err(cause) => Err(FileError::new(path, Some(entry.line), format!("{cause}; mend it")).into()),
        };
        Own { name, system: None, bright: None, star }
    };
    let mut all: Vec<Own> = group.iter().map(own).collect();
    for bright in named {
        let nearest = group.iter().map(|entry| apart(entry, bright)).enumerate().min_by(|a, b| a.1.total_cmp(&b.1));
        nearest.filter(|own| own.1 < NEAR).into_iter().for_each(|(at, _)| all[at].bright = Some(bright));
    }
    all
}

fn for_years(entries: &[page::Entry], path: &Path) -> Result<Vec<Own>, FileError> {
    let groups = entries.chunk_by(|_, next| next.number.is_some_and(|own| own > 1));
    let (mut all, mut seen): (Vec<Own>, _) = (groups.flat_map(|group| of_group(group, path)).collect(), HashMap::new());
    if let Some(Err(cause)) = all.first().map(|own| &own.star).filter(|_| all.iter().all(|own| own.star.is_err())) {
        return Err(FileError::new(path, None, format!("none of its stars can be read. The first: {cause}")));
    }
    // A catalogue may call two stars alike.
    for (own, entry) in all.iter_mut().zip(entries) {
        if seen.insert(name_key(&own.name), ()).is_some() {
            own.name = format!("{}, line {}", own.name, entry.line);
            own.star.iter_mut().for_each(|star| star.name = own.name.clone().into());
        }
    }
    Ok(all)
}

pub fn read(path: &Path, bytes: &[u8]) -> Result<Vec<Own>, FileError> {
    match OwnFile::parse(path, bytes, COLUMNS) {
        Ok(file) => in_catalogues(&file),
        Err(fault) => {
            let text = text_of(path, bytes)?;
            let has_systems = text
                .lines()
                .any(|line| line.split([',', ';', '\t']).any(|own| COLUMNS[1].contains(&fold(own).as_str())));
            for_years(&page::read(path, &text).filter(|_| !has_systems).ok_or(fault)??, path)
        }
    }
}
