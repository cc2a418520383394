//! What the chances come to for one series: the systems that fit it, and a verdict if there is one.

use crate::held::Held;
use std::cmp::Ordering;

use super::{
    book_of,
    kinship::Kinship,
    mixing::{Class, Mixing, Support},
    series::Series,
    trial::Trial,
};
use crate::{
    research::fitting::errors::DECISIVE,
    system::{System, subject},
};

/// A verdict needs this chance that the figures are sound work from the book or its near kin.
pub const SURE: f64 = 0.9;
/// It also needs so many figures of the source that fit the book.
pub const FEWEST: usize = 3;
/// A figure or two with this chance of being from another book are not taken for slips.
const ELSEWHERE: f64 = 0.75;
/// To name one of a book's several tables, that must have this share of the book's chance.
const BETWEEN_TABLES: f64 = 0.99;
/// A system fits a figure or two if it makes them less likely than the best does by no more than this.
const AS_WELL: f64 = 10.0;
/// To be named the nearest, a book must be so many times nearer than the author's own, and the sky than any book.
const NEARER: f64 = 1.5;
const CLOSE: [Kinship; 2] = [Kinship::Same, Kinship::Near];

/// One series and one system that has it.
#[derive(Clone, Copy)]
pub struct Case<'a> {
    pub trial: &'a Trial<'a>,
    pub system: &'a Held<System>,
    pub support: Support,
    fits: bool,
}

pub struct Hearing<'a> {
    pub series: &'a Series,
    /// The likeliest first.
    pub cases: Vec<Case<'a>>,
    pub verdict: Option<&'a Held<System>>,
    /// The source's.
    offset: f64,
}

impl Case<'_> {
    fn chance(&self) -> f64 {
        self.support.chances.iter().sum::<f64>() + self.support.of_misprint
    }

    fn is_of(&self, book: &System) -> bool {
        book_of(self.system) == book_of(book)
    }
}

/// The book that has the most verdicts, if it has two.
pub fn main_book<'a>(hearings: &[Hearing<'a>]) -> Option<&'a Held<System>> {
    let verdicts = || hearings.iter().filter_map(|own| own.verdict);
    let times = |book: &System| verdicts().filter(|own| book_of(own) == book_of(book)).count();
    verdicts().rev().max_by_key(|own| times(own)).filter(|own| times(own) > 1)
}

