use std::process::{Command, Stdio};

use crate::support::*;

#[track_caller]
fn near(found: &serde_json::Value, printed: &str, seconds: f64) {
    let off = (found.as_f64().unwrap() - sexagesimal(printed)) * 3600.0;
    assert!(off.abs() <= seconds, "{found} is {off:.1} seconds from {printed}");
}

#[test]
fn a_body_has_steps_and_a_longitude_and_latitude() {
    let moon = json(r#"calc moon --date "1490-05-17 10:00" --clock mean --place Ansbach"#);
    near(&moon["result"]["longitude"], "42;20,28", 3.0);
    near(&moon["result"]["latitude"], "3;9,26", 3.0);
    assert!(moon["steps"].as_array().unwrap().len() > 20);
    for step in moon["steps"].as_array().unwrap() {
        assert!(step["id"].is_string() && step["label"].is_string() && step["value"].is_number(), "{step}");
    }
}

#[test]
fn the_geometric_moon_is_not_the_tabular_one() {
    let moon = json(r#"calc moon --date "1490-05-17 10:00" --clock mean --meridian -0:56 --method geometric"#);
    near(&moon["result"]["longitude"], "42;20,45", 2.0);
}

#[test]
fn apparent_time_is_equated_as_in_precept_25() {
    // He takes 0;4,26 off for 8m 51s, at a rough half minute of arc for each of time. The Moon was then slower.
    for way in ["first", "second", "third"] {
        let moon = json(&format!(r#"calc moon --date "1490-05-17 10:00" --place Ansbach --days {way}"#));
        near(&moon["result"]["longitude"], "42;16,2", if way == "first" { 10.0 } else { 30.0 });
    }
}

#[test]
fn an_eclipse_is_found_on_or_after_its_date() {
    for date in ["5 June 1555", "1555-06-05 23:59", "1555-01-01", "15 June 1555 NS"] {
        let eclipse = &json(&format!(r#"calc lunar-eclipse --date "{date}""#))["result"];
        assert_eq!(eclipse["date"], "1555-06-05");
        near(&eclipse["middle"], "3;52,35", 5.0);
        near(&eclipse["begins"], "1;51,35", 60.0);
        near(&eclipse["ends"], "5;53,35", 60.0);
        near(&eclipse["digits"], "21;49", 120.0);
    }
    assert_eq!(json("calc lunar-eclipse --date 1555-06-06")["result"]["date"], "1555-11-28");
}

#[test]
fn a_worksheet_reads_well_as_text() {
    insta::assert_snapshot!(output(r#"calc moon --date "1490-05-17 10:00" --place Ansbach"#));
}

#[test]
fn bad_input_names_the_field_the_cause_and_the_remedy() {
    let lines = [
        "calc moon --date 3/4/1590",
        r#"calc moon --date "31 June 1555""#,
        r#"calc moon --date "1 Jan 0 BC""#,
        "calc moon --date 10000-01-01",
        "calc moon --date 1700-02-29 --calendar gregorian",
        "calc moon --place Wittenburg",
        "calc moon --place Sicilia",
        "calc moon --pole 54;61",
        "calc moon --pole 91",
        "calc moon --meridian 12.57",
        "calc moon --method guess",
        "calc lunar-eclipse --date 9999-12-30",
        "calc star --star Sirus",
    ];
    insta::assert_snapshot!(lines.map(|line| format!("$ {line}\n{}", refusal(line))).concat());
}

#[test]
fn the_worksheet_says_whose_meridian_and_pole_it_uses() {
    shows(&output("calc sun --place Cracovia"), "Kraków: 0h5m W of Königsberg (printed), pole 50;12 N (printed)");
    shows(&output("calc sun --place Roma"), "Rome: 0h46m W of Königsberg (conjectural), pole 41;53 N (modern)");
    shows(&output("calc sun"), "pole 54;17 N (conjectural)");
    shows(&output("calc sun --meridian 5.51E --pole 33.9S"), "1h0m W of Königsberg (typed), pole 33;54 S (typed)");
}

#[test]
fn row_16_without_a_terminal_the_workbench_names_calc() {
    shows(&refusal(""), "logista calc");
    shows(&refusal("open nativity"), "logista calc");
}

#[test]
fn row_16_a_closed_pipe_ends_a_command_quietly() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = Command::new(env!("CARGO_BIN_EXE_logista"));
    let ended = command.args(["calc", "lunar-eclipse"]).stdout(writer).stderr(Stdio::piped()).output().unwrap();
    assert!(ended.status.success() && ended.stderr.is_empty(), "{ended:?}");
}

#[test]
fn row_17_both_numberings_of_a_year_before_christ_are_read_and_shown() {
    let historians = output(r#"calc moon --date "3 BC-03-01""#);
    assert_eq!(historians, output("calc moon --date -2-03-01"));
    shows(&historians, "1 March 3 BC Julian, year -2");
}

#[test]
fn row_18_the_time_zone_changes_no_result() {
    let under = |zone: &str, date: &str| {
        let ran = logista(&["calc", "moon", "--date", date, "--format", "json"]).env("TZ", zone).output().unwrap();
        serde_json::from_slice::<serde_json::Value>(&ran.stdout).unwrap()
    };
    assert_eq!(under("Pacific/Kiritimati", "1700-02-29 00:30"), under("America/Adak", "1700-02-29 00:30"));
    // These zones are 24 hours apart, in which the Moon goes 12 degrees.
    let [east, west] = ["XXX-14", "XXX+10"].map(|zone| under(zone, "now")["result"]["longitude"].as_f64().unwrap());
    assert!(((east - west + 180.0).rem_euclid(360.0) - 180.0).abs() < 1.0);
}
