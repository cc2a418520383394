//! The measures of the whole process.

use std::{
    process::{Child, Command, Stdio},
    thread::sleep,
    time::{Duration, Instant},
};

use crate::{
    median,
    pty::{PROGRAM, Pty},
    report,
    support::{BOOKS, Home, output, words},
};

fn spawn(line: &str, threads: usize) -> Child {
    Command::new(PROGRAM)
        .args(words(line))
        .env("RAYON_NUM_THREADS", threads.to_string())
        .stdout(Stdio::null())
        .spawn()
        .unwrap()
}

fn seconds(line: &str, threads: usize) -> f64 {
    median(5, || assert!(spawn(line, threads).wait().unwrap().success()))
}

pub fn megabytes(process: u32) -> f64 {
    let listed = Command::new("ps").args(["-o", "rss=", "-p", &process.to_string()]).output().unwrap().stdout;
    String::from_utf8_lossy(&listed).trim().parse().unwrap_or(0.0) / 1024.0
}

/// The most that `ps` sees of a command while it runs.
fn peak(line: &str) -> f64 {
    let (mut child, mut peak) = (spawn(line, 2), 0.0_f64);
    while child.try_wait().unwrap().is_none() {
        peak = peak.max(megabytes(child.id()));
    }
    peak
}

/// Until `wanted` is on the screen of a pseudo-terminal, at best of 21.
fn until(command: &[&str], wanted: &str) -> f64 {
    let once = |_| {
        let (home, start) = (Home::new(), Instant::now());
        let pty = Pty::run(&home, command, &[], (120, 36));
        while !String::from_utf8_lossy(&pty.bytes()).contains(wanted) {
            sleep(Duration::from_micros(100));
        }
        start.elapsed().as_secs_f64()
    };
    (0..21).map(once).fold(f64::INFINITY, f64::min)
}

pub fn terminal() {
    let (frame, version) = (until(&[PROGRAM], "quit"), until(&[PROGRAM, "--version"], "logista"));
    report("Start to first frame", frame * 1e3, "ms");
    report("Start to first frame, against --version", frame / version, "times");
    let home = Home::new();
    let mut pty = Pty::run(&home, &[PROGRAM], &[], (120, 36));
    pty.wait_for("q quit").send("+").quiet();
    report("Bytes at 120x36: a date step", (0..10).map(|_| pty.cost_of("+")).max().unwrap() as f64, "B at most");
    pty.send("\r").quiet();
    report("Bytes at 120x36: a cursor move in Reckon's table", pty.cost_of("j") as f64, "B");
    pty.send("2").quiet();
    report(
        "Bytes at 120x36: a cursor move in Tables",
        (0..10).map(|_| pty.cost_of("j")).max().unwrap() as f64,
        "B at most",
    );
    for screen in ["3", "4", "5", "6", "7", "1"] {
        pty.send(screen);
        sleep(Duration::from_millis(500));
    }
    let sent = pty.quiet();
    sleep(Duration::from_secs(1));
    report("Bytes at 120x36: idle for a second", (pty.bytes().len() - sent) as f64, "B");
    report("Resident memory, after every screen", megabytes(pty.pid()), "MB");
}

pub fn almanacs() {
    for system in BOOKS.into_iter().chain(["modern"]) {
        let year = format!("almanac --system {system} --from 1590 --to 1590");
        report(&format!("A year's almanac, {system}, whole process, one thread"), seconds(&year, 1) * 1e3, "ms");
    }
}

pub fn searches() {
    for system in ["prutenic", "rudolphine", "modern"] {
        for (name, line) in [
            ("A century's occultations of a star", "occultations --star Aldebaran --from 1500 --to 1599"),
            ("A chart dated over a thousand years", "when examples/chart-undated.csv --from 1000 --to 1999"),
        ] {
            report(
                &format!("{name}, {system}, one thread"),
                seconds(&format!("{line} --system {system}"), 1) * 1e3,
                "ms",
            );
        }
    }
    for (name, line) in [
        ("A century's occultations of all that are bright", "occultations --from 1500 --to 1599 --system modern"),
        ("The chart by every system", "when examples/chart-undated.csv --from 1000 --to 1999"),
    ] {
        let [one, two] = [1, 2].map(|threads| seconds(line, threads));
        report(&format!("{name}, one thread"), one * 1e3, "ms");
        report("  on two threads", one / two, "times as fast");
    }
}

pub fn undo() {
    let (home, note) = (Home::new(), "A note of some length. ".repeat(10));
    let calculation = |at: usize| {
        format!("[[calculation]]\nname = \"{at}\"\nnote = \"{note}\"\ninput = {{ date = \"{}-03-01\" }}\n", 1200 + at)
    };
    home.write(
        "sessions/many.toml",
        format!("format = 3\nname = \"many\"\n{}", String::from_iter((0..500).map(calculation))),
    );
    let mut pty = Pty::run(&home, &[PROGRAM, "open", "many"], &[], (120, 36));
    // A save records every result. Then each step of the date, and each change of method, can be undone.
    pty.wait_for("q quit").send("s\r").wait_for("Saved");
    for _ in 0..250 {
        pty.send("+m").quiet();
    }
    report("Memory with 500 calculations, after 500 changes", megabytes(pty.pid()), "MB");
}

