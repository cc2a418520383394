//! Which tables an author used.

use super::{Body, Moment, Report, choices::words};
use crate::{
    export::{self, summary},
    research::{
        identify::{self, Computed},
        source::Systems,
    },
    sexagesimal::Notation,
    source::{almanac::Almanac, letter},
    worksheet::Method,
};

words! {
    /// What can be said of a whole source.
    ///
    /// ```
    /// assert_eq!("cannot-tell".parse(), Ok(logista::Finding::CannotTell));
    /// ```
    pub enum Finding as "finding" {
        /// One system is named.
        Named = "named",
        /// One system fits it all, but so might others.
        CannotTell = "cannot-tell",
        /// Some bodies have a verdict, and others are not from those tables.
        Mixed = "mixed",
        /// No body has a verdict, and no system fits them all.
        NoneOfThese = "none-of-these",
    }
}

words! {
    /// What a source's figure measures.
    ///
    /// ```
    /// # let found = logista::Source::file("examples/horoscope-1577.csv").identify([])?;
    /// assert_eq!(found.residuals[0].quantity, logista::Quantity::Longitude);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub enum Quantity as "quantity" {
        /// Along the ecliptic.
        Longitude = "longitude",
        /// North of the ecliptic.
        Latitude = "latitude",
        /// North of the equator.
        Declination = "declination",
        /// Above the horizon.
        Altitude = "altitude",
    }
}

/// What [`Source::identify`](crate::Source::identify) finds. A system is named by its id, for it may be a user's own.
///
/// ```
/// let found = logista::Source::file("examples/horoscope-1577.csv").identify([])?;
/// assert_eq!((found.finding, found.verdict.as_deref()), (logista::Finding::Named, Some("prutenic")));
/// assert!(found.residuals.iter().all(|own| own.residual.unwrap().abs() < 1.0 / 60.0));
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Identification {
    /// What can be said of the whole.
    pub finding: Finding,
    /// The system that is named for the whole, if one is.
    pub verdict: Option<String>,
    /// The answer for each body, in a paragraph. It is empty if no body was read.
    pub summary: String,
    /// The answer for each body's longitudes, and another for its latitudes.
    pub bodies: Vec<Attribution>,
    /// How each system would give the whole by itself, the likeliest first.
    pub ranking: Vec<Ranked>,
    /// Each of the source's figures, in its order.
    pub residuals: Vec<Residual>,
    /// All of this and more, with how the source was read.
    pub report: Report,
}

/// Whose tables gave one body's figures. Angles are in degrees.
///
/// ```
/// # let found = logista::Source::file("examples/horoscope-1577.csv").identify([])?;
/// let mars = found.bodies.iter().find(|own| own.body == logista::Body::Mars).unwrap();
/// assert_eq!(mars.among, ["prutenic", "copernicus"]);
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Attribution {
    /// The body.
    pub body: Body,
    /// Whether these are its latitudes. If not, they are its longitudes, declinations and altitudes.
    pub is_latitude: bool,
    /// The system that is named for it, if one is.
    pub verdict: Option<String>,
    /// The systems that fit, the likeliest first.
    pub among: Vec<String>,
    /// The nearest system, whether or not it fits.
    pub nearest: String,
    /// How many figures it has.
    pub figures: usize,
    /// The median of their residuals from the nearest system.
    pub median: f64,
    /// 1.48 times their median distance from that median.
    pub scatter: f64,
}

/// How one system would give a whole source.
///
/// ```
/// # let found = logista::Source::file("examples/horoscope-1577.csv").identify([])?;
/// let best = &found.ranking[0];
/// assert_eq!((best.system.as_str(), (60.0 * best.offset).round()), ("prutenic", 13.0));
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Ranked {
    /// Its id.
    pub system: String,
    /// Whether it fits.
    pub fits: bool,
    /// The root mean square of the residuals, with any slips, in degrees.
    pub rms: f64,
    /// The hours that are best added to the source's times.
    pub offset: f64,
}

/// One figure of a source, beside a system's. Angles are in degrees.
///
/// ```
/// # let found = logista::Source::file("examples/horoscope-1577.csv").identify([])?;
/// let saturn = &found.residuals[0];
/// assert_eq!((saturn.cell.as_str(), saturn.is_slip), ("D2", false));
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Residual {
    /// Its date, at noon if the source gives no hour.
    pub moment: Moment,
    /// Whose it is.
    pub body: Body,
    /// What it measures.
    pub quantity: Quantity,
    /// The source's figure.
    pub given: f64,
    /// That less the system's, if any system has the body.
    pub residual: Option<f64>,
    /// Whether it is so far from its fellows as to be a slip.
    pub is_slip: bool,
    /// Which of the source's files, sheets and tables it stands in, from 0.
    pub page: usize,
    /// Its cell there, such as `D12`.
    pub cell: String,
}

