//! Roman dates: `pridie Idus Aprilis 1577`, `a.d. XVI Kal. Sept. 1587`.

use super::{
    Read, Unread,
    names::{self, Month},
    numbers::number,
    refuse,
    style::{Style, WrittenYear},
    words::{Words, is},
};
use crate::time::{
    Date, Day, in_roman,
    roman::{Mark, RomanDay},
};

const MARKS: [(Mark, &str); 3] = [
    (Mark::Kalends, "k|kl|kll|kls|kal|kals|kale|kalen|kalend*|cal|calen|calend*"),
    (Mark::Nones, "non|nonas|nonis|nonae|none|nones|nonarum"),
    (Mark::Ides, "id|ids|idib|idu|idus|idibus|iduum|ides|eid|eidus|eidibus"),
];

const EVE: &str = "pridie|prid|pri|pr|eve";

pub fn mark(word: &str) -> Option<Mark> {
    MARKS.iter().find(|(_, keys)| is(word, keys)).map(|&(mark, _)| mark)
}

/// Removes an `a.d.` that is *ante diem*, before it can be taken for the era.
pub fn drop_ante_diem(words: &mut Words) {
    let Some(marked) = words.0.iter().position(|word| mark(word).is_some()) else { return };
    let counts = |word: &str| is(word, EVE) || word.starts_with("bis") || number(word).is_some_and(|count| count < 32);
    if let Some(at) = (0..marked).find(|&at| words.0[at] == "ad" && counts(&words.0[at + 1])) {
        words.0.remove(at);
    }
}

pub fn date(words: &[String], style: Style) -> Read<Date> {
    let (year, [count @ .., marked, month]) = WrittenYear::split(words)? else { return Err(Unread::Form) };
    let mark = mark(marked).ok_or(Unread::Form)?;
    let month = names::month(month).filter(|month| !month.is_egyptian).ok_or(Unread::Form)?.number as u8;
    let count: Vec<&str> = count.iter().map(String::as_str).filter(|word| !is(word, "ante|a")).collect();
    let (count, is_bissextile, days_after) = match count[..] {
        [] => (1, false, 0),
        [word] if is(word, EVE) => (2, false, 0),
        [word] if is(word, "postridie|postrid|morrow") => (1, false, 1),
        [word] if is(word, "bissext*|bisext*|bissextil*") => (6, true, 0),
        ["bis", count] | [count, "bis"] => (number(count).ok_or(Unread::Form)?, true, 0),
        [count] => match number(count).ok_or(Unread::Form)? {
            1 => return refuse("a first day may be the named day or its eve; leave the number out, or write pridie"),
            count => (count, false, 0),
        },
        _ => return Err(Unread::Form),
    };
    let (named, year) = (RomanDay { count, is_bissextile, mark, month }, WrittenYear::of(year)?);
    let first = style.date(year.number, Month::civil(named.own_month()), 1)?;
    match named.in_month(first) {
        Some(day) => year.admit(Day(day.0 + days_after).date(first.calendar)),
        None if is_bissextile => refuse(format!(
            "{} {} has no such day; the only doubled one is bis VI Kal. Mart., in a leap year",
            first.month_name(),
            first.year
        )),
        None => {
            let earlier = [Mark::Ides, Mark::Kalends, Mark::Nones][mark as usize];
            let highest = in_roman(Date { day: earlier.day_in(first.month) + 1, ..first });
            refuse(format!("no day has the number {count} there; the count runs down from {highest}"))
        }
    }
}
