//! Finding when something comes to pass.

use crate::{
    sexagesimal::{Hours, SECONDS},
    system::{
        Question, Refusal, Subject,
        subject::{JUPITER, MARS, MERCURY, MOON, SATURN, SUN, VENUS},
    },
    time::{Day, Moment},
    worksheet::Traced,
};

/// More than a body ever goes in a day, in degrees.
pub fn fastest(body: &Subject) -> f64 {
    let speeds =
        [(&MOON, 16.5), (&MERCURY, 2.5), (&VENUS, 1.4), (&SUN, 1.1), (&MARS, 0.9), (&JUPITER, 0.3), (&SATURN, 0.2)];
    speeds.iter().find(|(own, _)| *own == body).map_or(0.06, |&(_, speed)| speed)
}

/// The first moment from `from` at which `gap` changes sign, within the range of dates.
///
/// `gap` is in degrees, and changes by at most `daily` in a day, so no step can leap a crossing. A leap from +180 to
/// -180 is no crossing. The moment rests on whatever `gap` does there.
pub fn first_crossing(
    from: Moment,
    daily: f64,
    sought: &str,
    gap: impl Fn(Moment) -> Result<Traced<f64>, Refusal>,
) -> Result<Traced<Moment>, Refusal> {
    let end = Moment::new(*Day::RANGE.end(), Hours::DAY);
    let (mut early, mut before) = (from, gap(from)?.peek());
    while early < end {
        let mut late = (early + Hours::from_f64(24.0 * (before.abs() / daily).max(0.25))).round(SECONDS);
        let after = gap(late)?.peek();
        if (before < 0.0) != (after < 0.0) && (after - before).abs() < 180.0 {
            while late - early > Hours::seconds(1) {
                let half = (early + (late - early) / 2).round(SECONDS);
                if (gap(half)?.peek() < 0.0) == (before < 0.0) { early = half } else { late = half }
            }
            if late < end {
                return Ok(gap(late)?.map(|_| late));
            }
        }
        (early, before) = (late, after);
    }
    Err(Refusal::past_the_range(sought))
}

impl Question {
    /// The midnight that begins the question's date, from which searches start.
    pub fn start_of_day(&self) -> Moment {
        Moment::midnight(self.moment.day())
    }
}
