//! The proposal of a plan for a table. Its columns are named by their headings, or else by what they hold; they are
//! gathered into figures and blocks; and where those can be read in two ways, each is tried.
//!
//! Dated figures are judged by the sky, and a copy's by the table that it copies.

mod aside;
mod blocks;
mod choice;
mod contents;
pub mod groups;
pub mod headings;
mod nearness;
pub mod partings;
mod trial;

use std::path::PathBuf;

pub use aside::explaining;

use super::{
    Assignment, Directions, Quantity, Row,
    header::Header,
    layout::{Block, HourPoint, Hours, Key, Order, Plan, Role},
    leaf::Leaf,
    letter,
    names::{
        bodies::body_named,
        marks::{Compass, is_of_marks, is_side, sign_within},
        words::words,
    },
    reader::{MOST_FIGURES, foot, frame::Frame},
};
use crate::{
    error::Error,
    place::Places,
    system::{Subject, subject},
    text::FileError,
    time::Calendar,
};

/// No more tables than this are weighed in one source: half for their files, and half for their kinds.
const MOST_KINDS: usize = 32;

/// The bodies whose latitudes stand in rows of their own: the planets, with or without the Moon, or those that have cells.
fn foot_of(header: &Header, plan: &Plan) -> Vec<&'static Subject> {
    let bodies: Vec<_> =
        plan.figures().filter(|figure| !figure.is_across()).filter_map(|figure| figure.body()).collect();
    let [block] = &plan.blocks[..] else { return Vec::new() };
    if !block.has_dates() || bodies.len() < 2 {
        return Vec::new();
    }
    let (mut rows, mut since_label) = (Vec::new(), usize::MAX);
    for row in &header.sample {
        since_label =
            if row.filled().any(foot::is_label) || foot::has_sides(row) { 0 } else { since_label.saturating_add(1) };
        let cells = foot::cells(row);
        let small = cells.iter().filter(|(_, cell)| {
            cell.trim_start_matches(['-', '+'])
                .get(1..2)
                .is_none_or(|own| !own.starts_with(|c: char| c.is_ascii_digit()))
        });
        if cells.len() > 2 && (since_label < 8 || foot::is_indented(plan, row)) && 3 * small.count() >= cells.len() {
            rows.push(row);
        }
    }
    let is_planet = |body: &&Subject| body.planet().is_some();
    let has_cells = |body: &&Subject| {
        let own = plan.figures().find(|figure| figure.body() == Some(body));
        own.is_some_and(|own| {
            2 * rows.iter().filter(|row| own.places().all(|at| !row.cell(at).is_empty())).count() > rows.len()
        })
    };
    let some = |test: &dyn Fn(&&Subject) -> bool| bodies.iter().copied().filter(test).collect::<Vec<_>>();
    let sets = [
        some(&is_planet),
        some(&|body| is_planet(body) || *body == &subject::MOON),
        some(&|body| is_planet(body) && has_cells(body)),
    ];
    let suits = |set: &Vec<_>| {
        let width = 1 + set.iter().map(|&body| foot::places(plan, body)).sum::<usize>();
        let is_as_wide = |row: &&&Row| foot::cells(row).len().abs_diff(width) <= usize::from(width > set.len() + 1);
        !set.is_empty() && 2 * rows.iter().filter(is_as_wide).count() > rows.len()
    };
    sets.into_iter().find(suits).unwrap_or_default()
}

/// By the letters among the figures, and in the rows of sides.
fn compass_of(leaf: &Leaf, plan: &Plan) -> Compass {
    let rows: Vec<_> = leaf.header.body(leaf.page).take(leaf.header.sample.len() + 20).collect();
    let columns: Vec<usize> =
        plan.figures().flat_map(|figure| figure.columns.iter().map(|own| own.0).chain(figure.side)).collect();
    let cells = rows.iter().flat_map(|row| {
        let is_all = is_of_marks(row.filled())
            || !plan.foot.is_empty() && (foot::is_indented(plan, row) || foot::has_sides(row));
        let columns = &columns;
        row.cells
            .iter()
            .enumerate()
            .filter(move |(at, _)| is_all || columns.contains(at))
            .map(|(_, cell)| cell.as_str())
    });
    Compass::of(cells.filter(|cell| cell.len() < 30 && sign_within(cell).is_none() || is_side(cell)))
}

