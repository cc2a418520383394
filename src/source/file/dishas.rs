//! The tables of DISHAS: its JSON, and the CSV that has numbered rows. Its other CSV is a plain grid.

use std::path::Path;

use super::json::{Fields, Node};
use crate::{
    error::Error,
    source::page::{MOST_COLUMNS, Page},
    text::{FileError, counted, quoted},
};

const UNTRIED: &str = "It is read as DISHAS's published code writes it. This has never been tried on its server.";

/// How the places of a column's figures are counted.
struct Number {
    kind: String,
    /// How many places follow the point.
    fractional: usize,
}

/// No figure has so many.
const MOST_PLACES: usize = 100;

impl Number {
    /// From the fields of an API record that begin with `name`, or else from the template.
    fn of(record: &Fields, name: &str, template: Node) -> Option<Self> {
        let count = |own: Node| own.text().parse::<usize>().ok();
        let kind = record.get(&format!("{name}_type_of_number")).string().or(template.get("type").string())?;
        let fractional = count(record.get(&format!("{name}_significant_fractional_place")));
        let fractional =
            fractional.or_else(|| count(template.get("ncells"))?.checked_sub(count(template.get("decpos"))?))?;
        Some(Self { kind: kind.replace('_', " "), fractional: fractional.min(20) })
    }

    /// A cell in a notation of ours. A bare body has no types, so its places are only set side by side.
    fn write(number: Option<&Self>, cell: &Fields) -> Result<String, Error> {
        let places = cell.get("value").items().take(MOST_PLACES);
        let mut places: Vec<String> = places.map(|place| place.text().trim().to_owned()).collect();
        if places.is_empty() || places.iter().any(|place| place.is_empty() || place.contains('*')) {
            return Ok("**".into());
        }
        let Some(Self { kind, fractional }) = number else { return Ok(places.join(" ")) };
        let sign = if places[0].starts_with('-') { "-" } else { "" };
        places[0] = places[0].trim_start_matches('-').into();
        while places.len() <= *fractional {
            places.insert(0, "0".into());
        }
        let (whole, fraction) = places.split_at(places.len() - fractional);
        let digit = |place: &String| place.parse::<u32>().map_err(|_| invalid!("{} is no digit", quoted(place)));
        let pointed = |whole: String| {
            if fraction.is_empty() && !whole.contains(',') { whole } else { format!("{whole};{}", fraction.join(",")) }
        };
        let figure = match (kind.as_str(), whole) {
            ("historical", [turns, signs, degrees]) => pointed(
                (360 * u64::from(digit(turns)?) + 30 * u64::from(digit(signs)?) + u64::from(digit(degrees)?))
                    .to_string(),
            ),
            ("historical", [signs, degrees]) => format!("{signs}s {}", pointed(degrees.clone())),
            ("historical" | "sexagesimal" | "floating sexagesimal" | "integer and sexagesimal", _) => {
                pointed(whole.join(","))
            }
            ("decimal", _) => format!("{}.{}", whole.concat(), fraction.concat()),
            ("historical decimal", _) => {
                let pairs = |places: &[String]| places.iter().map(|place| format!("{place:0>2}")).collect::<String>();
                format!("{}.{}", pairs(whole), pairs(fraction))
            }
            ("temporal", [days]) => {
                let (mut total, mut worth) = (f64::from(digit(days)?), 1.0 / 24.0);
                for place in fraction {
                    (total, worth) = (total + f64::from(digit(place)?) * worth, worth / 60.0);
                }
                format!("{total:.*}", 2 * fraction.len())
            }
            _ => {
                return Err(invalid!(
                    "its numbers are of the type {}, which we cannot read; export it as CSV",
                    quoted(kind)
                ));
            }
        };
        Ok(format!("{sign}{figure}"))
    }
}

