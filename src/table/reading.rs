//! Entering a table with an argument, and taking the proportional part (Reinhold, precept 9).

use std::ops::Deref;

use super::{Edition, Fold, Marks, Provenance, Rows, Scale, Symmetry, Table, Title};
use crate::{
    error::Error,
    held::Held,
    sexagesimal::{Angle, Notation, Ratio, THIRDS, Unit, Value, kind::Degree},
};

/// One linear interpolation between two figures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Leg {
    pub base: Ratio,
    /// From the base to the next figure.
    pub difference: Ratio,
    pub fraction: Ratio,
    /// The proportional part, rounded as the column is.
    pub part: Ratio,
}

impl Leg {
    #[inline(always)]
    fn between(base: Ratio, next: Ratio, fraction: Ratio, places: u8) -> Self {
        Self { base, difference: next - base, fraction, part: ((next - base) * fraction).round(places) }
    }

    pub fn result(&self) -> Ratio {
        self.base + self.part
    }
}

/// How someone else takes a proportional part.
#[derive(Clone, Copy, Debug)]
pub struct Manner {
    /// To so many places, if not to the book's.
    pub places: Option<u8>,
    pub cuts: bool,
    /// Whether he takes the nearest row, and no part at all.
    pub takes_nearest: bool,
}

/// All that a look-up read, and what it made of it.
#[derive(Clone, Copy, Debug)]
pub struct Reading<T = Held<Table>> {
    /// Borrowed in bulk work, and held by a step.
    pub table: T,
    pub argument: Ratio,
    /// The row of the argument's whole steps, and the next in the direction of reading.
    pub rows: [usize; 2],
    /// The same column twice, unless the table is two-way.
    pub columns: [usize; 2],
    /// Between the rows, in the first column.
    pub down: Leg,
    /// In a two-way table: the second argument, the leg down the second column, and the leg between the two.
    pub across: Option<(Ratio, Leg, Leg)>,
    /// The column in which the argument was sought, if that is not the margin.
    pub key: Option<usize>,
    /// Whether the titles turn the sign of the cells for this argument.
    pub reversed: bool,
    pub value: Ratio,
}

impl Scale {
    /// The step at or before `argument`, the next, and the fraction between. Beyond an end, the last difference serves.
    #[inline(always)]
    fn bracket(&self, argument: Ratio) -> ([usize; 2], Ratio) {
        if self.stretches.is_empty() {
            return self.bracket_evenly(argument);
        }
        let (first_row, even) = self.stretch(|_, end| argument < end);
        let (rows, fraction) = even.bracket_evenly(argument);
        (rows.map(|row| first_row + row), fraction)
    }

    #[inline(always)]
    fn bracket_evenly(&self, argument: Ratio) -> ([usize; 2], Ratio) {
        let distance = argument - self.first;
        let steps = if self.step == Ratio::whole(1) { distance } else { Ratio::whole(1).share(distance, self.step) };
        let index = steps.floor().clamp(0, self.count as i64 - 2) as usize;
        ([index, index + 1], steps - Ratio::whole(index as i64))
    }
}

