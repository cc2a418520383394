//! A page's tables: where the headings of each are, and the rows that stand under them.

use std::ops::Range;

use super::{
    Assignment,
    figure::is_ditto,
    names::{
        marks::{is_marked, is_of_marks},
        words::{has_digit, has_word, is_figure, is_of_parts, words},
    },
    page::{LONGEST_PREAMBLE, MOST_ROWS, Page, Row, TOO_MANY_ROWS, letter},
    widths::{close_up, closed_width, length},
};
use crate::{
    error::Error,
    text::{FileError, fold, list, quoted},
};

/// Of all the files of a source.
pub const MOST_TABLES: usize = 1000;
/// So many rows show what a column holds; or fewer, if they have so many cells.
const SAMPLE: usize = 300;
const SAMPLED_CELLS: usize = 12_000;
/// Headings are looked for among so many cells of words.
const MOST_SCORED: usize = 10_000;

/// How well a row of headings suits its reader; 0 for not at all.
pub type Score<'a> = &'a dyn Fn(&[String]) -> usize;

/// A row under the headings that gives their units: `°`, `′`, `h`, `(Julian)`.
fn is_of_units(row: &Row) -> bool {
    let others = "p|h|hr|hrs|hor|hora|horae|hours|hh|mm|ss|dd|yyyy|y|days|dies|pm|p m|am|a m|noon|julian|gregorian|os|ns|\
        add|adde|subtract|subtrahe|aufer|decimal";
    let is_unit = |cell: &str| {
        let words = words(cell);
        is_of_parts(&words) || has_word(&words, others)
    };
    !row.filled().any(has_digit) && row.filled().all(is_unit) && !is_of_marks(row.filled())
}

/// Joins two rows of headings. One of the `upper` spans the empty cells after it, as far as the `lower` go on.
fn merged(upper: &[String], lower: &[String]) -> Vec<String> {
    let (mut headings, mut title) = (Vec::new(), "");
    for at in 0..upper.len().max(lower.len()) {
        let [over, under] = [upper, lower].map(|row| row.get(at).map_or("", String::as_str));
        if !over.is_empty() || under.is_empty() {
            title = over;
        }
        headings.push(if title == under { title.into() } else { format!("{title} {under}").trim().to_owned() });
    }
    headings
}

/// A row's words, which tell a header again though its stops and capitals differ.
fn key<'a>(cells: impl Iterator<Item = &'a str>) -> Vec<String> {
    let key = |cell: &str| if cell.is_ascii() { fold(cell) } else { cell.replace(['.', ' '], "") };
    cells.filter(|cell| !cell.is_empty()).map(key).collect()
}

fn has_figures<'a>(mut cells: impl Iterator<Item = &'a str> + Clone) -> bool {
    cells.clone().any(|cell| has_digit(cell) && !cell.contains(char::is_alphabetic)) || cells.any(is_figure)
}

#[derive(Clone, Debug, Default)]
pub struct Header {
    /// One for each column. All are empty if the table has no header.
    pub headings: Vec<String>,
    /// How many of them the file has, empty or not.
    pub written: usize,
    /// The page's rows that make the table, with its title.
    pub table: Range<usize>,
    /// Those that make the header. The title stands before them.
    pub rows: Range<usize>,
    /// The header's rows, for they may be repeated.
    repeated: Vec<Vec<String>>,
    /// The first rows of figures, closed up.
    pub sample: Vec<Row>,
}

