//! The person who works the tables: each act of his is a step of the worksheet.

use super::{
    Equating, Floats, Habits, Operand, Origin, Practice, Recorder, Role, Section, Silent, Step, Steps, Term, Together,
    Traced, Work, constant, expression::Tape,
};
use crate::{
    held::Held,
    sexagesimal::{
        Angle, Measure, Ratio, SECONDS, Value,
        kind::{Degree, Kind},
    },
    subject::Subject,
    table::{Canon, Edition, Element, Entry, Marks, Provenance, Reader, Reading, Rows, Sum, Table, TimeUnit, Varies},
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

    pub fn edition(self) -> Option<Edition> {
        match self {
            Self::Printed => Some(Edition::Printed),
            Self::Recomputed => Some(Edition::Recomputed),
            Self::Geometric => None,
        }
    }
}

/// The rows of mean motion for one moment, ready to be summed in any column.
#[derive(Clone, Debug)]
pub struct Motions {
    canon: &'static Canon,
    moment: Traced<Moment>,
    sum: Option<Sum>,
}

#[derive(Debug)]
pub struct Logista<R> {
    practice: Practice,
    section: &'static Section,
    recorder: R,
}

impl Logista<Silent> {
    pub fn silent(practice: impl Into<Practice>) -> Self {
        Self::new(practice.into(), Silent)
    }
}

impl Logista<Steps> {
    /// What `work` comes to, and its steps.
    pub fn record<T>(practice: Practice, steps: Steps, work: impl FnOnce(&mut Self) -> T) -> (T, Steps) {
        let mut logista = Self::new(practice, steps);
        logista.recorder.constants = logista.practice.constants.clone();
        let done;
        (done, logista.recorder.tape) = Tape::of(|| work(&mut logista));
        (done, logista.recorder)
    }
}

impl<R: Recorder> Logista<R> {
    fn new(practice: Practice, recorder: R) -> Self {
        Self { practice, section: &Section { prefix: "", title: "" }, recorder }
    }

    /// A second pair of hands, for work that the worksheet need not show. Its figures are traced all the same.
    pub fn aside(&self) -> Logista<Silent> {
        Logista::silent(self.practice.clone())
    }

    pub fn habits(&self) -> &Habits {
        &self.practice.habits
    }

    pub fn comes_of_given<T>(&self, figure: &Traced<T>) -> bool {
        self.recorder.comes_of_given(&figure.origin())
    }

    pub fn is_geometric(&self) -> bool {
        self.practice.method == Method::Geometric
    }

    /// Whether a system file has changed anything of the book's.
    pub fn has_changes(&self) -> bool {
        self.practice.constants.changes().is_some()
    }

    /// What `read` makes of the system's constants. It rests on the system's file if they do.
    #[inline]
    pub fn consult<T>(&self, read: impl FnOnce(&Reader) -> T) -> Traced<T> {
        let (figure, marks) = self.practice.constants.consult(read);
        constant(figure).with_marks(marks)
    }

    /// One constant, likewise.
    #[inline]
    pub fn of<V: Varies>(&self, own: V) -> Traced<V::Figure> {
        self.consult(|reader| reader.of(own))
    }

    #[inline]
    pub fn figure<K: Kind>(&self, element: Element) -> Traced<Measure<K>> {
        self.of(element).map(Measure::from_f64)
    }

    /// The same, which rests on the book's authority for it unless it is changed.
    #[inline]
    pub fn attested<K: Kind>(&self, element: Element) -> Traced<Measure<K>> {
        self.figure(element).or_resting_on(element.provenance)
    }

    /// Writes one down.
    pub fn take_element<K: Kind>(&mut self, term: &'static Term, element: Element) -> Traced<Measure<K>> {
        let figure = self.figure(element);
        self.take(term, figure, if figure.is_from_file() { Provenance::File } else { element.provenance })
    }

    pub fn begin(&mut self, section: &'static Section) {
        self.section = section;
    }

    /// Adds a remark to the step just made.
    pub fn remark(&mut self, remark: &'static str) {
        self.recorder.amend(|step| step.remark = if step.falls_back() { step.remark } else { remark });
    }

    /// The same for one that quotes the book's constants, and so is false of a step that rests on a file's.
    pub fn remark_on_book(&mut self, remark: &'static str) {
        let is_the_books = |step: &Step| !step.falls_back() && !step.origin.marks().contains(Provenance::File);
        self.recorder.amend(|step| step.remark = if is_the_books(step) { remark } else { step.remark });
    }

    /// Says that the longitude just written is less a day later.
    pub fn note_retrograde(&mut self) {
        self.recorder.amend(|step| (step.is_retrograde, step.remark) = (true, "Retrograde."));
    }

