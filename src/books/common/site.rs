//! The site on a worksheet: from the time at a place to the time on a book's meridian, and the height of the pole.

use crate::{
    place::{Authority, Framing, Site},
    sexagesimal::{Angle, Hours},
    system::Question,
    table::Provenance,
    time::Moment,
    worksheet::{Logista, Recorder, Section, Term, Traced, terms},
};

terms! { "the place";
    POLE: Equation, "site.pole", "Height of the pole", "altitudo poli" => Pole;
}

fn provenance(authority: Authority) -> Option<Provenance> {
    match authority {
        Authority::Book => Some(Provenance::Printed),
        Authority::Conjecture => Some(Provenance::Conjectural),
        Authority::Report => Some(Provenance::Reported),
        Authority::Derivation => Some(Provenance::Derived),
        Authority::Modern => Some(Provenance::Modern),
        Authority::Typed | Authority::Given => None,
    }
}

pub fn pole<R: Recorder>(logista: &mut Logista<R>, site: &Site) -> Traced<Angle> {
    let pole = logista.cite(POLE, site.pole, provenance(site.pole_from));
    logista.remark(site.pole_from.remark());
    pole
}

/// A book's names for the given time, the difference of meridians, and the time on its own.
#[derive(Debug)]
pub struct Meridians {
    pub given: &'static Term,
    pub east: &'static Term,
    pub reduced: &'static Term,
}

/// Those three figures.
#[derive(Clone, Copy, Debug)]
pub struct Reduction {
    pub given: Traced<Moment>,
    pub east: Traced<Hours>,
    pub reduced: Traced<Moment>,
}

impl Meridians {
    pub fn east<R: Recorder>(&self, logista: &mut Logista<R>, site: &Site) -> Traced<Hours> {
        let east = logista.cite(self.east, site.east, provenance(site.meridian_from));
        logista.remark(match site.framing {
            Framing::Moved(..) => "The book's text has no figure. This one places it among the nearest printed towns.",
            _ => site.meridian_from.remark(),
        });
        east
    }

    /// Begins a worksheet: the given time on the book's meridian, by the same clock.
    pub fn reduce<R: Recorder>(&self, logista: &mut Logista<R>, question: &Question) -> Reduction {
        logista.begin(const { &Section::prefixed("time", "Time") });
        let given = logista.moment(self.given, question.time());
        let east = self.east(logista, &question.site);
        Reduction { given, east, reduced: logista.moment(self.reduced, given - east) }
    }
}
