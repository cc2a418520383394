//! The tables of a text in TEI, each as a page. A cell that spans others stands in the first, and leaves the rest empty.

use std::path::Path;

use super::xml::{self, Fault, GAP, Piece, Tag};
use crate::{
    error::Error,
    source::{
        figure::zodiac_named,
        header::MOST_TABLES,
        names::bodies::body_named,
        page::{LONGEST_CELL, MOST_CELLS, MOST_COLUMNS, Page, TOO_MANY_CELLS},
    },
    text::FileError,
};

/// What is not the text of the page: an editor's notes and descriptions, deleted letters, other witnesses' readings.
const NOT_TEXT: [&str; 7] = ["teiheader", "note", "desc", "figdesc", "fw", "del", "rdg"];
/// The editor's side of a `choice`.
const EDITORS: [&str; 3] = ["corr", "reg", "expan"];
const UNCORRECTED: &str = "Where the editor corrects a cell, it is read as the source has it.";

/// A title in angle brackets is no tag.
pub fn is_xml(text: &str) -> bool {
    let text = text.trim_start();
    let name = text.strip_prefix('<').and_then(|rest| rest.split(['>', ' ', '\n', '\t']).next()).unwrap_or_default();
    name.starts_with(['?', '!']) || !name.is_empty() && text.contains(&format!("</{name}"))
}

#[derive(Default)]
struct Table {
    page: Page,
    /// The number of the row in hand.
    row: usize,
    cells: Vec<String>,
    /// For each column, the last row that some cell covers.
    covered: Vec<usize>,
    /// The cell or heading in hand.
    text: Option<String>,
    /// The rows and the columns of that cell.
    span: (usize, usize),
    /// Where in its text each open `choice`, `app` or `g` began, and what stands for it if it has no letters.
    begun: Vec<(usize, String)>,
}

impl Table {
    fn end_cell(&mut self) {
        let Some(text) = self.text.take() else { return };
        while self.covered.get(self.cells.len()).is_some_and(|&last| last >= self.row) {
            self.cells.push(String::new());
        }
        let (first, (down, across)) = (self.cells.len().min(MOST_COLUMNS), self.span);
        let end = first.saturating_add(across).min(MOST_COLUMNS + 1);
        self.cells.resize(end, String::new());
        self.cells[first] = spaced(&text);
        self.covered.resize(self.covered.len().max(end), 0);
        self.covered[first..end].fill(self.row.saturating_add(down - 1));
    }
}

