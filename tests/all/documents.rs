//! A session as a document: nothing in it is lost, it travels, and it is reported whole.

use std::fs;

use logista::harness::Harness;
use toml::{Table, Value};

use crate::support::{Home, json, output, shows};

const FORMAT_3: &str = include_str!("fixtures/session-format-3.toml");
const ECLIPSE: &str = r#"format = 2
name = "his"
[[calculation]]
name = "Coimbra"
note = "Clavius saw it."
input = { subject = "solar-eclipse", date = "21 Aug 1560", place = "Coimbra" }
"#;

fn on_eclipse() -> (Home, Harness) {
    let home = Home::new();
    home.write("sessions/his.toml", ECLIPSE);
    let workbench = home.open("his").unwrap();
    (home, workbench)
}

fn all(session: &str, key: &str) -> Vec<Value> {
    session.parse::<Table>().unwrap().get(key).map_or(Vec::new(), |own| own.as_array().unwrap().clone())
}

#[test]
fn browsing_leaves_the_calculation_alone_and_a_row_opens_as_another() {
    for (keys, count) in [
        ("7 d 1573-12-01 Enter 1", 1),
        ("7 + + ) b tycho Enter p Roma Enter m 1", 1),
        ("4 ) + w moon Enter 1", 1),
        ("2 b tycho Enter 1", 1),
        ("2 ) 6 m 5 +", 1),
        ("4 d 1574-11-13 Enter o observed Enter 15:10 Enter", 2),
        ("7 j j Enter", 2),
        ("7 Tab j Enter", 2),
        ("3 j j Enter", 2),
    ] {
        let (_home, mut workbench) = on_eclipse();
        let before = all(&workbench.session(), "calculation");
        keys.split(' ').for_each(|key| _ = workbench.press(key).settle().draw());
        let after = all(&workbench.session(), "calculation");
        assert_eq!((&after[0], after.len()), (&before[0], count), "{keys}");
        assert!(after[1..].iter().all(|own| own.get("note").is_none() && own["input"] != before[0]["input"]), "{keys}");
    }
}

#[test]
fn browsing_leaves_an_example_alone_and_esc_ends_it() {
    let home = Home::new();
    let mut workbench = home.start();
    let before = all(&workbench.session(), "calculation");
    shows(
        &workbench.press("7 d Ctrl-u 1652 Enter p Roma Enter").settle().screen(),
        "Rome, 1652-01-01 12:00 OS apparent",
    );
    shows(&workbench.press("j").screen(), "browsing: Esc goes back to Moon");
    assert_eq!(all(&workbench.session(), "calculation"), before);
    shows(&workbench.press("Esc 4").settle().screen(), "Königsberg, 1490");
}

/// A session on a witness in which the equation at 30 is a minute out; and the Sun's place by it.
fn on_witness() -> (Home, String) {
    let home = Home::new();
    home.write("copy.csv", "argument,equation\n29,1;1\n30,1;5\n31,1;7\n");
    let witness = format!("alfonsine.sun={}", home.path("copy.csv").display());
    let input = "subject = 'sun', system = 'alfonsine', date = '1500-01-01', given = 'sun.anomaly=30'";
    home.write(
        "sessions/his.toml",
        format!("format = 2\nname = 'his'\n[[calculation]]\ninput = {{ {input}, witness = '{witness}' }}"),
    );
    home.open("his").unwrap().press("s Enter");
    let place = all(&home.read("sessions/his.toml"), "calculation")[0]["result"]["longitude"].as_str().unwrap().into();
    (home, place)
}

#[test]
fn a_save_without_the_witness_keeps_its_checksum_so_that_an_altered_copy_is_noticed() {
    for is_carried in [true, false] {
        let (home, _) = on_witness();
        let (copy, saved) = (home.read("copy.csv"), home.read("sessions/his.toml"));
        if !is_carried {
            home.write("sessions/his.toml", saved.split("[[witness]]").next().unwrap());
        }
        fs::remove_file(home.path("copy.csv")).unwrap();
        shows(&home.open("his").unwrap().press("Esc s Enter").screen(), "Saved");
        assert_eq!(all(&home.read("sessions/his.toml"), "calculation"), all(&saved, "calculation"));
        home.write("copy.csv", copy.replace("1;5", "1;6"));
        shows(&home.open("his").unwrap().screen(), "The witness of alfonsine.sun has changed");
    }
}

