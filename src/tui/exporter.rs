//! Sending what is on the screen to a file or to the clipboard.

use std::path::{Path, PathBuf};

use super::{
    clipboard::{Clipboard, LONGEST_COPY, TOO_LONG},
    component::{Errand, Queue},
    dialog::{Item, Picker, Prompt, Question},
    jobs::{Job, Search, StopFlag},
    message::Command,
    outgoing::{Contents, Export, Progress, UnderWay},
};
use crate::{
    error::Error,
    export::{Document, Format, latex::StandIns},
    text::{Consent, Target, fold, from_home, quoted},
};

/// No row of an ephemeris has fewer bytes.
const SHORTEST_ROW: i64 = 20;

/// How something is to go out.
#[derive(Clone, Copy)]
pub struct Form {
    pub format: Format,
    /// LaTeX for `\input`, or SVG with its caption.
    is_other: bool,
    is_copied: bool,
}

/// What a screen has to export, each with a name for its file.
pub enum Outgoing {
    Document(String, Box<Document>),
    Contents(&'static str, Contents),
    /// Text, with warnings of what it leaves out.
    Partial(&'static str, (String, Vec<String>)),
}

impl Outgoing {
    pub fn of(name: impl Into<String>, document: Document) -> Self {
        Self::Document(name.into(), Box::new(document))
    }

    pub fn of_report(report: Box<Document>) -> Self {
        Self::Document(report.json["id"].as_str().unwrap_or("report").into(), report)
    }
}

pub fn path_of(typed: &str) -> Result<PathBuf, Error> {
    if typed.is_empty() { Err("Type the name of a file.".into()) } else { Ok(from_home(typed)) }
}

pub struct Exporter {
    pub clipboard: Clipboard,
    under_way: Option<UnderWay>,
}

impl Exporter {
    pub fn new(clipboard: Clipboard) -> Self {
        Self { clipboard, under_way: None }
    }

    /// How far a long export has come, while there is one.
    pub fn percent(&self) -> Option<i64> {
        self.under_way.as_ref().map(|own| own.percent)
    }

    /// `report` is a report that was being read, which then goes out in place of the screen.
    pub fn ask_format(&self, report: Option<Box<Document>>, is_table: bool, queue: &mut Queue) {
        if self.under_way.is_some() {
            return queue.warn("One export is under way; wait for it, or stop it.");
        }
        self.clipboard.ask_terminal(queue);
        let lacks_figure = report.as_ref().is_some_and(|report| report.figure.is_none());
        let mut formats: Vec<(Format, bool)> = Format::ALL
            .into_iter()
            .filter(|&own| own != Format::Svg || !lacks_figure)
            .map(|own| (own, false))
            .collect();
        formats.extend(is_table.then_some((Format::Dishas, false)));
        formats.extend(report.is_some().then_some((Format::Latex, true)));
        formats.extend((!lacks_figure).then_some((Format::Svg, true)));
        let mut items = Vec::new();
        for (is_copied, place) in [(false, "a file"), (true, "the clipboard")] {
            for &(format, is_other) in &formats {
                let (form, report) = (Form { format, is_other, is_copied }, report.clone());
                let other = if format == Format::Svg { " with its citation drawn," } else { " fragment" };
                let name = format!("{}{} to {place}", format.name(), if is_other { other } else { "" });
                let about = if format == Format::Svg { "the figure" } else { "" };
                items.push(Item::new(name, about, move |_, queue| queue.push(Errand::Export(form, report))));
            }
        }
        queue.open(Picker::new("Export", items));
    }

    pub fn export(&mut self, form: Form, outgoing: Outgoing, ascii: bool, queue: &mut Queue) -> Result<(), Error> {
        let (name, contents, warnings) = match outgoing {
            Outgoing::Document(name, mut document) => {
                (document.ascii, document.report.is_inset, document.has_caption) =
                    (ascii, form.is_other, form.is_other);
                let text = document.write(form.format)?;
                let warning = StandIns::of(&text).warning().filter(|_| form.format == Format::Latex);
                (name, Contents::Text(text), Vec::from_iter(warning))
            }
            Outgoing::Contents(name, contents) => (name.into(), contents, Vec::new()),
            Outgoing::Partial(name, (text, warnings)) => (name.into(), Contents::Text(text), warnings),
        };
        let warn = move |queue: &mut Queue| warnings.iter().for_each(|own| queue.warn(format!("{own}.")));
        match contents {
            contents if !form.is_copied => {
                let offered = format!("{}.{}", fold(&name).replace(' ', "-"), form.format.extension());
                queue.open(Prompt::new("Export to the file", &offered, move |path, _, queue| {
                    let export =
                        Export { path: path_of(path)?, contents: contents.clone(), consent: Consent::Withheld };
                    warn(queue);
                    queue.run(Command::Export(export));
                    Ok(())
                }));
            }
            Contents::Text(text) => {
                warn(queue);
                self.clipboard.copy(&text, queue);
            }
            Contents::Ephemeris(own, _) if own.rows() > LONGEST_COPY as i64 / SHORTEST_ROW => {
                return Err(TOO_LONG.into());
            }
            contents => self.begin(contents, None, queue),
        }
        Ok(())
    }

    pub fn ask_to_replace(export: Export) -> Question {
        let question = format!("The file {} exists. Replace it?", quoted(&export.path.to_string_lossy()));
        Question::new(question, Command::Export(Export { consent: Consent::Given, ..export }))
    }

    pub fn begin(&mut self, contents: Contents, target: Option<Target>, queue: &mut Queue) {
        let search = Search::default();
        queue.run(Command::Work(Job::Export(search.stop_flag(), contents, target)));
        self.under_way = Some(UnderWay { doing: "Exporting", _search: search, percent: 0 });
    }

    pub fn stop(&mut self, queue: &mut Queue) {
        self.under_way = None;
        queue.tell("The export is stopped.");
    }

    pub fn went(&mut self, stop_flag: &StopFlag, progress: Progress, queue: &mut Queue) {
        let under_way = self.under_way.take_if(|_| !stop_flag.is_void());
        match (progress, under_way) {
            // It may have been stopped too late, and is then written all the same.
            (Progress::Written(path), _) => Self::tell_written(&path, queue),
            (_, None) => {}
            (Progress::Percent(percent), Some(own)) => self.under_way = Some(UnderWay { percent, ..own }),
            (Progress::Gathered(text), _) => self.clipboard.copy(&text, queue),
            (Progress::Failed(cause), _) => queue.warn(cause),
        }
    }

    pub fn tell_written(path: &Path, queue: &mut Queue) {
        queue.tell(format!("Exported to {}", path.display()));
    }
}

/// What a writer of streams puts out, as text.
pub fn gathered(write: impl FnOnce(&mut Vec<u8>) -> std::io::Result<()>) -> Result<String, Error> {
    let mut bytes = Vec::new();
    write(&mut bytes)?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}
