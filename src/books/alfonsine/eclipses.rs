//! Syzygies and eclipses. The book's tables for them were not seen.

use super::{
    days,
    moon::{self, Moon},
    sun::{self, Sun},
};
use crate::{
    books::common::{
        eclipses::{self, Lights, Luminaries, Sizes},
        ptolemaic::sizes,
        semidiameters::{Disc, column, rows},
    },
    eclipse::{Eclipse, Luminary, Lunation, geometry},
    system::Question,
    table::{Canon, Layout, Provenance::Conjectural},
    time::Moment,
    worksheet::{Logista, Recorder, Traced},
};

pub const DISCS: [Disc; 3] = [
    Disc::of("sun", 16.25, 16.0 + 20.0 / 60.0),
    Disc::of("moon", 14.75, 17.0 + 40.0 / 60.0),
    Disc::of_shadow(38.25, 45.0 + 56.0 / 60.0),
];

pub static SEMIDIAMETERS: Canon = Canon::new(Layout {
    id: "alfonsine.semidiameters",
    title: "semidiameters",
    latin: "[Tabula semidiametrorum]",
    source: "derived from al-Battani's tables of eclipses; the book's were not seen",
    note: "The versed sine of each body's argument joins its figures for the greatest and the least distance.",
    rows: rows(&[
        column("sun", "Sun", Conjectural, |at| DISCS[0].at(at)),
        column("moon", "Moon", Conjectural, |at| DISCS[1].at(at)),
        column("shadow", "shadow", Conjectural, |at| DISCS[2].at(at)),
    ]),
    transcription: None,
});

/// By Ptolemy's measures, for the book's own are not known.
pub fn lunar_distance(question: &Question) -> Traced<f64> {
    let logista = &mut question.aside();
    let (_, moon) = Alfonso::both(logista, question);
    sizes::lunar_distance(logista, moon.doubled, moon.argument).resting_on(Conjectural)
}

pub struct Alfonso;

impl Luminaries for Alfonso {
    type Both = (Sun, Moon);

    fn both<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> (Sun, Moon) {
        let rows = days::rows(logista, question);
        let sun = sun::at(logista, &rows);
        logista.begin(&moon::SECTION);
        (sun, moon::at(logista, &rows, sun.mean))
    }

    fn lights((sun, moon): &(Sun, Moon)) -> Lights {
        Lights { sun: sun.longitude, moon: moon.longitude, latitude: moon.latitude }
    }

    fn sizes<R: Recorder>(logista: &mut Logista<R>, eclipsed: Luminary, (sun, moon): &(Sun, Moon)) -> Sizes {
        Sizes {
            radii: sizes::semidiameters(logista, &SEMIDIAMETERS, eclipsed, [sun.argument, moon.argument]),
            distances: sizes::distances(logista, eclipsed, moon.argument),
            obliquity: logista.attested(days::OBLIQUITY),
            conjectural: true,
        }
    }

    fn syzygy<R: Recorder>(
        logista: &mut Logista<R>,
        question: &Question,
        lunation: Lunation,
    ) -> (Traced<Moment>, (Sun, Moon)) {
        logista.warn(
            "The book's tables of syzygies were not seen; a search on the longitudes stands in, and is conjectural.",
        );
        let found = eclipses::by_trial::<Self>(question, lunation).resting_on(Conjectural);
        let moment = geometry::note_syzygy(logista, found);
        (moment, Self::both(logista, &question.at_apparent(moment)))
    }

    fn eclipse<R: Recorder>(logista: &mut Logista<R>, question: &Question, lunation: Lunation) -> Option<Eclipse> {
        eclipses::by_stand_in::<Self, R>(logista, question, lunation)
    }
}
