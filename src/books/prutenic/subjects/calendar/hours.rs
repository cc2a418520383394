//! The hour as sources give it: from noon, from sunset, and in twelfths of the day or the night.

use crate::{
    books::{
        common::site,
        prutenic::{motions, precession, sun, time},
    },
    sexagesimal::{Hours, MINUTES},
    system::{Finding, Question, subject::SUN},
    time::{Clock, Day, Horizon, Moment},
    worksheet::{Logista, Recorder, Section, Together, Traced, terms},
};

terms! { "the sphere";
    FROM_NOON: Hours, "calendar.from-noon", "Hours from noon", "[horae a meridie]";
    SUNRISE: Hours, "calendar.sunrise", "Sunrise", "[ortus Solis]";
    SUNSET: Hours, "calendar.sunset", "Sunset", "[occasus Solis]";
    AFTER_SUNSET: Hours, "calendar.after-sunset", "Hours after sunset", "[horae ab occasu]";
    UNEQUAL: Hours, "calendar.unequal-hour", "Unequal hours", "[horae inaequales]";
}

/// `17 Aug 1587 7:25 from noon`, which can be typed as a date.
fn counted(key: &'static str, question: &Question, since: Traced<(Day, Hours)>, whence: &str) -> Finding {
    let words = since.map(|(day, hours)| {
        let minutes = (hours.round(MINUTES) * 60).floor();
        let date = day.date(question.shown_in).in_brief();
        format!("{date} {}:{:02} {whence}", minutes / 60, minutes % 60)
    });
    Finding::words(key, words)
}

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question, given: Traced<Moment>) -> Vec<Finding> {
    logista.begin(const { &Section::titled("The hour") });
    let last_noon = (given - Hours::whole(12)).day();
    let hours = logista.note(FROM_NOON, given - last_noon.map(Moment::noon));
    // To the minute, the last seconds before noon are the next day's 0:00.
    let written = (last_noon, hours).together().map(|(day, hours)| Moment::new(day, hours).round(MINUTES));
    let mut findings = vec![counted("from_noon", question, (written.day(), written.hour()).together(), "from noon")];
    if !question.site.has_own_pole() {
        logista.warn("A meridian alone has no sunset. Give the pole for the hours by the Sun.");
    } else if let Some(by_the_sun) = by_the_sun(logista, question, given) {
        findings.extend(by_the_sun);
    } else {
        logista.warn("The Sun does not both rise and set there about that day, so there are no hours by the Sun.");
    }
    findings
}

fn by_the_sun<R: Recorder>(
    logista: &mut Logista<R>,
    question: &Question,
    given: Traced<Moment>,
) -> Option<[Finding; 2]> {
    let (mut aside, day) = (logista.aside(), given.day());
    let rows = motions::rows(&aside, question, day.map(Moment::noon));
    let sun = sun::THEORY.at(&mut aside, &rows);
    let obliquity = precession::THEORY.obliquity(&mut aside, sun.precession.anomaly);
    let sphere = (site::pole(logista, &question.site), obliquity, day).together().decided_by(&sun.longitude.origin());
    let crossing = |horizon: Horizon, days: i64| {
        let (pole, obliquity, day) = sphere.peek();
        let longitude = |moment| Ok(question.at_apparent(moment).degrees_of(&SUN, moment)?);
        let apparent = horizon.crossed(Day(day.0 + days), pole.to_f64(), obliquity.to_f64(), longitude).ok()?;
        let equal = time::equal(&mut question.aside(), &question.at_apparent(apparent));
        Some(sphere.map(|_| if question.clock == Clock::Mean { (equal.equal + equal.east).peek() } else { apparent }))
    };
    let (last_sunset, next_sunrise) = (crossing(Horizon::Setting, -1)?, crossing(Horizon::Rising, 1)?);
    let (sunrise, sunset) = (crossing(Horizon::Rising, 0)?, crossing(Horizon::Setting, 0)?);
    let sunrise = logista.moment(SUNRISE, sunrise);
    logista.remark("The Sun's centre on the true horizon, without refraction.");
    let sunset = logista.moment(SUNSET, sunset);

    let (start, end, whence) = match given.peek() {
        moment if moment < sunrise.peek() => (last_sunset, sunrise, "of the night"),
        moment if moment < sunset.peek() => (sunrise, sunset, "of the day"),
        _ => (sunset, next_sunrise, "of the night"),
    };
    let chosen = sunrise.origin() | sunset.origin();
    let (start, end) = (start.decided_by(&chosen), end.decided_by(&chosen));
    let set = (if given.peek() < sunset.peek() { last_sunset } else { sunset }).decided_by(&sunset.origin());
    let after_sunset = logista.note(AFTER_SUNSET, given - set);
    let twelfths = (given - start, end - start).together();
    let twelfths = twelfths.map(|(past, whole)| 12.0 * past.to_f64() / whole.max(Hours::seconds(1)).to_f64());
    let unequal = logista.note_rounded(UNEQUAL, twelfths.map(Hours::from_f64));
    logista.remark(if whence == "of the day" {
        "Twelfths of the day, complete."
    } else {
        "Twelfths of the night, complete."
    });
    // While the days lengthen, over 24 hours pass between sunsets, and the last minutes have no number.
    let (italian, side) = match after_sunset.peek().round(MINUTES) {
        hours if hours < Hours::DAY => ((set.day(), after_sunset), "after sunset"),
        _ => ((sunset.day(), (sunset - given).decided_by(&after_sunset.origin())), "before sunset"),
    };
    Some([
        counted("after_sunset", question, italian.together(), side),
        counted("unequal_hour", question, (start.day(), unequal).together(), whence),
    ])
}
