//! The groups of options that several commands share. Their names are a contract.

use std::path::PathBuf;

use clap::{Args, ValueEnum, builder::PossibleValue, value_parser};

use crate::{
    eclipse::{Extent, Luminary},
    error::Error,
    export::Format,
    figure::Magnify,
    research::fit::table::{Function, function_named},
    sexagesimal::Notation,
    source::{Assignment, Directions, Layout, Quantity, file::encoding},
    text::FileError,
};

#[derive(Debug, Args)]
pub struct FileOptions {
    /// A workbook's sheet, by its name or number; or all
    #[arg(long)]
    pub sheet: Option<String>,
    /// The text's encoding, such as utf-8, windows-1252 or mac-roman [default: guessed]
    #[arg(long, value_parser = encoding::named)]
    pub encoding: Option<&'static encoding_rs::Encoding>,
    /// What a column holds: C=longitude, Ort=place, 5=aside. May be repeated
    #[arg(long = "role", value_name = "COLUMN=ROLE")]
    pub roles: Vec<Assignment>,
    /// Read by this layout, and propose none
    #[arg(long, value_name = "FILE", conflicts_with = "roles")]
    pub layout: Option<PathBuf>,
    /// Write the layout by which it was read, to correct and use again
    #[arg(long, value_name = "FILE")]
    pub save_layout: Option<PathBuf>,
}

#[derive(Debug, Args)]
pub struct SourceOptions {
    /// Text, TEI or a workbook, with dated figures. Several are one source
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// The year, for a page that has none
    #[arg(long, value_parser = value_parser!(i32).range(1..=9999))]
    pub year: Option<i32>,
    /// What the figures are, where their heading does not say [default: longitude]
    #[arg(long)]
    pub quantity: Option<Quantity>,
    #[command(flatten)]
    pub reading: FileOptions,
}

#[derive(Debug, Args)]
pub struct FitOptions {
    /// The bodies or constants to free, as jupiter.orb,mars [default: all that the figures can fix]
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    pub free: Vec<String>,
    /// Write the fitted constants as a system file
    #[arg(long, value_name = "FILE")]
    pub save: Option<PathBuf>,
    /// Of a table without dates: the one column to fit, by its heading or its letter
    #[arg(long)]
    pub column: Option<String>,
    /// Of a table without dates: the one function to try, as declination or kepler [default: all]
    #[arg(long, value_parser = function_named)]
    pub function: Option<&'static Function>,
}

#[derive(Debug, Args)]
pub struct CopyOptions {
    /// The table that it is a copy of [default: the likeliest]
    #[arg(long, value_name = "ID")]
    pub table: Option<String>,
    /// The table's column, for a file of one whose heading does not name it
    #[arg(long)]
    pub column: Option<String>,
    #[command(flatten)]
    pub reading: FileOptions,
}

impl FileOptions {
    pub fn directions(&self) -> Result<Directions, FileError> {
        let (sheet, roles, layout) = (self.sheet.clone(), self.roles.clone(), self.layout.as_deref().map(Layout::load));
        Ok(Directions { sheet, roles, encoding: self.encoding, layout: layout.transpose()?, ..Directions::default() })
    }
}

impl SourceOptions {
    pub fn directions(&self) -> Result<Directions, FileError> {
        Ok(Directions { year: self.year, quantity: self.quantity, ..self.reading.directions()? })
    }
}

#[derive(Debug, Args)]
#[group(multiple = false)]
pub struct TableOptions {
    /// Enter it with this argument; a two-way table also with / and its second. For mean motions, years or "40 days"
    #[arg(long, value_name = "ARGUMENT", allow_hyphen_values = true)]
    pub at: Option<String>,
    /// Find every argument that gives this figure, with its sign
    #[arg(long, value_name = "FIGURE", allow_hyphen_values = true, conflicts_with = "difference")]
    pub value: Option<String>,
    /// Set another table beside it, with their difference
    #[arg(long, value_name = "ID[:COLUMN]", conflicts_with = "difference")]
    pub beside: Option<String>,
    /// Set it out as the book's page does
    #[arg(long, conflicts_with = "difference")]
    pub as_printed: bool,
}

#[derive(Debug, Args)]
pub struct Dates {
    /// The first date, or a year
    #[arg(long, allow_hyphen_values = true)]
    pub from: String,
    /// The last date, or a year
    #[arg(long, allow_hyphen_values = true)]
    pub to: String,
}

