//! A source's dates. One in words takes a hundred times as long to read as one in figures, and a proposal reads it many
//! times. So such dates are remembered, and a source may have only so many.

use std::{cell::RefCell, collections::HashMap};

use super::Page;
use crate::{
    error::Error,
    text::FileError,
    time::{self, Calendar, Date, TypedDate, When, parse_plain_date},
};

/// The work on a date grows with the square of its words. This is enough for 20,000 dates of six.
const ALLOWANCE: usize = 20_000 * (6 * 6 + LEAST);
const LEAST: usize = 12;
const REMEMBERED: usize = 8192;
const PAST_LIMIT: &str =
    "the source has more dates in words than the limit, of about 20,000; write them as 1590-03-01, or split it";

type Period = Option<Result<[Date; 2], Error>>;

#[derive(Default)]
struct Memory {
    dates: HashMap<(String, Calendar), Result<TypedDate, Error>>,
    periods: HashMap<(String, Calendar), Period>,
    spent: usize,
}

thread_local! {
    /// A source is read on one thread.
    static MEMORY: RefCell<Memory> = RefCell::default();
}

/// Begins the allowance anew.
pub fn begin() {
    MEMORY.with_borrow_mut(|memory| memory.spent = 0);
}

/// Once the allowance is spent no more dates are read, and so nothing that was read can be trusted.
pub fn check(page: &Page) -> Result<(), FileError> {
    if MEMORY.with_borrow(|memory| memory.spent > ALLOWANCE) { Err(page.refuse(PAST_LIMIT)) } else { Ok(()) }
}

/// None if the allowance is spent.
fn recalled<T: Clone>(
    known: &mut HashMap<(String, Calendar), T>,
    (spent, cost): (&mut usize, usize),
    key: (String, Calendar),
    read: fn(&str, Calendar) -> T,
) -> Option<T> {
    if !known.contains_key(&key) {
        *spent += cost;
        let own = (*spent <= ALLOWANCE).then(|| read(&key.0, key.1))?;
        if known.len() == REMEMBERED {
            known.clear();
        }
        known.insert(key.clone(), own);
    }
    known.get(&key).cloned()
}

fn count_words(text: &str) -> usize {
    text.split([' ', '.', ',']).filter(|word| !word.is_empty()).count().min(48)
}

/// One whose hour is by the clock. Only a row's own date may be by the Sun.
pub fn parse_date(text: &str, calendar: Calendar) -> Result<TypedDate, Error> {
    let date = parse_any_date(text, calendar)?;
    if matches!(date.when, When::BySun(..)) { date.when.anywhere().map(|_| date) } else { Ok(date) }
}

pub fn parse_any_date(text: &str, calendar: Calendar) -> Result<TypedDate, Error> {
    if let Some(plain) = parse_plain_date(text, calendar) {
        return Ok(plain);
    } else if text.starts_with("JD ") {
        return time::parse_date(text, calendar);
    }
    let (key, cost) = ((text.to_owned(), calendar), count_words(text).pow(2) + LEAST);
    let read = MEMORY.with_borrow_mut(|own| recalled(&mut own.dates, (&mut own.spent, cost), key, time::parse_date));
    read.unwrap_or_else(|| Err(PAST_LIMIT.into()))
}

pub fn parse_period(text: &str, calendar: Calendar) -> Period {
    let (key, cost) = ((text.to_owned(), calendar), 2 * count_words(text) + LEAST / 2);
    MEMORY.with_borrow_mut(|own| recalled(&mut own.periods, (&mut own.spent, cost), key, time::parse_period)).flatten()
}
