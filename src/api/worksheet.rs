//! A calculation with all its steps.

use std::sync::Arc;

use super::{Body, Eclipse, Moment, Position, Provenance, Step};
use crate::{
    export::json,
    reckon::{self, Context, Input},
    sexagesimal::Notation,
};

/// Every step of a calculation, and its result.
///
/// ```
/// let options = [("date", "1490-05-17 10:00"), ("place", "Ansbach"), ("clock", "mean")];
/// let worksheet = logista::Calculation::new("moon", options)?.worksheet()?;
/// for step in worksheet.steps() {
///     println!("{:30} {}", step.label(), step.text());
/// }
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone)]
pub struct Worksheet(pub(super) reckon::Worksheet, pub(super) Option<Arc<(Input, Context)>>);

impl Worksheet {
    /// The steps in the order of working.
    ///
    /// ```
    /// # let options = [("date", "1490-05-17 10:00"), ("place", "Ansbach"), ("clock", "mean")];
    /// # let worksheet = logista::Calculation::new("moon", options)?.worksheet()?;
    /// assert_eq!(worksheet.steps().next().unwrap().id(), "time.given");
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn steps(&self) -> impl Iterator<Item = Step<'_>> {
        (0..self.0.steps.all().len()).map(|index| Step(&self.0, index))
    }

    /// The step with this id, if the worksheet has it.
    ///
    /// ```
    /// # let options = [("date", "1490-05-17 10:00"), ("place", "Ansbach"), ("clock", "mean")];
    /// # let worksheet = logista::Calculation::new("moon", options)?.worksheet()?;
    /// assert!(worksheet.step("moon.anomaly").is_some());
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn step(&self, id: &str) -> Option<Step<'_>> {
        self.0.steps.position(id).map(|index| Step(&self.0, index))
    }

    /// A number of the result by its JSON name, as [`Calculation::result`](crate::Calculation::result) gives it.
    ///
    /// ```
    /// # let options = [("date", "1490-05-17 10:00"), ("place", "Ansbach"), ("clock", "mean")];
    /// # let worksheet = logista::Calculation::new("moon", options)?.worksheet()?;
    /// assert_eq!(worksheet.result("longitude").map(f64::floor), Some(42.0));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn result(&self, name: &str) -> Option<f64> {
        self.0.outcome.number(name)
    }

    /// The result, if the subject is a body.
    ///
    /// ```
    /// # let options = [("date", "1490-05-17 10:00"), ("place", "Ansbach"), ("clock", "mean")];
    /// # let worksheet = logista::Calculation::new("moon", options)?.worksheet()?;
    /// assert_eq!(worksheet.position().unwrap().longitude().floor(), 42.0);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn position(&self) -> Option<Position> {
        let body = Body::ALL.iter().find(|body| body.subject() == self.0.question.offer.subject)?;
        Position::of(*body, Moment::of(self.0.question.moment), &self.0.outcome)
    }

    /// The result, if the subject is an eclipse.
    ///
    /// ```
    /// let worksheet = logista::Calculation::new("lunar-eclipse", [("date", "1555")])?.worksheet()?;
    /// assert_eq!(worksheet.eclipse().unwrap().digits().round(), 22.0);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn eclipse(&self) -> Option<Eclipse> {
        self.0.outcome.eclipse().cloned().map(Eclipse)
    }

    /// The local apparent time of what a search found: a syzygy, an equinox, a station, the middle of an eclipse.
    ///
    /// ```
    /// let worksheet = logista::Calculation::new("equinox", [("date", "1580")])?.worksheet()?;
    /// assert_eq!(worksheet.moment().unwrap().date(logista::Calendar::Julian).1, 3);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn moment(&self) -> Option<Moment> {
        self.0.outcome.moment().map(Moment::of)
    }

    /// The provenance of everything behind any of its figures, the best attested first.
    ///
    /// ```
    /// # let options = [("date", "1490-05-17 10:00"), ("place", "Ansbach"), ("clock", "mean")];
    /// # let worksheet = logista::Calculation::new("moon", options)?.worksheet()?;
    /// assert_eq!(worksheet.rests_on()[0], logista::Provenance::Printed);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn rests_on(&self) -> Vec<Provenance> {
        Provenance::all_of(self.0.rests_on())
    }

    /// What must be said wherever the result is cited.
    ///
    /// ```
    /// # use logista::{Body, System};
    /// let worksheet = System::Modern.at_home()?.worksheet(Body::Moon, "1 Jan 1000 BC".parse()?)?;
    /// assert!(worksheet.caveats()[0].contains("Delta T is extrapolated"));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn caveats(&self) -> Vec<&str> {
        self.0.caveats()
    }

    /// The whole, as `logista calc --format json` prints it. Its `warnings` are of a [`Calculation`](crate::Calculation)'s
    /// options that made no difference; a [`Reckoner`](crate::Reckoner)'s worksheet has none.
    ///
    /// ```
    /// # let options = [("date", "1490-05-17 10:00"), ("place", "Ansbach"), ("clock", "mean")];
    /// # let worksheet = logista::Calculation::new("moon", options)?.worksheet()?;
    /// assert!(worksheet.to_json().contains(r#""subject": "moon""#));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn to_json(&self) -> String {
        // Finding the options that made no difference works the sheet again, so it waits until it is wanted.
        let warnings = self.1.as_ref().map(|asked| asked.0.unread_by(&self.0, &asked.1)).unwrap_or_default();
        let worksheet = reckon::Worksheet { warnings, ..self.0.clone() };
        json::text(&json::worksheet(&worksheet, Notation::Sexagesimal))
    }
}

super::debug!(Worksheet, |own| format!("{}; {}", own.0.title(), own.0.date_line()));
