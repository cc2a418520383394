//! Their constants, as a system file holds them.

use super::{
    days, eclipses, moon,
    motions::{APOGEES, LUNAR_ARGUMENT, MOON, REGRESS, SUN, TREPIDATION},
    planets, precession, sun,
};
use crate::{
    books::common::ptolemaic::{circles, latitude, sizes},
    system::Planet,
    table::{
        Circles, Element, Key, Listed, Precessed,
        Provenance::{Conjectural, Derived},
    },
};

/// Its radix, or its true place at the file's epoch.
fn apogee(radix: Element) -> [Listed; 2] {
    let (key, about) = (Key { name: "apogee", ..radix.key }, "its true place at the epoch");
    [radix.into(), Listed::Precessed(Precessed { key, about, radix, added: precession::added })]
}

pub fn constants() -> Vec<Listed> {
    let mut all = vec![
        days::OBLIQUITY.into(),
        APOGEES.listed("the even motion of the apogees and the stars"),
        TREPIDATION.listed("the argument of access and recess"),
        precession::GREATEST.into(),
        SUN.listed("the mean longitude"),
    ];
    all.extend(apogee(sun::APOGEE));
    all.extend([
        sun::ECCENTRICITY.into(),
        sizes::SUN_DISTANCE.into(),
        MOON.listed("the mean longitude"),
        LUNAR_ARGUMENT.listed("the mean argument"),
        REGRESS.listed("the mean motion of the Dragon's head, which is taken from a circle"),
        MOON.less("", &SUN).listed_for(&MOON, "elongation", "from the mean Sun"),
        MOON.less("", &LUNAR_ARGUMENT).listed_for(&LUNAR_ARGUMENT, "apogee", "the longitude less the argument"),
        REGRESS.reversed().listed_for(&REGRESS, "node", "the ascending node"),
    ]);
    all.extend(moon::CIRCLES.listed(Derived));
    all.extend([moon::INCLINATION, sizes::MOON_DISTANCE].map(Listed::from));
    all.extend(eclipses::DISCS.into_iter().flat_map(|disc| disc.listed(Conjectural)));
    for planet in Planet::ALL {
        let about = if planet.is_upper() { "the mean longitude" } else { "the mean argument" };
        all.push(planets::MOTIONS.of(planet).listed(about));
        all.extend((planet != Planet::Venus).then(|| apogee(*planets::APOGEES.of(planet))).into_iter().flatten());
        all.extend(circles::PLANETS.of(planet).listed(Derived));
        all.extend((planet == Planet::Jupiter).then_some(Listed::from(planets::JUPITERS_CENTRE)));
        all.extend(latitude::listed(planet, Conjectural));
    }
    all
}
