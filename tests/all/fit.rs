//! Recovering an author's constants.

use serde_json::Value;

use crate::support::*;

const ALMANAC: &str = "examples/almanac-1660.csv";

fn constant<'a>(found: &'a Value, id: &str) -> &'a Value {
    found["constants"].as_array().unwrap().iter().find(|own| own["id"] == id).unwrap_or_else(|| panic!("{id}"))
}

fn holds(constant: &Value, truth: f64) -> bool {
    (constant["low"].as_f64().unwrap()..=constant["high"].as_f64().unwrap()).contains(&truth)
}

/// In degrees, minutes and seconds, for the obliquity 23;33,30. The minutes of 47 are misprinted.
fn declination(degree: i32) -> [i64; 3] {
    let sine = sexagesimal("23;33,30").to_radians().sin() * f64::from(degree).to_radians().sin();
    let seconds = (sine.asin().to_degrees() * 3600.0).round() as i64 + if degree == 47 { -600 } else { 0 };
    [seconds / 3600, seconds / 60 % 60, seconds % 60]
}

fn rows(last: i32, row: impl Fn(i32) -> String) -> String {
    (1..=last).map(|degree| row(degree) + "\n").collect()
}

fn apart(degree: i32, by: &str) -> String {
    declination(degree).map(|own| own.to_string()).join(by)
}

pub fn declinations() -> String {
    format!("degree,declination\n{}", rows(90, |own| format!("{own},{}", apart(own, " "))))
}

#[test]
fn the_made_up_constants_are_recovered_and_the_saved_system_gives_the_almanac() {
    let home = Home::new();
    home.write("notes.txt", "");
    let path = home.path("his.toml").display().to_string();
    let found = json(&format!("fit {ALMANAC} --system rudolphine --place London --save \"{path}\""));
    let truths =
        [("sun.longitude", 290.7), ("sun.eccentricity", 0.0175), ("saturn.orb", 9.56), ("mars.eccentricity", 0.0935)];
    for (id, truth) in truths.into_iter().chain([("mars.aphelion", sexagesimal("150;40")), ("venus.orb", 0.7225)]) {
        assert!(
            holds(constant(&found, id), truth) && constant(&found, id)["determined"] == true,
            "{}",
            constant(&found, id)
        );
    }
    let (aphelion, orb) = (constant(&found, "saturn.aphelion"), constant(&found, "saturn.orb"));
    assert!(aphelion["determined"] == false && aphelion["roundest"].is_null() && orb["was"] == 9.51);
    assert_eq!([&found["rule"]["name"], &constant(&found, "mars.aphelion")["roundest"]], ["ward", "150;40"]);
    assert!(found["gain"]["is_real"] == true && found["bodies"]["mars"]["scatter"].as_f64().unwrap() < 0.5 / 60.0);
    assert_eq!(found["residuals"].as_array().unwrap().iter().filter(|own| own["slip"] == true).count(), 17);
    assert_eq!(json(&format!("identify {ALMANAC} --place London --system \"{path}\""))["verdict"], "his");
    for body in ["sun", "saturn", "mars", "venus"] {
        let by = |system: &str| {
            json(&format!("calc {body} --date 1661-02-03 --place Rome --system \"{system}\""))["result"]["longitude"]
                .as_f64()
                .unwrap()
        };
        assert!((by(&path) - by("examples/systems/made-up.toml")).abs() < 0.5 / 60.0, "{body}");
    }
}

#[test]
fn the_saved_system_is_the_fitted_one_for_any_base_and_meridian() {
    let home = Home::new();
    home.write("own.toml", "base = 'alfonsine'\nmoon.epicycle = 5.3\n[mars]\nbase = 'prutenic'\norb = 0.66");
    let [own, rows, saved] =
        ["own.toml", "rows.csv", "saved.toml"].map(|name| format!("\"{}\"", home.path(name).display()));
    for place in ["--meridian -1:10", "--meridian 12.5E", "--place Vienna"] {
        home.write(
            "rows.csv",
            output(&format!("ephemeris all --from 1590 --to 1591 --step 9d --system {own} {place} --format csv")),
        );
        let found = json(&format!(
            "fit {rows} --system {own} {place} --free moon,mars.orb,mars.longitude --save {saved} --force"
        ));
        assert!(home.read("saved.toml").contains("\"./own.toml\""));
        assert!(holds(constant(&found, "mars.orb"), 0.66) && found["gain"]["is_real"] == false, "{}", found["summary"]);
        for body in ["moon", "mars"] {
            assert!(
                found["bodies"][body]["median_size"].as_f64().unwrap() < 0.6 / 60.0,
                "{place}: {}",
                found["bodies"][body]
            );
        }
    }
}

