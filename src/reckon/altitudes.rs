//! A body's altitude through the day, drawn against the hour.

use super::tracks::ink_of;
use crate::{
    books::common::horizon::DailyCourse,
    figure::{Figure, Fill, Ink, Side, Stroke},
    sexagesimal::{Hours, Point},
    system::{Options, Question, subject::SUN},
    time::{Horizon, Moment},
    worksheet::constant,
};

/// The width of an hour, in the figure's degrees.
const HOUR: f64 = 12.0;
/// The height of the curve's top, and the room for a line of hours.
const TOP: f64 = 100.0;
const MARGIN: f64 = 18.0;

pub fn through_the_day(question: &Question) -> Option<Figure> {
    let (obliquity, pole) = (question.obliquity()?, constant(question.site.pole));
    let course_of = |own: &Question| DailyCourse::of(own, question.time(), obliquity, pole).ok();
    let (course, body, name) = (course_of(question)?, question.bodies().0, question.names()[0]);
    let top = course.limits()[1].max(10.0);
    // The curve is stretched to fill the pane, however low it stays.
    let (scale, mut figure) = (TOP / top, Figure::new(format!("{name} through the day"), 0.0, 0.0));
    let at = |hours: f64, altitude: f64| Point::new(HOUR * hours, scale * altitude.max(0.0));
    figure.bounds = [Point::new(-HOUR / 2.0, -MARGIN), Point::new(24.5 * HOUR, TOP + MARGIN)];
    figure.line(Ink::Shadow, [at(0.0, 0.0), at(24.0, 0.0)], Stroke::Solid);
    let mut draw = |course: &DailyCourse, ink: Ink, stroke: Stroke| {
        let points: Vec<(f64, f64)> =
            (0..=144).map(|step| f64::from(step) / 6.0).map(|own| (own, course.altitude(own))).collect();
        for run in points.split(|own| !(-1.0..=top + 0.01).contains(&own.1)).filter(|own| own.len() > 1) {
            figure.line(ink, Vec::from_iter(run.iter().map(|own| at(own.0, own.1))), stroke);
        }
    };
    if body != &SUN {
        draw(
            &course_of(&Question { options: Options { body: Some(&SUN), ..question.options }, ..question.clone() })?,
            Ink::Sun,
            Stroke::Dotted,
        );
    }
    draw(&course, if body == &SUN { Ink::Sun } else { ink_of(body) }, Stroke::Solid);
    let hour = question.moment.hour().to_f64();
    let (now, time) =
        (at(hour, course.altitude(hour)), |hours| Moment::new(course.day, Hours::from_f64(hours)).hour_and_minute());
    figure.disc(Ink::Marked, now, 4.0, Fill::Solid);
    figure.label(
        Ink::Marked,
        now + Point::new(0.0, 5.0),
        Side::Above,
        format!("{} {:.0}°", time(hour), course.altitude(hour)),
    );
    if let Some(observed) = question.options.altitude.map(|own| own.to_f64()) {
        figure.line(Ink::Guide, [at(0.0, observed), at(24.0, observed)], Stroke::Dotted);
    }
    let crossings = [Horizon::Rising, Horizon::Setting].map(|side| course.reaches(0.0, side));
    let is_free = |hours: &f64| crossings.iter().flatten().all(|own| (own - hours).abs() > 4.0);
    for hours in [0.0, 6.0, 12.0, 18.0, 24.0].into_iter().filter(is_free) {
        figure.label(Ink::Guide, at(hours, 0.0), Side::Below, format!("{hours}h"));
    }
    crossings.into_iter().flatten().for_each(|own| figure.label(Ink::Text, at(own, 0.0), Side::Below, time(own)));
    figure.caption =
        vec![if body == &SUN { "Altitude by the hour".into() } else { "Altitude by hour; the Sun dotted".into() }];
    figure.caption.extend(
        course.culmination().map(|own| format!("On the meridian at {}, {:.0}° up", time(own), course.altitude(own))),
    );
    Some(figure)
}
