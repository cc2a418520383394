//! Which of a copy's columns are its arguments, and which its entries. Where that is in doubt, the table decides.

use std::collections::HashSet;

use super::{
    groups::{Group, Kind, Names},
    nearness::{Against, MARGIN, Nearness},
};
use crate::{
    source::{
        Assignment,
        ditto::Carry,
        figure::{Lead, Point, Style},
        header::Header,
        layout::{Block, Figure, Holds, Manner, Plan},
        leaf::Leaf,
        letter,
        mending::Mending,
        names::words::is_figure,
        page::Row,
        reader::{
            arguments::{Argument, Arguments, Entered, Margins},
            entries::titled,
        },
    },
    table::Table,
    text::{FileError, list, quoted},
};

/// No more columns than this are tried as the argument, or as an entry with an unknown heading.
const MOST_TRIED: usize = 8;
/// At most so many lines decide between two readings.
const TRIED: usize = 120;

/// Blocks, and the file's columns that were matched with the table's by their figures alone.
#[derive(Default)]
struct Found {
    blocks: Vec<Block>,
    guessed: Vec<usize>,
}

/// One way of parting the groups, before the entries are known.
struct Parting {
    blocks: Vec<(Figure, Vec<Group>)>,
    /// For each block, the argument of each line of the sample.
    arguments: Vec<Vec<Argument>>,
}

