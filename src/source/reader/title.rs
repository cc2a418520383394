//! What is written once for a whole table, above its header.

use super::dates::has_year;
use crate::{
    place::Places,
    source::{
        Quantity,
        dating::{parse_date, parse_period},
        layout::Hours,
        leaf::Leaf,
        names::{
            BODIES, DATES, PLACES, TIMES,
            bodies::{body_named, body_within},
            calendar_within, is_month,
            words::{digit_runs, has_word, words},
        },
        reading::ACCOUNT,
    },
    system::Subject,
    text::fold,
    time::{Calendar, month_named},
};

#[derive(Clone, Debug, Default)]
pub struct Title {
    /// A day, a month or a year.
    pub date: Option<String>,
    /// Where that is at most a year.
    pub month: Option<String>,
    pub time: Option<String>,
    pub place: Option<String>,
    pub body: Option<&'static Subject>,
    pub quantity: Option<Quantity>,
    pub calendar: Option<Calendar>,
    pub hours: Option<Hours>,
    pub is_of_aspects: bool,
}

const MOST_LINES: usize = 12;

fn is_year(word: &str) -> bool {
    digit_runs(word).any(|digits| digits.len() == 4)
}

/// The longest run of a line's words, about its first year, that is a date, a month or a year.
pub fn date_within(line: &str) -> Option<String> {
    let words: Vec<&str> = line.split(' ').filter(|word| !word.is_empty()).take(40).collect();
    // Over a chart, "the nativity of 1577" is not Christmas.
    let is_of_a_birth = |run: &str| {
        let words = self::words(run);
        has_word(&words, "nativity|nativitas")
            && !has_word(&words, "domini|lord|christ|christi|mary|mariae|john|johannis")
    };
    let is_date = |run: &String| {
        parse_date(run, Calendar::Julian).is_ok() && !is_of_a_birth(run)
            || matches!(parse_period(run, Calendar::Julian), Some(Ok(_)))
    };
    let about = |year: usize| {
        let runs = (1..=words.len().min(9)).rev().flat_map(|length| words.windows(length).enumerate());
        let runs = runs.filter(move |(at, run)| (*at..at + run.len()).contains(&year));
        runs.map(|(_, run)| run.join(" ").trim_matches([',', '.', ';', ':', '(', ')']).to_owned()).find(is_date)
    };
    (0..words.len())
        .filter(|&at| is_year(words[at]))
        .take(2)
        .filter_map(about)
        .max_by_key(|run| (!run.contains(['(', ')']) && run.contains(char::is_alphabetic), run.len()))
}

/// The month that a line begins or ends with, or is for. Mars is the planet.
pub fn month_within(line: &str) -> Option<String> {
    let words: Vec<&str> = line.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()).take(40).collect();
    let is_led = |at: usize| {
        at == 0
            || at + 1 == words.len() && words[at].len() > 3
            || has_word(&fold(words[at - 1]), "of|for|in|month|moneth|mensis|mense|im|monat")
    };
    let is_named = |word: &str| month_named(word).is_some() && fold(word) != "mars";
    (0..words.len()).find(|&at| is_led(at) && is_named(words[at])).map(|at| words[at].into())
}

/// The quantity that a line is about. A latitude with a figure is a town's.
pub fn quantity_within(line: &str) -> Option<Quantity> {
    let words = words(line);
    let has_figure = words.split(' ').any(|word| word.len() < 3 && word.starts_with(|c: char| c.is_ascii_digit()));
    let is_of_town = has_figure || has_word(&words, "place|places|pole|city|town|meridian");
    Quantity::within(&words).filter(|&quantity| quantity != Quantity::Latitude || !is_of_town)
}