#[test]
fn only_what_is_named_is_freed_and_the_best_base_is_found() {
    let found = json(&format!("fit {ALMANAC} --place London --free saturn.orb,Mars"));
    let ids = Vec::from_iter(found["constants"].as_array().unwrap().iter().map(|own| own["id"].as_str().unwrap()));
    assert_eq!(ids, ["saturn.orb", "mars.longitude", "mars.aphelion", "mars.eccentricity", "mars.orb"]);
    assert_eq!(found["base"], "rudolphine");
}

#[test]
fn what_cannot_be_fitted_or_saved_is_refused_with_a_remedy() {
    for (options, wanted) in [
        ("--system rudolphine --free mars.obr", "choose longitude_motion"),
        ("--system rudolphine --free pluto", "such as sun.eccentricity"),
        ("--system rudolphine --free jupiter", "no figure of the source depends on jupiter"),
        ("--system rudolphine --free sun.parallax", "depends on sun.parallax"),
        ("--system rudolphine --free mars.longitude,mars.anomaly", "fix the same thing"),
        ("--system modern", "name a book"),
        ("--system rudolphine --function kepler", "leave out one kind"),
        ("--save his.toml --role A=argument", "leave out one kind"),
        ("--save kepler.toml", "one of ours"),
        ("--save Cargo.toml", "--force"),
        (&format!("--save {ALMANAC} --force"), "another name"),
    ] {
        shows(&refusal(&format!("fit {ALMANAC} {options}")), wanted);
    }
    shows(&on_file(refusal, "fit FILE --system tycho", "date,Mars\n1600-01-01,Leo 3 20"), "tycho gives no mars");
    shows(&on_file(refusal, "fit FILE", "a,b\n1,2\n"), "--role A=argument");
    shows(&on_file(refusal, "fit FILE --column Q", declinations()), "choose \"declination\"");
    shows(&on_file(refusal, "fit FILE", rows(20_001, |own| format!("{own},{own}.5"))), "limit of 20000");
}

#[test]
fn one_chart_determines_nothing() {
    let found = json("fit examples/horoscope-1577.csv --system copernicus");
    assert!(
        found["constants"].as_array().unwrap().iter().all(|own| own["determined"] == false),
        "{}",
        found["summary"]
    );
    assert!(found["gain"]["is_real"].is_null());
}

#[test]
fn a_table_reads_the_same_however_it_is_set_out() {
    let in_blocks =
        |between: &'static str| move |own: i32| [own, own + 30, own + 60].map(|own| apart(own, ",")).join(between);
    let degrees_once = |own: i32| {
        let [degrees, minutes, seconds] = declination(own);
        let is_new = own == 1 || declination(own - 1)[0] != degrees;
        format!("{own},{},{minutes},{seconds}", if is_new { degrees.to_string() } else { String::new() })
    };
    let under_signs = |(sign, at): (&str, i32)| {
        format!("{sign},{sign}\n{}", rows(30, |own| format!("{own},{}", apart(own + at, " "))))
    };
    for text in [
        declinations(),
        rows(90, |own| format!("{own}\t{}", apart(own, "\t"))),
        format!("Argument;Entry\n{}", rows(90, |own| format!("{own};{}", apart(own, ":")))),
        format!("arc,gr,min,sec\n{}", rows(90, degrees_once)),
        format!(
            "Of the Sun\n,Aries,,,Taurus,,,Gemini,,,\ngr,D,M,S,D,M,S,D,M,S,gr\n{}",
            rows(30, |own| format!("{own},{},{}", in_blocks(",")(own), 30 - own))
        ),
        format!("signs,0,,,,1,,,,2\n{}", rows(30, |own| format!("{own},{}", in_blocks(",,")(own)))),
        rows(30, |own| format!("{own},{}", in_blocks(",")(own))),
        format!(
            "x,y,x,y\n{}",
            rows(45, |own| format!("{own},{},{},{}", apart(own, " "), own + 45, apart(own + 45, " ")))
        ),
        format!("sign,degree,entry\n{}", rows(90, |own| format!("{},{},{}", own / 30, own % 30, apart(own, " ")))),
        [("Aries", 0), ("Taurus", 30), ("Gemini", 60)].map(under_signs).concat(),
        rows(90, |own| format!("{},{}", (own - 1) % 30 + 1, apart(own, " "))),
        rows(90, |own| format!("{},{own}", apart(own, " "))),
        format!("degree,D,M,S\n-,-,-,-\n{}", rows(90, |own| format!("{own},{}", apart(own, ",")))),
        rows(90, |own| format!("{own},{},{}", 180 - own, apart(own, " "))),
    ] {
        let found = on_file(json, "fit FILE", &text);
        let outliers = Vec::from_iter(found["outliers"].as_array().unwrap().iter().map(|own| own["row"].clone()));
        assert_eq!((&found["function"], outliers), (&"declination".into(), vec![47.into()]), "{text}");
        assert_eq!(constant(&found, "obliquity")["roundest"], "23;33,30", "{text}");
        assert_eq!(found["columns"][0]["entries"], 90, "{text}");
    }
}

