//! The tables of a source, one after another, whatever files and pages they stand in.

use super::{
    Layout, Page, Reading, Row, dating,
    header::{Header, MOST_TABLES, Score},
    layout::Plan,
    letter,
    names::{bodies::body_within, dated},
    page::{MOST_CELLS, TOO_MANY_CELLS},
    reader::{Tally, Unread},
    reading::PassedOver,
};
use crate::text::{FileError, fold, quoted};

/// One header, with its title and the rows under it.
pub struct Leaf<'a> {
    pub page: &'a Page,
    /// Of that page, among the source's.
    pub number: usize,
    pub header: Header,
}

pub fn leaves<'a>(pages: &'a [Page], score: Score) -> Result<Vec<Leaf<'a>>, FileError> {
    dating::begin();
    let (mut leaves, mut cells) = (Vec::new(), 0);
    for (number, page) in pages.iter().enumerate() {
        cells += page.size();
        if cells > MOST_CELLS {
            return Err(page.refuse(TOO_MANY_CELLS));
        }
        leaves.extend(Header::all(page, score)?.into_iter().map(|header| Leaf { page, number, header }));
        if leaves.len() > MOST_TABLES {
            return Err(page.refuse(format!("the source has more than the limit of {MOST_TABLES} tables; split it")));
        }
    }
    Ok(leaves)
}

impl Leaf<'_> {
    /// The lines above its header.
    pub fn title(&self) -> impl Iterator<Item = String> {
        let line = |at| self.page.cells(at).filter(|cell| !cell.is_empty()).collect::<Vec<_>>().join(", ");
        (self.header.table.start..self.header.rows.start).map(line)
    }

    pub fn fault(&self, row: &Row, column: usize, cause: &str) -> FileError {
        let heading = Some(self.header.heading(column)).filter(|heading| !heading.is_empty());
        let heading = heading.map(|heading| format!(" ({})", quoted(heading))).unwrap_or_default();
        self.page.refuse(format!("row {}, column {}{heading}: {cause}", row.line, row.origin(column) + 1))
    }

    /// The columns whose headings are not a plan's. A month is as good as another.
    fn unlike<'a>(&'a self, plan: &'a Plan) -> impl Iterator<Item = (usize, &'a str, &'a str)> {
        let bare = |heading: &str| {
            let rest = dated(heading).filter(|_| body_within(heading).is_none()).map_or(heading, |(_, rest)| rest);
            (fold(rest), body_within(rest).map(|body| body.id))
        };
        let columns = 0..plan.headings.len().max(self.header.headings.len());
        let pairs = columns.map(|at| (at, self.header.heading(at), plan.headings.get(at).map_or("", String::as_str)));
        pairs.filter(move |(_, own, planned)| own != planned && bare(own) != bare(planned))
    }

    /// The plan whose headings are most like its own, and what must be said if they are not the same.
    pub fn plan_in<'a>(&self, layout: &'a Layout) -> Result<(&'a Plan, Option<String>), FileError> {
        let is_same = |plan: &&Plan| plan.headings == self.header.headings;
        let likest = || layout.plans.iter().take(50).min_by_key(|plan| self.unlike(plan).count());
        let plan = layout.plans.iter().find(is_same).or_else(likest);
        let plan = plan.ok_or_else(|| self.page.refuse("the layout is empty; save it again"))?;
        let in_words = |(at, own, planned)| {
            format!("column {} is headed {}, where the layout has {}", letter(at), quoted(own), quoted(planned))
        };
        let is_of_another = |&(_, own, planned): &(usize, &str, &str)| {
            body_within(own).is_some()
                && !plan.headings.iter().all(String::is_empty)
                && body_within(own) != body_within(planned)
        };
        if let Some(other) = self.unlike(plan).find(is_of_another) {
            return Err(self
                .page
                .refuse(in_words(other) + "; mend the layout's headings and columns, or leave it out"));
        }
        let remark =
            self.unlike(plan).next().map(|first| format!("The layout is followed, though {}.", in_words(first)));
        Ok((plan, remark))
    }

    fn passed_over(&self, fault: &FileError) -> PassedOver {
        let cause = &fault.cause.message;
        let cause = self.page.part().and_then(|part| cause.strip_prefix(&(part + ": "))).unwrap_or(cause);
        let is_whole_page = self.header.table == (0..self.page.height());
        PassedOver {
            page: self.number,
            line: (!is_whole_page).then(|| self.page.row(self.header.table.start).line),
            title: self.title().next().unwrap_or_default(),
            // The remedy would be for one who meant it to be read.
            cause: cause.split("; ").next().unwrap_or(cause).into(),
        }
    }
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
