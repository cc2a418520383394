//! Entering a table by hand: with an argument, with a time, or with a figure whose arguments are sought.

use crate::{
    error::Error,
    held::Held,
    sexagesimal::{Notation, Ratio, THIRDS, Unit, Value, kind::Degree},
    source::any_figure,
    table::{Period, Reading, Table, TimeUnit},
    text::{counted, fold, quoted},
};

/// Stands before a figure whose arguments are sought.
pub const REVERSE: char = '=';

#[derive(Clone, Debug)]
enum Work {
    Read(Reading),
    /// From the arguments of two rows, each with its figure.
    Sought([(Ratio, Ratio); 2]),
    /// Whole rows, which are added.
    Rows,
}

#[derive(Clone, Debug)]
pub struct Entry {
    /// A row that has a name has the number that it stands for.
    pub argument: f64,
    pub label: String,
    pub cells: Vec<(usize, usize)>,
    work: Work,
}

#[derive(Clone, Debug)]
pub struct LookUp {
    pub table: Held<Table>,
    pub column: usize,
    pub typed: String,
    /// What was found, or else what was sought.
    pub value: Value,
    pub is_reverse: bool,
    /// The second argument of a two-way table.
    across: Option<Ratio>,
    /// One, unless it is reverse.
    pub entries: Vec<Entry>,
}

/// By its id; the first, if none is named.
pub fn column_named(table: &Table, id: Option<&str>) -> Result<usize, Error> {
    let ids = || table.headings.iter().map(|own| own.id.as_str());
    let Some(id) = id.filter(|id| !id.is_empty()) else { return Ok(0) };
    let found = ids()
        .position(|own| own == id)
        .or_else(|| ids().position(|own| fold(own) == fold(id) || own.split(' ').next() == Some(id)));
    found.ok_or_else(|| crate::text::unknown(id, ids()).of("column"))
}

/// The rows that make up so many years or days, the greatest first; and that time in words.
fn rows_of_time(table: &Table, text: &str) -> Result<(Vec<usize>, String), Error> {
    use TimeUnit::*;
    let (number, word) = text.split_at(text.find(|c: char| !c.is_ascii_digit()).unwrap_or(text.len()));
    let families: [(&str, &[TimeUnit]); 5] = [
        ("years", &[Years]),
        ("Egyptian years", &[EgyptianYears, EighteenEgyptianYears, SixtiesOfEgyptianYears]),
        ("days", &[Days, EgyptianMonths, FirstSexagenes, SecondSexagenes, ThirdSexagenes]),
        ("hours", &[Hours]),
        ("minutes", &[Minutes]),
    ];
    let rows = |units: &[TimeUnit]| -> Vec<(i64, usize)> {
        let worth = |unit: TimeUnit, count| {
            if unit == units[0] { count } else { unit.length(count).fourths() / units[0].length(1).fourths() }
        };
        let own = |(row, period): (usize, &Period)| match *period {
            Period::Of(unit, count) if units.contains(&unit) => Some((worth(unit, count), row)),
            _ => None,
        };
        table.periods.iter().enumerate().filter_map(own).collect()
    };
    let word = fold(word);
    let is_named = |name: &str| {
        word != "m" && [name, name.trim_start_matches("Egyptian ")].iter().any(|own| fold(own).starts_with(&word))
    };
    let family = families.into_iter().find(|(name, units)| is_named(name) && !rows(units).is_empty());
    let (Some((name, units)), Ok(mut left @ 1..)) = (family, number.parse::<i64>()) else {
        let units = families.iter().filter(|own| !rows(own.1).is_empty()).map(|own| own.0);
        let units = crate::text::list(units, "or");
        return Err(invalid!("{} is no row of this table; name one, or give a whole number of {units}", quoted(text)));
    };
    let (rows, mut taken) = (rows(units), Vec::new());
    while left > 0 {
        let greatest = rows.iter().filter(|own| own.0 <= left && own.0 > 0).max().filter(|_| taken.len() < 20);
        let &(worth, row) = greatest.ok_or_else(|| error!(OutOfRange, "its rows do not make up {number} {name}"))?;
        left -= worth;
        taken.push(row);
    }
    Ok((taken, format!("{number} {name}")))
}

