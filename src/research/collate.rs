//! Several copies of one table, side by side.

use std::{collections::BTreeMap, path::PathBuf};

use super::audit::named_or_found;
use crate::{
    error::Error,
    sexagesimal::Ratio,
    source::{Directions, Reading, copy::Original, letter},
    table::{Canon, Edition, Table},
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
    /// With the places to which its copy gives that column.
    Figure(Ratio, u8),
    /// As it is written, for it has a place over 59.
    Written(String),
    Unreadable,
}

impl Lection {
    fn places(&self) -> u8 {
        if let Self::Figure(_, places) = self { *places } else { u8::MAX }
    }

    /// A copy to fewer places agrees if it has the figure rounded, or cut off.
    fn is_borne_out_by(&self, other: &Self) -> bool {
        match (self, other) {
            (&Self::Figure(own, places), &Self::Figure(short, fewer)) if fewer < places => {
                let rest = (own.abs() - short.abs()) * 60_i64.pow(fewer.into());
                own.round(fewer) == short
                    || (Ratio::ZERO..Ratio::whole(1)).contains(&rest)
                        && (short == Ratio::ZERO || own.is_negative() == short.is_negative())
            }
            _ => self == other,
        }
    }
}

/// What each copy has in one cell, with those that agree put together.
fn grouped(mut all: Vec<(Lection, usize)>) -> Lections {
    all.sort_by_key(|(lection, _)| u8::MAX - lection.places());
    let mut lections = Lections::new();
    for (lection, copy) in all {
        match lections.iter_mut().find(|(own, _)| own.is_borne_out_by(&lection)) {
            Some((_, copies)) => copies.extend((!copies.contains(&copy)).then_some(copy)),
            None => lections.push((lection, vec![copy])),
        }
    }
    lections.iter_mut().for_each(|(_, copies)| copies.sort_unstable());
    lections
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
    ) -> Result<Self, Error> {
        if !(2..=MOST_COPIES).contains(&paths.len()) {
            return Err(invalid!("a collation takes from 2 to {MOST_COPIES} files; for one alone, use audit"));
        }
        let (canon, remark) = named_or_found(canon, &paths[0], directions, column)?;
        let (table, original) =
            (canon.table(Edition::Printed), Original::of(canon.table(Edition::Recomputed)).with_column(column)?);
        let (mut copies, mut cells) = (Vec::new(), BTreeMap::<(usize, usize), Vec<(Lection, usize)>>::new());
        for (index, path) in paths.iter().enumerate() {
            let copy = original.copy_in(path, directions)?;
            let mut places = vec![0; table.columns()];
            for cell in copy.cells.iter().filter(|cell| cell.figure.is_some()) {
                let own = (-cell.precision.log(60.0) - 1e-6).ceil().clamp(0.0, 4.0) as u8;
                places[cell.column] = places[cell.column].max(own);
            }
            for (at, cell) in copy.cells.iter().enumerate() {
                let written = copy.overruns.get(&at).cloned().map(Lection::Written);
                let figure = cell.figure.map(|figure| Lection::Figure(figure, places[cell.column]));
                cells
                    .entry((cell.row, cell.column))
                    .or_default()
                    .push((written.or(figure).unwrap_or(Lection::Unreadable), index));
            }
            copies.push(Copy {
                siglum: letter(index),
                path: path.clone(),
                cells: copy.cells.len(),
                reading: copy.reading,
            });
        }
        let shared = cells.values().filter(|all| all.iter().any(|own| own.1 != all[0].1)).count();
        let variant = |((row, column), all): ((usize, usize), Vec<(Lection, usize)>)| {
            let mut lections = grouped(all);
            lections.sort_by_key(|(lection, copies)| match lection {
                Lection::Figure(figure, _) => (0, usize::MAX - copies.len(), (*figure - table.cell(row, column)).abs()),
                _ => (1, 0, Ratio::ZERO),
            });
            (lections.len() > 1).then_some(Variant { row, column, lections })
        };
        Ok(Self { table, copies, shared, variants: cells.into_iter().filter_map(variant).collect(), remark })
    }
}
