//! Users' own files. Each is made into pages of cells; a layout is proposed for them, unless one is given; and the reader
//! follows that, to give dated figures or the cells of a table.

pub mod almanac;
pub mod copy;
mod dating;
mod ditto;
mod figure;
pub mod file;
mod header;
mod kept;
pub mod layout;
mod leaf;
pub mod lone;
mod mending;
mod names;
pub mod page;
mod propose;
mod reader;
pub mod reading;
mod signs_alone;
pub mod treatise;
mod widths;

use crate::error::Error;

pub use figure::zodiac_named;
pub use kept::{Emendation, KeptFile, emended};
pub use layout::Layout;
pub use names::Quantity;
pub use page::{Page, Row, letter};
pub use reading::{Aside, ColumnRead, Reading, Unreadable};
pub use signs_alone::signs_alone;

/// A figure in any notation: as the calculator takes it, or as a source writes it, `1s 17 30`.
pub fn any_figure(text: &str) -> Result<crate::sexagesimal::Ratio, Error> {
    use crate::sexagesimal::{Ratio, THIRDS, read_with_colons};
    let as_written =
        |cause: Error| match figure::Written::read(text.trim()).ok().flatten().filter(|own| own.has_places()) {
            Some(written) => match written.figure(figure::Style::default()) {
                figure::Number { overrun: Some(overrun), .. } => Err(invalid!("{overrun}")),
                own => Ok((own.value.abs() < 1e8).then(|| Ratio::from_f64(own.value).round(THIRDS))),
            },
            None => Err(cause),
        };
    let figure = read_with_colons(text.trim()).map(Ratio::from_exact).or_else(as_written)?;
    figure.filter(|own| own.abs() < Ratio::whole(100_000_000)).ok_or_else(|| error!(OutOfRange, "it is too large"))
}

/// What the user says of a source, beyond what it says of itself.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Directions {
    /// By its name, or its number from 1; or `all`.
    pub sheet: Option<String>,
    pub encoding: Option<&'static encoding_rs::Encoding>,
    pub roles: Vec<Assignment>,
    /// In the place of the one that would be proposed.
    pub layout: Option<Layout>,
    /// Of dates that have none.
    pub year: Option<i32>,
    /// Whether the date that comes with it was typed for other work, so that it may not be of a page's year.
    pub is_date_incidental: bool,
    /// Of figures whose heading does not say.
    pub quantity: Option<Quantity>,
    /// The column that tells apart the many sources of one file.
    pub group: Option<String>,
    /// Whether a sign with no degrees is a figure, as it is in a chart that is to be dated.
    pub takes_signs_alone: bool,
    /// Whether its dates are to be passed over.
    pub is_undated: bool,
    /// The files as a session has them, which stand in for any that has moved or changed.
    pub kept: Vec<std::sync::Arc<KeptFile>>,
    pub emendations: Vec<Emendation>,
    /// Files that are in no folder, by the names that they go under.
    pub texts: Vec<(std::path::PathBuf, std::sync::Arc<str>)>,
}

impl Directions {
    /// Whether they could be meant only for dated figures.
    pub fn are_of_dates(&self) -> bool {
        self.year.is_some() || self.quantity.is_some() || self.layout.is_some()
    }
}

/// A role for a column, which is named by its letter, its number or its heading.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Assignment {
    pub column: String,
    pub role: String,
}

impl std::str::FromStr for Assignment {
    type Err = Error;

    fn from_str(typed: &str) -> Result<Self, Error> {
        match typed.rsplit_once('=') {
            Some((column, role)) if !column.trim().is_empty() && !role.trim().is_empty() => {
                Ok(Self { column: column.trim().into(), role: role.trim().into() })
            }
            _ => Err("write a column and its role, as in C=longitude".into()),
        }
    }
}