impl Header {
    /// The first rows of a `table` whose headings have the highest `score`, if that is above 0; and that score.
    fn best(page: &Page, table: Range<usize>, score: Score) -> Option<(usize, Self)> {
        let mut room = MOST_SCORED;
        let has_room = |row: &Row| {
            let had_room = room > 0;
            room = room.saturating_sub(row.filled().count() + row.cells.len() / 10);
            had_room
        };
        let rows = table.clone().take(LONGEST_PREAMBLE + 2).map(|at| page.row(at));
        let rows: Vec<Row> = rows.take_while(has_room).collect();
        let mut best: Option<(usize, Self)> = None;
        // A spreadsheet pads a title with empty cells. It heads nothing if the corner under it is empty.
        let is_title =
            |at: usize| length(&rows[at]) == 1 && rows.get(at + 1).is_some_and(|next| next.cell(0).is_empty());
        let may_head = |&at: &usize| rows[at].cells.len() > 1 && !is_title(at);
        for at in (0..rows.len().min(LONGEST_PREAMBLE)).filter(may_head) {
            let units: Vec<&Row> = rows[at + 1..].iter().take(2).take_while(|row| is_of_units(row)).collect();
            let own = units.iter().fold(rows[at].cells.clone(), |headings, row| merged(&headings, &row.cells));
            // The row above is a title, unless it stands over later columns and makes the headings mean more.
            let are_figures_headings =
                !rows[at].cells.iter().any(|cell| cell.contains(char::is_alphabetic)) && !is_figure(&rows[at].cells[0]);
            let above = at.checked_sub(1).filter(|&above| rows[above].cells[1..].iter().any(|cell| !cell.is_empty()));
            let is_of_words = |at: usize| !rows[at].filled().any(is_figure);
            // The second argument of a two-way table is the only heading that is a figure.
            let above = above.filter(|&above| is_of_words(above) && (is_of_words(at) || are_figures_headings));
            let spanned = above.map(|above| (above, merged(&rows[above].cells, &own)));
            for (first, headings) in [(at, own)].into_iter().chain(spanned) {
                let merit = score(&headings);
                if merit > best.as_ref().map_or(0, |(merit, _)| *merit) {
                    let rows = table.start + first..table.start + at + 1 + units.len();
                    best = Some((merit, Self { headings, rows, ..Self::default() }));
                }
            }
        }
        best
    }

    /// The score of the page's best headings.
    pub fn merit(page: &Page, score: Score) -> usize {
        Self::best(page, 0..page.height(), score).map_or(0, |(merit, _)| merit)
    }

    /// With no heading that we know, it is the row of words, if any, before the first row of figures.
    fn unknown(page: &Page, table: Range<usize>) -> Self {
        let is_of_figures = |&at: &usize| {
            let filled = page.cells(at).filter(|cell| !cell.is_empty());
            filled.clone().count() > 1 && filled.clone().any(is_figure)
                || filled.filter(|own| has_digit(own)).count() > 2
        };
        let first = table.clone().take(LONGEST_PREAMBLE).find(is_of_figures).unwrap_or(table.start);
        let before = (first > table.start).then(|| page.row(first - 1));
        match before.filter(|row| row.filled().count() > 1 || row.cells.len() >= page.cells(first).count()) {
            Some(row) => Self { headings: row.cells, rows: first - 1..first, ..Self::default() },
            None => Self { rows: first..first, ..Self::default() },
        }
    }

    /// The first row of each table. Another begins where figures give way to a title and other headings.
    fn beginnings(page: &Page, score: Score) -> Vec<usize> {
        let (mut beginnings, mut headings, mut merit) = (vec![0], Vec::new(), 0);
        let (mut figures_end, mut room) = (None, 3 * MOST_SCORED);
        for at in 0..page.height() {
            let filled = page.cells(at).filter(|cell| !cell.is_empty()).count();
            if filled > 1 && has_figures(page.cells(at)) {
                figures_end = (merit > 0).then_some(at + 1);
            } else if filled > 1 && room > 0 && !headings.contains(&key(page.cells(at))) {
                room = room.saturating_sub(filled);
                let own = score(&page.row(at).cells);
                // A row of units, or one that has lost its figures, is less like a header than the header is.
                let is_header =
                    2 * own > merit && !(figures_end.is_some() && own < merit && is_of_units(&page.row(at)));
                if let (true, Some(end)) = (is_header, figures_end) {
                    beginnings.push(end);
                    (headings, merit, figures_end) = (Vec::new(), 0, None);
                }
                headings.extend((headings.len() < 20 && (is_header || merit > 0)).then(|| key(page.cells(at))));
                merit = if is_header { merit.max(own) } else { merit };
            }
        }
        beginnings
    }

    /// One for each of a page's tables.
    pub fn all(page: &Page, score: Score) -> Result<Vec<Self>, FileError> {
        let beginnings = Self::beginnings(page, score);
        if beginnings.len() > MOST_TABLES {
            return Err(page.refuse(format!("it has more than the limit of {MOST_TABLES} tables; split it")));
        }
        let ends = beginnings.iter().copied().skip(1).chain([page.height()]);
        beginnings.iter().zip(ends).map(|(&first, end)| Self::of(page, first..end, score)).collect()
    }

