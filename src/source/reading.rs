//! How a file was read: all that was assumed, so that nothing is misread in silence.

use super::{
    Page,
    header::{Header, is_figure},
};
use crate::text::{counted, list, quoted};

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
    pub line: usize,
    pub cause: String,
}

#[derive(Clone, Debug, Default)]
pub struct Reading {
    pub sheet: Option<String>,
    /// Every column of the file, in its order.
    pub columns: Vec<ColumnRead>,
    /// A table's copy has none of these three.
    pub calendar: Option<String>,
    pub clock: Option<String>,
    pub place: Option<String>,
    pub first_row: String,
    pub aside: Vec<Aside>,
    pub remarks: Vec<String>,
}

/// The remark on so many figures or cells that are in brackets or queried, if there are any.
pub fn of_doubtful(count: usize, noun: &str) -> Option<String> {
    (count > 0)
        .then(|| format!("Brackets or a query mark {}; each is taken as it stands.", counted(count as i64, noun)))
}

impl Reading {
    pub fn new(page: &Page, header: &Header, roles: Vec<Option<String>>) -> Self {
        let column = |(at, role): (usize, Option<String>)| {
            let heading = header.heading(at).to_owned();
            ColumnRead {
                is_blank: heading.is_empty() && header.sample_of(at).next().is_none(),
                has_figures: header.mostly(at, is_figure),
                heading,
                role,
            }
        };
        let mut remarks = page.remarks.clone();
        let others: Vec<String> =
            page.sheets.iter().filter(|&name| Some(name) != page.sheet.as_ref()).map(|name| quoted(name)).collect();
        if !others.is_empty() {
            let more = if others.len() > 6 { ", among others" } else { "" };
            remarks.push(format!("The workbook also has {}{more}.", list(others.iter().take(6), "and")));
        }
        if header.is_absent() {
            remarks.push("It has no header row, so the columns are known by what they hold.".into());
        }
        let sheet = page.sheet.clone().filter(|_| !others.is_empty());
        Self { sheet, columns: roles.into_iter().enumerate().map(column).collect(), remarks, ..Self::default() }
    }
}
