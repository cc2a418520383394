//! Syzygies and eclipses. His constants for them are not known, and Reinhold's stand in.

use super::{
    days,
    luminaries::{EQUINOXES, LATITUDE, MOON, SUN},
};
use crate::{
    books::{
        common::{
            copernican::{
                latitude,
                moon::{self, Moon},
                sun::{self, Sun},
            },
            eclipses::{self, Lights, Luminaries, Sizes},
        },
        prutenic::{
            distances::{self, MOON_DISTANCE, SUN_DISTANCE},
            semidiameters,
        },
    },
    eclipse::{Eclipse, Luminary, Lunation},
    system::Question,
    table::Provenance::Conjectural,
    worksheet::{Floats, Logista, Recorder, Section, Traced, terms},
};

terms! { "stand-in";
    OF_MOON: Angle, "semidiameter.moon", "Semidiameter of the Moon", "";
    OF_SUN: Angle, "semidiameter.sun", "Semidiameter of the Sun", "";
    SHADOW: Angle, "semidiameter.shadow", "Semidiameter of shadow", "";
}

/// On his own circles, at Reinhold's mean distance.
pub fn lunar_distance(question: &Question) -> Traced<f64> {
    let logista = &mut question.aside();
    let moon = Copernicus::both(logista, question).moon;
    moon.distance(logista.of(MOON.circles), logista.of(MOON_DISTANCE)).resting_on(Conjectural)
}

pub struct Copernicus;

#[derive(Clone, Copy, Debug)]
pub struct Both {
    sun: Sun,
    moon: Moon,
    lights: Lights,
}

impl Luminaries for Copernicus {
    type Both = Both;

    fn both<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Both {
        let (rows, precession) = days::rows_and_precession(logista, question);
        logista.begin(&sun::SECTION);
        let sun = SUN.with(logista, &rows, precession);
        logista.begin(&moon::SECTION);
        let moon = MOON.at(logista, &rows);
        let longitude = moon.longitude(logista, sun.mean, precession.arc);
        logista.begin(&latitude::SECTION);
        let motion = LATITUDE.motion(logista, &rows, &moon).corrected;
        Both {
            sun,
            moon,
            lights: Lights { sun: sun.longitude, moon: longitude, latitude: LATITUDE.at(logista, motion) },
        }
    }

    fn lights(both: &Both) -> Lights {
        both.lights
    }

    fn sizes<R: Recorder>(logista: &mut Logista<R>, eclipsed: Luminary, Both { sun, moon, .. }: &Both) -> Sizes {
        logista.warn("His semidiameters and distances are not known; Reinhold's stand in, and are conjectural.");
        logista.begin(const { &Section::prefixed("reinhold", "Reinhold's semidiameters") });
        let of_moon = semidiameters::of_moon(logista, moon);
        let (term, other) = match eclipsed {
            Luminary::Sun => (OF_SUN, semidiameters::of_sun(logista, sun)),
            Luminary::Moon => (SHADOW, semidiameters::of_shadow(logista, sun, moon)),
        };
        logista.begin(const { &Section::titled("Taken for his") });
        let radii = [(OF_MOON, of_moon), (term, other)].map(|(term, radius)| logista.take(term, radius, Conjectural));
        let distances = moon.anomaly.floats().then(|anomaly| {
            logista.consult(|reader| {
                (reader.of(MOON_DISTANCE) * distances::lunar_distance(anomaly, reader), reader.of(SUN_DISTANCE))
            })
        });
        let obliquity = EQUINOXES.obliquity(&mut logista.aside(), sun.precession.anomaly);
        Sizes { radii, distances, obliquity, conjectural: true }
    }

    fn eclipse<R: Recorder>(logista: &mut Logista<R>, question: &Question, lunation: Lunation) -> Option<Eclipse> {
        eclipses::by_stand_in::<Self, R>(logista, question, lunation)
    }
}
