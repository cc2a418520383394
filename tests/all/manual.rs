//! The manual says what the program does.
//!
//! With `LOGISTA_MANUAL=write`, the parts that a command makes are written afresh instead of being checked.

use std::{fs, path::PathBuf};

use crate::support::*;

fn pages() -> Vec<(PathBuf, String)> {
    let root = PathBuf::from(env!("CARGO_MANIFEST_DIR"));
    let paths =
        fs::read_dir(root.join("docs")).unwrap().map(|entry| entry.unwrap().path()).chain([root.join("README.md")]);
    paths
        .filter(|path| path.extension().unwrap() == "md")
        .map(|path| (path.clone(), fs::read_to_string(path).unwrap()))
        .collect()
}

/// Runs a line of the manual in a folder that has the files which the manual names.
fn run(home: &Home, line: &str) -> String {
    let assertion = logista(&words(line)).current_dir(home.path("")).assert();
    let (out, error) = (&assertion.get_output().stdout, String::from_utf8_lossy(&assertion.get_output().stderr));
    let is_workbench =
        words(line).first().is_none_or(|word| ["open", "practise"].contains(word) || word.starts_with("--"));
    assert!(
        assertion.get_output().status.success() || is_workbench && error.contains("needs a terminal"),
        "logista {line}: {error}"
    );
    String::from_utf8(out.clone()).unwrap()
}

fn folder() -> Home {
    let home = Home::new();
    home.write("examples/horoscope-1577.csv", include_str!("../../examples/horoscope-1577.csv"));
    home.write("examples/ephemeris-1590.csv", include_str!("../../examples/ephemeris-1590.csv"));
    home.write("examples/systems/foster.toml", include_str!("../../examples/systems/foster.toml"));
    home.write("examples/almanac-1660.csv", include_str!("../../examples/almanac-1660.csv"));
    home.write("examples/chart-undated.csv", include_str!("../../examples/chart-undated.csv"));
    home.write("declinations.csv", crate::fit::declinations());
    home.write("horoscope.csv", include_str!("../../examples/horoscope-1577.csv"));
    home.write("copy.csv", output("table longomontanus.sun --format csv"));
    home.write("first.csv", home.read("copy.csv"));
    home.write("second.csv", home.read("copy.csv").replace("\n1,\"-0;2,5\"", "\n1,\"-0;7,5\""));
    home
}

#[test]
fn every_command_shown_runs_and_prints_what_is_shown() {
    let mut commands = 0;
    for (_, page) in pages() {
        let home = folder();
        for block in page.split("```console\n").skip(1).map(|rest| rest.split("```").next().unwrap()) {
            for exchange in block.split("$ logista").skip(1) {
                let (line, shown) = exchange.split_once('\n').unwrap();
                let printed = run(&home, line);
                shown.lines().filter(|line| line.trim() != "...").for_each(|line| shows(&printed, line));
                commands += 1;
            }
        }
    }
    assert!(commands > 20);
}

#[test]
fn every_command_has_an_example_that_runs_and_is_in_the_manual() {
    let (help, home) = (output("--help"), folder());
    let commands = help.split("Commands:\n").nth(1).unwrap().split("\n\n").next().unwrap().lines();
    let commands = commands.filter(|line| !line.starts_with("   ")).filter_map(|line| line.split_whitespace().next());
    let commands: Vec<&str> = commands.filter(|&own| own != "help").collect();
    assert!(commands.len() > 14);
    for command in commands {
        run(&home, output(&format!("{command} --help")).split("Example:\n  logista ").nth(1).unwrap().trim());
        shows(include_str!("../../docs/command-line.md"), &format!("`{command}"));
        shows(&output("man"), &format!(".SS \"logista {command}\""));
    }
}

fn rivals_examples() -> String {
    let figures = json("examples");
    let mut table = String::from(
        "| Book | all | fitted or given | independent: exact | within three | further, with a cause | unexplained | slips |\n\
         |---|--:|--:|--:|--:|--:|--:|--:|\n",
    );
    for (prefix, book) in [
        ("almagest", "Almagest"),
        ("alfonsine", "Alfonsine"),
        ("copernicus", "Copernicus"),
        ("danish", "Longomontanus' planets"),
        ("rudolphine", "Rudolphine"),
    ] {
        let is_own = |id: &str| id.starts_with(prefix) && id != "danish-year";
        let own = figures.as_array().unwrap().iter().filter(|own| is_own(own["example"].as_str().unwrap()));
        let (independent, rest): (Vec<_>, Vec<_>) =
            own.partition(|own| own["fitted"] == false && own["given"] == false);
        let counts = ["exact", "within three", "further off", "unexplained", "slip"]
            .map(|standing| independent.iter().filter(|own| own["standing"] == standing).count().to_string());
        table +=
            &format!("| {book} | {} | {} | {} |\n", independent.len() + rest.len(), rest.len(), counts.join(" | "));
    }
    table
}

