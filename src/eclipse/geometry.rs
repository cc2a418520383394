//! An eclipse by geometry alone, from any system's Sun and Moon.
//!
//! The middle is the moment of least distance between the centres, and a contact is where the discs touch.

use super::{
    Contact, Eclipse, Event, Luminary, Lunation, Phase, Scene,
    sphere::{Zenith, centred},
};
use crate::{
    sexagesimal::{Angle, Hours, Point, cis, cos, kind::Degree, sin},
    time::Moment,
    worksheet::{Logista, Recorder, Section, Term, terms},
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
    pub moon_radius: Angle,
    /// The semidiameter of the shadow, or of the Sun.
    pub other_radius: Angle,
    /// In Earth radii.
    pub moon_distance: f64,
    pub sun_distance: f64,
    pub obliquity: Angle,
    pub pole: Angle,
    pub conjectural: bool,
    /// Whether to allow for the Earth's flattening, and the Moon's greater size when it is high. No book does.
    pub refined: bool,
}

impl Places {
    /// How far the Moon has gone past the syzygy.
    pub fn past(&self, phase: Phase) -> f64 {
        centred(self.moon - self.sun - if phase == Phase::Full { 180.0 } else { 0.0 })
    }
}

/// The true syzygy in longitude, in local apparent time `east` of the book's meridian.
pub fn true_syzygy(lunation: Lunation, east: Hours, places: impl Fn(Moment) -> Places) -> Moment {
    let mut moment = (lunation.about() + east).round(0);
    let (mut past, mut hourly) = (places(moment).past(lunation.phase()), 0.508);
    for _ in 0..8 {
        let step = -past / hourly;
        moment = moment + Hours::from_f64(step);
        // Two seconds of arc: the tables are no finer.
        if past.abs() < 0.000_5 {
            break;
        }
        let next = places(moment).past(lunation.phase());
        if step.abs() > 0.2 {
            hourly = ((next - past) / step).clamp(0.4, 0.7);
        }
        past = next;
    }
    moment
}

pub fn note_syzygy<R: Recorder>(logista: &mut Logista<R>, found: Moment) -> Moment {
    logista.begin(const { &Section::titled("True syzygy, found by trial") });
    let moment = logista.moment(SYZYGY, found, &[]);
    logista.remark("Local apparent time. The places below are worked for this moment.");
    moment
}

terms! { "geometry";
    SYZYGY: Hours, "syzygy.local", "True syzygy", "syzygia vera";
    HOURLY: Angle, "eclipse.hourly-motion", "Hourly motion from Sun", "motus horarius a Sole";
    HOURLY_LATITUDE: Equation, "eclipse.hourly-latitude", "Hourly change of latitude", "";
    IN_LONGITUDE: Equation, "eclipse.parallax-longitude", "Parallax in longitude", "parallaxis longitudinis";
    IN_LATITUDE: Equation, "eclipse.parallax-latitude", "Parallax in latitude", "parallaxis latitudinis";
    SUM: Angle, "eclipse.sum", "Sum of semidiameters", "summa semidiametrorum";
    LEAST: Angle, "eclipse.least-distance", "Least distance of centres", "distantia centrorum";
    DIGITS: Digits, "eclipse.digits", "Digits", "digiti ecliptici";
    BEGINS: Hours, "eclipse.begins", "Begins", "initium";
    CLOSES: Hours, "eclipse.totality-begins", "Second contact", "initium morae";
    MIDDLE: Hours, "eclipse.middle", "Middle", "medium";
    OPENS: Hours, "eclipse.totality-ends", "Third contact", "finis morae";
    ENDS: Hours, "eclipse.ends", "Ends", "finis";
}

/// No eclipse reaches further from the true syzygy than this many hours.
const REACH: f64 = 4.5;

/// The Moon's course past the shadow or the Sun.
struct Course {
    luminary: Luminary,
    syzygy: Moment,
    sun: f64,
    /// Its place at the syzygy, and the first and second terms of its hourly change.
    terms: [Point; 3],
    measures: Measures,
}

impl Course {
    fn new(lunation: Lunation, syzygy: Moment, measures: Measures, places: impl Fn(Moment) -> Places) -> Self {
        let places = [-3, 0, 3].map(|hours| places(syzygy + Hours::whole(hours)));
        let [before, at, after] = places.map(|places| Point::new(places.past(lunation.phase()), places.latitude));
        let terms = [at, (1.0 / 6.0) * (after - before), (1.0 / 18.0) * (after + before - 2.0 * at)];
        Self { luminary: lunation.luminary(), syzygy, sun: places[1].sun, terms, measures }
    }

