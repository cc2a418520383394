//! A table of semidiameters, for a book of which only the limits are known.

use crate::{
    sexagesimal::{Angle, SECONDS, Unit, cos},
    table::{
        At, Circles, Column, Constant, Element, Fold,
        Provenance::{self, Conjectural},
        Rows, Scale,
    },
};

/// A semidiameter at apogee and at perigee, in degrees.
#[derive(Clone, Copy, Debug)]
pub struct Disc {
    pub section: &'static str,
    pub names: [&'static str; 2],
    pub limits: [f64; 2],
}

impl Disc {
    /// Each of these takes minutes.
    const fn new(section: &'static str, names: [&'static str; 2], apogee: f64, perigee: f64) -> Self {
        Self { section, names, limits: [apogee / 60.0, perigee / 60.0] }
    }

    pub const fn of(body: &'static str, apogee: f64, perigee: f64) -> Self {
        Self::new(body, ["semidiameter_at_apogee", "semidiameter_at_perigee"], apogee, perigee)
    }

    pub const fn of_new_moon(apogee: f64, perigee: f64) -> Self {
        Self::new("moon", ["new_semidiameter_at_apogee", "new_semidiameter_at_perigee"], apogee, perigee)
    }

    pub const fn of_shadow(apogee: f64, perigee: f64) -> Self {
        Self::new("moon", ["shadow_at_apogee", "shadow_at_perigee"], apogee, perigee)
    }

    pub fn at(self, at: At) -> f64 {
        let [apogee, perigee] = at.of(self).limits;
        between(at, apogee, perigee)
    }
}

impl Circles for Disc {
    fn with_each(self, figure: &mut impl FnMut(Element) -> f64) -> Self {
        let own = |end: usize| Element::number(self.section, self.names[end], self.limits[end], "in an eclipse");
        Self { limits: [0, 1].map(|end| figure(own(end).in_degrees().sized())), ..self }
    }
}

/// So much at apogee and so much at perigee, joined by the versed sine of the anomaly.
pub fn between(at: At, apogee: f64, perigee: f64) -> f64 {
    at.constant * (apogee + (perigee - apogee) * (1.0 - cos(at.argument)) / 2.0)
}

pub const fn column(id: &'static str, heading: &'static str, basis: Provenance, model: fn(At) -> f64) -> Column {
    Column { basis: Some(basis), ..Column::even(id, heading, Unit::Angle, SECONDS, model) }
}

pub const fn rows(columns: &'static [Column]) -> Rows {
    Rows::Scaled {
        scale: Scale::new("anomaly", Unit::Arc, 0, 180, 6),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns,
        constant: Constant::new("scale", 1.0, Conjectural),
    }
}
