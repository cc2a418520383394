//! Precepts 35, 36 and 68 to 70: a planet's daily motion, and its stations.

use super::{
    elements::{PLANETS, Planet},
    longitude::{self, Place, column},
};
use crate::{
    books::prutenic::time,
    sexagesimal::{Angle, Days, Hours, MINUTES, Parts, Ratio, SECONDS, Unit, asin},
    system::{Answer, Finding, Outcome, Question, Refusal},
    table::{At, Canon, Column, Constant, Fold, Layout, Provenance::Conjectural, Rows, Scale},
    time::{Day, Moment},
    worksheet::{Logista, Recorder, Section, Term, Together, Traced, constant, terms},
};

/// The commutation at which the orb's motion just undoes its centre's.
fn first_station(planet: &Planet, At { argument: anomaly, constant: scale, .. }: At) -> f64 {
    let slowing = (planet.centre(anomaly + 0.01).arg() - planet.centre(anomaly - 0.01).arg()) / 0.02;
    let centre = planet.daily() * (1.0 - slowing);
    let commutation = planet.commutation.daily.to_f64() + planet.daily() * slowing;
    let orb = planet.apparent_orb(scale * planet.orb, anomaly);
    90.0 + asin((centre * (1.0 + orb * orb) + commutation * orb * orb) / (orb * (2.0 * centre + commutation)))
}

macro_rules! columns {
    ($($planet:literal $id:literal)*) => { [$(Column::even($id, $id, Unit::Angle, MINUTES, |at| first_station(&PLANETS[$planet], at))),*] };
}

pub static STATIONS: Canon = Canon::new(Layout {
    id: "prutenic.stations",
    title: "first stations of the planets",
    latin: "Canon stationum quinque planetarum",
    source: "precept 68",
    note: "The commutation at the first station; the second is as far short of a circle. It meets the one cell that the precept quotes.",
    rows: Rows::Scaled {
        scale: Scale::new("anomaly", Unit::Arc, 0, 180, 6),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: &columns!(0 "saturn" 1 "jupiter" 2 "mars" 3 "venus" 4 "mercury"),
        constant: Constant::new("scale of the orbs", 1.0, Conjectural),
    },
    transcription: None,
});

terms! { "precept 35";
    TOMORROW: Arc, "motion.next-day", "A day later", "motus sequentis diei";
    DAILY: Equation, "planet.daily-motion", "Daily motion", "verus diarius";
    HOURLY: Equation, "planet.hourly-motion", "Hourly motion", "motus horarius";
}
terms! { "precept 36";
    ECCENTRIC_BEFORE: Equation, "motion.eccentric-before", "Eccentric, half day back", "aequatio eccentri prior";
    ECCENTRIC_AFTER: Equation, "motion.eccentric-after", "Half a day on", "aequatio posterior";
    OF_EPICYCLE: Equation, "motion.epicycle", "Motion of the epicycle", "verus diarius epicycli";
    PARALLAX_BEFORE: Equation, "motion.parallax-before", "Parallax, half day back", "aequatio orbis prior";
    PARALLAX_AFTER: Equation, "motion.parallax-after", "Half a day on", "aequatio posterior";
    EXCESS_BEFORE: Equation, "motion.excess-before", "Excess, half day back", "excessus prior";
    EXCESS_AFTER: Equation, "motion.excess-after", "Half a day on", "excessus posterior";
    PROPORTION: Ratio, "motion.minutes", "Proportional minutes", "scrupula proportionalia";
    OWN: Equation, "motion.own", "The planet's own motion", "verus diarius planetae";
    BY_PARTS: Equation, "motion.by-parts", "Daily motion, by its parts", "diarius adparens";
}
terms! { "precept 68";
    FIRST: Angle, "station.first", "First station", "statio prima";
    SECOND: Angle, "station.second", "Second station", "statio secunda";
}
terms! { "precept 69";
    SINCE: Days, "station.days-since", "Days since the last station", "dies a statione";
    UNTIL: Days, "station.days-until", "Days to the next", "dies ad stationem";
}
terms! { "precept 70";
    TRIALS: Parts, "station.trials", "Trials until they agree", "iterationes";
    TIME: Hours, "station.time", "Station, by the given clock", "tempus stationis";
    COMMUTATION_THEN: Arc, "station.commutation", "Commutation then", "anomalia coaequata";
    LONGITUDE_THEN: Longitude, "station.longitude", "Longitude then", "locus stationis";
}

