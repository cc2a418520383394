//! What a column of an almanac may hold, and the headings that say so.

use super::{
    bodies::{self, body_within},
    times::Hours,
};
use crate::{
    source::header::{Part, has_word, is_figure, words},
    system::Subject,
    text::{fold, list, quoted},
    time::{Calendar, parse_date, parse_period},
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Date,
    Year,
    Month,
    Day,
    Weekday,
    Time(Hours),
    TimeMinutes,
    TimeSeconds,
    Meridiem,
    Calendar,
    Place,
    /// The town's longitude.
    Meridian,
    Body,
    /// A longitude, or a part of one; of this body, if the heading names one.
    Number(Option<&'static Subject>, Option<Part>),
    /// The next place of the figure to its left.
    NextPlace,
    Aside,
}

pub const LONGITUDES: &str =
    "longitude|longitudes|longitudo|lon|long|lng|position|positions|pos|lange|laenge|λ|lambda|motus";
const OF_TOWNS: &str = "geographic|geographical|geo|town|city|site|place s|loci|terrestrial|east|meridian|greenwich";
/// Figures that are no true longitudes.
const OTHER_FIGURES: &str = "latitude|latitudo|lat|breite|β|declination|decl|dec|ascension|ra|speed|velocity|\
    daily|diurnus|difference|diff|error|residual|house|domus|distance|apogee|anomaly|mean|medius|rise|rising|\
    set|setting|phase|age|aspect|aspects|altitude|pole|retrograde|retro|direction|heliocentric|zone|timezone|\
    note|notes";

pub fn calendar_within(words: &str) -> Option<Calendar> {
    let new = has_word(words, "gregorian|gregorianus|gregorianisch|greg|ns|n s|new style|stilo novo|stylo novo|st n");
    let old = has_word(words, "julian|julianus|julianisch|os|o s|old style|stilo veteri|stylo veteri|st v");
    match (new, old && !has_word(words, "julian day")) {
        (true, false) => Some(Calendar::Gregorian),
        (false, true) => Some(Calendar::Julian),
        _ => has_word(words, "egyptian").then_some(Calendar::Egyptian),
    }
}

impl Role {
    pub const LONGITUDE: Self = Self::Number(None, None);
    pub const TIME: Self = Self::Time(Hours::FromMidnight);

    /// Those that a user can give.
    pub fn all() -> Vec<Self> {
        let when =
            [Self::Date, Self::Year, Self::Month, Self::Day, Self::Weekday, Self::TIME, Self::Time(Hours::FromNoon)];
        let others =
            [Self::TimeMinutes, Self::TimeSeconds, Self::Meridiem, Self::Calendar, Self::Place, Self::Meridian];
        let parts = Part::ALL[..5].iter().map(|&part| Self::Number(None, Some(part)));
        let bodies = bodies::all().map(|body| Self::Number(Some(body), None));
        let all = when.into_iter().chain(others).chain([Self::Body, Self::LONGITUDE]).chain(parts);
        all.chain([Self::NextPlace]).chain(bodies).chain([Self::Aside]).collect()
    }

    pub fn id(self) -> &'static str {
        match self {
            Self::Date => "date",
            Self::Year => "year",
            Self::Month => "month",
            Self::Day => "day",
            Self::Weekday => "weekday",
            Self::Time(Hours::FromNoon) => "time-from-noon",
            Self::Time(_) => "time",
            Self::TimeMinutes => "time-minutes",
            Self::TimeSeconds => "time-seconds",
            Self::Meridiem => "am-pm",
            Self::Calendar => "calendar",
            Self::Place => "place",
            Self::Meridian => "meridian",
            Self::Body => "body",
            Self::Number(_, Some(part)) => part.id(),
            Self::Number(Some(body), None) => body.id,
            Self::Number(None, None) => "longitude",
            Self::NextPlace => "next-place",
            Self::Aside => "aside",
        }
    }

    pub fn named(typed: &str) -> Result<Self, String> {
        let typed = match fold(typed).as_str() {
            "hour" | "hours" => "time",
            "ignore" | "none" | "skip" => "aside",
            _ => typed,
        };
        Self::all().into_iter().find(|role| fold(role.id()) == fold(typed)).ok_or_else(|| {
            format!(
                "--role: {} is no role; choose {}",
                quoted(typed),
                list(Self::all().iter().map(|role| role.id()), "or")
            )
        })
    }

    pub fn is_figure(self) -> bool {
        matches!(self, Self::Number(..) | Self::NextPlace)
    }

    /// `before` is the role to its left, for `m` is a month after a year and a minute after an hour.
    pub fn of_heading(heading: &str, part: Option<(String, Part)>, before: Option<Self>) -> Option<Self> {
        let words = words(heading);
        let has = |names: &str| has_word(&words, names);
        let (body, bare) = (body_within(heading), part.as_ref().filter(|(rest, _)| rest.is_empty()).map(|own| own.1));
        let (part, is_time) = (
            part.map(|(_, part)| part),
            has("time|hour|hours|hora|horae|hor|h|hh|hr|hrs|uhr|uhrzeit|zeit|stunde|heure|ora"),
        );
        Some(match before {
            _ if heading.is_empty() || words.len() > 60 => return None,
            _ if has("am pm|ampm|a m p m|meridiem") && !is_time && !has("post") => Self::Meridiem,
            _ if (has("date|dates|datum|fecha|dato|datetime|jd|julian day") || words == "data") && !is_time => {
                Self::Date
            }
            _ if has("date|datum") && part.is_none() && !has("h|hour|hora") => Self::Date,
            _ if has("weekday|week|feria|wochentag") => Self::Weekday,
            _ if is_time
                && part.is_none()
                && !has(LONGITUDES)
                && !has("rise|rising|set|setting|zone|difference|diff") =>
            {
                Self::Time(Hours::within(&words).unwrap_or_default())
            }
            _ if has(OTHER_FIGURES) && !has("mean node") => Self::Aside,
            _ if has("old style|new style|stilo veteri|stilo novo") => Self::Day,
            _ if has("calendar|kalender|calendarium|style|stilus|stylus") => Self::Calendar,
            Some(Self::Year) if words == "m" || words == "mm" => Self::Month,
            Some(Self::Month) if words == "d" || words == "dd" => Self::Day,
            Some(Self::Time(_))
                if part == Some(Part::MINUTES) && body.is_none() && !has(LONGITUDES) || words == "mm" =>
            {
                Self::TimeMinutes
            }
            Some(Self::TimeMinutes)
                if bare == Some(Part::SECONDS) || words == "ss" || is_time && part == Some(Part::SECONDS) =>
            {
                Self::TimeSeconds
            }
            Some(Self::Aside) if bare > Some(Part::DEGREES) => return None,
            _ if has("body|bodies|planet|planets|planeta|planetae|planete|pianeta|object|corpus|gestirn")
                && !has(LONGITUDES)
                && part.is_none() =>
            {
                Self::Body
            }
            _ if body.is_some() && !has("day|dies") => Self::Number(body, part),
            _ if has("meridian") || has(LONGITUDES) && (has(OF_TOWNS) || has("place|ort") && !has("position")) => {
                Self::Meridian
            }
            _ if has(LONGITUDES) => Self::Number(None, part),
            _ if bare.is_some() || part.is_some() && words.split(' ').all(|word| Part::named(word).is_some()) => {
                Self::Number(None, bare)
            }
            _ if is_time || Hours::within(&words).is_some() => Self::Time(Hours::within(&words).unwrap_or_default()),
            _ if has("day|days|dies|die|tag|jour|giorno|dia|dag") => Self::Day,
            _ if has("year|annus|anno|anni|jahr|annee|ano|jaar|y|yr|yyyy") => Self::Year,
            _ if has("month|mensis|monat|mois|mese|mes|maand|mo") => Self::Month,
            _ if has("tempus") => Self::TIME,
            _ if has("place|locus|location|city|town|ort|stadt|lieu|luogo|lugar|urbs|site|birthplace") => Self::Place,
            _ => return None,
        })
    }

    pub fn of_headings(headings: &[String]) -> Vec<Option<Self>> {
        let mut roles: Vec<Option<Self>> = Vec::new();
        for (heading, part) in headings.iter().zip(Part::of_each(headings)) {
            roles.push(Self::of_heading(heading, part, roles.last().copied().flatten()));
        }
        roles
    }
}

