//! III.9: the inequality of the days, which he reckons with for the Moon alone.

use super::{
    motions::{self, OF_LUMINARIES},
    sun::{self, Sun},
};
use crate::{
    books::common::{
        site::Reduction,
        time::{self, EQUAL, EQUATION, MERIDIANS, Times},
    },
    sexagesimal::{Angle, Hours, MINUTES, Unit, kind::Degree},
    sphere::right_ascension,
    system::Question,
    table::{Canon, Column, Constant, Element, Entry, Fold, Layout, Provenance::Printed, Rows, Scale},
    time::{Clock, Moment},
    worksheet::{Logista, Recorder, Traced, attested, terms},
};

pub const OBLIQUITY: Element = Element::obliquity("23;51,20", "of the ecliptic").attested(Printed);
const TRUE_SUN_AT_EPOCH: Angle = Angle::literal("333;8");

pub static ASCENSIONS: Canon = Canon::new(Layout {
    id: "almagest.right-ascensions",
    title: "rising times on the right sphere",
    latin: "[Κανόνιον τῶν κατὰ δεκαμοιρίαν ἀναφορῶν]",
    source: "II.8",
    note: "The first column of the table of rising times: the right ascension of every tenth degree.",
    rows: Rows::Scaled {
        scale: Scale::new("longitude", Unit::Arc, 0, 360, 10),
        fold: Fold::Circle,
        across: None,
        columns: &[Column::even("ascension", "ascension", Unit::Angle, MINUTES, |at| {
            right_ascension(at.argument, at.constant)
        })],
        constant: Constant::of("obliquity", OBLIQUITY),
    },
    transcription: None,
});

static ASCENSION_COLUMN: Entry<Degree> = ASCENSIONS.entry("ascension");

terms! { "III.9";
    ASCENSION: Arc, "right-ascension", "Its right ascension", "[ἀναφορὰ ἐπ' ὀρθῆς σφαίρας]";
    AT_EPOCH: Arc, "ascension-at-epoch", "The same at the epoch", "";
    MOTION: Arc, "motion-since-epoch", "Mean motion since then", "[ὁμαλὴ κίνησις]";
    FOR_MOON: Hours, "lunar", "Equal time for the Moon", "[ὁμαλὰ νυχθήμερα]" => LunarTime;
}

/// What is added to apparent time to make it equal, when the Sun's mean place and true longitude are these.
pub fn equation<R: Recorder>(logista: &mut Logista<R>, mean: Traced<Angle>, longitude: Traced<Angle>) -> Traced<Hours> {
    let ascension = logista.enter(ASCENSION, &ASCENSION_COLUMN, longitude);
    let at_epoch = logista.enter(AT_EPOCH, &ASCENSION_COLUMN, attested(TRUE_SUN_AT_EPOCH, Printed));
    let motion = logista.note_rounded(MOTION, mean - motions::SUN.at(motions::SUN.epoch));
    logista.note_rounded(EQUATION, (ascension - at_epoch - motion).centred().in_time())
}

/// The question's moment at Alexandria, as it serves for the Sun and the planets.
pub fn unequated<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Times {
    let Reduction { given, reduced, .. } = MERIDIANS.reduce(logista, question);
    let equal = logista.moment(EQUAL, reduced);
    logista.remark("He equates the days for the Moon alone, so either clock gives the same here.");
    Times { given, equal }
}

pub fn for_moon<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Traced<Moment> {
    let reduced = MERIDIANS.reduce(logista, question).reduced;
    if question.clock == Clock::Mean {
        return logista.moment(FOR_MOON, reduced);
    }
    let Sun { mean, longitude, .. } = sun::at(&mut logista.aside(), &motions::rows(logista, &OF_LUMINARIES, reduced));
    let longitude = time::sun_at_first(logista, longitude);
    let equation = equation(logista, mean, longitude);
    logista.moment(FOR_MOON, reduced + equation)
}
