//! The books whose tables we have not seen: what they say of themselves, and how they stand side by side.

use serde_json::Value;

use crate::support::*;

const UNSEEN: [&str; 4] = ["almagest", "alfonsine", "copernicus", "rudolphine"];
const PLANETS: [&str; 5] = ["saturn", "jupiter", "mars", "venus", "mercury"];

fn step<'a>(sheet: &'a Value, id: &str) -> Option<&'a Value> {
    sheet["steps"].as_array().unwrap().iter().find(|step| step["id"] == id)
}

#[test]
fn no_cell_of_a_book_that_we_have_not_seen_is_printed() {
    let tables = json("tables");
    let is_unseen = |table: &&Value| {
        UNSEEN.iter().any(|system| table["system"] == *system)
            || PLANETS
                .iter()
                .chain(&["planet"])
                .any(|own| table["id"].as_str().unwrap().starts_with(&format!("longomontanus.{own}")))
    };
    let unseen: Vec<&Value> = tables.as_array().unwrap().iter().filter(is_unseen).collect();
    assert!(unseen.len() > 60);
    for table in unseen {
        let whole = output(&format!("table {} --format json", table["id"].as_str().unwrap()));
        assert!(whole.contains("\"cells\"") && !whole.contains("\"provenance\": \"printed\""), "{}", table["id"]);
    }
}

#[test]
fn no_step_of_a_rival_has_reinholds_precept_or_latin_for_its_own() {
    for (system, subject) in offers().filter(|(system, _)| UNSEEN.contains(system)) {
        let sheet = json(&format!("calc {subject} --system {system} --date 1600-03-01"));
        for step in sheet["steps"].as_array().unwrap() {
            assert!(!step["precept"].as_str().unwrap().starts_with("precept"), "{system} {subject}: {step}");
            assert!(step["latin"].as_str().unwrap().chars().next().is_none_or(|c| c == '['), "{system}: {step}");
        }
    }
}

#[test]
fn a_stand_in_says_so_and_makes_the_result_conjectural() {
    for (line, said) in [
        ("sun --system copernicus", "equation of days is not known; Reinhold's stands in"),
        ("lunar-eclipse --system copernicus", "semidiameters and distances are not known; Reinhold's stand in"),
        ("lunar-eclipse --system almagest", "our own geometry stands in"),
        ("solar-eclipse --system alfonsine", "our own geometry stands in"),
        ("solar-eclipse --system rudolphine", "our own geometry stands in"),
        ("station --system rudolphine", "a search on the longitude stands in"),
        ("station --system longomontanus", "a search on the longitude stands in"),
        ("mars --system longomontanus", "Reinhold's four"),
        ("positions --system longomontanus", "at second hand"),
        ("conjunction --body mars --with jupiter --system longomontanus", "at second hand"),
        ("equinox --system copernicus", "equation of days is not known"),
        ("syzygy --system alfonsine", "a search on the longitudes stands in"),
        ("moon --system rudolphine", "model-recalled"),
    ] {
        let sheet = json(&format!("calc {line} --date 1600-03-01 --place Rome"));
        shows(&sheet["caveats"].to_string(), said);
        assert!(sheet["rests_on"].to_string().contains("conjectural"), "{line}");
    }
}

#[test]
fn ptolemys_syzygies_have_the_first_inequality_alone() {
    let (syzygy, moon) = (json("calc syzygy --system almagest"), json("calc moon --system almagest"));
    assert!(step(&syzygy, "moon.epicycle").is_some() && step(&syzygy, "moon.excess").is_none());
    assert!(step(&moon, "moon.excess").is_some());
}

#[test]
fn alfonsine_work_is_carried_to_seconds_on_cells_to_the_minute() {
    let places = |text: &Value| text.as_str().unwrap().matches([';', ',']).count();
    let cells = json("table alfonsine.mars")["rows"][40]["cells"].take();
    assert!(cells.as_array().unwrap().iter().all(|cell| places(&cell["text"]) == 1), "{cells}");
    let mars = json("calc mars --system alfonsine --date 1327-07-02");
    assert_eq!(places(&step(&mars, "planet.longitude").unwrap()["text"]), 2);
}

// The table of trepidation has one quadrant, which the argument enters in AD 16 and leaves in 1766.
#[test]
fn the_trepidation_is_a_sine_in_every_quadrant() {
    for year in ["-3000", "-0900", "0015", "0016", "0017", "1765", "1766", "1767", "3000", "4500", "6000"] {
        let sheet = json(&format!("calc precession --system alfonsine --date={year}-06-01"));
        let value = |id| step(&sheet, id).unwrap()["value"].as_f64().unwrap().to_radians();
        let wanted = (9_f64.to_radians().sin() * value("precession.anomaly").sin()).asin();
        assert!((value("precession.equation") - wanted).to_degrees().abs() < 2.0 / 3600.0, "{year}");
    }
}

