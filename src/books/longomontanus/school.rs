//! What the systems of Tycho's school share. Each has its own Sun, sizes, and way to the Moon's equation.

use super::{
    inequality::{IN_ORBIT, Inequality},
    latitude::{self, OnEcliptic},
    parallax::{self, Distances},
    semidiameters::Semidiameters,
    sun::Sun,
    time,
};
use crate::{
    books::common::{
        eclipses::{Lights, Luminaries, Sizes},
        parallax::FromZenith,
        time::Times,
    },
    eclipse::Luminary,
    sexagesimal::Angle,
    system::{Answer, Outcome, Question},
    time::Moment,
    worksheet::{Floats, Logista, Recorder, Section, Term, Together, Traced, constant},
};

pub trait Theory {
    /// The step that ends its precepts for the Moon's longitude.
    const IN_ORBIT: &'static Term = IN_ORBIT;

    fn distances() -> &'static Distances;

    fn semidiameters() -> &'static Semidiameters;

    /// The Sun, and the times with the equal one for the lunar motions.
    fn sun<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> (Sun, Times);

    fn inequality<R: Recorder>(
        logista: &mut Logista<R>,
        question: &Question,
        sun: &Sun,
        moment: Traced<Moment>,
    ) -> Inequality;
}

#[derive(Clone, Debug)]
pub struct Moon {
    pub times: Times,
    pub sun: Sun,
    pub inequality: Inequality,
    pub place: OnEcliptic,
}

pub fn moon_at<T: Theory, R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Moon {
    let (sun, times) = T::sun(logista, question);
    let inequality = T::inequality(logista, question, &sun, times.equal);
    let in_orbit = logista.note(T::IN_ORBIT, inequality.mean + inequality.equation + sun.equinox);
    if sun.equinox != Angle::ZERO {
        logista.remark("With the equation of the equinox.");
    }
    let place = latitude::reduce(logista, &inequality, in_orbit, sun.equinox);
    Moon { times, sun, inequality, place }
}

pub fn moon<T: Theory, R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let place = moon_at::<T, R>(logista, question).place;
    if R::RECORDS {
        latitude::back_to_orbit(logista, &place);
    }
    Ok(Outcome::Place { longitude: place.longitude, latitude: place.latitude })
}

pub fn node<T: Theory, R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    Ok(Outcome::on_ecliptic(moon_at::<T, R>(logista, question).place.node))
}

pub fn parallax<T: Theory, R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let moon = moon_at::<T, R>(logista, question);
    let distance = parallax::distance(logista, T::distances(), &moon.inequality);
    logista.begin(const { &Section::titled("Parallax") });
    let places = [moon.sun.longitude, moon.sun.obliquity, moon.place.longitude, moon.place.latitude];
    let from_zenith =
        FromZenith::find(logista, question, time::apparent_hour(question, moon.times.given, &moon.sun), places);
    let parallax = parallax::in_altitude(logista, T::distances(), from_zenith.entry(), distance);
    Ok(from_zenith.outcome(logista, parallax))
}

impl<T: Theory> Luminaries for T {
    type Both = Moon;

    fn both<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Moon {
        moon_at::<T, R>(logista, question)
    }

    fn lights(moon: &Moon) -> Lights {
        Lights { sun: moon.sun.longitude, moon: moon.place.longitude, latitude: moon.place.latitude }
    }

    fn sizes<R: Recorder>(logista: &mut Logista<R>, eclipsed: Luminary, Moon { sun, inequality, .. }: &Moon) -> Sizes {
        let distance = match eclipsed {
            Luminary::Sun => parallax::distance(logista, T::distances(), inequality).floats(),
            Luminary::Moon => constant(0.0),
        };
        let radii = T::semidiameters().find(logista, eclipsed, inequality.anomalies[1], sun.anomaly);
        Sizes { radii, distances: (distance, sun.distance).together(), obliquity: sun.obliquity, conjectural: true }
    }
}

/// What every comparison of the school's eclipses must say.
pub const SEMIDIAMETERS: &str = "Its semidiameters are partly conjectural.";

/// A system's offers: its `own`, then what every theory of the school has, each reading these settings, then any more.
macro_rules! offers {
    ($theory:ty, $bodies:literal, [$($setting:ident),*], $own:expr $(, $more:expr)*) => {{
        use $crate::{books::{common, longomontanus::school}, system::offer};
        &[
            $own,
            &[
                offer!(NODE, "the nodes", school::node::<$theory, _>, [$($setting),*]),
                offer!(PARALLAX, "Longomontanus, chapter 8", school::parallax::<$theory, _>, [Zenith $(, $setting)*]),
                offer!(POSITIONS, $bodies, common::positions::work, [$($setting),*]),
            ],
            &common::syzygies!($theory, ["by geometry", "by geometry", "by trial"], [$($setting),*]),
            &common::searches!([$($setting),*]),
            &common::sights!([$($setting),*]),
            $($more),*
        ]
    }};
}
pub(crate) use offers;
