//! A table as the file that DISHAS's editor imports. It follows that project's published code, and was never tried on its server.

use serde_json::{Value as Json, json};

use super::table::citation;
use crate::{
    PROGRAM,
    error::Error,
    sexagesimal::{Ratio, Unit, Value},
    system::subject,
    table::{Provenance, Table},
    text::{list, quoted},
};

const UNTRIED: &str = "dishas: this follows DISHAS's published code, and was never tried on its server";

/// The one of its units whose number we have seen in its records.
const DEGREE: u8 = 1;

fn cell(figure: Ratio, places: u8, comment: &str, is_computed: bool) -> Json {
    let (figure, mut value) = (figure.round(places), Vec::new());
    let mut rest = figure.abs();
    for place in 0..=places {
        value.push(format!("{}{:02}", if place == 0 && figure.is_negative() { "-" } else { "" }, rest.floor()));
        rest = rest.modulo(Ratio::whole(1)) * 60;
    }
    json!({"value": value, "comment": comment, "suggested": is_computed, "critical_apparatus": vec![""; value.len()]})
}

/// An argument's cells, each with its label for a comment; and its template.
fn argument(name: &str, unit: Unit, steps: Vec<(f64, String)>) -> (Json, Json) {
    let figures = || steps.iter().map(|(figure, _)| Ratio::from_f64(*figure).round(3));
    let places = figures().map(|figure| Value::exact(figure, Unit::Parts).places).max().unwrap_or(0);
    let cells = figures().zip(&steps).map(|(figure, (_, label))| cell(figure, places, label, false)).collect();
    let mut template = template(name, unit, places);
    template["nsteps"] = steps.len().into();
    (cells, template)
}

fn template(name: &str, unit: Unit, places: u8) -> Json {
    let unit = unit.is_degrees().then_some(DEGREE);
    json!({"name": name, "type": "integer_and_sexagesimal", "unit": unit, "ncells": places + 1, "decpos": 1})
}

/// A file holds one kind of entry: `column`, or else the first. It comes with warnings of what is left out.
pub fn write(table: &Table, column: Option<&str>) -> Result<(String, Vec<String>), Error> {
    let width = table.across().map_or(1, |across| across.count);
    let kind = |first: usize| {
        table.headings[first].id.split(' ').next().filter(|_| table.columns() > width || width == 1).unwrap_or("entry")
    };
    let kinds: Vec<&str> = (0..table.columns()).step_by(width).map(kind).collect();
    let chosen = column.map_or(Some(0), |name| kinds.iter().position(|own| own.eq_ignore_ascii_case(name)));
    let chosen = chosen.ok_or_else(|| {
        invalid!("column: the table has no {}; choose {}", quoted(column.unwrap_or_default()), list(&kinds, "or"))
    })?;
    let columns = chosen * width..(chosen + 1) * width;
    // An epoch is no length of time.
    let rows: Vec<usize> =
        (0..table.rows()).filter(|&row| table.periods.get(row).is_none_or(|own| !own.is_epoch())).collect();
    let unit =
        table.scale().map_or(if table.periods.is_empty() { Unit::Parts } else { Unit::Days }, |scale| scale.unit);
    let down = argument(
        table.argument_name(),
        unit,
        rows.iter().map(|&row| (table.argument(row), table.label(row))).collect(),
    );
    let across = table.across().map(|own| {
        argument(
            own.name,
            own.unit,
            columns.clone().map(|at| (own.at(at % width).to_f64(), table.headings[at].id.clone())).collect(),
        )
    });
    let heading = &table.headings[columns.start];
    let entry = |row: usize, column: usize| {
        let mark = table.mark(row, column);
        cell(table.cell(row, column), heading.places, mark.id(), mark > Provenance::Witness)
    };
    let of_row = |&row: &usize| {
        if across.is_some() {
            columns.clone().map(|column| entry(row, column)).collect()
        } else {
            entry(row, columns.start)
        }
    };
    let mut body =
        json!({"args": {"argument1": down.0}, "entry": rows.iter().map(of_row).collect::<Json>(), "symmetries": []});
    let mut arguments = vec![down.1];
    if let Some((cells, template)) = across {
        body["args"]["argument2"] = cells;
        arguments.push(template);
    }
    // The one of its types whose number we have seen: the equation of the Sun.
    let table_type = if table.canon.body == Some(&subject::SUN) && kinds.len() == 1 { "4" } else { "" };
    let file = json!({
        "original": body,
        "template": {"table_type": table_type, "readonly": false, "args": arguments, "entries": [template(kinds[chosen], heading.unit, heading.places)]},
        "table_type": table_type, "mathematical_parameter_set": "", "astronomical_parameter_sets": [],
        "program": PROGRAM, "table": table.id(), "citation": citation(table),
    });
    let of_columns = (column.is_none() && kinds.len() > 1).then(|| {
        format!(
            "dishas: a file holds one column, and this is {}; --column chooses {}",
            kinds[chosen],
            list(&kinds[1..], "or")
        )
    });
    let parts = ["args", "entries"].into_iter().filter_map(|key| file["template"][key].as_array()).flatten();
    let lacking = parts.filter(|own| own["unit"].is_null()).map(|own| format!("the unit of {}", own["name"]));
    let lacking = Vec::from_iter(lacking.chain(table_type.is_empty().then(|| "the type of the table".into())));
    let of_numbers = (!lacking.is_empty())
        .then(|| format!("dishas: we do not know its number for {}, so that is left empty", list(lacking, "or")));
    Ok((super::json::text(&file) + "\n", of_columns.into_iter().chain(of_numbers).chain([UNTRIED.into()]).collect()))
}
