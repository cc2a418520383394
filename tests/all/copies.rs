//! Copies of tables, in the ways that they are typed up.

use serde_json::{Value, json};

use crate::support::*;

/// A column's cells in seconds, from argument 31 to 70, with ten minutes too many at 40.
fn cells(table: &str, column: &str) -> Vec<(usize, usize)> {
    let table = json(&format!("table {table}"));
    let at = table["columns"].as_array().unwrap().iter().position(|own| own["id"] == column).unwrap();
    let seconds =
        |row: usize| (table["rows"][row]["cells"][at]["value"].as_f64().unwrap().abs() * 3600.0).round() as usize;
    (31..=70).map(|row| (row, seconds(row) + if row == 40 { 600 } else { 0 })).collect()
}

fn written((argument, seconds): (usize, usize), pattern: &str) -> String {
    let signs = ["Aries", "Taurus", "Gemini"];
    [
        ("{a}", argument.to_string()),
        ("{360-a}", (360 - argument).to_string()),
        ("{Sign}", signs[argument / 30].into()),
        ("{sign}", (argument / 30).to_string()),
        ("{sign+1}", (argument / 30 + 1).to_string()),
        ("{in sign}", (argument % 30).to_string()),
        ("{sixties}", (argument / 60).to_string()),
        ("{in sixty}", (argument % 60).to_string()),
        ("{d}", (seconds / 3600).to_string()),
        ("{m}", (seconds / 60 % 60).to_string()),
        ("{mm}", format!("{:02}", seconds / 60 % 60)),
        ("{s}", (seconds % 60).to_string()),
        ("{ss}", format!("{:02}", seconds % 60)),
        ("{decimal}", format!("{:.5}", seconds as f64 / 3600.0)),
    ]
    .iter()
    .fold(pattern.into(), |text: String, (name, value)| text.replace(name, value))
}

fn file(head: &str, cells: &[(usize, usize)], row: &str) -> String {
    cells.iter().fold(format!("{head}\n"), |all, &cell| all + &written(cell, row) + "\n")
}

/// Each must give its forty cells, and the one slip.
#[track_caller]
fn all_read(table: &str, files: Vec<(String, &str)>) {
    let fault = |(file, options): (String, &str)| {
        let home = Home::new();
        home.write("file.csv", &file);
        let path = home.path("file.csv").display().to_string();
        let ran = logista(&[&["audit", &path, "--format=json", "--table", table], &words(options)[..]].concat())
            .output()
            .unwrap();
        let found: Value = serde_json::from_slice(&ran.stdout).unwrap_or_default();
        let rows: Value = found["outliers"].as_array().into_iter().flatten().map(|own| own["row"].clone()).collect();
        let head: String = file.chars().take(120).collect();
        (rows != json!([40]) || found["residuals"][0]["count"] != 39)
            .then(|| format!("{head:?}: {rows} {} {}", String::from_utf8_lossy(&ran.stderr), found["reading"]))
    };
    let faults: Vec<String> = files.into_iter().filter_map(fault).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}

