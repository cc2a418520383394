//! The real program on a real pseudo-terminal.

use std::{
    io::{Read, Write},
    sync::{Arc, Mutex},
    thread::{self, JoinHandle},
    time::{Duration, Instant},
};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use rustix::process::{Pid, Signal, kill_process};

use crate::support::Home;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_logista");
/// Only a limit on waiting, so that a failing test ends.
const PATIENCE: Duration = Duration::from_secs(30);

struct Seen {
    parser: vt100::Parser,
    bytes: Vec<u8>,
    hanging_up: bool,
}

/// The master end, its writer, and the thread that reads it.
type Line = (Box<dyn MasterPty + Send>, Box<dyn Write + Send>, JoinHandle<()>);

pub struct Pty {
    line: Option<Line>,
    child: Box<dyn Child + Send + Sync>,
    seen: Arc<Mutex<Seen>>,
    modes_at_first: String,
}

pub fn eventually(mut holds: impl FnMut() -> bool) -> bool {
    let start = Instant::now();
    while start.elapsed() < PATIENCE {
        if holds() {
            return true;
        }
        thread::sleep(Duration::from_millis(5));
    }
    false
}

impl Pty {
    pub fn run(home: &Home, command: &[&str], environment: &[(&str, &str)], (cols, rows): (u16, u16)) -> Self {
        let pair = native_pty_system().openpty(PtySize { rows, cols, ..PtySize::default() }).unwrap();
        let mut builder = CommandBuilder::from_argv(command.iter().map(Into::into).collect());
        ["NO_COLOR", "STY", "TMUX"].iter().for_each(|name| builder.env_remove(name));
        builder.cwd(home.0.path());
        for (name, value) in [("TERM", "xterm-256color"), ("LC_ALL", "C.UTF-8")].iter().chain(environment) {
            builder.env(name, value);
        }
        builder.env("XDG_CONFIG_HOME", home.0.path());
        builder.env("HOME", home.0.path());
        let modes_at_first = format!("{:?}", pair.master.get_termios());
        let child = pair.slave.spawn_command(builder).unwrap();
        let seen = Arc::new(Mutex::new(Seen {
            parser: vt100::Parser::new(rows, cols, 0),
            bytes: Vec::new(),
            hanging_up: false,
        }));
        let (mut reader, shared) = (pair.master.try_clone_reader().unwrap(), Arc::clone(&seen));
        let reading = thread::spawn(move || {
            let mut buffer = [0; 65536];
            while let Ok(count @ 1..) = reader.read(&mut buffer) {
                let mut seen = shared.lock().unwrap();
                seen.parser.process(&buffer[..count]);
                seen.bytes.extend(&buffer[..count]);
                if seen.hanging_up {
                    break;
                }
            }
        });
        let writer = pair.master.take_writer().unwrap();
        Self { line: Some((pair.master, writer, reading)), child, seen, modes_at_first }
    }

    /// The workbench at 80×24, once its first frame is whole.
    pub fn start(home: &Home) -> Self {
        let mut pty = Self::run(home, &[PROGRAM], &[], (80, 24));
        pty.wait_for("q quit");
        pty
    }

    pub fn send(&mut self, bytes: &str) -> &mut Self {
        self.line.as_mut().unwrap().1.write_all(bytes.as_bytes()).unwrap();
        self
    }

    pub fn screen(&self) -> vt100::Screen {
        self.seen.lock().unwrap().parser.screen().clone()
    }

    pub fn text(&self) -> String {
        self.screen().contents()
    }

    pub fn bytes(&self) -> Vec<u8> {
        self.seen.lock().unwrap().bytes.clone()
    }

    #[track_caller]
    pub fn wait_for(&mut self, wanted: &str) -> &mut Self {
        assert!(eventually(|| self.text().contains(wanted)), "no {wanted:?} in\n{}", self.text());
        self
    }

    /// Waits until nothing has come for a while, and gives all that has.
    pub fn quiet(&self) -> usize {
        let mut count = usize::MAX;
        while std::mem::replace(&mut count, self.bytes().len()) != count {
            thread::sleep(Duration::from_millis(250));
        }
        count
    }

    /// The bytes that `keys` make the program send.
    pub fn cost_of(&mut self, keys: &str) -> usize {
        let before = self.quiet();
        self.send(keys);
        assert!(eventually(|| self.bytes().len() > before));
        self.quiet() - before
    }

    pub fn resize(&mut self, cols: u16, rows: u16) {
        self.seen.lock().unwrap().parser.screen_mut().set_size(rows.max(1), cols.max(1));
        self.line.as_ref().unwrap().0.resize(PtySize { rows, cols, ..PtySize::default() }).unwrap();
    }

    pub fn pid(&self) -> u32 {
        self.child.process_id().unwrap()
    }

    pub fn signal(&self, signal: Signal) {
        kill_process(Pid::from_raw(self.pid() as i32).unwrap(), signal).unwrap();
    }

    /// Closes our end, as a dropped link does.
    pub fn hang_up(&mut self) {
        self.seen.lock().unwrap().hanging_up = true;
        // The reader holds the line open until it next hears something.
        self.send("\x0c");
        let (master, writer, reading) = self.line.take().unwrap();
        reading.join().unwrap();
        drop((master, writer));
    }

    pub fn is_running(&mut self) -> bool {
        self.child.try_wait().unwrap().is_none()
    }

    /// Waits for the end, and says whether it was a success.
    #[track_caller]
    pub fn ends(&mut self) -> bool {
        assert!(eventually(|| !self.is_running()), "still running:\n{}", self.text());
        self.child.wait().unwrap().success()
    }

    #[track_caller]
    pub fn assert_restored(&self) {
        let restored = || {
            let screen = self.screen();
            !screen.alternate_screen()
                && !screen.hide_cursor()
                && !screen.bracketed_paste()
                && screen.mouse_protocol_mode() == vt100::MouseProtocolMode::None
                && format!("{:?}", self.line.as_ref().unwrap().0.get_termios()) == self.modes_at_first
        };
        assert!(eventually(restored), "the terminal is not as it was");
    }
}

impl Drop for Pty {
    fn drop(&mut self) {
        if self.is_running() {
            self.signal(Signal::KILL);
            let _ = self.child.wait();
        }
    }
}
