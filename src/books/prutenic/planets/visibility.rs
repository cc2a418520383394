//! Precept 73: whether a planet is hidden in the Sun's rays. His table is lost, and this one is conjectural.

use super::{
    elements::PLANETS,
    latitude,
    longitude::{self, Place},
};
use crate::{
    books::prutenic::{motions, sun, time},
    eclipse::sphere::Zenith,
    sexagesimal::{Angle, MINUTES, Unit, asin, cos, kind::Degree, sin, tan},
    system::{Answer, Finding, Outcome, Question, Refusal},
    table::{
        At, Canon, Column, Constant, Entry, Fold, Layout,
        Provenance::{Conjectural, Reported},
        Rows, Scale,
    },
    time::{Day, Moment},
    worksheet::{Floats, Logista, Recorder, Section, Together, Traced, terms},
};

const OBLIQUITY: f64 = Angle::literal("23;40").to_f64();

/// The angle between the ecliptic and the horizon as a degree rises (`side` -1) or sets (1).
fn angle_with_horizon(At { argument: degree, constant: pole, .. }: At, side: f64) -> f64 {
    let half_day = 90.0 + asin(tan(pole) * tan(asin(sin(OBLIQUITY) * sin(degree))));
    90.0 - asin(Zenith::at(12.0 + side * half_day / 15.0, degree, OBLIQUITY, pole).seen_from(degree, 0.0).north)
}

pub static ANGLES: Canon = Canon::new(Layout {
    id: "prutenic.visibility",
    title: "angles of the ecliptic and horizon",
    latin: "Pro canone occultationis et adparitionis",
    source: "precept 73",
    note: "Stands in for the lost canon, for Ptolemy's pole of 33;18. The arcs made from it miss the one that he quotes, 7;38, \
           by 7 to 26 minutes.",
    rows: Rows::Scaled {
        scale: Scale::new("longitude", Unit::Arc, 0, 360, 5),
        fold: Fold::Circle,
        across: None,
        columns: &[
            Column::even("rising", "rising", Unit::Angle, MINUTES, |at| angle_with_horizon(at, -1.0)),
            Column::even("setting", "setting", Unit::Angle, MINUTES, |at| angle_with_horizon(at, 1.0)),
        ],
        constant: Constant::new("pole", 33.3, Conjectural),
    },
    transcription: None,
});

static RISING_COLUMN: Entry<Degree> = ANGLES.entry("rising");
static SETTING_COLUMN: Entry<Degree> = ANGLES.entry("setting");

terms! { "precept 73";
    FOUND: Hours, "visibility.time", "The change, found by trial", "tempus emersionis vel occultationis";
    SUN: Longitude, "visibility.sun", "True Sun", "verus locus Solis";
    FROM_SUN: Equation, "visibility.from-sun", "East of the Sun", "vera distantia a Sole";
    ANGLE: Angle, "visibility.angle", "Ecliptic and horizon", "";
    DEPTH: Angle, "visibility.depth", "The Sun's needed depth", "arcus visionis";
    ARC: Angle, "visibility.arc", "Arc needed to be seen", "arcus ex canone";
}

#[derive(Clone, Copy, Debug)]
pub struct Seen {
    in_the_evening: bool,
    visible: bool,
}

impl Seen {
    pub fn describe(self) -> &'static str {
        match (self.visible, self.in_the_evening) {
            (false, _) => "hidden in the Sun's rays",
            (true, true) => "seen in the evening",
            (true, false) => "seen in the morning",
        }
    }
}

pub fn at<R: Recorder>(
    logista: &mut Logista<R>,
    place: &Place,
    latitude: Traced<Angle>,
    moment: Traced<Moment>,
    question: &Question,
) -> Traced<Seen> {
    logista.begin(const { &Section::titled("Visibility (conjectural, pole 33;18)") });
    let sun = sun::at(&mut logista.aside(), &motions::rows(logista, question.options.motions, moment)).longitude;
    let sun = logista.refer(SUN, sun, "sun", question.moment);
    let east = logista.note(FROM_SUN, (place.longitude - sun).centred());
    let in_the_evening = !east.is_negative();
    let column = if in_the_evening { &SETTING_COLUMN } else { &RISING_COLUMN };
    let angle = logista.enter(ANGLE, column, place.longitude.decided_by(&east.origin()));
    let depth = logista.take(DEPTH, Angle::from_f64(PLANETS[place.planet].arc_of_vision), Reported);
    let arc = (depth, latitude, angle)
        .floats()
        .map(|(depth, latitude, angle)| Angle::from_f64((depth - latitude * cos(angle)) / sin(angle).max(0.01)));
    let arc = logista.take(ARC, logista.round(arc, MINUTES), Conjectural);
    let seen = (east, arc).together().map(|(east, arc)| Seen { in_the_evening, visible: east.abs() > arc });
    logista.remark(seen.peek().describe());
    seen
}

fn whole<R: Recorder>(logista: &mut Logista<R>, question: &Question, planet: usize) -> (Place, Traced<Seen>) {
    let moment = time::equal(logista, question).equal;
    let place = longitude::at(logista, question, planet, moment);
    let latitude = latitude::at(logista, &place);
    (place, at(logista, &place, latitude, moment, question))
}

/// The first day on which the planet is seen again, or is no longer seen.
pub fn heliacal<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let (planet, aside) = (question.bodies().0.planet().unwrap_or(0), &mut logista.aside());
    let noon = |day: i64| Moment::noon(Day(day));
    let mut seen_on = |day: i64| whole(aside, &question.at(noon(day)), planet).1;
    let (first, eve) = (question.moment.day().0, seen_on(question.moment.day().0 - 1).peek());
    let day = (first..=Day::RANGE.end().0)
        .find(|&day| seen_on(day).peek().visible != eve.visible)
        .ok_or_else(|| Refusal::past_the_range("heliacal phase"))?;
    let last_seen = seen_on(if eve.visible { day - 1 } else { day });

    logista.begin(const { &Section::titled("The first noon of the new state") });
    let moment = logista.moment(FOUND, last_seen.map(|_| noon(day)));
    let (place, _) = whole(logista, &question.at(moment), planet);
    let kind = last_seen.map(|seen| match (seen.in_the_evening, eve.visible) {
        (false, false) => "morning rising",
        (false, true) => "morning setting",
        (true, false) => "evening rising",
        (true, true) => "evening setting",
    });
    Ok(Outcome::event(kind, moment, vec![Finding::figure("longitude", place.longitude, Unit::Longitude)]))
}
