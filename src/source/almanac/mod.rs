//! A source read as dated figures: an almanac, a horoscope, a list of observations.

mod account;
mod parts;
mod position;

use std::{collections::HashSet, path::PathBuf};

pub use self::{
    parts::Part,
    position::{Asked, Position, SiteNamed, Sky, Supplied},
};
pub use super::names::cusps::Cusp;
use super::{
    Directions, Layout, Page, Reading, file,
    layout::{Plan, Role},
    leaf::{self, Leaf},
    names::bodies,
    page::{MOST_CELLS, TOO_MANY_CELLS},
    propose::{self, Proposals, headings},
    reader::{Unread, dated, frame::Frame, noticed::Gathered, title::Title},
};
use crate::{error::Error, place::Places, system::Subject, text::FileError, time::Date};

#[derive(Clone, Debug, Default)]
pub struct Almanac {
    /// In the order of the source, with its cusps.
    pub positions: Vec<Position>,
    pub sites: Vec<SiteNamed>,
    /// The headings that tell apart several figures of one kind in a row. The first is empty.
    pub names: Vec<String>,
    /// Whether no row has an hour, so that all are read as noon.
    pub lacks_hours: bool,
    pub reading: Reading,
}

impl Almanac {
    /// The heading that tells a figure from others of its kind in a row.
    pub fn name(&self, number: u16) -> &str {
        self.names.get(usize::from(number)).map_or("", String::as_str)
    }
}

impl Asked {
    pub fn has_site(&self) -> bool {
        self.site != SiteNamed::default()
    }

    pub fn body_named(typed: &str) -> Result<&'static Subject, Error> {
        bodies::body_named(typed)
    }
}

/// The pages of some files, which are one source.
pub fn open(paths: &[PathBuf], directions: &Directions) -> Result<Vec<Page>, FileError> {
    let (mut pages, mut size, mut seen) = (Vec::<Page>::new(), 0, HashSet::new());
    for (at, path) in paths.iter().enumerate() {
        if !seen.insert(path.canonicalize().unwrap_or(path.clone())) {
            return Err(FileError::new(path, None, "it is named twice, and would count twice; name it once"));
        }
        size += path.metadata().map_or(0, |about| about.len());
        if size > super::page::LARGEST && at > 0 {
            return Err(FileError::new(path, None, "with it the files are larger than the limit of 64 MB; give fewer"));
        }
        pages.extend(file::open(path, directions, &headings::score)?);
        if pages.iter().map(Page::size).sum::<usize>() > MOST_CELLS {
            return Err(FileError::new(path, None, TOO_MANY_CELLS));
        }
    }
    Ok(pages)
}

/// The roles that a user can give to a column.
pub fn role_names() -> Vec<&'static str> {
    Role::all().into_iter().map(Role::id).collect()
}

fn leaves(pages: &[Page]) -> Result<Vec<Leaf<'_>>, FileError> {
    let mut leaves = leaf::leaves(pages, &headings::score)?;
    leaves.iter_mut().for_each(|leaf| headings::straighten(&mut leaf.header));
    Ok(leaves)
}

/// Each column's role in the first table, whether or not the rows can then be read.
pub fn roles(pages: &[Page], directions: &Directions, places: &Places) -> Vec<Option<String>> {
    let plan = |leaf: &Leaf| match &directions.layout {
        Some(layout) => leaf.plan_in(layout).ok().map(|(plan, _)| plan.clone()),
        None => propose::plain(leaf, directions, places).ok(),
    };
    let plan = leaves(&pages[..pages.len().min(1)]).ok().and_then(|leaves| plan(leaves.first()?));
    plan.map(|plan| plan.roles(directions.quantity.unwrap_or_default())).unwrap_or_default()
}

/// A source, and all that its reading goes by.
pub struct Source<'a> {
    pub pages: &'a [Page],
    pub directions: &'a Directions,
    pub asked: &'a Asked,
    pub sky: &'a dyn Sky,
}

/// What the last table that was read leaves to the next.
struct Before {
    path: PathBuf,
    title: Title,
    last: Option<Date>,
}

