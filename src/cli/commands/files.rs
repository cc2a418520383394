//! The commands that read a user's own files.

use std::{
    io::{self, IsTerminal},
    path::{Path, PathBuf},
};

use super::{Run, progress_bar};
use crate::{
    cli::{
        Done, destination,
        options::{CopyOptions, Dates, FileOptions, FitOptions, SourceOptions},
    },
    error::Error,
    export::{self},
    reckon::canon_named,
    research::{
        Watcher,
        audit::audit_file,
        collate::Collation,
        fit::{Fitted, Wishes, fit, places, table},
        identify::{Corpus, identify_source},
        source::Systems,
        when,
    },
    source::{Directions, Layout, almanac},
    system::Field,
    text::FileError,
};

/// Under a bar of progress.
fn watched<T>(work: impl FnOnce(Watcher) -> T) -> T {
    let bar = progress_bar(io::stderr().is_terminal(), 100);
    let done = work(&|share| {
        bar.set_position((100.0 * share) as u64);
        true
    });
    bar.finish_and_clear();
    done
}

impl Run<'_> {
    /// Not even `--force` lets `what` be written over a source, or over the output.
    fn admit_beside(&self, path: &Path, what: &str, sources: &[PathBuf]) -> Result<(), FileError> {
        let is_same =
            |own: &PathBuf| own == path || own.canonicalize().is_ok_and(|own| Some(own) == path.canonicalize().ok());
        match sources.iter().chain(&self.output.output).any(is_same) {
            true => {
                Err(FileError::new(path, None, format!("it is also read or written here; give {what} another name")))
            }
            false => Ok(()),
        }
    }

    fn save_layout(&self, options: &FileOptions, layout: &Layout, sources: &[PathBuf]) -> Done {
        let Some(path) = &options.save_layout else { return Ok(()) };
        self.admit_beside(path, "the layout", sources)?;
        if layout.plans.is_empty() {
            return Err(FileError::new(
                path,
                None,
                "a table of radices and rates has no layout; leave --save-layout out",
            )
            .into());
        }
        destination::save(path, self.output.force, &layout.write())
    }

    fn systems(&self) -> Result<Systems, Error> {
        Ok(Systems::new(self.input.request_for_any(&self.context)?, self.input.asked(&self.context)?, &self.context))
    }

    pub(super) fn read(&mut self, options: &SourceOptions) -> Done {
        let (systems, directions) = (self.systems()?, options.directions()?);
        let almanac = systems.source(&almanac::open(&options.files, &directions)?, &directions).read()?;
        self.save_layout(&options.reading, &almanac.reading.layout, &options.files)?;
        self.print(export::figures::document(almanac, self.notation()))
    }

    pub(super) fn identify(&mut self, options: &SourceOptions, written: Option<i32>, group: Option<String>) -> Done {
        let (systems, directions) = (self.systems()?, Directions { group, ..options.directions()? });
        let pages = almanac::open(&options.files, &directions)?;
        if directions.group.is_some() {
            let corpus = watched(|watcher| Corpus::of(&systems, &pages, &directions, written, watcher))?;
            self.save_layout(&options.reading, &corpus.almanac.reading.layout, &options.files)?;
            return self.print(export::corpus::document(corpus, systems.request.method, self.notation()));
        }
        let found = identify_source(&systems, &pages, &directions, written)?;
        self.save_layout(&options.reading, &found.almanac.reading.layout, &options.files)?;
        self.print(export::identification::with_horoscope(found, &systems, self.notation()))
    }

    pub(super) fn fit(
        &mut self,
        options: &SourceOptions,
        FitOptions { free, save, column, function }: FitOptions,
    ) -> Done {
        let (systems, directions) = (self.systems()?, options.directions()?);
        let base = self.input.is_set(Field::System).then(|| systems.request.system.clone());
        if let Some(path) = &save {
            let of_base = base.iter().flat_map(|own| own.files()).map(|own| own.path.clone());
            let read = Vec::from_iter(of_base.chain(options.files.clone()).chain(options.reading.save_layout.clone()));
            self.admit_beside(path, "the system", &read)?;
            destination::admit(path, self.output.force)?;
        }
        let wishes = Wishes {
            of_places: places::Asked { base, free, path: save.clone() },
            of_table: table::Asked { column, function },
        };
        let pages = almanac::open(&options.files, &directions)?;
        let found = watched(|watcher| fit(&systems, (&pages, &directions), &wishes, watcher))?;
        match &found {
            Fitted::Places(own) => {
                self.save_layout(&options.reading, &own.almanac.reading.layout, &options.files)?;
                save.iter().try_for_each(|path| destination::save(path, self.output.force, &own.file))?;
            }
            Fitted::Table(_) if options.reading.save_layout.is_some() => {
                return Err(
                    "save-layout: a table that is none of ours has no layout; give its columns by --role".into()
                );
            }
            Fitted::Table(_) => {}
        }
        self.print(export::fit::document(found, self.notation()))
    }

    pub(super) fn when(&mut self, file: PathBuf, dates: &Dates, options: &FileOptions) -> Done {
        let (systems, directions, files) = (self.systems()?, options.directions()?, [file]);
        let span = self.input.span(&dates.from, &dates.to, &self.context)?;
        let system = self.input.is_set(Field::System).then(|| systems.request.system.clone());
        let pages = almanac::open(&files, &directions)?;
        let (dating, reading) =
            watched(|watcher| when::date(&systems, (&pages, &directions), (system, span), watcher))?;
        self.save_layout(options, &reading.layout, &files)?;
        self.print(export::when::document(&dating, &reading, self.notation()))
    }

    pub(super) fn audit(&mut self, file: &Path, CopyOptions { table, column, reading }: &CopyOptions) -> Done {
        let canon = table.as_deref().map(canon_named).transpose()?;
        let audit = audit_file(file, canon, &reading.directions()?, column.as_deref())?;
        self.save_layout(reading, &audit.copy.reading.layout, &[file.into()])?;
        self.print(export::audit::document(&audit, &file.to_string_lossy(), self.notation()))
    }

    pub(super) fn collate(&mut self, files: &[PathBuf], CopyOptions { table, column, reading }: &CopyOptions) -> Done {
        if reading.save_layout.is_some() {
            return Err("save-layout: each copy has its own; save it with audit".into());
        }
        let canon = table.as_deref().map(canon_named).transpose()?;
        let collation = Collation::of(files, canon, &reading.directions()?, column.as_deref())?;
        self.print(export::collation::document(&collation, self.notation()))
    }
}
