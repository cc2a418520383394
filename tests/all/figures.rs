//! Figures that are fit to print.

use crate::support::*;

/// Left, top, right and bottom.
type Box = [f64; 4];

type Label = (String, Box);

fn number(tag: &str, name: &str) -> f64 {
    tag.split(&format!(" {name}=\"")).nth(1).unwrap().split('"').next().unwrap().parse().unwrap()
}

/// Each label, a little smaller than its type; and every point of the lines that is not blanked.
fn read(svg: &str) -> (Vec<Label>, Vec<(f64, f64)>) {
    let (mut labels, mut points) = (Vec::new(), Vec::<(f64, f64)>::new());
    for tag in svg.lines() {
        if tag.starts_with("<text") && tag.contains("middle") && !tag.contains("font-size") {
            let text = tag.split(['>', '<']).nth(2).unwrap();
            let (x, y, half) = (number(tag, "x"), number(tag, "y"), 3.2 * text.chars().count() as f64);
            labels.push((text.to_owned(), [x - half, y - 10.0, x + half, y + 1.5]));
        } else if tag.starts_with("<circle") {
            let [x, y, radius] = ["cx", "cy", "r"].map(|own| number(tag, own));
            points.extend(
                (0..1440)
                    .map(|own| (f64::from(own) / 4.0).to_radians())
                    .map(|own| (x + radius * own.cos(), y + radius * own.sin())),
            );
        } else if let Some(path) = tag.strip_prefix("<path d=\"") {
            for line in path.split('"').next().unwrap().split('M') {
                let pairs =
                    line.trim_end_matches("h0").trim_end_matches('Z').split(' ').filter_map(|own| own.split_once(','));
                let ends = Vec::from_iter(pairs.map(|(x, y)| [x, y].map(|own| own.parse::<f64>().unwrap())));
                for own in ends.windows(2) {
                    let steps = ((own[1][0] - own[0][0]).hypot(own[1][1] - own[0][1]) / 2.0).ceil().max(1.0);
                    let at =
                        |step: u32, axis: usize| own[0][axis] + (own[1][axis] - own[0][axis]) * f64::from(step) / steps;
                    points.extend((0..=steps as u32).map(|step| (at(step, 0), at(step, 1))));
                }
            }
        } else if tag.starts_with("<rect x") {
            let [x, y, wide, high] = ["x", "y", "width", "height"].map(|own| number(tag, own));
            points.retain(|own| !((x..=x + wide).contains(&own.0) && (y..=y + high).contains(&own.1)));
        }
    }
    (labels, points)
}

#[test]
fn no_label_touches_another_or_is_struck_through() {
    let subjects = [
        "lunar-eclipse",
        "solar-eclipse --overlay tycho",
        "houses",
        "houses --houses whole-sign --system modern",
        "positions",
        "moon",
        "sun",
        "mars --loop",
        "venus --system copernicus --about-sun",
        "mercury --system almagest",
        "jupiter --system rudolphine",
        "conjunction --body mars --with venus",
        "horizon --body moon",
        "occultation --star Regulus",
        "transit --system modern",
    ];
    // February 1524 had every planet in one sign.
    let dates = (0..40).step_by(stride()).map(|own| format!("JD {}", 2_277_733.1 + 1013.37 * own as f64));
    let lines = dates.flat_map(|date| subjects.map(|own| format!("calc {own} --date \"{date}\" --place Leipzig")));
    for line in
        lines.chain(["compare moon --from 1580 --to 1590".into(), "identify examples/ephemeris-1590.csv".into()])
    {
        let (labels, points) = read(&output(&format!("{line} --format svg")));
        assert!(labels.len() > 1 && points.len() > 100, "{line}");
        for (at, (text, own)) in labels.iter().enumerate() {
            let touched = labels[..at]
                .iter()
                .find(|(_, other)| own[0] < other[2] && other[0] < own[2] && own[1] < other[3] && other[1] < own[3]);
            assert!(touched.is_none(), "{line}: {text} touches {touched:?}");
            assert!(
                !points.iter().any(|&(x, y)| own[0] < x && x < own[2] && own[1] < y && y < own[3]),
                "{line}: {text} is struck"
            );
        }
    }
}

