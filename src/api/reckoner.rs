//! A system at a place.

use std::{fmt, ops::Range, time::Duration};

use super::{Body, Clock, Eclipse, EclipseKind, Error, Method, Moment, Place, Position, Variant, Worksheet};
use crate::{
    place::{Naming, Site},
    reckon::{self, Request, Span, offer_of},
    research::eclipses::eclipses,
    sexagesimal::Hours,
    system::{Offer, Question, Subject, subject},
    time::{self, Calendar},
    worksheet,
};

/// A [`System`](crate::System) at a [`Place`], to be asked for any moment. It begins with the printed
/// method and apparent time. It is written as a line that says whose figure the meridian is.
///
/// One that a [`Variant`] makes is a `Reckoner<Variant>`. It owns the variant, so it is `Clone` and not `Copy`.
///
/// ```
/// # use logista::{Place, System};
/// let reckoner = System::Prutenic.at(&Place::named("Ansbach")?)?;
/// assert!(reckoner.to_string().starts_with("Prutenic, printed method, apparent time; Ansbach: 0h56m W"));
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Reckoner<S = super::System> {
    system: S,
    /// Any that the system has.
    offer: &'static Offer,
    method: worksheet::Method,
    clock: time::Clock,
    site: Site<&'static Naming>,
}

fn forwards(span: &Range<Moment>) -> Result<(), Error> {
    let cause = || invalid!("it is reversed, for {} is before {}; exchange the two", span.end, span.start);
    if span.end < span.start { Err(Error::of("range", cause())) } else { Ok(()) }
}

impl<S: Clone + Into<Variant>> Reckoner<S> {
    pub(super) fn of(system: S, place: &Place) -> Result<Self, Error> {
        let request = Request { system: system.clone().into().0, place: place.0.clone(), ..Request::default() };
        let Question { offer, method, clock, site, .. } = request.question(&super::keeping::context())?;
        Ok(Self { system, offer, method, clock, site: site.with_naming(super::keeping::naming(&site.naming)) })
    }

    fn question(&self) -> Question {
        let Self { ref system, offer, method, clock, site } = *self;
        Question {
            method,
            clock,
            ..Question::new(system.clone().into().0, offer, site.with_naming(site.naming.into()))
        }
    }

    /// The same by another method.
    ///
    /// ```
    /// # use logista::{Body, Method, System};
    /// let (by_tables, moment) = (System::Prutenic.at_home()?, "1577-04-12".parse()?);
    /// let by_model = by_tables.with_method(Method::Geometric);
    /// let gap = by_tables.position(Body::Sun, moment)?.past(&by_model.position(Body::Sun, moment)?);
    /// assert!(gap != 0.0 && gap.abs() < 0.01);
    /// # Ok::<(), logista::Error>(())
    /// ```
    #[must_use]
    pub fn with_method(self, method: Method) -> Self {
        Self { method: method.own(), ..self }
    }

    /// The same, taking moments by another clock. The times of an eclipse are always apparent.
    ///
    /// ```
    /// # use logista::{Body, Clock, Place, System};
    /// let reckoner = System::Prutenic.at(&Place::named("Ansbach")?)?.with_clock(Clock::Mean);
    /// let worksheet = reckoner.worksheet(Body::Moon, "1490-05-17 10:00".parse()?)?;
    /// assert_eq!(worksheet.step("moon.anomaly").unwrap().text(), "352;39,11");
    /// # Ok::<(), logista::Error>(())
    /// ```
    #[must_use]
    pub fn with_clock(self, clock: Clock) -> Self {
        Self { clock: clock.own(), ..self }
    }

