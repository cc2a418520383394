//! A catalogue of stars as a book prints it: a year in its title, signs, degrees and minutes in columns of their own,
//! north and south said once, and one name over several rows.

use std::{ops::Range, path::Path};

use crate::{
    error::Error,
    place::{SEPARATORS, parse_latitude, rows_of, with_decimal_point},
    sexagesimal::{Angle, parse_angle},
    source::zodiac_named,
    text::{FileError, fold, plain, quoted},
};

const NAMES: &str = "name|names|star|stars|starre|starres|stella|stellae|stellarum|nomen|nomina|stern|sterne";
const LONGITUDES: &str = "longitude|long|lon|longitudo|lange";
const LATITUDES: &str = "latitude|lat|latitudo|breite";
const SIGNS: &str = "sign|signs|signe|signes|signum|signa|sig|zeichen";
const SIDES: &str = "part|pars|side|plaga|denominatio|n s";
const PLACES: &str = "deg|degree|degrees|gr|grad|gradus|g|min|minute|minutes|scr|m|sec|seconds";
const YEARS: &str = "year|epoch|equinox|annus|anno|jahr";

/// One row.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub line: usize,
    /// Its own cell, or that of the row above which it shares.
    pub heading: String,
    /// Its place among the rows that share that cell, from 1; None if it has the cell alone.
    pub number: Option<usize>,
    pub year: i32,
    /// Or why they cannot be read.
    pub place: Result<[Angle; 2], Error>,
}

fn has_word(heading: &str, words: &str) -> bool {
    let heading = format!(" {} ", fold(heading));
    words.split('|').any(|word| heading.contains(&format!(" {word} ")))
}

fn year_in(text: &str) -> Option<i32> {
    // A whole date tells when the file was made.
    let words = text.split([' ', ',', ';', '\t']).filter(|own| own.matches(['-', '/']).count() < 2);
    let numbers =
        words.flat_map(|own| own.split(|c: char| !c.is_ascii_digit())).filter(|own| (3..=4).contains(&own.len()));
    let mut years: Vec<i32> = numbers.filter_map(|own| own.parse().ok()).collect();
    years.dedup();
    years.first().copied().filter(|_| years.len() == 1)
}

struct Columns {
    name: usize,
    sign: Option<usize>,
    longitude: Range<usize>,
    latitude: Range<usize>,
    side: Option<usize>,
    year: Option<usize>,
}

impl Columns {
    fn of(headings: &[String]) -> Option<Self> {
        let is = |at: usize, words| headings.get(at).is_some_and(|own| has_word(own, words));
        let first = |words| (0..headings.len()).find(|&at| is(at, words) && !is(at, SIDES));
        let places = |first: usize| {
            let goes_on = |&at: &usize| {
                headings
                    .get(at)
                    .is_none_or(|own| fold(own).is_empty() || PLACES.split('|').any(|word| word == fold(own)))
            };
            first..first + 1 + (first + 1..first + 4).take_while(goes_on).count()
        };
        let (name, longitude, latitude) = (first(NAMES)?, places(first(LONGITUDES)?), places(first(LATITUDES)?));
        let sign = [longitude.start.wrapping_sub(1), longitude.end].into_iter().find(|&at| is(at, SIGNS));
        let side = [latitude.end, latitude.start.wrapping_sub(1)].into_iter().find(|&at| is(at, SIDES));
        let year = (0..headings.len()).find(|&at| YEARS.split('|').any(|own| own == fold(&headings[at])));
        (name != longitude.start && longitude != latitude).then_some(Self {
            name,
            sign,
            longitude,
            latitude,
            side,
            year,
        })
    }
}

/// Whether it is the south.
fn side_named(cell: &str) -> Option<bool> {
    let (north, south) =
        ("north|n|b|bor|borealis|borea|sept|septentrionalis", "south|s|a|aust|australis|austrina|m|mer|meridionalis");
    [(north, false), (south, true)]
        .into_iter()
        .find(|own| own.0.split('|').any(|word| word == fold(cell)))
        .map(|own| own.1)
}

/// What the rows above have said.
#[derive(Default)]
struct Above {
    sign: Option<i32>,
    is_south: Option<bool>,
}

/// Degrees, minutes and seconds as one text.
fn joined(places: &[&str]) -> Result<String, Error> {
    match places {
        [] => Err("it is empty".into()),
        [whole] => Ok(with_decimal_point(whole)),
        [whole, rest @ ..] => Ok(format!(
            "{};{}",
            whole.trim_end_matches('.'),
            rest.iter().map(|own| own.trim_end_matches('.')).collect::<Vec<_>>().join(",")
        )),
    }
}

