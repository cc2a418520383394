//! What a horoscope's ascendant, midheaven and cusps tell: its hour, its pole, its division, and its rule for the Part of Fortune.

use super::reckoner::at_site;
use crate::{
    held::Held,
    reckon::{Context, Request},
    sexagesimal::{Hours, centred},
    source::almanac::{Cusp, Position, SiteNamed},
    sphere::{
        houses::{Division, Heavens},
        right_ascension,
    },
    system::{System, subject},
    time::{Day, Moment},
};

/// Tables of houses were to the degree or the minute, for poles a degree apart. No cusp is trusted to less than this.
const ROUGHNESS: f64 = 0.1;
/// A division is named if every other is so many times further off.
const CLEARLY: f64 = 3.0;
/// So many charts of a file are read.
const CHARTS: usize = 50;

#[derive(Clone, Debug)]
pub struct Chart {
    /// As the file has it.
    pub moment: Moment,
    /// Local apparent time by the angles, with its doubt in hours.
    pub hour: Option<(Moment, f64)>,
    /// With its doubt. None if the figures do not tell it.
    pub pole: Option<(f64, f64)>,
    /// The place's pole, if that was used for want of his.
    pub pole_assumed: Option<f64>,
    /// Each division with the rms of the cusps between the angles, the nearest first.
    pub divisions: Vec<(Division, f64)>,
    pub division: Option<Division>,
    pub fortune: Option<Fortune>,
}

/// How a chart's Part of Fortune stands to its own ascendant, Sun and Moon.
#[derive(Clone, Copy, Debug)]
pub struct Fortune {
    pub is_night: bool,
    /// Whether it is counted from the Moon to the Sun. None if it is by neither rule, or by both.
    pub is_reversed: Option<bool>,
    /// From the nearer rule's.
    pub off: f64,
}

fn fortune(his: &Cusp, (ascendant, doubt): (f64, f64), [sun, moon]: [(f64, f64); 2]) -> Fortune {
    let offs = [1.0, -1.0].map(|way| centred(his.longitude - ascendant - way * (moon.0 - sun.0)).abs());
    let fits = offs.map(|own| own <= ROUGHNESS + his.precision + doubt + sun.1 + moon.1);
    let is_night = (sun.0 - ascendant).rem_euclid(360.0) < 180.0;
    Fortune { is_night, is_reversed: (fits[0] != fits[1]).then_some(fits[1]), off: offs[0].min(offs[1]) }
}

/// Whether three or more cusps are the beginnings of the signs in turn.
fn are_whole_signs(cusps: &[&Cusp]) -> bool {
    let others = cusps.iter().filter_map(|own| Some((own.house.filter(|&house| house > 1)?, own.longitude)));
    let firsts: Vec<f64> =
        others.map(|(house, longitude)| (longitude - 30.0 * (house as f64 - 1.0)).rem_euclid(360.0)).collect();
    firsts.len() >= 3 && firsts.iter().all(|&own| own == firsts[0] && own % 30.0 == 0.0)
}

impl Chart {
    /// That of the hour that was found, which may lie across a midnight from the file's.
    pub fn day(&self) -> Day {
        self.hour.map_or(self.moment, |(hour, _)| hour).day()
    }
}

/// The least of `misfit` between two ends, by a scan and then by closing in.
fn least(misfit: impl Fn(f64) -> f64, ends: (f64, f64)) -> f64 {
    let (mut best, mut reach) = ((ends.0 + ends.1) / 2.0, (ends.1 - ends.0) / 2.0);
    for _ in 0..4 {
        let trials = (-60..=60).map(|step| best + reach * f64::from(step) / 60.0).map(|own| (misfit(own), own));
        (best, reach) = (trials.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(best, |(_, own)| own), reach / 30.0);
    }
    best
}

