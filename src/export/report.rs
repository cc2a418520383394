//! A report: a title, a citation, rows of text, and notes. Each part can be written alone, so that rows can stream.

use std::fmt::Write;

use super::{Column, Format, Grid, Row, latex};
use crate::{
    sexagesimal::Ranging,
    source::reading::ACCOUNT,
    text::{printable, width, wrap},
};

#[derive(Clone, Debug, Default)]
pub struct Report {
    /// How the file that it is about was read: paragraphs, each with the word that leads it.
    pub reading: Vec<(&'static str, String)>,
    pub title: String,
    /// What it comes to, where neither the title nor the first grid says so.
    pub answer: Option<String>,
    pub citation: Vec<String>,
    pub grids: Vec<Grid>,
    pub notes: Vec<String>,
    /// Sources that are too many to stand before the answer.
    pub credits: Vec<String>,
    /// Whether it goes into other work: CSV then has no comments, and LaTeX is no whole document.
    pub is_inset: bool,
}

/// A spreadsheet must not take text for a formula. A signed figure is safe.
fn csv_cell(cell: &str, out: &mut String) {
    let is_figure = || cell[1..].chars().all(|c| c.is_ascii_digit() || " ;,.:-°′″‴⁗hd".contains(c));
    let guard = if cell.starts_with(['=', '@']) || cell.starts_with(['+', '-']) && !is_figure() { "'" } else { "" };
    let _ = match cell.contains([',', ';', '"']) {
        true => write!(out, "\"{guard}{}\"", cell.replace('"', "\"\"")),
        false => write!(out, "{guard}{cell}"),
    };
}

/// Nor may a formula follow a separator within a comment.
fn csv_comment(text: &str) -> String {
    let mut comment = format!("# {}\n", printable(text).replace('"', "'"));
    for start in [",=", ",+", ",-", ",@", ";=", ";+", ";-", ";@"] {
        comment = comment.replace(start, &format!("{} {}", &start[..1], &start[1..]));
    }
    comment
}

pub(super) fn markdown(text: &str) -> String {
    let text = printable(text).replace('&', "&amp;").replace('<', "&lt;");
    text.chars().flat_map(|c| "\\`*_[]|~#$".contains(c).then_some('\\').into_iter().chain([c])).collect()
}

/// A line of Markdown that must not begin a list, a quotation, a rule or code.
fn as_prose(line: &str) -> String {
    let line = line.trim_start();
    let (number, rest) = line.split_at(line.find(|c: char| !c.is_ascii_digit()).unwrap_or(line.len()));
    let is_marker =
        |marks: &[char]| rest.strip_prefix(marks).is_some_and(|own| own.is_empty() || own.starts_with([' ', '-']));
    let is_block =
        if number.is_empty() { rest.starts_with('>') || is_marker(&['-', '+']) } else { is_marker(&['.', ')']) };
    format!("{number}{}{rest}", if is_block { "\\" } else { "" })
}

impl Grid {
    pub fn new(headings: &str, rows: impl IntoIterator<Item = Row>) -> Self {
        let mut grid = Self { columns: Column::all(headings), rows: rows.into_iter().collect() };
        for (index, column) in grid.columns.iter_mut().enumerate() {
            let cells = grid.rows.iter().filter_map(|row| match row {
                Row::Cells(cells) => cells.get(index),
                _ => None,
            });
            column.ranging = Ranging::of(cells.clone());
            column.width = cells.map(|cell| width(&column.set(cell))).fold(column.width, usize::max);
        }
        grid
    }

    /// For rows that are yet to come, whose widths are known.
    pub fn awaiting(headings: &str, widths: impl IntoIterator<Item = usize>) -> Self {
        let mut grid = Self::new(headings, []);
        grid.columns.iter_mut().zip(widths).for_each(|(column, least)| column.width = column.width.max(least));
        grid
    }

    pub fn headings(&self) -> Row {
        Row::Cells(self.columns.iter().map(|column| column.heading.clone()).collect())
    }

    pub fn head(&self, format: Format) -> String {
        let mut head = String::from(if format == Format::Csv { "" } else { "\n" });
        self.row(format, &self.headings(), &mut head);
        let rule = |column: &Column| if column.is_figure { "--:|" } else { "---|" };
        match format {
            Format::Markdown => format!("{head}|{}\n", self.columns.iter().map(rule).collect::<String>()),
            Format::Latex => latex::table_head(&self.columns, head.trim()),
            _ => head,
        }
    }

    /// The cells, each as wide as its column.
    pub fn ranged(&self, cells: &[String]) -> Vec<String> {
        let ranged = |(column, cell): (&Column, &String)| {
            let cell = column.set(cell);
            let space = " ".repeat(column.width.saturating_sub(width(&cell)));
            if column.is_figure { space + &cell } else { cell + &space }
        };
        self.columns.iter().zip(cells).map(ranged).collect()
    }

