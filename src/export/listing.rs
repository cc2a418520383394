//! Rows that may be a million, and so are made as they are written.

use std::{
    fmt::Debug,
    io::{self, Write},
};

use rayon::prelude::*;

use super::{Format, Grid, Report, Row, json, report::paragraphs};

/// So many rows are made at a time; and so many, spread over them all, give the columns their widths.
const BATCH: usize = 4096;
const MEASURED: usize = 2000;

pub trait Listing: Debug + Send + Sync {
    /// Its field in JSON, and what is said above it in other formats.
    fn names(&self) -> (&'static str, &'static str);

    fn rows(&self) -> usize;

    /// As a grid takes them.
    fn headings(&self, format: Format) -> String;

    fn cells(&self, row: usize, format: Format) -> Vec<String>;

    fn json(&self, row: usize) -> String;
}

fn each_row(rows: usize, out: &mut dyn Write, line: impl Fn(usize) -> String + Sync) -> io::Result<()> {
    for first in (0..rows).step_by(BATCH) {
        let lines: Vec<String> =
            (first..rows.min(first + BATCH)).into_par_iter().with_min_len(256).map(&line).collect();
        out.write_all(lines.concat().as_bytes())?;
    }
    Ok(())
}

/// Some fields and a short listing, as one object.
pub fn in_one_line(fields: &serde_json::Value, listing: &dyn Listing) -> String {
    let (fields, rows) = (fields.to_string(), Vec::from_iter((0..listing.rows()).map(|at| listing.json(at))));
    format!("{},\"{}\":[{}]}}", fields.strip_suffix('}').unwrap_or_default(), listing.names().0, rows.join(","))
}

/// A document, with at `most` so many rows of its listing.
pub fn write(
    (report, fields, picture): (&Report, &serde_json::Value, &str),
    listing: &dyn Listing,
    format: Format,
    most: usize,
    out: &mut dyn Write,
) -> io::Result<()> {
    let ((key, caption), rows) = (listing.names(), listing.rows().min(most));
    if format == Format::Json {
        write!(out, "{},\n  \"{key}\": [", json::text(fields).trim_end_matches('}').trim_end())?;
        each_row(rows, out, |at| {
            format!("{}\n    {}", if at == 0 { "" } else { "," }, json::harmless(&listing.json(at)))
        })?;
        return writeln!(out, "\n  ]\n}}");
    }
    // CSV is one table. The report's own rows and columns come first in it.
    let first = report.grids.first().filter(|_| format == Format::Csv);
    let (before, own) = (first.map_or(&[][..], |grid| &grid.columns), listing.headings(format));
    let headings: Vec<&str> = before.iter().map(|column| column.heading.as_str()).chain([own.as_str()]).collect();
    let row = |at: usize| Row::Cells([vec![String::new(); before.len()], listing.cells(at, format)].concat());
    let grid = Grid::new(&headings.join("|"), (0..rows).step_by(rows.div_ceil(MEASURED).max(1)).map(row));
    let line = |row: &Row| {
        let mut line = String::new();
        grid.row(format, row, &mut line);
        line
    };
    let (above, below) = match format {
        Format::Csv => (report.head(format), String::new()),
        _ => {
            let caption = Vec::from_iter((!caption.is_empty()).then(|| caption.to_owned()));
            let whole = match picture {
                "" => Report { notes: [report.notes.clone(), caption].concat(), ..report.clone() }.write(format),
                _ => report.write(format) + picture + &paragraphs(&caption, format),
            };
            // LaTeX has still to end its document.
            let (above, below) = whole
                .split_at(whole.rfind("\\end{document}").filter(|_| format == Format::Latex).unwrap_or(whole.len()));
            (above.to_owned(), below.to_owned())
        }
    };
    write!(out, "{above}{}", grid.head(format))?;
    for own in first.iter().flat_map(|grid| &grid.rows) {
        let Row::Cells(cells) = own else { continue };
        let rest = vec![String::new(); grid.columns.len() - cells.len()];
        out.write_all(line(&Row::Cells([&cells[..], &rest].concat())).as_bytes())?;
    }
    each_row(rows, out, |at| line(&row(at)))?;
    write!(out, "{}{below}", grid.foot(format))
}
