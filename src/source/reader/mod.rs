//! The reader. It follows a plan down a table, and tries no other. A cell that it cannot read is counted and listed.

mod arcs;
pub mod arguments;
mod captions;
pub mod copied;
pub mod dated;
mod dates;
mod days;
pub mod entries;
pub mod foot;
pub mod frame;
mod keeping;
pub mod noticed;
mod signs;
pub mod sites;
pub mod times;
pub mod title;

use super::{
    Aside, Page, Reading, Row, Unreadable, dating,
    figure::is_unreadable,
    layout::Plan,
    leaf::Leaf,
    mending::{ASTRAY, Mending},
    names::words::is_figure,
    page::{LONGEST_CELL, RECALCULATE, UNCALCULATED},
    reading::MOST_LISTED,
};
use crate::{
    error::Error,
    text::{FileError, clip, quoted},
    time::month_named,
};

/// Of a whole source, with those that are empty or unreadable.
pub const MOST_FIGURES: usize = 1_000_000;
/// Each must be tried in many ways before it is given up.
const MOST_FAULTS: usize = 20_000;

/// Why a cell gives no figure.
#[derive(Clone, Debug)]
pub enum Loss {
    Empty,
    /// It is marked as such.
    Illegible,
    Malformed(Error),
}

/// Why a table is not read.
pub enum Unread {
    /// It has not the columns.
    Unsuited(FileError),
    /// Most of its cells cannot be read.
    Mostly(FileError, Box<Tally>),
    PastLimit(FileError),
}

impl From<FileError> for Unread {
    fn from(fault: FileError) -> Self {
        Self::Unsuited(fault)
    }
}

/// What became of a table's figures.
#[derive(Debug, Default)]
pub struct Tally {
    pub read: usize,
    pub empty: usize,
    pub illegible: usize,
    pub malformed: usize,
    /// Malformed cells, and rows that are neither figures nor captions.
    faults: usize,
    first_fault: Option<FileError>,
    pub unreadable: Vec<Unreadable>,
    pub all_unreadable: usize,
    pub aside: Vec<Aside>,
    pub all_aside: usize,
}

/// Whether a cell is what a spreadsheet makes of `1-3` or `12.3`: `3 Jan`, `Jan-45`, `2026-01-03`.
fn is_made_a_date(cell: &str) -> bool {
    let is_number = |word: &str| word.parse::<u16>().is_ok();
    let is_month = |word: &str| word.len() == 3 && word.starts_with(char::is_uppercase) && month_named(word).is_some();
    match cell.split([' ', '-', '/']).take(4).collect::<Vec<_>>()[..] {
        [one, other] => is_number(one.trim_end_matches('.')) && is_month(other) || is_month(one) && is_number(other),
        [first, month, last] => {
            [first, month, last].map(is_number) == [true; 3] && (first.len() == 4 || last.len() == 4)
        }
        _ => false,
    }
}

impl Loss {
    /// With the cause that a spreadsheet gave it, if one did.
    fn of_cell(self, cell: &str) -> Self {
        match self {
            _ if cell == UNCALCULATED => Self::Malformed(invalid!("its formula has no value, so {RECALCULATE}")),
            _ if cell == ASTRAY => {
                Self::Malformed("its row has lost a cell, so it has no sure place; put that in".into())
            }
            Self::Malformed(_) if cell.len() >= LONGEST_CELL => {
                Self::Malformed(invalid!("it is longer than the limit of {LONGEST_CELL} characters; shorten it"))
            }
            loss => loss,
        }
    }
}

