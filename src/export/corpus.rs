//! What `identify` finds in many sources: a summary by system, and a report for each.

use crate::held::Held;
use std::sync::Arc;

use serde_json::{Value as Json, json};

use super::{Document, Format, Grid, Listing, Report, Row, bodies::bound, identification, listing, reading, summary};
use crate::{
    PROGRAM,
    research::identify::{Corpus, Finding, Group},
    sexagesimal::Notation,
    system::System,
    text::{clip, counted},
    worksheet::Method,
};

#[derive(Debug)]
struct Groups {
    all: Vec<Group>,
    method: Method,
    notation: Notation,
}

pub fn in_brief(finding: Finding, system: Option<&System>) -> &str {
    system.map_or(["", "cannot tell", "mixed", "none of these"][finding as usize], |system| &system.id)
}

impl Listing for Groups {
    fn names(&self) -> (&'static str, &'static str) {
        ("groups", "Each group follows. JSON has its whole report.")
    }

    fn rows(&self) -> usize {
        self.all.len()
    }

    fn headings(&self, format: Format) -> String {
        match format {
            Format::Csv => "group|finding|verdict|within|figures|slips|summary".into(),
            _ => "group|verdict|>within|>figures|>slips|from".into(),
        }
    }

    fn cells(&self, row: usize, format: Format) -> Vec<String> {
        let Group { name, found } = &self.all[row];
        let (verdict, answers) = (&found.findings.verdict, &found.findings.answers);
        let (figures, slips) = (found.almanac.positions.len(), answers.iter().map(|own| own.slips).sum::<usize>());
        let (within, counts) = (found.findings.within(), [figures, slips].map(|own| own.to_string()));
        if format == Format::Csv {
            let id = verdict.system.as_ref().map_or("", |own| &own.id).into();
            let first =
                [name.clone(), verdict.finding.id().into(), id, within.map(|own| own.to_string()).unwrap_or_default()];
            return first.into_iter().chain(counts).chain([summary::paragraph(found).unwrap_or_default()]).collect();
        }
        let mut systems: Vec<&str> = answers.iter().filter_map(|own| Some(&*own.verdict.as_ref()?.id)).collect();
        systems.sort_unstable();
        systems.dedup();
        let first = [
            clip(name, 24),
            in_brief(verdict.finding, verdict.system.as_deref()).into(),
            within.map(bound).unwrap_or_default(),
        ];
        first
            .into_iter()
            .chain(counts)
            .chain([if verdict.system.is_some() { String::new() } else { systems.join(", ") }])
            .collect()
    }

    fn json(&self, row: usize) -> String {
        let Group { name, found } = &self.all[row];
        let mut fields = json!({"group": name});
        let (report, figures) =
            (identification::json(found, self.method), identification::figures(found.clone(), self.notation));
        fields.as_object_mut().into_iter().zip(report.as_object()).for_each(|(own, report)| own.extend(report.clone()));
        listing::in_one_line(&fields, &figures)
    }
}

pub fn document(corpus: Corpus, method: Method, notation: Notation) -> Document {
    let (summary, Corpus { groups, almanac }) = (corpus.summary(), corpus);
    let how = almanac.reading;
    let named: usize = summary.iter().filter(|own| own.1.is_some()).map(|own| own.2).sum();
    let figures: usize = groups.iter().map(|own| own.found.almanac.positions.len()).sum();
    let title = format!(
        "Of {}, {named} {} a verdict.",
        counted(groups.len() as i64, "group"),
        if named == 1 { "has" } else { "have" }
    );
    let cited =
        format!("{} of {}; {} method; {PROGRAM}", counted(figures as i64, "figure"), reading::files(&how), method.id());
    let caveats = groups.first().map(|own| own.found.caveats.clone()).unwrap_or_default();
    let row = |&(finding, ref system, count): &(_, Option<Held<System>>, usize)| {
        Row::Cells(vec![in_brief(finding, system.as_deref()).into(), count.to_string()])
    };
    let mut report =
        Report::new(title, [vec![cited], caveats].concat(), Grid::new("verdict|>groups", summary.iter().map(row)));
    report.reading = reading::paragraphs(&how);
    report.notes.push(
        "A verdict means those tables, or kin that differ from them by less than the figure under \"within\". Where \
         a group has no verdict, \"from\" has those of its single bodies."
            .into(),
    );
    report.notes.extend(reading::unreadable_in_full(&how));
    let count = |&(finding, ref system, count): &(Finding, Option<Held<System>>, usize)| json!({"finding": finding.id(), "system": system.as_ref().map(|own| &own.id), "groups": count});
    let json = json!({
        "reason": report.title, "program": PROGRAM, "method": method.id(), "figures": figures,
        "summary": summary.iter().map(count).collect::<Json>(), "reading": reading::json(&how),
    });
    let marks_in_comments = groups.iter().flat_map(|own| &own.found.findings.ranking).map(|fit| fit.marks).collect();
    let listing = Arc::new(Groups { all: groups, method, notation });
    Document {
        marks_in_comments,
        data: Some(Grid { columns: Vec::new(), rows: Vec::new() }),
        listing: Some(listing),
        ..Document::new(report, json)
    }
}
