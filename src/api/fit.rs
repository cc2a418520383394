//! An author's constants.

use super::{Report, Residual, Variant};
use crate::{
    export,
    research::fit::{Fitted, Interval},
    sexagesimal::Notation,
};

/// What [`Source::fit`](crate::Source::fit) finds.
///
/// ```
/// let options = [("system", "rudolphine"), ("place", "London"), ("free", "mars")];
/// let fit = logista::Source::file("examples/almanac-1660.csv").fit(options)?;
/// let eccentricity = fit.constants.iter().find(|own| own.id == "mars.eccentricity").unwrap();
/// assert!(eccentricity.is_determined && (eccentricity.value - 0.0935).abs() < 0.001);
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fit {
    /// Those that were fitted. Of a table, only those of the columns that some function fits.
    pub constants: Vec<Constant>,
    /// Of dated places: the system that has those constants. The report says if a meridian or a habit must go with it.
    pub system: Option<Variant>,
    /// Of dated places: each beside that system's.
    pub residuals: Vec<Residual>,
    /// Of a table: the function of the first column that any fits, such as `declination`.
    pub function: Option<&'static str>,
    /// All of this and more, with how the source was read.
    pub report: Report,
}

/// A fitted constant. Arcs are in degrees, motions in degrees a day, and the meridian in hours east.
///
/// ```
/// # let options = [("system", "rudolphine"), ("place", "London"), ("free", "sun")];
/// # let fit = logista::Source::file("examples/almanac-1660.csv").fit(options)?;
/// let eccentricity = fit.constants.iter().find(|own| own.id == "sun.eccentricity").unwrap();
/// assert!(eccentricity.interval.contains(&0.0175));
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Constant {
    /// Such as `mars.eccentricity`; or, of a table, `obliquity`.
    pub id: String,
    /// Of a table: the heading of its column.
    pub column: Option<String>,
    /// The figure that is taken.
    pub value: f64,
    /// The range that holds the truth 95 times in 100.
    pub interval: std::ops::RangeInclusive<f64>,
    /// Whether the source fixes it. If not, its figure should not be cited.
    pub is_determined: bool,
}

impl Constant {
    fn of(id: &str, column: Option<&String>, Interval { value, low, high }: Interval, is_determined: bool) -> Self {
        Self { id: id.into(), column: column.cloned(), value, interval: low..=high, is_determined }
    }
}

impl Fit {
    pub(super) fn of(found: Fitted, notation: Notation, warnings: Vec<String>) -> Self {
        let (mut constants, mut system, mut residuals, mut function) = (Vec::new(), None, Vec::new(), None);
        match &found {
            Fitted::Places(fit) => {
                constants.extend(
                    fit.constants.iter().map(|own| Constant::of(&own.id, None, own.interval, own.is_determined)),
                );
                (system, residuals) = (Some(Variant(fit.system.clone())), Residual::all(&fit.almanac, &fit.computed));
            }
            Fitted::Table(fit) => {
                for column in fit.columns.iter().filter(|own| own.fits) {
                    let (named, name) = (column.named(), Some(&column.column.name));
                    function.get_or_insert(named.form.function.id);
                    let own = named.constants.iter();
                    constants
                        .extend(own.map(|own| Constant::of(own.parameter.id, name, own.interval, own.is_determined)));
                }
            }
        }
        Self {
            constants,
            system,
            residuals,
            function,
            report: Report::of(export::fit::document(found, notation), warnings),
        }
    }
}
