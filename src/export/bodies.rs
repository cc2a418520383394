//! The answer for each body of a source: as a table, in notes and in JSON.

use serde_json::{Value as Json, json};

use super::{Grid, Row, figures::minutes};
use crate::{
    research::identify::{Answer, Departure, Identification, Series, Shape},
    sexagesimal::{Angle, Hours, Notation, Unit, Value},
    source::{Quantity, almanac::Almanac},
    system::{Subject, subject},
    text::{capitalised, clip, counted, grouped, list},
};

pub fn hours(hours: f64, unit: Unit) -> String {
    Value::new(Hours::from_f64(hours), unit, 1).write(Notation::Sexagesimal)
}

pub(super) fn name_of(body: &Subject) -> String {
    if body == &subject::NODE {
        "the node".into()
    } else if [&subject::SUN, &subject::MOON].contains(&body) {
        format!("the {}", body.name)
    } else {
        body.name.into()
    }
}

/// For a table or a plot.
pub fn label(found: &Identification, own: &Answer) -> String {
    label_of(&found.almanac, &own.series)
}

pub(super) fn label_of(almanac: &Almanac, series: &Series) -> String {
    let of = match () {
        _ if series.is_latitude => " lat.",
        _ if series.figures.iter().any(|&at| almanac.positions[at].quantity == Quantity::Altitude) => " alt.",
        _ if series.has_declinations => " decl.",
        _ => "",
    };
    let name = if series.name > 0 { format!(" ({})", clip(almanac.name(series.name), 16)) } else { String::new() };
    format!("{}{of}{name}", series.body.name)
}

/// A bound is rounded up.
pub(super) fn bound(degrees: f64) -> String {
    let minutes = 60.0 * degrees;
    if minutes < 2.0 {
        format!("{:.1}′", (10.0 * minutes).ceil() / 10.0)
    } else {
        format!("{:.0}′", minutes.ceil())
    }
}

pub fn grid(found: &Identification) -> Option<Grid> {
    let row = |own: &Answer| {
        let (id, figures) = (own.nearest.id.as_str(), own.series.figures.len());
        let tables = match own.among.iter().position(|system| system.id == id) {
            _ if own.verdict.is_some() => format!("from {id}"),
            Some(_) if own.among.len() > 1 => format!("fits {id} +{}", own.among.len() - 1),
            Some(_) => format!("fits {id}"),
            None => format!("not {id}"),
        };
        // Two figures have no scatter to speak of.
        let scatter = if figures > 2 { minutes(own.scatter, false) } else { String::new() };
        Row::Cells(vec![
            label(found, own),
            tables,
            figures.to_string(),
            minutes(own.median, true),
            scatter,
            own.slips.to_string(),
        ])
    };
    let answers = &found.findings.answers;
    (!answers.is_empty()).then(|| Grid::new("body|tables|>figures|>median|>scatter|>slips", answers.iter().map(row)))
}

fn departure_in_words(Departure { parts, left }: &Departure) -> String {
    let part = |&(shape, size): &(Shape, f64)| match shape {
        Shape::Constant => format!("a constant of {}", minutes(size, true)),
        Shape::Drift(days) if days < 1000.0 => {
            format!("a drift of {} in {}", minutes(size, true), counted(days.round() as i64, "day"))
        }
        Shape::Drift(days) => format!("a drift of {} in {:.0} years", minutes(size, true), days / 365.25),
        Shape::Wave(anomaly) => format!("a wave of {} in {}", minutes(size, false), anomaly.name),
    };
    match &parts[..] {
        [] => format!("by a scatter of {}, with no constant, drift or wave that we know", minutes(*left, false)),
        _ => format!(
            "by {}, which {} {}",
            list(parts.iter().map(part), "and"),
            if parts.len() == 1 { "leaves" } else { "leave" },
            minutes(*left, false)
        ),
    }
}

/// As the subject of a sentence.
fn subject_of(found: &Identification, own: &Answer) -> String {
    let name = if own.series.name > 0 { label(found, own) } else { name_of(own.series.body) };
    capitalised(&if own.series.is_latitude { format!("the latitude of {name}") } else { name })
}

