//! The planets' latitudes, as Ptolemy combines them (*Almagest* XIII.6; Reinhold, precepts 71 and 72).

use crate::table::Element;
use std::sync::LazyLock;

use super::{
    cells::{Cells, folded},
    place::TruePlace,
};
use crate::{
    sexagesimal::{Angle, MINUTES, Ratio, SECONDS, Unit, kind::Whole},
    system::Planet,
    table::{
        At, Canon, Column, Constant, Entry, Fold,
        Provenance::{self, Conjectural},
        Rows, Scale,
    },
    worksheet::{Logista, Recorder, Section, Traced, terms},
};

fn recalled<const COLUMN: usize>(at: At) -> f64 {
    static CELLS: LazyLock<Cells> = LazyLock::new(|| Cells::read(include_str!("data/latitudes.tsv")));
    at.constant * CELLS.at(COLUMN, folded(at.argument) / 3.0)
}

macro_rules! columns {
    ($($number:literal $id:literal)*) => { [$(Column::even($id, $id, Unit::Angle, MINUTES, recalled::<$number>)),*] };
}

/// Copernicus' table (VI.8), model-recalled.
pub const RECALLED_ROWS: Rows = Rows::Scaled {
    scale: Scale::new("commutation", Unit::Arc, 0, 180, 3),
    fold: Fold::Mirror(Angle::CIRCLE),
    across: None,
    columns: &columns!(0 "saturn-north" 1 "saturn-south" 2 "jupiter-north" 3 "jupiter-south" 4 "mars-north" 5 "mars-south"
            6 "venus-declination" 7 "venus-reflection" 8 "venus-deviation"
            9 "mercury-declination" 10 "mercury-reflection" 11 "mercury-deviation"),
    constant: Constant::new("scale", 1.0, Conjectural),
};

terms! { "precept 71";
    LIMIT_MINUTES: Ratio, "latitude.minutes", "Proportional minutes", "scrupula proportionalia";
    GREATEST: Angle, "latitude.at-limit", "Latitude at the limit", "latitudo ipsa";
    UPPER: Equation, "planet.latitude", "Latitude", "latitudo quaesita";
}
terms! { "precept 72";
    DECLINATION_MINUTES: Ratio, "latitude.declination-minutes", "Minutes of declination", "scrupula declinationis";
    DECLINATION: Angle, "latitude.declination", "Declination", "declinatio";
    FIRST_PART: Equation, "latitude.declination-part", "Its part", "pars congruens";
    REFLECTION_MINUTES: Ratio, "latitude.reflection-minutes", "Minutes of reflection", "scrupula proportionalia";
    REFLECTION: Angle, "latitude.reflection", "Reflection", "reflexio";
    COEQUATED_REFLECTION: Angle, "latitude.coequated-reflection", "Changed by a tenth", "coaequata obliquatio";
    SECOND_PART: Equation, "latitude.reflection-part", "Its part", "pars congruens";
    DEVIATION_MINUTES: Ratio, "latitude.deviation-minutes", "Minutes of deviation", "scrupula proportionalia";
    DEVIATION: Angle, "latitude.deviation", "Deviation", "deviatio";
    THIRD_PART: Equation, "latitude.deviation-part", "Its part", "pars congruens";
    INNER: Equation, "planet.latitude", "Latitude", "latitudo quaesita";
}

/// The greatest tilt of the eccentric of Venus or of Mercury.
#[derive(Clone, Copy, Debug)]
#[expect(clippy::large_enum_variant, reason = "a book has one, in a static")]
pub enum Deviation {
    /// It has a column, entered with the commutation.
    Tabulated,
    Constant {
        venus: Element,
        mercury: Element,
    },
}

/// A book's tables of latitude.
#[derive(Debug)]
pub struct Latitudes {
    pub section: Section,
    /// With columns named as in [`RECALLED_ROWS`].
    pub canon: &'static Canon,
    /// A cosine, or nearly.
    pub minutes: Entry<Whole>,
    pub deviation: Deviation,
    /// On the minutes of deviation.
    pub remark: &'static str,
    pub provenance: Provenance,
}

