//! Is this copy of a table sound?

use std::ops::RangeInclusive;

use serde_json::Value;

use crate::support::*;

#[test]
fn every_tables_own_csv_passes_its_audit_and_shows_one_changed_cell() {
    let tables = json("tables");
    assert!(tables.as_array().unwrap().len() > 80);
    for table in tables.as_array().unwrap().iter().step_by(crate::support::stride()) {
        let id = table["id"].as_str().unwrap();
        let (csv, audit) = (output(&format!("table {id} --format csv")), format!("audit FILE --table {id}"));
        let mut lines: Vec<String> = csv.lines().map(String::from).collect();
        let line = (lines.len() + lines.iter().position(|line| !line.starts_with('#')).unwrap()) / 2 + 1;
        let last_cell = if lines[line].ends_with('"') { lines[line].rfind(",\"") } else { lines[line].rfind(',') };
        lines[line].replace_range(last_cell.unwrap().., ",7777");
        let outliers = on_file(json, &audit, lines.join("\n"))["outliers"].take();
        assert_eq!(outliers.as_array().unwrap().iter().map(|own| &own["line"]).collect::<Vec<_>>(), [line + 1], "{id}");
    }
}

#[test]
fn an_audit_names_the_likely_slip() {
    let csv = output("table longomontanus.sun --format csv --method recomputed");
    let cell = |row: usize| csv.lines().find_map(|line| line.strip_prefix(&format!("{row},"))).unwrap().to_owned();
    let mut copy = csv.clone();
    for (row, slip) in [
        (20, cell(20).replace("0;4", "0;5")),
        (50, cell(50).replace("1;31", "1;13")),
        (140, cell(141)),
        (100, "**".into()),
    ] {
        copy = copy.replace(&format!("\n{row},{}", cell(row)), &format!("\n{row},{slip}"));
    }
    let audit = on_file(json, "audit FILE --table longomontanus.sun", copy);
    let found: Vec<String> =
        audit["outliers"].as_array().unwrap().iter().map(|own| format!("{} {}", own["row"], own["slip"])).collect();
    assert_eq!(found, ["20 \"one digit is wrong\"", "50 \"two digits are swapped\"", "140 \"it is the row after's\""]);
    assert_eq!(audit["unreadable"][0]["row"], 100);
}

#[test]
fn an_audit_fits_another_parameter_from_a_partial_copy_in_columns() {
    let row = |degree: i32| {
        let anomaly = f64::from(degree).to_radians();
        let seconds = ((0.036 * anomaly.sin()).atan2(1.0 + 0.036 * anomaly.cos()).to_degrees() * 3600.0).round() as i32;
        format!("{degree};-{};{};{}\n", seconds / 3600, seconds / 60 % 60, seconds % 60)
    };
    let copy = format!("Tabula Solis\nAnomaly;deg;min;sec\n{}", (1..60).map(row).collect::<String>());
    let audit = on_file(json, "audit FILE --table longomontanus.sun", copy);
    let figure = |key: &str| audit["parameter"][key].as_f64().unwrap();
    assert!((figure("fitted") - 0.036).abs() < 3.0 * figure("uncertainty") && figure("uncertainty") < 1e-6, "{audit}");
    assert_eq!(audit["outliers"], Value::Array(Vec::new()));
}

#[test]
fn whole_numbers_are_read_as_spreadsheets_and_books_write_them() {
    let outliers = |table: &str, copy: &str| {
        on_file(json, &format!("audit FILE --table {table}"), copy)["outliers"].as_array().unwrap().len()
    };
    assert_eq!(
        outliers("longomontanus.moon", "argument;distance\n0;102,900\n1;102.899\n0E+00;102 900\n1;1.02899E+05\n"),
        0
    );
    assert_eq!(outliers("prutenic.julian-years-in-days", "years;days\n1;6,5\n4;24,21\n"), 0);
    assert_eq!(outliers("longomontanus.moon", "argument,distance\n0,1\n1,2\n2,3\n3,4\n4,5\n"), 5);
}

/// The rows of a table's CSV under their heading, each as its argument and the rest of its line.
fn rows_of(options: &str) -> (String, Vec<(String, String)>) {
    let csv = output(&format!("table {options} --format csv"));
    let mut lines = csv.lines().filter(|line| !line.starts_with('#'));
    let row = |line: &str| line.split_once(',').map(|(argument, cells)| (argument.into(), cells.into())).unwrap();
    (lines.next().unwrap().into(), lines.map(row).collect())
}