#[test]
fn a_copy_is_read_in_every_layout() {
    let cells = cells("longomontanus.sun", "equation");
    let own = |head: &str, row: &str| (file(head, &cells, row), "");
    let once = |head: &str, full: &str, short: &str| {
        let row = |at: usize| written(cells[at], if at == 0 { full } else { short }) + "\n";
        (format!("{head}\n") + &(0..40).map(row).collect::<String>(), "")
    };
    let beside = |head: &str, row: &str| {
        let row = |at: usize| format!("{},{}\n", written(cells[at], row), written(cells[at + 20], row));
        (format!("{head},{head}\n") + &(0..20).map(row).collect::<String>(), "")
    };
    let by_signs = (0..30).map(|degree| {
        let cell = |argument: usize| {
            cells.iter().find(|own| own.0 == argument).map_or(String::new(), |&own| written(own, "{d} {m} {s}"))
        };
        format!("{degree},{},{}\n", cell(30 + degree), cell(60 + degree))
    });
    let files = vec![
        own("anomaly,equation,,", "{a},{d},{m},{s}"),
        own("anomaly,equation,,,diff,", "{a},-{d},{m},{s},1,45"),
        own("anomaly,equation,,\n°,°,′,″", "{a},{d},{m},{s}"),
        own(",equation,,\nanomaly,Gr.,Scr.,Sec.", "{a},{d},{m},{s}"),
        own("Mean Argument of the Sun,Entries,,", "{a},{d},{m},{s}"),
        own("Anomalia Solis,Prosthaphaeresis,Differentia", "{a},{d} {m} {s},1 45"),
        own("no.,Anomalia,Prosthaphaeresis", "{in sign},{a},{d}°{m}′{s}″"),
        own("equation sec,anomaly,equation deg,equation min", "{s},{a},{d},{m}"),
        own("Numeri communes,,Aequatio", "{a},{360-a},{d} {m} {s}"),
        own("anomaly,,equation,,", "{a},{360-a},{d},{m},{s}"),
        own("anomaly,sign,equation", "{a},-,{d} {m} {s}"),
        own("arg,eq", "{360-a},{d} {m} {s} A"),
        own("anomaly,equation", "{a},sub. {d} {m} {s}"),
        own("anomaly,equation,,", "{a}.0,{d}.0,{m}.0,{s}.0"),
        own("arg   deg   min   sec", "{a}    {d}    {m}    {s}"),
        once("anomaly,equation", "{a},-{d} {m} {s}", "{a},{d} {m} {s}"),
        own("argument,argument,equation", "{a},{360-a},{decimal}"),
        own("anomaly,equation", "{360-a},+{decimal}"),
        own("sign,degree,equation,,", "{sign},{in sign},{d},{m},{s}"),
        own("sign,degree,equation", "{sign+1},{in sign},{decimal}"),
        own("Sex.,Gr.,Gr.,Min.,Sec.", "{sixties},{in sixty},{d},{m},{s}"),
        own("anomaly,,equation", "{sixties},{in sixty},{decimal}"),
        own("anomaly,,equation", "{Sign},{in sign},{decimal}"),
        own("anomaly\tequation", "{sign}s {in sign}\t{d}.{mm}.{ss}"),
        own("anomaly\tequation", "{sign} {in sign}\t{d},{m},{s}"),
        own("anomaly\tequation", "{sixties},{in sixty};0\t{d}:{mm}:{ss}"),
        own("anomaly,equation", "{a},{d}.{mm}"),
        own("anomaly,equation", "{a},{d}.{mm}{ss}"),
        own("anomaly;equation", "{a};{d},{mm}"),
        own("anomaly;equation", "{a};{d};{m},{s}"),
        own("anomaly,equation", "{a},{d};{m},{s}"),
        own("anomaly,equation,,", "[{a}],{d},[{m}],{s}?"),
        own("", "{a},{d},{m},{s}"),
        own("\"Mean Argument of the Sun\";\"entry\"\r\n\"\";\"\"\r", "\"{a} ; \";\"-0{d} ; {mm},{ss}\"\r"),
        own("\"Anomaly\";\"entry\"", "\"0{sign}s {in sign} ; \";\"-{decimal}\""),
        (
            file("╲,A,B,C,D\n1,Mean anomaly,,,", &cells, "{in sign},{a},0{d},{mm},{ss}")
                + "\nCRITICAL APPARATUS\nC4 = 12 in B\n",
            "",
        ),
        (file("x,y,z", &cells, "7,{a},{decimal}"), "--role y=argument --role C=equation --role A=aside"),
        once("anomaly,equation,,", "{a},{d},{m},{s}", "{a},,{m},{s}"),
        once("anomaly\tequation\t\t", "{a}\t-{d}\t{m}\t{s}", "{a}\t\"\t{m}\t{s}"),
        once("anomaly,equation", "{a},{d} {m} {s}", "{a},{m} {s}"),
        once("anomaly,equation", "{a},{d}°{m}′{s}″", "{a},{m}′{s}″"),
        beside("anomaly,equation", "{a},{decimal}"),
        beside("Numeri,Aequatio,,", "{a},{d},{m},{s}"),
        (format!("degree,Sign 1,Sign 2\n{}", by_signs.collect::<String>()), "--column equation"),
    ];
    all_read("longomontanus.sun", files);
}

