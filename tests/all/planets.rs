//! Reinhold's precepts for the Moon and the planets: each other way must come where the first does.

use logista::{Calculation, Worksheet};

use crate::support::{json, output, sexagesimal};

const PLANETS: [&str; 5] = ["saturn", "jupiter", "mars", "venus", "mercury"];
const DATES: [&str; 4] = ["1490-05-17 10:00", "1551-01-01 0:00", "1577-04-12 17:00", "0800-10-03 6:00"];
const NATIVITY: &str = "--date \"1490-05-17 10:00\" --place Ansbach --clock mean";

fn sheet(subject: &str, options: &[(&str, &str)]) -> Worksheet {
    Calculation::new(subject, options.iter().copied()).unwrap().worksheet().unwrap()
}

#[track_caller]
fn value(sheet: &Worksheet, id: &str) -> f64 {
    sheet.step(id).unwrap_or_else(|| panic!("no step {id}")).value()
}

#[track_caller]
fn assert_within(seconds: f64, one: f64, other: f64) {
    let apart = ((one - other + 180.0).rem_euclid(360.0) - 180.0).abs() * 3600.0;
    assert!(apart <= seconds + 1e-6, "{one} and {other} are {apart} seconds apart");
}

#[test]
fn the_moon_is_corrected_for_the_equation_of_days_only_where_the_time_is_apparent() {
    for date in DATES {
        let (apparent, mean) = (sheet("moon", &[("date", date)]), sheet("moon", &[("date", date), ("clock", "mean")]));
        assert!(mean.step("moon.corrected").is_none());
        assert_within(0.0, value(&apparent, "moon.uncorrected"), value(&mean, "moon.from-mean-sun"));
        // The true motion is within a fifth of the mean, so the correction leaves at most a quarter of the error.
        let (right, error) = (value(&apparent, "moon.from-mean-sun"), value(&apparent, "moon.days-motion").abs());
        for way in ["moon.corrected", "moon.corrected-by-mean-motion"] {
            assert_within(error * 3600.0 / 4.0 + 1.0, value(&apparent, way), right);
        }
    }
}

#[test]
fn the_nodes_mean_regress_is_its_true_one_but_for_the_equinoxs_swing() {
    let node = sheet("node", &[("date", "1490-05-17"), ("until", "1500-05-17")]);
    let equation = |date| value(&sheet("precession", &[("date", date)]), "precession.equation");
    let swing = equation("1500-05-17") - equation("1490-05-17");
    let from_equinox = value(&node, "node.regress-from-equinox");
    assert_within(5.0, from_equinox, value(&node, "node.regress") + swing);
    // Ten years of mean precession.
    assert_within(3.0, value(&node, "node.regress-from-star") - from_equinox, sexagesimal("0;8,22"));
}

#[test]
fn every_way_of_precept_34_gives_one_place() {
    for (planet, date) in PLANETS.into_iter().flat_map(|planet| DATES.map(|date| (planet, date))) {
        let sheet = sheet(planet, &[("date", date)]);
        assert_within(1.0, value(&sheet, "planet.by-apogee"), value(&sheet, "planet.longitude"));
        assert_within(0.0, value(&sheet, "planet.by-both-equations"), value(&sheet, "planet.from-first-star"));
        if ["venus", "mercury"].contains(&planet) {
            assert!(sheet.step("planet.copernican-longitude").is_none());
        } else {
            assert_within(0.0, value(&sheet, "planet.copernican-longitude"), value(&sheet, "planet.longitude"));
            assert_within(5.0, value(&sheet, "planet.mean-by-canon"), value(&sheet, "planet.mean"));
        }
    }
}

#[test]
fn a_canon_of_daily_motion_gives_what_its_rows_are_made_from() {
    for planet in PLANETS {
        assert!(output(&format!("table prutenic.{planet}-daily-motion")).contains("precept 36"));
        for (anomaly, commutation) in [(0, 0), (50, 120), (150, 170), (200, 180), (300, 275)] {
            let given = format!("planet.coequated-anomaly={anomaly} planet.coequated-commutation={commutation}");
            let sheet = sheet(planet, &[("date", "1551-01-01"), ("given", &given)]);
            // The parts run straight between whole degrees, which tells most at Mars' opposition.
            assert_within(8.0, value(&sheet, "motion.by-canon"), value(&sheet, "motion.by-parts"));
        }
    }
}

#[test]
fn at_the_nativity_saturn_alone_is_retrograde_and_venus_is_hidden() {
    let result = |planet: &str| json(&format!("calc {planet} {NATIVITY}"))["result"].clone();
    assert_eq!(
        PLANETS.map(|planet| result(planet)["motion"].clone()),
        ["retrograde", "direct", "direct", "direct", "direct"]
    );
    assert_eq!(result("venus")["visibility"], "hidden in the Sun's rays");
}

