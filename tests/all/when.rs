//! Dating a chart.

use serde_json::Value;

use crate::support::*;

const CHART: &str = include_str!("../../examples/chart-undated.csv");
const SEVEN: [&str; 7] = ["sun", "moon", "saturn", "jupiter", "mars", "venus", "mercury"];

fn dates(found: &Value) -> Vec<&str> {
    found["candidates"].as_array().unwrap().iter().map(|own| own["date"].as_str().unwrap()).collect()
}

/// With this date in every row.
fn chart(system: &str, date: &str, written: &str) -> String {
    let own = json(&format!("calc positions --system {system} --date {date}"));
    let row = |body| format!("{written},{body},{}\n", to_minutes(&own["result"][body]));
    format!("date,body,longitude\n{}", SEVEN.map(row).concat())
}

#[test]
fn a_chart_to_the_degree_has_one_date_in_a_thousand_years() {
    let found = on_file(json, "when FILE --from 1000 --to 1999 --system prutenic", CHART);
    assert_eq!(dates(&found), ["1577-04-12"]);
    assert!(found["by_chance"].as_f64().unwrap() < 0.01 && found["stated"].is_null());
}

#[test]
fn a_books_own_chart_gives_its_date_and_the_book() {
    for (system, date) in [("alfonsine", "1412-11-03"), ("almagest", "0487-02-28"), ("rudolphine", "1651-07-19")] {
        let year: i32 = date[..4].parse().unwrap();
        let line = format!("when FILE --from {} --to {}", year - 30, year + 30);
        let found = on_file(json, &line, chart(system, date, "1600-01-01"));
        assert_eq!((dates(&found)[0], &found["candidates"][0]["system"]), (date, &system.into()));
        assert_eq!(found["stated"], "1600-01-01");
    }
}

#[test]
fn one_body_may_be_in_the_wrong_sign() {
    let found = on_file(json, "when FILE --from 1500 --to 1600", CHART.replace("Gemini 11", "Libra 11"));
    assert_eq!((dates(&found)[0], &found["candidates"][0]["slip"]), ("1577-04-12", &"mars".into()));
}

#[test]
fn signs_alone_are_read_however_they_are_set_out() {
    for page in [
        "Sun,Moon,Saturn,Jupiter,Mars,Venus\nTaurus,Pisces,Capricorn,Virgo,Gemini,?\n",
        "body,sign\nSun,Taurus\nMoon,Pisces\nSaturn,♑\nJupiter,Virgo\nMars,Gemini\n",
        "Taurus,Sun,Pisces,Moon\nCapricorn,Saturn,Virgo,Jupiter\nGemini,Mars\n",
        "Sol in Tauro\nLuna in Piscibus\nSaturn in Capricorn\nJupiter in Virgo\nMars in Gemini\n",
    ] {
        let found = on_file(json, "when FILE --from 1560 --to 1600", page);
        // The Moon comes to Pisces twice while the Sun is in Taurus.
        let mut months: Vec<&str> = dates(&found).iter().take(2).map(|own| &own[..7]).collect();
        months.sort();
        assert_eq!(months, ["1577-04", "1577-05"], "{page}");
    }
}

#[test]
fn a_body_of_such_a_chart_is_never_lost_in_silence() {
    let page = "Sun in Taurus\nMars and Venus in Gemini\nSaturn in Capricorn\nJupitr in Virgo\n";
    assert_eq!(on_file(json, "when FILE --from 1570 --to 1580", page)["figures"].as_array().unwrap().len(), 4);
    shows(&on_file(output, "when FILE --from 1570 --to 1580", page), "1 row of the file gave no figure");
}

#[test]
fn as_many_dates_fit_rough_charts_as_chance_would_have() {
    let (mut found, mut expected) = (0, 0.0);
    for page in [
        "Sun,Aries\nJupiter,Leo\nSaturn,Libra",
        "Sun,Virgo\nMoon,Cancer\nSaturn,Taurus",
        "Sun,Leo\nVenus,Virgo\nJupiter,Aries",
    ] {
        let own = on_file(json, "when FILE --from 800 --to 1799", page);
        (found, expected) = (found + dates(&own).len(), expected + own["by_chance"].as_f64().unwrap());
    }
    assert!((0.7..1.4).contains(&(found as f64 / expected)), "{found} against {expected}");
}

#[test]
fn what_cannot_be_dated_is_refused() {
    shows(&on_file(refusal, "when FILE --from 1000 --to 1999", "Moon,Leo\n"), "give more bodies, or a shorter span");
    shows(&on_file(refusal, "when FILE --from 1500 --to 1600", format!("{CHART}Sun,Leo 3\n")), "more than one chart");
}

#[test]
fn identify_tells_of_a_date_that_fits_better() {
    for (written, away) in
        [("1578-04-12", "a year earlier"), ("1577-03-12", "a month later"), ("1577-04-02", "10 days later")]
    {
        let report = on_file(output, "identify FILE", chart("prutenic", "1577-04-12", written));
        shows(&report, &format!("The chart fits 1577-04-12 Julian, {away}, by prutenic"));
    }
    assert!(on_file(json, "identify FILE", chart("prutenic", "1577-04-12", "1577-04-12"))["other_date"].is_null());
}

#[test]
fn the_workbench_dates_a_chart_and_opens_its_day() {
    let home = Home::new();
    home.write("chart.csv", CHART);
    let mut workbench = home.start();
    workbench.press("Enter Esc : When? Enter").write(home.path("chart.csv").to_str().unwrap()).press("Enter");
    shows(&workbench.write("1550 to 1600").press("Enter").settle().screen(), "The best is 1577-04-12");
    shows(&workbench.press("Enter Enter").screen(), "Positions, Prutenic");
    shows(&workbench.session(), "1577-04-12");
}