#[test]
fn our_own_tables_give_their_books_constants() {
    for (table, column, function, id, truth) in [
        ("longomontanus.sun", "equation", "eccentric", "eccentricity", 1.0 / 28.0),
        ("prutenic.right-ascensions", "B", "right-ascension", "obliquity", sexagesimal("23;28")),
    ] {
        let found =
            on_file(json, &format!("fit FILE --column {column}"), output(&format!("table {table} --format csv")));
        assert!(found["function"] == function && holds(constant(&found, id), truth), "{table}: {}", found["summary"]);
    }
}

#[test]
fn audit_and_identify_point_to_fit_when_they_are_at_a_loss() {
    shows(&on_file(refusal, "audit FILE", rows(40, |own| format!("{own},{}", 7 * own * own % 97))), "logista fit");
    shows(
        &on_file(
            output,
            "audit FILE --table longomontanus.sun",
            declinations().replace("degree,declination", "anomaly,equation"),
        ),
        "logista fit",
    );
    shows(json(&format!("identify {ALMANAC} --place London"))["remedy"].as_str().unwrap(), "logista fit");
}

#[test]
fn the_workbench_goes_from_none_of_these_to_working_in_the_fitted_system() {
    let home = Home::new();
    let mut workbench = home.start();
    workbench.press("p Ctrl-u London Enter : identify Enter").paste(ALMANAC).press("Enter").settle();
    shows(&workbench.screen(), "None of these");
    shows(&workbench.press("Enter").screen(), "Esc stops it");
    shows(&workbench.settle().screen(), "the figures determine");
    shows(&workbench.press("Enter free Enter mars.orb Enter").settle().screen(), "Of 1 constant freed");
    workbench.press("Enter free Enter Enter").settle().press("s his Enter").settle();
    shows(&workbench.press("w mars Enter").screen(), "a file, on rudolphine");
    shows(&home.read("systems/his.toml"), "rule = \"ward\"");
}

#[test]
fn the_workbench_fits_a_table_and_stops_a_fit() {
    let home = Home::new();
    // With a date, this would be a chart of ninety Suns.
    home.write("table.csv", declinations().replace("degree,declination", "argument,Sun"));
    let mut workbench = home.start();
    workbench.press(": fit Enter").paste(ALMANAC).press("Enter Esc").settle();
    shows(&workbench.screen(), "It is stopped.");
    workbench.press(": fit Enter").paste(&home.path("table.csv").display().to_string()).press("Enter").settle();
    shows(&workbench.screen(), "obliquity 23;33,30");
    shows(&workbench.screen(), "are exact, and it has 1 misprint.");
    shows(&workbench.press("o").screen(), "argument");
}

#[test]
fn signs_that_stand_under_each_other_are_counted_on_at_any_step_and_past_a_misprint() {
    for (step, from) in [(1, 1), (2, 2), (5, 0), (10, 10)] {
        let argument = |own: i32| if own == 30 && step == 1 { 3 } else { (own - from) % 30 + from };
        let text: String =
            (from..90 + from).step_by(step).map(|own| format!("{},{}\n", argument(own), apart(own, " "))).collect();
        let found = on_file(json, "fit FILE", &text);
        assert_eq!(constant(&found, "obliquity")["roundest"], "23;33,30", "{text}");
    }
    shows(
        &on_file(refusal, "fit FILE", rows(90, |own| format!("{},{}", own % 7, apart(own, " ")))),
        "several entries for one",
    );
}

