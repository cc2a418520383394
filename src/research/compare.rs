//! Every system beside the sky, at the same place and the same local apparent time.

use crate::{held::Held, reckon::the_sky};
use rayon::prelude::*;

use crate::{
    books::common::covering::Pair,
    eclipse::{Extent, Luminary},
    error::Error,
    reckon::{Context, Request, StarAsked, Worksheet},
    research::event::Event,
    sexagesimal::{Hours, Notation, Ratio, SECONDS, Unit, Value, centred},
    sky,
    system::{Answer, Datum, Field, Options, Outcome, Question, Refusal, Subject, System, subject},
    table::Marks,
    text::list,
    time::{Clock, Moment},
    worksheet::Role,
};

/// The same question of every system that has its subject.
#[derive(Clone, Debug)]
pub struct Rivals {
    /// The one that was asked. It need not be among those compared.
    pub asked: Question,
    pub books: Vec<Question>,
    pub sky: Question,
    /// If the time was given as mean: that time, and whose it was taken for.
    pub mean: Option<(Moment, MeanTime)>,
}

/// Each book has an equal time of its own, some minutes from the others'. So a mean time must be somebody's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MeanTime {
    OfSky,
    /// Of the system asked, so that its figure is its worksheet's.
    OfBook,
}

/// Something that all systems give a figure for.
#[derive(Clone, Copy, Debug)]
pub struct Quantity {
    pub key: &'static str,
    pub unit: Unit,
    /// Whether it is the hour of an event.
    pub is_hour: bool,
    /// Whether that comes every day, so that two systems may put it on either side of midnight.
    pub is_daily: bool,
}

#[derive(Clone, Debug)]
pub struct Comparison {
    /// The moment asked for, or that of the event found.
    pub moment: Moment,
    pub quantities: Vec<Quantity>,
    /// For each book, each quantity. A time is in hours from the midnight of the moment's day.
    pub books: Vec<Vec<Option<f64>>>,
    pub sky: Vec<Option<f64>>,
    /// The user's own figures; empty if there are none.
    pub observed: Vec<Option<f64>>,
    /// Who reports them.
    pub observers: Vec<String>,
    /// What each book's figures rest on.
    pub marks: Vec<Marks>,
}

impl Quantity {
    fn figure(key: &'static str, unit: Unit) -> Self {
        Self { key, unit, is_hour: false, is_daily: false }
    }

    pub fn write(self, figure: f64, notation: Notation) -> String {
        Value::usual(Ratio::from_f64(figure), self.unit).show(notation)
    }

    pub fn write_error(self, error: f64, notation: Notation) -> String {
        if self.is_hour && error.abs() >= 24.0 && notation != Notation::Decimal {
            let minutes = (60.0 * error.abs()).round() as i64;
            let sign = if error < 0.0 { '-' } else { '+' };
            return format!("{sign}{}d {:02}h {:02}m", minutes / 1440, minutes / 60 % 24, minutes % 60);
        }
        let unit = self.unit.signed();
        let plus = if unit == Unit::Digits && error > 0.0 { "+" } else { "" };
        format!("{plus}{}", Value::usual(Ratio::from_f64(error), unit).show(notation))
    }
}

pub fn subjects() -> impl Iterator<Item = &'static Subject> {
    sky::BOOK.offers().map(|offer| offer.subject)
}

/// Some books give the Moon an equal time of its own. Where several bodies count, it matters most, for it goes fastest.
fn timed_body(question: &Question) -> Option<Question> {
    if subject::BODIES.contains(&question.offer.subject) {
        Some(question.clone())
    } else {
        question.about(&subject::MOON)
    }
}

/// The local apparent time at which a system's own equal time is the question's mean time.
fn apparent_time(question: &Question) -> Option<Moment> {
    let body = timed_body(question)?;
    let equal = |question: Question| {
        let worksheet = Worksheet::of(question, Vec::new()).ok()?;
        let step = [Role::LunarTime, Role::EqualTime].into_iter().find_map(|role| worksheet.steps.in_role(role))?;
        Some(Moment::new(step.day?, step.value.amount.cast()))
    };
    let (sought, mut apparent) = (equal(body.clone())?, question.moment);
    for _ in 0..3 {
        apparent = apparent + (sought - equal(body.at_apparent(apparent))?);
    }
    Some(apparent)
}

