//! The modern sky's worksheets.

use super::theories::{Apparent, Body, Instant};
use crate::{
    eclipse::{
        Eclipse, Luminary, Lunation,
        geometry::{self, Measures, Places},
    },
    sexagesimal::{
        Angle, Hours, asin,
        kind::{Degree, Hour, Whole},
    },
    system::{Answer, Outcome, Question},
    time::{Clock, Date, Moment},
    worksheet::{Logista, Recorder, Section, terms},
};

terms! { "";
    GIVEN: Hours, "time.given", "Given time", "";
    EQUATION: HoursAdded, "time.equation", "Apparent less mean time", "";
    EAST: HoursAdded, "time.meridian", "East of Greenwich", "";
    UNIVERSAL: Hours, "time.universal", "Universal Time", "";
    DELTA_T: HoursAdded, "time.delta-t", "Delta T", "";
    UNCERTAINTY: Hours, "time.delta-t-uncertainty", "Its uncertainty", "";
    TERRESTRIAL: Hours, "time.terrestrial", "Terrestrial Time", "";
    NUTATION: Equation, "sky.nutation", "Nutation in longitude", "";
    OBLIQUITY: Angle, "sky.obliquity", "True obliquity", "";
    LONGITUDE: Longitude, "longitude", "Apparent longitude", "";
    LATITUDE: Equation, "latitude", "Latitude", "";
    DISTANCE: EarthRadii, "distance", "Distance, in Earth radii", "";
    MOON_RADIUS: Angle, "semidiameter.moon", "Semidiameter of the Moon", "";
    SUN_RADIUS: Angle, "semidiameter.sun", "Semidiameter of the Sun", "";
    SHADOW: Angle, "semidiameter.shadow", "Semidiameter of shadow", "";
}

/// In Earth radii.
const MOON: f64 = 0.272_4;
const SUN: f64 = 109.12;
/// Danjon's allowance for the Earth's air.
const AIR: f64 = 1.01;

fn east(question: &Question) -> Hours {
    Hours::from_f64(question.site.longitude / 15.0)
}

/// Apparent less mean time, at the question's moment.
pub fn equation_of_time(question: &Question) -> Hours {
    Hours::from_f64(Instant::at((question.moment - east(question)).julian_day()).equation_of_time())
}

fn instant<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Instant {
    logista.begin(const { &Section::titled("Time") });
    let mut mean = logista.moment(GIVEN, question.moment, &[]);
    if question.clock == Clock::Apparent {
        mean = mean - logista.note(EQUATION, equation_of_time(question), &[GIVEN]);
    }
    let east = logista.note(EAST, east(question), &[]);
    let universal = logista.moment(UNIVERSAL, mean - east, &[GIVEN, EQUATION, EAST]);
    let instant = Instant::at(universal.julian_day());
    let delta_t = logista.solve::<Hour>(DELTA_T, instant.delta_t / 3600.0, &[UNIVERSAL]);
    logista.remark("How far the Earth's turning lagged even time: Stephenson, Morrison and Hohenkerk (2016).");
    logista.solve::<Hour>(UNCERTAINTY, instant.delta_t_uncertainty / 3600.0, &[DELTA_T]);
    logista.remark("One standard error. The Moon moves half a second of arc in each second of it.");
    logista.moment(TERRESTRIAL, universal + delta_t, &[UNIVERSAL, DELTA_T]);
    if !(Date::julian(-719, 1, 1).day()..Date::julian(2050, 1, 1).day()).contains(&universal.day()) {
        logista.warn("Outside 720 BC to AD 2050 Delta T is extrapolated: do not trust times, or the Moon's place.");
    }
    if !(Date::julian(-1999, 1, 1).day()..Date::julian(6000, 1, 1).day()).contains(&universal.day()) {
        logista.warn("Outside 2000 BC to AD 6000 the modern theories themselves cannot be trusted.");
    }
    logista.begin(const { &Section::titled("The equinox") });
    logista.solve::<Degree>(NUTATION, instant.nutation, &[TERRESTRIAL]);
    logista.solve::<Degree>(OBLIQUITY, instant.obliquity, &[TERRESTRIAL]);
    instant
}

