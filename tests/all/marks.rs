//! Every mark, date and meridian shown is true.

use serde_json::Value;

use crate::support::*;

fn has(marks: &Value, mark: &str) -> bool {
    marks.as_array().unwrap().iter().any(|own| own == mark)
}

fn step<'a>(sheet: &'a Value, id: &str) -> &'a Value {
    sheet["steps"].as_array().unwrap().iter().find(|step| step["id"] == id).unwrap_or_else(|| panic!("no step {id}"))
}

/// What a command that succeeds says on standard error.
fn warnings(line: &str) -> String {
    String::from_utf8(logista(&words(line)).assert().success().get_output().stderr.clone()).unwrap()
}

#[test]
fn without_the_books_cells_only_a_constant_is_printed() {
    let mut constants = 0;
    for (system, subject) in offers().filter(|(system, _)| *system != "modern") {
        for method in ["geometric", "recomputed"] {
            let options = [("system", system), ("method", method), ("date", "1587-08-17 19:25")];
            let sheet = logista::Calculation::new(subject, options).unwrap().worksheet().unwrap().to_json();
            let sheet: Value = serde_json::from_str(&sheet).unwrap();
            for step in sheet["steps"].as_array().unwrap().iter().filter(|step| step["provenance"] == "printed") {
                assert!(step["from"] == serde_json::json!([]) && step["table"].is_null(), "{system} {subject}: {step}");
                constants += 1;
            }
            assert!(has(&sheet["rests_on"], "recomputed"), "{system} {subject} {method}");
        }
    }
    assert!(constants > 100);
}

#[test]
fn an_interpolated_figure_is_not_said_to_stand_in_the_book() {
    let line = |method: &str| {
        let text = output(&format!("calc moon --system longomontanus --date 1587-08-17 --method {method}"));
        text.lines().find(|line| line.contains("Equation of the equinox")).unwrap().to_owned()
    };
    assert!(line("printed").contains("+0;07,13") && line("printed").ends_with("printed cells"));
    assert!(line("geometric").contains("+0;07,11") && line("geometric").ends_with("recomputed"));
}

#[test]
fn a_result_rests_on_its_searches_its_side_calculations_and_its_site() {
    for subject in ["equinox", "solstice", "return", "node-passage", "conjunction --body mars --with saturn"] {
        let sheet = json(&format!("calc {subject} --date 1567-04-09"));
        assert!(
            has(&sheet["result_rests_on"]["time"], "recomputed") && !has(&sheet["rests_on"], "conjectural"),
            "{subject}"
        );
        let sheet = json(&format!("calc {subject} --date 1567-04-09 --place Wittenberg"));
        assert!(has(&sheet["result_rests_on"]["time"], "conjectural"), "{subject}");
    }
    let positions = json("calc positions --date 1567-04-09");
    assert_eq!(step(&positions, "jupiter.longitude")["provenance"], "conjectural");
    assert_eq!(step(&positions, "saturn.longitude")["provenance"], "recomputed");
    assert_eq!(step(&positions, "saturn.latitude")["provenance"], "conjectural");

    let doubtful = |line: &str, key: &str| has(&json(line)["result_rests_on"][key], "conjectural");
    assert!(doubtful("calc solar-eclipse --date 1567-04-09", "digits"));
    assert!(!doubtful("calc solar-eclipse --date 1567-04-09 --pole 54", "digits"));
    assert!(doubtful("calc lunar-eclipse --date 1555-06-05", "visibility"));
    assert!(!doubtful("calc lunar-eclipse --date 1555-06-05", "middle"));
    assert!(has(&json("calc parallax --date 1555-06-05 --place Ansbach")["rests_on"], "modern"));
}

