//! The figure of an hour: `19:25`, `7;25`, `14h30`, `hora 7 min. 25`, `hora tertia`.

use super::{
    Read, Unread,
    hour::COUNT,
    numbers::{number, spelt, whole},
    refuse,
    words::{Words, is},
};
use crate::{
    sexagesimal::{Hours, SECONDS},
    text::quoted,
};

const LATIN_HOURS: &str = "hor*|ore|ora";
const HOURS: &str = "h|hor*|hr|hrs|hour|hours|uhr|oclock|heure|heures|ore|ora|uur|klokken|kl";
pub const MINUTES: &str = "m|min|mins|minut*|scr|scrup|scrupul*";
const SECONDS_OF_TIME: &str = "s|sec|secs|second|seconds|secund*";

/// The words that may be an hour.
#[derive(Clone, Copy, Debug)]
pub struct Numeral<'a> {
    /// Hours, minutes and seconds. The first may hold all three.
    places: [Option<&'a str>; 3],
    /// It is a *hora*, which astronomers counted past twelve.
    pub is_latin: bool,
    /// Its hours are named as such, as in `14h 28m`.
    pub is_marked: bool,
    /// It is a clock's, so that a point in it stands before minutes.
    pub is_struck: bool,
}

impl<'a> Numeral<'a> {
    fn of(words: &'a [String]) -> Option<Self> {
        let is_counted = words.last().is_some_and(|word| word == COUNT);
        let all: Vec<&str> = words.iter().map(String::as_str).filter(|&word| word != COUNT).collect();
        let is_value = |word: &str| {
            let is_figure = word.starts_with(|c: char| c.is_ascii_digit()) && word.contains([':', ';']);
            let is_pointed = word.split_once(['.', ',']).is_some_and(|(a, b)| a.len() <= 2 && whole(b).is_some());
            is_figure
                || is_pointed && !word.starts_with('-')
                || number(word).is_some_and(|number| (0..100).contains(&number))
        };
        let (mut places, mut rest, mut is_marked) = ([None; 3], &all[..], false);
        for (at, unit) in [HOURS, MINUTES, SECONDS_OF_TIME].into_iter().enumerate() {
            let may_be_bare = at == 0 && rest.len() == 1 || is_marked && places[at - 1].is_some();
            (places[at], rest) = match rest {
                [name, value, rest @ ..] | [value, name, rest @ ..] if is(name, unit) && is_value(value) => {
                    is_marked = true;
                    (Some(*value), rest)
                }
                [value, rest @ ..] if may_be_bare && is_value(value) => (Some(*value), rest),
                _ => (None, rest),
            };
        }
        let is_plain = places[0].is_some_and(|hours| number(hours).is_none() || is_counted);
        let has = |keys: &str| all.iter().any(|word| is(word, keys));
        let is_latin = has(LATIN_HOURS) || all.first() == Some(&"h");
        let is_struck = has("uhr|uur|oclock|kl|klokken");
        let is_hour = is_plain || is_marked && (places[0].is_some() || is_counted);
        (rest.is_empty() && is_hour).then_some(Self { places, is_latin, is_marked, is_struck })
    }

    /// Whether the hour is a word, as in *hora tertia*.
    pub fn is_spelt(self) -> bool {
        self.places[0].is_some_and(|hours| spelt(hours).is_some())
    }

    pub fn quoted(self) -> String {
        quoted(self.places.map(|place| place.unwrap_or("")).join(":").trim_matches(':'))
    }

