//! What a column holds, where its heading does not say, or may mislead.

use std::collections::HashMap;

use super::{
    bodies::body_named,
    role::{LONGITUDES, Role, calendar_within, is_dated},
};
use crate::{
    place::{Meridian, Place},
    source::{
        ditto::is_as_above,
        figure::{Written, is_motion, zodiac_named},
        header::{Header, Part, has_word, is_figure, words},
        page::{Row, without_nought},
    },
    text::fold,
    time::{Calendar, parse_date, weekday_named},
};

fn is_date(cell: &str) -> bool {
    parse_date(cell, Calendar::Julian).is_ok() && cell.contains(|c: char| c.is_ascii_digit())
}

fn is_whole(cell: &str) -> bool {
    without_nought(cell).trim_end_matches('.').parse::<u32>().is_ok()
}

fn is_in_zodiac(cell: &str) -> bool {
    matches!(Written::read(cell), Ok(Some(written)) if written.zodiac.is_some() && written.has_places())
}

fn is_meridiem(cell: &str) -> bool {
    ["am", "pm", "a m", "p m", "post meridiem", "ante meridiem"].contains(&fold(cell).as_str())
}

/// The roles of a header's columns, as they are worked out. None is for one that is not known yet.
pub struct Roles<'a> {
    pub header: &'a Header,
    pub roles: Vec<Option<Role>>,
    /// Those that the user gave.
    pub are_given: Vec<bool>,
}

