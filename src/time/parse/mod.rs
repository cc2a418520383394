//! Dates as people type them, and as sources give them.

mod civil;
mod feasts;
mod figure;
mod hour;
mod kalends;
mod names;
mod numbers;
mod style;
#[cfg(test)]
#[path = "../../../tests/inner/dates/mod.rs"]
mod tests;
mod words;

pub use self::hour::Hour;
use self::{style::Style, words::Words};
use super::{Calendar, Date, Day, Horizon, Moment, computus::Weekday};
use crate::{
    error::Error,
    sexagesimal::{Days, Hours, SECONDS, Sexagesimal},
    text::{plain, quoted},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum When {
    At(Moment),
    /// The present, which is not a moment until the meridian is known.
    Now,
    /// An hour that is counted from sunrise or sunset, which is not a moment until the place and the Sun are known.
    BySun(Day, Hour),
}

/// A typed date, and the calendar that it was read in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TypedDate {
    pub when: When,
    pub calendar: Calendar,
}

/// Why some words were not read.
#[derive(Debug)]
enum Unread {
    /// They have another form than the one tried.
    Form,
    Because(Error),
}

type Read<T> = Result<T, Unread>;

impl From<Error> for Unread {
    fn from(cause: Error) -> Self {
        Self::Because(cause)
    }
}

fn refuse<T>(cause: impl std::fmt::Display) -> Read<T> {
    Err(Unread::Because(invalid!("{cause}")))
}

/// The first reading of a form that the words have, whether it is good or bad.
fn first_of<T>(readings: impl IntoIterator<Item = Read<T>>) -> Read<T> {
    readings.into_iter().find(|read| !matches!(read, Err(Unread::Form))).unwrap_or(Err(Unread::Form))
}

/// When the Sun crosses the horizon on a day, by the clock in use.
type Crossings<'a> = &'a dyn Fn(Horizon, Day) -> Result<Moment, Error>;

const FORMS: &str = "write it as 1587-08-17 19:25, 17 Aug 1587, 27 Sep 158 BC, XVI Kal. Sept. 1587, \
    Monday after Easter 1577 or JD 2300938.5";

/// The longest of dates has fewer, and the readings to try grow with the square of the number.
const MOST_WORDS: usize = 48;
/// In bytes.
const LONGEST: usize = 500;

/// Reads a date in `calendar`, unless the text itself names another. A date alone means noon.
pub fn parse_date(typed: &str, calendar: Calendar) -> Result<TypedDate, Error> {
    let (date, hour) = match plainest(typed, calendar) {
        Some(read) => read,
        None if typed.len() > LONGEST => return Err(invalid!("{} is too long for a date; {FORMS}", quoted(typed))),
        None => {
            let mut words = Words::of(untabled(typed).as_deref().unwrap_or(typed));
            let calendar = style::take_calendar(&mut words)?.unwrap_or(calendar);
            match words.0.as_slice() {
                [] => return Err(invalid!("it is empty; {FORMS}")),
                [word] if word == "now" => return Ok(TypedDate { when: When::Now, calendar }),
                [first, ..] if first == "jd" => return Ok(TypedDate { when: When::At(julian_day(typed)?), calendar }),
                _ => date_and_hour(words, calendar).map_err(|unread| explain(unread, typed, calendar))?,
            }
        }
    };
    let when = match hour {
        Hour::Clock(hours) => When::At(in_range(Moment::new(date.day(), hours))?),
        hour => When::BySun(date.day(), hour),
    };
    Ok(TypedDate { when, calendar: date.calendar })
}

/// An hour by the clock, with no date: `13:30`, `1:30 pm`, `1;30 from noon`. It is counted from midnight.
pub fn parse_hour(typed: &str) -> Option<Hours> {
    if let Hour::Clock(hours) = parse_any_hour(typed)? { Some(hours.modulo(Hours::DAY)) } else { None }
}

/// The same, or one that is counted by the Sun: `third hour of the day`, `sunset`.
pub fn parse_any_hour(typed: &str) -> Option<Hour> {
    let mut words = Words::of(Some(typed).filter(|typed| typed.len() <= LONGEST)?);
    let count = hour::take_count(&mut words).ok()?;
    words.drop_particles();
    let words = Some(&words.0).filter(|words| (1..=MOST_WORDS).contains(&words.len()))?;
    let mut alone = figure::candidates(words).filter(|(_, rest)| rest.0.is_empty());
    alone.find_map(|(figure, _)| count.hour(figure).ok())
}

impl When {
    /// Its moment, where there is no place to go by.
    pub fn anywhere(self) -> Result<Moment, Error> {
        match self {
            Self::At(moment) => Ok(moment),
            Self::Now => Err("the local time now depends on the place; give a date".into()),
            Self::BySun(..) => Err("an hour by the Sun needs a place; give the clock's time".into()),
        }
    }
}

