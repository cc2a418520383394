use std::{fs, path::PathBuf};

use assert_cmd::Command;
use logista::{Sexagesimal, harness::Harness};
use serde_json::Value;
use tempfile::TempDir;

#[path = "../inner/random.rs"]
mod random;

pub use random::{cases, seeded, stride};

/// A user's configuration folder, new for each test.
pub struct Home(pub TempDir);

impl Home {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn path(&self, within: &str) -> PathBuf {
        self.0.path().join("logista").join(within)
    }

    pub fn write(&self, within: &str, bytes: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(within).parent().unwrap()).unwrap();
        fs::write(self.path(within), bytes).unwrap();
    }

    pub fn read(&self, within: &str) -> String {
        fs::read_to_string(self.path(within)).unwrap()
    }

    /// Runs a command as this user, in the folder.
    pub fn output(&self, line: &str) -> String {
        let mut command = logista(&words(line));
        let ran = command.env("XDG_CONFIG_HOME", self.0.path()).current_dir(self.path("")).assert().success();
        String::from_utf8(ran.get_output().stdout.clone()).unwrap()
    }

    pub fn json(&self, line: &str) -> Value {
        serde_json::from_str(&self.output(&format!("{line} --format json"))).unwrap()
    }

    pub fn start(&self) -> Harness {
        Harness::start(&self.path(""), None, (80, 24)).unwrap()
    }

    /// On the example that a first start shows.
    pub fn example(&self) -> Harness {
        self.open("nativity").unwrap()
    }

    pub fn open(&self, name: &str) -> Result<Harness, String> {
        Harness::start(&self.path(""), Some(name), (80, 24))
    }
}

pub fn logista(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_logista"));
    command.args(arguments).env("XDG_CONFIG_HOME", env!("CARGO_TARGET_TMPDIR")).env("LC_ALL", "C.UTF-8");
    command
}

/// Splits a command line at spaces, except within double quotation marks.
pub fn words(line: &str) -> Vec<&str> {
    let pieces = line.split('"').enumerate();
    pieces
        .flat_map(|(index, piece)| if index % 2 == 1 { vec![piece] } else { piece.split_whitespace().collect() })
        .collect()
}

pub fn output(line: &str) -> String {
    String::from_utf8(logista(&words(line)).assert().success().get_output().stdout.clone()).unwrap()
}

pub fn json(line: &str) -> Value {
    serde_json::from_str(&output(&format!("{line} --format json"))).unwrap()
}

/// The message of a command that must fail, and print nothing else.
pub fn refusal(line: &str) -> String {
    String::from_utf8(logista(&words(line)).assert().failure().stdout("").get_output().stderr.clone()).unwrap()
}

/// Runs a command on a file of these bytes, which stands for `FILE`.
pub fn on_file<T>(run: fn(&str) -> T, line: &str, bytes: impl AsRef<[u8]>) -> T {
    let home = Home::new();
    home.write("file.csv", bytes);
    run(&line.replace("FILE", &format!("\"{}\"", home.path("file.csv").display())))
}

/// Asserts that a figure of JSON is within so much of another.
#[track_caller]
pub fn near(found: &Value, wanted: f64, within: f64) {
    assert!(found.as_f64().is_some_and(|own| (own - wanted).abs() <= within), "{found} is not {wanted}");
}

/// To the minute, as a source has it.
pub fn to_minutes(degrees: &Value) -> String {
    let minutes = (degrees.as_f64().unwrap() * 60.0).round() as i64;
    format!("{};{}", minutes / 60, minutes % 60)
}

pub fn sexagesimal(text: &str) -> f64 {
    text.parse::<Sexagesimal>().unwrap().to_f64()
}

pub const BOOKS: [&str; 9] = [
    "prutenic",
    "tycho",
    "longomontanus",
    "longomontanus-second",
    "kepler",
    "almagest",
    "alfonsine",
    "copernicus",
    "rudolphine",
];
/// Longomontanus' second system has the same planets as his first.
pub const WITH_PLANETS: [&str; 6] = ["prutenic", "longomontanus", "almagest", "alfonsine", "copernicus", "rudolphine"];

const OF_ALL: &str = "sun moon positions lunar-eclipse solar-eclipse syzygy conjunction equinox solstice return houses \
    node parallax node-passage precession star horizon occultation";
const PLANETS: &str = "saturn jupiter mars venus mercury station transit";

/// Every system with every subject that it must have.
pub fn offers() -> impl Iterator<Item = (&'static str, &'static str)> {
    let systems = [
        ("prutenic", [PLANETS, "heliacal mean-conjunction year calendar"]),
        ("tycho", ["", ""]),
        ("longomontanus", [PLANETS, "year"]),
        ("longomontanus-second", [PLANETS, "year"]),
        ("kepler", ["", ""]),
        ("almagest", [PLANETS, "heliacal"]),
        ("alfonsine", [PLANETS, ""]),
        ("copernicus", [PLANETS, ""]),
        ("rudolphine", [PLANETS, ""]),
        ("modern", [PLANETS, "heliacal mean-conjunction year"]),
    ];
    systems.into_iter().flat_map(|(system, own)| {
        own.into_iter().chain([OF_ALL]).flat_map(str::split_whitespace).map(move |subject| (system, subject))
    })
}

/// Asserts that a screen or message holds a text, however its lines are broken within a pane.
#[track_caller]
pub fn shows(screen: &str, wanted: &str) {
    let pane = |index: usize| {
        screen
            .lines()
            .filter_map(|line| line.split('│').nth(index))
            .map(|part| part.trim_end_matches(['┃', '┊']))
            .flat_map(str::split_whitespace)
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert!(screen.contains(wanted) || (0..4).any(|index| pane(index).contains(wanted)), "no {wanted:?} in\n{screen}");
}