impl LookUp {
    /// `typed` is an argument, or [`REVERSE`] and a figure. In a two-way table `/` and the second argument may follow.
    pub fn of(table: &Held<Table>, column: usize, typed: &str) -> Result<Self, Error> {
        let (is_reverse, text) =
            typed.trim().strip_prefix(REVERSE).map_or((false, typed.trim()), |rest| (true, rest.trim()));
        let (value, entries) = (table.value(0, column), Vec::new());
        let mut look_up =
            Self { table: table.clone(), column, typed: typed.trim().into(), value, is_reverse, across: None, entries };
        match (table.scale().filter(|_| table.is_interpolated()), is_reverse) {
            (Some(_), _) => look_up.between_rows(text)?,
            (None, true) => look_up.rows_with(any_figure(text)?),
            (None, false) => look_up.whole_rows(text)?,
        }
        Ok(look_up)
    }

    fn between_rows(&mut self, text: &str) -> Result<(), Error> {
        let table = &self.table.clone();
        let (first, second) = text.split_once('/').map_or((text, None), |(first, second)| (first, Some(second)));
        let (figure, steps) = (any_figure(first)?, table.across().map_or(1, |across| across.count));
        let across = match (table.across(), second) {
            (Some(across), Some(second)) => across.admit(any_figure(second)?)?,
            (Some(across), None) => across.at(self.column % steps),
            (None, Some(_)) => return Err("this table has one argument".into()),
            (None, None) => Ratio::ZERO,
        };
        self.across = table.across().map(|_| across);
        let read = |argument| table.read(self.column / steps, argument, across).map(|own| own.held_by(table.clone()));
        let entry =
            |argument: Ratio, cells, work| Entry { argument: argument.to_f64(), label: String::new(), cells, work };
        if self.is_reverse {
            let sought = table.seek(self.column / steps, figure, across).into_iter();
            self.entries = sought
                .filter_map(|own| Some(entry(own.argument, read(own.argument)?.cells(), Work::Sought(own.between))))
                .collect();
            self.value = Value {
                amount: figure,
                places: self.value.places.max(Value::exact(figure, self.value.unit).places.min(THIRDS)),
                ..self.value
            };
        } else {
            table.admit(figure)?;
            let reading = read(figure).ok_or("the table is not read between its rows")?;
            (self.value, self.entries) =
                (reading.result(), vec![entry(reading.argument, reading.cells(), Work::Read(reading))]);
        }
        Ok(())
    }

    fn entry_of(&self, rows: &[usize], label: String) -> Entry {
        let argument = rows.iter().map(|&row| self.table.argument(row)).sum();
        Entry { argument, label, cells: rows.iter().map(|&row| (row, self.column)).collect(), work: Work::Rows }
    }

    fn rows_with(&mut self, figure: Ratio) {
        let rows = (0..self.table.rows()).filter(|&row| self.table.cell(row, self.column) == figure);
        self.entries = rows.map(|row| self.entry_of(&[row], self.table.label(row))).collect();
        self.value.amount = figure;
    }

    fn whole_rows(&mut self, text: &str) -> Result<(), Error> {
        let table = &self.table;
        let labels: Vec<String> = (0..table.rows()).map(|row| fold(&table.label(row))).collect();
        let is_number = text.starts_with(|c: char| c.is_ascii_digit());
        let (wanted, is_timed) = (fold(text), !table.periods.is_empty());
        // A number must not be taken for another that it begins.
        let begins = |label: &String| {
            label.strip_prefix(&wanted).is_some_and(|rest| !is_number || !is_timed && rest.starts_with(' '))
        };
        let row = labels.iter().position(|label| *label == wanted).or_else(|| labels.iter().position(begins));
        let (rows, label) = match (row.filter(|_| !wanted.is_empty()), table.scale()) {
            (_, Some(scale)) => {
                let argument = any_figure(text)?;
                table.admit(argument)?;
                (Vec::from_iter(scale.row_of(argument)), scale.label(argument))
            }
            (Some(row), _) => (vec![row], table.label(row)),
            (None, _) if is_timed => rows_of_time(table, text)?,
            (None, _) => return Err(invalid!("no row is {}", quoted(text))),
        };
        let total = rows.iter().fold(Ratio::ZERO, |total, &row| total + table.cell(row, self.column));
        self.value.amount = if is_timed { total.cast::<Degree>().reduced().cast() } else { total };
        self.entries = vec![self.entry_of(&rows, label)];
        Ok(())
    }

