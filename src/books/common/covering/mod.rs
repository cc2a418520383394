//! Transits and occultations, on a system's own places, parallaxes and semidiameters. The procedure is ours.

mod search;

use std::cell::OnceCell;

pub use search::Pair;

use self::search::Rough;
use super::{meridian, site};
use crate::{
    eclipse::{Contact, Cover, Covering, Event, Origins, Passing, Path, Scene},
    sexagesimal::{Angle, Hours, Point, centred},
    system::{
        Answer, Field, Options, Outcome, Question, Refusal, Subject,
        subject::{STAR, SUN},
    },
    time::{Day, Moment},
    worksheet::{Logista, Recorder, Section, Term, Together, Traced, constant, terms},
};

terms! { "ours: the meeting";
    PASSED: Hours, "passed.time", "Nearest", "";
    MISS: Angle, "passed.miss", "The limbs miss by", "";
    CONJUNCTION: Hours, "conjunction.time", "True conjunction", "";
    LONGITUDE: Longitude, "longitude", "Longitude", "";
    LATITUDE: Equation, "latitude", "Latitude", "";
    HOURLY: Equation, "hourly-motion", "Hourly motion", "";
    HOURLY_LATITUDE: Equation, "hourly-latitude", "Hourly change of latitude", "";
    PARALLAX: Angle, "parallax", "Parallax at the horizon", "";
    RADIUS: Angle, "semidiameter", "Semidiameter", "";
}
terms! { "ours: the contacts";
    IN_LONGITUDE: Equation, "covering.parallax-longitude", "Parallax in longitude", "";
    IN_LATITUDE: Equation, "covering.parallax-latitude", "Parallax in latitude", "";
    LEAST: Angle, "covering.least-distance", "Least distance of centres", "";
    SUM: Angle, "covering.sum", "Sum of semidiameters", "";
    BEGINS: Hours, "covering.begins", "Begins", "";
    CLOSES: Hours, "covering.second-contact", "Second contact", "";
    MIDDLE: Hours, "covering.middle", "Middle", "";
    OPENS: Hours, "covering.third-contact", "Third contact", "";
    ENDS: Hours, "covering.ends", "Ends", "";
}

/// A star at the edge of the Moon's reach may wait so long to be covered at one place. Venus waits up to 122 years.
const LONGEST_WAIT: Hours = Hours::whole(250 * 8766);
/// An approach so near is spoken of, if the search passes over it.
const NEAR_MISS: Angle = Angle::literal("0;15");
/// No star further from the ecliptic is ever covered, even by Ptolemy's Moon.
const MOONS_REACH: f64 = 7.5;

impl Pair {
    /// One body's figures. If the system gives it no parallax, it has `otherwise`.
    fn path<R: Recorder>(
        &self,
        logista: &mut Logista<R>,
        body: &'static Subject,
        conjunction: Traced<Moment>,
        otherwise: Traced<[f64; 2]>,
    ) -> Result<Traced<Path>, Refusal> {
        let (question, hours) = (&self.question, if self.cover == Cover::Transit { 6 } else { 3 });
        let [before, at, after] = [-hours, 0, hours].map(|own| conjunction + Hours::whole(own));
        let (place, hours) = (self.place(body, at)?, hours as f64);
        let longitude = logista.carry_referred(LONGITUDE, place.map(|own| own.x), body, at);
        let latitude = logista.carry_referred(LATITUDE, place.map(|own| own.y), body, at);
        if body == &STAR {
            let still = |(x, y)| [Point::new(x, y), Point::ORIGIN, Point::ORIGIN];
            return Ok((longitude, latitude).together().map(|own| Path {
                terms: still(own),
                parallax: [0.0; 2],
                radius: 0.0,
            }));
        }
        let moved =
            |moment| Ok::<_, Refusal>((self.place(body, moment)? - place).map(|own| Point::new(centred(own.x), own.y)));
        let (earlier, later) = (moved(before)?, moved(after)?);
        let hourly = (later - earlier).map(|own| (0.5 / hours) * own);
        let eastward = logista.carry(HOURLY, hourly.map(|own| own.x));
        let northward = logista.carry(HOURLY_LATITUDE, hourly.map(|own| own.y));
        let bend = (later + earlier).map(|own| (0.5 / hours / hours) * own);
        let terms = (longitude, latitude, eastward, northward, bend)
            .together()
            .map(|(x, y, east, north, bend)| [Point::new(x, y), Point::new(east, north), bend]);

        let parallax = match [at, after].map(|own| question.at(own).parallax_of(body)) {
            [Some(now), Some(later)] => {
                (logista.carry(PARALLAX, now), (later - now).map(|own| own / hours)).together().map(<[f64; 2]>::from)
            }
            _ => otherwise,
        };
        let radius = question.at(at).disc_of(body).and_then(|own| own.radius).map(|own| logista.carry(RADIUS, own));
        match (radius, self.cover) {
            (Some(_), Cover::Occultation) if body == self.disc && !question.system.is_sky => {
                logista.remark("The book's for the full Moon at this anomaly. It gives none for the other phases.")
            }
            (None, _) if parallax.origin() == otherwise.origin() => logista.warn(
                "We have no size or parallax of the planet from this book. It is a point, as far off as the Sun in a transit.",
            ),
            (None, _) => logista.warn("We have no size of the planet from this book, so it is a point."),
            _ => {}
        }
        let figures = (terms, parallax, radius.unwrap_or_default()).together();
        Ok(figures.map(|(terms, parallax, radius)| Path { terms, parallax, radius }))
    }

