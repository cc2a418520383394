//! The text of each field.

use crate::{
    held::Held,
    reckon::{Context, default_system},
};
use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::ways::{ALLOWANCES, ASPECTS, CARRYING, DIVISIONS, ENTERING, EQUATING, PHASES, ROUNDING, SHADOWS};
use crate::{
    error::Error,
    reckon::{request::offer_of, systems::systems},
    system::{Field, Offer, Refusal, Subject, System, subject},
    text::{choose, fold},
    time::{Calendar, Clock},
    worksheet::Method,
};

/// No field needs more, and a paste of megabytes should not be read at all.
const LONGEST_FIELD: usize = 400;

/// What parts one entry of a field from the next.
pub const SEVERAL: &str = " | ";

/// The entries of a field that takes several.
pub fn each_of(text: &str) -> impl Iterator<Item = &str> {
    text.split(SEVERAL.trim()).map(str::trim).filter(|entry| !entry.is_empty())
}

/// The text of each field of a calculation. A field that is empty has its default.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Input(#[serde(deserialize_with = "crate::text::loose_map")] BTreeMap<Field, String>);

impl Field {
    /// What an empty field means.
    pub fn default_text(self) -> &'static str {
        match self {
            Self::System => default_system().book.id,
            Self::Method => Method::default().id(),
            Self::Subject => subject::MOON.id,
            Self::Date => "now",
            Self::Calendar => Calendar::default().id(),
            Self::Clock => Clock::default().id(),
            Self::Phase => PHASES[0].0,
            Self::Aspect => ASPECTS[0].0,
            Self::Houses => DIVISIONS[0].0,
            Self::Allow => ALLOWANCES[0].0,
            Self::Shadow => SHADOWS[0].0,
            Self::Carry => CARRYING[0].0,
            Self::Rounding => ROUNDING[0].0,
            Self::Entering => ENTERING[0].0,
            Self::Equating => EQUATING[0].0,
            Self::Motions | Self::Days | Self::Epoch => self.setting().map_or("", |setting| setting.ways[0].0),
            _ => "",
        }
    }
}

impl Input {
    /// The field's text, or its default's.
    pub fn get(&self, field: Field) -> &str {
        self.0.get(&field).map(String::as_str).filter(|text| !text.trim().is_empty()).unwrap_or(field.default_text())
    }

    pub fn set(&mut self, field: Field, text: impl Into<String>) {
        let text = text.into();
        if text.is_empty() {
            self.0.remove(&field)
        } else {
            self.0.insert(field, text)
        };
    }

    #[must_use]
    pub fn with(mut self, field: Field, text: impl Into<String>) -> Self {
        self.set(field, text);
        self
    }

    /// With the fields of `date=1555-06-05|place=Rome`, as the books' own data write them.
    #[must_use]
    pub fn with_all(self, options: &str) -> Self {
        let pairs = options.split('|').filter_map(|option| option.split_once('='));
        let known = pairs.filter_map(|(id, text)| Some((choose(id, Field::ALL, Field::id).ok()?, text)));
        known.fold(self, |input, (field, text)| input.with(field, text))
    }

    /// The Moon is always one body of an occultation, so there `body` can only mean the other.
    #[must_use]
    pub fn with_covered_body(self, subject: &str) -> Self {
        if subject != subject::OCCULTATION.id || !self.is_set(Field::Body) || self.is_set(Field::With) {
            return self;
        }
        self.clone().with(Field::With, self.get(Field::Body)).with(Field::Body, "")
    }

    pub fn is_set(&self, field: Field) -> bool {
        self.0.get(&field).is_some_and(|text| !text.trim().is_empty())
    }

    pub fn set_fields(&self) -> impl Iterator<Item = Field> {
        self.0.keys().copied().filter(|&field| self.is_set(field))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn read<T>(&self, field: Field, parse: impl FnOnce(&str) -> Result<T, Error>) -> Result<T, Refusal> {
        // A witness may be many paths.
        let longest = if field == Field::Witness { 20 * LONGEST_FIELD } else { LONGEST_FIELD };
        match self.get(field) {
            text if text.len() > longest => Err(invalid!("it is longer than {longest} bytes; shorten it")),
            text => parse(text),
        }
        .map_err(|cause| field.refuse(cause))
    }

    pub fn system(&self, context: &Context) -> Result<Held<System>, Refusal> {
        self.read(Field::System, |typed| context.system(typed))
    }

    pub fn subject(&self) -> Result<&'static Subject, Refusal> {
        self.read(Field::Subject, |text| choose(text, subject::ALL, |subject| subject.id))
    }

    pub fn offer(&self, context: &Context) -> Result<&'static Offer, Refusal> {
        offer_of(&*self.system(context)?, self.subject()?)
    }

    /// The fields that count, given the system and subject.
    pub fn fields(&self, context: &Context) -> Vec<Field> {
        let of_subject = self.offer(context).into_iter().flat_map(|offer| {
            let named = offer.field_of_star().filter(|&own| self.is_set(own));
            let star = named.map(|own| fold(self.get(own)) == subject::STAR.id);
            offer.settings.iter().copied().filter(move |&field| field != Field::Star || offer.reads_star(star))
        });
        let if_set = Field::OF_AUTHOR.into_iter().chain([Field::Given]).filter(|field| self.0.contains_key(field));
        Field::COMMON.into_iter().chain(of_subject).chain(if_set).collect()
    }

    pub fn fields_of_all_systems(&self, context: &Context) -> Vec<Field> {
        systems().flat_map(|system| self.clone().with(Field::System, &system.id).fields(context)).collect()
    }

    pub fn calendar(&self) -> Result<Calendar, Refusal> {
        self.read(Field::Calendar, |text| choose(text, &Calendar::ALL, Calendar::id))
    }
}
