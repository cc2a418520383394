//! How a table sets its function out, and how its entries were worked.

use super::functions::{Family, Function, Parameter, anywhere};
use crate::sexagesimal::centred;

/// What is tabulated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    /// The function, with no sign: the table's headings give that.
    Bare,
    Plain,
    /// An equation as it is added, which is less than nothing in the first half.
    Added,
    /// The place that an equation gives, with an aphelion.
    Place,
    /// A mean motion with a radix.
    FromRadix,
}

/// Whence the argument is counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Usual,
    /// The northern limit, or the solstice.
    Limit,
    /// Ascensions that begin with Capricorn.
    Capricorn,
    /// The argument is a longitude, and its ascension is counted from Capricorn.
    Normed,
    Perigee,
    /// The argument is a longitude, with the apogee somewhere in it.
    Equinox,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Form {
    pub function: &'static Function,
    pub setting: Setting,
    pub origin: Origin,
    /// The arguments between those that were worked, if the rest were filled in evenly.
    pub between: Option<f64>,
    /// What the entries lose on the average, if their last places were cut off and not rounded.
    pub cut: f64,
}

impl Form {
    /// Each way in which a function is found set out. `has_signs` is whether the table has entries below nothing.
    pub fn all(function: &'static Function, has_signs: bool) -> Vec<Self> {
        use {Origin::*, Setting::*};
        let signed: &[Setting] = if has_signs { &[Plain, Added] } else { &[Bare] };
        let each = |origins: &[Origin]| {
            Vec::from_iter(signed.iter().flat_map(|&own| origins.iter().map(move |&origin| (own, origin))))
        };
        let ways = match function.family {
            Family::Across => each(&[Usual, Limit]),
            Family::Ascension if function.parameters.len() == 1 => {
                vec![(Plain, Usual), (Plain, Capricorn), (Plain, Normed)]
            }
            Family::Ascension => vec![(Plain, Usual)],
            Family::Equation => [each(&[Usual, Perigee, Equinox]), vec![(Place, Usual)]].concat(),
            Family::MeanMotion => vec![(Plain, Usual), (FromRadix, Usual)],
        };
        ways.into_iter().map(|(setting, origin)| Self { function, setting, origin, between: None, cut: 0.0 }).collect()
    }

    /// The constant that it has beside its function's.
    pub fn further(&self) -> Option<Parameter> {
        match (self.setting, self.origin) {
            (Setting::Place, _) => Some(anywhere("aphelion")),
            (Setting::FromRadix, _) => Some(anywhere("radix")),
            (_, Origin::Equinox) => Some(anywhere("apogee")),
            _ => None,
        }
    }

    pub fn parameters(&self) -> impl Iterator<Item = Parameter> + use<> {
        self.function.parameters.iter().copied().chain(self.further())
    }

    /// Whether its entries go round the circle.
    pub fn is_circular(&self) -> bool {
        self.setting == Setting::Place || matches!(self.function.family, Family::Ascension | Family::MeanMotion)
    }

    /// The least argument whose entry is this one's over again, but for its sign or some quadrants.
    pub fn folded(&self, argument: f64, values: &[f64]) -> f64 {
        let from = if self.origin == Origin::Equinox { values[values.len() - 1] } else { 0.0 };
        let within = centred(argument - from).abs();
        match self.function.family {
            Family::MeanMotion => argument,
            Family::Ascension if self.function.parameters.len() > 1 => within,
            Family::Equation if !self.function.is_symmetric() => within,
            _ => within.min(180.0 - within),
        }
    }

    fn worked(&self, argument: f64, values: &[f64]) -> f64 {
        let (at, further) = (|argument| (self.function.at)(argument, values), values[values.len() - 1]);
        let figure = match self.origin {
            Origin::Usual => at(argument),
            Origin::Limit => at(argument + 90.0),
            Origin::Capricorn => at(argument - 90.0) + 90.0,
            Origin::Normed => at(argument) + 90.0,
            Origin::Perigee => -at(argument + 180.0),
            Origin::Equinox => at(argument - further),
        };
        match self.setting {
            Setting::Bare => figure.abs(),
            Setting::Plain => figure,
            Setting::Added => -figure,
            Setting::Place => further + argument - figure,
            Setting::FromRadix => further + figure,
        }
    }

    /// The entry, before it is rounded.
    pub fn at(&self, argument: f64, values: &[f64]) -> f64 {
        let figure = match self.between {
            Some(step) => {
                let from = (argument / step).floor() * step;
                let [first, next] = [from, from + step].map(|own| self.worked(own, values));
                first + centred(next - first) * (argument - from) / step
            }
            None => self.worked(argument, values),
        };
        let figure = if self.is_circular() { figure.rem_euclid(360.0) } else { figure };
        figure - self.cut * figure.signum()
    }

    /// An entry less the function's.
    pub fn stray(&self, entry: f64, figure: f64) -> f64 {
        if self.is_circular() { centred(entry - figure) } else { entry - figure }
    }
}