impl Rivals {
    pub fn of(request: &Request, whose: MeanTime, context: &Context) -> Result<Self, Refusal> {
        Self::with(request, &[], whose, context)
    }

    /// With these systems `also`, where they are files that the user's folder lacks.
    pub fn with(request: &Request, also: &[Held<System>], whose: MeanTime, context: &Context) -> Result<Self, Refusal> {
        let subject = request.subject;
        if sky::BOOK.offer(subject).is_none() {
            let choices = list(subjects().map(|subject| subject.id), "or");
            return Err(Field::Subject
                .refuse(error!(Unsupported, "the sky has no {} to compare; choose {choices}", subject.id)));
        }
        // Systems differ in the star that they take unasked.
        let has_star =
            |own: &Question| subject == &subject::STAR || <[_; 2]>::from(own.bodies()).contains(&&subject::STAR);
        let usual =
            || request.question(context).ok().filter(has_star).and_then(|own| Some(own.star().ok()?.name.to_string()));
        let star = request.star.clone().or_else(|| Some(StarAsked::Named(usual()?, None)));
        let request = &Request { star, ..request.clone() };
        let sky = request.in_system(the_sky().into()).question(context)?;
        let asked = request.question(context).unwrap_or_else(|_| sky.clone());
        let moment = match (sky.clock, whose) {
            (Clock::Apparent, _) => sky.moment,
            (Clock::Mean, MeanTime::OfBook) => apparent_time(&asked).unwrap_or(sky.moment),
            (Clock::Mean, MeanTime::OfSky) => sky.moment + sky::equation_of_time(&sky).round(SECONDS),
        };
        let mean = (sky.clock == Clock::Mean).then_some((sky.moment, whose));
        // A bare meridian borrows the pole of the asked book's own place, but not its name.
        let apparent = |own: &Question| Question {
            site: own.site.called_as(&asked.site),
            until: asked.until,
            ..own.at_apparent(moment)
        };
        request.caveats_in_all_systems(context)?;
        // Systems differ in the bodies of a conjunction that they take unasked.
        let (body, other) = sky.bodies();
        let request =
            Request { options: Options { body: Some(body), with: Some(other), ..request.options }, ..request.clone() };
        let books = context.all_systems(&[std::slice::from_ref(&request.system), also].concat()).into_iter();
        let books = books.filter(|system| !system.is_sky);
        let books = books.filter_map(|system| Some(apparent(&request.in_system(system).question(context).ok()?)));
        Ok(Self { books: books.collect(), asked: apparent(&asked), sky: apparent(&sky), mean })
    }

    /// With only the books that are chosen, if any are. The sky is always there.
    pub fn only(mut self, chosen: &[Held<System>]) -> Result<Self, Error> {
        if let Some(system) = chosen.iter().find(|system| self.all().all(|own| own.system != **system)) {
            let (able, subject) =
                (list(self.books.iter().map(|book| book.system.id.as_str()), "or"), self.sky.offer.subject.id);
            return Err(error!(
                Unsupported,
                "{} cannot be compared for {subject} as it is asked; choose {able}", system.id
            ));
        }
        self.books.retain(|book| chosen.is_empty() || chosen.contains(&book.system));
        if self.books.is_empty() && !chosen.is_empty() {
            return Err("the sky is what the books are set against; name a book too".into());
        }
        Ok(self)
    }

    /// With every book on the place's modern meridian, and none on its catalogue's.
    #[must_use]
    pub fn on_modern_meridian(mut self) -> Self {
        for book in &mut self.books {
            book.site = book.part().book.catalogue.on_meridian_of(&book.site, &self.sky.site);
        }
        self
    }

    /// Only the place's name is common to all: each system has its own meridian and pole for it.
    pub fn place(&self) -> String {
        self.asked.site.called()
    }

    /// The books, and then the sky.
    pub fn all(&self) -> impl Iterator<Item = &Question> {
        self.books.iter().chain([&self.sky])
    }