#[derive(Debug, Args)]
#[command(next_help_heading = "How much")]
pub struct DetailOptions {
    /// The result alone
    #[arg(long, conflicts_with_all = ["look_ups", "step"])]
    pub brief: bool,
    /// Under each step, the cells that it reads and their interpolation
    #[arg(long, conflicts_with = "step")]
    pub look_ups: bool,
    /// One step to cite, such as moon.equation: its cells, and the steps that it came from
    #[arg(long, value_name = "ID", conflicts_with_all = ["figure", "overlay", "looped", "mark"])]
    pub step: Option<String>,
    /// In place of that step, the rows of its table that it reads
    #[arg(long, requires = "step")]
    pub rows: bool,
}

#[derive(Debug, Args)]
#[command(next_help_heading = "Figure")]
pub struct FigureOptions {
    /// Draw the figure under the text, as is done unasked for an eclipse
    #[arg(long)]
    pub figure: bool,
    /// Draw no figure under the text
    #[arg(long, conflicts_with = "figure")]
    pub no_figure: bool,
    /// Lay a second system's eclipse over the first
    #[arg(long, value_name = "SYSTEM")]
    pub overlay: Option<String>,
    /// Draw a planet's loop among the signs, in place of its model
    #[arg(long = "loop")]
    pub looped: bool,
    /// Draw the Sun's or a planet's model about the Sun, by Copernicus or Reinhold; Kepler's always is
    #[arg(long, conflicts_with = "looped")]
    pub about_sun: bool,
    /// Whose horoscope it is, for the middle of its figure
    #[arg(long, default_value = "", hide_default_value = true)]
    pub name: String,
    /// How much a model's small circles are enlarged; usual is enough to be seen
    #[arg(long, value_enum, default_value_t)]
    pub magnify: Magnify,
    /// Mark the angle of the step with this id
    #[arg(long, value_name = "STEP")]
    pub mark: Option<String>,
}

#[derive(Clone, Debug, Args)]
#[command(next_help_heading = "Output")]
pub struct Output {
    /// The form of the output; svg is the figure, where there is one [default: text]
    #[arg(long, global = true, value_enum)]
    format: Option<Format>,
    /// LaTeX for \input, with no preamble
    #[arg(long, global = true)]
    pub fragment: bool,
    /// CSV with no comment lines
    #[arg(long, global = true)]
    pub bare: bool,
    /// SVG with its citation drawn under the figure, and not only in its metadata
    #[arg(long, global = true)]
    pub caption: bool,
    /// How angles are written
    #[arg(long, global = true, value_enum)]
    pub notation: Option<Notation>,
    /// Write to a new file
    #[arg(long, short, global = true, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Let --output or --save-layout replace a file
    #[arg(long, global = true)]
    pub force: bool,
}

impl Output {
    /// `--fragment`, `--bare` and `--caption` each belong to one format, and imply it.
    pub fn format(&self) -> Result<Format, Error> {
        if self.fragment && self.bare {
            return Err("fragment: it is for LaTeX, and --bare is for CSV; leave out one of the two".into());
        }
        let implied = [
            (self.fragment, "fragment", Format::Latex),
            (self.bare, "bare", Format::Csv),
            (self.caption, "caption", Format::Svg),
        ];
        match (implied.into_iter().find(|own| own.0), self.format) {
            (Some((_, option, own)), Some(asked)) if own != asked => {
                Err(invalid!("{option}: it is for {}, not {}; leave out one of the two", own.name(), asked.name()))
            }
            (Some((.., own)), _) => Ok(own),
            (None, asked) => Ok(asked.unwrap_or_default()),
        }
    }

    /// A file's name does not choose its format, so one that suggests another is remarked on.
    pub fn misnamed(&self, format: Format) -> Option<String> {
        let extension =
            self.output.as_ref()?.extension().filter(|_| self.format.is_none() && format == Format::Text)?;
        let meant = Format::ALL.into_iter().find(|own| *own != format && extension == own.extension())?;
        Some(format!(
            "output: this file is plain text, whatever its name; for {} add --format {}",
            meant.name(),
            meant.name().to_lowercase()
        ))
    }

    /// Whether a format or a file is named.
    pub fn is_asked_for(&self) -> bool {
        self.format.is_some() || self.output.is_some() || self.is_inset()
    }

    pub fn is_inset(&self) -> bool {
        self.fragment || self.bare
    }
}

macro_rules! values {
    ($($kind:ty: $all:expr, $name:expr;)*) => {$(
        impl ValueEnum for $kind {
            fn value_variants<'a>() -> &'a [Self] {
                &$all
            }

            fn to_possible_value(&self) -> Option<PossibleValue> {
                Some(PossibleValue::new($name(*self)))
            }
        }
    )*};
}

values! {
    Notation: Self::ALL, Self::id;
    Quantity: Self::ALL, Self::id;
    Luminary: [Self::Moon, Self::Sun], Self::kind;
    Extent: [Self::Partial, Self::Grazing, Self::Total, Self::Annular, Self::Penumbral], Self::id;
}
