//! The canon, the ephemeris, compare, identify and audit.

use std::fs;

use proptest::{prelude::*, strategy::ValueTree, test_runner::TestRunner};
use serde_json::Value;

use crate::support::*;

const HOROSCOPE: &str = include_str!("fixtures/horoscope-1577-prutenic.csv");

/// Runs a command on a file of these bytes, which stands for `FILE`.
fn on_file<T>(run: fn(&str) -> T, line: &str, bytes: impl AsRef<[u8]>) -> T {
    let home = Home::new();
    home.write("file.csv", bytes);
    run(&line.replace("FILE", &format!("\"{}\"", home.path("file.csv").display())))
}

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
    assert_eq!(systems.as_array().unwrap().len(), 6);
    assert!(
        systems.as_array().unwrap()[..5].iter().all(|own| own["error"]["middle"].as_f64().unwrap().abs() < 0.3),
        "{systems:#}"
    );
}

#[test]
fn tychos_two_horoscopes_are_prutenic_and_none_of_these() {
    assert_eq!(on_file(json, "identify FILE", HOROSCOPE)["verdict"], "prutenic");
    let alfonsine = on_file(json, "identify FILE", include_str!("fixtures/horoscope-1577-alfonsine.csv"));
    assert!(alfonsine["verdict"].is_null());
    shows(alfonsine["reason"].as_str().unwrap(), "None of these");
}

#[test]
fn a_sun_that_two_systems_share_cannot_tell_them_apart() {
    let found = on_file(
        json,
        "identify FILE --body sun",
        output("ephemeris sun --system tycho --from 1590 --to 1591 --step 30d --format csv"),
    );
    assert!(found["verdict"].is_null());
    shows(found["reason"].as_str().unwrap(), "Cannot tell: the figures do not separate tycho and kepler");
}

#[test]
fn a_file_as_people_save_it_reads_like_the_clean_one() {
    let clean = on_file(json, "identify FILE", HOROSCOPE);
    let recast = |head: &str, row: &dyn Fn(&str, &str, &str) -> String| {
        let lines = HOROSCOPE.lines().skip(1).map(|line| line.replace('"', "")).map(|line| {
            let [body, place] = line.splitn(4, ',').skip(2).collect::<Vec<_>>()[..] else { panic!() };
            row(body, place.split(' ').next().unwrap(), place.split(' ').nth(1).unwrap())
        });
        lines.fold(format!("{head}\n"), |all, line| all + &line + "\n")
    };
    let when = "12 Aprilis 1577 16:30";
    let western = recast("date,place,body,longitude", &|body, sign, arc| {
        format!("{when},København,{body},{sign} {}", arc.replace(';', "°").replace(',', "'"))
    });
    for (name, bytes) in [
        (
            "semicolons, unquoted",
            recast("Date;Place;Body;Longitude", &|body, sign, arc| format!("{when};Hafnia;{body};{sign} {arc}"))
                .into_bytes(),
        ),
        ("commas, unquoted", HOROSCOPE.replace('"', "").into_bytes()),
        (
            "a title and blank rows",
            format!("\u{feff}Genitura, anno 1577\n,,,\n{HOROSCOPE}\n\n").replace('\n', "\r\n").into_bytes(),
        ),
        (
            "columns apart",
            recast("BODY\tSign\t°\t′\t″\tDatum\tLocus", &|body, sign, arc| {
                let arc = arc.replace([';', ','], "\t") + if arc.contains(',') { "" } else { "\t" };
                format!("{}\t{sign}\t{arc}\t{when}\tCopenhagen", body.replace("Moon", "☽").replace("Sun", "Sol"))
            })
            .into_bytes(),
        ),
        (
            "UTF-16",
            [0xff, 0xfe]
                .into_iter()
                .chain(HOROSCOPE.replace("Virgo", "♍").encode_utf16().flat_map(u16::to_le_bytes))
                .collect(),
        ),
        ("Windows-1252", western.chars().map(|c| if c == '\n' { b'\r' } else { c as u8 }).collect()),
    ] {
        assert_eq!(on_file(json, "identify FILE", bytes), clean, "{name}");
    }
}

#[test]
fn a_bad_row_is_named_and_an_unreadable_one_is_counted() {
    shows(
        &on_file(refusal, "identify FILE", HOROSCOPE.replace("Virgo 3;48", "Virgo 3;68")),
        "row 3, column 4 (\"longitude\"): ",
    );
    shows(
        &on_file(
            refusal,
            "identify FILE",
            HOROSCOPE.replace("\n1577-04-12 16:30,Copenhagen,Sun", "\n\n1577-04-12,,Pluto"),
        ),
        "row 6, column 3",
    );
    assert_eq!(on_file(json, "identify FILE", HOROSCOPE.replace("Virgo 3;48", "**"))["unreadable"][0], 3);
    shows(
        &on_file(refusal, "identify FILE", format!("date,body,longitude\n{}", "x\n".repeat(1_000_001))),
        "a million rows",
    );
    shows(&on_file(refusal, "identify FILE", vec![b' '; (64 << 20) + 1]), "larger than the limit of 64 MB");
}

/// The table of docs/identify.md is this test's tally.
#[test]
fn seeded_samples_are_identified_as_often_as_the_manual_says() {
    let mut runner = TestRunner::new(seeded(1));
    let mut random = |range: std::ops::Range<f64>| range.new_tree(&mut runner).unwrap().current();
    for system in ["prutenic", "tycho", "longomontanus", "longomontanus-second", "kepler"] {
        let mut tally = Vec::new();
        for (unit, scatter) in [(1.0 / 3600.0, 15.0 / 3600.0), (1.0 / 60.0, 30.0 / 3600.0)] {
            let (mut right, mut undecided) = (0, 0);
            for _ in 0..10 {
                let (year, minutes) = (random(2_280_000.0..2_320_000.0), random(-120.0..120.0) as i32);
                let mut file = String::from("date,body,longitude\n");
                for row in 0..30 {
                    let (date, body) = (
                        format!("JD {}", (year + random(0.0..365.0)).round()),
                        if row % 3 == 0 { "sun" } else { "moon" },
                    );
                    let meridian = format!(
                        "{}{}:{:02}",
                        if minutes < 0 { "-" } else { "+" },
                        minutes.abs() / 60,
                        minutes.abs() % 60
                    );
                    let options = [("system", system), ("date", &date), ("meridian", &meridian)];
                    let exact = logista::Calculation::new(body, options).unwrap().result("longitude").unwrap().unwrap();
                    let slip = if row == 7 { 1.0 } else { 0.0 };
                    let figure = (((exact + slip + random(-scatter..scatter)) / unit).round() * unit).rem_euclid(360.0);
                    file += &format!("{date},{body},{figure:.6}\n");
                }
                let found = on_file(json, "identify FILE", file);
                undecided += usize::from(found["verdict"].is_null());
                if found["verdict"] == system {
                    right += 1;
                    assert_eq!(found["ranking"][0]["slips"][0]["row"], 9);
                    assert!(
                        (found["ranking"][0]["offset"].as_f64().unwrap() + f64::from(minutes) / 60.0).abs() < 0.02,
                        "{found}"
                    );
                }
            }
            tally.push(format!("{right}, {undecided}, {}", 10 - right - undecided));
        }
        shows(include_str!("../../docs/identify.md"), &format!("| {system} | {} |", tally.join(" | ")));
    }
}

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
