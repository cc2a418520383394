//! A body or a star on the equator and over the horizon. None of our books teaches it, so the procedure is ours.

mod day;
mod hours;

pub use day::DailyCourse;

use super::{
    meridian::{Hour, OURS},
    site,
};
use crate::{
    sexagesimal::{Angle, Point, Unit, centred, cos, sin},
    sphere::{
        declination,
        horizon::{on_equator, on_horizon, refraction},
    },
    system::{
        Answer, Field, Finding, Options, Outcome, Question, Refusal,
        subject::{MOON, PARALLAX},
    },
    table::Provenance::Modern,
    worksheet::{Floats, Logista, Recorder, Section, Together, Traced, terms},
};

terms! { "ours: the horizon";
    LONGITUDE: Longitude, "body.longitude", "The body's longitude", "" => OfBodies("Longitude of {body}");
    LATITUDE: Equation, "body.latitude", "Its latitude", "";
    ASCENSION: Arc, "horizon.right-ascension", "Right ascension", "";
    DECLINATION: Equation, "horizon.declination", "Declination", "";
    HOUR_ANGLE: Equation, "horizon.hour-angle", "West of the meridian", "";
    ALTITUDE: Equation, "horizon.altitude", "True altitude", "";
    AZIMUTH: Arc, "horizon.azimuth", "Azimuth, from north by east", "";
}
terms! { "ours: as seen";
    HORIZONTAL: Angle, "seen.horizontal-parallax", "Parallax at the horizon", "";
    IN_ALTITUDE: Angle, "seen.parallax", "Parallax in altitude", "";
    IN_AZIMUTH: Equation, "seen.azimuth-parallax", "Parallax in azimuth", "";
    LOWERED: Equation, "seen.lowered", "Altitude less parallax", "";
    REFRACTION: Angle, "seen.refraction", "Refraction", "";
    LIFTED: Equation, "seen.altitude", "Altitude with refraction", "";
    SEEN_AZIMUTH: Arc, "seen.azimuth", "Azimuth as seen", "";
    SEEN_DECLINATION: Equation, "seen.declination", "Declination as seen", "";
    SEEN_ASCENSION: Arc, "seen.right-ascension", "Right ascension as seen", "";
}

/// Where the body stands at the question's moment.
#[derive(Clone, Copy, Debug)]
pub struct Stand {
    hour: Hour,
    meridian: Traced<Angle>,
    pole: Traced<Angle>,
    hour_angle: Traced<Angle>,
    pub ascension: Traced<Angle>,
    pub declination: Traced<Angle>,
    pub altitude: Traced<Angle>,
    pub azimuth: Traced<Angle>,
}

impl Stand {
    /// From the centre of the Earth.
    fn of<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Result<Self, Refusal> {
        let body = question.bodies().0;
        logista.begin(const { &Section::titled("The meridian") });
        let hour = Hour::of(logista, question)?;
        let meridian = hour.meridian(logista);

        logista.begin(const { &Section::titled("On the equator") });
        let (longitude, latitude) = question.place_at(body, hour.given)?;
        let longitude = logista.refer(LONGITUDE, longitude, body, hour.given);
        let place = (longitude, logista.refer(LATITUDE, latitude, body, hour.given), hour.obliquity);
        let formula = "arctan((sin A × cos C - tan B × sin C) / cos A)";
        let ascension: Traced<Angle> =
            logista.solve(ASCENSION, formula, place, |(east, north, tilt)| on_equator(east, north, tilt).0);
        let formula = "arcsin(sin B × cos C + cos B × sin C × sin A)";
        let declination: Traced<Angle> =
            logista.solve(DECLINATION, formula, place, |(east, north, tilt)| declination(east, north, tilt));

        logista.begin(const { &Section::titled("Over the horizon") });
        let pole = site::pole(logista, &question.site);
        let hour_angle = logista.note(HOUR_ANGLE, (meridian - ascension).centred());
        let triangle = (hour_angle, declination, pole);
        let formula = "arcsin(sin B × sin C + cos B × cos C × cos A)";
        let altitude =
            logista.solve(ALTITUDE, formula, triangle, |(west, north, pole)| on_horizon(west, north, pole).1);
        let formula = "arctan(sin A / (cos A × sin C - tan B × cos C))";
        let azimuth = logista.solve(AZIMUTH, formula, triangle, |(west, north, pole)| on_horizon(west, north, pole).0);
        Ok(Self { hour, meridian, pole, hour_angle, ascension, declination, altitude, azimuth })
    }

