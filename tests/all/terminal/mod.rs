//! What a terminal program owes its users. The rows are those of docs/workbench.md.

mod packets;
mod pty;
mod stopping;

use std::{thread::sleep, time::Duration};

use pty::{PROGRAM, Pty, eventually};
use rustix::process::Signal;

use crate::support::*;

#[test]
fn the_eclipse_of_1555_is_chosen_saved_and_found_again_as_it_was() {
    let home = Home::new();
    let mut first = Pty::start(&home);
    first.send("wlunar\rd5 June 1555\rsmy eclipse\r").wait_for("Saved").send("\x0c").wait_for("q quit").quiet();
    let before = first.text();
    shows(&before, "5 Jun 1555 OS 03:52:36");
    assert!(before.contains('⣿'));
    assert!(first.send("q").ends());
    let mut second = Pty::run(&home, &[PROGRAM, "open", "my eclipse"], &[], (80, 24));
    assert_eq!(second.wait_for("q quit").text(), before);
}

#[test]
fn row_1_a_dropped_link_ends_the_program_and_the_work_is_offered() {
    // A shell that ignores the hang-up and stays the session's leader keeps the signal from the program altogether.
    let unsignalled = format!("trap '' HUP; '{PROGRAM}'; true");
    for command in [&[PROGRAM][..], &["sh", "-c", &unsignalled]] {
        let home = Home::new();
        let mut dropped = Pty::run(&home, command, &[], (80, 24));
        dropped.wait_for("q quit").send("d17 Aug 15").wait_for("17 Aug 15").hang_up();
        dropped.ends();
        Pty::start(&home).wait_for("is restored").wait_for("17 Aug 15");
    }
}

#[test]
fn row_2_quitting_restores_the_terminal() {
    for keys in ["q", "\x03", "d15\x03", "s\x03", "?\x03"] {
        let mut pty = Pty::run(&Home::new(), &[PROGRAM, "--mouse"], &[], (80, 24));
        assert!(pty.wait_for("q quit").screen().alternate_screen() && pty.screen().bracketed_paste());
        assert!(pty.send(keys).ends());
        pty.assert_restored();
    }
}

#[test]
fn row_2_sigterm_restores_the_terminal_and_keeps_the_work() {
    let home = Home::new();
    let mut pty = Pty::start(&home);
    pty.send("+").wait_for("1490-05-18").signal(Signal::TERM);
    pty.ends();
    pty.assert_restored();
    Pty::start(&home).wait_for("is restored");
}

#[test]
fn row_2_an_error_is_legible() {
    let mut pty = Pty::run(&Home::new(), &[PROGRAM, "--date", "3/4/1590"], &[], (80, 24));
    assert!(!pty.ends());
    pty.wait_for("is ambiguous").assert_restored();
}

#[test]
fn row_2_a_panic_restores_the_terminal_and_is_legible() {
    // This test starts itself again on the pseudo-terminal, to be the program that panics.
    if std::env::var_os("PANIC_IN_THE_GUARD").is_some() {
        return logista::harness::with_terminal(|| panic!("the epicycle came off")).unwrap();
    }
    let (own, name) =
        (std::env::current_exe().unwrap(), "terminal::row_2_a_panic_restores_the_terminal_and_is_legible");
    let environment = [("PANIC_IN_THE_GUARD", "1"), ("RUST_BACKTRACE", "0")];
    let mut pty =
        Pty::run(&Home::new(), &[own.to_str().unwrap(), "--exact", name, "--nocapture"], &environment, (200, 50));
    assert!(!pty.ends());
    pty.wait_for("\nthe epicycle came off").assert_restored();
}

