//! Which constants are freed, and how far each may be from the base's.

use rayon::prelude::*;

use super::author::Author;
use crate::{
    error::Error,
    held::Held,
    reckon::system_file::{Adjustable, Nature, varied},
    research::{
        fitting::descent::Unknown,
        identify::{CENTURY, Way},
        scattered,
    },
    sexagesimal::{Hours, centred},
    source::{Quantity, almanac::Position},
    system::{Subject, subject},
    table::{SPHERE, Sort},
    text::{fold, list, quoted},
    worksheet::Method,
};

/// Tables of one family differ in a constant by about what moves the body so many degrees; in a mean motion, by that in a
/// century; in an arc by no more than the second figure; and in a meridian by so many hours.
const APART: [f64; 2] = [0.5, 10.0];
const OF_MERIDIANS: f64 = 1.0;
/// Over fewer days a change of mean motion cannot be told from a fault of the model.
const SPAN_FOR_RATES: f64 = 3652.0;
/// What a constant does is tried on so many dates, within a turn of Saturn.
const PROBES: usize = 24;
const PROBED_DAYS: f64 = 10_760.0;
/// It is freed if the figures show this share of what it does to the body. A longitude shows less of a node.
const SHOWN: f64 = 0.15;
/// And if, at its furthest, it would move the body by this share of the usual.
const FELT: f64 = 0.02;
const MERIDIAN: &str = "meridian";

#[derive(Clone, Copy, Debug)]
#[expect(clippy::large_enum_variant, reason = "all but one are constants")]
pub enum What {
    Constant(Adjustable),
    /// In hours east of the place's.
    Meridian,
}

#[derive(Clone, Copy, Debug)]
pub struct Freed {
    pub what: What,
    pub unknown: Unknown,
}

fn is_own(constant: &Adjustable, body: &Subject) -> bool {
    constant.body() == if body == &subject::NODE { &subject::MOON } else { body }
}

impl Freed {
    pub fn id(&self) -> String {
        if let What::Constant(own) = self.what { own.id() } else { MERIDIAN.into() }
    }

    pub fn section(&self) -> &'static str {
        if let What::Constant(own) = self.what { own.section() } else { MERIDIAN }
    }

    pub fn is_direction(&self) -> bool {
        matches!(self.what, What::Constant(own) if own.is_direction())
    }

    /// Whether it can move a body. The Sun's constants move them all.
    pub fn reaches(&self, body: &Subject) -> bool {
        !matches!(self.what, What::Constant(own) if own.body() != &subject::SUN && !is_own(&own, body))
    }

    /// Whether it is one of that body's own.
    pub fn is_of(&self, body: &Subject) -> bool {
        matches!(self.what, What::Constant(own) if is_own(&own, body))
    }
}

/// A constant with what it does, for a unit, as an rms in degrees.
struct Probed {
    constant: Adjustable,
    /// The most by which tables differ in it.
    furthest: f64,
    on_body: f64,
    /// On the kind of figure that shows it best, of those that the source has.
    on_figures: f64,
}

impl Probed {
    fn of(constant: Adjustable, author: &Author) -> Option<Self> {
        let ([least, greatest], usual) = (constant.limits(), constant.value_in(&author.base));
        let (furthest, nudge) = match constant.nature() {
            Nature::Fixed(Sort::Choice(_)) => return None,
            Nature::Rate => (APART[1] / CENTURY, 1e-6),
            Nature::Place => (APART[1], 0.01),
            Nature::Fixed(Sort::Arc) => {
                (((greatest - least) / 4.0).min(APART[1]), ((greatest - least) / 1e3).min(0.01))
            }
            Nature::Fixed(Sort::Number) => ((greatest - least) / 4.0, (greatest - least) / 1e3),
        };
        let nudged = Held::new(varied(&author.base, [(constant, usual + nudge)].into_iter()).ok()?);
        let [before, after] = [author.base.clone(), nudged].map(|own| author.reckoner(own, Method::Geometric));
        // A rate is judged by what it does in a century.
        let later = if constant.nature() == Nature::Rate { CENTURY } else { 0.0 };
        let moves = |figure: Position| {
            let on = |date: usize| {
                let days = later + PROBED_DAYS * (scattered(date) - 0.5);
                let own = Position { moment: figure.moment + Hours::from_f64(24.0 * days), ..figure };
                centred(before.residual(&own, Way::PLAIN, 0.0) - after.residual(&own, Way::PLAIN, 0.0)).powi(2)
            };
            ((0..PROBES).map(on).sum::<f64>() / PROBES as f64).sqrt() / nudge
        };
        let mut kinds: Vec<Position> = Vec::new();
        for (_, own) in &author.positions {
            let is_new = kinds.iter().all(|kind| (kind.body, kind.quantity) != (own.body, own.quantity));
            kinds.extend(is_new.then_some(*own));
        }
        let has_own = kinds.iter().any(|own| is_own(&constant, own.body)) && constant.section() != SPHERE;
        kinds.retain(|own| is_own(&constant, own.body) || constant.body() == &subject::SUN && !has_own);
        let on_figures = kinds.iter().map(|&own| moves(own)).reduce(f64::max)?;
        let on_body = |&own: &Position| {
            let [along, across] =
                [Quantity::Longitude, Quantity::Latitude].map(|quantity| moves(Position { quantity, ..own }));
            along.hypot(across)
        };
        Some(Self { constant, furthest, on_body: kinds.iter().map(on_body).fold(on_figures, f64::max), on_figures })
    }