    /// Says something of the whole worksheet.
    pub fn warn(&mut self, warning: &'static str) {
        self.recorder.warn(warning);
    }

    /// Rounds as the book does. Geometry does not round.
    #[inline]
    pub fn round<K: Kind>(&self, figure: Traced<Measure<K>>, places: u8) -> Traced<Measure<K>> {
        match self.practice.habits {
            _ if self.is_geometric() => figure,
            Habits::NONE => figure.restated(|measure| measure.round(places)),
            Habits { carries, .. } => figure.restated(|measure| {
                self.shortened(measure, if places == SECONDS { carries.unwrap_or(0).max(places) } else { places })
            }),
        }
    }

    fn shortened<K: Kind>(&self, measure: Measure<K>, places: u8) -> Measure<K> {
        if self.practice.habits.cuts { measure.cut(places) } else { measure.round(places) }
    }

    /// A figure as one with these habits writes it down.
    #[cold]
    fn by_habit<K: Kind>(&self, term: &Term, measure: Measure<K>) -> Measure<K> {
        match self.practice.habits {
            Habits { equating: Equating::LeftOut, .. } if term.role == Role::EquationOfDays => Measure::ZERO,
            Habits { carries: Some(places), .. } if term.unit.is_degrees() && !self.is_geometric() => {
                self.shortened(within_circle(term, measure), places)
            }
            _ => measure,
        }
    }

    /// The table as this pair of hands has it. Geometry has none.
    #[inline]
    fn table(&self, canon: &'static Canon) -> Option<Held<Table>> {
        let edition = self.practice.method.edition()?;
        Some(
            self.practice
                .witnesses
                .of(canon)
                .map_or_else(|| self.practice.constants.table(canon, edition), Held::clone),
        )
    }

    /// Writes down what a look-up gave.
    #[inline(always)]
    fn write_reading<K: Kind>(
        &mut self,
        term: &'static Term,
        (reading, table): (Reading<&Table>, &Held<Table>),
        from: Origin,
    ) -> Traced<Measure<K>> {
        let habits = self.practice.habits;
        let reading = if habits == Habits::NONE { reading } else { reading.in_manner(habits.manner()) };
        let figure = Traced::new(reading.value.cast(), from).with_marks(reading.rests_on());
        self.write(term, figure, || Work::LookedUp(Box::new(reading.held_by(table.clone()))))
    }

    #[inline(always)]
    fn write<K: Kind>(
        &mut self,
        term: &'static Term,
        figure: Traced<Measure<K>>,
        work: impl FnOnce() -> Work,
    ) -> Traced<Measure<K>> {
        let given = self.recorder.given(self.section, term);
        let own = if self.practice.habits == Habits::NONE { figure.peek() } else { self.by_habit(term, figure.peek()) };
        let measure = within_circle(term, given.map_or(own, Ratio::cast));
        let (section, geometric) = (self.section, self.is_geometric());
        let from = if R::RECORDS { figure.shifted(|own| within_circle(term, own)) } else { figure };
        let written = self.recorder.record(from.restated(drop), || {
            let (work, origin) = if given.is_some() { (Work::Given, Origin::NONE) } else { (work(), figure.origin()) };
            let value = match &work {
                Work::LookedUp(reading) => Value::new(measure, term.unit, reading.result().places),
                Work::Summed(sum, column) => Value::new(measure, term.unit, sum.table.headings[*column].places),
                _ if geometric => Value::usual(measure, term.unit),
                _ => Value::exact(measure, term.unit),
            };
            Step::new(section, term, value, origin, work)
        });
        written.restated(|()| measure)
    }

    /// Writes down a sum or difference. Whole circles are cast out of an arc.
    #[inline]
    pub fn note<K: Kind>(&mut self, term: &'static Term, figure: Traced<Measure<K>>) -> Traced<Measure<K>> {
        self.write(term, figure, || Work::Reckoned)
    }

    /// Writes down a product, quotient or root, rounded to the usual places of its unit.
    #[inline]
    pub fn note_rounded<K: Kind>(&mut self, term: &'static Term, figure: Traced<Measure<K>>) -> Traced<Measure<K>> {
        self.note(term, self.round(figure, term.unit.places()))
    }

    /// Writes down what trigonometry makes of `figures`, rounded likewise. See [`Floats::by`] for the `formula`.
    pub fn solve<K: Kind, F: Floats>(
        &mut self,
        term: &'static Term,
        formula: &'static str,
        figures: F,
        rule: impl FnOnce(F::Bare) -> f64,
    ) -> Traced<Measure<K>> {
        self.note_rounded(term, figures.by(formula, rule).measure())
    }