impl Above {
    fn place(&mut self, columns: &Columns, row: &[String]) -> Result<[Angle; 2], Error> {
        let cell = |at: usize| row.get(at).map_or("", |own| own.trim());
        let cells = |range: &Range<usize>| {
            let mut cells: Vec<&str> = range.clone().map(cell).collect();
            cells.truncate(cells.iter().rposition(|own| !own.is_empty()).map_or(0, |last| last + 1));
            cells
        };
        let (mut along, mut across) = (cells(&columns.longitude), cells(&columns.latitude));
        // A sign or a side may stand among the figures, under their heading.
        let sign = along.iter().position(|own| zodiac_named(own).is_some()).map(|at| along.remove(at));
        let side = across.iter().position(|own| side_named(own).is_some()).map(|at| across.remove(at));
        along.drain(
            ..along
                .iter()
                .take_while(|own| own.is_empty() && self.sign.is_some() && columns.sign.is_none())
                .count()
                .min(1),
        );
        let [sign, side] = [(sign, columns.sign), (side, columns.side)]
            .map(|(own, at)| own.or(at.map(cell)).filter(|own| !own.is_empty()));
        // Both are taken up before any fault, for the next row may leave them to this one.
        self.sign = sign.map_or(self.sign, zodiac_named);
        self.is_south = side.map_or(self.is_south, side_named);
        let longitude = match (self.sign, columns.sign.is_some() || sign.is_some()) {
            (Some(sign), _) => joined(&along)
                .and_then(|own| parse_angle(&own, 0, 30))
                .map(|own| own + Angle::whole(30 * i64::from(sign))),
            (None, true) => Err(invalid!("{} is no sign of the zodiac", quoted(sign.unwrap_or_default()))),
            (None, false) => joined(&along).and_then(|own| parse_angle(&own, 0, 360)),
        };
        let latitude =
            joined(&across).and_then(|own| match (self.is_south, columns.side.is_some() || side.is_some()) {
                (Some(is_south), _) => parse_angle(&own, 0, 90).map(|own| own.negated_if(is_south)),
                (None, true) => Err(invalid!("{} is neither north nor south", quoted(side.unwrap_or_default()))),
                (None, false) => parse_latitude(&own, "a latitude"),
            });
        Ok([longitude.map_err(|own| own.of("longitude"))?.reduced(), latitude.map_err(|own| own.of("latitude"))?])
    }
}

/// None if no row has the headings.
pub fn read(path: &Path, text: &str) -> Option<Result<Vec<Entry>, FileError>> {
    let (rows, at, columns) = SEPARATORS.into_iter().find_map(|separator| {
        let rows: Vec<(usize, Vec<String>)> = rows_of(text, separator)
            .map(|(line, cells)| (line, cells.iter().map(|own| plain(own)).collect()))
            .collect();
        let (at, columns) = rows.iter().enumerate().find_map(|(at, row)| Some((at, Columns::of(&row.1)?)))?;
        Some((rows, at, columns))
    })?;
    let (line, headings) = &rows[at];
    let title = text.lines().take(line - 1).chain(headings.get(columns.longitude.start).map(String::as_str));
    let (mut year, mut above, mut entries) =
        (year_in(&title.collect::<Vec<_>>().join(" ")), Above::default(), Vec::<Entry>::new());
    let has_figures = |row: &[String]| {
        columns
            .longitude
            .clone()
            .chain(columns.latitude.clone())
            .any(|at| row.get(at).is_some_and(|own| own.contains(|c: char| c.is_ascii_digit())))
    };
    let cell = |row: &[String], at: usize| row.get(at).map_or(String::new(), |own| own.trim().to_owned());
    for (line, row) in rows[at + 1..].iter().filter(|(_, row)| row != headings && has_figures(row)) {
        let fault = |cause: &str| Some(Err(FileError::new(path, Some(*line), cause)));
        if let Some(own) = columns.year.map(|at| cell(row, at)).filter(|own| !own.is_empty()) {
            year = own.parse().ok().filter(|own| (-4712..=9999).contains(own));
        }
        let Some(year) = year else {
            return fault(
                "its places have no one year; give a column headed year or system, or one year in a title above the headings",
            );
        };
        let (mut heading, mut number) = (cell(row, columns.name), None);
        if !heading.contains(char::is_alphabetic) {
            let Some(last) = entries.last_mut() else { return fault("its first star has no name; give it one") };
            (heading, number) = (last.heading.clone(), Some(*last.number.get_or_insert(1) + 1));
        }
        entries.push(Entry { line: *line, heading, number, year, place: above.place(&columns, row) });
    }
    Some(Ok(entries))
}