/// An API record, the file that DTI imports, or a bare body.
pub fn of_json(path: &Path, record: &Fields) -> Option<Result<Page, FileError>> {
    let bodies =
        ["source_value_original", "value_original", "original"].into_iter().map(|key| record.get(key).fields());
    let body = bodies.chain([record.clone()]).find(|body| body.get("args").get("argument1").is_array())?;
    let mut page = Page::new(path);
    Some(fill(&mut page, record, &body).map(|()| page))
}

fn fill(page: &mut Page, record: &Fields, body: &Fields) -> Result<(), FileError> {
    let template = Some(record.get("template")).filter(|own| own.is_object()).unwrap_or(body.get("template")).fields();
    let down = Number::of(record, "argument1", template.get("args").first());
    let across = Number::of(record, "argument2", template.get("args").items().nth(1).unwrap_or_default());
    let entry = Number::of(record, "entry", template.get("entries").first());
    let (args, entries) = (body.get("args").fields(), body.get("entry").items());
    let arguments = args.get("argument1").items();
    if let (arguments, entries) = (arguments.clone().count(), entries.clone().count())
        && arguments != entries
    {
        return Err(page.refuse(format!("it has {arguments} arguments but {entries} rows of entries; export it again")));
    }
    // Our own files have each argument's label in its comment, and name their column.
    let is_ours = record.get("program").text().starts_with("logista");
    let ours = |node: Node| node.string().filter(|own| is_ours && !own.is_empty());
    let label = |number: Option<&Number>, cell: Node| {
        let cell = cell.fields();
        ours(cell.get("comment")).map_or_else(|| Number::write(number, &cell), Ok)
    };
    page.comments.extend(ours(record.get("table")));
    let mut headings = vec!["argument".to_owned()];
    for cell in args.get("argument2").items().take(MOST_COLUMNS) {
        headings.push(label(across.as_ref(), cell).map_err(|cause| page.refuse(cause))?);
    }
    let only = || ours(template.get("entries").first().get("name")).unwrap_or("entry".into());
    headings.extend((headings.len() == 1).then(only));
    page.push(0, &headings)?;
    let mut suggested = 0;
    for (index, (argument, row)) in arguments.zip(entries).enumerate() {
        let cells = row.items().take(MOST_COLUMNS).chain((!row.is_array()).then_some(row)).map(Node::fields);
        let cells = cells.inspect(|cell| suggested += i64::from(cell.get("suggested").is_true()));
        let written = [label(down.as_ref(), argument)].into_iter();
        let written: Result<Vec<_>, _> =
            written.chain(cells.map(|cell| Number::write(entry.as_ref(), &cell))).collect();
        page.push(index + 1, &written.map_err(|cause| page.refuse(format!("entry {}: {cause}", index + 1)))?)?;
    }
    page.remarks.push(UNTRIED.into());
    if suggested > 0 {
        page.remarks.push(format!("DISHAS marks {} as computed and unconfirmed.", counted(suggested, "cell")));
    }
    if [record, body].iter().any(|own| own.get("symmetries").items().next().is_some()) {
        page.remarks.push("The rows that its symmetries would add are not read.".into());
    }
    Ok(())
}

/// The frame of letters and numbers is taken off, and the apparatus and comments below are left aside.
pub fn of_numbered_grid(framed: &Page) -> Option<Result<Page, FileError>> {
    let first = framed.row(0);
    // Saved in another encoding, the corner's stroke is lost.
    if !["╲", "?", "\\", "â•²"].contains(&first.cell(0)) || first.cell(1) != "A" {
        return None;
    }
    let mut page = framed.emptied();
    page.remarks.push(UNTRIED.into());
    for row in framed.rows_from(1) {
        if row.cell(0).starts_with("CRITICAL APPARATUS") || row.cell(0).starts_with("COMMENT") {
            page.remarks.push(format!("The apparatus and comments, from row {}, are left aside.", row.line));
            break;
        } else if let Err(fault) = page.push(row.line, &row.cells[1..]) {
            return Some(Err(fault));
        }
    }
    Some(Ok(page))
}
