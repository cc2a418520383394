//! A layout: all that must be decided of a source before it can be read. It is proposed, or loaded from a file.
//!
//! It holds no date, place or figure, for those are the page's own; so one layout serves every page of a book.

pub mod file;
mod role;

pub use role::{Key, Role};
use serde::{Deserialize, Serialize};

use super::{
    ditto::{Carry, Columns},
    figure::Style,
    names::{Quantity, marks::Compass, words::Part},
};
use crate::{system::Subject, time::Calendar};

/// Of one figure.
pub const MOST_PLACES: usize = 14;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Layout {
    /// The id of the table that the source is a copy of. None if it has dated figures.
    pub copy_of: Option<String>,
    pub plans: Vec<Plan>,
}

/// How the tables of one kind are read.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Plan {
    /// One for each column. Such a table is known by them.
    pub headings: Vec<String>,
    /// They stand side by side.
    pub blocks: Vec<Block>,
    /// Columns that are not read, but whose figures may have been cut at the file's separator.
    pub cut: Vec<usize>,
    /// The bodies whose latitudes stand in rows of their own, in their order.
    pub foot: Vec<&'static Subject>,
    /// Of the figures of which the page does not say.
    pub body: Option<&'static Subject>,
    pub quantity: Option<Quantity>,
    /// It overrules the title's, but not a heading's or a date's own.
    pub calendar: Option<Calendar>,
    pub order: Option<Order>,
    /// Whether a new date with no hour has that of the date above, and not noon.
    pub keeps_the_hour: bool,
    pub compass: Compass,
}

/// Figures, and the columns by which they are entered.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Block {
    pub keys: Vec<(Key, usize)>,
    /// A copy's argument is the first.
    pub figures: Vec<Figure>,
    /// None for those of the title, or else from midnight.
    pub hours: Option<Hours>,
    pub hour_point: Option<HourPoint>,
}

/// The columns of one figure in each row, and how it is written.
#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    pub columns: Columns,
    /// The column of north and south.
    pub side: Option<usize>,
    pub holds: Holds,
    pub manner: Manner,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Holds {
    /// With what its heading says.
    Arc {
        body: Option<&'static Subject>,
        quantity: Option<Quantity>,
    },
    Argument,
    /// Of the table's column of this id. `signs` are added to the argument.
    Cell {
        column: String,
        signs: i32,
    },
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Manner {
    pub style: Style,
    pub carry: Carry,
}

/// Of the day and the month in `01/03/1583`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Order {
    DayFirst,
    MonthFirst,
}

/// Whence the hours are counted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Hours {
    #[default]
    FromMidnight,
    FromNoon,
    BeforeNoon,
    /// As on a clock, where 12:30 is just after noon, or just after midnight.
    Afternoon,
    Forenoon,
    AfterSunset,
    AfterSunrise,
    /// Unequal.
    OfNight,
    OfDay,
    /// From midnight at Greenwich.
    Universal,
}

/// What the point means in an hour such as `16.30`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum HourPoint {
    #[default]
    Decimal,
    Minutes,
    OfDay,
}

impl Layout {
    /// Unless it has one that differs only in its headings.
    pub fn add(&mut self, plan: &Plan) {
        if !self.plans.iter().any(|own| *own == Plan { headings: own.headings.clone(), ..plan.clone() }) {
            self.plans.push(plan.clone());
        }
    }
}

impl Figure {
    pub fn new(columns: Columns, holds: Holds) -> Self {
        Self { columns, side: None, holds, manner: Manner::default() }
    }

    pub fn first(&self) -> usize {
        self.columns.first().map_or(0, |&(column, _)| column)
    }

    pub fn has(&self, part: Part) -> bool {
        self.columns.iter().any(|&(_, own)| own == Some(part))
    }

    /// Its columns, but for that of the signs.
    pub fn places(&self) -> impl Iterator<Item = usize> + Clone {
        self.columns.iter().filter(|own| own.1 != Some(Part::Sign)).map(|own| own.0)
    }

    pub fn is_argument(&self) -> bool {
        self.holds == Holds::Argument
    }

    pub fn body(&self) -> Option<&'static Subject> {
        if let Holds::Arc { body, .. } = self.holds { body } else { None }
    }

    pub fn quantity(&self) -> Option<Quantity> {
        if let Holds::Arc { quantity, .. } = self.holds { quantity } else { None }
    }

    /// Whether its heading makes it a latitude or a declination.
    pub fn is_across(&self) -> bool {
        self.quantity().is_some_and(|own| own != Quantity::Longitude)
    }

    /// Whether the two give the same thing, as one observed and one computed.
    pub fn is_like(&self, other: &Self) -> bool {
        self.body() == other.body() && self.quantity().unwrap_or_default() == other.quantity().unwrap_or_default()
    }

    /// As `--role` would have it, for its column at `index`.
    fn role(&self, index: usize, otherwise: Quantity) -> String {
        let name = match (&self.holds, self.body(), self.quantity().unwrap_or(otherwise)) {
            (Holds::Argument, ..) => "argument".into(),
            (Holds::Cell { column, .. }, ..) => column.clone(),
            (_, Some(body), Quantity::Longitude) => body.id.into(),
            (_, Some(body), quantity) => format!("{} {}", body.id, quantity.id()),
            (_, None, quantity) => quantity.id().to_owned(),
        };
        match self.columns[index].1 {
            Some(part) if part.id() == name || name == "longitude" => part.id().into(),
            Some(part) => format!("{name} {}", part.id()),
            None if self.places().next() != Some(self.columns[index].0) => Role::NextPlace.id().into(),
            None => name,
        }
    }
}

impl Block {
    pub fn column(&self, key: Key) -> Option<usize> {
        self.keys.iter().find(|&&(own, _)| own == key).map(|&(_, column)| column)
    }

    /// That of the whole date, or else of the day.
    pub fn date_column(&self) -> Option<usize> {
        self.column(Key::Date).or(self.column(Key::Day))
    }

    pub fn has_dates(&self) -> bool {
        self.date_column().is_some()
    }
}

impl Plan {
    pub fn figures(&self) -> impl Iterator<Item = &Figure> + Clone {
        self.blocks.iter().flat_map(|block| &block.figures)
    }

    pub fn column(&self, key: Key) -> Option<usize> {
        self.blocks.iter().find_map(|block| block.column(key))
    }

    /// Every column that is read.
    pub fn used(&self) -> impl Iterator<Item = usize> {
        let keys = self.blocks.iter().flat_map(|block| &block.keys).map(|own| own.1);
        keys.chain(self.figures().flat_map(|figure| figure.columns.iter().map(|own| own.0).chain(figure.side)))
    }

    pub fn width(&self) -> usize {
        self.used().chain(self.cut.iter().copied()).map(|at| at + 1).fold(self.headings.len(), usize::max)
    }

    /// Each column's role in words; None if it is left aside. A figure is of the quantity `otherwise` unless it says.
    pub fn roles(&self, otherwise: Quantity) -> Vec<Option<String>> {
        let mut roles = vec![None; self.width()];
        for block in &self.blocks {
            for &(key, at) in &block.keys {
                let is_from_noon = key == Key::Time && block.hours == Some(Hours::FromNoon);
                roles[at] = Some(if is_from_noon { Role::TimeFromNoon.id() } else { key.id() }.into());
            }
        }
        for figure in self.figures() {
            for (index, &(at, _)) in figure.columns.iter().enumerate() {
                roles[at] = Some(figure.role(index, otherwise));
            }
            figure.side.into_iter().for_each(|at| roles[at] = Some(Role::Side.id().into()));
        }
        roles
    }
}
