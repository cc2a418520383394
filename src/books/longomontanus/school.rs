//! What the systems of Tycho's school share. Each has its own Sun, sizes, and way to the Moon's equation.

use super::{
    latitude::{self, OnEcliptic},
    parallax::Distances,
    semidiameters::Semidiameters,
    sun::Sun,
    time::Times,
};
use crate::{
    sexagesimal::Angle,
    system::{Answer, Outcome, Question},
    time::Moment,
    worksheet::{Logista, Motions, Recorder, Term, Traced, constant, terms},
};

pub trait Theory {
    /// The step that ends its precepts for the Moon's longitude.
    const IN_ORBIT: &'static Term = IN_ORBIT;

    fn distances() -> &'static Distances;

    fn semidiameters() -> &'static Semidiameters;

    /// The time and the Sun. If the Moon is to follow, it also gives the equal time for the lunar motions.
    fn sun<R: Recorder>(logista: &mut Logista<R>, question: &Question, for_moon: bool) -> (Sun, Times);

    fn inequality<R: Recorder>(
        logista: &mut Logista<R>,
        question: &Question,
        sun: &Sun,
        moment: Traced<Moment>,
    ) -> Inequality;
}

#[derive(Clone, Copy, Debug)]
pub struct Inequality {
    /// The rows of the lunar motions.
    pub rows: Motions,
    /// The mean Moon, from the mean equinox.
    pub mean: Traced<Angle>,
    /// The mean anomaly, and the same once coequated.
    pub anomalies: [Traced<Angle>; 2],
    /// Of the Moon, once equated, from the true Sun.
    pub distance: Traced<Angle>,
    pub equation: Traced<Angle>,
}

#[derive(Clone, Copy, Debug)]
pub struct Moon {
    pub times: Times,
    pub sun: Sun,
    pub inequality: Inequality,
    pub place: OnEcliptic,
}

/// The same quantity, where another precept teaches it.
pub const fn cited(term: &Term, precept: &'static str) -> Term {
    Term { precept, ..*term }
}

terms! { "lunar precept I";
    pub ELONGATION: Arc, "moon.elongation", "Mean elongation", "longitudo Lunae a Sole";
    pub ANOMALY: Arc, "moon.anomaly", "Mean anomaly", "anomalia Lunae";
    pub MEAN: Longitude, "moon.mean", "Mean Moon", "longitudo simplex ab aequinoctio";
}
terms! { "lunar precept II";
    pub COEQUATED: Arc, "moon.coequated-anomaly", "Coequated anomaly", "anomalia coaequata";
}
terms! { "lunar precept III";
    pub DISTANCE: Arc, "moon.from-sun", "Distance from the Sun", "distantia luminarium";
    pub DOUBLED: Arc, "moon.doubled-distance", "Double distance", "duplex distantia";
    pub VARIATION: Equation, "moon.variation", "Variation", "variatio";
}
terms! { "lunar precept V";
    pub EQUATION: Equation, "moon.equation", "Whole equation", "prosthaphaeresis absoluta";
    pub IN_ORBIT: Longitude, "moon.in-orbit", "Moon in its orbit", "verus locus in orbita";
}

pub fn moon_at<T: Theory, R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Moon {
    let (sun, times) = T::sun(logista, question, true);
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
    Ok(Outcome::Place { longitude: moon_at::<T, R>(logista, question).place.node, latitude: constant(Angle::ZERO) })
}

/// The subjects that every theory of the school has beside its Sun and Moon, each reading these settings.
macro_rules! offers {
    ($theory:ty, [$($setting:ident),*]) => {{
        use $crate::{books::{common, longomontanus::{eclipses, parallax, school}}, system::offer};
        [
            offer!(NODE, "the nodes", school::node::<$theory, _>, [$($setting),*]),
            offer!(PARALLAX, "Longomontanus, chapter 8", parallax::work::<$theory, _>, [Zenith $(, $setting)*]),
            offer!(POSITIONS, "Sun, Moon and node", common::positions::work, [$($setting),*]),
            offer!(LUNAR_ECLIPSE, "by geometry", eclipses::lunar::<$theory, _>, [$($setting),*]),
            offer!(SOLAR_ECLIPSE, "by geometry", eclipses::solar::<$theory, _>, [$($setting),*]),
            offer!(SYZYGY, "by trial", eclipses::syzygy::<$theory, _>, [Phase $(, $setting)*]),
            offer!(NODE_PASSAGE, "by trial", common::conjunction::node_passage, [$($setting),*]),
            offer!(CONJUNCTION, "by trial", common::conjunction::work, [Body, With, Aspect, Star $(, $setting)*]),
            offer!(EQUINOX, "after Reinhold", common::seasons::equinox, [$($setting),*]),
            offer!(SOLSTICE, "after Reinhold", common::seasons::solstice, [$($setting),*]),
            offer!(RETURN, "after Reinhold", common::seasons::revolution, [Target $(, $setting)*]),
        ]
    }};
}
pub(crate) use offers;
