//! Which of our tables is a file a copy of?

use std::path::Path;

use rayon::prelude::*;

use crate::{
    reckon::{canon_named, canons},
    research::fitting::{errors::of_misprint, quantile},
    sexagesimal::centred,
    source::{
        Directions, Page,
        copy::{CopiedCell, Original, Transcription},
    },
    table::{Canon, Edition, Table},
    text::{FileError, list},
};

/// Most cells must be so many times nearer the table's than the file's own figures are to each other.
const LIKENESS: f64 = 8.0;
/// Another table is named too, if it is less likely by no more than this logarithm.
const AS_LIKELY: f64 = 5.0;
/// So many rows of a large file decide, on as many of its pages as have about so many columns in all.
const ROWS: usize = 600;
const COLUMNS: usize = 24;

/// The logarithm of how much better than chance `table` gives the cells. None if it is not like them.
fn evidence(copy: &Transcription, table: &Table) -> Option<f64> {
    let mut gains = Vec::new();
    for column in 0..table.columns() {
        let cells: Vec<(&CopiedCell, f64)> = copy
            .cells
            .iter()
            .filter(|cell| cell.column == column)
            .filter_map(|cell| Some((cell, cell.figure?.to_f64())))
            .collect();
        let middle = quantile(cells.iter().map(|&(_, figure)| figure), 0.5);
        let spread = quantile(cells.iter().map(|(_, figure)| (figure - middle).abs()), 0.75);
        for &(cell, figure) in cells.iter().filter(|_| spread > 0.0) {
            let stray = figure - table.cell(cell.row, column).to_f64();
            let stray = if table.headings[column].unit.is_circular() { centred(stray) } else { stray };
            let [near, by_chance] =
                [stray.abs() + cell.precision / 2.0, spread + cell.precision].map(|own| of_misprint(own, 0.0));
            gains.push((near / by_chance).ln().max(-2.0));
        }
    }
    (gains.len() >= 3 && quantile(gains.iter().copied(), 0.5) > LIKENESS.ln()).then(|| gains.iter().sum())
}

/// With a remark if it had to be found.
pub fn named_or_found(
    canon: Option<&'static Canon>,
    path: &Path,
    directions: &Directions,
    column: Option<&str>,
) -> Result<(&'static Canon, Option<String>), FileError> {
    match canon {
        Some(canon) => Ok((canon, None)),
        None => find_table(path, directions, column).map(|(canon, remark)| (canon, Some(remark))),
    }
}

/// The likeliest table, and what must be said of the choice.
pub fn find_table(
    path: &Path,
    directions: &Directions,
    column: Option<&str>,
) -> Result<(&'static Canon, String), FileError> {
    if let Some(id) = directions.layout.as_ref().and_then(|layout| layout.copy_of.as_ref()) {
        let canon = canon_named(id).map_err(|cause| FileError::new(path, None, format!("its layout: {cause}")))?;
        return Ok((canon, format!("The layout names the table, {id}.")));
    }
    let canons: Vec<_> = canons().collect();
    let any = Original::of(canons[0].table(Edition::Recomputed));
    let mut pages = any.open(path, directions)?;
    if directions.sheet.is_none() && pages[0].sheets.len() > 1 {
        pages = any.open(path, &Directions { sheet: Some("all".into()), ..directions.clone() }).unwrap_or(pages);
    }
    let mut room = COLUMNS;
    let has_room = |page: &&Page| {
        let had_room = room > 0;
        room = room.saturating_sub((page.size() / page.height().max(1)).clamp(2, COLUMNS / 2));
        had_room
    };
    let pages: Vec<Page> =
        pages.iter().take_while(has_room).map(|page| page.corner(ROWS / pages.len().min(4), 2 * COLUMNS)).collect();
    let first = &pages[0];
    let weigh = |&canon: &&'static Canon| {
        let original = Original::of(canon.table(Edition::Recomputed)).with_column(column).ok()?;
        let copies = pages.chunks(1).filter_map(|page| original.read(page, directions).ok());
        let weights = copies
            .flat_map(|copy| [Edition::Recomputed, Edition::Printed].map(|own| evidence(&copy, canon.table(own))));
        Some((weights.flatten().reduce(f64::max)?, canon))
    };
    let mut ranking: Vec<(f64, &'static Canon)> = canons.par_iter().filter_map(weigh).collect();
    // Where two books have the same cells, our own file's comments, or the file's name, may tell which.
    let hints = format!("{} {}", path.display(), first.comments.join(" "));
    ranking.iter_mut().filter(|(_, canon)| hints.contains(canon.layout.id)).for_each(|(weight, _)| *weight += 1.0);
    ranking.sort_by(|a, b| b.0.total_cmp(&a.0));
    let Some(&(best, canon)) = ranking.first() else {
        return Err(first.refuse(
            "it is like none of our tables; logista fit will seek its function and constants. Or name the one that it should be \
            with --table, which will say what is amiss",
        ));
    };
    let rivals = ranking[1..].iter().filter(|(weight, _)| *weight > best - AS_LIKELY).map(|(_, canon)| canon.layout.id);
    let rivals = Some(list(rivals.take(5), "or"))
        .filter(|rivals| !rivals.is_empty())
        .map(|own| format!(" It could as well be {own}."));
    Ok((
        canon,
        format!("No table was named. Of ours it is most like {}.{}", canon.layout.id, rivals.unwrap_or_default()),
    ))
}
