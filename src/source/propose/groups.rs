//! A copy's columns, gathered by their headings into the figures that they make.

use std::collections::BTreeSet;

use crate::{
    error::Error,
    sexagesimal::Ratio,
    source::{
        Assignment,
        ditto::plus_or_minus,
        figure::{Style, Written, zodiac_named},
        header::Header,
        layout::MOST_PLACES,
        names::words::{Part, has_word, is_figure, words},
        page::Row,
    },
    table::Table,
    text::{fold, list, quoted},
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Kind {
    Argument,
    /// Of the table.
    Column(usize),
    /// Some column of the table. The heading may give a count of signs to add to the argument, as Reinhold's do.
    Entry {
        signs: i32,
    },
    /// With its heading's words, less the part.
    Unknown(String),
    Aside,
}

impl Kind {
    pub fn column(&self) -> Option<usize> {
        if let Self::Column(column) = *self { Some(column) } else { None }
    }

    /// Whether it is known to hold the table's cells.
    pub fn is_entry(&self) -> bool {
        matches!(self, Self::Column(_) | Self::Entry { .. })
    }
}

#[derive(Clone, Debug)]
pub struct Group {
    pub kind: Kind,
    pub columns: Vec<(usize, Option<Part>)>,
}

/// The names of a table's columns.
#[derive(Clone, Copy)]
pub struct Names<'a> {
    pub table: &'a Table,
    /// In a two-way table with several kinds of entry, the kind of a heading that is only the second argument.
    pub entry: Option<&'a str>,
}

const NEXT_PLACE: &str = "next-place";

/// `Sign 2`, `2s` or `Gemini`.
pub fn signs_named(heading: &str) -> Option<i32> {
    let words = fold(heading);
    let counted = words
        .split_once(' ')
        .filter(|(one, other)| [one, other].iter().any(|word| word.starts_with("sig") || **word == "s"));
    let count = counted.and_then(|(one, other)| one.parse().or(other.parse()).ok());
    count
        .or_else(|| words.strip_suffix('s')?.parse().ok())
        .filter(|count| (0..12).contains(count))
        .or(zodiac_named(heading).filter(|_| words.len() != 2))
}

/// Whether a column is the argument that enters upwards, beside that which enters downwards: 1 and 359.
fn is_upwards(header: &Header, at: usize) -> bool {
    let number = |row: &Row, at: usize| row.cell(at).parse::<f64>().ok();
    let sums = header.sample.iter().filter_map(|row| Some(number(row, at.checked_sub(1)?)? + number(row, at)?));
    2 * sums.filter(|sum| [180.0, 360.0].contains(sum)).count() > header.sample.len()
}

