//! A calculation by the names of the command line.

use std::sync::Arc;

use super::{Error, Worksheet, options::parted};
use crate::{
    reckon::{self, Context, Input},
    system::{Field, Question},
    worksheet::Given,
};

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
#[derive(Clone)]
pub struct Calculation {
    question: Question,
    given: Given,
    /// As it was asked, for the warnings of its JSON.
    input: Arc<(Input, Context)>,
}

impl Calculation {
    /// Reads a subject and its options, with the names and spellings of `logista calc`, less the `--`. Of an option
    /// that is named twice the last counts, so join witnesses by `|`, and given figures by spaces.
    ///
    /// Fails on an unknown option or subject, or a value that cannot be read. Dates run from 4713 BC to AD 9999.
    ///
    /// ```
    /// # use logista::Calculation;
    /// assert!(Calculation::new("station", [("body", "mars"), ("system", "almagest")]).is_ok());
    /// assert!(Calculation::new("mars", [("system", "tycho")]).is_err());
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn new<'a>(subject: &str, options: impl IntoIterator<Item = (&'a str, &'a str)>) -> Result<Self, Error> {
        let (input, _) = parted(
            [(Field::Subject.id(), subject)].into_iter().chain(options.into_iter().map(|own| own as (&str, &str))),
            (Field::ALL, &[]),
        )?;
        let input = input.with_covered_body(subject);
        let context = super::keeping::context();
        let request = input.offer(&context).and_then(|_| input.request(&context))?;
        Ok(Self { question: request.question(&context)?, given: request.given, input: Arc::new((input, context)) })
    }

    /// A number of the result by its JSON name, such as `longitude`, worked without a worksheet.
    /// It is in decimal degrees, hours or digits, and `None` if this subject's result has no such number.
    ///
    /// Fails if a search finds nothing within the range of dates.
    ///
    /// ```
    /// let sun = logista::Calculation::new("sun", [("date", "1577-04-12")])?;
    /// assert_eq!(sun.result("longitude")?.map(f64::floor), Some(31.0));
    /// assert_eq!(sun.result("digits")?, None);
    /// # Ok::<(), logista::Error>(())
    /// ```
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
        Ok(Worksheet(reckon::Worksheet::of(self.question.clone(), self.given.clone())?, Some(Arc::clone(&self.input))))
    }
}

super::debug!(Calculation, |own| format!("{}, {}", own.question.offer.subject.id, own.question.system.id));
