//! Keys and pastes that a link has cut apart or run together.

use std::{thread::sleep, time::Duration};

use super::pty::Pty;
use crate::support::*;

#[test]
fn row_7_a_paste_whose_esc_comes_early_is_still_text() {
    for pause in [30, 400, 2000] {
        let home = Home::new();
        home.start().press("s mine Enter");
        let mut pty = Pty::start(&home);
        pty.send("\x1b");
        sleep(Duration::from_millis(pause));
        pty.send("[200~6xyq\x1b[201~").wait_for("Nothing is being typed");
        assert!(pty.is_running() && home.path("sessions/mine.toml").exists());
    }
}

#[test]
fn row_7_a_long_paste_comes_whole() {
    let home = Home::new();
    let text = "q° ".repeat(10_000);
    Pty::start(&home).send(&format!(":notes\r\x1b[200~{text}\x1b[201~\tsmine\r")).wait_for("Saved");
    assert!(home.read("sessions/mine.toml").contains(&text));
}

#[test]
fn esc_and_a_key_in_one_packet_are_two_keys() {
    let home = Home::new();
    let mut pty = Pty::start(&home);
    pty.send("smine").wait_for("Save the session as").send("\x1b\r5").wait_for("[5 Examples]");
    assert!(!home.path("sessions").exists());
    pty.send("6s").wait_for("Save the session as").send("\x1bG").wait_for("> eclipse-1555");
    pty.send("s").wait_for("Save the session as").send("\x1b\x1b").wait_for("[1 Reckon]");
}
