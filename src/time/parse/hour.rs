//! Whence the hours are counted: from midnight, noon, sunrise or sunset, equal or unequal.

use super::{
    Crossings, Read,
    figure::{Numeral, no_time},
    names, refuse,
    words::{Words, is},
};
use crate::{
    error::Error,
    sexagesimal::{Hours, SECONDS},
    time::{
        Day,
        Horizon::{self, Rising, Setting},
        Moment,
    },
};

/// Keeps the place of the phrase that said whence, for a bare number before it is an hour. No typed word can be it.
pub const COUNT: &str = "(whence)";

const TWELVE: Hours = Hours::whole(12);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Whence {
    Morning,
    Evening,
    /// By the clock, and either side of midnight.
    AtNight,
    Noon,
    Midnight,
    FromNoon,
    BeforeNoon,
    FromMidnight,
    At(Horizon),
    After(Horizon),
    Before(Horizon),
    /// *Ab occasu*, which is said both of the date's own sunset and of the Italian hours.
    FromSunset,
    /// From the sunset that ends the day before.
    Italian,
    OfDay,
    OfNight,
    OfNightBefore,
}

/// A phrase stands before any that is part of it.
const PHRASES: [(Whence, &str); 19] = [
    (Whence::FromNoon, "from noon|after noon|past noon|post merid|post meridiem|a meridie|ab meridie|from midday"),
    (Whence::BeforeNoon, "before noon|before midday"),
    (
        Whence::FromMidnight,
        "from midnight|after midnight|past midnight|post mediam noctem|a media nocte|nach mitternacht",
    ),
    (Whence::After(Setting), "after sunset|after sundown|post solis? occasum solis?|nach sonnenuntergang"),
    (Whence::FromSunset, "from sunset|ab solis? occasu solis?|a solis occasu"),
    (Whence::Before(Setting), "before sunset|ante solis? occasum solis?|vor sonnenuntergang"),
    (
        Whence::After(Rising),
        "after sunrise|from sunrise|post solis? ortum solis?|ab ortu solis?|a solis ortu|nach sonnenaufgang",
    ),
    (Whence::Before(Rising), "before sunrise|ante solis? ortum solis?|vor sonnenaufgang"),
    (Whence::At(Setting), "sunset|occasu solis|sole occidente"),
    (Whence::At(Rising), "sunrise|ortu solis|sole oriente"),
    (Whence::Italian, "italian|italic*|italiane|bohemian"),
    (
        Whence::OfNightBefore,
        "noctis praecedentis|noctis precedentis|praecedentis noctis|of the? night before|of the? preceding night",
    ),
    (Whence::OfNight, "sequentis? noctis sequentis?|of the? following? night|di notte"),
    (Whence::OfDay, "diei|of the? day"),
    (
        Whence::Morning,
        "am|ante meridiem|ante merid|mane|matutin*|morning|forenoon|vormittag*|vor mittag|morgens|du matin",
    ),
    (
        Whence::Evening,
        "pm|vesperi|vespere|vespertin*|pomeridian*|afternoon|evening|nachmittag*|nach mittag|abends|du soir",
    ),
    (Whence::AtNight, "at night|nachts"),
    (Whence::Midnight, "midnight|media nocte"),
    (Whence::Noon, "noon|midday|meridie"),
];

/// How the hours of a date are counted.
#[derive(Clone, Copy, Debug)]
pub struct Count {
    whence: Option<Whence>,
    /// If the text says which.
    is_unequal: Option<bool>,
}

/// An hour of some date.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hour {
    /// From its midnight.
    Clock(Hours),
    /// Equal hours from a crossing of the horizon, so many days on.
    Equal(Hours, Horizon, i64),
    /// Twelfths of the day or the night that begins with that crossing.
    Unequal(Hours, Horizon, i64),
}

/// Replaces the words that say whence the hours are counted by [`COUNT`].
pub fn take_count(words: &mut Words) -> Read<Count> {
    // The German `am 27. Dezember` follows no figure.
    let is_article = |at: usize| at == 0 || names::weekday(&words.0[at - 1..at], at == 1).is_some();
    if let Some(at) = (0..words.0.len().saturating_sub(1)).find(|&at| words.0[at] == "am" && is_article(at)) {
        words.0.remove(at);
    }
    let unequal = words.take("unequal|seasonal|temporal*|planetary|inaequal*|inequal*").map(|_| true);
    let is_unequal = unequal.or_else(|| words.take("equal*|aequal*|equinoctial*|aequinoctial*").map(|_| false));
    let mut found = None;
    for (whence, phrases) in PHRASES {
        if words.find(phrases).is_some() {
            if found.replace(whence).is_some_and(|other| other != whence) {
                return refuse("give only one of am, pm, from noon and the other counts of hours");
            }
            words.replace(phrases, Some(COUNT));
        }
    }
    // `3 Italian hours`
    if let Some(at) = words.0.windows(2).position(|pair| pair[0] == COUNT && is(&pair[1], "hour|hours")) {
        words.0.swap(at, at + 1);
    }
    Ok(Count { whence: found, is_unequal })
}

