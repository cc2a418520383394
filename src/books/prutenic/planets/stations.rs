//! Precepts 68 to 70: a planet's stations.

use super::elements::{ELEMENTS, Elements};
use crate::{
    books::common::planets::stations::{Stations, turning_point},
    sexagesimal::{Angle, Hours, MINUTES, Unit},
    system::each_planet,
    table::{At, Canon, Column, Constant, Fold, Layout, Provenance::Conjectural, Rows, Scale},
    worksheet::Section,
};

fn first_station(planet: &Elements, At { argument: anomaly, constant: scale, reader, .. }: At) -> f64 {
    let orbs = reader.of(planet.orbs);
    let slowing = (orbs.centre(anomaly + 0.01).arg() - orbs.centre(anomaly - 0.01).arg()) / 0.02;
    turning_point(orbs.with_orb(scale * orbs.orb).apparent_orb(anomaly), planet.daily(reader), slowing)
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
    daily_commutation: |planet, reader| reader.of(ELEMENTS.of(planet).commutation).over(Hours::DAY),
};