impl<'a> Hearing<'a> {
    fn of(series: &'a Series, trials: &'a [Option<Trial<'a>>], supports: &[Support], offset: f64) -> Self {
        let case = |(trial, &support): (&'a Option<Trial>, &Support)| {
            let trial = trial.as_ref()?;
            let fits = support.alone.fits() && trial.fits_about(offset);
            Some(Case { trial, system: &trial.reckoner.system, support, fits })
        };
        let mut cases: Vec<Case> = trials.iter().zip(supports).filter_map(case).collect();
        let best = |figure: fn(&Case) -> f64| cases.iter().map(figure).fold(f64::MIN, f64::max);
        let least = match series.is_short() {
            true => best(|own| if own.fits { own.support.alone.sound[0] } else { f64::MIN }) - AS_WELL.ln(),
            // A wide leeway does not make a book fit what is plainly another book with other constants.
            false => best(|own| if own.fits { f64::MIN } else { own.support.alone.sound[1] }) - DECISIVE,
        };
        let before = cases.clone();
        let chances =
            |own: &Case| [before.iter().filter(|other| other.is_of(own.system)).map(Case::chance).sum(), own.chance()];
        cases.sort_by(|one, other| chances(other).partial_cmp(&chances(one)).unwrap_or(Ordering::Equal));
        let first = cases.first().map(|own| own.system).filter(|_| series.is_short());
        for own in &mut cases {
            own.fits &= own.support.alone.sound[0] >= least || first.is_some_and(|first| own.is_of(first));
        }
        Self { series, cases, verdict: None, offset }
    }

    pub fn all(all: &'a [Series], trials: &'a [Vec<Option<Trial<'a>>>], mixing: &Mixing) -> Vec<Self> {
        let each = all.iter().zip(trials).zip(&mixing.supports);
        let mut all: Vec<Self> =
            each.map(|((series, trials), own)| Self::of(series, trials, own, mixing.offset.0)).collect();
        let verdicts: Vec<_> = all.iter().map(|own| own.judged(&all)).collect();
        all.iter_mut().zip(verdicts).for_each(|(own, verdict)| own.verdict = verdict);
        // A run of figures that fits the author's main book is not given to another for fitting that a little better.
        let main = main_book(&all);
        for own in all.iter_mut().filter(|own| !own.series.is_short() && !own.series.is_further) {
            own.verdict =
                own.verdict.filter(|&named| main.is_none_or(|main| book_of(main) == book_of(named) || !own.fits(main)));
        }
        all
    }

    pub fn fitting(&self) -> impl Iterator<Item = &'a Held<System>> {
        self.cases.iter().filter(|own| own.fits).map(|own| own.system)
    }

    pub fn fits(&self, book: &System) -> bool {
        self.cases.iter().any(|own| own.fits && own.is_of(book))
    }

    /// The chance that it is sound work from any of some systems, by these kinships.
    fn chance(&self, is_meant: impl Fn(&Case) -> bool, kinships: &[Kinship]) -> f64 {
        let meant = self.cases.iter().filter(|own| is_meant(own));
        meant.flat_map(|own| kinships.iter().map(|&kinship| own.support.chances[kinship as usize])).sum()
    }

    /// The same, from a book or its near kin.
    pub fn of_book(&self, book: &System) -> f64 {
        self.chance(|own| own.is_of(book), &CLOSE)
    }

    /// Whether it speaks against the whole source's being from a book. A figure or two may be slips.
    pub fn dissents(&self, book: &System) -> bool {
        let of_others: f64 = self.cases.iter().filter(|own| !own.is_of(book)).map(Case::chance).sum();
        let is_against = if self.series.is_short() { of_others >= ELSEWHERE } else { !self.fits(book) };
        !self.series.is_further && (is_against || self.verdict.is_some_and(|own| book_of(own) != book_of(book)))
    }

    /// Whether it shows the book with other constants.
    fn corrects(&self, book: &System) -> bool {
        !self.series.is_short() && !self.fits(book) && self.chance(|own| own.is_of(book), &[Kinship::Near]) > 0.5
    }

    fn judged(&self, all: &[Self]) -> Option<&'a Held<System>> {
        let best = self.cases.iter().find(|own| own.fits).filter(|own| !own.trial.is_much_misprinted())?.system;
        let fitting: usize = all.iter().filter(|own| own.fits(best)).map(|own| own.series.figures.len()).sum();
        // Where most of its fellows have other constants, it has only too much leeway to show its own.
        let fellows = || all.iter().filter(|own| Class::of(own.series) == Class::of(self.series));
        let is_corrected = 2 * fellows().filter(|own| own.corrects(best)).count() > fellows().count();
        (self.of_book(best) >= SURE && fitting >= FEWEST && !is_corrected).then_some(())?;
        // Only the Moon tells a book's several tables apart.
        let moon = all.iter().find(|own| own.series.body == &subject::MOON && own.series.is_ranked() && own.fits(best));
        let is_sure = |system: &&Held<System>| {
            moon.is_some_and(|moon| {
                moon.chance(|own| own.system.id == system.id, &CLOSE) >= BETWEEN_TABLES * moon.of_book(best)
            })
        };
        let tables = || self.cases.iter().filter(|own| own.is_of(best)).map(|own| own.system);
        tables().find(is_sure).or(tables().find(|own| own.variant_of().is_none()))
    }

    /// A book's second lunar tables count only for the Moon.
    fn is_told(&self, system: &System) -> bool {
        system.variant_of().is_none() || self.series.body == &subject::MOON && !self.series.is_latitude
    }

    /// The system that its figures are set beside. `whole` fits all the source, and `main` has most of its verdicts.
    pub fn nearest(&self, whole: Option<&System>, main: Option<&System>) -> &Case<'a> {
        let of = |system: Option<&System>| {
            self.cases.iter().find(|own| system.is_some_and(|system| system.id == own.system.id))
        };
        let told = || self.cases.iter().filter(|own| self.is_told(own.system));
        let is_plain = |own: &&Case| own.system.variant_of().is_none() || !self.series.is_short();
        let likeliest = told().find(is_plain).filter(|own| own.fits || self.series.is_short());
        let expected = told().find(|own| main.is_none_or(|main| own.is_of(main)));
        let corrected =
            expected.filter(|own| own.trial.has_plain_departure(self.offset) && self.fitting().next().is_none());
        let distance = |own: &Case| {
            let is_expected =
                expected.is_some_and(|expected| own.is_of(expected.system)) && self.of_book(own.system) > 0.5;
            own.trial.distance(self.offset) / NEARER.powi(i32::from(is_expected) - i32::from(own.system.is_sky))
        };
        let least = || told().min_by(|one, other| distance(one).total_cmp(&distance(other)));
        let whole = whole.filter(|&own| self.fits(own) || !self.series.is_further);
        of(self.verdict.map(|own| &**own))
            .or(of(whole))
            .or(likeliest)
            .or(corrected)
            .or_else(least)
            .unwrap_or(&self.cases[0])
    }

    /// The systems that fit, with the `named` one first.
    pub fn among(&self, named: &Held<System>) -> Vec<Held<System>> {
        let rest = self.fitting().filter(|own| self.is_told(own) && own.id != named.id);
        self.fits(named).then(|| named.clone()).into_iter().chain(rest.cloned()).collect()
    }
}
