//! Where a page's headings are, and the rows that stand under them.

use super::{
    Assignment,
    figure::{Written, is_ditto},
    page::{LONGEST_PREAMBLE, MOST_ROWS, Page, Row, TOO_MANY_ROWS, letter},
};
use crate::text::{FileError, fold, list, quoted};

/// Of all the files of a source.
pub const MOST_TABLES: usize = 2000;
/// So many rows show what a column holds.
const SAMPLE: usize = 300;

/// How well a row of headings suits its reader; 0 for not at all.
pub type Score<'a> = &'a dyn Fn(&[String]) -> usize;

/// A place of a figure that has a column to itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Part {
    Sign,
    /// 0 for degrees, 1 for minutes, and so on.
    Place(usize),
}

impl Part {
    pub const DEGREES: Self = Self::Place(0);
    pub const MINUTES: Self = Self::Place(1);
    pub const SECONDS: Self = Self::Place(2);
    pub const ALL: [Self; 6] =
        [Self::Sign, Self::DEGREES, Self::MINUTES, Self::SECONDS, Self::Place(3), Self::Place(4)];

    pub fn id(self) -> &'static str {
        match self {
            Self::Sign => "sign",
            Self::Place(place) => ["degrees", "minutes", "seconds", "thirds", "fourths"][place.min(4)],
        }
    }

    fn of_word(word: &str) -> Option<Self> {
        const NAMES: [&str; 6] = [
            "sign signs sig signum signa zodiac zeichen signe segno sex sexagena sexagenae sexagenes",
            "d deg degs degr degree degrees g gr grad gradus grade degre degres gradi grados partes par part",
            "m mi min mins minute minutes minuta minuten minuti arcmin scr scrup scrupula",
            "s sec secs second seconds secunda sek sekunden secondes arcsec",
            "third thirds tertia",
            "fourth fourths quarta",
        ];
        NAMES.iter().position(|names| names.split(' ').any(|name| name == word)).map(|at| Self::ALL[at])
    }

    /// The part that a heading names at its end or its beginning, and its other words.
    pub fn named(heading: &str) -> Option<(String, Self)> {
        let words = words(heading);
        let (rest, last) = words.rsplit_once(' ').unwrap_or(("", &words));
        let at_end = Self::of_word(last).map(|part| (rest.to_owned(), part));
        at_end
            .or_else(|| words.split_once(' ').and_then(|(first, rest)| Some((rest.to_owned(), Self::of_word(first)?))))
    }

    /// A lone `s` before the degrees is for signs, and after them for seconds.
    pub fn of_each(headings: &[String]) -> Vec<Option<(String, Self)>> {
        let mut parts: Vec<_> = headings.iter().map(|heading| Self::named(heading)).collect();
        let mut has_signs = false;
        for at in 1..parts.len() {
            let is_part = |at: usize, wanted: Self| parts[at].as_ref().is_some_and(|&(_, part)| part == wanted);
            let title = |at: usize| parts[at].as_ref().map(|(rest, _)| rest);
            let follows_minutes =
                at > 1 && is_part(at - 2, Self::MINUTES) && title(at - 2) == title(at - 1) && !has_signs;
            let is_letter = words(&headings[at - 1]).rsplit(' ').next() == Some("s");
            let is_signs = is_letter && is_part(at, Self::DEGREES) && !follows_minutes;
            if let Some((_, part)) = parts[at - 1].as_mut().filter(|_| is_signs) {
                (*part, has_signs) = (Self::Sign, true);
            }
        }
        parts
    }
}

/// A heading's words, folded, with the marks of the places spelled out.
pub fn words(heading: &str) -> String {
    let marks = [("‴", " third"), ("'''", " third"), ("″", " sec"), ("\"", " sec"), ("''", " sec"), ("′′", " sec")];
    let marks = marks.into_iter().chain([
        ("'s ", " "),
        ("’s ", " "),
        ("′", " min"),
        ("'", " min"),
        ("’", " min"),
        ("°", " deg"),
        ("º", " deg"),
    ]);
    fold(&marks.fold(heading.to_owned(), |text, (mark, word)| text.replace(mark, word)))
}

