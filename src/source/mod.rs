//! Users' own files: each is read into one grid, and from that into a table's cells.

pub mod copy;
pub mod ditto;
pub mod figure;
pub mod file;
pub mod header;
pub mod page;
pub mod reading;

pub use page::{Page, Row, letter};
pub use reading::{Aside, ColumnRead, Reading};

/// What the user says of a file, beyond what the file says of itself.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Directions {
    /// By its name, or its number from 1.
    pub sheet: Option<String>,
    pub roles: Vec<Assignment>,
    pub encoding: Option<&'static encoding_rs::Encoding>,
}

/// A role for a column, which is named by its letter, its number or its heading.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Assignment {
    pub column: String,
    pub role: String,
}

impl std::str::FromStr for Assignment {
    type Err = String;

    fn from_str(typed: &str) -> Result<Self, String> {
        match typed.rsplit_once('=') {
            Some((column, role)) if !column.trim().is_empty() && !role.trim().is_empty() => {
                Ok(Self { column: column.trim().into(), role: role.trim().into() })
            }
            _ => Err("write a column and its role, as in C=longitude".into()),
        }
    }
}