#[test]
fn bulk_output_says_what_it_rests_on() {
    let canon = "eclipses --from 1555 --to 1555 --place Wittenberg";
    assert!(has(&json(canon)[0]["rests_on"], "conjectural"));
    assert!(!has(&json("eclipses --from 1555 --to 1555 --place Leipzig")[0]["rests_on"], "conjectural"));
    shows(&output(canon), "derived and recomputed; the place on what is\nmodern and conjectural.");
    shows(&output(&format!("{canon} --format csv")), " recomputed modern conjectural\n");
    shows(&output("eclipses --from 1555 --to 1556 --pole 33S"), "The pole is beyond the book's tables");

    let ephemeris = "ephemeris jupiter --from 1555-01-01 --to 1555-01-02";
    assert!(has(&json(ephemeris)[1]["rests_on"], "conjectural"));
    shows(&output(ephemeris), "Partly conjectural: the longitude of Jupiter; the latitude of Jupiter.");
    shows(&warnings(&format!("{ephemeris} --format csv")), "the longitude of Jupiter");
    assert_eq!(warnings("ephemeris sun --from 1555-01-01 --to 1555-01-02 --format csv"), "");

    assert!(has(&json("compare jupiter --date 1555-01-01")["systems"][0]["rests_on"], "conjectural"));
    assert!(has(&json("compare sun --from 1555 --to 1556 --dates 5")["statistics"][0]["rests_on"], "recomputed"));
}

#[test]
fn keplers_tables_say_that_they_are_reconstructed() {
    for format in ["text", "csv", "json", "markdown"] {
        let table = output(&format!("table kepler.first-inequality --format {format}"));
        shows(&table, "reconstructed from a damaged page");
        shows(&table, "radices are derived");
    }
    shows(&Home::new().start().press(": kepler.first Enter").screen(), "reconstructed from a damaged page");
}

#[test]
fn the_sky_warns_of_its_span_wherever_it_is_left() {
    for line in [
        "eclipses --from 2049 --to 2051",
        "ephemeris sun --from 2049-12-01 --to 2050-02-01 --step 1mo",
        "calc equinox --date 2049-12-01",
        "calc positions --date -900-01-01",
        "calc conjunction --body moon --with sun --date -900-01-01",
    ] {
        for format in ["text", "json"] {
            shows(&output(&format!("{line} --system modern --format {format}")), "Delta T is extrapolated");
        }
    }
    shows(&warnings("ephemeris sun --system modern --from 2049 --to 2050 --step 1mo --format csv"), "extrapolated");
    assert!(!output("eclipses --from 2047 --to 2048 --system modern").contains("extrapolated"));
}

#[test]
fn a_given_figure_moves_the_result_or_is_refused() {
    for (line, given, key) in [
        ("moon --system modern --date -500-03-01", "time.delta-t=5", "longitude"),
        ("moon --system modern --date 1555-06-05", "sky.nutation=1", "longitude"),
        ("moon --date 1555-06-05", "time.sun.longitude=200", "longitude"),
        ("lunar-eclipse --system tycho --date 1555-06-05", "eclipse.hourly-motion=0;25", "duration"),
    ] {
        let [own, moved] = [String::new(), format!("--given {given}")].map(|more| json(&format!("calc {line} {more}")));
        assert_ne!(own["result"][key], moved["result"][key], "{given}");
    }
    shows(&refusal("calc sun --date 1555-06-05 --given sun.apogee=90"), "nothing comes from it");
}

#[test]
fn the_heading_and_the_result_own_to_what_is_given() {
    let eclipse = |given: &str| format!("calc lunar-eclipse --date 1555-06-05 --place Wittenberg --given \"{given}\"");
    let text = output(&eclipse("syzygy.meridian=-0;30 site.pole=40"));
    shows(&text, "0h30m W of Königsberg (given), pole 40;0 N (given)");
    assert!(!text.contains("moved") && !text.contains("no such eclipse"));
    let marks = json(&eclipse("moon.latitude=0;50"))["result_rests_on"].take();
    assert!(has(&marks["digits"], "given") && !has(&marks["middle"], "given"));
    shows(&output("calc equinox --date 1563 --given season.daily-motion=0"), "divided by a given 0");
    shows(&refusal(&eclipse("site.pole=200")), "between -90 and 90");
    for given in ["eclipse.digits=3", "interval.hourly-motion=0", "eclipse.half-duration=-3"] {
        shows(&output(&eclipse(given)), "no such eclipse can be");
    }
    shows(
        &output("calc moon --date 1555-06-05 --given \"time.equal=3 time.given=9\""),
        "Not every given figure reaches",
    );
}

