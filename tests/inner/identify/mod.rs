//! How often a verdict is right, and how often it is false. docs/identify-method.md publishes these counts.

mod sources;
mod tables;

use rayon::prelude::*;

use super::{Answer, Finding, Findings, Inquiry, Reckoner, Timing, book_of, plausibility};
use crate::{
    reckon::systems,
    sexagesimal::Hours,
    source::almanac::Position,
    system::{Subject, subject::BODIES},
    testing::{Dice, cases},
};
use sources::{Books, Kind, Source};

/// The constants of the method were chosen on the first seed, and on 1543, 1609, 1618 and 1627. The manual's figures are
/// from the second.
const TUNING: u64 = 1551;
const PUBLISHED: u64 = 1631;

/// With how many sources are tried of each choice of books.
const KINDS: [(Kind, &str, u32); 6] = [
    (Kind::Horoscope, "A horoscope", 400),
    (Kind::Month, "A month of seven bodies", 60),
    (Kind::Year, "A year of seven bodies, every twelfth day", 40),
    (Kind::MonthOfOne, "A month of one body", 120),
    (Kind::ScatteredLights, "12 Suns and Moons in ten years", 80),
    (Kind::ScatteredBodies, "14 of any body in ten years", 80),
];

/// Each source has dice of its own.
fn sources(seed: u64, kind: Kind, books: Books, count: u32) -> impl ParallelIterator<Item = Source> {
    let series = seed << 40 | (kind as u64) << 32 | (books as u64) << 28;
    (0..count).into_par_iter().map(move |index| Source::new(kind, books, &mut Dice(series | u64::from(index))))
}

fn findings(Source { request, positions, .. }: &Source) -> Findings {
    let systems: Vec<_> = systems().map(Into::into).collect();
    Inquiry { request, context: &Default::default(), systems: &systems, positions, sites: &[], lacks_hours: false }
        .findings()
}

/// What was said of one body, or of a whole source.
#[derive(Clone, Copy, Debug)]
struct Said {
    is_ours: bool,
    has_verdict: bool,
    /// The tables were further from those named than the report allows.
    is_false: bool,
    /// The verdict is of his very book, and is not false.
    is_right: bool,
}

fn said_of(source: &Source, answer: &Answer) -> Said {
    let Source { request, positions, tables } = source;
    let his = tables.iter().find(|own| own.body == answer.series.body).unwrap();
    let is_false = answer.verdict.as_ref().zip(answer.within).is_some_and(|(named, within)| {
        let named = Reckoner::new(request, named, positions, &[], Timing::AsRead, &Default::default());
        source.distance(his, |own| named.figure(own, answer.way, answer.offset, 0.0).unwrap().0) > within
    });
    let is_right =
        !is_false && answer.verdict.as_ref().is_some_and(|named| book_of(named) == book_of(&his.question.system));
    Said { is_ours: his.is_ours, has_verdict: answer.verdict.is_some(), is_false, is_right }
}

