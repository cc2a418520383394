//! Altitudes, risings and settings, and the hour from an altitude.

use crate::support::*;

const HVEN: &str = "--meridian 12.7E --pole 55.91 --date \"1590-03-10 21:00\"";
const ARC_SECOND: f64 = 1.0 / 3600.0;

// Swiss Ephemeris 2.10, from the surface and without refraction.
#[test]
fn the_modern_horizon_is_the_peers() {
    for (body, within, place, hours) in [
        ("moon", 20.0, [177.943_25, 4.188_05, 129.585_76, 27.973_97], [17.299_00, 23.930_70, 6.038_15]),
        ("mars", 10.0, [26.701_16, 11.079_05, 291.202_72, -0.728_80], [6.691_07, 13.790_69, 20.907_32]),
    ] {
        let own = &json(&format!("calc horizon --system modern --body {body} --allow parallax {HVEN}"))["result"];
        for (key, peers) in ["right_ascension", "declination", "azimuth", "altitude"].into_iter().zip(place) {
            near(&own[key], peers, within * ARC_SECOND);
        }
        ["rises", "culminates", "sets"].into_iter().zip(hours).for_each(|(key, peers)| near(&own[key], peers, 0.001));
    }
}

#[test]
fn at_the_solstice_the_suns_declination_is_the_books_own_obliquity() {
    for (system, obliquity) in [("almagest", "23;51,20"), ("tycho", "23;31,30")] {
        let solstice = &json(&format!("calc solstice --system {system} --date 1590-05-01"))["result"];
        let date = solstice["date"].as_str().unwrap();
        let own = &json(&format!("calc horizon --system {system} --body sun --date {date} --pole 50"))["result"];
        near(&own["declination"], sexagesimal(obliquity), 5.0 * ARC_SECOND);
        near(&own["meridian_altitude"], 40.0 + sexagesimal(obliquity), 5.0 * ARC_SECOND);
    }
}

#[test]
fn the_altitude_at_an_hour_gives_back_that_hour() {
    for system in BOOKS.into_iter().chain(["modern"]) {
        for (what, key) in [("--body moon --allow both", "hour_in_the_east"), ("--star Aldebaran", "hour_in_the_west")]
        {
            let line = format!("calc horizon --system {system} {what} {HVEN}");
            let altitude = json(&line)["result"]["altitude"].take();
            near(&json(&format!("{line} --altitude {altitude}"))["result"][key], 21.0, 30.0 / 3600.0);
        }
    }
}

#[test]
fn what_refraction_moves_is_marked_modern() {
    let own = json(&format!("calc horizon --body sun --allow refraction --altitude 3 {HVEN}"));
    let is_modern = |key: &str| own["result_rests_on"][key].as_array().unwrap().contains(&"modern".into());
    assert!(
        ["altitude", "rises", "meridian_altitude", "hour_in_the_west"].map(is_modern) == [true; 4]
            && !is_modern("culminates")
    );
}

#[test]
fn what_cannot_be_seen_has_its_reason() {
    shows(&refusal(&format!("calc horizon --body sun --altitude 70 {HVEN}")), "it goes only from -34");
    let polar = |star: &str| json(&format!("calc horizon --star {star} {HVEN}"))["result"]["rises"].take();
    assert_eq!([polar("Polaris"), polar("Canopus")], ["it is up all day", "it is down all day"]);
}

#[test]
fn an_observed_altitude_stands_beside_the_books() {
    let line = "compare horizon --body sun --date 1590-06-11 --place Uraniborg --observed altitude=57;36,30";
    shows(&output(line), "Nearest the observed altitude: Longomontanus");
}

#[test]
fn a_years_meridian_altitudes_tell_whose_sun_it_is() {
    let row = |month| {
        let line =
            format!("calc horizon --system alfonsine --body sun --date 1590-{month}-11 --place Leipzig --pole 51");
        format!("1590-{month}-11,Sun,{}\n", to_minutes(&json(&line)["result"]["meridian_altitude"]))
    };
    let page = format!("date,body,meridian altitude\n{}", (1..=12).map(row).collect::<String>());
    assert_eq!(on_file(json, "identify FILE --place Leipzig --pole 51", &page)["verdict"], "alfonsine");
    shows(&on_file(refusal, "fit FILE", &page), "an altitude needs the pole");
    for format in ["text", "csv", "latex"] {
        for command in ["identify", "read"] {
            shows(&on_file(output, &format!("{command} FILE --place Leipzig --format {format}"), &page), "1590-12-11");
        }
    }
}

#[test]
fn the_calculator_has_the_canon_of_sines() {
    // Ptolemy's chord of 72 degrees, Almagest I.10.
    assert_eq!(output("sexa \"chord 72 radius 60 to 2 places\"").trim(), "70;32,3");
    assert_eq!(output("sexa \"arcsin 50000 radius 100000\"").trim(), "30");
    assert_eq!(output("sexa \"arctan(tan 23;28) to 3 places\"").trim(), "23;28");
    shows(&refusal("sexa \"tan 90\""), "infinite");
    assert_eq!(output("sexa \"sin 45 radius 10000000000 in decimal\"").trim(), "7071067811.9");
    shows(&refusal("sexa \"1 / cos 90\""), "zero");
    assert_eq!(output("sexa \"sin 30 * 10000000 + arcsin(tan 45)\"").trim(), "5000090");
    assert_eq!(output("sexa \"arccos(cot 45 / csc 30)\"").trim(), "60");
    shows(&refusal("sexa \"arcsin 61 radius 60\""), "radius");
}
