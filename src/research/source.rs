//! A source of dated figures, read under our systems' sky.

use crate::{books::rudolphine, held::Held, reckon::systems};
use std::{cell::RefCell, collections::HashMap};

use super::identify::{Reckoner, Timing, Way, at_site, plausibility};
use crate::{
    error::Error,
    reckon::{Context, Request},
    source::{
        Directions, Page,
        almanac::{Asked, Position, SiteNamed, Sky, Source},
    },
    system::subject,
    time::{Moment, When},
    worksheet::Method,
};

/// The systems, with what the user has asked of them.
pub struct Systems {
    pub request: Request,
    pub context: Context,
    pub asked: Asked,
    /// For each body.
    guides: RefCell<HashMap<&'static str, Reckoner>>,
}

impl Sky for Systems {
    fn likelihood(&self, positions: &[Position], sites: &[SiteNamed]) -> f64 {
        plausibility(&self.request, positions, sites, &self.context)
    }

    /// The Rudolphine Tables have every body, and are nearest to the sky.
    fn figure(&self, position: &Position) -> Option<f64> {
        let position = Position { site: 0, ..*position };
        let request = || Request { method: Method::Geometric, ..Request::default() };
        let rudolphine = Held::from(systems().find(|own| own.book == &rudolphine::BOOK)?);
        let guide = || Reckoner::new(&request(), &rudolphine, &[position], &[], Timing::AsRead, &self.context);
        let mut guides = self.guides.borrow_mut();
        let guide = guides.entry(position.body.id).or_insert_with(guide);
        guide.figure(&position, Way::PLAIN, 0.0, 0.0).map(|(figure, _)| figure)
    }

    /// It is worked by the system in hand, at the row's place.
    fn by_the_sun(&self, when: When, site: &SiteNamed) -> Option<Result<Moment, Error>> {
        let request =
            Some(at_site(self.request.about(&subject::SUN), Some(site))).filter(|own| own.place.is_given())?;
        Some(request.question(&self.context).ok()?.moment_of(when))
    }
}

impl Systems {
    pub fn new(request: Request, asked: Asked, context: &Context) -> Self {
        Self { request, context: context.clone(), asked, guides: RefCell::default() }
    }

    pub fn source<'a>(&'a self, pages: &'a [Page], directions: &'a Directions) -> Source<'a> {
        Source { pages, directions, asked: &self.asked, sky: self }
    }
}
