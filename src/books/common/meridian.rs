//! From the time at a place to the time on a book's meridian.

use crate::{
    place::{Authority, Site},
    sexagesimal::Hours,
    system::Question,
    table::Provenance,
    time::Moment,
    worksheet::{Logista, Recorder, Section, Term},
};

/// A book's names for the given time, the difference of meridians, and the time on its own.
#[derive(Debug)]
pub struct Meridians {
    pub given: &'static Term,
    pub east: &'static Term,
    pub reduced: &'static Term,
    /// The first two.
    pub sources: &'static [&'static Term],
}

impl Meridians {
    pub fn east<R: Recorder>(&self, logista: &mut Logista<R>, site: &Site) -> Hours {
        let east =
            logista.cite(self.east, site.east, (site.meridian_from == Authority::Book).then_some(Provenance::Printed));
        logista.remark(site.meridian_from.remark());
        east
    }

    /// Begins a worksheet: the given time on the book's meridian, by the same clock.
    pub fn reduce<R: Recorder>(&self, logista: &mut Logista<R>, question: &Question) -> Moment {
        logista.begin(const { &Section::prefixed("time", "Time") });
        let given = logista.moment(self.given, question.moment, &[]);
        let east = self.east(logista, &question.site);
        logista.moment(self.reduced, given - east, self.sources)
    }
}
