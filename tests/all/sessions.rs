use std::fs;

use crate::support::*;

const FORMAT_1: &str = include_str!("fixtures/session-format-1.toml");

#[test]
fn a_saved_session_reopens_exactly_as_it_was() {
    let home = Home::new();
    let mut workbench = home.start();
    workbench
        .press("w lunar Enter d")
        .write("5 June 1555")
        .press("Enter a add Enter second Enter p Roma Enter : notes Enter Enter seen Tab");
    let before = workbench.press("f > k k k k k Enter j j s mine Enter Ctrl-L").screen();
    let session = workbench.press("q").session();
    drop(workbench);
    let mut reopened = home.open("mine").unwrap();
    assert_eq!(reopened.session(), session);
    let marked = |screen: &str| screen.lines().filter(|line| line.contains(['<', '['])).collect::<Vec<_>>().join("\n");
    assert!(marked(&before).lines().count() > 1, "{before}");
    assert_eq!(marked(&reopened.screen()), marked(&before));
    assert_eq!(home.start().press("6 Enter").session(), session);
    assert!(!home.start().screen().contains("Unsaved"));
}

#[test]
fn format_1_opens_whole() {
    let home = Home::new();
    home.write("sessions/old.toml", FORMAT_1);
    let mut workbench = home.open("Format one").unwrap();
    assert_eq!(workbench.session().parse::<toml::Table>(), FORMAT_1.replace("format = 1", "format = 3").parse());
    shows(&workbench.screen(), "latitude at 88;20");
    shows(&workbench.press("Esc a leap Enter").screen(), "Thu 11 Mar 1700 Greg.");
}

#[test]
fn row_18_julian_29_february_1700_survives_saving() {
    let home = Home::new();
    home.start().press("d 1700-02-29 Enter s leap Enter");
    shows(&home.open("leap").unwrap().screen(), "Date 1700-02-29");
}

#[test]
fn a_changed_result_is_shown_beside_the_saved_one() {
    let home = Home::new();
    home.write("sessions/old.toml", FORMAT_1.replace("03:47:36", "03:48:49"));
    let mut workbench = home.open("old").unwrap();
    shows(&workbench.screen(), "middle: saved 03:48:49, today 03:47:36");
    shows(&workbench.press("Esc Esc").screen(), "saved middle was 03:48:49");
}

#[test]
fn a_file_as_an_editor_saves_it_opens_like_a_clean_one() {
    let home = Home::new();
    home.write("sessions/clean.toml", FORMAT_1);
    let marked = format!("\u{feff}{}", FORMAT_1.replace('\n', "\r\n"));
    home.write("sessions/windows.toml", &marked);
    home.write("sessions/wide.toml", marked.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>());
    home.write("sessions/bare-stamp.toml", FORMAT_1.replace("\"2026-12-21T06:00:00Z\"", "2026-12-21T06:00:00Z"));
    for name in ["windows", "wide", "bare-stamp"] {
        assert_eq!(home.open(name).unwrap().session(), home.open("clean").unwrap().session(), "{name}");
    }
}

#[test]
fn a_file_that_cannot_be_read_is_named_with_its_line_and_left_alone() {
    let home = Home::new();
    let files = [
        ("a-damaged", FORMAT_1.replace("zoomed = true", "zoomed = "), "a-damaged.toml, line 13"),
        ("b-misspelt", FORMAT_1.replace("place = ", "plaec = "), "b-misspelt.toml, line 41"),
        (
            "c-newer",
            format!("# later\n{}novelty = 1", FORMAT_1.replace("format = 1", "format = 99")),
            "line 2: it has format 99",
        ),
        ("d-huge", "#".repeat(4 * 1024 * 1024 + 1), "larger than the limit of 4 MB"),
    ];
    home.write("sessions/sound.toml", FORMAT_1);
    for (name, text, _) in &files {
        home.write(&format!("sessions/{name}.toml"), text);
    }
    let mut workbench = home.start();
    workbench.resize(240, 30).press("6");
    for (name, text, message) in &files {
        shows(&home.open(name).err().unwrap(), message);
        shows(&workbench.press("Enter").screen(), message);
        shows(&workbench.press(&format!("s {name} Enter")).screen(), "exists already");
        workbench.press("n j");
        assert_eq!(&home.read(&format!("sessions/{name}.toml")), text);
    }
    shows(&workbench.press("Enter").screen(), "Format one");
}

