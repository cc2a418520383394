//! How often a planted slip is named, and how often a random figure gets a verdict.

use super::*;
use crate::{
    reckon::Input,
    research::examples::{Standing, replay},
    sexagesimal::{Notation, Unit, Value},
};

const CASES: [(&str, &str); 8] = [
    ("prutenic", "moon"),
    ("prutenic", "sun"),
    ("prutenic", "mars"),
    ("longomontanus", "moon"),
    ("alfonsine", "moon"),
    ("alfonsine", "venus"),
    ("copernicus", "saturn"),
    ("almagest", "moon"),
];

/// From 0 to 1.
fn random(state: &mut u64) -> f64 {
    *state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
    (*state >> 11) as f64 / (1_u64 << 53) as f64
}

fn diagnosed(input: &Input, longitude: f64, places: u8) -> Diagnosis {
    let text = Value::new(Angle::from_f64(longitude), Unit::Longitude, places).figure(Notation::Sexagesimal);
    Diagnosis::of(&input.request().unwrap(), &Claim::all(&text).unwrap(), &Default::default()).unwrap()
}

#[derive(Debug, Default)]
struct Rates {
    planted: usize,
    /// The verdict is that slip, at that step or with it among the other steps.
    named: usize,
    misnamed: usize,
    among_three: usize,
    random: usize,
    random_named: usize,
}

/// Each kind of slip that moves the figure is planted as often as any other, whatever weight it has in the ranking.
fn rates(seed: u64, count: usize, places: u8) -> Rates {
    let (mut state, mut rates) = (seed, Rates::default());
    for (system, subject) in CASES.into_iter().cycle().take(count) {
        let date = format!("JD {:.4}", 2_265_000.0 + 55_000.0 * random(&mut state));
        let input = Input::default().with_all(&format!("system={system}|subject={subject}|date={date}|place=Rome"));
        let right = input.worksheet(&Default::default()).unwrap().outcome.number("longitude").unwrap();
        let clean = diagnosed(&input, right, places);
        assert_eq!(clean.finding, Finding::NoSlip);
        let mut effects = clean.effects();
        effects.retain(|(_, moved)| moved[0].abs() > 2.0 * clean.printed[0].tolerance());
        let kinds: Vec<Slip> =
            effects.iter().map(|own| own.0.slip).collect::<std::collections::BTreeSet<_>>().into_iter().collect();
        let kind = kinds[(random(&mut state) * kinds.len() as f64) as usize];
        effects.retain(|own| own.0.slip == kind);
        let planted = effects[(random(&mut state) * effects.len() as f64) as usize].0;
        let found =
            diagnosed(&input, clean.worksheet_with(planted).unwrap().outcome.number("longitude").unwrap(), places);
        let is_it = |own: &Explanation| {
            own.candidate.slip == kind
                && (own.candidate.step == planted.step || found.other_steps().contains(&planted.step))
        };
        rates.planted += 1;
        rates.named += usize::from(found.verdict().is_some_and(is_it));
        rates.misnamed += usize::from(found.verdict().is_some_and(|own| !is_it(own)));
        rates.among_three += usize::from(found.explanations.iter().take(3).any(is_it));
        for _ in 0..2 {
            rates.random += 1;
            rates.random_named +=
                usize::from(diagnosed(&input, right + 8.0 * random(&mut state) - 4.0, places).verdict().is_some());
        }
    }
    rates
}

#[test]
fn most_planted_slips_are_named_and_few_random_figures_get_a_verdict() {
    for (places, least) in [(2, 24), (1, 12)] {
        let rates = rates(1551, 48, places);
        assert!(rates.named >= least && 12 * rates.random_named <= rates.random, "{rates:?}");
    }
}

#[test]
#[ignore = "prints the figures of docs/diagnose.md"]
fn long_run_of_diagnose() {
    for places in [2, 1] {
        println!("{places} places: {:?}", rates(1627, 400, places));
    }
    for example in replay() {
        for figure in example.figures.iter().filter(|figure| figure.standing() == Standing::Slip) {
            let is_a_step = figure.expression.trim_start_matches('@') == figure.step();
            let input = figure.input.clone().filter(|_| is_a_step);
            let found = input.map(|input| {
                Diagnosis::of(
                    &input.request().unwrap(),
                    &Claim::all(&format!("{}={}", figure.step(), figure.printed)).unwrap(),
                    &Default::default(),
                )
            });
            let said = found.map(|found| {
                found.map(|own| {
                    let best = own.explanations.first().map(|best| best.candidate);
                    (own.finding, best.map(|best| (best.slip, own.right.steps.all()[best.step].id())))
                })
            });
            println!("{} | {} | {} | {} | {said:?}", example.id, figure.quantity, figure.printed, figure.ours);
        }
    }
}
