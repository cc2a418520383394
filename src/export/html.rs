//! A document as a piece of HTML, for a notebook. It has no script, and no style that reaches beyond it.

use super::{Document, Format, Grid, Row};
use crate::{source::reading::ACCOUNT, text::in_markup};

/// A notebook is no place for more rows of one table.
const MOST_ROWS: usize = 400;

/// A notebook would take what lies between dollars for mathematics, unless each stands in an element of its own.
fn escaped(text: &str) -> String {
    in_markup(text).replace('$', "<span>$</span>")
}

fn paragraphs<'a>(lines: impl IntoIterator<Item = &'a String>) -> String {
    lines.into_iter().map(|line| format!("<p>{}</p>\n", escaped(line))).collect()
}

/// `grid` may be the first of so many `rows`.
fn table(grid: &Grid, rows: usize) -> String {
    let across = |tag: &str, text: &str| {
        format!("<{tag} colspan=\"{}\" style=\"text-align:left\">{}</{tag}>", grid.columns.len(), escaped(text))
    };
    let line = |tag: &str, row: &Row| {
        let cell = |(column, text): (&super::Column, &String)| {
            let side = if column.is_figure { "right" } else { "left" };
            format!("<{tag} style=\"text-align:{side}\">{}</{tag}>", escaped(text))
        };
        let cells = match row {
            Row::Cells(cells) => grid.columns.iter().zip(cells).map(cell).collect(),
            Row::Heading(text) => across("th", text),
            Row::Note(text) => across("td", text),
        };
        format!("<tr>{cells}</tr>\n")
    };
    let rest = (rows > MOST_ROWS).then(|| Row::Note(format!("These are the first {MOST_ROWS} of {rows} rows.")));
    let body: String = grid.rows.iter().take(MOST_ROWS).chain(&rest).map(|row| line("td", row)).collect();
    format!("<table>\n<thead>{}</thead>\n<tbody>\n{body}</tbody>\n</table>\n", line("th", &grid.headings()))
}

/// What is long, and is wanted only for checking, is folded away.
fn folded(summary: &str, html: &str) -> String {
    format!("<details><summary>{}</summary>\n{html}</details>\n", escaped(summary))
}

pub fn write(Document { report, listing, .. }: &Document) -> String {
    let mut html = format!("<div class=\"logista\">\n<p><strong>{}</strong></p>\n", escaped(&report.title));
    html += &paragraphs(report.answer.iter().chain(&report.citation));
    if !report.reading.is_empty() {
        html += &format!("<p><em>{ACCOUNT}</em></p>\n{}", paragraphs(&report.reading_in_words()));
    }
    html.extend(report.grids.iter().filter(|own| !own.rows.is_empty()).map(|own| table(own, own.rows.len())));
    html += &paragraphs(report.notes.iter().chain(&report.credits));
    if let Some(listing) = listing {
        let rows = (0..listing.rows().min(MOST_ROWS)).map(|row| Row::Cells(listing.cells(row, Format::Text)));
        let grid = Grid::new(&listing.headings(Format::Text), rows);
        html += &folded(listing.names().1, &table(&grid, listing.rows()));
    }
    html + "</div>\n"
}
