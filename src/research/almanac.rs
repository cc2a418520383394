//! An almanac's page: the places of each day, and what comes to pass between them.
//!
//! The bodies are tried at each quarter of a day, as every search tries them. That only finds the day of an event. Its
//! time is then asked of the subject's own precept, so that the page and the worksheet cannot differ.

use std::ops::Range;

use rayon::prelude::*;

use super::{
    eclipses::eclipses,
    ephemeris::{Ephemeris, Pace},
};
use crate::{
    books::common::positions::is_retrograde,
    eclipse::{Eclipse, Luminary, Phase},
    error::{Error, ErrorKind},
    reckon::{Context, Request, Span},
    sexagesimal::{Angle, Hours, MINUTES, Notation, SECONDS, SIGNS, Unit, Value, centred},
    system::{
        Aspect, Options, Question, Refusal, Subject,
        subject::{self, MOON, NODE, SUN},
    },
    table::Marks,
    time::{Clock, Day, Moment, Stride},
};

const LONGEST_YEARS: i64 = 50;
const QUARTER: Hours = Hours::whole(6);

#[derive(Clone, Copy, Debug)]
pub struct Place {
    pub longitude: Angle,
    pub latitude: Angle,
    /// Whether a planet's longitude is less a little after than as long before.
    pub is_retrograde: bool,
    pub marks: Marks,
}

#[derive(Clone, Debug)]
pub enum Happening {
    Aspect(Aspect),
    /// With the sign that is entered, and whether that is done backwards.
    Ingress(usize, bool),
    /// With whether the planet turns back.
    Station(bool),
    Eclipse(Box<Eclipse>),
}

#[derive(Clone, Debug)]
pub struct Event {
    /// By the almanac's clock.
    pub moment: Moment,
    pub what: Happening,
    pub bodies: Vec<&'static Subject>,
    /// Of the first of them.
    pub longitude: Angle,
    pub marks: Marks,
    /// Its worksheet is this question's.
    pub question: Question,
}

#[derive(Clone, Debug)]
pub struct Almanac {
    /// With a row a day, of the bodies and the node.
    pub ephemeris: Ephemeris,
    pub days: Vec<(Moment, Vec<Place>)>,
    pub events: Vec<Event>,
}

impl Event {
    pub fn kind(&self) -> &'static str {
        match self.what {
            Happening::Aspect(_) => "aspect",
            Happening::Ingress(..) => "ingress",
            Happening::Station(_) => "station",
            Happening::Eclipse(_) => "eclipse",
        }
    }

    /// `first quarter`, if it is one of the Moon's four.
    pub fn phase(&self) -> Option<&'static str> {
        let sun = || self.question.degrees_of(&SUN, self.moment).ok();
        match self.what {
            _ if self.bodies != [&MOON, &SUN] => None,
            Happening::Aspect(Aspect::Conjunction) => Some("new Moon"),
            Happening::Aspect(Aspect::Opposition) => Some("full Moon"),
            Happening::Aspect(Aspect::Square) if centred(self.longitude.to_f64() - sun()?) > 0.0 => {
                Some("first quarter")
            }
            Happening::Aspect(Aspect::Square) => Some("last quarter"),
            _ => None,
        }
    }

    /// `Moon trine Mars`
    pub fn describe(&self) -> String {
        let [body, other] = [self.bodies.first(), self.bodies.last()].map(|own| own.map_or("", |own| own.name));
        match &self.what {
            Happening::Aspect(aspect) => {
                let phase = self.phase().map(|phase| format!(": {phase}")).unwrap_or_default();
                format!("{body} {} {other}{phase}", aspect.id())
            }
            Happening::Ingress(sign, false) => format!("{body} enters {}", SIGNS[*sign]),
            Happening::Ingress(sign, true) => format!("{body} goes back into {}", SIGNS[*sign]),
            Happening::Station(true) => format!("{body} turns retrograde"),
            Happening::Station(false) => format!("{body} turns direct"),
            Happening::Eclipse(own) => {
                let (extent, digits) =
                    (own.extent().id(), Value::new(own.digits, Unit::Digits, MINUTES).figure(Notation::Sexagesimal));
                format!("{body} eclipsed: {extent}, {digits} digits, {}", own.visibility().id())
            }
        }
    }
}

