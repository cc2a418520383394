//! A calculation with all its steps.

use std::sync::Arc;

use super::{Body, Eclipse, Error, Moment, Position, Provenance, Report, Step, options::parted};
use crate::{
    export::{self, Document, json, worksheet::Detail},
    reckon::{self, Context, Drawing, Input, Overlay},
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
        Position::of(Body::of(self.0.question.offer.subject)?, Moment::of(self.0.question.moment), &self.0.outcome)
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
        json::text(&json::worksheet(&self.with_warnings(), Notation::Sexagesimal))
    }

    /// The field `result` of that JSON alone, which takes far less time to write. It is for the Python package.
    ///
    /// ```
    /// let worksheet = logista::Calculation::new("lunar-eclipse", [("date", "1555")])?.worksheet()?;
    /// assert!(worksheet.result_to_json().contains(r#""date":"1555-06-05""#));
    /// # Ok::<(), logista::Error>(())
    /// ```
    #[doc(hidden)]
    pub fn result_to_json(&self) -> String {
        json::harmless(&json::result(&self.0.outcome).to_string()).into_owned()
    }

    /// Which of a [`Calculation`](crate::Calculation)'s options had no effect. To find them may work the sheet again.
    ///
    /// ```
    /// let worksheet = logista::Calculation::new("sun", [("houses", "placidus")])?.worksheet()?;
    /// assert!(worksheet.warnings()[0].starts_with("houses: sun by prutenic does not read"));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn warnings(&self) -> Vec<String> {
        self.1.as_ref().map(|asked| asked.0.unread_by(&self.0, &asked.1)).unwrap_or_default()
    }

    fn with_warnings(&self) -> reckon::Worksheet {
        reckon::Worksheet { warnings: self.warnings(), ..self.0.clone() }
    }

    /// As `logista calc` prints it, with its figure. The options are that command's `notation`, `mark`, `name` and
    /// `overlay`; and `look-ups`, `loop` and `about-sun`, each `true` or `false`. Only a
    /// [`Calculation`](crate::Calculation)'s worksheet takes an overlay.
    ///
    /// ```
    /// let worksheet = logista::Calculation::new("lunar-eclipse", [("date", "1555")])?.worksheet()?;
    /// let figure = worksheet.report([("overlay", "modern")])?.write(logista::Format::Svg)?;
    /// assert!(figure.contains("Modern"));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn report<'a>(&self, options: impl IntoIterator<Item = (&'a str, &'a str)>) -> Result<Report, Error> {
        let names = ["notation", "mark", "name", "overlay", "look-ups", "loop", "about-sun"];
        let (worksheet, (_, options)) = (self.with_warnings(), parted(options, (&[], &names))?);
        let overlaid = |system| {
            let (input, context) = self.1.as_deref().ok_or("overlay: it needs the worksheet of a Calculation")?;
            Overlay::named(system, &input.request(context)?, &worksheet, context)
        };
        let overlay = options.get("overlay").map(overlaid).transpose().map_err(Error)?;
        options.read("mark", |id| worksheet.figure_of(id))?;
        let drawing = Drawing {
            step: options.get("mark").unwrap_or_default(),
            notation: options.notation()?,
            calendar: worksheet.question.shown_in,
            looped: options.is_on("loop")?,
            about_sun: options.is_on("about-sun")?,
            name: options.get("name").unwrap_or_default(),
            overlay: overlay.as_ref(),
            ..Drawing::default()
        };
        let detail = if options.is_on("look-ups")? { Detail::LookUps } else { Detail::Steps };
        let is_drawn = export::worksheet::is_drawn_unasked(&worksheet, &drawing, detail);
        let document = export::worksheet::document(&worksheet, &drawing, detail);
        Ok(Report::of(Document { picture: is_drawn.then_some(Document::PICTURE), ..document }, worksheet.warnings))
    }
}

super::debug!(Worksheet, |own| format!("{}; {}", own.0.title(), own.0.date_line()));
