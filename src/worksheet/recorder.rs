//! Where steps go: on to a worksheet, or nowhere.

use super::{Origin, Role, Section, Step, Term, Traced, Wording, expression::Tape};
use crate::{
    sexagesimal::Ratio,
    table::{Constants, Varies},
};

const FALLS_BACK: &str = "The witness lacks a cell that is read here, and ours stands in for it.";

pub trait Recorder {
    /// False for bulk work, where the compiler then drops every trace of the recording.
    const RECORDS: bool;

    /// Records a step that was made by `from`. Gives the trace of whatever is made from the step.
    fn record(&mut self, from: Traced<()>, step: impl FnOnce() -> Step) -> Traced<()>;

    /// Adds to the step just recorded.
    fn amend(&mut self, change: impl FnOnce(&mut Step));

    /// Adds something that the whole worksheet must say.
    fn warn(&mut self, warning: &'static str);

    /// The figure that is to stand in place of this step's own.
    fn given(&self, section: &Section, term: &Term) -> Option<Ratio>;

    fn comes_of_given(&self, _origin: &Origin) -> bool {
        false
    }
}

/// The recorder that compiles to nothing.
#[derive(Clone, Copy, Debug, Default)]
pub struct Silent;

impl Recorder for Silent {
    const RECORDS: bool = false;

    #[inline(always)]
    fn record(&mut self, from: Traced<()>, _: impl FnOnce() -> Step) -> Traced<()> {
        Traced::new((), from.origin())
    }

    #[inline(always)]
    fn amend(&mut self, _: impl FnOnce(&mut Step)) {}

    #[inline(always)]
    fn warn(&mut self, _: &'static str) {}

    #[inline(always)]
    fn given(&self, _: &Section, _: &Term) -> Option<Ratio> {
        None
    }
}

/// The steps of a worksheet, in the order of working.
#[derive(Clone, Debug)]
pub struct Steps {
    steps: Vec<Step>,
    pub(super) tape: Tape,
    pub(super) constants: Constants,
    given: Given,
    wording: &'static Wording,
    /// Every step that an expression has used.
    used: Origin,
    pub warnings: Vec<&'static str>,
}

/// Figures that replace computed ones, by step id: an author's own, say, to follow what became of them.
pub type Given = Vec<(String, Ratio)>;

impl Recorder for Steps {
    const RECORDS: bool = true;

    fn record(&mut self, from: Traced<()>, step: impl FnOnce() -> Step) -> Traced<()> {
        let mut step = Step { wording: self.wording, expression: from.expression(), ..step() };
        if step.falls_back() {
            step.remark = FALLS_BACK;
        }
        let own = Traced::of_step(self.steps.len(), step.origin.marks());
        self.used = self.used | from.origin();
        self.steps.push(step);
        own
    }

    fn amend(&mut self, change: impl FnOnce(&mut Step)) {
        if let Some(step) = self.steps.last_mut() {
            change(step);
        }
    }

    fn warn(&mut self, warning: &'static str) {
        if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }

    fn given(&self, section: &Section, term: &Term) -> Option<Ratio> {
        self.given.iter().find(|(id, _)| section.has(term, id)).map(|&(_, figure)| figure)
    }

    fn comes_of_given(&self, origin: &Origin) -> bool {
        origin.steps().any(|step| self.follows_given(step))
    }
}

impl Steps {
    pub fn new(given: Given, wording: &'static Wording) -> Self {
        Self {
            steps: Vec::with_capacity(72),
            tape: Tape::default(),
            constants: Constants::default(),
            given,
            wording,
            used: Origin::NONE,
            warnings: Vec::new(),
        }
    }

    /// A constant as they were worked with it.
    pub fn of<V: Varies>(&self, constant: V) -> V::Figure {
        self.constants.reader().of(constant)
    }

    /// A step's figure, in degrees or hours.
    pub fn value(&self, id: &str) -> Option<f64> {
        self.position(id).map(|index| self.steps[index].value.to_f64())
    }

    pub fn all(&self) -> &[Step] {
        &self.steps
    }

    /// The first that has this role.
    pub fn in_role(&self, role: Role) -> Option<&Step> {
        self.steps.iter().find(|step| step.term.role == role)
    }

    pub fn position(&self, id: &str) -> Option<usize> {
        self.steps.iter().position(|step| step.section.has(step.term, id))
    }

    /// The steps that step `index` came from.
    pub fn sources(&self, index: usize) -> Vec<usize> {
        self.steps[index].origin.steps().collect()
    }

    /// Whether a later step was worked from step `index`.
    pub fn is_used(&self, index: usize) -> bool {
        self.used.has_step(index)
    }

    /// Whether something with this `origin` comes from step `index`, however remotely.
    pub fn leads_to(&self, index: usize, origin: Origin) -> bool {
        let follows = following(&self.steps, |place| place == index);
        origin.steps().any(|source| follows[source])
    }

    /// Whether anything made from `origin` comes from a given figure.
    pub fn is_on_given(&self, origin: Origin) -> bool {
        self.steps.iter().any(Step::is_given) && origin.steps().any(|step| self.follows_given(step))
    }

    /// Whether step `index` is a given figure, or comes from one however remotely.
    pub fn follows_given(&self, index: usize) -> bool {
        following(&self.steps[..=index], |place| self.steps[place].is_given())[index]
    }
}

/// For each step, whether it is a start or comes from one however remotely.
fn following(steps: &[Step], is_start: impl Fn(usize) -> bool) -> Vec<bool> {
    let mut follows: Vec<bool> = Vec::with_capacity(steps.len());
    for (place, step) in steps.iter().enumerate() {
        follows.push(is_start(place) || step.origin.steps().any(|source| follows[source]));
    }
    follows
}