#[test]
fn row_4_an_idle_workbench_sends_nothing_and_never_wakes() {
    let home = Home::new();
    let mut pty = Pty::start(&home);
    pty.send("j").quiet();
    // On Linux, how often each thread has been given the processor.
    let wakings = || {
        let threads = std::fs::read_dir(format!("/proc/{}/task", pty.pid())).into_iter().flatten();
        let status = threads.map(|thread| std::fs::read_to_string(thread.unwrap().path().join("status")).unwrap());
        status
            .flat_map(|text| {
                text.lines().filter(|line| line.contains("ctxt_switches")).map(String::from).collect::<Vec<_>>()
            })
            .collect::<Vec<_>>()
    };
    let before = (pty.quiet(), wakings());
    assert_eq!(before.1.is_empty(), !cfg!(target_os = "linux"));
    sleep(Duration::from_millis(1200));
    assert_eq!((pty.bytes().len(), wakings()), before);
}

#[test]
fn row_5_an_arrow_key_in_pieces_quits_nothing_and_changes_no_value() {
    for pause in [50, 400] {
        for open in ["", "d", "s"] {
            let home = Home::new();
            let mut pty = Pty::start(&home);
            pty.send(open).send("\x1b");
            sleep(Duration::from_millis(pause));
            pty.send("[A").quiet();
            assert!(pty.is_running() && pty.text().contains("1490-05-17 10:56") && !pty.text().contains("[A"));
            assert!(!pty.text().contains("nativity *"), "{}", pty.text());
        }
    }
    // Doing nothing at all would pass the above.
    let home = Home::new();
    let mut pty = Pty::start(&home);
    pty.send("6").wait_for("> nativity").send("\x1b[");
    sleep(Duration::from_millis(50));
    pty.send("B").wait_for("> eclipse-1555");
}

#[test]
fn row_6_keys_that_pile_up_are_drained_before_one_frame() {
    let home = Home::new();
    let mut pty = Pty::start(&home);
    pty.send("j");
    let one = pty.cost_of("+");
    let many = pty.cost_of(&"+".repeat(399));
    pty.wait_for("1491-06-21");
    assert!(many < 40 * one, "{many} bytes for 399 keys, {one} for one");
}

#[test]
fn row_7_a_paste_is_text_and_runs_no_command() {
    let home = Home::new();
    let mut pty = Pty::start(&home);
    pty.send("\x1b[200~q\n+\x1b[201~").wait_for("Nothing is being typed");
    pty.send("d\x1b[200~−157-09-27\u{a0}6:00\n\x1b[201~").wait_for("158 BC is year -157");
    pty.send("\t\t\t\t\t\x1b[200~−33°\u{a0}54′ 10″\x1b[201~").wait_for("33°").send("\r").wait_for("q quit");
    assert!(!pty.text().contains('!'), "{}", pty.text());
    pty.send("p\x1b[200~q\rq\x1b[201~").wait_for("\"q q\" is not in the");
    assert!(pty.is_running());
}

#[test]
fn row_8_a_key_reported_as_press_and_release_acts_once() {
    let home = Home::new();
    Pty::start(&home).send("\x1b[43;1:1u\x1b[43;1:3uf").wait_for("Notation").wait_for("1490-05-18");
}

#[test]
fn row_9_a_small_window_says_so_and_still_quits() {
    let home = Home::new();
    let mut pty = Pty::start(&home);
    pty.send("+").wait_for("1490-05-18").resize(0, 0);
    pty.quiet();
    pty.resize(40, 10);
    pty.wait_for("Too small").resize(80, 24);
    pty.wait_for("1490-05-18").resize(40, 10);
    assert!(pty.wait_for("Too small").send("q").ends());
}

fn cells(screen: &vt100::Screen) -> impl Iterator<Item = &vt100::Cell> {
    let (rows, columns) = screen.size();
    (0..rows).flat_map(move |row| (0..columns).filter_map(move |column| screen.cell(row, column)))
}

#[test]
fn row_10_without_colour_a_character_and_an_attribute_mark_the_selection_and_the_cells() {
    let home = Home::new();
    home.write("settings.toml", "format = 1\ntheme = \"dark\"\n");
    let mut pty = Pty::run(&home, &[PROGRAM], &[("NO_COLOR", "1")], (80, 24));
    let screen = pty.wait_for("q quit").send(":dark\r").wait_for("NO_COLOR").screen();
    assert!(
        cells(&screen).all(|cell| (cell.fgcolor(), cell.bgcolor()) == (vt100::Color::Default, vt100::Color::Default))
    );
    let marked = |has: fn(&vt100::Cell) -> bool| {
        cells(&screen).filter(|cell| has(cell)).map(vt100::Cell::contents).collect::<String>()
    };
    shows(&marked(vt100::Cell::inverse), "> First epicycle");
    shows(&marked(vt100::Cell::underline), "[1;19,56][1;24,31]");
}

