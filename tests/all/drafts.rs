//! Unsaved work is never lost in silence, and never takes the place of newer work.

use std::fs;

use crate::support::*;

const FORMAT_1: &str = include_str!("fixtures/session-format-1.toml");
/// A draft as version 0.1.0 names it. It is a bare session file.
const OLD_DRAFT: &str = "unsaved/20261221-063000-000000-1.toml";

fn drafts(home: &Home) -> usize {
    let paths = fs::read_dir(home.path("unsaved")).unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| path.extension().unwrap() == "toml").count()
}

fn is_offered(home: &Home) -> bool {
    home.start().screen().contains("is restored")
}

/// A home with the session "mine", and unsaved work on it that is a day later.
fn with_a_draft() -> Home {
    let home = Home::new();
    home.start().press("s mine Enter");
    home.open("mine").unwrap().press("+");
    home
}

#[test]
fn a_draft_that_cannot_be_written_stays_in_sight_and_quitting_asks() {
    for quit in ["q", "Ctrl-C"] {
        let home = Home::new();
        home.write("unsaved", "a file in the way");
        let mut workbench = home.start();
        // Even before the failure has been heard of.
        assert!(!workbench.press("+").press(quit).has_quit);
        shows(&workbench.screen(), "Quit, and lose it?");
        shows(&workbench.resize(60, 12).screen(), "y or n");
        for keys in ["n", "j", "f", "2", "Esc", "?", "Esc"] {
            shows(&workbench.resize(80, 24).press(keys).settle().screen(), "Unsaved work cannot be kept");
        }
        assert!(!workbench.resize(60, 12).screen().contains("safe"));
        assert!(!workbench.press(quit).press(quit).has_quit);
        assert!(workbench.press("y").has_quit);
    }
}

#[test]
fn the_warning_goes_when_the_work_is_saved_or_the_folder_mended() {
    let home = Home::new();
    home.write("unsaved", "a file in the way");
    let mut workbench = home.start();
    shows(&workbench.press("+").settle().screen(), "cannot be kept");
    assert!(!workbench.press("s mine Enter").settle().screen().contains("cannot be kept"));
    shows(&workbench.press("+").settle().screen(), "cannot be kept");
    fs::remove_file(home.path("unsaved")).unwrap();
    assert!(workbench.press("q").has_quit);
    drop(workbench);
    shows(&home.start().screen(), "1490-05-19");
}

#[test]
fn work_that_cannot_be_kept_is_not_left_for_another_session_unasked() {
    let home = Home::new();
    home.write("unsaved", "a file in the way");
    let mut workbench = home.start();
    shows(&workbench.press("+ 6 j Enter").screen(), "and lose it?");
    shows(&workbench.press("n 1").screen(), "1490-05-18");
    let screen = workbench.press("6 Enter y").settle().screen();
    assert!(screen.contains("eclipse-1555") && !screen.contains("kept"), "{screen}");
}

#[test]
fn a_draft_that_is_deleted_meanwhile_is_written_again() {
    let home = Home::new();
    let mut workbench = home.start();
    workbench.press("+").settle();
    fs::remove_dir_all(home.path("unsaved")).unwrap();
    workbench.press("q");
    drop(workbench);
    assert!(is_offered(&home));
}

#[test]
fn a_restored_draft_is_saved_to_its_own_file() {
    let home = Home::new();
    home.write("elsewhere/thesis.toml", FORMAT_1);
    home.open(home.path("elsewhere/thesis.toml").to_str().unwrap()).unwrap().press(": notes Enter first Tab");
    home.start().press(": notes Enter second Tab");
    shows(&home.start().press("s Enter").screen(), "Saved");
    shows(&home.read("elsewhere/thesis.toml"), "firstsecond");
    assert!(!home.path("sessions").exists() && drafts(&home) == 0);
}

