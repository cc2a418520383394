//! Precepts 68 to 70: a planet's stations.

use super::elements::{ELEMENTS, Elements};
use crate::{
    books::common::planets::stations::Stations,
    sexagesimal::{Angle, Hours, MINUTES, Unit, asin},
    system::each_planet,
    table::{At, Canon, Column, Constant, Fold, Layout, Provenance::Conjectural, Rows, Scale},
    worksheet::Section,
};

/// The commutation at which the orb's motion just undoes its centre's.
fn first_station(planet: &Elements, At { argument: anomaly, constant: scale, .. }: At) -> f64 {
    let slowing = (planet.orbs.centre(anomaly + 0.01).arg() - planet.orbs.centre(anomaly - 0.01).arg()) / 0.02;
    let centre = planet.daily() * (1.0 - slowing);
    let commutation = planet.commutation.daily.to_f64() + planet.daily() * slowing;
    let orb = planet.orbs.with_orb(scale * planet.orbs.orb).apparent_orb(anomaly);
    90.0 + asin((centre * (1.0 + orb * orb) + commutation * orb * orb) / (orb * (2.0 * centre + commutation)))
}

macro_rules! column {
    ($planet:expr, $id:literal, $name:literal, $genitive:literal) => {
        Column::even($id, $id, Unit::Angle, MINUTES, |at| first_station(ELEMENTS.of($planet), at))
    };
}

pub static STATIONS: Canon = Canon::new(Layout {
    id: "prutenic.stations",
    title: "first stations of the planets",
    latin: "Canon stationum quinque planetarum",
    source: "precept 68",
    note: "The commutation at the first station; the second is as far short of a circle. It meets the one cell that the precept quotes.",
    rows: Rows::Scaled {
        scale: Scale::new("anomaly", Unit::Arc, 0, 180, 6),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: &each_planet!(column).0,
        constant: Constant::new("scale of the orbs", 1.0, Conjectural),
    },
    transcription: None,
});

pub static THEORY: Stations = Stations {
    section: Section::titled("Stations (conjectural table)"),
    canon: &STATIONS,
    argument: |place| place.anomaly,
    daily_commutation: |planet| ELEMENTS.of(planet).commutation.over(Hours::DAY),
};