    fn of(page: &Page, table: Range<usize>, score: Score) -> Result<Self, FileError> {
        let best = Self::best(page, table.clone(), score);
        let mut header = Self { table: table.clone(), ..best.map_or_else(|| Self::unknown(page, table), |own| own.1) };
        if header.table.end - header.rows.end > MOST_ROWS {
            return Err(page.refuse(TOO_MANY_ROWS));
        }
        header.repeated = header.rows.clone().map(|at| key(page.cells(at))).collect();
        let height =
            (SAMPLED_CELLS / page.cells(header.rows.end).count().max(header.headings.len()).max(1)).clamp(12, SAMPLE);
        let mut sample: Vec<Row> = header.body(page).take(height).filter(|row| !is_of_marks(row.filled())).collect();
        if let Some(width) = closed_width(&sample) {
            sample.iter_mut().for_each(|row| close_up(row, width, |_| true));
        }
        header.sample = sample;
        // In text a number beyond the headings may be a piece of a figure. A mark is a column, as is any cell of a workbook.
        header.written = header.headings.len();
        let is_column =
            |cell: &String| page.separator.is_none() || header.is_absent() || cell.is_empty() || is_marked(cell);
        let width = |row: &Row| {
            let beyond = row.cells.iter().skip(header.headings.len()).take_while(|cell| is_column(cell));
            header.headings.len() + beyond.count()
        };
        let widest = header.sample.iter().map(width).max().unwrap_or(header.headings.len());
        header.headings.resize(widest, String::new());
        Ok(header)
    }

    /// Whether a row is one of the header's once more. If it has no digit, half of its words may be misprinted.
    pub fn is_repeated(&self, row: &Row) -> bool {
        let is_like = |own: &&Vec<String>| own.len() == row.filled().count();
        let may_be = |own: &&Vec<String>| row.filled().zip(*own).all(|(cell, own)| has_digit(cell) == has_digit(own));
        self.repeated.iter().filter(is_like).filter(may_be).any(|own| {
            let same = own.iter().zip(key(row.filled())).filter(|(own, other)| **own == *other).count();
            same == own.len() || 2 * same >= own.len() && !row.filled().any(has_digit) && !is_of_marks(row.filled())
        })
    }

    pub fn is_absent(&self) -> bool {
        self.rows.is_empty()
    }

    pub fn heading(&self, column: usize) -> &str {
        self.headings.get(column).map_or("", String::as_str)
    }

    /// For a refusal: `its headings are "a" and "b"`.
    pub fn in_words(&self) -> String {
        if self.is_absent() {
            return "it has no header row".into();
        }
        let headings = self.headings.iter().filter(|heading| !heading.is_empty()).take(8);
        format!("its headings are {}", list(headings.map(|heading| quoted(heading)), "and"))
    }

    /// Every row under the header, but the header repeated and rows of units.
    pub fn body<'a>(&'a self, page: &'a Page) -> impl Iterator<Item = Row> + 'a {
        let is_of_places = |row: &Row| row.filled().count() > 1 && is_of_units(row) && !row.filled().all(is_ditto);
        let rows = (self.rows.end..self.table.end).map(|at| page.row(at));
        rows.filter(move |row| !self.is_repeated(row) && !is_of_places(row))
    }

    /// The sample's cells that say something in this column.
    pub fn sample_of(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        self.sample.iter().map(move |row| row.cell(column)).filter(|cell| !super::ditto::is_as_above(cell))
    }

    /// Whether most of a column's first cells pass the `test`.
    pub fn mostly(&self, column: usize, test: impl Fn(&str) -> bool) -> bool {
        let cells = self.sample_of(column).filter(|cell| !super::figure::is_unreadable(cell)).take(30);
        2 * cells.clone().filter(|cell| test(cell)).count() > cells.count()
    }

    /// The same, where a dash is no gap.
    pub fn mostly_of_all(&self, column: usize, test: impl Fn(&str) -> bool) -> bool {
        2 * self.sample_of(column).filter(|cell| test(cell)).count() > self.sample_of(column).count()
    }

    /// The column that an assignment names: by its heading, or else by its letter or number.
    pub fn column_of(&self, Assignment { column, .. }: &Assignment) -> Result<usize, Error> {
        self.column_named("--role", column)
    }

    /// By its letter, its heading or its number, as the user gave it to an `option`.
    pub fn column_named(&self, option: &str, column: &str) -> Result<usize, Error> {
        let mut all = 0..self.headings.len();
        let by_letter = all.clone().find(|&at| letter(at) == *column);
        let by_heading =
            || self.headings.iter().position(|own| own == column || !fold(own).is_empty() && fold(own) == fold(column));
        let by_number = || all.find(|&at| letter(at).eq_ignore_ascii_case(column) || (at + 1).to_string() == *column);
        by_letter.or_else(by_heading).or_else(by_number).ok_or_else(|| {
            let last = letter(self.headings.len().saturating_sub(1));
            error!(
                UnknownName,
                "{option}: it has no column {}; give a heading, or a letter from A to {last}",
                quoted(column)
            )
        })
    }
}
