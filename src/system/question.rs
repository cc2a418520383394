//! A calculation's input, read and checked.

use std::borrow::Cow;

use super::{Answer, Aspect, Field, Offer, Outcome, Part, Planet, Refusal, Star, Subject, System, Ways, subject};
use crate::{
    eclipse::{Eclipse, Luminary, Lunation, Phase},
    held::Held,
    place::Site,
    sexagesimal::{Angle, SECONDS},
    sphere::{horizon::Allowance, houses::Division},
    table::Witnesses,
    time::{Calendar, Clock, Day, Moment},
    worksheet::{Equating, Habits, Logista, Method, Operand, Origin, Practice, Silent, Traced},
};

/// In degrees. With the whole equation on top of it, a syzygy is still within the days that [`Lunation`] allows.
const FURTHEST_FROM_SYZYGY: i64 = 35;

/// The settings that only some subjects read.
#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    pub ways: Ways,
    pub zenith: Option<Angle>,
    /// None for whichever comes first.
    pub phase: Option<Phase>,
    pub body: Option<&'static Subject>,
    pub with: Option<&'static Subject>,
    pub aspect: Aspect,
    pub target: Option<Angle>,
    pub division: Division,
    /// One that was observed.
    pub altitude: Option<Angle>,
    pub allowance: Allowance,
    /// How far apart the limbs may stay in a close approach.
    pub within: Angle,
    pub has_penumbra: bool,
}

