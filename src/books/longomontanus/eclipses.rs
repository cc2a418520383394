//! Syzygies and eclipses for Tycho's school, on the geometry that all systems share.

use super::{
    parallax,
    school::{Moon, Theory, moon_at},
};
use crate::{
    books::common::site::pole,
    eclipse::{
        Eclipse, Luminary, Lunation,
        geometry::{self, Measures, Places},
    },
    system::{Answer, Outcome, Question},
    time::Moment,
    worksheet::{Floats, Logista, Recorder, Section, Together, Traced, constant},
};

fn places<T: Theory>(question: &Question, moment: Moment) -> Traced<Places> {
    let moon = moon_at::<T, _>(&mut Logista::silent(question.method), &question.at_apparent(moment));
    Places::of((moon.sun.longitude, moon.place.longitude, moon.place.latitude))
}

/// The true syzygy, found by trial, with the Moon's whole worksheet for that moment.
fn true_syzygy<T: Theory, R: Recorder>(
    logista: &mut Logista<R>,
    question: &Question,
    lunation: Lunation,
) -> (Traced<Moment>, Moon) {
    let found = geometry::true_syzygy(lunation, question.site.east, |moment| places::<T>(question, moment));
    let moment = geometry::note_syzygy(logista, found);
    (moment, moon_at::<T, R>(logista, &question.at_apparent(moment)))
}

fn at<T: Theory, R: Recorder>(logista: &mut Logista<R>, question: &Question, lunation: Lunation) -> Option<Eclipse> {
    let (moment, Moon { sun, inequality, place, .. }) = true_syzygy::<T, R>(logista, question, lunation);
    let luminary = lunation.luminary();
    let moon_distance = match luminary {
        Luminary::Sun => parallax::distance(logista, T::distances(), &inequality).floats(),
        Luminary::Moon => constant(0.0),
    };

    let [moon_radius, other_radius] = T::semidiameters().find(logista, luminary, inequality.anomalies[1], sun.anomaly);
    logista.begin(const { &Section::titled("The place") });
    let measures = Measures {
        moon_radius,
        other_radius,
        distances: (moon_distance, sun.distance).together(),
        obliquity: sun.obliquity,
        pole: pole(logista, &question.site),
        conjectural: true,
        refined: false,
    };
    let then = Places::of((sun.longitude, place.longitude, place.latitude));
    geometry::reckon(logista, lunation, (moment, then), measures, |moment| places::<T>(question, moment))
}

pub fn silently<T: Theory>(question: &Question, lunation: Lunation) -> Option<Eclipse> {
    at::<T, _>(&mut Logista::silent(question.method), question, lunation)
}

pub fn lunar<T: Theory, R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    Outcome::of_eclipse(at::<T, R>(logista, question, question.first_eclipse(Luminary::Moon)?))
}

pub fn solar<T: Theory, R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    Outcome::of_eclipse(at::<T, R>(logista, question, question.first_eclipse(Luminary::Sun)?))
}

pub fn syzygy<T: Theory, R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let lunation =
        question.first_of_phase(|lunation| true_syzygy::<T, _>(&mut logista.aside(), question, lunation).0.peek())?;
    let (moment, moon) = true_syzygy::<T, R>(logista, question, lunation);
    Ok(Outcome::syzygy(lunation.phase(), moment, moon.sun.longitude, moon.place.latitude))
}
