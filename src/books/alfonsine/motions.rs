//! The mean motions, from the noon before 1 January AD 1 at Toledo.

use crate::{
    sexagesimal::{Angle, THIRDS},
    table::{Canon, Layout, MeanMotion, Period, Provenance::Reported, Rows, SPHERE, TimeUnit, parameter},
    time::{Date, Moment},
    worksheet::{Logista, Motions, Recorder, Term, Traced},
};

pub const EPOCH: Moment = Moment::noon(Date::julian(0, 12, 31).day());

const fn motion(id: &'static str, radix: &str, daily: &str) -> MeanMotion {
    MeanMotion::new(id, id, EPOCH, parameter(radix, Reported), parameter(daily, Reported))
}

pub const SUN: MeanMotion = motion("sun", "278;21,0,30,28", "0;59,8,19,37,19,13,56").named("sun", "longitude");
pub const SATURN: MeanMotion = motion("saturn", "74;5,20,12", "0;2,0,35,17,40,21").named("saturn", "longitude");
pub const JUPITER: MeanMotion = motion("jupiter", "180;37,20,43", "0;4,59,15,27,7,23,50").named("jupiter", "longitude");
pub const MARS: MeanMotion = motion("mars", "41;25,29,43", "0;31,26,38,40,5").named("mars", "longitude");
/// These two are the arguments, for their mean longitude is the Sun's.
pub const VENUS: MeanMotion = motion("venus", "129;22,2,36", "0;36,59,27,23,59,31").named("venus", "commutation");
pub const MERCURY: MeanMotion = motion("mercury", "45;23,58", "3;6,24,7,42,40,52").named("mercury", "commutation");

pub const APOGEES: MeanMotion = motion("apogees", "0", "0;0,0,4,20,41,17,12").named(SPHERE, "precession");
pub const TREPIDATION: MeanMotion = motion("trepidation", "359;12,34", "0;0,0,30,24,49").named(SPHERE, "trepidation");
pub const MOON: MeanMotion = motion("moon", "122;46,50,16,39", "13;10,35,1,15,11,4,35").named("moon", "longitude");
pub const LUNAR_ARGUMENT: MeanMotion =
    motion("moon-argument", "199;0,14,31,16", "13;3,53,57,30,21,4,13").named("moon", "anomaly");
pub const REGRESS: MeanMotion = motion("node", "91;55,52,41", "0;3,10,38,7,14,49,10").named("moon", "regress");

const COLUMNS: &[&MeanMotion] =
    &[&APOGEES, &TREPIDATION, &SUN, &MOON, &LUNAR_ARGUMENT, &REGRESS, &SATURN, &JUPITER, &MARS, &VENUS, &MERCURY];

fn periods() -> Vec<Period> {
    let rows = TimeUnit::SEXAGENARY.into_iter().flat_map(|unit| unit.rows(1..=60));
    rows.chain([Period::unseen_epoch("radix of Christ", EPOCH)]).collect()
}

pub static MEAN_MOTIONS: Canon = Canon::new(Layout {
    id: "alfonsine.mean-motions",
    title: "mean motions",
    latin: "[Tabulae mediorum motuum]",
    source: "as reported",
    note: "The book has the multiples of a day's motion from 1 to 60, and reads them from another place for each place of \
           the days. Here each place has its own rows. The columns of Venus and Mercury are their arguments.",
    rows: Rows::Timed { periods, motions: COLUMNS, places: THIRDS },
    transcription: None,
});

/// The rows for each sexagesimal place of the days since the epoch.
pub fn rows<R: Recorder>(logista: &Logista<R>, moment: Traced<Moment>) -> Motions {
    logista.motions_by(&TimeUnit::SEXAGENARY, &MEAN_MOTIONS, moment)
}

/// Sums the column with this id.
pub fn collect<R: Recorder>(logista: &mut Logista<R>, term: &'static Term, rows: &Motions, id: &str) -> Traced<Angle> {
    logista.collect(term, rows, &MEAN_MOTIONS.entry(id))
}