    fn passing<R: Recorder>(&self, logista: &mut Logista<R>, rough: Rough) -> Result<Traced<Passing>, Refusal> {
        let (question, cover) = (&self.question, self.cover);
        logista.begin(const { &Section::titled("The conjunction, found by trial") });
        let conjunction = logista.moment(CONJUNCTION, self.settled(rough)?);
        logista.remark("In longitude, from the centre of the Earth, in local apparent time.");
        logista.begin(match cover {
            Cover::Transit => const { &Section::prefixed("sun", "The Sun") },
            Cover::Occultation => const { &Section::prefixed("moon", "The Moon") },
        });
        let disc = self.path(logista, self.disc, conjunction, constant([0.0; 2]))?;
        logista.begin(match self.body == &STAR {
            true => const { &Section::prefixed("star", "The star") },
            false => const { &Section::prefixed("planet", "The planet") },
        });
        let otherwise = if cover == Cover::Transit { disc.map(|own| own.parallax) } else { constant([0.0; 2]) };
        let body = self.path(logista, self.body, conjunction, otherwise)?;

        logista.begin(const { &Section::titled("The place") });
        let sun = match cover {
            Cover::Transit => disc.map(|own| Angle::from_f64(own.terms[0].x)),
            Cover::Occultation => {
                let sun = logista.round(question.longitude_of(&SUN, conjunction)?, crate::sexagesimal::SECONDS);
                logista.refer(meridian::TRUE_SUN, sun, &SUN, conjunction)
            }
        };
        let obliquity = meridian::obliquity(logista, &question.at(conjunction))?;
        let scene = Scene::of(sun, obliquity, site::pole(logista, &question.site));
        let (figures, refined) = ((conjunction, disc, body, scene).together(), question.system.is_sky);
        Ok(figures.map(|(conjunction, disc, body, scene)| Passing { cover, conjunction, disc, body, scene, refined }))
    }

