//! The rows of an almanac that hold no position: signs and sides, captions, remarks and totals.

use super::{
    Loss, Tally,
    dated::{Column, DatedReader},
    sites::Town,
    title::{date_within, month_within, quantity_within},
};
use crate::{
    place::Places,
    source::{
        Row,
        figure::is_unreadable,
        layout::Key,
        names::{
            bodies::body_named,
            marks::{is_of_marks, is_side, side_within, sign_within},
            words::{is_figure, words},
        },
    },
    text::quoted,
};

/// A longer line is a remark, unless a header follows it.
const LONGEST_CAPTION: usize = 3;

/// What a line of words says of the rows below it.
struct Line {
    text: String,
    is_alone: bool,
    /// Whether the header follows it, as it does a page's title.
    is_title: bool,
}

impl Column<'_> {
    fn take_date(&mut self, row: &Row, line: &Line) -> bool {
        let (own, calendar) = (self.block.date_column().map_or("", |at| row.cell(at)), self.calendar);
        if self.dates.caption(&line.text, calendar) || own != line.text && self.dates.caption(own, calendar) {
            return true;
        } else if !line.is_alone {
            return false;
        }
        let opens = month_within(line.text.split(' ').next().unwrap_or_default()).is_some();
        let date = (line.is_title || opens).then(|| date_within(&line.text)).flatten();
        let has_month = date.as_ref().is_some_and(|date| date.contains(char::is_alphabetic));
        let month = (line.is_title && !has_month).then(|| month_within(&line.text)).flatten();
        let date = date.filter(|_| line.is_title || has_month);
        date.into_iter().chain(month).filter(|own| self.dates.caption(own, calendar)).count() > 0
    }

    /// Takes a row that is only a month, a date, a quantity, a body or a town. Says whether it is one, and whether a date.
    fn caption(&mut self, row: &Row, line: &Line, places: &Places) -> Option<bool> {
        let own = self.block.date_column().map_or("", |at| row.cell(at));
        let has_more = self.block.keys.iter().any(|&(_, at)| !row.cell(at).is_empty() && row.cell(at) != own);
        let is_among_bodies = self.block.column(Key::Body).is_some_and(|at| row.cell(at) == line.text);
        // `Mar.` among the planets is no month.
        if !line.is_alone && has_more || is_among_bodies && body_named(&line.text).is_ok() {
            return None;
        }
        let is_short = line.is_title || line.text.split(' ').count() <= LONGEST_CAPTION;
        let quantity = (line.is_alone && is_short).then(|| quantity_within(&line.text)).flatten();
        let is_body = line.is_alone && body_named(&line.text).is_ok();
        let is_date = !(is_body && line.text.eq_ignore_ascii_case("mars")) && self.take_date(row, line);
        if quantity.is_some() || is_date && line.is_title {
            self.quantity = quantity;
            let side = side_within(&words(&line.text));
            self.series.iter_mut().for_each(|own| own.arcs.side = side);
        }
        if is_date || quantity.is_some() {
            return Some(is_date);
        } else if is_among_bodies || !line.is_alone {
            return None;
        } else if is_body {
            self.body.clone_from(&line.text);
        } else {
            places.known(&line.text)?;
            self.town = Town { name: line.text.clone(), longitude: String::new() };
        }
        Some(false)
    }
}

