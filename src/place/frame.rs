//! A town that a book does not give, placed among those that it does.
//!
//! Reinhold's longitudes are stretched, by a quarter of an hour in central Germany. A modern difference of longitude
//! would put such a town that far from its printed neighbours.

use super::Place;
use crate::sexagesimal::{Hours, MINUTES, asin, cos, sin};

/// A printed town further off than this many kilometres says too little.
const NEAR: f64 = 400.0;
const EARTH_RADIUS: f64 = 6371.0;
const NEIGHBOURS: usize = 3;

/// A meridian in a book's frame.
#[derive(Clone, Copy, Debug)]
pub struct Framed {
    /// East of the book's meridian, to the minute as its catalogue is.
    pub east: Hours,
    /// The printed towns that it was placed by, the nearest first.
    neighbours: [Option<&'static Place>; NEIGHBOURS],
}

fn kilometres((north, east): (f64, f64), (other_north, other_east): (f64, f64)) -> f64 {
    let haversine = |degrees: f64| sin(degrees / 2.0).powi(2);
    let apart = haversine(north - other_north) + cos(north) * cos(other_north) * haversine(east - other_east);
    2.0 * EARTH_RADIUS * asin(apart.sqrt()).to_radians()
}

impl Framed {
    /// Each of the nearest `printed` towns gives its own meridian plus the modern difference from it. These are
    /// weighed by the inverse square of the distance. None if no town is near.
    pub(super) fn among(printed: impl Iterator<Item = (&'static Place, Hours)>, at: (f64, f64)) -> Option<Self> {
        let mut near: Vec<(f64, f64, &Place)> = Vec::new();
        for (town, east) in printed {
            if let Some(own) = town.coordinates.filter(|&own| kilometres(own, at) <= NEAR) {
                near.push((kilometres(own, at).max(1.0), east.to_f64() + (at.1 - own.1) / 15.0, town));
            }
        }
        near.sort_by(|one, other| one.0.total_cmp(&other.0));
        near.truncate(NEIGHBOURS);
        let weights: f64 = near.iter().map(|(distance, ..)| distance.powi(-2)).sum();
        let weighed: f64 = near.iter().map(|(distance, hours, _)| hours * distance.powi(-2)).sum();
        (!near.is_empty()).then(|| Self {
            east: Hours::from_f64(weighed / weights).round(MINUTES),
            neighbours: std::array::from_fn(|index| near.get(index).map(|&(.., town)| town)),
        })
    }

    pub fn neighbours(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.neighbours.into_iter().flatten().map(|town| &*town.name)
    }
}
