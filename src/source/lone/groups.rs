//! A lone table's columns, gathered into its arguments and its entries.

use std::collections::BTreeSet;

use crate::{
    error::Error,
    source::{
        Assignment, Page, Row,
        ditto::{Columns, is_as_above, plus_or_minus},
        figure::{Style, Written, is_unreadable, zodiac_named},
        header::Header,
        layout::MOST_PLACES,
        letter,
        names::{
            bodies::body_within,
            marks::sign_within,
            words::{Part, has_digit, is_among, is_figure, is_of_parts, words},
        },
        page::without_nought,
        propose::groups::signs_named,
    },
    text::{choose, clip},
};

/// What a user can say that a column is.
pub const ROLES: [&str; 4] = ["argument", "entry", "next-place", "aside"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Argument,
    Entry,
    Aside,
}

/// The columns of one figure.
#[derive(Clone, Debug)]
pub struct Group {
    pub kind: Kind,
    pub columns: Columns,
}

impl Group {
    pub fn first(&self) -> usize {
        self.columns.first().map_or(0, |own| own.0)
    }
}

/// What most of a column's cells are.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Holding {
    /// Of the zodiac by name, or of an equation.
    Signs,
    Wholes,
    Figures,
    Other,
}

/// A page, parted into its rows of figures and the rest.
pub struct Sheet {
    pub body: Vec<Row>,
    /// Rows of words, wherever they stand.
    heads: Vec<Row>,
    /// The lines of those that look as if they were meant for figures.
    pub aside: Vec<usize>,
    width: usize,
}

fn has_figure(cell: &str) -> bool {
    is_figure(cell) || has_digit(cell) && !cell.contains(char::is_alphabetic)
}

/// A declination or a latitude is fitted by its size, so north and south can go. A small `s` is for seconds.
fn without_side(cell: &str) -> &str {
    let is_side = |word: &str| {
        is_among(word.trim_end_matches('.'), "N|S|North|South|north|south|Sept|Mer|sept|mer|Bor|Aust|bor|aust")
    };
    let after = cell.trim_end_matches(|own: char| own.is_ascii_alphabetic() || own == '.');
    let before = cell.trim_start_matches(|own: char| own.is_ascii_alphabetic());
    match () {
        _ if has_digit(cell) && is_side(&cell[after.len()..]) => after.trim_end(),
        _ if has_digit(cell) && is_side(&cell[..cell.len() - before.len()]) => before.trim_start_matches(['.', ' ']),
        _ => cell,
    }
}

impl Sheet {
    pub fn of(page: &Page) -> Self {
        let is_of_figures = |row: &Row| {
            let figures = row.filled().filter(|own| has_figure(own)).count();
            // A word in the corner heads signs that are given by number.
            let is_word =
                |own: &str| !has_digit(own) && !is_unreadable(own) && !is_as_above(own) && sign_within(own).is_none();
            let is_of_signs = row.cell(0).is_empty() && row.index == 0;
            figures > 1
                && 3 * figures >= row.filled().count()
                && !row.filled().next().is_some_and(is_word)
                && !is_of_signs
        };
        let without_sides =
            |row: Row| Row { cells: row.cells.iter().map(|own| without_side(own).into()).collect(), ..row };
        let (body, heads): (Vec<Row>, Vec<Row>) = page.rows_from(0).map(without_sides).partition(is_of_figures);
        let first = body.first().map_or(usize::MAX, |own| own.index);
        let aside = heads
            .iter()
            .filter(|own| {
                own.index > first && own.filled().any(has_digit) || own.cells.len() > 1 && is_figure(own.cell(0))
            })
            .map(|own| own.line)
            .collect();
        Self { width: body.iter().map(|own| own.cells.len()).max().unwrap_or(0), body, heads, aside }
    }

    /// The last two rows above the figures that are no title, the nearest first.
    fn header(&self) -> impl Iterator<Item = &Row> + Clone {
        let first = self.body.first().map_or(0, |own| own.index);
        self.heads.iter().rev().filter(move |own| own.index < first && own.filled().count() > 1).take(2)
    }

    /// A column's heading, if it is more than the name of a place.
    pub fn label(&self, column: usize) -> Option<&str> {
        let is_name = |own: &&str| !is_unreadable(own) && (words(own).is_empty() || !is_of_parts(&words(own)));
        // Of two rows, that which tells the columns apart.
        let variety = |row: &Row| row.filled().collect::<BTreeSet<_>>().len();
        self.header()
            .filter(|row| is_name(&row.cell(column)))
            .max_by_key(|row| variety(row))
            .map(|row| row.cell(column))
    }

    pub fn name(&self, group: &Group) -> String {
        let of_symbol = |own: &str| body_within(own).filter(|_| words(own).is_empty()).map(|own| own.name.to_owned());
        let label = group.columns.iter().find_map(|own| self.label(own.0));
        label.map_or(letter(group.first()), |own| of_symbol(own).unwrap_or_else(|| clip(own, 24)))
    }

