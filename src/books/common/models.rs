//! The model that several books have for the Sun.

use crate::{
    figure::{Ink, Model},
    table::Element,
    worksheet::Steps,
};

pub fn eccentric(steps: &Steps, model: &mut Model, eccentricity: Element) -> Option<()> {
    let (mean, anomaly) = (steps.value("sun.mean")?, steps.value("sun.anomaly")?);
    model.begin("simple eccentric", 6.0);
    model.offset(steps.of(eccentricity), mean - anomaly, "centre");
    let orb = model.circle(1.0, mean, "");
    model.towards(mean - anomaly, "apogee");
    model.turned(&["sun.mean"], orb, mean);
    model.turned(&["sun.anomaly"], orb, anomaly);
    model.seen(&["sun.equation"], mean, orb.end());
    model.body(Ink::Sun, "Sun", &["sun.longitude"]);
    Some(())
}
