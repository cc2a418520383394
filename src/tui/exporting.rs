//! Sending what is on the screen to a file or to the clipboard.

use std::path::PathBuf;

use base64::{Engine, prelude::BASE64_STANDARD};

use super::{
    dialog::{Dialog, Item, Pick, Picker, Purpose},
    message::Command,
    model::{Screen, Workbench},
};
use crate::{
    export::{self, Document, Format, table::Showing},
    session::Pane,
    system::Field,
    table::Provenance,
    text::quoted,
};

/// Terminals drop more than about this without a word.
const LONGEST_COPY: usize = 74_000;

/// A path as a shell would take it.
pub fn path_of(typed: &str) -> Result<PathBuf, String> {
    let home = || directories::BaseDirs::new().map(|folders| folders.home_dir().to_owned());
    match typed.strip_prefix("~/").and_then(|rest| Some(home()?.join(rest))) {
        _ if typed.is_empty() => Err("Type the name of a file.".into()),
        path => Ok(path.unwrap_or_else(|| typed.into())),
    }
}

impl Workbench {
    /// `report` is a report that is being read, which then goes out in place of the screen.
    pub fn ask_format(&mut self, report: Option<Box<Document>>) {
        self.report = report;
        let item = |(format, copied): (Format, bool)| Item {
            name: format!("{} to {}", format.name(), if copied { "the clipboard" } else { "a file" }),
            about: if format == Format::Svg { "the figure".into() } else { String::new() },
            pick: Pick::Export(format, copied),
        };
        let items = [false, true].into_iter().flat_map(|copied| Format::ALL.map(|format| (format, copied))).map(item);
        self.dialog = Some(Dialog::Picker(Picker::new("Export", items.collect(), 0)));
    }

    fn reckon_document(&self) -> Result<(String, Document), String> {
        let sheet =
            self.reckon.sheet.as_ref().filter(|_| self.reckon.refusal.is_none()).ok_or("Mend the input first.")?;
        if let Some(table) = self.reckon.browser.table.filter(|_| self.session.view.pane == Pane::Table) {
            let showing = if table.provenance == Provenance::Printed { Showing::Printed } else { Showing::Recomputed };
            return Ok((table.id().into(), export::table::document(table.canon, showing, self.session.view.notation)));
        }
        let (mut document, calculation) = (export::worksheet::document(sheet, &self.drawing()), self.session.current());
        document.picture = sheet.outcome.eclipse().map(|_| (76, 22));
        if !calculation.name.is_empty() {
            document.report.title = format!("{}: {}", calculation.name, document.report.title);
            document.json["name"] = calculation.name.clone().into();
        }
        document.report.notes.extend(self.session.notes.lines().filter(|line| !line.is_empty()).map(String::from));
        Ok((
            format!("{}-{}", calculation.input.get(Field::Subject), sheet.question.moment.day().julian().iso()),
            document,
        ))
    }

    /// A name for the file, and its text.
    fn exported(&self, format: Format) -> Result<(String, String), String> {
        let (name, document) = match (&self.report, self.screen) {
            (Some(report), _) => ("report".into(), (**report).clone()),
            (_, Screen::Reckon) => self.reckon_document()?,
            (_, Screen::Tables) => self.tables_document(),
            (_, Screen::Eclipses) => return Ok(("eclipses".into(), self.eclipses_text(format)?)),
            (_, Screen::Compare) => ("comparison".into(), self.compare_document()?),
            (_, Screen::Examples) => ("examples".into(), export::examples::document(&self.examples.all)),
            (_, Screen::Ephemeris) => return Ok(("ephemeris".into(), self.ephemeris_text(format)?)),
            (_, Screen::Sessions) => return Err("A session is a file already. Open it to export its work.".into()),
        };
        Ok((name, Document { ascii: self.limits.ascii, ..document }.write(format)?))
    }

    pub fn export(&mut self, format: Format, copied: bool) {
        match self.exported(format) {
            Err(cause) => self.warn(cause),
            Ok((name, text)) if !copied => {
                let name = crate::text::fold(&name).replace(' ', "-");
                self.dialog = Some(Dialog::prompt(Purpose::Export(text), &format!("{name}.{}", format.extension())));
            }
            Ok((_, text)) if text.len() > LONGEST_COPY => {
                self.warn("That is too long for a terminal's clipboard; export it to a file.")
            }
            Ok((_, text)) => {
                self.commands.push(Command::Send(format!("\x1b]52;c;{}\x07", BASE64_STANDARD.encode(text))));
                self.tell("Sent to the clipboard. If your terminal ignores that, export to a file.");
            }
        }
    }

    pub fn ask_to_replace(&mut self, path: PathBuf, text: String) {
        let question = format!("The file {} exists. Replace it?", quoted(&path.to_string_lossy()));
        self.dialog = Some(Dialog::Question(question, Command::Export { path, text, replace: true }));
    }
}

/// What a writer of streams puts out, as text.
pub fn gathered(write: impl FnOnce(&mut Vec<u8>) -> std::io::Result<()>) -> Result<String, String> {
    let mut bytes = Vec::new();
    write(&mut bytes).map_err(|error| error.to_string())?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}
