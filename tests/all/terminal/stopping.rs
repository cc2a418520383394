//! Suspending, interrupting and ending the program.

use std::{fs, os::unix::process::ExitStatusExt, process::Command};

use rustix::process::{Pid, Signal, kill_process};

use super::pty::{PROGRAM, Pty, eventually};
use crate::support::*;

#[test]
fn row_3_suspending_restores_the_terminal_and_resuming_repaints_it_at_its_new_size() {
    // The shell has job control. Its job is the program, or a script that waits for the program.
    for job in ["exec \"$0\"", "\"$0\"; true"] {
        let home = Home::new();
        let script = format!("sh -c '{job}' \"$0\"; for round in 1 2; do echo stopped $round; read line; fg; done");
        let mut pty = Pty::run(&home, &["sh", "-mc", &script, PROGRAM], &[], (80, 24));
        pty.wait_for("q quit").send("\x1a").wait_for("stopped 1").assert_restored();
        pty.resize(130, 40);
        pty.send("\n").wait_for("anomalia coaequata").wait_for("q quit").send("+").wait_for("1490-05-18");
        assert!(pty.text().lines().nth(39).unwrap().contains("q quit"));
        pty.send("\x1a").wait_for("stopped 2").assert_restored();
        assert!(pty.send("\n").wait_for("q quit").send("q").ends());
    }
}

#[test]
fn row_3_a_signal_to_stop_restores_the_terminal_too() {
    let home = Home::new();
    let script = "sh -c 'echo $$ >pid; exec \"$0\"' \"$0\"; echo stopped; read line; fg";
    let mut pty = Pty::run(&home, &["sh", "-mc", script, PROGRAM], &[], (80, 24));
    pty.wait_for("q quit");
    let pid = fs::read_to_string(home.0.path().join("pid")).unwrap().trim().parse().unwrap();
    kill_process(Pid::from_raw(pid).unwrap(), Signal::TSTP).unwrap();
    pty.wait_for("stopped").assert_restored();
    assert!(pty.send("\n").wait_for("q quit").send("q").ends());
}

#[test]
fn row_3_with_no_job_control_ctrl_z_says_so_and_the_workbench_goes_on() {
    for command in [&[PROGRAM][..], &["sh", "-c", "\"$0\"; true", PROGRAM]] {
        let home = Home::new();
        let mut pty = Pty::run(&home, command, &[], (80, 24));
        pty.wait_for("q quit").send("\x1a").wait_for("no shell here").send("+").wait_for("1490-05-18");
        assert!(pty.send("q").ends());
    }
}

#[test]
fn a_long_export_blocks_no_key_and_leaves_no_file_when_stopped() {
    let home = Home::new();
    let mut pty = Pty::start(&home);
    // Eighty million rows.
    pty.send("7<d1 to 9000\recsv\r\r").wait_for("Exporting").send("5").wait_for("[5 Examples]");
    pty.send("\x1b").wait_for("The export is stopped");
    assert!(pty.send("7ecsv\r\r").wait_for("Exporting").send("\x03").ends());
    let names = fs::read_dir(home.0.path()).unwrap().map(|entry| entry.unwrap().file_name());
    assert_eq!(names.filter(|name| name != "logista").count(), 0);
}

#[test]
#[cfg(target_os = "linux")]
fn an_interrupted_command_leaves_the_old_file_and_no_other() {
    for signal in [Signal::TERM, Signal::KILL] {
        let home = Home::new();
        home.write("out.csv", "old");
        let line = words("ephemeris moon --from 1 --to 9000 --step 1h --format csv --output out.csv --force");
        let mut child = Command::new(PROGRAM).args(line).current_dir(home.path("")).spawn().unwrap();
        let has_written = eventually(|| {
            let mut open = fs::read_dir(format!("/proc/{}/fd", child.id())).unwrap().flatten().map(|fd| fd.path());
            open.any(|fd| {
                fd.read_link().is_ok_and(|file| file.starts_with(home.path("")))
                    && fd.metadata().is_ok_and(|about| about.len() > 0)
            })
        });
        kill_process(Pid::from_child(&child), signal).unwrap();
        assert_eq!((child.wait().unwrap().signal(), has_written), (Some(signal.as_raw()), true));
        assert_eq!((home.read("out.csv").as_str(), fs::read_dir(home.path("")).unwrap().count()), ("old", 1));
    }
}

#[test]
fn ctrl_c_leaves_no_file() {
    let home = Home::new();
    let line = words("ephemeris moon --from 1 --to 9000 --step 1h --format csv --output out.csv");
    let mut pty = Pty::run(&home, &[&[PROGRAM], &line[..]].concat(), &[], (80, 24));
    assert!(!pty.wait_for("0%").send("\x03").ends());
    assert_eq!(fs::read_dir(home.0.path()).unwrap().count(), 0);
}

#[test]
fn work_that_cannot_be_kept_is_rescued_on_a_signal_and_lost_only_by_choice() {
    let (home, temporary) = (Home::new(), Home::new());
    home.write("unsaved", "a file in the way");
    let start = || {
        let mut pty = Pty::run(
            &home,
            &[PROGRAM, "open", "nativity"],
            &[("TMPDIR", temporary.0.path().to_str().unwrap())],
            (250, 24),
        );
        pty.wait_for("q quit").send("+").wait_for("cannot be kept");
        pty
    };
    assert!(start().send("q").wait_for("lose it?").send("y").ends());
    assert_eq!(fs::read_dir(temporary.0.path()).unwrap().count(), 0);
    let mut pty = start();
    pty.signal(Signal::TERM);
    assert!(!pty.ends());
    let said = pty.wait_for("rescued.toml").text();
    shows(&home.open(said.split("it is in ").nth(1).unwrap().trim()).unwrap().screen(), "1490-05-18");
}
