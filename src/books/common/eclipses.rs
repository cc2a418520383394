//! Syzygies and eclipses for a book whose own precepts for them we lack, on the geometry that all systems share.

use super::site::pole;
use crate::{
    eclipse::{
        Eclipse, Luminary, Lunation,
        geometry::{self, Measures, Places},
    },
    sexagesimal::Angle,
    system::{
        Answer, Disc, Outcome, Question, Subject,
        subject::{MOON, SUN},
    },
    table::Provenance::Conjectural,
    time::Moment,
    worksheet::{Floats, Logista, Recorder, Section, Traced},
};

/// The Sun and the Moon at one moment.
#[derive(Clone, Copy, Debug)]
pub struct Lights {
    pub sun: Traced<Angle>,
    pub moon: Traced<Angle>,
    pub latitude: Traced<Angle>,
}

impl Lights {
    pub fn places(self) -> Traced<Places> {
        Places::of((self.sun, self.moon, self.latitude))
    }
}

/// What a book makes of the discs, and of the sphere on which they are seen.
#[derive(Clone, Copy, Debug)]
pub struct Sizes {
    /// The semidiameter of the Moon, and that of the Sun or the shadow.
    pub radii: [Traced<Angle>; 2],
    /// Of the Moon and of the Sun, in Earth radii. Only an eclipse of the Sun reads them.
    pub distances: Traced<(f64, f64)>,
    pub obliquity: Traced<Angle>,
    pub conjectural: bool,
}

/// A book's Sun and Moon, as its syzygies take them.
pub trait Luminaries: Sized {
    /// All that its worksheet finds of the two.
    type Both;

    fn both<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Self::Both;

    fn lights(both: &Self::Both) -> Lights;

    fn sizes<R: Recorder>(logista: &mut Logista<R>, eclipsed: Luminary, both: &Self::Both) -> Sizes;

    /// The true syzygy in local apparent time, and the two bodies then.
    fn syzygy<R: Recorder>(
        logista: &mut Logista<R>,
        question: &Question,
        lunation: Lunation,
    ) -> (Traced<Moment>, Self::Both) {
        let moment = geometry::note_syzygy(logista, by_trial::<Self>(question, lunation));
        (moment, Self::both(logista, &question.at_apparent(moment)))
    }

    fn eclipse<R: Recorder>(logista: &mut Logista<R>, question: &Question, lunation: Lunation) -> Option<Eclipse> {
        let syzygy = Self::syzygy(logista, question, lunation);
        by_geometry::<Self, R>(logista, question, lunation, syzygy)
    }
}

fn places<L: Luminaries>(question: &Question, moment: Moment) -> Traced<Places> {
    L::lights(&L::both(&mut question.aside(), &question.at_apparent(moment))).places()
}

/// The local apparent time at which the two longitudes meet, or are opposite.
pub fn by_trial<L: Luminaries>(question: &Question, lunation: Lunation) -> Traced<Moment> {
    geometry::true_syzygy(lunation, question.site.east, |moment| places::<L>(question, moment))
}

fn by_geometry<L: Luminaries, R: Recorder>(
    logista: &mut Logista<R>,
    question: &Question,
    lunation: Lunation,
    (moment, both): (Traced<Moment>, L::Both),
) -> Option<Eclipse> {
    let Sizes { radii: [moon_radius, other_radius], distances, obliquity, conjectural } =
        L::sizes(logista, lunation.luminary(), &both);
    logista.begin(const { &Section::titled("The place") });
    let pole = pole(logista, &question.site);
    let measures =
        Measures { moon_radius, other_radius, distances, obliquity, pole, conjectural, refined: false, penumbra: None };
    let then = L::lights(&both).places();
    geometry::reckon(logista, lunation, (moment, then), measures, &|moment| places::<L>(question, moment))
}

/// The eclipse of a book that had precepts of its own for it, which we have not seen.
pub fn by_stand_in<L: Luminaries, R: Recorder>(
    logista: &mut Logista<R>,
    question: &Question,
    lunation: Lunation,
) -> Option<Eclipse> {
    logista.warn("The book's precepts for this eclipse were not seen; our own geometry stands in, and is conjectural.");
    let (moment, both) = L::syzygy(logista, question, lunation);
    by_geometry::<L, R>(logista, question, lunation, (moment.resting_on(Conjectural), both))
}

/// The Sun's or the Moon's, as its eclipses have them.
pub fn disc<L: Luminaries>(question: &Question, body: &Subject) -> Option<Disc> {
    let luminary = [(&SUN, Luminary::Sun), (&MOON, Luminary::Moon)].into_iter().find(|own| own.0 == body)?.1;
    let logista = &mut question.aside();
    let both = L::both(logista, question);
    let Sizes { radii: [_, sun], distances, .. } = L::sizes(logista, Luminary::Sun, &both);
    Some(match luminary {
        Luminary::Sun => Disc { distance: distances.map(|own| own.1), radius: Some(sun.floats()) },
        Luminary::Moon => {
            let [full, _] = L::sizes(logista, Luminary::Moon, &both).radii;
            Disc { distance: distances.map(|own| own.0), radius: Some(full.floats()) }
        }
    })
}

pub fn silently<L: Luminaries>(question: &Question, lunation: Lunation) -> Option<Eclipse> {
    L::eclipse(&mut question.aside(), question, lunation)
}

pub fn lunar<L: Luminaries, R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    Outcome::of_eclipse(L::eclipse(logista, question, question.first_eclipse(Luminary::Moon)?))
}

pub fn solar<L: Luminaries, R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    Outcome::of_eclipse(L::eclipse(logista, question, question.first_eclipse(Luminary::Sun)?))
}

pub fn syzygy<L: Luminaries, R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let lunation = question.first_of_phase(|lunation| L::syzygy(&mut question.aside(), question, lunation).0.peek())?;
    let (moment, both) = L::syzygy(logista, question, lunation);
    let Lights { sun, latitude, .. } = L::lights(&both);
    Ok(Outcome::syzygy(lunation.phase(), moment, sun, latitude))
}
