//! Reading dated positions from an almanac or a horoscope.

use std::path::Path;

use super::sheet::{Part, Row, Sheet, Written, is_unreadable, written};
use crate::{
    place::Place,
    sexagesimal::Sexagesimal,
    system::{Subject, subject},
    text::{FileError, fold, quoted},
    time::{Calendar, Moment, When, parse_date},
};

#[derive(Clone, Copy, Debug)]
pub struct Position {
    pub line: usize,
    pub moment: Moment,
    /// Which of the almanac's sites.
    pub site: usize,
    pub body: &'static Subject,
    pub longitude: f64,
    /// The worth of the last place given, in degrees.
    pub precision: f64,
}

/// A place and a meridian, as they would be typed. Both are empty if the file names neither.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Whereabouts {
    pub place: String,
    pub meridian: String,
}

#[derive(Clone, Debug, Default)]
pub struct Almanac {
    pub positions: Vec<Position>,
    pub sites: Vec<Whereabouts>,
    /// The rows whose longitude is unreadable.
    pub unreadable: Vec<usize>,
}

const NAMES: [(&Subject, &str, &str); 8] = [
    (&subject::SUN, "☉⊙☼", "sun|sol|solis"),
    (&subject::MOON, "☽☾", "moon|luna|lunae"),
    (&subject::SATURN, "♄", "saturn|saturnus|saturni"),
    (&subject::JUPITER, "♃", "jupiter|iupiter|iuppiter|juppiter|iovis|jovis"),
    (&subject::MARS, "♂", "mars|martis"),
    (&subject::VENUS, "♀", "venus|veneris"),
    (&subject::MERCURY, "☿", "mercury|mercurius|mercurii"),
    (&subject::NODE, "☊", "node|ascending node|north node|caput|caput draconis"),
];

pub fn body_named(text: &str) -> Result<&'static Subject, String> {
    let name = fold(text);
    let is_meant = |(_, symbols, names): &&(_, &str, &str)| {
        text.contains(|c| symbols.contains(c)) || names.split('|').any(|own| own == name.trim_start_matches("the "))
    };
    NAMES.iter().find(is_meant).map(|&(body, ..)| body).ok_or_else(|| {
        format!("{} is no body; write Sun, Moon, Saturn, Jupiter, Mars, Venus, Mercury or Node", quoted(text))
    })
}

#[derive(Debug, Default)]
struct Columns {
    /// One, or year, month and day.
    date: Vec<usize>,
    time: Option<usize>,
    place: Option<usize>,
    body: Option<usize>,
    sign: Option<usize>,
    /// One, or one for each place.
    longitude: Vec<usize>,
}

impl Columns {
    fn find(headings: &[String]) -> Option<Self> {
        let folded: Vec<String> = headings.iter().map(|heading| fold(heading)).collect();
        let is = |words: &str, names: &str| names.split(' ').any(|name| words.split(' ').any(|word| word == name));
        let named = |names: &str| folded.iter().position(|heading| is(heading, names) && heading.len() < 32);
        let longitudes = "longitude longitudo lon long position";
        let part = |wanted: Part| {
            let of_longitude =
                |(rest, part): (String, Part)| part == wanted && (rest.is_empty() || is(&rest, longitudes));
            headings.iter().position(|heading| Part::named(heading).is_some_and(of_longitude))
        };
        let first = part(Part::Place(0)).or(named(longitudes))?;
        let longitude = [first].into_iter().chain((1..4).map_while(|place| part(Part::Place(place)))).collect();
        let date = match (named("date datum"), named("year annus"), named("month mensis"), named("day dies")) {
            (None, Some(year), Some(month), Some(day)) => vec![day, month, year],
            (date, .., day) => vec![date.or(day).or(named("tempus"))?],
        };
        let time = named("time hour hora").filter(|time| !date.contains(time));
        let (place, body) = (named("place locus location city"), named("body planet planeta object corpus"));
        Some(Self { date, time, place, body, sign: part(Part::Sign), longitude })
    }
}

