//! How a book sets a table on its page.

/// What stands across the top.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// Signs of 30 degrees.
    Signs,
    /// Sixties of degrees.
    Sexagenes,
    /// Nothing: the argument and what is left of the circle stand together, as the "common numbers".
    CommonNumbers,
}

#[derive(Clone, Copy, Debug)]
pub struct Paging {
    pub form: Form,
    /// What that is known from, for a table whose own page was not seen. Empty if it is only our guess.
    pub ground: &'static str,
    /// The tables whose pages were seen, as TSV: a table, a column, and its head in the text, if it has one.
    pub heads: &'static str,
}

impl Paging {
    pub const fn guessed(form: Form) -> Self {
        Self { form, ground: "", heads: "" }
    }
}