    /// The same on the book's `circles`, as the system has them.
    #[inline]
    pub fn solve_on<K: Kind, F: Floats, V: Varies>(
        &mut self,
        term: &'static Term,
        formula: &'static str,
        (circles, figures): (V, F),
        rule: impl FnOnce(V::Figure, F::Bare) -> f64,
    ) -> Traced<Measure<K>> {
        self.solve_with(term, formula, (self.of(circles), figures), rule)
    }

    /// The same on something that was made from the constants.
    #[inline]
    pub fn solve_with<K: Kind, F: Floats, T>(
        &mut self,
        term: &'static Term,
        formula: &'static str,
        (own, figures): (Traced<T>, F),
        rule: impl FnOnce(T, F::Bare) -> f64,
    ) -> Traced<Measure<K>> {
        let origin = own.origin();
        self.note_rounded(term, figures.by(formula, |figures| rule(own.peek(), figures)).decided_by(&origin).measure())
    }

    /// Writes a figure down rounded, but goes on with all its places, as a modern calculation does.
    pub fn carry(&mut self, term: &'static Term, figure: Traced<f64>) -> Traced<f64> {
        let written: Traced<Ratio> = self.note_rounded(term, figure.measure());
        if self.is_given(term) { written.floats() } else { written.restated(|_| figure.peek()) }
    }

    /// The same for the result of another subject, as [`Self::refer`] writes it.
    pub fn carry_referred(
        &mut self,
        term: &'static Term,
        figure: Traced<f64>,
        subject: &'static Subject,
        moment: Traced<Moment>,
    ) -> Traced<f64> {
        let written: Traced<Ratio> = self.refer(term, self.round(figure.measure(), SECONDS), subject, moment);
        if self.is_given(term) { written.floats() } else { written.restated(|_| figure.peek()) }
    }

    /// The same for a moment.
    pub fn carry_moment(&mut self, term: &'static Term, moment: Traced<Moment>) -> Traced<Moment> {
        let written = self.moment(term, moment);
        if self.is_given(term) { written } else { written.restated(|_| moment.peek()) }
    }

    fn is_given(&self, term: &Term) -> bool {
        self.recorder.given(self.section, term).is_some()
    }

    /// Writes down a constant, or a figure whose rule has this provenance.
    pub fn take<K: Kind>(
        &mut self,
        term: &'static Term,
        figure: impl Operand<Measure<K>>,
        from: Provenance,
    ) -> Traced<Measure<K>> {
        let figure = figure.traced();
        let is_reckoned = figure.origin() != Origin::NONE;
        self.write(term, figure.resting_on(from), || match from {
            _ if figure.origin().unshown_marks().contains(Provenance::File) => Work::Taken(Provenance::File),
            Provenance::Printed if is_reckoned => Work::Reckoned,
            _ => Work::Taken(from),
        })
    }

    /// Writes down a figure from the book, or one that was typed and so has no provenance.
    pub fn cite<K: Kind>(
        &mut self,
        term: &'static Term,
        measure: Measure<K>,
        from: Option<Provenance>,
    ) -> Traced<Measure<K>> {
        match from {
            Some(from) if matches!(term.role, Role::Meridian | Role::Pole) => {
                self.write(term, constant(measure).with_marks(Marks::from_place(from)), || Work::Taken(from))
            }
            Some(from) => self.take(term, measure, from),
            None => self.note(term, constant(measure)),
        }
    }

    /// Writes down the result of another subject at `moment`, whose own worksheet can be opened from here.
    pub fn refer<K: Kind>(
        &mut self,
        term: &'static Term,
        figure: Traced<Measure<K>>,
        subject: &'static Subject,
        moment: impl Operand<Moment>,
    ) -> Traced<Measure<K>> {
        self.write(term, figure, || Work::Referred(subject, moment.traced().peek()))
    }

    pub fn moment(&mut self, term: &'static Term, found: Traced<Moment>) -> Traced<Moment> {
        let own = if self.is_geometric() { found.peek() } else { found.peek().round(SECONDS) };
        let given = self.recorder.given(self.section, term).map(|hour| Moment::new(own.day(), hour.cast()));
        let (moment, section) = (given.unwrap_or(own), self.section);
        let written = self.recorder.record(found.restated(drop), || {
            // Only the hour can be given, so the day still rests on what it did.
            let day = Origin::of_marks(found.origin().marks());
            let (work, origin) = if given.is_some() { (Work::Given, day) } else { (Work::Reckoned, found.origin()) };
            let value = Value::usual(moment.hour(), term.unit);
            Step { day: Some(moment.day()), ..Step::new(section, term, value, origin, work) }
        });
        written.restated(|()| moment)
    }