/// The numbers of some charts must not be taken for days or degrees. A column of dates or towns still serves as such.
fn of_group(header: &Header, column: &str) -> Result<Option<Assignment>, Error> {
    let at = header.column_named("--group", column)?;
    let roles = headings::roles(&header.headings);
    let is_key = matches!(roles[at], Some(Role::Key(key)) if key != Key::Body);
    let has_dates =
        |at: usize| matches!(roles[at], Some(Role::Key(Key::Date | Key::Day))) || header.mostly(at, contents::is_date);
    // An ephemeris leaves its column of days without a heading.
    let is_of_days = header.heading(at).is_empty() && !(0..roles.len()).any(has_dates);
    let serves = is_key || is_of_days || header.mostly(at, |cell| body_named(cell).is_ok() || contents::is_date(cell));
    Ok((!serves).then(|| Assignment { column: letter(at), role: Role::Aside.id().into() }))
}

/// What the headings and the cells say, before any figure is set beside the sky.
pub fn plain(leaf: &Leaf, directions: &Directions, places: &Places) -> Result<Plan, Error> {
    let header = &leaf.header;
    let of_group = directions.group.as_ref().map(|own| of_group(header, own)).transpose()?.flatten();
    let assignments = &[Vec::from_iter(of_group), directions.roles.clone()].concat();
    let mut plan =
        Plan { headings: header.headings.clone(), blocks: blocks::of(header, assignments, places)?, ..Plan::default() };
    for block in &mut plan.blocks {
        let (time, keys) = (block.column(Key::Time), [Key::Date, Key::Day, Key::Month, Key::Year]);
        let headed = time.into_iter().chain(keys.into_iter().filter_map(|key| block.column(key)));
        let headed = headed.filter_map(|at| Hours::within(&words(header.heading(at)))).next();
        let is_late = |cell: &str| {
            cell.split(|c: char| !c.is_ascii_digit()).next().and_then(|hour| hour.parse().ok()) > Some(12_u32)
        };
        block.hours = match block.hours.or(headed) {
            // Only an astronomer has a 14th hour p.m.
            Some(Hours::Afternoon) if time.is_some_and(|at| header.sample_of(at).any(is_late)) => Some(Hours::FromNoon),
            hours => hours,
        };
        block.hour_point = time.and_then(|at| HourPoint::of(header, at));
    }
    let stroked = plan.column(Key::Date).filter(|&at| header.mostly(at, |cell| cell.contains('/')));
    plan.order = stroked.and_then(|at| Order::of(header.table.clone().filter_map(|row| leaf.page.cell(row, at))));
    if plan.figures().next().is_some() {
        plan.foot = foot_of(header, &plan);
        plan.compass = compass_of(leaf, &plan);
    }
    Ok(plan)
}

/// The plans of a source's tables. Those of one kind are weighed once.
#[derive(Default)]
pub struct Proposals {
    /// Each as it seemed, and as it was settled; and its file.
    kinds: Vec<(Plan, Plan, PathBuf)>,
    /// That of the last table that was read, if the figures chose it.
    pub calendar: Option<Calendar>,
    /// On the last plan.
    pub remarks: Vec<String>,
}

