//! Eclipses. That of the Moon is by a reconstructed precept, and that of the Sun by the geometry that all systems share.

use super::{
    days,
    ellipse::Ellipse,
    moon::{self, Moon},
    planets,
    sun::{self, OBLIQUITY, Sun},
};
use crate::{
    books::common::{
        eclipses::{self, Lights, Luminaries, Sizes},
        semidiameters::column,
        site::pole,
    },
    eclipse::{
        Eclipse, Event, Luminary, Lunation, Phase, Scene,
        geometry::{self, Places},
    },
    sexagesimal::{Angle, Digits, Hours, Unit, asin, cis, cos, sin},
    sphere::right_ascension,
    system::{Disc, Question, Subject, subject},
    table::{
        At, Canon, Constant, Element, Fold, Layout,
        Provenance::{Conjectural, Reported},
        Reader, Rows, Scale,
    },
    time::Moment,
    worksheet::{Floats, Logista, Recorder, Section, Together, Traced, constant, terms},
};

/// Of the Moon's path in an eclipse: 5;18. With 5° both of the partial eclipses that Hevelius and Hecker worked would be missed.
fn tilt(reader: &Reader) -> f64 {
    (reader.arc(moon::INCLINATION) + reader.arc(moon::AUGMENTATION)).to_f64()
}

const fn at_apogee(body: &'static str, name: &'static str, value: &str) -> Element {
    Element::arc(body, name, value, "at apogee").sized()
}

pub const MOON_SIZES: [Element; 2] = [
    at_apogee("moon", "parallax", "0;58,22").attested(Reported),
    at_apogee("moon", "semidiameter", "0;15").attested(Reported),
];
pub const SUN_SIZES: [Element; 2] = [
    at_apogee("sun", "parallax", "0;1").attested(Reported).within(0.002, 0.1),
    at_apogee("sun", "semidiameter", "0;15"),
];

/// So much at apogee, and inversely as the interval.
fn apparent(ellipse: Ellipse, size: Element, at: At) -> f64 {
    at.constant * at.of(size) * at.of(ellipse).interval(0.0) / at.of(ellipse).interval(at.argument)
}

pub static SIZES: Canon = Canon::new(Layout {
    id: "rudolphine.semidiameters",
    title: "parallaxes and semidiameters",
    latin: "[Tabula parallaxium et semidiametrorum]",
    source: "at apogee as Sherburne (1675) reports them, but for the Sun's semidiameter, which is model-recalled",
    note: "Each goes inversely as the interval, and is entered with its body's eccentric anomaly.",
    rows: Rows::Scaled {
        scale: Scale::new("eccentric anomaly", Unit::Arc, 0, 180, 5),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: &[
            column("moon-parallax", "Moon's parallax", Conjectural, |at| apparent(moon::ELLIPSE, MOON_SIZES[0], at)),
            column("moon", "Moon", Conjectural, |at| apparent(moon::ELLIPSE, MOON_SIZES[1], at)),
            column("sun-parallax", "Sun's parallax", Conjectural, |at| apparent(sun::ELLIPSE, SUN_SIZES[0], at)),
            column("sun", "Sun", Conjectural, |at| apparent(sun::ELLIPSE, SUN_SIZES[1], at)),
        ],
        constant: Constant::new("scale", 1.0, Conjectural),
    },
    transcription: None,
});