    /// Whether the system asked takes its Sun and its Moon at different equal times, so that no apparent time gives both.
    pub fn has_two_equal_times(&self) -> bool {
        let Some(worksheet) = timed_body(&self.asked).and_then(|body| Worksheet::of(body, Vec::new()).ok()) else {
            return false;
        };
        let needs_the_sun =
            self.asked.offer.subject != &subject::MOON || worksheet.steps.in_role(Role::EqualTime).is_some();
        needs_the_sun && worksheet.steps.in_role(Role::LunarTime).is_some()
    }

    pub fn quantities(&self) -> Vec<Quantity> {
        use subject::{HORIZON, HOUSES, PARALLAX, POSITIONS, PRECESSION, SUN, YEAR};
        let subject = self.sky.offer.subject;
        let (figure, hour) = (Quantity::figure, |key| Quantity { is_hour: true, ..Quantity::figure(key, Unit::Hours) });
        let daily = |key| Quantity { is_daily: true, ..hour(key) };
        match subject {
            _ if subject == &POSITIONS => subject::BODIES.map(|body| figure(body.id, Unit::Longitude)).to_vec(),
            _ if subject.is_eclipse() => {
                vec![
                    hour("middle"),
                    figure("digits", Unit::Digits),
                    figure("duration", Unit::Hours),
                    hour("begins"),
                    hour("ends"),
                ]
            }
            _ if subject.is_covering() => vec![
                hour("middle"),
                figure("north_of_centre", Unit::Equation),
                figure("miss", Unit::Angle),
                hour("begins"),
                hour("ends"),
                figure("least_distance", Unit::Angle),
            ],
            _ if subject.is_search() => vec![hour("time")],
            _ if subject == &HOUSES => vec![figure("ascendant", Unit::Longitude), figure("midheaven", Unit::Longitude)],
            _ if subject == &HORIZON => {
                let told =
                    self.sky.options.altitude.map(|_| ["hour_in_the_east", "hour_in_the_west"]).into_iter().flatten();
                let (heights, arcs) =
                    (["altitude", "declination", "meridian_altitude"], ["azimuth", "right_ascension"]);
                let arcs = heights
                    .map(|key| figure(key, Unit::Equation))
                    .into_iter()
                    .chain(arcs.map(|key| figure(key, Unit::Arc)));
                told.map(daily).chain(arcs).chain(["culminates", "rises", "sets"].map(daily)).collect()
            }
            _ if subject == &PARALLAX && self.sky.options.zenith.is_some() => vec![figure("parallax", Unit::Angle)],
            _ if subject == &PARALLAX => {
                vec![
                    figure("parallax", Unit::Angle),
                    figure("in_longitude", Unit::Equation),
                    figure("in_latitude", Unit::Equation),
                ]
            }
            // Each book counts its precession from another beginning. A star shows it.
            _ if subject == &PRECESSION => vec![figure("obliquity", Unit::Angle)],
            _ if subject == &YEAR => vec![figure("sidereal", Unit::Hours), figure("mean_tropical", Unit::Hours)],
            _ if subject == &SUN => vec![figure("longitude", Unit::Longitude)],
            _ => vec![figure("longitude", Unit::Longitude), figure("latitude", Unit::Equation)],
        }
    }

    /// Whether what is compared is the time of an event.
    pub fn is_search(&self) -> bool {
        self.sky.offer.subject.is_search()
    }

    /// At `moment`; or, for a search, at the first event from then on that any of them has.
    pub fn compare(&self, moment: Moment) -> Result<Comparison, Refusal> {
        let (subject, quantities) = (self.sky.offer.subject, self.quantities());
        let answers = match subject {
            _ if subject.is_eclipse() => self.first_eclipse(moment)?,
            _ if subject.is_covering() => self.first_covering(moment)?,
            _ if subject.is_search() => self.first_event(moment)?,
            // What the sky refuses, such as an altitude that is never reached, is the question's fault.
            _ => self
                .books
                .iter()
                .map(|own| own.at(moment).answer().ok())
                .chain([Some(self.sky.at(moment).answer()?)])
                .collect(),
        };
        // The event is dated by the system asked, if that has it; else by the sky; else by any.
        let dated =
            self.all().zip(&answers).filter_map(|(own, answer)| Some((&own.system, answer.as_ref()?.moment()?)));
        // A book may miss a transit by days, so that is dated by the sky.
        let is_asked = |system: &Held<System>| *system == self.asked.system && !subject.is_covering();
        let event = dated.min_by_key(|&(system, _)| (!is_asked(system), !system.is_sky)).map_or(moment, |own| own.1);
        Ok(Comparison::of(event, &quantities, answers.into_iter().map(|answer| figures(answer, event, &quantities))))
    }

