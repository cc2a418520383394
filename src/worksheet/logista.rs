//! The person who works the tables: each act of his is a step of the worksheet.

use super::{Recorder, Section, Silent, Sources, Step, Term, Work};
use crate::{
    sexagesimal::{
        Angle, Measure, Ratio, SECONDS, Value,
        kind::{Degree, Kind},
    },
    table::{Canon, Edition, Entry, Provenance, Rows, Span, Sum},
    time::Moment,
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Method {
    /// The book's procedure on its own cells, and on recomputed cells where we lack its table.
    #[default]
    Printed,
    /// The same procedure on tables rebuilt from the model.
    Recomputed,
    /// The model, with no tables and no rounding.
    Geometric,
}

impl Method {
    pub const ALL: [Self; 3] = [Self::Printed, Self::Recomputed, Self::Geometric];

    pub fn id(self) -> &'static str {
        match self {
            Self::Printed => "printed",
            Self::Recomputed => "recomputed",
            Self::Geometric => "geometric",
        }
    }

    fn edition(self) -> Option<Edition> {
        match self {
            Self::Printed => Some(Edition::Printed),
            Self::Recomputed => Some(Edition::Recomputed),
            Self::Geometric => None,
        }
    }
}

/// The rows of mean motion for one moment, ready to be summed in any column.
#[derive(Clone, Copy, Debug)]
pub struct Motions {
    canon: &'static Canon,
    moment: Moment,
    sum: Option<Sum>,
    sources: Sources,
}

#[derive(Debug)]
pub struct Logista<R> {
    method: Method,
    section: &'static Section,
    recorder: R,
}

impl Logista<Silent> {
    pub fn silent(method: Method) -> Self {
        Self::new(method, Silent)
    }
}

impl<R: Recorder> Logista<R> {
    pub fn new(method: Method, recorder: R) -> Self {
        Self { method, section: &Section { prefix: "", title: "" }, recorder }
    }

    pub fn finish(self) -> R {
        self.recorder
    }

    /// A second pair of hands, for work that the worksheet need not show.
    pub fn aside(&self) -> Logista<Silent> {
        Logista::silent(self.method)
    }

    pub fn is_geometric(&self) -> bool {
        self.method == Method::Geometric
    }

    pub fn begin(&mut self, section: &'static Section) {
        self.section = section;
    }

    /// Adds a remark to the step just made.
    pub fn remark(&mut self, remark: &'static str) {
        self.recorder.remark(remark);
    }

    /// Says something of the whole worksheet.
    pub fn warn(&mut self, warning: &'static str) {
        self.recorder.warn(warning);
    }

    /// Rounds as the book does. Geometry does not round.
    #[inline]
    pub fn round<K: Kind>(&self, measure: Measure<K>, places: u8) -> Measure<K> {
        if self.is_geometric() { measure } else { measure.round(places) }
    }

    #[inline]
    fn write<K: Kind>(
        &mut self,
        term: &'static Term,
        measure: Measure<K>,
        sources: Sources,
        work: impl FnOnce() -> Work,
    ) -> Measure<K> {
        let given = self.recorder.given(self.section, term);
        let measure = given.map_or(measure, Ratio::cast);
        let measure = if term.unit.is_circular() { measure.cast::<Degree>().reduced().cast() } else { measure };
        let (section, geometric) = (self.section, self.is_geometric());
        self.recorder.record(|| {
            let work = if given.is_some() { Work::Given } else { work() };
            let mut value = if geometric { Value::usual(measure, term.unit) } else { Value::exact(measure, term.unit) };
            value.places = match &work {
                Work::LookedUp(reading) => reading.result().places,
                Work::Summed(sum, column) => sum.table.headings[*column].places,
                _ => value.places,
            };
            Step { section, term, value, day: None, sources, work, remark: "" }
        });
        measure
    }

    /// Writes down a sum or difference. Whole circles are cast out of an arc.
    #[inline]
    pub fn note<K: Kind>(&mut self, term: &'static Term, measure: Measure<K>, sources: Sources) -> Measure<K> {
        self.write(term, measure, sources, || Work::Reckoned)
    }

    /// Writes down a product, quotient or root, rounded to the usual places of its unit.
    #[inline]
    pub fn note_rounded<K: Kind>(&mut self, term: &'static Term, measure: Measure<K>, sources: Sources) -> Measure<K> {
        self.note(term, self.round(measure, term.unit.places()), sources)
    }

