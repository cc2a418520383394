//! The constants of his book and of the school, as a system file holds them.

use super::{
    latitude::NUTATION,
    lunar_circles::RADII,
    motions::{ANOMALY_OF_EQUINOXES, ELONGATION, LATITUDE, LUNAR_ANOMALY, PRECESSION, SOLAR_ANOMALY, SUN},
    parallax::DISTANCES,
    planets::elements::ELEMENTS,
    precession,
    semidiameters::{MOON_DISC, SHADOW_DISC, SUN_DISC},
    sun,
};
use crate::{
    books::common::elements::VARIATION,
    table::{
        Circles, Listed, MeanMotion,
        Provenance::{Conjectural, Printed, Reported},
    },
};

/// What the Moon has in every theory of the school.
pub fn of_moon([sun, elongation, anomaly, latitude]: [&MeanMotion; 4]) -> Vec<Listed> {
    let longitude = sun.and("", elongation);
    let motions = vec![
        elongation.listed("from the mean Sun"),
        anomaly.listed("the mean anomaly"),
        latitude.listed("the motion of latitude, from the ascending node"),
        longitude.listed_for(elongation, "longitude", "the mean longitude"),
        longitude.less("", anomaly).listed_for(anomaly, "apogee", "the longitude less the anomaly"),
        longitude.less("", latitude).listed_for(latitude, "node", "the mean ascending node"),
    ];
    [motions, RADII.listed(Printed), vec![VARIATION.attested(Printed).into()], NUTATION.listed(Printed)].concat()
}

pub fn constants() -> Vec<Listed> {
    let mut all = vec![
        precession::MEAN_OBLIQUITY.into(),
        precession::CIRCLET.into(),
        PRECESSION.listed("the mean precession"),
        ANOMALY_OF_EQUINOXES.listed("the anomaly of the equinoxes"),
        SUN.listed("from the mean equinox, as all his mean places are"),
        SOLAR_ANOMALY.listed("the mean anomaly"),
        SUN.less("", &SOLAR_ANOMALY).listed_for(&SOLAR_ANOMALY, "apogee", "the longitude less the anomaly"),
        sun::EPICYCLE.into(),
        sun::DISTANCE.into(),
    ];
    all.extend(of_moon([&SUN, &ELONGATION, &LUNAR_ANOMALY, &LATITUDE]));
    all.push(DISTANCES.mean.into());
    all.extend([SUN_DISC.listed(Conjectural), MOON_DISC.listed(Reported), SHADOW_DISC.listed(Conjectural)].concat());
    for own in ELEMENTS.0 {
        let is_upper = own.planet.is_upper();
        all.extend([
            own.motion.listed(if is_upper { "the mean longitude" } else { "the anomaly of the orb" }),
            own.apogee.listed("its longitude"),
            own.node.listed("the ascending node"),
        ]);
        let anomaly = own.motion.less("", own.apogee).listed_for(own.motion, "anomaly", "from the apogee");
        all.extend(is_upper.then_some(anomaly).into_iter().chain(own.listed(Reported)));
    }
    all
}
