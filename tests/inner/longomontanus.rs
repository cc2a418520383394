//! What the worked examples leave untested in Tycho's school.

use serde_json::Value;

use super::{latitude, moon, motions, second_table, semidiameters};
use crate::{
    Calculation, Worksheet,
    books::{kepler, tycho},
    sexagesimal::Ratio,
    table::{
        Canon, Edition,
        Provenance::{Conjectural, Printed, Reported},
    },
};

const SCHOOL: [&str; 4] = ["longomontanus", "longomontanus-second", "tycho", "kepler"];

/// `options` are `name=text`, apart by bars.
fn worksheet(system: &str, subject: &str, options: &str) -> Worksheet {
    let options = options.split('|').filter_map(|option| option.split_once('='));
    Calculation::new(subject, options.chain([("system", system)])).unwrap().worksheet().unwrap()
}

fn figure(worksheet: &Worksheet, id: &str) -> f64 {
    worksheet.step(id).unwrap_or_else(|| panic!("no step {id}")).value()
}

#[track_caller]
fn assert_near(found: f64, right: &str, seconds: f64) {
    assert!((found - Ratio::literal(right).to_f64()).abs() * 3600.0 <= seconds + 1e-6, "{found}, not {right}");
}

fn json(worksheet: &Worksheet) -> Value {
    serde_json::from_str(&worksheet.to_json()).unwrap()
}

