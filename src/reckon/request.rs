//! What is asked, in types. The command line, the workbench, sessions and the library all make one of these.

use super::{
    context::Context,
    star::{self, StarAsked},
    systems::systems,
    witnesses::WitnessFile,
    worksheet::Worksheet,
};
use crate::{
    held::Held,
    place::{Meridian, Whereabouts},
    reckon::default_system,
    system::{Field, Offer, Options, Question, Refusal, Subject, System, subject},
    table::Witnesses,
    text::list,
    time::{Calendar, Clock, TypedDate, When},
    worksheet::{Given, Habits, Method},
};

/// Its names of places, stars and files are not yet looked up, and its dates are not yet moments. So it can be put to
/// another system, or for another place.
#[derive(Clone, Debug)]
pub struct Request {
    pub system: Held<System>,
    pub subject: &'static Subject,
    pub method: Method,
    pub date: TypedDate,
    pub until: Option<TypedDate>,
    /// That in which dates are to be written, if one is asked for.
    pub calendar: Option<Calendar>,
    pub clock: Clock,
    pub place: Whereabouts,
    pub star: Option<StarAsked>,
    /// Each subject takes those that it reads.
    pub options: Options,
    /// None unless the user has said what they are.
    pub habits: Option<Habits>,
    pub witnesses: Vec<WitnessFile>,
    pub given: Given,
}

/// The Moon now, by the first book at its own place.
impl Default for Request {
    fn default() -> Self {
        let (method, until, calendar, clock, place, star, options, habits, witnesses, given) = Default::default();
        let (system, subject, date) =
            (default_system().into(), &subject::MOON, TypedDate { when: When::Now, calendar: Calendar::Julian });
        Self { system, subject, method, date, until, calendar, clock, place, star, options, habits, witnesses, given }
    }
}

/// What a system has for a subject, or else which systems have it.
pub fn offer_of(system: &System, subject: &Subject) -> Result<&'static Offer, Refusal> {
    system.offer(subject).ok_or_else(|| {
        let others = list(systems().filter(|other| other.offer(subject).is_some()).map(|other| &other.id), "or");
        let own = list(system.offers().map(|offer| offer.subject.id), "or");
        Field::Subject.refuse(error!(
            Unsupported,
            "{} has no {}; use the system {others}, or choose {own}", system.id, subject.id
        ))
    })
}

impl Request {
    #[must_use]
    pub fn about(&self, subject: &'static Subject) -> Self {
        Self { subject, ..self.clone() }
    }

    /// The same of another system, at the same place though the two books' meridians differ. A given figure is one book's.
    #[must_use]
    pub fn in_system(&self, system: Held<System>) -> Self {
        let (own, Whereabouts { name, meridian, pole }) = (self.system.catalogue, self.place.clone());
        let carried = |meridian| Meridian::EastOfGreenwich(own.longitude_of(meridian));
        let meridian = if system.catalogue.home == own.home { meridian } else { meridian.map(carried) };
        let place = Whereabouts { name: name.or(Some(own.home.into())), meridian, pole };
        let star = self.star.as_ref().map(|own| own.typed_for(&self.system));
        Self { system, place, star, given: Given::new(), ..self.clone() }
    }

    /// Looks up its names, and settles its dates.
    pub fn question(&self, context: &Context) -> Result<Question, Refusal> {
        let Self { ref system, subject, method, clock, date, .. } = *self;
        let offer = self.offer()?;
        let site = system.catalogue.site(&self.place, &context.places).map_err(|cause| Field::Place.refuse(cause))?;
        let options = self.options(offer)?;
        let is_on_the_horizon = subject.is_eclipse()
            || subject.is_covering()
            || subject == &subject::HORIZON
            || subject == &subject::PARALLAX && options.zenith.is_none();
        if is_on_the_horizon {
            site.known_pole().map_err(|cause| Field::Pole.refuse(cause))?;
        }
        let star = self.star(offer, options).map(|star| context.stars.find(&star, system).map(Held::new));
        // Unless a calendar is asked for, a date in the new style is answered in the new style.
        let shown_in = self.calendar.or(Some(date.calendar).filter(|&own| own == Calendar::Gregorian));
        let mut question = Question {
            method,
            star: star.transpose().map_err(|cause| Field::Star.refuse(cause))?,
            habits: self.habits().map(|habits| if system.is_sky { Habits::NONE } else { habits })?,
            witnesses: self.witnesses_in(system, context)?,
            calendar: date.calendar,
            shown_in: shown_in.unwrap_or_default(),
            clock,
            options,
            ..Question::new(system.clone(), offer, site)
        };
        question.moment = question.moment_of(date.when).map_err(|cause| Field::Date.refuse(cause))?;
        let until = self.until.filter(|_| offer.reads(Field::Until)).map(|until| question.moment_of(until.when));
        question.until = until.transpose().map_err(|cause| Field::Until.refuse(cause))?;
        Ok(if system.file.is_some() { question.for_its_book().into_owned() } else { question })
    }