impl Options {
    /// With the default for each that the subject does not read.
    pub fn read_by(&self, offer: &Offer) -> Self {
        Self {
            ways: self.ways.only(offer.settings),
            zenith: self.zenith.filter(|_| offer.reads(Field::Zenith)),
            phase: self.phase.filter(|_| offer.reads(Field::Phase)),
            body: self.body.filter(|_| offer.reads(Field::Body)),
            with: self.with.filter(|_| offer.reads(Field::With)),
            aspect: if offer.reads(Field::Aspect) { self.aspect } else { Aspect::default() },
            target: self.target.filter(|_| offer.reads(Field::Target)),
            division: if offer.reads(Field::Houses) { self.division } else { Division::default() },
            altitude: self.altitude.filter(|_| offer.reads(Field::Altitude)),
            allowance: if offer.reads(Field::Allow) { self.allowance } else { Allowance::default() },
            within: if offer.reads(Field::Within) { self.within } else { Angle::ZERO },
            has_penumbra: self.has_penumbra && offer.reads(Field::Shadow),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Question {
    pub system: Held<System>,
    pub method: Method,
    pub habits: Habits,
    pub witnesses: Witnesses,
    pub offer: &'static Offer,
    /// Local time at the site.
    pub moment: Moment,
    /// What that moment was made from, if another calculation found it.
    pub moment_from: Origin,
    /// The calendar in which the date was typed.
    pub calendar: Calendar,
    /// The calendar in which dates are written out.
    pub shown_in: Calendar,
    pub clock: Clock,
    pub site: Site,
    /// None for the book's first.
    pub star: Option<Held<Star>>,
    /// A second date.
    pub until: Option<Moment>,
    pub options: Options,
}

impl Question {
    /// By the printed method, with no habit, witness or option. Its moment is yet to be set.
    pub fn new(system: Held<System>, offer: &'static Offer, site: Site) -> Self {
        let (method, habits, witnesses, moment, moment_from, calendar, shown_in, clock, star, until, options) =
            Default::default();
        Self {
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
            star,
            until,
            options,
        }
    }

    /// Hands for work that no worksheet shows.
    pub fn aside(&self) -> Logista<Silent> {
        Logista::silent(self.practice())
    }

    pub fn practice(&self) -> Practice {
        let mut habits = self.habits;
        if habits.equating == Equating::MoonAlone {
            habits.equating = if self.offer.subject.is_lunar() { Equating::Used } else { Equating::LeftOut };
        }
        Practice {
            method: self.method,
            habits,
            witnesses: self.witnesses.clone(),
            constants: self.part().constants.clone(),
        }
    }

    /// The book and the constants that work it.
    #[inline]
    pub fn part(&self) -> &Part {
        match self.offer.subject {
            _ if self.system.parts.len() == 1 => &self.system.parts[0],
            subject if subject.follows_a_planet() => self.system.part(self.planet().subject()),
            subject => self.system.part(subject),
        }
    }

    /// As its own book takes it, where the system has several: by that book's precept, and from its meridian.
    #[inline]
    pub fn for_its_book(&self) -> Cow<'_, Self> {
        if self.system.file.is_none() {
            return Cow::Borrowed(self);
        }
        let book = self.part().book;
        let offer = book.offer(self.offer.subject).unwrap_or(self.offer);
        Cow::Owned(Self { offer, site: book.catalogue.own_site(&self.site), ..self.clone() })
    }

    /// The obliquity of the ecliptic at its date, as the system has it.
    pub fn obliquity(&self) -> Option<Traced<Angle>> {
        if let Some(own) = self.system.book.obliquity {
            return Some(own(&self.about(&subject::SUN)?.for_its_book()));
        }
        self.figure_of(&subject::PRECESSION, "obliquity")
    }

    /// An arc in the result of another subject.
    pub fn figure_of(&self, subject: &Subject, key: &str) -> Option<Traced<Angle>> {
        let found = self.about(subject)?.answer().ok()?.findings().into_iter().find(|finding| finding.key == key)?;
        Some(Traced::new(Angle::from_f64(found.datum.number()?), found.origin))
    }

    /// The answer, without a worksheet.
    pub fn answer(&self) -> Answer {
        let own = self.for_its_book();
        (own.offer.silent)(&mut own.aside(), &own)
    }

    /// The same question of another subject, if the system has it.
    pub fn about(&self, subject: &Subject) -> Option<Self> {
        self.system.offer(subject).map(|offer| Self { offer, ..self.clone() })
    }

    /// The question's moment, to begin a worksheet with.
    pub fn time(&self) -> Traced<Moment> {
        Traced::new(self.moment, self.moment_from)
    }

    /// A body's longitude and latitude at the question's moment.
    pub fn place_of(&self, subject: &Subject) -> Option<(Traced<Angle>, Traced<Angle>)> {
        match self.about(subject)?.answer() {
            Ok(Outcome::Place { longitude, latitude }) => Some((longitude, latitude)),
            _ => None,
        }
    }

    /// The same at any moment, or why there is none.
    #[inline]
    pub fn place_at(
        &self,
        body: &Subject,
        moment: impl Operand<Moment>,
    ) -> Result<(Traced<Angle>, Traced<Angle>), Refusal> {
        let (mut question, lacking) = (self.at(moment), || self.lacks(body));
        question.offer = self.system.offer(body).ok_or_else(lacking)?;
        if let Outcome::Place { longitude, latitude } = question.answer()? {
            Ok((longitude, latitude))
        } else {
            Err(lacking())
        }
    }

    pub fn longitude_of(&self, body: &Subject, moment: impl Operand<Moment>) -> Result<Traced<Angle>, Refusal> {
        Ok(self.place_at(body, moment)?.0)
    }

    /// The same as a bare number.
    pub fn degrees_of(&self, body: &Subject, moment: Moment) -> Result<f64, Refusal> {
        Ok(self.longitude_of(body, moment)?.peek().to_f64())
    }

    pub fn lacks(&self, body: &Subject) -> Refusal {
        Field::System.refuse(error!(Unsupported, "{} has no {}; choose another", self.system.id, body.id))
    }

    /// The same question at another moment of the same clock.
    pub fn at(&self, moment: impl Operand<Moment>) -> Self {
        let moment = moment.traced();
        Self { moment: moment.peek(), moment_from: moment.origin(), ..self.clone() }
    }

    /// The same question at a moment of local apparent time.
    pub fn at_apparent(&self, moment: impl Operand<Moment>) -> Self {
        Self { clock: Clock::Apparent, ..self.at(moment) }
    }

    /// The body and the other of a search. Unless named, they are the first two that the subject admits.
    pub fn bodies(&self) -> (&'static Subject, &'static Subject) {
        let admitted = |field| self.system.bodies(self.offer.subject, field);
        let star = (self.star.is_some() && self.offer.subject == &subject::HORIZON).then_some(&subject::STAR);
        let body = self.options.body.or(star).or_else(|| admitted(Field::Body).next()).unwrap_or(&subject::SUN);
        (body, self.options.with.or_else(|| admitted(Field::With).find(|&other| other != body)).unwrap_or(body))
    }

    /// Their names. A star has its own, if it has one.
    pub fn names(&self) -> [&str; 2] {
        let star = self.star().ok().map(|star| &*star.name).filter(|name| !name.is_empty());
        <[_; 2]>::from(self.bodies())
            .map(|body| if body == &subject::STAR { star.unwrap_or("the star") } else { body.name })
    }

    /// Whether a planet is worked for it, in the open or aside.
    pub fn has_planet(&self) -> bool {
        let (subject, (body, other)) = (self.offer.subject, self.bodies());
        let sought = match subject {
            _ if subject == &subject::CONJUNCTION || subject.is_covering() => [body, other],
            _ if [&subject::RETURN, &subject::HORIZON].contains(&subject) => [body; 2],
            _ => [subject; 2],
        };
        [&subject::POSITIONS, &subject::STATION].contains(&subject) || sought.iter().any(|own| own.planet().is_some())
    }

    /// What its system must say of any answer to it.
    pub fn caveats(&self) -> impl Iterator<Item = &str> {
        let mut of_books: Vec<&str> = Vec::new();
        for Part { book, witnesses, .. } in self.parts() {
            let some = book.caveats_if.iter().filter(|(holds, _)| holds(self)).map(|&(_, caveat)| caveat);
            let copies = witnesses.iter().filter_map(|own| Some(own.witness.as_ref()?.caveat.as_str()));
            let unread = (self.method == Method::Geometric && !witnesses.is_empty())
                .then_some("The geometric method reads no table, and so none of the system's witnesses.");
            for caveat in copies.filter(|_| unread.is_none()).chain(unread).chain(some).chain([book.caveat]) {
                of_books.extend((!caveat.is_empty() && !of_books.contains(&caveat)).then_some(caveat));
            }
        }
        let of_star = self.star.iter().map(|own| &*own.caveat).filter(|own| !own.is_empty());
        self.caveats_of_author().chain(of_books).chain(of_star)
    }

    /// All that it may read.
    fn parts(&self) -> &[Part] {
        use subject::{CONJUNCTION, HORIZON, HOUSES, OCCULTATION, POSITIONS, RETURN, TRANSIT};
        if [&POSITIONS, &CONJUNCTION, &RETURN, &HORIZON, &HOUSES, &TRANSIT, &OCCULTATION].contains(&self.offer.subject)
        {
            &self.system.parts
        } else {
            std::slice::from_ref(self.part())
        }
    }

    /// Those of the system's file, the habits and the witnesses.
    pub fn caveats_of_author(&self) -> impl Iterator<Item = &str> {
        let of_file = self.system.file.iter().map(|own| own.caveat.as_str());
        of_file.chain(self.habits.caveats().map(|own| own as &str)).chain(self.witnesses.caveats())
    }

    /// The planet whose stations or phases are sought.
    pub fn planet(&self) -> Planet {
        self.bodies().0.planet().unwrap_or(Planet::Saturn)
    }

    pub fn star(&self) -> Result<&Star, Refusal> {
        self.star.as_deref().or(self.system.book.stars.first()).ok_or_else(|| Field::Star.refuse("name a star"))
    }

    pub fn eclipse_at(&self, lunation: Lunation) -> Option<Eclipse> {
        if self.system.file.is_none() {
            let may_be = lunation.may_be_eclipsed() || self.options.has_penumbra && self.system.is_sky;
            return if may_be { (self.system.book.eclipse)(self, lunation) } else { None };
        }
        // A file may put the nodes anywhere.
        let of_moon = self.about(&subject::LUNAR_ECLIPSE)?;
        (of_moon.part().book.eclipse)(&of_moon.for_its_book(), lunation)
    }

    /// Syzygies are numbered by the sky's. Refuses a system file whose Moon is then too far from those to be sure which is which.
    pub fn admit_syzygy(&self, lunation: Lunation) -> Result<(), Refusal> {
        let part = self.system.part(&subject::MOON);
        let (Some(_), Some(moon), Some(sun)) =
            (part.constants.changes(), part.book.offer(&subject::MOON), part.book.offer(&subject::SUN))
        else {
            return Ok(());
        };
        let own = Self { offer: moon, method: Method::Geometric, moment: lunation.about(), ..self.clone() };
        let own = Self { clock: Clock::Mean, ..own.for_its_book().into_owned() };
        let longitude = |offer: &Offer| match (offer.silent)(&mut own.aside(), &own) {
            Ok(Outcome::Place { longitude, .. }) => longitude.peek(),
            _ => Angle::ZERO,
        };
        let apart = (longitude(moon) - longitude(sun) - lunation.phase().elongation()).centred().abs().floor();
        if apart < FURTHEST_FROM_SYZYGY {
            return Ok(());
        }
        Err(Field::System.refuse(error!(
            OutOfRange,
            "at that date its Moon is {apart}° from the sky's syzygy, too far to tell which is which; mend its radices or its rates"
        )))
    }

    /// The first syzygy at which `find` finds something that falls on or after the question's date.
    pub fn first_syzygy(&self, sought: &str, find: impl Fn(Lunation) -> Option<Moment>) -> Result<Lunation, Refusal> {
        let (first, last) = (self.moment.day(), *Day::RANGE.end());
        self.admit_syzygy(Lunation::well_before(Moment::midnight(first)))?;
        Lunation::well_before(Moment::midnight(first))
            .onwards()
            .take_while(|lunation| lunation.about().day().0 < last.0 + 5)
            .find(|&lunation| {
                find(lunation).is_some_and(|moment| (first..=last).contains(&moment.round(SECONDS).day()))
            })
            .ok_or_else(|| Refusal::past_the_range(sought))
    }

    /// The first syzygy of the phase asked for, given the local `time` of each.
    pub fn first_of_phase(&self, time: impl Fn(Lunation) -> Moment) -> Result<Lunation, Refusal> {
        self.first_syzygy("syzygy", |lunation| {
            self.options.phase.is_none_or(|phase| phase == lunation.phase()).then(|| time(lunation))
        })
    }

    /// The syzygy of the first eclipse whose middle falls on or after the question's date.
    pub fn first_eclipse(&self, luminary: Luminary) -> Result<Lunation, Refusal> {
        self.first_syzygy(&format!("{} eclipse", luminary.kind()), |lunation| {
            (lunation.luminary() == luminary).then(|| self.eclipse_at(lunation))?.map(|eclipse| eclipse.middle())
        })
    }
}
