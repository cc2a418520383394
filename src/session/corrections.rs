//! Writing a cell into the user's copy of a table. A file that they brought is never written to.

use std::{
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
};

use super::{Store, files::make_folder};
use crate::{
    error::Error,
    held::Held,
    sexagesimal::{Notation, Ratio, Value},
    source::{Directions, copy::Original, page::LARGEST},
    table::{Canon, Edition, Table},
    text::{Consent, FileError, Target, printable, read_limited},
};

/// The first line of a file that is ours to rewrite.
const HEAD: &str = "# A copy typed in logista, of ";

#[derive(Clone, Debug)]
pub struct Correction {
    pub canon: &'static Canon,
    /// The witness that is corrected, if there is one yet.
    pub witness: Option<Held<Table>>,
    pub cell: (usize, usize),
    /// None takes the cell out.
    pub figure: Option<Ratio>,
}

type Cells = BTreeMap<(usize, usize), Ratio>;

fn csv(ours: &Table, cells: &Cells, from: &str) -> String {
    let quoted = |text: &str| format!("\"{}\"", text.replace('"', "\"\""));
    let headings: Vec<String> =
        [ours.argument_name()].into_iter().chain(ours.headings.iter().map(|own| own.id.as_str())).map(quoted).collect();
    let mut text = format!("{HEAD}{}{from}\n{}\n", ours.id(), headings.join(","));
    for row in (0..ours.rows()).filter(|&row| cells.range((row, 0)..(row + 1, 0)).next().is_some()) {
        let figure = |column: usize| {
            let (amount, own) = (*cells.get(&(row, column))?, ours.value(row, column));
            let places =
                if amount.round(own.places) == amount { own.places } else { Value::exact(amount, own.unit).places };
            Some(quoted(Value { amount, places, ..own }.write(Notation::Sexagesimal).trim_end_matches([' ', 'h', 'd'])))
        };
        let figures = (0..ours.columns()).map(|column| figure(column).unwrap_or_default());
        text += &([quoted(&ours.label(row))].into_iter().chain(figures).collect::<Vec<_>>().join(",") + "\n");
    }
    text
}

/// Whether a file gives back just these cells.
fn reads_back(path: &Path, ours: &Table, cells: &Cells) -> bool {
    let copy = Original::of(ours).copy_in(path, &Directions::default());
    copy.is_ok_and(|copy| {
        copy.cells.iter().filter_map(|own| Some(((own.row, own.column), own.figure?))).collect::<Cells>() == *cells
    })
}

/// A witness's file, and the end of its first line, if it is just as we would write it.
/// One that has been edited by hand may hold what we would not write again.
fn as_we_wrote_it(ours: &Table, witness: &Table) -> Option<(PathBuf, String)> {
    let path = &witness.witness.as_ref()?.path;
    let text = String::from_utf8(read_limited(path, LARGEST).ok()?).ok()?;
    let from = text.lines().next()?.strip_prefix(HEAD)?.strip_prefix(ours.id())?;
    (csv(ours, &witness.witnessed().collect(), from) == text).then(|| (path.clone(), from.to_owned()))
}

impl Store {
    /// In a folder that is named after the witness, and that has no such file yet.
    fn new_copy(&self, canon: &Canon, from: Option<&Path>) -> PathBuf {
        let stem = from
            .and_then(Path::file_stem)
            .map_or("mine".into(), |stem| format!("{}-corrected", stem.to_string_lossy()));
        let path = |count: usize| {
            let folder = if count == 1 { stem.clone() } else { format!("{stem}-{count}") };
            self.root.join("witnesses").join(folder).join(format!("{}.csv", canon.layout.id))
        };
        (1..).map(path).find(|path| path.symlink_metadata().is_err()).unwrap_or_default()
    }

    /// Gives the file that then holds the copy.
    pub fn correct(&self, &Correction { canon, ref witness, cell, figure }: &Correction) -> Result<PathBuf, Error> {
        let witness = witness.as_deref();
        let (ours, said) = (canon.table(Edition::Recomputed), |error: FileError| {
            Error::from(error).reworded(|cause| format!("Not saved. {cause}"))
        });
        let mut cells: Cells = witness.into_iter().flat_map(Table::witnessed).collect();
        match figure {
            Some(figure) => _ = cells.insert(cell, figure),
            None => _ = cells.remove(&cell),
        }
        if cells.is_empty() {
            return Err("A copy keeps at least one cell. To work without it, choose no file for this table.".into());
        }
        let former = witness.and_then(|table| table.witness.as_ref());
        let (path, from) = witness.and_then(|table| as_we_wrote_it(ours, table)).unwrap_or_else(|| {
            let from = former.map(|own| format!(" from {}", printable(&own.name).replace([',', '"'], " ")));
            (self.new_copy(canon, former.map(|own| own.path.as_path())), from.unwrap_or_default())
        });
        let text = csv(ours, &cells, &from);
        let trial = tempfile::NamedTempFile::with_suffix(".csv")?;
        if fs::write(trial.path(), &text).is_err() || !reads_back(trial.path(), ours, &cells) {
            return Err("Not saved: that figure would not be read back as it was typed. Is it for this column?".into());
        }
        path.parent().map_or(Ok(()), make_folder).map_err(said)?;
        Target::of(&path, Consent::Given)
            .and_then(|target| target.write(text.as_bytes()))
            .map_err(|error| said(error.into()))?;
        Ok(path)
    }
}
