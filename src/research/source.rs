//! A source of dated figures, read under our systems' sky.

use std::{cell::RefCell, collections::HashMap};

use super::identify::{Reckoner, plausibility};
use crate::{
    error::Error,
    reckon::{Input, read_date, system_named},
    source::{
        Directions, Page,
        almanac::{Almanac, Asked, Position, Sky, Source, Whereabouts},
    },
    system::{Field, subject},
    text::FileError,
    time::{Calendar, Clock, Moment},
};

/// It has every body, and is nearest to the sky.
const GUIDE: &str = "rudolphine";

/// The systems, with what the user has asked of them.
pub struct Systems {
    /// It has no date, for that is only for the rows that lack one.
    pub input: Input,
    asked: Asked,
    /// For each body.
    guides: RefCell<HashMap<&'static str, Option<Reckoner>>>,
}

impl Sky for Systems {
    fn likelihood(&self, positions: &[Position], sites: &[Whereabouts]) -> f64 {
        plausibility(&self.input, positions, sites)
    }

    fn figure(&self, position: &Position) -> Option<f64> {
        let position = Position { site: 0, ..*position };
        let input = || Input::default().with(Field::Method, "geometric");
        let guide = || Some(Reckoner::new(&input(), system_named(GUIDE).ok()?, &[position], &[]));
        let mut guides = self.guides.borrow_mut();
        let guide = guides.entry(position.body.id).or_insert_with(guide).as_ref()?;
        guide.figure(&position, Clock::Apparent, 0.0, 0.0).map(|(figure, _)| figure)
    }

    /// It is worked by the system in hand, at the row's place.
    fn by_the_sun(
        &self,
        text: &str,
        site: &Whereabouts,
        calendar: Calendar,
    ) -> Option<Result<(Moment, Calendar), Error>> {
        let mut input = self.input.clone().with(Field::Subject, subject::SUN.id);
        if *site != Whereabouts::default() {
            input = input.with(Field::Place, &site.place).with(Field::Meridian, &site.meridian);
        }
        Some(read_date(&input.question().ok().filter(|_| input.has_site())?, text, calendar))
    }
}

impl Systems {
    /// `input` may give the calendar, and a date, a place or a body for rows that have none.
    pub fn of(input: &Input) -> Result<Self, Error> {
        let given = |field: Field| input.is_set(field).then(|| input.get(field));
        let body = given(Field::Body).map(Asked::body_named).transpose().map_err(|error| error.of("--body"))?;
        let calendar = given(Field::Calendar).map(|_| input.calendar()).transpose()?;
        let [date, place, meridian] =
            [Field::Date, Field::Place, Field::Meridian].map(|own| given(own).unwrap_or_default().into());
        let asked = Asked { calendar, date, body, site: Whereabouts { place, meridian } };
        Ok(Self { input: input.clone().with(Field::Date, ""), asked, guides: RefCell::default() })
    }

    pub fn source<'a>(&'a self, pages: &'a [Page], directions: &'a Directions) -> Source<'a> {
        Source { pages, directions, asked: &self.asked, sky: self }
    }
}

/// What is wrong with the options, as a fault of the first file.
pub fn refusal(pages: &[Page], cause: impl std::fmt::Display) -> FileError {
    FileError::new(pages.first().map_or(std::path::Path::new(""), |page| &page.path), None, cause)
}

pub fn read(input: &Input, pages: &[Page], directions: &Directions) -> Result<Almanac, FileError> {
    Systems::of(input).map_err(|cause| refusal(pages, cause))?.source(pages, directions).read()
}
