//! Precept 73: whether a planet is hidden in the Sun's rays. His canon is lost, and Ptolemy's stands in for it.

use std::sync::LazyLock;

use super::{
    arc_of_vision,
    cells::Cells,
    elements::PLANETS,
    latitude,
    longitude::{self, Place},
};
use crate::{
    books::prutenic::{motions, sun, time},
    sexagesimal::{Angle, MINUTES, Unit, asin},
    system::{Answer, Finding, Outcome, Question, Refusal},
    table::{At, Canon, Column, Constant, Fold, Layout, Provenance::Conjectural, Rows, Scale},
    time::{Day, Moment},
    worksheet::{Logista, Recorder, Section, Together, Traced, terms},
};

fn ptolemys<const COLUMN: usize>(at: At) -> f64 {
    static CELLS: LazyLock<Cells> = LazyLock::new(|| Cells::read(include_str!("../data/visibility.tsv")));
    at.constant * CELLS.at(COLUMN, at.argument.rem_euclid(360.0) / 30.0)
}

macro_rules! columns {
    ($($number:literal $id:literal $heading:literal)*) => {
        [$(Column::even($id, $heading, Unit::Angle, MINUTES, ptolemys::<$number>)),*]
    };
}

pub static ARCS: Canon = Canon::new(Layout {
    id: "prutenic.visibility-arcs",
    title: "arcs of the planets' visibility",
    latin: "Canon occultationis et adparitionis quinque planetarum",
    source: "precept 73",
    note: "Ptolemy's table (Almagest XIII.10, for a longest day of 14;15 hours), model-read in Heiberg's Greek, in place of \
           the lost canon. Of its 168 cells, 7 are mended from Heiberg's apparatus and 7 by symmetry. Nine are \
           model-recalled: at 60 both of Mars, Venus' two in the evening, and Mercury's evening rising; at 90 Mars' \
           setting; at 150 Mercury's evening setting; at 150 and 240 its morning rising. \
           Reinhold's one quoted cell, 7;38, is 7;36 here.",
    rows: Rows::Scaled {
        scale: Scale::new("longitude", Unit::Arc, 0, 360, 30),
        fold: Fold::Circle,
        across: None,
        columns: &columns!(
            0 "saturn-morning-rising" "Saturn rises" 1 "saturn-evening-setting" "Saturn sets"
            2 "jupiter-morning-rising" "Jupiter rises" 3 "jupiter-evening-setting" "Jupiter sets"
            4 "mars-morning-rising" "Mars rises" 5 "mars-evening-setting" "Mars sets"
            6 "venus-evening-rising" "Venus ev. rises" 7 "venus-evening-setting" "Venus ev. sets"
            8 "venus-morning-rising" "Venus m. rises" 9 "venus-morning-setting" "Venus m. sets"
            10 "mercury-evening-rising" "Mercury ev. rises" 11 "mercury-evening-setting" "Mercury ev. sets"
            12 "mercury-morning-rising" "Mercury m. rises" 13 "mercury-morning-setting" "Mercury m. sets"
        ),
        constant: Constant::new("scale", 1.0, Conjectural),
    },
    transcription: None,
});

terms! { "precept 73";
    FOUND: Hours, "visibility.time", "The change, found by trial", "[tempus emersionis vel occultationis]";
    SUN: Longitude, "visibility.sun", "True Sun", "verus locus Solis";
    FROM_SUN: Equation, "visibility.from-sun", "East of the Sun", "vera distantia a Sole";
    ARC: Angle, "visibility.canon-arc", "Arc needed, by the canon", "arcus congruens";
    BEYOND: Equation, "visibility.beyond", "Beyond that arc", "";
}

/// The four kinds of rising from the Sun's rays and of setting into them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    EveningRising,
    EveningSetting,
    MorningRising,
    MorningSetting,
}

impl Phase {
    /// The phase that a planet is nearest to, `east` of the Sun and with this coequated commutation.
    fn nearest(planet: usize, east: Angle, commutation: Angle) -> Self {
        let planet = &PLANETS[planet];
        // Venus and Mercury pass from rising to setting at their greatest distance from the Sun.
        let is_near_apogee = commutation.centred().abs().to_f64() < 90.0 + asin(planet.orb);
        match (east.is_negative(), is_near_apogee && !planet.is_upper) {
            (false, true) => Self::EveningRising,
            (false, false) => Self::EveningSetting,
            (true, false) => Self::MorningRising,
            (true, true) => Self::MorningSetting,
        }
    }

    fn name(self) -> &'static str {
        match self {
            Self::EveningRising => "evening rising",
            Self::EveningSetting => "evening setting",
            Self::MorningRising => "morning rising",
            Self::MorningSetting => "morning setting",
        }
    }

    fn remark(self) -> &'static str {
        match self {
            Self::EveningRising => "Under the title of the evening rising.",
            Self::EveningSetting => "Under the title of the evening setting.",
            Self::MorningRising => "Under the title of the morning rising.",
            Self::MorningSetting => "Under the title of the morning setting.",
        }
    }

    fn column(self, planet: usize) -> String {
        format!("{}-{}", PLANETS[planet].commutation.id, self.name().replace(' ', "-"))
    }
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

/// How a planet stands to the Sun.
#[derive(Clone, Copy, Debug)]
pub struct Sighting {
    pub east: Traced<Angle>,
    pub seen: Traced<Seen>,
}

pub fn at<R: Recorder>(
    logista: &mut Logista<R>,
    question: &Question,
    place: &Place,
    moment: Traced<Moment>,
) -> Sighting {
    logista.begin(const { &Section::titled("Visibility (Ptolemy's table and clime)") });
    let sun = sun::at(&mut logista.aside(), &motions::rows(logista, question.options.motions, moment)).longitude;
    let sun = logista.refer(SUN, sun, "sun", question.moment);
    let east = logista.note(FROM_SUN, (place.longitude - sun).centred());
    let phase =
        (east, place.commutation).together().map(|(east, commutation)| Phase::nearest(place.planet, east, commutation));
    let column = ARCS.entry(&phase.peek().column(place.planet));
    let arc: Traced<Angle> = logista.enter(ARC, &column, place.longitude.decided_by(&phase.origin()));
    logista.remark(phase.peek().remark());
    let beyond = logista.note(BEYOND, east.abs() - arc);
    let seen = (east, beyond)
        .together()
        .map(|(east, beyond)| Seen { in_the_evening: !east.is_negative(), visible: beyond > Angle::ZERO });
    logista.remark(seen.peek().describe());
    Sighting { east, seen }
}

fn whole<R: Recorder>(logista: &mut Logista<R>, question: &Question, planet: usize) -> (Place, Traced<Seen>) {
    let moment = time::equal(logista, question).equal;
    let place = longitude::at(logista, question, planet, moment);
    let latitude = R::RECORDS.then(|| latitude::at(logista, &place));
    let Sighting { east, seen } = at(logista, question, &place, moment);
    if let Some(latitude) = latitude {
        arc_of_vision::compare(logista, &place, latitude, east);
    }
    (place, seen)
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
    let phase = last_seen.map(|seen| match (seen.in_the_evening, eve.visible) {
        (false, false) => Phase::MorningRising,
        (false, true) => Phase::MorningSetting,
        (true, false) => Phase::EveningRising,
        (true, true) => Phase::EveningSetting,
    });
    let longitude = Finding::figure("longitude", place.longitude, Unit::Longitude);
    Ok(Outcome::event(phase.map(Phase::name), moment, vec![longitude]))
}