terms! { "eclipses";
    MOON_PARALLAX: Angle, "parallax.moon", "Moon's parallax", "[parallaxis Lunae]";
    SUN_PARALLAX: Angle, "parallax.sun", "Sun's parallax", "[parallaxis Solis]";
    OF_MOON: Angle, "semidiameter.moon", "Semidiameter of the Moon", "[semidiameter Lunae]";
    OF_SUN: Angle, "semidiameter.sun", "Semidiameter of the Sun", "[semidiameter Solis]";
    LEAST: Equation, "eclipse.least-distance", "Least distance of centres", "[arcus inter centra]";
    SUM: Angle, "eclipse.sum", "Sum of semidiameters", "[summa semidiametrorum]";
    DIGITS: Digits, "eclipse.digits", "Digits", "[digiti ecliptici]";
    HOURLY: Angle, "eclipse.hourly-motion", "Hourly motion from Sun", "[horarius Lunae a Sole]";
    REDUCTION: Equation, "eclipse.reduction", "Reduction to the middle", "[reductio]";
    TO_MIDDLE: HoursAdded, "eclipse.to-middle", "The time over it", "";
    HALF_DURATION: Hours, "eclipse.half-duration", "Half duration", "[dimidia duratio]";
    HALF_TOTALITY: Hours, "eclipse.half-totality", "Half totality", "[dimidia mora]";
    BEGINS: Hours, "eclipse.begins", "Begins", "[initium]";
    CLOSES: Hours, "eclipse.totality-begins", "Totality begins", "[initium morae]";
    MIDDLE: Hours, "eclipse.middle", "Middle", "[medium]";
    OPENS: Hours, "eclipse.totality-ends", "Totality ends", "[finis morae]";
    ENDS: Hours, "eclipse.ends", "Ends", "[finis]";
}
terms! { "his precept 148";
    SHADOW: Angle, "semidiameter.shadow", "Semidiameter of shadow", "[semidiameter umbrae]";
}

/// A planet's distance follows from its interval and the Earth's. We have none of his sizes of the planets.
pub fn disc(question: &Question, body: &Subject) -> Option<Disc> {
    let Some(planet) = body.planet() else { return eclipses::disc::<Kepler>(question, body) };
    let logista = &mut question.aside();
    let moment = days::equal(logista, question).equal;
    let sun = eclipses::disc::<Kepler>(question, &subject::SUN)?.distance;
    Some(Disc { distance: sun * planets::distance(logista, planet, moment), radius: None })
}

pub fn lunar_distance(question: &Question) -> Traced<f64> {
    let logista = &mut question.aside();
    let both = Kepler::both(logista, question);
    Kepler::sizes(logista, Luminary::Sun, &both).distances.map(|own| own.0)
}

pub struct Kepler;

#[derive(Clone, Copy, Debug)]
pub struct Both {
    sun: Sun,
    /// The Sun's eccentric anomaly.
    solar_anomaly: Traced<Angle>,
    moon: Moon,
}

impl Both {
    /// With the Moon where it stands in its orbit.
    fn in_orbit(&self) -> Traced<Places> {
        Places::of((self.sun.longitude, self.moon.in_orbit, self.moon.latitude))
    }
}

impl Luminaries for Kepler {
    type Both = Both;

    fn both<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Both {
        let rows = days::rows(logista, question);
        let sun = sun::at(logista, &rows);
        Both { sun, solar_anomaly: sun.anomaly.eccentric(logista), moon: moon::at(logista, &rows, sun.longitude) }
    }

    fn lights(Both { sun, moon, .. }: &Both) -> Lights {
        Lights { sun: sun.longitude, moon: moon.longitude, latitude: moon.latitude }
    }

    fn sizes<R: Recorder>(logista: &mut Logista<R>, eclipsed: Luminary, both: &Both) -> Sizes {
        logista.begin(const { &Section::titled("Parallaxes and semidiameters") });
        let moon_parallax: Traced<Angle> =
            logista.enter(MOON_PARALLAX, &SIZES.entry("moon-parallax"), both.moon.anomaly);
        let moon = logista.enter(OF_MOON, &SIZES.entry("moon"), both.moon.anomaly);
        let sun_parallax: Traced<Angle> = logista.enter(SUN_PARALLAX, &SIZES.entry("sun-parallax"), both.solar_anomaly);
        let sun = logista.enter(OF_SUN, &SIZES.entry("sun"), both.solar_anomaly);
        let other = match eclipsed {
            Luminary::Sun => sun,
            Luminary::Moon => logista.note(SHADOW, moon_parallax + sun_parallax - sun),
        };
        let distances = (moon_parallax, sun_parallax).floats().map(|(moon, sun)| (sin(moon).recip(), sin(sun).recip()));
        Sizes { radii: [moon, other], distances, obliquity: logista.attested(OBLIQUITY), conjectural: true }
    }

    fn eclipse<R: Recorder>(logista: &mut Logista<R>, question: &Question, lunation: Lunation) -> Option<Eclipse> {
        match lunation.luminary() {
            Luminary::Sun => eclipses::by_stand_in::<Self, R>(logista, question, lunation),
            Luminary::Moon => of_moon(logista, question, lunation),
        }
    }
}

