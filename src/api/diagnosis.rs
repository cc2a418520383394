//! Why an author's figure is not the book's.

use super::{Error, Report, keeping::context, options::parted};
use crate::{
    export,
    research::diagnose::{self, Claim},
    system::Field,
};

/// The slips that would turn a book's figure into an author's.
///
/// ```
/// let options = [("date", "1490-05-17 10:56"), ("clock", "mean"), ("printed", "39;19,7")];
/// let verdict = logista::Diagnosis::of("moon", options)?.verdict.unwrap();
/// assert_eq!((verdict.step.as_str(), verdict.slip), ("moon.equation", "wrong-sign"));
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Diagnosis {
    /// False if he has the book's figure, or is no further from it than our rebuilt tables may be.
    pub needs_slip: bool,
    /// The slip that is named, if it is sure enough.
    pub verdict: Option<Explanation>,
    /// Every slip that gives his figures, the likeliest first. Some do so by chance.
    pub explanations: Vec<Explanation>,
    /// The share of figures, as far off as his, that some slip would explain as well.
    pub chance: f64,
    /// All of this and more.
    pub report: Report,
}

/// A slip at a step.
///
/// ```
/// # let options = [("date", "1490-05-17 10:56"), ("clock", "mean"), ("printed", "39;19,7")];
/// let first = logista::Diagnosis::of("moon", options)?.explanations.remove(0);
/// assert!(first.residuals[0].abs() < 1.0 / 3600.0);
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Explanation {
    /// The step's id.
    pub step: String,
    /// The slip's id, such as `wrong-sign`.
    pub slip: &'static str,
    /// Each of his figures, less what the slip would make it.
    pub residuals: Vec<f64>,
}

impl Diagnosis {
    /// Takes a subject and the options of `logista diagnose`, as [`Calculation::new`](crate::Calculation::new) does.
    /// `printed` has his figure, or several as `step=figure | step=figure`.
    ///
    /// ```
    /// let options = [("date", "1490-05-17 10:56"), ("clock", "mean"), ("printed", "42;20")];
    /// assert!(!logista::Diagnosis::of("moon", options)?.needs_slip);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn of<'a>(subject: &str, options: impl IntoIterator<Item = (&'a str, &'a str)>) -> Result<Self, Error> {
        let ((input, others), context) = (parted(options, (Field::ALL, &["notation"]))?, &context());
        let (input, notation) = (input.with(Field::Subject, subject).with_covered_body(subject), others.notation()?);
        let claims = input.offer(context).and_then(|_| input.read(Field::Printed, Claim::all))?;
        let found = diagnose::Diagnosis::of(&input.request(context)?, &claims, context)?;
        let warnings = input.with(Field::Printed, "").unread_by(&found.right, context);
        let explanation = |own: &diagnose::Explanation| Explanation {
            step: found.right.steps.all()[own.candidate.step].id(),
            slip: own.candidate.slip.id(),
            residuals: own.residuals.clone(),
        };
        Ok(Self {
            needs_slip: found.needs_slip(),
            verdict: found.verdict().map(explanation),
            explanations: found.explanations.iter().map(explanation).collect(),
            chance: found.chance,
            report: Report::of(export::diagnosis::document(&found, notation), warnings),
        })
    }
}
