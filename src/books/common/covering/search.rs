//! Finding the conjunctions at which a body may be covered.

use crate::{
    books::common::search::fastest,
    eclipse::Cover,
    sexagesimal::{Hours, Point, SECONDS, centred},
    system::{
        Field, Question, Refusal, Subject,
        subject::{MOON, SUN, TRANSIT},
    },
    time::{Clock, Day, Moment},
    worksheet::{Floats, Method, Traced},
};

/// The Moon's mean daily motion, in degrees.
const MEAN_MOON: f64 = 13.176;
/// No transit or occultation has the true latitudes further apart than this. Ptolemy's parallax reaches 1;44.
const REACH: [f64; 2] = [0.6, 2.2];
/// The slope of a path to the ecliptic is under a quarter.
const SLOPE: f64 = 0.25;

/// The two bodies of a question, in local apparent time.
#[derive(Clone, Debug)]
pub struct Pair {
    pub question: Question,
    pub cover: Cover,
    pub disc: &'static Subject,
    pub body: &'static Subject,
}

/// A conjunction, to some hours.
#[derive(Clone, Copy, Debug)]
pub struct Rough {
    pub moment: Moment,
    /// The least that the true places can come to.
    least: f64,
}

impl Pair {
    pub fn of(question: &Question) -> Self {
        let (body, other) = question.bodies();
        let (cover, disc, body) = if question.offer.subject == &TRANSIT {
            (Cover::Transit, &SUN, body)
        } else {
            (Cover::Occultation, &MOON, other)
        };
        // A second of arc is a quarter of a minute in a transit, so the sky's places are not rounded.
        let method = if question.system.is_sky { Method::Geometric } else { question.method };
        Self { question: Question { clock: Clock::Apparent, method, ..question.clone() }, cover, disc, body }
    }

    pub fn place(&self, body: &Subject, moment: Traced<Moment>) -> Result<Traced<Point>, Refusal> {
        Ok(self.question.place_at(body, moment)?.floats().map(|(x, y)| Point::new(x, y)))
    }

    /// The disc from the body. At every conjunction that counts, the disc passes from west to east.
    fn gap(&self, moment: Moment) -> Result<Traced<Point>, Refusal> {
        let moment = crate::worksheet::constant(moment);
        let apart = self.place(self.disc, moment)? - self.place(self.body, moment)?;
        Ok(apart.map(|own| Point::new(centred(own.x), own.y)))
    }

    fn lost(&self) -> Refusal {
        Field::System.refuse(invalid!(
            "on its constants {} does not pass {}; mend its rates",
            self.disc.name,
            self.body.name
        ))
    }

    /// The first from about that moment.
    pub fn next(&self, mut moment: Moment) -> Result<Rough, Refusal> {
        let mut gap = self.gap(moment)?.peek();
        let rough = |moment: Moment, gap: Point| Rough { moment, least: gap.y.abs() - SLOPE * gap.x.abs() };
        if self.cover == Cover::Occultation {
            let mut short = (-gap.x).rem_euclid(360.0);
            for _ in 0..20 {
                moment = (moment + Hours::from_f64(24.0 * short / MEAN_MOON)).round(0);
                gap = self.gap(moment)?.peek();
                short = -gap.x;
                if short.abs() < 1.0 {
                    return Ok(rough(moment, gap));
                }
            }
            return Err(self.lost());
        }
        let daily = (fastest(self.body) + 0.2) * self.question.margin();
        for _ in 0..20_000 {
            let later = moment + Hours::from_f64(24.0 * (gap.x.abs() / daily).max(0.5)).round(0);
            let after = self.gap(later)?.peek();
            if gap.x < 0.0 && after.x >= 0.0 {
                return Ok(rough(later, after));
            }
            (moment, gap) = (later, after);
        }
        Err(self.lost())
    }

    /// Each from about that moment, to the end of the range of dates.
    pub fn conjunctions(&self, from: Moment) -> impl Iterator<Item = Result<Rough, Refusal>> {
        let after = |last: &Result<Rough, Refusal>| Some(self.next(last.as_ref().ok()?.moment + Hours::DAY * 10));
        let is_in_range =
            |own: &Result<Rough, Refusal>| own.as_ref().map_or(true, |own| own.moment.day().0 < Day::RANGE.end().0 + 2);
        std::iter::successors(Some(self.next(from - Hours::DAY * 2)), after).take_while(is_in_range)
    }

    /// The one that this system has for another's at `moment`.
    pub fn about(&self, moment: Moment) -> Result<Rough, Refusal> {
        self.next(moment - Hours::DAY * if self.cover == Cover::Transit { 50 } else { 10 })
    }

    /// False only if the limbs stay more than so many degrees apart, wherever they are seen from.
    pub fn may_come(&self, rough: Rough, within: f64) -> bool {
        rough.least < REACH[self.cover as usize] * self.question.margin().sqrt() + 1.05 * within
    }

    /// The second of the conjunction, by proportion between the two whole hours about it. So it is the same from any start.
    pub fn settled(&self, rough: Rough) -> Result<Traced<Moment>, Refusal> {
        let (mut hour, step) = (rough.moment.round(0), Hours::whole(1));
        for _ in 0..200 {
            let (before, after) = (self.gap(hour)?, self.gap(hour + step)?.peek().x);
            let hourly = after - before.peek().x;
            if before.peek().x < 0.0 && after >= 0.0 {
                return Ok(before.map(|own| (hour + Hours::from_f64(-own.x / hourly)).round(SECONDS)));
            }
            let hours = if hourly > 0.0 { (-before.peek().x / hourly).floor().clamp(-24.0, 24.0) as i64 } else { 0 };
            hour = hour + step * if after < 0.0 { hours.max(1) } else { hours.min(-1) };
        }
        Err(self.lost())
    }
}
