//! The largest and the most awkward sources that the limits let through, or must turn away.

use std::{
    process::{Command, Stdio},
    thread::sleep,
    time::{Duration, Instant},
};

use crate::{
    process::megabytes,
    pty::PROGRAM,
    report,
    support::{Home, output, words},
};

/// The rows of a million days and more, from the year 1000.
fn rows(count: usize, row: impl Fn(String) -> String) -> String {
    (0..count).map(|day| row(format!("{}-{}-{}", 1000 + day / 336, day / 28 % 12 + 1, day % 28 + 1))).collect()
}

/// One run: its seconds, and the most megabytes that `ps` sees.
fn run(line: &str, is_answered: bool) -> (f64, f64) {
    let (start, mut peak) = (Instant::now(), 0.0_f64);
    let mut child =
        Command::new(PROGRAM).args(words(line)).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
    while child.try_wait().unwrap().is_none() {
        peak = peak.max(megabytes(child.id()));
        sleep(Duration::from_millis(20));
    }
    assert_eq!(child.wait().unwrap().success(), is_answered, "{line}");
    (start.elapsed().as_secs_f64(), peak)
}

pub fn sources() {
    let home = Home::new();
    let path = home.path("source").display().to_string();
    let measure = |name: &str, command: &str, is_answered: bool, source: String| {
        home.write("source", &source);
        let (seconds, peak) = run(&format!("{command} \"{path}\" --format json"), is_answered);
        report(&format!("{name}: {}", if is_answered { "answered" } else { "refused" }), seconds, "s");
        report("Its memory", peak, "MB");
        if source.starts_with(['[', '{']) {
            report("The same, against the file", peak / (source.len() as f64 / 1_048_576.0), "times its size");
        }
    };
    let (head, audit) = ("date,body,longitude\n", "audit --table longomontanus.sun");
    let wide = |count: usize| {
        "anomaly,equation".to_owned() + &",x".repeat(1988) + &format!("\n1{}", ",1".repeat(1989)).repeat(count)
    };
    let cells = |date: String| format!("<row><cell>{date}</cell><cell>5</cell></row>");
    let records = rows(999_000, |date| format!("{{\"date\":\"{date}\",\"body\":\"sun\",\"longitude\":5}},"));
    let feasts = (0..500_000)
        .map(|at| format!("Monday after Easter {} hora {}:{:02},Sun,5\n", 1000 + at % 997, at % 24, at % 59));

    measure("A date cell of 2.6 MB", "identify", false, format!("{head}{},Sun,5", "Monday after ".repeat(200_000)));
    measure("audit, 15,000 rows of 1,990 columns", audit, false, wide(15_000));
    measure("audit, 10,000 such rows", audit, true, wide(10_000));
    measure("identify, a million rows", "identify", true, output("ephemeris all --format csv --from 1500 --to 1890"));
    let moons = rows(999_000, |date| format!("{date},{};7\n", date.len() * 2));
    measure("A million Moons with one sign", "identify", true, format!("date,Moon\n1000-1-1,Aries 1;0\n{moons}"));
    let table =
        format!("<TEI><table><row><cell>date</cell><cell>Sun</cell></row>{}</table></TEI>", rows(999_000, cells));
    measure("A million rows of TEI", "identify", true, table);
    measure("A million records of JSON", "identify", true, format!("[{}]", records.trim_end_matches(',')));
    measure("60 MB of JSON that is no table", "identify", false, format!("{{\"a\":[{}0]}}", "0,".repeat(30_000_000)));
    measure("Half a million dates by feasts", "identify", false, head.to_owned() + &feasts.collect::<String>());
}