    /// `is_struck` if the words about it show that it is a clock's.
    pub fn hours(self, is_struck: bool) -> Read<Hours> {
        let [first, minutes, seconds] = self.places;
        let first = first.unwrap_or("0");
        if number(first).is_none() && minutes.or(seconds).is_some() {
            return not_a_time(&self.quoted());
        } else if first.contains([':', ';']) {
            return of_clock(first);
        } else if let Some((hour, part)) = first.split_once(['.', ',']) {
            let decimal = format!("{hour}.{part}").parse().map_err(|_| Unread::Form)?;
            let decimal = Hours::from_f64(decimal).round(SECONDS);
            return match whole(part) {
                Some(0..60) if part.len() == 2 && (is_struck || self.is_struck || self.is_latin) => {
                    of_clock(&format!("{hour}:{part}"))
                }
                Some(minutes @ 1..60) if part.len() == 2 => refuse(format!(
                    "{} is ambiguous; write {hour}:{part} for minutes, or {hour}:{:02}:{:02} for a decimal",
                    quoted(first),
                    minutes * 36 / 60,
                    minutes * 36 % 60
                )),
                _ => Ok(decimal),
            };
        }
        match [Some(first), minutes, seconds].map(|place| place.map_or(Some(0), number)) {
            [Some(0), Some(minutes), Some(0)] if self.places[0].is_none() => Ok(Hours::minutes(minutes)),
            [Some(hour), Some(minute), Some(second)] => {
                sum(hour, minute, second).ok_or_else(|| no_time(&self.quoted()))
            }
            _ => not_a_time(&self.quoted()),
        }
    }
}

fn sum(hour: i64, minute: i64, second: i64) -> Option<Hours> {
    (hour < 100 && minute < 60 && second < 60).then(|| Hours::seconds(hour * 3600 + minute * 60 + second))
}

pub fn no_time(quoted: &str) -> Unread {
    Unread::Because(invalid!("there is no time {quoted}; it runs from 0:00 to 23:59:59"))
}

fn not_a_time(quoted: &str) -> Read<Hours> {
    refuse(format!("{quoted} is not a time; write it as 19:25, 19:25:30, 19h25 or 7:25 pm"))
}

/// `19:25`, `19:25:30` or `7;25,30`.
pub fn of_clock(word: &str) -> Read<Hours> {
    let stops: &[char] = if word.contains(';') { &[';', ','] } else { &[':'] };
    let mut places = word.split(stops).map(|place| whole(place).filter(|&number| number >= 0));
    match [places.next(), places.next(), places.next().or(Some(Some(0))), places.next()] {
        [Some(Some(hour)), Some(Some(minute)), Some(Some(second)), None] => {
            sum(hour, minute, second).ok_or_else(|| no_time(&quoted(word)))
        }
        _ => not_a_time(&quoted(word)),
    }
}

/// Each way of parting the words into a figure and the rest, the longest figures first, and lastly into none.
pub fn candidates(words: &[String]) -> impl Iterator<Item = (Option<Numeral<'_>>, Words)> {
    let runs = (1..=7.min(words.len()))
        .rev()
        .flat_map(move |length| (0..=words.len() - length).map(move |at| at..at + length));
    let figures = runs.filter(move |run| words[run.start] != COUNT).filter_map(move |run| {
        let figure = Numeral::of(&words[run.clone()])?;
        // Amid the date, the number beside a unit might be the day.
        let is_count = |words: &[String]| words.iter().all(|word| word == COUNT);
        let is_at_an_end = is_count(&words[..run.start]) || is_count(&words[run.end..]);
        let is_closed = run.len() == 1 || is(&words[run.start], HOURS) || number(&words[run.end - 1]).is_none();
        // In `17 Aug 19 h 25` the minutes must not pass for a year.
        let next = words.get(run.end).and_then(|word| whole(word));
        let is_cut = run.start > 0 && is(&words[run.end - 1], HOURS) && next.is_some_and(|minutes| minutes < 60);
        (is_at_an_end || is_closed && !is_cut).then_some((Some(figure), run))
    });
    figures.chain([(None, 0..0)]).map(move |(figure, run)| {
        (
            figure,
            Words(words[..run.start].iter().chain(&words[run.end..]).filter(|word| *word != COUNT).cloned().collect()),
        )
    })
}
