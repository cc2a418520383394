//! Precepts 55 to 64: the eclipse of the Sun.

use super::lunar_eclipse::from_node;
use crate::{
    books::{
        common::site::pole,
        prutenic::{
            latitude::{INCLINATION, NEAR_NODES},
            obscuration::{self, Path, scruples},
            semidiameters,
            syzygy::{self, HOURLY_SUN, Syzygy, in_time, time_over},
            triangles::{Data, Sections, sections},
        },
    },
    eclipse::{Eclipse, Event, Luminary, Lunation, Scene},
    sexagesimal::{Angle, Hours, asin, sin},
    system::{Answer, Outcome, Question},
    time::Moment,
    worksheet::{Floats, Logista, Recorder, Section, Traced, constant, terms},
};

terms! { "precept 55";
    SPAN: HoursAdded, "apparent.span", "Time assumed", "datum tempus";
    PARALLAX_THEN: Equation, "apparent.parallax-at-end", "Parallax at its end", "parallaxis sub exitum";
    TRUE_MOTION: Equation, "apparent.true-motion", "True motion in it", "vera evectio a Sole";
    SEEN_MOTION: Equation, "apparent.motion", "Apparent motion in it", "adparens evectio a Sole";
}
terms! { "precept 56";
    INTERVAL: HoursAdded, "apparent.interval", "From true to apparent", "intervallum temporis";
}
terms! { "precept 57";
    FIRST_FOUND: Hours, "apparent.first-found", "Apparent conjunction", "adparens synodus";
}
terms! { "precept 58";
    APART: Equation, "apparent.true-distance", "True distance then", "vera distantia luminum";
    CORRECTION: HoursAdded, "apparent.correction", "Correction", "emendatio temporis";
    CORRECTED: Hours, "apparent.conjunction", "Corrected", "tempus subtilius";
}
terms! { "precept 59";
    MOTION_SINCE: Equation, "eclipse.motion-since", "Moon's motion meanwhile", "motus Lunae simpliciter";
    MOTION_THEN: Arc, "eclipse.latitude-motion", "Motion of latitude then", "verus motus latitudinis";
    TRUE_LATITUDE: Equation, "moon.latitude", "True latitude", "vera latitudo";
}
terms! { "precept 60";
    SEEN_LATITUDE: Equation, "eclipse.apparent-latitude", "Apparent latitude", "latitudo visa";
}
terms! { "precept 61";
    FROM_NODE: Angle, "eclipse.from-node", "Mean distance from node", "[distantia a nodo]";
    SUM: Angle, "eclipse.sum", "Sum of semidiameters", "summa semidiametrorum";
}
terms! { "precept 62";
    REMAINDER: Angle, "eclipse.remainder", "Less the latitude", "scrupula reliqua";
    DIGITS: Digits, "eclipse.digits", "Digits", "digiti ecliptici";
}
terms! { "precept 63";
    INCIDENCE_ARC: Angle, "eclipse.half-path", "Scruples of incidence", "scrupula incidentiae";
    COMMON: Hours, "eclipse.common-incidence", "Time, the common way", "tempus casus";
    BEFORE: Angle, "eclipse.motion-before", "Seen motion, hour before", "motus visus horae antecedentis";
    AFTER: Angle, "eclipse.motion-after", "Seen motion, hour after", "motus visus horae sequentis";
    INCIDENCE: Hours, "eclipse.incidence", "Time of incidence", "tempus incidentiae";
    EMERSION: Hours, "eclipse.emersion", "Time of emersion", "tempus repletionis";
    BEGINS: Hours, "eclipse.begins", "Begins", "initium";
    MIDDLE: Hours, "eclipse.middle", "Middle", "medium";
    ENDS: Hours, "eclipse.ends", "Ends", "finis";
}
terms! { "precept 52";
    HALF_STAY: Angle, "eclipse.half-totality-path", "Scruples to inner contact", "scrupula morae dimidiae";
    CLOSES: Hours, "eclipse.totality-begins", "Second contact", "";
    OPENS: Hours, "eclipse.totality-ends", "Third contact", "";
}
terms! { "precept 64";
    SEEN_ARGUMENT: Arc, "eclipse.apparent-motion", "Motion of seen latitude", "motus visae latitudinis";
    FIRST_MOTION: Arc, "eclipse.first-motion", "That at the beginning", "motus visae latitudinis ad initium";
    LAST_MOTION: Arc, "eclipse.last-motion", "That at the end", "motus visae latitudinis ad finem";
    FIRST_LATITUDE: Equation, "eclipse.first-latitude", "Latitude at the beginning", "latitudo visa ad initium";
    LAST_LATITUDE: Equation, "eclipse.last-latitude", "Latitude at the end", "latitudo visa ad finem";
}