impl DatedReader<'_> {
    /// Takes the signs that stand in the header itself, beside the bodies.
    pub(super) fn take_headings(&mut self) {
        let leaf = self.frame.leaf;
        for row in
            leaf.header.rows.clone().map(|at| leaf.page.row(at)).filter(|row| row.cells.len() <= self.plan.width())
        {
            for own in self.columns.iter_mut().flat_map(|column| &mut column.series) {
                let cells = || own.arcs.figure.columns.iter().map(|own| row.cell(own.0));
                let has_body = cells().any(|cell| crate::source::names::bodies::body_within(cell).is_some());
                let sign = cells().filter(|cell| cell.split(' ').count() < 4).find_map(|cell| {
                    sign_within(cell.rsplit(' ').next()?).filter(|_| !cell.is_ascii() || cell.len() > 2)
                });
                if let Some(sign) = sign.filter(|_| has_body) {
                    own.arcs.along.head(sign);
                    self.gathered.noticed.has_signs = true;
                }
            }
        }
    }

    /// Each sign stands under its body; or, if there is one for each, they are in the bodies' order.
    fn take_marks(&mut self, row: &Row, tally: &mut Tally) {
        let signs = row.cells.iter().enumerate().filter(|(_, cell)| !is_side(cell));
        let signs: Vec<(usize, i32)> = signs.filter_map(|(at, cell)| Some((at, sign_within(cell)?))).collect();
        let (has_sides, is_alone) = (row.filled().any(is_side), row.filled().count() == 1 && self.columns.len() == 1);
        if !signs.is_empty() {
            self.foot.close();
        }
        if has_sides {
            self.take_foot(tally);
            self.foot.take_sides(row, self.plan.compass);
        }
        let (mut next, count) = (0, self.plan.figures().filter(|figure| !figure.is_across()).count());
        for own in self.columns.iter_mut().flat_map(|column| &mut column.series).map(|own| &mut own.arcs) {
            let columns: Vec<usize> = own.columns().into_iter().chain(own.figure.side).collect();
            let cells =
                row.cells.iter().enumerate().filter(|(at, cell)| is_side(cell) && (is_alone || columns.contains(at)));
            own.side = cells.into_iter().find_map(|(_, cell)| self.plan.compass.part(cell).0).or(own.side);
            if !own.figure.is_across() {
                let under = || signs.iter().find(|(at, _)| columns.contains(at));
                let sign = if signs.len() == count { signs.get(next) } else { under() };
                sign.into_iter().for_each(|&(_, sign)| own.along.head(sign));
                next += 1;
            }
        }
        self.has_sides |= has_sides;
        self.gathered.noticed.has_signs |= !signs.is_empty();
    }

    pub(super) fn take_caption(&mut self, row: &Row, tally: &mut Tally) -> bool {
        let (leaf, plan) = (self.frame.leaf, self.plan);
        let (first, is_alone) = (row.filled().next().unwrap_or_default(), row.filled().nth(1).is_none());
        let has_body = || plan.column(Key::Body).is_some_and(|at| body_named(row.cell(at)).is_ok());
        if is_of_marks(row.filled()) && !has_body() {
            self.take_marks(row, tally);
            return true;
        }
        let is_title = is_alone && leaf.header.is_repeated(&leaf.page.row(row.index + 1));
        if !is_title && self.foot.has(plan, row) {
            if let Err(cause) = self.foot.take(row, self.columns[0].recent.first().copied()) {
                tally.lose_all(leaf, row, (0, row.cell(0)), Loss::Malformed(cause), plan.foot.len());
            }
            return true;
        }
        let has_figure = |at: usize| if is_alone { is_figure(row.cell(at)) } else { !row.cell(at).is_empty() };
        let is_total = ["total", "sum", "summa", "average"].iter().any(|word| first.eq_ignore_ascii_case(word));
        if !is_total && plan.figures().flat_map(|figure| &figure.columns).any(|own| has_figure(own.0)) {
            return false;
        }
        tally.faults += usize::from(is_alone);
        let line = Line { text: row.filled().collect::<Vec<_>>().join(" "), is_alone, is_title };
        let taken: Vec<bool> =
            self.columns.iter_mut().filter_map(|column| column.caption(row, &line, &self.frame.asked.places)).collect();
        if taken.contains(&true) {
            self.take_foot(tally);
            self.foot.close();
            self.foot.arcs.iter_mut().for_each(|own| own.side = None);
            self.columns.iter_mut().for_each(|column| column.recent.clear());
        }
        if !taken.is_empty() {
            tally.faults -= usize::from(is_alone);
            return true;
        }
        let is_remark =
            is_total || is_alone && !(body_named(first).is_ok() || is_figure(first) || is_unreadable(first));
        if is_remark {
            tally.set_aside(leaf, row, format!("{} is no position", quoted(first)));
        }
        is_remark
    }
}