/// A body's place in an almanac's row.
pub fn place_at(question: &Question, moment: Moment) -> Result<Place, Refusal> {
    let body = question.offer.subject;
    let (longitude, latitude) = question.at(moment).place_of(body).ok_or_else(|| question.lacks(body))?;
    let is_retrograde = is_retrograde(question, body, moment)?;
    let marks = (longitude.origin() | latitude.origin()).marks();
    Ok(Place { longitude: longitude.peek(), latitude: latitude.peek(), is_retrograde, marks })
}

/// The event that a subject's own precept finds from `from`. None if the range of dates ends first.
fn asked(
    base: &Question,
    subject: &Subject,
    options: Options,
    from: Moment,
    what: Happening,
) -> Result<Option<Event>, Refusal> {
    let about = base.about(subject).ok_or_else(|| base.lacks(subject))?;
    let question = Question {
        options: Options { ways: base.options.ways, ..options }.read_by(about.offer),
        moment: from,
        ..about
    };
    let outcome = match question.answer() {
        Err(refusal) if refusal.cause.kind == ErrorKind::OutOfRange => return Ok(None),
        answer => answer?,
    };
    let (bodies, marks) = (options.body.into_iter().chain(options.with).collect(), outcome.origin().marks());
    let found = outcome.moment().zip(outcome.number("longitude").map(Angle::from_f64));
    Ok(found.map(|(moment, longitude)| Event {
        moment: moment.round(SECONDS),
        what,
        bodies,
        longitude,
        marks,
        question,
    }))
}

/// The aspects and ingresses that the tried places show in one day, each as its worksheet has it.
fn of_day(bodies: &[&Question], day: Day) -> Result<Vec<Event>, Refusal> {
    let (midnight, base, mut events) = (Moment::midnight(day), bodies[0], Vec::new());
    let tried = |own: &&Question| {
        let at = |quarter| Ok(own.longitude_of(own.offer.subject, midnight + QUARTER * quarter)?.peek());
        Ok((own.offer.subject, (0..=4).map(at).collect::<Result<Vec<Angle>, Refusal>>()?))
    };
    let tried = bodies.iter().map(tried).collect::<Result<Vec<_>, Refusal>>()?;
    for (at, &(body, ref places)) in tried.iter().enumerate() {
        let sign = |place: &Angle| (place.reduced().floor() / 30) as usize;
        if let Some([before, after]) =
            places.windows(2).map(|two| [sign(&two[0]), sign(&two[1])]).find(|two| two[0] != two[1])
        {
            let is_back = (after + 1) % 12 == before;
            let target = Some(Angle::whole(30 * if is_back { before } else { after } as i64));
            let options = Options { body: Some(body), target, ..Options::default() };
            events.extend(asked(base, &subject::RETURN, options, midnight, Happening::Ingress(after, is_back))?);
        }
        for (&(other, ref others), aspect) in
            tried[at + 1..].iter().flat_map(|own| Aspect::ALL.map(|aspect| (own, aspect)))
        {
            let past = |quarter: usize| aspect.past(places[quarter] - others[quarter]);
            let crosses = |(before, after): (Angle, Angle)| {
                before.is_negative() != after.is_negative() && (after - before).abs() < Angle::SEMICIRCLE
            };
            if !(0..4).any(|quarter| crosses((past(quarter), past(quarter + 1)))) {
                continue;
            }
            let options = Options { body: Some(body), with: Some(other), aspect, ..Options::default() };
            let phase = [(Aspect::Conjunction, Phase::New), (Aspect::Opposition, Phase::Full)]
                .into_iter()
                .find(|own| own.0 == aspect);
            // A book's precept for a syzygy gives apparent time, and may put it a little before this midnight.
            events.extend(match phase.filter(|_| [body, other] == [&MOON, &SUN] && base.clock == Clock::Apparent) {
                Some((_, phase)) => {
                    let options = Options { phase: Some(phase), ..options };
                    asked(base, &subject::SYZYGY, options, midnight - Hours::DAY, Happening::Aspect(aspect))?
                }
                None => asked(base, &subject::CONJUNCTION, options, midnight, Happening::Aspect(aspect))?,
            });
        }
    }
    // Rounding may make a slow gap change its sign again. A search takes that for the same event, and goes on to the next.
    events.retain(|own| own.moment < midnight + Hours::whole(36));
    Ok(events)
}

