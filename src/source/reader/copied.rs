//! The rows of a copy of one of our tables, from the top down.

use super::{
    Entering, Loss, Tally, Unread,
    arguments::{Arguments, Entered, Margins},
    entries::Entries,
    follow,
};
use crate::{
    sexagesimal::Ratio,
    source::{
        Row,
        copy::CopiedCell,
        ditto::Taken,
        figure::is_unreadable,
        layout::{Holds, Plan},
        leaf::Leaf,
        page::UNCALCULATED,
        reading::of_doubtful,
    },
    table::{Symmetry, Table, Title},
    text::{FileError, quoted},
};

/// A cell, and what must be known of it until the signs are settled.
pub struct Found {
    pub cell: CopiedCell,
    /// As it is written, if it has a place over 59.
    pub overrun: Option<String>,
    /// Whether it is an equation in a row that is entered upwards.
    is_returning: bool,
    /// Whether a plus or a minus is written.
    is_signed: bool,
}

impl Found {
    fn unreadable(line: &Row, row: usize, column: usize) -> Self {
        let cell = CopiedCell { line: line.line, row, column, figure: None, precision: 0.0 };
        Self { cell, overrun: None, is_returning: false, is_signed: false }
    }
}

/// One block, and the cells that it has given.
struct Column {
    arguments: Arguments,
    /// Each with the table's column, and the signs that are added to the argument.
    entries: Vec<(Entries, usize, i32)>,
    found: Vec<Found>,
}

struct CopyReader<'a> {
    leaf: &'a Leaf<'a>,
    table: &'a Table,
    margins: &'a Margins,
    columns: Vec<Column>,
    /// The first line whose argument enters no row, and how many such there are, and how many that do.
    first_unknown: Option<FileError>,
    unknown: usize,
    known: usize,
    doubtful: usize,
    is_carried: bool,
    is_upwards: bool,
}

impl CopyReader<'_> {
    fn cell(&mut self, entries: &mut Entries, row: &Row, found: &mut Found) -> Result<(), Loss> {
        let taken = entries.take(row).map_err(Loss::Malformed)?;
        let text = || entries.places.text(row);
        let Taken { written, is_carried, .. } =
            taken.ok_or_else(|| if text().is_empty() { Loss::Empty } else { Loss::Illegible })?;
        let (figure, refuse) = (written.figure(entries.manner.style), |cause| {
            Err(Loss::Malformed(invalid!("{} {cause}", quoted(&text()))))
        });
        if written.notes_motion {
            return refuse("has a letter that no table's cell has; give its sign as + or -");
        } else if figure.value.abs() >= 1e8 {
            return refuse("is too large for any table");
        }
        self.doubtful += usize::from(written.is_doubtful);
        self.is_carried |= is_carried;
        (found.cell.figure, found.cell.precision) = (Some(Ratio::from_f64(figure.value)), figure.precision);
        (found.is_signed, found.overrun) = (written.is_signed, figure.overrun.map(|_| text()));
        Ok(())
    }

    fn take_block(&mut self, block: &mut Column, row: &Row, tally: &mut Tally) {
        let (places, is_blank) = (&block.arguments.places, block.entries.iter().all(|own| own.0.places.is_blank(row)));
        // One block may end before another.
        if is_blank && places.is_blank(row) {
            return;
        }
        let (first, text) = (places.first(), places.text(row));
        let (argument, mut is_entered) = (block.arguments.take(self.margins, row), false);
        for (entries, column, signs) in &mut block.entries {
            let mut own = Found::unreadable(row, 0, *column);
            // The cell is taken even of a row that is left aside, for the next may leave its degree to this one.
            let read = self.cell(entries, row, &mut own);
            let Some(entered) = argument.row(self.margins, *signs) else { continue };
            match read {
                Ok(()) => tally.read += 1,
                // A copy may be of part of a table.
                Err(Loss::Empty) => tally.empty += 1,
                Err(loss) => tally.lose(
                    self.leaf,
                    row,
                    &entries.places.columns.iter().map(|own| own.0).collect::<Vec<_>>(),
                    loss,
                ),
            }
            own.cell.row = entered.row;
            own.is_returning = entered.is_from_foot && self.table.headings[*column].symmetry == Symmetry::Odd;
            self.is_upwards |= entered.is_from_foot;
            block.found.push(own);
            is_entered = true;
        }
        if is_entered {
            self.known += 1;
        } else if text == UNCALCULATED {
            tally.lose_all(self.leaf, row, (first, &text), Loss::Illegible, block.entries.len());
        } else {
            let cause = if is_unreadable(&text) {
                "it has no readable argument".into()
            } else {
                format!("the table has no row {}", quoted(&text))
            };
            if !is_blank {
                let (table, leaf) = (self.table, self.leaf);
                let ends =
                    || format!("{cause}; its rows run from {} to {}", table.label(0), table.label(table.rows() - 1));
                self.first_unknown.get_or_insert_with(|| leaf.fault(row, first, &ends()));
                self.unknown += 1;
            }
            tally.empty += block.entries.len();
            tally.set_aside(self.leaf, row, cause);
        }
    }

    /// The books leave the sign to the column's title, and so may a copy. Says what was made of a column without signs.
    fn settle_signs(&self, found: &mut [Found], column: usize) -> Option<&'static str> {
        let own = || found.iter().filter(|own| own.cell.column == column && own.cell.figure.is_some());
        let minuses = own().filter(|own| own.cell.figure < Some(Ratio::ZERO)).count();
        let is_unsigned = minuses * 10 < own().count();
        let is_bare = |own: &Found| !own.is_signed && own.cell.figure > Some(Ratio::ZERO);
        let ours_subtracts = |own: &Found| self.table.cell(own.cell.row, column).is_negative();
        let subtracts = is_unsigned && self.table.titles(column) == Some(Title::Subtract) && own().any(is_bare);
        // A title may change halfway down the column.
        let follows_ours = !subtracts && minuses == 0 && own().any(|own| is_bare(own) && ours_subtracts(own));
        for own in found.iter_mut().filter(|own| own.cell.column == column) {
            let is_subtracted = subtracts || follows_ours && ours_subtracts(own);
            let turns = if is_unsigned && !own.is_signed { is_subtracted } else { own.is_returning };
            own.cell.figure = own.cell.figure.map(|figure| figure.negated_if(turns));
        }
        subtracts.then_some("is taken as subtracted").or(follows_ours.then_some("each cell takes the sign of ours"))
    }
}