/// Whether one of the `names`, which stand apart by `|`, is among the `words`.
pub fn has_word(words: &str, names: &str) -> bool {
    let words = format!(" {words} ");
    names.split('|').any(|name| words.contains(&format!(" {name} ")))
}

/// Whether a cell is a figure, and not a word that only happens to be the name of a sign.
pub fn is_figure(cell: &str) -> bool {
    matches!(Written::read(cell), Ok(Some(written)) if written.has_places())
}

/// A row under the headings that gives their units: `°`, `′`, `h`, `(Julian)`.
fn is_of_units(row: &Row) -> bool {
    let others = "h|hr|hrs|hor|hora|horae|hours|hh|mm|ss|dd|yyyy|y|days|dies|pm|p m|am|a m|noon|julian|gregorian|os|ns|\
        add|adde|subtract|subtrahe|aufer|decimal";
    let is_unit = |cell: &str| {
        let words = words(cell);
        words.split(' ').all(|word| Part::of_word(word).is_some()) || has_word(&words, others)
    };
    !row.filled().any(|cell| cell.contains(|c: char| c.is_ascii_digit())) && row.filled().all(is_unit)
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

#[derive(Clone, Debug, Default)]
pub struct Header {
    /// One for each column. All are empty if the page has no header.
    pub headings: Vec<String>,
    /// The page's rows that make the header. Titles stand before them.
    pub rows: std::ops::Range<usize>,
    /// The header's rows as they stand, for they may be repeated.
    repeated: Vec<Vec<String>>,
    pub sample: Vec<Row>,
}

impl Header {
    /// The first rows whose headings have the highest `score`, if that is above 0; and that score.
    fn best(page: &Page, score: Score) -> Option<(usize, Self)> {
        let rows: Vec<Row> = page.rows_from(0).take(LONGEST_PREAMBLE + 2).collect();
        let mut best: Option<(usize, Self)> = None;
        for at in (0..rows.len().min(LONGEST_PREAMBLE)).filter(|&at| rows[at].cells.len() > 1) {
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
                    best = Some((merit, Self { headings, rows: first..at + 1 + units.len(), ..Self::default() }));
                }
            }
        }
        best
    }

    /// The score of the page's best headings.
    pub fn merit(page: &Page, score: Score) -> usize {
        Self::best(page, score).map_or(0, |(merit, _)| merit)
    }

    /// With no heading that we know, it is the row of words, if any, before the first row of figures.
    fn unknown(page: &Page) -> Self {
        let has_digit = |cell: &&str| cell.contains(|c: char| c.is_ascii_digit());
        let is_of_figures = |row: Row| {
            row.filled().count() > 1 && row.filled().any(is_figure) || row.filled().filter(has_digit).count() > 2
        };
        let first = page.rows_from(0).take(LONGEST_PREAMBLE).position(is_of_figures).unwrap_or(0);
        let before = first.checked_sub(1).map(|before| page.row(before));
        match before.filter(|row| row.filled().count() > 1 || row.cells.len() >= page.row(first).cells.len()) {
            Some(row) => Self { headings: row.cells, rows: first - 1..first, ..Self::default() },
            None => Self { rows: first..first, ..Self::default() },
        }
    }

    pub fn of(page: &Page, score: Score) -> Result<Self, FileError> {
        let mut header = Self::best(page, score).map_or_else(|| Self::unknown(page), |(_, header)| header);
        if page.height() - header.rows.end > MOST_ROWS {
            return Err(page.refuse(TOO_MANY_ROWS));
        }
        header.repeated = header.rows.clone().map(|at| page.row(at).filled().map(String::from).collect()).collect();
        header.sample = header.body(page).take(SAMPLE).collect();
        // In text a cell beyond the headings may be a piece of a figure. A workbook's is a column.
        if page.separator.is_none() || header.is_absent() {
            let widest = header.sample.iter().map(|row| row.cells.len()).max().unwrap_or(0);
            header.headings.resize(widest.max(header.headings.len()), String::new());
        }
        Ok(header)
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
        let is_repeated = |row: &Row| self.repeated.iter().any(|own| row.filled().eq(own));
        let is_of_places = |row: &Row| row.filled().count() > 1 && is_of_units(row) && !row.filled().all(is_ditto);
        page.rows_from(self.rows.end).filter(move |row| !is_repeated(row) && !is_of_places(row))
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
    pub fn column_of(&self, Assignment { column, .. }: &Assignment) -> Result<usize, String> {
        let mut all = 0..self.headings.len();
        let by_letter = all.clone().find(|&at| letter(at) == *column);
        let by_heading =
            || self.headings.iter().position(|own| own == column || !fold(own).is_empty() && fold(own) == fold(column));
        let by_number = || all.find(|&at| letter(at).eq_ignore_ascii_case(column) || (at + 1).to_string() == *column);
        by_letter.or_else(by_heading).or_else(by_number).ok_or_else(|| {
            let last = letter(self.headings.len().saturating_sub(1));
            format!("--role: it has no column {}; give a heading, or a letter from A to {last}", quoted(column))
        })
    }

    pub fn fault(&self, page: &Page, row: &Row, column: usize, cause: impl AsRef<str>) -> FileError {
        let heading = Some(self.heading(column)).filter(|heading| !heading.is_empty());
        let heading = heading.map(|heading| format!(" ({})", quoted(heading))).unwrap_or_default();
        page.refuse(format!("row {}, column {}{heading}: {}", row.line, column + 1, cause.as_ref()))
    }

    /// Joins up figures that were cut at their own `;` or `,` for want of quotation marks. `figures` are their columns.
    pub fn mend(&self, page: &Page, row: &mut Row, figures: &[usize]) -> Result<(), FileError> {
        let Some(separator) = page.separator else { return Ok(()) };
        let is_used = |at: &usize| self.is_absent() || !self.headings[*at].is_empty() || figures.contains(at);
        let width = (0..self.headings.len()).rfind(is_used).map_or(0, |last| last + 1);
        let is_piece = |piece: &String| piece.starts_with(|c: char| c.is_ascii_digit()) && !piece.contains(';');
        // A note may stand under an empty heading at the end.
        let is_spare =
            |row: &Row, last: &String| last.is_empty() || row.cells.len() <= self.headings.len() && !is_piece(last);
        while row.cells.len() > width && row.cells.last().is_some_and(|last| is_spare(row, last)) {
            row.cells.pop();
        }
        let surplus = row.cells.len().saturating_sub(width);
        let (mut pieces, mut left) = (std::mem::take(&mut row.cells).into_iter().peekable(), surplus);
        while let Some(mut cell) = pieces.next() {
            let most = match separator {
                _ if left == 0 || !figures.contains(&row.cells.len()) => 0,
                ',' if cell.contains(';') => left,
                ';' if figures.len() == 1 => left.min(3),
                ';' if surplus == figures.len() => 1,
                _ => 0,
            };
            for index in 0..most {
                let Some(piece) = pieces.next_if(is_piece) else { break };
                cell = format!("{cell}{}{piece}", if index == 0 { separator } else { ',' });
                left -= 1;
            }
            row.cells.push(cell);
        }
        if left > 0 {
            let (line, cells, last) = (row.line, width + surplus, quoted(row.cells.last().map_or("", String::as_str)));
            return Err(page.refuse(format!(
                "row {line} has {cells} cells for {width} headings, and ends with {last}; give that a heading, \
                 or put quotation marks round a cell that holds {separator:?}"
            )));
        }
        Ok(())
    }
}
