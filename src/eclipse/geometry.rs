//! An eclipse by geometry alone, from any system's Sun and Moon.
//!
//! The middle is the moment of least distance between the centres, and a contact is where the discs touch.

use super::{Eclipse, Event, Luminary, Lunation, Penumbra, Phase, Scene};
use crate::{
    sexagesimal::{Angle, Digits, Hours, Point, centred, cis, cos},
    sphere::{Zenith, crossing, horizon::flattened},
    time::Moment,
    worksheet::{Floats, Logista, Recorder, Section, Term, Together, Traced, constant, terms},
};

/// The Sun and Moon from the centre of the Earth at one moment, in degrees.
#[derive(Clone, Copy, Debug)]
pub struct Places {
    pub sun: f64,
    pub moon: f64,
    pub latitude: f64,
}

/// What does not change in the hours of an eclipse.
#[derive(Clone, Copy, Debug)]
pub struct Measures {
    pub moon_radius: Traced<Angle>,
    /// The semidiameter of the shadow, or of the Sun.
    pub other_radius: Traced<Angle>,
    /// Of the Moon and of the Sun, in Earth radii. Only an eclipse of the Sun reads them.
    pub distances: Traced<(f64, f64)>,
    pub obliquity: Traced<Angle>,
    pub pole: Traced<Angle>,
    pub conjectural: bool,
    /// Whether to allow for the Earth's flattening, and the Moon's greater size when it is high. No book does.
    pub refined: bool,
    /// Its semidiameter, if its eclipses are to count.
    pub penumbra: Option<Traced<Angle>>,
}

impl Places {
    pub fn of<F: Floats<Bare = (f64, f64, f64)>>(sun_moon_and_latitude: F) -> Traced<Self> {
        sun_moon_and_latitude.floats().map(|(sun, moon, latitude)| Self { sun, moon, latitude })
    }

    /// How far the Moon has gone past the syzygy.
    pub fn past(&self, phase: Phase) -> f64 {
        centred(self.moon - self.sun - phase.elongation().to_f64())
    }
}

/// The true syzygy in longitude, in local apparent time `east` of the book's meridian.
pub fn true_syzygy(lunation: Lunation, east: Hours, places: impl Fn(Moment) -> Traced<Places>) -> Traced<Moment> {
    let mut moment = (lunation.about() + east).round(0);
    let mut tried = places(moment);
    let (mut past, mut hourly) = (tried.peek().past(lunation.phase()), 0.508);
    for _ in 0..8 {
        let step = -past / hourly;
        moment = moment + Hours::from_f64(step);
        // Two seconds of arc: the tables are no finer.
        if past.abs() < 0.000_5 {
            break;
        }
        tried = places(moment);
        let next = tried.peek().past(lunation.phase());
        if step.abs() > 0.2 {
            hourly = ((next - past) / step).clamp(0.4, 0.7);
        }
        past = next;
    }
    tried.map(|_| moment)
}

pub fn note_syzygy<R: Recorder>(logista: &mut Logista<R>, found: Traced<Moment>) -> Traced<Moment> {
    logista.begin(const { &Section::titled("True syzygy, found by trial") });
    let moment = logista.moment(SYZYGY, found);
    logista.remark("Local apparent time. The places below are worked for this moment.");
    moment
}

terms! { "geometry";
    SYZYGY: Hours, "syzygy.local", "True syzygy", "[syzygia vera]";
    HOURLY: Angle, "eclipse.hourly-motion", "Hourly motion from Sun", "[motus horarius a Sole]";
    HOURLY_LATITUDE: Equation, "eclipse.hourly-latitude", "Hourly change of latitude", "";
    IN_LONGITUDE: Equation, "eclipse.parallax-longitude", "Parallax in longitude", "parallaxis longitudinis";
    IN_LATITUDE: Equation, "eclipse.parallax-latitude", "Parallax in latitude", "parallaxis latitudinis";
    SUM: Angle, "eclipse.sum", "Sum of semidiameters", "[summa semidiametrorum]";
    LEAST: Angle, "eclipse.least-distance", "Least distance of centres", "[distantia centrorum]";
    DIGITS: Digits, "eclipse.digits", "Digits", "digiti ecliptici";
    BEGINS: Hours, "eclipse.begins", "Begins", "initium";
    CLOSES: Hours, "eclipse.totality-begins", "Second contact", "[initium morae]";
    MIDDLE: Hours, "eclipse.middle", "Middle", "medium";
    OPENS: Hours, "eclipse.totality-ends", "Third contact", "[finis morae]";
    ENDS: Hours, "eclipse.ends", "Ends", "finis";
    WITH_PENUMBRA: Angle, "penumbra.sum", "Sum with the penumbra's", "";
    PENUMBRAL_DIGITS: Digits, "penumbra.digits", "Digits in the penumbra", "";
    ENTERS: Hours, "penumbra.begins", "Enters the penumbra", "";
    LEAVES: Hours, "penumbra.ends", "Leaves the penumbra", "";
}