impl Almanac {
    /// `body` serves a file that has no such column.
    pub fn read(path: &Path, calendar: Calendar, body: Option<&'static Subject>) -> Result<Self, FileError> {
        let score =
            |headings: &[String]| Columns::find(headings).map_or(0, |found| 1 + usize::from(found.body.is_some()));
        let sheet = Sheet::open(path, score, "it needs the headings date, body and longitude, and may have place")?;
        let columns = Columns::find(&sheet.headings).unwrap_or_default();
        if columns.body.is_none() && body.is_none() {
            return Err(sheet.refuse("it has no column body; add one, or name the body with --body"));
        }
        let mut almanac = Self::default();
        for mut row in sheet.rows() {
            sheet.mend(&mut row, &columns.longitude)?;
            let cell = |column: Option<usize>| column.map_or("", |column| row.cells[column].as_str());
            let fault = |column: Option<usize>| {
                let (sheet, row) = (&sheet, &row);
                move |cause: String| sheet.fault(row, column.unwrap_or(0), cause)
            };
            let moment = moment(&columns, &row, calendar).map_err(fault(columns.date.first().copied()))?;
            let body = match body.filter(|_| cell(columns.body).is_empty()) {
                Some(body) => body,
                None => body_named(cell(columns.body)).map_err(fault(columns.body))?,
            };
            let site = Whereabouts { place: cell(columns.place).into(), meridian: String::new() };
            if almanac.sites.last() != Some(&site) {
                Some(&site.place)
                    .filter(|name| !name.is_empty())
                    .map(|name| Place::named(name))
                    .transpose()
                    .map_err(fault(columns.place))?;
                almanac.sites.push(site);
            }
            match longitude(&columns, &row).map_err(fault(columns.longitude.first().copied()))? {
                Some(Written { figure, precision }) => almanac.positions.push(Position {
                    line: row.line,
                    moment,
                    site: almanac.sites.len() - 1,
                    body,
                    longitude: figure.to_f64(),
                    precision,
                }),
                None => almanac.unreadable.push(row.line),
            }
        }
        if almanac.positions.is_empty() {
            return Err(sheet.refuse("it has no readable position under its header; add some"));
        }
        Ok(almanac)
    }
}

fn moment(columns: &Columns, row: &Row, calendar: Calendar) -> Result<Moment, String> {
    let date = match columns.date.iter().map(|&column| row.cells[column].as_str()).collect::<Vec<_>>()[..] {
        [day, month, year] if month.parse::<u8>().is_ok() => format!("{year:0>3}-{month}-{day}"),
        ref parts => parts.join(" "),
    };
    let time = columns.time.map_or("", |column| &row.cells[column]);
    match parse_date(format!("{date} {time}").trim(), calendar)?.when {
        When::At(moment) => Ok(moment),
        When::Now => Err("give the date itself".into()),
    }
}

fn longitude(columns: &Columns, row: &Row) -> Result<Option<Written>, String> {
    let mut places: Vec<&str> = columns.longitude.iter().map(|&column| row.cells[column].as_str()).collect();
    // A figure given only to the minute leaves its seconds empty.
    while places.len() > 2 && places.last() == Some(&"") {
        places.pop();
    }
    let sign = columns.sign.map(|column| row.cells[column].as_str());
    if let [whole] = &mut places[..] {
        *whole = whole.trim_end_matches('℞').trim_end_matches(" R").trim();
    }
    let Some(mut found) = written(&places)?.filter(|_| sign.is_none_or(|sign| !is_unreadable(sign))) else {
        return Ok(None);
    };
    if let Some(sign) = sign {
        let cusp = if sign.parse::<u8>().is_ok() { format!("{sign}s") } else { sign.to_owned() };
        let cusp: Sexagesimal = cusp.parse().map_err(|_| format!("{} is no sign of the zodiac", quoted(sign)))?;
        if found.figure > 30.into() {
            return Err(format!("a sign has 30 degrees, not {:.2}", found.figure));
        }
        found.figure = cusp.plus(found.figure).map_err(|error| error.to_string())?;
    }
    match found.figure.to_f64() {
        0.0..=360.0 => Ok(Some(found)),
        _ => Err(format!("{:.2} is not between 0 and 360 degrees", found.figure)),
    }
}
