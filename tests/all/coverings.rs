//! Transits, occultations and close approaches; and the search for a chronicle's eclipse.

use serde_json::Value;

use crate::support::*;

const BOLOGNA: &str = "--meridian 11.34E --pole 44.49";
const MINUTE: f64 = 1.0 / 60.0;

fn dates(list: &Value) -> Vec<&str> {
    list.as_array().unwrap().iter().map(|own| own["date"].as_str().unwrap()).collect()
}

fn day_after(date: &Value) -> String {
    let [year, month, day] = [0..4, 5..7, 8..10].map(|own| date.as_str().unwrap()[own].parse::<i32>().unwrap());
    if day < 28 {
        format!("{year}-{month}-{}", day + 1)
    } else {
        format!("{}-{}-01", year + month / 12, month % 12 + 1)
    }
}

// Swiss Ephemeris 2.10: Copernicus' Aldebaran, Gassendi's Mercury, Horrocks' Venus, and two more.
#[test]
fn the_modern_contacts_are_the_peers() {
    for (asked, date, peers) in [
        (format!("occultation --star Aldebaran --date 1497-03-01 {BOLOGNA}"), "1497-03-09", [22.4055, 22.5573]),
        (format!("occultation --star Regulus --date 1560-03-01 {BOLOGNA}"), "1560-12-07", [20.8904, 21.3716]),
        (format!("occultation --with saturn --date 1570-03-01 {BOLOGNA}"), "1573-09-29", [16.9922, 18.2830]),
        (
            "transit --body mercury --date 1631-01-01 --meridian 2.35E --pole 48.85".into(),
            "1631-10-28",
            [5.0712, 10.4915],
        ),
        ("transit --body venus --date 1632-01-01 --meridian 2.8W --pole 53.7".into(), "1639-11-24", [14.9626, 21.8218]),
    ] {
        let own = &json(&format!("calc {asked} --system modern"))["result"];
        assert_eq!(own["date"], date);
        ["begins", "ends"].into_iter().zip(peers).for_each(|(key, peers)| near(&own[key], peers, MINUTE / 2.0));
    }
}

#[test]
fn keplers_tables_put_gassendis_transit_five_hours_late() {
    let compared = json("compare transit --body mercury --date \"1631-11-07 NS\" --place Paris --systems rudolphine");
    near(&compared["systems"][0]["error"]["middle"], 5.0, 0.25);
}

#[test]
fn a_book_that_has_no_occultation_shows_its_miss() {
    let report = output("compare occultation --star Aldebaran --date 1497-03-09 --place Bologna");
    shows(&report, "There is no such occultation by Prutenic or Copernicus.");
    let near_miss =
        &json("calc occultation --star Aldebaran --date 1497-03-09 --place Bologna --within 0;15")["result"];
    assert_eq!((&near_miss["kind"], &near_miss["date"]), (&"close approach".into(), &"1497-03-09".into()));
    shows(
        &output("calc occultation --star Aldebaran --date 1497-03-09 --place Bologna"),
        "An earlier approach, passed over",
    );
}

#[test]
fn compare_says_which_book_has_a_typed_star() {
    let line = "compare occultation --star \"Aldebaran = 36 / -5;10\" --date 1497-03-09 --place Bologna";
    shows(&output(line), "Your place of the star serves Prutenic");
    assert_eq!(json(&format!("{line} --systems copernicus"))["systems"][0]["result"]["miss"], 0.0);
}

#[test]
fn the_planet_that_is_covered_may_be_given_as_the_body() {
    let found = |option: &str| {
        json(&format!("calc occultation {option} mars --system modern --date 1590-01-01 --place Heidelberg"))
    };
    assert_eq!(found("--body")["result"]["body"], "Mars");
    assert_eq!(found("--body")["result"], found("--with")["result"]);
}

#[test]
fn venus_crossed_the_sun_six_times_from_1600_to_1900() {
    let list = json("transits --body venus --system modern --from 1600 --to 1900 --within 0");
    assert_eq!(dates(&list), ["1631-11-27", "1639-11-24", "1761-05-26", "1769-05-23", "1874-11-27", "1882-11-24"]);
}