/// Whether a heading is a date or a month, and so dates the figures under it.
pub fn is_dated(heading: &str) -> bool {
    let is_month = |text: &str| match parse_period(text, Calendar::Julian) {
        Some(Ok([first, last])) => first.month == last.month,
        _ => false,
    };
    let has_digits = heading.contains(|c: char| c.is_ascii_digit());
    heading.len() < 40
        && if has_digits {
            parse_date(heading, Calendar::Julian).is_ok() || is_month(heading)
        } else {
            !heading.is_empty() && is_month(&format!("{heading} 1600"))
        }
}

/// How like the header of an almanac a row is.
pub fn score(headings: &[String]) -> usize {
    if headings.iter().any(|heading| is_figure(heading)) {
        return 0;
    }
    let roles: Vec<Role> = Role::of_headings(headings).into_iter().flatten().collect();
    let any = |test: fn(&Role) -> bool| usize::from(roles.iter().any(test));
    let figures = any(|role| role.is_figure());
    let dates = any(|role| matches!(role, Role::Date | Role::Day));
    let bodies = any(|role| matches!(role, Role::Body | Role::Number(Some(_), _)));
    let dated = headings.iter().skip(1).filter(|heading| is_dated(heading)).count();
    let (figures, named) = (
        figures.max(usize::from(dated > 1)),
        usize::from(headings.iter().any(|heading| has_word(&words(heading), LONGITUDES))),
    );
    // A row of a date, a body and an unreadable figure is no header.
    if roles.len() + dated < 2 { 0 } else { 2 * figures + 2 * dates + bodies + named }
}
