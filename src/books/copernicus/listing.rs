//! His constants, as a system file holds them.

use super::{
    luminaries::{GREATEST_EQUATION, INCLINATION, MOON, SUN},
    motions::{
        APOGEES, COMMUTATIONS, ELONGATION, LATITUDE, LUNAR_ANOMALY, PRECESSION, SIMPLE_ANOMALY, SIMPLE_SUN,
        SOLAR_APOGEE,
    },
    planets::ORBS,
};
use crate::{
    books::{common::copernican::listing, prutenic::semidiameters::SIZES},
    system::Planet,
    table::{
        Circles, Listed,
        Provenance::{Conjectural, Reported},
    },
};

pub fn constants() -> Vec<Listed> {
    let of_planet = |planet| {
        listing::planet(*ORBS.of(planet), [&SIMPLE_SUN, COMMUTATIONS.of(planet), APOGEES.of(planet)], Reported)
    };
    [
        listing::equinoxes([&PRECESSION, &SIMPLE_ANOMALY], GREATEST_EQUATION),
        listing::motions([&SIMPLE_SUN, &SOLAR_APOGEE, &ELONGATION, &LUNAR_ANOMALY, &LATITUDE]),
        SUN.circles.listed(Reported),
        MOON.circles.listed(Reported),
        vec![INCLINATION.into()],
        SIZES.map(|own| own.attested(Conjectural).into()).into(),
        Planet::ALL.map(of_planet).concat(),
    ]
    .concat()
}
