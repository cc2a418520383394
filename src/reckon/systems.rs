//! The list of systems, and of their tables.

use std::sync::LazyLock;

use crate::{
    books::BOOKS,
    error::Error,
    sky,
    system::{Book, System},
    table::Canon,
    text::{choose, fold, list, quoted, suggest},
};

pub fn books() -> impl Iterator<Item = &'static Book> + Clone {
    BOOKS.iter().copied().chain([&sky::BOOK])
}

static SYSTEMS: LazyLock<Vec<System>> = LazyLock::new(|| books().map(System::of).collect());

/// Every system of ours: the default first, and the modern sky last.
pub fn systems() -> impl Iterator<Item = &'static System> + Clone {
    SYSTEMS.iter()
}

pub fn default_system() -> &'static System {
    &SYSTEMS[0]
}

pub fn the_sky() -> &'static System {
    &SYSTEMS[BOOKS.len()]
}

/// One of ours, by its id or by its other name.
pub fn system_named(typed: &str) -> Result<&'static System, Error> {
    let folded = fold(typed);
    let by_other_name = systems().find(|own| !own.book.other_name.is_empty() && own.book.other_name == folded);
    by_other_name.map_or_else(|| choose(typed, &systems().collect::<Vec<_>>(), |system| system.book.id), Ok)
}

/// Every table of every book, once each.
pub fn canons() -> impl Iterator<Item = &'static Canon> {
    books().flat_map(Book::own_canons)
}

/// The book that a table is from. A test holds that each has one.
pub fn book_of(canon: &Canon) -> &'static Book {
    books().find(|book| book.own_canons().any(|own| own == canon)).unwrap_or(&sky::BOOK)
}

/// For the option `table`.
pub fn canon_named(id: &str) -> Result<&'static Canon, Error> {
    canon_with_id(id).map_err(|error| error.of("table"))
}

/// The same, where a system file's table may also go by the system's own name, or by none: `wing.mars`, or `mars`.
pub fn canon_in(id: &str, system: &System) -> Result<&'static Canon, Error> {
    let is_it = |canon: &&Canon| {
        let name = canon.name_in_book();
        [name.into(), format!("{}.{name}", system.id)].iter().any(|own: &String| fold(own) == fold(id))
    };
    let of_body =
        |canon: &&Canon| canon.body.is_none_or(|body| system.part(body).book.canons().any(|own| own == *canon));
    let own = Vec::from_iter(system.canons().filter(is_it).filter(of_body).filter(|_| system.file.is_some()));
    if let [canon] = own[..] { Ok(canon) } else { canon_named(id) }
}

pub(super) fn canon_with_id(id: &str) -> Result<&'static Canon, Error> {
    let ids = || canons().map(|canon| canon.layout.id);
    canons().find(|canon| fold(canon.layout.id) == fold(id)).ok_or_else(|| {
        let likely = list(suggest(id, ids()), "or");
        let likely = if likely.is_empty() { likely } else { format!(" Perhaps {likely}?") };
        error!(UnknownName, "{} is unknown.{likely}\nThe tables are {}", quoted(id), list(ids(), "and"))
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::table::{Edition, Provenance, Symmetry};

    #[test]
    fn every_table_is_listed_once() {
        for canon in systems().flat_map(System::canons) {
            assert_eq!(canons().filter(|own| own.layout.id == canon.layout.id).count(), 1, "{}", canon.layout.id);
            assert!(canon.layout.id.starts_with(&format!("{}.", book_of(canon).id)), "{}", canon.layout.id);
        }
    }

    #[test]
    fn the_place_of_every_system_has_its_longitude() {
        for catalogue in systems().map(|system| system.catalogue) {
            assert_eq!(catalogue.home_town().unwrap().coordinates.unwrap().1, catalogue.longitude);
        }
    }

    // Any other figure there would change its sign at the seam, and make the body jump.
    #[test]
    fn an_equation_vanishes_where_its_table_turns() {
        for table in canons().map(|canon| canon.table(Edition::Printed)) {
            let turns = (0..table.rows()).filter(|&row| table.returning_label(row) == Some(table.label(row)));
            for row in turns.flat_map(|last| [0, last]) {
                let odd = (0..table.columns()).filter(|&column| table.headings[column].symmetry == Symmetry::Odd);
                assert!(
                    odd.map(|column| table.cell(row, column)).all(|cell| cell.fourths() == 0),
                    "{} {row}",
                    table.id()
                );
            }
        }
    }

    // A garbled or missing cell would otherwise pass for a supplied one.
    #[test]
    fn every_transcription_fills_its_table_and_says_which_cells_are_supplied() {
        for (canon, tsv) in canons().filter_map(|canon| Some((canon, canon.layout.transcription?))) {
            let (table, id) = (canon.table(Edition::Printed), canon.layout.id);
            let lines: Vec<&str> = crate::text::data_lines(tsv).collect();
            assert_eq!(lines.len(), table.rows(), "{id}");
            for (row, line) in lines.into_iter().enumerate() {
                let cells: Vec<&str> = line.split('\t').skip(1).collect();
                assert_eq!(cells.len(), table.columns(), "{id}: {line}");
                for (column, cell) in cells.into_iter().enumerate() {
                    assert_eq!(cell.starts_with('['), table.mark(row, column) == Provenance::Supplied, "{id}: {line}");
                }
            }
        }
    }
}
