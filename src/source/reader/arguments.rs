//! From a copy's argument to the table's row.

use std::collections::HashMap;

use crate::{
    sexagesimal::Ratio,
    source::{
        ditto::Places,
        figure::{Style, Written},
        header::Header,
        layout::{Figure, Manner},
        names::words::has_word,
        page::Row,
    },
    table::{Table, TimeUnit},
    text::fold,
};

/// A row, and how it is entered.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Entered {
    pub row: usize,
    pub is_from_foot: bool,
}

/// The table's two margins.
pub struct Margins {
    by_label: HashMap<String, Entered>,
    by_words: HashMap<String, Entered>,
    /// By the argument, in fourths.
    by_figure: HashMap<i64, Entered>,
}

fn fourths(argument: f64) -> i64 {
    Ratio::from_f64(argument.clamp(-1e9, 1e9)).fourths()
}

impl Margins {
    pub fn of(table: &Table) -> Self {
        let mut margins = Self { by_label: HashMap::new(), by_words: HashMap::new(), by_figure: HashMap::new() };
        let down = (0..table.rows()).map(|row| (table.label(row), Entered { row, is_from_foot: false }));
        let up = (0..table.rows())
            .filter_map(|row| Some((table.returning_label(row)?, Entered { row, is_from_foot: true })));
        for (label, entered) in down.chain(up) {
            if let (Ok(Some(written)), false) = (Written::read(&label), label.contains(char::is_alphabetic)) {
                margins.by_figure.entry(fourths(written.figure(Style::default()).value)).or_insert(entered);
            } else {
                margins.by_words.entry(fold(&label)).or_insert(entered);
            }
            margins.by_label.entry(label).or_insert(entered);
        }
        margins
    }
}

/// The columns of a block's argument, and how they are read.
#[derive(Clone, Debug)]
pub struct Arguments {
    pub places: Places,
    manner: Manner,
    /// In a table of mean motions, what its heading says that a bare number counts.
    span: Option<TimeUnit>,
}

fn span_named(heading: &str) -> Option<TimeUnit> {
    let spans = [
        (TimeUnit::Years, "year|years|anni|annus|jahre"),
        (TimeUnit::Days, "day|days|dies|tage"),
        (TimeUnit::Hours, "hour|hours|horae|hora|stunden"),
        (TimeUnit::Minutes, "minute|minutes|minuta|scrupula"),
    ];
    spans.into_iter().find_map(|(span, names)| has_word(&fold(heading), names).then_some(span))
}

/// One line's argument.
#[derive(Clone, Copy, Debug, Default)]
pub struct Argument {
    named: Option<Entered>,
    figure: Option<f64>,
}

impl Arguments {
    pub fn of(figure: &Figure, header: &Header) -> Self {
        let span = span_named(header.heading(figure.first()));
        Self { places: Places::new(figure.columns.clone()), manner: figure.manner, span }
    }

    pub fn take(&mut self, margins: &Margins, row: &Row) -> Argument {
        let text = self.places.text(row);
        let cells: Vec<&str> = self.places.columns.iter().map(|own| row.cell(own.0)).collect();
        let taken = self.places.take(&cells, cells.len(), self.manner.carry).ok().flatten();
        let is_as_it_stands =
            taken.as_ref().is_none_or(|taken| !taken.is_carried) && self.manner.style == Style::default();
        let named =
            margins.by_label.get(&text).filter(|_| is_as_it_stands).or_else(|| margins.by_words.get(&fold(&text)));
        let counted = || margins.by_label.get(&self.span?.label(text.parse().ok()?));
        let named = named.or_else(counted);
        let figure = taken.map(|taken| taken.written.figure(self.manner.style));
        Argument { named: named.copied(), figure: figure.map(|figure| figure.value) }
    }
}

impl Argument {
    /// `signs` are those at the head of the entry's column.
    pub fn row(self, margins: &Margins, signs: i32) -> Option<Entered> {
        let by_figure = || margins.by_figure.get(&fourths(self.figure? + 30.0 * f64::from(signs))).copied();
        self.named.filter(|_| signs == 0).or_else(by_figure)
    }
}
