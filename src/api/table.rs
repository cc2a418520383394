//! A book's table, and entering it.

use std::fmt;

use super::{Cell, Error, Provenance};
use crate::{
    reckon::canon_named,
    sexagesimal::{Notation, Ratio, Sexagesimal},
    table::{self, Canon, Edition, Reading, Rows},
    text::{list, quoted},
};

/// A table, with the book's own cells where we have read them.
///
/// ```
/// let table = logista::Table::named("longomontanus.sun")?;
/// for row in 0..table.rows() {
///     println!("{}", table.cell(row, "equation")?);
/// }
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Table(pub(super) &'static table::Table);

impl Table {
    pub(super) fn of(canon: &'static Canon) -> Self {
        Self(canon.table(Edition::Printed))
    }

    /// By its id, as `logista tables` lists it.
    ///
    /// ```
    /// assert_eq!(logista::Table::named("prutenic.moon")?.title(), "prosthaphaereses of the Moon");
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn named(id: &str) -> Result<Self, Error> {
        canon_named(id).map(Self::of).map_err(Error)
    }

    /// The same table, with every cell rebuilt from its model.
    ///
    /// ```
    /// let table = logista::Table::named("longomontanus.sun")?;
    /// assert_eq!(table.recomputed().provenance(), logista::Provenance::Recomputed);
    /// # Ok::<(), logista::Error>(())
    /// ```
    #[must_use]
    pub fn recomputed(self) -> Self {
        Self(self.0.canon.table(Edition::Recomputed))
    }

    /// The same in every release.
    ///
    /// ```
    /// let table = logista::Table::named("longomontanus.sun")?;
    /// assert_eq!(table.id(), "longomontanus.sun");
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn id(self) -> &'static str {
        self.0.id()
    }

    /// Its English title.
    ///
    /// ```
    /// let table = logista::Table::named("longomontanus.sun")?;
    /// assert!(table.title().contains("Sun"));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn title(self) -> &'static str {
        self.0.canon.layout.title
    }

    /// That of the table as a whole. Some of its cells may be less well attested.
    ///
    /// ```
    /// let table = logista::Table::named("longomontanus.sun")?;
    /// assert_eq!(table.provenance(), logista::Provenance::Printed);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn provenance(self) -> Provenance {
        Provenance::of(self.0.provenance)
    }

    /// How many rows it has.
    ///
    /// ```
    /// let table = logista::Table::named("longomontanus.sun")?;
    /// assert_eq!(table.rows(), 181);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn rows(self) -> usize {
        self.0.rows()
    }

    /// The ids of its columns. A two-way table has one for each step of its second argument.
    ///
    /// ```
    /// let table = logista::Table::named("longomontanus.sun")?;
    /// assert!(table.columns().contains(&"equation"));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn columns(self) -> Vec<&'static str> {
        self.0.headings.iter().map(|heading| heading.id.as_str()).collect()
    }

    /// What a look-up may ask for. These are the columns, except that a two-way table repeats each for every step of
    /// its second argument, and that a table of mean motions has none.
    ///
    /// ```
    /// assert_eq!(logista::Table::named("prutenic.digits")?.quantities(), ["digits"]);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn quantities(self) -> Vec<&'static str> {
        self.entered().unwrap_or_default()
    }

    /// The cell in a column, in the row with this number. The first row is 0, whatever its argument.
    ///
    /// ```
    /// let table = logista::Table::named("longomontanus.sun")?;
    /// assert_eq!(table.cell(1, "equation")?.value().to_string(), "-0;2,5");
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn cell(self, row: usize, column: &str) -> Result<Cell, Error> {
        let column = position(&self.columns(), column)?;
        let past = || {
            Error::of(
                "row",
                error!(OutOfRange, "{} has no row {row}; its rows run from 0 to {}", self.id(), self.rows() - 1),
            )
        };
        (row < self.rows()).then_some(Cell { table: self, row, column }).ok_or_else(past)
    }

    /// Enters a column with an argument, and takes the proportional part as the book does. A table that is read
    /// upwards for half the circle is so read here.
    ///
    /// Fails if the argument is beyond the table, or between rows that are only read whole; if the table is two-way;
    /// or if it is one of mean motions, whose rows are summed and not entered.
    ///
    /// ```
    /// let table = logista::Table::named("longomontanus.sun")?;
    /// assert_eq!(table.look_up("equation", 359.into())?.value().to_string(), "0;2,5");
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn look_up(self, column: &str, argument: Sexagesimal) -> Result<LookUp, Error> {
        self.enter(column, argument, None)
    }

    /// The same for a two-way table, which is entered in the margin and at the head. `column` is one of
    /// its [quantities](Self::quantities).
    ///
    /// ```
    /// let table = logista::Table::named("prutenic.digits")?;
    /// let found = table.look_up_across("digits", "0;30,30".parse().unwrap(), "0;25".parse().unwrap())?;
    /// assert_eq!(found.cells().len(), 4);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn look_up_across(self, column: &str, argument: Sexagesimal, across: Sexagesimal) -> Result<LookUp, Error> {
        self.enter(column, argument, Some(across))
    }

    fn enter(self, column: &str, argument: Sexagesimal, across: Option<Sexagesimal>) -> Result<LookUp, Error> {
        let refusal = |cause: &str| Error::of("table", error!(Unsupported, "{} {cause}", self.id()));
        let summed = || refusal("holds mean motions, which are summed and not entered; read its cells");
        let column = position(&self.entered().ok_or_else(summed)?, column)?;
        let across = match (self.0.across(), across) {
            (None, None) => Ratio::ZERO,
            (None, Some(_)) => return Err(refusal("has one argument; use look_up")),
            (Some(_), None) => return Err(refusal("has two arguments; use look_up_across")),
            (Some(scale), Some(across)) => {
                scale.admit(ratio("across", across)?).map_err(|cause| Error::of("across", cause))?
            }
        };
        let own = ratio("argument", argument)?;
        self.0.admit(own).map_err(|cause| Error::of("argument", cause))?;
        let between = || refusal(&format!("has no row for {argument}, and is not read between its rows"));
        self.0.read(column, own, across).map(LookUp).ok_or_else(between)
    }

    /// The ids of what it tabulates. Mean motions have none, for they are not entered.
    fn entered(self) -> Option<Vec<&'static str>> {
        let (Rows::Scaled { columns, .. } | Rows::Listed { columns, .. }) = self.0.canon.layout.rows else {
            return None;
        };
        Some(columns.iter().map(|column| column.id).collect())
    }
}

