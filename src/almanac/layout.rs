//! An almanac's columns, gathered into blocks that stand side by side.

use super::{
    contents::Roles,
    role::{Role, is_dated},
};
use crate::{
    source::{
        Assignment,
        ditto::Places,
        figure::{Style, Written, zodiac_named},
        header::{Header, Part},
    },
    system::Subject,
};

/// The columns of one longitude.
#[derive(Clone, Debug)]
pub struct Longitudes {
    pub body: Option<&'static Subject>,
    pub places: Places,
}

/// Longitudes, and the columns that date and name them.
#[derive(Clone, Debug, Default)]
pub struct Block {
    pub columns: Vec<(Role, usize)>,
    pub longitudes: Vec<Longitudes>,
}

#[derive(Clone, Debug)]
pub struct Layout {
    pub blocks: Vec<Block>,
    width: usize,
}

fn is_alike(one: Role, other: Role) -> bool {
    std::mem::discriminant(&one) == std::mem::discriminant(&other)
}

impl Block {
    pub fn column(&self, role: Role) -> Option<usize> {
        self.columns.iter().find(|&&(own, _)| is_alike(own, role)).map(|&(_, column)| column)
    }

    /// That of the whole date, or else of the day.
    pub fn date_column(&self) -> Option<usize> {
        self.column(Role::Date).or(self.column(Role::Day))
    }

    pub fn has_dates(&self) -> bool {
        self.date_column().is_some()
    }

    /// The date or the month that heads its figures.
    pub fn dated_by_heading<'a>(&self, header: &'a Header) -> Option<&'a str> {
        Some(header.heading(self.longitudes.first()?.places.first())).filter(|heading| is_dated(heading))
    }

    /// Adds a column to the longitude that still lacks such a part. Says whether there was one.
    fn extend(&mut self, at: usize, body: Option<&'static Subject>, part: Option<Part>) -> bool {
        let is_of_body = |own: &&mut Longitudes| body.is_none() && part.is_some() || own.body == body;
        let Some(last) = self.longitudes.iter_mut().rfind(is_of_body) else { return false };
        let lacks = !last.places.columns.iter().any(|&(_, own)| own == part);
        if lacks {
            last.places.columns.push((at, part));
        }
        lacks
    }
}

/// A column with no part, beside those that have: it holds the signs, or the degrees, or the whole figure once more.
fn in_order(header: &Header, mut columns: Vec<(usize, Option<Part>)>) -> Places {
    let has = |columns: &[(usize, Option<Part>)], part: Part| columns.iter().any(|&(_, own)| own == Some(part));
    let plain: Vec<usize> = columns.iter().filter(|(_, part)| part.is_none()).map(|&(at, _)| at).collect();
    if let (&[at], true) = (&plain[..], columns.len() > 1) {
        let is_whole_figure = |cell: &str| match Written::read(cell) {
            Ok(Some(own)) => own.has_places() && own.figure(Style::default()).value > 30.0,
            _ => false,
        };
        let is_sign = |cell: &str| zodiac_named(cell).is_some() || cell.parse::<u8>().is_ok_and(|count| count <= 12);
        let (has_sign, has_degrees) = (has(&columns, Part::Sign), has(&columns, Part::DEGREES));
        let part = if has_degrees && header.mostly(at, is_sign) { Part::Sign } else { Part::DEGREES };
        if has_sign && has_degrees {
            columns.retain(|&(own, _)| own != at);
        } else if has(&columns, part) || has_sign && header.mostly(at, is_whole_figure) {
            columns = vec![(at, None)];
        } else {
            columns.iter_mut().filter(|(own, _)| *own == at).for_each(|(_, own)| *own = Some(part));
        }
    }
    if columns.iter().all(|(_, part)| part.is_some()) {
        columns.sort_by_key(|&(_, part)| part);
    }
    Places::new(columns)
}