    /// Enters a table with an argument. The geometric method asks the column's model instead.
    #[inline]
    pub fn enter<K: Kind, A: Kind>(
        &mut self,
        term: &'static Term,
        entry: &Entry<K>,
        argument: Traced<Measure<A>>,
    ) -> Traced<Measure<K>> {
        self.enter_twice(term, entry, (argument, constant(Ratio::ZERO)))
    }

    /// Enters a two-way table, in the margin and at the head.
    #[inline]
    pub fn enter_twice<K: Kind, A: Kind, B: Kind>(
        &mut self,
        term: &'static Term,
        entry: &Entry<K>,
        arguments: (Traced<Measure<A>>, Traced<Measure<B>>),
    ) -> Traced<Measure<K>> {
        let arguments = arguments.together();
        let (argument, across) = arguments.peek();
        let table = self.table(entry.canon);
        match table.as_ref().and_then(|table| Some((table.read(entry.column, argument.cast(), across.cast())?, table)))
        {
            Some(reading) => self.write_reading(term, reading, arguments.origin()),
            None => {
                let figure = self.consult(|reader| entry.model(argument.to_f64(), across.to_f64(), reader));
                self.compute(term, arguments.origin(), figure.map(Measure::from_f64), entry.canon.basis(entry.column))
            }
        }
    }

    /// Enters a table by its column `key`, and not by its margin.
    pub fn enter_by<K: Kind>(
        &mut self,
        term: &'static Term,
        entry: &Entry<K>,
        key: &Entry<Degree>,
        argument: Traced<Angle>,
    ) -> Traced<Measure<K>> {
        let Some(table) = self.table(entry.canon) else {
            let sought = argument.peek().to_f64();
            let figure = self.consult(|reader| entry.model(key.argument_for(sought, reader), 0.0, reader));
            return self.compute(
                term,
                argument.origin(),
                figure.map(Measure::from_f64),
                entry.canon.basis(entry.column),
            );
        };
        let reading = table.read_by(key.column, entry.column, argument.peek().cast());
        self.write_reading(term, (reading, &table), argument.origin())
    }

    /// Writes down what a model gave in place of its table. However well its constants are attested, no book has it.
    fn compute<K: Kind>(
        &mut self,
        term: &'static Term,
        argument: Origin,
        figure: Traced<Measure<K>>,
        basis: Provenance,
    ) -> Traced<Measure<K>> {
        let mark = if figure.is_from_file() { Provenance::File } else { basis.max(Provenance::Recomputed) };
        self.write(term, figure.decided_by(&argument).with_marks(Marks::computed_from(basis)), || Work::Taken(mark))
    }

    /// Finds the rows for `moment` by Julian years, months, days and hours, from the nearer epoch or the earliest.
    pub fn motions(&self, canon: &'static Canon, moment: Traced<Moment>, from_earliest: bool) -> Motions {
        let rows = |table| Sum::by_years(&table, moment.peek(), from_earliest);
        Motions { canon, moment, sum: self.table(canon).map(rows) }
    }

    /// Finds the rows for `moment` by even units of time, such as the sexagenes of days.
    pub fn motions_by(&self, units: &[TimeUnit], canon: &'static Canon, moment: Traced<Moment>) -> Motions {
        let rows = |table| Sum::by_units(&table, moment.peek(), units);
        Motions { canon, moment, sum: self.table(canon).map(rows) }
    }

    /// Sums the rows in one column. The geometric method multiplies the rate instead.
    #[inline]
    pub fn collect(
        &mut self,
        term: &'static Term,
        motions: &Motions,
        &Entry { column, .. }: &Entry<Degree>,
    ) -> Traced<Angle> {
        match (&motions.sum, &motions.canon.layout.rows) {
            (Some(sum), _) => {
                let total = motions.moment.map(|_| sum.total(column)).with_marks(sum.rests_on(column));
                self.write(term, total, || Work::Summed(Box::new(sum.clone()), column))
            }
            (None, Rows::Timed { motions: columns, .. }) => {
                let place = self.consult(|reader| reader.of(columns[column]).at(motions.moment.peek()));
                self.compute(term, motions.moment.origin(), place, motions.canon.basis(column))
            }
            (None, _) => constant(Angle::ZERO),
        }
    }
}

/// Casts whole circles out of an arc, and leaves any other figure as it is.
#[inline]
fn within_circle<K: Kind>(term: &Term, measure: Measure<K>) -> Measure<K> {
    if term.unit.is_circular() { measure.cast::<Degree>().reduced().cast() } else { measure }
}
