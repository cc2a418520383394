//! A figure that can be cited: one step, its cells, and exports that go into other work.

use crate::support::*;

const MOON: &str = "calc moon --date \"1490-05-17 10:00\" --place Ansbach --clock mean";
const SUN: &str = "calc sun --system longomontanus --date 1600-03-01";

#[test]
fn latex_warns_of_a_character_that_it_cannot_keep() {
    let (home, place) = (Home::new(), ["--place", "Nova ♂", "--meridian", "14.8E", "--pole", "49"]);
    let run = logista(&[&["calc", "horizon", "--format", "latex"], &place[..]].concat()).assert().success();
    shows(&String::from_utf8_lossy(&run.get_output().stderr), "which stand by name: [Mars]");
    let mut workbench = home.start();
    workbench
        .press("a rename Enter")
        .paste("♂")
        .press("Enter e latex Enter")
        .paste(&home.path("a.tex").display().to_string());
    shows(&workbench.press("Enter").settle().screen(), "by name: [Mars]");
}

#[test]
fn a_step_gives_its_book_precept_table_cells_interpolation_and_sources() {
    insta::assert_snapshot!(output(&format!("{MOON} --step moon.first-epicycle")));
}

#[test]
fn every_step_of_every_book_can_be_cited_and_agrees_with_its_worksheet() {
    for system in BOOKS.into_iter().step_by(crate::support::stride()) {
        let line = format!("calc moon --system {system} --date \"1500-02-03 4:05\"");
        for step in json(&line)["steps"].as_array().unwrap() {
            let cited = json(&format!("{line} --step {}", step["id"].as_str().unwrap()));
            assert!(step.as_object().unwrap().iter().all(|(key, own)| cited[key] == *own), "{cited}");
            let sources = cited["sources"].as_array().unwrap().iter().map(|source| source["id"].clone());
            assert_eq!(step["from"], sources.collect::<serde_json::Value>());
            assert_eq!(step["cells"].is_array(), step["working"][0].is_string(), "{step}");
        }
    }
}

#[test]
fn the_terms_of_a_sum_as_written_make_its_figure_on_either_side_of_the_epoch() {
    for date in ["1490-05-17 10:11:12", "3 Feb 200 BC 4:05"] {
        for system in BOOKS {
            let sheet = json(&format!("calc sun --system {system} --date \"{date}\""));
            let workings = sheet["steps"].as_array().unwrap().iter().filter_map(|step| step["working"][0].as_str());
            let sums: Vec<&str> = workings.filter_map(|line| line.strip_suffix(", within the circle")).collect();
            assert!(!sums.is_empty());
            for (terms, total) in sums.into_iter().map(|sum| sum.split_once(" = ").unwrap()) {
                let term =
                    |term: &str| sexagesimal(term.split(" (").next().unwrap().replace(' ', "").trim_start_matches('+'));
                let sum: f64 = terms.split(") ").map(term).sum();
                assert!(((sum - sexagesimal(total) + 1.0).rem_euclid(360.0) - 1.0).abs() < 1e-8, "{terms} = {total}");
            }
        }
    }
}

#[test]
fn a_step_that_is_not_there_or_reads_no_table_is_refused_with_a_remedy() {
    shows(&refusal(&format!("{MOON} --step moon.anomali")), "try moon.anomaly");
    shows(&refusal(&format!("{MOON} --step moon.longitude --rows")), "reads no table; leave out --rows");
    shows(&refusal(&format!("{MOON} --fragment --format csv")), "fragment: it is for LaTeX, not CSV");
}

#[test]
fn a_table_can_be_just_the_rows_in_use_with_their_cells_marked() {
    let (rows, step) =
        (json(&format!("{SUN} --step sun.equation --rows")), json(&format!("{SUN} --step sun.equation")));
    assert_eq!(rows["rows"].as_array().unwrap().len(), 2);
    for (row, cell) in rows["rows"].as_array().unwrap().iter().zip(step["cells"].as_array().unwrap()) {
        assert!(
            row["cells"][0]["used"] == true
                && step["cells"].to_string().contains(&row["cells"][0]["value"].to_string())
        );
        assert_eq!(cell["provenance"], "printed");
    }
    assert_eq!(
        output(&format!("{SUN} --step sun.equation --rows"))
            .lines()
            .filter(|line| line.starts_with("  ") && line.contains('['))
            .count(),
        2
    );
}

