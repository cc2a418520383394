//! A chart that gives its bodies' signs and no degrees, as a poem or a painted ceiling does.

use super::{
    Page,
    figure::zodiac_named,
    names::bodies::{body_named, with_sign},
};
use crate::sexagesimal::SIGNS;

/// A larger table is no such chart.
const MOST_CELLS: usize = 200;

/// The page as a list of bodies and signs, if no row of a body has a digit. The sign is in the body's cell, beside it or
/// under it; or it heads the bodies that stand in it.
pub fn signs_alone(page: &Page) -> Option<Page> {
    let rows = Vec::from_iter(page.rows_from(0).filter(|_| page.size() <= MOST_CELLS));
    let sign_in = |cell: &str| zodiac_named(cell.trim_start_matches("in ")).filter(|_| body_named(cell).is_err());
    let (mut list, mut has_a_sign) = (page.emptied(), false);
    list.comments.clone_from(&page.comments);
    list.push(rows.first()?.line, &["body", "longitude"]).ok()?;
    for (index, row) in rows.iter().enumerate() {
        let bodies = row.cells.iter().map(|cell| with_sign(cell)).enumerate();
        for (at, (body, own)) in bodies.filter(|(_, (body, _))| body_named(body).is_ok()) {
            let below =
                rows.get(index + 1).filter(|_| own.is_none() && !row.filled().any(|own| sign_in(own).is_some()));
            let (leads, beside) = (sign_in(row.cell(0)), row.cells[at + 1..].iter().find(|own| !own.is_empty()));
            let sign = own.or(leads).or_else(|| sign_in(beside?)).or_else(|| sign_in(below?.cell(at)));
            if below.unwrap_or(row).filled().any(|cell| cell.contains(char::is_numeric)) {
                return None;
            }
            has_a_sign |= sign.is_some();
            // The reader lists one that is lost.
            list.push(row.line, &[body, sign.map_or("?", |own| SIGNS[own as usize])]).ok()?;
        }
    }
    has_a_sign.then_some(list)
}
