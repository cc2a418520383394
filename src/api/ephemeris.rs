//! An ephemeris by the names of the command line.

use std::ops::Range;

use super::{Body, Calendar, Error, Moment, Position, keeping::context, options::parted};
use crate::{
    export,
    research::ephemeris::{self, body_named},
    system::{Field, Outcome},
};

/// The places of one body or of all, at even steps, with any option of `logista ephemeris`. No row is worked until it is
/// asked for, so threads can share the work.
///
/// ```
/// let options = [("system", "alfonsine"), ("from", "1580"), ("to", "1580"), ("step", "1mo")];
/// let ephemeris = logista::Ephemeris::new("all", options)?;
/// assert_eq!((ephemeris.rows(), ephemeris.positions(0..12).count()), (12, 7 * 12));
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone)]
pub struct Ephemeris {
    own: ephemeris::Ephemeris,
    warnings: Vec<String>,
}

impl Ephemeris {
    /// `body` may be `all`. The options `from` and `to` are needed, and both ends are included. `step` is a day unless it is given.
    ///
    /// ```
    /// assert!(logista::Ephemeris::new("mars", [("from", "1600"), ("to", "1590")]).is_err());
    /// ```
    pub fn new<'a>(body: &str, options: impl IntoIterator<Item = (&'a str, &'a str)>) -> Result<Self, Error> {
        let ((input, others), context) = (parted(options, (Field::ALL, &["from", "to", "step"]))?, &context());
        let [from, to] = ["from", "to"].map(|end| others.get(end).unwrap_or_default());
        let (span, body) = (input.span(from, to, context).map_err(Error)?, body_named(body).map_err(Error)?);
        let step = others.get("step").unwrap_or("1d").parse().map_err(Error)?;
        let own = ephemeris::Ephemeris::new(&input.request_for_any(context)?, body, span, step, context)?;
        Ok(Self { own, warnings: input.unread_by_ephemeris(context) })
    }

    /// How many moments it has.
    ///
    /// ```
    /// # let mars = logista::Ephemeris::new("mars", [("from", "1 Jan 1600 NS"), ("to", "10 Jan 1600 NS")])?;
    /// assert_eq!(mars.rows(), 10);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn rows(&self) -> usize {
        self.own.rows() as usize
    }

    /// Those of each row, in order.
    ///
    /// ```
    /// # let mars = logista::Ephemeris::new("mars", [("from", "1 Jan 1600 NS"), ("to", "10 Jan 1600 NS")])?;
    /// assert_eq!(mars.bodies(), [logista::Body::Mars]);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn bodies(&self) -> Vec<Body> {
        self.own.bodies.iter().filter_map(|own| Body::of(own.offer.subject)).collect()
    }

    /// The calendar that was asked for, or else that of the first date.
    ///
    /// ```
    /// # let mars = logista::Ephemeris::new("mars", [("from", "1 Jan 1600 NS"), ("to", "10 Jan 1600 NS")])?;
    /// assert_eq!(mars.calendar(), logista::Calendar::Gregorian);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn calendar(&self) -> Calendar {
        Calendar::ALL[self.own.span.calendar as usize]
    }

    /// Row by row, each body's place. Rows past the last give nothing.
    ///
    /// ```
    /// # let mars = logista::Ephemeris::new("mars", [("from", "1 Jan 1600 NS"), ("to", "10 Jan 1600 NS")])?;
    /// assert_eq!(mars.positions(8..100).count(), 2);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn positions(&self, rows: Range<usize>) -> impl Iterator<Item = Position> + use<> {
        let (own, bodies, end) = (self.own.for_a_thread(), self.bodies(), rows.end.min(self.rows()));
        let cells = rows.start.min(end) * bodies.len()..end * bodies.len();
        cells.map_while(move |cell| {
            let (moment, at) = (own.moment((cell / bodies.len()) as i64)?, cell % bodies.len());
            let place @ Outcome::Place { .. } = own.bodies[at].at(moment).answer().ok()? else { return None };
            Position::of(bodies[at], Moment::of(moment), &place)
        })
    }

    /// What it is of; then its place, its book and its caveats, a line each.
    ///
    /// ```
    /// # let mars = logista::Ephemeris::new("mars", [("from", "1 Jan 1600 NS"), ("to", "10 Jan 1600 NS")])?;
    /// assert!(mars.citation()[0].starts_with("Mars, Prutenic, 1600-01-01"));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn citation(&self) -> Vec<String> {
        let report = export::ephemeris::report(&self.own);
        [vec![report.title], report.citation].concat()
    }

    /// What the command says on standard error: which options had no effect, and which figures are conjectural.
    ///
    /// ```
    /// # let mars = logista::Ephemeris::new("mars", [("from", "1 Jan 1600 NS"), ("to", "10 Jan 1600 NS")])?;
    /// assert_eq!(mars.warnings(), ["Partly conjectural: the latitude of Mars."]);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn warnings(&self) -> Vec<String> {
        [self.warnings.clone(), export::ephemeris::warnings(&self.own)].concat()
    }
}

super::debug!(Ephemeris, |own| export::ephemeris::report(&own.own).title);