fn blocks(roles: &[Role]) -> Vec<Block> {
    let (mut blocks, mut block) = (Vec::new(), Block::default());
    for (at, &role) in roles.iter().enumerate() {
        match role {
            Role::Aside => {}
            Role::NextPlace => {
                let before =
                    block.longitudes.iter_mut().rfind(|own| own.places.columns.iter().any(|own| own.0 + 1 == at));
                before.into_iter().for_each(|before| before.places.columns.push((at, None)));
            }
            Role::Number(body, part) if block.extend(at, body, part) => {}
            Role::Number(body, part) => {
                if block.longitudes.iter().any(|own| own.body == body) {
                    blocks.push(std::mem::take(&mut block));
                }
                block.longitudes.push(Longitudes { body, places: Places::new(vec![(at, part)]) });
            }
            // A second date, in the other calendar, with no figure of its own.
            _ if block.column(role).is_some() && block.longitudes.is_empty() => {}
            _ => {
                if block.column(role).is_some() {
                    blocks.push(std::mem::take(&mut block));
                }
                block.columns.push((role, at));
            }
        }
    }
    blocks.push(block);
    blocks
}

impl Layout {
    pub fn of(header: &Header, assignments: &[Assignment]) -> Result<Self, String> {
        let (mut roles, width) = (Role::of_headings(&header.headings), header.headings.len());
        let mut are_given = vec![false; width];
        for assignment in assignments {
            let (at, role) = (header.column_of(assignment)?, Role::named(&assignment.role)?);
            // The user's column takes the place of one that only its heading put in that role.
            let is_rival = |own: usize| {
                !are_given[own]
                    && header.heading(own) != header.heading(at)
                    && roles[own].is_some_and(|own| own.id() == role.id())
            };
            let rivals: Vec<usize> =
                (0..width).filter(|&own| is_rival(own) && !matches!(role, Role::Number(_, Some(_)))).collect();
            rivals.into_iter().for_each(|rival| roles[rival] = Some(Role::Aside));
            // A part stays with the body that its heading names.
            let role = match (role, roles[at]) {
                (Role::Number(None, Some(part)), Some(Role::Number(body, _))) => Role::Number(body, Some(part)),
                _ => role,
            };
            (roles[at], are_given[at]) = (Some(role), true);
        }
        let mut blocks = blocks(&Roles { header, roles, are_given }.settle());
        // A later figure with no date or body of its own is the same again, computed or corrected.
        let mut is_first = true;
        blocks.retain(|block| {
            let stands =
                block.has_dates() || block.column(Role::Body).is_some() || block.dated_by_heading(header).is_some();
            std::mem::take(&mut is_first) || stands && !block.longitudes.is_empty()
        });
        let shared: Vec<(Role, usize)> = blocks.iter().flat_map(|block| block.columns.clone()).collect();
        let mut before: Vec<(Role, usize)> = Vec::new();
        for block in &mut blocks {
            let has_dates = block.has_dates();
            for &(role, at) in before.iter().chain(&shared) {
                if block.column(role).is_none() && !(has_dates && matches!(role, Role::Date | Role::Day)) {
                    block.columns.push((role, at));
                }
            }
            before.clone_from(&block.columns);
            // Where the rows name the bodies, a column of one body's is something else: the Sun's place for comparison.
            if block.column(Role::Body).is_some() && block.longitudes.iter().any(|own| own.body.is_none()) {
                block.longitudes.retain(|own| own.body.is_none());
            }
            for own in &mut block.longitudes {
                own.places = in_order(header, std::mem::take(&mut own.places.columns));
            }
        }
        Ok(Self { blocks, width })
    }

    pub fn longitudes(&self) -> impl Iterator<Item = &Longitudes> {
        self.blocks.iter().flat_map(|block| &block.longitudes)
    }

    /// Each column's role in words; None if it is left aside.
    pub fn roles(&self) -> Vec<Option<String>> {
        let mut roles = vec![None; self.width];
        for &(role, at) in self.blocks.iter().flat_map(|block| &block.columns) {
            roles[at] = Some(role.id().to_owned());
        }
        for Longitudes { body, places } in self.longitudes() {
            for (index, &(at, part)) in places.columns.iter().enumerate() {
                roles[at] = Some(match (body, part) {
                    (_, None) if index > 0 => Role::NextPlace.id().into(),
                    (Some(body), Some(part)) => format!("{} {}", body.id, part.id()),
                    _ => Role::Number(*body, part).id().into(),
                });
            }
        }
        roles
    }
}
