//! One dated figure in each row: its arc, with the sign or the side that the rows above have left it.

use super::{Loss, is_made_a_date, signs::Sign};
use crate::source::{
    Quantity, Row,
    ditto::{Carry, Places, Taken},
    figure::{Lead, Number, Style, zodiac_named},
    layout::Figure,
    names::{
        marks::{Compass, Side, is_mark, sign_within},
        words::Part,
    },
};

const MARK_FOR_DEGREES: &str = "has a mark in the place of its degrees";

/// How a figure's sign, or its north or south, is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Known {
    /// It is counted from Aries, and is past the first sign.
    Whole,
    Sign(Sign),
    /// By a letter or a word, its own or one above.
    Side {
        is_carried: bool,
    },
    Minus,
    NoSide,
}

#[derive(Clone, Copy, Debug)]
pub struct Arc {
    pub quantity: Quantity,
    pub value: f64,
    pub precision: f64,
    pub known: Known,
    pub is_carried: bool,
    pub is_doubtful: bool,
}

#[derive(Clone, Debug)]
pub struct Arcs {
    pub figure: Figure,
    /// As a longitude, and as a latitude or a declination, for a table may turn from one to the other.
    pub along: Places,
    across: Places,
    /// Whether an empty cell of degrees has those above, and is not lost.
    carries_degrees: bool,
    pub side: Option<Side>,
    /// Whether that was written in the same cell as a figure.
    is_side_joined: bool,
}

impl Arcs {
    pub fn of(figure: &Figure, carries_degrees: bool) -> Self {
        let places = || Places::new(figure.columns.clone());
        Self {
            figure: figure.clone(),
            along: places(),
            across: places(),
            carries_degrees,
            side: None,
            is_side_joined: false,
        }
    }

    /// A side in a cell of its own may stand for several bodies. One beside a figure is that body's.
    pub fn turn_to_another_body(&mut self) {
        self.side = self.side.filter(|_| !self.is_side_joined);
    }

    pub fn columns(&self) -> Vec<usize> {
        self.figure.columns.iter().map(|own| own.0).collect()
    }

    fn number(&self, taken: Option<Taken>, lead: Lead, row: &Row) -> Result<(Taken, Number), Loss> {
        let is_blank = self.figure.places().all(|at| row.cell(at).is_empty());
        let taken =
            taken.filter(|own| own.written.has_places()).ok_or(if is_blank { Loss::Empty } else { Loss::Illegible })?;
        let number = taken.written.figure(Style { lead, ..self.figure.manner.style });
        number.overrun.as_ref().map_or(Ok(()), |cause| Err(self.refuse(row, cause)))?;
        Ok((taken, number))
    }

    fn refuse(&self, row: &Row, cause: &str) -> Loss {
        Loss::Malformed(invalid!("{} {cause}", crate::text::quoted(&self.along.text(row))))
    }

    /// The beginning of a sign, if that is all that the row gives.
    pub fn sign_alone(&self, row: &Row) -> Option<Arc> {
        let mut cells =
            self.figure.columns.iter().map(|own| row.cell(own.0)).filter(|own| !own.chars().all(|c| "?-".contains(c)));
        let sign = zodiac_named(cells.next()?.trim_start_matches("in ")).filter(|_| cells.next().is_none())?;
        let (value, known) = (30.0 * f64::from(sign), Known::Whole);
        Some(Arc {
            quantity: Quantity::Longitude,
            value,
            precision: 30.0,
            known,
            is_carried: false,
            is_doubtful: false,
        })
    }

    fn longitude(&mut self, row: &Row) -> Result<Arc, Loss> {
        let (manner, has_signs) = (self.figure.manner, self.figure.has(Part::Sign));
        let cells: Vec<&str> = self.figure.columns.iter().map(|own| row.cell(own.0)).collect();
        let degrees = self.figure.places().next().map_or("", |at| row.cell(at));
        // Else the minutes would pass for the degrees.
        if is_mark(degrees) {
            self.along.lose(&cells);
            return Err(self.refuse(row, MARK_FOR_DEGREES));
        } else if degrees.is_empty() && !self.carries_degrees || self.figure.places().all(|at| row.cell(at).is_empty())
        {
            self.along.lose(&cells);
            return Err(Loss::Empty);
        }
        let taken = self.along.take(&cells, 2, manner.carry).map_err(Loss::Malformed)?;
        let lead = if self.figure.has(Part::DEGREES) && !has_signs { Lead::Degrees } else { manner.style.lead };
        let (Taken { written, is_carried, is_headed }, Number { value, precision, .. }) =
            self.number(taken, lead, row)?;
        if !(0.0..=360.0).contains(&value) {
            return Err(self.refuse(row, "is not between 0 and 360 degrees"));
        }
        let known = match !written.lacks_sign() || matches!(lead, Lead::Signs | Lead::SignsFromOne) {
            true if is_headed => Known::Sign(Sign::Headed),
            true if is_carried => Known::Sign(Sign::Above),
            true => Known::Sign(Sign::Own),
            false if value <= 30.0 && manner.carry != Carry::Nothing => Known::Sign(Sign::Lacking),
            false => Known::Whole,
        };
        Ok(Arc { quantity: Quantity::Longitude, value, precision, known, is_carried, is_doubtful: written.is_doubtful })
    }

    pub fn take(&mut self, row: &Row, quantity: Quantity, compass: Compass) -> Result<Arc, Loss> {
        if quantity == Quantity::Longitude {
            return self.longitude(row);
        }
        let (sides, cells): (Vec<_>, Vec<_>) = self.across.cells(row).map(|cell| compass.part(cell)).unzip();
        let cells: Vec<&str> = cells.iter().map(String::as_str).collect();
        if !self.figure.is_across() && cells.iter().any(|cell| sign_within(cell).is_some()) {
            return self.longitude(row);
        } else if self.across.cells(row).any(is_made_a_date) {
            return Err(Loss::Illegible);
        }
        let beside = self.figure.side.and_then(|at| compass.part(row.cell(at)).0);
        let own = sides.iter().flatten().next().copied().or(beside);
        if own.is_some() {
            (self.side, self.is_side_joined) =
                (own, sides.iter().zip(&cells).any(|(side, cell)| side.is_some() && !cell.is_empty()));
        }
        let first = self.figure.columns.iter().position(|own| own.1 != Some(Part::Sign)).unwrap_or(0);
        if sides[first].is_some() && cells[first].is_empty() && cells[first..].iter().any(|cell| !cell.is_empty()) {
            return Err(self.refuse(row, MARK_FOR_DEGREES));
        }
        let taken = self.across.take(&cells, 2, Carry::Nothing).map_err(Loss::Malformed)?;
        let (Taken { written, is_carried, .. }, Number { value, precision, .. }) =
            self.number(taken, Lead::Degrees, row)?;
        if value.abs() > 90.0 || written.zodiac.is_some() {
            return Err(self.refuse(row, &format!("is no {}, for that is at most 90 degrees", quantity.id())));
        }
        let (value, known) = match self.side {
            _ if written.is_signed => (value, Known::Minus),
            Some(side) => (if side == Side::South { -value } else { value }, Known::Side { is_carried: own.is_none() }),
            None => (value, Known::NoSide),
        };
        Ok(Arc { quantity, value, precision, known, is_carried, is_doubtful: written.is_doubtful })
    }
}
