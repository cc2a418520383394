//! A newcomer can drive it: few keys, a way back from everything, and nothing cut or cryptic.

use logista::harness::Harness;

use crate::support::*;

/// Presses keys, and types what stands in quotation marks. Holds the keys to twelve, counting each letter of a word.
fn within_twelve<'a>(workbench: &'a mut Harness, keys: &str) -> &'a mut Harness {
    let mut count = 0;
    for (index, piece) in keys.split('"').enumerate() {
        if index % 2 == 1 {
            workbench.write(piece);
            continue;
        }
        for key in piece.split_whitespace() {
            count += if key.starts_with(char::is_uppercase) { 1 } else { key.len() };
            workbench.press(key);
        }
    }
    assert!(count <= 12, "{count} keys");
    workbench
}

#[test]
fn the_planets_at_keplers_birth_in_a_new_session() {
    let home = Home::new();
    let mut workbench = home.start();
    let keys = r#"o new Enter d "27 Dec 1571 14:30" Enter p "Weil der Stadt" Enter"#;
    let screen = within_twelve(&mut workbench, keys).screen();
    insta::assert_snapshot!(screen);
    let text = output(r#"calc positions --date "27 Dec 1571 14:30" --place "Weil der Stadt""#);
    shows(&text, "Mars     Libra       8;52,03  188;52,03  +2;03,21  direct");
    shows(&screen, "Mars    Lib  8;52,03  +2;03,21 direct");
    shows(
        workbench.press("d 1580-11-18 Enter").screen().lines().find(|line| line.contains("Mars    Gem")).unwrap(),
        "retrograde",
    );
}

#[test]
fn how_wrong_each_book_was_on_the_eclipse_of_1560() {
    let home = Home::new();
    let mut workbench = home.start();
    let screen = within_twelve(&mut workbench, r#"w sola Enter d "21 August 1560" Enter p "Copenhagen" Enter 4"#)
        .settle()
        .screen();
    insta::assert_snapshot!(screen);
    shows(&screen, "Prutenic at 1560-08-21 14:08:57: +01:19:46");
    let screen = workbench.press("o observed Enter 1pm Enter").screen();
    assert!(screen.lines().any(|line| line.contains("Observed") && line.contains("13:00:00  +00:10:49")), "{screen}");
    shows(&screen, "Nearest the observed middle: Kepler, +00:00:26.");
    shows(&workbench.press("o observed Enter 25:00 Enter").screen(), "is no hour");
}

#[test]
fn one_cell_is_cited_in_latex() {
    let home = Home::new();
    let path = home.path("cell.tex").display().to_string();
    within_twelve(&mut home.start(), &format!(r#"2 j j c e frag Enter "{path}" Enter"#));
    let text = home.read("cell.tex");
    assert!(
        text.contains("1st epicycle at 20") && text.contains("recomputed") && !text.contains("documentclass"),
        "{text}"
    );
}

#[test]
fn the_tour_works_as_it_is_written() {
    let home = Home::new();
    let (mut workbench, mut checked) = (home.start(), 0);
    // Each step has its keys in code, and then what comes of them in quotation marks.
    let tour = include_str!("../../docs/workbench.md").replace("\n   ", " ");
    for step in tour.lines().filter(|line| line.starts_with(|c: char| c.is_ascii_digit())) {
        for (index, piece) in step.split('`').enumerate() {
            match piece {
                _ if index % 2 == 0 => {
                    for said in piece.split('"').skip(1).step_by(2) {
                        shows(&workbench.settle().screen(), said);
                        checked += 1;
                    }
                }
                "Enter" | "Esc" | "Tab" | "Space" => _ = workbench.press(piece),
                text => _ = workbench.write(text),
            }
        }
    }
    assert!(checked >= 12, "{checked}");
}

#[test]
fn esc_puts_back_whatever_was_being_typed() {
    let home = Home::new();
    for keys in [
        "d 1600",
        "p Roma",
        "w mars",
        "b tycho",
        "/ latitude",
        "Tab / 100",
        "3 d 1500",
        "3 / solar",
        "4 p Roma",
        "5 / mars",
        "7 / 1495",
        "s x",
        ": mars",
        "a note-on Enter x",
    ] {
        let mut workbench = home.open("nativity").unwrap();
        let opening = keys
            .split(' ')
            .take_while(|key| key.starts_with(char::is_numeric) || *key == "Tab")
            .collect::<Vec<_>>()
            .join(" ");
        let before = workbench.press(&opening).settle().press("Ctrl-L").screen();
        assert_ne!(workbench.press(keys[opening.len()..].trim()).screen(), before, "{keys}");
        let cursor = |screen: &str| {
            screen
                .lines()
                .flat_map(|line| line.split('│'))
                .filter(|part| part.starts_with('>'))
                .map(|part| part.chars().take(30).collect())
                .collect::<Vec<String>>()
        };
        let after = workbench.press("Esc Ctrl-L").screen();
        assert!(
            cursor(&after) == cursor(&before) && !after.contains("nativity *") && after.contains("q quit"),
            "{keys}\n{after}"
        );
    }
}

#[test]
fn a_line_is_found_in_every_list() {
    for (keys, line) in [
        ("/ northern", "> Northern limit"),
        ("Shift-Tab / pole", "> Pole"),
        ("3 / 1493-04", ">1493-04-0"),
        ("4 / rudol", ">Rudolphine"),
        ("5 / 1587", "1587"),
        ("6 / eclipse", "> eclipse-1555"),
        ("7 / 1495-03-01", "Königsberg, 1495-03-01"),
        ("? / suspend", "Ctrl-Z"),
    ] {
        let home = Home::new();
        let mut workbench = home.start();
        let (screen, rest) = keys.split_once('/').unwrap();
        shows(&workbench.press(screen.trim()).settle().press(&format!("/{rest} Enter")).screen(), line);
    }
}

#[test]
fn the_menu_finds_each_kind_of_thing_from_any_screen() {
    for (words, shown) in [
        ("mars", "Mars, Prutenic"),
        ("rudolphine", "Moon, Rudolphine"),
        ("tycho.sun", "[tycho.sun]"),
        ("precept-29", "> Latitude"),
        ("moon-in-1587", ">Tycho's Moon in 1587"),
        ("eclipse-1555", "21;50 digits"),
        ("regulus", "Star, Prutenic"),
        ("extent", "annular"),
    ] {
        for screen in ["1", "6"] {
            shows(&Home::new().start().press(&format!("{screen} : {words} Enter")).screen(), shown);
        }
    }
}

#[test]
fn no_screen_swallows_a_key_and_a_message_leaves_the_hints() {
    let home = Home::new();
    let mut workbench = home.start();
    for screen in ["2", "3", "4", "5", "6", "7", "8", "1"] {
        let shown = workbench.press(screen).press("f").screen();
        assert!(shown.contains("Notation:") && shown.contains("q quit") && shown.contains("8 Source"), "{shown}");
    }
}

#[test]
fn a_step_explains_itself() {
    let home = Home::new();
    let mut workbench = home.start();
    shows(&workbench.press("h").screen(), "352;39,11 - 10;21,20 = 342;17,51");
    shows(&workbench.press("i").screen(), "Twice the Moon's mean elongation");
}

#[test]
fn at_80_by_24_no_name_or_figure_of_a_worksheet_is_cut() {
    let (home, mut cut) = (Home::new(), std::collections::BTreeSet::new());
    let mut workbench = home.start();
    for (system, subject) in offers().step_by(crate::support::stride()) {
        workbench.press(&format!("w sun Enter b {system} Enter w {subject} Enter g"));
        let mut last = String::new();
        while last != workbench.screen() {
            last = workbench.screen();
            let lines = last.lines().take(22).filter_map(|line| line.split(['│', '┬', '┤', '├', '┼']).nth(1));
            cut.extend(
                lines
                    .filter(|line| line.contains('…') && !line.contains("i: the rest"))
                    .map(|line| line.split('…').next().unwrap().chars().skip(1).collect::<String>()),
            );
            workbench.press("j j j");
        }
    }
    assert!(cut.is_empty(), "{cut:#?}");
}

#[test]
fn an_eclipse_names_its_parts_and_every_contact_at_any_size() {
    let home = Home::new();
    let mut workbench = home.open("eclipse-1555").unwrap();
    for (columns, rows) in [(80, 24), (100, 30), (120, 36), (200, 60)] {
        let screen = workbench.resize(columns, rows).screen();
        let figure: String = screen.lines().filter_map(|line| line.split(['│', '├']).next()).collect();
        for wanted in ["shadow", "ecliptic", "←Moon moves", "01:51", "02:5", "03:5", "04:4", "05:5"] {
            assert!(figure.contains(wanted), "{wanted} at {columns}:\n{screen}");
        }
    }
    // While it plays, only the Moon that is drawn has a time by it.
    let screen = workbench.press("Tab Tab z j j j").screen();
    assert!(screen.contains("03:53") && screen.matches("01:51").count() == 1, "{screen}");
    let svg = output("calc lunar-eclipse --date 1555-01-01 --format svg");
    assert!(svg.contains("The middle: Wednesday 5 June 1555") && !svg.contains("January"));
}

#[test]
fn a_conjunction_has_both_bodies_and_a_loop_is_a_loop() {
    let text = output("calc conjunction --date 1563 --body saturn --with jupiter --figure");
    shows(&text, "Jupiter at that time");
    let (_, figure) = text.split_once("\nSaturn and Jupiter\n").unwrap();
    assert!(figure.contains("Saturn") && figure.contains("Jupiter"));
    // Half a synodic period from any loop.
    shows(&output("calc mars --date 1579-11-30 --loop"), "The loop of 18 Nov 1580");
    for planet in ["saturn", "jupiter", "mars", "venus", "mercury"] {
        for year in [-700, 150, 1600, 2900] {
            let text = output(&format!("calc {planet} --date={year:05}-01-01 --loop"));
            let date = text.split("The loop of ").nth(1).unwrap().lines().next().unwrap();
            assert_eq!(
                json(&format!("calc {planet} --date \"{date}\""))["result"]["motion"],
                "retrograde",
                "{planet} {date}"
            );
        }
    }
}