impl Latitudes {
    pub fn at<R: Recorder>(&'static self, logista: &mut Logista<R>, place: &TruePlace) -> Traced<Angle> {
        logista.begin(&self.section);
        match place.planet {
            Planet::Saturn => self.of_upper(logista, place, 50, ["saturn-north", "saturn-south"]),
            Planet::Jupiter => self.of_upper(logista, place, -20, ["jupiter-north", "jupiter-south"]),
            Planet::Mars => self.of_upper(logista, place, 0, ["mars-north", "mars-south"]),
            Planet::Venus => {
                self.of_inner(logista, place, ["venus-declination", "venus-reflection", "venus-deviation"])
            }
            Planet::Mercury => {
                self.of_inner(logista, place, ["mercury-declination", "mercury-reflection", "mercury-deviation"])
            }
        }
    }

    /// The apogee is so many degrees `past_limit`, the northern one.
    fn of_upper<R: Recorder>(
        &self,
        logista: &mut Logista<R>,
        place: &TruePlace,
        past_limit: i64,
        [north, south]: [&str; 2],
    ) -> Traced<Angle> {
        let minutes = logista.enter(LIMIT_MINUTES, &self.minutes, place.anomaly + Angle::whole(past_limit));
        let column = self.canon.entry(if minutes.is_negative() { south } else { north });
        let greatest: Traced<Angle> = logista.enter(GREATEST, &column, place.commutation.decided_by(&minutes.origin()));
        logista.take(UPPER, logista.round(greatest * minutes, SECONDS), self.provenance)
    }

    fn of_inner<R: Recorder>(
        &self,
        logista: &mut Logista<R>,
        place: &TruePlace,
        [declination, reflection, deviation]: [&str; 3],
    ) -> Traced<Angle> {
        // Each of Mercury's three latitudes has the side contrary to Venus'.
        let is_mercury = place.planet == Planet::Mercury;
        let near_apogee = |angle: Angle| angle.centred().abs() < Angle::QUADRANT;
        let minutes = logista.enter(DECLINATION_MINUTES, &self.minutes, place.anomaly + Angle::QUADRANT);
        let declination: Traced<Angle> = logista.enter(DECLINATION, &self.canon.entry(declination), place.commutation);
        let part = (declination * minutes).negated_if(place.commutation.map(|arc| near_apogee(arc) != is_mercury));
        let first = logista.note_rounded(FIRST_PART, part);

        let minutes: Traced<Ratio> = logista.enter(REFLECTION_MINUTES, &self.minutes, place.anomaly);
        let mut reflection: Traced<Angle> = logista.enter(REFLECTION, &self.canon.entry(reflection), place.commutation);
        if is_mercury {
            let tenth = (reflection / 10).negated_if(place.anomaly.map(near_apogee));
            reflection = logista.note(COEQUATED_REFLECTION, reflection + tenth);
            logista.remark("A tenth is taken from Mercury's reflection about the apogee, and added about the perigee.");
        }
        let part =
            (reflection * minutes).negated_if(place.commutation.map(|arc| (arc > Angle::SEMICIRCLE) != is_mercury));
        let second = logista.note_rounded(SECOND_PART, part);

        let minutes = logista.note(DEVIATION_MINUTES, minutes * minutes);
        logista.remark(self.remark);
        let deviation = match self.deviation {
            Deviation::Tabulated => logista.enter(DEVIATION, &self.canon.entry(deviation), place.commutation),
            Deviation::Constant { venus, mercury } => {
                logista.take_element(DEVIATION, if is_mercury { mercury } else { venus })
            }
        };
        let third = logista.note_rounded(THIRD_PART, (deviation * minutes).negated_if(is_mercury));
        logista.take(INNER, first + second + third, self.provenance)
    }
}
