//! Precept 73: whether a planet is hidden in the Sun's rays. His canon is lost, and Ptolemy's stands in for it.

use super::elements::ELEMENTS;
use crate::{
    books::{
        common::planets::{
            TruePlace,
            visibility::{PTOLEMYS_ROWS, Sighting, Visibility},
        },
        prutenic::{motions, sun},
    },
    system::Question,
    table::{Canon, Layout},
    time::Moment,
    worksheet::{Logista, Recorder, Section, Traced},
};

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
    rows: PTOLEMYS_ROWS,
    transcription: None,
});

static THEORY: Visibility = Visibility {
    section: Section::titled("Visibility (Ptolemy's table and clime)"),
    canon: &ARCS,
    epicycle: |planet, reader| reader.of(ELEMENTS.of(planet).orbs).orb,
};

pub fn at<R: Recorder>(
    logista: &mut Logista<R>,
    question: &Question,
    place: &TruePlace,
    moment: Traced<Moment>,
) -> Sighting {
    let rows = motions::rows(logista, question, moment);
    let sun = sun::THEORY.at(&mut logista.aside(), &rows).longitude;
    THEORY.at(logista, question, place, sun)
}