pub fn notes(found: &Identification) -> Vec<String> {
    let answers = &found.findings.answers;
    let bounds: Vec<String> =
        answers.iter().filter_map(|own| Some(format!("{} {}", label(found, own), bound(own.within?)))).collect();
    let mut notes = Vec::from_iter((!bounds.is_empty()).then(|| {
        format!(
            "\"From\" means those tables, or kin that differ from them in these years by less than: {}.",
            bounds.join(", ")
        )
    }));
    let is_outside = |own: &Answer| own.among.iter().all(|system| system.id != own.nearest.id);
    notes
        .extend(answers.iter().any(is_outside).then(|| "\"Not\" names the nearest system, which does not fit.".into()));
    for own in answers.iter().filter(|own| is_outside(own) && !own.among.is_empty()) {
        let others = list(own.among.iter().map(|system| system.id.as_str()), "or");
        notes.push(format!("{} would fit {others}, but the other bodies make that unlikely.", subject_of(found, own)));
    }
    let undecided = answers.iter().filter(|own| own.verdict.is_none() && !is_outside(own) && own.among.len() > 1);
    let alike = grouped(undecided.map(|own| {
        let others = list(own.among.iter().map(|system| system.id.as_str()).filter(|&id| id != own.nearest.id), "and");
        (others, label(found, own))
    }));
    notes.extend(alike.into_iter().map(|(others, labels)| format!("Also fitting {}: {others}.", list(labels, "and"))));
    for own in answers {
        let (name, id) = (subject_of(found, own), own.nearest.id.as_str());
        notes.extend(own.departure.iter().map(|own| format!("{name} departs from {id} {}.", departure_in_words(own))));
        notes.extend(own.nearer.as_ref().map(|(system, size, against)| {
            let [size, against] = [size, against].map(|own| minutes(*own, false));
            format!(
                "{name} alone is nearer to {} ({size} against {against}), but fits {id}, as its fellows do.",
                system.id
            )
        }));
    }
    notes.extend(obliquity(found).filter(|own| !own.1).map(|(degrees, _)| {
        format!("The declinations are too few to give the obliquity; it is taken as {}.", to_seconds(degrees))
    }));
    let has_further = answers.iter().any(|own| own.series.is_further);
    notes.extend(
        has_further.then(|| "Of several longitudes of one body in a row, the systems are ranked by the first.".into()),
    );
    notes
}

pub(super) fn to_seconds(degrees: f64) -> String {
    Value::new(Angle::from_f64(degrees), Unit::Angle, 2).figure(Notation::Sexagesimal)
}

/// That of the declinations; and whether they were enough to fit it.
pub(super) fn obliquity(found: &Identification) -> Option<(f64, bool)> {
    let all = || found.findings.answers.iter().filter_map(|own| own.obliquity);
    all().find(|own| own.1).or(all().next())
}

fn departure_json(Departure { parts, left }: &Departure) -> Json {
    let part = |&(shape, size): &(Shape, f64)| match shape {
        Shape::Constant => json!({"kind": "constant", "size": size}),
        Shape::Drift(days) => json!({"kind": "drift", "size": size, "days": days}),
        Shape::Wave(anomaly) => json!({"kind": "wave", "size": size, "anomaly": anomaly.id}),
    };
    json!({"parts": parts.iter().map(part).collect::<Json>(), "left": left})
}

pub fn add_to(json: &mut Json, found: &Identification) {
    (json["bodies"], json["latitudes"]) = (json!({}), json!({}));
    for own in &found.findings.answers {
        let mut fields = json!({
            "among": own.among.iter().map(|system| system.id.as_str()).collect::<Vec<_>>(), "verdict": own.verdict.as_ref().map(|system| system.id.as_str()),
            "within": own.within, "nearest": own.nearest.id, "figures": own.series.figures.len(), "median": own.median,
            "scatter": own.scatter, "slips": own.slips, "clock": own.way.clock.id(), "offset": own.offset,
            "departure": own.departure.as_ref().map(departure_json),
        });
        if own.series.body == &subject::NODE {
            fields["node"] = if own.way.is_equated { "equated" } else { "mean" }.into();
        }
        if let Some((system, size, against)) = &own.nearer {
            fields["nearer"] = json!({"system": system.id, "size": size, "against": against});
        }
        if own.series.name > 0 {
            fields["name"] = found.almanac.name(own.series.name).into();
        }
        match &mut json[if own.series.is_latitude { "latitudes" } else { "bodies" }][own.series.body.id] {
            Json::Object(first) => {
                first
                    .entry("others")
                    .or_insert(json!([]))
                    .as_array_mut()
                    .into_iter()
                    .for_each(|all| all.push(fields.take()));
            }
            first => *first = fields,
        }
    }
    if let Some((degrees, is_fitted)) = obliquity(found) {
        (json["obliquity"], json["obliquity_is_fitted"]) = (degrees.into(), is_fitted.into());
    }
}
