//! Finding when something comes to pass.

use crate::{
    sexagesimal::{Angle, Hours, SECONDS},
    system::{
        Question, Refusal, Subject,
        subject::{JUPITER, MARS, MERCURY, MOON, SATURN, SUN, VENUS},
    },
    time::{Day, Moment},
    worksheet::{Habits, Traced, constant},
};

/// More than a body ever goes in a day, in degrees.
pub fn fastest(body: &Subject) -> f64 {
    let speeds =
        [(&MOON, 16.5), (&MERCURY, 2.5), (&VENUS, 1.4), (&SUN, 1.1), (&MARS, 0.9), (&JUPITER, 0.3), (&SATURN, 0.2)];
    speeds.iter().find(|(own, _)| *own == body).map_or(0.06, |&(_, speed)| speed)
}

/// Trials are made at whole quarters of a day, so that they are the same wherever a search sets out from.
const QUARTER: Hours = Hours::whole(6);

/// What a search knows of the gap that it follows, in degrees.
#[derive(Clone, Copy, Debug)]
pub struct Pace {
    /// More than it ever changes in a day.
    daily: f64,
    /// The rounding of cells may make a slow gap change its sign several times. While it stays so near nought, that is
    /// one event.
    ragged: f64,
}

impl Pace {
    pub fn of(daily: f64, habits: &Habits) -> Self {
        let last_place = 60_f64.powi(-i32::from(habits.carries.unwrap_or(SECONDS)));
        Self { daily, ragged: (4.0 * last_place).max(20.0 / 3600.0) }
    }

    pub fn smooth(daily: f64) -> Self {
        Self { daily, ragged: 0.0 }
    }
}

/// The first moment from `from` at which `gap` changes sign, within the range of dates.
///
/// `gap` changes by at most `daily` in a day, so no step can leap a crossing. A leap from +180 to -180 is no crossing,
/// nor is one that follows another while the gap is still `ragged`. The moment rests on whatever `gap` does there.
pub fn first_crossing(
    from: Moment,
    Pace { daily, ragged }: Pace,
    sought: &str,
    gap: &dyn Fn(Moment) -> Result<Traced<f64>, Refusal>,
) -> Result<Traced<Moment>, Refusal> {
    let end = Moment::new(*Day::RANGE.end(), Hours::DAY);
    let mut early = from - from.hour().modulo(QUARTER);
    let mut before = gap(early)?.peek();
    // An event that is under way is followed from its beginning.
    while before.abs() <= ragged && from - early < Hours::DAY * 400 {
        early = early - QUARTER;
        before = gap(early)?.peek();
    }
    let mut is_past = false;
    while early < end {
        let late = early + QUARTER * ((4.0 * before.abs() / daily) as i64).max(1);
        let after = gap(late)?.peek();
        if !is_past && (before < 0.0) != (after < 0.0) && (after - before).abs() < 180.0 {
            let (mut short, mut found) = (early, late);
            while found - short > Hours::seconds(1) {
                let half = (short + (found - short) / 2).round(SECONDS);
                if (gap(half)?.peek() < 0.0) == (before < 0.0) { short = half } else { found = half }
            }
            if (from..end).contains(&found) {
                return Ok(gap(found)?.map(|_| found));
            }
            is_past = true;
        }
        (early, before, is_past) = (late, after, is_past && after.abs() <= ragged);
    }
    Err(Refusal::past_the_range(sought))
}

/// What a precept `found` moves a little with the date from which it was worked. This is the second at which `gap`
/// changes its sign, whatever that date, if that is `near`.
pub fn settled(
    found: Traced<Moment>,
    near: Hours,
    pace: Pace,
    gap: impl Fn(Traced<Moment>) -> Traced<Angle>,
) -> Traced<Moment> {
    let rounded = |moment: Moment| Ok(gap(constant(moment + Hours::seconds(1) / 2)).centred().map(Angle::to_f64));
    let crossing = first_crossing(found.peek() - near, pace, "event", &rounded).ok().map(|own| own.peek());
    found.map(|found| crossing.filter(|&own| own - found <= near).unwrap_or(found))
}

impl Question {
    /// How many times faster than in any book a body may go, on the constants of a system file.
    pub fn margin(&self) -> f64 {
        if self.system.file.is_some() { 4.0 } else { 1.0 }
    }

    /// For a gap that changes by at most `daily` in any book.
    pub fn pace(&self, daily: f64) -> Pace {
        Pace::of(daily * self.margin(), &self.habits)
    }

    /// The midnight that begins the question's date, from which searches start.
    pub fn start_of_day(&self) -> Moment {
        Moment::midnight(self.moment.day())
    }
}
