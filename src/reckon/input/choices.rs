//! What can be chosen in each field.

use std::borrow::Cow;

use super::{
    text::Input,
    ways::{ALLOWANCES, ASPECTS, CARRYING, DIVISIONS, ENTERING, EQUATING, PHASES, ROUNDING, SHADOWS},
};
use crate::{
    reckon::{context::Context, systems::systems},
    sky::{BRIGHT, Bright},
    system::{Field, subject},
    text::{completions, fold},
    time::{Calendar, Clock},
    worksheet::Method,
};

/// A value that a field may take, with a few words about it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Choice {
    pub value: Cow<'static, str>,
    pub about: Cow<'static, str>,
}

fn choice(value: impl Into<Cow<'static, str>>, about: impl Into<Cow<'static, str>>) -> Choice {
    Choice { value: value.into(), about: about.into() }
}

/// The values of `field` that complete what was typed, given the rest of the input.
pub fn choices(field: Field, typed: &str, input: &Input, context: &Context) -> Vec<Choice> {
    fn listed<T>(ways: &[(&'static str, T, &'static str)]) -> Vec<Choice> {
        ways.iter().map(|&(value, _, about)| choice(value, about)).collect()
    }
    let bare = |value: &'static str| choice(value, "");
    let system = input.system(context).ok();
    let system = system.as_deref();
    let all: Vec<Choice> = match field {
        Field::System => {
            let own = context.systems.addresses().into_iter().map(|own| {
                let about = context.system(&own).map_or_else(|fault| fault.message, |system| system.source.clone());
                choice(own, about)
            });
            systems().map(|system| choice(system.book.id, system.book.source)).chain(own).collect()
        }
        Field::Method => listed(&[
            (Method::Printed.id(), (), "the book's own cells"),
            (Method::Recomputed.id(), (), "cells from the model"),
            (Method::Geometric.id(), (), "no tables"),
        ]),
        Field::Subject => {
            let offered =
                subject::ALL.iter().filter(|subject| system.is_none_or(|system| system.offer(subject).is_some()));
            offered.map(|subject| choice(subject.id, subject.group)).collect()
        }
        Field::Calendar => Calendar::ALL.map(Calendar::id).map(bare).to_vec(),
        Field::Clock => {
            listed(&[(Clock::Apparent.id(), (), "the sundial's"), (Clock::Mean.id(), (), "the book's equal time")])
        }
        Field::Place => {
            return context.places.like(typed).into_iter().map(|(value, about)| choice(value, about)).collect();
        }
        Field::Star => {
            let of_book = system.into_iter().flat_map(|system| system.book.stars).map(|star| bare(&star.name));
            let own = system.and_then(|system| context.stars.own(system).ok()).into_iter().flatten();
            let is_new =
                |own: &&Bright| system.is_none_or(|system| system.book.stars.iter().all(|star| star.name != own.name));
            let bright = BRIGHT
                .iter()
                .filter(is_new)
                .map(|own| choice(own.name, Vec::from_iter(own.names().skip(1)).join(", ")));
            of_book.chain(own.map(|star| choice(star.name.clone(), "your own"))).chain(bright).collect()
        }
        Field::Phase => listed(&PHASES),
        Field::Motions | Field::Days | Field::Epoch => {
            let ways = field.setting().into_iter().flat_map(|setting| setting.ways);
            ways.map(|&(value, about)| choice(value, about)).collect()
        }
        Field::Aspect => listed(&ASPECTS),
        Field::Houses => listed(&DIVISIONS),
        Field::Allow => listed(&ALLOWANCES),
        Field::Shadow => listed(&SHADOWS),
        Field::Carry => listed(&CARRYING),
        Field::Rounding => listed(&ROUNDING),
        Field::Entering => listed(&ENTERING),
        Field::Equating => listed(&EQUATING),
        Field::Witness => {
            context.witnesses.names().into_iter().map(|value| choice(value, "in your witnesses folder")).collect()
        }
        Field::Body | Field::With => {
            let admitted =
                system.zip(input.offer(context).ok()).map(|(system, offer)| system.bodies(offer.subject, field));
            admitted.into_iter().flatten().map(|body| bare(body.id)).collect()
        }
        Field::Date
        | Field::Meridian
        | Field::Pole
        | Field::Zenith
        | Field::Altitude
        | Field::Within
        | Field::Target
        | Field::Until
        | Field::Given
        | Field::Printed => Vec::new(),
    };
    let by_name = completions(typed, all.iter().map(|choice| &*choice.value));
    let mut found: Vec<Choice> =
        by_name.iter().filter_map(|name| all.iter().find(|choice| choice.value == *name)).cloned().collect();
    found.extend(
        all.iter()
            .filter(|choice| !by_name.contains(&&*choice.value) && fold(&choice.about).contains(&fold(typed)))
            .cloned(),
    );
    found
}