impl Residual {
    /// A horoscope's cusps are left out.
    pub(super) fn all(almanac: &Almanac, computed: &[Option<Computed>]) -> Vec<Self> {
        let figures = almanac.positions.iter().zip(computed);
        let residuals = figures.filter_map(|(own, ours)| {
            Some(Self {
                moment: Moment::of(own.moment),
                body: Body::of(own.body)?,
                quantity: Quantity::ALL[own.quantity as usize],
                given: own.value,
                residual: ours.as_ref().map(|ours| ours.residual),
                is_slip: ours.as_ref().is_some_and(|ours| ours.slip.is_some()),
                page: own.page.into(),
                cell: format!("{}{}", letter(own.column.into()), own.line),
            })
        });
        residuals.collect()
    }
}

impl Attribution {
    fn all(findings: &identify::Findings) -> Vec<Self> {
        let of = |own: &identify::Answer| {
            Some(Self {
                body: Body::of(own.series.body)?,
                is_latitude: own.series.is_latitude,
                verdict: own.verdict.as_ref().map(|own| own.id.clone()),
                among: own.among.iter().map(|own| own.id.clone()).collect(),
                nearest: own.nearest.id.clone(),
                figures: own.series.figures.len(),
                median: own.median,
                scatter: own.scatter,
            })
        };
        findings.answers.iter().filter_map(of).collect()
    }
}

fn verdict_of(findings: &identify::Findings) -> (Finding, Option<String>) {
    (Finding::ALL[findings.verdict.finding as usize], findings.verdict.system.as_ref().map(|own| own.id.clone()))
}

impl Identification {
    pub(super) fn of(
        found: identify::Identification,
        systems: &Systems,
        notation: Notation,
        warnings: Vec<String>,
    ) -> Self {
        let ((finding, verdict), findings) = (verdict_of(&found.findings), &found.findings);
        let ranked = |own: &identify::Fit| Ranked {
            system: own.system.id.clone(),
            fits: own.fits(),
            rms: own.rms_of_all,
            offset: own.offset.hours,
        };
        Self {
            finding,
            verdict,
            summary: summary::paragraph(&found).unwrap_or_default(),
            bodies: Attribution::all(findings),
            ranking: findings.ranking.iter().map(ranked).collect(),
            residuals: Residual::all(&found.almanac, &findings.computed),
            report: Report::of(export::identification::with_horoscope(found, systems, notation), warnings),
        }
    }
}

/// What [`Source::identify_each`](crate::Source::identify_each) finds.
///
/// ```
/// # let days = logista::Source::file("examples/ephemeris-1590.csv").identify_each("A", [("place", "Leipzig")])?;
/// assert!(days.report.to_string().contains("31 have a verdict"));
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Corpus {
    /// In the order of the file.
    pub groups: Vec<Group>,
    /// Its JSON has each group's whole report.
    pub report: Report,
}

/// One of the many sources in a file.
///
/// ```
/// # let days = logista::Source::file("examples/ephemeris-1590.csv").identify_each("A", [("place", "Leipzig")])?;
/// assert_eq!((days.groups[0].name.as_str(), days.groups[0].finding), ("1", logista::Finding::Named));
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Group {
    /// What its rows have in the column that tells it from the others.
    pub name: String,
    /// What can be said of it.
    pub finding: Finding,
    /// The system that is named for it, if one is.
    pub verdict: Option<String>,
    /// The answer for each body.
    pub bodies: Vec<Attribution>,
}

impl Corpus {
    pub(super) fn of(corpus: identify::Corpus, method: Method, notation: Notation, warnings: Vec<String>) -> Self {
        let group = |identify::Group { name, found }: &identify::Group| {
            let (finding, verdict) = verdict_of(&found.findings);
            Group { name: name.clone(), finding, verdict, bodies: Attribution::all(&found.findings) }
        };
        let groups = corpus.groups.iter().map(group).collect();
        Self { groups, report: Report::of(export::corpus::document(corpus, method, notation), warnings) }
    }
}
