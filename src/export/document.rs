//! One piece of work, ready for any format.

use super::{
    Format, Grid, Listing, Report, json, latex, listing,
    report::{markdown, paragraphs},
};
use crate::{
    error::Error,
    figure::{Citing, Figure, Picture, ascii_for},
    table::{Marks, Provenance},
    text::{capitalised, printable, width, wrap},
};
use serde_json::Value as Json;
use std::{io, sync::Arc};

/// One piece of work, ready for any format.
#[derive(Clone, Debug, Default)]
pub struct Document {
    pub report: Report,
    /// What CSV holds, if not the report's first grid.
    pub data: Option<Grid>,
    pub json: Json,
    /// Rows that follow the report in every format.
    pub listing: Option<Arc<dyn Listing>>,
    /// Other documents, which follow the report as its sections.
    pub parts: Vec<Self>,
    pub figure: Option<Figure>,
    /// The date of the figure, where that is not the one that the citation begins with.
    pub figure_date: Option<String>,
    /// The columns and rows in which text draws the figure, if it does.
    pub picture: Option<(u16, u16)>,
    pub ascii: bool,
    /// Whether SVG draws the citation under the figure.
    pub has_caption: bool,
    /// What its figures rest on, where only its comments say so.
    pub marks_in_comments: Marks,
}

impl Document {
    /// The columns and rows of a braille picture that fits a page of text.
    pub const PICTURE: (u16, u16) = (76, 22);

    pub fn new(report: Report, json: Json) -> Self {
        Self { report, json, ..Self::default() }
    }

    pub fn write(&self, format: Format) -> Result<String, Error> {
        let mut bytes = Vec::new();
        self.write_to(format, &mut bytes)??;
        Ok(String::from_utf8_lossy(&bytes).into_owned())
    }

    /// The outer error is of a format that it cannot have.
    pub fn write_to(&self, format: Format, out: &mut dyn io::Write) -> Result<io::Result<()>, Error> {
        match self.listing.as_deref().filter(|_| !matches!(format, Format::Svg | Format::Dishas)) {
            Some(listing) => {
                let data = self.data.clone().filter(|_| format == Format::Csv);
                let report = data.map(|data| Report { grids: vec![data], ..self.report.clone() });
                let picture = (format == Format::Text).then(|| self.drawn(self.ascii)).flatten().unwrap_or_default();
                let whole = (report.as_ref().unwrap_or(&self.report), &self.json, picture.as_str());
                Ok(listing::write(whole, listing, format, usize::MAX, out))
            }
            None => Ok(out.write_all(self.without_listing(format)?.as_bytes())),
        }
    }

    /// The report as text for a pane of some `width`, with at most so many rows of the listing.
    pub fn abridged(&self, rows: usize, width: usize) -> String {
        if self.listing.is_none() && self.report.answer.is_none() {
            return self.without_listing(Format::Text).unwrap_or_default();
        }
        let (mut bytes, notes) =
            (Vec::new(), self.report.notes.iter().flat_map(|note| wrap(&printable(note), width)).collect());
        let answer = self.report.answer.as_ref().map(|own| wrap(&printable(own), width));
        let citation = [answer.unwrap_or_default(), self.report.citation.clone()].concat();
        let narrow = Report { notes, citation, answer: None, ..self.report.clone() };
        let picture = self.drawn(self.ascii).unwrap_or_default();
        let Some(listing) = self.listing.as_deref() else { return narrow.write(Format::Text) + &picture };
        let _ = listing::write((&narrow, &Json::Null, &picture), listing, Format::Text, rows, &mut bytes);
        String::from_utf8_lossy(&bytes).into_owned()
    }

    fn without_listing(&self, format: Format) -> Result<String, Error> {
        Ok(match (format, &self.data) {
            (Format::Json, _) => json::text(&self.json) + "\n",
            (Format::Dishas, _) => return Err(Format::NO_TABLE.into()),
            (Format::Svg, _) => {
                let cited = self.report.citation.iter().skip(self.figure_date.is_some().into());
                let lines: Vec<String> = [&self.report.title]
                    .into_iter()
                    .chain(&self.figure_date)
                    .chain(cited)
                    .chain(&self.report.credits)
                    .cloned()
                    .collect();
                self.figure.as_ref().ok_or(Format::NO_FIGURE)?.svg(&Citing { lines, is_drawn: self.has_caption })
            }
            (Format::Csv, _) if !self.parts.is_empty() => {
                return Err("format: this is no one table; choose text, markdown, latex or json".into());
            }
            _ if !self.parts.is_empty() => {
                let Report { notes, is_inset, .. } = &self.report;
                let parts: String = self.parts.iter().map(|own| own.section(format, self.ascii)).collect();
                let foot = Report { is_inset: *is_inset, ..Report::default() }.foot(format);
                self.report.head(format) + &self.report.body(format) + &paragraphs(notes, format) + &parts + &foot
            }
            (Format::Csv, Some(data)) => Report { grids: vec![data.clone()], ..self.report.clone() }.write(format),
            (Format::Text, _) => self.report.write(format) + &self.drawn(self.ascii).unwrap_or_default(),
            _ => self.report.write(format),
        })
    }

    /// As a part of another. Its figure comes before its table.
    fn section(&self, format: Format, ascii: bool) -> String {
        let Report { title, answer, citation, notes, credits, .. } = &self.report;
        let (title, figure) = match format {
            Format::Latex => {
                let figure = self.figure.as_ref().filter(|_| self.picture.is_some());
                let drawn = figure.map(|own| own.latex(latex::escaped) + &latex::paragraphs(&own.caption));
                (format!("\\subsection*{{{}}}\n", latex::escaped(title)), drawn)
            }
            // Indented, it is code whatever it holds.
            Format::Markdown => {
                let indented = |text: String| {
                    text.lines().map(|line| format!("    {line}").trim_end().to_owned() + "\n").collect()
                };
                (format!("\n## {}\n", markdown(title)), self.drawn(ascii).map(indented))
            }
            _ => (format!("\n\n{}\n{}\n", printable(title), "-".repeat(width(title).min(75))), self.drawn(ascii)),
        };
        let opening = paragraphs(&Vec::from_iter(answer.iter().chain(citation).cloned()), format);
        title
            + &opening
            + &figure.unwrap_or_default()
            + &self.report.body(format)
            + &paragraphs(notes, format)
            + &paragraphs(credits, format)
    }

    /// Whether only its comments say that some figure is not the book's own.
    pub fn loses_marks_when_bare(&self) -> bool {
        let marks = [Provenance::Emended, Provenance::Recomputed, Provenance::Supplied, Provenance::Conjectural];
        marks.into_iter().any(|mark| self.marks_in_comments.contains(mark))
    }

    fn drawn(&self, ascii: bool) -> Option<String> {
        let (figure, (columns, rows)) = self.figure.as_ref().zip(self.picture)?;
        let picture = Picture::of(figure, columns, rows, 2.0).lines().join("\n");
        let plain = |c: char| if ascii { ascii_for(c) } else { c };
        let (title, caption) = (capitalised(&printable(&figure.title)), figure.caption.join("\n"));
        Some(
            format!("\n{title}\n{}\n{caption}", picture.trim_matches('\n'))
                .trim_end()
                .chars()
                .map(plain)
                .collect::<String>()
                + "\n",
        )
    }
}