/// From the opposition in the orbit, the Moon runs straight and evenly through the shadow.
fn of_moon<R: Recorder>(logista: &mut Logista<R>, question: &Question, lunation: Lunation) -> Option<Eclipse> {
    let places = |moment: Moment| Kepler::both(&mut question.aside(), &question.at_apparent(moment)).in_orbit();
    let opposition = geometry::note_syzygy(logista, geometry::true_syzygy(lunation, question.site.east, places));
    logista.remark("The opposition in the orbit, in local apparent time. The places below are worked for this moment.");
    let both = Kepler::both(logista, &question.at_apparent(opposition));
    let Sizes { radii: [moon, shadow], obliquity, .. } = Kepler::sizes(logista, Luminary::Moon, &both);

    logista.begin(const { &Section::titled("Digits and duration") });
    let (tilt, from_node) = (logista.consult(tilt), both.moon.from_node);
    let formula =
        tilt.formula("arcsin(sin 5;18 × sin A)", "the latitude on the path in an eclipse, at A from the node");
    let least: Traced<Angle> =
        logista.solve_with(LEAST, formula, (tilt, from_node), |tilt, from_node| asin(sin(tilt) * sin(from_node)));
    let sum = logista.note(SUM, moon + shadow);
    if least.abs() >= sum {
        return None;
    }
    let digits: Traced<Digits> =
        logista
            .solve(DIGITS, "12 × A / (2 × B)", (sum - least.abs(), moon), |(covered, radius)| 6.0 * covered / radius);
    let [before, after] =
        [-2, 2].map(|hours| (opposition + Hours::whole(hours)).then(places).map(|own| own.past(Phase::Full)));
    let hourly = logista.carry(HOURLY, (after - before).map(|gain| gain / 4.0));
    let formula = tilt.formula("arctan(tan A × cos 5;18) - A", "the reduction on that path, at A from the node");
    let reduction: Traced<Angle> = logista.solve_with(REDUCTION, formula, (tilt, from_node), |tilt, from_node| {
        right_ascension(from_node, tilt) - from_node
    });
    let to_middle: Traced<Hours> = logista
        .solve(TO_MIDDLE, "A / B", (reduction, hourly), |(reduction, hourly)| (reduction / hourly).clamp(-24.0, 24.0));
    logista.remark("The centres are nearest where the shadow's is reduced to the Moon's path.");
    let middle = opposition + to_middle;
    let mut half_time = |term, reach: Traced<Angle>| -> Traced<Hours> {
        logista.solve(term, "sqrt(A × A - B × B) / C", (reach, least, hourly), |(reach, least, hourly)| {
            ((reach * reach - least * least).sqrt() / hourly).clamp(-24.0, 24.0)
        })
    };
    let half_duration = half_time(HALF_DURATION, sum);
    let half_totality = (least.abs() < shadow - moon).then(|| half_time(HALF_TOTALITY, shadow - moon));

    logista.begin(const { &Section::titled("Contacts, apparent time at the place") });
    let course = (least, hourly, both.moon.from_node).floats();
    let events = [
        (Event::Begins, BEGINS, Some(-half_duration)),
        (Event::Closes, CLOSES, half_totality.map(|half| -half)),
        (Event::Middle, MIDDLE, Some(constant(Hours::ZERO))),
        (Event::Opens, OPENS, half_totality),
        (Event::Ends, ENDS, Some(half_duration)),
    ];
    let mut contacts = Vec::with_capacity(events.len());
    for (event, term, hours) in events {
        let Some(hours) = hours else { continue };
        let centre = (course, hours.floats()).together().map(|((least, hourly, from_node), hours)| {
            let direction = tilt.peek().copysign(cos(from_node));
            least * cis(direction + 90.0) + hourly * hours * cis(direction)
        });
        contacts.push((event, logista.moment(term, middle + hours), centre));
    }
    logista.begin(const { &Section::titled("Above the horizon") });
    let scene = Scene::of(both.sun.longitude, obliquity, pole(logista, &question.site));
    Some(Eclipse { conjectural: true, ..Eclipse::new(Luminary::Moon, digits, [moon, shadow], &contacts, scene)? })
}
