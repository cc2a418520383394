//! The screens beyond Reckon, and what opens over them.

use proptest::{prelude::*, strategy::ValueTree, test_runner::TestRunner};

use crate::support::*;

/// The keys that lead to an example on its screen.
fn to_example(id: &str) -> String {
    format!("5 / {id} Enter")
}

#[test]
fn each_screen_at_80_by_24() {
    for (name, keys) in [
        ("tables", ": longomontanus.sun Enter o edition Enter o edition Enter / 61;30 Enter"),
        ("eclipses", "d 1555-01-01 Enter 3"),
        ("compare", "4"),
        ("examples", &to_example("nativity-sun")),
        ("ephemeris", "7"),
        ("solar_eclipse", &format!("{} Enter Shift-Tab Shift-Tab z", to_example("solar-eclipse-1567"))),
        ("loop", "w mars Enter d 1580-11-18 Enter o loop Enter Shift-Tab Shift-Tab z"),
        ("calculator", "= @*0;30,11 Tab"),
    ] {
        insta::assert_snapshot!(name, Home::new().start().press(keys).settle().screen());
    }
}

#[test]
fn an_eclipse_is_scrubbed_played_and_then_still() {
    let home = Home::new();
    let mut workbench = home.open("eclipse-1555").unwrap();
    assert!(!workbench.resize(160, 48).tick());
    shows(&workbench.press("Tab Tab j").screen(), "01:51:24 0;0 digits");
    shows(&workbench.press("j j").screen(), "03:52:36 21;50 digits, 3° below");
    shows(&workbench.press("l").screen(), "03:57:39");
    workbench.press("Space");
    assert!((30..60).contains(&(0..500).take_while(|_| workbench.tick()).count()));
    shows(&workbench.screen(), "05:53:48 0;0 digits");
    shows(&workbench.press("Esc o overlay Enter tycho Enter").screen(), "Its middle 03:42, 21;47 digits");
    shows(&workbench.press(")").screen(), "28 Nov 1555");
    shows(&workbench.press("(").screen(), "5 Jun 1555 OS 03:52:36");
}

#[test]
fn the_canon_is_filtered_stopped_and_opened() {
    let home = Home::new();
    let mut workbench = home.start();
    workbench.press("3 d").write("1555 to 1560").press("Enter").settle();
    shows(&workbench.press("Tab o extent Enter total Enter").screen(), "Total lunar eclipses: 4");
    shows(&workbench.press("g Enter").screen(), "5 Jun 1555 OS 03:52:36");
    shows(&workbench.press("3 d").write("1600 to 1500").press("Enter").screen(), "reversed");
    shows(&workbench.press("Esc d").write("1 to 9999").press("Enter").screen(), "Searching");
    shows(&workbench.press("Esc").settle().screen(), "Stopped at");
}

#[test]
fn lists_open_live_calculations() {
    let home = Home::new();
    shows(&home.example().press(&format!("{} j Enter", to_example("nativity-moon"))).screen(), "> Mean elongation");
    shows(&home.example().press(": precept-51 Enter").screen(), "> Digits");
    shows(&home.example().press(": precept-9 Enter").screen(), "[prutenic.sun]");
    shows(&home.example().press("w positions Enter g j j Enter").screen(), "Saturn, Prutenic");
    shows(&home.example().press("4").settle().press("j l Enter").screen(), "Moon, Tycho");
    shows(&home.example().press("7 j Enter").screen(), "1490-05-18");
    shows(&home.example().press(": audit Enter").screen(), "Audit: a file");
    shows(&home.example().press("i / greek").screen(), "Greek for adding-or-subtracting");
    shows(&home.example().press("o give Enter 1;30 Enter").screen(), "Some figures are given");
}

#[test]
fn each_lunar_model_is_its_own_and_turns_with_the_date() {
    let home = Home::new();
    let figure = |keys: &str| {
        home.example()
            .press(&format!("b {keys} Shift-Tab Shift-Tab z"))
            .screen()
            .lines()
            .skip(2)
            .take(19)
            .collect::<String>()
    };
    let mut figures = [
        "prutenic Enter",
        "prutenic Enter +",
        "prutenic Enter o magnify Enter",
        "tycho Enter",
        "second Enter",
        "kepler Enter",
    ]
    .map(figure)
    .to_vec();
    figures.sort();
    figures.dedup();
    assert_eq!(figures.len(), 6);
}

#[test]
fn a_file_is_identified_and_a_copy_audited() {
    let home = Home::new();
    home.write("h.csv", include_str!("../../examples/horoscope-1577.csv"));
    home.write("copy.csv", output("table longomontanus.sun --format csv").replace("\n1,\"-0;2,5\"", "\n1,\"-0;7,5\""));
    let (mut workbench, path) = (home.start(), |name| home.path(name).display().to_string());
    shows(
        &workbench.press(": identify Enter").paste(&path("h.csv")).press("Enter").settle().screen(),
        "The figures are from prutenic.",
    );
    let screen = workbench
        .press("Esc : longomontanus.sun Enter o audit Enter")
        .paste(&path("copy.csv"))
        .press("Enter")
        .settle()
        .screen();
    shows(&screen, "<0;07,05>!");
    shows(&screen, "one digit is wrong");
}