fn stations(planet: &Question, within: &Range<Moment>) -> Result<Vec<Event>, Refusal> {
    // No two stations are nearer than this, and a book's precept is sure of the next only from afar.
    let (apart, body) = (Hours::DAY * 8, planet.offer.subject);
    let (mut events, mut from) = (Vec::new(), within.start - apart);
    let options = Options { body: Some(body), ..Options::default() };
    while from < within.end {
        let Some(event) = asked(planet, &subject::STATION, options, from, Happening::Station(false))? else { break };
        let [before, after] =
            [event.moment - apart * 2, event.moment + apart * 2].map(|own| planet.degrees_of(body, own));
        let turns_back = centred(before? - event.longitude.to_f64()) + centred(after? - event.longitude.to_f64()) < 0.0;
        from = Moment::noon((event.moment.max(from) + apart).day());
        events.push(Event { what: Happening::Station(turns_back), ..event });
    }
    Ok(events)
}

fn of_eclipse(moon: &Question, eclipse: Eclipse) -> Result<Event, Refusal> {
    let is_solar = eclipse.luminary == Luminary::Sun;
    let (subject, bodies) =
        if is_solar { (&subject::SOLAR_ECLIPSE, vec![&SUN, &MOON]) } else { (&subject::LUNAR_ECLIPSE, vec![&MOON]) };
    // Its time is apparent. The almanac's clock then reads what gives the Moon the same place.
    let (middle, apparent) = (eclipse.middle(), moon.at_apparent(eclipse.middle()));
    let [then, later] = [middle, middle + Hours::whole(1)].map(|at| moon.degrees_of(&MOON, at));
    let (then, later) = (then?, later?);
    let moment = (middle
        + Hours::from_f64(centred(apparent.degrees_of(&MOON, middle)? - then) / centred(later - then)))
    .round(SECONDS);
    let question = moon.at(Moment::noon(eclipse.day())).about(subject).ok_or_else(|| moon.lacks(subject))?;
    let (longitude, marks) = (apparent.longitude_of(bodies[0], middle)?.peek(), eclipse.origins.whole().marks());
    Ok(Event { moment, what: Happening::Eclipse(Box::new(eclipse)), bodies, longitude, marks, question })
}

impl Almanac {
    /// Its events are those of the span's whole days.
    pub fn of(request: &Request, span: Span, context: &Context) -> Result<Self, Error> {
        if span.to - span.from > Hours::DAY * 366 * LONGEST_YEARS {
            return Err(error!(
                OutOfRange,
                "to: an almanac has at most {LONGEST_YEARS} years; shorten it, or use ephemeris"
            ));
        }
        let span = Span { to: Moment::new(span.to.day(), span.from.hour()), ..span };
        let ephemeris = Ephemeris::with_node(request, span, Pace(Stride::Day, 1), context)?;
        let within = Moment::midnight(span.from.day())..Moment::midnight(span.to.day()) + Hours::DAY;
        // The Moon comes first, as the swifter does in the name of an aspect.
        let mut bodies: Vec<&Question> = ephemeris.bodies.iter().filter(|own| own.offer.subject != &NODE).collect();
        bodies.sort_by_key(|own| own.offer.subject != &MOON);
        bodies[0].site.known_pole().map_err(|cause| cause.of("pole"))?;
        super::eclipses::admit(bodies[0], span)?;

        let days = (span.from.day().0 - 1).max(Day::RANGE.start().0)..=(span.to.day().0 + 1).min(Day::RANGE.end().0);
        let each_day = |day: i64| {
            // Threads that shared one site would wait on its counter.
            let own: Vec<Question> =
                bodies.iter().map(|&own| Question { site: own.site.called_as(&own.site), ..own.clone() }).collect();
            of_day(&Vec::from_iter(&own), Day(day))
        };
        let mut events = days.into_par_iter().map(each_day).collect::<Result<Vec<_>, _>>()?.concat();
        for planet in bodies.iter().filter(|own| own.offer.subject.planet().is_some()) {
            events.extend(stations(planet, &within)?);
        }
        for eclipse in
            eclipses(bodies[0].clone(), Span { from: span.from - Hours::DAY, to: span.to + Hours::DAY, ..span })
        {
            events.push(of_eclipse(bodies[0], eclipse)?);
        }
        events.retain(|own| within.contains(&own.moment));
        events.sort_by_key(|own| own.moment);
        events.dedup_by(|own, other| own.moment == other.moment && own.describe() == other.describe());

        let row = |moment| {
            Ok((moment, ephemeris.bodies.iter().map(|body| place_at(body, moment)).collect::<Result<_, _>>()?))
        };
        let days =
            (0..ephemeris.rows()).filter_map(|at| ephemeris.moment(at)).map(row).collect::<Result<_, Refusal>>()?;
        Ok(Self { ephemeris, days, events })
    }
}