#[test]
fn a_worksheet_carries_its_look_ups_in_every_format() {
    for format in ["text", "markdown", "latex", "csv"] {
        let [plain, full] = ["", "--look-ups"].map(|more| output(&format!("{SUN} --format {format} {more}")));
        assert!(!plain.contains("longomontanus.sun, column") && full.contains("longomontanus.sun, column"), "{full}");
    }
    let csv = output(&format!("{SUN} --look-ups --bare"));
    assert!(csv::Reader::from_reader(csv.as_bytes()).records().all(|row| row.unwrap().len() == 9));
}

#[test]
fn brief_is_the_result_with_its_citation_and_caveats() {
    let line = "calc lunar-eclipse --system tycho --date 1555-06-05";
    let brief = output(&format!("{line} --brief"));
    assert!(brief.lines().count() <= 24 && brief.contains("partly conjectural") && brief.contains("Digits"), "{brief}");
    let (brief, whole) = (json(&format!("{line} --brief")), json(line));
    assert!(brief.get("steps").is_none() && brief["result"] == whole["result"] && brief["caveats"] == whole["caveats"]);
}

#[test]
fn bare_csv_and_a_latex_fragment_are_the_same_rows_without_their_frame() {
    for line in [
        MOON,
        "table prutenic.sun",
        "eclipses --from 1555 --to 1556",
        "ephemeris --from 1577-04-01 --to 1577-04-02",
        "precepts",
    ] {
        let whole = output(&format!("{line} --format csv"));
        let rows: Vec<&str> = whole.lines().filter(|line| !line.starts_with('#')).collect();
        assert_eq!(output(&format!("{line} --bare")).lines().collect::<Vec<_>>(), rows);
        let (whole, fragment) = (output(&format!("{line} --format latex")), output(&format!("{line} --fragment")));
        assert!(!fragment.contains("document") && fragment.ends_with("\\endgroup\n"), "{fragment}");
        assert!(whole.lines().filter(|line| line.ends_with("\\\\")).all(|row| fragment.contains(row)));
    }
}

#[test]
fn bare_csv_warns_where_only_the_comments_would_say_that_a_figure_is_reconstructed() {
    let warned = |line: &str| !logista(&words(line)).assert().success().get_output().stderr.is_empty();
    assert!(warned("table rudolphine.mars --bare") && !warned(&format!("{MOON} --bare")) && !warned("precepts --bare"));
}

#[test]
fn bibtex_has_each_book_once_and_the_program() {
    let all = output("bibtex");
    let mut keys: Vec<&str> = all.lines().filter(|line| line.starts_with('@')).collect();
    let count = keys.len();
    keys.sort_unstable();
    keys.dedup();
    assert!(keys.len() == count && count == 12 && all.matches('{').count() == all.matches('}').count());
    shows(&output("bibtex --system tycho"), "longomontanus1622");
    let one = output("bibtex reinhold");
    assert!(one.matches("\n@").count() == 2 && one.contains("reinhold1562") && one.contains(env!("CARGO_PKG_VERSION")));
}

#[test]
fn the_workbench_cites_the_selected_step_and_exports_it() {
    let home = Home::new();
    let mut workbench = home.start();
    let screen = workbench.press("c").screen();
    ["Citation", "A step of: Moon", "e export"].into_iter().for_each(|text| shows(&screen, text));
    let path = home.path("cell.tex");
    workbench.press("e latex Enter Ctrl-U").press(&path.display().to_string()).press("Enter").settle();
    shows(&home.read("cell.tex"), "Its cells");
}

#[test]
fn a_steps_csv_says_all_that_it_rests_on_and_how_its_cells_were_taken() {
    let own = |line: &str| output(&format!("{line} --bare")).lines().nth(1).unwrap().to_owned();
    assert!(own("calc moon --system rudolphine --step moon.in-orbit").ends_with("conjectural"));
    assert!(own(&format!("{MOON} --given moon.anomaly=100 --step moon.first-epicycle")).ends_with("given"));
    let sum = "calc moon --date \"1577-04-12 17:13\" --step moon.anomaly";
    shows(&output(sum), "row 21 minutes, for 21 seconds");
    shows(&output(&format!("{sum} --bare")), "21 seconds, by the row of 21 minutes");
}

#[test]
fn the_rows_in_use_keep_the_citation_of_their_calculation() {
    let rows = output(&format!("{MOON} --given moon.anomaly=100 --step moon.first-epicycle --rows"));
    ["17 May 1490", "printed method", "Some figures are given", "×"].into_iter().for_each(|text| shows(&rows, text));
}

#[test]
fn the_working_at_the_last_column_of_a_two_way_table_reads_no_other() {
    assert_eq!(json("calc sun --date 1577-04-12 --step sun.daily-at-greatest")["working"].as_array().unwrap().len(), 1);
}
