//! Answers that must not mislead: what they rest on, which event they are of, and what they leave out.

use serde_json::json as of;

use crate::support::{Home, json, output, shows};

#[test]
fn a_places_marks_are_not_laid_on_the_tables() {
    let command = "calc conjunction --system alfonsine --body saturn --with jupiter --place Antwerp --date 1563";
    let (found, text) = (json(command), output(&format!("{command} --brief")));
    assert_eq!(found["place_rests_on"], of!(["modern"]));
    assert!(
        !found["tables_rest_on"].to_string().contains("modern") && found["rests_on"].to_string().contains("modern")
    );
    assert!(text.contains("the place on what is modern.") && !text.contains("  modern\n"), "{text}");

    let found = json("calc moon --place Graz --date 1590-01-01");
    let steps = found["steps"].as_array().unwrap().iter().filter(|step| step["provenance"] == "conjectural");
    assert_eq!(steps.map(|step| &step["id"]).collect::<Vec<_>>(), ["time.meridian"]);
    assert!(found["result_rests_on"]["longitude"].to_string().contains("conjectural"));
    assert!(!output("calc moon --place Graz --date 1590-01-01 --brief").contains("  conjectural\n"));
}

#[test]
fn a_comparison_is_of_the_first_event_that_any_system_has() {
    let found = json("compare solar-eclipse --date 1600-12-25 --place Roma");
    assert_eq!(found["date"], "1600-12-25");
    assert!(found["notes"][0].as_str().unwrap().starts_with("There is no such solar eclipse by Prutenic"), "{found}");

    // Reinhold's conjunction is past by then, and Alfonso's is still to come.
    let found = json("compare conjunction --date 1563-09-01 --place Leipzig --systems prutenic,alfonsine");
    for system in found["systems"].as_array().unwrap() {
        assert!(system["result"]["time"].as_f64().unwrap().abs() < 60.0 * 24.0, "{system}");
    }
}

#[test]
fn a_span_has_each_event_once_though_the_books_are_days_apart() {
    for (subject, count) in [("equinox", 10), ("solstice", 10), ("syzygy", 124), ("lunar-eclipse", 9)] {
        let text = output(&format!("compare {subject} --from 1580 --to 1584 --format json"));
        assert_eq!(
            text.split("\"count\": ").nth(1).unwrap().split(',').next().unwrap(),
            count.to_string(),
            "{subject}"
        );
    }
}

#[test]
fn each_passage_of_a_triple_conjunction_is_set_against_the_skys_own() {
    let pair = "compare conjunction --body saturn --with jupiter --systems prutenic,alfonsine";
    for span in ["--from 1682 --to 1683", "--from 1680 --to 1685"] {
        let found = json(&format!("{pair} {span}"));
        let samples = found["samples"].as_array().unwrap().iter();
        let days = samples.filter_map(|own| Some((own["error"]["prutenic"].as_f64()? / 24.0).round()));
        assert_eq!(days.collect::<Vec<_>>(), [23.0, -20.0, 8.0], "{found}");
    }
}

#[test]
fn a_comparison_says_what_it_passes_over() {
    shows(
        &output("compare solar-eclipse --from 1600-12-01 --to 1600-12-31 --place Roma --systems prutenic"),
        "Prutenic lacks 1",
    );
    shows(&output("compare conjunction --date 1563-09-10"), "before the date asked");
    shows(&output("compare return --date 1571-12-27 --until 1590-01-01 --systems prutenic"), "1590-12-2");
}

#[test]
fn a_figure_is_given_whole_and_no_finer_than_it_is_known() {
    assert!(output("calc year --date 1551-01-01 --brief").contains("Sidereal       365 d 06:09:39"));
    let sky = output("calc mars --system modern --place Rome --date 1590-01-01");
    let time = sky.lines().filter(|line| line.contains("less mean time") || line.contains("East of Greenwich"));
    assert_eq!(time.map(|line| line.contains(',')).collect::<Vec<_>>(), [false; 2]);
    for (hour, is_below) in [(0, true), (12, false)] {
        let text = output(&format!("calc parallax --date 1560-08-21T{hour:02}:00 --brief"));
        assert_eq!(text.contains("The Moon is below the horizon."), is_below);
    }
}

#[cfg(unix)]
#[test]
fn no_json_carries_a_control_character() {
    let (folder, name) = (tempfile::tempdir().unwrap(), "c\u{9b}2J\u{7f}.csv");
    let (copy, page) = (folder.path().join(name), folder.path().join(format!("p{name}")));
    std::fs::write(&copy, output("table longomontanus.sun --format csv")).unwrap();
    std::fs::write(&page, output("ephemeris sun --from 1590-03-01 --to 1590-03-09 --format csv")).unwrap();
    let (copy, page) = (copy.display(), page.display());
    for command in [
        format!("calc sun --system longomontanus --witness longomontanus.sun={copy}"),
        format!("collate {copy} {copy}"),
        format!("read {page}"),
        format!("identify {page}"),
    ] {
        let text = output(&format!("{command} --format json"));
        assert!(
            !text.contains(['\u{9b}', '\u{7f}']) && serde_json::from_str::<serde_json::Value>(&text).is_ok(),
            "{command}"
        );
    }
}

#[test]
fn the_workbench_sees_an_edited_place_at_the_next_key() {
    let home = Home::new();
    home.write("places.csv", "name,longitude,latitude\nAbbey,9E,41");
    let mut workbench = home.start();
    assert!(workbench.resize(120, 40).press("w houses Enter p Abbey Enter").screen().contains("41;0 N"));
    home.write("places.csv", "name,longitude,latitude\nAbbey,9E,42");
    assert!(workbench.press("j").screen().contains("42;0 N"));
}
