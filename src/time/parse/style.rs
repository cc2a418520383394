//! The calendar and the era of a date, and its year.

use super::{
    Read, Unread,
    names::Month,
    numbers::{roman, unspelt, whole},
    refuse,
    words::Words,
};
use crate::{
    error::Error,
    text::quoted,
    time::{Calendar, Date, Era},
};

const NEW_STYLE: &str = "ns|gregorian* calendar?|greg|stil* nov*|nov* stil*|stil* gregorian*|stil* n|st n|st nov*|n st|s n|\
    new style|neuen stil*|stil* nuovo|nouveau style";
const OLD_STYLE: &str = "os|julian* calendar?|stil* veter*|veter* stil*|stil* julian*|stil* antiqu*|stil* vet|stil* v|st v|\
    st vet|st veter*|v st|a st|s v|old style|alten stil*|stil* vecchio|vieux style";

/// Removes the mark of a calendar.
pub fn take_calendar(words: &mut Words) -> Result<Option<Calendar>, Error> {
    match (words.take(NEW_STYLE), words.take(OLD_STYLE)) {
        (Some(_), Some(_)) => Err("it is marked both Gregorian and Julian; keep one mark".into()),
        (new, old) => Ok(new.map(|_| Calendar::Gregorian).or(old.map(|_| Calendar::Julian))),
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Years {
    /// With a year 0, or from Nabonassar if the month is Egyptian.
    Unnamed,
    BeforeChrist,
    From(Era),
}

const ERAS: [(&str, Years); 6] = [
    ("bc|bce|before christ|ante christum natum?|v chr", Years::BeforeChrist),
    ("ad|ce|christ|christi|anno domini|anno dom|anno dni|anno salutis|n chr", Years::From(Era::Christ)),
    ("nabonassar|nabonassari", Years::From(Era::Nabonassar)),
    ("alexander|alexandri|philip", Years::From(Era::Alexander)),
    ("caesar|caesaris", Years::From(Era::Caesar)),
    ("olympiads|olympiadum", Years::From(Era::Olympiads)),
];

#[derive(Clone, Copy, Debug)]
pub struct Style {
    pub calendar: Calendar,
    years: Years,
}

impl Style {
    pub fn plain(calendar: Calendar) -> Self {
        Self { calendar, years: Years::Unnamed }
    }

    /// Removes the name of the era.
    pub fn take(words: &mut Words, calendar: Calendar) -> Read<Self> {
        // In these names of feasts, Philip, AD and the year are no eras.
        for (name, bare) in [
            ("philip james", "philipp"),
            ("ad vincula", "vincula"),
            ("ad te levavi", "levavi"),
            ("new year*", "circumcision"),
        ] {
            words.replace(name, Some(bare));
        }
        let mut style = Self::plain(calendar);
        for (names, years) in ERAS {
            if let Some(at) = words.take(names) {
                if style.years != Years::Unnamed {
                    return refuse("it names two eras; keep one");
                }
                style.years = years;
                mark_year(words, at);
            }
        }
        if let Some(at) = words.take("anno|ao|year|im? jahr*") {
            mark_year(words, at);
        }
        Ok(style)
    }

    pub fn in_calendar(self, calendar: Calendar) -> Self {
        Self { calendar, ..self }
    }

    /// A month that is given by its number.
    pub fn month(self, number: i64) -> Month {
        Month { number, is_egyptian: self.calendar == Calendar::Egyptian }
    }

    pub fn date(self, year: i64, month: Month, day: i64) -> Result<Date, Error> {
        let calendar = match (month.is_egyptian, self.calendar) {
            (true, _) => Calendar::Egyptian,
            (false, Calendar::Egyptian) => Calendar::Julian,
            (false, calendar) => calendar,
        };
        let year = match (self.years, month.is_egyptian) {
            (Years::BeforeChrist | Years::From(Era::Christ), _) if year < 1 => {
                Err("BC and AD count from 1, with no year 0: the astronomers' year 0 is 1 BC")
            }
            (Years::BeforeChrist | Years::From(Era::Christ), true) => {
                Err("count Egyptian years from Nabonassar or Alexander")
            }
            (Years::BeforeChrist, false) => Ok(1 - year),
            (Years::Unnamed | Years::From(Era::Christ), _) | (Years::From(Era::Nabonassar), true) => Ok(year),
            (Years::From(Era::Alexander), true) => {
                Ok(year + i64::from(Era::Alexander.epoch().day().date(calendar).year.0) - 1)
            }
            (Years::From(era @ (Era::Caesar | Era::Olympiads)), false) => {
                let epoch = era.epoch().day().julian();
                Ok(year + i64::from(epoch.year.0) - i64::from(month.number >= epoch.month.into()))
            }
            _ => Err("Nabonassar and Alexander go with Egyptian months, Caesar and the Olympiads with Julian ones"),
        };
        Date::new(calendar, year?, month.number, day)
    }

    /// The first and the last month of a year.
    pub fn ends_of_year(self) -> [Month; 2] {
        let egyptian = |number| Month { number, is_egyptian: true };
        match self.years {
            Years::From(Era::Olympiads) => [7, 6].map(Month::civil),
            Years::From(Era::Nabonassar | Era::Alexander) => [1, 13].map(egyptian),
            _ if self.calendar == Calendar::Egyptian => [1, 13].map(egyptian),
            _ => [1, 12].map(Month::civil),
        }
    }
}

/// In `14 BC Sep 27` only the era, which stood at `at`, tells the year from the day. Gives that year four figures.
fn mark_year(words: &mut Words, at: usize) {
    if words.0.iter().any(|word| is_year(word)) {
        return;
    }
    let beside = if at == 1 { [0, 1] } else { [at, at.saturating_sub(1)] };
    if let Some((at, year)) = beside.into_iter().find_map(|at| Some((at, whole(words.0.get(at)?)?))) {
        words.0[at] = format!("{year:04}");
    }
}

/// The halves of `1602/3` or `1602-3`.
fn halves(word: &str) -> Option<(&str, &str)> {
    let is_dual = |(first, second): &(&str, &str)| first.len() == 4 && second.bytes().all(|own| own.is_ascii_digit());
    word.split_once('/').or_else(|| word.split_once('-').filter(is_dual))
}

/// Whether a word is a number that can be no day of a month.
pub fn is_year(word: &str) -> bool {
    let word = halves(word).map_or(word, |(first, _)| first);
    whole(word)
        .map_or_else(|| roman(word).is_some_and(|year| year > 31), |year| word.len() > 2 || !(0..=31).contains(&year))
}

/// A year as it is written.
#[derive(Clone, Copy, Debug)]
pub struct WrittenYear {
    /// Counted from 1 January.
    pub number: i64,
    /// As in `1602/3`, whose first year began on 25 March.
    pub is_dual: bool,
}

impl WrittenYear {
    pub fn of(word: &str) -> Read<Self> {
        // These are weekdays far oftener than numerals.
        if ["lu", "di", "mi"].contains(&word) {
            return Err(Unread::Form);
        }
        let Some((first, second)) = halves(word) else {
            return Ok(Self { number: unspelt(word).ok_or(Unread::Form)?, is_dual: false });
        };
        let number = whole(first).filter(|_| is_year(first) && whole(second).is_some()).ok_or(Unread::Form)? + 1;
        if !number.to_string().ends_with(second) {
            return refuse(format!("the years of {} do not follow each other; write {first}/{number}", quoted(word)));
        }
        Ok(Self { number, is_dual: true })
    }

    /// The year, which stands last unless it plainly stands first; and the other words.
    pub fn split(words: &[String]) -> Read<(&str, &[String])> {
        match words {
            [first, rest @ ..] if is_year(first) && !rest.last().is_some_and(|last| is_year(last)) => Ok((first, rest)),
            [rest @ .., last] => Ok((last, rest)),
            [] => Err(Unread::Form),
        }
    }

    /// The date, if it can have this year.
    pub fn admit(self, date: Date) -> Read<Date> {
        if self.is_dual && (date.month, date.day) > (3, 24) {
            let (day, month, year) = (date.day, date.month_name(), self.number);
            let cause = "two years belong only to a day from 1 January to 24 March";
            return refuse(format!("{cause}; write {day} {month} {} or {day} {month} {year}", year - 1));
        }
        Ok(date)
    }
}
