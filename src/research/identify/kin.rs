//! Close kin: systems with so like a Sun that only some bodies tell them apart.

use super::kinship::CLEARLY;
use crate::{
    held::Held,
    reckon::{Context, Request},
    research::errors::Statistics,
    sexagesimal::{Hours, centred},
    source::almanac::Position,
    system::{Subject, System, subject},
    time::Moment,
};

/// Two systems are set side by side on so many dates, so many days apart, which keeps pace with no body.
pub const DATES: i64 = 24;
pub const DAYS_APART: i64 = 67;

/// How two systems stand on one body, in the years about a source.
#[derive(Clone, Copy, Debug)]
pub struct Parting {
    pub body: &'static Subject,
    /// The root mean square, in degrees.
    pub apart: f64,
    pub separates: bool,
}

#[derive(Clone, Debug)]
pub struct Kin {
    pub system: Held<System>,
    /// Of each body that both have.
    pub partings: Vec<Parting>,
}

fn parting(
    request: &Request,
    pair: [&Held<System>; 2],
    body: &'static Subject,
    about: &Position,
    context: &Context,
) -> Option<Parting> {
    let own = Request { system: pair[0].clone(), ..request.about(body) };
    let [own, other] = [own.question(context).ok()?, own.in_system(pair[1].clone()).question(context).ok()?];
    let gap = |moment: Moment| {
        let [own, other] = [&own, &other].map(|question| question.at_apparent(moment).longitude_of(body, moment));
        Some(centred((own.ok()? - other.ok()?).peek().to_f64()))
    };
    let gaps: Option<Vec<f64>> =
        (-DATES / 2..DATES / 2).map(|date| gap(about.moment + Hours::DAY * DAYS_APART * date)).collect();
    let Statistics { rms, mean, .. } = Statistics::of(gaps?.into_iter())?;
    // A steady gap in the Moon is no more than another meridian.
    let apart = if body == &subject::MOON { (rms * rms - mean * mean).max(0.0).sqrt() } else { rms };
    let doubt = pair[0]
        .leeway()
        .of(body)
        .hypot(pair[1].leeway().of(body))
        .hypot(about.precision.max(1.0 / 600.0) / 12_f64.sqrt());
    Some(Parting { body, apart, separates: apart > CLEARLY * doubt })
}

impl Kin {
    /// None if the Sun alone parts `system` from `of`. `about` gives the time, and the precision of the figures.
    pub fn of(
        request: &Request,
        of: &Held<System>,
        system: &Held<System>,
        about: &Position,
        context: &Context,
    ) -> Option<Self> {
        let part = |body| parting(request, [of, system], body, about, context);
        let sun = part(&subject::SUN).filter(|sun| !sun.separates)?;
        let others = subject::BODIES.into_iter().filter(|&body| body != sun.body).filter_map(part);
        Some(Self { system: system.clone(), partings: [sun].into_iter().chain(others).collect() })
    }

    pub fn separating(&self) -> impl Iterator<Item = &Parting> + Clone {
        self.partings.iter().filter(|parting| parting.separates)
    }
}
