//! Working on a user's own copy of a table; finding, collating and exporting copies.

use serde_json::{Value, json};

use crate::support::{Home, json, on_file, output, refusal, sexagesimal, shows};

const SUN: &str = "calc sun --system alfonsine --date 1500-01-01 --clock mean";

fn step<'a>(worksheet: &'a Value, table: &str) -> &'a Value {
    worksheet["steps"].as_array().unwrap().iter().find(|step| step["table"] == table).unwrap()
}

/// Our table as CSV, with no comment lines.
fn ours(id: &str) -> String {
    output(&format!("table {id} --format csv --bare"))
}

/// `FILE` stands within quotation marks.
fn on_witness<T>(run: fn(&str) -> T, line: &str, bytes: impl AsRef<[u8]>) -> T {
    let home = Home::new();
    home.write("file.csv", bytes);
    run(&line.replace("FILE", &home.path("file.csv").display().to_string()))
}

#[test]
fn a_witness_takes_the_place_of_our_cells_and_is_named() {
    let plain = json(&format!("{SUN} --given sun.anomaly=30"));
    let his = on_witness(
        json,
        &format!("{SUN} --given sun.anomaly=30 --witness \"alfonsine.sun=FILE\""),
        "argument,equation\n29,1;1\n30,1;5\n31,1;7\n",
    );
    let (read, own) = (step(&his, "alfonsine.sun"), step(&plain, "alfonsine.sun"));
    assert_eq!((&read["text"], &read["provenance"]), (&json!("-1;5,0"), &json!("witness")));
    let moved = his["result"]["longitude"].as_f64().unwrap() - plain["result"]["longitude"].as_f64().unwrap();
    assert!((moved - (-sexagesimal("1;5") - own["value"].as_f64().unwrap())).abs() < 1e-9);
    assert!(his["rests_on"].as_array().unwrap().contains(&json!("witness")));
    shows(&his["caveats"].to_string(), "the witness file.csv: 3 of its 181 cells; the rest are ours");
}

#[test]
fn a_cell_that_the_witness_lacks_is_ours_and_the_step_says_so() {
    let line = format!("{SUN} --given sun.anomaly=30;30 --witness \"alfonsine.sun=FILE\"");
    let text = on_witness(output, &line, "argument,equation\n28,0;59\n29,1;1\n30,1;3\n31,?\n");
    shows(&text, "witness file.csv");
    shows(&text, "(1 of 2 cells ours)");
    shows(&text, "Unreadable, wild, or given twice unlike: equation at 31");
    let elsewhere =
        on_witness(output, &format!("{SUN} --witness \"alfonsine.sun=FILE\""), "argument,equation\n30,1;3\n31,1;5\n");
    shows(&elsewhere, "No cell of a witness is read");
}

#[test]
fn our_own_table_as_a_witness_changes_no_figure() {
    for (system, subject, table) in [
        ("prutenic", "mars", "prutenic.mars"),
        ("longomontanus", "sun", "longomontanus.sun"),
        ("alfonsine", "moon", "alfonsine.moon"),
        ("almagest", "mercury", "almagest.mercury"),
    ] {
        let line = format!("calc {subject} --system {system} --date 1577-04-12");
        let his = on_witness(json, &format!("{line} --witness \"{table}=FILE\""), ours(table));
        assert_eq!(step(&his, table)["provenance"], "witness");
        assert_eq!(his["result"]["longitude"], json(&line)["result"]["longitude"], "{table}");
    }
}

#[test]
fn a_column_whose_sign_changes_may_be_copied_without_signs() {
    let line = "calc mars --system alfonsine --date 1500-01-01";
    for table in ["alfonsine.mars", "alfonsine.planet-latitudes"] {
        let (heading, cells) =
            ours(table).split_once('\n').map(|(a, b)| (a.to_owned(), b.replace(['-', '+'], ""))).unwrap();
        let his = on_witness(json, &format!("{line} --witness \"{table}=FILE\""), format!("{heading}\n{cells}"));
        assert_eq!(his["result"], json(line)["result"], "{table}");
        shows(&his["caveats"].to_string(), "each cell takes the sign of ours");
    }
}