/// A table is the same as another only if it is the same edition of the same.
impl PartialEq for Table {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Table {}

impl std::hash::Hash for Table {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.id().hash(state);
    }
}

fn ratio(option: &str, number: Sexagesimal) -> Result<Ratio, Error> {
    Ratio::from_exact(number).ok_or_else(|| Error::of(option, error!(OutOfRange, "it is too large")))
}

fn position(ids: &[&'static str], id: &str) -> Result<usize, Error> {
    let missing = || {
        Error::of(
            "column",
            error!(UnknownName, "there is no {}; choose {}", quoted(id), list(ids.iter().copied(), "or")),
        )
    };
    ids.iter().position(|own| *own == id).ok_or_else(missing)
}

/// What a table gave for an argument. It is written as the interpolation in full.
///
/// ```
/// # let table = logista::Table::named("longomontanus.sun")?;
/// let found = table.look_up("equation", "1;30".parse().unwrap())?;
/// assert!(found.to_string().starts_with("1;30,0: 0;2,5 + 0;30,0 × "));
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct LookUp(Reading<&'static table::Table>);

impl LookUp {
    /// The figure found, with its sign.
    ///
    /// ```
    /// # let table = logista::Table::named("longomontanus.sun")?;
    /// let found = table.look_up("equation", "1;30".parse().unwrap())?;
    /// assert_eq!(found.value().round(1).to_string(), "-0;3");
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn value(&self) -> Sexagesimal {
        self.0.value.exact()
    }

    /// The cells that count towards it: one, two, or in a two-way table four.
    ///
    /// ```
    /// # let table = logista::Table::named("longomontanus.sun")?;
    /// let found = table.look_up("equation", "1;30".parse().unwrap())?;
    /// assert_eq!(found.cells().len(), 2);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn cells(&self) -> Vec<Cell> {
        Cell::all(self.0.table, self.0.cells())
    }

    /// That of the least attested of those cells.
    ///
    /// ```
    /// # let table = logista::Table::named("longomontanus.sun")?;
    /// let found = table.look_up("equation", "1;30".parse().unwrap())?;
    /// assert_eq!(found.provenance(), logista::Provenance::Printed);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn provenance(&self) -> Provenance {
        Provenance::of(self.0.provenance())
    }
}

impl fmt::Display for LookUp {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        super::padded(out, &self.0.written_out(Notation::Sexagesimal).join("; "))
    }
}

super::debug!(Table, |own| own.id());

super::debug!(LookUp, |own| own);
