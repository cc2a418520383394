//! A finished calculation.

use crate::{
    error::Error,
    place::{Authority, Framing},
    sexagesimal::{Notation, Ratio, SECONDS, Sexagesimal},
    system::{Field, Finding, Outcome, Question, Refusal, Subject, subject},
    table::{Marks, Provenance, Table},
    text::{capitalised, list, quoted, suggest},
    time::{Calendar, Clock, Day, Moment},
    worksheet::{Given, Logista, Role, Step, Steps},
};

#[derive(Clone, Debug)]
pub struct Worksheet {
    pub question: Question,
    pub steps: Steps,
    pub outcome: Outcome,
    /// Of options that it did not read, where the caller has asked.
    pub warnings: Vec<String>,
}

impl Worksheet {
    pub fn of(question: Question, given: Given) -> Result<Self, Refusal> {
        let ids: Vec<String> = given.iter().map(|(id, _)| id.clone()).collect();
        let mut worksheet = Self::unchecked(question, given)?;
        for id in &ids {
            worksheet.admit_given(id).map_err(|cause| Field::Given.refuse(cause))?;
        }
        Ok(worksheet)
    }

    /// The same, though nothing come of a given figure.
    pub fn unchecked(question: Question, given: Given) -> Result<Self, Refusal> {
        let question = if question.system.file.is_some() { question.for_its_book().into_owned() } else { question };
        let steps = Steps::new(given, &question.part().book.wording);
        let (outcome, steps) =
            Logista::record(question.practice(), steps, |logista| (question.offer.recorded)(logista, &question));
        Ok(Self { question, steps, outcome: outcome?, warnings: Vec::new() })
    }

    /// Checks a figure that was given. If it is part of the site, the site that is cited follows it.
    fn admit_given(&mut self, id: &str) -> Result<(), Error> {
        let index = self.position(id).map_err(|error| error.reworded(|cause| format!("{cause}, or remove it")))?;
        let (step, site) = (&self.steps.all()[index], &mut self.question.site);
        let (figure, role) = (step.value.amount, step.term.role);
        if !self.steps.is_used(index) && !self.outcome.origin().has_step(index) {
            let cause = "is only shown, and nothing comes from it; remove it, or give a step that it comes from";
            return Err(invalid!("{} {cause}", quoted(id)));
        } else if role == Role::Pole && figure.abs() > Ratio::whole(90) {
            return Err("a pole lies between -90 and 90".into());
        } else if role == Role::Pole {
            (site.pole, site.pole_from) = (figure.cast(), Authority::Given);
        } else if role == Role::Meridian {
            (site.east, site.meridian_from, site.framing) = (figure.cast(), Authority::Given, Framing::None);
        }
        Ok(())
    }

