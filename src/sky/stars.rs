//! The sky's stars, its precession and its years.

use super::{
    bright::Bright,
    theories::{self, carried, mean_place},
    work::{Equinox, equinox},
};
use crate::{
    sexagesimal::{Angle, Hours, SECONDS, centred},
    system::{Answer, Field, Finding, Frame, Outcome, Question, Star},
    time::Moment,
    worksheet::{Floats, Logista, Recorder, Section, Together, Traced, constant, terms},
};

terms! { "";
    CATALOGUE: Longitude, "star.catalogue", "Longitude in its year", "";
    CATALOGUE_LATITUDE: Equation, "star.catalogue-latitude", "Latitude then", "";
    MEAN: Longitude, "star.mean", "Mean longitude at the date", "";
    MEAN_LATITUDE: Equation, "star.mean-latitude", "Mean latitude", "";
    ABERRATION: Equation, "star.aberration", "Aberration", "";
    ABERRATION_ACROSS: Equation, "star.aberration-latitude", "Aberration in latitude", "";
    LONGITUDE: Longitude, "star.longitude", "Apparent longitude", "";
    LATITUDE: Equation, "star.latitude", "Apparent latitude", "";
    YEARLY: Angle, "year.precession", "Precession in a year", "";
    LAG: HoursAdded, "year.delta-t", "Delta T gains in a year", "";
    SIDEREAL: Hours, "year.sidereal", "Sidereal year, past 365 days", "";
    TROPICAL: Hours, "year.mean-tropical", "Mean tropical year", "";
}

pub const YEAR_OF_STARS: i32 = 2000;
/// In days of Terrestrial Time.
const SIDEREAL_YEAR: f64 = 365.256_363;

/// From the mean equinox of the date.
fn mean<R: Recorder>(logista: &mut Logista<R>, equinox: &Equinox, star: &Star) -> (Traced<f64>, Traced<f64>) {
    let longitude = logista.carry(CATALOGUE, constant(star.longitude.0.to_f64()));
    let latitude = logista.carry(CATALOGUE_LATITUDE, constant(star.latitude.0.to_f64()));
    if star.frame == Frame::Catalogue {
        logista.warn("The sky takes your place for the equinox of 2000. For another year, end it as: in 1572.");
    }
    let now = ((longitude, latitude).floats(), equinox.instant).together().map(|(place, instant)| {
        let (place, day) = (place.into(), instant.terrestrial);
        let direction = match star.frame {
            Frame::Moving(motion) => theories::fixed_star(place, motion, day),
            Frame::Year(year) => carried(place, Moment::new_year(year).julian_day()),
            Frame::Catalogue => theories::fixed_star(place, [0.0; 2], day),
        };
        mean_place(direction, day)
    });
    let longitude = logista.carry(MEAN, now.map(|own| own[0]));
    logista.remark(match star.frame {
        Frame::Moving(_) => {
            "From the Bright Star Catalogue's place for 2000, with its proper motion and the precession."
        }
        _ => "Carried by the precession alone, for we do not know its proper motion.",
    });
    (longitude, logista.carry(MEAN_LATITUDE, now.map(|own| own[1])))
}

pub fn star<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let (star, equinox) = (question.star()?, equinox(logista, question));
    logista.begin(const { &Section::titled("The star") });
    let (longitude, latitude) = mean(logista, &equinox, star);
    let shift = ((longitude, latitude).floats(), equinox.instant).together().map(|(place, now)| now.aberration(place));
    let along = logista.carry(ABERRATION, shift.map(|own| own.0));
    let across = logista.carry(ABERRATION_ACROSS, shift.map(|own| own.1));
    let place =
        [logista.carry(LONGITUDE, longitude + along + equinox.nutation), logista.carry(LATITUDE, latitude + across)];
    let [longitude, latitude] = place.map(|own| logista.round(own.map(Angle::from_f64), SECONDS));
    Ok(Outcome::Place { longitude: longitude.reduced(), latitude })
}

/// As Copernicus counts it: to the first star of Aries.
pub fn precession<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let first =
        Bright::named("First star of Aries").ok_or_else(|| Field::Star.refuse("the first star of Aries is missing"))?;
    let equinox = equinox(logista, question);
    logista.begin(const { &Section::titled("The first star of Aries") });
    let (longitude, _) = mean(logista, &equinox, &first.moving());
    let figures = [longitude + equinox.nutation, equinox.obliquity];
    let [precession, obliquity] = figures.map(|own| logista.round(own.map(Angle::from_f64), SECONDS));
    Ok(Outcome::of_precession(precession.reduced(), obliquity))
}

/// In the solar days of that age, which were a little shorter than ours.
pub fn year<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    logista.begin(const { &Section::titled("The years, in the days of that age") });
    let day = question.moment.julian_day();
    let [before, after] = [-50.0, 50.0].map(|years| day + 365.25 * years);
    let yearly = centred(mean_place(carried([0.0; 2], before), after)[0]) / 100.0;
    let yearly = logista.carry(YEARLY, constant(yearly));
    let lag = logista.carry(LAG, constant((theories::delta_t(after).0 - theories::delta_t(before).0) / 360_000.0));
    logista.remark("Over the century about the date.");
    let sidereal = logista.carry(SIDEREAL, lag.map(|lag| 24.0 * (SIDEREAL_YEAR - 365.0) - lag));
    let tropical =
        (sidereal, yearly).together().map(|(hours, yearly)| (8760.0 + hours) * 360.0 / (360.0 + yearly) - 8760.0);
    let tropical = logista.carry(TROPICAL, tropical);
    let finding =
        |(key, hours): (_, Traced<f64>)| Finding::year(key, logista.round(hours.map(Hours::from_f64), SECONDS));
    Ok(Outcome::Findings([("sidereal", sidereal), ("mean_tropical", tropical)].map(finding).into()))
}
