//! The figures that an author printed, and what each is a figure of.

use crate::{
    eclipse::sphere::centred,
    reckon::{Input, Worksheet, each_of},
    sexagesimal::{Notation, Ratio, Unit, Value, read_with_colons},
    system::{Datum, Field},
    text::{list, quoted},
};

/// A careful computer comes within so many seconds of ours: of arc, and of time.
const SCATTER: [f64; 2] = [3.0 / 3600.0, 6.0 / 3600.0];

#[derive(Clone, Debug)]
pub struct Printed {
    /// A step's id, or a result's key.
    pub id: String,
    pub label: String,
    /// Its place in the worksheet. A result comes after every step.
    pub place: usize,
    is_result: bool,
    pub text: String,
    pub value: f64,
    pub unit: Unit,
    /// Whether it is an hour of the day.
    pub is_hour: bool,
    /// The worth of its last place.
    pub last_place: f64,
}

fn last_place(text: &str) -> f64 {
    let groups =
        |text: &str| text.split(|c: char| !c.is_ascii_digit()).filter(|group| !group.is_empty()).count() as i32;
    let (whole, fraction) = text.split_once([';', ':', '°']).unwrap_or((text, ""));
    let decimals =
        text.rsplit_once('.').map_or(0, |(_, rest)| rest.chars().take_while(char::is_ascii_digit).count() as i32);
    let places = if fraction.is_empty() && !whole.contains([',', '.']) {
        (groups(whole) - 1 - i32::from(whole.contains("s "))).max(0)
    } else {
        groups(fraction)
    };
    60_f64.powi(-(places - i32::from(decimals > 0 && places > 0))) * 10_f64.powi(-decimals)
}

/// An arc, or an hour as it would follow a date; and whether it is written as a time.
fn figure(text: &str) -> Result<(f64, bool), String> {
    let as_hour = |cause: String| {
        let question = Input::default().with(Field::Date, format!("1600-01-01 {text}")).question().ok();
        let is_by_the_clock = text.starts_with(|c: char| c.is_ascii_digit()) && !text.contains("sun");
        let hour = question.filter(|_| is_by_the_clock).map(|own| (own.moment.hour().to_f64(), true));
        hour.ok_or(format!("{cause}; or give an hour with no date, as 3:05:36"))
    };
    read_with_colons(text).map(|own| (own.to_f64(), text.contains(':'))).or_else(as_hour)
}

impl Printed {
    /// `figure`, of the main result; or `id=figure`.
    fn read(entry: &str, worksheet: &Worksheet) -> Result<Self, String> {
        let (id, text) = entry.split_once('=').map_or(("", entry), |(id, text)| (id.trim(), text.trim()));
        let findings: Vec<_> =
            worksheet.outcome.findings().into_iter().filter(|own| own.datum.number().is_some()).collect();
        let has = |key: &str| findings.iter().find(|own| own.key == key);
        let main = || {
            has("middle")
                .or_else(|| has("time").filter(|_| text.contains(':') || has("longitude").is_none()))
                .or(has("longitude"))
                .or(findings.first())
        };
        let key = id.trim_start_matches("result.").to_lowercase().replace(' ', "_");
        let key =
            [("mc", "midheaven"), ("asc", "ascendant")].into_iter().find(|own| own.0 == key).map_or(&*key, |own| own.1);
        let finding = if id.is_empty() { main() } else { has(key) };
        let (value, is_time) = figure(text)?;
        let text = text.to_owned();
        let (last_place, steps) = (last_place(&text), worksheet.steps.all());
        let Some(finding) = finding else {
            let keys = list(findings.iter().take(8).map(|own| own.key), "or");
            let place = worksheet.position(id).map_err(|cause| format!("{cause}; or name a result: {keys}"))?;
            let (step, id) = (&steps[place], id.to_owned());
            let (label, unit, is_hour) = (worksheet.label(step), step.value.unit, step.day.is_some());
            return Ok(Self { id, label, place, is_result: false, text, value, unit, is_hour, last_place });
        };
        let (unit, is_hour) =
            if let Datum::Figure(own) = finding.datum { (own.unit, false) } else { (Unit::Hours, true) };
        if is_time && unit.id() != "hours" {
            return Err(format!(
                "{} is a time, and the {} is none; write step=figure for another",
                quoted(&text),
                finding.key
            ));
        }
        Ok(Self {
            id: finding.key.into(),
            label: finding.label(),
            place: steps.len(),
            is_result: true,
            text,
            value,
            unit,
            is_hour,
            last_place,
        })
    }

    /// In the order of the worksheet.
    pub fn all(text: &str, worksheet: &Worksheet) -> Result<Vec<Self>, String> {
        let mut all = each_of(text).map(|entry| Self::read(entry, worksheet)).collect::<Result<Vec<_>, _>>()?;
        all.sort_by_key(|own| own.place);
        if let Some(pair) = all.windows(2).find(|pair| pair[0].id == pair[1].id) {
            return Err(format!("there are two figures for {}; name each, as step=figure", pair[0].id));
        } else if let Some(wild) = all.iter().find(|own| {
            own.value.abs() > 1e7
                || own.is_hour && own.value > 24.0
                || own.unit.is_circular() && own.value.abs() > 360.0
        }) {
            return Err(format!("{} is too large for the {}", quoted(&wild.text), wild.label.to_lowercase()));
        }
        Some(all)
            .filter(|all| !all.is_empty())
            .ok_or("give the figure that the author printed, as 42;20,29 or step=figure".into())
    }

    /// What a worksheet has for it.
    pub fn figure_in(&self, worksheet: &Worksheet) -> Option<f64> {
        if self.is_result { worksheet.outcome.number(&self.id) } else { worksheet.steps.value(&self.id) }
    }

    /// The shorter way round, for an arc or an hour.
    pub fn shortest(&self, difference: f64) -> f64 {
        match self.unit {
            _ if self.is_hour => centred(15.0 * difference) / 15.0,
            Unit::Longitude | Unit::Arc => centred(difference),
            _ => difference,
        }
    }

    /// How near a figure must come to be his: within his last place, for he may have cut it off.
    pub fn tolerance(&self) -> f64 {
        match self.unit.id() {
            "degrees" => self.last_place.max(SCATTER[0]),
            "hours" => self.last_place.max(SCATTER[1]),
            _ => self.last_place.max(60_f64.powi(-i32::from(self.unit.places()))),
        }
    }

    pub fn write(&self, figure: f64, notation: Notation) -> String {
        Value::usual(Ratio::from_f64(if self.is_hour { figure.rem_euclid(24.0) } else { figure }), self.unit)
            .show(notation)
    }

    pub fn write_difference(&self, difference: f64, notation: Notation) -> String {
        let unit = match self.unit.id() {
            "degrees" => Unit::Equation,
            "hours" => Unit::HoursAdded,
            _ => self.unit,
        };
        Value::usual(Ratio::from_f64(difference), unit).show(notation)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_last_place_is_the_last_that_was_written() {
        let second = 1.0 / 3600.0;
        for (text, worth) in [
            ("42", 1.0),
            ("42;20,0", second),
            ("Taurus 12;20", 60.0 * second),
            ("3:52:00", second),
            ("1s 12°20′", 60.0 * second),
            ("42.35", 0.01),
            ("1,4;51", 60.0 * second),
        ] {
            assert!((last_place(text) / worth - 1.0).abs() < 1e-9, "{text}");
        }
    }
}