impl Count {
    pub fn hour(self, figure: Option<Numeral>) -> Read<Hour> {
        use Whence::*;
        let Some(figure) = figure else {
            return match (self.whence, self.is_unequal) {
                (None | Some(Noon | FromNoon), None) => Ok(Hour::Clock(TWELVE)),
                (Some(Midnight), None) => Ok(Hour::Clock(Hours::ZERO)),
                (Some(At(horizon)), None) => Ok(Hour::Equal(Hours::ZERO, horizon, 0)),
                _ => refuse("it says how the hours are counted, but not how many; give the hour"),
            };
        };
        let hours = figure.hours(matches!(self.whence, Some(Morning | Evening | AtNight)))?;
        let is_unequal = self.is_unequal.unwrap_or(matches!(self.whence, Some(OfDay | OfNight | OfNightBefore)));
        let by_the_sun = |horizon, days| match is_unequal {
            true if hours > TWELVE => {
                refuse("a day or a night has 12 unequal hours; for equal ones, write after sunset or after sunrise")
            }
            true => Ok(Hour::Unequal(hours, horizon, days)),
            false => Ok(Hour::Equal(hours, horizon, days)),
        };
        if hours >= Hours::DAY && !(self.whence == Some(Italian) && hours.floor() == 24) {
            return Err(no_time(&figure.quoted()));
        }
        match self.whence {
            Some(OfDay) => by_the_sun(Rising, 0),
            Some(OfNight) => by_the_sun(Setting, 0),
            Some(OfNightBefore) => by_the_sun(Setting, -1),
            Some(After(horizon)) => by_the_sun(horizon, 0),
            Some(FromSunset) if hours <= TWELVE => by_the_sun(Setting, 0),
            _ if is_unequal => refuse("unequal hours are of the day or of the night; say which"),
            Some(FromSunset) => refuse(
                "the sunset may be the date's own or the one before; write after sunset for the first, or Italian hours",
            ),
            Some(Italian) => by_the_sun(Setting, -1),
            Some(Before(horizon)) => Ok(Hour::Equal(-hours, horizon, 0)),
            Some(At(_)) => refuse("say whether the hours are before it or after"),
            whence => by_the_clock(whence, hours, figure).map(Hour::Clock),
        }
    }
}

fn by_the_clock(whence: Option<Whence>, hours: Hours, figure: Numeral) -> Read<Hours> {
    use Whence::*;
    match (whence, hours.floor()) {
        (None, _) if figure.is_spelt() && figure.is_latin => {
            refuse("say whence the hour is counted: add diei, noctis, ante meridiem or post meridiem")
        }
        (None | Some(FromMidnight), _) | (Some(Morning), 1..=11) | (Some(Noon), 12) => Ok(hours),
        (Some(FromNoon), _) | (Some(Evening), 1..=11) | (Some(AtNight), 6..=11) => Ok(hours + TWELVE),
        (Some(BeforeNoon), _) => Ok(TWELVE - hours),
        (Some(Evening), 0 | 13..) if figure.is_latin || figure.is_marked && !figure.is_struck => Ok(hours + TWELVE),
        (Some(Morning | Evening), 12) if figure.is_latin => {
            refuse("the twelfth hour may be noon or midnight; write 12:00, 0:00 or 12:00 from noon")
        }
        (Some(Morning), 12) => Ok(hours - TWELVE),
        (Some(Evening), 12) => Ok(hours),
        (Some(Morning | Evening), _) => {
            refuse("with am or pm the hour is 1 to 12; for hours counted from noon, write from noon")
        }
        _ => refuse("that hour may fall on either of two days; write it from 0:00 to 23:59, on its own date"),
    }
}

impl Hour {
    pub fn on(self, day: Day, sky: Crossings) -> Result<Moment, Error> {
        let moment = match self {
            Self::Clock(hours) => return Ok(Moment::new(day, hours)),
            Self::Equal(hours, horizon, days) => sky(horizon, Day(day.0 + days))? + hours,
            Self::Unequal(hours, horizon, days) => {
                let day = Day(day.0 + days);
                let start = sky(horizon, day)?;
                let end = if horizon == Rising { sky(Setting, day)? } else { sky(Rising, Day(day.0 + 1))? };
                start + (end - start).share(hours, TWELVE)
            }
        };
        super::in_range(moment.round(SECONDS))
    }
}
