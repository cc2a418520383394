//! Tells from two places of the Moon that a syzygy has no eclipse anywhere.

use super::theories::{self, Instant};
use crate::{
    eclipse::{Lunation, Phase},
    sexagesimal::{Point, centred},
};

/// The Sun's mean daily motion, in degrees.
const MEAN_SUN: f64 = 0.985_6;
/// Horizontal parallax of the Moon at one au, in degrees.
const PARALLAX: f64 = 0.002_442_8;
/// More than the Sun's semidiameter ever is, and less.
const SUN_RADIUS: [f64; 2] = [0.275, 0.26];
/// For what a straight path and a rough Sun may miss, in degrees.
const MARGIN: f64 = 0.03;

/// False only if the Moon passes clear of the Sun or the shadow, wherever it is seen from.
pub fn may_be_eclipsed(lunation: Lunation, has_penumbra: bool) -> bool {
    let mean = theories::terrestrial(lunation.about().julian_day());
    let is_full = lunation.phase() == Phase::Full;
    let sun = Instant::at(mean).rough_sun() + lunation.phase().elongation().to_f64();
    let near = theories::moon(mean);
    let days = -centred(near.place[0] - sun) / (near.daily[0] - MEAN_SUN);
    let moon = theories::moon(mean + days);
    let from = Point::new(centred(moon.place[0] - sun - days * MEAN_SUN), moon.place[1]);
    let course = Point::new(moon.daily[0] - MEAN_SUN, moon.daily[1]);
    let least = (from.x * course.y - from.y * course.x).abs() / course.length();
    // The Moon's semidiameter is under 0.28 of its parallax, and the air adds a hundredth to the shadow.
    let reach = 1.29 * PARALLAX / moon.place[2] + if is_full && !has_penumbra { -SUN_RADIUS[1] } else { SUN_RADIUS[0] };
    least < reach + MARGIN
}

#[cfg(test)]
mod tests {
    use crate::{
        eclipse::Lunation,
        held::Held,
        place::Whereabouts,
        sexagesimal::Angle,
        sky::{BOOK, work::eclipse_at},
        system::{Question, System},
        time::{Day, Moment},
    };

    fn at_pole(pole: i64) -> Question {
        let place = Whereabouts { pole: Some(Angle::whole(pole)), ..Whereabouts::default() };
        Question::new(
            Held::new(System::of(&BOOK)),
            BOOK.offers().next().unwrap(),
            BOOK.catalogue.site(&place, &Default::default()).unwrap(),
        )
    }

    #[test]
    fn no_eclipse_of_any_age_is_screened_out_even_near_the_poles() {
        let [first, last] = [Day::RANGE.start(), Day::RANGE.end()].map(|&day| Lunation::nearest(Moment::noon(day)).0);
        let (mut screened, mut near_nodes) = (0, 0);
        for question in [80, -70].map(at_pole) {
            for lunation in (first..last).step_by(13).map(Lunation).filter(|own| own.may_be_eclipsed()) {
                near_nodes += 1;
                if !super::may_be_eclipsed(lunation, false) {
                    assert!(eclipse_at(&mut question.aside(), &question, lunation).is_none(), "{lunation:?}");
                    screened += 1;
                }
            }
        }
        assert!(screened * 4 > near_nodes, "{screened} of {near_nodes}");
    }
}