#[test]
fn two_copies_never_overwrite_each_other_unasked() {
    let home = Home::new();
    home.start().press("s shared Enter");
    let (mut first, mut second) = (home.open("shared").unwrap(), home.open("shared").unwrap());
    first.press("+ s Enter");
    shows(&second.press("- s Enter").screen(), "changed by another program");
    second.press("n");
    shows(&home.read("sessions/shared.toml"), "1490-05-18");
    second.press("s Enter y");
    shows(&home.read("sessions/shared.toml"), "1490-05-16");
    shows(&home.example().press("s shared Enter").screen(), "exists already");
}

#[test]
fn unsaved_work_is_restored_at_the_next_start_but_not_while_its_copy_runs() {
    let home = Home::new();
    let mut running = home.start();
    running.press("d 1587-08-17 Enter").settle();
    let other = home.start().screen();
    assert!(!other.to_lowercase().contains("unsaved") && !other.contains("1587-08-17"));
    running.press("+");
    drop(running);
    // The other copy was the last to open a session.
    shows(&home.start().screen(), "Unsaved work was kept from 1 session; 6 lists it.");
    shows(&home.start().press("6 G Enter").screen(), "1587-08-18");
    let mut next = home.start();
    shows(&next.screen(), "is restored");
    next.press("s kept Enter");
    drop(next);
    shows(&home.read("sessions/kept.toml"), "1587-08-18");
    assert_eq!(fs::read_dir(home.path("unsaved")).unwrap().count(), 0);
}

#[test]
fn a_start_reopens_the_last_session_and_only_the_first_shows_the_example() {
    let home = Home::new();
    shows(&home.start().screen(), "1490-05-17");
    assert!(!home.start().screen().contains("1490-05-17"));
    home.start().press("d 1571-12-27 Enter s one Enter : new Enter d 1546-12-14 Enter s two Enter");
    shows(&home.start().screen(), "1546-12-14");
    home.start().press(": one Enter");
    shows(&home.start().screen(), "1571-12-27");
    home.write("sessions/one.toml", "format = 2\nname =");
    shows(&home.start().screen(), "The last session is not opened");
}

#[test]
fn after_the_first_release_a_start_opens_the_session_saved_last() {
    let home = Home::new();
    home.write("sessions/a.toml", FORMAT_1.replace("Format one", "Later").replace("06:30:00Z", "07:00:00Z"));
    home.write("sessions/b.toml", FORMAT_1);
    shows(&home.start().session(), "Later");
}

#[test]
fn a_users_own_date_leaves_the_examples_notes_and_clock_behind() {
    let home = Home::new();
    let mut workbench = home.start();
    let example = workbench.session();
    assert_eq!(workbench.press("d 1571-12-27 Esc").session().replace("field = \"date\"\n", ""), example);
    let own = workbench.press("d 1571-12-27 Enter").session();
    assert!(["Albrecht", "precept", "mean", "Regulus", "nativity"].iter().all(|word| !own.contains(word)), "{own}");
    assert!(workbench.press("u").session().contains("Albrecht"));
    assert_eq!(workbench.press("Ctrl-R").session(), own);
    workbench.press("u s mine Enter");
    assert!(!home.read("sessions/mine.toml").contains("Albrecht"));
}

#[test]
fn format_2_keeps_each_note_the_spans_the_filters_and_what_was_observed() {
    const FORMAT_2: &str = include_str!("fixtures/session-format-2.toml");
    let home = Home::new();
    home.write("sessions/two.toml", FORMAT_2);
    let mut workbench = home.open("two").unwrap();
    assert_eq!(workbench.session().parse::<toml::Table>(), FORMAT_2.replace("format = 2", "format = 3").parse());
    shows(&workbench.screen(), "As Tycho saw it");
    let canon = workbench.press("3").settle().screen();
    shows(&canon, "1560-01-01 to 1570-12-31 Julian");
    shows(&canon, "Partial solar eclipses of 3 digits or more, above the horizon: 3");
    let compared = workbench.resize(120, 40).press("4").settle().screen();
    assert!(compared.lines().any(|line| line.contains("Observed") && line.contains("6;00")), "{compared}");
    shows(&compared, "in digits, against longitude, 1550-01-01");
    shows(&workbench.press("7").screen(), ">Wed 1561-01-01");
    shows(&workbench.press("2").screen(), "[prutenic.sun]");
    // What was observed is of that eclipse alone.
    assert!(!workbench.press("4 )").screen().contains("Observed"));
}

#[test]
fn a_span_a_filter_and_a_cancelled_note_can_be_undone() {
    let home = Home::new();
    let mut workbench = home.start();
    workbench.press("d 1560-08-21 Enter 3 d").write("1500 to 1510").press("Enter Tab");
    let [filtered, spanned] = [0, 1].map(|_| workbench.press("u").session());
    assert!(
        !filtered.contains("lunar")
            && filtered.contains("1510")
            && !spanned.contains("1510")
            && spanned.contains("1560")
    );
    assert!(!workbench.press(": notes Enter folio Esc").session().contains("folio"));
    assert!(workbench.press("m u u").session().contains("folio"));
}

