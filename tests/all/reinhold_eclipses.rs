//! Reinhold's syzygies and eclipses: his several ways agree, and the causes that the examples name are the true ones.

use logista::{Calculation, Sexagesimal, Worksheet};

/// From options written as the examples write them: `subject=syzygy|date=1555-06-01`.
fn worksheet(setting: &str) -> Worksheet {
    let mut options = setting.split('|').map(|option| option.split_once('=').unwrap());
    let (_, subject) = options.next().unwrap();
    Calculation::new(subject, options).unwrap().worksheet().unwrap()
}

/// A sum of steps and figures, `-@a - @b + 0;2,24`, in seconds.
fn seconds(sheet: &Worksheet, sum: &str) -> f64 {
    let term = |term: &str| match term.strip_prefix('@') {
        Some(id) => sheet.step(id).unwrap_or_else(|| panic!("no step {id}")).value(),
        None => term.parse::<Sexagesimal>().unwrap().to_f64(),
    };
    let signed = |own: &str| own.strip_prefix('-').map_or_else(|| term(own), |own| -term(own));
    3600.0 * sum.replace(" - ", " + -").split(" + ").map(signed).sum::<f64>()
}

fn apart(sheet: &Worksheet, one: &str, other: &str) -> f64 {
    (seconds(sheet, one) - seconds(sheet, other)).abs().round()
}

#[test]
fn a_difference_goes_when_the_figures_that_its_note_blames_are_given() {
    let (mut setting, mut tried) = ("", 0);
    for line in include_str!("../../src/books/prutenic/data/examples-eclipses.tsv").lines() {
        match line.split('\t').collect::<Vec<_>>()[..] {
            [">", options] => setting = options,
            [quantity, ours, printed, _, note, ..] => {
                let Some((_, claim)) = note.split_once(": give ") else { continue };
                let (given, bound) = claim.split_once(" and it comes ").unwrap();
                let bound = match bound {
                    "out." => 0.0,
                    "within two." => 2.0,
                    "within three." => 3.0,
                    other => panic!("{quantity}: {other}"),
                };
                assert!(apart(&worksheet(setting), ours, printed) > 3.0, "{quantity} needs no excuse");
                let left = apart(&worksheet(&format!("{setting}|given={given}")), ours, printed);
                assert!(left <= bound, "{quantity} is still {left} off");
                tried += 1;
            }
            _ => {}
        }
    }
    assert!(tried >= 40, "{tried}");
}

#[test]
fn the_ways_of_precepts_39_to_44_agree() {
    let (mut before, mut under_an_hour) = (0, 0);
    for (year, era) in [(721, " BC"), (1, ""), (1555, ""), (1600, ""), (2401, "")] {
        for month in ["Jan", "Feb", "Mar", "Jun", "Sep", "Dec"] {
            for (day, phase) in [(1, "new"), (1, "full"), (17, "new"), (17, "full")] {
                let setting = format!("subject=syzygy|date={day} {month} {year:04}{era}|phase={phase}");
                let sheet = worksheet(&setting);
                let agree = |one, other, bound| {
                    let apart = apart(&sheet, one, other);
                    assert!(apart <= bound, "{setting}: {one} is {apart} from {other}");
                };
                // A second of elongation is two of time, and several rounded rows are summed.
                agree("@by-lunations.time", "@mean-syzygy.time", 8.0);
                let day_of = |id| sheet.step(id).unwrap().text().rsplit_once(' ').unwrap().0.to_owned();
                assert_eq!(day_of("by-lunations.time"), day_of("mean-syzygy.time"));
                agree("@sun-by-canons.mean", "@mean-syzygy.sun.mean", 4.0);
                // The canon goes by tens of degrees, and a proportional part cuts its curve.
                agree("@copernicus.course", "@interval.course", 10.0);
                if seconds(&sheet, "@interval.hours") == 0.0 {
                    assert!(sheet.step("interval.by-proportion").is_none());
                    under_an_hour += 1;
                } else {
                    // These two take the Moon to move evenly, which it does to a part in a hundred.
                    agree("@interval.by-proportion", "@interval.passage", 60.0);
                    agree("@interval.by-even-motion", "@interval.passage", 60.0);
                }
                before += i32::from(seconds(&sheet, "@interval.interval") < 0.0);
            }
        }
    }
    assert!(before > 20 && under_an_hour > 0, "{before} {under_an_hour}");
}

#[test]
fn the_new_moons_parallax_goes_by_proportional_minutes_in_the_canon_and_by_distance_in_geometry() {
    let step = "true-conjunction.sign-begins";
    let given = format!("given={step}.zenith-distance=54;6 check.moon.coequated-anomaly=100");
    for (method, parallax) in [("printed", "0;45,32"), ("geometric", "0;45,11")] {
        let sheet = worksheet(&format!("subject=solar-eclipse|date=1567-04-09|pole=54|method={method}|{given}"));
        assert!(apart(&sheet, &format!("@{step}.altitude-parallax"), parallax) <= 1.0, "{method}");
    }
}

#[test]
fn in_the_figure_the_discs_touch_at_the_beginning_and_the_end() {
    for setting in ["subject=solar-eclipse|date=1567-04-09|pole=54", "subject=lunar-eclipse|date=1556-11-01"] {
        let sheet = worksheet(setting);
        for (east, north) in [("@figure.begins", "@eclipse.first-latitude"), ("@figure.ends", "@eclipse.last-latitude")]
        {
            let distance = seconds(&sheet, east).hypot(seconds(&sheet, north));
            assert!((distance - seconds(&sheet, "@eclipse.sum")).abs() < 1.0, "{setting}");
        }
        assert!(seconds(&sheet, "@figure.begins") < 0.0 && seconds(&sheet, "@figure.ends") > 0.0);
    }
}

#[test]
fn a_graze_whose_parallel_misses_the_circle_is_drawn_from_the_scruples() {
    let sheet = worksheet("subject=lunar-eclipse|date=1555-06-05|given=syzygy.latitude-motion=78;16");
    assert!(seconds(&sheet, "@eclipse.first-latitude") > seconds(&sheet, "@eclipse.sum"));
    assert_eq!(apart(&sheet, "-@figure.begins", "@eclipse.half-path"), 0.0);
    assert_eq!(apart(&sheet, "@figure.ends", "@eclipse.half-path"), 0.0);
}

#[test]
fn the_suns_semidiameter_at_the_greatest_eccentricity_is_blundevilles() {
    // Theoriques of the Seven Planets (1602), 201.
    for (anomaly, printed) in [(0, "0;15,40"), (180, "0;17,2")] {
        assert_eq!(
            crate::support::json(&format!("table prutenic.semidiameters-sun --at {anomaly}/41700"))["text"],
            printed
        );
    }
}