#[test]
fn a_list_has_what_the_worksheet_finds_one_by_one() {
    for system in ["prutenic", "almagest", "modern"] {
        let asked = format!("--system {system} --star Spica --within 0 {BOLOGNA}");
        let list = json(&format!("occultations --from 1500 --to 1525 {asked}"));
        assert!(dates(&list).len() > 3);
        for pair in list.as_array().unwrap().windows(2) {
            let own = &json(&format!("calc occultation --date \"{}\" {asked}", day_after(&pair[0]["date"])))["result"];
            assert_eq!((&own["date"], &own["middle"]), (&pair[1]["date"], &pair[1]["middle"]), "{system}");
        }
    }
}

#[test]
fn what_the_moon_or_a_planet_cannot_cover_is_refused() {
    shows(&refusal("calc occultation --star Vega"), "the Moon never covers it");
    shows(&refusal("calc transit --body mars"), "venus");
}

#[test]
fn a_transit_is_drawn_and_played() {
    let line = "--body mercury --date \"1631-11-07 NS\" --place Paris --system modern";
    shows(&output(&format!("calc transit {line} --format svg")), ">Mercury</text>");
    let home = Home::new();
    let mut workbench = home.start();
    workbench.press("Enter Esc b modern Enter p Paris Enter d 1631-01-01 Enter w transit Enter");
    insta::assert_snapshot!(workbench.screen());
    shows(&workbench.press("Space").screen(), "apart");
    shows(&workbench.press("Esc )").screen(), "1644");
    shows(&workbench.press("3").settle().screen(), "1651-10-24");
}

// The penumbra's contacts are those of Swiss Ephemeris 2.10.
#[test]
fn the_sky_has_penumbral_eclipses_on_request() {
    let line = "calc lunar-eclipse --system modern --date 1571-01-01";
    let own = &json(&format!("{line} --shadow penumbra"))["result"];
    assert_eq!((&own["extent"], &own["date"]), (&"penumbral".into(), &"1571-02-10".into()));
    near(&own["begins"], -0.4557, MINUTE);
    near(&own["ends"], 4.0495, MINUTE);
    near(&own["penumbral_digits"], 11.5, 0.02);
    assert_eq!(json(line)["result"]["date"], "1571-08-05");
    assert_eq!(
        dates(&json("eclipses --system modern --extent penumbral --from 1571 --to 1571")),
        ["1571-02-10", "1571-12-31"]
    );
}

// The Anglo-Saxon Chronicle has the eclipse of 1133 at Lammas, about noon on a Wednesday, under the year 1135.
#[test]
fn a_chronicles_words_find_its_eclipse() {
    let found = |told: &str| {
        json(&format!("eclipses --system modern --place London --from 1050 --to 1200 --kind solar {told}"))
    };
    assert_eq!(dates(&found("--feast \"about Lammas\" --hour \"about noon\" --digits 9")), ["1133-08-02"]);
    assert_eq!(
        dates(&found("--season summer --weekday Wednesday --hour \"sixth hour of the day\" --digits 10")),
        ["1133-08-02", "1178-09-13"]
    );
    assert!(!dates(&found("--feast \"about Lammas\" --most-digits 9")).contains(&"1133-08-02"));
    assert!(dates(&found("--feast \"2 August\" --weekday Thursday --digits 9")).is_empty());
    for hour in ["sext", "\"hora nona\"", "\"11 to 13\"", "11", "\"about 10\""] {
        assert!(
            dates(&found(&format!("--hour {hour} --feast \"1 July to Michaelmas\""))).contains(&"1133-08-02"),
            "{hour}"
        );
    }
    for told in ["--hour vespers", "--hour dawn", "--feast Lent"] {
        let own = found(told);
        assert!(!dates(&own).is_empty() && !dates(&own).contains(&"1133-08-02"), "{told}");
    }
    let south = json("eclipses --system modern --meridian 77W --pole 12S --from 1600 --to 1606 --season summer");
    assert!(dates(&south).iter().all(|own| !("04".."10").contains(&&own[5..7])), "{south}");
    shows(&refusal("eclipses --from 1170 --to 1200 --feast \"St John\""), "the feast is ambiguous");
    shows(&refusal("eclipses --from 1100 --to 1200 --season monsoon"), "choose spring, summer");
}
