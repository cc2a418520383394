//! What holds of every system, on any date.

use logista::{Calculation, Worksheet};
use proptest::prelude::*;
use serde_json::Value;

use crate::support::*;

const METHODS: [&str; 3] = ["printed", "recomputed", "geometric"];
const PLANETS: [&str; 5] = ["saturn", "jupiter", "mars", "venus", "mercury"];
/// Julian Days, from 4713 BC to AD 9999.
const RANGE: std::ops::Range<f64> = 1.0..5_373_550.0;

fn calculation(subject: &str, day: f64, options: &[(&str, &str)]) -> Result<Calculation, logista::Error> {
    let date = format!("JD {day:.6}");
    Calculation::new(subject, options.iter().copied().chain([("date", date.as_str())]))
}

fn longitude(body: &str, day: f64, options: &[(&str, &str)]) -> f64 {
    calculation(body, day, options).unwrap().result("longitude").unwrap().unwrap()
}

fn apart(first: f64, second: f64) -> f64 {
    (first - second + 180.0).rem_euclid(360.0) - 180.0
}

fn result(sheet: &Worksheet) -> Value {
    serde_json::from_str::<Value>(&sheet.to_json()).unwrap()["result"].take()
}

/// The Julian Day of what a search found.
fn found(subject: &str, day: f64, options: &[(&str, &str)]) -> (f64, Value) {
    let result = result(&calculation(subject, day, options).unwrap().worksheet().unwrap());
    let noon = Calculation::new("calendar", [("date", result["date"].as_str().unwrap())]).unwrap();
    (noon.result("julian_day").unwrap().unwrap() + result["time"].as_f64().unwrap() / 24.0 - 0.5, result)
}

/// A bound of docs/methods.md: under a column of the first table from `heading` on that has this row.
fn stated_bound(heading: &str, row: &str, column: &str) -> f64 {
    let (_, page) = include_str!("../../docs/methods.md").split_once(heading).unwrap();
    let mut rows = page
        .lines()
        .filter(|line| line.starts_with('|'))
        .map(|line| line.split('|').map(str::trim).collect::<Vec<_>>());
    let column = rows.next().unwrap().iter().position(|own| own.eq_ignore_ascii_case(column)).unwrap();
    sexagesimal(rows.find(|cells| cells[1] == row).unwrap_or_else(|| panic!("no row {row}"))[column])
}

