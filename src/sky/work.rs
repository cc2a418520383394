//! The modern sky's worksheets.

use super::theories::{self, Body, Instant};
use crate::{
    books::common::{planets::turning, site::pole},
    eclipse::{
        Eclipse, Luminary, Lunation,
        geometry::{self, Measures, Places},
    },
    sexagesimal::{Angle, Hours, SECONDS, asin, centred, kind::Hour},
    system::{Answer, Disc, EachPlanet, Outcome, Planet, Question, Subject},
    time::{Clock, Moment},
    worksheet::{Logista, Recorder, Section, Together, Traced, constant, terms},
};

terms! { "";
    GIVEN: Hours, "time.given", "Given time", "";
    EQUATION: HoursAdded, "time.equation", "Apparent less mean time", "";
    EAST: HoursAdded, "time.meridian", "East of Greenwich", "" => Meridian;
    UNIVERSAL: Hours, "time.universal", "Universal Time", "" => EqualTime;
    DELTA_T: HoursAdded, "time.delta-t", "Delta T", "";
    UNCERTAINTY: Hours, "time.delta-t-uncertainty", "Its uncertainty", "";
    TERRESTRIAL: Hours, "time.terrestrial", "Terrestrial Time", "";
    NUTATION: Equation, "sky.nutation", "Nutation in longitude", "";
    OBLIQUITY: Angle, "sky.obliquity", "True obliquity", "";
    LONGITUDE: Longitude, "longitude", "Apparent longitude", "";
    LATITUDE: Equation, "latitude", "Latitude", "";
    DISTANCE: EarthRadii, "distance", "Distance, in Earth radii", "";
    MEAN_NODE: Longitude, "node.mean", "Mean node", "";
    NODE: Longitude, "node.longitude", "From the true equinox", "";
    TRUE_NODE: Longitude, "node.true", "Or the true node", "";
    MOON_RADIUS: Angle, "semidiameter.moon", "Semidiameter of the Moon", "";
    SUN_RADIUS: Angle, "semidiameter.sun", "Semidiameter of the Sun", "";
    SHADOW: Angle, "semidiameter.shadow", "Semidiameter of shadow", "";
    PENUMBRA: Angle, "semidiameter.penumbra", "Semidiameter of penumbra", "";
}

/// In Earth radii.
const MOON: f64 = 0.272_4;
const SUN: f64 = 109.12;
/// Saturn is taken without its ring.
const PLANETS: EachPlanet<f64> = EachPlanet([9.449, 11.209, 0.532_5, 0.948_8, 0.382_5]);
/// Danjon's allowance for the Earth's air.
const AIR: f64 = 1.01;

fn east(question: &Question) -> Hours {
    Hours::from_f64(question.site.longitude / 15.0)
}

/// Apparent less mean time, at the question's moment.
pub fn equation_of_time(question: &Question) -> Hours {
    Hours::from_f64(theories::equation_of_time((question.moment - east(question)).julian_day()))
}

/// The same by the Sun's own series, for an hour angle shows a tenth of a second.
pub fn exact_equation(question: &Question) -> Hours {
    let universal = (question.moment - east(question)).julian_day();
    let now = Instant::at(theories::terrestrial(universal));
    Hours::from_f64(now.equation_of_time(universal, now.place_of(Body::Sun).longitude))
}

pub fn disc(question: &Question, body: &Subject) -> Option<Disc> {
    let (body, instant) = (Body::of(body), equinox(&mut question.aside(), question).instant);
    let distance = instant.map(|own| own.place_of(body).distance);
    let radius = match body {
        Body::Sun => SUN,
        Body::Moon => MOON,
        Body::Planet(planet) => *PLANETS.of(planet),
    };
    Some(Disc { distance, radius: Some(distance.map(|own| asin(radius / own))) })
}

/// In seconds, with its uncertainty.
pub fn delta_t(question: &Question) -> (f64, f64) {
    theories::delta_t((question.moment - east(question)).julian_day())
}

/// An instant, with the nutation and obliquity as the worksheet has them.
#[derive(Clone, Copy)]
pub(super) struct Equinox {
    pub given: Traced<Moment>,
    pub instant: Traced<Instant>,
    pub nutation: Traced<f64>,
    pub obliquity: Traced<f64>,
}

/// A body's apparent place, in degrees, and its distance in Earth radii.
#[derive(Clone, Copy)]
pub(super) struct Seen {
    pub longitude: Traced<f64>,
    pub latitude: Traced<f64>,
    pub distance: Traced<f64>,
}