struct Choosing<'a> {
    names: Names<'a>,
    margins: &'a Margins,
    header: &'a Header,
    /// The first lines, mended.
    sample: &'a [Row],
    /// The column that the user named, or the table's only one.
    only: Option<usize>,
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
        let (mut blocks, mut early): (Vec<(Figure, Vec<Group>)>, Vec<Group>) = (Vec::new(), Vec::new());
        for group in groups.iter().filter(|group| group.kind != Kind::Aside) {
            match blocks.last_mut() {
                // The argument that enters upwards stands beside the first.
                Some((_, entries)) if is_argument(group) && entries.is_empty() => {}
                _ if is_argument(group) => {
                    let (own, rest) = group.columns.split_at(width.min(group.columns.len()));
                    early.extend(
                        (!rest.is_empty()).then(|| Group { kind: Kind::Entry { signs: 0 }, columns: rest.into() }),
                    );
                    let argument =
                        Figure { manner: Manner { style, carry }, ..Figure::new(own.into(), Holds::Argument) };
                    blocks.push((argument, std::mem::take(&mut early)));
                }
                Some((_, entries)) => entries.push(group.clone()),
                None => early.push(group.clone()),
            }
        }
        blocks.retain(|(_, entries)| !entries.is_empty());
        let read = |(figure, _): &(Figure, _)| {
            let mut arguments = Arguments::of(figure, self.header);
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
    fn best_column(
        &self,
        group: &Group,
        arguments: &[Argument],
        taken: &[usize],
    ) -> Option<(usize, (Figure, Nearness))> {
        let signs = if let Kind::Entry { signs } = group.kind { signs } else { 0 };
        let columns: Vec<usize> = match (&group.kind, self.only.or(self.resembled(group, taken))) {
            (&Kind::Column(column), _) | (_, Some(column)) => vec![column],
            _ => (0..self.table().columns()).filter(|column| !taken.contains(column)).collect(),
        };
        let rows = self.rows(arguments, signs);
        let fitted = |column| {
            (column, Against { table: self.table(), column }.fitted(&group.columns, signs, self.sample, &rows))
        };
        columns
            .into_iter()
            .map(fitted)
            .min_by(|(_, (_, one)), (_, (_, other))| other.fits.cmp(&one.fits).then(one.cost.total_cmp(&other.cost)))
    }

    /// A column with an unknown heading is taken if that resembles one of the table's, or if its figures fit one.
    fn entries(&self, groups: &[Group], arguments: &[Argument], guessed: &mut Vec<usize>) -> Vec<(Figure, Nearness)> {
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
        let mut found: Vec<(Figure, Nearness)> = Vec::new();
        for group in tried {
            let Some((column, (entries, nearness))) = self.best_column(group, arguments, &taken) else { continue };
            let is_named =
                matches!(group.kind, Kind::Column(_)) || self.only.or(self.resembled(group, &taken)).is_some();
            if is_named || nearness.fits {
                guessed.extend((!is_named).then(|| entries.first()));
                taken.extend(is_unknown(&group).then_some(column));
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

    fn fitted(&self, Parting { blocks, arguments }: Parting) -> Option<(Found, Nearness)> {
        let (mut layout, mut all) = (Found::default(), Vec::new());
        for ((own, groups), arguments) in blocks.into_iter().zip(&arguments) {
            let (entries, nearness): (Vec<_>, Vec<_>) =
                self.entries(&groups, arguments, &mut layout.guessed).into_iter().unzip();
            let figures: Vec<Figure> = [own].into_iter().chain(entries).collect();
            layout.blocks.extend((figures.len() > 1).then(|| Block { figures, ..Block::default() }));
            all.extend(nearness);
        }
        let cost = all.iter().map(|own| own.cost).sum::<f64>() / all.len() as f64;
        (!all.is_empty()).then(|| (layout, Nearness { cost, fits: all.iter().any(|own| own.fits) }))
    }

    fn best(&self, groups: &[Group]) -> Option<Found> {
        let partings = self.partings(groups);
        let distinct = |parting: &Parting| {
            let rows = parting.arguments.iter().flat_map(|own| self.rows(own, 0));
            rows.flatten().collect::<HashSet<_>>().len()
        };
        // A column of signs alone also enters rows, but few.
        let most = partings.iter().map(distinct).max()?;
        let mut best: Option<(Found, Nearness)> = None;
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

/// Every departure from the plain reading, and the table's grounds for it.
fn choices(found: &Found) -> Vec<String> {
    let mut remarks = Vec::new();
    for figure in found.blocks.iter().flat_map(|block| &block.figures) {
        let Manner { style: Style { lead, point }, carry } = figure.manner;
        let lead = (lead != Lead::Degrees).then(|| lead.in_words());
        let point = (point != Point::Decimal).then(|| point.in_words());
        let how: Vec<&str> =
            [lead, point, (carry == Carry::Places).then(|| carry.in_words())].into_iter().flatten().collect();
        let name = if let Holds::Cell { column, .. } = &figure.holds { column } else { "the argument" };
        if found.guessed.contains(&figure.first()) {
            remarks.push(format!("Column {} is taken as {name}, which it fits best.", letter(figure.first())));
        }
        remarks
            .extend((!how.is_empty()).then(|| format!("In {name}, {}: that fits the table best.", list(how, "and"))));
    }
    remarks
}

/// The plan of a copy, and a sentence for each thing that was in doubt. `only` is the column of a file whose headings
/// do not name it.
pub fn plan(
    leaf: &Leaf,
    assignments: &[Assignment],
    (names, only): (Names, Option<usize>),
    margins: &Margins,
) -> Result<(Plan, Vec<String>), FileError> {
    let header = &leaf.header;
    let groups = names.groups(header, assignments).map_err(|cause| leaf.page.refuse(cause))?;
    let has_known = groups.iter().any(|group| group.kind.is_entry());
    let is_cut = |&(index, group): &(usize, &Group)| match group.kind {
        Kind::Unknown(_) => group.columns.len() > 1 || index > 0 && !has_known,
        Kind::Argument | Kind::Aside => group.columns.len() > 1,
        _ => true,
    };
    let cut = groups.iter().enumerate().filter(is_cut).flat_map(|(_, group)| &group.columns).map(|own| own.0);
    let mut plan = Plan { headings: header.headings.clone(), cut: cut.collect(), ..Plan::default() };
    // Each column with an unknown heading is tried as the argument of each other.
    let unknown = groups.iter().filter(|group| matches!(group.kind, Kind::Unknown(_))).count();
    let tried = TRIED / unknown.saturating_sub(2).clamp(1, 6);
    let (mut mending, mut sample) =
        (Mending::of(leaf, &plan), header.sample[..header.sample.len().min(tried)].to_vec());
    sample.retain_mut(|row| mending.mend(row).is_ok());
    let found = Choosing { names, margins, header, sample: &sample, only }.best(&groups).ok_or_else(|| {
        let (own, argument, ids) = (header.in_words(), quoted(names.table.argument_name()), names.ids());
        leaf.page.refuse(format!(
            "{own}, and no column is like one of this table's; it needs the heading {argument}, \
             and one or more of {ids}. Or name its one column with --column, \
             or give roles such as --role A=argument"
        ))
    })?;
    let remarks = choices(&found);
    plan.blocks = found.blocks;
    let used: HashSet<usize> = plan.used().collect();
    plan.cut.retain(|at| !used.contains(at));
    Ok((plan, remarks))
}
