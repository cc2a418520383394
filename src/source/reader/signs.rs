//! The signs of a column that writes them once.
//!
//! A printer marks a change of sign a row early, or wrongly, or not at all, and one degree in ten is misprinted. So no
//! figure takes its sign from the one above. The figures that follow each other as the body can move make its course;
//! the marks vote on where in the zodiac that lies; and any other figure takes the sign that brings it nearest.

use super::noticed::Noticed;
use crate::{
    sexagesimal::{Hours, centred},
    source::almanac::{Position, Sky, Supplied},
    system::{Subject, subject},
};

/// The least and the greatest motion in a day, in degrees.
const MOTIONS: [(&Subject, f64, f64); 8] = [
    (&subject::SUN, 0.94, 1.03),
    (&subject::MOON, 11.6, 15.5),
    (&subject::MERCURY, -1.5, 2.3),
    (&subject::VENUS, -0.7, 1.3),
    (&subject::MARS, -0.45, 0.85),
    (&subject::JUPITER, -0.15, 0.26),
    (&subject::SATURN, -0.09, 0.14),
    (&subject::NODE, -0.3, 0.2),
];
/// In degrees, for figures that are rounded or ill computed.
const SLACK: f64 = 1.2;
/// The course may pass over so many figures.
const LONGEST_GAP: usize = 8;
/// It is broken only to gain more figures than this.
const BREAK: i32 = 3;
/// Any of our books is so near the sky, in degrees.
const NEAR: f64 = 5.0;
/// No more runs than this are set beside the sky, each at so many of its figures.
const MOST_CHECKED: (usize, usize) = (5000, 5);

/// Whence a figure has its sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    Own,
    /// It is the first under a sign that stands apart.
    Headed,
    Above,
    /// None has been written yet.
    Lacking,
}

/// One body's figures down one column, each by its place among the positions.
#[derive(Clone, Debug, Default)]
pub struct Course {
    pub steps: Vec<(usize, Sign)>,
    /// How many others are counted from Aries.
    pub whole: usize,
    /// The positions whose day is misprinted.
    pub strays: Vec<usize>,
}

/// Figures whose signs go together.
struct Run {
    members: Vec<usize>,
    /// Those on the course.
    sound: Vec<usize>,
    has_sign: bool,
}

/// The middle of the arcs that a body can go between two dates, and their reach either way. None if that is so wide that
/// the degrees cannot tell the sign.
fn motion(from: &Position, to: &Position) -> Option<(f64, f64)> {
    let days = (to.moment - from.moment).to_f64() / 24.0;
    let &(_, least, most) = MOTIONS.iter().find(|own| own.0 == to.body)?;
    let reach = (most - least) * days.abs() / 2.0 + SLACK;
    (reach < 13.0 && days.abs() <= 40.0).then_some(((least + most) / 2.0 * days, reach))
}

/// The longitude with these degrees that is nearest to the one `expected`.
fn nearest(longitude: f64, expected: f64) -> f64 {
    longitude + 30.0 * ((expected - longitude) / 30.0).round()
}

fn is_possible(from: &Position, to: &Position) -> Option<bool> {
    let (middle, reach) = motion(from, to)?;
    Some((nearest(to.value, from.value + middle) - from.value - middle).abs() <= reach)
}

/// Over a longer time a sign holds until the degrees begin again, if the body can have gone so far.
fn following(above: &Position, longitude: f64, own: &Position) -> f64 {
    let (least, most) = MOTIONS.iter().find(|motion| motion.0 == own.body).map_or((0.0, 0.0), |own| (own.1, own.2));
    let reach = most * (own.moment - above.moment).to_f64().abs() / 24.0 + SLACK;
    let step = own.value.rem_euclid(30.0) - longitude.rem_euclid(30.0);
    let signs = match step {
        ..-10.0 if step + 30.0 < reach => 30.0,
        25.0.. if least < 0.0 && 30.0 - step < reach => -30.0,
        _ => 0.0,
    };
    longitude + step + signs
}