/// Leaves aside all but the first longitude of each body in a row, if there are any. Says whether there were others.
fn keep_longitudes(plan: &mut Plan) -> bool {
    let before = plan.figures().count();
    for block in plan.blocks.iter_mut().filter(|block| block.figures.iter().any(|own| !own.is_across())) {
        let mut bodies = Vec::new();
        block.figures.retain(|own| {
            let is_first = !own.is_across() && !bodies.contains(&own.body());
            bodies.extend(is_first.then(|| own.body()));
            is_first
        });
    }
    plan.figures().count() < before
}

fn lacks_bodies(frame: &Frame, plan: &Plan) -> bool {
    let is_caption = |row: &Row| row.filled().count() == 1 && row.filled().any(|cell| body_named(cell).is_ok());
    let lacks =
        |block: &Block| block.column(Key::Body).is_none() && block.figures.iter().any(|own| own.body().is_none());
    frame.body(plan).is_none() && plan.blocks.iter().any(lacks) && !frame.header().sample.iter().take(2).any(is_caption)
}

impl Proposals {
    pub fn plan(&mut self, frame: &Frame) -> Result<Plan, FileError> {
        let page = frame.leaf.page;
        self.remarks.clear();
        let mut plan = plain(frame.leaf, frame.directions, &frame.asked.places).map_err(|cause| page.refuse(cause))?;
        frame.check(&plan)?;
        if plan.figures().count() * frame.header().table.len() > MOST_FIGURES && keep_longitudes(&mut plan) {
            self.remarks
                .push("With its other figures it would have over a million, so only its longitudes are read.".into());
        }
        (plan.calendar, plan.body, plan.quantity) = (frame.asked.calendar, frame.asked.body, frame.directions.quantity);
        // Another file may be written otherwise, and is weighed anew while that is cheap. A body that was found by its
        // figures is never taken for granted.
        let is_alike = |(seemed, _, path): &&(Plan, Plan, PathBuf)| {
            (&seemed.blocks, &seemed.foot) == (&plan.blocks, &plan.foot)
                && (*path == page.path || 2 * self.kinds.len() >= MOST_KINDS)
        };
        if let Some((_, settled, _)) = self.kinds.iter().rfind(is_alike).filter(|_| !lacks_bodies(frame, &plan)) {
            let compass = if plan.compass == Compass::default() { settled.compass } else { plan.compass };
            return Ok(Plan {
                headings: plan.headings,
                order: plan.order.or(settled.order),
                compass,
                body: plan.body,
                ..settled.clone()
            });
        } else if self.kinds.len() >= MOST_KINDS {
            return Err(page
                .refuse(format!("the source has more than the limit of {} kinds of table; split it", MOST_KINDS / 2)));
        }
        let seemed = plan.clone();
        // A book keeps to one calendar.
        plan.calendar = plan.calendar.or(self.calendar);
        if lacks_bodies(frame, &plan) {
            let body = choice::body_by_fit(frame, &plan);
            let body =
                body.ok_or_else(|| frame.lacking("bodies", "add a column body, or name the body with --body"))?;
            self.remarks.push(format!("It names no body. The figures fit only those of {}.", body.name));
            plan.body = Some(body);
        } else if frame.quantity(&plan) == Quantity::Declination && frame.title.body.is_none() && plan.body.is_none() {
            let is_unnamed = plan.column(Key::Body).is_none() && plan.figures().all(|figure| figure.body().is_none());
            self.remarks
                .extend(is_unnamed.then(|| "It names no body, so the declinations are taken for the Sun's.".into()));
        }
        let calendar = frame.calendar(&plan);
        let (settled, remarks) = choice::choose(frame, plan);
        self.remarks.extend(remarks);
        if !self.kinds.is_empty() && frame.calendar(&settled) != calendar {
            let (file, part) = (page.path.display(), page.part().map(|part| format!(", {part},")).unwrap_or_default());
            self.remarks.push(format!(
                "{file}{part} is read as {}, for that fits far better.",
                frame.calendar(&settled).name()
            ));
        }
        self.kinds.push((seemed, settled.clone(), page.path.clone()));
        Ok(settled)
    }
}
