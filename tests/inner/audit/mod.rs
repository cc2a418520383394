//! How often a planted slip is found, and how often a sound copy is accused. docs/audit.md publishes these counts.

mod copies;
mod spoiling;

use self::{
    copies::{Draft, Extent, Original},
    spoiling::{Slip, Wrong},
};
use super::Audit;
use crate::testing::Dice;

/// The method was adjusted on the seed 1551, and the manual's figures are from this one.
const SEED: u64 = 1627;
/// For each figure of a table.
const COPIES: usize = 100;
/// One in so many cells is spoiled; the first stands for the least that a slip can spoil.
const SHARES: [usize; 4] = [usize::MAX, 10, 4, 2];

fn assert_published(rows: &str) {
    assert!(include_str!("../../../docs/audit.md").contains(rows), "docs/audit.md should have:\n{rows}");
}

/// Rounded down, so that 100% means all.
fn percent(part: usize, whole: usize) -> String {
    format!("{}%", 100 * part / whole)
}

/// Whether another parameter is declared, and is over four standard errors from the original's.
fn has_false_parameter(draft: &Draft, audit: &Audit) -> bool {
    audit.parameter.is_some_and(|own| own.is_another && (own.fitted - draft.parameter).abs() > 4.0 * own.uncertainty)
}

#[derive(Default)]
struct Tally {
    spoiled: usize,
    found: usize,
    /// Missed, though more than two units from the original.
    plain_misses: usize,
    sound: usize,
    accused: usize,
    named: usize,
    refused: usize,
    false_parameters: usize,
}

impl Tally {
    fn add(&mut self, draft: &Draft, audit: &Audit, is_named: bool) {
        let mut is_listed = vec![false; draft.rows.len()];
        audit.outliers.iter().for_each(|outlier| is_listed[outlier.cell.line] = true);
        for (at, is_listed) in is_listed.into_iter().enumerate() {
            if draft.is_spoiled(at) {
                let is_plain = (draft.figures[at] - draft.original[draft.rows[at]]).abs() > 2;
                self.spoiled += 1;
                self.found += usize::from(is_listed);
                self.plain_misses += usize::from(is_plain && !is_listed);
            } else {
                self.sound += 1;
                self.accused += usize::from(is_listed);
            }
        }
        self.named += usize::from(is_named);
        self.refused += usize::from(!audit.fits());
        self.false_parameters += usize::from(has_false_parameter(draft, audit));
    }
}

/// A copy with at least one spoiled cell, and the distance of its run if it has one.
fn spoiled(slip: Slip, is_run: bool, share: usize, dice: &mut Dice) -> (Draft, isize) {
    loop {
        let original = dice.pick(&[Original::Recomputed, Original::Printed, Original::Rounded, Original::Scattered]);
        let mut draft = Draft::new(original, dice.pick(&[Extent::Whole, Extent::Rows(30)]), dice);
        let (count, mut by) = (draft.rows.len() / share, 0);
        match is_run {
            true => by = slip.run(&mut draft, count.max(2), dice),
            false => slip.scatter(&mut draft, count.max(1), dice),
        }
        if (0..draft.rows.len()).any(|at| draft.is_spoiled(at)) {
            return (draft, by);
        }
    }
}

/// A row for each kind: how much of it is found at each share, and what harm it does to the rest of the report.
fn slips(kinds: &[(Slip, &str)], is_run: bool) -> String {
    let (mut rows, mut dice) = (String::new(), Dice(SEED));
    for &(slip, name) in kinds {
        let (mut all, mut cells) = (Tally::default(), Vec::new());
        for share in SHARES {
            let mut tally = Tally::default();
            for _ in 0..COPIES {
                let (draft, by) = spoiled(slip, is_run, share, &mut dice);
                let audit = draft.audit();
                let is_named = slip.is_named(by, &audit.runs);
                [&mut tally, &mut all].into_iter().for_each(|own| own.add(&draft, &audit, is_named));
            }
            let named = if is_run { format!(" ({})", tally.named) } else { String::new() };
            cells.push(percent(tally.found, tally.spoiled) + &named);
        }
        let Tally { spoiled, plain_misses, sound, accused, refused, false_parameters, .. } = all;
        rows += &format!(
            "| {name} | {} | {plain_misses} of {spoiled} | {accused} of {sound} | {refused} | {false_parameters} |\n",
            cells.join(" | ")
        );
    }
    rows
}

#[test]
fn the_manual_counts_the_cells_found() {
    assert_published(&slips(&Slip::OF_CELLS, false));
}

#[test]
fn the_manual_counts_the_runs_found() {
    assert_published(&slips(&Slip::OF_RUNS, true));
}

#[test]
fn the_manual_counts_the_sound_copies_accused() {
    let originals = [
        (Original::Recomputed, "Recomputed"),
        (Original::Printed, "Printed"),
        (Original::Rounded, "Rounded to a place fewer"),
        (Original::Cut, "Cut to a place fewer"),
        (Original::Scattered, "Scattered by a unit"),
        (Original::OtherParameter, "On another parameter"),
        (Original::UnseenBook, "With the errors of a book that we lack"),
    ];
    let (mut rows, mut dice) = (String::new(), Dice(SEED));
    for (original, name) in originals {
        let mut all = Tally::default();
        let accused = [Extent::Whole, Extent::Rows(30), Extent::Rows(8), Extent::EveryFifth].map(|extent| {
            let is_accused = |_: &usize| {
                let draft = Draft::new(original, extent, &mut dice);
                let audit = draft.audit();
                all.add(&draft, &audit, false);
                let is_refused =
                    if original == Original::OtherParameter { !audit.misfits.is_empty() } else { !audit.fits() };
                is_refused || !audit.outliers.is_empty() || !audit.runs.is_empty()
            };
            (0..COPIES).filter(is_accused).count()
        });
        assert!(100 * accused.iter().sum::<usize>() < 2 * 4 * COPIES, "{name}: {accused:?}");
        let accused = accused.map(|own| own.to_string());
        let Tally { sound, accused: cells, false_parameters, .. } = all;
        rows += &format!("| {name} | {} | {cells} of {sound} | {false_parameters} |\n", accused.join(" | "));
    }
    assert_published(&rows);
}

#[test]
fn the_manual_counts_the_wrong_copies_refused() {
    let (mut rows, mut dice) = (String::new(), Dice(SEED));
    for (wrong, name) in Wrong::ALL {
        let (mut refused, mut right, mut otherwise, mut passed) = (0, 0, 0, 0);
        for _ in 0..COPIES {
            let (draft, is_right) = wrong.draft(dice.pick(&[Extent::Whole, Extent::Rows(30)]), &mut dice);
            let audit = draft.audit();
            let mut matches = audit.misfits.iter().flat_map(|own| &own.matches);
            let is_offered = matches.clone().next().is_some() || audit.is_on_another_parameter();
            let is_named = matches.any(is_right);
            refused += usize::from(!audit.fits());
            right += usize::from(is_named);
            otherwise += usize::from(is_offered && !is_named);
            passed += usize::from(audit.fits() && audit.outliers.is_empty());
        }
        rows += &format!("| {name} | {refused} | {right} | {otherwise} | {passed} |\n");
    }
    assert_published(&rows);
}
