//! The figure of the heavens.

use serde_json::Value;

use crate::support::{Home, json, near, on_file, output, refusal, shows, to_minutes};

const CHART: &str = "calc houses --date \"1577-04-12 16:30\" --place X --meridian 12E --pole 55";

fn cusps(worksheet: &Value) -> Vec<f64> {
    worksheet["result"]["cusps"].as_array().unwrap().iter().map(|cusp| cusp.as_f64().unwrap()).collect()
}

fn step(worksheet: &Value, id: &str) -> f64 {
    worksheet["steps"].as_array().unwrap().iter().find(|step| step["id"] == id).unwrap()["value"].as_f64().unwrap()
}

/// Each division by its definition, with vectors in place of the worksheet's triangles.
#[test]
fn each_cusp_divides_the_circle_that_its_division_names() {
    let near = |found: f64, wanted: f64| ((found - wanted + 180.0).rem_euclid(360.0) - 180.0).abs() < 0.002;
    for division in ["regiomontanus", "campanus", "alcabitius", "equal"] {
        let worksheet = json(&format!("{CHART} --houses {division}"));
        let (cusps, pole) = (cusps(&worksheet), 55_f64.to_radians());
        let [meridian, obliquity] =
            ["houses.midheaven-ascension", "houses.obliquity"].map(|id| step(&worksheet, id).to_radians());
        // Towards the equator's highest point, the east, and the pole.
        let vector = |longitude: f64| {
            let (y, x) = longitude.to_radians().sin_cos();
            let (y, z) = (y * obliquity.cos(), y * obliquity.sin());
            [x * meridian.cos() + y * meridian.sin(), y * meridian.cos() - x * meridian.sin(), z]
        };
        let from_meridian = |longitude: f64| vector(longitude)[1].atan2(vector(longitude)[0]).to_degrees();
        for (count, house) in [(1.0, 11), (2.0, 12), (3.0, 1), (4.0, 2), (5.0, 3)] {
            let (cusp, half_day) = (cusps[house - 1], from_meridian(cusps[0]));
            let [high, east, north] = vector(cusp);
            let (found, wanted) = match division {
                "regiomontanus" => (east.atan2(high + north * pole.tan()).to_degrees(), 30.0 * count),
                "campanus" => (east.atan2(high * pole.cos() + north * pole.sin()).to_degrees(), 30.0 * count),
                "alcabitius" if count <= 3.0 => (from_meridian(cusp), half_day * count / 3.0),
                "alcabitius" => (from_meridian(cusp), half_day + (180.0 - half_day) * (count - 3.0) / 3.0),
                _ => (cusp - cusps[0], 30.0 * (count - 3.0)),
            };
            assert!(near(found, wanted) && near(cusps[(house + 5) % 12], cusp + 180.0), "{division} {house}");
        }
    }
}

#[test]
fn within_a_polar_circle_a_division_that_fails_says_so() {
    let polar = "calc houses --date \"1577-12-12 12:30\" --place X --meridian 20E --pole 70";
    shows(&refusal(polar), "only equal houses and whole signs serve");
    let placidus = "calc houses --date \"1577-04-12 6:00\" --meridian 20E --pole 70 --houses placidus";
    shows(&refusal(placidus), "some degrees never rise or set");
    let equal = json(&format!("{polar} --houses equal"));
    assert_eq!(cusps(&equal).len(), 12);
    shows(equal["result"]["sunrise"].as_str().unwrap(), "does not rise");
}

#[test]
fn the_square_chart_has_each_planet_in_its_house() {
    let svg = output(&format!("{CHART} --format svg"));
    shows(&svg, "☉ Tau 1;53, house 8");
    let home = Home::new();
    let screen = home.example().press("w houses Enter").screen();
    shows(&screen, "♂☿☽♃");
    shows(&screen, "> Ascendant");
}