impl Table {
    /// Enters `column` with `argument`, and a two-way table also with `across`.
    /// A table of mean motions has no reading, nor has a listed table between its rows.
    // In bulk work, inlining lets the compiler drop all of the reading but its value.
    #[inline(always)]
    pub fn read(&self, column: usize, argument: Ratio, across: Ratio) -> Option<Reading<&Self>> {
        let Rows::Scaled { scale, fold, across: second, .. } = &self.canon.layout.rows else {
            return self.read_listed(column, argument);
        };
        let circular = || argument.cast::<Degree>().reduced();
        let (argument, within, upwards, later_period) = match *fold {
            Fold::None => (argument, argument, false, false),
            Fold::Circle => (circular().cast(), circular().cast(), false, false),
            Fold::Mirror(period) => {
                let later_period = circular() >= period;
                let within = if later_period { circular() - period } else { circular() };
                let upwards = within * 2 > period;
                (circular().cast(), if upwards { period - within } else { within }.cast(), upwards, later_period)
            }
        };
        let (mut rows, mut fraction) = scale.bracket(within);
        if upwards && fraction != Ratio::ZERO {
            (rows, fraction) = ([rows[1], rows[0]], Ratio::whole(1) - fraction);
        }
        let (columns, sideways) = match second {
            Some(second) => {
                let (steps, fraction) = second.bracket(across);
                (steps.map(|step| column * second.count + step), Some(fraction))
            }
            None => ([column; 2], None),
        };
        let heading = &self.headings[columns[0]];
        let places = heading.places_read();
        let leg = |column| Leg::between(self.cell(rows[0], column), self.cell(rows[1], column), fraction, places);
        let down = leg(columns[0]);
        let across = sideways.map(|fraction| {
            let beside = leg(columns[1]);
            (across, beside, Leg::between(down.result(), beside.result(), fraction, places))
        });
        let reversed = match heading.symmetry {
            Symmetry::Even => false,
            Symmetry::Odd => upwards,
            Symmetry::Alternating => later_period,
        };
        let value = across.map_or(down, |(.., between)| between).result().negated_if(reversed);
        Some(Reading { table: self, argument, rows, columns, down, across, key: None, reversed, value })
    }

    /// Seeks `argument` in the column `key`, whose cells rise, and reads `column` beside it.
    pub fn read_by(&self, key: usize, column: usize, argument: Ratio) -> Reading<&Self> {
        // A reader opens his copy about the right place, and so is not misled by a bad cell far from it.
        let ours = self.witness.as_ref().map(|_| self.edition(Edition::Recomputed));
        let sound = ours.as_deref().unwrap_or(self);
        let (mut row, mut next) = (0, self.rows() - 1);
        while next - row > 1 {
            let half = (row + next) / 2;
            if sound.cell(half, key) <= argument { row = half } else { next = half }
        }
        while row > 0 && self.cell(row, key) > argument {
            row -= 1;
        }
        while row + 2 < self.rows() && self.cell(row + 1, key) <= argument {
            row += 1;
        }
        let next = row + 1;
        let fraction =
            Ratio::whole(1).share(argument - self.cell(row, key), self.cell(next, key) - self.cell(row, key));
        let places = self.headings[column].places_read();
        let down = Leg::between(self.cell(row, column), self.cell(next, column), fraction, places);
        let (rows, columns, key, value) = ([row, next], [column; 2], Some(key), down.result());
        Reading { table: self, argument, rows, columns, down, across: None, key, reversed: false, value }
    }

    fn read_listed(&self, column: usize, argument: Ratio) -> Option<Reading<&Self>> {
        let row = self.listed.iter().position(|&(_, own)| Ratio::whole(own) == argument)?;
        let value = self.cell(row, column);
        let down = Leg::between(value, value, Ratio::ZERO, 0);
        Some(Reading {
            table: self,
            argument,
            rows: [row; 2],
            columns: [column; 2],
            down,
            across: None,
            key: None,
            reversed: false,
            value,
        })
    }

    /// Says why not, if a user's `argument` cannot be looked up: it is beyond the rows, even when folded, or between
    /// rows that are only read whole.
    pub fn admit(&self, argument: Ratio) -> Result<(), Error> {
        let Rows::Scaled { scale, fold, .. } = self.canon.layout.rows else { return Ok(()) };
        let within = match fold {
            _ if argument.abs() > Angle::CIRCLE.cast() => argument,
            Fold::None => argument,
            Fold::Circle => argument.modulo(Angle::CIRCLE.cast()),
            Fold::Mirror(period) => argument.modulo(period.cast()).min((-argument).modulo(period.cast())),
        };
        if !(scale.first..=scale.last()).contains(&within) {
            let [first, last] = [scale.first, scale.last()].map(|end| scale.label(end));
            let back = self.returning_label(self.rows() - 1).zip(self.returning_label(0));
            return Err(match back {
                Some((from, to)) if from != last => {
                    error!(OutOfRange, "the table runs from {first} to {last}, and {from} to {to}")
                }
                back => error!(OutOfRange, "the table runs from {first} to {}", back.map_or(last, |(_, to)| to)),
            });
        } else if scale.counts_periods && scale.bracket(within).1.modulo(Ratio::whole(1)) != Ratio::ZERO {
            return Err(error!(
                Unsupported,
                "the table is not read between its rows, which count whole {}", scale.name
            ));
        }
        Ok(())
    }
}

