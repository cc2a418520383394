//! The command line explains itself briefly, and takes the names that users try.

use crate::support::*;

#[test]
fn the_help_is_at_most_sixty_lines() {
    assert!(output("--help").lines().count() <= 60);
}

#[test]
fn a_commands_help_lists_an_option_if_and_only_if_the_command_reads_it() {
    let options = [
        ("system", "rudolphine"),
        ("method", "geometric"),
        ("date", "1570-01-01"),
        ("place", "Rome"),
        ("clock", "mean"),
        ("given", "moon.anomaly=3"),
        ("zenith", "40"),
    ];
    for line in [
        "tables",
        "table prutenic.sun",
        "examples moon-1587",
        "precepts",
        "places",
        "sexa 1+1",
        "bibtex",
        "notices",
        "eclipses --from 1570 --to 1570",
        "ephemeris moon --from 1570-01-01 --to 1570-01-02",
        "compare parallax",
        "transits --from 1570 --to 1570",
        "occultations --from 1570 --to 1570",
        "stars Spica",
    ] {
        let help = output(&format!("{} --help", words(line)[0]));
        for (option, value) in options {
            let run = logista(&words(&format!("{line} --{option} {value}"))).assert().success();
            let is_read = !String::from_utf8_lossy(&run.get_output().stderr).contains(&format!("{option}: "));
            assert_eq!(help.contains(&format!("  --{option} <")), is_read, "{line} --{option}");
        }
    }
}

#[test]
fn an_option_that_help_leaves_out_is_accepted_on_either_side_of_the_command() {
    assert_eq!(
        output("--system tycho --format json calc sun --date 1590-01-01"),
        output("calc sun --date 1590-01-01 --system tycho --format json")
    );
    assert_eq!(output("--method recomputed --mouse tables"), output("tables --ascii --pole 3"));
    let calc = output("calc --help");
    for option in output("man").split("\\fB\\-\\-").skip(1).filter_map(|rest| rest.split('\\').next()) {
        assert!(
            calc.contains(&format!("--{option}")) || ["mouse", "subject", "printed", "version"].contains(&option),
            "{option}"
        );
    }
}

#[test]
fn an_option_is_shown_with_its_value_in_capitals() {
    let (man, help) = (output("man"), output("calc --help"));
    shows(&man, r"\fB\-\-date\fR \fI<DATE>\fR");
    for (option, value) in help.lines().filter_map(|line| line.trim().strip_prefix("--")?.split_once(" <")) {
        let value = value.split('>').next().unwrap();
        assert_eq!(value, value.to_uppercase(), "--{option}");
        assert!(!man.contains(&format!("\\-\\-{option}\\fR\n")), "--{option} is shown as a flag");
    }
}

#[test]
fn a_system_answers_to_its_authors_name() {
    for (name, id) in [("reinhold", "prutenic"), ("Ptolemy", "almagest"), ("brahe", "tycho"), ("alfonso", "alfonsine")]
    {
        assert_eq!(json(&format!("calc sun --system {name}"))["system"], id);
    }
    assert_eq!(json("compare sun --systems reinhold")["systems"][0]["system"], "prutenic");
}

#[test]
fn one_place_is_shown_as_a_calculation_takes_it() {
    assert_eq!(json("places Praga"), json("places Prague"));
    assert_eq!(json("places Prague --system alfonsine")[0]["meridian"], "1;48 (reported)");
    shows(&output("places Oxford --system tycho"), "Not in the book's catalogue");
    assert_eq!(json("places Prague")[1]["meridian"], "-0;41 (conjectural)");
    shows(&refusal("places Prag0e"), "did you mean Prag");
}

#[test]
fn one_precept_is_shown_with_a_command_that_runs() {
    shows(&output("precepts 24"), "To see it worked: logista calc moon");
    shows(&refusal("precepts 74"), "give a number from 1 to 73");
    for precept in json("precepts").as_array().unwrap() {
        output(precept["example"].as_str().unwrap().strip_prefix("logista ").unwrap());
    }
}

#[test]
fn the_completions_know_the_subjects_systems_and_tables() {
    for word in ["lunar-eclipse", "longomontanus-second", "prutenic.moon", "geometric"] {
        shows(&output("completions bash"), &format!(" {word}"));
    }
    shows(&output("man"), "Usage: logista calc ");
}
