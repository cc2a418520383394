//! The modern sky's short cuts change nothing that a user sees.

use crate::support::*;

#[test]
fn the_eclipses_are_those_of_the_full_series() {
    let spans = [("1000 BC", "951 BC"), ("1550", "1599"), ("2950", "2999")];
    let canon = |(from, to)| json(&format!("eclipses --system modern --place Rome --from \"{from}\" --to \"{to}\""));
    let ours: Vec<_> = spans.into_iter().flat_map(|span| canon(span).as_array().unwrap().clone()).collect();
    let full: Vec<_> = include_str!("fixtures/eclipses-by-the-full-series.tsv").lines().skip(2).collect();
    assert_eq!(ours.len(), full.len());
    for (own, line) in ours.iter().zip(full) {
        let (cells, word) = (Vec::from_iter(line.split('\t')), |key: &str| own[key].as_str().unwrap());
        let extent = if own["digits"].as_f64().unwrap() < 1.0 / 120.0 {
            ("grazing", "partial")
        } else {
            (word("extent"), word("extent"))
        };
        assert_eq!(
            [word("extent"), word("date"), &format!("{} {}", extent.1, word("kind"))],
            [extent.0, cells[0], cells[1]]
        );
        let gap = |key: &str, parts: f64, cell: &str| own[key].as_f64().unwrap() * parts - cell.parse::<f64>().unwrap();
        assert!(gap("middle", 3600.0, cells[2]).abs() < 2.5 && gap("digits", 60.0, cells[3]).abs() < 1.5, "{line}");
    }
}

// An ephemeris shares work between bodies, dates and threads. The geometric method shows every place that is kept.
#[test]
fn an_ephemeris_is_calc_to_the_last_digit() {
    for (options, span) in [
        ("--method geometric", "--from 1577-01-01 --to 1580-01-01 --step 1d"),
        ("--clock mean --place Hven", "--from 0001-01-01 --to 3000-01-01 --step 999d"),
    ] {
        let rows = json(&format!("ephemeris all --system modern {options} {span}"));
        assert!(rows.as_array().unwrap().len() > 7000);
        for row in rows.as_array().unwrap().iter().step_by(401) {
            let (body, date) = (row["body"].as_str().unwrap(), &row["date"]);
            let alone = &json(&format!("calc {body} --system modern {options} --date {date}"))["result"];
            assert_eq!([&row["longitude"], &row["latitude"]], [&alone["longitude"], &alone["latitude"]], "{row}");
        }
    }
}

#[test]
fn a_station_is_matched_by_its_kind() {
    assert!(!output("compare station --body mars --date 1590-06-11").contains("no such station"));
}
