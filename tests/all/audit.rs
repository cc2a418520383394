//! Is this copy of a table sound?

use serde_json::Value;

use crate::support::*;

#[test]
fn every_tables_own_csv_passes_its_audit_and_shows_one_changed_cell() {
    let tables = json("tables");
    assert!(tables.as_array().unwrap().len() > 80);
    for table in tables.as_array().unwrap() {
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