    /// How the two pass at one conjunction, however far apart.
    pub fn covering<R: Recorder>(&self, logista: &mut Logista<R>, rough: Rough) -> Result<Covering, Refusal> {
        let passing = self.passing(logista, rough)?;
        let (own, middle) = (passing.peek(), passing.peek().nearest());
        logista.begin(const { &Section::titled("The least distance") });
        if R::RECORDS {
            logista.carry(IN_LONGITUDE, passing.map(|own| own.parallax(middle).x));
            logista.remark("The body's less the disc's, at the middle. It is found afresh for each contact.");
            logista.carry(IN_LATITUDE, passing.map(|own| own.parallax(middle).y));
        }
        let (nearest, enlarged) = own.seen(middle);
        let least: Traced<Angle> = logista.note_rounded(LEAST, passing.map(|_| nearest.length()).measure());
        let radii = [own.disc.radius * enlarged, own.body.radius];
        let sum = logista.carry(SUM, passing.map(|_| radii[0] + radii[1]));

        logista.begin(const { &Section::titled("Contacts, apparent time at the place") });
        let within = |reach: Traced<f64>| Some(reach).filter(|own| least.peek().to_f64() < own.peek());
        let (outer, inner) = (within(sum), within(sum.map(|own| own - 2.0 * radii[1])).filter(|_| radii[1] > 0.0));
        let touching = |reach: Option<Traced<f64>>, side: f64| {
            Some(reach?.map(|reach| own.touching(middle, side, reach)).decided_by(&(passing.origin() | least.origin())))
        };
        let events: [(Event, &'static Term, Option<Traced<f64>>); 5] = [
            (Event::Begins, BEGINS, touching(outer, -1.0)),
            (Event::Closes, CLOSES, touching(inner, -1.0)),
            (Event::Middle, MIDDLE, Some(passing.map(|_| middle))),
            (Event::Opens, OPENS, touching(inner, 1.0)),
            (Event::Ends, ENDS, touching(outer, 1.0)),
        ];
        let mut covering = Covering {
            name: self.question.names()[usize::from(self.cover == Cover::Occultation)].into(),
            passing: own,
            middle: own.conjunction,
            contacts: Vec::new(),
            least: least.peek(),
            radii: radii.map(Angle::from_f64),
            origins: Origins { digits: least.origin() | sum.origin(), view: passing.origin(), ..Origins::default() },
        };
        for (event, term, hours) in events {
            let Some(hours) = hours else { continue };
            let moment = logista.moment(term, hours.map(|hours| own.conjunction + Hours::from_f64(hours)));
            covering.contacts.push(Contact { event, moment: moment.peek(), moon: own.seen(hours.peek()).0 });
            covering.origins.contacts = covering.origins.contacts | moment.origin();
            if event == Event::Middle {
                (covering.middle, covering.origins.middle) = (moment.peek(), moment.origin());
            }
        }
        Ok(covering)
    }

    /// The same, if it is one that the question asks for.
    pub fn near_enough(&self, rough: Rough, asked: &Question) -> Result<Option<Covering>, Refusal> {
        let within = asked.options.within;
        if !self.may_come(rough, within.to_f64()) {
            return Ok(None);
        }
        Ok(Some(self.covering(&mut asked.aside(), rough)?).filter(|own| own.counts(within)))
    }

    /// Refuses a star that is too far from the Moon's path.
    pub fn admit(&self) -> Result<(), Refusal> {
        let (question, latitude) = (&self.question, self.place(self.body, self.question.time())?.peek().y);
        if self.body != &STAR || latitude.abs() < MOONS_REACH + question.options.within.to_f64() {
            return Ok(());
        }
        Err(Field::Star.refuse(error!(
            OutOfRange,
            "{} is {:.0}° from the ecliptic, and the Moon never covers it; choose a star within 6°",
            question.names()[1],
            latitude.abs()
        )))
    }

    /// The first conjunction from the question's date at which `find` finds something on or after that date.
    pub fn first(&self, find: impl Fn(Rough) -> Result<Option<Day>, Refusal>) -> Result<Rough, Refusal> {
        self.admit()?;
        let from = self.question.start_of_day();
        for rough in self.conjunctions(from) {
            let rough = rough?;
            if rough.moment - from > LONGEST_WAIT {
                let cause = "there is none at this place in the next 250 years; to find a close approach, give within";
                return Err(Field::Date.refuse(error!(OutOfRange, "{cause}")));
            } else if find(rough)?.is_some_and(|day| (from.day()..=*Day::RANGE.end()).contains(&day)) {
                return Ok(rough);
            }
        }
        Err(Refusal::past_the_range(self.cover.id()))
    }
}

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let pair = Pair::of(question);
    let (within, passed) = (question.options.within, OnceCell::new());
    let wider = Question { options: Options { within: within.max(NEAR_MISS), ..question.options }, ..question.clone() };
    let rough = pair.first(|rough| {
        Ok(match pair.near_enough(rough, &wider)?.filter(|own| own.day() >= question.start_of_day().day()) {
            Some(own) if !own.counts(within) => {
                if !own.is_unseen() || own.day() <= (question.start_of_day() + Hours::DAY).day() {
                    passed.get_or_init(|| own);
                }
                None
            }
            own => own.map(|own| own.day()),
        })
    })?;
    if let Some(own) = passed.get() {
        logista.begin(const { &Section::titled("An earlier approach, passed over") });
        logista.moment(PASSED, Traced::new(own.middle, own.origins.middle));
        logista.note(MISS, Traced::new(own.miss(), own.origins.digits));
        logista.warn("An earlier one misses narrowly, or is below the horizon. To work that, give within 0;15.");
    }
    if !question.system.is_sky {
        logista.warn(
            "The procedure is ours, and not the book's. It works on the system's own places, parallaxes and sizes.",
        );
    }
    Ok(Outcome::Covering(Box::new(pair.covering(logista, rough)?)))
}
