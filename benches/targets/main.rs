//! Measures each figure of docs/performance.md. `cargo bench -- WORD` runs the parts whose name has the word.

#[cfg(unix)]
mod limits;
#[cfg(unix)]
mod process;
#[cfg(unix)]
#[allow(dead_code)]
#[path = "../../tests/all/terminal/pty.rs"]
mod pty;
#[allow(dead_code, unused_imports)]
#[path = "../../tests/all/support.rs"]
mod support;

use std::{hint::black_box, time::Instant};

use logista::Calculation;
use support::Home;

/// The median of `rounds` timings of `work`, in seconds.
fn median(rounds: usize, mut work: impl FnMut()) -> f64 {
    let time = |_| {
        let start = Instant::now();
        work();
        start.elapsed().as_secs_f64()
    };
    let mut times: Vec<f64> = (0..rounds).map(time).collect();
    times.sort_by(f64::total_cmp);
    times[rounds / 2]
}

fn report(measure: &str, figure: f64, unit: &str) {
    println!("{measure:<68} {figure:>9.2} {unit}");
}

/// Microseconds for each of 500 dates, spread over a century, in the quietest of nine spells.
fn each(system: &str, subject: &str, work: fn(&Calculation)) -> f64 {
    let calculation = |index: i32| {
        let date = format!("JD {}", 2_280_000.0 + 73.013 * f64::from(index));
        Calculation::new(subject, [("system", system), ("date", &date)]).unwrap()
    };
    let all: Vec<Calculation> = (0..500).map(calculation).collect();
    (0..9).map(|_| median(5, || all.iter().for_each(work))).fold(f64::INFINITY, f64::min) * 1e6 / 500.0
}

fn worksheets() {
    let recorded = |system, subject| each(system, subject, |own| drop(black_box(own.worksheet())));
    let moon = recorded("prutenic", "moon");
    report("Recorded Moon, prutenic", moon, "µs");
    for system in ["tycho", "longomontanus", "longomontanus-second", "kepler"] {
        for subject in ["sun", "moon", "node", "parallax", "precession", "star"] {
            if Calculation::new(subject, [("system", system)]).is_ok() {
                report(
                    &format!("Recorded {subject}, {system}"),
                    recorded(system, subject) / recorded("prutenic", "moon"),
                    "times that",
                );
            }
        }
    }
    for system in support::WITH_PLANETS {
        let bodies = ["sun", "moon", "saturn", "jupiter", "mars", "venus", "mercury"];
        let slowest = bodies.map(|body| (recorded(system, body), body)).into_iter().max_by(|a, b| a.0.total_cmp(&b.0));
        let (time, body) = slowest.unwrap();
        report(&format!("Recorded slowest body, {system}: {body}"), time, "µs");
        report(&format!("Recorded positions, {system}"), recorded(system, "positions"), "µs");
    }
    let [table, modern] =
        ["prutenic", "modern"].map(|system| each(system, "moon", |own| drop(black_box(own.result("longitude")))));
    report("Moon in bulk, prutenic", table, "µs");
    report("Moon in bulk, modern", modern, "µs");
}

/// `scripts/against-kanon` has Python work the same.
fn bulk() {
    let reckoner = logista::System::Alfonsine.at_home().unwrap().with_clock(logista::Clock::Mean);
    let (span, hour) =
        ("1500-01-01".parse().unwrap().."1600-01-01".parse().unwrap(), std::time::Duration::from_secs(3600));
    let places = || {
        Vec::from_iter(
            reckoner
                .ephemeris(logista::Body::Sun, std::ops::Range::clone(&span), hour)
                .unwrap()
                .map(|own| own.longitude()),
        )
    };
    let rows = places().len() as f64;
    report("Alfonsine Sun in bulk, by the library", median(3, || drop(black_box(places()))) * 1e9 / rows, "ns");
}

#[cfg(unix)]
fn witnesses() {
    let folder = tempfile::tempdir().unwrap();
    let held_after = |requests: std::ops::Range<usize>| {
        for at in requests {
            let (path, minutes, seconds) = (folder.path().join(format!("{at}.csv")), at / 3600, at / 60 % 60);
            let cells = format!("1,\"0;2,{minutes}\"\n2,\"0;4,{seconds}\"\n3,\"0;6,{}\"\n4,\"0;8,18\"\n", at % 60);
            std::fs::write(&path, format!("anomaly,equation\n{cells}")).unwrap();
            let (witness, place) = (format!("longomontanus.sun={}", path.display()), format!("Abbey {at}"));
            let options = [
                ("system", "longomontanus"),
                ("witness", &witness),
                ("place", &place),
                ("meridian", "9E"),
                ("pole", "48"),
            ];
            black_box(Calculation::new("sun", options).unwrap().worksheet().unwrap());
        }
        process::megabytes(std::process::id())
    };
    let first = held_after(0..100);
    report("Memory after 10,000 different witnesses, against 100", held_after(100..10_000) / first, "times");
}