pub(super) fn equinox<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Equinox {
    logista.begin(const { &Section::titled("Time") });
    let given = logista.moment(GIVEN, question.time());
    let mut mean = given;
    if question.clock == Clock::Apparent {
        mean = mean
            - logista
                .carry(EQUATION, mean.map(|given| equation_of_time(&question.at(given)).to_f64()))
                .measure::<Hour>();
    }
    let east = logista.carry(EAST, constant(east(question).to_f64())).measure::<Hour>();
    let universal = logista.moment(UNIVERSAL, mean - east);
    let seconds = universal.map(|universal| theories::delta_t(universal.julian_day()));
    let delta_t = logista.carry(DELTA_T, seconds.map(|(delta_t, _)| delta_t / 3600.0));
    logista.remark("How far the Earth's turning lagged even time: Stephenson, Morrison and Hohenkerk (2016).");
    logista.carry(UNCERTAINTY, seconds.map(|(_, error)| error / 3600.0));
    logista.remark("One standard error. The Moon moves half a second of arc in each second of it.");
    let terrestrial = logista.carry_moment(TERRESTRIAL, universal + delta_t.measure::<Hour>());

    logista.begin(const { &Section::titled("The equinox") });
    let instant = terrestrial.map(|terrestrial| Instant::at(terrestrial.julian_day()));
    let nutation = logista.carry(NUTATION, instant.map(|instant| instant.nutation));
    Equinox { given, instant, nutation, obliquity: logista.carry(OBLIQUITY, instant.map(|instant| instant.obliquity)) }
}

pub(super) fn seen<R: Recorder>(logista: &mut Logista<R>, equinox: &Equinox, body: Body) -> Seen {
    logista.begin(match body {
        Body::Sun => const { &Section::prefixed("sun", "The Sun, by VSOP87") },
        Body::Moon => const { &Section::prefixed("moon", "The Moon, by Meeus' series") },
        Body::Planet(_) => const { &Section::prefixed("planet", "The planet, by VSOP87") },
    });
    let place = equinox.instant.map(|instant| instant.place_of(body));
    let from_mean_equinox = place.map(|place| place.longitude - equinox.instant.peek().nutation);
    let longitude = logista.carry(LONGITUDE, from_mean_equinox + equinox.nutation);
    logista.remark("From the Earth's centre and the true equinox, with light time and aberration.");
    let latitude = logista.carry(LATITUDE, place.map(|place| place.latitude));
    Seen { longitude, latitude, distance: logista.carry(DISTANCE, place.map(|place| place.distance)) }
}

pub fn body<R: Recorder>(logista: &mut Logista<R>, question: &Question, body: Body) -> Answer {
    let equinox = equinox(logista, question);
    let Seen { longitude, latitude, .. } = seen(logista, &equinox, body);
    let [longitude, latitude] = [longitude, latitude].map(|angle| logista.round(angle.map(Angle::from_f64), SECONDS));
    Ok(Outcome::Place { longitude: longitude.reduced(), latitude })
}

pub fn obliquity(question: &Question) -> Traced<Angle> {
    equinox(&mut question.aside(), question).obliquity.map(Angle::from_f64)
}

pub fn planet<R: Recorder>(logista: &mut Logista<R>, question: &Question, planet: Planet) -> Answer {
    body(logista, question, Body::Planet(planet))
}

/// The mean ascending node, from the true equinox.
pub fn node<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let equinox = equinox(logista, question);
    let mean = logista.carry(MEAN_NODE, equinox.instant.map(|instant| instant.mean_node()));
    logista.remark("The true node swings up to 2 degrees to either side of it.");
    let node = logista.carry(NODE, mean + equinox.nutation);
    if R::RECORDS {
        logista.carry(TRUE_NODE, equinox.instant.map(|instant| instant.true_node()) + equinox.nutation);
        logista.remark("That of the plane in which the Moon is then moving. The books' node is the mean one.");
    }
    Ok(Outcome::on_ecliptic(logista.round(node.map(Angle::from_f64), SECONDS).reduced()))
}

/// A second of arc would move a station by hours, so it is sought before the longitude is rounded.
pub fn station<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let body = Body::Planet(question.planet());
    let longitude = |moment| {
        let instant = equinox(&mut question.aside(), &question.at(moment)).instant;
        Ok(instant.map(|instant| Angle::from_f64(instant.place_of(body).longitude)))
    };
    turning::by_trial(logista, question, &longitude, None)
}

