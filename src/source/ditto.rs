//! What is written once, or with ditto marks, and holds for the rows below.

use super::{
    figure::{Written, is_ditto, is_unreadable, zodiac_named},
    header::Part,
    page::{Row, without_nought},
};
use crate::text::quoted;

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
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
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

/// The columns of one figure, each with the part that its heading names.
#[derive(Clone, Debug, Default)]
pub struct Places {
    pub columns: Vec<(usize, Option<Part>)>,
    /// The last that each column held.
    above: Vec<String>,
    last: Option<Written>,
}

/// A row's figure.
#[derive(Clone, Debug)]
pub struct Taken {
    pub written: Written,
    /// Whether its first place is from a row above.
    pub is_carried: bool,
}

impl Places {
    pub fn new(columns: Vec<(usize, Option<Part>)>) -> Self {
        Self { above: vec![String::new(); columns.len()], columns, last: None }
    }

    pub fn first(&self) -> usize {
        self.columns.first().map_or(0, |&(column, _)| column)
    }

    pub fn has(&self, part: Part) -> bool {
        self.columns.iter().any(|&(_, own)| own == Some(part))
    }

    pub fn is_blank(&self, row: &Row) -> bool {
        self.columns.iter().all(|&(column, _)| row.cell(column).is_empty())
    }

    /// Takes a sign that stands alone over the figures, as at the head of an ephemeris. Says whether there is one.
    pub fn take_heading(&mut self, row: &Row) -> bool {
        let text = self.text(row);
        let is_one = zodiac_named(&text).is_some();
        if is_one {
            self.last = Written::read(&text).ok().flatten();
            let own = self.columns.iter().zip(&mut self.above);
            own.filter(|((_, part), _)| *part == Some(Part::Sign)).for_each(|(_, above)| above.clone_from(&text));
        }
        is_one
    }

    /// The cells as they stand.
    pub fn text(&self, row: &Row) -> String {
        let cells = self.columns.iter().map(|&(column, _)| row.cell(column)).filter(|cell| !cell.is_empty());
        cells.collect::<Vec<_>>().join(" ")
    }

    /// The row's cells, with those that are left to the rows above filled in, and whether the first was.
    fn cells(&mut self, row: &Row) -> (Vec<String>, bool) {
        let (mut cells, mut is_leading, mut is_carried) = (Vec::new(), true, false);
        for (index, (&(column, _), above)) in self.columns.iter().zip(&mut self.above).enumerate() {
            let cell = row.cell(column);
            is_leading &= is_as_above(cell);
            if is_leading || is_ditto(cell) {
                is_carried |= index == 0;
            } else {
                cell.clone_into(above);
            }
            cells.push(above.clone());
        }
        (cells, is_carried)
    }

    /// The cells as one text, with a count of signs first. None if one is unreadable.
    fn joined(&self, cells: Vec<String>, least: usize) -> Option<String> {
        let mut places: Vec<(String, Option<Part>)> =
            cells.into_iter().zip(self.columns.iter().map(|own| own.1)).collect();
        places.sort_by_key(|&(_, part)| part != Some(Part::Sign));
        // The column of signs may be of plus and minus.
        let title =
            places.first().filter(|(_, part)| *part == Some(Part::Sign)).and_then(|(cell, _)| plus_or_minus(cell));
        if let (Some(title), [_, (first, _), ..]) = (title, &mut places[..]) {
            first.insert(0, title);
            places.remove(0);
        }
        // A figure that is given only to the minute leaves its seconds empty.
        while places.len() > least && places.last().is_some_and(|(cell, _)| cell.is_empty()) {
            places.pop();
        }
        if let [(whole, None | Some(Part::Place(_)))] = &mut places[..] {
            return Some(std::mem::take(whole));
        } else if places.iter().any(|(cell, _)| is_unreadable(cell)) {
            return None;
        }
        let is_written = |sign: &char| places.iter().any(|(cell, _)| cell.starts_with(*sign));
        let mut text: String = ['-', '+'].into_iter().find(is_written).into_iter().collect();
        for (cell, part) in &places {
            let cell = without_nought(cell.trim_start_matches(['-', '+']));
            let is_count = *part == Some(Part::Sign) && cell.bytes().all(|byte| byte.is_ascii_digit());
            text.extend([cell, if is_count { "s " } else { " " }]);
        }
        Some(text)
    }

    /// None if the figure is unreadable. Empty places after the first `least` are no loss.
    pub fn take(&mut self, row: &Row, least: usize, carry: Carry) -> Result<Option<Taken>, String> {
        if self.is_blank(row) {
            return Ok(None);
        }
        let (cells, mut is_carried) = self.cells(row);
        let Some(text) = self.joined(cells, least) else { return Ok(None) };
        let as_it_stands = |cause: String| cause.replacen(&quoted(&text), &quoted(&self.text(row)), 1);
        let Some(mut written) = Written::read(&text).map_err(as_it_stands)? else { return Ok(None) };
        if let Some(last) = &self.last {
            is_carried |= match if written.begins_with_ditto { Carry::Places } else { carry } {
                Carry::Sign => written.take_sign(last),
                Carry::Places => written.complete(last) || written.take_sign(last),
                Carry::Nothing => false,
            };
        }
        self.last = Some(written.clone());
        Ok(Some(Taken { written, is_carried }))
    }
}
