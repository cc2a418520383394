//! The library's public surface: small, and kept in every release.

use std::sync::Arc;

use crate::{
    reckon::{self, Input},
    sexagesimal::Notation,
    system::{Field, Question, Refusal},
    text::choose,
    time::Calendar,
    worksheet::Given,
};

/// Why a calculation cannot be made. Its message names the option, the cause and the remedy.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        Self(refusal.to_string())
    }
}

/// A calculation that has been read and checked, and can be worked.
///
/// ```
/// use logista::Calculation;
///
/// let eclipse = Calculation::new("lunar-eclipse", [("date", "5 June 1555")])?;
/// let digits = eclipse.result("digits")?.expect("an eclipse has digits");
/// assert_eq!(digits.round(), 22.0);
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Calculation {
    question: Question,
    given: Given,
    input: Arc<Input>,
}

impl Calculation {
    /// Reads a subject and its options, with the names and spellings of `logista calc`, less the `--`.
    ///
    /// Fails on an unknown option or subject, or a value that cannot be read. Dates run from 4713 BC to AD 9999.
    pub fn new<'a>(subject: &str, options: impl IntoIterator<Item = (&'a str, &'a str)>) -> Result<Self, Error> {
        let mut input = Input::default().with(Field::Subject, subject);
        for (name, text) in options {
            input.set(choose(name, Field::ALL, Field::id).map_err(|cause| Error(format!("option {cause}")))?, text);
        }
        Ok(Self { question: input.question()?, given: input.given()?, input: input.into() })
    }

    /// A number of the result by its JSON name, such as `longitude`, worked without a worksheet.
    /// It is in decimal degrees, hours or digits, and `None` if this subject's result has no such number.
    ///
    /// Fails if a search finds nothing within the range of dates.
    pub fn result(&self, name: &str) -> Result<Option<f64>, Error> {
        match self.question.answer()?.number(name) {
            Some(number) if self.given.is_empty() => Ok(Some(number)),
            // By-products and given figures need the worksheet after all.
            _ => Ok(self.worksheet()?.result(name)),
        }
    }

    /// Works the calculation and records every step. Fails as [`Self::result`] does.
    ///
    /// ```
    /// let options = [("date", "1490-05-17 10:00"), ("place", "Ansbach"), ("clock", "mean")];
    /// let worksheet = logista::Calculation::new("moon", options)?.worksheet()?;
    /// let anomaly = worksheet.step("moon.anomaly").expect("precept 24 has an anomaly");
    /// assert_eq!((anomaly.latin(), anomaly.text().as_str()), ("anomalia lunaris", "352;39,11"));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn worksheet(&self) -> Result<Worksheet, Error> {
        Ok(Worksheet(reckon::Worksheet::of(self.question, self.given.clone())?, Arc::clone(&self.input)))
    }
}

/// Every step of a calculation, and its result.
#[derive(Clone, Debug)]
pub struct Worksheet(reckon::Worksheet, Arc<Input>);

impl Worksheet {
    /// The steps in the order of working.
    pub fn steps(&self) -> impl Iterator<Item = Step<'_>> {
        self.0.steps.all().iter().map(|step| Step(step, self.0.question.shown_in))
    }

    /// The step with this id, if the worksheet has it.
    pub fn step(&self, id: &str) -> Option<Step<'_>> {
        self.0.step(id).map(|step| Step(step, self.0.question.shown_in))
    }

    /// A number of the result by its JSON name, as [`Calculation::result`] gives it.
    pub fn result(&self, name: &str) -> Option<f64> {
        self.0.outcome.number(name)
    }

    /// The whole, as `logista calc --format json` prints it.
    pub fn to_json(&self) -> String {
        // Finding the options that made no difference works the sheet again, so it waits until it is wanted.
        let worksheet = reckon::Worksheet { warnings: self.1.unread_by(&self.0), ..self.0.clone() };
        format!("{:#}", crate::export::json::worksheet(&worksheet, Notation::Sexagesimal))
    }
}

/// One line of a [`Worksheet`].
#[derive(Clone, Copy, Debug)]
pub struct Step<'a>(&'a crate::worksheet::Step, Calendar);

impl Step<'_> {
    /// Unique within the worksheet, and the same in every release.
    pub fn id(&self) -> String {
        self.0.id()
    }

    /// Its English name.
    pub fn label(&self) -> &str {
        self.0.term.label
    }

    /// The book's Latin name for it; ours in square brackets, or nothing, if the book has none.
    pub fn latin(&self) -> &str {
        self.0.latin()
    }

    /// In decimal degrees, hours or digits. A moment gives its hours since midnight.
    pub fn value(&self) -> f64 {
        self.0.value.to_f64()
    }

    /// The value in sexagesimals, as the worksheet shows it. A date is in the calendar asked for.
    pub fn text(&self) -> String {
        self.0.write(Notation::Sexagesimal, self.1)
    }
}