impl Names<'_> {
    pub fn column(self, name: &str) -> Option<usize> {
        let headings = &self.table.headings;
        let exact = headings.iter().position(|heading| heading.id.eq_ignore_ascii_case(name));
        if exact.is_some() || name.is_empty() {
            return exact;
        } else if let (Some(across), Ok(Some(written))) = (self.table.across(), Written::read(name)) {
            let label = across.label(Ratio::from_f64(written.figure(Style::default()).value.clamp(-1e6, 1e6)));
            let id = self.entry.map_or(label.clone(), |entry| format!("{entry} {label}"));
            return headings.iter().position(|heading| heading.id == id);
        }
        let name = words(name);
        headings
            .iter()
            .position(|heading| !name.is_empty() && (fold(&heading.id) == name || fold(&heading.title) == name))
    }

    fn kind(self, name: &str) -> Option<Kind> {
        let folded = words(name);
        let is_argument = ["argument", "arg", "argumentum", "row"].contains(&folded.as_str())
            || folded == fold(self.table.argument_name());
        match self.column(name) {
            _ if is_argument => Some(Kind::Argument),
            Some(column) => Some(Kind::Column(column)),
            None if ["value", "values", "entry", "entries"].contains(&folded.as_str()) => {
                Some(Kind::Entry { signs: 0 })
            }
            None if folded == "upwards" => Some(Kind::Aside),
            None => None,
        }
    }

    /// What each heading names. One that is empty, or only a part, names no kind.
    fn of_headings(self, headings: &[String]) -> Vec<(Option<Kind>, Option<Part>)> {
        let mut named: Vec<(Option<Kind>, Option<Part>)> = Vec::new();
        for (heading, part) in headings.iter().zip(Part::of_each(headings)) {
            let bare = part.as_ref().filter(|(rest, _)| rest.is_empty()).map(|&(_, part)| part);
            // After `degrees`, `minutes` are its own and not the proportional ones; after `sign`, so are `degrees`.
            let goes_on =
                named.last().is_some_and(|(kind, before)| kind.is_none() && before.is_some() && bare > *before);
            // A table may turn days into days.
            let is_after_argument = named.iter().rev().find_map(|(kind, _)| kind.as_ref()) == Some(&Kind::Argument);
            let column = self.column(heading).filter(|_| is_after_argument).map(Kind::Column);
            named.push(match (column.or_else(|| self.kind(heading)), part, signs_named(heading)) {
                _ if heading.is_empty() || goes_on => (None, bare),
                (Some(kind), ..) => (Some(kind), None),
                (.., Some(signs)) => (Some(Kind::Entry { signs }), bare),
                _ if bare.is_some() => (None, bare),
                (_, Some((rest, part)), _) => {
                    let kind = self.kind(&rest).or(signs_named(&rest).map(|signs| Kind::Entry { signs }));
                    (Some(kind.unwrap_or(Kind::Unknown(rest))), Some(part))
                }
                _ => (Some(Kind::Unknown(words(heading))), None),
            });
        }
        named
    }

    /// How like the header of a copy a row is.
    pub fn score(self, headings: &[String]) -> usize {
        let is_two_way = self.table.across().is_some();
        let figures = headings.iter().filter(|heading| is_figure(heading) && signs_named(heading).is_none()).count();
        if figures > 0
            && (!is_two_way || is_figure(&headings[0]))
            && !headings.iter().any(|own| own.contains(char::is_alphabetic) && self.kind(own).is_some())
        {
            return 0;
        }
        let named = self.of_headings(headings);
        let count = |test: fn(&Kind) -> bool| {
            named.iter().filter_map(|(kind, _)| kind.as_ref()).filter(|kind| test(kind)).count()
        };
        let columns = named.iter().filter_map(|(kind, _)| kind.as_ref()?.column()).collect::<BTreeSet<_>>().len();
        // A row of a two-way table may have a few figures that are also its headings.
        if is_two_way && 2 * columns <= figures {
            return 0;
        }
        let others = count(|kind| matches!(kind, Kind::Argument | Kind::Entry { .. })).min(2);
        let parts = named.iter().filter(|(_, part)| part.is_some()).count();
        3 * columns + 2 * others + usize::from(parts > 1)
    }

    pub fn ids(self) -> String {
        list(self.table.headings.iter().take(12).map(|heading| &heading.id), "or")
    }

    pub fn roles(self) -> Vec<String> {
        let ids = self.table.headings.iter().map(|heading| heading.id.clone());
        ["argument".into()].into_iter().chain(ids).chain(["entry", NEXT_PLACE, "aside"].map(String::from)).collect()
    }

    /// None is the next place.
    fn assigned(self, role: &str) -> Result<Option<Kind>, Error> {
        match (fold(role).as_str(), self.kind(role)) {
            ("next place", _) => Ok(None),
            (_, Some(kind)) => Ok(Some(kind)),
            ("aside" | "ignore" | "none" | "skip", _) => Ok(Some(Kind::Aside)),
            _ => {
                let mut roles = self.roles();
                roles.drain(roles.len().min(16) - 3..roles.len() - 3);
                Err(invalid!("--role: {} is no role; choose {}", quoted(role), list(roles, "or")))
            }
        }
    }

    pub fn groups(self, header: &Header, assignments: &[Assignment]) -> Result<Vec<Group>, Error> {
        let (mut named, mut are_given) = (self.of_headings(&header.headings), vec![false; header.headings.len()]);
        for assignment in assignments {
            let (at, kind) = (header.column_of(assignment)?, self.assigned(&assignment.role)?);
            // The user's column takes the place of one that only its heading put in that role.
            for own in (0..named.len()).filter(|&own| !are_given[own] && header.heading(own) != header.heading(at)) {
                if kind.is_some() && named[own].0 == kind && named[own].1.is_none() {
                    named[own].0 = Some(Kind::Aside);
                }
            }
            (named[at].0, are_given[at]) = (kind, true);
        }
        let is_place = |cell: &str| matches!(Written::read(cell), Ok(Some(written)) if written.is_one_place());
        let mut groups: Vec<Group> = Vec::new();
        for (at, (kind, part)) in named.into_iter().enumerate() {
            let is_left_of = |group: &&mut Group| {
                group.columns.len() < MOST_PLACES && group.columns.last().is_some_and(|&(last, _)| last + 1 == at)
            };
            let is_empty = kind.is_none() && part.is_none();
            // An empty heading over an empty column is only a separator too many.
            if is_empty && (header.sample_of(at).next().is_none() || !are_given[at] && is_upwards(header, at)) {
                continue;
            }
            let goes_on = |group: &&mut Group| {
                let (first, last) = (group.columns[0].0, group.columns[group.columns.len() - 1].1);
                // A named column stands for its own degrees; and a named argument has no minutes under another heading.
                let last = last.unwrap_or(if kind.is_none() { Part::DEGREES } else { Part::Sign });
                match &kind {
                    _ if are_given[at] => kind.as_ref().is_none_or(|kind| *kind == group.kind),
                    Some(kind) => *kind == group.kind && part > Some(last),
                    None if part.is_some() => part > Some(last),
                    None => header.mostly(at, is_place) && header.mostly(first, |cell| Written::read(cell).is_ok()),
                }
            };
            let is_same = |group: &&mut Group| {
                kind.as_ref() == Some(&group.kind)
                    && part.is_some()
                    && group.columns.iter().all(|own| own.1.is_some() && own.1 != part)
            };
            let is_of_titles = |group: &&mut Group| match group.columns[..] {
                [(first, Some(Part::Sign))] => header.mostly_of_all(first, |cell| plus_or_minus(cell).is_some()),
                _ => false,
            };
            if let Some(group) = groups.last_mut().filter(is_left_of).filter(is_of_titles) {
                group.kind = kind.unwrap_or(Kind::Unknown(String::new()));
                group.columns.push((at, part));
            } else if let Some(group) = groups.last_mut().filter(is_left_of).filter(goes_on) {
                group.columns.push((at, part));
            } else if let Some(group) = groups.iter_mut().rfind(is_same) {
                // Its places are named, and stand in any order.
                group.columns.push((at, part));
                group.columns.sort_by_key(|&(_, part)| part);
            } else {
                groups.push(Group { kind: kind.unwrap_or(Kind::Unknown(String::new())), columns: vec![(at, part)] });
            }
        }
        Ok(groups)
    }

    /// The one column whose name an unknown heading has the stem of: `Parallaxis orbis`, `Excessus`.
    pub fn resembled(self, words: &str) -> Option<usize> {
        let words = words.replace("aequat", "equat").replace("scrup", "minutes ");
        let is_like = |id: &str| id.len() >= 5 && words.split(' ').any(|word| word.starts_with(&id[..id.len().min(6)]));
        let mut like = (0..self.table.columns()).filter(|&column| is_like(&fold(&self.table.headings[column].id)));
        like.next().filter(|_| like.next().is_none() && !words.contains("diff"))
    }

    /// Whether an unknown heading sounds like an argument's.
    pub fn is_like_argument(self, words: &str) -> bool {
        has_word(words, "argument|argumentum|anomaly|anomalia|numeri|centrum|lineae")
            || has_word(words, &fold(self.table.argument_name()))
    }
}