#[test]
fn a_stale_draft_is_not_offered_and_does_not_replace_newer_work_unasked() {
    let home = with_a_draft();
    let mut later = home.open("mine").unwrap();
    shows(&later.screen(), "Unsaved work was kept");
    later.press("- s Enter").settle();
    assert!(!is_offered(&home));
    shows(&later.press("6 G").screen(), "outdated");
    shows(&later.press("Enter").screen(), "has been saved since");
    shows(&later.press("s Enter").screen(), "newer work");
    later.press("n s both Enter");
    shows(&home.read("sessions/mine.toml"), "1490-05-16");
    shows(&home.read("sessions/both.toml"), "1490-05-18");
}

#[test]
fn work_that_went_on_after_another_copy_saved_is_offered() {
    let home = Home::new();
    home.start().press("s mine Enter");
    let mut slower = home.open("mine").unwrap();
    home.open("mine").unwrap().press("- s Enter");
    // Files are dated by a coarse clock.
    std::thread::sleep(std::time::Duration::from_millis(50));
    slower.press("+");
    drop(slower);
    shows(&home.start().press("s Enter").screen(), "Replace that?");
    shows(&home.read("sessions/mine.toml"), "1490-05-16");
}

#[test]
fn a_draft_follows_its_session_to_a_new_name() {
    let home = with_a_draft();
    home.open("eclipse-1555").unwrap().press("6 o rename Enter ours Enter");
    shows(&home.start().press("6 G Enter s Enter").screen(), "Saved \"ours\"");
    shows(&home.read("sessions/ours.toml"), "1490-05-18");
    assert!(!home.path("sessions/mine.toml").exists());
}

#[test]
fn identical_drafts_do_not_pile_up_and_different_ones_stay() {
    let home = Home::new();
    let start = || home.open("nativity").unwrap();
    for _ in 0..3 {
        start().press("+");
    }
    assert_eq!(drafts(&home), 1);
    // This one is the same only on its way.
    start().press("+").settle().press("+");
    assert_eq!(drafts(&home), 2);
    start().press("+ s mine Enter");
    shows(&home.start().press("6 G Enter").screen(), "1490-05-19");
    assert_eq!(drafts(&home), 1);
}

#[test]
fn work_too_large_to_save_is_kept_and_restored() {
    let home = Home::new();
    let notes = "a line of notes\n".repeat((4 << 20) / 16 - 100);
    home.write("sessions/long.toml", FORMAT_1.replace("Two lines", &notes));
    let mut workbench = home.open("long").unwrap();
    workbench.press(": notes Enter").paste(&"more ".repeat(1000)).press("Tab s Enter");
    shows(&workbench.resize(200, 24).screen(), "it would pass the limit of 4 MB");
    assert!(workbench.press("q").has_quit);
    drop(workbench);
    assert!(home.start().session().contains("more more"));
    assert!(home.open("long").is_ok());
}

#[test]
fn a_draft_of_the_first_release_is_restored_unless_it_is_stale() {
    let home = Home::new();
    home.write(OLD_DRAFT, FORMAT_1);
    assert_eq!(home.start().session().parse::<toml::Table>(), FORMAT_1.replace("format = 1", "format = 3").parse());

    let home = Home::new();
    let newer = FORMAT_1.replace("06:30:00Z", "07:00:00Z").replace("Two lines", "Newer");
    home.write("sessions/Format one.toml", &newer);
    home.write(OLD_DRAFT, FORMAT_1);
    assert!(!is_offered(&home));
    shows(&home.start().press("6 G Enter s Enter").screen(), "newer work");
    assert_eq!(home.read("sessions/Format one.toml"), newer);
}

#[test]
fn a_draft_is_a_session_file() {
    let home = with_a_draft();
    let draft = fs::read_dir(home.path("unsaved")).unwrap().next().unwrap().unwrap().path();
    shows(&home.open(draft.to_str().unwrap()).unwrap().session(), "format = 3\nname = \"mine\"");
}
