//! Several copies of one table, side by side.

use std::{collections::BTreeMap, path::PathBuf};

use super::audit::find_table;
use crate::{
    sexagesimal::Ratio,
    source::{
        Directions, Reading,
        copy::{Original, Transcription},
        letter,
    },
    table::{Canon, Edition, Table},
    text::FileError,
};

/// Their sigla are single letters.
pub const MOST_COPIES: usize = 26;

#[derive(Clone, Debug)]
pub struct Copy {
    pub siglum: String,
    pub path: PathBuf,
    pub cells: usize,
    pub reading: Reading,
}

/// What a copy has in one cell.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Lection {
    Figure(Ratio),
    /// As it is written, for it has a place over 59.
    Written(String),
    Unreadable,
}

/// Each with the copies that have it.
type Lections = Vec<(Lection, Vec<usize>)>;

/// A cell in which the copies do not agree.
#[derive(Clone, Debug)]
pub struct Variant {
    pub row: usize,
    pub column: usize,
    /// The first is that of most of them; or, of equals, the nearest to ours.
    pub lections: Lections,
}

#[derive(Clone, Debug)]
pub struct Collation {
    pub table: &'static Table,
    pub copies: Vec<Copy>,
    /// The cells that two copies or more have.
    pub shared: usize,
    pub variants: Vec<Variant>,
    pub remark: Option<String>,
}

impl Collation {
    /// With no table named, the first copy finds it.
    pub fn of(
        paths: &[PathBuf],
        canon: Option<&'static Canon>,
        directions: &Directions,
        column: Option<&str>,
    ) -> Result<Self, String> {
        if !(2..=MOST_COPIES).contains(&paths.len()) {
            return Err(format!("a collation takes from 2 to {MOST_COPIES} files; for one alone, use audit"));
        }
        let said = |error: FileError| error.to_string();
        let (canon, remark) = match canon {
            Some(canon) => (canon, None),
            None => {
                find_table(&paths[0], directions, column).map(|(canon, remark)| (canon, Some(remark))).map_err(said)?
            }
        };
        let (table, original) =
            (canon.table(Edition::Printed), Original::of(canon.table(Edition::Recomputed)).with_column(column)?);
        let (mut copies, mut cells) = (Vec::new(), BTreeMap::<(usize, usize), Vec<(Lection, Vec<usize>)>>::new());
        for (index, path) in paths.iter().enumerate() {
            let page = original.open(path, directions.sheet.as_deref()).map_err(said)?;
            let copy = Transcription::read(&page, &directions.roles, original).map_err(said)?;
            for (at, cell) in copy.cells.iter().enumerate() {
                let written = copy.overruns.get(&at).cloned().map(Lection::Written);
                let lection = written.or(cell.figure.map(Lection::Figure)).unwrap_or(Lection::Unreadable);
                let lections = cells.entry((cell.row, cell.column)).or_default();
                match lections.iter_mut().find(|(own, _)| *own == lection) {
                    Some((_, copies)) => copies.extend((!copies.contains(&index)).then_some(index)),
                    None => lections.push((lection, vec![index])),
                }
            }
            copies.push(Copy {
                siglum: letter(index),
                path: path.clone(),
                cells: copy.cells.len(),
                reading: copy.reading,
            });
        }
        let shared = cells
            .values()
            .filter(|lections| lections.iter().map(|(_, copies)| copies.len()).sum::<usize>() > 1)
            .count();
        let variant = |((row, column), mut lections): ((usize, usize), Lections)| {
            lections.sort_by_key(|(lection, copies)| match lection {
                Lection::Figure(figure) => (0, usize::MAX - copies.len(), (*figure - table.cell(row, column)).abs()),
                _ => (1, 0, Ratio::ZERO),
            });
            (lections.len() > 1).then_some(Variant { row, column, lections })
        };
        Ok(Self { table, copies, shared, variants: cells.into_iter().filter_map(variant).collect(), remark })
    }
}