/// The most figures that can follow each other, each with whether it goes on from the last of them.
fn chain(figures: &[Position]) -> Vec<(usize, bool)> {
    let mut best: Vec<(i32, Option<(usize, bool)>)> = Vec::new();
    for (at, own) in figures.iter().enumerate() {
        let links = (at.saturating_sub(LONGEST_GAP)..at).filter_map(|from| {
            let (gain, goes_on) = match is_possible(&figures[from], own) {
                Some(true) => (1, true),
                Some(false) => (1 - BREAK, false),
                None if from + 1 == at => (1, false),
                None => return None,
            };
            Some((best[from].0 + gain, Some((from, goes_on))))
        });
        best.push([(1, None)].into_iter().chain(links).max_by_key(|link| link.0).unwrap_or((1, None)));
    }
    let last = (0..figures.len()).max_by_key(|&at| best[at].0);
    let chain = std::iter::successors(last, |&at| best[at].1.map(|(from, _)| from));
    let mut chain: Vec<_> = chain.map(|at| (at, best[at].1.is_some_and(|(_, goes_on)| goes_on))).collect();
    chain.reverse();
    chain
}

fn sign_of(longitude: f64) -> i64 {
    ((longitude + 1e-9) / 30.0).floor() as i64
}

/// The signs that the marks would add to a `course`. A mark in the last row of a sign may be that of the next.
fn voted(course: &[f64], figures: &[Position], signs: &[Sign]) -> Option<i64> {
    let mut votes = [0; 12];
    for (at, own) in figures.iter().enumerate().filter(|&(at, _)| matches!(signs[at], Sign::Own | Sign::Headed)) {
        let (here, marked) = (sign_of(course[at]), sign_of(own.value));
        let is_new = at.checked_sub(1).is_some_and(|above| sign_of(course[above]) != here);
        let next = course.get(at + 1).map(|&next| sign_of(next)).filter(|&next| next != here && signs[at] == Sign::Own);
        let (in_time, early) = match next {
            Some(_) if is_new => (10, 5),
            Some(_) if at > 0 => (6, 10),
            Some(_) => (10, 6),
            None => (11, 0),
        };
        votes[(marked - here).rem_euclid(12) as usize] += in_time;
        votes[(marked - next.unwrap_or(here)).rem_euclid(12) as usize] += early;
    }
    (0..12).rev().max_by_key(|&signs| votes[signs as usize]).filter(|&signs| votes[signs as usize] > 0)
}

/// Where the course has each figure, with the first that is `sound` at `start`.
fn course_of(figures: &[Position], sound: &[usize], start: f64) -> Vec<f64> {
    let middle = |from: usize, to: usize| motion(&figures[from], &figures[to]).map_or(0.0, |(middle, _)| middle);
    let mut course = vec![start; figures.len()];
    for pair in sound.windows(2) {
        course[pair[1]] = nearest(figures[pair[1]].value, course[pair[0]] + middle(pair[0], pair[1]));
    }
    for at in (0..figures.len()).filter(|at| sound.binary_search(at).is_err()) {
        let after = sound.partition_point(|&own| own < at);
        let beside = sound[after.saturating_sub(1)..sound.len().min(after + 1)].iter();
        let from = beside.min_by_key(|own| own.abs_diff(at)).copied().unwrap_or(at);
        course[at] = course[from] + middle(from, at);
    }
    course
}

impl Course {
    pub fn is_written_once(&self) -> bool {
        self.steps.iter().any(|step| step.1 != Sign::Own)
    }

