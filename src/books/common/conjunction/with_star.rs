//! The rest of Reinhold's precept 66: a luminary's hour by its hourly motion, and a body rising or setting with a star.

use crate::{
    books::common::{
        search::{fastest, first_crossing},
        site,
    },
    sexagesimal::{Angle, Hours, Point, asin, cos, sin, tan},
    sphere::horizon::on_equator,
    system::{
        Question, Refusal, Subject,
        subject::{PRECESSION, STAR},
    },
    time::{Horizon, Moment},
    worksheet::{Floats, Logista, Recorder, Section, Term, Traced, constant, terms},
};

terms! { "Reinhold 66";
    HOURLY: Equation, "conjunction.hourly-motion", "Or its hourly motion", "motus horarius";
    HOURS: HoursAdded, "conjunction.hours", "The distance divided by it", "intervallum temporis";
    BY_HOURLY: Hours, "conjunction.by-hourly-motion", "By the hourly motion", "hora congressus" => Way;
    LATITUDE: Equation, "horizon.star-latitude", "The star's latitude", "";
    OBLIQUITY: Angle, "horizon.obliquity", "Obliquity", "";
    RISING_TIME: Hours, "horizon.rising-time", "The body rises with it", "dies quo cum inerrante ascendat" => OfBodies("{body} rises with it");
    RISING_DEGREE: Longitude, "horizon.rising-degree", "Degree that rises with it", "pars cum qua stella ascendit";
    SETTING_TIME: Hours, "horizon.setting-time", "The body sets with it", "dies quo cum inerrante descendat" => OfBodies("{body} sets with it");
    SETTING_DEGREE: Longitude, "horizon.setting-degree", "Degree that sets with it", "pars cum qua stella descendit";
}

/// The way for the Sun and the Moon, whose motion is steady enough for it.
pub fn by_hourly_motion<R: Recorder>(
    logista: &mut Logista<R>,
    noon: Traced<Moment>,
    short: Traced<Angle>,
    daily: Traced<Angle>,
) {
    let hourly = logista.note_rounded(HOURLY, daily / 24);
    let hours = logista.note_rounded(HOURS, constant(Hours::whole(1)).share(short, hourly));
    logista.moment(BY_HOURLY, noon + hours);
}

/// The degree of the ecliptic that is on the horizon together with a star.
fn degree_with(side: Horizon, (longitude, latitude, obliquity, pole): (f64, f64, f64, f64)) -> f64 {
    let (ascension, declination) = on_equator(longitude, latitude, obliquity);
    let half_day = 90.0 + asin(tan(pole) * tan(declination));
    let east = if side == Horizon::Rising { 1.0 } else { -1.0 };
    let midheaven = ascension - east * half_day;
    let nonagesimal = Point::new(cos(midheaven), sin(midheaven) * cos(obliquity) + tan(pole) * sin(obliquity)).arg();
    nonagesimal + east * 90.0
}

/// When `body` next reaches the degree with which the star rises at the place, and that with which it sets.
pub fn on_the_horizon<R: Recorder>(
    logista: &mut Logista<R>,
    question: &Question,
    body: &Subject,
) -> Result<(), Refusal> {
    let (Some((longitude, latitude)), Some(obliquity)) = (question.place_of(&STAR), question.obliquity()) else {
        return Ok(());
    };
    logista.begin(const { &Section::titled("Rising and setting with the star") });
    let pole = site::pole(logista, &question.site);
    let latitude = logista.refer(LATITUDE, latitude, &STAR, question.moment);
    let obliquity =
        logista.refer(OBLIQUITY, logista.round(obliquity, crate::sexagesimal::THIRDS), &PRECESSION, question.moment);
    let (_, declination) = on_equator(longitude.peek().to_f64(), latitude.peek().to_f64(), obliquity.peek().to_f64());
    if declination.abs() + pole.peek().to_f64().abs() >= 90.0 {
        logista.remark("At this pole the star neither rises nor sets.");
        return Ok(());
    }
    if obliquity.abs() + pole.abs() >= Angle::QUADRANT {
        logista.remark("Within the polar circle not every degree rises and sets, and the precept fails.");
        return Ok(());
    }

    let sides: [(Horizon, &Term, &Term); 2] =
        [(Horizon::Rising, RISING_TIME, RISING_DEGREE), (Horizon::Setting, SETTING_TIME, SETTING_DEGREE)];
    for (side, time_term, degree_term) in sides {
        let degree_at = |moment: Traced<Moment>| {
            let figures = (question.longitude_of(&STAR, moment)?, latitude, obliquity, pole).floats();
            Ok::<_, Refusal>(figures.map(|figures| Angle::from_f64(degree_with(side, figures))))
        };
        let past =
            |moment| Ok((question.longitude_of(body, moment)? - degree_at(constant(moment))?).centred().floats());
        match first_crossing(question.start_of_day(), question.pace(fastest(body) + fastest(&STAR)), "day", &past) {
            Ok(found) => {
                let time = logista.moment(time_term, found);
                logista.remark("It then reaches that degree. As in the precept, its own latitude is neglected.");
                logista.note_rounded(degree_term, degree_at(time)?);
            }
            Err(_) => logista.warn("The day of rising or of setting with the star is past AD 9999, and is left out."),
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{sexagesimal::centred, sphere::Zenith};

    #[test]
    fn a_star_on_the_ecliptic_rises_and_sets_with_its_own_degree() {
        for (longitude, pole) in [(10.0, 54.0), (143.0, -34.0), (270.0, 0.0)] {
            for side in [Horizon::Rising, Horizon::Setting] {
                assert!(centred(degree_with(side, (longitude, 0.0, 23.5, pole)) - longitude).abs() < 1e-9);
            }
        }
    }

    #[test]
    fn the_star_is_on_the_horizon_when_its_degree_is() {
        for (longitude, latitude, pole) in [(197.0, -2.0, 54.0), (98.0, -39.0, 31.0), (200.0, 31.0, -34.0)] {
            for (side, east) in [(Horizon::Rising, -1.0), (Horizon::Setting, 1.0)] {
                // Put the Sun in that degree, and look at the star at sunrise or sunset.
                let degree = degree_with(side, (longitude, latitude, 23.5, pole));
                let half_day = 90.0 + asin(tan(pole) * tan(asin(sin(23.5) * sin(degree))));
                let zenith = Zenith::at(12.0 + east * half_day / 15.0, degree, 23.5, pole);
                assert!(zenith.seen_from(longitude, latitude).altitude().abs() < 1e-9, "{longitude} {side:?}");
            }
        }
    }
}
