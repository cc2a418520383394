//! The canon, the ephemeris, compare, identify and audit.

use std::fs;

use serde_json::Value;

use crate::support::*;

#[test]
fn a_canon_has_the_results_of_calc() {
    let canon = json("eclipses --from 1555 --to 1567 --system tycho --place Rome");
    assert!(canon.as_array().unwrap().len() > 25);
    for eclipse in canon.as_array().unwrap().iter().step_by(5) {
        let (kind, date) = (eclipse["kind"].as_str().unwrap(), eclipse["date"].as_str().unwrap());
        let result = &json(&format!("calc {kind}-eclipse --system tycho --place Rome --date {date}"))["result"];
        assert!(result["digits"].is_number());
        assert!(result.as_object().unwrap().iter().all(|(key, figure)| eclipse[key] == *figure), "{eclipse}");
    }
    let few = json("eclipses --from 1555 --to 1567 --system tycho --place Rome --kind lunar --digits 12 --visible");
    assert!(few.as_array().unwrap().len() > 1);
    let admitted =
        |own: &&Value| own["kind"] == "lunar" && own["extent"] == "total" && own["visibility"] != "below the horizon";
    assert_eq!(
        few.as_array().unwrap().iter().collect::<Vec<_>>(),
        canon.as_array().unwrap().iter().filter(admitted).collect::<Vec<_>>()
    );
}

#[test]
fn a_bad_range_is_refused() {
    shows(&refusal("eclipses --from 1600 --to 1500"), "the range is reversed");
    shows(&refusal("eclipses --from 9990 --to 10010"), "to: the year is out of range");
    shows(&refusal("eclipses --from 1500 --to 1501 --pole 91"), "pole");
    shows(&refusal("ephemeris moon --from 1500 --to 1501 --step 0d"), "step: it must be a second or more");
    assert!(json("eclipses --from \"5 BC\" --to -3").as_array().unwrap().len() > 2);
}

#[test]
fn an_ephemeris_is_in_order_and_has_the_digits_of_calc() {
    let csv = output("ephemeris moon --from 1580 --to 1610 --system kepler --place Prague --format csv");
    let rows: Vec<Vec<&str>> = csv.lines().map(|line| line.split(',').collect()).collect();
    assert_eq!((&rows[0][..], rows.len()), (&["date", "longitude", "latitude"][..], 11_324));
    assert!(rows[1..].is_sorted_by(|a, b| a[0] < b[0]));
    for row in rows[1..].iter().step_by(2000) {
        let sheet = output(&format!("calc moon --system kepler --place Prague --format json --date \"{}\"", row[0]));
        shows(&sheet, &format!("\"longitude\": {},\n    \"latitude\": {}\n", row[1], row[2]));
    }
    assert_eq!(json("ephemeris all --from 1577-01-31 --to 1577-12-31 --step 1mo").as_array().unwrap().len(), 12 * 7);
}

#[test]
fn the_variation_is_missing_from_reinholds_moon_and_not_from_tychos() {
    let samples = json("compare moon --from 1580 --to 1584 --against elongation --dates 200")["samples"].take();
    let amplitude = |system: &str| {
        let term = |own: &Value| {
            own["error"][system].as_f64().unwrap() * (2.0 * own["argument"].as_f64().unwrap()).to_radians().sin()
        };
        2.0 * samples.as_array().unwrap().iter().map(term).sum::<f64>() / 200.0
    };
    assert!((amplitude("prutenic") + sexagesimal("0;40")).abs() < 0.12 && amplitude("tycho").abs() < 0.12);
}

#[test]
fn systems_are_compared_at_one_place() {
    let systems = json("compare lunar-eclipse --date 1555-06-05 --meridian -0:56")["systems"].take();
    assert_eq!(systems.as_array().unwrap().len(), 10);
    assert!(
        systems.as_array().unwrap()[..5].iter().all(|own| own["error"]["middle"].as_f64().unwrap().abs() < 0.3),
        "{systems:#}"
    );
}

#[test]
fn an_export_never_overwrites_a_file_unasked() {
    let home = Home::new();
    home.write("kept.csv", "mine");
    let line = format!("table tycho.sun --format csv --output \"{}\"", home.path("kept.csv").display());
    shows(&refusal(&line), "add --force");
    refusal(&line.replace("tycho.sun", "tycho.none --force"));
    assert_eq!(home.read("kept.csv"), "mine");
    output(&format!("{line} --force"));
    assert_eq!(home.read("kept.csv"), output("table tycho.sun --format csv"));
    assert_eq!(fs::read_dir(home.path("")).unwrap().count(), 1);
}

#[test]
fn every_export_can_be_cited() {
    for command in [
        "calc moon --date 1587-08-17",
        "table tycho.sun --method recomputed",
        "eclipses --from 1587 --to 1588",
        "ephemeris sun --cite --from 1587-01-01 --to 1587-01-02",
    ] {
        for format in ["text", "csv", "markdown", "latex"] {
            let text = output(&format!("{command} --system tycho --format {format}"));
            for wanted in ["Progymnasmata", "system tycho", " method", concat!("logista ", env!("CARGO_PKG_VERSION"))] {
                shows(&text, wanted);
            }
        }
    }
}
