//! Which of a copy's columns are its arguments, and which its entries. Where that is in doubt, the table decides.

use std::collections::HashSet;

use super::{
    arguments::{Argument, Arguments, Entered, Margins, span_named},
    entries::{Entries, MARGIN, Nearness, titled},
    groups::{Group, Kind, NEXT_PLACE, Names},
};
use crate::{
    source::{
        ditto::{Carry, Places},
        figure::{Lead, Point, Style},
        header::{Header, is_figure},
        page::Row,
    },
    table::Table,
};

/// No more columns than this are tried as the argument, or as an entry with an unknown heading.
const MOST_TRIED: usize = 8;

/// Arguments, and the entries beside them.
#[derive(Clone, Debug)]
pub struct Block {
    pub arguments: Arguments,
    pub entries: Vec<Entries>,
}

#[derive(Clone, Debug, Default)]
pub struct Layout {
    pub blocks: Vec<Block>,
    /// The file's columns that were matched with the table's by their figures alone.
    pub guessed: Vec<usize>,
}

/// One way of parting the groups, before the entries are known.
struct Parting {
    blocks: Vec<(Arguments, Vec<Group>)>,
    /// For each block, the argument of each line of the sample.
    arguments: Vec<Vec<Argument>>,
}

pub struct Choosing<'a> {
    pub names: Names<'a>,
    pub margins: &'a Margins,
    pub header: &'a Header,
    /// The first lines, mended.
    pub sample: &'a [Row],
    /// The column that the user named, or the table's only one.
    pub only: Option<usize>,
}

