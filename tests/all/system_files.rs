//! A user's own system, in a file.

use logista::{Body, Method, Moment, System, Variant};
use proptest::{prelude::*, test_runner::TestRunner};
use serde_json::Value;

use crate::support::*;

const FOSTER: &str = include_str!("../../examples/systems/foster.toml");
const EICHSTADT: &str = include_str!("../../examples/systems/eichstadt.toml");

fn home_with(name: &str, text: &str) -> Home {
    let home = Home::new();
    home.write(&format!("systems/{name}.toml"), text);
    home
}

fn step(worksheet: &Value, id: &str) -> Value {
    worksheet["steps"].as_array().unwrap().iter().find(|own| own["id"] == id).unwrap_or_else(|| panic!("{id}")).clone()
}

fn minutes_apart(one: f64, other: f64) -> f64 {
    ((one - other + 540.0) % 360.0 - 180.0).abs() * 60.0
}

#[test]
fn a_books_own_file_gives_its_figures_and_changes_nothing() {
    for book in BOOKS {
        let home = home_with("copy", &output(&format!("system {book}")));
        for subject in ["positions", "lunar-eclipse", "solar-eclipse"] {
            let by = |system| home.json(&format!("calc {subject} --date 1598-02-01 --place Rome --system {system}"));
            let (copy, own) = (by("copy"), by(book));
            assert_eq!((&copy["result"], &copy["steps"]), (&own["result"], &own["steps"]), "{book} {subject}");
            shows(&copy["caveats"].to_string(), "changes no constant.");
        }
    }
}

#[test]
fn a_users_system_printed_in_full_is_the_same_system() {
    for text in [FOSTER, EICHSTADT, include_str!("fixtures/system-format-1.toml")] {
        let home = home_with("first", text);
        home.write("systems/second.toml", home.output("system first"));
        let by = |system| home.json(&format!("calc positions --date 1660-03-01 --system {system}"))["result"].clone();
        assert_eq!(by("first"), by("second"));
    }
}

#[test]
fn format_1_is_read_as_it_was_written() {
    let home = home_with("own", include_str!("fixtures/system-format-1.toml"));
    let mars = |options: &str, id| {
        let worksheet = home.json(&format!("calc mars --system own --clock mean {options}"));
        step(&worksheet, id)["value"].as_f64().unwrap()
    };
    let first = mars("--date \"1651-01-01 12:00\" --meridian 0:30", "planet.mean");
    assert!(minutes_apart(first, sexagesimal("162;30,15")) < 0.02, "{first}");
    let later = mars("--date \"1652-01-01 12:00\" --meridian 0:30", "planet.mean");
    assert!(minutes_apart(later - first, sexagesimal("191;17,10")) < 0.02, "{later}");
    assert!(minutes_apart(mars("--date 1660-01-01", "planet.node"), 47.25) < 0.02);
    let text = home.output("system own");
    for line in
        ["obliquity = \"23;30\"", "eccentricity = \"0.01784\"", "rule = \"ward\"", "rule = \"boulliau\"", "year = 1650"]
    {
        shows(&text, line);
    }
}

/// His anomalies at the end of 1700 are those of 1644 with seven times his motion in eight years.
#[test]
fn fosters_elements_are_met_at_his_epochs_and_place_and_stay_near_keplers() {
    let home = home_with("foster", FOSTER);
    for (body, aphelion, anomaly, motion) in
        [("saturn", 267.5, 119.90, 97.711), ("mars", 150.35, 299.78, 91.186), ("mercury", 254.95, 61.55, 77.719)]
    {
        let at =
            |year| home.json(&format!("calc {body} --system foster --place London --clock mean --date {year}-01-01"));
        let figure = |year, id| step(&at(year), id)["value"].as_f64().unwrap();
        assert!(minutes_apart(figure(1674, "planet.aphelion"), aphelion) < 0.02);
        assert!(minutes_apart(figure(1645, "planet.anomaly"), anomaly) < 0.04);
        assert!(minutes_apart(figure(1701, "planet.anomaly"), (anomaly + 7.0 * motion) % 360.0) < 0.04);
        let keplers = json(&format!("calc {body} --system rudolphine --place London --clock mean --date 1660-01-01"));
        let longitude = |own: &Value| own["result"]["longitude"].as_f64().unwrap();
        assert!(minutes_apart(longitude(&at(1660)), longitude(&keplers)) < 1.5);
    }
}