    /// For each row of figures, the sign that last stood over a group. Of two that stand together, the first counts.
    pub fn signs_over(&self, group: &Group) -> Vec<Option<i32>> {
        let sign = |cell: &str| {
            let first = cell.split([' ', ',', '/']).next().and_then(|own| zodiac_named(own).filter(|_| own.len() > 2));
            signs_named(cell).or(first).or(cell.parse().ok().filter(|own| (0..12).contains(own)))
        };
        let of_row = |row: &Row| Some((row.index, group.columns.iter().find_map(|own| sign(row.cell(own.0)))?));
        let signs: Vec<(usize, i32)> = self.heads.iter().filter_map(of_row).collect();
        self.body
            .iter()
            .map(|row| signs[..signs.partition_point(|own| own.0 < row.index)].last().map(|own| own.1))
            .collect()
    }

    fn holding(&self, column: usize) -> Holding {
        let cells = || {
            self.body
                .iter()
                .map(|own| own.cell(column))
                .filter(|own| !is_as_above(own) && (*own == "-" || !is_unreadable(own)))
        };
        let mostly = |test: fn(&str) -> bool| 2 * cells().filter(|own| test(own)).count() > cells().count();
        match () {
            _ if mostly(|own| plus_or_minus(own).is_some() || !has_digit(own) && sign_within(own).is_some()) => {
                Holding::Signs
            }
            _ if mostly(|own| without_nought(own).parse::<i32>().is_ok()) => Holding::Wholes,
            _ if mostly(has_figure) => Holding::Figures,
            _ => Holding::Other,
        }
    }

    /// A blank is the figure above.
    fn wholes(&self, column: usize) -> Vec<i32> {
        let whole = |above: &mut i32, row: &Row| {
            *above = without_nought(row.cell(column)).parse().unwrap_or(*above);
            Some(*above)
        };
        self.body.iter().scan(0, whole).collect()
    }

    /// Whether nine steps in ten, down a column, pass the `test`.
    fn steps_are(&self, column: usize, test: impl Fn(i64) -> bool) -> bool {
        let wholes = self.wholes(column);
        10 * wholes.windows(2).filter(|own| test(i64::from(own[1]) - i64::from(own[0]))).count()
            >= 9 * (wholes.len().max(2) - 1)
    }

    /// The one figure that `combine` makes of two columns in most rows, if there is one.
    fn steady(&self, columns: [usize; 2], combine: fn(i64, i64) -> i64) -> Option<i64> {
        let [one, other] = columns.map(|own| self.wholes(own));
        let mut all = Vec::from_iter(one.into_iter().zip(other).map(|(one, other)| combine(one.into(), other.into())));
        all.sort_unstable();
        all.get(all.len() / 2)
            .copied()
            .filter(|middle| 5 * all.iter().filter(|own| *own == middle).count() >= 4 * all.len())
    }

    /// What a column of whole numbers is to the `argument` on its left: the same again, or that which enters upwards.
    fn beside(&self, column: usize, argument: &Group) -> Option<Kind> {
        let last = argument.columns.last()?.0;
        let wholes = self.wholes(last);
        let goes_on = |by: i64| {
            let span = i64::from(*wholes.last()?) - i64::from(*wholes.first()?) + i64::from(*wholes.get(1)?)
                - i64::from(wholes[0]);
            Some(by == span)
        };
        match () {
            _ if self.steady([column, last], |one, other| one + other).is_some_and(|own| own > 0 && own % 30 == 0) => {
                Some(Kind::Aside)
            }
            _ if self.label(column).is_some() && self.label(column) == self.label(argument.first()) => {
                Some(Kind::Argument)
            }
            _ => self.steady([column, last], |one, other| one - other).and_then(goes_on)?.then_some(Kind::Argument),
        }
    }

    /// Whether a column of whole numbers is the next place of the `group` on its left.
    fn is_next_place(&self, column: usize, part: Option<Part>, group: &Group) -> bool {
        let Some(&(before, of_before)) = group.columns.last().filter(|own| own.0 + 1 == column) else { return false };
        let is_slow = |column: usize| self.steps_are(column, |step| step.abs() <= 1);
        let is_small =
            4 * self.wholes(column).iter().filter(|own| (0..60).contains(*own)).count() >= 3 * self.body.len();
        if self.holding(before) != Holding::Wholes || !is_small || group.columns.len() > MOST_PLACES {
            return false;
        }
        match (of_before, part) {
            // An argument's first column is of signs if it seldom changes.
            _ if group.kind == Kind::Argument => {
                let wholes = self.wholes(before);
                group.columns.len() == 1
                    && (of_before == Some(Part::Sign) && wholes.iter().all(|&own| own < 12)
                        || 2 * wholes.windows(2).filter(|own| own[0] == own[1]).count() > wholes.len())
            }
            (Some(before), Some(own)) => own > before,
            (None, Some(own)) => own > Part::DEGREES,
            _ if self.label(column).is_some_and(|own| Some(own) != self.label(before)) => false,
            // Degrees change slowly, and seconds do not.
            _ => !is_slow(column) || is_slow(before),
        }
    }