fn note_place<R: Recorder>(logista: &mut Logista<R>, instant: &Instant, body: Body) -> (Apparent, Outcome) {
    let place = instant.place_of(body);
    logista.begin(match body {
        Body::Sun => const { &Section::prefixed("sun", "The Sun, by VSOP87") },
        Body::Moon => const { &Section::prefixed("moon", "The Moon, by Meeus' series") },
        Body::Planet(_) => const { &Section::prefixed("planet", "The planet, by VSOP87") },
    });
    let longitude = logista.solve(LONGITUDE, place.longitude, &[TERRESTRIAL, NUTATION]).reduced();
    logista.remark("From the Earth's centre and the true equinox, with light time and aberration.");
    let latitude = logista.solve(LATITUDE, place.latitude, &[TERRESTRIAL]);
    logista.solve::<Whole>(DISTANCE, place.distance, &[TERRESTRIAL]);
    (place, Outcome::Place { longitude, latitude })
}

/// The Sun is 0, the Moon 1, and the planets follow from Saturn.
pub fn body<const BODY: usize, R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let body = BODY.checked_sub(2).map_or(if BODY == 0 { Body::Sun } else { Body::Moon }, Body::Planet);
    let instant = instant(logista, question);
    Ok(note_place(logista, &instant, body).1)
}

/// The Sun and Moon at any moment near a syzygy. The Sun's long series is summed three times, and interpolated.
fn places_near(question: &Question, lunation: Lunation) -> impl Fn(Moment) -> Places {
    let question = *question;
    let instant = move |moment| instant(&mut Logista::silent(question.method), &question.at_apparent(moment));
    let about = lunation.about() + east(&question);
    let sun = |days: i64| instant(about + Hours::DAY * days).place_of(Body::Sun).longitude;
    let at = sun(0);
    let [before, after] = [-1, 1].map(|days| crate::eclipse::sphere::centred(sun(days) - at));
    move |moment| {
        let (days, moon) = ((moment - about).to_f64() / 24.0, instant(moment).place_of(Body::Moon));
        let sun = at + days * (after - before) / 2.0 + days * days * (after + before) / 2.0;
        Places { sun, moon: moon.longitude, latitude: moon.latitude }
    }
}

fn true_syzygy(question: &Question, lunation: Lunation) -> (Moment, impl Fn(Moment) -> Places) {
    let places = places_near(question, lunation);
    (geometry::true_syzygy(lunation, east(question), &places), places)
}

fn note_syzygy<R: Recorder>(logista: &mut Logista<R>, question: &Question, found: Moment) -> (Instant, [Apparent; 2]) {
    let moment = geometry::note_syzygy(logista, found);
    let instant = instant(logista, &question.at_apparent(moment));
    (instant, [Body::Sun, Body::Moon].map(|body| note_place(logista, &instant, body).0))
}

pub fn eclipse_at<R: Recorder>(logista: &mut Logista<R>, question: &Question, lunation: Lunation) -> Option<Eclipse> {
    let (moment, places) = true_syzygy(question, lunation);
    let (instant, [sun, moon]) = note_syzygy(logista, question, moment);
    logista.begin(const { &Section::titled("Semidiameters") });
    let moon_radius = logista.solve(MOON_RADIUS, asin(MOON / moon.distance), &[DISTANCE]);
    let mut other_radius: Angle = logista.solve(SUN_RADIUS, asin(SUN / sun.distance), &[]);
    if lunation.luminary() == Luminary::Moon {
        let shadow = AIR * asin(1.0 / moon.distance) + asin(1.0 / sun.distance) - other_radius.to_f64();
        other_radius = logista.solve(SHADOW, shadow, &[DISTANCE, SUN_RADIUS]);
        logista.remark("The umbra, enlarged for the Earth's air by Danjon's rule.");
    }
    let measures = Measures {
        moon_radius,
        other_radius,
        moon_distance: moon.distance,
        sun_distance: sun.distance,
        obliquity: Angle::from_f64(instant.obliquity),
        pole: question.site.pole,
        conjectural: false,
        refined: true,
    };
    geometry::reckon(logista, lunation, moment, measures, places)
}

pub fn lunar_eclipse<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    Outcome::of_eclipse(eclipse_at(logista, question, question.first_eclipse(Luminary::Moon)?))
}

pub fn solar_eclipse<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    Outcome::of_eclipse(eclipse_at(logista, question, question.first_eclipse(Luminary::Sun)?))
}

pub fn syzygy<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let lunation = question.first_of_phase(|lunation| true_syzygy(question, lunation).0)?;
    let moment = true_syzygy(question, lunation).0;
    let (_, [sun, moon]) = note_syzygy(logista, question, moment);
    Ok(Outcome::syzygy(lunation.phase(), moment, Angle::from_f64(sun.longitude), Angle::from_f64(moon.latitude)))
}
