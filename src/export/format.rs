//! The formats in which work goes out.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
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
