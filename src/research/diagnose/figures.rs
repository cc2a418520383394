//! The figures that an author printed, and what each is a figure of.

use std::collections::BTreeSet;

use crate::{
    error::Error,
    reckon::{Worksheet, each_of},
    sexagesimal::{Notation, Ratio, Unit, Value, centred, read_with_colons},
    system::Datum,
    text::{list, quoted},
    time::parse_hour,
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
    /// What the worksheet has for it.
    pub right: f64,
    pub unit: Unit,
    /// Whether it is an hour of the day.
    pub is_hour: bool,
    /// The worth of its last place.
    pub last_place: f64,
}

fn is_digit(c: char) -> bool {
    c.is_ascii_digit()
}

/// The last place of a figure that has marks, as `19′7″` has. Digits after the last mark are of the next place.
fn last_marked(text: &str) -> Option<usize> {
    let text = text.replace("'''", "‴").replace("''", "″").replace("′′", "″");
    ["°º", "′'’", "″\"”", "‴", "⁗"].into_iter().enumerate().rev().find_map(|(place, marks)| {
        let (before, after) = text.rsplit_once(|c| marks.contains(c))?;
        before.trim_end().ends_with(is_digit).then(|| place + usize::from(after.contains(is_digit)))
    })
}

/// The last place of a figure that has none, and is cut off after its last whole number.
fn last_counted(text: &str) -> usize {
    let numbers = |text: &str| text.split(|c| !is_digit(c)).filter(|number| !number.is_empty()).count();
    let counts_signs = text.split_once('s').is_some_and(|(before, _)| before.trim_end().ends_with(is_digit));
    match text.split_once([';', ':']) {
        Some((_, fraction)) => numbers(fraction),
        None if text.contains(',') => 0,
        None => numbers(text).saturating_sub(1 + usize::from(counts_signs)),
    }
}

/// The worth of the last digit that is written.
fn last_place(text: &str) -> f64 {
    let figure = text.trim_end_matches(|c| !is_digit(c));
    // A point after a letter ends a sign's name.
    let is_decimal =
        |&(whole, rest): &(&str, &str)| !whole.ends_with(char::is_alphabetic) && rest.chars().all(is_digit);
    let (whole, decimals) = figure.rsplit_once('.').filter(is_decimal).unwrap_or((figure, ""));
    let place = last_marked(text).unwrap_or_else(|| last_counted(whole));
    60_f64.powi(-(place as i32)) * 10_f64.powi(-(decimals.len() as i32))
}

/// A figure as an author printed it, before it is known what it is a figure of.
#[derive(Clone, Debug)]
pub struct Claim {
    /// Of a step or a result. Empty for the main result.
    id: String,
    text: String,
    value: f64,
    /// Whether it is written as a time.
    is_time: bool,
}

impl Claim {
    /// Each is `figure` or `id=figure`: an arc, or an hour as it would follow a date.
    pub fn all(text: &str) -> Result<Vec<Self>, Error> {
        let claim = |entry: &str| {
            let (id, text) = entry.split_once('=').map_or(("", entry), |(id, text)| (id.trim(), text.trim()));
            let (value, is_time) =
                read_with_colons(text).map(|own| (own.to_f64(), text.contains(':'))).or_else(|cause| {
                    let hour =
                        parse_hour(text).filter(|_| text.starts_with(is_digit)).map(|hour| (hour.to_f64(), true));
                    hour.ok_or(cause.with_remedy("or give an hour with no date, as 3:05:36"))
                })?;
            Ok(Self { id: id.into(), text: text.into(), value, is_time })
        };
        each_of(text).map(claim).collect()
    }
}

impl Printed {
    fn of(&Claim { ref id, ref text, value, is_time }: &Claim, worksheet: &Worksheet) -> Result<Self, Error> {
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
        let text = text.to_owned();
        let (last_place, steps) = (last_place(&text), worksheet.steps.all());
        let Some(finding) = finding else {
            let keys = list(findings.iter().take(8).map(|own| own.key), "or");
            let place =
                worksheet.position(id).map_err(|error| error.with_remedy(format!("or name a result: {keys}")))?;
            let (step, id) = (&steps[place], id.to_owned());
            let (label, unit, is_hour) = (worksheet.label(step), step.value.unit, step.day.is_some());
            return Ok(Self {
                id,
                label,
                place,
                is_result: false,
                text,
                value,
                right: step.value.to_f64(),
                unit,
                is_hour,
                last_place,
            });
        };
        let (unit, is_hour) = if let Datum::Figure(own) | Datum::Year(own) = finding.datum {
            (own.unit, false)
        } else {
            (Unit::Hours, true)
        };
        if is_time && !unit.is_hours() {
            return Err(invalid!(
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
            right: finding.datum.number().ok_or("that result is no figure; name another")?,
            unit,
            is_hour,
            last_place,
        })
    }

    /// In the order of the worksheet.
    pub fn all(claims: &[Claim], worksheet: &Worksheet) -> Result<Vec<Self>, Error> {
        let mut all = claims.iter().map(|claim| Self::of(claim, worksheet)).collect::<Result<Vec<_>, _>>()?;
        all.sort_by_key(|own| own.place);
        // Results share one place, so two figures for the same need not be neighbours.
        let mut ids = BTreeSet::new();
        if let Some(again) = all.iter().find(|own| !ids.insert(own.id.clone())) {
            return Err(invalid!("there are two figures for {}; name each, as step=figure", again.id));
        } else if let Some(wild) = all.iter().find(|own| {
            own.value.abs() > 1e7
                || own.is_hour && own.value > 24.0
                || own.unit.is_circular() && own.value.abs() > 360.0
        }) {
            return Err(invalid!("{} is too large for the {}", quoted(&wild.text), wild.label.to_lowercase()));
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
        match self.unit {
            unit if unit.is_degrees() => self.last_place.max(SCATTER[0]),
            unit if unit.is_hours() => self.last_place.max(SCATTER[1]),
            _ => self.last_place.max(60_f64.powi(-i32::from(self.unit.places()))),
        }
    }

    pub fn write(&self, figure: f64, notation: Notation) -> String {
        Value::usual(Ratio::from_f64(if self.is_hour { figure.rem_euclid(24.0) } else { figure }), self.unit)
            .show(notation)
    }

    pub fn write_difference(&self, difference: f64, notation: Notation) -> String {
        Value::usual(Ratio::from_f64(difference), self.unit.signed()).show(notation)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reckon::{Input, SEVERAL};

    #[test]
    fn two_figures_for_one_result_are_refused_whatever_stands_between() {
        let worksheet =
            Input::default().with_all("subject=moon|date=1490-05-17").worksheet(&Default::default()).unwrap();
        let text = ["longitude=39", "latitude=1", "longitude=40"].join(SEVERAL);
        assert!(
            Printed::all(&Claim::all(&text).unwrap(), &worksheet)
                .unwrap_err()
                .message
                .starts_with("there are two figures for longitude")
        );
    }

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
            ("1,4", 1.0),
            ("39;19.5", 6.0 * second),
            ("39° 19.1′", 6.0 * second),
            ("39°19", 60.0 * second),
            ("19′", 60.0 * second),
            ("19'7''", second),
            ("39°7″", second),
            ("Taurus 9º19′", 60.0 * second),
            ("Tau.9;19", 60.0 * second),
            ("9.32 Tau.", 0.01),
            ("1s9", 1.0),
            ("3h 5m 36s pm", second),
        ] {
            assert!((last_place(text) / worth - 1.0).abs() < 1e-9, "{text}");
        }
    }
}