fn bodies() -> impl Iterator<Item = (&'static str, &'static str)> {
    let planets = WITH_PLANETS.into_iter().flat_map(|book| PLANETS.map(|planet| (book, planet)));
    BOOKS.into_iter().flat_map(|book| [(book, "sun"), (book, "moon")]).chain(planets)
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_three_methods_agree_within_the_stated_bound(day in RANGE) {
        for (system, body) in bodies() {
            let [printed, recomputed, geometric] = METHODS.map(|method| longitude(body, day, &[("system", system), ("method", method)]));
            let widest = [printed - recomputed, printed - geometric, recomputed - geometric].map(|gap| apart(gap, 0.0).abs());
            prop_assert!(widest.iter().all(|&gap| gap <= stated_bound("## How far the methods agree", system, body)), "{system} {body} {widest:?}");
        }
    }

    #[test]
    fn a_result_is_the_same_without_its_worksheet(day in RANGE, method in 0..3_usize) {
        for (system, body) in bodies() {
            let calculation = calculation(body, day, &[("system", system), ("method", METHODS[method])]).unwrap();
            prop_assert_eq!(calculation.result("longitude").unwrap(), calculation.worksheet().unwrap().result("longitude"));
        }
    }
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn every_subject_gives_a_sound_worksheet_unless_its_search_runs_out_of_dates(
        day in prop_oneof![4 => RANGE, 1 => 0.0..40.0_f64, 1 => 5_373_500.0..5_373_557.0], method in 0..3_usize, system in 0..12_usize, pole in -90..=90_i32,
    ) {
        let (system, pole) = (if system == BOOKS.len() { "modern" } else { BOOKS.get(system).unwrap_or(&"prutenic") }, pole.to_string());
        for (_, subject) in offers().filter(|&(own, _)| own == system) {
            let options = [("system", system), ("method", METHODS[method]), ("pole", &pole), ("place", "Rome")];
            let sheet = match calculation(subject, day, &options).unwrap().worksheet() {
                // No search need go further than a great conjunction's twenty years.
                Err(refusal) if day > RANGE.end - 7500.0 && refusal.to_string().contains("before the range ends") => continue,
                // Aldebaran is at the edge of the Moon's reach, and Venus and Mercury may miss the Sun by a book.
                Err(refusal) if ["occultation", "transit"].contains(&subject) => {
                    prop_assert!(["next 250 years", "before the range ends"].iter().any(|own| refusal.to_string().contains(own)), "{refusal}");
                    continue;
                }
                Err(refusal) if ["houses", "horizon"].contains(&subject) && pole.trim_matches('-').parse::<u8>().unwrap() >= 66 => {
                    prop_assert!(refusal.to_string().contains("pol"), "{refusal}");
                    continue;
                }
                sheet => sheet.unwrap(),
            };
            let mut ids: Vec<String> = sheet.steps().map(|step| step.id()).collect();
            ids.sort();
            let twice: Vec<_> = ids.windows(2).filter(|pair| pair[0] == pair[1]).collect();
            prop_assert!(ids.len() > 2 && twice.is_empty(), "{system} {subject}: {twice:?}");
            prop_assert!(!sheet.to_json().contains("null"), "{system} {subject}");
        }
    }

    #[test]
    fn each_search_lands_on_its_target(day in 1.0..5_360_000.0_f64, method in 0..3_usize, book in 0..BOOKS.len(), planet in 0..5_usize) {
        let options = [("system", BOOKS[book]), ("method", METHODS[method])];
        let bound = sexagesimal("0;0,10");
        for (subject, first) in [("equinox", 0.0), ("solstice", 90.0)] {
            let sun = longitude("sun", found(subject, day, &options).0, &options);
            prop_assert!(apart(2.0 * (sun - first), 0.0).abs() / 2.0 <= bound, "{subject} {sun}");
        }
        let sun = longitude("sun", found("return", day, &[options[0], options[1], ("target", "64;51,33")]).0, &options);
        prop_assert!(apart(sun, sexagesimal("64;51,33")).abs() <= bound, "return {sun}");
        let options = [("system", WITH_PLANETS[book % WITH_PLANETS.len()]), options[1]];
        let (met, _) = found("conjunction", day, &[options[0], options[1], ("body", PLANETS[planet]), ("with", PLANETS[(planet + 2) % 5])]);
        let [one, other] = [planet, (planet + 2) % 5].map(|planet| longitude(PLANETS[planet], met, &options));
        prop_assert!(apart(one, other).abs() <= bound && met > day - 1.0, "conjunction {one} {other}");
    }

    #[test]
    fn a_station_lies_where_the_longitude_turns(day in 10.0..5_370_000.0_f64, book in 0..WITH_PLANETS.len(), planet in 0..5_usize, method in 0..3_usize) {
        let system = ("system", WITH_PLANETS[book]);
        let (station, result) = found("station", day, &[system, ("body", PLANETS[planet]), ("method", METHODS[method])]);
        let is_tabular = ["prutenic", "almagest", "alfonsine"].contains(&system.1);
        let days = if is_tabular { stated_bound("## Stations", system.1, PLANETS[planet]) } else { 0.1 };
        let at = |day| longitude(PLANETS[planet], day, &[system, ("method", "geometric")]);
        let [before, after] = [station - days, station + days].map(|day| apart(at(day + 0.1), at(day - 0.1)));
        let first = result["kind"] == "first station";
        prop_assert!((before > 0.0) == first && (after < 0.0) == first, "{result} {before} {after}");
    }

    #[test]
    fn an_eclipse_has_its_contacts_in_order_and_is_found_from_its_own_date(
        day in 1.0..5_350_000.0, book in 0..BOOKS.len(), method in 0..3_usize, pole in -89..=89_i32, solar: bool,
    ) {
        let (pole, subject) = (pole.to_string(), if solar { "solar-eclipse" } else { "lunar-eclipse" });
        let options = [("system", BOOKS[book]), ("method", METHODS[method]), ("pole", &pole)];
        let eclipse = result(&calculation(subject, day, &options).unwrap().worksheet().unwrap());
        let hours: Vec<f64> = eclipse["contacts"].as_array().unwrap().iter().map(|own| own["hour"].as_f64().unwrap()).collect();
        prop_assert!(hours.is_sorted() && hours[hours.len() - 1] - hours[0] < 4.6, "{eclipse}");
        prop_assert!((0.0..24.0).contains(&eclipse["middle"].as_f64().unwrap()));
        prop_assert_eq!(hours.len() == 3, eclipse["extent"] == "partial");
        let again = Calculation::new(subject, options.into_iter().chain([("date", eclipse["date"].as_str().unwrap())]));
        prop_assert_eq!(result(&again.unwrap().worksheet().unwrap()), eclipse);
    }
}