static AT_TRUE: Sections = sections!("true-conjunction", "at the true conjunction");
static AT_END: Sections = sections!("span-end", "at the end of that time");
static AT_APPARENT: Sections = sections!("apparent-conjunction", "at the apparent conjunction");

/// The Moon's apparent longitude from the Sun at `moment`, worked aside.
fn seen_apart<R: Recorder>(
    logista: &Logista<R>,
    syzygy: &Syzygy,
    data: &Data,
    moment: Traced<Moment>,
) -> Traced<Angle> {
    in_time(syzygy.hourly, moment - syzygy.moment) + data.parallax(&mut logista.aside(), moment.hour(), &AT_TRUE)[0]
}

struct ApparentConjunction {
    moment: Traced<Moment>,
    parallax_in_latitude: Traced<Angle>,
    /// The time assumed in precept 55, and the Moon's apparent motion from the Sun in it.
    span: (Traced<Hours>, Traced<Angle>),
}

/// Precepts 55 to 58.
fn apparent_conjunction<R: Recorder>(logista: &mut Logista<R>, syzygy: &Syzygy, data: &Data) -> ApparentConjunction {
    let [parallax, _] = data.parallax(logista, syzygy.moment.hour(), &AT_TRUE);

    logista.begin(const { &Section::titled("A time for the apparent motion") });
    // An hour or two, back in the eastern quadrant and on in the western, and ending on a whole hour as he advises.
    let hours = parallax.map(|arc| Hours::whole((arc.abs() * 5 / 2).floor() + 1).negated_if(arc > Angle::ZERO));
    let span = logista.note(SPAN, (syzygy.moment + hours).round(0) - syzygy.moment);
    let [then, _] = data.parallax(logista, (syzygy.moment + span).hour(), &AT_END);

    logista.begin(const { &Section::titled("From the true conjunction to the apparent") });
    let then = logista.note(PARALLAX_THEN, then);
    let motion = logista.note_rounded(TRUE_MOTION, in_time(syzygy.hourly, span));
    let seen = logista.note(SEEN_MOTION, motion + then - parallax);
    let interval = logista.note_rounded(INTERVAL, span.share(-parallax, seen));
    let first_found = logista.moment(FIRST_FOUND, syzygy.moment + interval);

    let [longitude, latitude] = data.parallax(logista, first_found.hour(), &AT_APPARENT);
    logista.begin(const { &Section::titled("The check") });
    let apart = logista.note_rounded(APART, in_time(syzygy.hourly, interval));
    let correction = logista.note_rounded(CORRECTION, span.share(-(apart + longitude), seen));
    let moment = logista.moment(CORRECTED, first_found + correction);
    ApparentConjunction { moment, parallax_in_latitude: latitude, span: (span, seen) }
}

/// Precept 64: the apparent latitudes at the beginning and the end.
fn outer_latitudes<R: Recorder>(
    logista: &mut Logista<R>,
    seen: Traced<Angle>,
    motion: Traced<Angle>,
    scruples: Traced<Angle>,
) -> [Traced<Angle>; 2] {
    // The canon of latitude is entered in its area, and the motion read in its margin.
    let tilt = logista.of(INCLINATION);
    let formula = tilt.formula("90 - arcsin(sin A / sin 5)", "the motion that has the latitude A");
    let from_limit =
        seen.by(formula, |seen| 90.0 - asin(sin(seen) / sin(tilt.peek()))).decided_by(&tilt.origin()).measure();
    let motion: Traced<Angle> = logista.note_rounded(
        SEEN_ARGUMENT,
        from_limit.negated_if(motion.is_below(Angle::SEMICIRCLE).map(|is_first| !is_first)),
    );
    let (first, last) = (logista.note(FIRST_MOTION, motion - scruples), logista.note(LAST_MOTION, motion + scruples));
    let latitudes =
        [logista.enter(FIRST_LATITUDE, &NEAR_NODES, first), logista.enter(LAST_LATITUDE, &NEAR_NODES, last)];
    logista.remark("The precept takes no account of the change of parallax in latitude.");
    latitudes
}

