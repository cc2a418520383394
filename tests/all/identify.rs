//! Which tables did this author use?

use std::collections::BTreeSet;

use logista::Calculation;
use proptest::{prelude::*, strategy::ValueTree, test_runner::TestRunner};

use crate::support::*;

const HOROSCOPE: &str = include_str!("../../examples/horoscope-1577.csv");
const ALFONSINE: &str = include_str!("fixtures/horoscope-1577-alfonsine.csv");

#[test]
fn tychos_two_horoscopes_are_prutenic_and_alfonsine() {
    assert_eq!(on_file(json, "identify FILE", HOROSCOPE)["verdict"], "prutenic");
    let alfonsine = on_file(json, "identify FILE", ALFONSINE);
    assert_eq!(alfonsine["verdict"], "alfonsine");
    assert_eq!(alfonsine["ranking"].as_array().unwrap().len(), 10);
    assert_eq!(alfonsine["ranking"][0]["leeway"]["mars"], 0.05);
}

#[test]
fn close_kin_are_told_apart_by_the_planets_and_the_report_says_which() {
    let found = on_file(json, "identify FILE", HOROSCOPE);
    let (kin, separating) = (&found["kin"][0], found["kin"][0]["separated_by"].to_string());
    assert!(kin["system"] == "copernicus" && separating.contains("mercury") && !separating.contains("sun"), "{kin}");
    let of_copernicus = page(&format!("all --system copernicus {MARCH}"), |_| 0.0);
    assert_eq!(on_file(json, "identify FILE", of_copernicus)["verdict"], "copernicus");
}

#[test]
fn books_later_than_the_source_can_be_left_out() {
    let rudolphine = page(&format!("all --system rudolphine {MARCH}"), |_| 0.0);
    shows(&on_file(output, "identify FILE", &rudolphine), "rudolphine is of 1627, later than all these dates");
    let found = on_file(json, "identify FILE --written 1590", rudolphine);
    let ranked = found["ranking"].as_array().unwrap().iter().map(|fit| fit["system"].as_str().unwrap());
    assert_eq!(ranked.collect::<BTreeSet<_>>(), BTreeSet::from(["almagest", "alfonsine", "copernicus", "prutenic"]));
    assert!(found["verdict"].is_null() && found["left_out"].to_string().contains("rudolphine"));
}

#[test]
fn places_for_hours_that_the_file_does_not_give_are_no_slips() {
    let mut file = String::from("date,body,longitude\n");
    for (row, body) in ["saturn", "jupiter", "mars", "venus", "mercury", "sun"].iter().cycle().take(48).enumerate() {
        let (day, hour) =
            (format!("{}-{:02}-{:02}", 1560 + row / 2, 1 + row * 5 % 12, 1 + row * 11 % 28), row * 7 % 24);
        let place = Calculation::new(body, [("system", "alfonsine"), ("date", &format!("{day} {hour}:00"))]).unwrap();
        let minutes = (60.0 * place.result("longitude").unwrap().unwrap()).round() as i32;
        file += &format!("{day},{body},{}°{}′\n", minutes / 60, minutes % 60);
    }
    let best = &on_file(json, "identify FILE", file)["ranking"][0];
    assert!(
        best["system"] == "alfonsine" && best["fits"] == true && best["count_of_hours"] == "unknown-hours",
        "{best}"
    );
    assert_eq!(best["slips"].as_array().unwrap().len(), 0);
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
    let clean = on_file(json, "identify FILE", HOROSCOPE)["ranking"].take();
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
        assert_eq!(on_file(json, "identify FILE", bytes)["ranking"], clean, "{name}");
    }
}