    fn lower<R: Recorder>(&mut self, logista: &mut Logista<R>, question: &Question) {
        let (body, then) = (question.bodies().0, question.at(self.hour.given));
        let Some(horizontal) = then.parallax_of(body) else {
            return logista.warn("The system gives this body no parallax, so none is allowed for.");
        };
        let horizontal: Traced<Angle> = logista.note_rounded(HORIZONTAL, horizontal.map(Angle::from_f64));
        let of_book = |altitude: Angle| {
            let options = Options { zenith: Some(Angle::QUADRANT - altitude.abs()), ..then.options };
            Question { options, ..then.clone() }.figure_of(&PARALLAX, "parallax")
        };
        let parallax = if question.system.is_sky {
            let figures = (self.hour_angle, self.declination, self.pole, horizontal).floats();
            let shift = figures.map(|(west, north, pole, horizontal)| {
                let ((azimuth, altitude), own) =
                    (day::from_surface((west, north), pole, horizontal, true), on_horizon(west, north, pole));
                [centred(azimuth - own.0), own.1 - altitude].map(Angle::from_f64)
            });
            let aside = logista.note_rounded(IN_AZIMUTH, shift.map(|own| own[0]));
            logista.remark("The Earth is flattened, so its centre is not straight under the eye.");
            self.azimuth = logista.note(SEEN_AZIMUTH, self.azimuth + aside);
            logista.note_rounded(IN_ALTITUDE, shift.map(|own| own[1]))
        } else if let Some(own) =
            (body == &MOON && self.altitude >= Angle::ZERO).then(|| of_book(self.altitude.peek())).flatten()
        {
            logista.refer(IN_ALTITUDE, own.decided_by(&self.altitude.origin()), &PARALLAX, self.hour.given)
        } else {
            let formula = "arctan(sin A × cos B / (1 - sin A × sin B))";
            logista.solve(IN_ALTITUDE, formula, (horizontal, self.altitude), |(horizontal, altitude)| {
                Point::new(1.0 - sin(horizontal) * sin(altitude), sin(horizontal) * cos(altitude)).arg()
            })
        };
        self.altitude = logista.note(LOWERED, self.altitude - parallax);
    }

    fn lift<R: Recorder>(&mut self, logista: &mut Logista<R>) {
        let lift = self.altitude.floats().map(|own| Angle::from_f64(refraction(own)));
        let lift = logista.take(REFRACTION, logista.round(lift, crate::sexagesimal::SECONDS), Modern);
        logista
            .remark("By Saemundsson's rule, for 1010 hPa and 10 °C. Nothing is lifted that stays under the horizon.");
        self.altitude = logista.note(LIFTED, self.altitude + lift);
    }

    /// With parallax and refraction, if the question asks for them.
    pub fn as_asked<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Result<Self, Refusal> {
        let (mut stand, allowance) = (Self::of(logista, question)?, question.options.allowance);
        if allowance == Default::default() {
            return Ok(stand);
        }
        logista.begin(const { &Section::titled("As an observer has it") });
        if allowance.parallax {
            stand.lower(logista, question);
        }
        if allowance.refraction {
            stand.lift(logista);
        }
        let triangle = (stand.azimuth, stand.altitude, stand.pole);
        let formula = "arcsin(sin B × sin C + cos B × cos C × cos A)";
        stand.declination =
            logista.solve(SEEN_DECLINATION, formula, triangle, |(round, up, pole)| on_horizon(round, up, pole).1);
        let west = triangle.floats().map(|(round, up, pole)| Angle::from_f64(on_horizon(round, up, pole).0));
        stand.ascension = logista.note_rounded(SEEN_ASCENSION, (stand.meridian, west).together().map(|(a, b)| a - b));
        Ok(stand)
    }
}

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    if question.site.pole.abs() > Angle::literal("89;59") {
        return Err(Field::Pole.refuse("at the Earth's pole there is no meridian, and no azimuth; give a lesser pole"));
    } else if !question.system.is_sky {
        logista.warn(OURS);
    }
    let stand = Stand::as_asked(logista, question)?;
    let mut findings = vec![
        Finding::figure("altitude", stand.altitude, Unit::Equation),
        Finding::figure("azimuth", stand.azimuth, Unit::Arc),
        Finding::figure("declination", stand.declination, Unit::Equation),
        Finding::figure("right_ascension", stand.ascension, Unit::Arc),
    ];
    let course = DailyCourse::of(question, stand.hour.given, stand.hour.obliquity, stand.pole)?;
    findings.extend(hours::of_the_day(logista, &course));
    if let Some(observed) = question.options.altitude {
        findings.splice(..0, hours::at_altitude(logista, &course, observed)?);
    }
    findings.push(Finding::words("body", crate::worksheet::constant(question.names()[0])));
    Ok(Outcome::Findings(findings))
}
