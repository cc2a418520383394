//! Tables that are made from each function, and fitted.

use rayon::prelude::*;

use super::*;
use crate::{sexagesimal::centred, testing::Dice};

const SECOND: f64 = 1.0 / 3600.0;

fn form(id: &str) -> Form {
    Form::all(function_named(id).unwrap(), false)[0]
}

/// One in ten is misprinted. Gives the arguments of those too.
fn fitted(
    arguments: impl Iterator<Item = f64>,
    entry: impl Fn(f64) -> f64,
    last_place: f64,
    seed: u64,
) -> (ColumnFit, Vec<f64>) {
    let (mut dice, mut misprints) = (Dice(seed), Vec::new());
    let entries = arguments.enumerate().map(|(line, argument)| {
        let mut value = (entry(argument) / last_place).round() * last_place;
        if dice.between(0.0, 1.0) < 0.1 {
            value += last_place * dice.pick(&[10.0, 20.0, 60.0, 600.0]);
            misprints.push(argument);
        }
        Entry { line, column: 1, argument, value, last_place }
    });
    let columns = vec![Column { name: "B".into(), first: 1, entries: entries.collect() }];
    let mut found = fit(Lone { columns, reading: Reading::default() }, &Asked::default(), &|_| true).unwrap();
    (found.columns.remove(0), misprints)
}

fn degrees(last: i32) -> impl Iterator<Item = f64> {
    (1..=last).map(f64::from)
}

fn alike(found: &ColumnFit) -> Vec<&str> {
    found.candidates.iter().filter(|own| own.is_alike()).map(|own| own.form.function.id).collect()
}

/// The textbooks' formulas, and not the program's own.
#[test]
fn each_function_is_named_with_its_constants_and_its_misprints() {
    let (sin, cos) = (|own: f64| own.to_radians().sin(), |own: f64| own.to_radians().cos());
    let [asin, atan] = [f64::asin, f64::atan].map(|inverse| move |own: f64| inverse(own).to_degrees());
    let declination = move |x: f64| asin(sin(23.5) * sin(x));
    let ascension = move |x: f64| (cos(23.5) * sin(x)).atan2(cos(x)).to_degrees().rem_euclid(360.0);
    let tan = move |x: f64| sin(x) / cos(x);
    let by_half = move |x: f64, ratio: f64| 2.0 * (ratio * sin(x / 2.0)).atan2(cos(x / 2.0)).to_degrees();
    let kepler = move |x: f64| {
        let eccentric = (0..60).fold(x, |own, _| x - (0.09265 * sin(own)).to_degrees());
        x - by_half(eccentric, (0.90735_f64 / 1.09265).sqrt())
    };
    let ward = move |x: f64| x - by_half(x, 0.90735 / 1.09265);
    let equant = move |x: f64| {
        let from_equant = (1.0 - (0.1 * sin(x)).powi(2)).sqrt() - 0.1 * cos(x);
        atan(0.2 * sin(x) / (from_equant + 0.2 * cos(x)))
    };
    type Case<'a> = (&'a str, i32, &'a (dyn Fn(f64) -> f64 + Sync), &'a [f64]);
    let cases: [Case; 12] = [
        ("declination", 90, &declination, &[23.5]),
        ("latitude", 90, &|x| asin(sin(5.0) * sin(x)), &[5.0]),
        ("right-ascension", 360, &ascension, &[23.5]),
        (
            "oblique-ascension",
            360,
            &|x| (ascension(x) - asin(tan(declination(x)) * tan(48.0))).rem_euclid(360.0),
            &[23.5, 48.0],
        ),
        ("eccentric", 180, &|x| atan(sin(x) / (28.0 + cos(x))), &[1.0 / 28.0]),
        ("epicycle", 180, &|x| (39.5 * sin(x)).atan2(60.0 + 39.5 * cos(x)).to_degrees(), &[39.5 / 60.0]),
        ("equant", 180, &equant, &[0.1]),
        ("kepler", 180, &kepler, &[0.09265]),
        ("ward", 180, &ward, &[0.09265]),
        (
            "boulliau",
            180,
            &|x| {
                x - by_half((sin(x) / (1.0 - 0.09265_f64.powi(2)).sqrt()).atan2(cos(x)).to_degrees(), 0.90735 / 1.09265)
            },
            &[0.09265],
        ),
        ("mean-motion", 60, &|x| (13.176_396 * x).rem_euclid(360.0), &[13.176_396]),
        (
            "julian-years",
            20,
            &|x| (13.176_396 * (365.0 * x + (x / 4.0).floor())).rem_euclid(360.0),
            &[(365.0 * 13.176_396) % 360.0, 13.176_396],
        ),
    ];
    cases.into_par_iter().for_each(|(id, last, entry, constants)| {
        let (found, misprints) = fitted(degrees(last), entry, SECOND, last as u64);
        let (named, entries) = (&found.candidates[0], found.column.entries.iter().zip(&found.computed));
        assert_eq!((named.form.function.id, found.fits, named.form.between), (id, true, None));
        assert_eq!(Vec::from_iter(entries.filter(|own| own.1.1).map(|own| own.0.argument)), misprints, "{id}");
        for (own, &truth) in named.constants.iter().zip(constants) {
            assert!(
                own.is_determined && (own.interval.value - truth).abs() < 2.0 * own.interval.reach(),
                "{id}: {own:?}"
            );
        }
    });
}

