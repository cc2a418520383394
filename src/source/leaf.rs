//! The tables of a source, one after another, whatever files and pages they stand in.

use super::{
    ColumnRead, Layout, Page, Reading, Row, dating,
    header::{Header, MOST_TABLES, Score},
    layout::Plan,
    letter,
    names::{bodies::body_within, dated, words::is_figure},
    page::{MOST_CELLS, TOO_MANY_CELLS},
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

    pub(super) fn passed_over(&self, fault: &FileError) -> PassedOver {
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

impl Reading {
    /// Tells of a table's columns: of the first in full, and of a later one only if they are otherwise.
    pub fn describe(&mut self, Leaf { page, number, header }: &Leaf, roles: Vec<Option<String>>) {
        let used = |roles: &mut dyn Iterator<Item = &Option<String>>| -> Vec<String> {
            roles
                .enumerate()
                .filter_map(|(at, role)| Some(format!("{} {}", super::letter(at), role.as_ref()?)))
                .collect()
        };
        if self.columns.is_empty() {
            let column = |(at, role): (usize, Option<String>)| {
                let heading = header.heading(at).to_owned();
                let is_blank = heading.is_empty() && header.sample_of(at).next().is_none();
                ColumnRead { is_blank, has_figures: header.mostly(at, is_figure), heading, role }
            };
            self.columns = roles.into_iter().enumerate().map(column).collect();
        } else if let own = used(&mut roles.iter())
            && own != used(&mut self.columns.iter().map(|column| &column.role))
        {
            let whence = self.row(*number, page.row(header.rows.start).line);
            self.remark(format!("From {whence} the columns are {}.", own[..own.len().min(36)].join(", ")));
        }
        if header.is_absent() {
            self.remark("It has no header row, so the columns are known by what they hold.".into());
        }
    }
}
