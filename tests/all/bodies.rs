//! Whose tables made each body of a source; and of each source in a corpus.

use logista::Calculation;
use serde_json::{Value, json};

use crate::support::*;

const BODIES: [&str; 7] = ["sun", "moon", "saturn", "jupiter", "mars", "venus", "mercury"];
const PLANETS: [&str; 5] = ["saturn", "jupiter", "mars", "venus", "mercury"];
const HEAD: &str = "date,body,longitude\n";

fn figure(body: &str, system: &str, date: &str, key: &str) -> f64 {
    let options = [("system", system), ("date", date), ("place", "Leipzig")];
    Calculation::new(body, options).unwrap().result(key).unwrap().unwrap()
}

fn to_minutes(degrees: f64) -> String {
    let minutes = (60.0 * degrees).round() as i32;
    format!("{}{}°{}′", if minutes < 0 { "-" } else { "" }, minutes.abs() / 60, minutes.abs() % 60)
}

fn row(date: &str, body: &str, system: &str, minutes: f64) -> String {
    format!(
        "{date},{body},{}\n",
        to_minutes((figure(body, system, date, "longitude") + minutes / 60.0).rem_euclid(360.0))
    )
}

/// Every sixth day from the start of 1640. `made` gives a body's system, and its error in minutes after so many days.
fn ephemeris(bodies: &[&str], rows: u32, made: impl Fn(&str, f64) -> (&'static str, f64)) -> String {
    let day = |days: u32| {
        let of_body = |body: &&str| {
            let (system, minutes) = made(body, days.into());
            row(&format!("JD {}", 2_320_068 + days), body, system, minutes)
        };
        bodies.iter().map(of_body).collect::<String>()
    };
    HEAD.to_owned() + &(0..rows).map(|own| day(6 * own)).collect::<String>()
}

fn identified(file: String) -> Value {
    on_file(json, "identify FILE --place Leipzig", file)
}

#[test]
fn a_mixed_source_has_a_verdict_for_each_body_and_none_for_the_whole() {
    let made = |body: &str, days: f64| match body {
        "sun" => ("prutenic", 0.0),
        "moon" => ("prutenic", 25.0 * (2.0 * 12.190_749 * days).to_radians().sin()),
        _ => ("longomontanus", 0.0),
    };
    let file = ephemeris(&BODIES, 60, made);
    let found = on_file(json, "identify FILE --meridian 2W", file);
    assert_eq!((&found["verdict"], &found["finding"]), (&Value::Null, &json!("mixed")));
    for planet in PLANETS {
        let own = &found["bodies"][planet];
        assert!(own["verdict"] == "longomontanus" && own["among"][0] == "longomontanus", "{own}");
        assert!((0.5..15.0).contains(&(60.0 * own["within"].as_f64().unwrap())), "{own}");
    }
    let moon = &found["bodies"]["moon"];
    assert_eq!((&moon["among"], &moon["verdict"], &moon["within"]), (&json!([]), &Value::Null, &Value::Null));
    let wave = moon["departure"]["parts"].as_array().unwrap().iter().find(|own| own["kind"] == "wave").unwrap();
    assert!(wave["anomaly"] == "variation" && (60.0 * wave["size"].as_f64().unwrap() - 25.0).abs() < 2.0, "{moon}");
    let summary = found["summary"].as_str().unwrap();
    shows(summary, "The planets are from Longomontanus' tables, for a meridian about an hour east of the place given.");
    shows(summary, "The Moon is from none of our tables; it is nearest to");
}

#[test]
fn near_kin_get_no_verdict_and_their_departure_is_named() {
    let made = |body: &str, days: f64| match body {
        "saturn" => ("rudolphine", 3.0),
        "mars" | "venus" => ("rudolphine", -4.0),
        "jupiter" => ("rudolphine", (days - 177.0) / 30.0),
        _ => ("rudolphine", 0.0),
    };
    let found = identified(ephemeris(&PLANETS, 60, made));
    let only_part = |body: &str, kind: &str| {
        let (own, parts) = (&found["bodies"][body], &found["bodies"][body]["departure"]["parts"]);
        assert!(own["nearest"] == "rudolphine" && parts[0]["kind"] == kind && parts[1].is_null(), "{own}");
        (60.0 * parts[0]["size"].as_f64().unwrap(), parts[0]["days"].as_f64())
    };
    let ((constant, _), (drift, days)) = (only_part("saturn", "constant"), only_part("jupiter", "drift"));
    assert!((constant - 3.0).abs() < 0.2 && (drift - days.unwrap() / 30.0).abs() < 0.4, "{constant} {drift}");
    // Mercury fits, but could not show as much.
    assert!(PLANETS.iter().all(|planet| found["bodies"][planet]["verdict"].is_null()), "{}", found["bodies"]);
    shows(
        found["summary"].as_str().unwrap(),
        "Saturn, Jupiter, Mars and Venus are near the Rudolphine Tables, but not from them.",
    );
}

#[test]
fn eight_rough_places_name_the_one_system_that_is_anywhere_near() {
    let errors = [2.5, -3.0, 2.0, -2.5, 3.0, -1.5, 2.8, -2.2];
    let bodies = ["sun", "saturn", "jupiter", "mars", "venus", "mercury", "mars", "saturn"];
    let rows =
        (0..8).map(|at| row(&format!("15{}-0{}-11 10:00", 61 + 2 * at, at + 1), bodies[at], "alfonsine", errors[at]));
    let file = HEAD.to_owned() + &rows.collect::<String>();
    let found = identified(file.clone());
    assert!(
        found["verdict"] == "alfonsine" && (3.0..30.0).contains(&(60.0 * found["within"].as_f64().unwrap())),
        "{found}"
    );
    shows(&on_file(output, "identify FILE --place Leipzig", file), "kin that differ from them in these years by less");
}

#[test]
fn latitudes_are_evidence_of_their_own_and_a_node_may_be_mean_or_equated() {
    let dates = ["1622-11-08 02:00", "1625-03-19 14:00", "1627-07-02 09:00", "1631-01-25 20:00"];
    let of_date = |date: &str| {
        let planet = |body| {
            row(date, body, "rudolphine", 0.0)
                .replace('\n', &format!(",{}\n", to_minutes(figure(body, "almagest", date, "latitude"))))
        };
        PLANETS.map(planet).concat()
    };
    let found = identified("date,body,longitude,latitude\n".to_owned() + &dates.map(of_date).concat());
    assert!(found["verdict"].is_null() && found["bodies"]["mars"]["verdict"] == "rudolphine", "{}", found["bodies"]);
    assert_eq!(found["latitudes"]["mars"]["verdict"], "almagest", "{}", found["latitudes"]);
    for (system, equations, kind) in
        [("rudolphine", 1.0, "equated"), ("longomontanus", -1.0, "mean"), ("longomontanus", 0.0, "equated")]
    {
        let of_date = |date: &str| {
            let sheet = json(&format!("calc node --system {system} --date \"{date}\" --place Leipzig"));
            let equation = sheet["steps"].as_array().unwrap().iter().find(|own| own["id"] == "node.equation").unwrap();
            let node = sheet["result"]["longitude"].as_f64().unwrap() + equations * equation["value"].as_f64().unwrap();
            format!("{date},node,{}\n", to_minutes(node)) + &row(date, "moon", system, 0.0)
        };
        let node = identified(HEAD.to_owned() + &dates.map(of_date).concat())["bodies"]["node"].take();
        assert!(node["node"] == kind && node["slips"] == 0 && node["among"].to_string().contains(system), "{node}");
    }
}

#[test]
fn a_slip_of_a_digit_a_sign_or_a_side_is_named_with_the_figure_meant() {
    let of_day = |day: u32| {
        let date = format!("1590-03-{day:02}");
        let [longitude, latitude] = ["longitude", "latitude"].map(|key| figure("moon", "prutenic", &date, key));
        let (longitude, latitude) = match day {
            5 => (longitude + if longitude % 10.0 < 5.0 { 3.0 } else { -3.0 }, latitude),
            11 => ((longitude + 30.0) % 360.0, latitude),
            17 => (longitude, -latitude),
            23 => (longitude + 1.62, latitude),
            _ => (longitude, latitude),
        };
        format!("{date},moon,{},{}\n", to_minutes(longitude), to_minutes(latitude))
    };
    let file = "date,body,longitude,latitude\n".to_owned() + &(1..=30).map(of_day).collect::<String>();
    let found = identified(file.clone());
    let slips: Vec<_> = found["residuals"].as_array().unwrap().iter().filter(|own| own["slip"] == true).collect();
    assert_eq!(
        Value::from_iter(slips.iter().map(|own| own["slip_kind"].clone())),
        json!(["digit", "sign", "side", null])
    );
    assert!(
        slips[..3].iter().all(|own| (own["meant"].as_f64().unwrap() - own["computed"].as_f64().unwrap()).abs() < 0.01)
    );
    let text = on_file(output, "identify FILE --place Leipzig --format markdown", file);
    ["One digit is wrong", "The sign is wrong", "North and south are exchanged"]
        .iter()
        .for_each(|own| shows(&text, own));
}

#[test]
fn residuals_are_plotted_with_a_curve_for_each_near_system() {
    let file = ephemeris(&["sun", "saturn"], 30, |_, _| ("copernicus", 0.0));
    let (svg, text) = (on_file(output, "identify FILE --format svg", &file), on_file(output, "identify FILE", &file));
    for drawn in [&svg, &text] {
        shows(drawn, "Saturn less copernicus");
        shows(drawn, "; line 2, ");
    }
    assert!(svg.starts_with("<svg") && text.chars().any(|c| ('\u{2801}'..='\u{28ff}').contains(&c)));
}

fn chart(date: &str, change: impl Fn(&str) -> (&'static str, f64)) -> String {
    HEAD.to_owned() + &BODIES.map(|body| row(date, body, change(body).0, change(body).1)).concat()
}

#[test]
fn times_that_no_meridian_gives_leave_no_body_a_verdict_even_in_a_mixed_source() {
    let file = ephemeris(&BODIES, 20, |body, _| (if body == "saturn" { "prutenic" } else { "rudolphine" }, 0.0));
    let found =
        identified(BODIES.iter().fold(file, |file, body| file.replace(&format!(",{body}"), &format!(".25,{body}"))));
    shows(found["reason"].as_str().unwrap(), "hours earlier, which is no plausible meridian");
    assert!(BODIES.iter().all(|body| found["bodies"][body]["verdict"].is_null()), "{}", found["bodies"]);
}

#[test]
fn a_run_of_ill_luck_among_few_figures_does_not_disown_their_book() {
    let made = |body: &str, days: f64| {
        ("alfonsine", if body == "moon" && [6.0, 18.0, 36.0].contains(&days) { 120.0 } else { 0.0 })
    };
    let found = identified(ephemeris(&BODIES, 8, made));
    let moon = &found["bodies"]["moon"];
    assert!(found["verdict"] == "alfonsine" && moon["among"][0] == "alfonsine" && moon["slips"] == 3, "{moon}");
    let found = identified(chart("1601-05-14 08:30", |body| {
        ("prutenic", if body.starts_with(['j', 'v']) || body == "mars" { 600.0 } else { 0.0 })
    }));
    assert!(
        found["finding"] == "cannot-tell" && found["reason"].to_string().contains("too many would be slips"),
        "{}",
        found["reason"]
    );
}

#[test]
fn a_group_keeps_the_noon_that_it_states() {
    let rows = chart("1601-05-14 12:00", |_| ("prutenic", 0.0));
    let [alone, grouped] =
        ["", "--group date"].map(|own| on_file(json, &format!("identify FILE --place Leipzig {own}"), &rows));
    shows(alone["summary"].as_str().unwrap(), "for a meridian near that of Leipzig");
    assert_eq!(alone["summary"], grouped["groups"][0]["summary"]);
}

/// The number of a chart stands only in its first row.
fn corpus() -> String {
    let systems = ["prutenic", "alfonsine", "rudolphine", "prutenic"];
    let chart = |at: usize| {
        let date = format!("16{}-0{}-14 08:30", 31 + at, at + 2);
        let rows = BODIES.map(|body| row(&date, body, systems[at], 0.0)).join(",");
        format!("{},{rows}", at + 1)
    };
    format!("no.,{HEAD}{}5,1640-01-01 10:00,Sun,•\n", (0..systems.len()).map(chart).collect::<String>())
}

#[test]
fn the_workbench_groups_a_file_by_a_column() {
    let home = Home::new();
    home.write("charts.csv", corpus());
    let mut workbench = home.start();
    workbench.press(": identify Enter").paste(&home.path("charts.csv").display().to_string()).press("Enter").settle();
    shows(&workbench.press("o s group Enter A Enter").settle().screen(), "Of 5 groups, 4 have a verdict.");
    shows(&workbench.press("Enter").screen(), "cannot tell");
}

#[test]
fn each_group_of_a_corpus_has_the_report_that_it_would_have_alone() {
    for column in ["no.", "A", "date"] {
        let found = on_file(json, &format!("identify FILE --place Leipzig --group {column}"), corpus());
        let groups = found["groups"].as_array().unwrap();
        let verdicts = Value::from_iter(groups.iter().map(|own| own["verdict"].clone()));
        assert_eq!(verdicts, json!(["prutenic", "alfonsine", "rudolphine", "prutenic", null]));
        assert_eq!(found["summary"][0], json!({"finding": "named", "system": "prutenic", "groups": 2}));
        assert_eq!((groups[1]["residuals"].as_array().unwrap().len(), &groups[4]["unreadable"]), (7, &json!([30])));
        let alone =
            identified(HEAD.to_owned() + &BODIES.map(|body| row("1632-03-14 08:30", body, "alfonsine", 0.0)).concat());
        assert_eq!((&groups[1]["bodies"], &groups[1]["summary"]), (&alone["bodies"], &alone["summary"]));
    }
    shows(&on_file(output, "identify FILE --place Leipzig --group no.", corpus()), "Of 5 groups, 4 have a verdict.");
    let csv = on_file(output, "identify FILE --place Leipzig --group no. --format csv --bare", corpus());
    assert!(csv.starts_with("group,finding,verdict,") && csv.contains("\n2,named,alfonsine,"), "{csv}");
    shows(&on_file(output, "identify FILE --group A", corpus().replace("\n,", "\n—,")), "Of 5 groups, 4 have");
    shows(&on_file(refusal, "identify FILE --group chart", corpus()), "--group: it has no column \"chart\"");
    shows(
        &on_file(refusal, "identify FILE --group A", corpus().replace("\n1,", "\n,")),
        "row 2 has nothing in the column",
    );
}