impl Tally {
    /// Counts the figure in some `columns` as lost.
    pub fn lose(&mut self, leaf: &Leaf, row: &Row, columns: &[usize], loss: Loss) {
        let is_number = |cell: &str| cell.parse::<u8>().is_ok_and(|number| number < 60);
        let is_at_fault = |&&at: &&usize| {
            !row.cell(at).is_empty() && !is_number(row.cell(at)) && row.cell(at).contains(|c: char| !c.is_alphabetic())
        };
        let blotted = columns.iter().find(|&&at| !row.cell(at).is_empty() && is_unreadable(row.cell(at)));
        let column = blotted.or(columns.iter().find(is_at_fault)).or(columns.first()).copied().unwrap_or(0);
        let cells = columns.iter().map(|&at| row.cell(at)).filter(|cell| !cell.is_empty());
        let loss = match cells.clone().find(|cell| is_made_a_date(cell)) {
            Some(date) => Loss::Malformed(invalid!(
                "a spreadsheet has made the date {} of a figure; format the column as text, and type it again",
                quoted(date)
            )),
            None => loss,
        };
        self.lose_all(leaf, row, (column, &cells.collect::<Vec<_>>().join(" ")), loss, 1);
    }

    /// Counts so many `figures` as lost for one cell, such as their date's.
    pub fn lose_all(&mut self, leaf: &Leaf, row: &Row, (column, text): (usize, &str), loss: Loss, figures: usize) {
        let (count, cause) = match loss.of_cell(row.cell(column)) {
            Loss::Empty => (&mut self.empty, "it is empty".into()),
            Loss::Illegible if text.starts_with('#') => (&mut self.illegible, "it is a spreadsheet's error".into()),
            Loss::Illegible => (&mut self.illegible, "it is illegible".into()),
            Loss::Malformed(cause) => {
                self.faults += 1;
                self.first_fault.get_or_insert_with(|| leaf.fault(row, column, &cause.message));
                (&mut self.malformed, cause)
            }
        };
        *count += figures;
        self.all_unreadable += 1;
        if self.unreadable.len() < MOST_LISTED {
            let (page, line, column) = (leaf.number, row.line, row.origin(column));
            self.unreadable.push(Unreadable {
                page,
                line,
                column,
                text: clip(text.replace(ASTRAY, "").trim(), 100),
                cause: cause.message,
            });
        }
    }

    pub fn set_aside(&mut self, leaf: &Leaf, row: &Row, cause: String) {
        self.all_aside += 1;
        self.aside.extend((self.aside.len() < MOST_LISTED).then_some(Aside {
            page: leaf.number,
            line: row.line,
            cause,
        }));
    }

    fn figures(&self) -> usize {
        self.read + self.empty + self.illegible + self.malformed
    }

    /// Its counts alone.
    pub fn add(&mut self, other: &Self) {
        self.read += other.figures();
        self.faults += other.faults;
    }

    pub fn check_limits(&self, page: &Page) -> Result<(), FileError> {
        dating::check(page)?;
        if self.figures() > MOST_FIGURES {
            return Err(page.refuse("the source has more than the limit of a million figures; split it"));
        } else if self.faults <= MOST_FAULTS {
            return Ok(());
        }
        let first =
            self.first_fault.as_ref().map_or("mend them".into(), |first| format!("the first is in {}", first.cause));
        Err(page.refuse(format!("more than the limit of {MOST_FAULTS} cells cannot be read; {first}")))
    }

    /// Refuses a table of which most cannot be read. One `of_several` in its file may be of other things than figures,
    /// so its illegible cells count against it too.
    pub fn judged(self, page: &Page, is_of_several: bool) -> Result<Self, Unread> {
        let lost = self.malformed + if is_of_several { self.illegible } else { 0 };
        let most = format!("{lost} of its {} figures cannot be read", self.figures() - self.empty);
        let fault = match (&self.first_fault, self.aside.first()) {
            _ if self.read > 0 && lost <= self.read => return Ok(self),
            (Some(first), _) if lost == 1 => first.clone(),
            (Some(first), _) if 2 * self.malformed > lost => {
                FileError { cause: error!(BadFile, "{most}. The first is in {}", first.cause), ..first.clone() }
            }
            _ if lost > 0 => page.refuse(format!("{most}, for they are illegible or are no arcs; mend them")),
            (_, Some(Aside { line, cause, .. })) => {
                page.refuse(format!("it has no row that we can use; in row {line}, {cause}"))
            }
            _ => page.refuse("it has no readable figure under its header; add some"),
        };
        Err(Unread::Mostly(fault, Box::new(self)))
    }
}

