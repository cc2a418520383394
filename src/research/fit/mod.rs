//! Recovering an author's constants: from his dated `places`, or from a lone `table`. See docs/fit.md.

mod interval;
pub mod places;
pub mod table;

pub use interval::{Interval, sexagesimal};

use self::{
    places::{Asked, PlacesFit},
    table::TableFit,
};
use super::{Watcher, source::Systems, stopped};
use crate::{
    error::Error,
    source::{Directions, Page, lone},
};

/// More would take too much memory, and tell no more.
pub const MOST_FIGURES: usize = 100_000;

#[derive(Clone, Debug)]
pub enum Fitted {
    Places(Box<PlacesFit>),
    Table(Box<TableFit>),
}

/// What the user asks of a fit. Each part belongs to one kind of source, and so says which it is.
#[derive(Clone, Debug, Default)]
pub struct Wishes {
    pub of_places: Asked,
    pub of_table: table::Asked,
}

/// A source that cannot be read as dated figures is tried as a table.
pub fn fit(
    systems: &Systems,
    (pages, directions): (&[Page], &Directions),
    Wishes { of_places, of_table }: &Wishes,
    watcher: Watcher,
) -> Result<Fitted, Error> {
    let is_dated = of_places.is_given() || directions.are_of_dates();
    let as_table = |lone| Ok(Fitted::Table(Box::new(table::fit(lone, of_table, watcher)?)));
    let is_table = of_table.is_given() || lone::has_roles(directions);
    if is_table && is_dated {
        return Err("--column, --function and the roles argument and entry are for a table without dates, and the other options for dated places; \
            leave out one kind"
            .into());
    } else if is_table {
        return as_table(lone::read(pages, directions)?);
    }
    let undated = match systems.source(pages, directions).read() {
        Ok(almanac) => {
            super::identify::admit_altitudes(&systems.request, &almanac, pages)?;
            return Ok(Fitted::Places(Box::new(places::fit(systems, almanac, of_places, watcher)?)));
        }
        Err(fault) if of_places.is_given() && lone::read(pages, directions).is_ok() => {
            return Err(Error::from(fault).reworded(|cause| {
                format!(
                    "{}. If it is a table without dates, leave out --system, --free and --save",
                    cause.trim_end_matches('.')
                )
            }));
        }
        Err(fault) if is_dated => return Err(fault.into()),
        Err(fault) => fault,
    };
    match lone::read(pages, directions) {
        Ok(lone) => {
            let mut found = table::fit(lone, of_table, watcher)?;
            found.undated = Some(undated.cause.to_string());
            Ok(Fitted::Table(Box::new(found)))
        }
        Err(fault) => Err(invalid!("{fault}. Nor is it of dated places: {}", undated.cause)),
    }
}