#[test]
fn proportional_minutes_are_read_as_they_are_printed() {
    let cells = cells("prutenic.moon", "minutes");
    let rows = ["{a},0;{m}", "{a},{m}", "{a},{m};{s}", "{a},{m} {s}", "{a},{m}.{ss}", "{a},{m}′{s}″"];
    all_read("prutenic.moon", rows.iter().map(|row| (file("argument,minutes", &cells, row), "")).collect());
    let report = on_file(output, "audit FILE --table prutenic.moon", file("argument,minutes", &cells, "{a},{m};{s}"));
    shows(&report, "How the file was read");
    shows(&report, "In minutes, the first place counts minutes, so that 33 is 0;33");
}

#[test]
fn mean_motions_take_their_unit_from_the_heading() {
    let copy = "Anni,Longitudo\n1,359 45 40\n2,359 31 20\n3,359 17 1\n4,0 1 49\n";
    shows(&on_file(output, "audit FILE --table longomontanus.sun-motions", copy), "0 outliers in 4 cells");
}

#[test]
fn a_wrong_column_under_a_latin_heading_or_a_wrong_sign_does_not_pass() {
    let jupiters = cells("prutenic.jupiter", "parallax");
    let audit = on_file(
        json,
        "audit FILE --table prutenic.mars",
        file("Gradus,Parallaxis orbis", &jupiters, "{a},{d} {m} {s}"),
    );
    assert_eq!(audit["misfits"], json!(["parallax"]));
    let signed = file("anomaly,sign,equation", &cells("longomontanus.sun", "equation"), "{a},-,{d} {m} {s}")
        .replace("33,-", "33,+");
    assert_eq!(on_file(json, "audit FILE --table longomontanus.sun", signed)["outliers"][0]["row"], 33);
}

#[test]
fn dishas_json_is_read_in_its_three_wrappings() {
    let cells = cells("longomontanus.sun", "equation");
    let column = |pattern: &str| -> Value {
        let cell = |&cell| json!({"value": written(cell, pattern).split(' ').collect::<Value>(), "suggested": false, "comment": ""});
        cells.iter().map(cell).collect()
    };
    let body = |argument: &str| json!({"args": {"argument1": column(argument)}, "entry": column("-0{d} {mm} {ss}")});
    let record = json!({
        "source_value_original": body("{sign} {in sign}"), "argument1_type_of_number": "historical",
        "argument1_significant_fractional_place": "0", "entry_type_of_number": "sexagesimal", "entry_significant_fractional_place": "2",
    });
    let template = json!({"args": [{"type": "sexagesimal", "ncells": 2, "decpos": 2}], "entries": [{"type": "integer_and_sexagesimal", "ncells": 3, "decpos": 1}]});
    let imported = json!({"original": body("{sixties} {in sixty}"), "template": template});
    all_read("longomontanus.sun", [&record, &imported, &body("{a}")].map(|json| (json.to_string(), "")).into());
    shows(
        &on_file(output, "audit FILE --table longomontanus.sun", record.to_string()),
        "never been tried on its server",
    );
}

