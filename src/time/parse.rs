//! Dates as people type them.

use super::{Calendar, Date, Day, Era, MONTHS, Moment, calendar::EGYPTIAN_MONTHS};
use crate::{
    sexagesimal::{Days, Hours, SECONDS, Sexagesimal},
    text::{fold, plain, quoted},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum When {
    At(Moment),
    /// The present, which is not a moment until the meridian is known.
    Now,
}

/// A typed date, and the calendar that it was read in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Given {
    pub when: When,
    pub calendar: Calendar,
}

const FORMS: &str = "write it as 1587-08-17 19:25, 17 Aug 1587, 27 Sep 158 BC or JD 2300938.5";

/// Reads a date in `calendar`, unless the text itself names another. A date alone means noon.
pub fn parse_date(typed: &str, calendar: Calendar) -> Result<Given, String> {
    let mut words = Words::of(typed);
    let calendar = match (words.take(&["ns", "gregorian", "greg"]), words.take(&["os", "julian"])) {
        (true, true) => return Err("it is marked both Gregorian and Julian; keep one mark".into()),
        (true, false) => Calendar::Gregorian,
        (false, true) => Calendar::Julian,
        (false, false) => calendar,
    };
    match words.0.as_slice() {
        [] => return Err(format!("it is empty; {FORMS}")),
        [word] if word == "now" => return Ok(Given { when: When::Now, calendar }),
        [first, ..] if first.starts_with("jd") => {
            return Ok(Given { when: When::At(julian_day(&words.0.concat()[2..])?), calendar });
        }
        _ => {}
    }
    let hour = words.take_time()?;
    let date = words.date(calendar).unwrap_or_else(|| Err(format!("{} is not a date; {FORMS}", quoted(typed))))?;
    Ok(Given { when: When::At(in_range(Moment::new(date.day(), hour))?), calendar: date.calendar })
}

fn in_range(moment: Moment) -> Result<Moment, String> {
    if Day::RANGE.contains(&moment.day()) { Ok(moment) } else { Err(Day::OUT_OF_RANGE.into()) }
}

fn julian_day(text: &str) -> Result<Moment, String> {
    let days: Sexagesimal =
        text.parse().map_err(|_| format!("{} is not a Julian Day; write JD 2300938.5", quoted(text)))?;
    let days = Days::from_exact(days).ok_or(Day::OUT_OF_RANGE)?;
    in_range(Moment::new(Day(0), days.in_hours() + Hours::whole(12)).round(SECONDS))
}

/// The words of a date, in lower case and without their dots and commas.
struct Words(Vec<String>);

impl Words {
    fn of(typed: &str) -> Self {
        let mut text = plain(typed).to_lowercase();
        for (dotted, bare) in [
            ("b.c.e.", "bc"),
            ("b.c.", "bc"),
            ("a.d.", "ad"),
            ("a.m.", "am"),
            ("p.m.", "pm"),
            ("n.s.", "ns"),
            ("o.s.", "os"),
        ] {
            text = text.replace(dotted, bare);
        }
        // `1587-08-17T19:25`, `7:25pm` and `158BC-09-27` run their words together.
        let mut spaced = String::new();
        for (at, c) in text.char_indices() {
            let (after_digit, rest) = (spaced.ends_with(|c: char| c.is_ascii_digit()), &text[at..]);
            if after_digit && c == 't' && rest[1..].starts_with(|c: char| c.is_ascii_digit()) {
                spaced.push(' ');
                continue;
            }
            if after_digit && ["am", "pm", "bc"].iter().any(|word| rest.starts_with(word)) {
                spaced.push(' ');
            }
            spaced.push(c);
        }
        let spaced = spaced.replace("bce-", "bc -").replace("bc-", "bc -").replace(", ", " ").replace(['(', ')'], " ");
        let mut words: Vec<String> = Vec::new();
        for word in spaced.split_whitespace().map(|word| word.trim_end_matches('.')) {
            match words.as_mut_slice() {
                [.., year, era] if era == "bc" && word.starts_with('-') => year.push_str(word),
                _ if ["of", "at", "anno", ""].contains(&word) => {}
                _ => words.push(word.to_owned()),
            }
        }
        Self(words)
    }

