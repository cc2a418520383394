//! What is written once for the whole page, above its header.

use super::{
    bodies::{body_named, body_within},
    role::{Role, calendar_within},
    times::Hours,
};
use crate::{
    place::Place,
    source::{
        Page,
        header::{Header, has_word, words},
    },
    system::Subject,
    time::{Calendar, parse_date, parse_period},
};

#[derive(Clone, Debug, Default)]
pub struct Title {
    /// A day, a month or a year.
    pub date: Option<String>,
    pub time: Option<String>,
    pub place: Option<String>,
    pub body: Option<&'static Subject>,
    pub calendar: Option<Calendar>,
    pub hours: Option<Hours>,
}

const MOST_LINES: usize = 12;

/// The longest run of a line's words that is a date, a month or a year.
fn date_within(line: &str) -> Option<String> {
    let words: Vec<&str> = line.split(' ').filter(|word| !word.is_empty()).take(24).collect();
    let has_year = |run: &String| run.split(|c: char| !c.is_ascii_digit()).any(|digits| digits.len() == 4);
    let runs = (1..=words.len().min(9)).rev().flat_map(|length| words.windows(length));
    let runs = runs.map(|run| run.join(" ").trim_matches([',', '.', ';', ':', '(', ')']).to_owned());
    runs.filter(has_year).find(|run| {
        parse_date(run, Calendar::Julian).is_ok() || matches!(parse_period(run, Calendar::Julian), Some(Ok(_)))
    })
}

impl Title {
    /// Its dates are looked for only if `needs_date`, for that is slow.
    pub fn of(page: &Page, header: &Header, needs_date: bool) -> Self {
        let rows = (0..header.rows.start).map(|at| page.row(at).filled().collect::<Vec<_>>().join(", "));
        let rows: Vec<String> = rows.take(MOST_LINES).collect();
        let lines: Vec<String> = page.comments.iter().take(MOST_LINES).chain(&rows).cloned().collect();
        let all = words(&lines.join(" "));
        // A comment is likelier than a title to tell when the file was made, and a sheet's name is the last resort.
        let dated = [&rows[..], &page.comments[..], page.sheet.as_slice()].into_iter().filter(|_| needs_date);
        let longest = |lines: &[String]| {
            lines.iter().take(MOST_LINES).filter_map(|line| date_within(line)).max_by_key(String::len)
        };
        let mut title = Self {
            body: lines.first().and_then(|line| body_within(line)),
            calendar: calendar_within(&all)
                .filter(|_| has_word(&all, "gregorian|julian|style|stilo|stylo") && !has_word(&all, "converted")),
            hours: Hours::within(&all)
                .filter(|hours| matches!(hours, Hours::FromNoon | Hours::AfterSunset | Hours::AfterSunrise)),
            date: dated.into_iter().find_map(longest),
            time: has_word(&all, "at midnight|for midnight").then(|| "0:00".into()),
            ..Self::default()
        };
        lines.iter().filter_map(|line| line.split_once([':', ','])).for_each(|(key, value)| title.take(key, value));
        title
    }

    /// A line such as `Place: Leipzig`; or our own `Leipzig: 0h47m W of Königsberg (printed), pole 51;25 N`.
    fn take(&mut self, key: &str, value: &str) {
        let value = value.trim_start_matches([',', ' ']);
        match Role::of_heading(key, None, None).filter(|_| !key.trim().contains(' ')) {
            Some(Role::Date) if parse_date(value, Calendar::Julian).is_ok() => self.date = Some(value.into()),
            Some(Role::Time(_)) if value.starts_with(|c: char| c.is_ascii_digit()) => self.time = Some(value.into()),
            Some(Role::Place) if !value.is_empty() => self.place = Some(value.into()),
            Some(Role::Body) => self.body = body_named(value).ok().or(self.body),
            None if value.contains(" pole ") && Place::known(key).is_some() => self.place = Some(key.into()),
            _ => {}
        }
    }
}
