//! A day of a month, in figures or by name, in one style or in both.

use super::{
    Read, Unread, first_of,
    names::{self, Month},
    numbers::{number, roman, unspelt, whole},
    refuse,
    style::{Style, WrittenYear, is_year},
};
use crate::{
    text::quoted,
    time::{Calendar, Date, MONTHS},
};

pub fn date(words: &[String], style: Style) -> Read<Date> {
    match words {
        [word] => numeric(word, style),
        _ if words.len() > 7 => Err(Unread::Form),
        _ => first_of([single, in_both_styles].iter().map(|read| read(words, style))),
    }
}

/// Three numbers. The year comes first, or last after points. Otherwise day and month must tell themselves apart.
pub fn numeric(word: &str, style: Style) -> Read<Date> {
    let (sign, unsigned) = word.strip_prefix('-').map_or((1, word), |rest| (-1, rest));
    let mut parts = unsigned.split(['-', '/', '.']);
    let [Some(first), Some(second), Some(third), None] = [(); 4].map(|()| parts.next()) else {
        return with_slashes(word, style);
    };
    let [Some(one), Some(two), Some(three)] = [first, second, third].map(whole) else { return Err(Unread::Form) };
    let is_year_last = sign > 0 && first.len() <= 2 && third.len() > 2;
    let months = style.calendar.months().len() as i64;
    let (year, month, day) = if third.len() <= 2 && (first.len() > 2 || unsigned.contains('-')) {
        (sign * one, two, three)
    } else if is_year_last && (!unsigned.contains(['-', '/']) || one > months || one == two) {
        (three, two, one)
    } else if is_year_last && two > months {
        (three, one, two)
    } else {
        let remedy = "write year-month-day (1590-04-03) or name the month (3 April 1590)";
        return refuse(format!("{} is ambiguous; {remedy}", quoted(word)));
    };
    Ok(style.date(year, style.month(month), day)?)
}

/// `24.3.1602/3`, `1602/3-03-24` or `17/27.8.1587`.
fn with_slashes(word: &str, style: Style) -> Read<Date> {
    let parts: Vec<&str> = if word.contains('.') { word.split('.').collect() } else { word.rsplit('-').collect() };
    let [day, month, year] = parts.try_into().map_err(|_| Unread::Form)?;
    let month = whole(month).and_then(|month| MONTHS.get(usize::try_from(month - 1).ok()?));
    date(&[day, month.filter(|_| is_year(year)).ok_or(Unread::Form)?, year].map(String::from), style)
}

fn single(words: &[String], style: Style) -> Read<Date> {
    let (year, [first, second]) = WrittenYear::split(words)? else { return Err(Unread::Form) };
    let (month, day) = match (names::month(first), names::month(second)) {
        (Some(month), _) => (month, second),
        (_, Some(month)) => (month, first),
        // A month in Roman numerals stands in the middle.
        _ => {
            let day = if *year == words[0] && is_year(year) { second } else { first };
            (style.month(roman(&words[1]).filter(|_| is_year(year)).ok_or(Unread::Form)?), day)
        }
    };
    let day = number(day).ok_or(Unread::Form)?;
    let year = WrittenYear::of(year)?;
    year.admit(style.date(year.number, month, day)?)
}

/// One side of the stroke in `28 Aug/7 Sep 1587`. What it lacks, it shares with the other.
struct Side<'a> {
    day: i64,
    month: Option<Month>,
    year: Option<&'a str>,
}

impl<'a> Side<'a> {
    fn of(words: &[&'a str]) -> Option<Self> {
        let (mut day, mut month, mut year) = (None, None, None);
        for &word in words.iter().filter(|word| !word.is_empty()) {
            let is_repeated = match names::month(word) {
                Some(named) => month.replace(named).is_some() || named.is_egyptian,
                None if is_year(word) => year.replace(word).is_some(),
                None => day.replace(number(word)?).is_some(),
            };
            if is_repeated {
                return None;
            }
        }
        Some(Self { day: day?, month, year })
    }
}

/// `17/27 Aug 1587`: one day in the old style and the new, in either order.
fn in_both_styles(words: &[String], style: Style) -> Read<Date> {
    let words: Vec<&str> = words.iter().map(String::as_str).collect();
    let sides = (0..words.len()).find_map(|at| {
        let (before, after) = words[at].split_once('/')?;
        Some([Side::of(&[&words[..at], &[before]].concat())?, Side::of(&[&[after], &words[at + 1..]].concat())?])
    });
    let [left, right] = sides.ok_or(Unread::Form)?;
    let whole = |side: &Side, other: &Side| -> Read<_> {
        let month = side.month.or(other.month).ok_or(Unread::Form)?;
        Ok((WrittenYear::of(side.year.or(other.year).ok_or(Unread::Form)?)?, month, side.day))
    };
    let (left, right) = (whole(&left, &right)?, whole(&right, &left)?);
    let dates = |(year, month, day): (WrittenYear, Month, i64), new: (WrittenYear, Month, i64)| -> Read<[Date; 2]> {
        let old_style = style.in_calendar(Calendar::Julian);
        // In `25 Dec/4 Jan 1587/8` each style has one of the two years.
        let old = if year.is_dual && month.number > new.1.number {
            old_style.date(year.number - 1, month, day)?
        } else {
            year.admit(old_style.date(year.number, month, day)?)?
        };
        Ok([old, style.in_calendar(Calendar::Gregorian).date(new.0.number, new.1, new.2)?])
    };
    let is_one_day = |[old, new]: &[Date; 2]| old.day() == new.day();
    let [old, new] = dates(right, left).ok().filter(is_one_day).map_or_else(|| dates(left, right), Ok)?;
    if !is_one_day(&[old, new]) {
        let [old, right, new] = [old, old.day().date(Calendar::Gregorian), new].map(Date::in_words);
        return refuse(format!("{old} Julian is {right} Gregorian, not {new}; mend one, or give one with OS or NS"));
    }
    Ok(if style.calendar == Calendar::Gregorian { new } else { old })
}

/// The first and last days of `1577`, `April 1577`, `1577-04` or `4.1577`.
pub fn period(words: &[String], style: Style) -> Read<[Date; 2]> {
    let (year, [first, last]) = match words {
        [word] if unspelt(word).is_some() => (word.as_str(), style.ends_of_year()),
        [word] => {
            let (year, month) = match word.rsplit_once(['-', '.', '/']).ok_or(Unread::Form)? {
                // `1602/3` is a year of two names, and no month.
                (year, month) if is_year(year) && month.len() <= 2 && !word.contains('/') => (year, month),
                (month, year) if month.len() <= 2 && year.len() > 2 => (year, month),
                _ => return Err(Unread::Form),
            };
            (year, [style.month(whole(month).ok_or(Unread::Form)?); 2])
        }
        _ => match WrittenYear::split(words)? {
            (year, [month]) if is_year(year) => (year, [names::month(month).ok_or(Unread::Form)?; 2]),
            _ => return Err(Unread::Form),
        },
    };
    // `February 1602-3` is of the second year.
    let dual = || WrittenYear::of(year).ok().filter(|_| words.len() > 1 && first.number <= 3).map(|year| year.number);
    let year = unspelt(year).or_else(dual).ok_or(Unread::Form)?;
    let (first, last) = (style.date(year, first, 1)?, style.date(year, last, 1)?);
    Ok([first, Date { day: last.calendar.days_in(last.year, last.month), ..last }])
}
