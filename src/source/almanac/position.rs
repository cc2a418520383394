//! One dated figure, and what is needed to read it.

use crate::{
    error::Error,
    place::{Meridian, Places},
    source::Quantity,
    system::Subject,
    time::{Calendar, Moment, When},
};

/// One dated figure.
#[derive(Clone, Copy, Debug)]
pub struct Position {
    /// Where it stands: on which of the source's pages, in which line, and from which column.
    pub page: u16,
    pub line: usize,
    pub column: u16,
    pub moment: Moment,
    /// Whether the source gives its hour. If not, the moment is noon.
    pub has_hour: bool,
    /// That in which its date is written.
    pub calendar: Calendar,
    /// Which of the almanac's sites.
    pub site: usize,
    pub body: &'static Subject,
    pub quantity: Quantity,
    /// In degrees; north is plus.
    pub value: f64,
    /// The worth of the last place given, in degrees.
    pub precision: f64,
    /// Which of the almanac's names.
    pub name: u16,
    /// Whether its row gives the same thing further left.
    pub is_further: bool,
    pub supplied: Option<Supplied>,
}

/// What a figure has that the page has not, or has otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Supplied {
    Sign,
    /// North or south.
    Side,
    Day,
}

impl Supplied {
    pub fn id(self) -> &'static str {
        ["sign", "side", "day"][self as usize]
    }
}

/// A row's place and meridian. It has neither if the file names neither.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SiteNamed {
    pub place: String,
    pub meridian: Option<Meridian>,
    /// The meridian, for a reader.
    pub written: String,
}

/// What the user gives for the rows that do not say.
#[derive(Clone, Debug, Default)]
pub struct Asked {
    pub calendar: Option<Calendar>,
    /// As it is typed, or empty.
    pub date: String,
    pub body: Option<&'static Subject>,
    pub site: SiteNamed,
    /// Those that a name may be of.
    pub places: Places,
}

/// What a reading needs of the systems.
pub trait Sky {
    /// The logarithm of how much likelier some figures are under the best of our systems than at random.
    fn likelihood(&self, positions: &[Position], sites: &[SiteNamed]) -> f64;

    /// What a figure should be, to within a degree.
    fn figure(&self, position: &Position) -> Option<f64>;

    /// The moment of an hour that is counted from sunrise or sunset. None if there is no place to work it for.
    fn by_the_sun(&self, when: When, site: &SiteNamed) -> Option<Result<Moment, Error>>;
}

impl Position {
    /// A longitude, of the first page and site.
    pub fn new(line: usize, moment: Moment, body: &'static Subject, value: f64, precision: f64) -> Self {
        let (page, column, site, name, is_further, supplied) = Default::default();
        let (calendar, quantity) = (Calendar::Julian, Quantity::Longitude);
        Self {
            page,
            line,
            column,
            moment,
            has_hour: true,
            calendar,
            site,
            body,
            quantity,
            value,
            precision,
            name,
            is_further,
            supplied,
        }
    }
}
