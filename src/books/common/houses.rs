//! The figure of the heavens, on a system's own Sun and obliquity. None of our books teaches it, so the procedure is ours.

use super::{
    meridian::{Hour, OURS},
    site,
};
use crate::{
    sexagesimal::{Angle, Unit},
    sphere::{
        houses::{CUSPS, Division, Heavens, on_equator, pole_of_circle, rising_with},
        right_ascension,
    },
    system::{
        Answer, Field, Finding, Outcome, Question, Refusal,
        subject::{MOON, SUN},
    },
    time::{Horizon, Moment},
    worksheet::{Floats, Logista, Recorder, Section, Term, Together, Traced, constant, terms},
};

terms! { "ours: the angles";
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
    OWN_HALF_DAY: Arc, "half-day", "Its own half day", "";
    QUADRANT: Arc, "houses.quadrant", "Midheaven to ascendant", "";
    FIRST_CUSP: Longitude, "houses.first-cusp", "Beginning of its sign", "";
}
terms! { "ours: the lot";
    TRUE_MOON: Longitude, "moon.longitude", "True Moon", "";
    FORTUNE: Longitude, "fortune.place", "Part of Fortune", "";
    REVERSED: Longitude, "fortune.reversed", "The same, reversed by night", "";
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

struct Angles {
    meridian: Traced<Angle>,
    midheaven: Traced<Angle>,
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

    /// By a circle through the poles of the equator, at so many thirds of a half day or night from the meridian.
    fn by_ascension<R: Recorder>(&self, logista: &mut Logista<R>, half_day: Traced<Angle>, step: i64) -> Traced<Angle> {
        let arc = logista.note_rounded(FROM_MERIDIAN, by_thirds(half_day, step));
        let ascension = logista.note(ASCENSION, self.meridian + arc);
        logista.solve(CUSP, "arctan(tan A / cos B)", (ascension, self.obliquity), |(ascension, tilt)| {
            rising_with(ascension, tilt, 0.0)
        })
    }

    /// The cusps of the eleventh, twelfth, second and third houses. The `first` is known.
    fn between<R: Recorder>(
        &self,
        logista: &mut Logista<R>,
        division: Division,
        first: Traced<Angle>,
    ) -> [Traced<Angle>; 4] {
        let quadrant: Traced<Angle> = match division {
            Division::Alcabitius => {
                let figures = (self.ascendant, self.obliquity, self.meridian);
                logista.solve(HALF_DAY, "arctan(tan A × cos B) - C", figures, |(ascendant, tilt, meridian)| {
                    right_ascension(ascendant, tilt) - meridian
                })
            }
            Division::Porphyry => logista.note(QUADRANT, self.ascendant - self.midheaven),
            _ => constant(Angle::QUADRANT),
        };
        BETWEEN.map(|(section, _, step)| {
            logista.begin(section);
            match division {
                Division::Equal | Division::WholeSign => logista.note(CUSP, first + Angle::whole(30 * (step - 3))),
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
                Division::Alcabitius => self.by_ascension(logista, quadrant, step),
                Division::Placidus => {
                    let found =
                        (self.meridian, self.obliquity, self.pole).floats().map(|(meridian, obliquity, pole)| {
                            Angle::from_f64(Heavens { meridian, obliquity, pole }.own_half_day(step as f64))
                        });
                    let half_day = logista.note_rounded(OWN_HALF_DAY, found);
                    logista.remark("Found by trial, for it depends on the cusp's own declination.");
                    self.by_ascension(logista, half_day, step)
                }
                Division::Porphyry => logista.note_rounded(CUSP, self.midheaven + by_thirds(quadrant, step)),
            }
        })
    }
}

/// So many thirds of the arc above the horizon; past three, of the rest of the semicircle.
fn by_thirds(above: Traced<Angle>, step: i64) -> Traced<Angle> {
    if step < 3 { above * step / 3 } else { above + (Angle::SEMICIRCLE - above) * (step - 3) / 3 }
}

/// As far from the ascendant as the Moon is from the Sun. So Ptolemy has it by day and night, where others turn it about by night.
fn fortune<R: Recorder>(
    logista: &mut Logista<R>,
    question: &Question,
    hour: &Hour,
    ascendant: Traced<Angle>,
) -> Result<Vec<Finding>, Refusal> {
    logista.begin(const { &Section::titled("The Part of Fortune") });
    let moon = logista.refer(TRUE_MOON, question.longitude_of(&MOON, hour.given)?, &MOON, hour.given);
    let mut findings =
        vec![Finding::figure("fortune", logista.note(FORTUNE, ascendant + moon - hour.sun), Unit::Longitude)];
    if (hour.sun - ascendant).reduced() < Angle::SEMICIRCLE {
        let reversed = logista.note(REVERSED, ascendant + hour.sun - moon);
        logista.remark("The Sun is under the horizon. Ptolemy does not reverse it; the Arabic authors do.");
        findings.push(Finding::figure("fortune_reversed", reversed, Unit::Longitude));
    }
    Ok(findings)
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
    logista.warn(OURS);
    logista.begin(const { &Section::titled("The angles") });
    let hour = Hour::of(logista, question)?;
    let (meridian, obliquity) = (hour.meridian(logista), hour.obliquity);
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
    } else if now.is_polar() && division == Division::Placidus {
        let cause = "within the polar circle some degrees never rise or set, and so have no half day to divide";
        return Err(Field::Houses.refuse(invalid!("the division of placidus fails: {cause}; choose another")));
    } else if now.is_upside_down() && division.has_quadrants() {
        let cause =
            "within the polar circle the midheaven is now under the horizon, and the houses would run backwards";
        return Err(Field::Houses.refuse(invalid!(
            "the division of {} fails: {cause}; only equal houses and whole signs serve",
            division.id()
        )));
    } else if now.pole.abs() + now.obliquity > 90.0 {
        logista
            .warn("Within the polar circle some signs never rise, and for part of each day only equal houses and whole signs serve.");
    }
    let ascendant = logista.solve(
        ASCENDANT,
        "arctan(sin A / (cos A × cos B - tan C × sin B))",
        (oblique, obliquity, pole),
        |figures| heavens(figures).ascendant(),
    );
    let angles = Angles { meridian, midheaven, ascendant, obliquity, pole };

    let first = match division {
        Division::WholeSign => logista.note(FIRST_CUSP, ascendant.map(|own| own - own.modulo(Angle::whole(30)))),
        _ => ascendant,
    };
    let mut cusps = [first; 12];
    cusps[9] = if division.has_quadrants() { midheaven } else { first - Angle::QUADRANT };
    for ((_, house, _), cusp) in BETWEEN.into_iter().zip(angles.between(logista, division, first)) {
        cusps[house - 1] = cusp;
    }
    (3..9).for_each(|house| cusps[house] = cusps[(house + 6) % 12] + Angle::SEMICIRCLE);
    let mut findings = vec![
        Finding::figure("ascendant", ascendant, Unit::Longitude),
        Finding::figure("midheaven", midheaven, Unit::Longitude),
        Finding::words("houses", constant(division.id())),
    ];
    findings
        .extend(CUSPS.into_iter().zip(cusps).map(|(key, cusp)| Finding::figure(key, cusp.reduced(), Unit::Longitude)));
    logista.begin(const { &Section::titled("The day, in apparent time") });
    for horizon in [Horizon::Rising, Horizon::Setting] {
        findings.push(crossing(logista, question, &angles, hour.apparent, horizon)?);
    }
    findings.extend(fortune(logista, question, &hour, ascendant)?);
    Ok(Outcome::Findings(findings))
}
