//! A row's hour, put together as it would be typed.

use super::dates::is_number;
use crate::{
    source::{
        figure::is_ditto,
        header::Header,
        layout::{Block, HourPoint, Hours, Key},
        names::words::{has_word, words},
        page::{Row, without_nought},
    },
    time::is_tabled,
};

/// Each as it is typed after an hour, and what else a heading may call it.
const COUNTS: [(Hours, &str, &str); 9] = [
    (
        Hours::FromNoon,
        "from noon",
        "after noon|post meridiem|post merid|a meridie|astronomical time|astronomical hours",
    ),
    (Hours::BeforeNoon, "before noon", "before midday"),
    (Hours::Afternoon, "pm", "p m|nachmittags|afternoon"),
    (Hours::Forenoon, "am", "a m|vormittags|ante meridiem"),
    (Hours::AfterSunset, "after sunset", "from sunset|post occasum"),
    (Hours::AfterSunrise, "after sunrise", "from sunrise|ab ortu|post ortum"),
    (Hours::OfNight, "noctis", "of the night"),
    (Hours::OfDay, "diei", "hour of the day"),
    (Hours::Universal, "ut", "utc|gmt|universal"),
];

impl Hours {
    pub fn within(words: &str) -> Option<Self> {
        let mut named = COUNTS.iter().filter(|(_, typed, others)| has_word(words, typed) || has_word(words, others));
        // `time (am/pm)` names no one count.
        named.next().filter(|_| !has_word(words, "am pm|a m p m")).map(|&(hours, ..)| hours)
    }

    /// As it would be typed after an hour.
    pub fn typed(self) -> &'static str {
        COUNTS.iter().find(|&&(own, ..)| own == self && self != Self::Universal).map_or("", |&(_, typed, _)| typed)
    }
}

impl HourPoint {
    /// The figures could not tell, for the difference is no greater than that of two meridians.
    /// None if no hour has one.
    pub fn of(header: &Header, column: usize) -> Option<Self> {
        let cells = header.sample_of(column).filter_map(|cell| cell.split_once(['.', ',']));
        let cells: Vec<(&str, &str)> = cells.filter(|(whole, part)| is_number(whole) && is_number(part)).collect();
        let all = |test: fn(&str, &str) -> bool| cells.iter().all(|&(whole, part)| test(whole, part));
        Some(match () {
            _ if cells.is_empty() => return None,
            _ if words(header.heading(column)).contains("decimal") => Self::Decimal,
            _ if all(|whole, _| whole == "0") && !all(|_, part| part.len() < 3) => Self::OfDay,
            _ if all(|_, part| ["0", "00", "5", "50", "25", "75"].contains(&part)) && !all(|_, part| part == "25") => {
                Self::Decimal
            }
            _ if all(|_, part| part.len() <= 2 && part < "6") => Self::Minutes,
            _ => Self::Decimal,
        })
    }

    pub fn in_words(self) -> &'static str {
        match self {
            Self::Decimal => "16.5 is 16:30",
            Self::Minutes => "16.30 is 16:30",
            Self::OfDay => "0.75 of a day is 18:00",
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Times {
    pub point: Option<HourPoint>,
    pub hours: Hours,
    /// The last hour, minutes, seconds and half of the day.
    parts: [String; 4],
}

impl Times {
    pub fn new(point: Option<HourPoint>, hours: Hours, time: &str) -> Self {
        Self { point, hours, parts: [time, "", "", ""].map(String::from) }
    }

    /// Moves on to a row. Says whether its hour is left to the row above, which an empty cell does if it `may`.
    pub fn enter(&mut self, block: &Block, row: &Row, may: bool) -> bool {
        let roles = [Key::Time, Key::TimeMinutes, Key::TimeSeconds, Key::AmPm];
        let cells = roles.map(|role| block.column(role).map_or("", |column| without_nought(row.cell(column))));
        let is_carried = is_ditto(cells[0]) || cells[0].is_empty() && (may || block.column(Key::Time).is_none());
        for (index, (part, cell)) in self.parts.iter_mut().zip(cells).enumerate() {
            // Under a new hour empty minutes are none, but the half of the day stays.
            if !(is_ditto(cell) || cell.is_empty() && (is_carried || index == 3)) {
                cell.clone_into(part);
            }
        }
        is_carried && !self.parts[0].is_empty() && block.column(Key::Time).is_some()
    }

    fn figure(&self) -> String {
        let [hour, minutes, seconds, _] = self.parts.each_ref().map(|part| part.trim_end_matches(['.', '′', '″']));
        let clock = |hours: f64| {
            let seconds = (hours * 3600.0).round() as i64;
            format!("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
        };
        let number =
            |text: &str| text.replace(',', ".").parse::<f64>().ok().filter(|number| (0.0..1e4).contains(number));
        match (number(hour), self.point.unwrap_or_default()) {
            (Some(hour), _) if number(minutes).is_some_and(|minutes| minutes < 60.0) && !is_number(minutes) => {
                clock(hour + number(minutes).unwrap_or_default() / 60.0)
            }
            _ if !minutes.is_empty() => format!("{hour}:{minutes:0>2}:{seconds:0>2}"),
            (Some(_), _) if is_number(hour) && hour.len() > 2 => {
                format!("{}:{}", &hour[..hour.len() - 2], &hour[hour.len() - 2..])
            }
            (Some(hour), HourPoint::Decimal) => clock(hour),
            (Some(hour), HourPoint::Minutes) => format!("{}:{:02}", hour.floor(), (hour.fract() * 100.0).round()),
            (Some(part), HourPoint::OfDay) => clock(part * 24.0),
            (None, _) if hour.split(' ').all(is_number) => hour.replace(' ', ":"),
            (None, _) => self.parts[0].clone(),
        }
    }

    /// What is to follow the row's `date`: its hour, or only whence the hour in the date is counted.
    pub fn after(&self, date: &str) -> String {
        let (figure, is_apart) = (self.figure(), !self.parts[0].is_empty());
        let hour = if is_apart { figure.as_str() } else { date };
        let whence = match self.parts[3].as_str() {
            _ if self.hours == Hours::FromMidnight && self.parts[3].is_empty() => "",
            _ if !is_apart && !date.contains(':') && !is_tabled(date) || Hours::within(&words(hour)).is_some() => "",
            _ if has_word(&words(hour), "noon|midnight|sunset|sunrise") => "",
            "" => self.hours.typed(),
            half => half,
        };
        format!("{} {whence}", if is_apart { hour } else { "" }).trim().to_owned()
    }
}
