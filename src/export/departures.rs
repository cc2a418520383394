//! Each body of a source beside the system that is nearest to it.

use serde_json::{Value as Json, json};

use super::{Grid, Row, figures::minutes};
use crate::{
    research::identify::{Departure, Identification},
    sexagesimal::{Angle, Hours, Notation, Unit, Value},
    system::{Subject, subject},
    text::{capitalised, clip, list},
};

pub fn grid(found: &Identification) -> Option<Grid> {
    let row = |own: &Departure| {
        let of = if own.is_latitude {
            " latitude"
        } else if own.has_declinations {
            " declination"
        } else {
            ""
        };
        let name = if own.name > 0 { format!(" ({})", clip(found.almanac.name(own.name), 16)) } else { String::new() };
        // Two figures have no scatter to speak of.
        let many = |text: String| if own.figures > 2 { text } else { String::new() };
        let [body, system] = [format!("{}{of}{name}", own.body.name), own.nearest.system.id.into()];
        Row::Cells(vec![
            body,
            system,
            own.figures.to_string(),
            minutes(own.median, true),
            many(minutes(own.scatter, false)),
            own.slips.to_string(),
        ])
    };
    let departures = &found.nearest.departures;
    (!departures.is_empty())
        .then(|| Grid::new("body|nearest|>figures|>median|>scatter|>slips", departures.iter().map(row)))
}

/// Which bodies are nearest to one system, and at what times.
fn of_system(found: &Identification, bodies: &[&Departure]) -> String {
    let setting = bodies[0].nearest;
    let hours = hours(setting.offset.abs(), Unit::Hours);
    let whence = if found.is_placed { "the place given" } else { setting.system.catalogue.home };
    let meridian = match setting.offset {
        -0.01..0.01 => format!("at {whence}"),
        -3.0..0.0 => format!("on a meridian {hours} east of {whence}"),
        0.0..3.0 => format!("on a meridian {hours} west of {whence}"),
        offset => format!("{hours} {} than it was read for {whence}", if offset < 0.0 { "earlier" } else { "later" }),
    };
    let names = capitalised(&list(bodies.iter().map(|own| name_of(own.body)), "and"));
    let verb = if bodies.len() == 1 { "is" } else { "are" };
    format!("{names} {verb} nearest to {}, by {} time {meridian}.", setting.system.id, setting.clock.id())
}

pub fn notes(found: &Identification) -> Vec<String> {
    let mut groups: Vec<Vec<&Departure>> = Vec::new();
    let is_ranked_first = |own: &Departure| found.best().is_some_and(|best| best.system.id == own.nearest.system.id);
    for own in
        found.nearest.departures.iter().filter(|own| !own.is_latitude && !own.is_further && !is_ranked_first(own))
    {
        match groups.iter_mut().find(|group| group[0].nearest.system.id == own.nearest.system.id) {
            Some(group) => group.push(own),
            None => groups.push(vec![own]),
        }
    }
    groups.sort_by_key(|group| usize::MAX - group.len());
    let mut notes: Vec<String> = groups.iter().map(|group| of_system(found, group)).collect();
    for (own, nearer) in groups.iter().flatten().filter_map(|own| Some((own, own.nearer?))) {
        let (body, [size, against]) =
            (capitalised(&name_of(own.body)), [nearer.size, nearer.against].map(|own| minutes(own, false)));
        notes.push(format!(
            "{body} alone is nearer to {} ({size} against {against}). Our reconstruction of {} may be out by as much, \
             so it is counted with the other planets.",
            nearer.system.id, own.nearest.system.id
        ));
    }
    notes.extend((!notes.is_empty()).then(|| "The nearest system need not be the author's: see how far it is.".into()));
    notes.extend(found.nearest.obliquity.map(|(degrees, is_fitted)| {
        let figure = Value::new(Angle::from_f64(degrees), Unit::Angle, 2).figure(Notation::Sexagesimal);
        match is_fitted {
            true => format!("The declinations give the obliquity {figure}, and are computed with it."),
            false => format!("The declinations are too few to give the obliquity; the system's is {figure}."),
        }
    }));
    let has_further = found.nearest.departures.iter().any(|own| own.is_further);
    notes.extend(
        has_further.then(|| "Of several longitudes of one body in a row, the systems are ranked by the first.".into()),
    );
    notes
}

pub fn add_to(json: &mut Json, found: &Identification) {
    (json["bodies"], json["latitudes"]) = (json!({}), json!({}));
    for own in &found.nearest.departures {
        let mut fields = json!({
            "nearest": own.nearest.system.id, "figures": own.figures, "median": own.median, "scatter": own.scatter,
            "slips": own.slips, "clock": own.nearest.clock.id(), "offset": own.nearest.offset,
        });
        if let Some(nearer) = own.nearer {
            fields["nearer"] = json!({"system": nearer.system.id, "size": nearer.size, "against": nearer.against});
        }
        if own.name > 0 {
            fields["name"] = found.almanac.name(own.name).into();
        }
        match &mut json[if own.is_latitude { "latitudes" } else { "bodies" }][own.body.id] {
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
    if let Some((degrees, is_fitted)) = found.nearest.obliquity {
        (json["obliquity"], json["obliquity_is_fitted"]) = (degrees.into(), is_fitted.into());
    }
}

pub(super) fn hours(hours: f64, unit: Unit) -> String {
    Value::new(Hours::from_f64(hours), unit, 1).write(Notation::Sexagesimal)
}

pub fn name_of(body: &Subject) -> String {
    if body == &subject::NODE {
        "the node".into()
    } else if [&subject::SUN, &subject::MOON].contains(&body) {
        format!("the {}", body.name)
    } else {
        body.name.into()
    }
}
