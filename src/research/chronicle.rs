//! What a chronicle says of an eclipse: its season, weekday, feast and hour. Each is taken as widely as its writer may have meant it.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use crate::{
    eclipse::Eclipse,
    error::Error,
    reckon::Span,
    sexagesimal::Hours,
    text::{fold, loose, printable, quoted},
    time::{Calendar, Day, Horizon, Hour, Moment, When, Year, month_named, parse_any_hour, parse_date, weekday_named},
};

const SEASONS: [&str; 4] = ["spring|ver", "summer|aestas", "autumn|harvest|fall|autumnus", "winter|hiems"];
/// The hours of prayer. Nones crept back to noon, and vespers into the afternoon.
const CANONICAL: [(&str, &str); 5] = [
    ("prime|hora prima", "sunrise to second hour of the day"),
    ("terce|tierce|hora tertia", "second hour of the day to fourth hour of the day"),
    ("sext|hora sexta", "fifth hour of the day to seventh hour of the day"),
    ("none|nones|hora nona", "noon to tenth hour of the day"),
    ("vespers|evensong", "ninth hour of the day to sunset"),
];
/// Bede begins each season this many degrees before the equinox or the solstice, and others at it.
const EARLY_SEASON: f64 = 45.0;
/// *About* a feast is within so many days of it.
const ABOUT: i64 = 7;
/// An hour is told no better than this.
const ROUGHLY: Hours = Hours::whole(1);

