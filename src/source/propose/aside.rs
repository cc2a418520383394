//! Columns that no heading gave a role, tried in those that their cells could have.

use super::{
    contents::{is_date, is_whole},
    trial::{LONG_ODDS, Trial},
};
use crate::{
    place::Places,
    source::{
        Quantity,
        almanac::Position,
        figure::{Lead, zodiac_named},
        header::Header,
        layout::{Figure, HourPoint, Key, Plan},
        letter,
        names::{
            calendar_named,
            words::{Part, is_figure},
        },
        page::without_nought,
        reader::frame::Frame,
    },
    text::quoted,
};

/// No more columns than this are tried.
const MOST_TRIED: usize = 8;

fn aside<'a>(header: &'a Header, plan: &Plan) -> impl Iterator<Item = usize> + 'a {
    let roles = plan.roles(Quantity::Longitude);
    (0..roles.len()).filter(move |&at| roles[at].is_none() && header.sample_of(at).next().is_some()).take(MOST_TRIED)
}

fn is_at_most(cell: &str, most: u32) -> bool {
    without_nought(cell).trim_end_matches('.').parse().is_ok_and(|own: u32| own <= most)
}

/// The plan, with a change to the longitude that is nearest to a `column`.
fn with_nearest(plan: &Plan, column: usize, change: impl FnOnce(&mut Figure)) -> Plan {
    let mut plan = plan.clone();
    let figures = plan.blocks.iter_mut().flat_map(|block| &mut block.figures).filter(|own| !own.is_across());
    if let Some(nearest) = figures.min_by_key(|own| own.first().abs_diff(column + 1)) {
        change(nearest);
    }
    plan
}

/// Each column that could hold the signs of longitudes that are all in Aries, with the plans that would read it so.
pub fn as_signs(header: &Header, plan: &Plan, positions: &[Position]) -> Vec<(usize, Vec<Plan>)> {
    let is_in_aries = |own: &Position| own.quantity == Quantity::Longitude && own.value <= 30.0;
    if positions.is_empty() || !positions.iter().all(is_in_aries) || plan.figures().any(|own| own.has(Part::Sign)) {
        return Vec::new();
    }
    let with_signs = |at: usize, lead: Lead| {
        with_nearest(plan, at, |own| {
            own.columns.insert(0, (at, Some(Part::Sign)));
            own.manner.style.lead = lead;
        })
    };
    let could = |&at: &usize| header.mostly(at, |cell| is_at_most(cell, 12) || zodiac_named(cell).is_some());
    let plans = |at: usize| (at, [Lead::Degrees, Lead::SignsFromOne].map(|lead| with_signs(at, lead)).into());
    aside(header, plan).filter(could).map(plans).collect()
}

/// The plans in which a column has each role that its cells allow.
fn in_roles(header: &Header, plan: &Plan, at: usize, places: &Places) -> Vec<(&'static str, Plan)> {
    let mostly = |test: &dyn Fn(&str) -> bool| header.mostly(at, test);
    let is_hour = |cell: &str| {
        is_figure(cell) && cell.split([':', '.', ';', ' ', 'h']).next().is_some_and(|own| is_at_most(own, 24))
    };
    let keys = [
        (Key::Date, mostly(&is_date)),
        (Key::Time, mostly(&is_hour)),
        (Key::Year, mostly(&|cell| is_whole(cell) && cell.len() > 2)),
        (Key::Calendar, mostly(&|cell| calendar_named(cell).is_some())),
        (Key::Place, mostly(&|cell| places.known(cell).is_some())),
    ];
    let with_key = |key: Key| {
        let mut plan = plan.clone();
        for block in &mut plan.blocks {
            block.keys.retain(|own| own.0 != key);
            block.keys.push((key, at));
            block.hour_point = if key == Key::Time { HourPoint::of(header, at) } else { block.hour_point };
        }
        (key.id(), plan)
    };
    let mut plans: Vec<_> = keys.into_iter().filter(|own| own.1).map(|own| with_key(own.0)).collect();
    if mostly(&is_figure) && plan.figures().filter(|own| !own.is_across()).count() == 1 {
        plans.push(("longitude", with_nearest(plan, at, |own| own.columns = vec![(at, None)])));
    }
    if mostly(&|cell| is_at_most(cell, 59)) {
        plans.push(("minutes", with_nearest(plan, at, |own| own.columns.push((at, Some(Part::MINUTES))))));
    }
    if mostly(&|cell| is_at_most(cell, 11) || zodiac_named(cell).is_some()) {
        plans.push(("sign", with_nearest(plan, at, |own| own.columns.insert(0, (at, Some(Part::Sign))))));
    }
    plans
}

/// The column that is left aside and would bring the figures far nearer the sky, if there is one, in a sentence.
pub fn explaining(frame: &Frame, plan: &Plan) -> Option<String> {
    let header = frame.header();
    let others = aside(header, plan)
        .flat_map(|at| in_roles(header, plan, at, &frame.asked.places).into_iter().map(move |own| (at, own)));
    let fits = others.map(|(at, (role, plan))| (Trial::of(frame, plan, false).fit(frame), at, role));
    let (fit, at, role) = fits.max_by(|one, other| one.0.total_cmp(&other.0))?;
    let heading = Some(header.heading(at)).filter(|own| !own.is_empty()).map(|own| format!(" ({})", quoted(own)));
    (fit > Trial::of(frame, plan.clone(), false).fit(frame).max(0.0) + LONG_ODDS).then(|| {
        let (letter, heading) = (letter(at), heading.unwrap_or_default());
        format!("Column {letter}{heading} is left aside, and would fit far better as the {role}; give --role {letter}={role}.")
    })
}
