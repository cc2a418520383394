//! The worksheet of every body, as the one table that an almanac makes of it.

use super::worksheet::Worksheet;
use crate::{
    sexagesimal::{Angle, Notation, SIGNS, Unit, Value},
    system::subject,
    worksheet::Step,
};

/// One body's row. Its figures are steps, named by their places in the worksheet.
#[derive(Clone, Copy, Debug)]
pub struct Position {
    pub name: &'static str,
    pub longitude: usize,
    pub latitude: Option<usize>,
    /// Direct or retrograde; empty for the node.
    pub motion: &'static str,
}

/// A longitude's sign, and its degree within the sign.
pub fn sign_and_degree(step: &Step) -> (&'static str, String) {
    within_sign(step.value.amount.cast(), step.value.places)
}

/// It is rounded first, for that may carry it into the next sign.
pub(super) fn within_sign(longitude: Angle, places: u8) -> (&'static str, String) {
    let longitude = longitude.round(places).reduced();
    let within = Value::new(longitude.modulo(Angle::whole(30)), Unit::Angle, places);
    (SIGNS[longitude.floor() as usize / 30], within.figure(Notation::Sexagesimal))
}

impl Worksheet {
    /// None unless its subject is the positions.
    pub fn positions(&self) -> Option<Vec<Position>> {
        let position = |body: &'static subject::Subject| {
            let [longitude, latitude] =
                ["longitude", "latitude"].map(|part| self.steps.position(&format!("{}.{part}", body.id)));
            let motion = match self.steps.all()[longitude?].is_retrograde {
                _ if body == &subject::NODE => "",
                true => "retrograde",
                false => "direct",
            };
            Some(Position { name: body.name, longitude: longitude?, latitude, motion })
        };
        let bodies = subject::BODIES_AND_NODE.into_iter();
        (self.question.offer.subject == &subject::POSITIONS).then(|| bodies.filter_map(position).collect())
    }
}