/// Of the whole, and of each body.
fn said(source: Source) -> (Said, Vec<(&'static Subject, Said)>) {
    let found = findings(&source);
    let bodies: Vec<_> = found.answers.iter().map(|own| (own.series.body, said_of(&source, own))).collect();
    let (named, books) =
        (found.verdict.system.as_ref(), Vec::from_iter(source.tables.iter().map(|own| book_of(&own.question.system))));
    for own in named.iter().flat_map(|named| found.answers.iter().map(move |own| (&*named.id, own))) {
        assert!(
            own.1.nearest.id == own.0 && own.1.verdict.as_ref().is_none_or(|verdict| verdict.id == own.0),
            "the table disagrees"
        );
        assert!(found.ranking[0].system.id == own.0 && found.ranking[0].fits(), "the ranking disagrees");
    }
    let agrees = |own: &&Answer| own.among.iter().any(|system| book_of(system) == book_of(&found.answers[0].nearest));
    let is_of_one_book = found.answers.iter().all(|own| agrees(&own) && own.nearest.id == found.answers[0].nearest.id);
    assert!(found.verdict.finding != Finding::Mixed || !is_of_one_book, "one book is called mixed");
    assert!(found.verdict.finding != Finding::Mixed || !found.ranking[0].fits(), "a mixed source fits one system");
    let is_false = named.is_some() && bodies.iter().any(|own| own.1.is_false);
    let is_ours = source.tables.iter().all(|own| own.is_ours) && books.iter().all(|&own| own == books[0]);
    let is_right = !is_false && named.is_some_and(|named| book_of(named) == books[0]);
    (Said { is_ours, has_verdict: named.is_some(), is_false, is_right }, bodies)
}

#[derive(Default)]
struct Tally {
    ours: usize,
    right: usize,
    others: usize,
    /// Verdicts on those, which hold within their bounds or do not.
    of_others: usize,
    verdicts: usize,
    false_ones: usize,
}

impl Tally {
    fn of(all: impl Iterator<Item = Said>) -> Self {
        all.fold(Self::default(), |sum, own| Self {
            ours: sum.ours + usize::from(own.is_ours),
            right: sum.right + usize::from(own.is_ours && own.is_right),
            others: sum.others + usize::from(!own.is_ours),
            of_others: sum.of_others + usize::from(!own.is_ours && own.has_verdict),
            verdicts: sum.verdicts + usize::from(own.has_verdict),
            false_ones: sum.false_ones + usize::from(own.is_false),
        })
    }

    fn row(&self, name: &str) -> String {
        let Self { ours, right, others, of_others, verdicts, false_ones } = self;
        format!(
            "| {name} | {right} of {ours} ({}%) | {of_others} of {others} | {false_ones} of {verdicts} |\n",
            100 * right / ours
        )
    }
}

#[test]
fn false_verdicts_are_under_one_in_a_hundred_for_each_body_and_most_bodies_get_the_right_one() {
    let of_kind = |&(kind, _, count): &(Kind, &str, u32)| -> Vec<_> {
        let all = [Books::One, Books::Mixed, Books::Lacking].into_par_iter();
        all.flat_map(|books| sources(PUBLISHED, kind, books, cases(count)).map(said)).collect()
    };
    let all: Vec<Vec<_>> = KINDS.iter().map(of_kind).collect();
    let each = || all.iter().flatten().flat_map(|own| &own.1);
    let bodies = BODIES.map(|body| (body.name, Tally::of(each().filter(|own| own.0 == body).map(|own| own.1))));
    let kinds = KINDS
        .iter()
        .zip(&all)
        .map(|(kind, all)| Tally::of(all.iter().flat_map(|own| &own.1).map(|own| own.1)).row(kind.1));
    let wholes = KINDS.iter().zip(&all).map(|(kind, all)| Tally::of(all.iter().map(|own| own.0)).row(kind.1));
    let tables: [String; 3] =
        [bodies.iter().map(|(name, own)| own.row(name)).collect(), kinds.collect(), wholes.collect()];
    let tables_in_full = tables.join("\n");
    for (body, (name, own)) in BODIES.iter().zip(&bodies) {
        // One Sun is several books' alike, and one Moon tells only the meridian.
        let least = if body.planet().is_some() { 80 } else { 45 };
        assert!(100 * own.false_ones < own.verdicts && 100 * own.right > least * own.ours, "{name}\n{tables_in_full}");
    }
    let is_published = |table: &String| include_str!("../../../docs/identify-method.md").contains(table);
    assert!(cases(4) < 4 || tables.iter().all(is_published), "\n{tables_in_full}");
}

#[test]
fn the_right_reading_is_the_more_plausible_even_of_tables_that_we_lack() {
    let as_decimal: fn(&mut Position) = |own| own.value = own.value.floor() + own.value.fract() * 0.6;
    let from_noon: fn(&mut Position) = |own| own.moment = own.moment + Hours::from_f64(-12.0);
    let sign_as_degree: fn(&mut Position) = |own| own.value = (own.value / 30.0).floor() + own.value % 30.0 / 60.0;
    for (kind, books, misread) in [
        (Kind::Horoscope, Books::One, as_decimal),
        (Kind::MonthOfOne, Books::Lacking, as_decimal),
        (Kind::Horoscope, Books::Lacking, from_noon),
        (Kind::Horoscope, Books::Lacking, sign_as_degree),
    ] {
        let is_preferred = |Source { request, positions, .. }: &Source| {
            let mut wrong = positions.clone();
            wrong.iter_mut().for_each(misread);
            plausibility(request, positions, &[], &Default::default())
                > plausibility(request, &wrong, &[], &Default::default())
        };
        // One author in ten counts his hours otherwise, and then neither reading of them is right.
        let preferred = sources(TUNING, kind, books, 24).filter(is_preferred).count();
        assert!(preferred >= 20, "{kind:?} of {books:?}: {preferred}");
    }
}