#[test]
fn in_braille_the_ecliptic_does_not_run_through_its_name_and_a_chart_keeps_its_cusps() {
    let home = Home::new();
    for date in (0..24).step_by(stride()).map(|own| 2_277_733.1 + 1013.37 * own as f64) {
        let text = output(&format!("calc lunar-eclipse --date \"JD {date}\""));
        let line = text.lines().rfind(|own| own.contains("ecliptic")).unwrap();
        let (before, after) = line.split_once("ecliptic").unwrap();
        let drawn = |beside: Option<char>| beside.is_some_and(|own| ('⠁'..='⣿').contains(&own));
        assert!(!(drawn(before.chars().last()) && drawn(after.chars().next())), "{text}");
        let mut workbench = home.start();
        let screen =
            workbench.press(": new Enter w houses Enter d").write(&format!("JD {date}")).press("Enter").screen();
        let figure: String = screen.lines().skip(8).filter_map(|own| own.split('│').next()).collect();
        let signs = ["Ari", "Tau", "Gem", "Can", "Leo", "Vir", "Lib", "Sco", "Sag", "Cap", "Aqu", "Pis"];
        assert_eq!(signs.map(|own| figure.matches(own).count()).iter().sum::<usize>(), 12, "{screen}");
        assert!("☉☽♄♃♂♀☿☊".chars().all(|own| figure.contains(own)), "{screen}");
    }
}

#[test]
fn the_citation_is_in_the_metadata_and_is_drawn_on_request() {
    let line = "calc lunar-eclipse --date 1555-06-05";
    let [plain, captioned] = ["--format svg", "--caption"].map(|own| output(&format!("{line} {own}")));
    let (metadata, picture) = plain.split_once("</metadata>").unwrap();
    assert!(metadata.contains("Prutenicae Tabulae") && !picture.contains("Prutenicae"));
    assert!(captioned.split_once("</metadata>").unwrap().1.contains("Prutenicae Tabulae"));
    shows(&output("calc moon --system kepler --format svg"), ">It rests partly on conjecture<");
}

#[test]
fn a_horoscope_has_its_name_and_the_authors_figures_beside_ours() {
    let svg = output("identify examples/horoscope-1577.csv --format svg");
    ["horoscope-1577", "12 Apr 1577 OS", "☽ Pis 1;28 [1;34]"]
        .into_iter()
        .for_each(|own| shows(&svg, &format!(">{own}<")));
    shows(&output("calc houses --name \"<b>Anna\" --format svg"), ">&lt;b&gt;Anna<");
}

#[test]
fn about_the_sun_a_planet_is_seen_where_the_tables_put_it() {
    for body in ["mars", "venus", "mercury", "sun"] {
        let line = format!("calc {body} --system copernicus --date 1590-01-01 --about-sun --magnify none");
        let svg = output(&format!("{line} --format svg"));
        // The line of sight is the last that is dotted.
        let sight = svg.lines().rfind(|own| own.contains("dasharray")).unwrap().split(['M', '"']).nth(2).unwrap();
        let ends = Vec::from_iter(sight.split([' ', ',']).map(|own| own.parse::<f64>().unwrap()));
        let seen = (ends[1] - ends[3]).atan2(ends[2] - ends[0]).to_degrees().rem_euclid(360.0);
        near(&json(&line)["result"]["longitude"], seen, 0.3);
        assert!(svg.contains("Sun<") && svg.contains(">Earth<"));
    }
    shows(&output("calc mars --system almagest --about-sun"), "has the Earth at its centre");
}

#[test]
fn a_plot_has_every_system_in_the_order_given() {
    let svg = output("compare mars --from 1600 --to 1610 --systems rudolphine,almagest,prutenic --format svg");
    let places = [">Rudolphine", ">Almagest", ">Prutenic"].map(|own| svg.find(own).unwrap());
    assert!(places.is_sorted() && svg.contains("The strips differ in scale"));
}

#[test]
fn a_conjunctions_errors_are_in_days_and_every_row_is_dated() {
    let report = output("compare conjunction --date 1563-01-01");
    shows(&report, "+32d 07h 32m");
    assert!(report.lines().any(|own| own.contains("Modern") && own.contains("1563-08-25 19:15")), "{report}");
}

#[test]
fn a_planet_is_retrograde_from_its_station() {
    let station = &json("calc station --body mercury --system modern --date 1590-01-01")["result"];
    assert_eq!(station["kind"], "first station");
    let is_retrograde = |hours: f64| {
        let date = format!("{} 0:00", station["date"].as_str().unwrap());
        let day =
            json(&format!("calc calendar --date \"{date}\""))["result"]["julian_day"].as_f64().unwrap().round() - 0.5;
        let line = format!(
            "calc positions --system modern --date \"JD {}\"",
            day + (station["time"].as_f64().unwrap() + hours) / 24.0
        );
        output(&line).lines().any(|own| own.contains("Mercury") && own.contains("retrograde"))
    };
    assert_eq!([-2.0, 2.0].map(is_retrograde), [false, true]);
}