/// A date in one of the few forms that are read without a search.
pub fn parse_plain_date(typed: &str, calendar: Calendar) -> Option<TypedDate> {
    let styled = [Calendar::Julian, Calendar::Gregorian].map(|own| typed.strip_suffix(own.style()).zip(Some(own)));
    let (typed, calendar) = styled.into_iter().flatten().next().unwrap_or((typed, calendar));
    let (date, Hour::Clock(hours)) = plainest(typed, calendar)? else { return None };
    Some(TypedDate { when: When::At(in_range(Moment::new(date.day(), hours)).ok()?), calendar: date.calendar })
}

/// The first and last days of a year or a month that is given alone; nothing if the text is neither.
pub fn parse_period(typed: &str, calendar: Calendar) -> Option<Result<[Date; 2], Error>> {
    let mut words = Words::of(Some(typed).filter(|typed| typed.len() <= LONGEST)?);
    let calendar = style::take_calendar(&mut words).ok()?.unwrap_or(calendar);
    words.drop_particles();
    let style = Style::take(&mut words, calendar).ok()?;
    match civil::period(&words.0, style) {
        Ok(ends) => Some(Ok(ends)),
        Err(Unread::Because(cause)) => Some(Err(cause)),
        Err(Unread::Form) => None,
    }
}

/// The English name of the weekday that a text is, and nothing more.
pub fn weekday_named(typed: &str) -> Option<&'static str> {
    let words = Words::of(typed).without_days();
    names::weekday(&words, true).filter(|&(_, length)| length == words.len()).map(|(weekday, _)| weekday.name())
}

/// The number of the month that a word is, in any of the languages of dates.
pub fn month_named(typed: &str) -> Option<u8> {
    let [word] = &Words::of(Some(typed).filter(|typed| typed.len() < 40)?).0[..] else { return None };
    names::month(word).filter(|month| !month.is_egyptian).map(|month| month.number as u8)
}

/// Whether a text is a Roman day with no month: `IV Non.`, `pridie Idus`, `Kal.`. If so, its last word.
pub fn roman_mark(typed: &str) -> Option<String> {
    Words::of(Some(typed).filter(|typed| typed.len() < 40)?).0.pop().filter(|word| kalends::mark(word).is_some())
}

/// Whether a date has its hour as a table of observations sets it: `1573 Decem. 8. 8. 3`.
pub fn is_tabled(typed: &str) -> bool {
    untabled(typed).is_some()
}

/// That form, with its day, hours and minutes told apart.
fn untabled(typed: &str) -> Option<String> {
    let words: Vec<&str> = typed.split_whitespace().map(|word| word.trim_end_matches(['.', ':', ','])).collect();
    let is_number = |word: &str| !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit());
    let [year, month, day, rest @ ..] = &words[..] else { return None };
    let (hour, rest) = rest.split_at(rest.iter().take_while(|word| word.len() <= 2 && is_number(word)).count());
    // One number before a word may be an hour of another count.
    let has_hour = matches!((hour.len(), rest.len()), (1, 0) | (2..=3, _));
    let is_dated = year.len() == 4 && is_number(year) && is_number(day) && month_named(month).is_some();
    let hour = hour.iter().zip(["h", "min", "sec"]).map(|(number, unit)| format!("{number} {unit} "));
    (has_hour && is_dated).then(|| format!("{day} {month} {year} {}{}", hour.collect::<String>(), rest.join(" ")))
}

fn explain(unread: Unread, typed: &str, calendar: Calendar) -> Error {
    match unread {
        Unread::Because(cause) => cause,
        Unread::Form if matches!(parse_period(typed, calendar), Some(Ok(_))) => {
            invalid!("{} is not a date: a year or a month alone serves only a search; give the day", quoted(typed))
        }
        Unread::Form => invalid!("{} is not a date; {FORMS}", quoted(typed)),
    }
}

/// `1587-08-17 19:25`, `17.8.1587` or `17 Aug 1587 19:25`. Files hold these by the million, so they skip the search for
/// phrases.
fn plainest(typed: &str, calendar: Calendar) -> Option<(Date, Hour)> {
    let is_figure = |word: &str| word.bytes().all(|byte| byte.is_ascii_digit() || b"-.:".contains(&byte));
    let (typed, later) =
        typed.strip_suffix(" from noon").filter(|own| own.contains(':')).map_or((typed, 0), |own| (own, 12));
    let (date, hour) = match typed.rsplit_once([' ', 'T']) {
        Some((date, time)) if time.contains(':') && is_figure(time) => (date, figure::of_clock(time).ok()?),
        _ => (typed, Hours::whole(12)),
    };
    let (style, mut words) = (Style::plain(calendar), date.split(' '));
    let date = match [words.next(), words.next(), words.next(), words.next()] {
        [Some(word), None, ..] if is_figure(word) => civil::numeric(word, style).ok()?,
        [Some(day), Some(month), Some(year), None] if day.len() <= 2 && year.len() > 2 => {
            style.date(numbers::whole(year)?, names::month(month)?, numbers::whole(day)?).ok()?
        }
        [Some(month), Some(day), Some(year), None] if day.trim_end_matches(',').len() <= 2 && year.len() > 2 => {
            style.date(numbers::whole(year)?, names::month(month)?, numbers::whole(day.trim_end_matches(','))?).ok()?
        }
        _ => return None,
    };
    (hour < Hours::DAY).then_some((date, Hour::Clock(hour + Hours::whole(later))))
}

