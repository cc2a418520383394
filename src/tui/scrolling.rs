//! Having the terminal scroll a pane's rows itself, where that costs fewer bytes than drawing them again.

use std::{
    io::{self, Write},
    ops::Range,
};

use ratatui::{
    backend::{Backend, ClearType, CrosstermBackend, WindowSize},
    buffer::{Buffer, Cell},
    layout::{Position, Rect, Size},
};

use crate::text::width;

/// It must save so many cells to be worth its own bytes.
const WORTH: i64 = 60;

/// A backend that keeps what the terminal shows.
pub struct Scrolling<W: Write> {
    pub inner: CrosstermBackend<W>,
    shown: Buffer,
}

fn row(buffer: &Buffer, y: usize) -> &[Cell] {
    let width = usize::from(buffer.area.width);
    &buffer.content[y * width..(y + 1) * width]
}

fn differing(one: &[Cell], other: &[Cell]) -> i64 {
    one.iter().zip(other).filter(|(a, b)| a != b).count() as i64
}

/// The rows that are best scrolled by one, and whether upwards.
fn best_scroll(old: &Buffer, new: &Buffer) -> Option<(Range<usize>, bool)> {
    let (height, blank) = (usize::from(new.area.height), vec![Cell::EMPTY; new.area.width.into()]);
    let still: Vec<i64> = (0..height).map(|y| differing(row(old, y), row(new, y))).collect();
    (still.iter().sum::<i64>() > 2 * WORTH).then_some(())?;
    let bare: Vec<i64> = (0..height).map(|y| still[y] - differing(&blank, row(new, y))).collect();
    let each = [true, false].into_iter().flat_map(|is_up| {
        let from = |y: usize| if is_up { (y + 1).min(height - 1) } else { y.saturating_sub(1) };
        let saved: Vec<i64> = (0..height).map(|y| still[y] - differing(row(old, from(y)), row(new, y))).collect();
        let bare = &bare;
        (0..height).flat_map(move |top| (top + 2..height).map(move |last| (top, last))).map(move |(top, last)| {
            let (moved, opened) = if is_up { (top..last, last) } else { (top + 1..last + 1, top) };
            (saved[moved].iter().sum::<i64>() + bare[opened], top..last + 1, is_up)
        })
    });
    each.max_by_key(|own| own.0).filter(|own| own.0 > WORTH).map(|own| (own.1, own.2))
}

impl<W: Write> Scrolling<W> {
    pub fn new(out: W) -> Self {
        Self { inner: CrosstermBackend::new(out), shown: Buffer::default() }
    }

    /// The terminal is blank, and of this size.
    pub fn begin(&mut self, area: Rect) {
        self.shown = Buffer::empty(area);
    }

    /// By a VT100's own region, line feed and reverse index, which every terminal has.
    fn scroll(&mut self, rows: Range<usize>, is_up: bool) -> io::Result<()> {
        let (top, last, width) = (rows.start + 1, rows.end, usize::from(self.shown.area.width));
        let (edge, index) = if is_up { (last, "\n") } else { (top, "\x1bM") };
        write!(self.inner, "\x1b[{top};{last}r\x1b[{edge};1H{index}\x1b[r")?;
        let cells = &mut self.shown.content[rows.start * width..rows.end * width];
        if is_up {
            cells.rotate_left(width)
        } else {
            cells.rotate_right(width)
        }
        self.shown.content[(edge - 1) * width..edge * width].fill(Cell::EMPTY);
        Ok(())
    }
}

impl<W: Write> Backend for Scrolling<W> {
    type Error = io::Error;

    fn draw<'a, I: Iterator<Item = (u16, u16, &'a Cell)>>(&mut self, changes: I) -> io::Result<()> {
        let (changes, mut new) = (Vec::from_iter(changes), self.shown.clone());
        changes.iter().for_each(|&(x, y, cell)| new.cell_mut((x, y)).into_iter().for_each(|own| own.clone_from(cell)));
        // The changes leave out the cell that a wide character covers.
        for at in 1..new.content.len() {
            if !new.content[at - 1].symbol().is_ascii() && width(new.content[at - 1].symbol()) > 1 {
                new.content[at].reset();
            }
        }
        match best_scroll(&self.shown, &new) {
            Some((rows, is_up)) => {
                self.scroll(rows, is_up)?;
                self.inner.draw(self.shown.diff(&new).into_iter())?;
            }
            None => self.inner.draw(changes.into_iter())?,
        }
        self.shown = new;
        Ok(())
    }

    fn hide_cursor(&mut self) -> io::Result<()> {
        self.inner.hide_cursor()
    }

    fn show_cursor(&mut self) -> io::Result<()> {
        self.inner.show_cursor()
    }

    fn get_cursor_position(&mut self) -> io::Result<Position> {
        self.inner.get_cursor_position()
    }

    fn set_cursor_position<P: Into<Position>>(&mut self, position: P) -> io::Result<()> {
        self.inner.set_cursor_position(position)
    }

    fn clear(&mut self) -> io::Result<()> {
        self.clear_region(ClearType::All)
    }

    /// ratatui clears the screen whenever its size changes.
    fn clear_region(&mut self, region: ClearType) -> io::Result<()> {
        self.begin(self.inner.size()?.into());
        self.inner.clear_region(region)
    }

    fn size(&self) -> io::Result<Size> {
        self.inner.size()
    }

    fn window_size(&mut self) -> io::Result<WindowSize> {
        self.inner.window_size()
    }

    fn flush(&mut self) -> io::Result<()> {
        Backend::flush(&mut self.inner)
    }
}
