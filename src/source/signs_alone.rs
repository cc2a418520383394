//! A chart that gives its bodies' signs and no degrees, as a poem or a painted ceiling does.

use super::{
    Page, Row,
    figure::zodiac_named,
    names::bodies::{body_named, with_sign},
};
use crate::sexagesimal::SIGNS;

/// A larger table is no such chart.
const MOST_CELLS: usize = 200;

fn sign_in(cell: &str) -> Option<i32> {
    zodiac_named(cell.trim_start_matches("in ")).filter(|_| body_named(cell).is_err())
}

/// What a row names, each with its sign: in its own cell; before it, if the row begins with one; after it; or under it.
fn named<'a>(row: &'a Row, below: Option<&Row>) -> Vec<(&'a str, Option<i32>)> {
    let (is_led, has_signs) = (sign_in(row.cell(0)).is_some(), row.filled().any(|own| sign_in(own).is_some()));
    let cells = row.cells.iter().enumerate().filter(|(_, cell)| !cell.is_empty() && sign_in(cell).is_none());
    let of_cell = |(at, cell): (usize, &'a String)| {
        let (bodies, own) = with_sign(cell);
        let sign = own.or_else(|| match () {
            _ if is_led => row.cells[..at].iter().rev().find_map(|own| sign_in(own)),
            _ if has_signs => sign_in(row.cells[at + 1..].iter().find(|own| !own.is_empty())?),
            _ => sign_in(below?.cell(at)),
        });
        bodies.split(" and ").flat_map(|own| own.split(" et ")).map(move |body| (body, sign))
    };
    cells.flat_map(of_cell).filter(|(body, sign)| sign.is_some() || body_named(body).is_ok()).collect()
}

/// The page as a list of bodies and signs, if no row of a body has a digit. The reader then lists what is no body, or has no sign.
pub fn signs_alone(page: &Page) -> Option<Page> {
    let rows = Vec::from_iter(page.rows_from(0).filter(|_| page.size() <= MOST_CELLS));
    let (mut list, mut has_a_sign, mut is_taken) = (page.emptied(), false, false);
    list.comments.clone_from(&page.comments);
    list.push(rows.first()?.line, &["body", "longitude"]).ok()?;
    for (index, row) in rows.iter().enumerate() {
        // A row of signs stands under a row of bodies.
        let is_of_bodies =
            row.filled().all(|own| sign_in(own).is_none()) && row.filled().any(|own| body_named(own).is_ok());
        let below = rows.get(index + 1).filter(|own| is_of_bodies && own.filled().all(|own| body_named(own).is_err()));
        if std::mem::replace(&mut is_taken, below.is_some()) {
            continue;
        }
        for (body, sign) in named(row, below) {
            if [Some(row), below]
                .into_iter()
                .flatten()
                .flat_map(Row::filled)
                .any(|cell| cell.contains(char::is_numeric))
            {
                return None;
            }
            has_a_sign |= sign.is_some();
            list.push(row.line, &[body, sign.map_or("?", |own| SIGNS[own as usize])]).ok()?;
        }
    }
    has_a_sign.then_some(list)
}