/// Tries every run of words that may be the hour. The right one leaves a date.
fn date_and_hour(mut words: Words, calendar: Calendar) -> Read<(Date, Hour)> {
    if words.0.len() > MOST_WORDS {
        return Err(Unread::Form);
    }
    let count = hour::take_count(&mut words)?;
    words.drop_particles();
    let (mut found, mut fault): (Option<(Date, Hour)>, _) = (None, Unread::Form);
    for (figure, rest) in figure::candidates(&words.0) {
        match date(rest, calendar).and_then(|date| Ok((date, count.hour(figure)?))) {
            Ok(reading) if found.is_some_and(|other| other != reading) => {
                return refuse("its day and its hour cannot be told apart; write the hour as 19:25");
            }
            Ok(reading) => found = Some(reading),
            Err(unread) if matches!(fault, Unread::Form) => fault = unread,
            Err(_) => {}
        }
    }
    found.ok_or(fault)
}

/// A date of any form, without its hour.
fn date(mut words: Words, calendar: Calendar) -> Read<Date> {
    kalends::drop_ante_diem(&mut words);
    let style = Style::take(&mut words, calendar)?;
    let words = &words.0;
    // A feast may stand before the date, as a weekday may.
    let with_feast = (1..words.len()).map(|at| feasts::agreeing(&words[..at], by_month(&words[at..], style).ok()));
    let by_feast = std::iter::once_with(|| feasts::date(words, style));
    first_of(std::iter::once(by_month(words, style)).chain(by_feast).chain(with_feast))
}

/// A civil or a Roman date, and the weekday beside it if there is one.
fn by_month(words: &[String], style: Style) -> Read<Date> {
    let alone = |words: &[String]| first_of([civil::date, kalends::date].iter().map(|read| read(words, style)));
    let with_weekday = (0..words.len()).map(|at| {
        let (weekday, length) = names::weekday(&words[at..], at == 0).ok_or(Unread::Form)?;
        on_weekday(alone(&Words([&words[..at], &words[at + length..]].concat()).without_days())?, weekday)
    });
    first_of(std::iter::once(alone(&Words(words.to_vec()).without_days())).chain(with_weekday))
}

fn on_weekday(date: Date, named: Weekday) -> Read<Date> {
    if Weekday::of(date.day()) == named {
        return Ok(date);
    }
    let calendar = if date.calendar == Calendar::Julian { Calendar::Gregorian } else { Calendar::Julian };
    let remedy = if date.calendar != Calendar::Egyptian && Weekday::of(Date { calendar, ..date }.day()) == named {
        format!("mend one, or add{} if the date is {}", calendar.style(), calendar.name())
    } else {
        "mend one, or leave the weekday out".into()
    };
    let (weekday, calendar) = (date.day().weekday(), date.calendar.name());
    refuse(format!("{} {calendar} is a {weekday}, not a {}; {remedy}", date.in_words(), named.name()))
}

fn in_range(moment: Moment) -> Result<Moment, Error> {
    if Day::RANGE.contains(&moment.day()) { Ok(moment) } else { Err(Day::out_of_range()) }
}

/// Whether the space between two words parts digits, and not into threes that are counted from the point.
fn parts_two_numbers(so_far: &str, before: &str, after: &str) -> bool {
    let left = before.chars().rev().take_while(char::is_ascii_digit).count();
    let right = after.chars().take_while(char::is_ascii_digit).count();
    let is_group = if so_far.contains(['.', ',']) { left == 3 && right <= 3 } else { left <= 3 && right == 3 };
    left > 0 && right > 0 && !is_group
}

/// `JD 2300938.5`, in any notation of numbers.
fn julian_day(typed: &str) -> Result<Moment, Error> {
    let typed = plain(typed).to_lowercase().replace(['(', ')'], " ").replace(", ", " ");
    let is_mark = |word: &str| {
        let mut words = Words::of(word);
        style::take_calendar(&mut words).is_ok_and(|mark| mark.is_some()) && words.0.is_empty()
    };
    let words: Vec<&str> =
        typed.split(' ').filter(|word| !is_mark(word)).map(|word| word.trim_end_matches('.')).collect();
    if (1..words.len()).any(|space| parts_two_numbers(&words[..space].concat(), words[space - 1], words[space])) {
        return Err(invalid!("{} has two numbers; write one, as JD 2300938.5", quoted(&typed)));
    }
    let text = words.concat();
    let text = text.strip_prefix("jd").unwrap_or(&text);
    let days: Sexagesimal =
        text.parse().map_err(|_| invalid!("{} is not a Julian Day; write JD 2300938.5", quoted(text)))?;
    let days = Days::from_exact(days).ok_or_else(Day::out_of_range)?;
    in_range(Moment::new(Day(0), days.in_hours() + Hours::whole(12)).round(SECONDS))
}