#[test]
fn identify_tells_the_hour_the_pole_and_the_division_from_the_cusps() {
    for division in ["regiomontanus", "campanus", "alcabitius"] {
        let cusps = cusps(&json(&format!("{CHART} --houses {division}")));
        let rows = [("Ascendant", 1), ("MC", 10), ("cusp 11", 11), ("domus XII", 12), ("2nd house", 2)];
        let rows = rows.map(|(name, house)| format!("1577-04-12,{name},{:.2}\n", cusps[house - 1])).concat();
        let found = on_file(json, "identify FILE", format!("date,body,longitude\n1577-04-12,Sun,31;53\n{rows}"));
        let chart = &found["charts"][0];
        assert_eq!(chart["division"], division);
        assert!(
            (chart["hour"].as_f64().unwrap() - 16.5).abs() < 0.02
                && (chart["pole"].as_f64().unwrap() - 55.0).abs() < 0.4
        );
    }
}

#[test]
fn angles_alone_tell_an_hour_even_across_a_midnight() {
    let cusps = cusps(&json(&CHART.replace("16:30", "23:00")));
    let file =
        format!("date,body,longitude\n1577-04-13 00:05,Asc,{:.2}\n1577-04-13 00:05,MC,{:.2}\n", cusps[0], cusps[9]);
    let found = on_file(json, "identify FILE", file);
    assert!(found["verdict"].is_null() && found["charts"][0]["date"] == "1577-04-12", "{found}");
    shows(found["reason"].as_str().unwrap(), "Cannot tell");
    assert!((found["charts"][0]["hour"].as_f64().unwrap() - 23.0).abs() < 0.02);
}

#[test]
fn copernicus_houses_say_whose_equation_of_days_they_use_by_either_clock() {
    shows(&output("calc houses --system copernicus --clock mean --date 1551-03-10"), "Reinhold's stands in");
}

// Swiss Ephemeris 2.10.
#[test]
fn the_later_divisions_are_the_peers() {
    for (division, peers) in [
        ("placidus", [209.6839, 236.3537, 271.4637, 312.4329, 346.4741, 11.3697]),
        ("porphyry", [209.6839, 243.9336, 278.1832, 312.4329, 338.1832, 3.9336]),
        ("whole-sign", [180.0, 210.0, 240.0, 270.0, 300.0, 330.0]),
    ] {
        let site = "--system modern --meridian 12.7E --pole 55.91 --date \"1590-03-10 21:00\"";
        let own = json(&format!("calc houses {site} --houses {division}"));
        peers.into_iter().enumerate().for_each(|(at, peers)| near(&own["result"]["cusps"][at], peers, 0.001));
    }
}

#[test]
fn identify_knows_the_later_divisions_and_both_rules_for_the_part_of_fortune() {
    let by_night = "--date \"1577-04-12 22:30\" --place Leipzig";
    for (division, key, rule) in [
        ("placidus", "fortune", "ptolemy"),
        ("porphyry", "fortune_reversed", "reversed-by-night"),
        ("whole-sign", "fortune", "ptolemy"),
    ] {
        let [places, houses] = [format!("positions {by_night}"), format!("houses {by_night} --houses {division}")]
            .map(|line| json(&format!("calc {line}"))["result"].take());
        let mut rows = vec![("Asc".to_owned(), &houses["ascendant"]), ("Pars Fortunae".into(), &houses[key])];
        rows.extend(["sun", "moon", "mars"].map(|body| (body.into(), &places[body])));
        rows.extend([2, 3, 11, 12].map(|house| (format!("Cusp {house}"), &houses["cusps"][house - 1])));
        rows.push(("MC".into(), &houses["midheaven"]));
        let rows: String = rows.iter().map(|(name, own)| format!("{name},{}\n", to_minutes(own))).collect();
        let chart =
            on_file(json, &format!("identify FILE {by_night}"), format!("body,longitude\n{rows}"))["charts"][0].take();
        assert_eq!((&chart["division"], &chart["fortune"]["rule"]), (&division.into(), &rule.into()));
    }
}