#[test]
fn an_option_that_is_not_read_is_warned_of() {
    for (line, option) in [
        ("calc sun --date 1555-06-05 --zenith 30", "zenith"),
        ("calc sun --date 1555-06-05 --pole 30", "pole"),
        ("calc moon --date 1555-06-05 --system tycho --days second", "days"),
        ("calc moon --date 1555-06-05 --system modern --method recomputed", "method"),
        ("calc sun --date 1555-06-05 --method geometric --motions egyptian", "motions"),
        ("calc sun --date 1555-06-05 --clock mean --days third", "days"),
        ("calc lunar-eclipse --date 1555-06-05 --clock mean", "clock"),
        ("eclipses --from 1555 --to 1555 --given moon.anomaly=3", "given"),
        ("ephemeris sun --from 1555-01-01 --to 1555-01-02 --date 1555-01-01", "date"),
        ("compare moon --date 1555-01-01 --star Spica", "star"),
        ("tables --system tycho", "system"),
    ] {
        let said = warnings(line);
        assert!(
            said.starts_with(&format!("logista: warning: {option}: ")) && said.lines().count() == 1,
            "{line}: {said}"
        );
    }
    for line in ["calc parallax --date 1555-06-05 --pole 30 --days second", "compare moon --days second"] {
        assert_eq!(warnings(line), "");
    }
    shows(json("calc sun --date 1555-06-05 --zenith 30")["warnings"][0].as_str().unwrap(), "zenith");
}

#[test]
fn a_date_is_in_the_calendar_asked_for_and_json_names_its_own() {
    for (line, gregorian, julian) in [
        ("eclipses --from 1605-10-01 --to 1605-10-31 --place Prague", "1605-10-12", "1605-10-02"),
        ("calc solar-eclipse --date 1605-10-01 --place Prague", "1605-10-12", "1605-10-02"),
        ("calc equinox --date 1605-01-01 --system modern", "1605-03-20", "1605-03-10"),
        ("compare equinox --date 1605-01-01", "1605-03-21", "1605-03-11"),
        ("compare moon --from 1605-03-20 --to 1605-03-21 --dates 1", "1605-03-20", "1605-03-10"),
    ] {
        for format in ["text", "csv", "markdown", "latex"] {
            let text = output(&format!("{line} --calendar gregorian --format {format}"));
            assert!(text.contains(gregorian) && text.contains("Gregorian") && !text.contains(julian), "{line}\n{text}");
        }
        let text = output(&format!("{line} --calendar gregorian --format json")).replace(": ", ":");
        assert!(text.contains(&format!("\"date\":\"{julian}")) && text.contains("\"calendar\":\"julian\""), "{text}");
    }
    let row = &json("ephemeris sun --calendar gregorian --from 1605-03-20 --to 1605-03-20")[0];
    assert!(row["date"] == "1605-03-20 12:00:00" && row["calendar"] == "gregorian");
    let mixed = "ephemeris sun --calendar julian --from \"1600-01-01 NS\" --to \"1600-01-01 NS\"";
    assert!(json(mixed)[0]["date"] == "1600-01-01 12:00:00" && json(mixed)[0]["calendar"] == "gregorian");
    shows(&output(&format!("{mixed} --format csv")), "1599-12-22");
    shows(&warnings(&format!("{} --format csv", mixed.replace("--calendar julian", ""))), "the dates are Gregorian");
    shows(&output("eclipses --from 1555 --to 1556 --calendar egyptian"), "Egyptian");
    shows(&Home::new().open("eclipse-1555").unwrap().press("4").settle().screen(), "Prutenic at 1555-06-05");
    shows(&output("calc equinox --date \"1605-01-01 NS\""), "1605-03-21 Gregorian");
    shows(&output("calc lunar-eclipse --date 1555-06-05 --calendar gregorian --format svg"), "15 Jun 1555 NS");
}

