//! LaTeX that compiles as it is, with pdflatex and the packages of a least installation.

pub use super::latex_letters::{StandIns, escaped};
use super::{Column, Grid, Row};

/// The characters of a row that fit across the page.
const PAGE: usize = 125;
pub const TABLE_FOOT: &str = "\\hline\n\\end{longtable}\n";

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