#[test]
fn row_11_the_default_theme_keeps_the_terminals_ink_and_paper() {
    let home = Home::new();
    let mut pty = Pty::start(&home);
    let screen = pty.send("wlunar\r").wait_for("digits").screen();
    for cell in cells(&screen) {
        assert_eq!(cell.bgcolor(), vt100::Color::Default);
        assert!(matches!(cell.fgcolor(), vt100::Color::Default | vt100::Color::Idx(1..=6 | 9..=14)), "{cell:?}");
    }
    assert!(!String::from_utf8_lossy(&pty.bytes()).contains("8;2;"));
}

#[test]
fn row_12_ascii_is_had_by_a_flag_a_locale_or_a_key() {
    for (command, locale) in [(&[PROGRAM, "--ascii"][..], "C.UTF-8"), (&[PROGRAM], "de_DE.ISO-8859-1")] {
        let mut pty = Pty::run(&Home::new(), command, &[("LC_ALL", locale)], (80, 24));
        pty.wait_for("q quit").send("ffwlunar\r").wait_for("####").send("?").wait_for("Help");
        assert!(pty.bytes().is_ascii());
    }
    let home = Home::new();
    let mut pty = Pty::start(&home);
    assert!(!pty.text().is_ascii() && !pty.text().contains(|c| ('☉'..='♓').contains(&c)));
    pty.send("#");
    assert!(eventually(|| pty.text().is_ascii()));
}

#[test]
fn a_slow_link_gets_few_bytes() {
    let mut pty = Pty::run(&Home::new(), &[PROGRAM], &[], (120, 36));
    pty.wait_for("q quit").send("j");
    let date_step = pty.cost_of("+");
    pty.send("\r");
    let cursor_move = pty.cost_of("j");
    assert!(date_step <= 4000 && cursor_move <= 1000, "{date_step} and {cursor_move} bytes");
}

#[test]
fn row_24_a_table_scrolls_for_few_bytes_and_ends_as_a_repainted_one() {
    let mut pty = Pty::run(&Home::new(), &[PROGRAM], &[], (120, 36));
    pty.wait_for("q quit").send("2").send(&"j".repeat(40)).wait_for("2nd epicycle");
    for keys in ["j", "j", &"k".repeat(40), "k"] {
        let (cost, scrolled) = (pty.cost_of(keys), pty.text());
        assert!(cost < 1000 * keys.len(), "{cost} bytes");
        pty.cost_of("\x0c");
        assert_eq!(
            Vec::from_iter(pty.text().lines().map(str::trim_end)),
            Vec::from_iter(scrolled.lines().map(str::trim_end))
        );
    }
    assert!(pty.bytes().windows(4).any(|own| own == b"\n\x1b[r"));
}

#[test]
fn row_14_a_copy_goes_by_osc_52_and_the_same_text_goes_to_a_file() {
    use base64::{Engine, prelude::BASE64_STANDARD};
    let home = Home::new();
    let mut pty = Pty::start(&home);
    pty.send("emarkdown clip\r").wait_for("Sent to the clipboard");
    pty.send(&format!("emarkdown file\r{}\r", home.path("out.md").display())).wait_for("Exported");
    let bytes = String::from_utf8_lossy(&pty.bytes()).into_owned();
    let copied = bytes.split("\x1b]52;c;").nth(1).unwrap().split('\x07').next().unwrap();
    assert_eq!(BASE64_STANDARD.decode(copied).unwrap(), home.read("out.md").as_bytes());
}

