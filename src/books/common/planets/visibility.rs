//! Whether a planet is hidden in the Sun's rays (*Almagest* XIII.10; Reinhold, precept 73).

use crate::table::Reader;
use std::sync::LazyLock;

use super::{cells::Cells, place::TruePlace};
use crate::{
    sexagesimal::{Angle, MINUTES, Unit, asin},
    system::{EachPlanet, Finding, Outcome, Planet, Question, Refusal, subject},
    table::{At, Canon, Column, Constant, Fold, Provenance::Conjectural, Rows, Scale},
    time::{Day, Moment},
    worksheet::{Logista, Recorder, Section, Together, Traced, terms},
};

fn ptolemys<const COLUMN: usize>(at: At) -> f64 {
    static CELLS: LazyLock<Cells> = LazyLock::new(|| Cells::read(include_str!("data/visibility.tsv")));
    at.constant * CELLS.at(COLUMN, at.argument.rem_euclid(360.0) / 30.0)
}

macro_rules! columns {
    ($($number:literal $id:literal $heading:literal)*) => {
        [$(Column::even($id, $heading, Unit::Angle, MINUTES, ptolemys::<$number>)),*]
    };
}

/// Ptolemy's table. Some of its cells are mended or model-recalled, so the whole is held conjectural.
pub const PTOLEMYS_ROWS: Rows = Rows::Scaled {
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
};

/// The Sun's depth below the horizon at which a planet is first seen (reported by Blundeville).
pub const DEPTHS: EachPlanet<f64> = EachPlanet([11.0, 10.0, 11.5, 5.0, 10.0]);
/// The pole for which Ptolemy made his table.
pub const CLIME: f64 = 33.3;

terms! { "precept 73";
    FOUND: Hours, "visibility.time", "The change, found by trial", "[tempus emersionis vel occultationis]";
    SUN: Longitude, "visibility.sun", "True Sun", "verus locus Solis";
    FROM_SUN: Equation, "visibility.from-sun", "East of the Sun", "vera distantia a Sole";
    ARC: Angle, "visibility.canon-arc", "Arc needed, by the canon", "arcus congruens";
    BEYOND: Equation, "visibility.beyond", "Beyond that arc", "";
}

/// The four kinds of rising from the Sun's rays and of setting into them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum HeliacalPhase {
    EveningRising,
    EveningSetting,
    MorningRising,
    MorningSetting,
}

impl HeliacalPhase {
    /// The phase that a planet is nearest to, `east` of the Sun and with this coequated commutation.
    fn nearest(planet: Planet, epicycle: f64, east: Angle, commutation: Angle) -> Self {
        // Venus and Mercury pass from rising to setting at their greatest distance from the Sun.
        let is_near_apogee = commutation.centred().abs().to_f64() < 90.0 + asin(epicycle);
        match (east.is_negative(), is_near_apogee && !planet.is_upper()) {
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

    fn column(self, planet: Planet) -> String {
        format!("{}-{}", planet.id(), self.name().replace(' ', "-"))
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Seen {
    pub in_the_evening: bool,
    pub visible: bool,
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

/// A book's table of the arcs at which planets are first and last seen.
#[derive(Debug)]
pub struct Visibility {
    pub section: Section,
    /// With the columns of [`PTOLEMYS_ROWS`].
    pub canon: &'static Canon,
    /// Its radius, with the deferent's as unit.
    pub epicycle: fn(Planet, &Reader) -> f64,
}

impl Visibility {
    pub fn at<R: Recorder>(
        &'static self,
        logista: &mut Logista<R>,
        question: &Question,
        place: &TruePlace,
        sun: Traced<Angle>,
    ) -> Sighting {
        logista.begin(&self.section);
        let sun = logista.refer(SUN, sun, &subject::SUN, question.moment);
        let east = logista.note(FROM_SUN, (place.longitude - sun).centred());
        let epicycle = logista.consult(|reader| (self.epicycle)(place.planet, reader));
        let phase = (epicycle, east, place.commutation)
            .together()
            .map(|(epicycle, east, commutation)| HeliacalPhase::nearest(place.planet, epicycle, east, commutation));
        let column = self.canon.entry(&phase.peek().column(place.planet));
        let arc: Traced<Angle> = logista.enter(ARC, &column, place.longitude.decided_by(&phase.origin()));
        logista.remark(phase.peek().remark());
        let beyond = logista.note(BEYOND, east.abs() - arc);
        let seen = (east, beyond)
            .together()
            .map(|(east, beyond)| Seen { in_the_evening: !east.is_negative(), visible: beyond > Angle::ZERO });
        logista.remark(seen.peek().describe());
        Sighting { east, seen }
    }
}

/// The first day on which a planet is seen again, or is no longer seen.
#[derive(Clone, Copy, Debug)]
pub struct Change {
    pub noon: Traced<Moment>,
    phase: Traced<HeliacalPhase>,
}

impl Change {
    /// The first from the question's date. `seen_at` takes a moment by the given clock.
    pub fn next<R: Recorder>(
        logista: &mut Logista<R>,
        question: &Question,
        seen_at: impl Fn(Moment) -> Traced<Seen>,
    ) -> Result<Self, Refusal> {
        let noon = |day: i64| Moment::noon(Day(day));
        let seen_on = |day: i64| seen_at(noon(day));
        let (first, eve) = (question.moment.day().0, seen_on(question.moment.day().0 - 1).peek());
        let day = (first..=Day::RANGE.end().0)
            .find(|&day| seen_on(day).peek().visible != eve.visible)
            .ok_or_else(|| Refusal::past_the_range("heliacal phase"))?;
        let last_seen = seen_on(if eve.visible { day - 1 } else { day });

        logista.begin(const { &Section::titled("The first noon of the new state") });
        let noon = logista.moment(FOUND, last_seen.map(|_| noon(day)));
        let phase = last_seen.map(|seen| match (seen.in_the_evening, eve.visible) {
            (false, false) => HeliacalPhase::MorningRising,
            (false, true) => HeliacalPhase::MorningSetting,
            (true, false) => HeliacalPhase::EveningRising,
            (true, true) => HeliacalPhase::EveningSetting,
        });
        Ok(Self { noon, phase })
    }

    pub fn outcome(self, longitude: Traced<Angle>) -> Outcome {
        let longitude = Finding::figure("longitude", longitude, Unit::Longitude);
        Outcome::event(self.phase.map(HeliacalPhase::name), self.noon, vec![longitude])
    }
}
