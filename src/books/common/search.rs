//! Finding when something comes to pass.

use crate::{
    sexagesimal::{Angle, Hours, SECONDS},
    system::{Question, Refusal, Subject},
    time::{Day, Moment},
};

/// The first moment from `from` at which `gap` changes sign, within the range of dates.
///
/// `gap` is in degrees, and changes by at most `daily` in a day, so no step can leap a crossing. A leap from +180 to
/// -180 is no crossing.
pub fn first_crossing(from: Moment, daily: f64, sought: &str, gap: impl Fn(Moment) -> f64) -> Result<Moment, Refusal> {
    let end = Moment::new(*Day::RANGE.end(), Hours::DAY);
    let (mut early, mut before) = (from, gap(from));
    while early < end {
        let mut late = (early + Hours::from_f64(24.0 * (before.abs() / daily).max(0.25))).round(SECONDS);
        let after = gap(late);
        if (before < 0.0) != (after < 0.0) && (after - before).abs() < 180.0 {
            while late - early > Hours::seconds(1) {
                let half = (early + (late - early) / 2).round(SECONDS);
                if (gap(half) < 0.0) == (before < 0.0) { early = half } else { late = half }
            }
            if late < end {
                return Ok(late);
            }
        }
        (early, before) = (late, after);
    }
    Err(Refusal::past_the_range(sought))
}

impl Question {
    /// The longitude at `moment` of a body that the system is known to have.
    pub fn longitude_of(&self, body: &Subject, moment: Moment) -> Angle {
        self.at(moment).place_of(body).map_or(Angle::ZERO, |(longitude, _)| longitude)
    }

    /// The midnight that begins the question's date, from which searches start.
    pub fn start_of_day(&self) -> Moment {
        Moment::midnight(self.moment.day())
    }
}
