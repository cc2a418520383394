//! How often a verdict is right, and how often it is false. docs/identify.md publishes these counts.

mod sources;
mod tables;

use rayon::prelude::*;

use super::{Identification, identify, plausibility};
use crate::{sexagesimal::Hours, source::almanac::Position, system::System, testing::Dice};
use sources::{Kind, MINUTE, SECOND, Source, Tables};

/// The constants of the method were chosen on the first seed, and one rule on the second. The manual's figures are from
/// the third.
const TUNING: u64 = 1551;
const CHECKING: u64 = 1627;
const PUBLISHED: u64 = 1543;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Said {
    Right,
    CannotTell,
    NoneOfThese,
    False,
}

/// Each source has dice of its own. They have no slip, one and two in turn.
fn sources(
    seed: u64,
    kind: Kind,
    tables: Tables,
    precision: f64,
    count: usize,
) -> impl ParallelIterator<Item = Source> {
    let series = seed << 40 | (kind as u64) << 32 | (tables as u64) << 28 | u64::from(precision == MINUTE) << 24;
    let source = move |index: usize| Source::new(kind, tables, precision, index % 3, &mut Dice(series | index as u64));
    (0..count).into_par_iter().map(source)
}

/// A verdict for a book is right of either of its tables, if it says that it cannot tell which.
fn is_named(named: &System, system: &System, found: &Identification) -> bool {
    named.id == system.id || system.variant_of == Some(named.id) && found.reason.contains(system.id)
}

fn said(seed: u64, kind: Kind, tables: Tables, precision: f64, count: usize) -> Vec<Said> {
    let say = |Source { system, request, almanac }| {
        let found =
            identify(&request, &almanac.positions, &almanac.sites, almanac.lacks_hours, None, &Default::default());
        match found.verdict {
            Some(named) if tables == Tables::Ours && is_named(named, system, &found) => Said::Right,
            Some(_) => Said::False,
            None if found.reason.starts_with("Cannot tell") => Said::CannotTell,
            None => Said::NoneOfThese,
        }
    };
    sources(seed, kind, tables, precision, count).map(say).collect()
}

fn times(all: &[Said], wanted: Said) -> usize {
    all.iter().filter(|&&said| said == wanted).count()
}

const LACKING: [Tables; 2] = [Tables::AllChanged, Tables::OneChanged];

#[test]
fn under_one_in_a_hundred_sources_from_tables_that_we_lack_gets_a_verdict() {
    let mut all = Vec::new();
    for (kind, _) in Kind::ALL {
        // The modern planets are slow to reckon.
        let count = match kind {
            Kind::Page => 1,
            Kind::MonthOfPlanet | Kind::ScatteredBodies => 3,
            _ => 12,
        };
        for tables in LACKING {
            all.extend([MINUTE, SECOND].into_iter().flat_map(|unit| said(PUBLISHED, kind, tables, unit, count)));
        }
    }
    assert!(all.len() > 250 && times(&all, Said::False) * 100 < all.len(), "{}", times(&all, Said::False));
}

#[test]
fn a_horoscope_or_a_page_with_slips_gets_its_verdict_and_a_month_of_the_sun_does_not() {
    let own = |kind, count| said(TUNING, kind, Tables::Ours, MINUTE, count);
    let horoscopes = own(Kind::Horoscope, 30);
    // With two slips, the five figures left of a book with much leeway may not be enough.
    assert!(times(&horoscopes, Said::Right) >= 24 && times(&horoscopes, Said::False) == 0, "{horoscopes:?}");
    assert_eq!(own(Kind::Page, 3), [Said::Right; 3]);
    assert_eq!(own(Kind::MonthOfSun, 30), [Said::CannotTell; 30]);
}

// For a month at a time Tycho's Moon can be Longomontanus' own, who has less leeway.
#[test]
fn a_system_is_not_ruled_out_by_its_own_leeway() {
    assert_eq!(times(&said(CHECKING, Kind::MonthOfMoon, Tables::Ours, SECOND, 100), Said::False), 0);
}

#[test]
fn the_right_reading_is_the_more_plausible_even_of_tables_that_we_lack() {
    let as_decimal: fn(&mut Position) = |own| own.value = own.value.floor() + own.value.fract() * 0.6;
    let from_noon: fn(&mut Position) = |own| own.moment = own.moment + Hours::from_f64(-12.0);
    let sign_as_degree: fn(&mut Position) = |own| own.value = (own.value / 30.0).floor() + own.value % 30.0 / 60.0;
    for (kind, tables, misread) in [
        (Kind::Horoscope, Tables::Ours, as_decimal),
        (Kind::MonthOfSun, Tables::AllChanged, as_decimal),
        (Kind::MonthOfMoon, Tables::AllChanged, as_decimal),
        (Kind::Horoscope, Tables::AllChanged, from_noon),
        (Kind::Horoscope, Tables::AllChanged, sign_as_degree),
    ] {
        let is_preferred = |Source { request, almanac, .. }: &Source| {
            let mut wrong = almanac.positions.clone();
            wrong.iter_mut().for_each(misread);
            plausibility(request, &almanac.positions, &[], &Default::default())
                > plausibility(request, &wrong, &[], &Default::default())
        };
        // One author in ten counts his hours otherwise, and then neither reading of them is right.
        let preferred = sources(TUNING, kind, tables, MINUTE, 12).filter(is_preferred).count();
        assert!(preferred >= 10, "{kind:?} of {tables:?}: {preferred}");
    }
}

/// The rows of the manual's table.
fn table(seed: u64, count: usize) -> String {
    let (mut rows, mut ours, mut others) = (String::new(), Vec::new(), Vec::new());
    let tally = |own: &[Said]| {
        let counts = [Said::Right, Said::CannotTell, Said::NoneOfThese, Said::False].map(|said| times(own, said));
        counts.map(|count| count.to_string()).join(" | ")
    };
    let false_of = |some: &[Said]| format!("{} of {}", times(some, Said::False), some.len());
    for (kind, name) in Kind::ALL {
        let count = if kind == Kind::Page { count / 5 } else { count };
        for (precision, unit) in [(MINUTE, '′'), (SECOND, '″')] {
            let own = said(seed, kind, Tables::Ours, precision, count);
            let lacking = LACKING.map(|tables| said(seed, kind, tables, precision, count));
            let cells = lacking.each_ref().map(|some| false_of(some));
            rows += &format!("| {name}, to 1{unit} | {} | {} |\n", tally(&own), cells.join(" | "));
            ours.extend(own);
            others.extend(lacking.into_iter().enumerate());
        }
    }
    let family = |wanted| others.iter().filter(move |(own, _)| *own == wanted).flat_map(|(_, some)| some).copied();
    let cells = [0, 1].map(|wanted| false_of(&family(wanted).collect::<Vec<_>>()));
    rows + &format!("| All | {} | {} |\n", tally(&ours), cells.join(" | "))
}

#[test]
#[ignore = "takes minutes"]
fn the_manual_gives_the_counts_of_a_long_run() {
    let table = table(PUBLISHED, 100);
    assert!(include_str!("../../../docs/identify.md").contains(&table), "\n{table}");
}
