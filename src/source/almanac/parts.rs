//! The many sources of one file, as a column tells them apart.

use std::collections::HashMap;

use super::position::Position;
use crate::{
    source::{Unreadable, ditto::is_as_above, leaf::Leaf},
    text::{FileError, quoted},
};

const MOST_PARTS: usize = 10_000;

/// The rows that have one text in the column.
#[derive(Clone, Debug, Default)]
pub struct Part {
    pub name: String,
    /// By their places in the almanac, and in its reading.
    pub figures: Vec<usize>,
    pub unreadable: Vec<usize>,
    /// Whether some row of it has more than a caption would.
    has_rows: bool,
}

/// In the order of the file. An empty cell, a dash or a ditto belongs with the row above.
pub fn parts(
    leaves: &[Leaf],
    column: &str,
    positions: &[Position],
    unreadable: &[Unreadable],
) -> Result<Vec<Part>, FileError> {
    let (mut parts, mut numbers, mut of_rows) = (Vec::<Part>::new(), HashMap::new(), HashMap::new());
    let is_read = |page: usize, lines: std::ops::RangeInclusive<usize>| {
        positions.iter().any(|own| usize::from(own.page) == page && lines.contains(&own.line))
    };
    for leaf in leaves {
        let line = |at: usize| leaf.page.row(at).line;
        let at = match leaf.header.column_named("--group", column) {
            Ok(at) => at,
            Err(_) if !is_read(leaf.number, line(leaf.header.table.start)..=line(leaf.header.table.end - 1)) => {
                continue;
            }
            Err(cause) => return Err(leaf.page.refuse(cause)),
        };
        let mut part = None;
        for row in leaf.header.body(leaf.page) {
            if !is_as_above(row.cell(at)) && !row.cell(at).chars().all(|c| c == '-') {
                part = Some(*numbers.entry(row.cell(at).to_owned()).or_insert_with(|| {
                    parts.push(Part { name: row.cell(at).into(), ..Part::default() });
                    parts.len() - 1
                }));
            }
            if parts.len() > MOST_PARTS {
                return Err(leaf.page.refuse(format!("it has more than the limit of {MOST_PARTS} groups; split it")));
            }
            part.into_iter().for_each(|part: usize| parts[part].has_rows |= row.filled().count() > 2);
            of_rows.extend(part.map(|part| ((leaf.number, row.line), part)));
        }
    }
    for (at, own) in positions.iter().enumerate() {
        let Some(&part) = of_rows.get(&(own.page.into(), own.line)) else {
            let cause = format!("row {} has nothing in the column {}; name its group there", own.line, quoted(column));
            let leaf = leaves.iter().find(|leaf| leaf.number == usize::from(own.page)).unwrap_or(&leaves[0]);
            return Err(leaf.page.refuse(cause));
        };
        parts[part].figures.push(at);
    }
    for (at, own) in unreadable.iter().enumerate() {
        of_rows.get(&(own.page, own.line)).into_iter().for_each(|&part| parts[part].unreadable.push(at));
    }
    // A group that is all unreadable must still be counted.
    parts.retain(|own| !own.figures.is_empty() || !own.unreadable.is_empty() || own.has_rows);
    Ok(parts)
}