#[test]
fn a_bad_row_is_named_and_an_unreadable_one_is_counted() {
    shows(
        &on_file(output, "identify FILE", HOROSCOPE.replace("Virgo 3;48", "Virgo 3;68")),
        "row 3, column D: \"Virgo 3;68\" has the digit 68",
    );
    let pluto = HOROSCOPE.replace("\n1577-04-12 16:30,Copenhagen,Sun", "\n\n1577-04-12,,Pluto");
    assert_eq!(on_file(json, "identify FILE", pluto)["reading"]["rows_aside"][0]["row"], 6);
    assert_eq!(on_file(json, "identify FILE", HOROSCOPE.replace("Virgo 3;48", "**"))["unreadable"][0], 3);
    shows(
        &on_file(refusal, "identify FILE", format!("date,body,longitude\n{}", "x\n".repeat(1_000_001))),
        "a million rows",
    );
    shows(&on_file(refusal, "identify FILE", vec![b' '; (64 << 20) + 1]), "larger than the limit of 64 MB");
}

/// The table of docs/identify-method.md is this test's tally.
#[test]
fn seeded_samples_are_identified_as_often_as_the_manual_says() {
    let mut runner = TestRunner::new(seeded(1));
    let mut random = |range: std::ops::Range<f64>| range.new_tree(&mut runner).unwrap().current();
    let mut table = String::new();
    for system in BOOKS.into_iter().take(crate::support::cases(BOOKS.len() as u32) as usize) {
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
                    let exact = Calculation::new(body, options).unwrap().result("longitude").unwrap().unwrap();
                    let slip = if row == 7 { 1.0 } else { 0.0 };
                    let figure = (((exact + slip + random(-scatter..scatter)) / unit).round() * unit).rem_euclid(360.0);
                    file += &format!("{date},{body},{figure:.6}\n");
                }
                let found = on_file(json, "identify FILE", file);
                assert!(found["habit"].is_null(), "{system}: {}", found["habit"]);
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
        table += &format!("| {system} | {} |\n", tally.join(" | "));
    }
    assert!(include_str!("../../docs/identify-method.md").contains(&table), "\n{table}");
}

/// Our own ephemeris, as rows of a date, a body and a longitude to the minute. `change` gives each figure's error.
fn page(options: &str, change: impl Fn(&str) -> f64) -> String {
    let made = output(&format!("ephemeris {options} --format csv"));
    let mut reader = csv::ReaderBuilder::new().comment(Some(b'#')).from_reader(made.as_bytes());
    let headings = reader.headers().unwrap().clone();
    let column = |name: &str| headings.iter().position(|heading| heading == name);
    let mut file = String::from("date,body,longitude\n");
    for row in reader.records().map(Result::unwrap) {
        let (date, body) = (&row[0], column("body").map_or("sun", |body| &row[body]));
        let longitude = (sexagesimal(&row[column("longitude").unwrap()]) + change(body)).rem_euclid(360.0);
        let minutes = (longitude * 60.0).round() as i32;
        file += &format!("{date},{body},{}°{}′\n", minutes / 60, minutes % 60);
    }
    file
}

const MARCH: &str = "--from 1590-03-01 --to 1590-03-30";

#[test]
fn a_month_of_the_sun_cannot_tell_and_says_what_would() {
    let found = on_file(json, "identify FILE", page(&format!("sun {MARCH}"), |_| 0.0));
    assert!(found["verdict"].is_null() && found["ranking"][0]["fits"] == true);
    shows(found["reason"].as_str().unwrap(), "Cannot tell");
    shows(found["remedy"].as_str().unwrap(), "places of the Moon");
    let year = page("sun --from 1590 --to 1590 --step 5d", |_| 0.0);
    assert_eq!(on_file(json, "identify FILE", year)["verdict"], "prutenic");
}

