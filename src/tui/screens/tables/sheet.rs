//! What takes the place of a table's cells: another table beside it, or its pages as the book sets them.

use ratatui::layout::Rect;

use crate::{
    error::Error,
    export::{self, Grid, Row, table::Showing},
    held::Held,
    research::beside::Beside,
    session::{Exhibit, Kind},
    sexagesimal::Notation,
    table::Table,
    tui::{
        keys::Action,
        pen::{Pen, inset, run, split_bottom, split_left, split_top, wrapped_within},
        theme::Role,
        widgets::{List, Seek, Typed, by_words, draw_picture, exhibit_of},
    },
};

pub struct Sheet {
    table: Held<Table>,
    beside: Option<Beside>,
    /// The page in sight.
    page: usize,
    grids: Vec<Grid>,
    /// What must be said of it.
    pub about: String,
    pub notation: Notation,
    pub list: List,
}

fn line(grid: &Grid, row: &Row, gap: usize) -> String {
    if let Row::Cells(cells) = row { grid.ranged(cells).join(&" ".repeat(gap)) } else { String::new() }
}

/// The left margin. The heads and the titles have none.
fn margin(grid: &Grid) -> Vec<&str> {
    let cells = grid.rows.iter().filter_map(|row| if let Row::Cells(cells) = row { cells.first() } else { None });
    cells.map(String::as_str).filter(|own| !own.is_empty()).collect()
}

fn seek(grid: &Grid) -> impl Seek {
    let margin = margin(grid);
    by_words(margin.len(), move |at| margin[at].into())
}

impl Sheet {
    pub fn of(table: Held<Table>, beside: Option<Beside>, notation: Notation) -> Self {
        let (page, grids, about, list) = Default::default();
        let mut sheet = Self { table, beside, page, grids, about, notation, list };
        sheet.set_out(notation);
        sheet
    }

    pub fn set_out(&mut self, notation: Notation) {
        self.notation = notation;
        (self.grids, self.about) = match &self.beside {
            Some(own) => (
                vec![export::beside::grid(own, notation)],
                [vec![export::beside::answer(own, notation)], export::beside::notes(own)].concat().join(" "),
            ),
            None => export::page::pages(&self.table, notation),
        };
    }

    pub fn exhibit(&self) -> Exhibit {
        let showing = Showing::of(&self.table);
        let Some(Beside { tables: [first, second], columns: [column, other], .. }) = &self.beside else {
            return exhibit_of(Kind::Page, &self.table, showing);
        };
        let (column, beside) =
            (first.headings[*column].id.clone(), format!("{}:{}", second.id(), second.headings[*other].id));
        Exhibit { column, beside, ..exhibit_of(Kind::Beside, first, showing) }
    }

    /// Sideways is to another column, or another page. Says whether the action was the sheet's.
    pub fn act(&mut self, action: Action) -> Result<bool, Error> {
        match (action, &self.beside) {
            (Action::Sideways(by), Some(own)) if !self.list.is_finding() => {
                let column = own.columns[0].saturating_add_signed(by as isize).min(self.table.columns() - 1);
                self.beside = Some(Beside::of(own.tables.clone(), Some(column), None)?);
                self.set_out(self.notation);
            }
            (Action::Sideways(by), None) if !self.list.is_finding() => {
                self.page = self.page.saturating_add_signed(by as isize).min(self.grids.len() - 1)
            }
            _ => return Ok(self.list.act(action, margin(&self.grids[self.page]).len(), seek(&self.grids[self.page]))),
        }
        self.list.at = self.list.at.min(margin(&self.grids[self.page]).len() - 1);
        Ok(true)
    }

    pub fn type_in(&mut self, typed: Typed) -> bool {
        self.list.type_in(typed, seek(&self.grids[self.page]))
    }

    pub fn draw(&self, pen: &mut Pen, area: Rect) {
        let (grid, layout) = (&self.grids[self.page], &self.table.canon.layout);
        let title = match &self.beside {
            Some(own) => format!("beside {}", own.tables[1].id()),
            None => format!("as printed, page {} of {}; h and l turn", self.page + 1, self.grids.len()),
        };
        let inside = pen.pane(area, layout.id, &title, true);
        let about = wrapped_within(Role::Caution, &self.about, inside.width - 2, if area.height < 28 { 1 } else { 3 });
        let (top, inside) = split_top(inside, about.len() as u16);
        pen.lines(inset(top), about);
        let widths: usize = grid.columns.iter().map(|own| own.width).sum();
        let is_plotted = self.beside.is_some() && self.table.is_interpolated();
        let gap = if is_plotted {
            1
        } else {
            (usize::from(inside.width - 3).saturating_sub(widths) / grid.columns.len()).clamp(1, 4)
        };
        let (rows, strip) =
            split_left(inside, if is_plotted { (widths + grid.columns.len() + 2) as u16 } else { inside.width });
        let (head, body) = split_top(rows, 1);
        pen.text(split_left(head, 1).1, 0, Role::Heading, &line(grid, &grid.headings(), gap));
        // The heads and the titles stay in sight above and below the rows, which have a margin.
        let is_fixed = |row: &&Row| matches!(row, Row::Cells(cells) if cells[0].is_empty());
        let [above, below] =
            [grid.rows.iter().take_while(is_fixed).count(), grid.rows.iter().rev().take_while(is_fixed).count()];
        let (heads, body) = split_top(body, above as u16);
        let (body, _) =
            split_top(body, grid.rows.len().saturating_sub(above) as u16 + u16::from(self.list.is_finding()));
        let (body, foot) = split_bottom(body, below as u16);
        let fixed = |rows: &[Row]| {
            Vec::from_iter(rows.iter().map(|row| vec![run(Role::Latin, format!(" {}", line(grid, row, gap)))]))
        };
        pen.lines(heads, fixed(&grid.rows[..above]));
        pen.lines(foot, fixed(&grid.rows[grid.rows.len() - below..]));
        self.list.draw(pen, body, grid.rows.len() - above - below, |at| {
            vec![run(Role::Text, line(grid, &grid.rows[above + at], gap))]
        });
        let canvas = inset(strip);
        let figure = self.beside.as_ref().filter(|_| canvas.width >= 20).and_then(|own| {
            export::beside::figure(own, Some(self.list.at), (canvas.width, canvas.height), pen.cell_ratio)
        });
        figure.iter().for_each(|own| draw_picture(pen, canvas, own));
    }
}
