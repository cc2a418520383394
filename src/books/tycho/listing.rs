//! His constants, as a system file holds them.

use super::{
    motions::{APOGEE, ELONGATION, LATITUDE, LUNAR_ANOMALY, SOLAR_ANOMALY, SUN},
    sizes::{DISTANCES, FULL_MOON, NEW_MOON},
    sun,
};
use crate::{
    books::longomontanus::{
        listing::of_moon,
        semidiameters::{SHADOW_DISC, SUN_DISC},
    },
    table::{
        Circles, Listed,
        Provenance::{Conjectural, Reported},
    },
};

pub fn constants() -> Vec<Listed> {
    let mut all = vec![
        sun::OBLIQUITY.into(),
        SUN.listed("the mean longitude"),
        APOGEE.listed("its longitude"),
        SOLAR_ANOMALY.listed_for(&APOGEE, "anomaly", "the mean anomaly"),
        sun::ECCENTRICITY.into(),
        sun::DISTANCE.into(),
    ];
    all.extend(SUN_DISC.listed(Conjectural));
    all.extend(of_moon([&SUN, &ELONGATION, &LUNAR_ANOMALY, &LATITUDE]));
    all.push(DISTANCES.mean.into());
    all.extend([NEW_MOON, FULL_MOON, SHADOW_DISC].into_iter().flat_map(|disc| disc.listed(Reported)));
    all
}
