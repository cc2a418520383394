//! His constants, as a system file holds them.

use super::{
    eclipses, moon,
    motions::{self, FIRST_STAR, LUNAR_APOGEE, MOON, REGRESS, SOLAR_APOGEE, SUN},
    planets, subjects, sun,
};
use crate::{
    books::common::elements::VARIATION,
    system::Planet,
    table::{
        Circles, Listed, MeanMotion,
        Provenance::{Conjectural, Reported},
    },
};

fn anomaly(longitude: &MeanMotion, apsis: &MeanMotion) -> Listed {
    longitude.less("", apsis).listed_for(longitude, "anomaly", "the mean anomaly")
}

pub fn constants() -> Vec<Listed> {
    let mut all = vec![
        sun::OBLIQUITY.into(),
        FIRST_STAR.listed("the longitude of the first star of Aries"),
        SUN.listed("the mean longitude").or_opposite(),
        SOLAR_APOGEE.listed("opposite the Earth's aphelion").or_opposite(),
        SOLAR_APOGEE.listed_for(&SOLAR_APOGEE, "aphelion", "either end of the line of apsides").or_opposite(),
        anomaly(&SUN, &SOLAR_APOGEE),
    ];
    all.extend(sun::ELLIPSE.listed(Reported));
    all.extend(eclipses::SUN_SIZES.map(Listed::from));
    all.extend([
        MOON.listed("the mean longitude"),
        LUNAR_APOGEE.listed("its longitude"),
        LUNAR_APOGEE.listed_for(&LUNAR_APOGEE, "aphelion", "the apogee"),
        REGRESS.reversed().listed("the mean ascending node"),
        anomaly(&MOON, &LUNAR_APOGEE),
    ]);
    all.extend(moon::ELLIPSE.listed(Conjectural));
    let equations = [moon::GREATEST_MONTHLY, VARIATION, moon::INCLINATION, moon::AUGMENTATION, subjects::NODE_EQUATION];
    all.extend(equations.into_iter().chain(eclipses::MOON_SIZES).map(Listed::from));
    for planet in Planet::ALL {
        let own = motions::PLANETS.of(planet);
        all.extend([
            own.longitude.listed("the mean longitude"),
            own.aphelion.listed("its longitude"),
            own.node.listed("the ascending node"),
            anomaly(own.longitude, own.aphelion),
        ]);
        all.extend(planets::ELLIPSES.of(planet).listed(Reported));
        all.push((*planets::INCLINATIONS.of(planet)).into());
    }
    all
}
