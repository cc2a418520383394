//! His constants, as a system file holds them.

use super::{
    days, moon,
    motions::{self, ELONGATION, LATITUDE, LUNAR_ANOMALY, MOON, STARS, SUN},
    sun, syzygy,
};
use crate::{
    books::common::ptolemaic::{circles, latitude, sizes},
    system::Planet,
    table::{Circles, Listed, Provenance::Printed},
};

pub fn constants() -> Vec<Listed> {
    let mut all = vec![
        days::OBLIQUITY.into(),
        STARS.listed("what the stars and the planets' apogees have gained"),
        SUN.listed("the mean longitude"),
        sun::APOGEE.into(),
        sun::ECCENTRICITY.into(),
        sizes::SUN_DISTANCE.attested(Printed).into(),
        MOON.listed("the mean longitude"),
        LUNAR_ANOMALY.listed("on the epicycle"),
        LATITUDE.listed("the motion of latitude, from the northern limit"),
        ELONGATION.listed_for(&MOON, "elongation", "from the mean Sun"),
        MOON.less("", &LUNAR_ANOMALY).listed_for(&LUNAR_ANOMALY, "apogee", "the longitude less the anomaly"),
        MOON.less("", &LATITUDE).short_by(90).listed_for(&LATITUDE, "node", "the ascending node"),
    ];
    all.extend(circles::MOON.listed(Printed));
    all.extend([moon::INCLINATION, sizes::MOON_DISTANCE.attested(Printed)].map(Listed::from));
    all.extend(syzygy::DISCS.into_iter().flat_map(|disc| disc.listed(Printed)));
    for planet in Planet::ALL {
        let own = motions::PLANETS.of(planet);
        all.push(own.anomaly.listed("his anomaly: the mean place on the epicycle"));
        all.extend(planet.is_upper().then(|| own.longitude.listed_for(own.anomaly, "longitude", "the mean longitude")));
        all.push(own.apogee.listed("it goes with the precession"));
        all.extend(circles::PLANETS.of(planet).listed(Printed));
        all.extend(latitude::listed(planet, Printed));
    }
    all
}