    pub fn worksheet(&self, context: &Context) -> Result<Worksheet, Refusal> {
        Worksheet::of(self.question(context)?, self.given.clone())
    }

    fn offer(&self) -> Result<&'static Offer, Refusal> {
        // It is worked from one book's mean motions.
        let is_apart = |body: &Subject| !std::ptr::eq(self.system.part(body), self.system.part(&subject::SUN));
        if self.subject == &subject::MEAN_CONJUNCTION && subject::BODIES.into_iter().any(is_apart) {
            return Err(Field::Subject
                .refuse("a mean conjunction needs all the bodies to have one base; ask for a conjunction"));
        }
        offer_of(&self.system, self.subject)
    }

    fn options(&self, offer: &Offer) -> Result<Options, Refusal> {
        let options = self.options.read_by(offer);
        for (field, body) in [(Field::Body, options.body), (Field::With, options.with)] {
            let admitted = || self.system.bodies(offer.subject, field);
            if let Some(body) = body.filter(|&body| admitted().all(|own| own != body)) {
                let (name, choices) = (&self.system.name, list(admitted().map(|own| own.id), "or"));
                return Err(field.refuse(error!(Unsupported, "{name} cannot take {} here; choose {choices}", body.id)));
            }
        }
        Ok(options)
    }

    /// The star that the subject is to have. Unless one is named, it is the book's first, or one that the Moon can cover.
    fn star(&self, offer: &Offer, options: Options) -> Option<StarAsked> {
        let named = offer.field_of_star().and_then(|own| if own == Field::With { options.with } else { options.body });
        if !offer.reads_star(named.map(|own| own == &subject::STAR)) {
            return None;
        }
        let is_needed = match offer.subject {
            own if own == &subject::OCCULTATION => true,
            own if own == &subject::HORIZON => named.is_some(),
            _ => self.system.book.stars.is_empty(),
        };
        self.star.clone().or_else(|| is_needed.then(|| StarAsked::Named(star::USUAL.into(), None)))
    }

    fn habits(&self) -> Result<Habits, Refusal> {
        let habits = self.habits.unwrap_or(Habits::NONE);
        if self.method.edition().is_none() && habits != (Habits { equating: habits.equating, ..Habits::NONE }) {
            return Err(
                Field::Method.refuse("geometric has no tables and no rounding; choose another, or leave the habit out")
            );
        }
        Ok(habits)
    }

    /// Those that are of this system's tables.
    fn witnesses_in(&self, system: &System, context: &Context) -> Result<Witnesses, Refusal> {
        if self.witnesses.is_empty() || system.is_sky {
            return Ok(Witnesses::default());
        }
        let edition = self
            .method
            .edition()
            .ok_or("the geometric method reads no table; choose another, or leave the witness out".into());
        let witnesses = edition.and_then(|edition| context.witnesses.of_system(&self.witnesses, system, edition));
        witnesses.map_err(|cause| Field::Witness.refuse(cause))
    }

    /// The caveats of its habits and witnesses, for work by every system at once. There a fault in one book's witness
    /// must be refused, and not make that book drop out.
    pub fn caveats_in_all_systems(&self, context: &Context) -> Result<Vec<String>, Refusal> {
        let mut caveats: Vec<String> = self.habits()?.caveats().map(String::from).collect();
        for system in systems() {
            for caveat in self.witnesses_in(system, context)?.caveats() {
                caveats.extend((!caveats.iter().any(|own| own == caveat)).then(|| caveat.into()));
            }
        }
        Ok(caveats)
    }
}