#[test]
fn wards_and_boulliaus_rules_depart_from_keplers_for_mars_by_the_known_amounts() {
    let in_orbit = |rule: &str| {
        let own = Variant::from(System::Rudolphine).with([("mars.rule", rule)]).unwrap().at_home().unwrap();
        let at = |day: i32| Moment::from_julian_day(2_310_000.0 + f64::from(day)).unwrap();
        let own = own.with_method(Method::Geometric);
        Vec::from_iter(
            (0..687).map(|day| own.worksheet(Body::Mars, at(day)).unwrap().step("planet.equation").unwrap().value()),
        )
    };
    let keplers = in_orbit("kepler");
    for (rule, most) in [("ward", 7.7), ("boulliau", 1.8)] {
        let found = in_orbit(rule).iter().zip(&keplers).map(|(own, his)| (own - his).abs() * 60.0).fold(0.0, f64::max);
        assert!((found - most).abs() < 0.06, "{rule} {found}");
    }
}

#[test]
fn each_body_is_its_own_bases_to_the_last_figure() {
    let home = home_with("eichstadt", EICHSTADT);
    for (subject, book) in [
        ("sun", "longomontanus"),
        ("moon", "longomontanus"),
        ("lunar-eclipse", "longomontanus"),
        ("mars", "rudolphine"),
        ("station --body venus", "rudolphine"),
    ] {
        let by = |system| home.json(&format!("calc {subject} --date 1646-06-12 --place Uraniborg --system {system}"));
        assert_eq!(by("eichstadt")["result"], by(book)["result"], "{subject}");
    }
}

#[test]
fn eclipses_stations_latitudes_and_drawings_follow_a_change_and_say_so() {
    for book in WITH_PLANETS {
        for (key, command) in [
            ("moon.inclination", "calc lunar-eclipse --date 1598-02-01"),
            ("moon.inclination", "calc solar-eclipse --date 1598-02-01"),
            ("moon.inclination", "calc moon --date 1598-02-01"),
            (
                if book == "longomontanus" { "mars.orb" } else { "mars.eccentricity" },
                "calc station --body mars --date 1598-02-01",
            ),
            // Copernicus' latitudes, and so Reinhold's, are cells with no model behind them.
            (
                if ["prutenic", "copernicus"].contains(&book) { "mars.apogee" } else { "mars.inclination" },
                "calc mars --date 1598-02-01",
            ),
        ] {
            let figure = Variant::read(book).unwrap().constant(key).unwrap_or_else(|| panic!("{book} {key}")) * 0.93;
            let home = home_with("own", &format!("base = '{book}'\nsource = 'A lost book'\n{key} = {figure}"));
            let [own, his] = ["own", book].map(|system| home.json(&format!("{command} --system {system}")));
            assert_ne!(own["result"], his["result"], "{book} {command}");
            assert!(his["result"]["latitude"].is_null() || own["result"]["latitude"] != his["result"]["latitude"]);
            assert!(own["rests_on"].as_array().unwrap().contains(&"file".into()) && own["source"] == "A lost book");
            let dots = |system| {
                home.output(&format!("{command} --system {system} --format svg"))
                    .split("<text")
                    .next()
                    .map(String::from)
            };
            assert!(!command.contains("eclipse") || dots("own") != dots(book), "{book} {command}");
        }
    }
}

