//! A system's constants, as a table. As text they are a system file.

use serde_json::{Value as Json, json};

use super::{Document, Grid, Report, Row, citing::legend};
use crate::{
    PROGRAM,
    error::Error,
    reckon::system_file::{self, Line},
    system::System,
    table::{Marks, Provenance},
};

pub fn document(system: &System) -> Result<Document, Error> {
    let mut lines = system_file::lines(system)?;
    lines.retain(|own| !own.is_other_way);
    let (id, mark) =
        (|own: &Line| format!("{}.{}", own.section, own.key), |own: &Line| own.provenance.map(Provenance::id));
    let row = |own: &Line| {
        Row::Cells(vec![id(own), own.text.clone(), mark(own).unwrap_or_default().into(), own.about.clone()])
    };
    let caveats = Vec::from_iter(system.file.iter().map(|own| own.caveat.clone()));
    let citation = [vec![format!("{}; system {}; {PROGRAM}", system.source, system.id)], caveats.clone()].concat();
    let grid = Grid::new("id|figure|provenance|about", lines.iter().map(row));
    let mut report = Report::new(format!("The constants of {}", system.id), citation, grid);
    report.notes = legend(lines.iter().filter_map(|own| own.provenance).map(Marks::of).collect(), []);
    report.notes.insert(0, "Each radix is for its own book's epoch and meridian, unless an epoch follows it.".into());
    let constant = |own: &Line| json!({"id": id(own), "text": own.text, "value": own.value, "provenance": mark(own), "about": own.about});
    let json = json!({
        "system": system.id, "source": system.source, "caveats": caveats, "program": PROGRAM,
        "constants": lines.iter().map(constant).collect::<Json>(), "file": system_file::write(system, &system_file::name_of_copy(system))?,
    });
    Ok(Document::new(report, json))
}