impl Title {
    /// What it does not say, it takes from the title `before` it in the same file.
    pub fn of(leaf: &Leaf, before: Option<&Self>, places: &Places) -> Self {
        let (page, rows) = (leaf.page, leaf.title().take(MOST_LINES).collect::<Vec<_>>());
        // Our own account of another file says nothing of these rows.
        let is_ours = page.comments.first().is_some_and(|first| first == ACCOUNT);
        let comments = &page.comments[..if is_ours { 0 } else { page.comments.len().min(MOST_LINES) }];
        // A text's table has the headings of its chapters for comments.
        let lines: Vec<String> =
            if page.table.is_some() { [&rows, comments].concat() } else { [comments, &rows].concat() };
        let all = words(&lines.join(" "));
        let first = leaf.header.sample.first().map_or(&[][..], |row| &row.cells);
        let is_dated = first.iter().any(|cell| has_year(cell) && parse_date(cell, Calendar::Julian).is_ok());
        // A comment is likelier than a title to tell when the file was made, and a sheet's name is the last resort.
        let dated = || [&rows[..], comments, page.sheet.as_slice()].into_iter().filter(|_| !is_dated);
        let longest = |lines: &[String]| lines.iter().filter_map(|line| date_within(line)).max_by_key(String::len);
        // Over twelve months there may be room for the word only in the margin.
        let margin = first.iter().filter(|cell| cell.contains(' ')).filter_map(|cell| quantity_within(cell));
        let mut title = Self {
            body: lines.first().and_then(|line| body_within(line)),
            quantity: rows.iter().rev().chain(comments).find_map(|line| quantity_within(line)),
            calendar: calendar_within(&all)
                .filter(|_| has_word(&all, "gregorian|julian|style|stilo|stylo") && !has_word(&all, "converted")),
            hours: Hours::within(&all)
                .filter(|hours| matches!(hours, Hours::FromNoon | Hours::AfterSunset | Hours::AfterSunrise)),
            date: dated().find_map(longest),
            time: has_word(&all, "at midnight|for midnight").then(|| "0:00".into()),
            is_of_aspects: has_word(&words(&rows.join(" ")), "aspect|aspects|aspectus"),
            ..Self::default()
        };
        title.quantity = title.quantity.or_else(|| margin.into_iter().find(|&own| own == Quantity::Declination));
        lines
            .iter()
            .filter_map(|line| line.split_once([':', ',']))
            .for_each(|(key, value)| title.take(key, value, places));
        let month = dated().flatten().find_map(|line| month_within(line));
        title.month = month.filter(|_| title.date.is_none() || title.is_of_a_year());
        match before {
            Some(before) => title.after(before.clone()),
            None => title,
        }
    }

    pub fn is_of_a_year(&self) -> bool {
        self.date.as_ref().is_some_and(|date| !is_month(date) && parse_period(date, Calendar::Julian).is_some())
    }

    fn after(self, before: Self) -> Self {
        // A chart has one date for all its tables. An ephemeris goes on to another month.
        let is_day = |date: &String| self.month.is_none() && parse_date(date, Calendar::Julian).is_ok();
        Self {
            date: self.date.or(before.date.filter(is_day)),
            time: self.time.or(before.time),
            place: self.place.or(before.place),
            body: self.body.or(before.body),
            quantity: self.quantity.or(before.quantity.filter(|&own| own == Quantity::Declination)),
            calendar: self.calendar.or(before.calendar),
            hours: self.hours.or(before.hours),
            ..self
        }
    }

    /// A line such as `Place: Leipzig`; or our own `Leipzig: 0h47m W of Königsberg (printed), pole 51;25 N`.
    fn take(&mut self, key: &str, value: &str, places: &Places) {
        let (word, value) = (fold(key), value.trim_start_matches([',', ' ']));
        let is = |names: &str| !word.contains(' ') && has_word(&word, names);
        if is(DATES) && parse_date(value, Calendar::Julian).is_ok() {
            self.date = Some(value.into());
        } else if is(TIMES) && value.starts_with(|c: char| c.is_ascii_digit()) {
            self.time = Some(value.into());
        } else if is(PLACES) && !value.is_empty() {
            self.place = Some(value.into());
        } else if is(BODIES) {
            self.body = body_named(value).ok().or(self.body);
        } else if value.contains(" pole ") && places.known(key).is_some() {
            self.place = Some(key.into());
        }
    }
}