    fn is_shown(&self) -> bool {
        self.on_figures > SHOWN * self.on_body && self.on_body * self.furthest > FELT * APART[0]
    }

    fn freed(&self, author: &Author) -> Freed {
        let (usual, limits) = (self.constant.value_in(&author.base), self.constant.limits());
        let unknown = Unknown { usual, size: (APART[0] / self.on_body).min(self.furthest), limits };
        Freed { what: What::Constant(self.constant), unknown }
    }
}

/// What `--free` names: whole sections, single constants, and perhaps the meridian.
#[derive(Default)]
struct Named {
    sections: Vec<&'static str>,
    constants: Vec<Adjustable>,
    has_meridian: bool,
}

impl Named {
    fn read(typed: &[String], all: &[Adjustable], base: &str) -> Result<Self, Error> {
        let mut named = Self::default();
        for typed in typed.iter().map(|own| own.trim()) {
            let (section, name) = typed.split_once('.').unwrap_or((typed, ""));
            let within = Vec::from_iter(all.iter().filter(|own| own.section() == fold(section)));
            let constant = within.iter().find(|own| fold(&own.name()) == fold(name));
            match (within.first(), constant) {
                _ if fold(typed) == MERIDIAN => named.has_meridian = true,
                (Some(_), Some(own)) => {
                    if let Some(other) =
                        named.constants.iter().find(|other| other.sets() == own.sets() && other.id() != own.id())
                    {
                        return Err(invalid!("free: {} and {} fix the same thing; name one", other.id(), own.id()));
                    }
                    named.constants.push(**own);
                }
                (Some(own), None) if name.is_empty() => named.sections.push(own.section()),
                (Some(_), None) => {
                    let names = list(within.iter().map(|own| own.name()), "or");
                    return Err(error!(UnknownName, "free: {base} has no {}; choose {names}", quoted(typed)));
                }
                (None, _) => {
                    let mut sections = Vec::from_iter(all.iter().map(Adjustable::section).chain([MERIDIAN]));
                    sections.dedup();
                    let (typed, sections) = (quoted(typed), list(sections, "or"));
                    return Err(error!(
                        UnknownName,
                        "free: {base} has no {typed}; name {sections}, or a constant such as sun.eccentricity"
                    ));
                }
            }
        }
        Ok(named)
    }

    fn has(&self, constant: &Adjustable) -> bool {
        self.constants.iter().any(|own| own.id() == constant.id())
    }

    /// Whether it comes with its section, and no other way to give it is named.
    fn covers(&self, constant: &Adjustable) -> bool {
        let is_displaced = self.constants.iter().any(|own| own.sets() == constant.sets());
        // The precession moves every mean place alike, so of the sphere only the obliquity can be told.
        let is_apart = constant.section() != SPHERE || constant.name() == "obliquity";
        self.sections.contains(&constant.section()) && !constant.is_other_way() && !is_displaced && is_apart
    }
}

/// Frees the constants of an author. Gives the rules that are to be tried, and whether mean motions were left as they are.
pub fn free(author: &mut Author, all: &[Adjustable], typed: &[String]) -> Result<(Vec<Adjustable>, bool), Error> {
    let mut named = Named::read(typed, all, &author.base.id)?;
    let has_figures = |constant: &Adjustable| match constant.section() {
        SPHERE => author.series.iter().any(|own| own.has_declinations),
        _ => author.series.iter().any(|own| is_own(constant, own.body)),
    };
    if typed.is_empty() {
        named.sections = all.iter().filter(|own| has_figures(own)).map(Adjustable::section).collect();
    }
    let days = || author.positions.iter().map(|(_, own)| own.moment.julian_day());
    // A misprinted year must not stretch the span.
    let [first, last] = [0.05, 0.95].map(|share| crate::research::fitting::quantile(days(), share));
    let is_held = |own: &Adjustable| own.nature() == Nature::Rate && (last - first) / 0.9 < SPAN_FOR_RATES;
    let asked = all.par_iter().filter(|own| named.has(own) || named.covers(own) && !is_held(own));
    let mut probed: Vec<Probed> = asked.filter_map(|&own| Probed::of(own, author)).collect();
    probed.retain(|own| own.is_shown() || named.has(&own.constant) && own.on_figures * own.furthest > 1e-6);

    let is_rule = |own: &&Adjustable| matches!(own.nature(), Nature::Fixed(Sort::Choice(_)));
    // The Moon's ellipse is Kepler's alone.
    let is_tried = |own: &&Adjustable| named.has(own) || named.covers(own) && own.body() != &subject::MOON;
    let rules: Vec<Adjustable> = all.iter().filter(is_rule).filter(is_tried).copied().collect();
    let idle = named.constants.iter().filter(|own| !is_rule(own)).map(Adjustable::id);
    let idle = idle.filter(|id| probed.iter().all(|own| own.constant.id() != *id));
    let idle_sections = named
        .sections
        .iter()
        .filter(|&&name| !typed.is_empty() && probed.iter().all(|own| own.constant.section() != name));
    if let Some(id) = idle.chain(idle_sections.map(|&own| own.into())).next() {
        return Err(error!(Unsupported, "free: no figure of the source depends on {id}; leave it out"));
    }
    let unknown = Unknown { usual: 0.0, size: OF_MERIDIANS, limits: [-12.0, 12.0] };
    let meridian = named.has_meridian.then_some(Freed { what: What::Meridian, unknown });
    let are_rates_held = all.iter().any(|own| is_held(own) && named.covers(own));
    author.freed = probed.iter().map(|own| own.freed(author)).chain(meridian).collect();
    Ok((rules, are_rates_held))
}
