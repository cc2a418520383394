//! JSON. Its field names are a contract: add to them, never change one.

use std::borrow::Cow;

use serde_json::{Map, Value as Json, json};

use crate::{
    PROGRAM,
    eclipse::Contact,
    place::{Framing, Site},
    reckon::Worksheet,
    sexagesimal::Notation,
    sphere::houses::CUSPS,
    system::{Datum, Finding, Outcome, Question},
    table::Marks,
    text::acts_on_terminals,
    time::{Calendar, Day, Moment},
    worksheet::Work,
};

/// JSON text in which no character can act on a terminal. Its writers escape only those below a space.
pub fn harmless(json: &str) -> Cow<'_, str> {
    let is_raw = |c: char| c > '~' && acts_on_terminals(c);
    let escaped = |c: char| if is_raw(c) { format!("\\u{:04x}", u32::from(c)) } else { c.into() };
    if json.contains(is_raw) { json.chars().map(escaped).collect() } else { json.into() }
}

/// Indented.
pub fn text(json: &Json) -> String {
    harmless(&format!("{json:#}")).into_owned()
}

/// A field as a cell of CSV.
pub fn cell(field: &Json) -> String {
    match field {
        Json::Null => String::new(),
        Json::String(text) => text.clone(),
        other => other.to_string(),
    }
}

/// A record as a row of CSV. Its `keys` are apart by bars, as a grid's headings are.
pub fn row(keys: &str, record: &Json) -> super::Row {
    super::Row::Cells(keys.split('|').map(|key| cell(&record[key])).collect())
}

pub fn result(outcome: &Outcome) -> Json {
    let fields = outcome.findings().into_iter().map(|finding| {
        let datum =
            finding.datum.number().map_or_else(|| finding.datum.write(Notation::Sexagesimal).into(), Json::from);
        (finding.key.to_owned(), datum)
    });
    let mut json = Json::Object(fields.collect::<Map<_, _>>());
    if let Some(Datum::Date(day)) = outcome.findings().into_iter().find(|own| own.key == "date").map(|own| own.datum) {
        json["calendar"] = Calendar::Julian.id().into();
        json["gregorian"] = day.date(Calendar::Gregorian).iso().into();
    }
    if json.get(CUSPS[0]).is_some() {
        json["cusps"] = CUSPS.iter().filter_map(|key| json.as_object_mut()?.shift_remove(*key)).collect();
    }
    if let Some(eclipse) = outcome.eclipse() {
        let contact = |contact: &Contact| {
            contact_at(
                eclipse.name_of(contact.event),
                eclipse.day(),
                contact.moment,
                eclipse.altitude_at(contact.moment),
            )
        };
        json["semidiameters"] = (if eclipse.conjectural { "conjectural" } else { "the system's own" }).into();
        json["contacts"] = eclipse.contacts.iter().map(contact).collect();
    }
    if let Some(own) = outcome.covering() {
        let contact = |contact: &Contact| {
            contact_at(own.name_of(contact.event), own.day(), contact.moment, own.altitude_at(contact.moment))
        };
        json["contacts"] = own.contacts.iter().map(contact).collect();
    }
    json
}

fn contact_at(event: &str, day: Day, moment: Moment, altitude: f64) -> Json {
    json!({"event": event, "hour": (moment - Moment::midnight(day)).to_f64(), "altitude": altitude, "above_horizon": altitude > 0.0})
}

