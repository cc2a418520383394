//! What is written once, or with ditto marks, and holds for the rows below.

use serde::{Deserialize, Serialize};

use super::{
    figure::{Written, is_ditto, is_unreadable},
    names::{
        marks::{is_mark, sign_within},
        words::Part,
    },
    page::{Row, without_nought},
};
use crate::{error::Error, text::quoted};

/// Whether a cell leaves its meaning to the one above.
pub fn is_as_above(cell: &str) -> bool {
    cell.is_empty() || is_ditto(cell)
}

/// The sign that a mark or a title gives to an equation.
pub fn plus_or_minus(word: &str) -> Option<char> {
    match word.trim_end_matches('.').to_lowercase().as_str() {
        "+" | "a" | "ad" | "add" | "adde" => Some('+'),
        "-" | "s" | "sub" | "subtr" | "subtract" | "subtrahe" | "auf" | "aufer" => Some('-'),
        _ => None,
    }
}

/// What a figure in one cell may leave to the figure above, with no mark.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Carry {
    /// `21;8` under `Pisces 20;8`.
    #[default]
    Sign,
    /// Any leading places: `3 8` under `1 1 20`.
    Places,
    Nothing,
}

impl Carry {
    pub fn in_words(self) -> &'static str {
        match self {
            Self::Sign => "a figure with no sign is in the sign above",
            Self::Places => "a figure with fewer places takes the first from the figure above",
            Self::Nothing => "a figure with no sign is counted from Aries",
        }
    }
}

/// A figure's columns, each with the part that it holds, if that is known.
pub type Columns = Vec<(usize, Option<Part>)>;

/// The columns of one figure, and what its rows so far have left to the next.
#[derive(Clone, Debug, Default)]
pub struct Places {
    pub columns: Columns,
    /// The last that each column held.
    above: Vec<String>,
    last: Option<Written>,
    /// The last sign that was named.
    sign: Option<i32>,
    /// Whether that has been named since the last figure: over the column, or beside one that is unreadable.
    is_headed: bool,
    /// Whether the last figure left its sign to the rows above.
    was_carried: bool,
}

/// A row's figure.
#[derive(Clone, Debug)]
pub struct Taken {
    pub written: Written,
    /// Whether its first place is from a row above.
    pub is_carried: bool,
    /// Whether it is the first figure to be given that sign.
    pub is_headed: bool,
}

impl Places {
    pub fn new(columns: Columns) -> Self {
        Self { above: vec![String::new(); columns.len()], columns, ..Self::default() }
    }

    pub fn first(&self) -> usize {
        self.columns.first().map_or(0, |&(column, _)| column)
    }

    pub fn has(&self, part: Part) -> bool {
        self.columns.iter().any(|&(_, own)| own == Some(part))
    }

    pub fn cells<'a>(&'a self, row: &'a Row) -> impl Iterator<Item = &'a str> + Clone {
        self.columns.iter().map(|&(column, _)| row.cell(column))
    }

    pub fn is_blank(&self, row: &Row) -> bool {
        self.cells(row).all(str::is_empty)
    }

    /// Takes a sign that stands over the figures, as at the head of an ephemeris.
    pub fn head(&mut self, sign: i32) {
        (self.sign, self.is_headed, self.last) = (Some(sign), true, None);
        let signs = self.columns.iter().zip(&mut self.above).filter(|((_, part), _)| *part == Some(Part::Sign));
        signs.for_each(|(_, above)| above.clear());
    }

    /// The cells as they stand.
    pub fn text(&self, row: &Row) -> String {
        self.cells(row).filter(|cell| !cell.is_empty()).collect::<Vec<_>>().join(" ")
    }

    /// The cell of the signs, and then the other places, with what is left to the rows above filled in; and whether
    /// the first was. A sign that has a name is not carried here, for the next may stand in another of the cells.
    fn filled(&mut self, cells: &[&str]) -> (String, Vec<String>, bool) {
        let (mut sign, mut places, mut is_leading, mut is_carried) = (String::new(), Vec::new(), true, false);
        for (index, ((&(_, part), above), &cell)) in self.columns.iter().zip(&mut self.above).zip(cells).enumerate() {
            let is_sign = part == Some(Part::Sign);
            let is_blot = is_sign && self.was_carried && cell != "-" && is_unreadable(cell);
            let is_left = is_as_above(cell) || is_blot || is_sign && is_mark(cell) && sign_within(cell).is_none();
            is_leading &= is_left;
            if is_leading || is_ditto(cell) || is_sign && is_left {
                is_carried |= (index == 0 || is_sign) && !above.is_empty();
            } else {
                cell.clone_into(above);
            }
            if !is_sign {
                places.push(above.clone());
            } else if !above.is_empty() {
                sign = if sign_within(above).is_some() { std::mem::take(above) } else { above.clone() };
            }
        }
        (sign, places, is_carried)
    }