#[test]
fn two_decimals_are_minutes_only_where_the_figures_show_it() {
    let small = rows(180, |own| format!("{own},{:.2}", 0.58 * f64::from(own).to_radians().sin()));
    assert!(holds(constant(&on_file(json, "fit FILE --function sine", small), "greatest"), 0.58));
    let by_minutes = rows(90, |own| format!("{own},{}.{:02}", declination(own)[0], declination(own)[1]));
    assert_eq!(on_file(json, "fit FILE", by_minutes)["function"], "declination");
}

#[test]
fn what_the_file_cannot_hold_and_what_looks_like_another_hour_are_told() {
    let moon = output("ephemeris moon --from 1560 --to 1560 --step 3d --equating left-out --format csv");
    let found = on_file(json, "fit FILE --system prutenic --equating left-out", &moon);
    shows(found["file"].as_str().unwrap(), "give --equating left-out.");
    shows(on_file(json, "fit FILE --system prutenic", &moon)["file"].as_str().unwrap(), "give --clock mean.");
    let all = output("ephemeris all --from \"1660-01-01 0:00\" --to 1661 --step 9d --system rudolphine --format csv");
    let for_midnight: String = all
        .lines()
        .filter(|own| !own.contains("moon"))
        .map(|own| {
            own.replace(" 00:00:00", "")
                + "
"
        })
        .collect();
    let astray =
        rows(28, |day| format!("1660-02-{day},Saturn,{}", if day % 5 < 2 { f64::from(7 * day) } else { 222.4 }));
    shows(
        on_file(
            json,
            "fit FILE --system rudolphine",
            format!(
                "date,body,longitude
{astray}"
            ),
        )["summary"]
            .as_str()
            .unwrap(),
        "slips for Saturn",
    );
    shows(
        on_file(json, "fit FILE --system rudolphine", for_midnight)["summary"].as_str().unwrap(),
        "earlier than they were read",
    );
    shows(
        json(&format!("fit {ALMANAC} --system rudolphine --meridian 30W"))["place"].as_str().unwrap(),
        "W of Uraniborg",
    );
}

#[test]
fn a_table_may_be_of_one_sign_or_marked_north_and_south_or_in_time_or_by_minutes() {
    let side = |own: i32| {
        if own <= 180 { format!("{own},{} N", apart(own, " ")) } else { format!("{own},S {}", apart(own - 180, " ")) }
    };
    let in_time = |own: i32| {
        let arc = f64::from(own).to_radians();
        let seconds = (240.0 * (sexagesimal("23;33,30").to_radians().cos() * arc.sin()).atan2(arc.cos()).to_degrees())
            .round() as i32;
        format!("{own},{}h {}m {}s", seconds / 3600, seconds / 60 % 60, seconds % 60)
    };
    let by_tens = |own: i32| {
        let sine = sexagesimal("23;33,30").to_radians().sin() * (f64::from(own) / 6.0).to_radians().sin();
        format!("{},{},{:.5}", own / 6, own % 6 * 10, sine.asin().to_degrees())
    };
    for (text, function, entries) in [
        (format!("Taurus,decl\n{}", rows(30, |own| format!("{own},{}", apart(own + 30, " ")))), "declination", 30),
        (rows(360, side), "declination", 360),
        (rows(90, in_time), "right-ascension", 90),
        (format!("degrees,minutes,decl\n{}", rows(200, by_tens)), "declination", 200),
    ] {
        let found = on_file(json, "fit FILE", &text);
        assert!(found["function"] == function && found["columns"][0]["entries"] == entries, "{}", found["summary"]);
        assert!((constant(&found, "obliquity")["value"].as_f64().unwrap() - sexagesimal("23;33,30")).abs() < 0.005);
    }
    let unsigned = rows(30, |own| format!("{own},{}", apart(own + 30, " ")));
    assert!(on_file(json, "fit FILE", unsigned)["function"].is_null());
    shows(&on_file(refusal, "fit FILE --save his.toml", declinations()), "leave out --system, --free and --save");
}

#[test]
fn the_saved_system_counts_only_the_figures_that_were_fitted() {
    let found = json(&format!("fit {ALMANAC} --system tycho --place London"));
    shows(found["file"].as_str().unwrap(), "Constants fitted to 74 figures");
}