#[test]
fn the_intervals_hold_the_truth_90_to_99_times_in_100() {
    // A whole circle repeats each rounding two or four times.
    for (rows, step) in [(45, 2.0), (72, 5.0)] {
        let is_held = |&seed: &u64| {
            let (id, truth) =
                [("declination", 23.4), ("right-ascension", 23.4), ("eccentric", 0.035), ("kepler", 0.09)]
                    [seed as usize % 4];
            let truth = truth * Dice(seed).between(1.0, 1.02);
            let arguments = degrees(rows).map(|own| own * step);
            fitted(arguments, |x| form(id).at(x, &[truth]), SECOND, seed).0.candidates[0].constants[0]
                .interval
                .holds(truth)
        };
        let held = (0..100).into_par_iter().filter(is_held).count();
        assert!((90..=99).contains(&held), "{held}");
    }
}

#[test]
fn functions_that_the_entries_cannot_tell_apart_are_said_to_be_alike() {
    let by = |last_place| fitted(degrees(180), |x| form("kepler").at(x, &[0.007]), last_place, 1).0;
    assert!(["kepler", "ward", "equant"].iter().all(|own| alike(&by(1.0 / 60.0)).contains(own)));
    assert!(!alike(&by(SECOND)).contains(&"ward"));
    assert_eq!(
        alike(&fitted(degrees(180), |x| form("eccentric").at(x, &[0.0875]), SECOND, 1).0),
        ["eccentric", "epicycle"]
    );
}

#[test]
fn entries_that_are_cut_off_or_filled_in_are_known() {
    let declination = |x: f64| form("declination").at(x, &[23.55]);
    let by_fives = |x: f64| {
        let from = 5.0 * (x / 5.0).floor();
        declination(from) + (declination(from + 5.0) - declination(from)) * (x - from) / 5.0
    };
    let told = |entry: &dyn Fn(f64) -> f64, last_place| {
        let found = fitted(degrees(90), entry, last_place, 2).0;
        assert!((found.candidates[0].constants[0].interval.value - 23.55).abs() < last_place / 2.0);
        (found.rounding, found.candidates[0].form.between)
    };
    assert_eq!(told(&declination, SECOND), (Some(Rounding::Nearest), None));
    assert_eq!(told(&|x| (declination(x) / SECOND).floor() * SECOND, SECOND), (Some(Rounding::Cut), None));
    assert_eq!(told(&by_fives, SECOND).1, Some(5.0));
    assert_eq!(told(&by_fives, 1.0 / 60.0).1, Some(5.0));
}

#[test]
fn an_apogee_is_found_in_a_table_that_is_entered_by_the_longitude() {
    let (found, _) = fitted(
        degrees(360),
        |x| -form("eccentric").at((x - 95.5).rem_euclid(360.0), &[0.036]) * centred(x - 95.5).signum(),
        SECOND,
        5,
    );
    let named = &found.candidates[0];
    assert!(
        named.form.origin == Origin::Equinox && (named.constants[1].interval.value - 95.5).abs() < 0.01,
        "{named:?}"
    );
}

#[test]
fn what_is_no_function_of_ours_is_not_named() {
    let noise = |x: f64| Dice(x as u64).between(0.0, 5.0);
    let cases: [&dyn Fn(f64) -> f64; 4] =
        [&noise, &|x| x * x / 500.0, &|_| 7.0, &|x| 60.0 * (x / 2.0).to_radians().sin()];
    for (at, entry) in cases.into_iter().enumerate() {
        assert!(!fitted(degrees(180), entry, SECOND, 4).0.fits, "{at}");
    }
}
