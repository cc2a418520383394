//! A result as the program writes it.

use std::{fmt, sync::Arc};

use super::{Error, choices::words};
use crate::export::{self, Document, latex::StandIns};

words! {
    /// A form in which a [`Report`] is written.
    ///
    /// ```
    /// assert_eq!("latex".parse(), Ok(logista::Format::Latex));
    /// ```
    pub enum Format as "format" {
        /// Plain text.
        Text = "text",
        /// JSON, whose fields stay in every release.
        Json = "json",
        /// CSV, after its citation in lines that begin with `#`.
        Csv = "csv",
        /// Markdown.
        Markdown = "markdown",
        /// A whole LaTeX document.
        Latex = "latex",
        /// The figure alone.
        Svg = "svg",
        /// A piece of HTML, for a notebook. It has at most 400 rows of a table, and no figure.
        Html = "html",
        /// LaTeX for `\input`, with no preamble.
        LatexFragment = "latex-fragment",
    }
}

/// A result with its citation, as its command would print it. It is written as plain text.
///
/// ```
/// use logista::{Format, Source};
///
/// let report = Source::file("examples/horoscope-1577.csv").identify([])?.report;
/// assert!(report.to_string().starts_with("The figures are from prutenic."));
/// assert!(report.write(Format::Svg)?.starts_with("<svg"));
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone)]
pub struct Report {
    document: Arc<Document>,
    warnings: Vec<String>,
}

impl Report {
    pub(super) fn of(document: Document, warnings: Vec<String>) -> Self {
        Self { document: document.into(), warnings }
    }

    /// Fails for SVG, if there is no figure.
    ///
    /// ```
    /// # let found = logista::Source::file("examples/horoscope-1577.csv").identify([])?;
    /// assert!(found.report.write(logista::Format::Json)?.contains(r#""verdict": "prutenic""#));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn write(&self, format: Format) -> Result<String, Error> {
        let Document { report, .. } = &*self.document;
        let written = match format {
            Format::Text => self.document.write(export::Format::Text),
            Format::Json => self.document.write(export::Format::Json),
            Format::Csv => self.document.write(export::Format::Csv),
            Format::Markdown => self.document.write(export::Format::Markdown),
            Format::Latex => self.document.write(export::Format::Latex),
            Format::Svg => self.document.write(export::Format::Svg),
            Format::Html => Ok(export::html::write(&self.document)),
            Format::LatexFragment => {
                let report = export::Report { is_inset: true, ..report.clone() };
                Document { report, ..Document::clone(&self.document) }.write(export::Format::Latex)
            }
        };
        written.map_err(Error)
    }

    /// Whether it can be written as SVG.
    ///
    /// ```
    /// # let found = logista::Source::file("examples/horoscope-1577.csv").identify([])?;
    /// assert!(found.report.has_figure(), "the horoscope is drawn");
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn has_figure(&self) -> bool {
        self.document.figure.is_some()
    }

    /// What its user should be told: which options had no effect, what was assumed or lost in reading a source, and
    /// which characters this format could not keep.
    ///
    /// ```
    /// let found = logista::Source::file("examples/horoscope-1577.csv").identify([("clock", "mean")])?;
    /// assert!(found.report.warnings(logista::Format::Text)[0].starts_with("clock: identify does not read"));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn warnings(&self, format: Format) -> Vec<String> {
        let latex = matches!(format, Format::Latex | Format::LatexFragment).then(|| self.write(format).ok()).flatten();
        self.warnings.iter().cloned().chain(latex.and_then(|own| StandIns::of(&own).warning())).collect()
    }
}

impl fmt::Display for Report {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.write(Format::Text).map_err(|_| fmt::Error)?)
    }
}

super::debug!(Report, |own| own.document.report.title);
