//! LaTeX that compiles as it is, with pdflatex and the packages of a least installation.

use unicode_normalization::UnicodeNormalization;

use super::{Column, Grid, Row, greek};
use crate::{sexagesimal::SIGNS, text::printable};

/// The characters of a row that fit across the page.
const PAGE: usize = 125;
pub const TABLE_FOOT: &str = "\\hline\n\\end{longtable}\n";

/// The least installation has no astronomical symbols, so their names stand for them.
fn named(symbol: char) -> Option<String> {
    let bodies = "Sun Moon Moon Saturn Jupiter Mars Venus Mercury node descending-node conjunction sextile square trine opposition";
    let signs = ('♈'..='♓').zip(SIGNS);
    let (_, name) = "☉☽☾♄♃♂♀☿☊☋☌⚹□△☍".chars().zip(bodies.split(' ')).chain(signs).find(|own| own.0 == symbol)?;
    Some(format!("{{[}}{name}]"))
}

/// A letter under one accent, such as the stroke of an abbreviation.
fn accented(letter: char) -> Option<String> {
    let [base, mark] = Vec::from_iter([letter].into_iter().nfd())[..] else { return None };
    let marks = "\u{300}\u{301}\u{302}\u{303}\u{304}\u{306}\u{307}\u{308}\u{30a}\u{30b}\u{30c}\u{327}".chars();
    let (_, accent) = marks.zip("`'^~=u.\"rHvc".chars()).find(|own| own.0 == mark && base.is_ascii_alphabetic())?;
    Some(format!("\\{accent}{{{}}}", if base == 'i' { "\\i".into() } else { base.to_string() }))
}

pub fn escaped(text: &str) -> String {
    let escape = |c: char| match c {
        '\\' => "\\textbackslash{}".into(),
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '~' | '^' => format!("\\{c}{{}}"),
        '<' | '>' | '|' => format!("${c}$"),
        // After a line's end these would begin its options.
        '[' | '*' => format!("{{{c}}}"),
        '"' => "''".into(),
        '°' => "$^\\circ$".into(),
        '′' | '″' | '‴' | '⁗' => {
            format!("${}$", "'".repeat("′″‴⁗".chars().position(|own| own == c).unwrap_or(0) + 1))
        }
        '×' => "$\\times$".into(),
        '±' => "$\\pm$".into(),
        '…' => "\\ldots{}".into(),
        c if c.is_ascii() || ('À'..='ÿ').contains(&c) && !"ÐðÞþ÷".contains(c) => c.into(),
        'Ł' => "\\L{}".into(),
        'ł' => "\\l{}".into(),
        c => greek::in_latex(c).or_else(|| named(c)).or_else(|| accented(c)).unwrap_or_else(|| {
            match crate::text::to_ascii(c) {
                '?' => format!("U+{:04X}", u32::from(c)),
                plain => escaped(&plain.to_string()),
            }
        }),
    };
    printable(text).nfc().map(escape).collect::<String>().replace("--", "-{}-")
}

pub fn head(title: &str, citation: &[String], is_inset: bool) -> String {
    if is_inset {
        let opening = "% For \\input. The preamble needs \\usepackage{longtable}.\n% Tables are set for a line of up to 180 mm.\n\\par\\begingroup\\footnotesize\n\
            \\setlength{\\parindent}{0pt}\n\\setlength{\\tabcolsep}{4pt}\n";
        return format!("{opening}\\textbf{{{}}}\\par\n{}", escaped(title), paragraphs(citation));
    }
    let preamble = "\\documentclass{article}\n\\usepackage[a4paper,margin=15mm]{geometry}\n\\usepackage{longtable}\n\
        \\setlength{\\parindent}{0pt}\n\\setlength{\\tabcolsep}{4pt}\n\\begin{document}\n";
    format!("{preamble}\\section*{{{}}}\n{}\\footnotesize\n", escaped(title), paragraphs(citation))
}

pub fn paragraphs(lines: &[String]) -> String {
    lines.iter().map(|line| escaped(line) + "\\par\n").collect()
}

pub fn foot(is_inset: bool) -> &'static str {
    if is_inset { "\\endgroup\n" } else { "\\end{document}\n" }
}

pub fn table_head(columns: &[Column], headings: &str) -> String {
    let ranges: String = columns.iter().map(|column| if column.is_figure { 'r' } else { 'l' }).collect();
    format!("\\begin{{longtable}}[l]{{{ranges}}}\n\\hline\n{headings}\n\\hline\n\\endhead\n")
}

pub fn row(row: &Row, columns: usize) -> String {
    let across = |face: &str, text| {
        format!("\\multicolumn{{{columns}}}{{p{{0.8\\linewidth}}}}{{\\{face}{{{}}}}} \\\\\n", escaped(text))
    };
    match row {
        Row::Cells(cells) => cells.iter().map(|cell| escaped(cell)).collect::<Vec<_>>().join(" & ") + " \\\\\n",
        Row::Heading(text) => across("textbf", text),
        Row::Note(text) => across("emph", text),
    }
}

/// A grid too wide for the page, in several that each repeat its first column.
pub fn fitted(grid: &Grid) -> Vec<Grid> {
    let (mut groups, mut used) = (vec![vec![0]], grid.columns[0].width);
    for (index, column) in grid.columns.iter().enumerate().skip(1) {
        used += column.width + 2;
        match groups.last_mut() {
            Some(group) if used <= PAGE || group.len() == 1 => group.push(index),
            _ => {
                groups.push(vec![0, index]);
                used = grid.columns[0].width + column.width + 2;
            }
        }
    }
    let part = |group: Vec<usize>| Grid {
        columns: group.iter().map(|&index| grid.columns[index].clone()).collect(),
        rows: (grid.rows.iter())
            .map(|row| match row {
                Row::Cells(cells) => Row::Cells(group.iter().filter_map(|&index| cells.get(index).cloned()).collect()),
                other => other.clone(),
            })
            .collect(),
    };
    groups.into_iter().map(part).collect()
}
