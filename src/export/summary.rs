//! What `identify` finds, in one plain paragraph.

use super::bodies::{name_of, obliquity, to_seconds};
use crate::{
    research::identify::{Answer, Identification},
    system::subject,
    text::{capitalised, list},
};

/// Hours from the place within which an offset is a meridian in Europe, and beyond which it is a count of hours.
pub(super) const MERIDIANS: f64 = 3.5;
/// The books themselves put a town so far apart.
const CATALOGUES: f64 = 0.375;
/// In degrees: tables that are no further than this from ours are said to be near them.
const NEAR: f64 = 1.0 / 6.0;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Standing {
    From,
    Fits,
    Near,
    NoneOfOurs,
    /// Of a figure or two, which tell no more than that.
    Off,
}

fn standing(own: &Answer) -> Standing {
    match () {
        _ if own.verdict.is_some() => Standing::From,
        _ if own.among.iter().any(|system| system.id == own.nearest.id) => Standing::Fits,
        _ if own.series.is_short() => Standing::Off,
        _ if !own.among.is_empty() || own.median.abs().max(own.scatter) < NEAR => Standing::Near,
        _ => Standing::NoneOfOurs,
    }
}

/// With whether it takes a plural.
fn names(group: &[&Answer]) -> (String, bool) {
    let planets = group.iter().filter(|own| own.series.body.planet().is_some()).count();
    let is_all = planets == subject::PLANETS.len();
    let single = group.iter().filter(|own| !is_all || own.series.body.planet().is_none());
    let names = list(single.map(|own| name_of(own.series.body)).chain(is_all.then(|| "the planets".into())), "and");
    match (group[0].series.is_latitude, group.len()) {
        (true, 1) => (format!("the latitude of {names}"), false),
        (true, _) => (format!("the latitudes of {names}"), true),
        (false, count) => (names, count > 1),
    }
}

fn roughly(hours: f64) -> String {
    match (4.0 * hours).round() as u32 {
        ..=2 => "half an hour".into(),
        3 => "three quarters of an hour".into(),
        4 => "an hour".into(),
        quarters @ ..16 => format!("{}{} hours", quarters / 4, ["", "¼", "½", "¾"][quarters as usize % 4]),
        _ => format!("{:.0} hours", hours.round()),
    }
}

/// Saturn and Jupiter are too slow to tell it.
fn meridian(found: &Identification, group: &[&Answer]) -> Option<String> {
    let is_swift = |own: &&&Answer| !own.series.is_latitude && !own.series.is_further && own.series.is_swift();
    let Answer { offset, ref nearest, .. } = **group.iter().find(is_swift).filter(|_| found.findings.has_times)?;
    let place = found.place.as_deref().unwrap_or(nearest.catalogue.home);
    Some(match offset.abs() {
        ..CATALOGUES => format!(", for a meridian near that of {place}"),
        hours @ ..MERIDIANS => {
            format!(
                ", for a meridian about {} {} of {place}",
                roughly(hours),
                if offset < 0.0 { "east" } else { "west" }
            )
        }
        hours => format!(
            ", for times about {} {} than they were read",
            roughly(hours),
            if offset < 0.0 { "earlier" } else { "later" }
        ),
    })
}

fn arc(degrees: f64) -> String {
    match (60.0 * degrees.abs()).round() as u32 {
        minutes @ ..60 => format!("{minutes}′"),
        minutes => format!("{}°{:02}′", minutes / 60, minutes % 60),
    }
}

/// `follows` if the sentence before has named the same tables.
fn sentence(group: &[&Answer], meridian: &str, follows: bool) -> String {
    let ((names, is_plural), tables) = (names(group), &group[0].nearest.in_prose);
    let [is, fits, it_is] = if is_plural { ["are", "fit", "they are"] } else { ["is", "fits", "it is"] };
    let others = |own: &Answer| own.among.iter().skip(1).map(|system| system.id.clone()).collect::<Vec<_>>();
    let rivals: Vec<String> =
        others(group[0]).into_iter().filter(|id| group.iter().all(|own| others(own).contains(id))).collect();
    let said = match standing(group[0]) {
        Standing::From => format!("{is} from {tables}{meridian}"),
        Standing::Fits if follows => format!("{fits} them too{meridian}"),
        Standing::Fits if rivals.is_empty() => format!("{fits} {tables}{meridian}, but might fit others that we lack"),
        Standing::Fits if rivals.len() > 1 => format!("{fits} {tables}{meridian}, and several other systems"),
        Standing::Fits => {
            let rival = group[0].among.iter().find(|own| own.id == rivals[0]).map_or("", |own| &own.in_prose);
            format!("{fits} {tables}{meridian}, and also {rival}")
        }
        Standing::Near => format!("{is} near {tables}, but not from them"),
        Standing::NoneOfOurs => format!("{is} from none of our tables; {it_is} nearest to {tables}"),
        Standing::Off => {
            let slips = match group.iter().all(|own| own.slips > 0) {
                true if is_plural => ", and may be slips",
                true => ", and may be a slip",
                false => "",
            };
            format!("{is} {} from {tables}{slips}", list(group.iter().map(|own| arc(own.median)), "and"))
        }
    };
    format!("{} {said}.", capitalised(&names))
}

pub fn paragraph(found: &Identification) -> Option<String> {
    let mut groups: Vec<Vec<&Answer>> = Vec::new();
    let key = |own: &Answer| (own.series.is_latitude, standing(own), own.nearest.id.clone());
    for own in found.findings.answers.iter().filter(|own| !own.series.is_further) {
        let is_new = |group: &&mut Vec<&Answer>| group.iter().all(|other| other.series.body != own.series.body);
        match groups.iter_mut().filter(is_new).find(|group| key(group[0]) == key(own)) {
            Some(group) => group.push(own),
            None => groups.push(vec![own]),
        }
    }
    groups.sort_by_key(|group| (group[0].series.is_latitude, standing(group[0]), usize::MAX - group.len()));
    let follows = |before: &[&Answer], own: &[&Answer]| {
        let (is_latitude, _, id) = key(own[0]);
        key(before[0]) == (is_latitude, Standing::From, id) && standing(own[0]) == Standing::Fits
    };
    for at in 0..groups.len() {
        if let Some(before) = groups[..at].iter().position(|before| follows(before, &groups[at])) {
            groups[before + 1..=at].rotate_right(1);
        }
    }
    let fitting = groups.iter().enumerate().filter(|(_, group)| standing(group[0]) <= Standing::Fits);
    let timed = fitting.filter_map(|(at, group)| Some((at, meridian(found, group)?))).next();
    let own = |at: usize| timed.as_ref().filter(|own| own.0 == at).map_or("", |own| &own.1);
    let said = |at: usize| sentence(&groups[at], own(at), at > 0 && follows(&groups[at - 1], &groups[at]));
    let mut sentences: Vec<String> = (0..groups.len()).map(said).collect();
    // The equation is of more than a degree and a half, so a node that is steady about one kind is not the other.
    let is_told = |own: &&&Answer| own.series.body == &subject::NODE && own.scatter < 0.1 && own.median.abs() < 0.5;
    sentences.extend(groups.iter().flatten().find(is_told).map(|node| {
        format!("The node is taken for {} one.", if node.way.is_equated { "an equated" } else { "a mean" })
    }));
    let fitted = obliquity(found).filter(|own| own.1);
    sentences
        .extend(fitted.map(|(degrees, _)| format!("The declinations give the obliquity {}.", to_seconds(degrees))));
    (!sentences.is_empty()).then(|| sentences.join(" "))
}
