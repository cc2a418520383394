//! What can be chosen in each field.

use super::{Input, star::own_stars, systems, witnesses::kept_names};
use crate::{
    eclipse::{Phase, houses::Division},
    place::places_like,
    system::{Field, Setting, subject},
    text::{completions, fold},
    time::{Calendar, Clock},
    worksheet::{Equating, Method},
};

pub const PHASES: [(&str, Option<Phase>, &str); 3] = [
    ("either", None, "whichever is first"),
    ("new", Some(Phase::New), "conjunction"),
    ("full", Some(Phase::Full), "opposition"),
];

pub const ASPECTS: [(&str, bool, &str); 2] = [("conjunction", false, ""), ("opposition", true, "")];

pub const DIVISIONS: [(&str, Division, &str); 4] = [
    (Division::Regiomontanus.id(), Division::Regiomontanus, "equal arcs of the equator"),
    (Division::Alcabitius.id(), Division::Alcabitius, "thirds of the ascendant's half day"),
    (Division::Campanus.id(), Division::Campanus, "equal arcs of the prime vertical"),
    (Division::Equal.id(), Division::Equal, "thirty degrees each"),
];

pub const CARRYING: [(&str, Option<u8>, &str); 4] =
    [("book", None, "as the book does"), ("minutes", Some(1), ""), ("seconds", Some(2), ""), ("thirds", Some(3), "")];

pub const ROUNDING: [(&str, bool, &str); 2] =
    [("round", false, "to the nearest"), ("cut", true, "strikes off the rest")];

pub const ENTERING: [(&str, bool, &str); 2] =
    [("interpolate", false, "takes the proportional part"), ("nearest", true, "takes the nearest row")];

pub const EQUATING: [(&str, Equating, &str); 3] = [
    ("used", Equating::Used, "as the book teaches"),
    ("left-out", Equating::LeftOut, "for every body"),
    ("moon-alone", Equating::MoonAlone, "and for its eclipses"),
];

/// A value that a field may take, with a few words about it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Choice {
    pub value: &'static str,
    pub about: &'static str,
}

impl Field {
    /// The book's setting that the field chooses. Any system accepts it, and only that book reads it.
    pub fn setting(self) -> Option<&'static Setting> {
        systems().flat_map(|system| system.settings).find(|setting| setting.field == self)
    }

    /// Whether the field takes nothing but one of its choices.
    pub fn is_closed(self) -> bool {
        matches!(
            self,
            Self::System
                | Self::Method
                | Self::Subject
                | Self::Calendar
                | Self::Clock
                | Self::Phase
                | Self::Body
                | Self::With
                | Self::Aspect
                | Self::Epoch
                | Self::Motions
                | Self::Days
                | Self::Houses
                | Self::Carry
                | Self::Rounding
                | Self::Entering
                | Self::Equating
        )
    }
}

/// The values of `field` that complete what was typed, given the rest of the input.
pub fn choices(field: Field, typed: &str, input: &Input) -> Vec<Choice> {
    fn listed<T>(ways: &[(&'static str, T, &'static str)]) -> Vec<Choice> {
        ways.iter().map(|&(value, _, about)| Choice { value, about }).collect()
    }
    let bare = |value| Choice { value, about: "" };
    let system = input.system().ok();
    let all: Vec<Choice> = match field {
        Field::System => systems().map(|system| Choice { value: system.id, about: system.source }).collect(),
        Field::Method => listed(&[
            (Method::Printed.id(), (), "the book's own cells"),
            (Method::Recomputed.id(), (), "cells from the model"),
            (Method::Geometric.id(), (), "no tables"),
        ]),
        Field::Subject => {
            let offered =
                subject::ALL.iter().filter(|subject| system.is_none_or(|system| system.offer(subject).is_some()));
            offered.map(|subject| Choice { value: subject.id, about: subject.group }).collect()
        }
        Field::Calendar => Calendar::ALL.map(Calendar::id).map(bare).to_vec(),
        Field::Clock => {
            listed(&[(Clock::Apparent.id(), (), "the sundial's"), (Clock::Mean.id(), (), "the book's equal time")])
        }
        Field::Place => return places_like(typed).into_iter().map(|(value, about)| Choice { value, about }).collect(),
        Field::Star => {
            let of_book = system.into_iter().flat_map(|system| system.stars).map(|star| bare(star.name));
            let own = system.and_then(|system| own_stars(system).ok()).into_iter().flatten();
            of_book.chain(own.map(|star| Choice { value: star.name, about: "your own" })).collect()
        }
        Field::Phase => listed(&PHASES),
        Field::Motions | Field::Days | Field::Epoch => {
            let ways = field.setting().into_iter().flat_map(|setting| setting.ways);
            ways.map(|&(value, about)| Choice { value, about }).collect()
        }
        Field::Aspect => listed(&ASPECTS),
        Field::Houses => listed(&DIVISIONS),
        Field::Carry => listed(&CARRYING),
        Field::Rounding => listed(&ROUNDING),
        Field::Entering => listed(&ENTERING),
        Field::Equating => listed(&EQUATING),
        Field::Witness => {
            kept_names().into_iter().map(|value| Choice { value, about: "in your witnesses folder" }).collect()
        }
        Field::Body | Field::With => {
            let admitted = system.zip(input.offer().ok()).map(|(system, offer)| system.bodies(offer.subject, field));
            admitted.into_iter().flatten().map(|body| bare(body.id)).collect()
        }
        Field::Date
        | Field::Meridian
        | Field::Pole
        | Field::Zenith
        | Field::Target
        | Field::Until
        | Field::Given
        | Field::Printed => Vec::new(),
    };
    let by_name = completions(typed, all.iter().map(|choice| choice.value));
    let mut found: Vec<Choice> =
        by_name.iter().filter_map(|name| all.iter().find(|choice| choice.value == *name)).copied().collect();
    found.extend(
        all.iter().filter(|choice| !by_name.contains(&choice.value) && fold(choice.about).contains(&fold(typed))),
    );
    found
}