    fn first_eclipse(&self, from: Moment) -> Result<Vec<Option<Outcome>>, Refusal> {
        let luminary = if self.sky.offer.subject == &subject::SOLAR_ECLIPSE { Luminary::Sun } else { Luminary::Moon };
        let by_each = |lunation| self.all().map(move |own| own.eclipse_at(lunation));
        let lunation = self.sky.at(from).first_syzygy(&format!("{} eclipse", luminary.kind()), |lunation| {
            (lunation.luminary() == luminary).then(|| by_each(lunation).flatten().map(|own| own.middle()).max())?
        })?;
        // Where a book has a small eclipse and the sky none, the sky's penumbra still gives a middle.
        let sky = Question { options: Options { has_penumbra: true, ..self.sky.options }, ..self.sky.clone() };
        let all = self.books.iter().chain([&sky]).map(|own| own.eclipse_at(lunation));
        Ok(all.map(|eclipse| Outcome::of_eclipse(eclipse).ok()).collect())
    }

    /// Every system has the conjunction, so one that has no transit or occultation there shows by how much it misses.
    fn first_covering(&self, from: Moment) -> Result<Vec<Option<Outcome>>, Refusal> {
        let pairs: Vec<(Pair, &Question)> = self.all().map(|own| (Pair::of(own), own)).collect();
        let in_sky = Pair::of(&self.sky.at(from)).first(|in_sky| {
            let day = |(pair, own): &(Pair, &Question)| {
                Ok(pair.near_enough(pair.about(in_sky.moment)?, own)?.map(|own| own.day()))
            };
            pairs.iter().map(day).try_fold(None, |latest, own: Result<_, Refusal>| Ok(own?.max(latest)))
        })?;
        let covering = |(pair, own): &(Pair, &Question)| pair.covering(&mut own.aside(), pair.about(in_sky.moment)?);
        pairs.iter().map(|own| Ok(Some(Outcome::Covering(Box::new(covering(own)?))))).collect()
    }

    /// A system may have the earliest event a little before `from`, and in a loop it has the like again soon after. So
    /// a book's event and the sky's are the same if each is the other's nearest, of those that cross in the same direction.
    fn first_event(&self, from: Moment) -> Result<Vec<Option<Outcome>>, Refusal> {
        let firsts: Vec<Answer> = self.all().map(|own| own.at(from).answer()).collect();
        let moments = firsts.iter().enumerate().filter_map(|(at, own)| Some((own.as_ref().ok()?.moment()?, at)));
        let Some((earliest, leader)) = moments.min() else {
            return firsts.into_iter().map(|answer| answer.map(Some)).collect();
        };
        let reach = self.reach();
        let about = |(own, first): (&Question, Answer)| {
            let within = reach * if own.system.is_sky { 3 } else { 2 };
            Event::all(&own.at(from), first, earliest - within..=earliest + within)
        };
        let events = self.all().zip(firsts).map(about).collect::<Result<Vec<_>, _>>()?;
        let (sky, Some(first)) = (&events[self.books.len()], events[leader].iter().find(|own| own.moment == earliest))
        else {
            return Err(Refusal::past_the_range("event"));
        };
        let in_sky = |event: &Event, own: &[Event]| {
            event.nearest(sky, reach).filter(|seen| seen.nearest(own, reach).is_some_and(|back| back == event))
        };
        let seen = in_sky(first, &events[leader]);
        let same = |own: &Vec<Event>| {
            let nearest = seen.unwrap_or(first).nearest(own, reach);
            nearest.filter(|event| in_sky(event, own) == seen).map(|event| event.outcome.clone())
        };
        Ok(events.iter().map(same).collect())
    }