/// What a table's rows are entered by: dates, or the arguments of one of our tables.
pub trait Entering {
    /// Takes a row that has none of the blocks' figures. Says whether it is one.
    fn caption(&mut self, row: &Row, tally: &mut Tally) -> bool;

    /// Passes a row whose figures are lost. The rows below may still leave their date to it.
    fn pass(&mut self, _row: &Row) {}

    /// Takes a row's figures in one of the plan's blocks.
    fn block(&mut self, at: usize, row: &Row, tally: &mut Tally);
}

/// Reads the first `most` rows of a table.
pub fn follow(leaf: &Leaf, plan: &Plan, most: usize, entering: &mut impl Entering) -> Result<Tally, Unread> {
    let (mut mending, mut tally, figures) = (Mending::of(leaf, plan), Tally::default(), plan.figures().count());
    for mut row in leaf.header.body(leaf.page).take(most) {
        if !entering.caption(&row, &mut tally) {
            match mending.mend(&mut row) {
                Ok(()) => (0..plan.blocks.len()).for_each(|at| entering.block(at, &row, &mut tally)),
                Err(cause) => {
                    entering.pass(&row);
                    let last = row.cells.len().saturating_sub(1);
                    tally.lose_all(leaf, &row, (last, row.cell(last)), Loss::Malformed(cause), figures);
                }
            }
        }
        tally.check_limits(leaf.page).map_err(Unread::PastLimit)?;
    }
    Ok(tally)
}

/// Reads each table, and passes over those that cannot be read. A source is refused only if most of its files have
/// no other.
///
/// `read` is told whether the table is one of several.
pub fn read_each<'a>(
    leaves: &'a [Leaf<'a>],
    reading: &mut Reading,
    mut read: impl FnMut(&'a Leaf<'a>, bool, &mut Reading) -> Result<Tally, Unread>,
) -> Result<(), FileError> {
    let (mut all, mut refusals, mut files) = (Tally::default(), Vec::new(), 0);
    for file in leaves.chunk_by(|one, next| one.page.path == next.page.path) {
        let (mut faults, mut is_read) = (Vec::new(), false);
        for leaf in file {
            match read(leaf, leaves.len() > 1, reading) {
                Ok(tally) => {
                    all.add(&tally);
                    reading.take(leaf, tally);
                    is_read = true;
                }
                Err(Unread::PastLimit(fault)) => return Err(fault),
                Err(Unread::Unsuited(fault)) => faults.push((false, leaf, fault)),
                Err(Unread::Mostly(fault, tally)) => {
                    all.add(&tally);
                    faults.push((true, leaf, fault));
                }
            }
            all.check_limits(leaf.page)?;
        }
        reading.passed_over.extend(faults.iter().map(|(_, leaf, fault)| leaf.passed_over(fault)));
        // The fault of a table that had figures tells most.
        refusals.extend(faults.into_iter().rev().max_by_key(|own| own.0).filter(|_| !is_read).map(|own| own.2));
        files += 1;
    }
    if 2 * refusals.len() > files { Err(refusals.swap_remove(0)) } else { Ok(()) }
}

impl Reading {
    fn take(&mut self, leaf: &Leaf, tally: Tally) {
        let room = MOST_LISTED.saturating_sub(self.unreadable.len());
        self.unreadable.extend(tally.unreadable.into_iter().take(room));
        self.all_unreadable += tally.all_unreadable;
        let room = MOST_LISTED.saturating_sub(self.aside.len());
        self.aside.extend(tally.aside.into_iter().take(room));
        if tally.all_aside > room {
            self.remark(format!("More than {MOST_LISTED} rows are left aside, and the rest are not listed."));
        }
        self.tables += 1;
        let above = leaf.header.table.start..leaf.header.rows.start;
        let lost = above.filter(|&at| leaf.page.cells(at).filter(|cell| is_figure(cell)).count() > 1).count();
        if lost > 2 {
            let header = self.row(leaf.number, leaf.page.row(leaf.header.rows.start).line);
            self.remark(format!("{lost} rows of figures stand above the header in {header}, and are not read."));
        }
    }
}
