//! The figure of the heavens, on a system's own Sun and obliquity. None of our books teaches it, so the procedure is ours.

use super::site;
use crate::{
    sexagesimal::{Angle, Hours, SECONDS, Unit},
    sphere::{
        houses::{CUSPS, Division, Heavens, on_equator, pole_of_circle, rising_with},
        right_ascension,
    },
    system::{
        Answer, Field, Finding, Outcome, Question, Refusal,
        subject::{MOON, SUN},
    },
    time::{Clock, Horizon, Moment},
    worksheet::{Floats, Logista, Method, Recorder, Section, Term, Together, Traced, constant, terms},
};

terms! { "ours: the angles";
    GIVEN: Hours, "time.given", "Given time", "";
    APPARENT: Hours, "time.apparent", "Apparent time", "";
    TRUE_SUN: Longitude, "sun.longitude", "True Sun", "";
    OBLIQUITY: Angle, "houses.obliquity", "Obliquity", "";
    SUN_ASCENSION: Arc, "houses.sun-ascension", "Its right ascension", "";
    FROM_NOON: Arc, "houses.from-noon", "Time from noon, as an arc", "";
    MERIDIAN: Arc, "houses.midheaven-ascension", "Right ascension of midheaven", "";
    MIDHEAVEN: Longitude, "houses.midheaven", "Midheaven", "";
    OBLIQUE: Arc, "houses.oblique-ascension", "Oblique ascension", "";
    ASCENDANT: Longitude, "houses.ascendant", "Ascendant", "";
}
terms! { "ours: the cusps";
    FROM_MERIDIAN: Angle, "from-meridian", "From the meridian", "";
    ITS_POLE: Equation, "pole", "Pole of its circle", "";
    ASCENSION: Arc, "ascension", "Its ascension", "";
    CUSP: Longitude, "cusp", "Cusp", "";
    HALF_DAY: Arc, "houses.half-day", "Ascendant's half day", "";
}
terms! { "ours: the day";
    SUNRISE: Hours, "day.sunrise", "Sunrise", "";
    SUNSET: Hours, "day.sunset", "Sunset", "";
}

/// The four eastern houses between the angles: each with its number, and its place from the tenth.
const BETWEEN: [(&Section, usize, i64); 4] = [
    (&Section::prefixed("eleventh", "Eleventh house"), 11, 1),
    (&Section::prefixed("twelfth", "Twelfth house"), 12, 2),
    (&Section::prefixed("second", "Second house"), 2, 4),
    (&Section::prefixed("third", "Third house"), 3, 5),
];

/// The sundial's time at a moment of the book's equal time: that which gives the Moon the same place.
fn apparent(question: &Question, given: Traced<Moment>) -> Result<Traced<Moment>, Refusal> {
    let moon = |clock, moment: Traced<Moment>| {
        Question { clock, method: Method::Geometric, ..question.clone() }.longitude_of(&MOON, moment)
    };
    let sought = moon(Clock::Mean, given)?;
    let hourly = (moon(Clock::Mean, given + Hours::whole(1))? - sought).centred();
    let nearer = |moment: Traced<Moment>| {
        Ok(moment + constant(Hours::whole(1)).share((sought - moon(Clock::Apparent, moment)?).centred(), hourly))
    };
    nearer(nearer(given)?)
}

struct Angles {
    meridian: Traced<Angle>,
    ascendant: Traced<Angle>,
    obliquity: Traced<Angle>,
    pole: Traced<Angle>,
}

impl Angles {
    /// By circles through the north and south points, as Regiomontanus and Campanus both draw them.
    fn by_circle<R: Recorder>(&self, logista: &mut Logista<R>, from_meridian: Traced<Angle>) -> Traced<Angle> {
        let pole: Traced<Angle> =
            logista.solve(ITS_POLE, "arctan(tan B × sin A)", (from_meridian, self.pole), |(arc, pole)| {
                pole_of_circle(arc, pole)
            });
        let ascension = logista.note(ASCENSION, self.meridian + from_meridian);
        logista.solve(
            CUSP,
            "arctan(sin A / (cos A × cos B - tan C × sin B))",
            (ascension, self.obliquity, pole),
            |(ascension, tilt, pole)| rising_with(ascension, tilt, pole),
        )
    }

    /// The cusps of the eleventh, twelfth, second and third houses.
    fn between<R: Recorder>(&self, logista: &mut Logista<R>, division: Division) -> [Traced<Angle>; 4] {
        let half_day: Traced<Angle> = match division {
            Division::Alcabitius => {
                let figures = (self.ascendant, self.obliquity, self.meridian);
                logista.solve(HALF_DAY, "arctan(tan A × cos B) - C", figures, |(ascendant, tilt, meridian)| {
                    right_ascension(ascendant, tilt) - meridian
                })
            }
            _ => constant(Angle::QUADRANT),
        };
        BETWEEN.map(|(section, _, step)| {
            logista.begin(section);
            match division {
                Division::Equal => logista.note(CUSP, self.ascendant + Angle::whole(30 * (step - 3))),
                Division::Regiomontanus => self.by_circle(logista, constant(Angle::whole(30 * step))),
                Division::Campanus => {
                    let arc = logista.solve(
                        FROM_MERIDIAN,
                        "arctan(tan A × cos B)",
                        (constant(30.0 * step as f64), self.pole),
                        |(arc, pole)| on_equator(arc, pole),
                    );
                    self.by_circle(logista, arc)
                }
                Division::Alcabitius => {
                    let arc = if step < 3 {
                        half_day * step / 3
                    } else {
                        half_day + (Angle::SEMICIRCLE - half_day) * (step - 3) / 3
                    };
                    let arc = logista.note_rounded(FROM_MERIDIAN, arc);
                    let ascension = logista.note(ASCENSION, self.meridian + arc);
                    logista.solve(CUSP, "arctan(tan A / cos B)", (ascension, self.obliquity), |(ascension, tilt)| {
                        rising_with(ascension, tilt, 0.0)
                    })
                }
            }
        })
    }
}

