//! Reading a table that is a copy of none of ours, so that only its own shape can say what its columns are.

mod figures;
mod groups;

pub use self::groups::ROLES;
use self::{
    figures::{Cell, cells_of},
    groups::{Group, Kind, Sheet},
};
use super::{ColumnRead, Directions, Page, Reading, Unreadable, letter, reading::MOST_LISTED};
use crate::text::{FileError, fold, list};

pub const MOST_ENTRIES: usize = 20_000;
pub const MOST_COLUMNS: usize = 24;
/// Fewer entries would fit almost any function.
const FEWEST: usize = 6;
const SIGN: f64 = 30.0;

#[derive(Clone, Debug)]
pub struct Entry {
    pub line: usize,
    /// The file's, of its first place.
    pub column: usize,
    pub argument: f64,
    pub value: f64,
    pub last_place: f64,
}

/// One function's entries, by their arguments, though the page may set them in several blocks.
#[derive(Clone, Debug)]
pub struct Column {
    /// Its heading, or else its letter.
    pub name: String,
    /// The file's, of its first block.
    pub first: usize,
    pub entries: Vec<Entry>,
}

#[derive(Clone, Debug)]
pub struct Lone {
    pub columns: Vec<Column>,
    pub reading: Reading,
}

/// Whether a role is given that only a table has.
pub fn has_roles(directions: &Directions) -> bool {
    directions.roles.iter().any(|own| ROLES[..2].contains(&fold(&own.role).as_str()))
}

/// Each column's role, whether or not the rows can then be read.
pub fn roles(page: &Page, directions: &Directions) -> Vec<Option<String>> {
    let sheet = Sheet::of(page);
    sheet.roles(&sheet.groups(&directions.roles).unwrap_or_default())
}

/// The arguments go on from 30 where they begin again, as they do when one sign stands under another.
fn counted_on(arguments: &[Option<f64>]) -> Vec<Option<f64>> {
    let mut steps = Vec::from_iter(arguments.windows(2).filter_map(|own| Some(own[1]? - own[0]?)));
    steps.sort_by(f64::total_cmp);
    let step = steps.get(steps.len() / 2).copied().unwrap_or(0.0);
    let (mut signs, mut begun) = (0.0, 0);
    let on = |(at, own): (usize, &Option<f64>)| {
        // Any one argument may be misprinted, so it is enough that most of those about here are as at a beginning.
        let is_as_expected = |by: &isize| {
            let own = at.checked_add_signed(*by).and_then(|at| arguments.get(at).copied().flatten());
            let expected = if *by < 0 { SIGN } else { 0.0 } + step * *by as f64;
            own.is_some_and(|own| {
                [expected, expected + step].iter().any(|expected| (own - expected).abs() < step / 4.0)
            })
        };
        let has_fallen =
            arguments[at.saturating_sub(2)..at].iter().flatten().any(|before| own.is_none_or(|own| *before > own));
        if step > 0.0
            && at >= begun + 2
            && has_fallen
            && is_as_expected(&0)
            && [-2, -1, 1].iter().filter(|by| is_as_expected(by)).count() >= 2
        {
            (signs, begun) = (signs + 1.0, at);
        }
        Some((*own)? + SIGN * signs)
    };
    arguments.iter().enumerate().map(on).collect()
}

impl Column {
    /// Whether another block takes up its figures where they end.
    fn runs_into(&self, next: &[Entry]) -> bool {
        let ([.., before, last], [first, second, ..]) = (&self.entries[..], next) else { return false };
        let step = (last.value - before.value).abs().max((second.value - first.value).abs());
        (first.value - last.value).abs() <= 2.0 * (step + last.last_place)
    }
}

/// A page's groups, as they are gathered into columns from left to right.
#[derive(Default)]
struct Gathering {
    columns: Vec<Column>,
    arguments: Vec<Option<f64>>,
    /// Those that stand over the arguments.
    signs: Vec<Option<i32>>,
    /// How many groups of entries have followed those arguments.
    rank: usize,
    is_later_argument: bool,
    remarks: Vec<String>,
}

impl Gathering {
    fn add(&mut self, sheet: &Sheet, group: &Group, cells: &[Cell]) {
        let is_within_a_sign = self.arguments.iter().flatten().filter(|&&own| own > SIGN).count() * 10 < cells.len();
        let over = [sheet.signs_over(group), self.signs.clone()]
            .into_iter()
            .find(|own| is_within_a_sign && own.iter().any(Option::is_some));
        let signs = over.unwrap_or_default();
        let is_headed = signs.iter().any(Option::is_some);
        let arguments =
            if is_within_a_sign && !is_headed { counted_on(&self.arguments) } else { self.arguments.clone() };
        let entry = |(at, cell): (usize, &Cell)| {
            let (&Cell::Read { value, last_place }, argument) = (cell, arguments[at]?) else { return None };
            let argument = argument + SIGN * f64::from(signs.get(at).copied().flatten().unwrap_or(0));
            Some(Entry { line: sheet.body[at].line, column: group.first(), argument, value, last_place })
        };
        let mut entries: Vec<Entry> = cells.iter().enumerate().filter_map(entry).collect();
        let (name, is_named) = (sheet.name(group), sheet.label(group.first()).is_some());
        let goes_on = |own: &Column| is_within_a_sign && (!is_named || own.name == name) && own.runs_into(&entries);
        let joined = match self.columns.len().checked_sub(1) {
            Some(_) if self.is_later_argument && self.rank < self.columns.len() => Some(self.rank),
            Some(_) if is_headed && sheet.signs_over(group).iter().any(Option::is_some) => Some(0),
            Some(last) if goes_on(&self.columns[last]) => {
                let signs = (self.columns[last].entries.last().map_or(0.0, |own| own.argument) / SIGN).round();
                entries.iter_mut().for_each(|own| own.argument += SIGN * signs);
                Some(last)
            }
            _ => None,
        };
        self.rank += 1;
        if is_headed || arguments != self.arguments || joined.is_some() && !self.is_later_argument {
            self.remarks
                .push("The arguments are degrees within a sign, and each block is of the sign that it has.".into());
        }
        match joined {
            Some(at) => self.columns[at].entries.extend(entries),
            None => {
                let is_taken = is_headed || self.columns.iter().any(|own| own.name == name);
                let name = if is_taken { letter(group.first()) } else { name };
                self.columns.push(Column { name, first: group.first(), entries });
            }
        }
    }
}