impl Choosing<'_> {
    fn table(&self) -> &Table {
        self.names.table
    }

    /// The first `width` columns of each group that `is_argument` are read so; the rest of it is an entry.
    fn parting(
        &self,
        groups: &[Group],
        is_argument: &dyn Fn(&Group) -> bool,
        width: usize,
        (style, carry): (Style, Carry),
    ) -> Parting {
        let (mut blocks, mut early): (Vec<(Arguments, Vec<Group>)>, Vec<Group>) = (Vec::new(), Vec::new());
        for group in groups.iter().filter(|group| group.kind != Kind::Aside) {
            match blocks.last_mut() {
                // The argument that enters upwards stands beside the first.
                Some((_, entries)) if is_argument(group) && entries.is_empty() => {}
                _ if is_argument(group) => {
                    let (own, rest) = group.columns.split_at(width.min(group.columns.len()));
                    early.extend(
                        (!rest.is_empty()).then(|| Group { kind: Kind::Entry { signs: 0 }, columns: rest.into() }),
                    );
                    blocks.push((
                        Arguments {
                            places: Places::new(own.into()),
                            style,
                            carry,
                            span: span_named(self.header.heading(own[0].0)),
                        },
                        std::mem::take(&mut early),
                    ));
                }
                Some((_, entries)) => entries.push(group.clone()),
                None => early.push(group.clone()),
            }
        }
        blocks.retain(|(_, entries)| !entries.is_empty());
        let read = |(arguments, _): &(Arguments, _)| {
            let mut arguments = arguments.clone();
            self.sample.iter().map(|row| arguments.take(self.margins, row)).collect()
        };
        Parting { arguments: blocks.iter().map(read).collect(), blocks }
    }

    fn rows(&self, arguments: &[Argument], signs: i32) -> Vec<Option<Entered>> {
        arguments.iter().map(|argument| argument.row(self.margins, signs)).collect()
    }

    /// The plainest first, and none that enters the same rows as another by the same columns.
    fn partings(&self, groups: &[Group]) -> Vec<Parting> {
        let mut candidates: Vec<&Group> = groups.iter().filter(|group| group.kind == Kind::Argument).take(1).collect();
        if candidates.is_empty() {
            candidates =
                groups.iter().filter(|group| matches!(group.kind, Kind::Unknown(_))).take(MOST_TRIED).collect();
            candidates.sort_by_key(
                |group| !matches!(&group.kind, Kind::Unknown(words) if self.names.is_like_argument(words)),
            );
        }
        let styles = [Lead::Degrees, Lead::Signs, Lead::SignsFromOne, Lead::Sexagenes]
            .map(|lead| Style { lead, ..Style::default() });
        let styles = styles.into_iter().chain([Style { point: Point::Minutes, ..Style::default() }]);
        let manners: Vec<(Style, Carry)> =
            styles.flat_map(|style| [(style, Carry::Sign), (style, Carry::Places)]).collect();
        let (mut partings, mut seen) = (Vec::new(), HashSet::new());
        for first in candidates {
            let (heading, parts) = (self.header.heading(first.columns[0].0), first.columns.iter().map(|own| own.1));
            let is_again = |group: &Group| {
                !heading.is_empty()
                    && group.kind == first.kind
                    && self.header.heading(group.columns[0].0) == heading
                    && group.columns.iter().map(|own| own.1).eq(parts.clone())
            };
            let is_argument =
                |group: &Group| group.kind == Kind::Argument || group.columns == first.columns || is_again(group);
            let has_entries = groups.iter().any(|group| group.kind.is_entry());
            let mut widths: Vec<usize> = (1..=first.columns.len().min(3)).collect();
            widths.sort_by_key(|&width| !(has_entries && width == first.columns.len()));
            for (width, &manner) in
                widths.into_iter().flat_map(|width| manners.iter().map(move |manner| (width, manner)))
            {
                let parting = self.parting(groups, &is_argument, width, manner);
                let rows: Vec<_> = parting.arguments.iter().map(|own| self.rows(own, 0)).collect();
                if !parting.blocks.is_empty() && seen.insert((first.columns[0].0, width, rows)) {
                    partings.push(parting);
                }
            }
        }
        partings
    }

    fn resembled(&self, group: &Group, taken: &[usize]) -> Option<usize> {
        let Kind::Unknown(words) = &group.kind else { return None };
        self.names.resembled(words).filter(|column| !taken.contains(column))
    }

    /// The column of the table that fits a group best, among those that are not `taken`.
    fn best_column(&self, group: &Group, arguments: &[Argument], taken: &[usize]) -> Option<(Entries, Nearness)> {
        let signs = if let Kind::Entry { signs } = group.kind { signs } else { 0 };
        let columns: Vec<usize> = match (&group.kind, self.only.or(self.resembled(group, taken))) {
            (&Kind::Column(column), _) | (_, Some(column)) => vec![column],
            _ => (0..self.table().columns()).filter(|column| !taken.contains(column)).collect(),
        };
        let rows = self.rows(arguments, signs);
        let fitted = |column| {
            Entries::new(Places::new(group.columns.clone()), column, signs).fitted(self.table(), self.sample, &rows)
        };
        columns
            .into_iter()
            .map(fitted)
            .min_by(|(_, one), (_, other)| other.fits.cmp(&one.fits).then(one.cost.total_cmp(&other.cost)))
    }

    /// A column with an unknown heading is taken if that resembles one of the table's, or if its figures fit one.
    fn entries(&self, groups: &[Group], arguments: &[Argument], guessed: &mut Vec<usize>) -> Vec<(Entries, Nearness)> {
        let mut taken: Vec<usize> = groups.iter().filter_map(|own| own.kind.column()).collect();
        let is_unknown = |group: &&Group| matches!(group.kind, Kind::Unknown(_));
        let is_only_parts = |group: &Group| group.kind == Kind::Unknown(String::new()) && group.columns[0].1.is_some();
        let known = groups.iter().filter(|group| {
            !is_unknown(group) || is_only_parts(group) && self.only.is_some_and(|only| !taken.contains(&only))
        });
        let mut tried: Vec<&Group> = known.collect();
        let has_known = !tried.is_empty();
        if !has_known || self.only.is_none() {
            let has_digits = |cell: &str| {
                cell.starts_with(|c: char| !c.is_alphabetic()) && cell.contains(|c: char| c.is_ascii_digit())
                    || is_figure(cell)
                    || titled(cell) != cell
            };
            let has_figures = |group: &&Group| group.columns.iter().any(|&(at, _)| self.header.mostly(at, has_digits));
            let is_difference = |group: &&Group| matches!(&group.kind, Kind::Unknown(words) if words.contains("diff"));
            tried.extend(
                groups
                    .iter()
                    .filter(|group| is_unknown(group) && has_figures(group) && !is_difference(group))
                    .take(MOST_TRIED),
            );
        }
        let mut found: Vec<(Entries, Nearness)> = Vec::new();
        for group in tried {
            let Some((entries, nearness)) = self.best_column(group, arguments, &taken) else { continue };
            let is_named =
                matches!(group.kind, Kind::Column(_)) || self.only.or(self.resembled(group, &taken)).is_some();
            if is_named || nearness.fits {
                guessed.extend((!is_named).then(|| entries.places.first()));
                taken.extend(is_unknown(&group).then_some(entries.column));
                found.push((entries, nearness));
            }
        }
        // Of several that might be the one column, the nearest is.
        if self.only.is_some()
            && (!has_known || groups.iter().filter(|group| is_only_parts(group)).count() == found.len())
        {
            found.sort_by(|(_, one), (_, other)| one.cost.total_cmp(&other.cost));
            found.truncate(1);
        }
        found
    }

    fn fitted(&self, Parting { blocks, arguments }: Parting) -> Option<(Layout, Nearness)> {
        let (mut layout, mut all) = (Layout::default(), Vec::new());
        for ((own, groups), arguments) in blocks.into_iter().zip(&arguments) {
            let (entries, nearness): (Vec<_>, Vec<_>) =
                self.entries(&groups, arguments, &mut layout.guessed).into_iter().unzip();
            layout.blocks.extend((!entries.is_empty()).then_some(Block { arguments: own, entries }));
            all.extend(nearness);
        }
        let cost = all.iter().map(|own| own.cost).sum::<f64>() / all.len() as f64;
        (!all.is_empty()).then(|| (layout, Nearness { cost, fits: all.iter().any(|own| own.fits) }))
    }

    pub fn layout(&self, groups: &[Group]) -> Option<Layout> {
        let partings = self.partings(groups);
        let distinct = |parting: &Parting| {
            let rows = parting.arguments.iter().flat_map(|own| self.rows(own, 0));
            rows.flatten().collect::<HashSet<_>>().len()
        };
        // A column of signs alone also enters rows, but few.
        let most = partings.iter().map(distinct).max()?;
        let mut best: Option<(Layout, Nearness)> = None;
        for (layout, nearness) in
            partings.into_iter().filter(|own| 2 * distinct(own) >= most).filter_map(|own| self.fitted(own))
        {
            if best.as_ref().is_none_or(|(_, best)| nearness.fits && (!best.fits || nearness.cost < best.cost - MARGIN))
            {
                best = Some((layout, nearness));
            }
        }
        best.map(|(layout, _)| layout)
    }
}

impl Layout {
    pub fn entries(&self) -> impl Iterator<Item = &Entries> {
        self.blocks.iter().flat_map(|block| &block.entries)
    }

    /// Each column's role in words; None if it is left aside.
    pub fn roles(&self, table: &Table, width: usize) -> Vec<Option<String>> {
        let arguments = self.blocks.iter().map(|block| ("argument", &block.arguments.places));
        let entries = self.entries().map(|own| (table.headings[own.column].id.as_str(), &own.places));
        let mut roles = vec![None; width];
        for (name, places) in arguments.chain(entries) {
            for (index, &(at, part)) in places.columns.iter().enumerate() {
                roles[at] = Some(match part {
                    Some(part) if part.id() == name => name.into(),
                    Some(part) => format!("{name} {}", part.id()),
                    None if index > 0 => NEXT_PLACE.into(),
                    None => name.into(),
                });
            }
        }
        roles
    }
}
