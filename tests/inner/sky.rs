//! The same theories summed in full by other people's code, the crates `vsop87` and `sofars`, to hold ours to.

use sofars::{coords::ltecm, eph, pnp};
use vsop87::vsop87a;

use super::{
    theories::{Body, Instant},
    vector::{J2000, Vector, along, dot, less},
};
use crate::{
    sexagesimal::{Point, centred, cis, cos},
    system::Planet,
};

const DAYS_OF_LIGHT_IN_AN_AU: f64 = 0.005_775_518_3;

/// A body from the Earth, both at one instant, on the equator of 2000.
fn from_earth(body: Body, day: f64) -> Vector {
    let of = |series: fn(f64) -> vsop87::RectangularCoordinates| {
        let (place, tilt) = (series(day), cis(23.439_291_1));
        [place.x, place.y * tilt.x - place.z * tilt.y, place.y * tilt.y + place.z * tilt.x]
    };
    let from_sun = match body {
        Body::Moon => return eph::moon98(J2000, day - J2000)[0],
        Body::Sun => [0.0; 3],
        Body::Planet(Planet::Saturn) => of(vsop87a::saturn),
        Body::Planet(Planet::Jupiter) => of(vsop87a::jupiter),
        Body::Planet(Planet::Mars) => of(vsop87a::mars),
        Body::Planet(Planet::Venus) => of(vsop87a::venus),
        Body::Planet(Planet::Mercury) => of(vsop87a::mercury),
    };
    less(from_sun, of(vsop87a::earth))
}

/// How far our place is from the full series': in longitude and latitude, in seconds of arc, and the distance's part.
fn departure(body: Body, day: f64) -> [f64; 3] {
    let ours = Instant::at(day).place_of(body);
    let apart = from_earth(body, day);
    let left = day - dot(apart, apart).sqrt() * DAYS_OF_LIGHT_IN_AN_AU;
    let [x, y, z] = along(&ltecm(2000.0 + (day - J2000) / 365.25), from_earth(body, left));
    let longitude = Point::new(x, y).arg() + pnp::nut00b(J2000, day - J2000).0.to_degrees();
    let raised = Point::new(Point::new(x, y).length(), z);
    [
        centred(ours.longitude - longitude).abs() * 3600.0,
        (ours.latitude - raised.arg()).abs() * 3600.0,
        (ours.distance / 23_454.791 / raised.length() - 1.0).abs(),
    ]
}

/// Days from one year to another, at steps that keep pace with nothing.
fn days(from: f64, to: f64, count: u32) -> impl Iterator<Item = f64> {
    (0..count).map(move |index| {
        let part = (f64::from(index) * 0.618_033_988_749_895).fract();
        J2000 + (from - 2000.0 + (to - from) * part) * 365.25
    })
}

/// Each body's greatest departures. An error shows most when a planet is near, so each day is also taken on to the
/// nearest of the next 80 tenth days.
fn greatest(from: f64, to: f64, count: u32) -> Vec<(Body, [f64; 3])> {
    let of = |body: Body| {
        let nearest = |day: f64| {
            let later = (0..80).map(|step| day + 10.0 * f64::from(step));
            let distances = later.map(|day| (Instant::at(day).place_of(body).distance, day));
            distances.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap().1
        };
        let all = days(from, to, count).flat_map(|day| [day, nearest(day)]).map(|day| departure(body, day));
        let most = |most: [f64; 3], own: [f64; 3]| {
            assert!(own.iter().all(|part| part.is_finite()), "{body:?}");
            std::array::from_fn(|part| most[part].max(own[part]))
        };
        (body, all.fold([0.0; 3], most))
    };
    [Body::Sun, Body::Moon].into_iter().chain(Planet::ALL.map(Body::Planet)).map(of).collect()
}

#[test]
fn every_body_is_within_half_a_second_of_the_full_series_from_2000_bc_to_ad_6000() {
    for (body, [longitude, latitude, distance]) in greatest(-1999.0, 5997.0, 400) {
        assert!(longitude < 0.5 && latitude < 0.5 && distance < 1e-5, "{body:?} {longitude} {latitude} {distance}");
    }
}

#[test]
fn the_equinox_is_that_of_the_full_series_at_every_date() {
    for day in days(-4712.0, 9999.0, 2000) {
        let (ours, epoch) = (Instant::at(day), 2000.0 + (day - J2000) / 365.25);
        let (nutation, nodding) = pnp::nut00b(J2000, day - J2000);
        assert!((ours.nutation - nutation.to_degrees()).abs() * 3600.0 < 0.001, "{day}");
        let mean = cos(ours.obliquity - nodding.to_degrees());
        assert!((mean - dot(ltecm(epoch)[2], pnp::ltpequ(epoch))).abs() < 1e-8, "{day}");
    }
}

#[test]
#[ignore = "takes minutes"]
fn the_manual_gives_the_greatest_departures() {
    let mut differing = Vec::new();
    for (span, from, to) in [("1000 BC to AD 3000", -999.0, 2998.0), ("4713 BC to AD 9999", -4712.0, 9997.0)] {
        let most: Vec<f64> =
            greatest(from, to, 5000).into_iter().map(|(_, [east, north, _])| east.max(north)).collect();
        let row = include_str!("../../docs/sky.md").lines().find(|line| line.contains(&format!("| {span} |")));
        let stated = row.unwrap().split('|').skip(2).map(|cell| cell.trim_matches([' ', '″']));
        for (found, stated) in [most[0], most[1], most[2..].iter().copied().fold(0.0, f64::max)].iter().zip(stated) {
            let places = stated.len() - "0.".len();
            differing.extend((format!("{found:.places$}") != stated).then(|| format!("{span}: {found} for {stated}")));
        }
    }
    assert_eq!(differing, [""; 0]);
}
