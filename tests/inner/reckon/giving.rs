//! Tests that a worksheet's sources are its true ones: a given figure moves what comes from it, and nothing else.

use std::collections::BTreeMap;

use crate::{
    error::Error,
    reckon::{Input, Worksheet, systems},
    sexagesimal::Ratio,
    system::{Field, System},
    worksheet::{Method, Origin, Step},
};

/// Settings that between them open every branch: both clocks, upper and lower planets, a pole between two canons.
const SETTINGS: [&str; 3] = [
    "date=1567-04-08 10:20|place=Leipzig|until=1570-01-03|body=mars",
    "date=1555-05-03 7:10|clock=mean|pole=54|days=third|body=venus|with=star|method=recomputed",
    "date=1598-02-01 15:40|place=Rome|days=second|motions=sexagenary|method=geometric|zenith=40",
];

/// Changes of a figure, from those that leave an eclipse standing to those that pass any rounding.
const NUDGES: [&str; 12] =
    ["0;0,7", "-0;2,11", "0;9", "-0;41", "1", "3;7", "-13", "37", "-101", "170", "9001", "-50000"];

fn worksheets(system: &System) -> Vec<Worksheet> {
    let mut worksheets = Vec::new();
    for offer in system.offers() {
        for setting in SETTINGS {
            let mut input = Input::default().with_all(setting).with(Field::System, &system.id);
            input.set(Field::Subject, offer.subject.id);
            for field in [Field::With, Field::Body] {
                if input
                    .question(&Default::default())
                    .is_err_and(|refusal| [Field::With, Field::Body].contains(&refusal.field))
                {
                    input.set(field, "");
                }
            }
            // The sky is slow, and its methods are one.
            if !system.is_sky || input.get(Field::Method) != Method::Geometric.id() {
                worksheets.push(
                    input.worksheet(&Default::default()).unwrap_or_else(|refusal| panic!("{input:?}: {refusal}")),
                );
            }
        }
    }
    worksheets
}

fn figure(step: &Step) -> impl PartialEq + use<> {
    (step.value.amount, step.day)
}

/// The result, with an eclipse's figure.
fn result(worksheet: &Worksheet) -> String {
    let data: Vec<_> = worksheet.outcome.findings().into_iter().map(|finding| finding.datum).collect();
    format!("{data:?} {:?}", worksheet.outcome.eclipse().map(|own| (&own.contacts, own.altitude_at(own.middle()))))
}

/// Gives step `index` other figures. Says whether what comes from it moved, the result included; or what is wrong.
fn give(worksheet: &Worksheet, index: usize) -> Result<bool, Error> {
    let (steps, id) = (worksheet.steps.all(), worksheet.steps.all()[index].id());
    let nudged =
        |nudge: Ratio| Worksheet::of(worksheet.question.clone(), vec![(id.clone(), steps[index].value.amount + nudge)]);
    let made_from_it: Vec<&Step> = steps.iter().filter(|step| step.origin.has_step(index)).collect();
    let is_idle = made_from_it.is_empty() && !worksheet.outcome.origin().has_step(index);
    match nudged(Ratio::ZERO) {
        Err(refusal) if is_idle && refusal.cause.message.contains("nothing comes from it") => return Ok(true),
        Err(refusal) => return Err(invalid!("{id} is refused: {refusal}")),
        Ok(_) if is_idle => return Err(invalid!("{id} is accepted, though nothing comes from it")),
        Ok(_) => {}
    }
    let (mut step_moved, mut result_moved, must_move) =
        (false, false, worksheet.steps.leads_to(index, worksheet.outcome.origin()));
    let before = result(worksheet);
    for (count, nudge) in NUDGES.into_iter().enumerate() {
        if count > 3 && (result_moved || step_moved && !must_move) {
            break;
        }
        let Ok(given) = nudged(Ratio::literal(nudge)) else { continue };
        let differs =
            |step: &Step, other: &Worksheet| other.step(&step.id()).is_some_and(|own| figure(own) != figure(step));
        step_moved |= made_from_it.iter().any(|step| differs(step, &given));
        result_moved |= result(&given) != before;
        let mut moved = given.steps.all().iter().enumerate().filter(|(_, step)| differs(step, worksheet));
        if let Some((_, step)) = moved.find(|&(place, _)| !given.steps.follows_given(place)) {
            return Err(invalid!("{id} moves {}, which does not name it", step.id()));
        }
    }
    if result_moved && !must_move {
        return Err(invalid!("{id} moves the result, which does not name it"));
    }
    Ok(if must_move { result_moved } else { step_moved })
}

/// Steps that are rightly without effect.
fn is_inert(system: &str, subject: &str, id: &str) -> bool {
    let is_at_syzygy = ["syzygy", "lunar-eclipse", "solar-eclipse"].contains(&subject);
    match (system, id) {
        // At a syzygy the school's excesses are multiplied by no minutes, and Kepler's minutes by no augmentation.
        (_, "latitude.excess" | "moon.excess") => is_at_syzygy,
        ("rudolphine", "latitude.minutes") => subject == "lunar-eclipse",
        // A planet short of its first station is direct, wherever the second is.
        ("almagest" | "alfonsine", "station.second") => subject == "mercury",
        // The trials come to the same station from any first guess.
        _ if subject == "station" => !id.starts_with("time."),
        // A star goes less than a second in a day.
        _ => subject == "star" && id.starts_with("time."),
    }
}

fn faults_of(system: &str) -> Vec<String> {
    let (mut faults, mut moves) = (Vec::new(), BTreeMap::new());
    for worksheet in worksheets(systems().find(|own| own.id == system).unwrap()) {
        let (subject, steps) = (worksheet.question.offer.subject.id, worksheet.steps.all());
        assert!((3..Origin::MOST_STEPS).contains(&steps.len()), "{}", worksheet.title());
        for (index, step) in steps.iter().enumerate() {
            match give(&worksheet, index) {
                Err(fault) => faults.push(format!("{system} {subject}, {}: {fault}", worksheet.question.method.id())),
                Ok(moved) => {
                    *moves.entry((subject, step.id())).or_default() |= moved || is_inert(system, subject, &step.id())
                }
            }
        }
    }
    // On some dates a factor is nought, or a word stays the same. So this need hold for only one of the settings.
    let idle = moves.into_iter().filter(|&(_, moved): &(_, bool)| !moved);
    faults.extend(idle.map(|((subject, id), _)| format!("{system} {subject}: {id} never moves what comes from it")));
    faults
}

fn check<'a>(systems: impl IntoIterator<Item = &'a str>) {
    let faults: Vec<String> = systems.into_iter().flat_map(faults_of).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn in_reinhold() {
    check(["prutenic"]);
}

#[test]
fn in_the_other_books() {
    check(
        systems()
            .map(|system| &*system.id)
            .filter(|id| !["prutenic", "modern"].contains(id))
            .step_by(crate::testing::stride()),
    );
}

#[test]
fn in_the_sky() {
    check(["modern"]);
}
