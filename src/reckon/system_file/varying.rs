//! A system's constants as figures that a fit can move, with no file between.

use super::{building::Draft, listed_in, sections};
use crate::{
    error::Error,
    place::Site,
    sexagesimal::Sexagesimal,
    system::{Planet, Subject, System, subject::BODIES},
    table::{Changes, Key, Listed, Sort},
    time::Moment,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Nature {
    /// Where a mean motion stands at the epoch, in degrees.
    Place,
    /// In degrees a day.
    Rate,
    Fixed(Sort),
}

/// One figure of a system file.
#[derive(Clone, Copy, Debug)]
pub struct Adjustable {
    listed: Listed,
    is_rate: bool,
    /// Among the seven. The sphere goes with the Sun.
    body: usize,
    /// On its own book's meridian.
    epoch: Moment,
}

impl Adjustable {
    /// All that a system has, for an `epoch` in the time of a `site`, in the order in which a file is read.
    pub fn all(system: &System, epoch: Moment, site: &Site) -> Vec<Self> {
        let of_section = |(name, body): (&str, usize)| {
            let book = system.part(BODIES[body]).book;
            let (listed, epoch) = (listed_in(book, name), epoch - book.catalogue.own_site(site).east);
            let rates = listed.iter().filter(|own| matches!(own, Listed::Motion(_))).map(|&own| (own, true));
            let each = rates.chain(listed.iter().map(|&own| (own, false)));
            Vec::from_iter(each.map(|(listed, is_rate)| Self { listed, is_rate, body, epoch }))
        };
        sections().flat_map(of_section).collect()
    }

    pub fn section(&self) -> &'static str {
        self.listed.key().section
    }

    pub fn body(&self) -> &'static Subject {
        BODIES[self.body]
    }

    /// Its key within its section.
    pub fn name(&self) -> String {
        format!("{}{}", self.listed.key().name, if self.is_rate { "_motion" } else { "" })
    }

    pub fn id(&self) -> String {
        format!("{}.{}", self.section(), self.name())
    }

    /// Two that agree in this are two ways to give one constant.
    pub fn sets(&self) -> (Key, bool) {
        (self.listed.sets(), self.is_rate)
    }

    pub fn is_other_way(&self) -> bool {
        self.listed.key() != self.listed.sets()
    }

    pub fn nature(&self) -> Nature {
        match self.listed {
            Listed::Element(own) => Nature::Fixed(own.sort),
            _ if self.is_rate => Nature::Rate,
            _ => Nature::Place,
        }
    }

    /// Between which a file may have it.
    pub fn limits(&self) -> [f64; 2] {
        match self.listed {
            Listed::Element(own) => own.limits,
            Listed::Motion(own) if self.is_rate => {
                [-0.99, 0.99].map(|way| own.motion.daily.to_f64() + way * super::figures::FURTHEST_RATE)
            }
            _ => [f64::MIN, f64::MAX],
        }
    }

    /// The daily motion of which it is the place.
    pub fn daily(&self) -> Option<f64> {
        if let (Listed::Motion(own), false) = (self.listed, self.is_rate) {
            Some(own.motion.daily.to_f64())
        } else {
            None
        }
    }

    /// Whether it is a point of the zodiac that all but stands still, as an apogee does.
    pub fn is_direction(&self) -> bool {
        let [least, greatest] = self.limits();
        !self.is_rate
            && greatest - least >= 360.0
            && self.nature() != Nature::Fixed(Sort::Number)
            && self.daily().is_none_or(|own| own.abs() < super::figures::SLOW)
    }

    pub fn value_in(&self, system: &System) -> f64 {
        let reader = system.part(self.body()).constants.reader();
        match &self.listed {
            Listed::Element(own) => reader.of(*own),
            Listed::Motion(own) if self.is_rate => reader.of(&own.motion).daily.to_f64(),
            Listed::Motion(own) => reader.of(&own.motion).exactly_at(self.epoch).to_f64().rem_euclid(360.0),
            Listed::Precessed(own) => (reader.of(own.radix) + (own.added)(&reader, self.epoch)).rem_euclid(360.0),
        }
    }

    fn set(&self, value: f64, changes: &mut Changes) -> Result<(), Error> {
        let exact = || Sexagesimal::from_f64(value);
        match &self.listed {
            Listed::Element(own) => changes.set(*own, value),
            Listed::Motion(own) if self.is_rate => changes.set_rate(own, exact()?, self.epoch)?,
            Listed::Motion(own) => changes.set_place(own, exact()?, self.epoch),
            Listed::Precessed(own) => changes.set_precessed(own, exact()?, self.epoch),
        }
        Ok(())
    }
}

/// The `base` with these figures, which must come in a file's order. It bears the base's name, and is only for trials.
pub fn varied(base: &System, figures: impl Iterator<Item = (Adjustable, f64)>) -> Result<System, Error> {
    let mut drafts: Vec<Draft> = base.parts.iter().map(Draft::of).collect();
    for (own, value) in figures {
        own.set(value, &mut drafts[base.parts_of_bodies[own.body]].changes)?;
    }
    Planet::ALL.into_iter().try_for_each(|own| drafts[base.parts_of_bodies[2 + own as usize]].admit(own))?;
    let parts = drafts.into_iter().map(|own| own.finished([&base.id, base.address(), &base.source])).collect();
    Ok(System { parts, ..base.clone() })
}