pub fn read(pages: &[Page], directions: &Directions) -> Result<Lone, FileError> {
    let page = match pages {
        [page] => page,
        [] => return Err(FileError::new("".as_ref(), None, "no file is named; give one")),
        [page, ..] => return Err(page.refuse("a table without dates must stand alone in its file or sheet; give one")),
    };
    if page.height() > MOST_ENTRIES || page.size() > 10 * MOST_ENTRIES {
        return Err(
            page.refuse(format!("it has more than the limit of {MOST_ENTRIES} entries for a table; give a part"))
        );
    }
    let (sheet, mut reading, mut all) = (Sheet::of(page), Reading::of(pages), Gathering::default());
    let groups = sheet.groups(&directions.roles).map_err(|cause| page.refuse(cause))?;
    let arguments = |cells: &[Cell]| {
        cells.iter().map(|own| if let Cell::Read { value, .. } = *own { Some(value) } else { None }).collect()
    };
    // The arguments may stand to the right of their entries.
    if let Some(first) = groups.iter().find(|own| own.kind == Kind::Argument) {
        all.arguments = arguments(&cells_of(&sheet, first).0);
    }
    for group in groups.iter().filter(|own| own.kind != Kind::Aside) {
        let (cells, remark) = cells_of(&sheet, group);
        all.remarks.extend(remark.map(|own| format!("In column {}, {own}.", letter(group.first()))));
        for (row, cell) in sheet.body.iter().zip(&cells) {
            let Cell::Unreadable(text) = cell else { continue };
            let own = Unreadable {
                page: 0,
                line: row.line,
                column: group.first(),
                text: text.clone(),
                cause: "it is no figure".into(),
            };
            reading.unreadable.extend((reading.all_unreadable < MOST_LISTED).then_some(own));
            reading.all_unreadable += 1;
        }
        if group.kind == Kind::Argument {
            (all.is_later_argument, all.rank, all.arguments) = (!all.columns.is_empty(), 0, arguments(&cells));
            all.signs = sheet.signs_over(group);
        } else {
            all.add(&sheet, group, &cells);
        }
    }
    let Gathering { mut columns, remarks, .. } = all;
    let few = Vec::from_iter(columns.extract_if(.., |own| own.entries.len() < FEWEST).map(|own| letter(own.first)));
    columns.iter_mut().for_each(|own| own.entries.sort_by(|one, other| one.argument.total_cmp(&other.argument)));
    let Some(first) = columns.first().and_then(|own| own.entries.iter().min_by_key(|own| (own.line, own.column)))
    else {
        return Err(page.refuse(format!(
            "it has no column of arguments with {FEWEST} entries or more beside it; name them with --role A=argument --role B=entry"
        )));
    };
    if columns.len() > MOST_COLUMNS || columns.iter().map(|own| own.entries.len()).sum::<usize>() > MOST_ENTRIES {
        return Err(page.refuse(format!(
            "it has more than the limit of {MOST_COLUMNS} columns or {MOST_ENTRIES} entries; give a part"
        )));
    }
    let is_doubled = |pair: &&[Entry]| pair[0].argument == pair[1].argument && pair[0].value != pair[1].value;
    if let Some(own) =
        columns.iter().find(|own| 5 * own.entries.windows(2).filter(is_doubled).count() > own.entries.len())
    {
        return Err(page.refuse(format!(
            "column {} has several entries for one argument; count the arguments on, head each block with its sign, or name their column with --role",
            letter(own.first)
        )));
    }
    reading.first_row = format!("row {}: at the argument {}, {}", first.line, first.argument, first.write(first.value));
    let column = |(at, role): (usize, Option<String>)| {
        let has_figures = sheet.body.iter().any(|row| !row.cell(at).is_empty());
        ColumnRead { heading: sheet.label(at).unwrap_or_default().into(), role, is_blank: !has_figures, has_figures }
    };
    reading.columns = sheet.roles(&groups).into_iter().enumerate().map(column).collect();
    reading.aside =
        sheet.aside.iter().map(|&line| super::Aside { page: 0, line, cause: "it is not of figures".into() }).collect();
    let few = (!few.is_empty()).then(|| format!("Too short to be fitted: column {}.", list(few, "and")));
    remarks.into_iter().chain(few).for_each(|own| reading.remark(own));
    Ok(Lone { columns, reading })
}

impl Entry {
    /// How many sexagesimal places it has, unless it is in decimals.
    pub fn places(&self) -> Option<u8> {
        (0..=8).find(|&places| (self.last_place * 60_f64.powi(places.into()) - 1.0).abs() < 1e-6)
    }

    /// A figure, as this one is written.
    pub fn write(&self, figure: f64) -> String {
        let exact = format!("{figure:.14}").parse::<crate::sexagesimal::Sexagesimal>().ok();
        match self.places().zip(exact) {
            Some((places, exact)) => format!("{:.*}", usize::from(places), exact.round(places)),
            None => format!("{figure:.*}", (-self.last_place.log10() - 1e-9).ceil().clamp(0.0, 12.0) as usize),
        }
    }
}