    /// The furthest apart that two systems may put one event.
    fn reach(&self) -> Hours {
        use subject::{MARS, MERCURY, MOON, NODE_PASSAGE, SUN, SYZYGY, VENUS};
        let (body, other) = self.sky.bodies();
        let other = if self.sky.offer.reads(Field::With) { other } else { body };
        let body = if self.sky.offer.reads(Field::Body) { body } else { &SUN };
        let days = [(&MOON, 6), (&MERCURY, 20), (&SUN, 40), (&VENUS, 40), (&MARS, 90)];
        let swifter = days.into_iter().find(|(own, _)| [body, other].contains(own));
        Hours::DAY
            * if [&SYZYGY, &NODE_PASSAGE].contains(&self.sky.offer.subject) {
                4
            } else {
                swifter.map_or(400, |(_, days)| days)
            }
    }

    /// The same at many moments, if it is no search. Each system works them all in turn, for its tables then stay in
    /// the processor's cache.
    pub fn compare_each(&self, moments: &[Moment]) -> Vec<Comparison> {
        let quantities = self.quantities();
        let of_system = |question: &Question| {
            let at = |&moment: &Moment| figures(question.at(moment).answer().ok(), moment, &quantities);
            moments.iter().map(at).collect::<Vec<_>>().into_iter()
        };
        let mut systems: Vec<_> = self.books.par_iter().chain([&self.sky]).map(of_system).collect();
        let at = |&moment: &Moment| Comparison::of(moment, &quantities, systems.iter_mut().filter_map(Iterator::next));
        moments.iter().map(at).collect()
    }
}

/// One system's figure for each quantity, and what they rest on.
type Figures = (Vec<Option<f64>>, Marks);

fn figures(answer: Option<Outcome>, event: Moment, quantities: &[Quantity]) -> Figures {
    let findings = match answer {
        Some(Outcome::Findings(findings)) => findings,
        // The penumbra's contacts are not to be set against the umbra's.
        Some(Outcome::Eclipse(own)) if own.extent() == Extent::Penumbral => {
            Outcome::Eclipse(own).findings().into_iter().filter(|own| ["middle", "digits"].contains(&own.key)).collect()
        }
        other => other.map(|outcome| outcome.findings()).unwrap_or_default(),
    };
    let mut marks = Marks::NONE;
    let figure = |quantity: &Quantity| {
        let finding = findings.iter().find(|finding| finding.key == quantity.key)?;
        marks = marks | finding.origin.marks();
        match finding.datum {
            Datum::Hour(_, moment) => Datum::Hour(event.day(), moment).number(),
            ref datum => datum.number(),
        }
    };
    (quantities.iter().map(figure).collect(), marks)
}

impl Comparison {
    /// From the figures of each book, and then of the sky.
    fn of(moment: Moment, quantities: &[Quantity], figures: impl Iterator<Item = Figures>) -> Self {
        let (mut books, mut marks): (Vec<_>, Vec<_>) = figures.unzip();
        let (sky, _) = books.pop().zip(marks.pop()).unwrap_or_default();
        Self { moment, quantities: quantities.to_vec(), books, sky, observed: Vec::new(), observers: Vec::new(), marks }
    }

    /// For each book and then the sky, whether it has no figure; or, where there are contacts, none of those.
    pub fn lacks(&self) -> impl Iterator<Item = bool> {
        let telling = self.quantities.iter().position(|own| own.key == "begins").unwrap_or(0);
        self.books.iter().chain([&self.sky]).map(move |figures| figures[telling].is_none())
    }

    /// The book's figure less the sky's.
    pub fn error(&self, book: usize, quantity: usize) -> Option<f64> {
        self.less(self.books[book][quantity], self.sky[quantity], quantity)
    }

    /// One figure of a quantity less another.
    pub fn less(&self, figure: Option<f64>, other: Option<f64>, quantity: usize) -> Option<f64> {
        let difference = figure? - other?;
        Some(match self.quantities[quantity] {
            own if own.is_daily => centred(15.0 * difference) / 15.0,
            own if own.unit.is_circular() => centred(difference),
            _ => difference,
        })
    }
}