#[test]
fn row_14_under_gnu_screen_a_copy_goes_in_pieces_that_screen_hands_on() {
    let copied = |environment: &[(&str, &str)], answer: &str, said: &str| {
        let mut pty = Pty::run(&Home::new(), &[PROGRAM], environment, (80, 24));
        pty.wait_for("q quit").send("e").wait_for("Export").send(answer).send("markdown clip\r").wait_for(said);
        String::from_utf8_lossy(&pty.bytes()).into_owned()
    };
    let request =
        |bytes: String| bytes.split("\x1b]").nth(1).unwrap().split_inclusive('\x07').next().unwrap().to_owned();
    let plain = request(copied(&[], "", "Sent"));
    assert!(plain.len() > 1000);
    for (environment, answer) in [(("STY", "1.pts"), ""), (("TERM", "screen"), "\x1b[>83;40900;0c")] {
        let bytes = copied(&[environment], answer, "through screen");
        let pieces: Vec<&str> = bytes.split("\x1bP").skip(1).map(|rest| rest.split("\x1b\\").next().unwrap()).collect();
        assert!(pieces.iter().all(|piece| piece.len() < 256));
        assert_eq!(pieces.concat(), format!("\x1b]{plain}"));
    }
    // This one answers that it is tmux.
    assert_eq!(request(copied(&[("TERM", "screen")], "\x1b[>84;0;0c", "Sent")), plain);
}

#[test]
fn the_mouse_is_off_unless_asked_for() {
    let home = Home::new();
    assert_eq!(Pty::start(&home).screen().mouse_protocol_mode(), vt100::MouseProtocolMode::None);
    let mut pty = Pty::run(&home, &[PROGRAM, "--mouse"], &[], (80, 24));
    assert_ne!(pty.wait_for("q quit").screen().mouse_protocol_mode(), vt100::MouseProtocolMode::None);
    pty.send("\x1b[<0;45;1M").wait_for("[5 Examples]").send("\x1b[<65;9;9M").wait_for("> A sum, less whole");
    assert!(pty.send("q").ends());
    pty.assert_restored();
}

#[test]
fn an_eclipse_that_is_played_moves_to_its_end_and_then_sends_nothing() {
    let mut pty = Pty::run(&Home::new(), &[PROGRAM, "open", "eclipse-1555"], &[], (120, 36));
    let sent = pty.wait_for("q quit").send("\t\tjjjj ").wait_for("05:53:48 0;0 digits").quiet();
    sleep(Duration::from_millis(400));
    assert_eq!(pty.bytes().len(), sent);
}

#[test]
fn a_session_opens_old_or_new_however_a_save_is_killed() {
    let home = Home::new();
    home.start().press("s kept Enter");
    let mut dates = Vec::new();
    for round in 0..25 {
        let mut pty = Pty::run(&home, &[PROGRAM, "open", "kept"], &[], (80, 24));
        pty.wait_for("q quit").send(&"+s\r".repeat(300));
        sleep(Duration::from_millis(5 + 3 * round));
        pty.signal(Signal::KILL);
        pty.ends();
        let session: toml::Table = home.open("kept").unwrap().session().parse().unwrap();
        assert_eq!(session["calculation"].as_array().unwrap().len(), 3);
        dates.push(session["calculation"][0]["input"]["date"].to_string());
    }
    assert!(dates.is_sorted() && dates[0] < dates[24], "{dates:?}");
}

#[test]
fn a_dumb_terminal_is_refused() {
    let home = Home::new();
    Pty::run(&home, &[PROGRAM], &[("TERM", "dumb")], (80, 24)).wait_for("TERM is dumb");
}

#[test]
fn a_saved_system_file_is_taken_up_with_no_key_pressed() {
    let home = Home::new();
    home.write("systems/own.toml", "base = 'rudolphine'\nsun.longitude = 290");
    let mut pty =
        Pty::run(&home, &[PROGRAM, "--system", "own", "--subject", "sun", "--date", "1601-01-01"], &[], (80, 24));
    pty.wait_for("Capricorn 20;31");
    home.write("systems/own.toml", "base = 'rudolphine'\nsun.longitude = 292");
    pty.wait_for("Capricorn 22;35");
}
