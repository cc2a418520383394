//! How finely a book's last place fixes the time that a search finds.

use super::worksheet::Worksheet;
use crate::{
    sexagesimal::{Hours, Notation, SECONDS, THIRDS, Unit, Value, centred},
    system::{
        Question,
        subject::{self, MOON, SUN},
    },
    time::Moment,
    worksheet::Method,
};

/// The arc whose passing is sought, in degrees.
fn arc(question: &Question, at: Moment) -> Option<f64> {
    let (sought, (body, other)) = (question.offer.subject, question.bodies());
    let longitude = |body| question.degrees_of(body, at).ok();
    match sought {
        _ if sought == &subject::CONJUNCTION || sought.is_covering() => Some(longitude(body)? - longitude(other)?),
        _ if sought == &subject::SYZYGY || sought.is_eclipse() => Some(longitude(&MOON)? - longitude(&SUN)?),
        _ if sought == &subject::NODE_PASSAGE => Some(question.at(at).place_of(&MOON)?.1.peek().to_f64()),
        _ if [&subject::STATION, &subject::RETURN].contains(&sought) => longitude(body),
        _ => longitude(&SUN),
    }
}

impl Worksheet {
    /// The places to which arcs are carried. Geometry and the sky have no last place.
    fn last_place(&self) -> Option<u8> {
        let Question { system, method, habits, offer, .. } = &self.question;
        let usual = if offer.subject == &subject::MEAN_CONJUNCTION { THIRDS } else { SECONDS };
        (!system.is_sky && *method != Method::Geometric).then_some(habits.carries.unwrap_or(usual))
    }

    /// The time, to either side of what a search found, in which its arc changes by one unit of the last place.
    pub fn fineness(&self) -> Option<Hours> {
        let (found, unit) = (self.outcome.moment()?, 60_f64.powi(-i32::from(self.last_place()?)));
        let days = match self.question.offer.subject {
            own if own == &subject::HELIACAL => 1.0,
            own if own == &subject::MEAN_CONJUNCTION => unit * self.outcome.number("period")? / 360.0,
            _ => {
                // By the model, whose motion is smooth. At a station it is the change of speed that tells.
                let model = Question { method: Method::Geometric, habits: Default::default(), ..self.question.clone() };
                let [before, at, after] = [-6, 0, 6].map(|hours| arc(&model, found + Hours::whole(hours)));
                let (first, second) = (4.0 * centred(at? - before?), 4.0 * centred(after? - at?));
                let (speed, change) = ((first + second).abs() / 2.0, 4.0 * (second - first).abs());
                // A table's station misses the model's, and is no surer for that.
                let speed = if self.question.offer.subject == &subject::STATION { 0.0 } else { speed };
                2.0 * unit / (speed + (speed * speed + 2.0 * change * unit).sqrt())
            }
        };
        (days < 1e4).then(|| Hours::from_f64(24.0 * days).round(SECONDS).max(Hours::seconds(1)))
    }

    pub fn fineness_in_words(&self) -> Option<String> {
        let time = Value::usual(self.fineness()?, Unit::Hours).show(Notation::Sexagesimal);
        let place = ["degree", "minute", "second", "third"].get(usize::from(self.last_place()?))?;
        Some(match self.question.offer.subject == &subject::HELIACAL {
            true => "Only noons are tried, so it is fixed to a day.".into(),
            false => format!("A {place} of arc fixes the time to within {time}."),
        })
    }
}