#[test]
fn another_count_of_hours_is_named_and_an_unexplained_offset_is_refused() {
    let at = |time: &str| HOROSCOPE.replace("1577-04-12 16:30", time);
    for (time, count, hours) in [
        ("1577-04-12 16:30", "as-read", 0.0),
        ("1577-04-12 04:30", "half-day-later", 12.0),
        ("1577-04-13 04:30", "half-day-earlier", -12.0),
        ("1577-04-11 16:30", "day-later", 24.0),
        ("1577-04-13 16:30", "day-earlier", -24.0),
    ] {
        let found = on_file(json, "identify FILE", at(time));
        let (best, figure) = (&found["ranking"][0], |key: &str| found["ranking"][0][key].as_f64().unwrap());
        assert!(found["verdict"] == "prutenic" && best["count_of_hours"] == count, "{found}");
        assert!((figure("meridian_offset") - 0.22).abs() < 0.03 && figure("count_offset") == hours, "{found}");
        assert!((figure("offset") - hours - figure("meridian_offset")).abs() < 1e-9);
    }
    shows(&on_file(output, "identify FILE", at("1577-04-12 04:30")), "half a day later than they were read");
    let found = on_file(json, "identify FILE", at("1577-04-12 10:30"));
    assert!(found["verdict"].is_null() && found["ranking"][0]["misfit"] == "offset");
    shows(found["reason"].as_str().unwrap(), "prutenic would fit if they were 6.2 hours later");
}

#[test]
fn slips_and_dropped_seconds_keep_a_verdict_but_a_trend_or_a_wrong_column_does_not() {
    let slipped = HOROSCOPE.replace("Virgo 3;48", "Virgo 4;48").replace("Pisces 1;34", "Pisces 11;34");
    let found = on_file(json, "identify FILE", slipped);
    assert!(found["verdict"] == "prutenic" && found["ranking"][0]["slips"].as_array().unwrap().len() == 2, "{found}");
    let of = |change: fn(&str) -> f64| on_file(json, "identify FILE", page(&format!("all {MARCH}"), change));
    assert_eq!(of(|_| -0.5 / 60.0)["verdict"], "prutenic");
    assert!(of(|body| if body == "saturn" { 2.0 / 60.0 } else { 0.0 })["verdict"].is_null());
    let trend = of(|body| if ["saturn", "jupiter", "sun"].contains(&body) { 2.0 / 60.0 } else { 0.0 });
    assert!(trend["verdict"].is_null() && trend["ranking"][0]["misfit"] == "trend", "{trend}");
    let column = of(|body| if body == "mars" { 0.5 } else { 0.0 });
    assert!(column["finding"] == "mixed" && column["ranking"][0]["misfit"] == "bodies", "{column}");
    shows(column["summary"].as_str().unwrap(), "Mars is from none of our tables; it is nearest to Reinhold's tables.");
}

#[test]
fn an_ephemeris_with_a_gap_or_by_months_is_for_one_hour() {
    let undated = |options: &str| page(options, |_| 0.0).replace(" 12:00:00", "");
    let daily = undated(&format!("all --system modern {MARCH}"));
    let with_gap: String =
        daily.lines().filter(|line| !line.contains("03-11")).map(|line| format!("{line}\n")).collect();
    for file in [with_gap, undated("all --system modern --from 1590-01-01 --to 1591-12-01 --step 1mo")] {
        assert!(!file.contains(':'));
        let found = on_file(json, "identify FILE --written 1625", file);
        assert!(found["ranking"].as_array().unwrap().iter().all(|fit| fit["fits"] == false), "{found}");
    }
}

#[test]
fn a_meridian_that_the_files_own_place_overrules_is_said_to_be_unused() {
    let reading =
        |options: &str| json(&format!("identify examples/horoscope-1577.csv {options}"))["reading"]["place"].clone();
    assert_eq!(reading("--meridian -0:38"), "Copenhagen, as the file says; not -0:38, as was asked");
    assert_eq!(reading("--place Hafnia"), "Copenhagen, as the file says");
}

#[test]
fn a_slip_among_figures_that_all_depart_is_set_beside_its_fellows() {
    shows(
        &output("identify examples/almanac-1660.csv --place London").replace('\n', " "),
        "+0;34,26, and its fellows mostly by +0;",
    );
    assert!(!output("identify examples/ephemeris-1590.csv --place Leipzig").contains("its fellows mostly"));
}
