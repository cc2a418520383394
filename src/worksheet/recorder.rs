//! Where steps go: on to a worksheet, or nowhere.

use super::{Section, Step, Term};
use crate::sexagesimal::Ratio;

pub trait Recorder {
    /// False for bulk work, where the compiler then drops every trace of the recording.
    const RECORDS: bool;

    fn record(&mut self, step: impl FnOnce() -> Step);

    /// Adds a remark to the step just recorded.
    fn remark(&mut self, remark: &'static str);

    /// Adds something that the whole worksheet must say.
    fn warn(&mut self, warning: &'static str);

    /// The figure that is to stand in place of this step's own.
    fn given(&self, section: &Section, term: &Term) -> Option<Ratio>;
}

/// The recorder that compiles to nothing.
#[derive(Clone, Copy, Debug, Default)]
pub struct Silent;

impl Recorder for Silent {
    const RECORDS: bool = false;

    #[inline(always)]
    fn record(&mut self, _: impl FnOnce() -> Step) {}

    #[inline(always)]
    fn remark(&mut self, _: &'static str) {}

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
    given: Given,
    pub warnings: Vec<&'static str>,
}

/// Figures that replace computed ones, by step id: an author's own, say, to follow what became of them.
pub type Given = Vec<(String, Ratio)>;

impl Recorder for Steps {
    const RECORDS: bool = true;

    fn record(&mut self, step: impl FnOnce() -> Step) {
        self.steps.push(step());
    }

    fn remark(&mut self, remark: &'static str) {
        if let Some(step) = self.steps.last_mut() {
            step.remark = remark;
        }
    }

    fn warn(&mut self, warning: &'static str) {
        if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }

    fn given(&self, section: &Section, term: &Term) -> Option<Ratio> {
        self.given.iter().find(|(id, _)| id.ends_with(term.id) && *id == section.id_of(term)).map(|&(_, figure)| figure)
    }
}

impl Steps {
    pub fn new(given: Given) -> Self {
        Self { steps: Vec::with_capacity(72), given, warnings: Vec::new() }
    }

    /// A step's figure, in degrees or hours.
    pub fn value(&self, id: &str) -> Option<f64> {
        self.position(id).map(|index| self.steps[index].value.to_f64())
    }

    pub fn all(&self) -> &[Step] {
        &self.steps
    }

    pub fn position(&self, id: &str) -> Option<usize> {
        self.steps.iter().position(|step| id.ends_with(step.term.id) && step.id() == id)
    }

    /// The steps that step `index` came from.
    pub fn sources(&self, index: usize) -> Vec<usize> {
        let (earlier, sources) = (&self.steps[..index], self.steps[index].sources);
        sources.iter().filter_map(|source| earlier.iter().rposition(|step| step.term.id == source.id)).collect()
    }
}