impl<T: Deref<Target = Table>> Reading<T> {
    /// The same, with another handle on its table.
    pub fn held_by<U>(&self, table: U) -> Reading<U> {
        let Self { argument, rows, columns, down, across, key, reversed, value, .. } = *self;
        Reading { table, argument, rows, columns, down, across, key, reversed, value }
    }

    /// The same cells, worked in another manner.
    #[cold]
    pub fn in_manner(self, manner: Manner) -> Self {
        let places = manner.places.unwrap_or(self.table.headings[self.columns[0]].places_read());
        let again = |leg: Leg| {
            let fraction = if manner.takes_nearest { leg.fraction.round(0) } else { leg.fraction };
            let part = leg.difference * fraction;
            let is_whole = fraction == fraction.round(0);
            Leg {
                fraction,
                part: if is_whole {
                    part
                } else if manner.cuts {
                    part.cut(places)
                } else {
                    part.round(places)
                },
                ..leg
            }
        };
        let down = again(self.down);
        let across = self.across.map(|(second, beside, between)| {
            let beside = again(beside);
            (second, beside, again(Leg { base: down.result(), difference: beside.result() - down.result(), ..between }))
        });
        let value = across.map_or(down, |(.., between)| between).result().negated_if(self.reversed);
        Self { down, across, value, ..self }
    }

    /// The first and last of the rows, and of the columns, that count towards the result.
    #[inline(always)]
    fn counted(&self) -> [[usize; 2]; 2] {
        let taken = |pair: [usize; 2], fraction: Ratio| match fraction {
            Ratio::ZERO => [pair[0]; 2],
            _ if fraction == Ratio::whole(1) => [pair[1]; 2],
            _ => pair,
        };
        let sideways = self.across.map_or(Ratio::ZERO, |(.., between)| between.fraction);
        [taken(self.rows, self.down.fraction), taken(self.columns, sideways)]
    }

    /// The cells that count towards the result, as row and column.
    pub fn cells(&self) -> Vec<(usize, usize)> {
        let [mut rows, mut columns] = self.counted().map(Vec::from);
        rows.dedup();
        columns.dedup();
        columns.extend(self.key);
        rows.into_iter().flat_map(|row| columns.iter().map(move |&column| (row, column))).collect()
    }

    /// All that those cells rest on.
    #[inline(always)]
    pub fn rests_on(&self) -> Marks {
        if self.table.is_uniform() {
            // The model gave the whole column.
            return self.table.rests_on(0, self.columns[0]);
        }
        let [[first, last], [left, right]] = self.counted();
        let down = |column| self.table.rests_on(first, column) | self.table.rests_on(last, column);
        let read = if left == right { down(left) } else { down(left) | down(right) };
        self.key.map_or(read, |key| read | down(key))
    }

    /// That of the least attested cell read.
    pub fn provenance(&self) -> Provenance {
        let marks = self.cells().into_iter().map(|(row, column)| self.table.mark(row, column));
        marks.max().unwrap_or(self.table.provenance)
    }

    pub fn result(&self) -> Value {
        let heading = &self.table.headings[self.columns[0]];
        // A witness, or an author's habit, may have a place more than the book.
        let has_more = self.value.round(heading.places_read()) != self.value;
        Value::new(self.value, heading.unit, heading.places_read() + u8::from(has_more))
    }

