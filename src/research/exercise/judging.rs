//! What is wrong with a student's figure. The step is known, so every slip in it can simply be tried.

use super::Exercise;
use crate::{
    error::Error,
    research::diagnose::slips::{self, Slip},
    sexagesimal::Ratio,
    source::any_figure,
    time::{Moment, When, parse_date},
    worksheet::{Step, Work},
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    Right,
    /// It is one out in the last place, as another rounding may leave it.
    Near,
    /// It is right as far as it goes, and wants this many places.
    Short(u8),
    Slip(String),
    Wrong,
}

/// A moment's hour, or a figure, which may end as a book's does: in *add* or *subtract*.
fn read(typed: &str, step: &Step) -> Result<Ratio, Error> {
    let (figure, last) = typed.trim().rsplit_once(' ').unwrap_or(("", typed));
    match last.trim_end_matches('.') {
        _ if step.day.is_some() => any_figure(last),
        "add" | "h" => any_figure(figure.trim_end_matches(',')),
        "sub" | "subtract" => any_figure(figure.trim_end_matches(',')).map(|own| -own.abs()),
        _ => any_figure(typed),
    }
}

impl Exercise {
    /// Each with the figure that it would give, the likeliest first.
    fn slips(&self, at: usize) -> Vec<(String, Ratio)> {
        let (step, steps) = (self.step(at), &self.worksheet.steps);
        let mut all: Vec<(f64, String, Ratio)> = Vec::new();
        if let Work::Summed(sum, column) = &step.work {
            let words = |row| format!("a row beside that for {}", sum.label(row));
            all.extend(
                slips::rows_beside(sum, *column).map(|(row, figure)| (Slip::MotionRow.weight(), words(row), figure)),
            );
        }
        let own = slips::in_step(step)
            .into_iter()
            .filter(|own| ![Slip::LeftOut, Slip::MotionRow].contains(&own.0))
            .chain([(Slip::WrongSign, -step.value.amount)]);
        all.extend(own.map(|(slip, figure)| (slip.weight(), slip.words().into(), figure)));
        for source in steps.sources(at).into_iter().filter(|_| matches!(step.work, Work::Reckoned)) {
            let (name, term) = (self.number(source), self.step(source).value.amount);
            for (slip, times, words) in
                [(Slip::WrongSign, 2, "taken with the wrong sign"), (Slip::LeftOut, 1, "left out")]
            {
                all.extend(
                    [times, -times]
                        .map(|own| (slip.weight() - 0.1, format!("{name} {words}"), step.value.amount + term * own)),
                );
            }
        }
        all.sort_by(|a, b| b.0.total_cmp(&a.0));
        all.into_iter().map(|own| (own.1, own.2)).collect()
    }

    pub fn judge(&self, at: usize, typed: &str) -> Result<Verdict, Error> {
        let step = self.step(at);
        let (his, places) = (read(typed, step)?, step.value.places);
        let period = if step.day.is_some() { Some(24) } else { step.value.unit.is_circular().then_some(360) };
        // In units of the last of so many places.
        let off = |figure: Ratio, places: u8| {
            let off = (his.round(places) - figure.round(places)).to_f64();
            let off = period.map_or(off, |own| off - f64::from(own) * (off / f64::from(own)).round());
            (off.abs() * 60_f64.powi(places.into())).round()
        };
        let is_short = |own: u8| his.round(own) == his && off(step.value.amount, own) == 0.0 && his != Ratio::ZERO;
        if let (Some(day), Some((date, _))) = (step.day, typed.trim().rsplit_once(' ')) {
            let When::At(typed) = parse_date(date, self.worksheet.question.shown_in)?.when else {
                return Ok(Verdict::Wrong);
            };
            // Two moments on either side of midnight may be a second apart.
            let hours =
                (Moment::midnight(typed.day()) - Moment::midnight(day)).to_f64() + (his - step.value.amount).to_f64();
            if hours.abs() > 12.0 && off(step.value.amount, places) <= 1.0 {
                return Ok(Verdict::Slip("the right hour on the wrong day".into()));
            }
        }
        let slips = self.slips(at);
        // A slip that gives his very figure comes before one that is near it.
        let slip = [0.0, 1.0].into_iter().find_map(|most| slips.iter().find(|own| off(own.1, places) <= most));
        Ok(match (off(step.value.amount, places), slip) {
            (0.0, _) => Verdict::Right,
            (1.0, _) if places > 0 && off(-step.value.amount, places) > 0.0 => Verdict::Near,
            _ if (1..places).any(is_short) => Verdict::Short(places),
            (_, Some((words, _))) => Verdict::Slip(words.clone()),
            _ => Verdict::Wrong,
        })
    }
}
