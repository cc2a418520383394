//! Precepts 68 to 70: a planet's stations.

use super::{
    elements::{PLANETS, Planet},
    longitude::{self, Place},
};
use crate::{
    books::prutenic::time,
    sexagesimal::{Angle, Days, Hours, MINUTES, Parts, SECONDS, Unit, asin},
    system::{Answer, Finding, Outcome, Question, Refusal},
    table::{At, Canon, Column, Constant, Fold, Layout, Provenance::Conjectural, Rows, Scale},
    time::{Day, Moment},
    worksheet::{Logista, Recorder, Section, Together, Traced, constant, terms},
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

terms! { "precept 68";
    FIRST: Angle, "station.first", "First station", "statio prima";
    SECOND: Angle, "station.second", "Second station", "statio secunda";
}
terms! { "precept 69";
    ARC_SINCE: Angle, "station.arc-since", "Commutation since the last", "reliquus arcus";
    ARC_UNTIL: Angle, "station.arc-until", "Commutation to the next", "reliquae partes";
    SINCE: Days, "station.days-since", "Days since the last station", "[dies a statione]";
    UNTIL: Days, "station.days-until", "Days to the next", "[dies ad stationem]";
    BETWEEN: Days, "station.days-between", "Days between the two", "totum tempus";
}
terms! { "precept 70";
    CHECK_ANOMALY: Arc, "station.check-anomaly", "Anomaly after those days", "anomalia coaequata eccentri";
    CHECK_COMMUTATION: Arc, "station.check-commutation", "Commutation after them", "coaequata epicycli anomalia";
    CHECK_STATION: Angle, "station.check-arc", "Station for that anomaly", "arcus stationis";
    SHORT: Equation, "station.short", "Short of the station", "differentia utriusque";
    TRIALS: Parts, "station.trials", "Trials until they agree", "calculi iteratio";
    TIME: Hours, "station.time", "Station, by the given clock", "tempus stationis";
    COMMUTATION_THEN: Arc, "station.commutation", "Commutation then", "anomalia coaequata";
    LONGITUDE_THEN: Longitude, "station.longitude", "Longitude then", "[locus stationis]";
}

fn first_at<R: Recorder>(logista: &mut Logista<R>, planet: usize, anomaly: Traced<Angle>) -> Traced<Angle> {
    logista.enter(FIRST, &STATIONS.entry(PLANETS[planet].commutation.id), anomaly)
}

/// The commutation of the last station and of the next, and whether the planet is retrograde between them.
fn stations<R: Recorder>(logista: &mut Logista<R>, place: &Place) -> ([Traced<Angle>; 2], Traced<bool>) {
    let first = first_at(logista, place.planet, place.anomaly);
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
    logista.remark(if retrograde.peek() { "The planet is retrograde." } else { "The planet is direct." });
    let behind = logista.note(ARC_SINCE, (place.commutation - last).reduced());
    let ahead = logista.note(ARC_UNTIL, (next - place.commutation).reduced());
    let since = logista.note_rounded(SINCE, days_over(place, behind));
    let until = logista.note_rounded(UNTIL, days_over(place, ahead));
    logista.note(BETWEEN, since + until);
    let state = (since.min(until), retrograde).together().map(|(days, retrograde)| match retrograde {
        _ if days < Days::minutes(30) => "stationary",
        true => "retrograde",
        false => "direct",
    });
    Course { state, retrograde, until }
}

/// The planet at `moment`, and how far its commutation is short of the station that ends its regress or its progress.
fn check<R: Recorder>(
    logista: &mut Logista<R>,
    question: &Question,
    planet: usize,
    moment: Traced<Moment>,
    retrograde: Traced<bool>,
) -> (Place, Traced<Angle>) {
    let then = longitude::at(&mut logista.aside(), question, planet, moment);
    let anomaly = logista.note(CHECK_ANOMALY, then.anomaly);
    let commutation = logista.note(CHECK_COMMUTATION, then.commutation);
    let first = first_at(&mut logista.aside(), planet, anomaly);
    let station = logista.note(CHECK_STATION, first.negated_if(retrograde).reduced());
    (then, logista.note(SHORT, (station - commutation).centred()))
}

const MOST_TRIALS: i64 = 40;

/// Precept 70: the next station, by trying again until the commutation agrees with the table.
pub fn station<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let (planet, times) = (question.bodies().0.planet().unwrap_or(0), time::equal(logista, question));
    let place = longitude::at(logista, question, planet, times.equal);
    let Course { retrograde, until, .. } = between_stations(logista, &place);

    logista.begin(const { &Section::titled("The check") });
    let mut moment = (times.equal + until.in_hours()).round(SECONDS);
    let (mut then, mut short) = check(logista, question, planet, moment, retrograde);
    let mut trials = 1;
    while trials < MOST_TRIALS && short.abs() > Angle::seconds(5) {
        moment = (moment + days_over(&place, short).in_hours()).round(SECONDS);
        (then, short) = check(&mut logista.aside(), question, planet, moment, retrograde);
        trials += 1;
    }
    logista.note(TRIALS, moment.map(|_| Parts::whole(trials)));
    logista.remark("Each time, what is short is turned into days and added.");
    // The equation of days is not then what it was at the start.
    let to_equal = |local: Traced<Moment>| time::equal(&mut logista.aside(), &question.at(local)).equal - local;
    let roughly = times.given + (moment - times.equal);
    let by_the_clock = roughly - (to_equal(roughly) - to_equal(times.given));
    let time = logista.moment(TIME, by_the_clock.round(MINUTES));
    logista.remark("Not even the hour is sure: the planet hardly moves for days.");
    logista.note(COMMUTATION_THEN, then.commutation);
    let longitude = logista.note(LONGITUDE_THEN, then.longitude);
    if !Day::RANGE.contains(&time.day().peek()) {
        return Err(Refusal::past_the_range("station"));
    }
    let kind = retrograde.map(|retrograde| if retrograde { "second station" } else { "first station" });
    Ok(Outcome::event(kind, time, vec![Finding::figure("longitude", longitude, Unit::Longitude)]))
}
