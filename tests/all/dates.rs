//! Dates and hours as sources give them.

use crate::support::{Home, json, offers, output, refusal, shows};

fn given(date: &str, options: &str) -> String {
    let given = &json(&format!("calc sun --date \"{date}\" {options}"))["given"];
    format!("{} {}", given["julian"].as_str().unwrap(), given["time"].as_str().unwrap())
}

#[test]
fn every_system_sets_its_own_sun() {
    for (system, _) in offers().filter(|&(_, subject)| subject == "sun") {
        assert_eq!(given("1577-04-12 3h after sunset", &format!("--system {system} --pole 0")), "1577-04-12 21:00:00");
        // At the solstice, cos H = -tan 52° tan 23;30° gives 8h15m.
        let sunset = given("1577-06-11 sunset", &format!("--system {system} --pole 52"));
        assert!(("1577-06-11 20:14:30".."1577-06-11 20:16").contains(&sunset.as_str()), "{system}: {sunset}");
    }
}

#[test]
fn a_sunset_is_one_instant_by_either_clock() {
    for system in ["prutenic", "longomontanus", "modern"] {
        let sheets = ["apparent", "mean"].map(|clock| {
            json(&format!("calc moon --date \"1577-10-25 sunset\" --place Rome --system {system} --clock {clock}"))
        });
        assert_ne!(sheets[0]["given"]["time"], sheets[1]["given"]["time"]);
        let [apparent, mean] = sheets.map(|sheet| sheet["result"]["longitude"].as_f64().unwrap());
        // The Moon goes five seconds of arc in ten of time.
        assert!((apparent - mean).abs() < 5.0 / 3600.0, "{system}: {apparent} {mean}");
    }
}

#[test]
fn an_hour_by_the_sun_needs_a_pole_and_a_sunset() {
    shows(&refusal("calc sun --date \"1577-06-11 hora 3 noctis\" --pole 70"), "does not set");
    shows(&refusal("calc sun --date \"1577-12-11 hora 3 diei\" --pole 70"), "does not rise");
    shows(&refusal("calc sun --date \"1577-06-11 sunset\" --meridian 12E"), "needs the pole");
    shows(&output("calc calendar --date 1577-06-11 --pole 70"), "no hours by the Sun");
}

#[test]
fn the_calendar_gives_the_forms_back() {
    let sheet = json("calc calendar --date \"feria 3 post Pascha 1577 hora 9 post meridiem\" --pole 0");
    assert_eq!(sheet["given"]["weekday"], "Tuesday");
    for (key, text) in [
        ("roman", "a.d. V Id. Apr. 1577"),
        ("feast", "Easter Tuesday 1577"),
        ("dominical_letter", "F"),
        ("easter", "1577-04-07 Julian"),
        ("from_noon", "9 Apr 1577 9:00 from noon"),
        ("after_sunset", "9 Apr 1577 3:00 after sunset"),
        ("unequal_hour", "9 Apr 1577 3:00 of the night"),
    ] {
        assert_eq!(sheet["result"][key], text);
    }
    assert_eq!(sheet["result"]["golden_number"], 1.0);
    assert_eq!(
        json("calc calendar --date 1598-01-01 --calendar gregorian")["result"]["easter"],
        "1598-03-22 Gregorian"
    );
}

#[test]
fn the_hours_that_the_calendar_gives_read_back_to_the_minute() {
    for (time, clock) in [("02:10", "apparent"), ("10:20", "mean"), ("22:40", "mean")] {
        let options = format!("--place Rome --clock {clock}");
        let sheet = json(&format!("calc calendar --date \"1577-11-12 {time}:00\" {options}"));
        for key in ["from_noon", "after_sunset", "unequal_hour"] {
            let back = json(&format!("calc calendar --date {} {options}", sheet["result"][key]));
            let [from, to] = [&sheet, &back].map(|sheet| sheet["result"]["julian_day"].as_f64().unwrap());
            assert!((to - from).abs() * 1440.0 < 1.0, "{}", sheet["result"][key]);
        }
    }
}

#[test]
fn a_year_or_a_month_serves_a_search_and_nothing_else() {
    let rows = json("ephemeris sun --from \"Feb 1572\" --to 1572-02");
    assert_eq!([&rows[0]["date"], &rows[28]["date"]], ["1572-02-01 12:00:00", "1572-02-29 12:00:00"]);
    assert!(rows[29].is_null());
    assert_eq!(json("calc lunar-eclipse --date \"June 1555\"")["result"]["date"], "1555-06-05");
    shows(&refusal("calc moon --date 1555"), "give the day");
}

#[test]
fn the_workbench_shows_the_civil_reading() {
    let home = Home::new();
    let mut bench = home.start();
    bench.press("d").write("Easter 1577 14h30").settle();
    shows(&bench.screen(), "Sun 7 Apr 1577 14:30");
}

#[test]
fn a_return_is_never_before_the_date_asked() {
    for (date, target, found) in [
        ("1551-03-11", "359.1", "1552"),
        ("1551-03-11", "359.2", "1552"),
        ("1551-03-11", "359.3", "1551-03-11"),
        ("1560-07-01", "108;13,1", "1561"),
        ("1560-07-01", "108;13,2", "1560-07-01"),
    ] {
        let result = &json(&format!("calc return --date {date} --target {target}"))["result"];
        assert!(result["date"].as_str().unwrap().starts_with(found), "{target}: {result}");
    }
}

#[test]
fn the_last_minute_of_a_count_of_hours_can_be_typed_back() {
    for (time, key, written) in [
        ("11:59:45", "from_noon", "10 Mar 1551 0:00 from noon"),
        ("17:56:15", "after_sunset", "10 Mar 1551 0:01 before sunset"),
    ] {
        assert_eq!(json(&format!("calc calendar --date 1551-03-10T{time}"))["result"][key], written);
        assert_eq!(json(&format!("calc calendar --date \"{written}\""))["given"]["julian"], "1551-03-10");
    }
}
