//! The mean ecliptic and equinox of a date, by the long-term precession of Vondrák and others (2011).

use std::array::from_fn;

use sofars::{
    coords::ltecm,
    pnp,
    vm::{rx, rz},
};

use super::{
    recent::Recent,
    vector::{Axes, J2000, along, dot},
};

/// Precession is worked at these intervals, and runs evenly between them to within 0.002″.
const DAYS_BETWEEN: f64 = 1024.0;
const OBLIQUITY_2000: f64 = 23.439_291_1;
const UNTURNED: Axes = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];

/// The axes of the ecliptic of the date, in the frame of each theory.
#[derive(Clone, Copy, Debug)]
pub struct Ecliptic {
    /// The equator of 2000.
    pub from_equator: Axes,
    /// The ecliptic of 2000.
    pub from_planets: Axes,
    /// The ecliptic of the date by the IAU's precession of 2006, which drifts from Vondrák's in distant ages.
    pub from_moon: Axes,
    /// The mean obliquity, in degrees.
    pub obliquity: f64,
}

impl Ecliptic {
    fn worked(days: f64) -> Self {
        let epoch = 2000.0 + days / 365.25;
        let from_equator = ltecm(epoch);
        let (mut planets, mut moon) = (UNTURNED, UNTURNED);
        rx(OBLIQUITY_2000.to_radians(), &mut planets);
        let (node, tilt, precession, _) = pnp::pfw06(J2000, days);
        rz(node, &mut moon);
        rx(tilt, &mut moon);
        rz(-precession, &mut moon);
        let [from_planets, from_moon] = [planets, moon].map(|frame| from_equator.map(|axis| along(&frame, axis)));
        let obliquity = dot(from_equator[2], pnp::ltpequ(epoch)).acos().to_degrees();
        Self { from_equator, from_planets, from_moon, obliquity }
    }

    /// At a Julian Day of Terrestrial Time.
    pub fn at(day: f64) -> Self {
        thread_local!(static ENDS: Recent<[Ecliptic; 2]> = const { Recent::new() });
        let intervals = (day - J2000) / DAYS_BETWEEN;
        let first = intervals.floor();
        let [early, late] =
            ENDS.with(|ends| ends.at(first, || [first, first + 1.0].map(|end| Self::worked(end * DAYS_BETWEEN))));
        let between = |early: f64, late: f64| early + (intervals - first) * (late - early);
        let axes =
            |early: Axes, late: Axes| from_fn(|axis| from_fn(|part| between(early[axis][part], late[axis][part])));
        Self {
            from_equator: axes(early.from_equator, late.from_equator),
            from_planets: axes(early.from_planets, late.from_planets),
            from_moon: axes(early.from_moon, late.from_moon),
            obliquity: between(early.obliquity, late.obliquity),
        }
    }
}
