//! A user's own files, and what can be asked of them.

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use super::{
    Audit, Collation, Corpus, Error, Fit, Identification,
    keeping::context,
    options::{Others, parted},
};
use crate::{
    reckon::{Input, canon_named},
    research::{
        audit::audit_file,
        collate,
        fit::{self, Fitted, Wishes, places, table},
        identify::{self, identify_source},
        source::Systems,
        stopped,
    },
    sexagesimal::Notation,
    source::{Directions, Layout, Page, Quantity, Reading, almanac, file::encoding},
    system::Field,
    text::{choose, counted},
};

const OF_ANY_FILE: [&str; 5] = ["sheet", "encoding", "role", "layout", "notation"];

/// Files to be studied: dated figures, or copies of a table.
///
/// Each method takes the options of its command by name, less the `--`, as [`Calculation::new`](crate::Calculation::new)
/// does. `role` may be named many times, and `free` is a list apart by commas. Nothing is ever written to a file. A method
/// fails on an option that its command lacks, and on a file that cannot be read.
///
/// ```
/// let found = logista::Source::file("examples/ephemeris-1590.csv").identify([("place", "Leipzig")])?;
/// assert_eq!(found.verdict.as_deref(), Some("prutenic"));
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone)]
pub struct Source {
    paths: Vec<PathBuf>,
    texts: Vec<(PathBuf, Arc<str>)>,
    watcher: Arc<dyn Fn(f64) -> bool + Send + Sync>,
}

/// A source of dated figures that has been opened.
struct Dated<'a> {
    input: Input,
    others: Others<'a>,
    systems: Systems,
    directions: Directions,
    pages: Vec<Page>,
    notation: Notation,
}

impl Dated<'_> {
    /// A program takes the answer, and may never show the report, which says how the source was read.
    fn warnings(&self, command: &str, reading: &Reading) -> Vec<String> {
        let unread = self.input.unread_by_all_systems(command, &self.systems.context);
        let lost = (reading.all_unreadable > 0).then(|| {
            format!("{} could not be read; the report says which.", counted(reading.all_unreadable as i64, "cell"))
        });
        let mut points = reading.layout.plans.iter().flat_map(|own| &own.blocks).filter_map(|own| own.hour_point);
        let hours = points.next().map(|own| format!("The hours are read so that {}.", own.in_words()));
        unread.into_iter().chain(lost).chain(hours).chain(reading.remarks.iter().cloned()).collect()
    }
}

impl Source {
    /// Text, TEI or a workbook. It is not opened until it is studied.
    ///
    /// ```
    /// let error = logista::Source::file("nowhere.csv").identify([]).unwrap_err();
    /// assert_eq!(error.kind(), logista::ErrorKind::MissingFile);
    /// ```
    pub fn file(path: impl AsRef<Path>) -> Self {
        Self { paths: vec![path.as_ref().into()], texts: Vec::new(), watcher: Arc::new(|_| true) }
    }