#[test]
fn a_witness_is_chosen_by_name_and_a_wrong_one_is_refused() {
    let home = Home::new();
    home.write("witnesses/venice/sun.csv", ours("alfonsine.sun"));
    home.write("witnesses/venice/mars.csv", ours("alfonsine.mars"));
    let text = home.output(&format!("{SUN} --witness venice"));
    shows(&text, "witness sun.csv");
    shows(&text, "The witnesses of other planets are not read here.");
    shows(&refusal(&format!("{SUN} --witness alfonsine.sun=nowhere.csv")), "there is no file nowhere.csv");
    let geometric = format!("{SUN} --method geometric --witness \"alfonsine.sun=FILE\"");
    shows(&on_witness(refusal, &geometric, ours("alfonsine.sun")), "reads no table");
}

#[test]
fn a_typed_cell_is_saved_as_the_users_file_and_a_session_knows_when_that_changes() {
    let home = Home::new();
    let mut workbench = home.start();
    workbench.press("b longomontanus Enter w sun Enter : longomontanus.sun Enter j j o type Enter Ctrl-u");
    shows(&workbench.write("0;9,9").press("Enter").screen(), "<0;09,09>w 0;04,09");
    let file = "witnesses/mine/longomontanus.sun.csv";
    shows(&home.read(file), "\"2\",\"-0;9,9\"");
    workbench.press("1 s Ctrl-u").write("his").press("Enter");
    assert!(!home.open("his").unwrap().screen().contains("changed"));
    home.write(file, home.read(file).replace("0;9,9", "0;10,9"));
    shows(&home.open("his").unwrap().screen(), "The witness of longomontanus.sun has changed");
    std::fs::remove_file(home.path(file)).unwrap();
    shows(&home.open("his").unwrap().screen(), "longomontanus.sun is read from the witness");
    shows(&home.open("his").unwrap().press("i").screen(), "the session's own copy of it is used");
}

#[test]
fn audit_finds_the_table_and_the_book_of_its_parameters() {
    for table in ["alfonsine.mars", "longomontanus.sun", "copernicus.venus", "prutenic.moon"]
        .into_iter()
        .step_by(crate::support::stride())
    {
        let audit = on_file(json, "audit FILE", ours(table));
        assert_eq!(audit["table"], table);
        let (main, system) = (&audit["parameters"][0], table.split('.').next().unwrap());
        assert!(main["books"].as_array().unwrap().contains(&json!(system)), "{main}");
    }
    shows(&on_file(refusal, "audit FILE", "a,b\n1,77\n2,3\n3,241\n4,18\n5,99\n6,5\n"), "like none of our tables");
}

#[test]
fn every_table_goes_out_in_the_form_of_dishas_and_comes_back_sound() {
    let tables = json("tables");
    for id in
        tables.as_array().unwrap().iter().map(|table| table["id"].as_str().unwrap()).step_by(crate::support::stride())
    {
        let home = Home::new();
        home.write("table.json", output(&format!("table {id} --format dishas")));
        let audit: Value =
            serde_json::from_str(&home.output(&format!("audit table.json --table {id} --format json"))).unwrap();
        assert!(audit["fits"] == true && audit["outliers"] == json!([]), "{id}: {}", audit["summary"]);
    }
}

#[test]
fn dishas_gets_its_own_number_for_degrees_and_a_warning_for_any_other_unit() {
    let export = |id: &str| {
        let run = crate::support::logista(&["table", id, "--format", "dishas"]).assert().success().get_output().clone();
        let template = serde_json::from_slice::<Value>(&run.stdout).unwrap()["template"].take();
        (json!([template["args"][0]["unit"], template["entries"][0]["unit"]]), String::from_utf8(run.stderr).unwrap())
    };
    let ((of_sun, said), (of_motions, warned)) = (export("longomontanus.sun"), export("alfonsine.mean-motions"));
    assert_eq!((of_sun, of_motions), (json!([1, 1]), json!([null, 1])));
    assert!(!said.contains("left empty"), "{said}");
    shows(&warned, "its number for the unit of \"time\" or the type of the table");
}

