//! Reading a copy's rows, once its layout is known.

use super::{
    CopiedCell, Transcription,
    arguments::Margins,
    entries::Entries,
    layout::{Block, Layout},
};
use crate::{
    sexagesimal::{Notation, Ratio, Value},
    source::{
        Aside, Page, Reading,
        ditto::{Carry, Taken},
        figure::{Lead, Point, Style, is_unreadable},
        header::Header,
        letter,
        page::Row,
        reading::of_doubtful,
    },
    table::{Symmetry, Table, Title},
    text::{FileError, list, quoted},
};

pub struct Rows<'a> {
    pub page: &'a Page,
    pub header: &'a Header,
    pub table: &'a Table,
    pub margins: &'a Margins,
    /// The columns that may need mending.
    pub figures: &'a [usize],
    pub is_lenient: bool,
}

/// A cell, and what must be known of it until the signs are settled.
struct Found {
    cell: CopiedCell,
    /// Whether it is an equation in a row that is entered upwards.
    is_returning: bool,
    /// Whether a plus or a minus is written.
    is_signed: bool,
    /// As it is written, if it has a place over 59.
    overrun: Option<String>,
}

impl Found {
    fn unreadable(row: &Row, column: usize) -> Self {
        let cell = CopiedCell { line: row.line, row: 0, column, figure: None, precision: 0.0 };
        Self { cell, is_returning: false, is_signed: false, overrun: None }
    }
}

#[derive(Default)]
struct Noticed {
    aside: Vec<Aside>,
    /// The first line whose argument enters no row, and how many such there are, and how many that do.
    first_unknown: Option<FileError>,
    unknown: usize,
    known: usize,
    doubtful: usize,
    is_carried: bool,
    is_upwards: bool,
}

/// How a reading departs from the plain one, if it does.
fn departures(Style { lead, point }: Style, carry: Carry) -> Vec<&'static str> {
    let lead = (lead != Lead::Degrees).then(|| lead.in_words());
    let point = (point != Point::Decimal).then(|| point.in_words());
    let carry = (carry == Carry::Places).then(|| carry.in_words());
    [lead, point, carry].into_iter().flatten().collect()
}