pub fn at<R: Recorder>(logista: &mut Logista<R>, question: &Question, lunation: Lunation) -> Option<Eclipse> {
    let syzygy = syzygy::at(logista, question, lunation);
    logista.begin(const { &Section::titled("The place") });
    let (obliquity, pole) = (syzygy.obliquity(logista), pole(logista, &question.site));
    let data = Data { sun: syzygy.sun.longitude, anomaly: syzygy.moon.anomaly, pole, obliquity };
    let ApparentConjunction { moment: middle, parallax_in_latitude, span } =
        apparent_conjunction(logista, &syzygy, &data);

    logista.begin(const { &Section::titled("Digits") });
    logista.note_rounded(FROM_NODE, from_node(syzygy.mean_latitude_motion));
    logista
        .remark("At the mean syzygy. Ptolemy's limits are 20;40 north and 11;22 south; the apparent latitude decides.");
    let since = logista.note_rounded(MOTION_SINCE, in_time(syzygy.hourly + HOURLY_SUN, middle - syzygy.moment));
    let motion = logista.note(MOTION_THEN, syzygy.latitude_motion + since);
    let latitude = logista.enter(TRUE_LATITUDE, &NEAR_NODES, motion);
    let seen = logista.note(SEEN_LATITUDE, latitude + parallax_in_latitude);
    let (sun, moon) = (semidiameters::of_sun(logista, &syzygy.sun), semidiameters::of_moon(logista, &syzygy.moon));
    let sum = logista.note(SUM, sun + moon);
    let remainder = logista.note(REMAINDER, sum - seen.abs());
    if remainder <= Angle::ZERO {
        return None;
    }
    let digits = logista.enter_twice(DIGITS, &obscuration::DIGITS_COLUMN, (sun * 2, remainder));

    logista.begin(const { &Section::titled("Duration") });
    let half_path = scruples(logista, INCIDENCE_ARC, &obscuration::FORMER, (seen, sum));
    if R::RECORDS {
        let (time, motion) = span;
        logista.note_rounded(COMMON, time.share(half_path, motion));
        logista.remark("By the motion of precept 55, and commonly taken for the emersion too. The nicer way follows.");
    }
    let [earlier, now, later] =
        [-1, 0, 1].map(|hours| seen_apart(logista, &syzygy, &data, middle + Hours::whole(hours)));
    let before = logista.note_rounded(BEFORE, now - earlier);
    let after = logista.note_rounded(AFTER, later - now);
    let incidence = logista.note_rounded(INCIDENCE, time_over(half_path, before));
    let emersion = logista.note_rounded(EMERSION, time_over(half_path, after));
    let half_stay: Option<Traced<Angle>> = (seen.abs() < (sun - moon).abs()).then(|| {
        let half_stay = logista.solve(HALF_STAY, "sqrt(B × B - A × A)", (seen, sun - moon), |(seen, reach)| {
            obscuration::root(seen, reach)
        });
        logista
            .remark("One disc comes wholly within the other. The book has no rule for it; that of precept 52 is used.");
        half_stay
    });
    let latitudes = outer_latitudes(logista, seen, motion, half_path);
    let path = Path::draw(logista, sum, latitudes, half_path);

    logista.begin(const { &Section::titled("Contacts, apparent time at the place") });
    let events = [
        (Event::Begins, BEGINS, Some((-half_path, -incidence))),
        (Event::Closes, CLOSES, half_stay.map(|arc| (-arc, time_over(-arc, before)))),
        (Event::Middle, MIDDLE, Some((constant(Angle::ZERO), constant(Hours::ZERO)))),
        (Event::Opens, OPENS, half_stay.map(|arc| (arc, time_over(arc, after)))),
        (Event::Ends, ENDS, Some((half_path, emersion))),
    ];
    let contacts = path.contacts(logista, middle, events);
    let scene = Scene::of(data.sun, obliquity, pole);
    Eclipse::new(Luminary::Sun, digits, [moon, sun], &contacts, scene)
}

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    Outcome::of_eclipse(at(logista, question, question.first_eclipse(Luminary::Sun)?))
}