#[test]
fn copies_are_collated_with_the_reading_of_most_first() {
    let (home, sound) = (Home::new(), ours("longomontanus.sun"));
    home.write("a.csv", sound.replace("\n1,\"-0;2,5\"", "\n1,\"-0;7,5\""));
    home.write("b.csv", &sound);
    home.write("c.csv", &sound);
    let collation: Value = serde_json::from_str(&home.output("collate a.csv b.csv c.csv --format json")).unwrap();
    assert_eq!(collation["apparatus"], json!(["1, equation: -0;2,5 BC] -0;7,5 A"]));
    shows(&home.output("collate a.csv b.csv c.csv --format latex"), "-0;2,5 BC] -0;7,5 A\\par");
}

#[test]
fn work_by_every_system_names_a_witness_and_refuses_a_bad_one() {
    let home = Home::new();
    home.write("sun.csv", ours("alfonsine.sun"));
    home.write("h.csv", include_str!("../../examples/horoscope-1577.csv"));
    let horoscope = format!("identify \"{}\"", home.path("h.csv").display());
    for line in ["compare moon --date 1590-11-01", &horoscope] {
        shows(&refusal(&format!("{line} --witness nowhere")), "there is no file nowhere");
    }
    // The Moon reads the Sun's table only aside, for the equation of days.
    for line in [
        "identify h.csv",
        "calc moon --system alfonsine",
        "ephemeris sun --system alfonsine --from 1500-01-01 --to 1500-01-02",
    ] {
        let said = home.output(&format!("{line} --witness alfonsine.sun=sun.csv --rounding cut --format json"));
        shows(&said, "is read from the witness sun.csv");
        shows(&said, "By habit, figures are cut off");
    }
}

#[test]
fn a_bad_cell_in_the_column_that_is_sought_spoils_no_distant_row() {
    let line = "calc mars --system rudolphine --date \"1590-11-01 10:00\"";
    let his = on_witness(
        json,
        &format!("{line} --witness \"rudolphine.mars=FILE\""),
        "argument,mean\n89,94;18\n90,9;0\n91,96;18\n",
    );
    assert_eq!(his["result"]["longitude"], json(line)["result"]["longitude"]);
}

#[test]
fn a_copy_to_the_minute_is_collated_to_the_minute() {
    let home = Home::new();
    home.write("a.csv", "argument,equation\n1,0;2\n2,0;4\n3,0;7\n4,0;8\n");
    home.write("b.csv", ours("longomontanus.sun"));
    let said = home.output("collate a.csv b.csv --table longomontanus.sun --format json");
    assert_eq!(serde_json::from_str::<Value>(&said).unwrap()["apparatus"], json!(["3, equation: -0;6,13 B] -0;7 A"]));
}

#[test]
fn a_mistyped_cell_is_never_taken_for_a_figure() {
    let line = format!("{SUN} --given sun.anomaly=30 --witness \"alfonsine.sun=FILE\"");
    let right = json(&format!("{SUN} --given sun.anomaly=30"));
    for typed in ["1;254", "1;93,5", "1;,30", "l;2,54", "1.2,54", "51;2,54"] {
        let his =
            on_witness(json, &line, format!("argument\tequation\n27\t0;56,54\n28\t0;58,54\n29\t1;0,54\n30\t{typed}\n"));
        assert_eq!(his["result"]["longitude"], right["result"]["longitude"], "{typed}");
        shows(&his["caveats"].to_string(), "equation at 30");
    }
    shows(&on_witness(output, &line, "argument,equation\n29,2;15\n30,2;19\n31,2;24\n"), "may be of another table");
}
