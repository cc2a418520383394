//! Chapter 5: the observed equinoxes of Hipparchus, Ptolemy and Tycho, turned into mean ones.

use super::{precession, sun::EPICYCLE};
use crate::{
    sexagesimal::{Angle, Hours, MINUTES, asin, cos, sin},
    system::Question,
    table::Provenance::{self, Emended, Printed},
    time::{Date, Moment},
    worksheet::{Logista, Recorder, Section, Traced, attested, constant, terms},
};

/// An observer's equinoxes, on the meridian of Copenhagen and with the corrections that the chapter makes.
#[derive(Debug)]
pub struct Observer {
    section: Section,
    /// The Sun's apogee in his age.
    apogee: Angle,
    spring: Moment,
    autumn: Moment,
    autumn_from: Provenance,
}

const fn after_noon(year: i32, month: u8, day: u8, hours: &str) -> Moment {
    let hour = Hours::from_fourths(Hours::whole(12).fourths() + Hours::literal(hours).fourths());
    Moment::new(Date::julian(year, month, day).day(), hour)
}

pub static HIPPARCHUS: Observer = Observer {
    section: Section::prefixed("hipparchus", "The equinoxes of Hipparchus"),
    apogee: Angle::literal("65;30"),
    spring: after_noon(-145, 3, 23, "21;25"),
    autumn: after_noon(-145, 9, 26, "11;25"),
    autumn_from: Printed,
};

pub static PTOLEMY: Observer = Observer {
    section: Section::prefixed("ptolemy", "The equinoxes of Ptolemy"),
    apogee: Angle::literal("70"),
    spring: after_noon(140, 3, 21, "23;25"),
    autumn: after_noon(139, 9, 25, "4;25"),
    autumn_from: Printed,
};

pub static TYCHO: Observer = Observer {
    section: Section::prefixed("tycho", "The equinoxes of Tycho"),
    apogee: Angle::literal("95;30"),
    spring: after_noon(1587, 3, 10, "14;56"),
    // The text has 16 minutes, but the mean equinox that he makes of it, and uses twice, needs 26.
    autumn: after_noon(1587, 9, 13, "9;26"),
    autumn_from: Emended,
};

/// Ptolemy's spring was in a leap year, and so is this one of Tycho's.
const LEAP_SPRING: Moment = after_noon(1588, 3, 9, "20;45");

/// The Sun's mean motion in a day, as near as a reduction of two days needs it.
const DAILY: f64 = Angle::literal("0;59,8").to_f64();

terms! { "chapter 5";
    APOGEE: Longitude, "apogee", "The Sun's apogee", "apogaeum";
    OF_SUN: Angle, "solar-equation", "Its equation at the equinox", "[prosthaphaeresis Solis]";
    OF_EQUINOX: Equation, "equinox-equation", "Equation of the equinox", "aequatio aequinoctii";
    IN_SPRING: HoursAdded, "spring-equation", "Both in time, in spring", "verno addenda";
    IN_AUTUMN: HoursAdded, "autumn-equation", "Both in time, in autumn", "autumnali subtrahenda";
    SPRING: Hours, "spring", "Spring equinox observed", "vernale aequinoctium";
    AUTUMN: Hours, "autumn", "Autumn equinox observed", "aequinoctium autumnale";
    LEAP: Hours, "leap-spring", "Spring of a leap year", "vernale aequinoctium";
    MEAN_SPRING: Hours, "mean-spring", "Mean equinox", "medium aequinoctium";
    MEAN_AUTUMN: Hours, "mean-autumn", "Mean equinox", "medium aequinoctium";
    MEAN_LEAP: Hours, "mean-leap-spring", "Mean equinox", "medium aequinoctium";
}

/// When the mean Sun stood at the mean equinoxes.
#[derive(Clone, Copy, Debug)]
pub struct MeanEquinoxes {
    pub spring: Traced<Moment>,
    pub autumn: Traced<Moment>,
    in_spring: Traced<Hours>,
}

/// The hours in which the true Sun goes through `arc`, when it is `anomaly` from its apogee.
fn in_time<R: Recorder>(logista: &Logista<R>, arc: Traced<Angle>, anomaly: Traced<Angle>) -> Traced<Hours> {
    let daily = anomaly.map(|anomaly| {
        let half_chord = cos(asin(EPICYCLE.value * sin(anomaly.to_f64())));
        Angle::from_f64(DAILY * half_chord / (half_chord + EPICYCLE.value * cos(anomaly.to_f64())))
    });
    logista.round(constant(Hours::DAY).share(arc, daily), MINUTES)
}

impl Observer {
    pub fn mean_equinoxes<R: Recorder>(&'static self, logista: &mut Logista<R>, question: &Question) -> MeanEquinoxes {
        logista.begin(&self.section);
        let apogee = logista.take(APOGEE, self.apogee, Printed);
        let of_sun: Traced<Angle> =
            logista.solve(OF_SUN, "arcsin(sin A / 28)", apogee, |apogee| asin(EPICYCLE.value * sin(apogee)));
        let of_equinox = precession::at(&mut logista.aside(), question, constant(self.spring)).equation;
        let of_equinox = logista.note(OF_EQUINOX, of_equinox);
        let in_spring = logista.note(IN_SPRING, in_time(logista, of_equinox + of_sun, apogee));
        logista.remark("By the Sun's true daily motion, which he does not print.");
        let in_autumn = logista.note(IN_AUTUMN, in_time(logista, of_equinox - of_sun, apogee + Angle::SEMICIRCLE));

        let spring = logista.moment(SPRING, attested(self.spring, Printed));
        let spring = logista.moment(MEAN_SPRING, spring + in_spring);
        let autumn = logista.moment(AUTUMN, attested(self.autumn, self.autumn_from));
        MeanEquinoxes { spring, autumn: logista.moment(MEAN_AUTUMN, autumn + in_autumn), in_spring }
    }
}

/// Tycho's mean equinoxes again, with the spring that answers to Ptolemy's.
pub fn with_leap_spring<R: Recorder>(logista: &mut Logista<R>, tycho: MeanEquinoxes) -> MeanEquinoxes {
    let spring = logista.moment(LEAP, attested(LEAP_SPRING, Printed));
    MeanEquinoxes { spring: logista.moment(MEAN_LEAP, spring + tycho.in_spring), ..tycho }
}
