//! Two tables on one argument, and their difference.

use crate::{
    error::Error,
    held::Held,
    reckon::{book_of, canons},
    sexagesimal::{Ratio, Value, kind::Degree},
    system::System,
    table::{Canon, Provenance, Table},
};

#[derive(Clone, Copy, Debug)]
pub struct Pair {
    /// In the first table.
    pub row: usize,
    pub other: Value,
    /// Of the second table's cells.
    pub mark: Provenance,
    pub is_interpolated: bool,
    /// The first less the second.
    pub difference: Value,
}

#[derive(Clone, Debug)]
pub struct Beside {
    pub tables: [Held<Table>; 2],
    pub columns: [usize; 2],
    /// Whether the second column was taken for its likeness alone.
    pub is_guessed: bool,
    /// The degrees by which the second is entered further on, where the books count the argument from different points.
    pub shift: i64,
    pub pairs: Vec<Pair>,
}

/// How like another table is to it: 0 for its namesake, and more for less.
pub fn unlikeness(canon: &Canon, other: &Canon) -> u8 {
    let shares_a_word =
        canon.name_in_book().split('-').any(|word| other.name_in_book().split('-').any(|own| own == word));
    let is_timed = |own: &Canon| matches!(own.layout.rows, crate::table::Rows::Timed { .. });
    let is_of_its_kind = is_timed(canon) == is_timed(other);
    let tests = [
        canon.name_in_book() == other.name_in_book(),
        canon.body.is_some() && canon.body == other.body,
        shares_a_word && is_of_its_kind,
        is_of_its_kind,
    ];
    tests.iter().take_while(|passes| !**passes).count() as u8
}

/// The table of another book that does most nearly the same work.
pub fn counterpart(canon: &Canon, system: &System) -> Option<&'static Canon> {
    system.canons().min_by_key(|own| unlikeness(canon, own))
}

/// All that might stand beside it, the likest first.
pub fn candidates(canon: &Canon) -> Vec<&'static Canon> {
    let mut all: Vec<_> = canons().filter(|&own| own != canon && unlikeness(canon, own) < 4).collect();
    all.sort_by_key(|own| (unlikeness(canon, own), book_of(own) == book_of(canon)));
    all
}

fn pairs([first, second]: &[Held<Table>; 2], [column, other]: [usize; 2], shift: i64) -> Vec<Pair> {
    let steps = second.across().map_or(1, |own| own.count);
    let across = second.across().map_or(Ratio::ZERO, |own| own.at(other % steps));
    let pair = |row: usize| {
        let (other, mark, is_interpolated) = match (first.scale(), second.scale()) {
            // An argument of 360 is read as 0, but the last row need not be the first's.
            (Some(scale), Some(own)) if shift == 0 && scale.at(row) == own.at(own.count - 1) => {
                (second.value(own.count - 1, other), second.mark(own.count - 1, other), false)
            }
            (Some(scale), Some(_)) => {
                let on = (scale.at(row) + Ratio::whole(shift)).cast::<Degree>().reduced().cast();
                let argument = if shift == 0 { scale.at(row) } else { on };
                let reading =
                    second.admit(argument).ok().and_then(|()| second.read(other / steps, argument, across))?;
                (reading.result(), reading.provenance(), reading.cells().len() > 1)
            }
            (None, None) => {
                // Two epochs of one name are on two meridians.
                let is_same = |&own: &usize| {
                    second.label(own) == first.label(row) && !second.periods.get(own).is_some_and(|own| own.is_epoch())
                };
                let own = (0..second.rows()).find(is_same)?;
                (second.value(own, other), second.mark(own, other), false)
            }
            _ => return None,
        };
        let own = first.value(row, column);
        let amount = own.unit.nearest_way(own.amount - other.amount);
        let difference = Value { amount, unit: own.unit.signed(), places: own.places.max(other.places) };
        Some(Pair { row, other, mark, is_interpolated, difference })
    };
    let is_alike = first.headings[column].unit.id() == second.headings[other].unit.id()
        && first.scale().map(|own| own.unit.id()) == second.scale().map(|own| own.unit.id());
    if is_alike { (0..first.rows()).filter_map(pair).collect() } else { Vec::new() }
}

impl Beside {
    /// Of the columns that are not named, those are taken that have one id, or else are nearest in their figures.
    pub fn of(tables: [Held<Table>; 2], column: Option<usize>, other: Option<usize>) -> Result<Self, Error> {
        let [first, second] = &tables;
        let among = |named: Option<usize>, table: &Table| named.map_or(0..table.columns(), |own| own..own + 1);
        let is_namesake = |[own, other]: [usize; 2]| first.headings[own].id == second.headings[other].id;
        let with = |columns, shift| {
            let (is_guessed, pairs) = (other.is_none() && !is_namesake(columns), pairs(&tables, columns, shift));
            Some(Self { tables: tables.clone(), columns, is_guessed, shift, pairs }).filter(|own| !own.pairs.is_empty())
        };
        let all = among(column, first).flat_map(|own| among(other, second).map(move |other| [own, other]));
        let (named, unnamed): (Vec<_>, Vec<_>) = all.partition(|&own| is_namesake(own));
        let named = named.into_iter().find_map(|own| with(own, 0));
        let likest = |a: &Self, b: &Self| a.unlikeness().total_cmp(&b.unlikeness());
        let plain = named.or_else(|| unnamed.into_iter().filter_map(|own| with(own, 0)).min_by(likest)).ok_or_else(|| {
            let (title, id, other) = (&first.headings[column.unwrap_or(0)].id, first.id(), second.id());
            error!(Unsupported, "{other} has no column with the rows and the unit of {title} in {id}; choose another table or column")
        })?;
        let is_round = plain.is_unlike() && first.scale().is_some_and(|own| own.unit.is_degrees());
        let shifted = [90, 180, 270].into_iter().filter(|_| is_round).filter_map(|shift| with(plain.columns, shift));
        Ok(shifted
            .filter(|own| own.pairs.len() >= plain.pairs.len() && own.unlikeness() < 0.2)
            .min_by(likest)
            .unwrap_or(plain))
    }

    /// The size of the differences, as a part of that of the figures.
    fn unlikeness(&self) -> f64 {
        let size =
            |pair: &Pair| self.tables[0].value(pair.row, self.columns[0]).to_f64().abs().min(pair.other.to_f64().abs());
        let apart: f64 = self.pairs.iter().map(|own| own.difference.to_f64().abs()).sum();
        apart / self.pairs.iter().map(size).sum::<f64>().max(f64::EPSILON)
    }

    pub fn is_unlike(&self) -> bool {
        self.unlikeness() > 0.5
    }
}