pub fn step(worksheet: &Worksheet, index: usize, notation: Notation) -> Map<String, Json> {
    let (steps, step) = (worksheet.steps.all(), &worksheet.steps.all()[index]);
    let mut json = json!({
        "id": step.id(),
        "label": step.term.label,
        "latin": step.latin(),
        "precept": step.precept(),
        "value": step.value.to_f64(),
        "unit": step.value.unit.id(),
        "text": step.write(notation, Calendar::Julian),
        "from": worksheet.steps.sources(index).into_iter().map(|source| steps[source].id()).collect::<Vec<_>>(),
    });
    json["rests_on"] = step.origin.marks().ids().into();
    if let Some(day) = step.day {
        json["date"] = day.julian().iso().into();
        json["calendar"] = Calendar::Julian.id().into();
    }
    if !step.mark().is_empty() {
        json["provenance"] = step.mark().into();
    }
    if !step.remark.is_empty() {
        json["remark"] = step.remark.into();
    }
    if let Some((table, cells)) = step.cells() {
        let cell = |(row, column): (usize, usize)| {
            json!({
                "row": table.label(row),
                "column": table.headings[column].id,
                "value": table.cell(row, column).to_f64(),
                "provenance": table.mark(row, column).id(),
            })
        };
        json["table"] = table.id().into();
        if let Some(witness) = &table.witness {
            json["witness"] = witness.path.to_string_lossy().into();
        }
        json["cells"] = cells.into_iter().map(cell).collect();
        json["working"] = super::step::working(step, notation).into();
    }
    if let Work::LookedUp(reading) = &step.work {
        json["fraction"] = reading.down.fraction.to_f64().into();
        json["proportional_part"] = reading.down.part.to_f64().into();
    }
    fields(json)
}

fn fields(object: Json) -> Map<String, Json> {
    if let Json::Object(fields) = object { fields } else { Map::new() }
}

/// One event of a list, with all that is needed to cite it alone.
pub fn in_a_list<'a>(
    mut result: Json,
    question: &Question,
    caveats: impl Iterator<Item = &'a str>,
    marks: Marks,
) -> Json {
    let system = &question.system;
    for (key, text) in
        [("system", &*system.id), ("method", question.method.id()), ("source", &system.source), ("program", PROGRAM)]
    {
        result[key] = text.into();
    }
    (result["caveats"], result["rests_on"], result["site"]) =
        (caveats.collect(), marks.ids().into(), site(&question.site));
    result
}

pub fn site(site: &Site) -> Json {
    let mut json = json!({
        "place": site.name(),
        "meridian": site.east.to_f64(),
        "meridian_from": site.meridian_from.id(),
        "pole": site.pole.to_f64(),
        "pole_from": site.pole_from.id(),
    });
    if let Framing::Moved(by, framed) = site.framing {
        json["meridian_moved"] = by.to_f64().into();
        json["neighbours"] = framed.neighbours().collect();
    }
    if let Some(note) = site.framing_in_full() {
        json["note"] = note.into();
    }
    json
}

/// What was asked, and of which book.
pub fn heading(worksheet: &Worksheet) -> Map<String, Json> {
    let Question { ref system, method, offer, moment, clock, ref site, .. } = worksheet.question;
    fields(json!({
        "program": PROGRAM,
        "system": system.id,
        "source": system.source,
        "method": method.id(),
        "subject": offer.subject.id,
        "given": {
            "julian": moment.day().julian().iso(),
            "gregorian": moment.day().date(Calendar::Gregorian).iso(),
            "time": moment.time(),
            "clock": clock.id(),
            "weekday": moment.day().weekday(),
            "reading": worksheet.date_line(),
        },
        "site": self::site(site),
        "caveats": worksheet.caveats(),
        "warnings": worksheet.warnings,
    }))
}

/// The fields of `object`, after those that say what was asked.
pub fn headed(worksheet: &Worksheet, object: Json) -> Json {
    heading(worksheet).into_iter().chain(fields(object)).collect()
}

pub fn worksheet(worksheet: &Worksheet, notation: Notation) -> Json {
    let marks = worksheet.rests_on();
    let marks_of = |finding: &Finding| (finding.key.to_owned(), Json::from(worksheet.marks_of(finding)));
    let work = json!({
        "rests_on": marks.ids(),
        "steps": (0..worksheet.steps.all().len()).map(|index| step(worksheet, index, notation)).collect::<Vec<_>>(),
        "result": result(&worksheet.outcome),
        "result_rests_on": worksheet.outcome.findings().iter().map(marks_of).collect::<Map<_, _>>(),
    });
    let mut json = headed(worksheet, work);
    (json["tables_rest_on"], json["place_rests_on"]) = (marks.of_tables().ids().into(), marks.of_place().ids().into());
    if let Some(hours) = worksheet.fineness() {
        json["fixed_within"] = hours.to_f64().into();
    }
    json
}