    pub fn cells(&self) -> Vec<(usize, usize)> {
        let mut seen = std::collections::BTreeSet::new();
        self.entries.iter().flat_map(|own| own.cells.clone()).filter(|&own| seen.insert(own)).collect()
    }

    fn argument(&self, argument: Ratio, notation: Notation) -> String {
        let unit = self.table.scale().map_or(Unit::Ratio, |own| own.unit);
        let places = Value::places_needed(argument).min(THIRDS);
        Value::new(argument, unit, places).figure(notation)
    }

    pub fn label(&self, entry: &Entry, notation: Notation) -> String {
        match entry.work {
            Work::Rows => entry.label.clone(),
            _ => self.argument(Ratio::from_f64(entry.argument).round(THIRDS), notation),
        }
    }

    /// The arithmetic, a line for each part.
    pub fn working(&self, entry: &Entry, notation: Notation) -> Vec<String> {
        let figure = |amount| Value { amount, ..self.value }.figure(notation);
        let size = |amount: Ratio| {
            let amount = self.value.unit.nearest_way(amount);
            Value {
                amount: amount.abs(),
                unit: if self.value.unit.is_degrees() { Unit::Angle } else { self.value.unit },
                ..self.value
            }
            .figure(notation)
        };
        let label = self.label(entry, notation);
        match &entry.work {
            Work::Read(reading) => {
                reading.written_out(notation).into_iter().chain(reading.mirror_differs(notation)).collect()
            }
            &Work::Sought([(from, first), (to, last)]) if first != self.value.amount && last != self.value.amount => {
                let (part, whole, step) = (
                    size(self.value.amount - first),
                    size(last - first),
                    self.argument(to - from, Notation::Sexagesimal),
                );
                let step = if to - from == Ratio::whole(1) { String::new() } else { format!("{step} × ") };
                vec![format!(
                    "{}: {} + {step}{part} / {whole} = {label}",
                    figure(self.value.amount),
                    self.argument(from, notation)
                )]
            }
            &Work::Sought([(_, first), (_, last)]) if first == last => {
                vec![format!("{}: at {label}, and between it and the row beside", figure(first))]
            }
            Work::Sought(_) => vec![format!("{}: the row of {label}", figure(self.value.amount))],
            Work::Rows if entry.cells.len() == 1 => vec![format!("{label}: {}", figure(self.value.amount))],
            Work::Rows => {
                let term = |&(row, column): &(usize, usize)| {
                    format!("{} ({})", figure(self.table.cell(row, column)), self.table.label(row))
                };
                let terms = Vec::from_iter(entry.cells.iter().map(term)).join(" + ");
                vec![format!("{label}: {terms} = {}, within the circle and with no epoch", figure(self.value.amount))]
            }
        }
    }

    /// What it comes to, in a sentence.
    pub fn answer(&self, notation: Notation) -> String {
        let (value, second) = (self.value.write(notation), self.table.across().zip(self.across));
        let title = match second {
            Some((scale, at)) => {
                format!("for {} {} the figure", scale.name, Value::exact(at, scale.unit).figure(notation))
            }
            None => self.table.headings[self.column].title.clone(),
        };
        let labels = self.entries.iter().take(8).map(|own| self.label(own, notation));
        let more = (self.entries.len() > 8).then(|| counted(self.entries.len() as i64 - 8, "other"));
        let labels = crate::text::list(labels.chain(more), "and");
        if !self.entries.is_empty() {
            return format!("{title} is {value} at {labels}");
        } else if !self.table.is_interpolated() {
            return format!("no row has {value} for {title}");
        } else if let Some((scale, _)) = second {
            return format!("{title} is nowhere {value}; another {} may follow it, after /", scale.name);
        }
        let cells = || (0..self.table.rows()).map(|row| self.table.cell(row, self.column));
        let [least, most] = [cells().min(), cells().max()]
            .map(|own| Value { amount: own.unwrap_or_default(), ..self.table.value(0, self.column) }.figure(notation));
        format!("{title} is nowhere {value}; its cells run from {least} to {most}")
    }
}