/// Precept 36: the motion of the orb's centre and the planet's own, as for a canon of daily motions.
fn by_parts<R: Recorder>(logista: &mut Logista<R>, place: &Place) {
    let planet = &PLANETS[place.planet];
    let (mean, commutation) = (Angle::from_f64(planet.daily()), planet.commutation.over(Hours::DAY));
    let mut change =
        |terms: [&'static Term; 2], id: &str, (argument, daily): (Traced<Angle>, Angle)| -> Traced<Angle> {
            let (entry, half) = (column(place.planet, id), logista.round(constant(daily / 2), SECONDS));
            let before: Traced<Angle> = logista.enter(terms[0], &entry, argument - half);
            logista.enter(terms[1], &entry, argument + half) - before
        };
    let eccentric = change([ECCENTRIC_BEFORE, ECCENTRIC_AFTER], "eccentric", (place.anomaly, mean));
    let parallax = change([PARALLAX_BEFORE, PARALLAX_AFTER], "parallax", (place.commutation, commutation));
    let excess = change([EXCESS_BEFORE, EXCESS_AFTER], "excess", (place.commutation, commutation));
    let epicycle = logista.note_rounded(OF_EPICYCLE, mean + eccentric);
    let minutes: Traced<Ratio> = logista.enter(PROPORTION, &column(place.planet, "minutes"), place.anomaly);
    let own = logista.note_rounded(OWN, parallax + excess * minutes);
    logista.note(BY_PARTS, epicycle + own);
    logista.remark("Rougher than the difference of two days: it lets the commutation run evenly.");
}

pub fn daily<R: Recorder>(
    logista: &mut Logista<R>,
    question: &Question,
    place: &Place,
    moment: Traced<Moment>,
) -> Traced<Angle> {
    logista.begin(const { &Section::titled("Daily motion") });
    let tomorrow = longitude::at(&mut logista.aside(), question, place.planet, moment + Hours::DAY).sidereal;
    let tomorrow = logista.note(TOMORROW, tomorrow);
    let daily = logista.note(DAILY, (tomorrow - place.sidereal).centred());
    logista.note_rounded(HOURLY, daily / 24);
    by_parts(logista, place);
    daily
}

/// The commutation of the last station and of the next, and whether the planet is retrograde between them.
fn stations<R: Recorder>(logista: &mut Logista<R>, place: &Place) -> ([Traced<Angle>; 2], Traced<bool>) {
    let first: Traced<Angle> =
        logista.enter(FIRST, &STATIONS.entry(PLANETS[place.planet].commutation.id), place.anomaly);
    let second = logista.note(SECOND, Angle::CIRCLE - first);
    let retrograde =
        (first, second, place.commutation).together().map(|(first, second, own)| (first..second).contains(&own));
    let in_order = if retrograde.peek() { [first, second] } else { [second, first] };
    (in_order.map(|station| station.decided_by(&retrograde.origin())), retrograde)
}

fn days_over(place: &Place, arc: Traced<Angle>) -> Traced<Days> {
    constant(Days::whole(1)).share(arc, PLANETS[place.planet].commutation.over(Hours::DAY))
}

/// How a planet stands between its stations.
#[derive(Clone, Copy)]
pub struct Course {
    /// Within half a day of a station it is stationary.
    pub state: Traced<&'static str>,
    retrograde: Traced<bool>,
    /// The days to the next station.
    until: Traced<Days>,
}

/// Precepts 68 and 69.
pub fn between_stations<R: Recorder>(logista: &mut Logista<R>, place: &Place) -> Course {
    logista.begin(const { &Section::titled("Stations (conjectural table)") });
    let ([last, next], retrograde) = stations(logista, place);
    let since = logista.note_rounded(SINCE, days_over(place, (place.commutation - last).reduced()));
    let until = logista.note_rounded(UNTIL, days_over(place, (next - place.commutation).reduced()));
    let state = (since.min(until), retrograde).together().map(|(days, retrograde)| match retrograde {
        _ if days < Days::minutes(30) => "stationary",
        true => "retrograde",
        false => "direct",
    });
    logista.remark(if retrograde.peek() { "The planet is retrograde." } else { "The planet is direct." });
    Course { state, retrograde, until }
}

/// Precept 70: the next station, by trying again until the commutation agrees with the table.
pub fn station<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let (planet, times) = (question.bodies().0.planet().unwrap_or(0), time::equal(logista, question));
    let place = longitude::at(logista, question, planet, times.equal);
    let Course { retrograde, until, .. } = between_stations(logista, &place);

    let aside = &mut logista.aside();
    let (mut moment, mut days, mut trials) = (times.equal, until, 0);
    let then = loop {
        moment = (moment + days.in_hours()).round(SECONDS);
        let then = longitude::at(aside, question, planet, moment);
        let ([one, other], _) = stations(aside, &then);
        let sought = if (one > other) == retrograde.peek() { one } else { other };
        let short = (sought - then.commutation).centred();
        (days, trials) = (days_over(&place, short), trials + 1);
        if trials == 40 || short.abs() <= Angle::seconds(5) {
            break then;
        }
    };
    logista.begin(const { &Section::titled("The check") });
    logista.note(TRIALS, moment.map(|_| Parts::whole(trials)));
    let time = logista.moment(TIME, (times.given + (moment - times.equal)).round(MINUTES));
    logista.remark("Not even the hour is sure: the planet hardly moves for days.");
    logista.note(COMMUTATION_THEN, then.commutation);
    let longitude = logista.note(LONGITUDE_THEN, then.longitude);
    if !Day::RANGE.contains(&time.day().peek()) {
        return Err(Refusal::past_the_range("station"));
    }
    let kind = retrograde.map(|retrograde| if retrograde { "second station" } else { "first station" });
    Ok(Outcome::event(kind, time, vec![Finding::figure("longitude", longitude, Unit::Longitude)]))
}