    /// Writes down what trigonometry gave, rounded likewise.
    pub fn solve<K: Kind>(&mut self, term: &'static Term, value: f64, sources: Sources) -> Measure<K> {
        self.note_rounded(term, Measure::from_f64(value), sources)
    }

    /// Writes down a constant, or a figure that comes straight from constants.
    pub fn take<K: Kind>(
        &mut self,
        term: &'static Term,
        measure: Measure<K>,
        from: Provenance,
        sources: Sources,
    ) -> Measure<K> {
        self.write(term, measure, sources, || Work::Taken(from))
    }

    /// Writes down a figure from the book, or one that was typed and so has no provenance.
    pub fn cite<K: Kind>(&mut self, term: &'static Term, measure: Measure<K>, from: Option<Provenance>) -> Measure<K> {
        self.write(term, measure, &[], || from.map_or(Work::Reckoned, Work::Taken))
    }

    /// Writes down the result of another subject, whose own worksheet can be opened from here.
    pub fn refer<K: Kind>(
        &mut self,
        term: &'static Term,
        measure: Measure<K>,
        subject: &'static str,
        from: Option<Provenance>,
    ) -> Measure<K> {
        self.write(term, measure, &[], || Work::Referred(subject, from))
    }

    pub fn moment(&mut self, term: &'static Term, moment: Moment, sources: Sources) -> Moment {
        let given = self.recorder.given(self.section, term).map(|hour| Moment::new(moment.day(), hour.cast()));
        let moment = given.unwrap_or(if self.is_geometric() { moment } else { moment.round(SECONDS) });
        let work = if given.is_some() { Work::Given } else { Work::Reckoned };
        let section = self.section;
        self.recorder.record(|| {
            let value = Value::usual(moment.hour(), term.unit);
            Step { section, term, value, day: Some(moment.day()), sources, work, remark: "" }
        });
        moment
    }

    /// Enters a table with an argument. The geometric method asks the column's model instead.
    #[inline]
    pub fn enter<K: Kind, A: Kind>(
        &mut self,
        term: &'static Term,
        entry: &Entry<K>,
        argument: Measure<A>,
        sources: Sources,
    ) -> Measure<K> {
        self.enter_twice(term, entry, (argument, Ratio::ZERO), sources)
    }

    /// Enters a two-way table, in the margin and at the head.
    #[inline]
    pub fn enter_twice<K: Kind, A: Kind, B: Kind>(
        &mut self,
        term: &'static Term,
        entry: &Entry<K>,
        (argument, across): (Measure<A>, Measure<B>),
        sources: Sources,
    ) -> Measure<K> {
        let table = self.method.edition().map(|edition| entry.canon.table(edition));
        match table.and_then(|table| table.read(entry.column, argument.cast(), across.cast())) {
            Some(reading) => self.write(term, reading.value.cast(), sources, || Work::LookedUp(Box::new(reading))),
            None => {
                let value = Measure::from_f64(entry.model(argument.to_f64(), across.to_f64()));
                self.take(term, value, entry.canon.basis(entry.column), sources)
            }
        }
    }

    /// Finds the rows for `moment` by Julian years, months, days and hours, from the nearer epoch or the earliest.
    pub fn motions(&self, canon: &'static Canon, moment: Moment, from_earliest: bool, sources: Sources) -> Motions {
        let sum = self.method.edition().map(|edition| Sum::by_years(canon.table(edition), moment, from_earliest));
        Motions { canon, moment, sum, sources }
    }

    /// Finds the rows for `moment` by even spans of time, such as the sexagenes of days.
    pub fn motions_by(&self, spans: &[Span], canon: &'static Canon, moment: Moment, sources: Sources) -> Motions {
        let sum = self.method.edition().map(|edition| Sum::by_spans(canon.table(edition), moment, spans));
        Motions { canon, moment, sum, sources }
    }

    /// Sums the rows in one column. The geometric method multiplies the rate instead.
    #[inline]
    pub fn collect(&mut self, term: &'static Term, motions: &Motions, &Entry { column, .. }: &Entry<Degree>) -> Angle {
        match (&motions.sum, &motions.canon.layout.rows) {
            (Some(sum), _) => {
                self.write(term, sum.total(column), motions.sources, || Work::Summed(Box::new(*sum), column))
            }
            (None, Rows::Timed { motions: columns, .. }) => {
                self.take(term, columns[column].at(motions.moment), motions.canon.basis(column), motions.sources)
            }
            (None, _) => Angle::ZERO,
        }
    }
}
