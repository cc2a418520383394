//! Precepts 26 and 27: the Moon's node, and how far it goes back.

use crate::{
    books::prutenic::{latitude, moon, motions, precession, sun, time},
    sexagesimal::{Angle, Days},
    system::{Answer, Outcome, Question},
    table::Provenance::Derived,
    time::Moment,
    worksheet::{Logista, Recorder, Section, Traced, constant, terms},
};

terms! { "precept 27";
    OF_LATITUDE: Angle, "node.daily-latitude", "Daily motion of latitude", "diurnus latitudinis";
    OF_ELONGATION: Angle, "node.daily-elongation", "Of the elongation", "diurnus longitudinis";
    OF_SUN: Angle, "node.daily-sun", "Of the simple Sun", "diurnus Solis simplex";
    OF_COMPOSITE_SUN: Angle, "node.daily-composite-sun", "Of the composite Sun", "motus Solis compositus";
    FROM_SUN: Angle, "node.daily-from-sun", "Daily, from the mean Sun", "motus limitis a medio loco Solis";
    FROM_STARS: Angle, "node.daily-from-star", "From the first star", "a prima stella";
    FROM_EQUINOX: Angle, "node.daily-from-equinox", "From the mean equinox", "a medio aequinoctio";
    SIDEREAL_PERIOD: Days, "node.sidereal-period", "A circuit of the stars", "circuitus ad stellas fixas";
    TROPICAL_PERIOD: Days, "node.tropical-period", "A circuit from the equinox", "ad medium aequinoctium";
    INTERVAL: Days, "node.interval", "Days of equal time", "tempus datum";
    REGRESS_FROM_SUN: Arc, "node.regress-from-sun", "Regress from the mean Sun", "motus limitis a medio loco Solis";
    REGRESS_FROM_STARS: Arc, "node.regress-from-star", "From the first star", "a prima stella";
    REGRESS_FROM_EQUINOX: Arc, "node.regress-from-equinox", "From the mean equinox", "a medio aequinoctio";
    LATER: Longitude, "node.until", "Node at the second date", "ad finem eiusdem temporis";
    REGRESS: Arc, "node.regress", "From the true equinox", "regressus ab adparenti aequinoctio";
}

#[derive(Clone, Copy)]
struct Node {
    /// Equal time at Königsberg.
    moment: Traced<Moment>,
    longitude: Traced<Angle>,
}

fn at<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Node {
    let (times, rows) = time::rows(logista, question);
    logista.begin(&precession::SECTION);
    let precession = precession::THEORY.at(logista, &rows).arc;
    let longitude = latitude::THEORY.node_alone(logista, &rows, (&sun::THEORY, &moon::THEORY), precession);
    Node { moment: times.equal, longitude }
}

/// How far the node goes back in a day, and in the time until the second date if there is one.
fn regress<R: Recorder>(logista: &mut Logista<R>, question: &Question, node: Node) {
    logista.begin(const { &Section::titled("Its regress") });
    let latitude = logista.take(OF_LATITUDE, motions::daily(logista, &motions::LATITUDE), Derived);
    let elongation = logista.take(OF_ELONGATION, motions::daily(logista, &motions::ELONGATION), Derived);
    let sun = logista.take(OF_SUN, motions::daily(logista, &motions::SIMPLE_SUN), Derived);
    let composite_sun = logista.take(OF_COMPOSITE_SUN, motions::daily(logista, &motions::COMPOSITE_SUN), Derived);
    let from_sun = logista.note(FROM_SUN, latitude - elongation);
    let from_stars = logista.note(FROM_STARS, from_sun - sun);
    let from_equinox = logista.note(FROM_EQUINOX, from_sun - composite_sun);
    let day = constant(Days::whole(1));
    logista.note_rounded(SIDEREAL_PERIOD, day.share(Angle::CIRCLE, from_stars));
    logista.note_rounded(TROPICAL_PERIOD, day.share(Angle::CIRCLE, from_equinox));

    let Some(until) = question.until else { return };
    logista.begin(const { &Section::titled("Until the second date, less whole circles") });
    let later = at(&mut logista.aside(), &question.at(until));
    let days = logista.note_rounded(INTERVAL, (later.moment - node.moment).in_days());
    logista.note_rounded(REGRESS_FROM_SUN, from_sun.share(days, day));
    logista.remark("From the daily motion to fourths, which may lose some seconds in a century.");
    logista.note_rounded(REGRESS_FROM_STARS, from_stars.share(days, day));
    logista.note_rounded(REGRESS_FROM_EQUINOX, from_equinox.share(days, day));
    let later = logista.note(LATER, later.longitude);
    logista.note(REGRESS, node.longitude - later);
}

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let node = at(logista, question);
    if R::RECORDS {
        regress(logista, question, node);
    }
    Ok(Outcome::on_ecliptic(node.longitude))
}