fn frames() {
    for (screen, opening, keys) in [
        ("Reckon, a step", "1", ["j", "k"]),
        ("Reckon, a date", "1", ["+", "-"]),
        ("Reckon, a solar eclipse's date", "w solar Enter", ["+", "-"]),
        ("Reckon, a planet's loop", "w mars Enter o loop Enter", ["+", "-"]),
        ("Reckon, the positions", "w positions Enter", ["+", "-"]),
        ("Reckon, the houses", "w houses Enter", ["+", "-"]),
        ("Reckon, the horizon", "w horizon Enter", ["+", "-"]),
        ("Reckon, an occultation", "w occultation Enter", ["+", "-"]),
        ("Reckon, a conjunction", "w conjunction Enter", ["+", "-"]),
        ("Reckon, a scrub on the whole screen", "w lunar Enter Shift-Tab Shift-Tab z j j", ["l", "h"]),
        ("Tables", ": longomontanus.moon-second Enter", ["j", "k"]),
        ("Eclipses", "3", ["j", "k"]),
        ("Compare", "4", ["l", "h"]),
        ("Compare, the positions", "w positions Enter 4", ["l", "h"]),
        ("Examples", "5", ["j", "k"]),
        ("Sessions", "6", ["j", "k"]),
        ("Ephemeris", "7", ["PgDn", "PgDn"]),
        ("Ephemeris, the positions", "w positions Enter 7", ["PgDn", "PgDn"]),
        ("An exercise", ": practise Enter ? Enter", ["Down", "Up"]),
        ("The menu", ":", ["e", "Backspace"]),
        ("Help", "?", ["j", "k"]),
    ] {
        for system in ["prutenic", "modern"] {
            let home = Home::new();
            let (mut workbench, mut keys) = (home.start(), keys.into_iter().cycle());
            workbench.resize(200, 60).press(&format!("b {system} Enter {opening}")).settle().draw();
            let frame = median(61, || _ = black_box(workbench.press(keys.next().unwrap()).draw()));
            report(&format!("Key to frame at 200x60, {system}: {screen}"), frame * 1e3, "ms");
        }
    }
}

fn source() {
    let home = Home::new();
    home.write("year.csv", support::output("ephemeris all --from 1590-01-01 --to 1590-12-31 --format csv"));
    let (mut workbench, path) = (home.start(), home.path("year.csv"));
    workbench.resize(200, 60).press("Enter Esc 8 Enter").write(path.to_str().unwrap());
    report(
        "A year's ephemeris opened on the Source screen",
        median(1, || _ = workbench.press("Enter").settle().draw()) * 1e3,
        "ms",
    );
    workbench.press("Esc");
    for key in ["j", "PgDn", "l", "Tab"] {
        report(
            &format!("Key to frame there, at 200x60: {key}"),
            median(31, || _ = black_box(workbench.press(key).draw())) * 1e3,
            "ms",
        );
    }
}

fn sessions() {
    let [few, many] = [100, 1000].map(|count| {
        let home = Home::new();
        let mut workbench = home.start();
        (0..count).for_each(|index| home.write(&format!("sessions/{index}.toml"), workbench.session()));
        median(5, || _ = workbench.press("1 6").draw())
    });
    report("Ten times the saved sessions", many / few, "times the time");
}

#[cfg(unix)]
fn variants() {
    use logista::{Body, Method, System, Variant};
    let (book, moment) = (Variant::from(System::Rudolphine), "1625-09-12".parse().unwrap());
    let tried = |count: usize, method| {
        let own = book.with([("mars.eccentricity", 0.08 + count as f64 * 1e-6)]).unwrap();
        black_box(own.at_home().unwrap().with_method(method).position(Body::Mars, moment).unwrap());
    };
    let mut count = 0..;
    for (method, name) in [(Method::Geometric, "geometric"), (Method::Printed, "printed")] {
        let seconds = median(101, || tried(count.next().unwrap(), method));
        report(&format!("A variant made, and one Mars by the {name} method"), 1.0 / seconds, "a second");
    }
    let first = process::megabytes(std::process::id());
    (0..10_000).for_each(|count| tried(count, Method::Printed));
    report(
        "Memory after 10,000 more variants, with their tables",
        process::megabytes(std::process::id()) / first,
        "times",
    );
    let by = |system| Calculation::new("mars", [("system", system)]).unwrap();
    let [own, his] = ["examples/systems/foster.toml", "rudolphine"].map(|system| {
        let calculation = by(system);
        median(2001, || drop(black_box(calculation.worksheet())))
    });
    report("A recorded Mars by Foster's file, against Kepler's", own / his, "times");
}

fn main() {
    let wanted = std::env::args().skip(1).find(|argument| !argument.starts_with('-')).unwrap_or_default();
    let parts: &[(&str, fn())] = &[
        ("worksheets", worksheets),
        ("bulk", bulk),
        ("frames", frames),
        ("source", source),
        ("sessions", sessions),
        #[cfg(unix)]
        ("terminal", process::terminal),
        #[cfg(unix)]
        ("commands", process::commands),
        #[cfg(unix)]
        ("almanacs", process::almanacs),
        #[cfg(unix)]
        ("searches", process::searches),
        #[cfg(unix)]
        ("undo", process::undo),
        #[cfg(unix)]
        ("diagnoses", process::diagnoses),
        #[cfg(unix)]
        ("files", process::files),
        #[cfg(unix)]
        ("fits", process::fits),
        #[cfg(unix)]
        ("witnesses", witnesses),
        #[cfg(unix)]
        ("variants", variants),
        #[cfg(unix)]
        ("limits", limits::sources),
    ];
    parts.iter().filter(|(name, _)| name.contains(&wanted)).for_each(|(_, part)| part());
}