/// No eclipse reaches further from the true syzygy than this many hours.
const REACH: f64 = 4.5;

/// Where an eclipse of the Sun is seen from.
#[derive(Clone, Copy)]
struct Observer {
    /// The hour of the true syzygy.
    hour: f64,
    scene: Scene,
    moon_distance: f64,
    sun_distance: f64,
    refined: bool,
}

/// The Moon's course past the shadow or the Sun.
#[derive(Clone, Copy)]
struct Course {
    /// Its place at the syzygy, and the first and second terms of its hourly change.
    terms: [Point; 3],
    /// An eclipse of the Moon is the same for all, and has none.
    observer: Option<Observer>,
}

impl Course {
    fn true_place(&self, hours: f64) -> Point {
        self.terms[0] + hours * (self.terms[1] + hours * self.terms[2])
    }

    /// The Moon's centre as it appears from the place, and how many times its true size it then looks.
    fn seen(&self, hours: f64) -> (Point, f64) {
        let moon = self.true_place(hours);
        let Some(Observer { hour, scene: Scene { sun, obliquity, pole }, moon_distance, sun_distance, refined }) =
            self.observer
        else {
            return (Point::new(moon.x * cos(moon.y), moon.y), 1.0);
        };
        let (sun, pole) = (sun.to_f64() + hours / 24.0, pole.to_f64());
        let (pole, radius) = if refined { flattened(pole) } else { (pole, 1.0) };
        let observer = Zenith::at(hour + hours, sun, obliquity.to_f64(), pole).seen_from(sun, 0.0);
        let (along, raised) = (cis(moon.x), moon_distance * cis(moon.y));
        let ahead = raised.x * along.x - radius * observer.up;
        let aside = Point::new(observer.east, observer.north);
        let from_sun = (1.0 / ahead) * (Point::new(raised.x * along.y, raised.y) - radius * aside)
            + (radius / sun_distance) * aside;
        (1.0_f64.to_degrees() * from_sun, if refined { moon_distance / ahead } else { 1.0 })
    }

    fn distance(&self, hours: f64) -> f64 {
        self.seen(hours).0.length()
    }

    /// When the centres are nearest. The Moon always gains on the Sun, so there is one such time.
    fn nearest(&self) -> f64 {
        crossing(-REACH, REACH, 18, |hours| self.distance(hours + 0.002) - self.distance(hours - 0.002))
    }
}

/// The Moon's place at the syzygy, its hourly change, and the bend in its path.
fn path<R: Recorder>(
    logista: &mut Logista<R>,
    phase: Phase,
    (syzygy, then): (Traced<Moment>, Traced<Places>),
    places: impl Fn(Moment) -> Traced<Places>,
) -> Traced<[Point; 3]> {
    let point = |places: Places| Point::new(places.past(phase), places.latitude);
    let [before, at, after] = [-3, 0, 3].map(|hours| (syzygy + Hours::whole(hours)).then(&places).map(point));
    let hourly = (after - before).map(|change| (1.0 / 6.0) * change);
    let eastward = logista.carry(HOURLY, hourly.map(|hourly| hourly.x));
    logista.remark("From the places three hours before and after.");
    let northward = logista.carry(HOURLY_LATITUDE, hourly.map(|hourly| hourly.y));
    let bend = (after + before - at - at).map(|change| (1.0 / 18.0) * change);
    (then, eastward, northward, bend).together().map(|(then, x, y, bend)| [point(then), Point::new(x, y), bend])
}

