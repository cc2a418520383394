//! A body's course over the horizon through one day, from its places at every sixth hour.

use crate::{
    books::common::meridian::apparent,
    sexagesimal::{Angle, Hours, centred, cis, sin},
    sphere::{
        crossing,
        horizon::{Allowance, displaced, flattened, on_equator, on_horizon, refraction},
        right_ascension,
    },
    system::{Question, Refusal, subject::SUN},
    table::Provenance,
    time::{Day, Horizon, Moment},
    worksheet::{Floats, Origin, Traced, attested},
};

const KNOTS: usize = 5;

/// What changes slowly in a day. All are degrees, and none is cast out of the circle.
#[derive(Clone, Copy, Debug)]
pub struct Bearings {
    /// The sundial's time from noon.
    pub from_noon: f64,
    pub sun_ascension: f64,
    pub ascension: f64,
    pub declination: f64,
    /// At the horizon.
    pub parallax: f64,
}

impl Bearings {
    pub fn hour_angle(&self) -> f64 {
        self.sun_ascension + self.from_noon - self.ascension
    }
}

#[derive(Clone, Copy, Debug)]
pub struct DailyCourse {
    pub day: Day,
    knots: [[f64; 5]; KNOTS],
    pub pole: Traced<Angle>,
    pub allowance: Allowance,
    is_flattened: bool,
    /// All that went into it.
    pub origin: Origin,
}

/// The azimuth and altitude for an eye on the surface, of a body at this hour angle and declination.
pub(super) fn from_surface(place: (f64, f64), pole: f64, parallax: f64, is_flattened: bool) -> (f64, f64) {
    let (latitude, radius) = if is_flattened { flattened(pole) } else { (pole, 1.0) };
    let eye = radius * sin(parallax) * cis(latitude);
    let (west, north, _) = displaced(place, [eye.x, 0.0, eye.y]);
    on_horizon(west, north, pole)
}

impl DailyCourse {
    /// On the day of `given`, by the question's clock.
    pub fn of(
        question: &Question,
        given: Traced<Moment>,
        obliquity: Traced<Angle>,
        pole: Traced<Angle>,
    ) -> Result<Self, Refusal> {
        let (day, body, allowance) = (given.peek().day(), question.bodies().0, question.options.allowance);
        let (mut knots, mut origin) = ([[0.0; 5]; KNOTS], pole.origin() | obliquity.origin());
        for at in 0..KNOTS {
            let moment = Moment::new(day, Hours::whole(6) * at as i64);
            let (longitude, latitude) = question.place_at(body, moment)?;
            let sundial = apparent(question, crate::worksheet::constant(moment))?;
            let parallax =
                allowance.parallax.then(|| question.at(moment).parallax_of(body)).flatten().unwrap_or_default();
            let places = (question.longitude_of(&SUN, moment)?, longitude, latitude, obliquity).floats();
            origin = origin | places.origin() | sundial.origin() | parallax.origin();
            let (sun, longitude, latitude, tilt) = places.peek();
            let (ascension, declination) = on_equator(longitude, latitude, tilt);
            let from_noon = 15.0 * (sundial.peek() - Moment::noon(day)).to_f64();
            knots[at] = [from_noon, right_ascension(sun, tilt), ascension, declination, parallax.peek()];
            for part in [1, 2] {
                let first = knots[0][part];
                knots[at][part] = first + centred(knots[at][part] - first);
            }
        }
        Ok(Self { day, knots, pole, allowance, is_flattened: question.system.is_sky, origin })
    }

    /// All that an altitude rests on.
    pub fn origin_as_seen(&self) -> Origin {
        if self.allowance.refraction { self.origin | attested(0.0, Provenance::Modern).origin() } else { self.origin }
    }

    /// By Lagrange's rule, at so many hours from midnight.
    pub fn at(&self, hours: f64) -> Bearings {
        let weights: [f64; KNOTS] = std::array::from_fn(|knot| {
            let others = (0..KNOTS).filter(|&other| other != knot);
            others.map(|other| (hours / 6.0 - other as f64) / (knot as f64 - other as f64)).product()
        });
        let [from_noon, sun_ascension, ascension, declination, parallax] =
            std::array::from_fn(|part| self.knots.iter().zip(weights).map(|(own, weight)| weight * own[part]).sum());
        Bearings { from_noon, sun_ascension, ascension, declination, parallax }
    }

    /// From the centre of the Earth.
    pub fn true_altitude(&self, hours: f64) -> f64 {
        let now = self.at(hours);
        on_horizon(now.hour_angle(), now.declination, self.pole.peek().to_f64()).1
    }

    /// With what the question allows for.
    pub fn altitude(&self, hours: f64) -> f64 {
        let (now, pole) = (self.at(hours), self.pole.peek().to_f64());
        let (_, lowered) = from_surface((now.hour_angle(), now.declination), pole, now.parallax, self.is_flattened);
        lowered + if self.allowance.refraction { refraction(lowered) } else { 0.0 }
    }

    /// Each hour of the day at which the body is so far west of the meridian.
    fn passages(&self, west: f64) -> impl Iterator<Item = f64> {
        let [first, last] = [0.0, 24.0].map(|hours| self.at(hours).hour_angle() - west);
        let turns = (first / 360.0).ceil() as i64..(last / 360.0).ceil() as i64;
        turns.map(move |turn| crossing(0.0, 24.0, 24, |hours| self.at(hours).hour_angle() - west - 360.0 * turn as f64))
    }

    /// The first on the meridian above the pole. The Moon has none on one day of each month.
    pub fn culmination(&self) -> Option<f64> {
        self.passages(0.0).next()
    }

    /// The hours between which the altitude only grows or only falls, but for a trifle near the meridian.
    fn turnings(&self) -> Vec<f64> {
        let mut all: Vec<f64> = (0..=24).map(f64::from).chain(self.passages(0.0)).chain(self.passages(180.0)).collect();
        all.sort_by(f64::total_cmp);
        all
    }

    /// The first hour at which it rises through this altitude, or sinks through it.
    pub fn reaches(&self, altitude: f64, side: Horizon) -> Option<f64> {
        let past = |hours| (self.altitude(hours) - altitude) * if side == Horizon::Rising { 1.0 } else { -1.0 };
        let turnings = self.turnings();
        let between = turnings.windows(2).find(|own| past(own[0]) < 0.0 && past(own[1]) >= 0.0)?;
        Some(crossing(between[0], between[1], 20, past))
    }

    /// Its least and its greatest altitude.
    pub fn limits(&self) -> [f64; 2] {
        let all = self.turnings().into_iter().map(|hours| self.altitude(hours));
        all.fold([90.0, -90.0], |[least, most], own| [own.min(least), own.max(most)])
    }
}
