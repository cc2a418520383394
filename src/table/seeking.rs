//! From a figure to every argument that gives it: entering a table by its area, as Reinhold's precept 64 does.

use super::{Fold, Reading, Rows, Table};
use crate::sexagesimal::{Angle, Notation, Ratio, SECONDS, Unit, Value};

/// An argument that gives the figure.
#[derive(Clone, Copy, Debug)]
pub struct Sought {
    pub argument: Ratio,
    /// The arguments of the two rows between which it lies, each with its figure.
    pub between: [(Ratio, Ratio); 2],
}

impl Table {
    /// The argument of each row, and of the next in the direction of reading, all round the circle.
    fn intervals(&self) -> Vec<[Ratio; 2]> {
        let Rows::Scaled { scale, fold, .. } = self.canon.layout.rows else { return Vec::new() };
        let down: Vec<[Ratio; 2]> = (1..scale.count).map(|row| [scale.at(row - 1), scale.at(row)]).collect();
        let Fold::Mirror(period) = fold else { return down };
        let period: Ratio = period.cast();
        let once: Vec<_> =
            down.iter().copied().chain(down.iter().rev().map(|&[a, b]| [period - b, period - a])).collect();
        let again = once.iter().map(|own| own.map(|end| end + period)).filter(|own| own[1] <= Angle::CIRCLE.cast());
        once.iter().copied().chain(again).collect()
    }

    /// In rising order. A figure has the sign with which it is applied.
    pub fn seek(&self, column: usize, figure: Ratio, across: Ratio) -> Vec<Sought> {
        let is_round = !matches!(self.canon.layout.rows, Rows::Scaled { fold: Fold::None, .. });
        let read = |argument| self.read(column, argument, across);
        let within = |ends: [Ratio; 2]| {
            // Read from within, for the end of one half of the circle is the beginning of the other.
            let inside = read((ends[0] + ends[1]) / 2)?;
            let heading = &self.headings[inside.columns[0]];
            let at = |end| read(end).map(|own| own.value.negated_if(own.reversed != inside.reversed));
            // A table of the whole circle has a row for 360, which need not be that for 0.
            let is_last =
                ends[1] == Angle::CIRCLE.cast() && inside.rows[1] + 1 == self.rows() && self.across().is_none();
            let last = if is_last && !inside.reversed { self.cell(inside.rows[1], column) } else { at(ends[1])? };
            let first = at(ends[0])?;
            let [part, whole] = [figure, last].map(|own| heading.unit.nearest_way(own - first));
            let argument = match part {
                Ratio::ZERO => ends[0],
                _ if part.is_negative() != whole.is_negative() || part.abs() > whole.abs() => return None,
                _ => ends[0] + (ends[1] - ends[0]).share(part, whole).round(SECONDS),
            };
            let argument = if is_round { argument.modulo(Angle::CIRCLE.cast()) } else { argument };
            Some(Sought { argument, between: [(ends[0], first), (ends[1], last)] })
        };
        let mut all: Vec<Sought> = self.intervals().into_iter().filter_map(within).collect();
        // Where both rows have the figure, so has the second.
        let level = all.iter().filter(|own| own.between[0].1 == own.between[1].1);
        let level: Vec<_> = level.map(|own| Sought { argument: own.between[1].0, ..*own }).collect();
        all.extend(level.into_iter().filter(|own| !is_round || own.argument < Angle::CIRCLE.cast()));
        all.sort_by_key(|own| own.argument);
        all.dedup_by_key(|own| own.argument);
        all
    }
}

impl<T: std::ops::Deref<Target = Table>> Reading<T> {
    /// The cause, if the argument's mirror gives another figure from the same two cells.
    pub fn mirror_differs(&self, notation: Notation) -> Option<String> {
        let Rows::Scaled { fold: Fold::Mirror(period), across: None, .. } = self.table.canon.layout.rows else {
            return None;
        };
        let mirror = self.table.read(self.columns[0], (-self.argument).modulo(period.cast()), Ratio::ZERO)?;
        let figure = Value { amount: mirror.value.abs(), unit: Unit::Angle, ..mirror.result() }.figure(notation);
        (self.key.is_none() && mirror.value.abs() != self.value.abs()).then(|| {
            let argument = Value::exact(mirror.argument, Unit::Angle).figure(notation);
            format!(
                "Its mirror, {argument}, gives {figure}: the part ends in a half, and is rounded up from the other row."
            )
        })
    }
}