#[test]
fn cells_that_the_text_has_are_read_and_not_supplied() {
    let cells: [(&'static Canon, &str, usize, &str); 5] = [
        (&latitude::LATITUDES, "74", 1, "0;18,18"),
        (&motions::OF_SUN, "1 year", 0, "359;45,40"),
        (&motions::OF_SUN, "1 year", 1, "359;44,38"),
        (&second_table::PROSTHAPHAERESES, "1", 2, "-0;2,13"),
        (&second_table::PROSTHAPHAERESES, "1", 3, "0;22"),
    ];
    for (canon, label, column, right) in cells {
        let table = canon.table(Edition::Printed);
        let row = (0..table.rows()).find(|&row| table.label(row) == label).unwrap();
        assert_eq!((table.cell(row, column), table.mark(row, column)), (Ratio::literal(right), Printed), "{label}");
    }
}

#[test]
fn both_lunar_tables_have_one_variation() {
    let [first, second] =
        [&moon::PROSTHAPHAERESES, &second_table::PROSTHAPHAERESES].map(|canon| canon.table(Edition::Printed));
    assert!((0..=180).all(|row| first.cell(row, 3) == second.cell(row, 5)));
    // A cell that is read in the first table is no better attested than it is there.
    for row in [1].into_iter().chain(31..=59).chain(91..=119) {
        assert_eq!(second.mark(row, 5), first.mark(row, 3), "{row}");
    }
}

#[test]
fn the_year_comes_from_the_observed_equinoxes() {
    let year = worksheet("longomontanus", "year", "date=1600-01-01");
    assert_near(year.result("mean_tropical").unwrap(), "5;48,55", 0.0);
    assert_near(year.result("sidereal").unwrap(), "6;9,13,30", 0.0);
    // Hipparchus' spring nine hours earlier: a quarter of that, over 1732 years, is 4.7 seconds.
    let moved = worksheet("longomontanus", "year", "date=1600-01-01|given=hipparchus.spring=0;25");
    assert_near(moved.result("mean_tropical").unwrap(), "5;48,59", 0.0);
}

#[test]
fn a_place_on_the_ecliptic_goes_back_to_the_orbit() {
    for (system, method) in SCHOOL.into_iter().flat_map(|system| [(system, "printed"), (system, "geometric")]) {
        // These days have reductions of both signs, on both sides of the nodes.
        for day in [3, 9, 16, 23] {
            let moon = worksheet(system, "moon", &format!("date=1608-02-{day:02}|method={method}"));
            assert!(figure(&moon, "moon.reduction").abs() > 0.01, "{day}");
            assert_near(figure(&moon, "moon.back-in-orbit") - figure(&moon, "moon.in-orbit"), "0", 0.1);
        }
    }
    // The place observed in 1587. The table has 1,12 there, to be subtracted.
    let observed = worksheet("longomontanus", "moon", "date=1587-08-17 19:25 from noon|given=moon.longitude=86;21,30");
    assert_near(figure(&observed, "moon.back-in-orbit"), "86;22,42", 0.0);
}

#[test]
fn the_triangles_of_the_second_hypothesis_give_its_equation() {
    for day in 1..=28 {
        let moon = worksheet("longomontanus-second", "moon", &format!("date=1587-08-{day:02}|method=geometric"));
        let by_triangles = figure(&moon, "moon.equant") + figure(&moon, "triangle.moon-angle");
        assert_near(by_triangles - figure(&moon, "moon.first-whole"), "0", 0.1);
    }
}

#[test]
fn aldebaran_is_where_his_own_precession_puts_it() {
    let star = worksheet("longomontanus", "star", "date=1608-02-12|star=Aldebaran|given=precession.true=77;11,29");
    assert_near(star.result("longitude").unwrap(), "64;16,20", 1.0);
}

#[test]
fn each_theory_has_its_own_moon_at_apogee_and_perigee() {
    let limits = [
        ("longomontanus", ["0;16", "0;17"], ["0;16", "0;17"], ["57;38", "54;23"], "0;2,40"),
        ("tycho", ["0;12,48", "0;14,24"], ["0;16", "0;18"], ["58;8", "54;52"], "0;2,59"),
        ("kepler", ["0;12,48", "0;14,24"], ["0;16", "0;18"], ["58;8", "54;52"], "0;2,59"),
    ];
    for (system, new, full, distances, solar_parallax) in limits {
        for (side, anomaly) in [0, 180].into_iter().enumerate() {
            let at = |subject, date, more| {
                worksheet(
                    system,
                    subject,
                    &format!("date={date}|zenith=90|given=moon.coequated-anomaly={anomaly}{more}"),
                )
            };
            let parallax = at("parallax", "1598-02-25", " moon.from-sun=0");
            assert_near(figure(&parallax, "parallax.distance"), distances[side], 0.0);
            assert_near(figure(&parallax, "parallax.sun"), solar_parallax, 0.0);
            assert_near(figure(&at("solar-eclipse", "1598-02-25", ""), "semidiameter.moon"), new[side], 0.0);
            assert_near(figure(&at("lunar-eclipse", "1555-06-05", ""), "semidiameter.moon"), full[side], 0.0);
        }
    }
}

#[test]
fn semidiameters_are_attested_column_by_column() {
    let bases = |canon: &Canon, columns| (0..columns).map(|column| canon.basis(column)).collect::<Vec<_>>();
    assert_eq!(bases(&tycho::sizes::OF_SEMIDIAMETERS, 5), [Conjectural, Reported, Reported, Reported, Conjectural]);
    assert_eq!(bases(&semidiameters::TABLE, 4), [Conjectural, Reported, Conjectural, Conjectural]);
}

#[test]
fn only_the_first_hypothesis_cites_its_precepts() {
    for (system, cites) in SCHOOL.into_iter().zip([true, false, true, false]) {
        let moon = json(&worksheet(system, "moon", "date=1587-08-17"));
        let mut precepts = moon["steps"].as_array().unwrap().iter().map(|step| step["precept"].as_str().unwrap());
        assert_eq!(precepts.any(|precept| precept.starts_with("lunar precept")), cites, "{system}");
    }
}

#[test]
fn kepler_owns_to_being_reconstructed_and_to_resting_on_tycho() {
    assert!(kepler::BOOK.caveat.contains("reconstructed") && kepler::BOOK.caveat.contains(tycho::BOOK.caveat));
    let own = kepler::BOOK.own_canons();
    let said = own.map(|canon| [canon.layout.title, canon.layout.source].map(|text| text.contains("reconstructed")));
    assert_eq!(said.collect::<Vec<_>>(), [[true; 2]; 2]);
}