fn spaced(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[derive(Default)]
struct Tables {
    done: Vec<Page>,
    /// One may stand in another's cell.
    open: Vec<Table>,
    /// The elements that are open, in lower case.
    within: Vec<String>,
    /// How many were open when one began that is not read.
    skipped_from: Option<usize>,
    /// The headings of the divisions that are open, each with the depth of its division.
    heads: Vec<(usize, String)>,
    /// The text since the last paragraph or table began.
    paragraph: String,
    count: usize,
    cells: usize,
}

impl Tables {
    /// Whether the innermost `choice`, `app` or `g` has given any letters.
    fn has_written(&self) -> bool {
        let Some(Table { text: Some(text), begun, .. }) = self.open.last() else { return false };
        begun.last().is_some_and(|(from, _)| text.len() > *from)
    }

    fn write(&mut self, text: &str) {
        let is_in_head = self.within.iter().any(|name| name == "head");
        let into = match self.open.last_mut() {
            Some(table) => table.text.as_mut(),
            None if is_in_head => self.heads.last_mut().map(|(_, head)| head),
            None => Some(&mut self.paragraph),
        };
        // Most of the room may go to the spaces between tags.
        if let Some(into) = into.filter(|into| into.len() < 100 * LONGEST_CELL) {
            into.push_str(text);
        }
    }

    fn begin(&mut self, tag: &Tag, path: &Path) -> Result<(), Error> {
        let name = tag.name().to_ascii_lowercase();
        // Of several readings that are not the editor's, the first is taken.
        let is_choice = self.within.last().is_some_and(|own| own == "choice");
        let is_editors = is_choice && (EDITORS.contains(&name.as_str()) || self.has_written());
        self.within.push(name.clone());
        match (name.as_str(), self.open.last_mut()) {
            _ if self.skipped_from.is_some() => {}
            (_, Some(table)) if is_editors => {
                let is_news = name == "corr" && table.page.remarks.is_empty();
                table.page.remarks.extend(is_news.then(|| UNCORRECTED.into()));
                self.skipped_from = Some(self.within.len());
            }
            // A table may stand in a note.
            ("note", None) => {}
            (name, _) if NOT_TEXT.contains(&name) || is_editors => self.skipped_from = Some(self.within.len()),
            ("table", _) if self.count == MOST_TABLES => {
                return Err(invalid!("it has more than the limit of {MOST_TABLES} tables; split it"));
            }
            ("table", _) => {
                self.count += 1;
                let mut page = Page::new(path);
                page.table = Some(self.count);
                // A short paragraph just above it may be its title.
                page.comments.extend(
                    Some(spaced(&std::mem::take(&mut self.paragraph))).filter(|own| (1..60).contains(&own.len())),
                );
                page.comments.extend(self.heads.iter().rev().take(4).map(|(_, head)| spaced(head)));
                self.open.push(Table { page, ..Table::default() });
            }
            ("p" | "ab" | "label", None) => self.paragraph.clear(),
            ("head", None) => {
                self.paragraph.clear();
                self.heads.retain(|&(depth, _)| depth + 1 < self.within.len());
                self.heads.push((self.within.len() - 1, String::new()));
            }
            ("head", Some(table)) if table.text.is_none() => table.text = Some(String::new()),
            ("row", Some(table)) => table.row += 1,
            ("cell", Some(table)) => {
                (table.text, table.span) = (Some(String::new()), (tag.count("rows"), tag.count("cols")));
            }
            ("gap", _) => self.write(GAP),
            ("choice" | "app" | "g", Some(table)) => {
                // A mark of a word's division has no letters.
                let is_silent = tag.attribute("ref").is_some_and(|own| own.contains("EOL"));
                let name = tag
                    .attribute("ref")
                    .and_then(|own| own.rsplit(['#', ':']).next().map(String::from))
                    .unwrap_or_default();
                let is_known = zodiac_named(&name).is_some() || body_named(&name).is_ok();
                let otherwise = if is_known {
                    format!(" {name} ")
                } else if is_silent {
                    String::new()
                } else {
                    GAP.into()
                };
                table.begun.push((table.text.as_ref().map_or(0, String::len), otherwise));
            }
            ("lb", _) if tag.attribute("break").is_some_and(|own| own == "no") => {}
            // A sign or a letter in the margin of a column. A number is that of a page or a paragraph.
            ("milestone", _) => {
                let mark = tag.attribute("n").filter(|mark| !mark.contains(|c: char| c.is_ascii_digit()));
                self.write(&format!(" {} ", mark.unwrap_or_default()));
            }
            ("supplied" | "unclear", _) => self.write("["),
            ("lb" | "p" | "l" | "space", _) => self.write(" "),
            _ => {}
        }
        Ok(())
    }

    fn end(&mut self) -> Result<(), FileError> {
        let (depth, name) = (self.within.len(), self.within.pop().unwrap_or_default());
        if self.skipped_from.is_some() {
            self.skipped_from = self.skipped_from.filter(|&from| from < depth);
            return Ok(());
        }
        self.heads.retain(|&(own, _)| own < depth);
        match (name.as_str(), self.open.last_mut()) {
            ("supplied" | "unclear", _) => self.write("]"),
            ("choice" | "app" | "g", Some(_)) => {
                let is_empty = !self.has_written();
                let begun = self.open.last_mut().and_then(|table| table.begun.pop());
                self.write(&begun.filter(|_| is_empty).map(|(_, otherwise)| otherwise).unwrap_or_default());
            }
            ("cell", Some(table)) => table.end_cell(),
            ("head", Some(table)) if self.within.last().is_some_and(|own| own == "table") => {
                table.page.push(table.row, &[spaced(&table.text.take().unwrap_or_default())])?;
            }
            ("row", Some(table)) => {
                self.cells += table.cells.len();
                if self.cells > MOST_CELLS {
                    return Err(table.page.refuse(TOO_MANY_CELLS));
                }
                table.page.push(table.row, &std::mem::take(&mut table.cells))?;
            }
            ("table", _) => self.done.extend(self.open.pop().map(|table| table.page)),
            _ => {}
        }
        Ok(())
    }
}

pub fn read(path: &Path, text: &str) -> Result<Vec<Page>, FileError> {
    let mut tables = Tables::default();
    let walked = xml::walk(text, |piece| match piece {
        Piece::Open(tag) => tables.begin(tag, path),
        Piece::Close(_) => tables.end().map_err(|fault| fault.cause),
        Piece::Text(text) => {
            let is_between = tables.within.last().is_some_and(|own| own == "choice" || own == "app");
            if tables.skipped_from.is_none() && !(is_between && text.trim().is_empty()) {
                tables.write(text);
            }
            Ok(())
        }
    });
    walked.map_err(|Fault(line, cause)| FileError::new(path, line, cause))?;
    tables.done.retain(|page| page.height() > 0);
    tables.done.sort_by_key(|page| page.table);
    if tables.done.is_empty() {
        let cause = "this XML has no table of rows and cells, as TEI has them; give such a file, or CSV";
        return Err(FileError::new(path, None, cause));
    }
    Ok(tables.done)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn grid(rows: &str) -> Vec<String> {
        let pages = read(Path::new("a.xml"), &format!("<TEI><table>{rows}</table></TEI>")).unwrap();
        pages[0].rows_from(0).map(|row| row.cells.join("|")).collect()
    }

    #[test]
    fn a_span_keeps_the_cells_beside_it_in_their_columns() {
        let rows = "<head>March <hi>1590</hi></head>\
            <row><cell rows='2' cols='2'>a</cell><cell cols='2'>b</cell><cell rows='3'>c</cell></row>\
            <row><cell>d</cell><cell>e</cell><cell>f</cell></row><row><cell>g</cell><cell/><cell>h</cell></row>";
        assert_eq!(grid(rows), ["March 1590", "a||b||c", "||d|e||f", "g||h"]);
    }

    #[test]
    fn a_cell_has_what_the_page_has_and_not_what_its_editor_says() {
        let cells = [
            ("2<gap><desc>7</desc></gap>", "2•"),
            ("25\n <milestone n='♒'/><milestone unit='page' n='12'/>", "25 ♒"),
            ("<choice><sic>52</sic><corr>25</corr></choice><note>3</note>", "52"),
            ("1<supplied>4</supplied><del>9</del>", "1[4]"),
            ("<choice> <unclear>1</unclear> <unclear>7</unclear> </choice>0<lb break='no'/>5", "[1]05"),
            ("<app><rdg>4</rdg></app> <g ref='#x'/> <g>☽</g><g ref='char:EOLhyphen'/><g ref='#Leo'/>", "• • ☽ Leo"),
            ("3&#176;<lb/>&amp;&other;", "3° &•"),
        ];
        for (cell, text) in cells {
            assert_eq!(grid(&format!("<row><cell>{cell}</cell></row>")), [text]);
        }
    }

    #[test]
    fn no_entity_is_fetched_or_expanded_and_the_depth_is_limited() {
        let text = "<!DOCTYPE TEI [<!ENTITY far SYSTEM 'Cargo.toml'><!ENTITY big 'aaaa'>]>\
            <TEI><table><row><cell>&far;</cell><cell>&big;</cell></row></table></TEI>";
        assert_eq!(read(Path::new("a.xml"), text).unwrap()[0].row(0).cells, [GAP, GAP]);
        assert!(read(Path::new("a.xml"), &"<div>".repeat(100_000)).unwrap_err().cause.message.contains("deeper than"));
    }
}