    fn settle(mut self, positions: &mut [Position], noticed: &mut Noticed) -> Vec<Run> {
        if 5 * self.whole > self.steps.len() {
            self.steps.retain(|&(_, sign)| sign != Sign::Lacking);
        }
        let mut figures: Vec<Position> = self.steps.iter().map(|&(at, _)| positions[at]).collect();
        // Such a figure was computed for the day between its neighbours.
        for at in (0..figures.len()).filter(|&at| self.strays.binary_search(&self.steps[at].0).is_ok()) {
            let (before, after) =
                (at.checked_sub(1).unwrap_or(1).min(figures.len() - 1), (at + 1).min(figures.len() - 1));
            let half = Hours::from_f64((figures[after].moment - figures[before].moment).to_f64() / 2.0);
            figures[at].moment = figures[before].moment + half;
        }
        let signs: Vec<Sign> = self.steps.iter().map(|step| step.1).collect();
        // Where nearly every figure has its own sign, a wrong one is a slip like any other.
        let keeps_own = 3 * signs.iter().filter(|&&sign| sign != Sign::Own).count() < signs.len();
        let (chain, mut runs) = (chain(&figures), Vec::<Run>::new());
        let parts: Vec<&[(usize, bool)]> = chain.chunk_by(|_, next| next.1).collect();
        for (index, part) in parts.iter().enumerate() {
            let first = if index == 0 { 0 } else { part[0].0 };
            let end = parts.get(index + 1).map_or(figures.len(), |next| next[0].0);
            let sound: Vec<usize> = part.iter().map(|&(at, _)| at - first).collect();
            let above = runs.last().and_then(|run| run.sound.last()).map(|&at| positions[at]);
            let own = &figures[part[0].0];
            let start = above.map_or(own.value, |above| following(&above, above.value, own));
            let course = course_of(&figures[first..end], &sound, start);
            let vote = voted(&course, &figures[first..end], &signs[first..end]);
            for (at, expected) in (first..end).zip(&course).filter(|&(at, _)| !(keeps_own && signs[at] == Sign::Own)) {
                let expected = expected + 30.0 * vote.unwrap_or(0) as f64;
                positions[self.steps[at].0].value = nearest(figures[at].value, expected).rem_euclid(360.0);
            }
            let members: Vec<usize> = self.steps[first..end].iter().map(|step| step.0).collect();
            let has_sign = vote.is_some() || runs.last().map_or(signs[first] != Sign::Lacking, |run| run.has_sign);
            runs.push(Run { sound: sound.iter().map(|&at| members[at]).collect(), members, has_sign });
        }
        let settled: Vec<i64> = self.steps.iter().map(|step| sign_of(positions[step.0].value) % 12).collect();
        let settled = |at: usize| settled.get(at).copied();
        for (at, own) in figures.iter().enumerate() {
            let (marked, row) = (Some(sign_of(own.value) % 12), (own.page.into(), own.line));
            match signs[at] {
                _ if settled(at) == marked => {}
                Sign::Own if settled(at + 1) == marked => noticed.early_signs += 1,
                Sign::Own | Sign::Headed => {
                    positions[self.steps[at].0].supplied = Some(Supplied::Sign);
                    noticed.wrong_signs.push(row);
                }
                _ if at > 0 && settled(at - 1) != settled(at) => noticed.crossings.push(row),
                _ => {}
            }
        }
        runs.retain(|_| !keeps_own);
        runs
    }
}

/// By how many signs a run stands from the sky, and whether its degrees agree.
fn beside_the_sky(run: &Run, positions: &[Position], sky: &dyn Sky) -> Option<(f64, bool)> {
    let tried = run.sound.iter().step_by(run.sound.len().div_ceil(MOST_CHECKED.1).max(1)).map(|&at| &positions[at]);
    let arcs: Vec<f64> = tried.filter_map(|own| Some(centred(sky.figure(own)? - own.value))).collect();
    let signs = (arcs.get(arcs.len() / 2)? / 30.0).round();
    Some((signs, 2 * arcs.iter().filter(|&arc| centred(arc - 30.0 * signs).abs() < NEAR).count() > arcs.len()))
}

/// Settles the signs of a table's courses. A whole column may stand under a wrong sign, or none. It is given the sky's,
/// but only if other bodies show that the dates are right.
pub fn settle(courses: Vec<Course>, positions: &mut [Position], sky: Option<&dyn Sky>, noticed: &mut Noticed) {
    if courses.iter().flat_map(|course| &course.steps).all(|step| step.1 == Sign::Lacking) && !noticed.has_signs {
        return;
    }
    let runs: Vec<Run> = courses.into_iter().flat_map(|course| course.settle(positions, noticed)).collect();
    let Some(sky) = sky else { return };
    let checked: Vec<_> = runs.iter().take(MOST_CHECKED.0).map(|run| beside_the_sky(run, positions, sky)).collect();
    let right: Vec<&Run> =
        runs.iter().zip(&checked).filter(|(_, own)| **own == Some((0.0, true))).map(|own| own.0).collect();
    let body = |run: &Run| positions[run.members[0]].body;
    let are_dates_right = 2 * right.len() >= checked.len() && right.iter().any(|run| body(run) != body(right[0]));
    for (run, own) in runs.iter().zip(checked) {
        let first = positions[run.members[0]];
        match own.filter(|&(signs, agree)| are_dates_right && signs != 0.0 && agree) {
            Some((signs, _)) => {
                for &at in &run.members {
                    let own = &mut positions[at];
                    (own.value, own.supplied) = ((own.value + 30.0 * signs).rem_euclid(360.0), Some(Supplied::Sign));
                }
                noticed.from_the_sky.push(positions[run.members[0]]);
            }
            None if !run.has_sign && own != Some((0.0, true)) => noticed.signless.push(first),
            None => {}
        }
    }
}