    /// What must be said of the figures that were given.
    fn caveats_of_given(&self) -> Vec<&'static str> {
        let steps = self.steps.all();
        let given: Vec<usize> = (0..steps.len()).filter(|&index| steps[index].is_given()).collect();
        let counts = |&index: &usize| self.steps.leads_to(index, self.outcome.origin());
        let caveats = [
            (true, "Some figures are given, not computed."),
            (!given.iter().all(counts), "Not every given figure reaches the result."),
            (
                given.iter().any(|&index| steps[index].value.amount == Ratio::ZERO && self.steps.divides_by(index)),
                "A figure is divided by a given 0, so what comes of it means nothing.",
            ),
            (
                self.outcome.eclipse().is_some_and(|eclipse| !eclipse.is_possible()),
                "With them, no such eclipse can be.",
            ),
        ];
        caveats.into_iter().filter_map(|(holds, caveat)| (holds && !given.is_empty()).then_some(caveat)).collect()
    }

    /// The words for what a part of the result rests on, the weakest last.
    pub fn marks_of(&self, finding: &Finding) -> Vec<&'static str> {
        let given = self.steps.is_on_given(finding.origin).then_some("given");
        finding.origin.marks().ids().into_iter().chain(given).collect()
    }

    /// The word that stands beside a part of the result: the weakest thing in its tables, unless that is printed.
    pub fn mark_of(&self, finding: &Finding) -> &'static str {
        let weakest = finding.origin.marks().of_reckoning().map_or("", Provenance::id);
        if self.steps.is_on_given(finding.origin) { "given" } else { weakest }
    }

    /// A step's figure. A date is in the calendar asked for.
    pub fn write(&self, step: &Step, notation: Notation) -> String {
        step.write(notation, self.question.shown_in)
    }

    /// The same for a reader.
    pub fn show(&self, step: &Step, notation: Notation) -> String {
        step.show(notation, self.question.shown_in)
    }

    /// The arithmetic of step `index`, with its figures in it.
    pub fn rule(&self, index: usize, notation: Notation) -> Option<String> {
        self.steps.rule(index, notation, self.question.shown_in)
    }

    /// The result in one short line.
    pub fn headline(&self, notation: Notation) -> String {
        self.outcome.headline(notation, self.question.shown_in)
    }

    /// What the worksheet must say of itself.
    pub fn caveats(&self) -> Vec<&str> {
        let conjectural = self
            .outcome
            .eclipse()
            .is_some_and(|eclipse| eclipse.conjectural)
            .then_some("The semidiameters are partly conjectural.");
        let Question { ref system, moment, until, ref witnesses, .. } = self.question;
        let is_unread = !witnesses.all().is_empty() && !self.rests_on().contains(Provenance::Witness);
        let idle = self.caveats_of_other_planets();
        let days: Vec<Day> =
            [Some(moment), until, self.outcome.moment()].into_iter().flatten().map(Moment::day).collect();
        self.steps
            .warnings
            .iter()
            .copied()
            .chain(system.book.warnings(&days))
            .chain(self.question.caveats().filter(|caveat| !idle.contains(caveat)))
            .chain(conjectural)
            .chain(self.caveats_of_given())
            .chain(is_unread.then_some("No cell of a witness is read in this calculation."))
            .chain((!idle.is_empty()).then_some("The witnesses of other planets are not read here."))
            .collect()
    }

    /// The steps by which conjecture comes into its tables' part, and whether it reaches the result.
    pub fn conjecture(&self) -> Option<String> {
        let (steps, is_doubtful) =
            (self.steps.all(), |marks: Marks| marks.of_tables().contains(Provenance::Conjectural));
        let result = self.outcome.origin();
        let reaches = is_doubtful(result.marks());
        let brings_it = |&at: &usize| {
            let mut sources = steps[at].origin.steps();
            is_doubtful(steps[at].origin.marks()) && !sources.any(|own| is_doubtful(steps[own].origin.marks()))
        };
        let mut first = (0..steps.len()).filter(brings_it).filter(|&at| !reaches || self.steps.leads_to(at, result));
        let named = first.next().map(|at| quoted(&self.label(&steps[at])));
        let more = if first.next().is_some() { " and others" } else { "" };
        match (named, reaches) {
            (Some(named), true) => Some(format!("It rests on conjecture, in {named}{more}.")),
            (Some(named), false) => Some(format!("Conjectural, but not in the result: {named}{more}.")),
            (None, _) => reaches.then(|| "It rests on a conjectural constant.".into()),
        }
    }

    /// A body's place never rests on the tables of another planet, not even by a side calculation.
    fn caveats_of_other_planets(&self) -> Vec<&str> {
        let own = self.question.offer.subject;
        let is_another_planet = |body: &Subject| body != own && body.planet().is_some();
        let is_idle = |table: &Table| subject::BODIES.contains(&own) && table.canon.body.is_some_and(is_another_planet);
        let idle = self.question.witnesses.all().iter().filter(|table| is_idle(table));
        idle.filter_map(|table| Some(table.witness.as_ref()?.caveat.as_str())).collect()
    }

    pub fn step(&self, id: &str) -> Option<&Step> {
        self.steps.position(id).map(|index| &self.steps.all()[index])
    }

    pub fn position(&self, id: &str) -> Result<usize, Error> {
        self.steps.position(id).ok_or_else(|| {
            let ids: Vec<String> = self.steps.all().iter().map(Step::id).collect();
            let likely = suggest(id, ids.iter().map(String::as_str));
            let remedy = if likely.is_empty() {
                "its CSV or JSON lists their ids".into()
            } else {
                format!("try {}", list(likely, "or"))
            };
            error!(UnknownName, "the worksheet has no step {}; {remedy}", quoted(id))
        })
    }

    /// A step's figure as the worksheet shows it, for the calculator.
    pub fn figure_of(&self, id: &str) -> Result<Sexagesimal, Error> {
        let step = &self.steps.all()[self.position(id)?];
        Ok(step.value.amount.round(step.value.places).exact())
    }

    /// `Moon, Prutenic, precepts 24-31`
    pub fn title(&self) -> String {
        let Question { offer, ref system, .. } = self.question;
        // A book's precept for a return is for the Sun alone.
        let is_by_trial = offer.subject == &subject::RETURN && self.question.bodies().0 != &subject::SUN;
        let precepts = if is_by_trial { "by trial" } else { offer.precepts };
        format!("{}, {}, {}", offer.subject.name, system.name, precepts)
    }

    /// A step's label, with the names of the bodies in it.
    pub fn label(&self, step: &Step) -> String {
        match (step.term.role, self.question.names()) {
            _ if step.falls_back() => {
                let (ours, all) = step.cells_of_ours();
                let ours = if ours == all { "our cells".into() } else { format!("{ours} of {all} cells ours") };
                format!("{} ({ours})", step.term.label)
            }
            (Role::OfBodies(label), [body, other]) => {
                label.replace("{body}", body).replace("{other}", &capitalised(other))
            }
            _ => step.term.label.into(),
        }
    }

    /// The given date in both calendars, with its clock.
    pub fn date_line(&self) -> String {
        let clock = if self.question.clock == Clock::Mean { "equal (mean)" } else { "apparent" };
        format!("{} {clock} time", Self::line_of(self.question.moment))
    }

    /// The same for the moment that a search found.
    pub fn line_found(&self) -> Option<String> {
        let line = Self::line_of(self.outcome.moment()?.round(SECONDS));
        Some(if self.outcome.has_contacts() {
            format!("The middle: {line} apparent time")
        } else {
            format!("Found: {line}")
        })
    }

    fn line_of(moment: Moment) -> String {
        let [julian, gregorian] = [Calendar::Julian, Calendar::Gregorian].map(|calendar| moment.day().date(calendar));
        let year = if julian.year.0 < 1 { format!(", year {}", julian.year.0) } else { String::new() };
        let (weekday, julian, gregorian) = (moment.day().weekday(), julian.in_words(), gregorian.in_words());
        format!("{weekday} {julian} Julian{year} ({gregorian} Gregorian), {}", moment.time())
    }

    /// Every provenance that the result, or any figure beside it, rests on.
    pub fn rests_on(&self) -> Marks {
        self.steps.all().iter().map(|step| step.origin.marks()).collect::<Marks>() | self.outcome.origin().marks()
    }
}