    /// The cells as one text, with the sign first. None if one is unreadable.
    fn joined(&self, mut sign: String, mut places: Vec<String>, least: usize) -> Option<String> {
        // The column of signs may be of plus and minus.
        if let (Some(title), Some(first)) = (plus_or_minus(&sign), places.first_mut()) {
            first.insert(0, title);
            sign.clear();
        }
        // A figure that is given only to the minute leaves its seconds empty.
        // So does one whose cell spans them all.
        let is_whole =
            |cell: &String| cell.split(' ').filter(|own| own.starts_with(|c: char| c.is_ascii_digit())).count() > 1;
        let least = if places.first().is_some_and(is_whole) { 1 } else { least };
        while places.len() > least && places.last().is_some_and(String::is_empty) {
            places.pop();
        }
        if let ([whole], "") = (&mut places[..], sign.as_str()) {
            return Some(std::mem::take(whole));
        } else if places.iter().any(|cell| is_unreadable(cell)) || !sign.is_empty() && is_unreadable(&sign) {
            return None;
        }
        let is_written = |own: &char| places.iter().chain([&sign]).any(|cell| cell.starts_with(*own));
        let mut text: String = ['-', '+'].into_iter().find(is_written).into_iter().collect();
        let sign = without_nought(sign.trim_start_matches(['-', '+']));
        let is_count = !sign.is_empty() && sign.bytes().all(|byte| byte.is_ascii_digit());
        text.extend([sign, if is_count { "s " } else { " " }]);
        text.extend(places.iter().flat_map(|cell| [without_nought(cell.trim_start_matches(['-', '+'])), " "]));
        Some(text)
    }

    /// Puts a figure that names no sign in the last that was named. Says whether it did.
    fn give_sign(&mut self, written: &mut Written) -> bool {
        if self.sign.is_none() || !written.lacks_sign() {
            return false;
        }
        // Where the signs are written once, 52° is a misprint. Elsewhere it is counted from Aries, as all may be from there on.
        if written.is_within_a_sign() || self.columns.len() > 1 || self.was_carried || self.is_headed {
            written.zodiac = self.sign;
        } else if self.last.as_ref().is_some_and(Written::lacks_sign) {
            self.sign = None;
        }
        written.zodiac.is_some()
    }

    fn written(&mut self, cells: &[&str], least: usize) -> Result<Option<(Written, bool)>, Error> {
        let (sign, places, is_carried) = self.filled(cells);
        let as_they_stand =
            || quoted(&cells.iter().copied().filter(|cell| !cell.is_empty()).collect::<Vec<_>>().join(" "));
        let Some(text) = self.joined(sign, places, least) else { return Ok(None) };
        let written = Written::read(&text)
            .map_err(|cause| cause.reworded(|words| words.replacen(&quoted(&text), &as_they_stand(), 1)))?;
        Ok(written.map(|written| (written, is_carried)))
    }

    /// The sign beside a figure that is lost still holds for those below.
    pub fn lose(&mut self, cells: &[&str]) {
        if let Some(sign) = cells.iter().find_map(|cell| sign_within(cell)) {
            self.head(sign);
        }
    }

    /// Takes a row's `cells`, one for each column. None if the figure is unreadable. Empty places after the first
    /// `least` are no loss.
    pub fn take(&mut self, cells: &[&str], least: usize, carry: Carry) -> Result<Option<Taken>, Error> {
        if cells.iter().all(|cell| cell.is_empty()) {
            return Ok(None);
        }
        let (mut written, mut is_carried) = match self.written(cells, least) {
            Ok(Some(read)) => read,
            lost => {
                self.lose(cells);
                return lost.map(|_| None);
            }
        };
        let own = written.zodiac;
        let carry = if written.begins_with_ditto { Carry::Places } else { carry };
        is_carried |= carry == Carry::Places && self.last.as_ref().is_some_and(|last| written.complete(last))
            || (carry != Carry::Nothing || self.has(Part::Sign)) && self.give_sign(&mut written);
        let is_headed = std::mem::take(&mut self.is_headed) && is_carried;
        (self.sign, self.was_carried, self.last) = (own.or(self.sign), is_carried, Some(written.clone()));
        Ok(Some(Taken { written, is_carried, is_headed }))
    }
}