    /// Removes any of `marks`, and says whether one was there.
    fn take(&mut self, marks: &[&str]) -> bool {
        let before = self.0.len();
        self.0.retain(|word| !marks.contains(&word.as_str()));
        self.0.len() < before
    }

    /// Removes the time, and gives it as hours from the date's midnight.
    fn take_time(&mut self) -> Result<Hours, String> {
        let from_noon = self.0.windows(2).any(|pair| pair == ["from", "noon"]) && self.take(&["from", "noon"]);
        let half = self.0.iter().position(|word| word == "am" || word == "pm");
        let at = self.0.iter().position(|word| word.contains(':')).or(half.and_then(|at| at.checked_sub(1)));
        let Some(time) = at.map(|at| self.0.remove(at)) else {
            let midnight = !from_noon && !self.take(&["noon"]) && self.take(&["midnight"]);
            return Ok(Hours::whole(if midnight { 0 } else { 12 }));
        };
        let places: Option<Vec<i64>> = time.split(':').map(|place| whole(place).filter(|n| *n >= 0)).collect();
        let (hour, minute, second) = match places.as_deref() {
            Some(&[hour]) => (hour, 0, 0),
            Some(&[hour, minute]) => (hour, minute, 0),
            Some(&[hour, minute, second]) => (hour, minute, second),
            _ => return Err(format!("{} is not a time; write it as 19:25, 19:25:30 or 7:25 pm", quoted(&time))),
        };
        if hour > 23 || minute > 59 || second > 59 {
            return Err(format!("there is no time {}; it runs from 0:00 to 23:59:59", quoted(&time)));
        }
        let hour = match (self.take(&["am"]), self.take(&["pm"])) {
            (false, false) if from_noon => hour + 12,
            (false, false) => hour,
            (am, pm) if am == pm || from_noon => return Err("give only one of am, pm and from noon".into()),
            _ if !(1..=12).contains(&hour) => {
                return Err("with am or pm the hour is 1 to 12; for hours counted from noon, write from noon".into());
            }
            (_, pm) => hour % 12 + if pm { 12 } else { 0 },
        };
        Ok(Hours::seconds(hour * 3600 + minute * 60 + second))
    }

    /// The date that the remaining words give, or nothing if they have the form of none.
    fn date(mut self, calendar: Calendar) -> Option<Result<Date, String>> {
        let before_christ = self.take(&["bc", "bce"]);
        let after_christ = self.take(&["ad", "ce", "christ", "christi"]);
        let eras = [
            (Era::Nabonassar, self.take(&["nabonassar", "nabonassari"])),
            (Era::Alexander, self.take(&["alexander", "alexandri", "philip"])),
            (Era::Caesar, self.take(&["caesar", "caesaris"])),
            (Era::Olympiads, self.take(&["olympiads", "olympiadum"])),
        ];
        let mut named = eras.into_iter().filter(|&(_, named)| named).map(|(era, _)| era);
        let era = named.next();
        if named.next().is_some() || u8::from(before_christ) + u8::from(after_christ) + u8::from(era.is_some()) > 1 {
            return Some(Err("it names two eras; keep one".into()));
        }
        let (year, month, day, egyptian) = match self.0.as_slice() {
            [word] => match numeric(word)? {
                Ok((year, month, day)) => (year, month, day, calendar == Calendar::Egyptian),
                Err(cause) => return Some(Err(cause)),
            },
            [first, second, third] => {
                let (year, (month, egyptian), day) = match (month_named(first), month_named(second)) {
                    (Some(month), _) => (third, month, second),
                    (_, Some(month)) if whole(first).is_some_and(|first| first > 31 && whole(third) <= Some(31)) => {
                        (first, month, third)
                    }
                    (_, month) => (third, month?, first),
                };
                (whole(year)?, month, whole(day.trim_end_matches(['s', 't', 'n', 'd', 'r', 'h']))?, egyptian)
            }
            _ => return None,
        };
        if year < 1 && (before_christ || after_christ) {
            return Some(Err("BC and AD count from 1, with no year 0: the astronomers' year 0 is 1 BC".into()));
        }
        let calendar = match (egyptian, calendar) {
            (true, _) => Calendar::Egyptian,
            (false, Calendar::Egyptian) => Calendar::Julian,
            (false, calendar) => calendar,
        };
        let year = match (era, egyptian) {
            (None, true) if before_christ || after_christ => Err("count Egyptian years from Nabonassar or Alexander"),
            (None, false) if before_christ => Ok(1 - year),
            (None, _) | (Some(Era::Nabonassar), true) => Ok(year),
            (Some(Era::Alexander), true) => {
                Ok(year + i64::from(Era::Alexander.epoch().day().date(calendar).year.0) - 1)
            }
            (Some(era @ (Era::Caesar | Era::Olympiads)), false) => {
                let epoch = era.epoch().day().julian();
                Ok(year + i64::from(epoch.year.0) - i64::from(month >= epoch.month.into()))
            }
            _ => Err("Nabonassar and Alexander go with Egyptian months, Caesar and the Olympiads with Julian ones"),
        };
        Some(year.map_err(String::from).and_then(|year| Date::new(calendar, year, month, day)))
    }
}