fn chart(
    request: &Request,
    system: &Held<System>,
    cusps: &[&Cusp],
    positions: &[Position],
    sites: &[SiteNamed],
    context: &Context,
) -> Option<Chart> {
    let request = at_site(Request { system: system.clone(), ..request.about(&subject::SUN) }, sites.get(cusps[0].site));
    let (his_fortune, is_by_signs) = (cusps.iter().find(|own| own.is_fortune).copied(), are_whole_signs(cusps));
    let (moment, is_placed) = (cusps[0].moment, request.place.name.is_some() || request.place.pole.is_some());
    let question = request.question(context).ok()?.at_apparent(moment);
    let obliquity = question.obliquity()?.peek().to_f64();
    // The beginning of a sign is no angle.
    let is_told = |own: &&&Cusp| !(own.is_fortune || is_by_signs && own.house.is_some() && own.longitude % 30.0 == 0.0);
    let cusps: Vec<&Cusp> = cusps.iter().filter(is_told).copied().collect();
    // The seventh and the fourth are the same angles. In equal houses the tenth is no midheaven, so that must be named.
    let angle = |house: usize| {
        cusps.iter().find(|own| own.house.is_some_and(|own| own % 6 == house % 6)).map(|own| {
            (own.longitude + if own.house == Some(house) { 0.0 } else { 180.0 }, own.precision.max(ROUGHNESS / 6.0))
        })
    };
    let named =
        cusps.iter().find(|own| own.house.is_none()).map(|own| (own.longitude, own.precision.max(ROUGHNESS / 6.0)));
    let ascendant = angle(1);
    let is_square =
        |(tenth, doubt): &(f64, f64)| ascendant.is_some_and(|(first, _)| centred(first - tenth - 90.0).abs() <= *doubt);
    let midheaven = named.or(angle(10).filter(|tenth| !is_square(tenth)));
    let pole_assumed = (is_placed && ascendant.is_some() != midheaven.is_some()).then(|| question.site.pole.to_f64());
    let heavens = |meridian, pole| Heavens { meridian, obliquity, pole };
    let off = |found: f64, his: f64| centred(found - his).abs();
    let meridian_of =
        |ascendant: f64, pole: f64| least(|meridian| off(heavens(meridian, pole).ascendant(), ascendant), (0.0, 360.0));
    let meridian = match (midheaven, ascendant.zip(pole_assumed)) {
        (Some((midheaven, doubt)), _) => Some((right_ascension(midheaven, obliquity), doubt)),
        (None, Some(((ascendant, doubt), pole))) => {
            let found = meridian_of(ascendant, pole);
            Some((
                found,
                off(meridian_of(ascendant + doubt, pole), found) + off(meridian_of(ascendant, pole + 0.5), found),
            ))
        }
        _ => None,
    };
    let pole_of = |meridian: f64, ascendant: f64| {
        least(|pole| off(heavens(meridian, pole).ascendant(), ascendant), (obliquity - 90.0, 90.0 - obliquity))
    };
    let pole = midheaven.and(meridian).zip(ascendant).and_then(|((meridian, doubt), (ascendant, precision))| {
        let pole = pole_of(meridian, ascendant);
        let doubt = (pole_of(meridian + doubt, ascendant) - pole).abs()
            + (pole_of(meridian, ascendant + precision) - pole).abs();
        (doubt < 10.0 && off(heavens(meridian, pole).ascendant(), ascendant) <= precision).then_some((pole, doubt))
    });
    let hour = meridian.and_then(|(meridian, doubt)| {
        let his_sun =
            positions.iter().find(|own| own.body == &subject::SUN && own.moment == moment).map(|own| own.value);
        let at = |sun: f64| {
            // On the day that is nearest to the file's hour.
            let hours = centred(180.0 + meridian - right_ascension(sun, obliquity) - 15.0 * moment.hour().to_f64());
            moment + Hours::from_f64(hours / 15.0)
        };
        let ours = |moment: Moment| question.degrees_of(&subject::SUN, moment).ok();
        Some((at(his_sun.or_else(|| ours(at(ours(moment)?)))?), doubt / 15.0))
    });
    let between: Vec<(usize, &Cusp)> =
        cusps.iter().filter_map(|&own| Some((own.house.filter(|house| house % 3 != 1)?, own))).collect();
    let sky = meridian.zip(pole.map(|own| own.0).or(pole_assumed)).map(|((meridian, _), pole)| heavens(meridian, pole));
    let rms = |division: Division| {
        let cusp = |house: usize| match (division, ascendant) {
            (Division::Equal, Some((ascendant, _))) => Some(ascendant + 30.0 * (house as f64 - 1.0)),
            (Division::WholeSign, Some((ascendant, _))) => {
                Some(30.0 * ((ascendant / 30.0).floor() + house as f64 - 1.0))
            }
            _ => sky?.cusp(division, house),
        };
        let squares =
            between.iter().map(|&(house, own)| Some(off(cusp(house)?, own.longitude).powi(2))).sum::<Option<f64>>()?;
        (!between.is_empty()).then(|| (division, (squares / between.len() as f64).sqrt()))
    };
    let mut divisions: Vec<(Division, f64)> = Division::ALL.into_iter().filter_map(rms).collect();
    divisions.sort_by(|a, b| a.1.total_cmp(&b.1));
    let roughness = between.iter().map(|(_, own)| own.precision).fold(ROUGHNESS, f64::max);
    let is_clear = |&&(_, best): &&(Division, f64)| {
        best <= 1.0 + roughness && divisions[1..].iter().all(|(_, other)| *other > CLEARLY * best.max(roughness / 3.0))
    };
    let division = divisions
        .first()
        .filter(is_clear)
        .filter(|(_, rms)| divisions.len() > 1 || *rms <= roughness)
        .map(|&(division, _)| division)
        .or(is_by_signs.then_some(Division::WholeSign));
    let his = |body| {
        positions.iter().find(|own| own.body == body && own.moment == moment).map(|own| (own.value, own.precision))
    };
    let lights = his(&subject::SUN).zip(his(&subject::MOON));
    let fortune =
        his_fortune.zip(ascendant).zip(lights).map(|((his, ascendant), lights)| fortune(his, ascendant, lights.into()));
    Some(Chart {
        moment,
        hour,
        pole,
        pole_assumed: pole_assumed.filter(|_| midheaven.is_none() || !between.is_empty()),
        divisions,
        division,
        fortune,
    })
}

/// One for each date and place that has a cusp.
pub fn charts(
    request: &Request,
    system: &Held<System>,
    cusps: &[Cusp],
    positions: &[Position],
    sites: &[SiteNamed],
    context: &Context,
) -> Vec<Chart> {
    let mut all: Vec<&Cusp> = cusps.iter().collect();
    all.sort_by_key(|own| (own.moment, own.site));
    let each = all.chunk_by(|a, b| (a.moment, a.site) == (b.moment, b.site)).take(CHARTS);
    each.filter_map(|cusps| chart(request, system, cusps, positions, sites, context)).collect()
}
