//! An author's habits of computing, and how `identify` tells them.

use serde_json::{Value, json};

use crate::support::{BOOKS, json, on_file, output, shows};

fn longitude(line: &str) -> f64 {
    json(line)["result"]["longitude"].as_f64().unwrap()
}

#[test]
fn to_leave_out_the_equation_of_days_is_to_take_the_hour_as_mean() {
    for system in BOOKS {
        let [sun, moon] = ["sun", "moon"].map(|body| format!("calc {body} --system {system} --date 1590-11-01"));
        for line in [&sun, &moon] {
            assert_eq!(
                longitude(&format!("{line} --equating left-out")),
                longitude(&format!("{line} --clock mean")),
                "{line}"
            );
        }
        assert_eq!(longitude(&format!("{moon} --equating moon-alone")), longitude(&moon));
        assert_eq!(longitude(&format!("{sun} --equating moon-alone")), longitude(&format!("{sun} --clock mean")));
    }
}

#[test]
fn a_figure_is_carried_cut_and_entered_as_he_did() {
    let line = "calc sun --system longomontanus --date 1590-11-01 --clock mean --given sun.anomaly=1;40";
    let equation = |habits: &str| {
        let worksheet = json(&format!("{line} {habits}"));
        let steps = worksheet["steps"].as_array().unwrap();
        steps.iter().find(|step| step["table"] == "longomontanus.sun").unwrap()["value"].as_f64().unwrap() * -3600.0
    };
    // The cells are 0;2,5 and 0;4,9, and two thirds of the way is 0;3,27,40.
    for (habits, seconds) in [
        ("", 208.0),
        ("--rounding cut", 207.0),
        ("--entering nearest", 249.0),
        ("--carry minutes", 180.0),
        ("--carry thirds", 207.0 + 2.0 / 3.0),
    ] {
        assert!((equation(habits) - seconds).abs() < 1e-6, "{habits}: {}", equation(habits));
    }
    shows(&output(&format!("{line} --rounding cut")), "By habit, figures are cut off and not rounded.");
}

fn identified(habits: &str) -> Value {
    let mut file = "date,body,longitude\n".to_owned();
    for (index, body) in ["sun", "moon", "mars", "venus"].into_iter().cycle().take(24).enumerate() {
        let date = format!("{}-{:02}-{:02} 09:00", 1570 + index / 3, 1 + index * 5 % 12, 1 + index);
        file += &format!("{date},{body},{:.5}\n", longitude(&format!("calc {body} --date \"{date}\" {habits}")));
    }
    on_file(json, "identify FILE", file)
}

#[test]
fn identify_reports_a_habit_only_where_the_figures_show_one() {
    assert_eq!(identified("")["habit"], Value::Null);
    for (option, value) in [("entering", "nearest"), ("carry", "minutes")] {
        let found = identified(&format!("--{option} {value}"));
        let (habit, parts) = (&found["habit"], found["habit"]["parts"].as_array().unwrap());
        assert_eq!((&habit["system"], parts.len()), (&json!("prutenic"), 1), "{habit}");
        assert_eq!((&parts[0]["option"], &parts[0]["value"]), (&json!(option), &json!(value)));
    }
}