    /// What a file would hold, under a name for the reports.
    ///
    /// ```
    /// let page = "date,body,longitude\n1577-04-12,Sun,Taurus 1;41";
    /// assert_eq!(logista::Source::text("my page", page).identify([])?.residuals.len(), 1);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn text(name: &str, text: &str) -> Self {
        Self { texts: vec![(name.into(), text.into())], ..Self::file(name) }
    }

    /// With further pages of the same source, or further copies to collate. Each must have a name of its own.
    ///
    /// ```
    /// # use logista::Source;
    /// let more = Source::text("more", "date,body,longitude\n1577-04-13,Sun,Taurus 2;39");
    /// assert_eq!(Source::file("examples/horoscope-1577.csv").and(more).identify([])?.residuals.len(), 8);
    /// # Ok::<(), logista::Error>(())
    /// ```
    #[must_use]
    pub fn and(mut self, other: Self) -> Self {
        self.paths.extend(other.paths);
        self.texts.extend(other.texts);
        self
    }

    /// `watcher` is told from time to time what share of the work is done, from 0 to 1, and may be called from any thread.
    /// If it answers false, the work ends in an error of the kind [`Stopped`](crate::ErrorKind::Stopped).
    ///
    /// ```
    /// let source = logista::Source::file("examples/almanac-1660.csv").watched_by(|share| share < 0.1);
    /// assert_eq!(source.fit([]).unwrap_err().kind(), logista::ErrorKind::Stopped);
    /// ```
    #[must_use]
    pub fn watched_by(self, watcher: impl Fn(f64) -> bool + Send + Sync + 'static) -> Self {
        Self { watcher: Arc::new(watcher), ..self }
    }

    fn go_on(&self) -> Result<(), Error> {
        (self.watcher)(0.0).then_some(()).ok_or_else(|| Error(stopped()))
    }

    fn directions(&self, others: &Others) -> Result<Directions, Error> {
        let is_text = |path: &&PathBuf| self.texts.iter().any(|own| own.0 == **path);
        let is_twice = |path: &&PathBuf| self.paths.iter().filter(|own| own == path).count() > 1;
        if let Some(name) = self.paths.iter().filter(is_text).find(is_twice) {
            return Err(Error(invalid!("two texts are named {}; give each a name of its own", name.display())));
        }
        let roles = others.all("role").map(str::parse).collect::<Result<Vec<_>, _>>();
        let roles = roles.map_err(|cause| Error::of("role", cause))?;
        let layout = others.read("layout", |path| Ok(Layout::load(path.as_ref())?))?;
        if layout.is_some() && !roles.is_empty() {
            return Err(Error::of("role", "a layout has its own roles; leave out one of the two".into()));
        }
        self.go_on()?;
        Ok(Directions {
            sheet: others.get("sheet").map(String::from),
            encoding: others.read("encoding", encoding::named)?,
            year: others.year("year", 1)?,
            quantity: others.read("quantity", |text| choose(text, &Quantity::ALL, Quantity::id))?,
            texts: self.texts.clone(),
            roles,
            layout,
            ..Directions::default()
        })
    }

    fn dated<'a>(
        &self,
        options: impl IntoIterator<Item = (&'a str, &'a str)>,
        (own, group): (&[&'static str], Option<&str>),
    ) -> Result<Dated<'a>, Error> {
        let (input, others) = parted(options, (Field::ALL, &[&OF_ANY_FILE, own, &["year", "quantity"]].concat()))?;
        let (context, directions) =
            (context(), Directions { group: group.map(String::from), ..self.directions(&others)? });
        let systems = Systems::new(input.request_for_any(&context)?, input.asked(&context).map_err(Error)?, &context);
        let pages = almanac::open(&self.paths, &directions)?;
        self.go_on()?;
        Ok(Dated { notation: others.notation()?, input, others, systems, directions, pages })
    }

    /// Which tables were these dated figures worked from? As `logista identify`, but for `group`: see
    /// [`Self::identify_each`].
    ///
    /// ```
    /// let found = logista::Source::file("examples/horoscope-1577.csv").identify([("written", "1577")])?;
    /// assert!(found.ranking.iter().all(|own| own.system != "rudolphine"));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn identify<'a>(&self, options: impl IntoIterator<Item = (&'a str, &'a str)>) -> Result<Identification, Error> {
        let dated = self.dated(options, (&["written"], None))?;
        let Dated { others, systems, directions, pages, notation, .. } = &dated;
        let found = identify_source(systems, pages, directions, others.year("written", 150)?)?;
        let warnings = dated.warnings("identify", &found.almanac.reading);
        self.go_on().map(|()| Identification::of(found, systems, *notation, warnings))
    }

    /// The same of many sources in one file, which are told apart by a `column`, named by its heading or its letter.
    ///
    /// ```
    /// let days = logista::Source::file("examples/ephemeris-1590.csv").identify_each("A", [("place", "Leipzig")])?;
    /// assert_eq!((days.groups[30].name.as_str(), days.groups[30].verdict.as_deref()), ("31", Some("prutenic")));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn identify_each<'a>(
        &self,
        column: &str,
        options: impl IntoIterator<Item = (&'a str, &'a str)>,
    ) -> Result<Corpus, Error> {
        let dated = self.dated(options, (&["written"], Some(column)))?;
        let Dated { others, systems, directions, pages, notation, .. } = &dated;
        let corpus = identify::Corpus::of(systems, pages, directions, others.year("written", 150)?, &*self.watcher)?;
        let warnings = dated.warnings("identify", &corpus.almanac.reading);
        Ok(Corpus::of(corpus, systems.request.method, *notation, warnings))
    }

    /// What were the author's constants? As `logista fit`, from his dated places or from a table. In place of `save`,
    /// write out the [`Fit::system`].
    ///
    /// ```
    /// let table: String = (1..90).map(|row| format!("{row},{:.4}\n", (0.4 * f64::from(row).to_radians().sin()).asin().to_degrees())).collect();
    /// let fit = logista::Source::text("a table", &format!("degree,entry\n{table}")).fit([])?;
    /// assert_eq!(fit.function, Some("declination"));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn fit<'a>(&self, options: impl IntoIterator<Item = (&'a str, &'a str)>) -> Result<Fit, Error> {
        let dated = self.dated(options, (&["free", "column", "function"], None))?;
        let Dated { input, others, systems, directions, pages, notation, .. } = &dated;
        let wishes = Wishes {
            of_places: places::Asked {
                base: input.is_set(Field::System).then(|| systems.request.system.clone()),
                free: others.all("free").flat_map(|own| own.split(',')).map(String::from).collect(),
                path: None,
            },
            of_table: table::Asked {
                column: others.get("column").map(String::from),
                function: others.read("function", table::function_named)?,
            },
        };
        let found = fit::fit(systems, (pages, directions), &wishes, &*self.watcher).map_err(Error)?;
        let reading = match &found {
            Fitted::Places(own) => &own.almanac.reading,
            Fitted::Table(own) => &own.reading,
        };
        let warnings = dated.warnings("fit", reading);
        Ok(Fit::of(found, *notation, warnings))
    }

    fn copies<'a>(options: impl IntoIterator<Item = (&'a str, &'a str)>) -> Result<Others<'a>, Error> {
        Ok(parted(options, (&[], &[&OF_ANY_FILE[..], &["table", "column"]].concat()))?.1)
    }

    /// Is this copy of a table sound? As `logista audit`. Fails if there are several files.
    ///
    /// ```
    /// let copy = logista::Source::text("my copy", "argument,equation\n1,-0 2 5\n2,-0 4 10\n3,-0 16 14\n4,-0 8 19");
    /// assert!(copy.audit([("table", "longomontanus.sun")])?.fits);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn audit<'a>(&self, options: impl IntoIterator<Item = (&'a str, &'a str)>) -> Result<Audit, Error> {
        let [path] = &self.paths[..] else {
            return Err(Error("an audit is of one file; for several, use collate".into()));
        };
        let others = Self::copies(options)?;
        let (canon, notation) = (others.read("table", canon_named)?, others.notation()?);
        let audit = audit_file(path, canon, &self.directions(&others)?, others.get("column")).map_err(Error)?;
        Ok(Audit::of(&audit, path, notation))
    }

    /// Where do these copies of a table differ? As `logista collate`. There must be from 2 to 26.
    ///
    /// ```
    /// let error = logista::Source::file("alone.csv").collate([]).unwrap_err();
    /// assert!(error.to_string().ends_with("for one alone, use audit"));
    /// ```
    pub fn collate<'a>(&self, options: impl IntoIterator<Item = (&'a str, &'a str)>) -> Result<Collation, Error> {
        let others = Self::copies(options)?;
        let (canon, notation) = (others.read("table", canon_named)?, others.notation()?);
        let collation = collate::Collation::of(&self.paths, canon, &self.directions(&others)?, others.get("column"));
        Ok(Collation::of(&collation.map_err(Error)?, notation))
    }
}

super::debug!(Source, |own| Vec::from_iter(own.paths.iter().map(|own| own.to_string_lossy())).join(", "));
