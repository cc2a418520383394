//! A second stand-in for the lost canon of precept 73: its arc, made from the Sun's depth and the planet's latitude.

use crate::{
    books::common::planets::{
        TruePlace,
        visibility::{CLIME, DEPTHS},
    },
    sexagesimal::{Angle, MINUTES, Unit, asin, cos, kind::Degree, sin, tan},
    sphere::Zenith,
    table::{
        At, Canon, Column, Constant, Entry, Fold, Layout,
        Provenance::{Conjectural, Reported},
        Rows, Scale,
    },
    worksheet::{Floats, Logista, Recorder, Section, Traced, terms},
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
    latin: "[Pro canone occultationis et adparitionis]",
    source: "for precept 73",
    note: "Not the book's: for Ptolemy's pole of 33;18. The arcs made from it miss the one that he quotes, 7;38, by 7 to 26 \
           minutes, so results come from prutenic.visibility-arcs.",
    rows: Rows::Scaled {
        scale: Scale::new("longitude", Unit::Arc, 0, 360, 5),
        fold: Fold::Circle,
        across: None,
        columns: &[
            Column::even("rising", "rising", Unit::Angle, MINUTES, |at| angle_with_horizon(at, -1.0)),
            Column::even("setting", "setting", Unit::Angle, MINUTES, |at| angle_with_horizon(at, 1.0)),
        ],
        constant: Constant::new("pole", CLIME, Conjectural),
    },
    transcription: None,
});

static RISING_COLUMN: Entry<Degree> = ANGLES.entry("rising");
static SETTING_COLUMN: Entry<Degree> = ANGLES.entry("setting");

terms! { "by geometry";
    ANGLE: Angle, "visibility.angle", "Ecliptic and horizon", "";
    DEPTH: Angle, "visibility.depth", "The Sun's needed depth", "[arcus visionis]";
    ARC: Angle, "visibility.arc", "Arc needed to be seen", "arcus congruens";
}

/// The arc for a planet `east` of the Sun, to set beside the canon's. No result comes from it.
pub fn compare<R: Recorder>(logista: &mut Logista<R>, place: &TruePlace, latitude: Traced<Angle>, east: Traced<Angle>) {
    logista.begin(const { &Section::titled("Or by the Sun's depth (pole 33;18)") });
    let column = if east.is_negative() { &RISING_COLUMN } else { &SETTING_COLUMN };
    let angle = logista.enter(ANGLE, column, place.longitude.decided_by(&east.origin()));
    let depth = logista.take(DEPTH, Angle::from_f64(*DEPTHS.of(place.planet)), Reported);
    let arc = (depth, latitude, angle)
        .floats()
        .map(|(depth, latitude, angle)| Angle::from_f64((depth - latitude * cos(angle)) / sin(angle).max(0.01)));
    let arc = logista.take(ARC, logista.round(arc, MINUTES), Conjectural);
    logista.remark(if east.abs() > arc { "By this arc it would be seen." } else { "By this arc it would be hidden." });
}