/// A whole number. One too long to be a year is kept too long, so that the range check speaks.
fn whole(text: &str) -> Option<i64> {
    let digits = text.strip_prefix('-').unwrap_or(text);
    let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    is_number.then(|| text.parse::<i32>().unwrap_or(i32::MAX).into())
}

/// Year, month and day in that order. Any other order of three numbers is ambiguous.
fn numeric(word: &str) -> Option<Result<(i64, i64, i64), String>> {
    let (sign, unsigned) = word.strip_prefix('-').map_or((1, word), |rest| (-1, rest));
    let parts: Vec<&str> = unsigned.split(['-', '/', '.']).collect();
    let &[year, month, day] = parts.as_slice() else { return None };
    let date = (sign * whole(year)?, whole(month)?, whole(day)?);
    Some(if day.len() > 2 || year.len() < 3 && !unsigned.contains('-') {
        Err(format!(
            "{} is ambiguous; write year-month-day (1590-04-03) or name the month (3 April 1590)",
            quoted(word)
        ))
    } else {
        Ok(date)
    })
}

/// A month's number, and whether it is Egyptian. Latin names may be in any case, and spelt with i or j, u or v.
fn month_named(word: &str) -> Option<(i64, bool)> {
    const LATIN_STEMS: [&str; 12] = [
        "ianuari", "februari", "marti", "april", "mai", "iuni", "iuli", "august", "septembr", "octobr", "nouembr",
        "decembr",
    ];
    const ENDINGS: [&str; 9] = ["", "us", "i", "o", "is", "e", "um", "as", "es"];
    const REINHOLDS_SPELLINGS: [(&str, usize); 6] =
        [("chaeac", 3), ("choiac", 3), ("pharmuti", 7), ("epephi", 10), ("mesore", 11), ("epagomenal", 12)];
    let latinised = |name: &str| fold(name).replace('j', "i").replace('v', "u");
    let word = latinised(word);
    let abbreviates = |name: &str| word.len() >= 3 && latinised(name).starts_with(&word);
    let inflects = |stem: &str| word.strip_prefix(stem).is_some_and(|ending| ENDINGS.contains(&ending));
    let roman = (0..12)
        .find(|&month| abbreviates(MONTHS[month]) || abbreviates(LATIN_STEMS[month]) || inflects(LATIN_STEMS[month]));
    let egyptian = EGYPTIAN_MONTHS.iter().position(|name| latinised(name) == word);
    let egyptian = egyptian.or(REINHOLDS_SPELLINGS.iter().find(|(name, _)| *name == word).map(|&(_, month)| month));
    roman.map(|month| (month as i64 + 1, false)).or(egyptian.map(|month| (month as i64 + 1, true)))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{seeded, texts};

    fn julian(text: &str) -> Result<String, String> {
        match parse_date(text, Calendar::Julian)?.when {
            When::At(moment) => Ok(moment.write_briefly(Calendar::Julian)),
            When::Now => Ok("now".into()),
        }
    }

    #[test]
    fn every_spelling_is_read() {
        for (text, meant) in [
            ("1587-08-17 19:25", "1587-08-17 19:25"),
            ("1587-08-17T19:25:30", "1587-08-17 19:25:30"),
            ("17 Aug 1587", "1587-08-17 12:00"),
            ("August 17th, 1587, 7pm", "1587-08-17 19:00"),
            ("1587 Aug. 17 midnight", "1587-08-17 00:00"),
            ("17 Augusti 1587 7:25 pm", "1587-08-17 19:25"),
            ("17 Maij 1490 12:05 a.m.", "1490-05-17 00:05"),
            ("5 IVNII 1555 noon", "1555-06-05 12:00"),
            ("12 Nouembris 324 B.C.", "324 BC-11-12 12:00"),
            ("1587-08-17 19:25 from noon", "1587-08-18 07:25"),
            ("158 BC-09-27", "158 BC-09-27 12:00"),
            ("158BC-09-27 6:00", "158 BC-09-27 06:00"),
            ("27 Sep 158 BC", "158 BC-09-27 12:00"),
            ("−157-09-27", "158 BC-09-27 12:00"),
            ("27\u{a0}Sep -157", "158 BC-09-27 12:00"),
            ("3 BC-01-01", "3 BC-01-01 12:00"),
            ("-2-01-01", "3 BC-01-01 12:00"),
            ("882-09-18", "0882-09-18 12:00"),
            ("JD 2300938.5", "1587-08-18 00:00"),
            ("1582-10-15 NS", "1582-10-05 12:00"),
            ("1700-02-29", "1700-02-29 12:00"),
            ("1 Thoth 1 Nabonassar", "747 BC-02-26 12:00"),
            ("1 Thoth 1 Alexander", "324 BC-11-12 12:00"),
            ("29 Epephi 2299", "1551-06-25 12:00"),
            ("1 January 46 Caesar", "0001-01-01 12:00"),
            ("1 July 1 Olympiads", "775 BC-07-01 12:00"),
            ("1 June 1 Olympiads", "774 BC-06-01 12:00"),
            (" Now ", "now"),
        ] {
            assert_eq!(julian(text).as_deref(), Ok(meant), "{text}");
        }
    }

    #[test]
    fn an_impossible_date_is_refused_with_its_cause() {
        for (text, cause) in [
            ("3/4/1590", "ambiguous"),
            ("03-04-1590", "ambiguous"),
            ("3.4.90", "ambiguous"),
            ("1 Jan 0 BC", "year 0 is 1 BC"),
            ("0 BC-01-01", "year 0 is 1 BC"),
            ("1700-02-29 NS", "28 days in the Gregorian calendar"),
            ("31 June 1555", "June 1555 has no day 31"),
            ("1555-13-01", "no month 13"),
            ("1555-06-05 24:00", "no time \"24:00\""),
            ("1555-06-05 19:25 pm", "from noon"),
            ("10000-01-01", "out of range"),
            ("31 Dec 4714 BC", "out of range"),
            ("9999-12-31 13:00 from noon", "out of range"),
            ("99999999999999999999-01-01", "out of range"),
            ("JD 1e9", "not a Julian Day"),
            ("5 Smarch 1555", "is not a date"),
            ("1 Thoth 1 Caesar", "go with"),
            ("", "empty"),
        ] {
            let error = julian(text).unwrap_err();
            assert!(error.contains(cause), "{text}: {error}");
        }
    }

    proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn a_written_moment_reads_back(day in 0..=Day::RANGE.end().0, second in 0..86_400_i64, calendar in 0..3_usize) {
        let (moment, calendar) = (Moment::new(Day(day), Hours::seconds(second)), Calendar::ALL[calendar]);
        let read = parse_date(&moment.write_briefly(calendar), calendar);
        prop_assert_eq!(read, Ok(Given { when: When::At(moment), calendar }));
    }

    }

    #[test]
    fn any_text_is_refused_or_in_range() {
        let pattern =
            "([-0-9:./ tT]|BC|pm|JD|Aug|Thoth|from noon){0,14}|\\PC{0,20}|-?[0-9]{3,5}-[01]?[0-9]-[0-3]?[0-9]( BC)?";
        let read = texts(pattern, 3000).into_iter().filter_map(|text| parse_date(&text, Calendar::Julian).ok());
        let days: Vec<Day> = read
            .filter_map(|given| if let When::At(moment) = given.when { Some(moment.day()) } else { None })
            .collect();
        assert!((100..1500).contains(&days.len()) && days.iter().all(|day| Day::RANGE.contains(day)), "{}", days.len());
    }
}
