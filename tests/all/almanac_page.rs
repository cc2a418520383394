//! An almanac's page, and the worksheets behind it.

use serde_json::Value;

use crate::support::{BOOKS, Home, json, output, refusal, shows, stride};

fn events(system: &str, from: &str, to: &str) -> Vec<Value> {
    json(&format!("almanac --system {system} --from {from} --to {to} --place Wittenberg"))["events"]
        .as_array()
        .unwrap()
        .clone()
}

#[test]
fn a_week_has_its_places_latitudes_and_events() {
    insta::assert_snapshot!(output("almanac --from 1560-08-18 --to 1560-08-24 --place Wittenberg"));
    shows(&refusal("almanac --from 1500 --to 1600"), "at most 50 years");
}

#[test]
fn at_the_hour_of_an_event_the_bodies_stand_as_it_says() {
    for system in BOOKS.into_iter().step_by(stride()).chain(["modern"]) {
        for event in events(system, "1590-03-01", "1590-03-12").iter().step_by(3).filter(|own| own["phase"].is_null()) {
            let seconds = (event["time"].as_f64().unwrap() * 3600.0).round() as i64;
            let date = format!(
                "{} {}:{:02}:{:02}",
                event["date"].as_str().unwrap(),
                seconds / 3600,
                seconds / 60 % 60,
                seconds % 60
            );
            let place = |body: &Value| {
                let line =
                    format!("calc {} --system {system} --date \"{date}\" --place Wittenberg", body.as_str().unwrap());
                json(&line)["result"]["longitude"].as_f64().unwrap()
            };
            let apart = |first: f64, second: f64| ((first - second + 540.0) % 360.0 - 180.0).abs();
            let own = place(&event["bodies"][0]);
            assert!(apart(own, event["longitude"].as_f64().unwrap()) < 0.002, "{system}: {event}");
            let aspects =
                [("conjunction", 0.0), ("sextile", 60.0), ("square", 90.0), ("trine", 120.0), ("opposition", 180.0)];
            for (_, angle) in aspects.into_iter().filter(|own| event["aspect"] == own.0) {
                assert!((apart(own, place(&event["bodies"][1])) - angle).abs() < 0.002, "{system}: {event}");
            }
        }
    }
}

#[test]
fn no_aspect_of_the_moon_is_missed_or_given_twice() {
    const ROUND: [&str; 8] = ["conjunction", "sextile", "square", "trine", "opposition", "trine", "square", "sextile"];
    for system in ["prutenic", "modern"] {
        let all = events(system, "1590", "1590");
        for body in ["sun", "saturn", "jupiter", "mars", "venus", "mercury"] {
            let own =
                all.iter().filter(|own| own["kind"] == "aspect" && own["bodies"] == serde_json::json!(["moon", body]));
            let aspects =
                Vec::from_iter(own.map(|own| own["aspect"].as_str().unwrap()).skip_while(|&own| own != ROUND[0]));
            assert!(
                aspects.len() > 85 && aspects.iter().zip(ROUND.iter().cycle()).all(|(own, due)| own == due),
                "{system} {body}"
            );
        }
        let turns = all.iter().filter(|own| own["kind"] == "station" && own["bodies"][0] == "mercury");
        let turns = Vec::from_iter(turns.map(|own| &own["text"]));
        assert!(turns.len() >= 6 && turns.windows(2).all(|two| two[0] != two[1]), "{turns:?}");
    }
}

#[test]
fn the_retrograde_mark_changes_once_at_each_station() {
    let year = json("almanac --system alfonsine --from 1477");
    for planet in ["saturn", "jupiter"] {
        let marks =
            Vec::from_iter(year["days"].as_array().unwrap().iter().map(|own| &own["bodies"][planet]["retrograde"]));
        let stations = year["events"]
            .as_array()
            .unwrap()
            .iter()
            .filter(|own| own["kind"] == "station" && own["bodies"][0] == planet);
        assert_eq!(marks.windows(2).filter(|two| two[0] != two[1]).count(), stations.count(), "{planet}");
    }
}

#[test]
fn months_part_a_year_without_loss() {
    let halves = [events("alfonsine", "1500-01-01", "1500-01-31"), events("alfonsine", "1500-02-01", "1500-02-29")];
    assert_eq!(halves.concat(), events("alfonsine", "1500-01-01", "1500-02-29"));
}

#[test]
fn an_event_opens_its_worksheet_and_a_syzygy_leads_to_the_next() {
    let home = Home::new();
    let mut workbench = home.start();
    workbench.press("d 1560-08-01 Enter p Wittenberg Enter 7").settle().draw();
    insta::assert_snapshot!(workbench.settle().press("Tab").screen());
    let first = &events("prutenic", "1560-08-01", "1560-08-02")[0];
    let opened = workbench.press("Home Enter").screen();
    shows(&opened, &format!("1 Aug 1560 OS, {:02}:", first["time"].as_f64().unwrap() as i64));

    shows(&workbench.press("w syzygy Enter d 1560-08-15 Enter").screen(), "21 Aug 1560 OS");
    shows(&workbench.press(")").screen(), "4 Sep 1560 OS");
    shows(&workbench.press("(").screen(), "21 Aug 1560 OS");
}