impl<'a> Source<'a> {
    fn frame(&self, leaf: &'a Leaf<'a>, before: Option<&Before>) -> Frame<'a> {
        let is_of_file = |before: &&Before| before.path == leaf.page.path;
        let title = Title::of(leaf, before.filter(is_of_file).map(|before| &before.title), &self.asked.places);
        let before = before.and_then(|before| Some((before.last?, is_of_file(&before))));
        Frame { leaf, title, asked: self.asked, directions: self.directions, sky: self.sky, before }
    }

    /// With what must be said of it.
    fn plan(&self, frame: &Frame, proposals: &mut Proposals) -> Result<(Plan, Vec<String>), FileError> {
        match &self.directions.layout {
            Some(Layout { copy_of: Some(id), .. }) => Err(frame
                .leaf
                .page
                .refuse(format!("the layout is of a copy of {id}, and not of dated figures; give it to audit"))),
            Some(layout) => {
                let (plan, remark) = frame.leaf.plan_in(layout)?;
                frame.check(plan).map(|()| (plan.clone(), remark.into_iter().collect()))
            }
            None => proposals.plan(frame).map(|plan| (plan, proposals.remarks.clone())),
        }
    }

    pub fn read(&self) -> Result<Almanac, FileError> {
        let (leaves, mut reading) = (leaves(self.pages)?, Reading::of(self.pages));
        let (mut positions, mut gathered, mut proposals) = (Vec::new(), Gathered::default(), Proposals::default());
        let (mut before, mut first, mut choices) = (None::<Before>, None, Vec::new());
        super::reader::read_each(&leaves, &mut reading, |leaf, is_of_several, reading| {
            let frame = self.frame(leaf, before.as_ref());
            let (plan, remarks) = self.plan(&frame, &mut proposals)?;
            let mut with_it = gathered.clone();
            let (own, tally) = dated::read(&frame, &plan, None, &mut with_it)?;
            if is_of_several && frame.title.is_of_aspects && tally.empty > tally.read {
                return Err(Unread::Unsuited(leaf.page.refuse("it is of aspects")));
            }
            let tally = tally.judged(leaf.page, is_of_several)?;
            let mut roles = plan.roles(frame.quantity(&plan));
            let group = self.directions.group.as_ref().and_then(|own| leaf.header.column_named("--group", own).ok());
            group.and_then(|at| roles.get_mut(at)).map(|role| role.get_or_insert("group".into()));
            reading.describe(leaf, roles);
            reading.layout.add(&plan);
            choices.extend(remarks);
            // The very last may be misprinted, or be of the foot.
            let dates = own.iter().rev().take(1000).map(|own| own.moment.day().date(own.calendar));
            let late = dates.clone().nth(own.len().min(1000) / 4);
            let last = dates
                .filter(|own| late.is_some_and(|late| (late.year, late.month) == (own.year, own.month)))
                .max_by_key(|own| own.day);
            before = Some(Before { path: leaf.page.path.clone(), title: frame.title.clone(), last });
            (gathered, proposals.calendar) = (with_it, plan.calendar);
            if positions.is_empty() {
                (positions, first) = (own, Some((frame, plan)));
            } else {
                positions.extend(own);
            }
            Ok(tally)
        })?;
        if let Some((frame, plan)) = &first {
            account::give(frame, plan, &positions, &gathered, &mut reading);
        }
        choices.into_iter().for_each(|remark| reading.remark(remark));
        let Gathered { sites, names, noticed } = gathered;
        Ok(Almanac {
            positions,
            sites: sites.all,
            names,
            lacks_hours: !noticed.has_hours && !noticed.has_own_hours,
            reading,
        })
    }

    /// The groups of what was read, if a column is named for them.
    pub fn parts(&self, almanac: &Almanac) -> Result<Vec<Part>, FileError> {
        let Some(column) = &self.directions.group else { return Ok(Vec::new()) };
        parts::parts(&leaves(self.pages)?, column, &almanac.positions, &almanac.reading.unreadable)
    }

    /// The column that is left aside and would explain a bad fit, if there is one, in a sentence.
    pub fn column_amiss(&self, reading: &Reading) -> Option<String> {
        reading.columns.iter().find(|column| column.role.is_none() && !column.is_blank)?;
        let (plan, leaves) = (reading.layout.plans.first()?, leaves(self.pages).ok()?);
        let leaf = leaves.iter().find(|leaf| leaf.header.headings == plan.headings)?;
        propose::explaining(&self.frame(leaf, None), plan)
    }
}