#[test]
fn a_printed_table_stands_until_a_constant_behind_it_changes() {
    let home = home_with("own", "base = 'prutenic'\nsun.eccentricity = 0.033\nmoon.anomaly = 100");
    let cells = |table: &str, system: &str| {
        home.output(&format!("table prutenic.{table} --system {system} --format csv --bare"))
    };
    assert_eq!(cells("moon", "own"), cells("moon", "prutenic"));
    assert_ne!(cells("sun", "own"), cells("sun", "prutenic"));
    shows(&home.output("table prutenic.sun --system own"), "system file");
}

#[test]
fn a_table_may_be_a_witness_beside_the_file() {
    let home = home_with("own", "base = 'longomontanus'\n[tables]\n'longomontanus.sun' = 'sun.csv'");
    home.write("systems/sun.csv", "anomaly,equation\n1,\"0;2,5\"\n2,\"0;4,59\"\n3,\"0;6,14\"\n4,\"0;8,18\"\n");
    let worksheet = home.json("calc sun --system own --given sun.anomaly=2");
    assert_eq!(step(&worksheet, "sun.equation")["value"].as_f64().map(|own| (own * 3600.0).round()), Some(-299.0));
}

#[test]
fn it_is_compared_identified_and_diagnosed_like_any_other() {
    let home =
        home_with("own", "base = 'rudolphine'\nsource = 'A lost book'\nmars.longitude = 308\nmoon.longitude = 21");
    shows(&home.output("compare mars --date 1630-01-01"), "own");
    shows(&home.output("almanac --from 1630 --system own"), "A lost book");
    home.write(
        "year.csv",
        home.output("ephemeris all --from 1630 --to 1630 --step 12d --system own --format csv --bare"),
    );
    assert_eq!(home.json("identify year.csv")["verdict"], "own");
    let slipped = home.json("calc moon --system own --date 1630-05-01")["result"]["longitude"].as_f64().unwrap() + 30.0;
    shows(
        &home.output(&format!("diagnose moon --system own --date 1630-05-01 --printed {:.4}", slipped % 360.0)),
        "A lost book",
    );
}

#[test]
fn a_fault_is_named_with_its_line_and_a_remedy() {
    for (text, wanted) in [
        ("base = 'rudolphine'\n[mars]\n\necentricity = 0.09", &["line 4", "Perhaps eccentricity?"][..]),
        ("base = 'rudolfine'", &["line 1", "Perhaps rudolphine?"]),
        ("base = 'rudolphine'\nmars.node_epoch = 1650-01-01", &["line 2", "give node too"]),
        ("base = 'rudolphine'\nmars.epoch = 'rubbish'", &["line 2", "rubbish"]),
        ("base = 'rudolphine'\nmars.longitude = '4s 28 59 74'", &["line 2", "0 to 59"]),
        ("base = 'rudolphine'\nmars.eccentricity = '0,09265'", &["line 2", "0.09265 without one"]),
        (
            "base = 'prutenic'\nepoch = 1650-01-01\nsun.longitude = 'Capricorn 20;54'",
            &["line 3", "first star of Aries"],
        ),
        ("[mars]\norb = 1.5", &["line 1", "it has no base"]),
        ("name = 'own'\nbase = 'own'", &["line 2", "circle"]),
        ("base = 'rudolphine'\n[mars]\neccentricity = 9265", &["line 3", "\"9265 / 100000\""]),
        ("base = 'rudolphine'\n[mars]\norb = 1.05", &["line 2", "would meet the Earth's"]),
        ("base = 'rudolphine'\nmars.longitude = 307;14", &["line 2", "quotation marks"]),
        ("base = 'rudolphine'\nmars.longitude = '9 21 6 42'", &["line 2", "\"9s 21 6 42\""]),
        ("base = 'rudolphine'\nmars.longitude = 3\nmars.anomaly = 4", &["line 3", "keep one of the two"]),
        ("base = 'rudolphine'\nmars.longitude_motion = '0;31 a day'", &["line 2", "the book has 0;31,26,39"]),
        ("base = 'tycho'\n[mars]\norb = 1.5", &["line 3", "a base of its own"]),
        ("format = 2\nbase = 'tycho'", &["line 1", "later release"]),
    ] {
        let home = home_with("own", text);
        let mut command = logista(&["calc", "sun", "--system", "own"]);
        let said = command.env("XDG_CONFIG_HOME", home.0.path()).assert().failure().get_output().stderr.clone();
        wanted.iter().for_each(|own| shows(&String::from_utf8_lossy(&said), own));
    }
}

