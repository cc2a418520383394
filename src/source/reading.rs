//! How a source was read: all that was assumed, so that nothing is misread in silence.

use std::path::PathBuf;

use super::{Layout, Page, page::LONGEST_CELL};
use crate::text::{counted, list, quoted};

/// The heading of a reading in a report.
pub const ACCOUNT: &str = "How the file was read";
/// So many unreadable cells are listed, and so many rows that are left aside.
pub const MOST_LISTED: usize = 20_000;
/// So many places or rows are named in a remark.
const NAMED: usize = 4;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ColumnRead {
    pub heading: String,
    /// None if it is left aside.
    pub role: Option<String>,
    /// Whether it has no heading and no cells.
    pub is_blank: bool,
    pub has_figures: bool,
}

/// A row that could not be used.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Aside {
    pub page: usize,
    pub line: usize,
    pub cause: String,
}

/// A cell that gave no figure.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unreadable {
    pub page: usize,
    pub line: usize,
    pub column: usize,
    /// With the other cells of its figure.
    pub text: String,
    pub cause: String,
}

/// A table that was not read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PassedOver {
    pub page: usize,
    /// Its first, unless it is the whole page.
    pub line: Option<usize>,
    pub title: String,
    pub cause: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PageName {
    pub path: PathBuf,
    pub sheet: Option<String>,
    pub table: Option<usize>,
    /// What tells it from the source's other pages. Empty if there are none.
    pub in_words: String,
}

#[derive(Clone, Debug, Default)]
pub struct Reading {
    pub pages: Vec<PageName>,
    /// How many tables were read.
    pub tables: usize,
    pub sheet: Option<String>,
    /// Every column of the first table, in its order.
    pub columns: Vec<ColumnRead>,
    /// A table's copy has none of these three.
    pub calendar: Option<String>,
    pub clock: Option<String>,
    pub place: Option<String>,
    pub first_row: String,
    pub aside: Vec<Aside>,
    pub unreadable: Vec<Unreadable>,
    /// With those that are not listed.
    pub all_unreadable: usize,
    pub passed_over: Vec<PassedOver>,
    pub remarks: Vec<String>,
    pub layout: Layout,
}

/// The remark on so many figures or cells that are in brackets or queried, if there are any.
pub fn of_doubtful(count: usize, noun: &str) -> Option<String> {
    (count > 0)
        .then(|| format!("Brackets or a query mark {}; each is taken as it stands.", counted(count as i64, noun)))
}

/// The first few, and how many more.
pub fn some_of(names: impl ExactSizeIterator<Item = String>) -> String {
    let more = names.len().saturating_sub(NAMED);
    list(names.take(NAMED).chain((more > 0).then(|| format!("{more} more"))), "and")
}

impl Reading {
    pub fn of(pages: &[Page]) -> Self {
        let has_files = pages.iter().any(|page| page.path != pages[0].path);
        let file_name = |page: &Page| page.path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        let is_shared = |page: &Page| {
            pages.iter().any(|own| own.path.file_name() == page.path.file_name() && own.path != page.path)
        };
        let name = |page: &Page| {
            let file =
                has_files.then(|| if is_shared(page) { page.path.display().to_string() } else { file_name(page) });
            let in_words =
                file.into_iter().chain(page.part().filter(|_| pages.len() > 1)).collect::<Vec<_>>().join(", ");
            PageName { path: page.path.clone(), sheet: page.sheet.clone(), table: page.table, in_words }
        };
        let mut reading = Self { pages: pages.iter().map(name).collect(), ..Self::default() };
        for file in pages.chunk_by(|one, next| one.path == next.path) {
            let is_read = |name: &&String| file.iter().any(|page| page.sheet.as_ref() == Some(name));
            let others: Vec<String> =
                file[0].sheets.iter().filter(|name| !is_read(name)).map(|own| quoted(own)).collect();
            let whose = if has_files { file_name(&file[0]) + ": " } else { String::new() };
            let remarks = file.iter().flat_map(|page| &page.remarks).cloned();
            let cut = file.iter().find_map(|page| page.cut).map(|line| {
                format!("A cell of row {line} is longer than the limit of {LONGEST_CELL} characters, and is cut.")
            });
            let more = if others.len() > 6 { ", among others" } else { "" };
            let others = (!others.is_empty())
                .then(|| format!("The workbook also has {}{more}.", list(others.iter().take(6), "and")));
            reading.sheet = reading.sheet.or(file[0].sheet.clone().filter(|_| pages.len() == 1 && others.is_some()));
            remarks.chain(cut).chain(others).for_each(|remark| reading.remark(format!("{whose}{remark}")));
        }
        reading
    }

    /// Whether the source is of several files. The pages of each stand together, and none is named twice.
    pub fn has_files(&self) -> bool {
        self.pages.first().map(|page| &page.path) != self.pages.last().map(|page| &page.path)
    }

    /// Unless it has been made.
    pub fn remark(&mut self, remark: String) {
        self.remarks.extend((!self.remarks.contains(&remark)).then_some(remark));
    }

    /// `row 5`, with its file and table if the source has several.
    pub fn row(&self, page: usize, line: usize) -> String {
        match self.pages.get(page).filter(|name| !name.in_words.is_empty()) {
            Some(name) => format!("{}, row {line}", name.in_words),
            None => format!("row {line}"),
        }
    }
}
