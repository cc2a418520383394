//! True conjunctions and other aspects (Reinhold, precepts 66 and 67), and the Moon's passages of its nodes.

mod with_star;

use super::search::{fastest, first_crossing};
use crate::{
    sexagesimal::{Angle, Hours, Unit},
    system::{
        Answer, Aspect, Field, Finding, Outcome, Question, Refusal, Subject,
        subject::{MERCURY, MOON, NODE, STAR, SUN, VENUS},
    },
    time::Moment,
    worksheet::{Logista, Recorder, Section, Traced, constant, terms},
};

terms! { "Reinhold 66, 67";
    DAY: Hours, "conjunction.day", "The day, found by trial", "dies congressus";
    BODY: Longitude, "conjunction.body", "The body at its noon", "verus locus" => OfBodies("{body} at that noon");
    OTHER: Longitude, "conjunction.other", "The other", "verus locus" => OfBodies("{other} at that noon");
    SHORT: Equation, "conjunction.distance", "Short of the aspect", "intervallum";
    GAIN: Equation, "conjunction.daily-gain", "Daily gain on the other", "superatio diurna" => OfBodies("Daily gain of {body}");
    ESTIMATE: Hours, "conjunction.estimate", "By proportion", "hora congressus" => Way;
    TIME: Hours, "conjunction.time", "By further trials", "tempus verae synodi" => Way;
    PLACE: Longitude, "conjunction.longitude", "The body then", "[locus synodi]" => OfBodies("{body} at that time");
    OTHER_PLACE: Longitude, "conjunction.other-longitude", "The other then", "" => OfBodies("{other} at that time");
}
terms! { "Reinhold 26-29";
    PASSAGE: Hours, "passage.time", "Latitude vanishes", "[transitus nodi]";
    MOON_THEN: Longitude, "passage.moon", "The Moon then", "verus locus Lunae";
    LATITUDE: Equation, "passage.latitude", "Its latitude", "vera latitudo";
    NODE_THEN: Longitude, "passage.node", "Ascending node then", "nodus evehens";
}

/// The two bodies of the question, if they can ever be in its aspect.
pub fn pair(question: &Question) -> Result<(&'static Subject, &'static Subject), Refusal> {
    let ((body, other), aspect) = (question.bodies(), question.options.aspect);
    let from_sun =
        |body| [(&SUN, 0), (&MERCURY, 29), (&VENUS, 49)].into_iter().find(|own| own.0 == body).map_or(180, |own| own.1);
    if body == other {
        Err(Field::With.refuse("it is the same as the body; choose another"))
    } else if aspect.arc() > Angle::whole(from_sun(body) + from_sun(other)) {
        let never = if aspect == Aspect::Opposition { "opposite".into() } else { format!("in {}", aspect.id()) };
        Err(Field::Aspect.refuse(invalid!(
            "{} and {} are never {never}, for Venus and Mercury keep near the Sun; ask for a conjunction",
            body.name,
            other.name
        )))
    } else {
        Ok((body, other))
    }
}

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let ((body, other), sought) = (pair(question)?, question.options.aspect);
    let places =
        |moment: Traced<Moment>| Ok([question.longitude_of(body, moment)?, question.longitude_of(other, moment)?]);
    let ahead = |moment| places(moment).map(|[body, other]| body - other);
    let found = first_crossing(
        question.start_of_day(),
        question.pace(fastest(body) + fastest(other)),
        sought.id(),
        &|moment| Ok(ahead(constant(moment))?.map(|own| sought.past(own).to_f64())),
    )?;
    let aspect = sought.towards(ahead(found)?.peek());
    let past = |moment| -> Result<_, Refusal> { Ok((ahead(moment)? - aspect).centred()) };

    logista.begin(const { &Section::titled("By the given clock, at the place") });
    let noon = logista.moment(DAY, found.day().map(Moment::noon));
    let [own, others] = places(noon)?;
    let at_noon = logista.refer(BODY, own, body, noon) - logista.refer(OTHER, others, other, noon);
    let short = logista.note(SHORT, (aspect - at_noon).centred());
    let gain = logista.note(GAIN, (past(noon + Hours::whole(12))? - past(noon - Hours::whole(12))?).centred());
    logista.moment(ESTIMATE, noon + constant(Hours::DAY).share(short, gain));
    if R::RECORDS && other == &STAR && [&SUN, &MOON].contains(&body) {
        with_star::by_hourly_motion(logista, noon, short, gain);
    }
    let time = logista.moment(TIME, found);
    let [own, others] = places(time)?;
    let longitude = logista.refer(PLACE, own, body, time);
    logista.refer(OTHER_PLACE, others, other, time);
    if R::RECORDS && other == &STAR && sought == Aspect::Conjunction {
        with_star::on_the_horizon(logista, question, body)?;
    }
    let bodies = Finding::words("bodies", constant(question.names().join(" and ")));
    Ok(Outcome::event(
        constant(sought.id()),
        time,
        vec![Finding::figure("longitude", longitude, Unit::Longitude), bodies],
    ))
}

pub fn node_passage<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let moon = |moment: Traced<Moment>| question.at(moment).place_of(&MOON).ok_or_else(|| question.lacks(&MOON));
    let found = first_crossing(question.start_of_day(), question.pace(1.6), "passage", &|moment| {
        Ok(moon(constant(moment))?.1.map(Angle::to_f64))
    })?;
    logista.begin(const { &Section::titled("By the given clock, at the place") });
    let time = logista.moment(PASSAGE, found);
    let longitude = logista.refer(MOON_THEN, moon(time)?.0, &MOON, time);
    logista.refer(LATITUDE, moon(time)?.1, &MOON, time);
    let node = logista.refer(NODE_THEN, question.longitude_of(&NODE, time)?, &NODE, time);
    let ascends = (longitude - node).centred().abs().is_below(Angle::QUADRANT);
    let kind = ascends.map(|ascends| if ascends { "ascending node" } else { "descending node" });
    Ok(Outcome::event(kind, time, vec![Finding::figure("longitude", longitude, Unit::Longitude)]))
}