#[test]
fn an_orb_that_always_looks_the_same_has_no_proportional_minutes() {
    for (body, text) in [
        (Body::Moon, "base = 'kepler'\nmoon.eccentricity = 0"),
        (Body::Mercury, "base = 'longomontanus'\nmercury.first_epicycle = 0\nmercury.second_epicycle = 0"),
    ] {
        let (own, moment) = (text.parse::<Variant>().unwrap().at_home().unwrap(), "1600-03-01".parse().unwrap());
        let by_tables = own.position(body, moment).unwrap();
        assert!(by_tables.past(&own.with_method(Method::Geometric).position(body, moment).unwrap()).abs() < 0.02);
    }
}

#[test]
fn no_file_makes_the_program_panic_or_hang() {
    let books = BOOKS.map(|book| Variant::read(book).unwrap().constants());
    let odd = prop::sample::select(
        &["0", "-1", "360", "1e300", "nan", "inf", "1 / 0", "", "♈", "9 9 9", "1;2 a day", "1 in 0 years"][..],
    );
    let factor = prop::sample::select(&[0.0, 1e-6, 0.5, 0.667, 0.9, 1.0001, 1.1, 1.499, 2.0][..]);
    let line = (any::<prop::sample::Index>(), factor, prop::option::weighted(0.1, odd));
    let files = (0..BOOKS.len(), prop::collection::vec(line, 1..40), 1_000_000.0..3_000_000.0, 0..3_usize);
    let tried = TestRunner::new(seeded(cases(400))).run(&files, |(book, lines, day, method)| {
        let mut own = Variant::read(BOOKS[book]).unwrap();
        for (index, factor, odd) in lines {
            let (key, value) = index.get(&books[book]);
            let unit = if key.ends_with("_motion") { " a day" } else { "" };
            own = own.with([(key, odd.map_or(format!("{:.9}{unit}", value * factor), String::from))]).unwrap_or(own);
        }
        let (home, moment) = (Home::new(), Moment::from_julian_day(day).unwrap());
        home.write("own.toml", own.to_toml().unwrap());
        let (path, date) = (home.path("own.toml").display().to_string(), moment.to_string());
        for (_, subject) in offers().filter(|own| own.0 == BOOKS[book]) {
            let options =
                [("system", &*path), ("date", &date), ("method", ["printed", "recomputed", "geometric"][method])];
            if let Ok(worksheet) = logista::Calculation::new(subject, options).and_then(|own| own.worksheet()) {
                prop_assert!(
                    worksheet.steps().all(|step| step.value().is_finite()) && !worksheet.to_json().contains("NaN")
                );
            }
        }
        Ok(())
    });
    tried.unwrap();
}

#[test]
fn the_workbench_takes_up_an_edit_and_keeps_the_last_good_system() {
    let home = home_with("own", "base = 'rudolphine'\nsun.longitude = 290");
    let mut workbench = home.start();
    workbench.press("b own Enter w sun Enter d Ctrl-u 1601-01-01 Enter");
    shows(&workbench.screen(), "= Capricorn 20;31");
    home.write("systems/own.toml", "base = 'rudolphine'\nsun.longitude = 292");
    shows(&workbench.settle().screen(), "= Capricorn 22;35");
    home.write("systems/own.toml", "base = 'rudolphine'\nsun.longitud = 294");
    let screen = workbench.settle().screen();
    shows(&screen, "= Capricorn 22;35");
    shows(&screen, "The last good system stays.");
}