    pub fn row(&self, format: Format, row: &Row, out: &mut String) {
        let blanks = || " |".repeat(self.columns.len() - 1);
        let _ = match (format, row) {
            (Format::Csv, Row::Cells(cells)) => {
                for (index, cell) in cells.iter().enumerate() {
                    out.push_str(if index == 0 { "" } else { "," });
                    csv_cell(&printable(cell), out);
                }
                writeln!(out)
            }
            (Format::Csv, _) => Ok(()),
            (Format::Markdown, Row::Cells(cells)) => {
                writeln!(out, "| {} |", cells.iter().map(|cell| markdown(cell)).collect::<Vec<_>>().join(" | "))
            }
            (Format::Markdown, Row::Heading(text)) => writeln!(out, "| **{}** |{}", markdown(text), blanks()),
            (Format::Markdown, Row::Note(text)) => writeln!(out, "| *{}* |{}", markdown(text), blanks()),
            (Format::Latex, row) => out.write_str(&latex::row(row, self.columns.len())),
            (_, Row::Cells(cells)) => writeln!(out, "  {}", self.ranged(cells).join("  ").trim_end()),
            (_, Row::Heading(text)) => writeln!(out, "\n{}", printable(text)),
            (_, Row::Note(text)) => {
                wrap(&printable(text), 74).iter().try_for_each(|line| writeln!(out, "      {line}"))
            }
        };
    }

    pub fn foot(&self, format: Format) -> &'static str {
        if format == Format::Latex { latex::TABLE_FOOT } else { "" }
    }

    pub(super) fn write(&self, format: Format) -> String {
        let mut text = self.head(format);
        self.rows.iter().for_each(|row| self.row(format, row, &mut text));
        text + self.foot(format)
    }
}

impl Report {
    pub fn new(title: impl Into<String>, citation: Vec<String>, grid: Grid) -> Self {
        Self { title: title.into(), citation, grids: vec![grid], ..Self::default() }
    }

    pub(super) fn reading_in_words(&self) -> Vec<String> {
        let led =
            |(lead, text): &(&str, String)| if lead.is_empty() { text.clone() } else { format!("{lead}: {text}") };
        self.reading.iter().map(led).collect()
    }

    /// In CSV the notes too stand above the header, so that the last line is a row.
    pub fn head(&self, format: Format) -> String {
        let mut reading: Vec<String> = match format {
            Format::Text => super::reading::lines(&self.reading),
            _ => self.reading_in_words(),
        };
        if !reading.is_empty() {
            reading.splice(..0, (format == Format::Text).then(String::new).into_iter().chain([ACCOUNT.into()]));
        }
        let answer = self
            .answer
            .iter()
            .flat_map(|own| if format == Format::Text { wrap(&printable(own), 100) } else { vec![own.clone()] });
        let opening: Vec<String> = answer.chain(self.citation.iter().cloned()).collect();
        let lines = [&self.title].into_iter().chain(&opening).chain(&reading);
        match format {
            Format::Csv if self.is_inset => String::new(),
            Format::Csv => {
                // Its rows are its answer. The title and the citation come last before the notes, where a reader seeks them.
                let lines = reading.iter().chain([&self.title]).chain(&self.citation).chain(&self.credits);
                lines.chain(&self.notes).map(|line| csv_comment(line)).collect()
            }
            Format::Markdown => {
                let item = |line: &String| format!("- {}\n", markdown(line));
                let items = reading.split_first().map(|(_, rest)| rest.iter().map(item).collect::<String>());
                let reading = items.map(|items| format!("\n**{ACCOUNT}**\n\n{items}")).unwrap_or_default();
                format!("# {}\n{}{reading}", markdown(&self.title), paragraphs(&opening, format))
            }
            Format::Latex => latex::head(&self.title, &[&opening[..], &reading].concat(), self.is_inset),
            _ => lines.map(|line| printable(line) + "\n").collect(),
        }
    }

    pub fn foot(&self, format: Format) -> String {
        let words = paragraphs(&self.notes, format) + &paragraphs(&self.credits, format);
        match format {
            Format::Csv => String::new(),
            Format::Latex => words + latex::foot(self.is_inset),
            _ => words,
        }
    }

    pub(super) fn body(&self, format: Format) -> String {
        match format {
            Format::Csv => self.grids.iter().take(1).map(|grid| grid.write(format)).collect(),
            Format::Latex => self.grids.iter().flat_map(latex::fitted).map(|grid| grid.write(format)).collect(),
            _ => self.grids.iter().map(|grid| grid.write(format)).collect(),
        }
    }

    pub fn write(&self, format: Format) -> String {
        self.head(format) + &self.body(format) + &self.foot(format)
    }
}

pub(super) fn paragraphs(lines: &[String], format: Format) -> String {
    match format {
        _ if lines.is_empty() => String::new(),
        Format::Markdown => lines.iter().map(|line| format!("\n{}\n", as_prose(&markdown(line)))).collect(),
        Format::Latex => latex::paragraphs(lines),
        _ => {
            lines.iter().flat_map(|line| wrap(&printable(line), 100)).fold("\n".into(), |all, line| all + &line + "\n")
        }
    }
}