impl Rows<'_> {
    fn cell(&self, entries: &mut Entries, row: &Row, noticed: &mut Noticed) -> Result<Found, String> {
        let unreadable = Found::unreadable(row, entries.column);
        let Some(Taken { written, is_carried }) = entries.take(self.table, row)? else { return Ok(unreadable) };
        let (figure, text) = (written.figure(entries.style), || entries.places.text(row));
        if written.notes_motion {
            return Err(format!("{} has a letter that no table's cell has; give its sign as + or -", quoted(&text())));
        } else if figure.value.abs() >= 1e8 {
            return Err(format!("{} is too large for any table", quoted(&text())));
        }
        noticed.doubtful += usize::from(written.is_doubtful);
        noticed.is_carried |= is_carried;
        let cell =
            CopiedCell { figure: Some(Ratio::from_f64(figure.value)), precision: figure.precision, ..unreadable.cell };
        Ok(Found { cell, is_signed: written.is_signed, overrun: figure.overrun.map(|_| text()), ..unreadable })
    }

    fn block(
        &self,
        block: &mut Block,
        row: &Row,
        found: &mut Vec<Found>,
        noticed: &mut Noticed,
    ) -> Result<(), FileError> {
        let (places, is_blank) = (&block.arguments.places, block.entries.iter().all(|own| own.places.is_blank(row)));
        // One block may end before another.
        if is_blank && places.is_blank(row) {
            return Ok(());
        }
        let (first, text) = (places.first(), places.text(row));
        let (argument, mut is_entered) = (block.arguments.take(self.margins, row), false);
        for entries in &mut block.entries {
            // The cell is taken even of a row that is left aside, for the next may leave its degree to this one.
            let cell = self.cell(entries, row, noticed);
            let cell = if self.is_lenient { cell.or(Ok(Found::unreadable(row, entries.column))) } else { cell };
            let Some(entered) = argument.row(self.margins, entries.signs) else { continue };
            let mut own = cell.map_err(|cause| self.header.fault(self.page, row, entries.places.first(), cause))?;
            own.cell.row = entered.row;
            own.is_returning = entered.is_from_foot && self.table.headings[entries.column].symmetry == Symmetry::Odd;
            noticed.is_upwards |= entered.is_from_foot;
            found.push(own);
            is_entered = true;
        }
        if is_entered {
            noticed.known += 1;
            return Ok(());
        }
        let cause = if is_unreadable(&text) {
            "it has no readable argument".into()
        } else {
            format!("the table has no row {}", quoted(&text))
        };
        noticed.unknown += usize::from(!is_blank);
        if noticed.first_unknown.is_none() && !is_blank {
            let ends = format!(
                "{cause}; its rows run from {} to {}",
                self.table.label(0),
                self.table.label(self.table.rows() - 1)
            );
            noticed.first_unknown = Some(self.header.fault(self.page, row, first, ends));
        }
        noticed.aside.push(Aside { line: row.line, cause });
        Ok(())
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

    /// Every departure from the plain reading, and the table's grounds for it.
    fn choices(&self, layout: &Layout) -> Vec<String> {
        let mut remarks = Vec::new();
        for Block { arguments, entries } in &layout.blocks {
            for how in departures(arguments.style, arguments.carry) {
                remarks.push(format!("In the argument, {how}: that fits the table best."));
            }
            for own in entries {
                let (id, first) = (&self.table.headings[own.column].id, own.places.first());
                if layout.guessed.contains(&first) {
                    remarks.push(format!("Column {} is taken as {id}, which it fits best.", letter(first)));
                }
                let how = departures(own.style, own.carry);
                if !how.is_empty() {
                    remarks.push(format!("In {id}, {}: that fits the table best.", list(how, "and")));
                }
            }
        }
        remarks.dedup();
        remarks
    }

    fn first_row(&self, cells: &[CopiedCell]) -> String {
        let Some(first) = cells.iter().find(|cell| cell.figure.is_some()) else { return String::new() };
        let in_words = |cell: &CopiedCell| {
            let value = Value { amount: cell.figure?, ..self.table.value(cell.row, cell.column) };
            Some(format!("{} {}", self.table.headings[cell.column].id, value.figure(Notation::Sexagesimal)))
        };
        let own = cells.iter().filter(|cell| (cell.line, cell.row) == (first.line, first.row)).filter_map(in_words);
        let (name, label) = (self.table.argument_name(), self.table.label(first.row));
        format!("row {}: at {name} {label}, {}", first.line, own.take(4).collect::<Vec<_>>().join("; "))
    }

    pub fn read(&self, mut layout: Layout) -> Result<Transcription, FileError> {
        let (mut found, mut noticed) = (Vec::new(), Noticed::default());
        let mut reading = Reading::new(self.page, self.header, layout.roles(self.table, self.header.headings.len()));
        reading.remarks.extend(self.choices(&layout));
        // Block by block, for that is the order in which they were copied.
        for block in &mut layout.blocks {
            for mut row in self.header.body(self.page) {
                self.header.mend(self.page, &mut row, self.figures)?;
                self.block(block, &row, &mut found, &mut noticed)?;
            }
        }
        if let Some(fault) = noticed.first_unknown.filter(|_| noticed.unknown > noticed.known) {
            return Err(fault);
        } else if found.iter().all(|own| own.cell.figure.is_none()) {
            return Err(self.page.refuse("it has no readable cell under its header; add some"));
        }
        for column in (0..self.table.columns()).filter(|&column| layout.entries().any(|own| own.column == column)) {
            if let Some(how) = self.settle_signs(&mut found, column) {
                let id = &self.table.headings[column].id;
                reading.remarks.push(format!("The column {id} has no signs, and {how}."));
            }
        }
        reading.remarks.extend(
            noticed.is_carried.then(|| "Where a figure's first place is not written, it is the one above.".into()),
        );
        if noticed.is_upwards {
            reading
                .remarks
                .push("Some arguments enter the table upwards; their rows are named as they stand downwards.".into());
        }
        reading.remarks.extend(of_doubtful(noticed.doubtful, "cell"));
        let cells: Vec<CopiedCell> = found.iter().map(|own| own.cell).collect();
        let overruns = found.into_iter().enumerate().filter_map(|(index, own)| Some((index, own.overrun?))).collect();
        (reading.first_row, reading.aside) = (self.first_row(&cells), noticed.aside);
        Ok(Transcription { cells, overruns, reading })
    }
}
