//! A table of mean motions that is given by each motion's radix and daily rate, from which its rows follow.

use super::{CopiedCell, Transcription};
use crate::{
    sexagesimal::Sexagesimal,
    source::{Aside, ColumnRead, Page, Reading},
    table::Table,
    text::{FileError, fold, quoted},
};

/// The header is sought in so many rows.
const TITLES: usize = 20;

/// None unless the table is of mean motions, and the page has such headings.
pub fn read(page: &Page, table: &Table) -> Option<Result<Transcription, FileError>> {
    table.motion(0)?;
    let headed = |at: usize| {
        let header = page.row(at);
        let column = |names: &[&str]| header.cells.iter().position(|cell| names.contains(&fold(cell).as_str()));
        let columns =
            [column(&["motion", "motus"])?, column(&["radix", "epoch"])?, column(&["daily", "rate", "daily motion"])?];
        Some((header, columns, at + 1))
    };
    let (header, columns, first) = (0..page.height().saturating_sub(1).min(TITLES)).find_map(headed)?;
    let mut copy = Transcription::default();
    for row in page.rows_from(first) {
        let [name, radix, daily] = columns.map(|column| row.cell(column));
        let named = |name: &str| table.headings.iter().position(|own| fold(&own.id) == name);
        let Some(column) = named(&fold(name)).or_else(|| named(fold(name).strip_suffix(" argument")?)) else {
            copy.reading.aside.push(Aside {
                page: 0,
                line: row.line,
                cause: format!("the table has no column {}", quoted(name)),
            });
            continue;
        };
        let is_piece = |cell: &String| cell.starts_with(|c: char| c.is_ascii_digit());
        // Nothing tells where the pieces of the radix end and those of the rate begin, so they cannot be joined up.
        if let Some(separator) = page.separator.filter(|_| row.cells.iter().skip(header.cells.len()).any(is_piece)) {
            return Some(Err(page.refuse(format!(
                "row {} has more cells than headings; put quotation marks round a cell that holds {separator:?}",
                row.line
            ))));
        }
        let figure = |text: &str| text.parse::<Sexagesimal>().ok().filter(|figure| figure.to_f64().abs() <= 360.0);
        let Some((radix, daily)) = figure(radix).zip(figure(daily)) else {
            return Some(Err(
                page.refuse(format!("row {}: its radix and its rate must be arcs of at most 360; mend them", row.line))
            ));
        };
        let precision = table.headings[column].last_place();
        let cell = |own: usize| CopiedCell {
            line: row.line,
            row: own,
            column,
            figure: table.cell_on(own, column, radix, daily),
            precision,
        };
        copy.cells.extend((0..table.rows()).map(cell));
    }
    if copy.cells.is_empty() {
        return Some(Err(
            page.refuse(format!("it names no motion of {}; name each as its column is headed", table.id()))
        ));
    }
    let role =
        |at: usize| columns.iter().position(|&own| own == at).map(|role| ["motion", "radix", "daily"][role].to_owned());
    let read = |(at, heading): (usize, &String)| ColumnRead {
        heading: heading.clone(),
        role: role(at),
        is_blank: false,
        has_figures: true,
    };
    copy.reading = Reading {
        columns: header.cells.iter().enumerate().map(read).collect(),
        first_row: format!("row {}: {}", page.row(first).line, page.row(first).cells.join(", ")),
        remarks: vec!["Its rows are computed from the radices and daily motions that it gives.".into()],
        ..copy.reading
    };
    Some(Ok(copy))
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::*;
    use crate::{books::BOOKS, table::Edition};

    #[test]
    fn figures_that_were_cut_at_their_commas_are_refused() {
        let mut canons = BOOKS.iter().flat_map(|system| system.canons());
        let canon = canons.find(|canon| canon.layout.id == "alfonsine.mean-motions").unwrap();
        let copy = |cells: &[&str]| {
            let mut page = Page::new(Path::new("rates.csv"));
            page.separator = Some(',');
            page.push(1, &["motion", "radix", "daily"]).unwrap();
            page.push(2, cells).unwrap();
            read(&page, canon.table(Edition::Recomputed)).unwrap()
        };
        assert!(copy(&["sun", "278;21,0", "0;59,8", "a note"]).is_ok());
        let fault = copy(&["sun", "278;21", "0", "0;59", "8"]).unwrap_err();
        assert!(fault.to_string().contains("quotation marks"), "{fault}");
    }
}