/// A copy of some rows, in which each has the cells of the row that `source` gives.
fn copy_of(table: &str, rows: RangeInclusive<usize>, source: fn(usize) -> usize) -> String {
    let (heading, all) = rows_of(table);
    rows.fold(heading, |copy, row| format!("{copy}\n{},{}", all[row].0, all[source(row)].1))
}

fn runs(audit: &Value) -> Vec<String> {
    let run = |run: &Value| format!("{} {}-{}", run["text"].as_str().unwrap(), run["from"], run["to"]);
    audit["runs"].as_array().unwrap().iter().map(run).collect()
}

#[test]
fn a_skipped_line_is_named_and_gives_no_false_parameter() {
    let copy = copy_of("longomontanus.sun", 101..=130, |row| row + usize::from(row > 120));
    let audit = on_file(json, "audit FILE --table longomontanus.sun", &copy);
    let rows: Vec<_> = audit["outliers"].as_array().unwrap().iter().map(|own| own["row"].as_i64().unwrap()).collect();
    assert_eq!(rows, (121..=130).collect::<Vec<_>>());
    assert_eq!(runs(&audit), ["left out 121-121", "moved up by 1 row 121-130"]);
    let figure = |key: &str| audit["parameter"][key].as_f64().unwrap();
    assert!((figure("fitted") - figure("recomputed")).abs() < 1e-5 && audit["fits"] == true, "{audit}");
    shows(&on_file(output, "audit FILE --table longomontanus.sun", &copy), "moved up by 1 row");
}

#[test]
fn a_repeated_line_makes_one_run_across_the_columns() {
    let copy = copy_of("prutenic.moon", 0..=180, |row| row - usize::from((41..=55).contains(&row)));
    let audit = on_file(json, "audit FILE --table prutenic.moon", copy);
    assert_eq!(runs(&audit), ["repeated 40-40", "moved down by 1 row 41-55", "left out 55-55"]);
    assert_eq!(audit["runs"][1]["columns"].as_array().unwrap().len(), 4);
    assert_eq!(audit["outliers"].as_array().unwrap().len(), 60);
}

#[test]
fn a_line_lost_with_its_argument_is_named_and_spoils_nothing() {
    let copy = copy_of("tycho.sun", 1..=40, |row| row);
    let copy: Vec<&str> = copy.lines().filter(|line| !line.starts_with("17,")).collect();
    let audit = on_file(json, "audit FILE --table tycho.sun", copy.join("\n"));
    assert_eq!(runs(&audit), ["left out 17-17"]);
    assert_eq!(audit["outliers"], Value::Array(Vec::new()));
}

#[test]
fn a_copy_that_is_wrong_throughout_is_told_what_would_fit() {
    let summary = |copy: String| {
        let audit = on_file(json, "audit FILE --table longomontanus.sun", copy);
        assert_eq!(audit["fits"], false);
        audit["summary"].as_str().unwrap().to_owned()
    };
    let sun = |eccentricity: f64, factor: f64| {
        let row = |degree: i32| {
            let anomaly = f64::from(degree).to_radians();
            let equation = (eccentricity * anomaly.sin()).atan2(1.0 + eccentricity * anomaly.cos()).to_degrees();
            let seconds = (equation * factor * 3600.0).round() as i32;
            format!("{degree},-{},{},{}\n", seconds / 3600, seconds / 60 % 60, seconds % 60)
        };
        format!("anomaly,deg,min,sec\n{}", (1..=90).map(row).collect::<String>())
    };
    assert_eq!(summary(copy_of("tycho.sun", 0..=180, |row| row)), "does not fit; tycho.sun would");
    assert_eq!(summary(sun(0.0417, 1.0)), "does not fit; another parameter would");
    shows(&summary(sun(1.0 / 28.0, 1.0 / 15.0)), "does not fit; hours for degrees would");
}

#[test]
fn a_table_of_counts_is_allowed_no_scatter() {
    let summary = |source| {
        let copy = copy_of("prutenic.weekdays-years", 0..=27, source);
        on_file(json, "audit FILE --table prutenic.weekdays-years", copy)["summary"].as_str().unwrap().to_owned()
    };
    assert_eq!(summary(|row| if row == 4 { 5 } else { row }), "1 outlier in 28 cells; 0 unreadable");
    shows(&summary(|row| row * row % 28), "does not fit");
}