pub fn diagnoses() {
    for system in ["prutenic", "longomontanus", "alfonsine"] {
        let line = format!("diagnose moon --system {system} --date 1590-05-17 --printed 39;19,7");
        report(&format!("A Moon's diagnosis, {system}, whole process, one thread"), seconds(&line, 1) * 1e3, "ms");
    }
}

pub fn commands() {
    let canon = |system: &str, to: u32| format!("eclipses --system {system} --from 1500 --to {to}");
    for system in ["prutenic", "tycho", "modern"] {
        report(&format!("A century's canon, {system}, whole process"), seconds(&canon(system, 1599), 1) * 1e3, "ms");
    }
    report(
        "Ten times the years of a canon",
        seconds(&canon("prutenic", 6499), 1) / seconds(&canon("prutenic", 1999), 1),
        "times the time",
    );
    let moon = |system: &str, to: u32| format!("ephemeris moon --format csv --system {system} --from 1 --to {to}");
    let comparison = "compare positions --from 1500 --to 1650";
    report("Ten systems' positions compared on 1,000 dates, one thread", seconds(comparison, 1) * 1e3, "ms");
    let (long, short) = (moon("prutenic", 6300), moon("prutenic", 630));
    let on_two = seconds(&long, 2);
    report("Daily Moon of 6,300 years, two threads", on_two, "s");
    report("The same, against one thread", seconds(&long, 1) / on_two, "times as fast");
    report("The same, against 630 years", on_two / seconds(&short, 2), "times the time");
    report("Its memory", peak(&long), "MB");
    report("The memory of 630 years", peak(&short), "MB");
}

/// Users' files, at one size and at ten times that.
pub fn files() {
    let home = Home::new();
    let path = home.path("rows.csv").display().to_string();
    let compare = |name: &str, line: &str, sizes: [String; 2]| {
        let [few, many] = sizes.map(|rows| {
            home.write("rows.csv", rows);
            (seconds(line, 2), peak(line))
        });
        report(name, many.0, "s");
        report("The same, against a tenth of them", many.0 / few.0, "times the time");
        report("Its memory", many.1, "MB");
        report("The same, against a tenth of them", many.1 / few.1, "times the memory");
    };
    let ephemeris = |to: i32| output(&format!("ephemeris all --format csv --from 1500 --to {to} --step 5d"));
    compare("identify, 153,000 rows", &format!("identify \"{path}\""), [1529, 1799].map(ephemeris));
    let years = |to: i32| output(&format!("ephemeris all --format csv --from 1590 --to {to}"));
    compare("identify, ten years of seven bodies", &format!("identify \"{path}\""), [1590, 1599].map(years));
    home.write("rows.csv", years(1590));
    report("identify, a year of seven bodies", seconds(&format!("identify \"{path}\""), 2), "s");
    let charts = |to: i32| {
        let systems = ["prutenic", "alfonsine", "longomontanus", "rudolphine"].into_iter().zip(1..);
        let of_system = |(system, day)| {
            output(&format!("ephemeris all --format csv --system {system} --from 1550-01-0{day} --to {to} --step 73d"))
        };
        systems.map(of_system).collect::<Vec<_>>().join("\n")
    };
    compare("identify, a thousand charts", &format!("identify \"{path}\" --group date"), [1554, 1599].map(charts));
    let table = output("table longomontanus.sun --format csv");
    let copies = |count: usize| format!("{table}\n").repeat(count);
    compare("audit, 181,000 rows", &format!("audit \"{path}\" --table longomontanus.sun"), [100, 1000].map(copies));
}

pub fn fits() {
    let home = Home::new();
    let line = format!("fit \"{}\" --system rudolphine", home.path("rows.csv").display());
    let [one, ten, nineteen] = [1660, 1669, 1678].map(|to| {
        let rows =
            output(&format!("ephemeris all --format csv --system examples/systems/made-up.toml --from 1660 --to {to}"));
        let to_minutes =
            |cell: &str| cell.parse().map_or(cell.into(), |own: f64| format!("{:.4}", (60.0 * own).round() / 60.0));
        let rows = rows.lines().map(|row| row.split(',').map(to_minutes).collect::<Vec<String>>().join(",") + "\n");
        home.write("rows.csv", rows.collect::<String>());
        (seconds(&line, 2), peak(&line))
    });
    report("fit, a year of seven bodies, with their latitudes", one.0, "s");
    report("Ten years, which free the motions too, against one", ten.0 / one.0, "times the time");
    report("Nineteen years, which is near the limit, against ten", nineteen.0 / ten.0, "times the time");
    report("Their time", nineteen.0, "s");
    report("Their memory", nineteen.1, "MB");
}