/// The eclipse at a true `syzygy`, if there is one. `then` is the worksheet's own Sun and Moon for that moment.
pub fn reckon<R: Recorder>(
    logista: &mut Logista<R>,
    lunation: Lunation,
    (syzygy, then): (Traced<Moment>, Traced<Places>),
    measures: Measures,
    places: &dyn Fn(Moment) -> Traced<Places>,
) -> Option<Eclipse> {
    let Measures { other_radius: other, refined, .. } = measures;
    let is_solar = lunation.luminary() == Luminary::Sun;
    let scene = Scene::of(then.map(|then| Angle::from_f64(then.sun)), measures.obliquity, measures.pole);
    let observer =
        (syzygy, scene, measures.distances).together().map(|(syzygy, scene, (moon_distance, sun_distance))| {
            Some(Observer { hour: syzygy.hour().to_f64(), scene, moon_distance, sun_distance, refined })
        });
    logista.begin(const { &Section::titled("The Moon's course") });
    let terms = path(logista, lunation.phase(), (syzygy, then), places);
    let observer = if is_solar { observer } else { constant(None) };
    let course = (terms, observer).together().map(|(terms, observer)| Course { terms, observer });
    let middle = course.peek().nearest();
    let nearest = course.map(|course| course.seen(middle).0);
    let mut moon = measures.moon_radius;
    if is_solar {
        let parallax = course.map(|course| course.seen(middle).0 - course.true_place(middle));
        logista.carry(IN_LONGITUDE, parallax.map(|parallax| parallax.x));
        logista.remark("The Moon's less the Sun's, at the middle. It is found afresh for each contact.");
        logista.carry(IN_LATITUDE, parallax.map(|parallax| parallax.y));
        if refined {
            let enlarged = course.map(|course| course.seen(middle).1);
            moon = (moon.floats() * enlarged).map(Angle::from_f64);
        }
    }
    let least: Traced<Angle> = logista.note_rounded(LEAST, nearest.map(Point::length).measure());
    let sum = logista.note(SUM, moon + other);
    let touching = |reach: Traced<Angle>, side: f64| {
        (course, reach).together().map(|(course, reach)| {
            crossing(middle, middle + side * REACH, 18, |hours| course.distance(hours) - reach.to_f64())
        })
    };
    let (eclipsed, is_clear) = (if is_solar { other } else { moon }, least >= sum);
    let digits_of = |logista: &mut Logista<R>, term, sum: Traced<Angle>| {
        logista.solve(term, "12 × A / (2 × B)", (sum - least, eclipsed), |(covered, radius)| 6.0 * covered / radius)
    };
    let (mut penumbra, mut outer) = (None, sum);
    if let Some(radius) = measures.penumbra.filter(|&own| least < moon + own) {
        let sum = logista.note(WITH_PENUMBRA, moon + radius);
        let digits = digits_of(logista, PENUMBRAL_DIGITS, sum);
        let contacts = [(ENTERS, -1.0), (LEAVES, 1.0)]
            .map(|(term, side)| logista.moment(term, syzygy + touching(sum, side).map(Hours::from_f64)));
        penumbra = Some(Penumbra { radius: radius.peek(), digits, contacts, is_alone: is_clear });
        outer = if is_clear { sum } else { outer };
    } else if is_clear {
        return None;
    }
    let digits = if is_clear { (least, sum).together().map(|_| Digits::ZERO) } else { digits_of(logista, DIGITS, sum) };

    logista.begin(const { &Section::titled("Contacts, apparent time at the place") });
    let inner = Some((other - moon).abs()).filter(|&inner| least < inner);
    let events: [(Event, &'static Term, Option<Traced<f64>>); 5] = [
        (Event::Begins, BEGINS, Some(touching(outer, -1.0))),
        (Event::Closes, CLOSES, inner.map(|inner| touching(inner, -1.0))),
        (Event::Middle, MIDDLE, Some(course.map(|_| middle))),
        (Event::Opens, OPENS, inner.map(|inner| touching(inner, 1.0))),
        (Event::Ends, ENDS, Some(touching(outer, 1.0))),
    ];
    let mut contacts = Vec::with_capacity(5);
    for (event, term, hours) in events {
        if let Some(hours) = hours {
            let moment = logista.moment(term, syzygy + hours.map(Hours::from_f64));
            contacts.push((event, moment, hours.map(|hours| course.peek().seen(hours).0)));
        }
    }
    let eclipse = Eclipse::new(lunation.luminary(), digits, [moon, other], &contacts, scene)?;
    Some(Eclipse { conjectural: measures.conjectural, penumbra, ..eclipse })
}
