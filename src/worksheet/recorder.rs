//! Where steps go: on to a worksheet, or nowhere.

use super::Step;

pub trait Recorder {
    /// False for bulk work, where the compiler then drops every trace of the recording.
    const RECORDS: bool;

    fn record(&mut self, step: impl FnOnce() -> Step);

    /// Adds a remark to the step just recorded.
    fn remark(&mut self, remark: &'static str);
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
}

/// The steps of a worksheet, in the order of working.
#[derive(Clone, Debug)]
pub struct Steps(Vec<Step>);

impl Default for Steps {
    fn default() -> Self {
        Self(Vec::with_capacity(64))
    }
}

impl Recorder for Steps {
    const RECORDS: bool = true;

    fn record(&mut self, step: impl FnOnce() -> Step) {
        self.0.push(step());
    }

    fn remark(&mut self, remark: &'static str) {
        if let Some(step) = self.0.last_mut() {
            step.remark = remark;
        }
    }
}

impl Steps {
    pub fn all(&self) -> &[Step] {
        &self.0
    }

    pub fn position(&self, id: &str) -> Option<usize> {
        self.0.iter().position(|step| id.ends_with(step.term.id) && step.id() == id)
    }

    /// The steps that step `index` came from.
    pub fn sources(&self, index: usize) -> Vec<usize> {
        let (earlier, sources) = (&self.0[..index], self.0[index].sources);
        sources.iter().filter_map(|source| earlier.iter().rposition(|step| step.term.id == source.id)).collect()
    }
}
