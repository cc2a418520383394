//! A source cell by cell: what each gave, and how that stands to the tables.

use std::{collections::BTreeMap, path::PathBuf};

use super::{
    identify::{Answer, Computed, Corpus, Group, Identification, at_site, identify_source},
    source::Systems,
};
use crate::{
    figure::Figure,
    reckon::{Context, Drawing, Request, Worksheet},
    source::{
        Directions, Page, Quantity, Reading, Unreadable,
        almanac::{self, Almanac, Position},
        emended,
    },
    system::subject,
    text::FileError,
};

/// A page of the source, a line of its file, and a column.
pub type Whereabouts = (usize, usize, usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    Agrees,
    /// It is like its fellows, and they fit none of our systems.
    Departs,
    Slip,
    Unreadable,
    /// No system has it.
    Untried,
}

/// What begins at a cell.
#[derive(Clone, Copy, Debug)]
enum Entry {
    /// Of this group, the figure and the answer with these numbers.
    Figure(usize, usize, Option<usize>),
    Unreadable(usize),
}

/// A figure of the source, with all that is known of it.
#[derive(Clone, Copy)]
pub struct Seen<'a> {
    pub group: usize,
    pub found: &'a Identification,
    pub position: &'a Position,
    pub computed: Option<&'a Computed>,
    pub answer: Option<&'a Answer>,
}

#[derive(Clone, Debug)]
pub struct Study {
    /// As they came, and as the user reads them.
    pub original: Vec<Page>,
    pub pages: Vec<Page>,
    /// The whole of it, as it was read. Unless it is a corpus, it has one group.
    pub corpus: Corpus,
    pub is_corpus: bool,
    entries: BTreeMap<Whereabouts, Entry>,
}

impl Seen<'_> {
    pub fn standing(&self) -> Standing {
        match self.computed.zip(self.answer) {
            None => Standing::Untried,
            Some((own, _)) if own.slip.is_some() => Standing::Slip,
            Some((_, answer)) if answer.among.contains(&answer.nearest) => Standing::Agrees,
            Some(_) => Standing::Departs,
        }
    }
}

/// The pages of some files as they came, and with the user's emendations.
pub fn open(paths: &[PathBuf], directions: &Directions) -> Result<[Vec<Page>; 2], FileError> {
    let pages = almanac::open(paths, directions)?;
    emended(&pages, &directions.emendations).map(|own| [pages, own])
}

impl Study {
    pub fn of(
        systems: &Systems,
        [original, pages]: [Vec<Page>; 2],
        directions: &Directions,
    ) -> Result<Self, FileError> {
        let corpus = match directions.group {
            Some(_) => Corpus::of(systems, &pages, directions, None, &|_| true)?,
            None => {
                let found = identify_source(systems, &pages, directions, None)?;
                Corpus { almanac: found.almanac.clone(), groups: vec![Group { name: String::new(), found }] }
            }
        };
        let mut entries = BTreeMap::new();
        for (group, Group { found, .. }) in corpus.groups.iter().enumerate() {
            let mut answers = vec![None; found.almanac.positions.len()];
            for (number, answer) in found.findings.answers.iter().enumerate() {
                answer.series.figures.iter().for_each(|&at| answers[at] = Some(number));
            }
            let each = found.almanac.positions.iter().zip(answers).enumerate();
            entries.extend(each.map(|(at, (own, answer))| {
                ((own.page.into(), own.line, own.column.into()), Entry::Figure(group, at, answer))
            }));
        }
        let lost = corpus.almanac.reading.unreadable.iter().enumerate();
        entries.extend(lost.map(|(at, own)| ((own.page, own.line, own.column), Entry::Unreadable(at))));
        Ok(Self { original, pages, corpus, is_corpus: directions.group.is_some(), entries })
    }

    pub fn reading(&self) -> &Reading {
        &self.corpus.almanac.reading
    }

    fn of_entry(&self, entry: Entry) -> Result<Seen<'_>, &Unreadable> {
        match entry {
            Entry::Unreadable(at) => Err(&self.reading().unreadable[at]),
            Entry::Figure(group, at, answer) => {
                let found = &self.corpus.groups[group].found;
                let (computed, answer) = (
                    found.findings.computed.get(at).and_then(Option::as_ref),
                    answer.map(|own| &found.findings.answers[own]),
                );
                Ok(Seen { group, found, position: &found.almanac.positions[at], computed, answer })
            }
        }
    }

    /// Of the figure that begins at this cell.
    pub fn standing(&self, cell: Whereabouts) -> Option<Standing> {
        Some(self.of_entry(*self.entries.get(&cell)?).map_or(Standing::Unreadable, |own| own.standing()))
    }

    /// The figure of its row that begins at this cell, or else before it, or else after it.
    pub fn at(&self, cell @ (page, line, _): Whereabouts) -> Option<Result<Seen<'_>, &Unreadable>> {
        let before = self.entries.range((page, line, 0)..=cell).next_back();
        Some(self.of_entry(*before.or_else(|| self.entries.range(cell..(page, line + 1, 0)).next())?.1))
    }

    /// The slips and the unreadable cells, in order.
    pub fn troubles(&self) -> impl DoubleEndedIterator<Item = Whereabouts> + Clone {
        self.entries
            .keys()
            .copied()
            .filter(|&own| matches!(self.standing(own), Some(Standing::Slip | Standing::Unreadable)))
    }

    /// Where a group's first figure stands.
    pub fn first_of(&self, group: usize) -> Option<Whereabouts> {
        let own = self.corpus.groups.get(group)?.found.almanac.positions.first()?;
        Some((own.page.into(), own.line, own.column.into()))
    }
}

/// The figure of the heavens for a source of one date, by the system nearest to it, with its author's own longitudes.
pub fn horoscope(found: &Identification, name: &str, request: &Request, context: &Context) -> Option<Figure> {
    let Almanac { positions, sites, .. } = &found.almanac;
    let (first, answer) = (positions.first().filter(|_| found.is_of_one_date)?, found.findings.answers.first()?);
    let system = found.findings.best().map_or(&answer.nearest, |own| &own.system).clone();
    let mut request =
        at_site(Request { clock: answer.way.clock, ..request.about(&subject::HOUSES) }, sites.get(first.site));
    request.options.division = found.charts.first().and_then(|own| own.division).unwrap_or(request.options.division);
    let request = if request.place.is_given() { request.in_system(system) } else { Request { system, ..request } };
    let mut question = request.question(context).ok()?.at(first.moment);
    question.shown_in = first.calendar;
    let longitudes = positions.iter().filter(|own| own.quantity == Quantity::Longitude && !own.is_further);
    let his = &Vec::from_iter(longitudes.map(|own| (own.body, own.value)));
    Worksheet::of(question, Vec::new()).ok()?.figure(&Drawing { name, his, ..Drawing::default() })
}