#[test]
fn a_town_that_reinhold_lacks_stands_with_its_neighbours() {
    let site = |options: &str| json(&format!("calc sun --date 1555-06-05 {options}"))["site"].take();
    let minutes = |figure: &Value| (figure.as_f64().unwrap() * 60.0).round();
    for (town, east, moved, nearest) in
        [("Wittenberg", -47.0, -16.0, "Leipzig"), ("Nuremberg", -54.0, -16.0, "Ansbach")]
    {
        let site = site(&format!("--place {town}"));
        assert_eq!((minutes(&site["meridian"]), minutes(&site["meridian_moved"])), (east, moved));
        assert!(site["meridian_from"] == "conjectural" && site["neighbours"][0] == nearest, "{site}");
    }
    assert!(site("--place Leipzig")["meridian_from"] == "printed" && site("--place Leipzig")["note"].is_null());
    let far = site("--place Stockholm");
    assert!(far["meridian_from"] == "modern" && minutes(&far["meridian"]) == -10.0);
    shows(far["note"].as_str().unwrap(), "No town of the book's is near");
    let typed = site("--meridian 12.65E --pole 51.87");
    assert_eq!(minutes(&typed["meridian"]), -31.0);
    shows(typed["note"].as_str().unwrap(), "would have 0h47m W");
    assert_eq!(site("--place Leipzig --system tycho")["meridian_from"], "modern");
}

#[test]
fn the_eclipse_of_1555_at_wittenberg() {
    let text = output("calc lunar-eclipse --date 1555-06-05 --place Wittenberg");
    shows(&text, "Wittenberg: 0h47m W of Königsberg (conjectural), pole 51;52 N (modern)");
    shows(&text, "moved 16m W of its modern longitude");
    let home = Home::new();
    let mut workbench = home.open("eclipse-1555").unwrap();
    // A meridian and a pole are typed first, and must not stay under the new name.
    workbench.press("p Tab 2:00 Tab 10 Enter");
    shows(&workbench.screen(), "5 Jun 1555 OS 05:52:36");
    shows(&workbench.press("p Wittenberg Enter").screen(), "5 Jun 1555 OS 03:05:36");
    insta::assert_snapshot!(workbench.press("Tab Shift-Tab").screen());
    shows(&workbench.press("u").screen(), "5 Jun 1555 OS 05:52:36");
}

#[test]
fn a_typed_meridian_keeps_its_place_in_another_book() {
    let home = Home::new();
    let mut workbench = home.start();
    workbench.press("p Tab").write("-0:56").press("Enter b tycho Enter");
    shows(&workbench.session(), "6.510000E");
}

#[test]
fn compare_shows_the_time_compared_and_in_the_workbench_agrees_with_reckon() {
    let home = Home::new();
    for (system, name) in [("prutenic", "Prutenic"), ("longomontanus", "Longomontanus")] {
        let mut workbench = home.example();
        let sheet = json(&format!("calc moon --date \"1490-05-17 10:56\" --clock mean --system {system}"));
        let screen = workbench.press(&format!("b {system} Enter 4")).screen();
        let row = screen.lines().find(|line| line.contains(name)).unwrap();
        let shown = row.split_whitespace().find(|word| word.contains(';')).unwrap();
        assert_eq!(sexagesimal(shown), sexagesimal(step(&sheet, "moon.longitude")["text"].as_str().unwrap()));
        shows(&screen, "The book's equal time 10:56:00 is 11:0");
    }
    shows(&home.example().resize(120, 36).press("b tycho Enter 4").screen(), "Sun has its own");
    assert!(!output("compare moon --date 1555-01-01 --meridian -0:56").contains("Königsberg:"));
    let text = output("compare moon --date \"1490-05-17 10:56\" --clock mean");
    shows(&text, "1490-05-17 10:59:59 Julian, apparent time");
    shows(&text, "The modern mean time 10:56:00 is 10:59:59 apparent.");
    let text = output("compare solar-eclipse --date 1567-04-09");
    assert!(!text.lines().nth(1).unwrap().contains("pole"), "{text}");
    shows(&text, "pole 54;17 N (conjectural)");
    shows(&text, "pole 54;43 N (modern)");
}

#[test]
fn a_daily_motion_is_disowned_if_only_one_of_its_two_days_has_a_given_figure() {
    let is_disowned =
        |given: &str| output(&format!("calc mars --date 1585-03-10 {given}")).contains("Disregard the daily motion");
    assert!(is_disowned("--given planet.eccentric=2;4,40") && !is_disowned(""));
}