#[test]
fn longomontanus_conjunction_is_of_the_moon_and_sun_unless_others_are_named() {
    let found = |bodies: &str| json(&format!("calc conjunction --system longomontanus --date 1603-12-01 {bodies}"));
    assert_eq!(found("")["result"], found("--body moon --with sun")["result"]);
    assert!(found("--body saturn --with jupiter")["result"]["date"].as_str().unwrap().starts_with("1603-12"));
}

#[test]
fn every_body_of_every_book_has_its_model_drawn() {
    for system in UNSEEN.into_iter().chain(["longomontanus"]) {
        for body in ["sun", "moon"].into_iter().chain(PLANETS) {
            let drawn = |date: &str| output(&format!("calc {body} --system {system} --date {date} --format svg"));
            let shapes =
                |svg: String| svg.lines().filter(|line| !line.contains("<text")).map(String::from).collect::<Vec<_>>();
            assert_ne!(shapes(drawn("1600-03-01")), shapes(drawn("1600-07-09")), "{system} {body}");
        }
    }
}

#[test]
fn greek_is_set_as_greek_in_latex() {
    let latex = output("calc sun --system almagest --format latex");
    assert!(latex.contains("\\alpha") && latex.is_ascii() && !latex.contains("U+"), "{latex}");
}

#[test]
fn compare_has_new_systems_after_the_old_and_takes_a_choice() {
    let headings = |options: &str| {
        let csv = output(&format!("compare moon --from 1600 --to 1601 --dates 5 --format csv {options}"));
        let line = csv.lines().find(|line| !line.starts_with('#')).unwrap();
        line.split(',').skip(2).map(|own| own.split(' ').next().unwrap().to_owned()).collect::<Vec<_>>()
    };
    assert_eq!(headings(""), BOOKS);
    assert_eq!(headings("--systems rudolphine,tycho"), ["tycho", "rudolphine"]);
    shows(
        &refusal("compare mars --systems tycho"),
        "tycho cannot be compared for mars as it is asked; choose prutenic",
    );
}

#[test]
fn compare_draws_systems_that_are_alike_to_one_scale_with_a_labelled_zero() {
    let text = output("compare mars --from 1600 --to 1610 --dates 100 --systems prutenic,alfonsine");
    let labels: Vec<&str> = text.lines().filter_map(|line| Some(line.split_once('⢸')?.0.trim())).collect();
    let (first, second) = labels.split_at(labels.len() / 2);
    assert!(first == second && first.contains(&"0") && first.iter().any(|label| label.ends_with('°')), "{text}");
}

#[test]
fn each_rivals_own_table_passes_its_audit() {
    let tables = json("tables");
    for table in tables.as_array().unwrap().iter().filter(|table| UNSEEN.iter().any(|own| table["system"] == *own)) {
        let id = table["id"].as_str().unwrap();
        let audit = on_file(json, &format!("audit FILE --table {id}"), output(&format!("table {id} --format csv")));
        assert!(audit["outliers"] == serde_json::json!([]) && audit["runs"] == serde_json::json!([]), "{id}");
    }
}

#[test]
fn compare_says_when_its_strips_differ_in_scale() {
    let moon = "compare moon --from 1580 --to 1584 --dates 50";
    shows(&output(moon), "The strips differ in scale");
    assert!(!output(&format!("{moon} --systems tycho,kepler")).contains("differ in scale"));
}

#[test]
fn a_course_by_the_table_of_stations_says_when_the_longitudes_go_the_other_way() {
    let caveats = |date| json(&format!("calc mars --system alfonsine --date {date}"))["caveats"].to_string();
    assert!(
        caveats("1593-09-29").contains("table of stations") && !caveats("1593-08-29").contains("table of stations")
    );
}

#[test]
fn the_compare_screen_keeps_the_sky_in_sight_and_says_whose_error_is_read_and_who_is_hidden() {
    let home = Home::new();
    let mut workbench = home.start();
    let screen = workbench.resize(120, 70).press("w moon Enter 4 j j j j j").settle().screen();
    ["Modern", "Almagest at 1490-05", "The scales differ"].into_iter().for_each(|text| shows(&screen, text));
    let screen = workbench.press("Delete").screen();
    assert!(screen.contains("Almagest is hidden") && !screen.contains("Almagest: rms"), "{screen}");
}

#[test]
fn the_rudolphine_node_is_also_given_equated() {
    let sheet = json("calc node --system rudolphine --date 1585-09-09");
    let step = |id: &str| {
        sheet["steps"].as_array().unwrap().iter().find(|own| own["id"] == id).unwrap()["value"].as_f64().unwrap()
    };
    let (mean, sun) = (sheet["result"]["longitude"].as_f64().unwrap(), step("sun.longitude"));
    assert!((step("node.equated") - mean - 1.6 * (2.0 * (sun - mean)).to_radians().sin()).abs() < 1.0 / 3600.0);
}