#[test]
fn identify_refuses_a_bad_field_and_names_it() {
    for (keys, field) in
        [("p", "place"), (": choose-the-clock Enter", "clock"), (": choose-the-calendar Enter", "calendar")]
    {
        let screen = Home::new().start().press(&format!("{keys} zzzqq Enter : identify Enter")).screen();
        shows(&screen, &format!("Mend the input first. {field}:"));
        assert!(!screen.contains("Identify: a file"), "{screen}");
    }
}

#[test]
fn the_calculator_takes_no_step_from_a_worksheet_that_is_out_of_date() {
    let home = Home::new();
    let mut workbench = home.example();
    shows(&workbench.press("d 1555-06-31 Enter 2 = @moon.anomaly").screen(), "Mend the input first.");
    shows(&workbench.press("Esc = 1;30*3").screen(), "= 4;30");
}

#[test]
fn row_20_a_name_and_a_note_stay_text_in_every_export() {
    let home = Home::new();
    let hostile = r"=cmd|x,=2 <b>&\input{x}%";
    let mut workbench = home.start();
    workbench
        .press("a rename Enter")
        .paste(hostile)
        .press("Enter a note-on Enter")
        .paste("\x1b[2J,@SUM(1)")
        .press("Tab");
    let mut exported = |format: &str| {
        workbench.press(&format!("e {format} Enter")).paste(&home.path(format).display().to_string()).press("Enter");
        Some(home.read(format)).filter(|text| !text.contains('\x1b')).unwrap()
    };
    let csv = exported("csv");
    assert!(
        csv.contains("cmd")
            && csv.split([',', ';', '\n']).all(|cell| !cell.trim_start_matches('"').starts_with(['=', '@'])),
        "{csv}"
    );
    shows(&exported("svg"), r"=cmd|x,=2 &lt;b&gt;&amp;\input{x}%");
    shows(&exported("latex"), r"=cmd$|$x,=2 $<$b$>$\&\textbackslash{}input\{x\}\%");
    shows(&exported("markdown"), r"=cmd\|x,=2 &lt;b>&amp;\\input{x}%");
    shows(
        &workbench.press("e svg Enter").paste(&home.path("csv").display().to_string()).press("Enter").screen(),
        "Replace it?",
    );
    workbench.press("n");
    assert_eq!(home.read("csv"), csv);
}

#[test]
fn random_keys_pastes_and_resizes_lose_no_work() {
    // An export is cancelled, for it could write a file outside the test's own folder.
    let keys: Vec<&str> = "1 2 3 4 5 6 7 1 1 j k h l j k g G Space Enter Enter Esc Esc Esc Esc Esc Tab Shift-Tab Up Down Left Right PgUp PgDn \
        Backspace Delete w d p b m + - < > z ( ) u Ctrl-R c a / o o f i = n y # s ? 9 ; @ *"
        .split_whitespace()
        .collect();
    let pastes = [
        "1555-06-05",
        "9999-12-31 23:59",
        "1 Jan 4713 BC",
        "1580 to 1581",
        "Rom",
        "mars",
        "solar",
        "☽ é\n\x1b[2J",
        "-0;2,10",
        "90S",
    ];
    let (home, mut runner) = (Home::new(), TestRunner::new(seeded(1)));
    let mut workbench = home.start();
    let mut random = |below: usize| (0..below).new_tree(&mut runner).unwrap().current();
    for event in 0..crate::support::cases(20_000) {
        match random(100) {
            0 => workbench.resize(random(210) as u16, random(64) as u16),
            1 | 2 => workbench.resize(80 + 40 * random(2) as u16, 24),
            3..7 => workbench.paste(pastes[random(pastes.len())]),
            _ => workbench.press(keys[random(keys.len())]),
        };
        workbench.tick();
        let drawn = workbench.draw();
        let text: String = drawn.content.iter().map(|cell| cell.symbol()).collect();
        if text.contains("Export to the file") || drawn.area.width < 80 || drawn.area.height < 24 {
            workbench.resize(80, 24).press("Esc");
        }
        if event % 2500 == 2499 {
            let shown = workbench
                .press("Esc Esc Esc Esc 1 : notes Enter")
                .paste(&format!("mark {event}"))
                .press("Tab")
                .settle()
                .session();
            let kept = std::fs::read_dir(home.path("unsaved"))
                .unwrap()
                .flat_map(|file| std::fs::read_to_string(file.unwrap().path()));
            let work = |toml: &str| {
                toml.parse::<toml::Table>().ok().filter(|all| !all.is_empty()).map(|all| {
                    (
                        all["notes"].clone(),
                        all["calculation"]
                            .as_array()
                            .unwrap()
                            .iter()
                            .map(|own| own["input"].clone())
                            .collect::<Vec<_>>(),
                    )
                })
            };
            assert!(
                shown.contains(&format!("mark {event}")) && kept.into_iter().any(|draft| work(&draft) == work(&shown)),
                "{event}"
            );
        }
    }
}