#[test]
fn the_copy_that_a_session_carries_is_the_last_that_was_saved() {
    let (home, _) = on_witness();
    let mut workbench = home.open("his").unwrap();
    home.write("copy.csv", "argument,equation\n29,1;1\n30,1;6\n31,1;7\n32,1;9\n");
    workbench.press("s Enter");
    fs::remove_file(home.path("copy.csv")).unwrap();
    workbench.press("s Enter");
    shows(&home.read("sessions/his.toml"), "30 | -1;6");
}

#[test]
fn kept_cells_notice_an_altered_witness() {
    let (home, _) = on_witness();
    home.open("his").unwrap().press(": alfonsine.sun Enter / 30 Enter c s Enter s Enter");
    home.write("copy.csv", "argument,equation\n29,1;1\n30,1;6\n31,1;7\n");
    shows(&home.open("his").unwrap().screen(), "cells: alfonsine.sun at 30");
    shows(&home.json("report his")["kept"][0]["changed"].to_string(), "has changed");
}

#[test]
fn a_note_stays_prose_in_markdown_and_keeps_its_symbols_in_latex() {
    let home = Home::new();
    home.write("a.toml", ECLIPSE.replace("Clavius saw it.", "♃ △ ♈ cũ Łódź"));
    shows(
        &home.output("report a.toml --format latex"),
        r"\mbox{[Jupiter]} \mbox{[trine]} \mbox{[Aries]} c\~{u} \L{}ód\'{z}",
    );
    home.write("a.toml", ECLIPSE.replace("Clavius saw it.", "1560. Seen\\n> so\\n- one\\n---\\n    deep\\n-0;5"));
    let report = home.output("report a.toml --format markdown");
    shows(&report, "\n1560\\. Seen\n\n\\> so\n\n\\- one\n\n\\---\n\ndeep\n\n-0;5\n");
}

#[test]
fn a_session_travels_whole_and_can_be_kept_among_ones_own() {
    let ((mine, place), theirs) = (on_witness(), Home::new());
    let sent = theirs.0.path().join("sent.toml");
    fs::write(&sent, mine.read("sessions/his.toml")).unwrap();
    drop(mine);
    let mut workbench = theirs.start();
    workbench.resize(200, 40).press(":").write("open a session's file").press("Enter");
    shows(&workbench.write(sent.to_str().unwrap()).press("Enter").screen(), &format!("s writes to {}", sent.display()));
    workbench.press(":").write("keep the session among").press("Enter Enter");
    let kept = theirs.read("sessions/his.toml");
    assert_eq!(all(&kept, "calculation")[0]["result"]["longitude"].as_str(), Some(&*place));
    assert_eq!(all(&kept, "witness").len(), 1);
    let report = theirs.json("report his")["calculations"][0].take();
    assert_eq!(report["changed"], serde_json::json!([]));
    shows(&report["caveats"].to_string(), "the session's own copy of it is used");
}

#[test]
fn work_saved_while_the_question_stands_is_asked_about_again() {
    let (home, mut first) = on_eclipse();
    let mut second = home.open("his").unwrap();
    second.press("p Roma Enter s Enter");
    shows(&first.press("p Lisbon Enter s Enter").screen(), "Replace");
    second.press("p Venice Enter s Enter");
    shows(&first.press("y").screen(), "while you were asked");
    shows(&home.read("sessions/his.toml"), "Venice");
    first.press("y");
    shows(&home.read("sessions/his.toml"), "Lisbon");
}

#[test]
fn a_start_tells_of_what_it_cannot_use_and_leaves_it_alone() {
    for (file, text, said) in [
        ("unsaved/torn.toml", "format = 2\nname = ", "Unsaved work cannot be read"),
        ("settings.toml", "format = 1\ntheme = 'sepia'", "sepia"),
        ("last.toml", "format = 99\nnovelty = 1", "last.toml is from a newer logista"),
    ] {
        let home = Home::new();
        home.write(file, text);
        let mut workbench = home.start();
        shows(&workbench.resize(240, 40).screen(), said);
        workbench.press("+ s Ctrl-u mine Enter q").settle();
        assert_eq!(home.read(file), text);
    }
}

