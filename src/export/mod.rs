//! Everything that goes out: as text, JSON, CSV, Markdown, LaTeX or SVG, and always fit to be cited.

pub mod audit;
pub mod bibtex;
pub mod collation;
pub mod compare;
mod departures;
pub mod diagnosis;
pub mod dishas;
pub mod eclipses;
pub mod ephemeris;
pub mod examples;
pub mod figures;
mod greek;
pub mod identification;
pub mod json;
mod latex;
mod listing;
pub mod places;
pub mod reading;
mod report;
pub mod step;
pub mod table;
pub mod worksheet;

pub use listing::Listing;
pub use report::{Column, Grid, Report, Row};
use serde_json::Value as Json;
use std::{io, sync::Arc};

use crate::{
    PROGRAM,
    error::Error,
    figure::{Figure, Picture, ascii_for},
    system::Question,
    table::{Marks, Provenance},
    text::{capitalised, list, printable, wrap},
    time::{Calendar, Date},
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    #[default]
    Text,
    Json,
    Csv,
    Markdown,
    Latex,
    Svg,
    /// For a table: the file that DISHAS's editor imports
    Dishas,
}

impl Format {
    pub const ALL: [Self; 6] = [Self::Text, Self::Json, Self::Csv, Self::Markdown, Self::Latex, Self::Svg];
    pub const NO_FIGURE: &str = "format: there is no figure here for svg; choose text, json, csv, markdown or latex";

    pub const NO_TABLE: &str = "format: dishas is for a table; choose text, json, csv, markdown or latex";

    pub fn name(self) -> &'static str {
        ["Text", "JSON", "CSV", "Markdown", "LaTeX", "SVG", "DISHAS"][self as usize]
    }

    pub fn extension(self) -> &'static str {
        ["txt", "json", "csv", "md", "tex", "svg", "json"][self as usize]
    }
}

/// One piece of work, ready for any format.
#[derive(Clone, Debug, Default)]
pub struct Document {
    pub report: Report,
    /// What CSV holds, if not the report's first grid.
    pub data: Option<Grid>,
    pub json: Json,
    /// Rows that follow the report in every format.
    pub listing: Option<Arc<dyn Listing>>,
    pub figure: Option<Figure>,
    /// The date of the figure, where that is not the one that the citation begins with.
    pub figure_date: Option<String>,
    /// The columns and rows in which text draws the figure, if it does.
    pub picture: Option<(u16, u16)>,
    pub ascii: bool,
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
            Some(listing) => Ok(listing::write(self, listing, format, usize::MAX, out)),
            None => Ok(out.write_all(self.without_listing(format)?.as_bytes())),
        }
    }

    /// The report as text for a pane of some `width`, with at most so many rows of the listing.
    pub fn abridged(&self, rows: usize, width: usize) -> String {
        let Some(listing) = self.listing.as_deref() else { return self.report.write(Format::Text) };
        let (mut bytes, notes) =
            (Vec::new(), self.report.notes.iter().flat_map(|note| wrap(&printable(note), width)).collect());
        let narrow = Self::new(Report { notes, ..self.report.clone() }, Json::Null);
        let _ = listing::write(&narrow, listing, Format::Text, rows, &mut bytes);
        String::from_utf8_lossy(&bytes).into_owned()
    }

    fn without_listing(&self, format: Format) -> Result<String, Error> {
        Ok(match (format, &self.data) {
            (Format::Json, _) => json::text(&self.json) + "\n",
            (Format::Dishas, _) => return Err(Format::NO_TABLE.into()),
            (Format::Svg, _) => {
                let cited = self.report.citation.iter().skip(self.figure_date.is_some().into());
                let citation: Vec<String> =
                    [&self.report.title].into_iter().chain(&self.figure_date).chain(cited).cloned().collect();
                self.figure.as_ref().ok_or(Format::NO_FIGURE)?.svg(&citation)
            }
            (Format::Csv, Some(data)) => Report { grids: vec![data.clone()], ..self.report.clone() }.write(format),
            (Format::Text, _) => self.report.write(format) + &self.drawn().unwrap_or_default(),
            _ => self.report.write(format),
        })
    }

    /// Whether only its comments say that some figure is not the book's own.
    pub fn loses_marks_when_bare(&self) -> bool {
        let marks = [Provenance::Emended, Provenance::Recomputed, Provenance::Supplied, Provenance::Conjectural];
        marks.into_iter().any(|mark| self.marks_in_comments.contains(mark))
    }

    fn drawn(&self) -> Option<String> {
        let (figure, (columns, rows)) = self.figure.as_ref().zip(self.picture)?;
        let picture = Picture::of(figure, columns, rows, 2.0).lines().join("\n");
        let plain = |c: char| if self.ascii { ascii_for(c) } else { c };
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

const OUR_LATIN: &str = "A name in square brackets is ours, and was not read in the book.";

/// A date as a cell for scripts: a year before Christ is numbered as astronomers do.
fn in_rows(date: Date) -> String {
    if date.calendar == Calendar::Egyptian { date.in_words() } else { date.iso() }
}

/// The book, the system, the method and the program.
fn source_of(question: &Question) -> String {
    let Question { system, method, .. } = question;
    // The sky has no tables, and so nothing is printed or recomputed.
    let method = if system.is_sky { String::new() } else { format!(", {} method", method.id()) };
    format!("{}; system {}{method}; {PROGRAM}", system.source, system.id)
}

/// What a citation of many of a system's results must say.
pub fn citation_of(question: &Question) -> Vec<String> {
    site_of(question).chain([source_of(question)]).chain(question.caveats().map(String::from)).collect()
}

/// The site, and how its meridian was come by.
fn site_of(question: &Question) -> impl Iterator<Item = String> + use<> {
    [question.site.describe()].into_iter().chain(question.site.framing_in_full())
}

/// A mark and what it means, as a line of a legend.
fn meaning_of(mark: Provenance) -> String {
    format!("{}: {}.", capitalised(mark.id()), mark.meaning())
}

/// `Rests on what is printed, derived and recomputed.`, unless there are no marks. A doubtful place is named apart.
pub fn resting_on(marks: Marks) -> Option<String> {
    let [all, tables, place] = [marks, marks.of_tables(), marks.of_place()].map(|own| list(own.ids(), "and"));
    match (marks.is_of_doubtful_place(), tables.is_empty()) {
        (false, _) => (!all.is_empty()).then(|| format!("Rests on what is {all}.")),
        (true, true) => Some(format!("The place rests on what is {place}.")),
        (true, false) => Some(format!("The tables rest on what is {tables}; the place on what is {place}.")),
    }
}
