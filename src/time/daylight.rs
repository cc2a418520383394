//! Sunrise and sunset as the tables of ascensions give them: the Sun's centre on the true horizon, unrefracted.

use super::{Day, Moment};
use crate::{
    error::Error,
    sexagesimal::{Hours, SECONDS, asin, sin, tan},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Horizon {
    Rising,
    Setting,
}

impl Horizon {
    /// The apparent time at which the Sun crosses it on `day`. `sun` gives its longitude at an apparent time.
    pub fn crossed(
        self,
        day: Day,
        pole: f64,
        obliquity: f64,
        sun: impl Fn(Moment) -> Result<f64, Error>,
    ) -> Result<Moment, Error> {
        let side = if self == Self::Rising { -1.0 } else { 1.0 };
        let from_noon = |hours: f64| (Moment::noon(day) + Hours::from_f64(side * hours)).round(SECONDS);
        let mut half_day = 6.0;
        // The second round has the declination at the crossing itself.
        for _ in 0..2 {
            let declination = asin(sin(obliquity) * sin(sun(from_noon(half_day))?));
            half_day = match tan(pole) * tan(declination) {
                ..=-1.0 => return Err("the Sun does not rise there on that day".into()),
                1.0.. => return Err("the Sun does not set there on that day".into()),
                sine => 6.0 + asin(sine) / 15.0,
            };
        }
        Ok(from_noon(half_day))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_longest_day_at_rhodes_is_ptolemys_fourteen_hours_and_a_half() {
        let at = |horizon: Horizon| horizon.crossed(Day(0), 36.0, 23.855, |_| Ok(90.0)).unwrap().hour_and_minute();
        assert_eq!([at(Horizon::Rising), at(Horizon::Setting)], ["04:45", "19:15"]);
    }
}
