//! What the answers for the bodies let us say of the whole source, and what would let us say more.

use super::{
    Fit, Kin, Misfit, book_of,
    hearing::{FEWEST, Hearing},
    offset::Timing,
};
use crate::{
    held::Held,
    research::fitting::errors::DECISIVE,
    source::almanac::Position,
    system::{Subject, System, subject},
    text::{counted, list},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Finding {
    Named,
    /// One system fits it all, but so might others.
    CannotTell,
    /// Some bodies have a verdict, and others are not from those tables.
    Mixed,
    NoneOfThese,
}

impl Finding {
    pub fn id(self) -> &'static str {
        ["named", "cannot-tell", "mixed", "none-of-these"][self as usize]
    }
}

#[derive(Clone, Debug)]
pub struct Verdict {
    pub finding: Finding,
    pub system: Option<Held<System>>,
    pub reason: String,
    /// What would settle it, if the figures cannot tell.
    pub remedy: Option<String>,
}

/// The first system that has every body, fits, and has none against it.
pub fn of_whole<'a>(ranking: &'a [Fit], hearings: &[Hearing]) -> Option<&'a Fit> {
    ranking.iter().find(|fit| fit.fits() && !hearings.iter().any(|own| own.dissents(&fit.system)))
}

impl Verdict {
    fn without_system(finding: Finding, reason: impl Into<String>) -> Self {
        Self { finding, system: None, reason: reason.into(), remedy: None }
    }

    /// Some bodies would have verdicts, if the times were so many `hours` later.
    pub(super) fn of_other_times(system: &System, hours: f64) -> Self {
        let reason = format!(
            "None of these, at the times as read. {} would fit if they were {:.1} hours {}, which is no plausible \
             meridian or count of hours; check the times, or give --meridian.",
            system.id,
            hours.abs(),
            if hours < 0.0 { "earlier" } else { "later" }
        );
        Self::without_system(Finding::NoneOfThese, reason)
    }

    pub(super) fn of(ranking: &[Fit], hearings: &[Hearing], kin: &[Kin], positions: &[Position]) -> Self {
        let Some(best) = of_whole(ranking, hearings) else { return Self::of_parts(ranking, hearings, positions) };
        let is_rival =
            |fit: &&Fit| fit.fits() && fit.figures == best.figures && fit.log_posterior > best.log_posterior - DECISIVE;
        let rivals: Vec<&System> = ranking.iter().filter(is_rival).map(|fit| &*fit.system).collect();
        let ids = || list(rivals.iter().map(|rival| &rival.id), "and");
        let named: Vec<&Hearing> =
            hearings.iter().filter(|own| own.verdict.is_some() && !own.series.is_further).collect();
        let is_enough = named.iter().map(|own| own.series.figures.len()).sum::<usize>() >= FEWEST;
        let system = named.first().and_then(|own| own.verdict).filter(|&own| {
            is_enough && named.iter().all(|other| other.verdict.is_some_and(|other| other.id == own.id))
        });
        if let Some(system) = system.filter(|&own| ranking.iter().any(|fit| fit.system.id == own.id && fit.fits())) {
            let tables = rivals.iter().filter(|&&own| book_of(own) == book_of(system));
            let mut reason = format!("The figures are from {}.", system.id);
            if tables.clone().count() > 1 && system.variant_of().is_none() {
                reason += &format!(" They do not separate its tables, {}.", list(tables.map(|own| &own.id), "and"));
            }
            return Self { finding: Finding::Named, system: Some(system.clone()), reason, remedy: None };
        }
        let doubt = match best.figures {
            figures if figures < FEWEST => format!("{} cannot separate the systems", counted(figures as i64, "figure")),
            _ if rivals.len() > 1 => format!("the figures do not separate {}", ids()),
            _ => format!("{} fits, but other tables could give the same figures", best.system.id),
        };
        let kin: Vec<&Kin> = kin.iter().filter(|kin| rivals.iter().any(|own| own.id == kin.system.id)).collect();
        let remedy = Some(remedy(best, &kin, positions));
        Self { remedy, ..Self::without_system(Finding::CannotTell, format!("Cannot tell: {doubt}.")) }
    }

    /// No one system gives the whole.
    fn of_parts(ranking: &[Fit], hearings: &[Hearing], positions: &[Position]) -> Self {
        let own = || hearings.iter().filter(|own| !own.series.is_further);
        let unopposed = ranking.iter().find(|fit| !own().any(|own| own.dissents(&fit.system)));
        let cannot_tell = |doubt: &str| Self::without_system(Finding::CannotTell, format!("Cannot tell: {doubt}."));
        let (finding, reason) = match unopposed {
            _ if hearings.is_empty() => return cannot_tell("no figure of the Sun, the Moon or a planet was read"),
            _ if ranking.is_empty() => return cannot_tell("latitudes alone give no verdict on the whole"),
            Some(Fit { system, offset, misfit: Some(Misfit::Offset), .. }) => {
                return Self::of_other_times(system, offset.hours);
            }
            Some(fit)
                if own().any(|own| own.verdict.is_some())
                    || 2 * own().filter(|own| own.fits(&fit.system)).count() > own().count() =>
            {
                return cannot_tell(&format!(
                    "{} gives some of the figures, but too many would be slips",
                    fit.system.id
                ));
            }
            _ if own().any(|own| own.verdict.is_some()) => {
                (Finding::Mixed, "The source is mixed: no one system gives all the figures.")
            }
            _ if own().any(|own| own.fitting().next().is_some()) => {
                (Finding::NoneOfThese, "None of these gives all the figures.")
            }
            _ => (Finding::NoneOfThese, "None of these: no system gives the figures."),
        };
        let are_charts = hearings.len() > 3 && Timing::of(positions) == Timing::EachUnknown;
        let lacks_tables = own().any(|own| !own.series.is_short() && own.fitting().next().is_none());
        let remedy = match () {
            _ if are_charts => Some("If the file has several sources, tell them apart with --group COLUMN."),
            _ if lacks_tables => Some("To recover the constants of tables that we lack, give the file to logista fit."),
            _ => None,
        };
        Self { remedy: remedy.map(String::from), ..Self::without_system(finding, reason) }
    }
}

/// `kin` are those of its close kin that the figures do not rule out.
fn remedy(best: &Fit, kin: &[&Kin], positions: &[Position]) -> String {
    let has = |body| positions.iter().any(|position| position.body == body);
    let days = || positions.iter().map(|position| position.moment.julian_day());
    let span = days().fold(f64::MIN, f64::max) - days().fold(f64::MAX, f64::min);
    let separates = |body: &&Subject| kin.iter().any(|kin| kin.separating().any(|parting| parting.body == *body));
    let planets: Vec<&str> = subject::PLANETS
        .into_iter()
        .filter(separates)
        .filter(|&planet| !has(planet))
        .map(|planet| planet.name)
        .collect();
    let of_planets = format!("places of {}", list(planets.iter().copied(), "or"));
    let wants = [
        (!planets.is_empty(), of_planets.as_str()),
        (best.offset.unknown().is_some(), "the hours"),
        (!has(&subject::MOON), "places of the Moon"),
        (!has(&subject::SUN), "places of the Sun"),
        (span < 300.0, "dates spread over a year or more"),
        (span >= 300.0, "more dates"),
        (positions.iter().all(|position| position.precision > 1.5 / 60.0), "figures to the minute"),
        (!best.is_placed, "the author's town (--place)"),
    ];
    let wants = wants.into_iter().filter(|&(is_wanted, _)| is_wanted).map(|(_, want)| want);
    format!("To settle it, add {}.", list(wants, "or"))
}
