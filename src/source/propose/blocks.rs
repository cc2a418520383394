//! A table's columns, gathered into figures, and into blocks that stand side by side.

use super::{contents::Roles, headings};
use crate::{
    error::Error,
    place::Places,
    source::{
        Assignment, Quantity,
        figure::{Style, Written, zodiac_named},
        header::Header,
        layout::{Block, Figure, Holds, Hours, Key, MOST_PLACES, Role},
        names::{
            marks::is_marked,
            words::{Part, has_digit, is_figure, words},
        },
        reader::frame::dated_by_heading,
        widths::commonest,
    },
};

impl Block {
    /// Adds a column to the figure that still lacks such a part. Says whether there was one.
    fn extend(&mut self, new: &Figure) -> bool {
        let (column, body) = (new.columns[0], new.body());
        // A bare `min` goes on with whatever is before it; and a `sign` before the Sun is the Sun's.
        let is_bare = body.is_none() && column.1.is_some();
        let is_of_it = |own: &&mut Figure| match () {
            _ if is_bare && new.quantity().is_none() && column.1 != Some(Part::Sign) => true,
            _ if is_bare => own.quantity().unwrap_or_default() == new.quantity().unwrap_or_default(),
            _ => own.is_like(new) || own.body().is_none() && own.places().next().is_none() && !new.is_across(),
        };
        let Some(last) = self.figures.iter_mut().rfind(is_of_it) else { return false };
        let lacks = !last.columns.iter().any(|&(_, own)| own == column.1);
        if lacks {
            last.columns.push(column);
            last.holds = Holds::Arc { body: last.body().or(body), quantity: last.quantity().or(new.quantity()) };
        }
        lacks
    }
}

/// A column with no part, beside those that have: it holds the signs, or the degrees, or the whole figure once more.
fn put_in_order(header: &Header, figure: &mut Figure) {
    if figure.columns.len() > 1 {
        let is_of_marks =
            |at: usize| header.mostly(at, is_marked) || !header.sample_of(at).any(has_digit) && header.sample.len() > 1;
        let last = figure.columns.len() - 1;
        let unnamed = figure.columns.iter_mut().enumerate().filter(|(_, own)| own.1.is_none());
        for (_, own) in
            unnamed.filter(|(index, own)| is_of_marks(own.0) && (*index < last || header.mostly(own.0, is_marked)))
        {
            own.1 = Some(Part::Sign);
        }
    }
    let (has_sign, has_degrees) = (figure.has(Part::Sign), figure.has(Part::DEGREES));
    let plain: Vec<usize> = figure.columns.iter().filter(|(_, part)| part.is_none()).map(|&(at, _)| at).collect();
    if let (&[at], true) = (&plain[..], figure.columns.len() > 1) {
        let is_whole_figure = |cell: &str| match Written::read(cell) {
            Ok(Some(own)) => own.has_places() && own.figure(Style::default()).value > 30.0,
            _ => false,
        };
        let is_sign = |cell: &str| zodiac_named(cell).is_some() || cell.parse::<u8>().is_ok_and(|count| count <= 12);
        let part = if has_degrees && header.mostly(at, is_sign) { Part::Sign } else { Part::DEGREES };
        if has_sign
            && has_degrees
            && figure.columns.last().is_some_and(|own| own.0 != at || !header.heading(at).is_empty())
        {
            figure.columns.retain(|&(own, _)| own != at);
        } else if has_degrees && header.heading(at).is_empty() && figure.first() != at {
            // It is the next place.
        } else if figure.has(part) || has_sign && header.mostly(at, is_whole_figure) {
            figure.columns = vec![(at, None)];
        } else {
            figure.columns.iter_mut().filter(|(own, _)| *own == at).for_each(|(_, own)| *own = Some(part));
        }
    }
    if figure.columns.iter().all(|(_, part)| part.is_some()) {
        figure.columns.sort_by_key(|&(_, part)| part);
    }
}