/// Of the Sun's centre, without refraction.
fn crossing<R: Recorder>(
    logista: &mut Logista<R>,
    question: &Question,
    angles: &Angles,
    day: Traced<Moment>,
    horizon: Horizon,
) -> Result<Finding, Refusal> {
    let (term, key): (&Term, _) = if horizon == Horizon::Rising { (SUNRISE, "sunrise") } else { (SUNSET, "sunset") };
    let sun = |moment| question.at_apparent(moment).longitude_of(&SUN, moment);
    let figures =
        (day, angles.pole.floats(), angles.obliquity.floats()).together().decided_by(&sun(day.peek())?.origin());
    let found = figures
        .map(|(day, pole, tilt)| horizon.crossed(day.day(), pole, tilt, |moment| Ok(sun(moment)?.peek().to_f64())));
    Ok(match found.clone().peek() {
        Ok(moment) => Finding::figure(key, logista.note(term, found.map(|_| moment.hour())), Unit::Hours),
        Err(cause) => Finding::words(key, found.map(|_| cause.message)),
    })
}

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let (division, lacking) =
        (question.options.division, "the houses need the pole, and a meridian alone has none; give a pole or a place");
    if !question.site.has_own_pole() {
        return Err(Field::Pole.refuse(lacking));
    }
    logista.warn("The procedure is ours, and not the book's. It works on the system's own Sun and obliquity.");
    logista.begin(const { &Section::titled("The angles") });
    let given = logista.moment(GIVEN, question.time());
    let time = if question.clock == Clock::Mean {
        logista.moment(APPARENT, apparent(question, given)?.round(SECONDS))
    } else {
        given
    };
    let sun = logista.refer(TRUE_SUN, question.longitude_of(&SUN, given)?, &SUN, given);
    let obliquity = question
        .obliquity()
        .ok_or_else(|| Field::Date.refuse("this system has no obliquity for that date; choose another"))?;
    let obliquity = logista.note_rounded(OBLIQUITY, obliquity);
    let sun_ascension: Traced<Angle> =
        logista
            .solve(SUN_ASCENSION, "arctan(tan A × cos B)", (sun, obliquity), |(sun, tilt)| right_ascension(sun, tilt));
    let from_noon = logista.note(FROM_NOON, time.hour().map(|hour| (hour - Hours::whole(12)).in_arc()));
    let meridian = logista.note(MERIDIAN, sun_ascension + from_noon);
    let midheaven: Traced<Angle> =
        logista.solve(MIDHEAVEN, "arctan(tan A / cos B)", (meridian, obliquity), |(meridian, tilt)| {
            rising_with(meridian, tilt, 0.0)
        });
    let pole = site::pole(logista, &question.site);
    let oblique = logista.note(OBLIQUE, meridian + Angle::QUADRANT);
    let heavens = |(oblique, obliquity, pole): (f64, f64, f64)| Heavens { meridian: oblique - 90.0, obliquity, pole };
    let now = heavens((oblique, obliquity, pole).floats().peek());
    if now.pole.abs() > 89.99 {
        return Err(Field::Pole.refuse("at the Earth's pole nothing rises, so there are no houses; give a lesser pole"));
    } else if now.is_upside_down() && division != Division::Equal {
        let cause =
            "within the polar circle the midheaven is now under the horizon, and the houses would run backwards";
        return Err(
            Field::Houses.refuse(invalid!("the division of {} fails: {cause}; only equal houses serve", division.id()))
        );
    } else if now.pole.abs() + now.obliquity > 90.0 {
        logista
            .warn("Within the polar circle some signs never rise, and for part of each day only equal houses serve.");
    }
    let ascendant = logista.solve(
        ASCENDANT,
        "arctan(sin A / (cos A × cos B - tan C × sin B))",
        (oblique, obliquity, pole),
        |figures| heavens(figures).ascendant(),
    );
    let angles = Angles { meridian, ascendant, obliquity, pole };

    let mut cusps = [ascendant; 12];
    cusps[9] = if division == Division::Equal { ascendant - Angle::QUADRANT } else { midheaven };
    for ((_, house, _), cusp) in BETWEEN.into_iter().zip(angles.between(logista, division)) {
        cusps[house - 1] = cusp;
    }
    (3..9).for_each(|house| cusps[house] = cusps[(house + 6) % 12] + Angle::SEMICIRCLE);
    logista.begin(const { &Section::titled("The day, in apparent time") });
    let mut findings = vec![
        Finding::figure("ascendant", ascendant, Unit::Longitude),
        Finding::figure("midheaven", midheaven, Unit::Longitude),
        Finding::words("houses", constant(division.id())),
    ];
    findings
        .extend(CUSPS.into_iter().zip(cusps).map(|(key, cusp)| Finding::figure(key, cusp.reduced(), Unit::Longitude)));
    for horizon in [Horizon::Rising, Horizon::Setting] {
        findings.push(crossing(logista, question, &angles, time, horizon)?);
    }
    Ok(Outcome::Findings(findings))
}