#[test]
fn a_table_of_two_arguments_is_read_from_dishas() {
    let tables = json("tables");
    let tables = tables.as_array().unwrap().iter().map(|own| json(&format!("table {}", own["id"].as_str().unwrap())));
    let table = tables
        .into_iter()
        .find(|own| own["columns"][2]["id"].as_str().is_some_and(|id| id.parse::<u8>().is_ok()))
        .unwrap();
    let (ids, rows) = (&table["columns"].as_array().unwrap()[1..4], &table["rows"].as_array().unwrap()[1..9]);
    let places = |row: &Value, at: usize| -> Vec<String> {
        row["cells"][at]["text"].as_str().unwrap().split([';', ',']).map(String::from).collect()
    };
    let width = places(&rows[0], 1).len();
    let mut csv = format!(
        "\"\";\"\";\"\";\"across\"\n\"\";\"\"{}\n",
        ids.iter().map(|own| format!(";{}{}", own["id"], ";\"\"".repeat(width - 1))).collect::<String>()
    );
    for (index, row) in rows.iter().enumerate() {
        let cells: Vec<String> = (1..4).flat_map(|at| places(row, at)).collect();
        csv +=
            &format!("\"{}\";{};\"{}\"\n", if index == 4 { "down" } else { "" }, row["argument"], cells.join("\";\""));
    }
    let value = |text: &Value| json!({"value": [text]});
    let entries: Value =
        rows.iter().map(|row| (1..4).map(|at| json!({"value": places(row, at)})).collect::<Value>()).collect();
    let arguments = json!({"argument1": rows.iter().map(|row| value(&row["argument"])).collect::<Value>(), "argument2": ids.iter().map(|own| value(&own["id"])).collect::<Value>()});
    for file in [csv, json!({"args": arguments, "entry": entries}).to_string()] {
        let audit = on_file(json, &format!("audit FILE --table {}", table["id"].as_str().unwrap()), &file);
        let cells: Vec<&Value> = audit["residuals"].as_array().unwrap().iter().map(|own| &own["count"]).collect();
        assert!(cells == [8, 8, 8] && audit["outliers"] == json!([]), "{file}\n{audit}");
    }
}

#[test]
fn every_tables_own_json_is_read_back() {
    for table in json("tables").as_array().unwrap().iter().step_by(crate::support::stride()) {
        let id = table["id"].as_str().unwrap();
        let audit = on_file(
            json,
            &format!("audit FILE --table {id}"),
            output(&format!("table {id} --format json --notation signs")),
        );
        let reading = &audit["reading"];
        assert!(
            [&audit["outliers"], &reading["rows_aside"], &reading["columns_aside"]] == [&json!([]); 3],
            "{id}: {reading}"
        );
    }
}

#[test]
fn a_digit_over_59_is_listed_and_a_row_that_the_table_lacks_is_left_aside() {
    let sound: Vec<_> = cells("longomontanus.sun", "equation").into_iter().filter(|&(row, _)| row != 40).collect();
    let copy =
        file("anomaly,equation,,", &sound, "{a},{d},{m},{s}").replace("\n31,1,1,20", "\n31,1,0,80") + "Summa,9,9,9\n";
    let audit = on_file(json, "audit FILE --table longomontanus.sun", &copy);
    assert_eq!((&audit["outliers"][0]["row"], &audit["outliers"][0]["text"]), (&json!(31), &json!("1 0 80")));
    assert_eq!(audit["reading"]["rows_aside"], json!([{"row": 41, "cause": "the table has no row \"Summa\""}]));
    for (copy, cause) in [
        (
            "anomaly,equation\n400,1\n401,1\n3,0",
            "row 2, column 1 (\"anomaly\"): the table has no row \"400\"; its rows run from 0 to 180",
        ),
        ("anomaly,equation\n1,0;2 5x", "\"0;2 5x\" is not a number"),
        ("anomaly,note\n1,a\n2,b", "its headings are \"anomaly\" and \"note\""),
    ] {
        shows(&on_file(refusal, "audit FILE --table longomontanus.sun", copy), cause);
    }
}

#[test]
fn a_bad_cell_or_row_of_a_copy_is_listed_and_is_no_slip_of_the_copyist() {
    let copy = "anomaly,equation\n1,-0;2,5\n2,-0;4x\n3,0,6,13\n4,\"-0;8,18\"\n5,\"-0;10,22\"\n";
    let audit = on_file(json, "audit FILE --table longomontanus.sun", copy);
    let cells = audit["reading"]["unreadable"].as_array().unwrap();
    assert_eq!(cells.iter().map(|own| own["row"].as_u64().unwrap()).collect::<Vec<_>>(), [3, 4]);
    assert_eq!((&audit["outliers"], &audit["runs"]), (&json!([]), &json!([])));
    shows(audit["summary"].as_str().unwrap(), "2 unreadable");
}