#[test]
fn reinholds_commutation_of_venus_is_ours_with_the_equation_added() {
    let venus = sheet("venus", &[("date", "1490-05-17 10:00"), ("place", "Ansbach"), ("clock", "mean")]);
    assert_within(3.0, value(&venus, "planet.coequated-commutation"), sexagesimal("348;25,40"));
    assert_within(30.0, value(&venus, "planet.commutation") + value(&venus, "planet.eccentric"), sexagesimal("349;13"));
}

#[test]
fn the_trials_for_a_station_end_at_the_canons_arc() {
    for (planet, date) in PLANETS.into_iter().flat_map(|planet| DATES.map(|date| (planet, date))) {
        let station = sheet("station", &[("date", date), ("body", planet)]);
        assert!(value(&station, "station.trials") < 12.0);
        let time = station.step("station.time").unwrap().text();
        // The trials end within five seconds of arc, which Mars' commutation goes in 0.003 days.
        let then = sheet(planet, &[("date", &time)]);
        assert!(value(&then, "station.days-since").min(value(&then, "station.days-until")) < 0.005, "{planet} {time}");
    }
}

#[test]
fn each_phase_is_read_in_its_own_column_of_ptolemys_table() {
    // The planet at the start of Leo, with its commutation and its distance east of the Sun.
    for (planet, commutation, east, arc) in [
        ("saturn", 20, -15, "11;34"),
        ("jupiter", 340, 15, "14;31"),
        ("mars", 40, -15, "12;28"),
        ("venus", 20, 8, "6;16"),
        ("venus", 170, 20, "13;3"),
        ("venus", 190, -20, "8;2"),
        ("venus", 340, -8, "5;5"),
        ("mercury", 50, 12, "13;43"),
        ("mercury", 150, 20, "19;59"),
        ("mercury", 210, -20, "11;25"),
        ("mercury", 310, -12, "10;21"),
    ] {
        let given =
            format!("planet.longitude=120 planet.coequated-commutation={commutation} visibility.from-sun={east}");
        let sheet = sheet(planet, &[("date", "1551-01-01"), ("given", &given)]);
        assert_within(0.0, value(&sheet, "visibility.canon-arc"), sexagesimal(arc));
    }
}

#[test]
fn a_heliacal_phase_falls_where_the_distance_passes_the_canons_arc() {
    for planet in PLANETS {
        let phase = sheet("heliacal", &[("date", "1551-01-01"), ("body", planet)]);
        let noon = phase.step("visibility.time").unwrap().text();
        let eve = sheet(planet, &[("date", &noon), ("given", "time.meridian=24")]);
        assert!(value(&phase, "visibility.beyond") * value(&eve, "visibility.beyond") < 0.0, "{planet} {noon}");
        for by_depth in ["visibility.angle", "visibility.depth", "visibility.arc"] {
            assert!(value(&phase, by_depth) > 0.0);
        }
    }
}

#[test]
fn a_planet_rises_and_sets_with_a_star_when_it_reaches_that_stars_degrees() {
    let with_spica = |pole| {
        let options = [("date", "1551-01-01"), ("body", "mars"), ("with", "star"), ("star", "Spica"), ("pole", pole)];
        sheet("conjunction", &options)
    };
    let found = with_spica("54");
    // South of the ecliptic, it rises after its own degree and sets before it.
    let [setting, own, rising] =
        ["horizon.setting-degree", "conjunction.longitude", "horizon.rising-degree"].map(|id| value(&found, id));
    assert!(setting < own && own < rising);
    for (time, degree) in [("horizon.rising-time", rising), ("horizon.setting-time", setting)] {
        let mars = sheet("mars", &[("date", &found.step(time).unwrap().text())]);
        assert_within(2.0, value(&mars, "planet.longitude"), degree);
    }
    for pole in ["70", "90"] {
        assert!(with_spica(pole).step("horizon.rising-time").is_none());
    }
}

#[test]
fn the_hourly_motion_finds_the_suns_hour_with_a_star() {
    let found = sheet("conjunction", &[("date", "1551-01-01"), ("body", "sun"), ("with", "star")]);
    assert!((value(&found, "conjunction.by-hourly-motion") - value(&found, "conjunction.time")).abs() < 0.1);
}

#[test]
fn both_ways_of_precept_38_reach_one_day() {
    let found = sheet("mean-conjunction", &[("date", "1555-01-01"), ("body", "mars"), ("with", "saturn")]);
    assert!((value(&found, "conjunction.until-by-division") - value(&found, "conjunction.until")).abs() < 1e-5);
}