/// An anomalistic month and a turn of the year pass every seam of the Moon's tables; the others get a whole period.
fn assert_smooth(year: i32, bodies: impl Iterator<Item = (&'static str, &'static str)>) {
    let new_year = 1_721_057.5 + 365.25 * f64::from(year);
    for (system, body) in bodies.step_by(crate::support::stride()) {
        let (step, count) = match body {
            "moon" => (0.05, 620),
            "sun" | "mercury" | "venus" => (0.5, 1200),
            "mars" => (0.5, 1600),
            _ => (1.0, 420),
        };
        let at = |index: i32| longitude(body, new_year - 2.0 + step * f64::from(index), &[("system", system)]);
        let places: Vec<f64> = (0..count).map(at).collect();
        let bends = places.windows(3).map(|three| apart(three[2], three[1]) - apart(three[1], three[0]));
        let worst = bends.fold(0.0, |worst: f64, bend| worst.max(bend.abs()));
        // Between rows whose proportional minutes are whole, a curve bends by a sixtieth of the excess.
        let is_coarse = ["almagest", "alfonsine", "copernicus"].contains(&system);
        let most = match (PLANETS.contains(&body), is_coarse) {
            (true, true) => 0.15,
            (true, false) => 0.075,
            (false, true) if body == "moon" => 0.06,
            (false, _) => 0.01,
        };
        assert!(worst < most, "{system} {body} in {year}: {worst}");
    }
}

proptest! {
    #![proptest_config(seeded(3))]

    #[test]
    fn no_longitude_jumps_at_a_seam(year in -4600..9900) {
        assert_smooth(year, bodies());
    }
}

#[test]
fn nothing_jumps_at_an_epoch_or_where_the_trepidation_leaves_its_quadrant() {
    for (book, year) in [
        ("alfonsine", 0),
        ("alfonsine", 1),
        ("alfonsine", 15),
        ("alfonsine", 16),
        ("alfonsine", 1765),
        ("alfonsine", 1766),
        ("almagest", -746),
        ("copernicus", 1),
        ("rudolphine", 1601),
        ("longomontanus", 1601),
    ] {
        assert_smooth(year, bodies().filter(|&(system, _)| system == book));
    }
}

#[test]
fn a_search_with_no_answer_says_so() {
    shows(&refusal("calc conjunction --body venus --with sun --aspect opposition --date 1550-01-01"), "never");
    shows(&refusal("calc lunar-eclipse --date 9999-12-30"), "before the range ends");
}

#[test]
fn what_a_system_lacks_is_refused_with_the_choices() {
    shows(&refusal("calc mars --system tycho"), "tycho has no mars; use the system prutenic, longomontanus, ");
    shows(&refusal("table longomontanus.sunn"), "Perhaps longomontanus.sun");
    shows(&refusal("table nothing"), "The tables are prutenic.right-ascensions, ");
    shows(&refusal("compare calendar"), "choose sun, moon");
}

#[test]
fn what_is_reconstructed_says_so() {
    shows(&output("calc moon --system kepler --date 1540-12-31"), "reconstructed from a damaged page");
    shows(&output("calc lunar-eclipse --system tycho --date 1555-06-05"), "The semidiameters are partly conjectural.");
    shows(&output("calc solar-eclipse --pole 33S --date 1567-01-01"), "recomputed");
    shows(&output("calc moon --system modern --date \"1 Jan 1500 BC\""), "Delta T is extrapolated");
}

// Espenak and Meeus, Five Millennium Canon, model-recalled: total at Stuttgart at 10:34 UT, for 2m17s.
#[test]
fn the_modern_sky_has_the_eclipse_of_1999_at_stuttgart() {
    let eclipse = &json(
        "calc solar-eclipse --system modern --date 1999-08-11 --calendar gregorian --meridian 9.18E --pole 48.78",
    )["result"];
    let hour = |key: &str| eclipse[key].as_f64().unwrap();
    // The Sun was 5m15s slow.
    assert!((hour("middle") - 9.18 / 15.0 + 5.25 / 60.0 - sexagesimal("10;34")).abs() < 1.0 / 60.0, "{eclipse}");
    assert!(((hour("totality_ends") - hour("totality_begins")) * 3600.0 - 137.0).abs() < 10.0, "{eclipse}");
}