    /// The hours by which the place lies east of the book's meridian.
    ///
    /// ```
    /// # use logista::{Place, System};
    /// assert_eq!(System::Prutenic.at(&Place::named("Ansbach")?)?.meridian(), -56.0 / 60.0);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn meridian(&self) -> f64 {
        self.site.east.to_f64()
    }

    /// The height of the pole that is used, which is the latitude, in degrees north.
    ///
    /// ```
    /// # use logista::{Place, System};
    /// assert_eq!(System::Modern.at(&Place::at(-33.5, 18.4)?)?.pole(), -33.5);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn pole(&self) -> f64 {
        self.site.pole.to_f64()
    }

    fn about(&self, subject: &Subject, moment: Moment) -> Result<Question, Error> {
        let question = self.question();
        Ok(Question { offer: offer_of(&question.system, subject)?, moment: moment.0, ..question })
    }

    /// Where a body stands. Fails if the system has no such body.
    ///
    /// ```
    /// # use logista::{Body, System};
    /// let sun = System::Prutenic.at_home()?.position(Body::Sun, "1577-04-12".parse()?)?;
    /// assert_eq!(sun.to_string(), "Taurus 1;41,9");
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn position(&self, body: Body, moment: Moment) -> Result<Position, Error> {
        let outcome = self.about(body.subject(), moment)?.answer()?;
        Position::of(body, moment, &outcome)
            .ok_or_else(|| Error::of("body", error!(Unsupported, "{body} has no place here")))
    }

    /// Every step to that place, and the caveats that go with it.
    ///
    /// ```
    /// # use logista::{Body, System};
    /// let worksheet = System::Tycho.at_home()?.worksheet(Body::Moon, "1587-08-17".parse()?)?;
    /// assert!(worksheet.steps().count() > 10);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn worksheet(&self, body: Body, moment: Moment) -> Result<Worksheet, Error> {
        Ok(Worksheet(reckon::Worksheet::of(self.about(body.subject(), moment)?, Vec::new())?, None))
    }

    /// A body's places at even steps, from the start of the span to just before its end. Each is worked when it is
    /// asked for. Fails if the span is reversed, or the step is not a whole number of seconds above nought.
    ///
    /// ```
    /// # use logista::{Body, Moment, System};
    /// let (year, day) = ("1580-01-01".parse()?.."1581-01-01".parse()?, std::time::Duration::from_secs(86_400));
    /// let mars: Vec<_> = System::Alfonsine.at_home()?.ephemeris(Body::Mars, year, day)?.collect();
    /// assert_eq!(mars.len(), 366);
    /// assert!(mars.windows(2).any(|pair| pair[1].past(&pair[0]) < 0.0), "Mars turns back");
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn ephemeris(
        &self,
        body: Body,
        span: Range<Moment>,
        step: Duration,
    ) -> Result<impl Iterator<Item = Position> + use<S>, Error> {
        forwards(&span)?;
        if step.is_zero() || step.subsec_nanos() != 0 {
            return Err(Error::of("step", "it must be a whole number of seconds, and at least one".into()));
        }
        self.position(body, span.start)?;
        // Any longer step leaves the range of dates all the same.
        let (reckoner, step) = (self.clone(), Hours::seconds(step.as_secs().min(500_000_000_000) as i64));
        let moments = std::iter::successors(Some(span.start), move |moment| Some(Moment(moment.0 + step)));
        let moments = moments.take_while(move |&moment| moment < span.end);
        Ok(moments.map_while(move |moment| reckoner.position(body, moment).ok()))
    }

    /// The canon of the eclipses whose middle falls within the span, in order, with those below the horizon.
    /// Fails if the span is reversed.
    ///
    /// ```
    /// # use logista::{EclipseKind, System};
    /// let mut canon = System::Prutenic.at_home()?.eclipses("1555-01-01".parse()?.."1556-01-01".parse()?)?;
    /// let first = canon.find(|eclipse| eclipse.kind() == EclipseKind::Lunar).unwrap();
    /// assert_eq!(first.middle().to_string(), "1555-06-05 03:52:36 OS");
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn eclipses(&self, span: Range<Moment>) -> Result<impl Iterator<Item = Eclipse> + use<S>, Error> {
        forwards(&span)?;
        let days = Span { from: span.start.0, to: span.end.0, calendar: Calendar::Julian, typed_in: Calendar::Julian };
        Ok(eclipses(self.question(), days).map(Eclipse).filter(move |eclipse| span.contains(&eclipse.middle())))
    }

    /// Every step to the first eclipse of a kind whose middle falls on the day of `from`, or later.
    ///
    /// ```
    /// # use logista::{EclipseKind, System};
    /// let worksheet = System::Prutenic.at_home()?.eclipse_worksheet(EclipseKind::Lunar, "1555-01-01".parse()?)?;
    /// assert_eq!(worksheet.moment(), Some("1555-06-05 03:52:36".parse()?));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn eclipse_worksheet(&self, kind: EclipseKind, from: Moment) -> Result<Worksheet, Error> {
        let subject = if kind == EclipseKind::Solar { &subject::SOLAR_ECLIPSE } else { &subject::LUNAR_ECLIPSE };
        Ok(Worksheet(reckon::Worksheet::of(self.about(subject, from)?, Vec::new())?, None))
    }
}

impl<S: Clone + Into<Variant>> fmt::Display for Reckoner<S> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Question { system, method, clock, site, .. } = self.question();
        write!(out, "{}, {} method, {} time; {}", system.name, method.id(), clock.id(), site.describe())
    }
}

impl<S: Clone + Into<Variant>> fmt::Debug for Reckoner<S> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Reckoner({self})")
    }
}
