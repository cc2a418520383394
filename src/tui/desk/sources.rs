//! The user's sources, audits and collations, which the session keeps.

use super::Desk;
use crate::session::{Source, Use};

impl Desk {
    fn source_at(&self) -> Option<usize> {
        let is_dated = |&at: &usize| self.session.sources.get(at).is_some_and(|own| own.kind == Use::Identify);
        Some(self.view().source).filter(is_dated).or_else(|| (0..self.session.sources.len()).find(is_dated))
    }

    /// That of the Source screen.
    pub fn source(&self) -> Option<&Source> {
        self.session.sources.get(self.source_at()?)
    }

    /// In the place of any that makes the same use of the same files, or of one that it `replaces`.
    pub fn keep_source(&mut self, mut source: Source, replaces: Option<&Source>) {
        let (before, sources) = (self.snapshot(), &mut self.session.sources);
        // Where two sources become one, it has the emendations of both.
        let other = sources.iter().position(|own| own.is_of(&source) && replaces.is_some_and(|old| !own.is_of(old)));
        for own in other.map(|at| sources.remove(at).emendations).unwrap_or_default() {
            source.emendations.retain(|other| *other != own);
            source.emendations.push(own);
        }
        let at = sources
            .iter()
            .position(|own| own.is_of(&source) || replaces.is_some_and(|old| own.is_of(old)))
            .unwrap_or(sources.len());
        if source.kind == Use::Identify {
            self.session.view.source = at;
        }
        sources.splice(at..sources.len().min(at + 1), [source]);
        self.remember_from(before);
    }

    /// As one change that can be undone.
    pub fn change_source(&mut self, change: impl FnOnce(&mut Source)) {
        let before = self.snapshot();
        if let Some(at) = self.source_at() {
            change(&mut self.session.sources[at]);
        }
        self.remember_from(before);
    }

    pub fn remove_source(&mut self, source: &Source) {
        self.remember();
        self.session.sources.retain(|own| !own.is_of(source));
    }
}
