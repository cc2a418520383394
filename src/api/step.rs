//! One line of a worksheet.

use super::{Cell, Moment, Provenance, Unit};
use crate::{reckon, sexagesimal::Notation, time, worksheet};

/// One line of a [`Worksheet`](crate::Worksheet).
///
/// ```
/// # let options = [("date", "1490-05-17 10:00"), ("place", "Ansbach"), ("clock", "mean")];
/// # let worksheet = logista::Calculation::new("moon", options)?.worksheet()?;
/// let anomaly = worksheet.step("moon.anomaly").unwrap();
/// assert_eq!((anomaly.latin(), anomaly.text().as_str()), ("anomalia lunaris", "352;39,11"));
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Step<'a>(pub(super) &'a reckon::Worksheet, pub(super) usize);

impl<'a> Step<'a> {
    fn own(&self) -> &'a worksheet::Step {
        &self.0.steps.all()[self.1]
    }

    /// Unique within the worksheet, and the same in every release.
    ///
    /// ```
    /// # let options = [("date", "1490-05-17 10:00"), ("place", "Ansbach"), ("clock", "mean")];
    /// # let worksheet = logista::Calculation::new("moon", options)?.worksheet()?;
    /// let anomaly = worksheet.step("moon.anomaly").unwrap();
    /// assert_eq!(anomaly.id(), "moon.anomaly");
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn id(&self) -> String {
        self.own().id()
    }

    /// Its English name.
    ///
    /// ```
    /// # let options = [("date", "1490-05-17 10:00"), ("place", "Ansbach"), ("clock", "mean")];
    /// # let worksheet = logista::Calculation::new("moon", options)?.worksheet()?;
    /// let anomaly = worksheet.step("moon.anomaly").unwrap();
    /// assert!(anomaly.label().to_lowercase().contains("anomaly"));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn label(&self) -> &'a str {
        self.own().term.label
    }

    /// The book's Latin name for it; ours in square brackets, or nothing, if the book has none.
    ///
    /// ```
    /// # let options = [("date", "1490-05-17 10:00"), ("place", "Ansbach"), ("clock", "mean")];
    /// # let worksheet = logista::Calculation::new("moon", options)?.worksheet()?;
    /// let anomaly = worksheet.step("moon.anomaly").unwrap();
    /// assert_eq!(anomaly.latin(), "anomalia lunaris");
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn latin(&self) -> &'a str {
        self.own().latin()
    }

    /// Its place in the book.
    ///
    /// ```
    /// # let options = [("date", "1490-05-17 10:00"), ("place", "Ansbach"), ("clock", "mean")];
    /// # let worksheet = logista::Calculation::new("moon", options)?.worksheet()?;
    /// let anomaly = worksheet.step("moon.anomaly").unwrap();
    /// assert!(anomaly.precept().starts_with("precept"));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn precept(&self) -> &'a str {
        self.own().precept()
    }

    /// As a decimal number of its [unit](Self::unit). A moment gives its hours since midnight.
    ///
    /// ```
    /// # let options = [("date", "1490-05-17 10:00"), ("place", "Ansbach"), ("clock", "mean")];
    /// # let worksheet = logista::Calculation::new("moon", options)?.worksheet()?;
    /// let anomaly = worksheet.step("moon.anomaly").unwrap();
    /// assert_eq!(anomaly.value().floor(), 352.0);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn value(&self) -> f64 {
        self.own().value.to_f64()
    }

    /// What the value counts.
    ///
    /// ```
    /// # let options = [("date", "1490-05-17 10:00"), ("place", "Ansbach"), ("clock", "mean")];
    /// # let worksheet = logista::Calculation::new("moon", options)?.worksheet()?;
    /// let anomaly = worksheet.step("moon.anomaly").unwrap();
    /// assert_eq!(anomaly.unit(), logista::Unit::Degrees);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn unit(&self) -> Unit {
        Unit::of(self.own().value.unit)
    }

    /// The value in sexagesimals, as the worksheet shows it. A date is in the calendar asked for.
    ///
    /// ```
    /// # let options = [("date", "1490-05-17 10:00"), ("place", "Ansbach"), ("clock", "mean")];
    /// # let worksheet = logista::Calculation::new("moon", options)?.worksheet()?;
    /// let anomaly = worksheet.step("moon.anomaly").unwrap();
    /// assert_eq!(anomaly.text(), "352;39,11");
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn text(&self) -> String {
        self.0.write(self.own(), Notation::Sexagesimal)
    }

    /// The value with its date, if it is a moment. Its label says of what meridian and clock.
    ///
    /// ```
    /// # let options = [("date", "1490-05-17 10:00"), ("place", "Ansbach"), ("clock", "mean")];
    /// # let worksheet = logista::Calculation::new("moon", options)?.worksheet()?;
    /// assert_eq!(worksheet.step("time.given").unwrap().moment(), Some("1490-05-17 10:00".parse()?));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn moment(&self) -> Option<Moment> {
        self.own().day.map(|day| Moment::of(time::Moment::new(day, self.own().value.amount.cast())))
    }

    /// That of its constant, or of the least attested cell that it read. A step that was given has none, nor has one
    /// that is only reckoned from earlier steps: see [`Self::rests_on`].
    ///
    /// ```
    /// # let options = [("date", "1490-05-17 10:00"), ("place", "Ansbach"), ("clock", "mean")];
    /// # let worksheet = logista::Calculation::new("moon", options)?.worksheet()?;
    /// let anomaly = worksheet.step("moon.anomaly").unwrap();
    /// assert_eq!(anomaly.provenance(), Some(logista::Provenance::Recomputed));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn provenance(&self) -> Option<Provenance> {
        self.own().provenance().map(Provenance::of)
    }

    /// The provenance of everything behind it, however far back, the best attested first.
    ///
    /// ```
    /// # let options = [("date", "1490-05-17 10:00"), ("place", "Ansbach"), ("clock", "mean")];
    /// # let worksheet = logista::Calculation::new("moon", options)?.worksheet()?;
    /// let anomaly = worksheet.step("moon.anomaly").unwrap();
    /// assert!(anomaly.rests_on().contains(&logista::Provenance::Recomputed));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn rests_on(&self) -> Vec<Provenance> {
        Provenance::all_of(self.own().origin.marks())
    }

    /// Whether the figure was given by the option `given`, in place of the computed one.
    ///
    /// ```
    /// let worksheet = logista::Calculation::new("moon", [("given", "moon.anomaly=90")])?.worksheet()?;
    /// assert!(worksheet.step("moon.anomaly").unwrap().is_given());
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn is_given(&self) -> bool {
        self.own().is_given()
    }

    /// The steps that it comes straight from.
    ///
    /// ```
    /// # let options = [("date", "1490-05-17 10:00"), ("place", "Ansbach"), ("clock", "mean")];
    /// # let worksheet = logista::Calculation::new("moon", options)?.worksheet()?;
    /// let anomaly = worksheet.step("moon.anomaly").unwrap();
    /// assert!(anomaly.sources().iter().all(|source| source.id().starts_with("time.")));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn sources(&self) -> Vec<Self> {
        self.0.steps.sources(self.1).into_iter().map(|index| Self(self.0, index)).collect()
    }

    /// The cells that it read, to interpolate between or to sum. Most steps read none.
    ///
    /// A [`Cell`] is `Copy`, so each different table of a witness whose cells are asked for is kept until the program ends.
    ///
    /// ```
    /// # let options = [("date", "1490-05-17 10:00"), ("place", "Ansbach"), ("clock", "mean")];
    /// # let worksheet = logista::Calculation::new("moon", options)?.worksheet()?;
    /// let anomaly = worksheet.step("moon.anomaly").unwrap();
    /// assert_eq!(anomaly.cells()[0].table().id(), "prutenic.mean-motions");
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn cells(&self) -> Vec<Cell> {
        self.own().cells().map(|(table, cells)| Cell::all(super::keeping::table(table), cells)).unwrap_or_default()
    }
}

super::debug!(Step<'_>, |own| format!("{} = {}", own.id(), own.text()));
