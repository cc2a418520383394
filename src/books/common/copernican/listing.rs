//! The constants of Copernicus' hypotheses, as a system file holds them.

use super::{
    circles::Orbs,
    precession::{MEAN_OBLIQUITY, RANGE_OF_OBLIQUITY},
};
use crate::table::{Circles, Element, Listed, MeanMotion, Provenance};

pub fn equinoxes([precession, anomaly]: [&MeanMotion; 2], greatest_equation: Element) -> Vec<Listed> {
    vec![
        MEAN_OBLIQUITY.into(),
        RANGE_OF_OBLIQUITY.into(),
        precession.listed("the mean, from the equinox to the first star of Aries"),
        anomaly.listed("the simple anomaly of the equinoxes"),
        greatest_equation.into(),
    ]
}

pub fn motions([sun, apogee, elongation, anomaly, latitude]: [&MeanMotion; 5]) -> Vec<Listed> {
    vec![
        sun.listed("the simple Sun, from the first star of Aries").sidereal(),
        apogee.listed("the mean one, from the first star of Aries").sidereal(),
        sun.less("", apogee).listed_for(apogee, "anomaly", "the annual anomaly"),
        elongation.listed("from the mean Sun"),
        anomaly.listed("on the first epicycle"),
        latitude.listed("the motion of latitude, from the northern limit"),
    ]
}

pub fn planet(orbs: Orbs, [sun, commutation, apogee]: [&MeanMotion; 3], from: Provenance) -> Vec<Listed> {
    let longitude =
        sun.less("", commutation).listed_for(commutation, "longitude", "from the first star of Aries").sidereal();
    let motions =
        [commutation.listed("the mean commutation"), apogee.listed("from the first star of Aries").sidereal()];
    motions.into_iter().chain(orbs.planet.is_upper().then_some(longitude)).chain(orbs.listed(from)).collect()
}
