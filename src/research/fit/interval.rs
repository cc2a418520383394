//! A fitted figure with its doubt, and the roundest figure that its author may have meant.

use crate::sexagesimal::Ratio;

/// No constant is written to more places.
const FINEST: u8 = 4;

/// It holds the truth 95 times in 100.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interval {
    pub value: f64,
    pub low: f64,
    pub high: f64,
}

/// With so many places, the last of which may be noughts.
pub fn sexagesimal(figure: f64, places: u8) -> String {
    format!("{:.*}", usize::from(places), Ratio::from_f64(figure).round(places).exact())
}

impl Interval {
    pub fn about(value: f64, reach: f64, [least, greatest]: [f64; 2]) -> Self {
        Self { value, low: (value - reach).max(least), high: (value + reach).min(greatest) }
    }

    pub fn holds(&self, figure: f64) -> bool {
        (self.low..=self.high).contains(&figure)
    }

    /// Half its width.
    pub fn reach(&self) -> f64 {
        (self.high - self.low) / 2.0
    }

    #[must_use]
    pub fn times(self, factor: f64) -> Self {
        Self { value: self.value * factor, low: self.low * factor, high: self.high * factor }
    }

    #[must_use]
    pub fn plus(self, added: f64) -> Self {
        Self { value: self.value + added, low: self.low + added, high: self.high + added }
    }

    /// The multiple of the first of these `steps` to have one within it, with that step's number.
    fn first_within<T>(&self, mut steps: impl Iterator<Item = (f64, T)>) -> Option<(f64, T)> {
        steps.find_map(|(step, tag)| {
            let [below, above] = [f64::floor, f64::ceil].map(|whole| whole(self.value / step) * step);
            let both = if self.value - below <= above - self.value { [below, above] } else { [above, below] };
            both.into_iter().find(|&own| self.holds(own)).map(|own| (own, tag))
        })
    }

    /// What is more than a circle is in parts, of which a book likes hundreds.
    fn wholes(&self) -> &'static [f64] {
        if self.value.abs() > 360.0 { &[100.0, 10.0, 1.0] } else { &[1.0] }
    }

    /// With its places: it has the fewest, and then a half, a sixth or a twelfth in its last if it can.
    pub fn roundest(&self) -> (f64, u8) {
        let steps = (0..=FINEST).flat_map(|places| {
            let counts: &[f64] = if places == 0 { self.wholes() } else { &[30.0, 10.0, 5.0, 1.0] };
            counts.iter().map(move |count| (count / 60_f64.powi(places.into()), places))
        });
        self.first_within(steps).unwrap_or((Ratio::from_f64(self.value).to_f64(), FINEST))
    }

    /// The same in decimals, for a length that a book may give in parts of 100,000.
    pub fn roundest_decimal(&self) -> (f64, usize) {
        let steps = (0..10).flat_map(|places| [5.0, 1.0].map(|count| (count / 10_f64.powi(places as i32), places)));
        self.first_within(self.wholes().iter().map(|&own| (own, 0)).chain(steps.skip(2))).unwrap_or((self.value, 10))
    }

    /// A figure, to the places that show its doubt.
    pub fn write(&self, figure: f64, is_arc: bool) -> String {
        if is_arc { sexagesimal(figure, self.places()) } else { format!("{figure:.*}", self.decimals()) }
    }

    /// The sexagesimal places that show its doubt.
    fn places(&self) -> u8 {
        (1..FINEST).find(|&places| self.reach() >= 2.0 / 60_f64.powi(places.into())).unwrap_or(FINEST)
    }

    /// The decimals that show two figures of its doubt.
    fn decimals(&self) -> usize {
        (1.0 - self.reach().log10().floor()).clamp(1.0, 12.0) as usize
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_roundest_has_the_fewest_places_and_then_the_roundest_last() {
        let roundest = |value: &str, reach: &str| {
            let [value, reach] = [value, reach].map(|own| Ratio::literal(own).to_f64());
            Ratio::from_f64(Interval::about(value, reach, [0.0, 1e4]).roundest().0).exact().to_string()
        };
        assert_eq!(roundest("23;27,59,50", "0;0,0,20"), "23;28");
        assert_eq!(roundest("23;31,27", "0;0,8"), "23;31,30");
        assert_eq!(roundest("23;31,27", "0;2"), "23;30");
        assert_eq!(roundest("23;31,27", "0;0,1"), "23;31,27");
        assert_eq!(roundest("5844", "144"), "5800");
        let (value, places) = Interval::about(0.017_840_3, 0.000_001, [0.0, 1.0]).roundest_decimal();
        assert_eq!(format!("{value:.places$}"), "0.01784");
    }
}
