//! His constants, as a system file holds them.

use super::{
    latitude::INCLINATION,
    moon,
    motions::{ELONGATION, LATITUDE, LUNAR_ANOMALY, PRECESSION, SIMPLE_ANOMALY, SIMPLE_SUN, SOLAR_APOGEE},
    planets::elements::{ELEMENTS, Elements},
    precession::GREATEST_EQUATION,
    semidiameters::SIZES,
    sun,
};
use crate::{
    books::common::copernican::listing,
    table::{Circles, Listed, Provenance::Derived},
};

pub fn constants() -> Vec<Listed> {
    let of_planet = |own: &Elements| listing::planet(own.orbs, [&SIMPLE_SUN, own.commutation, own.apogee], Derived);
    [
        listing::equinoxes([&PRECESSION, &SIMPLE_ANOMALY], GREATEST_EQUATION),
        listing::motions([&SIMPLE_SUN, &SOLAR_APOGEE, &ELONGATION, &LUNAR_ANOMALY, &LATITUDE]),
        sun::CIRCLES.listed(Derived),
        moon::CIRCLES.listed(Derived),
        vec![INCLINATION.into()],
        SIZES.map(Listed::from).into(),
        ELEMENTS.all().map(of_planet).concat(),
    ]
    .concat()
}