#[test]
fn the_parts_that_a_command_makes_are_as_it_makes_them() {
    assert!(pages().iter().filter(|(_, page)| page.contains("<!-- made by: ")).count() > 3);
    for (path, page) in pages() {
        let mut pieces = page.split("<!-- made by: ");
        let mut fresh = pieces.next().unwrap().to_owned();
        for piece in pieces {
            let (maker, rest) = piece.split_once(" -->\n").unwrap();
            let made = match maker.strip_prefix("logista ") {
                Some(line) => output(&format!("{line} --format markdown"))
                    .lines()
                    .filter(|line| line.starts_with('|'))
                    .map(|line| format!("{line}\n"))
                    .collect(),
                None if maker == "the summary of examples" => {
                    let all = output("examples --format markdown");
                    all[all.find("| Figures |").unwrap()..].split("\n\n").next().unwrap().to_owned() + "\n"
                }
                None if maker == "the examples of the rivals" => rivals_examples(),
                None if maker == "the key map" => logista::harness::keys_in_markdown(),
                None if let Some(keys) = maker.strip_prefix("the keys ") => {
                    let home = Home::new();
                    let mut workbench = home.start();
                    keys.split(", ").for_each(|own| _ = workbench.press(own).settle());
                    format!("```text\n{}```\n", workbench.screen())
                }
                None => {
                    format!("```text\n{}```\n", Home::new().open(maker.rsplit(' ').next().unwrap()).unwrap().screen())
                }
            };
            fresh +=
                &format!("<!-- made by: {maker} -->\n{made}<!-- end -->{}", rest.split_once("<!-- end -->").unwrap().1);
        }
        match std::env::var_os("LOGISTA_MANUAL") {
            Some(_) => fs::write(path, fresh).unwrap(),
            None => {
                assert!(fresh == page, "{} is out of date: run the tests with LOGISTA_MANUAL=write", path.display())
            }
        }
    }
}

#[test]
fn the_readmes_table_has_every_book() {
    let table = include_str!("../../README.md").split("## What is printed").nth(1).unwrap();
    for system in logista::System::ALL.iter().filter(|system| system.tables().next().is_some()) {
        shows(table, &format!("`{system}`"));
    }
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let anchor = |line: &str| {
        let heading = line.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        heading.chars().filter(|&c| c.is_alphanumeric() || c == '-').collect::<String>()
    };
    let mut links = 0;
    for (path, page) in pages() {
        let targets = page.split("](").skip(1).map(|rest| rest.split(')').next().unwrap());
        for target in targets.filter(|target| !target.contains("://")) {
            let (file, heading) = target.split_once('#').unwrap_or((target, ""));
            let text = if file.is_empty() { Ok(page.clone()) } else { fs::read_to_string(path.with_file_name(file)) };
            let has_heading = |text: String| text.lines().any(|line| line.starts_with('#') && anchor(line) == heading);
            assert!(
                text.is_ok_and(|text| heading.is_empty() || has_heading(text)),
                "{} links to {target}",
                path.display()
            );
            links += 1;
        }
    }
    assert!(links > 40);
}

#[test]
fn the_readme_has_the_true_count_of_the_examples() {
    let figures = json("examples");
    let all = figures.as_array().unwrap();
    let independent: Vec<_> = all.iter().filter(|own| own["fitted"] == false && own["given"] == false).collect();
    let [exact, near, explained, unexplained, slips] = ["exact", "within three", "further off", "unexplained", "slip"]
        .map(|standing| independent.iter().filter(|own| own["standing"] == standing).count());
    let (readme, further) = (include_str!("../../README.md"), explained + unexplained);
    shows(&readme.replace(',', ""), &format!("All {} figures", all.len()));
    shows(readme, &format!("{} are independent: {exact} exact, {near} within three", independent.len()));
    shows(readme, &format!("{further} further off, {slips} slips"));
}