#[test]
fn the_copy_that_quits_last_is_the_one_that_a_start_goes_on_with() {
    let home = Home::new();
    let mut first = home.start();
    first.press("s mine Enter +").settle();
    home.start().press("q");
    first.press("+ q");
    drop(first);
    shows(&home.start().screen(), "1490-05-19");
}

#[test]
fn an_export_carries_its_own_calculations_note_and_no_other() {
    let home = Home::new();
    let path = home.path("out.txt").display().to_string();
    home.open("eclipse-1555").unwrap().press("a cracow Enter e text Enter").paste(&path).press("Enter");
    let text = home.read("out.txt");
    assert!(text.contains("five minutes") && !text.contains("own example") && !text.contains("3:53:49"), "{text}");
}

#[test]
fn opening_another_session_keeps_the_unsaved_work() {
    let home = Home::new();
    let mut workbench = home.start();
    workbench.press("d 1587-08-17 Enter 6 j Enter");
    shows(&workbench.press("6 G Enter").screen(), "1587-08-17");
}

#[test]
fn a_folder_that_cannot_be_written_gives_a_message_and_the_work_stays() {
    let home = Home::new();
    home.write("sessions", "a file in the way");
    home.write("unsaved", "another");
    let mut workbench = home.start();
    shows(&workbench.press("+").settle().screen(), "Unsaved work cannot be kept");
    let screen = workbench.press("s mine Enter").screen();
    shows(&screen, "Not saved; your work is still here");
    shows(&screen, "1490-05-18");
}

#[test]
fn a_read_only_session_is_not_replaced() {
    let home = Home::new();
    home.start().press("s mine Enter");
    let mut permissions = fs::metadata(home.path("sessions/mine.toml")).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(home.path("sessions/mine.toml"), permissions).unwrap();
    shows(&home.open("mine").unwrap().press("+ s Enter").screen(), "read-only");
    assert!(!home.read("sessions/mine.toml").contains("1490-05-18"));
}

#[test]
fn the_sessions_screen_previews_renames_and_deletes_after_a_question() {
    let home = Home::new();
    home.write("sessions/old.toml", FORMAT_1);
    home.start().press("s taken Enter");
    let mut workbench = home.start();
    shows(&workbench.press("6").screen(), "with \"quotes\" and ö.");
    shows(&workbench.press("o rename Enter taken Enter").screen(), "exists already");
    workbench.press("o rename Enter new Enter Delete n");
    assert!(home.path("sessions/new.toml").exists() && !home.path("sessions/old.toml").exists());
    workbench.press("Delete y");
    assert!(!home.path("sessions/new.toml").exists() && home.path("sessions/taken.toml").exists());
}

#[test]
fn the_examples_are_listed_on_a_first_start() {
    insta::assert_snapshot!(Home::new().start().press("6").screen());
}

#[test]
fn an_unknown_name_is_refused_with_the_nearest() {
    shows(&Home::new().open("nativty").err().unwrap(), "try \"nativity\"");
}

#[test]
fn row_20_a_hostile_name_or_note_stays_text() {
    let home = Home::new();
    let hostile = "../\x1b[2J=cmd<\\";
    home.write(
        "sessions/x.toml",
        FORMAT_1.replace("Format one", "../\\u001b[2J=cmd<\\\\").replace("Two lines", "\\u001b]0;x\\u0007"),
    );
    let mut workbench = home.open(hostile).unwrap();
    for keys in ["Esc", ": notes Enter", "Esc a", "Esc :", "Esc s", "Esc 6"] {
        assert!(!workbench.press(keys).screen().contains(['\x1b', '\x07']));
    }
    shows(&workbench.screen(), "../\\u{1b}[2J=cmd<\\");
    workbench.press("o rename Enter Enter");
    assert_eq!(
        fs::read_dir(home.path("sessions")).unwrap().next().unwrap().unwrap().file_name(),
        "%2E.%2F%1B%5B2J%3Dcmd%3C%5C.toml"
    );
    assert!(home.open(hostile).is_ok());
}

#[test]
fn an_observed_figure_that_cannot_be_read_is_not_dropped_in_silence() {
    let home = Home::new();
    let mut workbench = home.open("eclipse-1555").unwrap();
    workbench.press("4 o observed Enter 3:40 Enter");
    home.write("sessions/seen.toml", workbench.session().replace("\"3:40\"", "\"cockcrow\""));
    shows(&home.open("seen").unwrap().resize(120, 40).press("4").settle().screen(), "\"cockcrow\" is no hour");
}
