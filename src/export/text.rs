//! Plain text.

use std::fmt::Write;

use crate::{PROGRAM, reckon::Worksheet, sexagesimal::Notation, text::pad};

pub fn worksheet(sheet: &Worksheet, notation: Notation) -> String {
    let question = &sheet.question;
    let mut text = format!(
        "{}\n{}\n{}\n{}; {} method; {PROGRAM}\n",
        sheet.title(),
        sheet.date_line(),
        question.site.describe(),
        question.system.source,
        question.method.id()
    );
    let mut section = "";
    for step in sheet.steps.all() {
        if std::mem::replace(&mut section, step.section.title) != section {
            let _ = writeln!(text, "\n{section}");
        }
        let provenance = step.provenance().map_or("", |provenance| provenance.id());
        let line = format!(
            "  {} {} {:>20}  {} {provenance}",
            pad(step.term.label, 26),
            pad(step.term.latin, 32),
            step.write(notation),
            pad(step.term.precept, 11)
        );
        let _ = writeln!(text, "{}", line.trim_end());
    }
    text.push_str("\nResult\n");
    for finding in sheet.outcome.findings() {
        let _ = writeln!(text, "  {} {}", pad(&finding.label(), 26), finding.datum.write(notation));
    }
    text
}