/// The chronicle's words, as they were typed. An empty one says nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::Args), command(next_help_heading = "What a chronicle says"))]
#[serde(default, deny_unknown_fields)]
pub struct Told {
    /// Spring, summer, autumn or winter; or a month
    #[cfg_attr(feature = "cli", arg(long, default_value = "", hide_default_value = true))]
    pub season: String,
    /// Friday, or feria sexta
    #[cfg_attr(feature = "cli", arg(long, default_value = "", hide_default_value = true))]
    pub weekday: String,
    /// A day with no year: Lammas, Tuesday after Easter, 12 May, or about Michaelmas
    #[cfg_attr(feature = "cli", arg(long, default_value = "", hide_default_value = true))]
    pub feast: String,
    /// 9:30, 9 to 11, third hour of the day, sunset, morning, afternoon, evening or night
    #[cfg_attr(feature = "cli", arg(long, default_value = "", hide_default_value = true))]
    #[serde(deserialize_with = "loose")]
    pub hour: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Season {
    /// From the spring of the place.
    Quarter(usize),
    Month(u8, Calendar),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Chronicle {
    season: Option<Season>,
    weekday: Option<&'static str>,
    /// Those of the feast, in each year of the span.
    days: Option<BTreeSet<Day>>,
    /// The first and the last that may be meant, and how much more is allowed.
    hours: Option<([Hour; 2], Hours)>,
    /// As a title has it.
    pub words: Vec<String>,
}

fn season(text: &str, calendar: Calendar) -> Result<Season, Error> {
    let quarter = SEASONS.iter().position(|names| names.split('|').any(|own| own == fold(text)));
    let season = quarter.map(Season::Quarter).or_else(|| Some(Season::Month(month_named(text)?, calendar)));
    season.ok_or_else(|| {
        error!(
            UnknownName,
            "{} is unknown; choose spring, summer, autumn, winter or a month. Lent is a feast",
            quoted(text)
        )
    })
}

/// What follows *about*.
fn about(text: &str) -> Option<&str> {
    let (first, rest) = text.split_once(' ')?;
    ["about", "circa", "around", "near"].contains(&fold(first).as_str()).then_some(rest)
}

fn days(text: &str, span: Span) -> Result<BTreeSet<Day>, Error> {
    let (feast, reach) = about(text).map_or((text, 0), |own| (own, ABOUT));
    let feast = if fold(feast) == "lent" { "Ash Wednesday to Easter" } else { feast };
    let ends = feast.split_once(" to ").unwrap_or((feast, feast));
    let day_in = |feast: &str, year: i32| {
        let year = if year > 0 { format!("AD {year}") } else { Year(year).to_string() };
        match parse_date(&format!("{feast} {year}"), span.calendar)?.when {
            When::At(moment) if moment == Moment::noon(moment.day()) => Ok(moment.day()),
            _ => Err(Error::from("give the day alone, and the hour by itself")),
        }
    };
    let in_year = |year: i32| {
        let (first, last) = (day_in(ends.0, year)?, day_in(ends.1, year)?);
        Ok::<_, Error>(first.0 - reach..=if last < first { day_in(ends.1, year + 1)? } else { last }.0 + reach)
    };
    // A year may lack the day, as it does 29 February.
    let [first, last] = [span.from, span.to].map(|own| own.day().date(span.calendar).year.0);
    let found: BTreeSet<Day> = (first - 1..=last + 1).flat_map(in_year).flatten().map(Day).collect();
    match in_year(first) {
        Err(cause) if found.is_empty() => {
            let forms = "It takes no year: Lammas, Tuesday after Easter, 12 May, about Michaelmas or Lent";
            Err(cause.reworded(|own| format!("{own}. {forms}")))
        }
        _ => Ok(found),
    }
}

fn hours(text: &str) -> Result<([Hour; 2], Hours), Error> {
    let (text, more) = about(text).map_or((text, Hours::ZERO), |own| (own, ROUGHLY));
    let (clock, from) = (
        |hours| Hour::Clock(Hours::whole(hours)),
        |horizon, hours, days| Hour::Equal(Hours::whole(hours), horizon, days),
    );
    let (sunrise, sunset) = (from(Horizon::Rising, 0, 0), from(Horizon::Setting, 0, 0));
    let part = match fold(text).as_str() {
        "morning" | "forenoon" => Some([from(Horizon::Rising, -2, 0), clock(12)]),
        "afternoon" => Some([clock(12), sunset]),
        "evening" => Some([from(Horizon::Setting, -2, 0), from(Horizon::Setting, 4, 0)]),
        "night" => Some([sunset, from(Horizon::Rising, 0, 1)]),
        "day" => Some([sunrise, sunset]),
        "dawn" | "daybreak" | "lauds" => Some([from(Horizon::Rising, -2, 0), from(Horizon::Rising, 1, 0)]),
        "dusk" | "compline" => Some([from(Horizon::Setting, -1, 0), from(Horizon::Setting, 2, 0)]),
        _ => None,
    };
    let text = CANONICAL.iter().find(|own| own.0.split('|').any(|name| name == fold(text))).map_or(text, |own| own.1);
    let hour = |own: &str| parse_any_hour(own).or_else(|| parse_any_hour(&format!("{own}:00")));
    let between = || {
        let (first, last) = text.split_once(" to ").or(text.split_once('-'))?;
        Some([hour(first)?, hour(last)?])
    };
    let found = part.or_else(between).map(|own| (own, more)).or_else(|| Some(([hour(text)?; 2], ROUGHLY + more)));
    found.ok_or_else(|| {
        invalid!("{} is no hour; write it as 9:30, 9 to 11, third hour of the day, sunset or night", quoted(text))
    })
}

impl Told {
    pub fn read(&self, span: Span) -> Result<Chronicle, Error> {
        fn part<T>(name: &str, text: &str, read: impl FnOnce(&str) -> Result<T, Error>) -> Result<Option<T>, Error> {
            Some(text.trim()).filter(|own| !own.is_empty()).map(read).transpose().map_err(|cause| cause.of(name))
        }
        let weekday = |text: &str| {
            weekday_named(text)
                .ok_or_else(|| invalid!("{} is no weekday; write it as Friday or feria sexta", quoted(text)))
        };
        let said = [("season", &self.season), ("weekday", &self.weekday), ("day", &self.feast), ("hour", &self.hour)];
        let said = said.into_iter().filter(|own| !own.1.trim().is_empty());
        Ok(Chronicle {
            season: part("season", &self.season, |own| season(own, span.calendar))?,
            weekday: part("weekday", &self.weekday, weekday)?,
            days: part("feast", &self.feast, |own| days(own, span))?,
            hours: part("hour", &self.hour, hours)?,
            words: said.map(|(name, own)| format!("{name} {}", printable(own.trim()))).collect(),
        })
    }
}

impl Chronicle {
    pub fn says_anything(&self) -> bool {
        !self.words.is_empty()
    }

    pub fn admits(&self, eclipse: &Eclipse) -> bool {
        // A night may be called by the day before it, or by the day after.
        let is_south = eclipse.scene.pole.to_f64() < 0.0;
        let (middle, sun) = (eclipse.middle(), eclipse.scene.sun.to_f64() + if is_south { 180.0 } else { 0.0 });
        let reach = if eclipse.luminary == crate::eclipse::Luminary::Moon { Hours::whole(12) } else { Hours::ZERO };
        let days = [middle - reach, middle + reach].map(Moment::day);
        let is_in_season = |season| match season {
            Season::Quarter(quarter) => {
                (sun - 90.0 * quarter as f64 + EARLY_SEASON).rem_euclid(360.0) < 90.0 + EARLY_SEASON
            }
            Season::Month(month, calendar) => days.iter().any(|own| own.date(calendar).month == month),
        };
        self.season.is_none_or(is_in_season)
            && days.iter().any(|day| {
                self.weekday.is_none_or(|own| own == day.weekday())
                    && self.days.as_ref().is_none_or(|own| own.contains(day))
            })
            && self.hours.is_none_or(|own| is_at(eclipse, own))
    }
}

/// Whether it is under way at some time between those hours.
fn is_at(eclipse: &Eclipse, (hours, roughly): ([Hour; 2], Hours)) -> bool {
    let scene = eclipse.scene;
    let crossings = |horizon: Horizon, day| {
        horizon.crossed(day, scene.pole.to_f64(), scene.obliquity.to_f64(), |_| Ok(scene.sun.to_f64()))
    };
    (-1..=1).map(|days| Day(eclipse.day().0 + days)).any(|day| match hours.map(|own| own.on(day, &crossings)) {
        [Ok(first), Ok(last)] => {
            let last = if last < first { last + Hours::DAY } else { last };
            first - roughly <= eclipse.ends() && eclipse.begins() <= last + roughly
        }
        // With no sunrise to count from, the hour rules nothing out.
        _ => true,
    })
}
