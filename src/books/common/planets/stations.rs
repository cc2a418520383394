//! A planet's stations, from a table of them (*Almagest* XII.8; Reinhold, precepts 68 to 70).

use super::place::TruePlace;
use crate::{
    books::common::{
        search::{Pace, settled},
        time::Times,
    },
    sexagesimal::{Angle, Days, Hours, MINUTES, Parts, SECONDS, Unit, asin},
    system::{Answer, Finding, Outcome, Planet, Refusal},
    table::{Canon, Reader},
    time::{Day, Moment},
    worksheet::{Logista, Recorder, Section, Together, Traced, constant, terms},
};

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

const MOST_TRIALS: i64 = 40;

/// The commutation at which the motion on an `orb` just undoes its centre's. The eccentric takes so much of the mean
/// motion in longitude from the centre, and gives it to the commutation.
pub fn turning_point(orb: f64, [longitude, commutation]: [f64; 2], slowing: f64) -> f64 {
    let (centre, commutation) = (longitude * (1.0 - slowing), commutation + longitude * slowing);
    90.0 + asin((centre * (1.0 + orb * orb) + commutation * orb * orb) / (orb * (2.0 * centre + commutation)))
}

/// A book's table of first stations.
#[derive(Debug)]
pub struct Stations {
    pub section: Section,
    /// With a column for each planet, under its id.
    pub canon: &'static Canon,
    /// The anomaly with which it is entered: the mean, or the coequated.
    pub argument: fn(&TruePlace) -> Traced<Angle>,
    pub daily_commutation: fn(Planet, &Reader) -> Angle,
}

/// How a planet stands between its stations.
#[derive(Clone, Copy)]
pub struct Course {
    /// Within half a day of a station it is stationary.
    state: Traced<&'static str>,
    retrograde: Traced<bool>,
    /// The days to the next station.
    until: Traced<Days>,
}

impl Course {
    /// Its state, with a warning if the planet's `daily` motion gainsays it.
    pub fn beside<R: Recorder>(&self, logista: &mut Logista<R>, daily: Traced<Angle>) -> Traced<&'static str> {
        if self.state.peek() != "stationary" && self.retrograde.peek() != daily.is_negative() {
            logista.warn(
                "The table of stations, which names the motion, and the daily motion disagree: a station is near.",
            );
        }
        self.state
    }
}

impl Stations {
    fn first<R: Recorder>(&self, logista: &mut Logista<R>, planet: Planet, anomaly: Traced<Angle>) -> Traced<Angle> {
        logista.enter(FIRST, &self.canon.entry(planet.id()), anomaly)
    }

    fn daily<R: Recorder>(&self, logista: &Logista<R>, planet: Planet) -> Traced<Angle> {
        logista.consult(|reader| (self.daily_commutation)(planet, reader))
    }

    fn days_over(arc: Traced<Angle>, daily: Traced<Angle>) -> Traced<Days> {
        constant(Days::whole(1)).share(arc, daily)
    }

    /// Precepts 68 and 69.
    pub fn course<R: Recorder>(&'static self, logista: &mut Logista<R>, place: &TruePlace) -> Course {
        logista.begin(&self.section);
        let first = self.first(logista, place.planet, (self.argument)(place));
        let second = logista.note(SECOND, Angle::CIRCLE - first);
        let retrograde =
            (first, second, place.commutation).together().map(|(first, second, own)| (first..second).contains(&own));
        logista.remark(if retrograde.peek() { "The planet is retrograde." } else { "The planet is direct." });
        let in_order = if retrograde.peek() { [first, second] } else { [second, first] };
        let [last, next] = in_order.map(|station| station.decided_by(&retrograde.origin()));
        let behind = logista.note(ARC_SINCE, (place.commutation - last).reduced());
        let ahead = logista.note(ARC_UNTIL, (next - place.commutation).reduced());
        let daily = self.daily(logista, place.planet);
        let since = logista.note_rounded(SINCE, Self::days_over(behind, daily));
        let until = logista.note_rounded(UNTIL, Self::days_over(ahead, daily));
        logista.note(BETWEEN, since + until);
        let state = (since.min(until), retrograde).together().map(|(days, retrograde)| match retrograde {
            _ if days < Days::minutes(30) => "stationary",
            true => "retrograde",
            false => "direct",
        });
        Course { state, retrograde, until }
    }

    /// How far the commutation is `then` short of the station that ends the planet's regress or its progress.
    fn check<R: Recorder>(
        &self,
        logista: &mut Logista<R>,
        then: &TruePlace,
        retrograde: Traced<bool>,
    ) -> Traced<Angle> {
        let anomaly = logista.note(CHECK_ANOMALY, (self.argument)(then));
        let commutation = logista.note(CHECK_COMMUTATION, then.commutation);
        let first = self.first(&mut logista.aside(), then.planet, anomaly);
        let station = logista.note(CHECK_STATION, first.negated_if(retrograde).reduced());
        logista.note(SHORT, (station - commutation).centred())
    }

    /// Precept 70: the next station, by trying again until the commutation agrees with the table.
    ///
    /// `place_at` works the planet for an equal time, and `equal_at` finds the equal time for one by the given clock.
    pub fn next<R: Recorder>(
        &'static self,
        logista: &mut Logista<R>,
        (times, place): (Times, &TruePlace),
        place_at: impl Fn(Traced<Moment>) -> TruePlace,
        equal_at: impl Fn(Traced<Moment>) -> Traced<Moment>,
    ) -> Answer {
        let Course { retrograde, until, .. } = self.course(logista, place);
        logista.begin(const { &Section::titled("The check") });
        let daily = self.daily(logista, place.planet);
        let mut moment = (times.equal + until.in_hours()).round(SECONDS);
        let (mut short, mut trials) = (self.check(logista, &place_at(moment), retrograde), 1);
        while trials < MOST_TRIALS && short.abs() > Angle::seconds(5) {
            moment = (moment + Self::days_over(short, daily).in_hours()).round(SECONDS);
            short = self.check(&mut logista.aside(), &place_at(moment), retrograde);
            trials += 1;
        }
        logista.note(TRIALS, moment.map(|_| Parts::whole(trials)));
        logista.remark("Each time, what is short is turned into days and added.");
        let fastest = 2.0 * daily.peek().to_f64();
        let short = |moment| self.check(&mut logista.aside(), &place_at(moment), retrograde);
        let moment = settled(moment, Hours::whole(12), Pace::of(fastest, logista.habits()), short);
        let then = place_at(moment);
        // The equation of days is not then what it was at the start.
        let to_equal = |local: Traced<Moment>| equal_at(local) - local;
        let equal = moment + (equal_at(times.given) - times.equal);
        let by_the_clock = equal - to_equal(equal - to_equal(equal));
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
}