/// The Sun and Moon at any moment near a syzygy. The Sun's long series is summed three times, and interpolated.
fn places_near(question: &Question, lunation: Lunation) -> impl Fn(Moment) -> Traced<Places> {
    let (about, question) = (lunation.about() + east(question), question.clone());
    let instant = move |moment: Moment| {
        equinox(&mut Logista::silent(question.method), &question.at_apparent(moment)).instant.peek()
    };
    let sun = |days: i64| instant(about + Hours::DAY * days).place_of(Body::Sun).longitude;
    let at = sun(0);
    let [before, after] = [-1, 1].map(|days| centred(sun(days) - at));
    move |moment| {
        let (days, moon) = ((moment - about).to_f64() / 24.0, instant(moment).place_of(Body::Moon));
        let sun = at + days * (after - before) / 2.0 + days * days * (after + before) / 2.0;
        constant(Places { sun, moon: moon.longitude, latitude: moon.latitude })
    }
}

fn true_syzygy(question: &Question, lunation: Lunation) -> (Traced<Moment>, impl Fn(Moment) -> Traced<Places>) {
    let places = places_near(question, lunation);
    (geometry::true_syzygy(lunation, east(question), &places), places)
}

/// The syzygy as the worksheet has it, and the Sun and Moon then.
fn note_syzygy<R: Recorder>(
    logista: &mut Logista<R>,
    question: &Question,
    found: Traced<Moment>,
) -> (Traced<Moment>, Equinox, [Seen; 2]) {
    let moment = geometry::note_syzygy(logista, found);
    let equinox = equinox(logista, &question.at_apparent(moment));
    (moment, equinox, [Body::Sun, Body::Moon].map(|body| seen(logista, &equinox, body)))
}

pub fn eclipse_at<R: Recorder>(logista: &mut Logista<R>, question: &Question, lunation: Lunation) -> Option<Eclipse> {
    let (found, places) = true_syzygy(question, lunation);
    let (moment, equinox, [sun, moon]) = note_syzygy(logista, question, found);
    logista.begin(const { &Section::titled("Semidiameters") });
    let moon_radius = logista.solve(MOON_RADIUS, "arcsin(0.2724 / A)", moon.distance, |distance| asin(MOON / distance));
    let mut other_radius: Traced<Angle> =
        logista.solve(SUN_RADIUS, "arcsin(109.12 / A)", sun.distance, |distance| asin(SUN / distance));
    let mut penumbra = None;
    if lunation.luminary() == Luminary::Moon {
        let sun_radius = other_radius;
        other_radius = logista.solve(
            SHADOW,
            "1.01 × arcsin(1 / A) + arcsin(1 / B) - C",
            (moon.distance, sun.distance, other_radius),
            |(moon, sun, radius)| AIR * asin(1.0 / moon) + asin(1.0 / sun) - radius,
        );
        logista.remark("The umbra, enlarged for the Earth's air by Danjon's rule.");
        penumbra = question.options.has_penumbra.then(|| logista.note(PENUMBRA, other_radius + sun_radius * 2));
    }
    let measures = Measures {
        moon_radius,
        other_radius,
        distances: (moon.distance, sun.distance).together(),
        obliquity: equinox.obliquity.map(Angle::from_f64),
        pole: pole(logista, &question.site),
        conjectural: false,
        refined: true,
        penumbra,
    };
    let then = Places::of((sun.longitude, moon.longitude, moon.latitude));
    geometry::reckon(logista, lunation, (moment, then), measures, &places)
}

pub fn lunar_eclipse<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    Outcome::of_eclipse(eclipse_at(logista, question, question.first_eclipse(Luminary::Moon)?))
}

pub fn solar_eclipse<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    Outcome::of_eclipse(eclipse_at(logista, question, question.first_eclipse(Luminary::Sun)?))
}

pub fn syzygy<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let lunation = question.first_of_phase(|lunation| true_syzygy(question, lunation).0.peek())?;
    let (moment, _, [sun, moon]) = note_syzygy(logista, question, true_syzygy(question, lunation).0);
    let [sun, latitude] = [sun.longitude, moon.latitude].map(|angle| angle.map(Angle::from_f64));
    Ok(Outcome::syzygy(lunation.phase(), moment, sun.reduced(), latitude))
}
