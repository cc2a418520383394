//! How often a planted slip is named, and how often a random figure gets a verdict.

use super::*;
use crate::{
    reckon::Input,
    research::examples::{Nearness, Replayed, replay},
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
    Diagnosis::of(&input.request(&Default::default()).unwrap(), &Claim::all(&text).unwrap(), &Default::default())
        .unwrap()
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
        assert_eq!(clean.finding, Conclusion::NoSlip);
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
    for (places, least) in [(2, 24), (1, 12)].into_iter().step_by(crate::testing::stride()) {
        let rates = rates(1551, 48, places);
        assert!(rates.named >= least && 12 * rates.random_named <= rates.random, "{rates:?}");
    }
}

fn is_in_the_manual(text: &str) {
    assert!(include_str!("../../docs/diagnose.md").replace('\n', " ").contains(text), "{text}");
}

#[test]
#[ignore = "takes minutes"]
fn the_manual_gives_the_rates_of_a_long_run() {
    for (places, given) in [(2, "second"), (1, "minute")] {
        let Rates { planted, named, misnamed, among_three, random, random_named } = rates(1627, 400, places);
        let [share, by_chance] =
            [(named, planted), (random_named, random)].map(|(some, all)| 100.0 * some as f64 / all as f64);
        let of_planted = format!("{named} of {planted} ({share:.0}%) | {misnamed} | {among_three}");
        is_in_the_manual(&format!("| To the {given} | {of_planted} | {random_named} of {random} ({by_chance:.1}%) |"));
    }
}

#[test]
fn the_manual_counts_the_books_own_slips_that_get_a_verdict() {
    let figures = replay().into_iter().flat_map(|example| example.figures);
    let slips: Vec<_> = figures.filter(|figure| figure.nearness() == Nearness::Slip).collect();
    let is_named = |figure: &Replayed| {
        let input = figure.input.as_ref().filter(|_| figure.expression.trim_start_matches('@') == figure.step())?;
        let claims = Claim::all(&format!("{}={}", figure.step(), figure.printed)).unwrap();
        Some(
            Diagnosis::of(&input.request(&Default::default()).unwrap(), &claims, &Default::default())
                .unwrap()
                .verdict()
                .is_some(),
        )
    };
    let named: Vec<bool> = slips.iter().filter_map(is_named).collect();
    let (slips, steps, named) = (slips.len(), named.len(), named.iter().filter(|&&own| own).count());
    is_in_the_manual(&format!("have {slips} figures that we count as slips. Of these, {steps} are steps"));
    is_in_the_manual(&format!("A verdict is given for {named}, and none for {}.", steps - named));
}