#[test]
fn a_session_carries_its_system_and_tells_when_the_file_has_changed() {
    let home = home_with("own", "base = 'rudolphine'\nsun.longitude = 290");
    home.start().press("b own Enter w sun Enter d Ctrl-u 1601-01-01 Enter s Ctrl-u work Enter").settle();
    let other = Home::new();
    other.write("sessions/work.toml", home.read("sessions/work.toml"));
    shows(&other.open("work").unwrap().screen(), "= Capricorn 20;31");
    shows(&other.output("report work"), "the session's own copy");
    other.write("systems/own.toml", "base = 'rudolphine'\nsun.longitude = 292");
    shows(&other.open("work").unwrap().screen(), "The constants of the system file have changed.");
}

#[test]
fn a_session_carries_a_place_of_the_users_own_that_its_system_names() {
    let home = home_with("own", "base = 'rudolphine'\nplace = 'Nowhere Abbey'\nmoon.longitude = 20");
    home.write("places.csv", "name,longitude,latitude\nNowhere Abbey,3.5W,54N\n");
    home.start().press("b own Enter w moon Enter d Ctrl-u 1601-01-01 Enter s Ctrl-u work Enter").settle();
    let other = Home::new();
    other.write("sessions/work.toml", home.read("sessions/work.toml"));
    let result =
        |home: &Home| home.output("report work").lines().find(|own| own.contains("Mean Moon")).map(String::from);
    assert_eq!(result(&other).unwrap(), result(&home).unwrap());
}

#[test]
fn a_books_own_radix_means_the_same_under_another_base() {
    let moon = |text: &str| home_with("own", text).json("calc moon --date 1600-01-01 --system own")["result"].clone();
    let mixed = "base = 'rudolphine'\n[moon]\nbase = 'alfonsine'\n";
    assert_eq!(moon(&format!("{mixed}longitude = '122;46,50,16,39'")), moon(mixed));
}

#[test]
fn a_file_that_rests_on_another_must_give_its_own_epoch_and_place() {
    let home = home_with("first", "base = 'rudolphine'\nepoch = 1654-01-01\nplace = 'London'\nmars.longitude = 12");
    for (text, wanted) in [("", "own epoch"), ("epoch = 1654-01-01", "own place")] {
        home.write("systems/second.toml", format!("base = 'first'\n{text}\nmars.longitude = 12"));
        let mut command = logista(&["calc", "mars", "--system", "second"]);
        let said = command.env("XDG_CONFIG_HOME", home.0.path()).assert().failure().get_output().stderr.clone();
        shows(&String::from_utf8_lossy(&said), wanted);
    }
}

#[test]
fn a_worksheet_names_what_moves_with_a_change() {
    let home = home_with("own", "base = 'longomontanus'\nmoon.longitude = 136");
    shows(
        &home.json("calc moon --system own")["caveats"].to_string(),
        "and so moon.longitude, moon.apogee and moon.node",
    );
}

#[test]
fn a_recomputed_table_is_cited_to_its_file_and_its_copy_is_judged_by_it() {
    let text = "base = 'longomontanus'\nsource = 'My Argoli'\nsun.eccentricity = '1 / 22'\n";
    let home = home_with("own", text);
    let copy = home.output("table longomontanus.sun --system own --format csv");
    shows(&copy, "# My Argoli; system own, recomputed method");
    shows(home.json("table longomontanus.sun --system own")["note"].as_str().unwrap(), "Of the book's own table");
    let listed = home.json("tables --system own");
    let mark = |id: &str| listed.as_array().unwrap().iter().find(|own| own["id"] == id).unwrap()["provenance"].clone();
    assert_eq!([mark("longomontanus.sun"), mark("longomontanus.moon")], ["file", "printed"]);
    home.write("systems/sun.csv", copy);
    let is_far = |text: &str| {
        home.write("systems/own.toml", format!("{text}[tables]\n'longomontanus.sun' = 'sun.csv'"));
        home.output("calc sun --system own").replace('\n', " ").contains("far from ours")
    };
    assert_eq!([is_far(text), is_far("base = 'longomontanus'\n")], [false, true]);
}
