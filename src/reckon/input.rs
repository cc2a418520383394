//! A calculation as it is typed, and the reading of each field.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{
    Worksheet,
    choices::{ASPECTS, CARRYING, DIVISIONS, ENTERING, EQUATING, PHASES, ROUNDING},
    star::star,
    systems,
};
use crate::{
    error::Error,
    sexagesimal::{Angle, Ratio, Sexagesimal, THIRDS},
    system::{Field, Offer, Options, Question, Refusal, Subject, System, subject},
    text::{choose, list, quoted},
    time::{Calendar, Clock, Moment},
    worksheet::{self, Habits, Method, Origin},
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
pub struct Input(BTreeMap<Field, String>);

impl Field {
    /// What an empty field means.
    pub fn default_text(self) -> &'static str {
        match self {
            Self::System => systems().next().map_or("", |system| system.id),
            Self::Method => Method::default().id(),
            Self::Subject => subject::MOON.id,
            Self::Date => "now",
            Self::Calendar => Calendar::default().id(),
            Self::Clock => Clock::default().id(),
            Self::Phase => PHASES[0].0,
            Self::Aspect => ASPECTS[0].0,
            Self::Houses => DIVISIONS[0].0,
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

    pub(super) fn optional<T>(
        &self,
        field: Field,
        parse: impl FnOnce(&str) -> Result<T, Error>,
    ) -> Result<Option<T>, Refusal> {
        self.read(field, |text| (!text.is_empty()).then(|| parse(text)).transpose())
    }

    fn one_of<T: Copy>(&self, field: Field, ways: &[(&'static str, T, &'static str)]) -> Result<T, Refusal> {
        self.read(field, |text| choose(text, ways, |way| way.0)).map(|way| way.1)
    }

    pub fn system(&self) -> Result<&'static System, Refusal> {
        self.read(Field::System, super::system_named)
    }

    pub fn subject(&self) -> Result<&'static Subject, Refusal> {
        self.read(Field::Subject, |text| choose(text, subject::ALL, |subject| subject.id))
    }

    pub fn offer(&self) -> Result<&'static Offer, Refusal> {
        let (system, subject) = (self.system()?, self.subject()?);
        system.offer(subject).ok_or_else(|| {
            let others = list(systems().filter(|other| other.offer(subject).is_some()).map(|other| other.id), "or");
            let own = list(system.offers().map(|offer| offer.subject.id), "or");
            Field::Subject.refuse(error!(
                Unsupported,
                "{} has no {}; use the system {others}, or choose {own}", system.id, subject.id
            ))
        })
    }

    /// The fields that count, given the system and subject.
    pub fn fields(&self) -> Vec<Field> {
        let settings = self.offer().map_or(&[][..], |offer| offer.settings);
        let is_read = |field: &Field| {
            *field != Field::Star || !settings.contains(&Field::With) || self.get(Field::With) == subject::STAR.id
        };
        let given = self.0.contains_key(&Field::Given).then_some(Field::Given);
        let of_author = Field::OF_AUTHOR.into_iter().filter(|field| self.0.contains_key(field));
        Field::COMMON.iter().chain(settings).copied().filter(is_read).chain(of_author).chain(given).collect()
    }

    pub fn calendar(&self) -> Result<Calendar, Refusal> {
        self.read(Field::Calendar, |text| choose(text, &Calendar::ALL, Calendar::id))
    }

    fn options(&self, system: &System, offer: &Offer) -> Result<Options, Refusal> {
        let mut options = Options::default();
        for field in self.fields() {
            let body =
                |text: &str| choose(text, &system.bodies(offer.subject, field).collect::<Vec<_>>(), |body| body.id);
            match field {
                Field::Phase => options.phase = self.one_of(field, &PHASES)?,
                Field::Star => options.star = self.optional(field, |text| star(text, system))?,
                Field::Zenith => options.zenith = self.optional(field, |text| angle(text, 0, 90))?,
                Field::Body => options.body = self.optional(field, body)?,
                Field::With => options.with = self.optional(field, body)?,
                Field::Aspect => options.opposed = self.one_of(field, &ASPECTS)?,
                Field::Houses => options.division = self.one_of(field, &DIVISIONS)?,
                Field::Target => options.target = self.optional(field, |text| angle(text, 0, 360))?,
                _ => {}
            }
        }
        for setting in system.settings.iter().filter(|setting| offer.settings.contains(&setting.field)) {
            let ids: Vec<(usize, &str)> = setting.ways.iter().map(|&(id, _)| id).enumerate().collect();
            options.ways.choose(setting, self.read(setting.field, |text| choose(text, &ids, |(_, id)| id))?.0);
        }
        Ok(options)
    }

    pub(super) fn method(&self) -> Result<Method, Refusal> {
        self.read(Field::Method, |text| choose(text, &Method::ALL, Method::id))
    }

    pub(super) fn habits(&self, method: Method) -> Result<Habits, Refusal> {
        let habits = Habits {
            carries: self.one_of(Field::Carry, &CARRYING)?,
            cuts: self.one_of(Field::Rounding, &ROUNDING)?,
            takes_nearest_row: self.one_of(Field::Entering, &ENTERING)?,
            equating: self.one_of(Field::Equating, &EQUATING)?,
        };
        if method.edition().is_none() && habits != (Habits { equating: habits.equating, ..Habits::NONE }) {
            return Err(
                Field::Method.refuse("geometric has no tables and no rounding; choose another, or leave the habit out")
            );
        }
        Ok(habits)
    }

    pub fn question(&self) -> Result<Question, Refusal> {
        let (system, offer) = (self.system()?, self.offer()?);
        let method = self.method()?;
        let calendar = self.calendar()?;
        let clock = self.read(Field::Clock, |text| choose(text, &Clock::ALL, Clock::id))?;
        let site = self.site(system)?;
        let (moment, options) = (Moment::default(), self.options(system, offer)?);
        let (moment_from, shown_in) = (Origin::NONE, calendar);
        // The sky has no tables, and nobody's habits.
        let (habits, witnesses) = (self.habits(method)?, self.witnesses(system, method)?);
        let habits = if system.tables.is_empty() { Habits::NONE } else { habits };
        self.date(Question {
            system,
            method,
            habits,
            witnesses,
            offer,
            moment,
            moment_from,
            calendar,
            shown_in,
            clock,
            site,
            options,
        })
    }

    /// The figures given in place of computed ones.
    pub fn given(&self) -> Result<worksheet::Given, Refusal> {
        self.read(Field::Given, |text| text.split_whitespace().map(given_figure).collect())
    }

    pub fn worksheet(&self) -> Result<Worksheet, Refusal> {
        Worksheet::of(self.question()?, self.given()?)
    }
}

pub(super) fn angle(text: &str, least: i64, greatest: i64) -> Result<Angle, Error> {
    let angle = Angle::from_exact(text.parse::<Sexagesimal>()?);
    let within = angle.filter(|angle| (Angle::whole(least)..=Angle::whole(greatest)).contains(angle));
    within.ok_or_else(|| error!(OutOfRange, "{} is not between {least} and {greatest} degrees", quoted(text)))
}

/// `step=figure`
fn given_figure(text: &str) -> Result<(String, Ratio), Error> {
    let (id, figure) = text
        .split_once('=')
        .ok_or_else(|| invalid!("{} is not step=figure, as in moon.anomaly=352;39,11", quoted(text)))?;
    let figure = Ratio::from_exact(figure.parse::<Sexagesimal>()?);
    let figure = figure
        .filter(|figure| figure.abs() < Ratio::whole(200_000))
        .ok_or_else(|| error!(OutOfRange, "{} is too large", quoted(text)))?;
    Ok((id.to_owned(), figure.round(THIRDS)))
}