    fn true_place(&self, hours: f64) -> Point {
        self.terms[0] + hours * (self.terms[1] + hours * self.terms[2])
    }

    /// The Moon's centre as it appears from the place, and how many times its true size it then looks.
    fn seen(&self, hours: f64) -> (Point, f64) {
        let (moon, Measures { moon_distance, sun_distance, obliquity, pole, refined, .. }) =
            (self.true_place(hours), self.measures);
        if self.luminary == Luminary::Moon {
            return (Point::new(moon.x * cos(moon.y), moon.y), 1.0);
        }
        let (sun, pole) = (self.sun + hours / 24.0, pole.to_f64());
        let (pole, radius) =
            if refined { (pole - 0.192_4 * sin(2.0 * pole), 1.0 - 0.003_35 * sin(pole).powi(2)) } else { (pole, 1.0) };
        let observer =
            Zenith::at(self.syzygy.hour().to_f64() + hours, sun, obliquity.to_f64(), pole).seen_from(sun, 0.0);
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
        crossing(-REACH, REACH, |hours| self.distance(hours + 0.002) - self.distance(hours - 0.002))
    }
}

/// Where `rises` passes from negative at `from` to positive at `to`.
fn crossing(mut from: f64, mut to: f64, rises: impl Fn(f64) -> f64) -> f64 {
    for _ in 0..18 {
        let half = (from + to) / 2.0;
        if rises(half) < 0.0 { from = half } else { to = half }
    }
    (from + to) / 2.0
}

/// The eclipse at a true `syzygy`, if there is one.
pub fn reckon<R: Recorder>(
    logista: &mut Logista<R>,
    lunation: Lunation,
    syzygy: Moment,
    measures: Measures,
    places: impl Fn(Moment) -> Places,
) -> Option<Eclipse> {
    let course = Course::new(lunation, syzygy, measures, places);
    let middle = course.nearest();
    let (nearest, enlarged) = course.seen(middle);
    let (moon, other) = (Angle::from_f64(measures.moon_radius.to_f64() * enlarged), measures.other_radius);

    logista.begin(const { &Section::titled("The Moon's course") });
    logista.solve::<Degree>(HOURLY, course.terms[1].x, &[]);
    logista.remark("From the places three hours before and after.");
    logista.solve::<Degree>(HOURLY_LATITUDE, course.terms[1].y, &[]);
    if course.luminary == Luminary::Sun {
        let parallax = nearest - course.true_place(middle);
        logista.solve::<Degree>(IN_LONGITUDE, parallax.x, &[]);
        logista.remark("The Moon's less the Sun's, at the middle. It is found afresh for each contact.");
        logista.solve::<Degree>(IN_LATITUDE, parallax.y, &[]);
    }
    let least: Angle = logista.solve(LEAST, nearest.length(), &[HOURLY, HOURLY_LATITUDE]);
    let sum = logista.note(SUM, moon + other, &[]);
    if least >= sum {
        return None;
    }
    let eclipsed = if course.luminary == Luminary::Sun { other } else { moon };
    let digits = logista.solve(DIGITS, 6.0 * (sum - least).to_f64() / eclipsed.to_f64(), &[SUM, LEAST]);

    logista.begin(const { &Section::titled("Contacts, apparent time at the place") });
    let touching = |reach: Angle, side: f64| {
        crossing(middle, middle + side * REACH, |hours| course.distance(hours) - reach.to_f64())
    };
    let inner = Some((other - moon).abs()).filter(|&inner| least < inner);
    let events: [(Event, &'static Term, Option<f64>); 5] = [
        (Event::Begins, BEGINS, Some(touching(sum, -1.0))),
        (Event::Closes, CLOSES, inner.map(|inner| touching(inner, -1.0))),
        (Event::Middle, MIDDLE, Some(middle)),
        (Event::Opens, OPENS, inner.map(|inner| touching(inner, 1.0))),
        (Event::Ends, ENDS, Some(touching(sum, 1.0))),
    ];
    let contacts = events.into_iter().filter_map(|(event, term, hours)| {
        let hours = hours?;
        let moment = logista.moment(term, syzygy + Hours::from_f64(hours), &[HOURLY, LEAST, SUM]);
        Some(Contact { event, moment, moon: course.seen(hours).0 })
    });
    Some(Eclipse {
        luminary: course.luminary,
        digits,
        moon_radius: moon,
        other_radius: other,
        contacts: contacts.collect(),
        scene: Scene { sun: Angle::from_f64(course.sun), obliquity: measures.obliquity, pole: measures.pole },
        conjectural: measures.conjectural,
    })
}