impl Roles<'_> {
    fn has(&self, test: impl Fn(Role) -> bool) -> bool {
        self.roles.iter().flatten().any(|&role| test(role))
    }

    fn column(&self, role: Role) -> Option<usize> {
        self.roles.iter().position(|&own| own == Some(role))
    }

    fn lacks(&self, role: Role) -> bool {
        !self.has(|own| own == role)
    }

    fn has_dates(&self) -> bool {
        self.has(|role| matches!(role, Role::Date | Role::Day))
    }

    /// A `locus` may be a planet's, a `day` that of the week, and a `time` the whole date.
    fn checked(&self, at: usize, role: Role) -> Role {
        let (header, has_figures) = (self.header, self.header.sample_of(at).any(is_figure));
        let is_minute = words(header.heading(at)) == "minute";
        match role {
            Role::Place if header.mostly(at, is_figure) => Role::LONGITUDE,
            Role::Day | Role::Weekday if header.mostly(at, |cell| weekday_named(cell).is_some()) => Role::Weekday,
            Role::Weekday => Role::Aside,
            Role::Day if !self.lacks(Role::Date) => Role::Aside,
            Role::Time(_) if !self.has_dates() && header.mostly(at, is_date) => Role::Date,
            Role::Calendar if !header.sample_of(at).any(|cell| calendar_named(cell).is_some()) => Role::Aside,
            Role::Number(Some(_), None)
                if !has_figures
                    && !header.sample.is_empty()
                    && !header.mostly(at, |cell| zodiac_named(cell).is_some()) =>
            {
                if header.sample_of(at).any(|cell| cell.contains(|c: char| c.is_ascii_digit())) {
                    role
                } else {
                    Role::Aside
                }
            }
            Role::Number(None, Some(Part::MINUTES))
                if is_minute
                    && self.has(|own| matches!(own, Role::Time(_)))
                    && !self.has(|own| matches!(own, Role::TimeMinutes | Role::Number(_, Some(Part::DEGREES)))) =>
            {
                Role::TimeMinutes
            }
            _ => role,
        }
    }

    /// A heading spans the empty ones after it.
    fn spanned(&self, at: usize) -> Option<Role> {
        let header = self.header;
        let is_place = |cell: &str| is_figure(cell) || zodiac_named(cell).is_some();
        let before = self.roles[at.checked_sub(1)?].filter(|_| header.heading(at).is_empty())?;
        match before {
            _ if header.mostly(at, |cell| is_meridiem(cell) || is_motion(&fold(cell))) => None,
            _ if before.is_figure() && header.mostly(at, is_place) => Some(Role::NextPlace),
            Role::Date | Role::Day if header.mostly(at, |cell| cell.contains(':') && is_figure(cell)) => {
                Some(Role::TIME)
            }
            Role::Time(_) if header.mostly(at, is_whole) && header.mostly(at - 1, is_whole) => Some(Role::TimeMinutes),
            Role::TimeMinutes if header.mostly(at, is_whole) && !header.is_absent() => Some(Role::TimeSeconds),
            _ => None,
        }
    }

    /// `date` over three columns: the year is the one that has more than two digits.
    fn part_dates(&mut self) {
        let header = self.header;
        let is_year = |at: usize| header.mostly(at, |cell| is_whole(cell) && cell.len() > 2);
        for at in 0..self.roles.len().saturating_sub(2) {
            let is_spanning =
                self.roles[at..at + 3] == [Some(Role::Date), None, None] && header.heading(at + 1).is_empty();
            if is_spanning && header.mostly(at, is_whole) && is_year(at) != is_year(at + 2) {
                let (first, last) = if is_year(at) { (Role::Year, Role::Day) } else { (Role::Day, Role::Year) };
                self.roles[at..at + 3].copy_from_slice(&[first, Role::Month, last].map(Some));
            }
        }
    }

    fn of_cells(&self, at: usize) -> Option<Role> {
        let header = self.header;
        let mostly = |test: &dyn Fn(&str) -> bool| header.mostly(at, test);
        let has_figures = self.has(Role::is_figure);
        let is_beside_figure = [at.wrapping_sub(1), at + 1]
            .iter()
            .any(|&next| self.roles.get(next).copied().flatten().is_some_and(Role::is_figure));
        Some(match () {
            _ if is_dated(header.heading(at)) && mostly(&is_whole) => Role::Day,
            _ if is_dated(header.heading(at)) && mostly(&is_figure) => Role::LONGITUDE,
            _ if !self.has_dates() && mostly(&is_date) => Role::Date,
            _ if self.lacks(Role::Body)
                && mostly(&|cell| body_named(cell).is_ok())
                && !self.has(|own| matches!(own, Role::Number(Some(_), _))) =>
            {
                Role::Body
            }
            _ if self.lacks(Role::Weekday)
                && mostly(&|cell| weekday_named(cell).is_some() && body_named(cell).is_err()) =>
            {
                Role::Weekday
            }
            _ if self.lacks(Role::Meridiem) && mostly(&is_meridiem) => Role::Meridiem,
            _ if self.lacks(Role::Calendar)
                && mostly(&|cell| cell.len() < 16 && calendar_within(&fold(cell)).is_some()) =>
            {
                Role::Calendar
            }
            _ if (is_beside_figure || !has_figures) && mostly(&|cell| zodiac_named(cell).is_some()) => {
                Role::Number(None, Some(Part::Sign))
            }
            _ if !has_figures && mostly(&is_figure) && header.sample_of(at).any(is_in_zodiac) => Role::LONGITUDE,
            _ if !has_figures && header.is_absent() && self.has_dates() && mostly(&is_figure) => Role::LONGITUDE,
            _ if header.is_absent() && self.lacks(Role::Place) && mostly(&|cell| Place::known(cell).is_some()) => {
                Role::Place
            }
            // An ephemeris page leaves the corner over its days empty.
            _ if at == 0
                && !self.has_dates()
                && !header.is_absent()
                && header.heading(0).is_empty()
                && mostly(&is_whole) =>
            {
                Role::Day
            }
            _ => return None,
        })
    }

    /// Whether a column has one figure for each place, or for each date if there are no places.
    fn goes_with_the_place(&self, at: usize) -> bool {
        let Some(key) = self.column(Role::Place).or(self.column(Role::Date)) else { return false };
        let (mut seen, mut last, mut repeats) = (HashMap::new(), ("", ""), 0);
        // Where one block is shorter than another, nothing is written once.
        let dates = self.roles.iter().filter(|&&role| role == Some(Role::Date)).count();
        for row in self.header.sample.iter().filter(|row| dates < 2 || !row.cell(at).is_empty()) {
            let own = |cell, above| if is_as_above(cell) { above } else { cell };
            last = (own(row.cell(key), last.0), own(row.cell(at), last.1));
            match seen.insert(last.0, last.1) {
                Some(other) if other != last.1 => return false,
                other => repeats += usize::from(other.is_some()),
            }
        }
        repeats > 0
    }

    /// Whether a column has the gazetteer's longitudes of the towns beside it.
    fn is_as_the_gazetteer(&self, at: usize) -> bool {
        let agrees = |row: &&Row| {
            let town = self.column(Role::Place).and_then(|place| Place::known(row.cell(place))?.coordinates);
            match (town, Meridian::of_longitude(row.cell(at))) {
                (Some((_, own)), Ok(Meridian::EastOfGreenwich(east))) => (east.to_f64() - own).abs() < 1.0,
                _ => false,
            }
        };
        let rows = self.header.sample.iter().filter(|row| !is_as_above(row.cell(at))).take(20);
        2 * rows.clone().filter(agrees).count() > rows.count()
    }

    /// A `longitude` beside the planets' figures may be the town's.
    fn is_of_town(&self, at: usize) -> bool {
        let others = || self.roles.iter().enumerate().filter(|&(own, _)| own != at).filter_map(|(_, role)| *role);
        let has_columns_of_bodies = others().any(|role| matches!(role, Role::Number(Some(_), _)));
        let has_another = others().any(|role| matches!(role, Role::Number(_, None | Some(Part::DEGREES))));
        let is_a_position =
            ["pos", "comp", "calc", "obs"].iter().any(|word| words(self.header.heading(at)).contains(word))
                || self.header.sample_of(at).any(is_in_zodiac);
        !is_a_position
            && has_another
            && (has_columns_of_bodies && self.lacks(Role::Body)
                || self.goes_with_the_place(at)
                || self.is_as_the_gazetteer(at))
    }

    pub fn settle(mut self) -> Vec<Role> {
        let free: Vec<usize> = (0..self.roles.len()).filter(|&at| !self.are_given[at]).collect();
        for &at in &free {
            self.roles[at] = self.roles[at].map(|role| self.checked(at, role));
        }
        self.part_dates();
        // The only longitude is the planet's, whatever else its heading says.
        let is_longitude = |at: &&usize| has_word(&words(self.header.heading(**at)), LONGITUDES);
        if let (false, &[&only]) =
            (self.has(Role::is_figure), &free.iter().filter(is_longitude).collect::<Vec<_>>()[..])
        {
            let is_another = has_word(&words(self.header.heading(only)), "heliocentric|geographic|town")
                || free.iter().any(|&at| at != only && self.header.mostly(at, is_in_zodiac));
            self.roles[only] = if is_another { self.roles[only] } else { Some(Role::LONGITUDE) };
        }
        for &at in &free {
            self.roles[at] = self.roles[at].or_else(|| self.spanned(at)).or_else(|| self.of_cells(at));
        }
        for &at in &free {
            if self.roles[at] == Some(Role::LONGITUDE) && self.is_of_town(at) {
                self.roles[at] = Some(Role::Meridian);
            }
        }
        self.roles.into_iter().map(|role| role.unwrap_or(Role::Aside)).collect()
    }
}

/// A cell of the calendar's column.
pub fn calendar_named(cell: &str) -> Option<Calendar> {
    match fold(cell).as_str() {
        "g" | "new" | "novus" => Some(Calendar::Gregorian),
        "j" | "jul" | "old" | "vetus" => Some(Calendar::Julian),
        words => calendar_within(words),
    }
}
