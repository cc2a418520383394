//! Sending what is on the screen to a file or to the clipboard.

use std::path::{Path, PathBuf};

use super::{
    clipboard::{LONGEST_COPY, TOO_LONG},
    dialog::{Dialog, Item, Pick, Picker, Purpose},
    jobs::{Job, Search, StopFlag},
    keys::Context,
    message::Command,
    model::{Screen, Workbench},
    outgoing::{Contents, Export, Progress, UnderWay},
};
use crate::{
    export::{self, Document, Format, table::Showing, worksheet::Detail},
    session::Pane,
    system::Field,
    text::{Consent, Target, quoted},
};

/// No row of an ephemeris has fewer bytes.
const SHORTEST_ROW: i64 = 20;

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
        if self.exporting.is_some() {
            return self.warn("One export is under way; wait for it, or stop it.");
        }
        let lacks_figure = report.as_ref().is_some_and(|report| report.figure.is_none());
        self.report = report;
        self.ask_terminal();
        let item = |(format, copied): (Format, bool)| Item {
            name: format!("{} to {}", format.name(), if copied { "the clipboard" } else { "a file" }),
            about: if format == Format::Svg { "the figure".into() } else { String::new() },
            pick: Pick::Export(format, copied),
        };
        let items = [false, true].into_iter().flat_map(|copied| Format::ALL.map(|format| (format, copied)));
        let items = items.filter(|&(format, _)| format != Format::Svg || !lacks_figure).map(item);
        self.dialog = Some(Dialog::Picker(Picker::new("Export", items.collect(), 0)));
    }

    /// Opens the selected step as a report, from which it can be exported.
    pub fn cite(&mut self) {
        match self.reckon.worksheet.as_ref().filter(|_| self.reckon.refusal.is_none()) {
            Some(worksheet) => {
                let step = export::step::document(worksheet, self.reckon.step, self.session.view.notation);
                self.dialog = Some(Dialog::report(step, Context::Citation));
            }
            None => self.warn("Mend the input first."),
        }
    }

    fn reckon_document(&self) -> Result<(String, Document), String> {
        let worksheet =
            self.reckon.worksheet.as_ref().filter(|_| self.reckon.refusal.is_none()).ok_or("Mend the input first.")?;
        if let Some(table) = self.reckon.browser.table.filter(|_| self.session.view.pane == Pane::Table) {
            let showing = Showing::of(table);
            return Ok((table.id().into(), export::table::document(table.canon, showing, self.session.view.notation)));
        }
        let (mut document, calculation) =
            (export::worksheet::document(worksheet, &self.drawing(), Detail::Steps), self.session.current());
        document.picture = worksheet.outcome.eclipse().map(|_| (76, 22));
        if !calculation.name.is_empty() {
            document.report.title = format!("{}: {}", calculation.name, document.report.title);
            document.json["name"] = calculation.name.clone().into();
        }
        document.report.notes.extend(self.session.notes.lines().filter(|line| !line.is_empty()).map(String::from));
        Ok((
            format!("{}-{}", calculation.input.get(Field::Subject), worksheet.question.moment.day().julian().iso()),
            document,
        ))
    }

    /// A name for the file, and what is to go into it.
    fn exported(&self, format: Format) -> Result<(String, Contents), String> {
        let (name, document) = match (&self.report, self.screen) {
            (Some(report), _) => (report.json["id"].as_str().unwrap_or("report").into(), (**report).clone()),
            (_, Screen::Reckon) => self.reckon_document()?,
            (_, Screen::Tables) => self.tables_document(),
            (_, Screen::Eclipses) => return Ok(("eclipses".into(), Contents::Text(self.eclipses_text(format)?))),
            (_, Screen::Compare) => ("comparison".into(), self.compare_document()?),
            (_, Screen::Examples) => ("examples".into(), export::examples::document(&self.examples.all)),
            (_, Screen::Ephemeris) => return Ok(("ephemeris".into(), self.ephemeris_contents(format)?)),
            (_, Screen::Sessions) => return Err("A session is a file already. Open it to export its work.".into()),
        };
        Ok((name, Contents::Text(Document { ascii: self.limits.ascii, ..document }.write(format)?)))
    }

    pub fn export(&mut self, format: Format, copied: bool) {
        match self.exported(format) {
            Err(cause) => self.warn(cause),
            Ok((name, contents)) if !copied => {
                let name = crate::text::fold(&name).replace(' ', "-");
                self.dialog =
                    Some(Dialog::prompt(Purpose::Export(contents), &format!("{name}.{}", format.extension())));
            }
            Ok((_, Contents::Text(text))) => self.copy(&text),
            Ok((_, Contents::Ephemeris(own, _))) if own.rows() > LONGEST_COPY as i64 / SHORTEST_ROW => {
                self.warn(TOO_LONG)
            }
            Ok((_, contents)) => self.begin_export(contents, None),
        }
    }

    pub fn ask_to_replace(&mut self, export: Export) {
        let question = format!("The file {} exists. Replace it?", quoted(&export.path.to_string_lossy()));
        self.dialog = Some(Dialog::Question(question, Command::Export(Export { consent: Consent::Given, ..export })));
    }

    pub fn begin_export(&mut self, contents: Contents, target: Option<Target>) {
        let search = Search::default();
        self.commands.push(Command::Work(Job::Export(search.0.clone(), contents, target)));
        self.exporting = Some(UnderWay { search, percent: 0 });
    }

    pub fn stop_export(&mut self) {
        self.exporting = None;
        self.tell("The export is stopped.");
    }

    pub fn export_went(&mut self, stop_flag: &StopFlag, progress: Progress) {
        let under_way = self.exporting.take_if(|_| !stop_flag.is_void());
        match (progress, under_way) {
            // It may have been stopped too late, and is then written all the same.
            (Progress::Written(path), _) => self.tell_exported(&path),
            (_, None) => {}
            (Progress::Percent(percent), Some(own)) => self.exporting = Some(UnderWay { percent, search: own.search }),
            (Progress::Gathered(text), _) => self.copy(&text),
            (Progress::Failed(cause), _) => self.warn(cause),
        }
    }

    pub fn tell_exported(&mut self, path: &Path) {
        self.tell(format!("Exported to {}", path.display()));
    }
}

/// What a writer of streams puts out, as text.
pub fn gathered(write: impl FnOnce(&mut Vec<u8>) -> std::io::Result<()>) -> Result<String, String> {
    let mut bytes = Vec::new();
    write(&mut bytes).map_err(|error| error.to_string())?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}
