//! A planet's stations where a book's own table of them is not known: by a search on its longitude.

use crate::{
    books::common::search::{Pace, first_crossing},
    sexagesimal::{Angle, Hours, MINUTES, Unit},
    system::{Answer, EachPlanet, Field, Finding, Outcome, Question, Refusal},
    table::Provenance::{self, Conjectural},
    time::Moment,
    worksheet::{Logista, Method, Recorder, Section, Traced, constant, terms},
};

/// More than a planet's daily motion ever changes in a day, in degrees.
const SWIFTEST_CHANGE: EachPlanet<f64> = EachPlanet([0.004, 0.006, 0.03, 0.08, 0.4]);

terms! { "by trial";
    TIME: Hours, "station.time", "Station, by the given clock", "";
    BEFORE: Equation, "station.motion-before", "Daily motion, a day before", "";
    AFTER: Equation, "station.motion-after", "A day after", "";
    LONGITUDE: Longitude, "station.longitude", "Longitude then", "";
}

/// Many times what any planet takes from one loop to the next.
const LONGEST_WAIT: Hours = Hours::whole(24 * 365 * 20);

pub fn station<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    logista.warn("The book's table of stations was not seen; a search on the longitude stands in, and is conjectural.");
    let model = Question { method: Method::Geometric, ..question.clone() };
    by_trial(logista, question, &|moment| model.longitude_of(question.planet().subject(), moment), Some(Conjectural))
}

/// Where `longitude` turns. If the search stands in for a book's precept, it is `marked` so.
pub fn by_trial<R: Recorder>(
    logista: &mut Logista<R>,
    question: &Question,
    longitude: &dyn Fn(Traced<Moment>) -> Result<Traced<Angle>, Refusal>,
    marked: Option<Provenance>,
) -> Answer {
    let planet = question.planet();
    let daily = |moment: Traced<Moment>| {
        let [before, after] = [-2, 2].map(|hours| longitude(moment + Hours::whole(hours)));
        Ok::<_, Refusal>((after? - before?).centred() * 6)
    };
    let pace = Pace::smooth(SWIFTEST_CHANGE.of(planet) * question.margin().powi(2));
    let found = first_crossing(question.moment, pace, "station", &|moment| {
        if moment - question.moment > LONGEST_WAIT {
            return Err(Field::System.refuse("on its constants that planet does not turn back; give it a greater orb"));
        }
        Ok(daily(constant(moment))?.map(Angle::to_f64))
    })?;
    logista.begin(const { &Section::titled("Where the longitude turns") });
    let time = logista.moment(TIME, marked.map_or(found, |mark| found.resting_on(mark)).round(MINUTES));
    if marked.is_some() {
        logista
            .remark("Sought on the model, for the rounding of cells would move it by days. Not even the hour is sure.");
    }
    let before = logista.note_rounded(BEFORE, daily(time - Hours::DAY)?);
    logista.note_rounded(AFTER, daily(time + Hours::DAY)?);
    let longitude = logista.refer(LONGITUDE, question.longitude_of(planet.subject(), time)?, planet.subject(), time);
    let kind = before.map(|daily| if daily.is_negative() { "second station" } else { "first station" });
    Ok(Outcome::event(kind, time, vec![Finding::figure("longitude", longitude, Unit::Longitude)]))
}

/// A planet's result, with its motion told from two days' places.
pub fn outcome(longitude: Traced<Angle>, latitude: Traced<Angle>, daily: Traced<Angle>) -> Outcome {
    let motion = daily.map(|daily| if daily.is_negative() { "retrograde" } else { "direct" });
    Outcome::of_planet(longitude, latitude, motion, daily, None)
}