impl Entering for CopyReader<'_> {
    fn caption(&mut self, _: &Row, _: &mut Tally) -> bool {
        false
    }

    /// Its cells are unreadable, and were not left out by the copyist.
    fn pass(&mut self, row: &Row) {
        for block in &mut self.columns {
            let argument = block.arguments.take(self.margins, row);
            for &(_, column, signs) in &block.entries {
                let lost = |entered: Entered| Found::unreadable(row, entered.row, column);
                block.found.extend(argument.row(self.margins, signs).map(lost));
            }
        }
    }

    fn block(&mut self, at: usize, row: &Row, tally: &mut Tally) {
        let mut columns = std::mem::take(&mut self.columns);
        self.take_block(&mut columns[at], row, tally);
        self.columns = columns;
    }
}

/// A table's cells, block by block, for that is the order in which they were copied; and what must be said of them.
pub fn read(
    leaf: &Leaf,
    plan: &Plan,
    table: &Table,
    margins: &Margins,
) -> Result<(Vec<Found>, Vec<String>, Tally), Unread> {
    let mut columns = Vec::new();
    for (argument, figures) in plan.blocks.iter().filter_map(|block| block.figures.split_first()) {
        let mut entries = Vec::new();
        for figure in figures {
            let Holds::Cell { column, signs } = &figure.holds else { continue };
            let at = table.headings.iter().position(|own| own.id == *column).ok_or_else(|| {
                leaf.page.refuse(format!(
                    "the layout has the column {}, which {} has not; mend it",
                    quoted(column),
                    table.id()
                ))
            })?;
            entries.push((Entries::of(figure, table, at), at, *signs));
        }
        columns.push(Column { arguments: Arguments::of(argument, &leaf.header), entries, found: Vec::new() });
    }
    let (first_unknown, unknown, known, doubtful, is_carried, is_upwards) = Default::default();
    let mut rows =
        CopyReader { leaf, table, margins, columns, first_unknown, unknown, known, doubtful, is_carried, is_upwards };
    let tally = follow(leaf, plan, usize::MAX, &mut rows)?;
    if let Some(fault) = rows.first_unknown.take().filter(|_| rows.unknown > rows.known) {
        return Err(Unread::Mostly(fault, Box::new(tally)));
    }
    let mut found: Vec<Found> = rows.columns.iter_mut().flat_map(|own| std::mem::take(&mut own.found)).collect();
    let is_copied = |column: &usize| rows.columns.iter().flat_map(|own| &own.entries).any(|own| own.1 == *column);
    let unsigned = (0..table.columns()).filter(is_copied).filter_map(|column| {
        let how = rows.settle_signs(&mut found, column)?;
        Some(format!("The column {} has no signs, and {how}.", table.headings[column].id))
    });
    let mut remarks: Vec<String> = unsigned.collect();
    remarks.extend(rows.is_carried.then(|| "Where a figure's first place is not written, it is the one above.".into()));
    let upwards = "Some arguments enter the table upwards; their rows are named as they stand downwards.";
    remarks.extend(rows.is_upwards.then(|| upwards.into()).into_iter().chain(of_doubtful(rows.doubtful, "cell")));
    Ok((found, remarks, tally))
}