    /// A column that counts evenly, if the first has figures that do not.
    fn later_argument(&self) -> Option<usize> {
        let is_even = |column: &usize| {
            let figure = |row: &Row| Some(Written::read(row.cell(*column)).ok()??.figure(Style::default()).value);
            let figures = Vec::from_iter(self.body.iter().filter_map(figure));
            let is_even = |own: &&[f64]| own[1] != own[0] && (own[2] - 2.0 * own[1] + own[0]).abs() < 1e-9;
            4 * figures.windows(3).filter(is_even).count() > 3 * figures.len().saturating_sub(2)
        };
        let mut filled = (0..self.width).filter(|&own| self.holding(own) != Holding::Other);
        filled.next().filter(|first| self.holding(*first) == Holding::Figures && !is_even(first))?;
        filled.find(|own| self.holding(*own) == Holding::Wholes && is_even(own))
    }

    pub fn groups(&self, assignments: &[Assignment]) -> Result<Vec<Group>, Error> {
        let heading = |column: usize| {
            let cells = Vec::from_iter(self.header().map(|own| own.cell(column)));
            cells.into_iter().rev().collect::<Vec<_>>().join(" ").trim().to_owned()
        };
        let mut header = Header::default();
        header.headings = (0..self.width).map(|at| self.label(at).unwrap_or_default().into()).collect();
        let mut given = vec![None; self.width];
        for own in assignments {
            let role = choose(&own.role, &ROLES, |own| own).map_err(|cause| cause.of("--role"))?;
            given[header.column_of(own)?] = Some(role);
        }
        let parts = Part::of_each(&Vec::from_iter((0..self.width).map(heading)));
        if let Some(column) =
            self.later_argument().filter(|&own| given[own].is_none() && !given.contains(&Some(ROLES[0])))
        {
            given[column] = Some(ROLES[0]);
        }
        let mut groups: Vec<Group> = Vec::new();
        for (column, part) in parts.into_iter().map(|own| own.map(|own| own.1)).enumerate() {
            let (holding, argument) =
                (self.holding(column), groups.iter().rev().find(|own| own.kind == Kind::Argument));
            let is_first = argument.is_none() && !given.contains(&Some(ROLES[0]));
            let is_after_sign = groups.last().is_some_and(|own| {
                own.kind != Kind::Aside && matches!(own.columns[..], [(at, _)] if self.holding(at) == Holding::Signs)
            });
            let is_next =
                || groups.last().is_some_and(|own| own.kind != Kind::Aside && self.is_next_place(column, part, own));
            let beside = argument.filter(|_| holding == Holding::Wholes && part.is_none_or(|own| own <= Part::DEGREES));
            let kind = match (given[column], holding, beside.and_then(|own| self.beside(column, own))) {
                (Some("argument"), ..) => Some(Kind::Argument),
                (Some("entry"), ..) => Some(Kind::Entry),
                (Some("next-place"), ..) => None,
                (Some(_), ..) | (_, Holding::Other, _) => Some(Kind::Aside),
                (_, Holding::Wholes | Holding::Figures, _) if is_after_sign => None,
                (.., Some(kind)) => Some(kind),
                (_, Holding::Wholes, _) if is_next() => None,
                _ => Some(if is_first { Kind::Argument } else { Kind::Entry }),
            };
            let part =
                if holding == Holding::Signs { Some(Part::Sign) } else { part.filter(|_| holding == Holding::Wholes) };
            match (kind, groups.last_mut()) {
                (Some(kind), _) => groups.push(Group { kind, columns: vec![(column, part)] }),
                (None, Some(group)) => {
                    if group.kind == Kind::Argument && group.columns.len() == 1 && part != Some(Part::MINUTES) {
                        group.columns[0].1 = Some(Part::Sign);
                    }
                    group.columns.push((column, part));
                }
                (None, None) => {
                    return Err("--role: the first column can be no next place; make it the argument".into());
                }
            }
        }
        // A column of signs with no figures after it says nothing, and one column alone is not of signs.
        for group in &mut groups {
            if let [(column, part)] = &mut group.columns[..] {
                *part = part.filter(|&own| own == Part::MINUTES && group.kind == Kind::Entry);
                group.kind = if self.holding(*column) == Holding::Signs { Kind::Aside } else { group.kind };
            }
        }
        Ok(if groups.iter().any(|own| own.kind == Kind::Argument) { groups } else { Vec::new() })
    }

    /// Of each column; None if it is left aside.
    pub fn roles(&self, groups: &[Group]) -> Vec<Option<String>> {
        let mut roles = vec![None; self.width];
        for group in groups.iter().filter(|own| own.kind != Kind::Aside) {
            for (at, &(column, _)) in group.columns.iter().enumerate() {
                roles[column] = Some(ROLES[if at == 0 { group.kind as usize } else { 2 }].into());
            }
        }
        roles
    }
}
