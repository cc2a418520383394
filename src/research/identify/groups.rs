//! A corpus: many sources in one file, each identified by itself.

use crate::held::Held;
use std::{
    collections::BTreeMap,
    sync::atomic::{AtomicUsize, Ordering},
};

use rayon::prelude::*;

use super::{Finding, Identification, caveats, identify};
use crate::{
    research::{Watcher, source::Systems, stopped},
    source::{
        Directions, Page, Reading,
        almanac::{Almanac, Part},
    },
    system::System,
    text::FileError,
};

#[derive(Clone, Debug)]
pub struct Group {
    pub name: String,
    pub found: Identification,
}

#[derive(Clone, Debug)]
pub struct Corpus {
    /// In the order of the file.
    pub groups: Vec<Group>,
    /// The whole file, as it was read.
    pub almanac: Almanac,
}

/// A part of the whole, with only its own places, and its own cells among those that are unreadable.
fn part_of(whole: &Almanac, bare: &Reading, part: &Part) -> Almanac {
    let (mut numbers, mut sites) = (BTreeMap::new(), Vec::new());
    let mut positions: Vec<_> = part.figures.iter().map(|&at| whole.positions[at]).collect();
    for own in &mut positions {
        let site = &whole.sites[own.site];
        own.site = *numbers.entry(own.site).or_insert_with(|| {
            sites.push(site.clone());
            sites.len() - 1
        });
    }
    let unreadable: Vec<_> = part.unreadable.iter().map(|&at| whole.reading.unreadable[at].clone()).collect();
    let first_row = positions.first().map(|own| own.in_words(bare)).unwrap_or_default();
    Almanac {
        lacks_hours: positions.iter().all(|own| !own.has_hour),
        reading: Reading { all_unreadable: unreadable.len(), unreadable, first_row, ..bare.clone() },
        names: whole.names.clone(),
        positions,
        sites,
    }
}

impl Corpus {
    pub fn of(
        systems: &Systems,
        pages: &[Page],
        directions: &Directions,
        written: Option<i32>,
        watcher: Watcher,
    ) -> Result<Self, FileError> {
        let (caveats, source) = (caveats(systems, pages)?, systems.source(pages, directions));
        let whole = source.read()?;
        let (parts, Systems { request, context, .. }) = (source.parts(&whole)?, systems);
        super::admit_altitudes(request, &whole, pages)?;
        let bare = Reading { aside: Vec::new(), unreadable: Vec::new(), ..whole.reading.clone() };
        let begun = AtomicUsize::new(0);
        let group = |part: &Part| {
            watcher(begun.fetch_add(1, Ordering::Relaxed) as f64 / parts.len() as f64).then_some(())?;
            let found = identify(request, part_of(&whole, &bare, part), written, context);
            Some(Group { name: part.name.clone(), found: Identification { caveats: caveats.clone(), ..found } })
        };
        let path = pages.first().map(|own| own.path.clone()).unwrap_or_default();
        let groups = parts.par_iter().map(group).collect::<Option<_>>();
        Ok(Self { groups: groups.ok_or(FileError { path, line: None, cause: stopped() })?, almanac: whole })
    }

    /// How many groups have each finding. Those that are named are counted by system, the commonest first.
    pub fn summary(&self) -> Vec<(Finding, Option<Held<System>>, usize)> {
        let mut counts = BTreeMap::new();
        for verdict in self.groups.iter().map(|own| &own.found.findings.verdict) {
            let key = (verdict.finding as usize, verdict.system.as_ref().map(|own| &own.id));
            counts.entry(key).or_insert((verdict.finding, verdict.system.clone(), 0)).2 += 1;
        }
        let mut counts: Vec<_> = counts.into_values().collect();
        counts.sort_by_key(|&(finding, _, count)| (finding as usize, usize::MAX - count));
        counts
    }
}
