//! The bright stars, a book's own, and a printed catalogue of the user's.

use crate::support::*;

// Swiss Ephemeris 2.10, whose places are Hipparcos'. Arcturus has moved a third of a degree since.
#[test]
fn the_modern_stars_of_1500_are_the_peers() {
    for (name, peers) in [
        ("Oculus Tauri", [62.805_87, -5.503_32]),
        ("Cor Leonis", [142.885_59, 0.447_30]),
        ("α Vir", [196.867_05, -2.017_63]),
        ("Arcturus", [197.257_74, 31.078_87]),
    ] {
        let own = &json(&format!("calc star --system modern --date 1500-01-01 --star \"{name}\""))["result"];
        ["longitude", "latitude"].into_iter().zip(peers).for_each(|(key, peers)| near(&own[key], peers, 10.0 / 3600.0));
    }
}

#[test]
fn a_star_that_the_book_lacks_moves_by_its_precession_and_says_so() {
    let at = |year: i32| json(&format!("calc star --system almagest --star Vega --date {year:04}-01-01"));
    let moved = at(1400)["result"]["longitude"].as_f64().unwrap() - at(400)["result"]["longitude"].as_f64().unwrap();
    near(&moved.into(), 10.0, 0.02);
    shows(&at(1400)["caveats"].to_string(), "Its modern place for 138 stands in");
    assert!(at(1400)["rests_on"].as_array().unwrap().contains(&"modern".into()));
    assert!(!output("calc star --star Spica --date 1500-01-01").contains("stands in"));
}

#[test]
fn the_list_is_narrowed_by_name_and_magnitude() {
    let names = |options: &str| {
        let list = json(&format!("stars {options} --date 1500-01-01"));
        list.as_array().unwrap().iter().map(|own| own["name"].as_str().unwrap().to_owned()).collect::<Vec<_>>()
    };
    assert_eq!(names("Tauri --magnitude 2"), ["Aldebaran", "Elnath"]);
    assert!(names("").len() > 800);
    shows(&refusal("calc star --star Aldebran"), "Aldebaran");
}

const PAGE: &str = "A table of some stars, for the year 1580\n# Exported: 2016-12-12\n\
    ,Names of the stars,Signs,Longitude,,Latitude,,Part\n,,,deg.,min.,deg.,min.,\n\
    1,Sinister pes Orionis.,♊,10,50,31,10,South\n\
    2,Geminorum caput. Apollo. Hercules.,♋,17,20,6,40,North\n3,,♋,14,20,10,0,\n\
    4,Nova in Cassiopeia,♉,7,0,53,45,North\n5,Lost star,♉,77,0,1,0,North\n";

#[test]
fn a_printed_catalogue_serves_every_book_from_its_year() {
    let home = Home::new();
    home.write("stars.csv", PAGE);
    for system in ["prutenic", "tycho", "alfonsine"] {
        for (name, place) in [
            ("Rigel", ["70;50", "-31;10"]),
            ("Castor", ["104;20", "10"]),
            ("Pollux", ["107;20", "6;40"]),
            ("Nova in Cassiopeia", ["37", "53;45"]),
        ] {
            let own = home.json(&format!("calc star --system {system} --date 1580-01-01 --star \"{name}\""));
            near(&own["result"]["longitude"], sexagesimal(place[0]), 0.001);
            near(&own["result"]["latitude"], sexagesimal(place[1]), 0.001);
            shows(&own["caveats"].to_string(), "the user's own, for 1580");
        }
    }
    shows(&home.output("stars --magnitude 0"), "Not read:");
    // The sky is what a source is judged by.
    assert_eq!(home.json("calc star --system modern --star Rigel --date 1580-01-01")["caveats"], serde_json::json!([]));
}

#[test]
fn a_star_that_stands_in_wins_its_book_no_credit() {
    let report = output("compare star --star Vega --date 1590-06-11");
    assert!(!report.contains("Nearest") && report.contains("(s) a modern figure stands in"), "{report}");
    shows(&output("calc star --system modern --star 36/-5 --date 1497-03-09"), "for the equinox of 2000");
}