#[test]
fn tomls_own_dates_are_read_as_if_typed() {
    for (bare, typed) in [("1560-08-21", "1560-08-21"), ("1560-08-21T11:20:00", "1560-08-21 11:20")] {
        let home = Home::new();
        home.write("a.toml", format!("format = 2\n[[calculation]]\ninput = {{ subject = 'moon', date = {bare} }}"));
        let own = json(&format!("calc moon --date \"{typed}\""));
        assert_eq!(home.json("report a.toml")["calculations"][0]["result"], own["result"]);
    }
}

#[test]
fn format_3_opens_whole() {
    let home = Home::new();
    home.write("sessions/three.toml", FORMAT_3);
    let mut workbench = home.open("three").unwrap();
    assert_eq!(workbench.session().parse::<Table>(), FORMAT_3.parse());
    assert!(!workbench.screen().contains("changed"));
    let report = home.json("report three");
    let parts = ["calculations", "kept"].map(|key| report[key].as_array().unwrap().clone()).concat();
    assert!(parts.len() == 9 && parts.iter().all(|own| own["error"].is_null()), "{parts:?}");
}

#[test]
fn what_is_cited_can_be_kept_with_a_note_and_removed() {
    let (_home, mut workbench) = on_eclipse();
    for keys in ["c", "Tab Tab c", "4 c", "7 c", "2 c"] {
        workbench.press(keys).settle().press("s why Enter");
    }
    let kept = all(&workbench.session(), "kept");
    assert_eq!(
        Vec::from_iter(kept.iter().map(|own| own["kind"].as_str().unwrap())),
        ["step", "figure", "comparison", "almanac", "cells"]
    );
    assert!(kept.iter().all(|own| own["note"].as_str() == Some("why")));
    assert_eq!(all(&workbench.press("a comparison Enter remove Enter").session(), "kept").len(), 4);
    assert_eq!(all(&workbench.press("u").session(), "kept"), kept);
}

#[test]
fn a_report_has_the_answers_first_every_note_and_each_credit_once() {
    let home = Home::new();
    home.write("three.toml", FORMAT_3);
    for format in ["text", "markdown", "latex"] {
        let report = home.output(&format!("report three.toml --format {format}"));
        let report = Vec::from_iter(report.split_whitespace()).join(" ");
        assert!(report.find("11:48:17").unwrap() < report.find("Reinhold").unwrap());
        for credit in ["Erasmus Reinhold", "Christen Longomontanus", "GeoNames", "Bibliography"] {
            assert_eq!(report.matches(credit).count(), 1, "{credit} in {format}");
        }
        let notes = all(FORMAT_3, "kept").into_iter().map(|own| own["note"].as_str().unwrap().to_owned());
        notes.for_each(|note| shows(&report, &note));
    }
}

#[test]
fn a_comparison_begins_with_its_answer_and_says_what_a_moved_meridian_is_worth() {
    const COIMBRA: &str = "compare solar-eclipse --date 1560-08-21 --place Coimbra";
    let text = output(&format!("{COIMBRA} --observed middle=11:20 --source Clavius"));
    assert!(text.lines().take(3).any(|line| line.contains("Nearest")), "{text}");
    shows(&text, "Prutenic alone has its meridian moved by conjecture: -00:39:32");
    shows(&text, "Observed: Clavius.");
    assert_eq!(text.matches("GeoNames").count(), 1);
    let [own, modern] = ["", "--modern-meridian"].map(|flag| json(&format!("{COIMBRA} {flag}"))["systems"].take());
    let middle = |all: &serde_json::Value, at: usize| all[at]["result"]["middle"].as_f64().unwrap();
    assert!(((middle(&own, 0) - middle(&modern, 0)).abs() * 3600.0 - 2372.0).abs() < 1.0);
    assert!(own[0]["error"]["begins"].is_number() && own[0]["error"]["ends"].is_number());
    let (_home, mut workbench) = on_eclipse();
    workbench.press("4").settle().press("o observed Enter").write("11:20 | Clavius").press("Enter");
    insta::assert_snapshot!(workbench.settle().screen());
}

#[test]
fn an_overlay_leaves_the_crescent_legible() {
    let (_home, mut workbench) = on_eclipse();
    insta::assert_snapshot!(workbench.press("Tab Tab o overlay Enter modern Enter").screen());
    insta::assert_snapshot!(workbench.press("z").screen());
}
