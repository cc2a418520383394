//! A finished calculation.

use crate::{
    error::Error,
    place::{Authority, Framing},
    sexagesimal::{Notation, Ratio, SECONDS, Sexagesimal},
    system::{Field, Finding, Outcome, Question, Refusal, subject},
    table::{Marks, Provenance, Table},
    text::{capitalised, list, quoted, suggest},
    time::{Calendar, Clock, Day, Moment},
    worksheet::{Given, Logista, Rule, Step, Steps},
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
        let mut logista = Logista::new(question.practice(), Steps::new(given, &question.system.wording));
        let outcome = (question.offer.recorded)(&mut logista, &question)?;
        Ok(Self { question, steps: logista.finish(), outcome, warnings: Vec::new() })
    }

    /// Checks a figure that was given. If it is part of the site, the site that is cited follows it.
    fn admit_given(&mut self, id: &str) -> Result<(), Error> {
        let index = self.position(id).map_err(|error| error.reworded(|cause| format!("{cause}, or remove it")))?;
        let (figure, site) = (self.steps.all()[index].value.amount, &mut self.question.site);
        if !self.steps.is_used(index) && !self.outcome.origin().has_step(index) {
            let cause = "is only shown, and nothing comes from it; remove it, or give a step that it comes from";
            return Err(invalid!("{} {cause}", quoted(id)));
        } else if id == "site.pole" && figure.abs() > Ratio::whole(90) {
            return Err("a pole lies between -90 and 90".into());
        } else if id == "site.pole" {
            (site.pole, site.pole_from) = (figure.cast(), Authority::Given);
        } else if id.ends_with(".meridian") {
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
        self.rule_of(index)
            .filter(|rule| !rule.is_idle())
            .map(|rule| rule.write(self.steps.all(), notation, self.question.shown_in))
    }

    pub(super) fn rule_of(&self, index: usize) -> Option<Rule> {
        let mut rules = Rule::candidates(&self.steps, index);
        if rules.is_empty() || rules.len() == 1 && rules[0].is_plain_sum(&self.steps) {
            return rules.pop();
        }
        let changed = Self::of(self.question.clone(), Rule::nudged(&self.steps, index)).ok()?.steps;
        let is_same_step = changed.position(&self.steps.all()[index].id()) == Some(index);
        rules.into_iter().find(|rule| is_same_step && rule.holds(changed.all()))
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
        let Question { system, moment, until, ref witnesses, .. } = self.question;
        let is_unread = !witnesses.all().is_empty() && !self.rests_on().contains(Provenance::Witness);
        let idle = self.caveats_of_other_planets();
        let days: Vec<Day> =
            [Some(moment), until, self.outcome.moment()].into_iter().flatten().map(Moment::day).collect();
        self.steps
            .warnings
            .iter()
            .copied()
            .chain(system.warnings(&days))
            .chain(self.question.caveats().filter(|caveat| !idle.contains(caveat)))
            .chain(conjectural)
            .chain(self.caveats_of_given())
            .chain(is_unread.then_some("No cell of a witness is read in this calculation."))
            .chain((!idle.is_empty()).then_some("The witnesses of other planets are not read here."))
            .collect()
    }

    /// A body's place never rests on the tables of another planet, not even by a side calculation.
    fn caveats_of_other_planets(&self) -> Vec<&str> {
        let own = self.question.offer.subject;
        let others = subject::BODIES.into_iter().filter(|&body| body != own && body.planet().is_some());
        let is_idle = |table: &Table| {
            subject::BODIES.contains(&own) && others.clone().any(|body| table.id().split('.').nth(1) == Some(body.id))
        };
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
        let Question { offer, system, .. } = self.question;
        format!("{}, {}, {}", offer.subject.name, system.name, offer.precepts)
    }

    /// `Saturn and Jupiter`, if it is about two.
    pub fn bodies(&self) -> Option<String> {
        let (body, other) = self.question.bodies();
        let star = self.question.star().ok().map(|star| &*star.name).filter(|name| !name.is_empty());
        let other = if other == &subject::STAR { star.unwrap_or("the star") } else { other.name };
        self.question.offer.reads(Field::With).then(|| format!("{} and {other}", body.name))
    }

    /// A step's label, with the names of the two bodies in it.
    pub fn label(&self, step: &Step) -> String {
        let (label, bodies) = (step.term.label, self.bodies().unwrap_or_default());
        if step.falls_back() {
            return format!("{label} (gap in witness)");
        }
        let Some((body, other)) = bodies.split_once(" and ") else { return label.to_owned() };
        match step.term.id {
            "conjunction.body" => format!("{body} at that noon"),
            "conjunction.other" => format!("{} at that noon", capitalised(other)),
            "conjunction.daily-gain" => format!("Daily gain of {body}"),
            "conjunction.longitude" => format!("{body} at that time"),
            "conjunction.other-longitude" => format!("{} at that time", capitalised(other)),
            _ => label.replace("The body", body),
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
        Some(if self.outcome.eclipse().is_some() {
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