fn gathered(header: &Header, roles: &[Role]) -> Vec<Block> {
    let (mut blocks, mut block) = (Vec::new(), Block::default());
    for (at, &role) in roles.iter().enumerate() {
        let before = block.figures.iter_mut().rfind(|own| own.columns.iter().any(|own| own.0 + 1 == at));
        let figure = |body, quantity, part| Figure::new(vec![(at, part)], Holds::Arc { body, quantity });
        let new = match (role, role.key()) {
            (Role::NextPlace, _) => {
                before
                    .filter(|own| own.columns.len() < MOST_PLACES)
                    .into_iter()
                    .for_each(|before| before.columns.push((at, None)));
                continue;
            }
            (Role::Side, _) => {
                block.figures.last_mut().into_iter().for_each(|last| last.side = last.side.or(Some(at)));
                continue;
            }
            (Role::Number(body, part), _) => {
                let is_said = Quantity::within(&words(header.heading(at))) == Some(Quantity::Longitude);
                figure(body, is_said.then_some(Quantity::Longitude), part)
            }
            // A latitude is of the body before it.
            (Role::Across(quantity, body, part), _) => {
                figure(body.or(block.figures.last().and_then(Figure::body)), Some(quantity), part)
            }
            // A second date, in the other calendar, has no figure of its own.
            (_, Some(key)) if block.column(key).is_none() || !block.figures.is_empty() => {
                if block.column(key).is_some() {
                    blocks.push(std::mem::take(&mut block));
                }
                block.keys.push((key, at));
                block.hours = block.hours.or((role == Role::TimeFromNoon).then_some(Hours::FromNoon));
                continue;
            }
            _ => continue,
        };
        if !block.extend(&new) {
            if new.columns[0].1 != Some(Part::Sign) && block.figures.iter().any(|own| own.is_like(&new))
                || new.body().is_none() && block.figures.iter().any(|own| own.is_like(&new) && own.body().is_none())
            {
                blocks.push(std::mem::take(&mut block));
            }
            block.figures.push(new);
        }
    }
    blocks.push(block);
    blocks
}

fn roles(header: &Header, assignments: &[Assignment], places: &Places) -> Result<Vec<Role>, Error> {
    let (mut roles, width) = (headings::roles(&header.headings), header.headings.len());
    let mut are_given = vec![false; width];
    for assignment in assignments {
        let (at, role) = (header.column_of(assignment)?, Role::named(&assignment.role)?);
        // The user's column takes the place of one that only its heading put in that role.
        let is_same = |own: Role| own.id() == role.id() || own.key().is_some() && own.key() == role.key();
        let is_rival = |own: usize| {
            !are_given[own] && header.heading(own) != header.heading(at) && roles[own].is_some_and(is_same)
        };
        let may_have_rivals = !matches!(role, Role::Number(_, Some(_)) | Role::Across(..) | Role::NextPlace);
        let rivals: Vec<usize> = (0..width).filter(|&own| is_rival(own) && may_have_rivals).collect();
        rivals.into_iter().for_each(|rival| roles[rival] = Some(Role::Aside));
        // A part or a quantity stays with the body that its heading names.
        let role = match (role, roles[at]) {
            (Role::Number(None, Some(part)), Some(Role::Number(body, _))) => Role::Number(body, Some(part)),
            (Role::Across(quantity, ..), Some(Role::Number(body, part) | Role::Across(_, body, part))) => {
                Role::Across(quantity, body, part)
            }
            _ => role,
        };
        (roles[at], are_given[at]) = (Some(role), true);
    }
    Ok(Roles { header, roles, are_given, places }.settle())
}

pub fn of(header: &Header, assignments: &[Assignment], places: &Places) -> Result<Vec<Block>, Error> {
    let mut blocks: Vec<Block> = Vec::new();
    for mut block in gathered(header, &roles(header, assignments, places)?) {
        block.figures.iter_mut().for_each(|figure| put_in_order(header, figure));
        block.figures.retain(|figure| figure.places().next().is_some());
        // A body with twice the columns of its fellows has taken those of one whose heading is lost.
        if let Some((usual, _)) = commonest(block.figures.iter().map(|own| own.columns.len()))
            .filter(|&(usual, times)| usual > 1 && times > 1)
        {
            block
                .figures
                .iter_mut()
                .filter(|own| own.columns.len() >= 2 * usual)
                .for_each(|own| own.columns.truncate(usual));
        }
        let stands =
            block.has_dates() || block.column(Key::Body).is_some() || dated_by_heading(&block, header).is_some();
        match blocks.last_mut() {
            // A later figure with no date or body of its own is the same again, by another observer or computer.
            Some(last) if !stands => {
                let has_figures = |own: &Figure| own.places().take(1).all(|at| header.mostly(at, is_figure));
                last.figures.extend(block.figures.into_iter().filter(has_figures));
            }
            Some(_) if block.figures.is_empty() => {}
            _ => blocks.push(block),
        }
    }
    let shared: Vec<(Key, usize)> = blocks.iter().flat_map(|block| block.keys.clone()).collect();
    let (mut before, hours) = (Vec::new(), blocks.iter().find_map(|block| block.hours));
    for block in &mut blocks {
        let has_dates = block.has_dates();
        block.hours = block.hours.or(hours.filter(|_| block.column(Key::Time).is_none()));
        for &(key, at) in before.iter().chain(&shared) {
            if block.column(key).is_none() && !(has_dates && matches!(key, Key::Date | Key::Day)) {
                block.keys.push((key, at));
            }
        }
        block.keys.sort_unstable();
        before.clone_from(&block.keys);
        // Where the rows name the bodies, a column of one body's is something else: the Sun's place for comparison.
        if block.column(Key::Body).is_some() && block.figures.iter().any(|own| own.body().is_none()) {
            block.figures.retain(|own| own.body().is_none());
        }
    }
    Ok(blocks)
}
