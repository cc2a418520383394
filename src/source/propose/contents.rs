//! What a column holds, where its heading does not say, or may mislead.

use std::collections::HashMap;

use crate::{
    place::{Places, parse_longitude},
    source::{
        Quantity,
        dating::parse_date,
        ditto::is_as_above,
        figure::{Written, is_motion, is_unreadable, zodiac_named},
        header::Header,
        layout::{Key, Role},
        names::{
            LONGITUDES,
            bodies::{body_named, with_sign},
            calendar_named, calendar_within, dated, day_in,
            marks::{is_mark, is_marked, is_side, sign_within},
            words::{Part, digit_runs, has_digit, has_word, is_figure, words},
        },
        page::{Row, without_nought},
    },
    text::fold,
    time::{Calendar, roman_mark, weekday_named},
};

/// A later column is known only by its heading.
const MOST_TRIED: usize = 200;

pub fn is_date(cell: &str) -> bool {
    cell.len() > 4 && has_digit(cell) && parse_date(cell, Calendar::Julian).is_ok()
}

pub fn is_whole(cell: &str) -> bool {
    without_nought(cell).trim_end_matches('.').parse::<u32>().is_ok()
}

/// Whether a cell has a whole figure, to the second.
fn is_complete(cell: &str) -> bool {
    is_figure(cell) && digit_runs(cell).count() > 2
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
    pub places: &'a Places,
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
        self.has(|role| matches!(role, Role::Key(Key::Date | Key::Day)))
    }

    /// A `locus` may be a planet's, a `day` that of the week, and a `time` the whole date.
    fn checked(&self, at: usize, role: Role) -> Role {
        let (header, has_figures) = (self.header, self.header.sample_of(at).any(is_figure));
        let is_minute = words(header.heading(at)) == "minute";
        match role {
            Role::Key(Key::Place) if header.mostly(at, is_figure) => Role::LONGITUDE,
            Role::Key(Key::Day | Key::Weekday) if header.mostly(at, |cell| weekday_named(cell).is_some()) => {
                Role::Key(Key::Weekday)
            }
            Role::Key(Key::Weekday) => Role::Aside,
            Role::Key(Key::Day) if !self.lacks(Role::Key(Key::Date)) => Role::Aside,
            Role::Key(Key::Time) | Role::TimeFromNoon if !self.has_dates() && header.mostly(at, is_date) => {
                Role::Key(Key::Date)
            }
            Role::Key(Key::Calendar) if !header.sample_of(at).any(|cell| calendar_named(cell).is_some()) => Role::Aside,
            // The first of a body's columns may be kept for its signs.
            Role::Number(Some(_), None) if !has_figures && !header.sample.is_empty() => {
                let is_kept = header.heading(at + 1).is_empty() && header.mostly(at + 1, is_figure);
                let is_of_figures = header.sample_of(at).any(|cell| has_digit(cell) || is_unreadable(cell));
                if is_kept || is_of_figures || header.mostly(at, is_mark) { role } else { Role::Aside }
            }
            Role::Across(..) if header.mostly(at, is_side) => Role::Side,
            Role::Across(..) if !has_figures && !header.sample_of(at).any(has_digit) => Role::Aside,
            Role::Key(Key::Quantity) if !header.mostly(at, |cell| Quantity::named(cell).is_some()) => Role::Aside,
            Role::Number(None, Some(Part::MINUTES))
                if is_minute
                    && self.has(|own| matches!(own, Role::Key(Key::Time) | Role::TimeFromNoon))
                    && !self.has(|own| {
                        matches!(own, Role::Key(Key::TimeMinutes) | Role::Number(_, Some(Part::DEGREES)))
                    }) =>
            {
                Role::Key(Key::TimeMinutes)
            }
            _ => role,
        }
    }

    /// A heading spans the empty ones after it.
    fn spanned(&self, at: usize) -> Option<Role> {
        let header = self.header;
        let is_place = |cell: &str| {
            is_figure(cell)
                || zodiac_named(cell).is_some()
                || has_digit(cell) && cell.len() < 8 && cell.ends_with(char::is_uppercase)
        };
        // A column may be kept between the degrees and the minutes, for a sign or an R.
        let is_kept = header.sample_of(at).all(|cell| is_mark(cell) || is_unreadable(cell))
            && header.heading(at + 1).is_empty()
            && header.mostly(at + 1, is_whole)
            && header.mostly(at.saturating_sub(1), is_whole)
            && self.roles.get(at.wrapping_sub(1)).is_some_and(|own| matches!(own, Some(Role::Number(_, None))));
        let before = self.roles[at.checked_sub(1)?].filter(|_| header.heading(at).is_empty())?;
        match before {
            _ if is_kept => Some(Role::NextPlace),
            // Each month may have the days again.
            _ if before.is_figure() && header.sample.len() > 9 && self.is_a_month(at) && self.is_a_month(0) => {
                Some(Role::Key(Key::Day))
            }
            _ if before.is_figure() && header.mostly(at - 1, is_complete) && !header.mostly(at, is_mark) => None,
            _ if header.mostly(at, |cell| is_meridiem(cell) || is_motion(&fold(cell))) => None,
            _ if before.is_figure() && header.mostly(at, is_place) => Some(Role::NextPlace),
            Role::Key(Key::Date | Key::Day) if header.mostly(at, |cell| cell.contains(':') && is_figure(cell)) => {
                Some(Role::Key(Key::Time))
            }
            Role::Key(Key::Time) | Role::TimeFromNoon
                if header.mostly(at, is_whole) && header.mostly(at - 1, is_whole) =>
            {
                Some(Role::Key(Key::TimeMinutes))
            }
            Role::Key(Key::TimeMinutes) if header.mostly(at, is_whole) && !header.is_absent() => {
                Some(Role::Key(Key::TimeSeconds))
            }
            _ => None,
        }
    }

    /// `date` over three columns: the year is the one that has more than two digits.
    fn part_dates(&mut self) {
        let header = self.header;
        let is_year = |at: usize| header.mostly(at, |cell| is_whole(cell) && cell.len() > 2);
        for at in 0..self.roles.len().saturating_sub(2) {
            let is_spanning =
                self.roles[at..at + 3] == [Some(Role::Key(Key::Date)), None, None] && header.heading(at + 1).is_empty();
            if is_spanning && header.mostly(at, is_whole) && is_year(at) != is_year(at + 2) {
                let (first, last) = if is_year(at) {
                    (Role::Key(Key::Year), Role::Key(Key::Day))
                } else {
                    (Role::Key(Key::Day), Role::Key(Key::Year))
                };
                self.roles[at..at + 3].copy_from_slice(&[first, Role::Key(Key::Month), last].map(Some));
            }
        }
    }

    fn of_cells(&self, at: usize) -> Option<Role> {
        let header = self.header;
        let mostly = |test: &dyn Fn(&str) -> bool| header.mostly(at, test);
        let has_figures = self.has(|role| matches!(role, Role::Number(..) | Role::NextPlace));
        let is_beside_figure = [at.wrapping_sub(1), at + 1]
            .iter()
            .any(|&next| self.roles.get(next).copied().flatten().is_some_and(Role::is_figure));
        Some(match () {
            _ if dated(header.heading(at)).is_some()
                && mostly(&is_whole)
                && (self.is_a_month(at) || !self.has_dates() && !self.is_a_month(0)) =>
            {
                Role::Key(Key::Day)
            }
            _ if dated(header.heading(at)).is_some() && mostly(&is_figure) => Role::LONGITUDE,
            _ if !self.has_dates() && mostly(&is_date) => Role::Key(Key::Date),
            _ if self.lacks(Role::Key(Key::Quantity)) && mostly(&|cell| Quantity::named(cell).is_some()) => {
                Role::Key(Key::Quantity)
            }
            _ if !self.has_dates() && header.sample_of(at).take(8).any(|cell| roman_mark(cell).is_some()) => {
                Role::Key(Key::Day)
            }
            _ if self.lacks(Role::Key(Key::Body))
                && mostly(&|cell| body_named(with_sign(cell).0).is_ok())
                && !self.has(|own| matches!(own, Role::Number(Some(_), _))) =>
            {
                Role::Key(Key::Body)
            }
            _ if self.lacks(Role::Key(Key::Weekday))
                && mostly(&|cell| weekday_named(cell).is_some() && body_named(cell).is_err()) =>
            {
                Role::Key(Key::Weekday)
            }
            _ if self.lacks(Role::Key(Key::AmPm)) && mostly(&is_meridiem) => Role::Key(Key::AmPm),
            _ if self.lacks(Role::Key(Key::Calendar))
                && mostly(&|cell| cell.len() < 16 && calendar_within(&fold(cell)).is_some()) =>
            {
                Role::Key(Key::Calendar)
            }
            _ if (is_beside_figure || !has_figures)
                && mostly(&is_marked)
                && header.sample_of(at).any(|cell| !is_side(cell) && sign_within(cell).is_some()) =>
            {
                Role::SIGN
            }
            _ if is_beside_figure && mostly(&is_side) && header.sample_of(at).any(|cell| fold(cell) != "s") => {
                Role::Side
            }
            _ if !has_figures && mostly(&is_figure) && header.sample_of(at).any(is_in_zodiac) => Role::LONGITUDE,
            _ if !has_figures
                && header.is_absent()
                && (self.has_dates() || !self.lacks(Role::Key(Key::Body)))
                && mostly(&is_figure) =>
            {
                Role::LONGITUDE
            }
            _ if header.is_absent()
                && self.lacks(Role::Key(Key::Place))
                && mostly(&|cell| self.places.known(cell).is_some()) =>
            {
                Role::Key(Key::Place)
            }
            _ => return None,
        })
    }

    fn days(&self, at: usize) -> Vec<u8> {
        self.header.sample_of(at).filter_map(day_in).take(31).collect()
    }

    /// Whether a column counts the days of a month from the first.
    fn is_a_month(&self, at: usize) -> bool {
        let days = self.days(at);
        days.first() == Some(&1)
            && 10 * days.iter().zip(1..).filter(|(day, count)| *day == count).count() > 8 * days.len()
    }

    /// Before its figures an ephemeris may have the day in two calendars, the weekday, a letter and the golden number,
    /// under any headings or none. The title's month is that of the column whose days go on longest.
    fn settle_day(&mut self) {
        let (header, day) = (self.header, Some(Role::Key(Key::Day)));
        let lead = self.roles.iter().position(|role| role.is_some_and(Role::is_figure)).unwrap_or(0).min(6);
        let is_settled = |at: usize| self.are_given[at] && self.roles[at] == day;
        if header.is_absent() || !self.lacks(Role::Key(Key::Date)) || (0..self.roles.len()).any(is_settled) {
            return;
        }
        let rising =
            |at: usize| self.days(at).windows(2).take(27).filter(|pair| pair[0] < pair[1] && pair[1] <= 31).count();
        let is_open = |&at: &usize| {
            !self.are_given[at] && (self.roles[at] == day || matches!(self.roles[at], None | Some(Role::Aside)))
        };
        let open: Vec<usize> =
            (0..lead).filter(is_open).filter(|&at| header.mostly(at, |cell| day_in(cell).is_some())).collect();
        let is_headed = |at: usize| self.roles[at] == day;
        let Some(&best) =
            open.iter().rev().max_by_key(|&&at| (rising(at), self.days(at).first() == Some(&1), is_headed(at)))
        else {
            return;
        };
        let is_counted = rising(best) > 1 && 3 * rising(best) > 2 * self.days(best).len().min(28).saturating_sub(1);
        let is_corner = best == 0 && self.roles[0].is_none() && is_unreadable(header.heading(0));
        let is_number =
            words(header.heading(best)).split(' ').any(|word| ["no", "nr", "row", "id", "index"].contains(&word));
        let is_rival =
            calendar_within(&words(header.heading(best))).is_some() || !(0..lead).any(|at| self.roles[at] == day);
        if is_rival && !is_number && (is_corner || is_counted && self.lacks(Role::Key(Key::Body))) || is_headed(best) {
            open.iter().for_each(|&at| self.roles[at] = if at == best { day } else { Some(Role::Aside) });
        }
    }

    /// A `latitude` that names no body is the town's, if it is too great for a planet's or goes with the place.
    fn is_pole(&self, at: usize) -> bool {
        let degrees = |cell: &str| digit_runs(cell).next()?.parse::<u32>().ok();
        let is_first = !matches!(self.roles.get(at.wrapping_sub(1)), Some(Some(Role::Across(..))));
        let is_of_bodies = self.has(|role| matches!(role, Role::Number(Some(_), _)));
        let follows_none = !self.roles[..at].iter().flatten().any(|role| matches!(role, Role::Number(Some(_), _)));
        let is_given_twice = self.column(Role::Key(Key::Place)).is_some() && self.goes_with_the_place(at);
        is_first
            && (self.header.mostly(at, |cell| degrees(cell) > Some(12))
                || is_given_twice && self.header.sample.len() > 3
                || is_of_bodies && follows_none)
    }

    /// Whether a column has one figure for each place, or for each date if there are no places.
    fn goes_with_the_place(&self, at: usize) -> bool {
        let Some(key) = self.column(Role::Key(Key::Place)).or(self.column(Role::Key(Key::Date))) else { return false };
        let (mut seen, mut last, mut repeats) = (HashMap::new(), ("", ""), 0);
        // Where one block is shorter than another, nothing is written once.
        let dates = self.roles.iter().filter(|&&role| role == Some(Role::Key(Key::Date))).count();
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
            let town =
                self.column(Role::Key(Key::Place)).and_then(|place| self.places.known(row.cell(place))?.coordinates);
            match (town, parse_longitude(row.cell(at))) {
                (Some((_, own)), Ok(east)) => (east.to_f64() - own).abs() < 1.0,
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
            && (has_columns_of_bodies && self.lacks(Role::Key(Key::Body))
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
        if let (false, &[&only]) = (
            self.has(|role| matches!(role, Role::Number(..))),
            &free.iter().filter(is_longitude).collect::<Vec<_>>()[..],
        ) {
            let is_another = has_word(&words(self.header.heading(only)), "heliocentric|geographic|town")
                || free.iter().any(|&at| at != only && self.header.mostly(at, is_in_zodiac));
            self.roles[only] = if is_another { self.roles[only] } else { Some(Role::LONGITUDE) };
        }
        for &at in &free {
            self.roles[at] = self.roles[at]
                .or_else(|| self.spanned(at))
                .or_else(|| (at < MOST_TRIED).then(|| self.of_cells(at)).flatten());
        }
        self.settle_day();
        for &at in &free {
            if matches!(self.roles[at], Some(Role::Across(Quantity::Latitude, None, _))) && self.is_pole(at) {
                let is_own = |role: &&mut Option<Role>| match role {
                    Some(Role::Across(Quantity::Latitude, None, part) | Role::Number(None, part)) => {
                        *part > Some(Part::DEGREES)
                    }
                    role => matches!(role, Some(Role::NextPlace | Role::Side)),
                };
                self.roles[at + 1..].iter_mut().take_while(is_own).for_each(|role| *role = Some(Role::Aside));
                self.roles[at] = Some(Role::Aside);
            }
        }
        for &at in &free {
            if self.roles[at] == Some(Role::LONGITUDE) && self.is_of_town(at) {
                self.roles[at] = Some(Role::Key(Key::Meridian));
            }
        }
        self.roles.into_iter().map(|role| role.unwrap_or(Role::Aside)).collect()
    }
}