    /// The interpolation written out, a line for each leg: `342;17,52: 1;24,31 - 0;17,52 × 0;4,35 = 1;23,9, add`.
    pub fn written_out(&self, notation: Notation) -> Vec<String> {
        let result = self.result();
        // The books interpolate bare figures, and take the sign from the column's title.
        let titled = self.table.titles(self.columns[0]);
        let bare = titled == Some(Title::Subtract);
        let unit = if result.unit.is_circular() { Unit::Angle } else { result.unit };
        let figure = |amount: Ratio| Value::new(amount.negated_if(bare), unit, result.places).figure(notation);
        let to_thirds = |amount: Ratio, unit| {
            Value::new(amount, unit, Value::exact(amount, unit).places.min(THIRDS)).figure(notation)
        };
        let sum = |leg: &Leg| {
            let falls = leg.difference.negated_if(bare).is_negative();
            let fraction = to_thirds(leg.fraction, Unit::Ratio);
            let (sign, difference) = (if falls { '-' } else { '+' }, figure(leg.difference.abs().negated_if(bare)));
            format!("{} {sign} {fraction} × {difference} = {}", figure(leg.base), figure(leg.result()))
        };
        let entered = |scale: Option<&Scale>, argument| to_thirds(argument, scale.map_or(Unit::Ratio, |own| own.unit));
        let argument = entered(self.table.scale(), self.argument);
        let argument =
            self.key.map_or(argument.clone(), |key| format!("{} {argument}", self.table.headings[key].title));
        let under = |side: usize, leg: &Leg| {
            format!("{argument} under {}: {}", self.table.headings[self.columns[side]].title, sum(leg))
        };
        let mut lines = match &self.across {
            _ if self.table.scale().is_none() => {
                vec![format!("{}: {}", self.table.label(self.rows[0]), figure(self.value))]
            }
            None if self.down.fraction == Ratio::ZERO => vec![format!("{argument}: {}", figure(self.down.base))],
            Some((_, _, between)) if between.fraction == Ratio::ZERO => vec![under(0, &self.down)],
            Some((_, beside, between)) if between.fraction == Ratio::whole(1) => vec![under(1, beside)],
            None => vec![format!("{argument}: {}", sum(&self.down))],
            Some((second, beside, between)) => vec![
                under(0, &self.down),
                under(1, beside),
                format!("across to {}: {}", entered(self.table.across(), *second), sum(between)),
            ],
        };
        if let Some(last) = lines.last_mut() {
            last.push_str(match titled {
                Some(_) if self.value.is_negative() => ", subtract",
                Some(_) => ", add",
                None if self.reversed => ", sign reversed",
                None => "",
            });
        }
        lines
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::table::{Canon, Column, Layout, Witness};

    static DOUBLES: Canon = Canon::new(Layout {
        id: "test.doubles",
        title: "",
        latin: "",
        source: "",
        note: "",
        rows: Rows::Listed {
            name: "number",
            rows: || (0..4).map(|number| (number.to_string(), number)).collect(),
            columns: &[
                Column::even("once", "once", Unit::Parts, 0, |at| at.argument),
                Column::even("twice", "twice", Unit::Parts, 0, |at| 2.0 * at.argument),
            ],
        },
        transcription: None,
    });

    #[test]
    fn a_reading_rests_on_the_column_that_is_sought_too() {
        let (path, name, mark, caveat) = Default::default();
        let witness = Witness { path, name, mark, caveat, laid_over: Provenance::Recomputed };
        let table = DOUBLES.table(Edition::Recomputed).overlaid(witness, [((1, 1), Ratio::whole(3))]);
        let on_witness = |sought| table.read_by(1, 0, Ratio::whole(sought)).rests_on().contains(Provenance::Witness);
        assert_eq!([1, 5].map(on_witness), [true, false]);
    }
}
