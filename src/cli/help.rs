//! Help that is short: every command accepts every option, and lists only those that it reads.

use std::ffi::OsString;

use clap::{Arg, ArgMatches, Command, CommandFactory};

use super::args::Cli;

const OF_WORKBENCH: &str = "system subject date place ascii mouse";
const OF_FILE: &str = "output force";
const OF_REPORT: &str = "format fragment bare";
const OF_SITE: &str = "system method calendar place meridian";
/// The ways of working that some books offer, and an author's own.
const OF_BOOKS: &str = "epoch motions days carry rounding entering equating witness";

/// What some subjects ask for.
const OF_SUBJECTS: &str = "star zenith body with aspect target until phase houses altitude allow within shadow";

/// The shared options that a command reads, in groups. `calc` reads all but the workbench's.
fn read_by(command: &str) -> &'static [&'static str] {
    match command {
        "open" => &["ascii mouse"],
        "calc" => &[OF_FILE, OF_REPORT, OF_SITE, OF_BOOKS, OF_SUBJECTS, "ascii caption notation date clock pole given"],
        "practise" => {
            &[OF_FILE, OF_SITE, OF_BOOKS, OF_SUBJECTS, "format fragment ascii mouse notation date clock pole"]
        }
        "diagnose" => &[OF_FILE, OF_REPORT, OF_SITE, OF_BOOKS, OF_SUBJECTS, "notation printed date clock pole given"],
        "table" => &[OF_FILE, OF_REPORT, "ascii caption notation method witness"],
        "report" => &[OF_FILE, "format fragment ascii notation"],
        "almanac" => &[OF_FILE, OF_REPORT, OF_SITE, OF_BOOKS, "notation clock pole"],
        "bibtex" => &[OF_FILE, "system"],
        "places" | "precepts" => &[OF_FILE, OF_REPORT, "system"],
        "sexa" | "audit" | "collate" => &[OF_FILE, OF_REPORT, "notation"],
        "eclipses" => &[OF_FILE, OF_REPORT, OF_SITE, OF_BOOKS, "notation pole shadow"],
        "transits" => &[OF_FILE, OF_REPORT, OF_SITE, OF_BOOKS, "notation pole body within"],
        "occultations" => &[OF_FILE, OF_REPORT, OF_SITE, OF_BOOKS, "notation pole star with within"],
        "stars" => &[OF_FILE, OF_REPORT, OF_SITE, OF_BOOKS, "notation date clock"],
        "when" => &[OF_FILE, OF_REPORT, OF_SITE, OF_BOOKS, "notation body"],
        "ephemeris" => &[OF_FILE, OF_REPORT, OF_SITE, OF_BOOKS, "notation clock"],
        "compare" => &[OF_FILE, OF_REPORT, OF_SITE, OF_BOOKS, OF_SUBJECTS, "ascii caption notation date clock pole"],
        "identify" | "fit" => &[OF_FILE, OF_REPORT, OF_SITE, OF_BOOKS, "caption date pole body allow"],
        "read" => &[OF_FILE, OF_REPORT, "notation calendar date place meridian pole body"],
        "tables" | "examples" => &[OF_FILE, OF_REPORT],
        _ => &[OF_FILE],
    }
}

fn shown_if_among(option: Arg, groups: &[&str]) -> Arg {
    let is_read = groups.iter().flat_map(|group| group.split(' ')).any(|id| option.get_id() == id);
    option.hide(!is_read)
}

/// Help and errors end the process.
pub fn arguments(line: &[OsString]) -> ArgMatches {
    let whole = Cli::command();
    // To give every command every option takes longer than a calculation, so a sound line is read by its own alone.
    let named = line.get(1).and_then(|word| whole.find_subcommand(word));
    let alone = |own: &Command| Command::new("logista").args(whole.get_arguments().cloned()).subcommand(own.clone());
    named
        .and_then(|own| alone(own).try_get_matches_from(line).ok())
        .unwrap_or_else(|| with_help(whole).get_matches_from(line))
}

fn with_help(whole: Command) -> Command {
    let shared: Vec<Arg> = whole.get_arguments().filter(|option| option.is_global_set()).cloned().collect();
    // A command's own copy of a shared option stands in place of the one that it would inherit.
    let with_copies = |command: Command| {
        let read = read_by(command.get_name());
        command.args(shared.iter().map(|option| shown_if_among(option.clone(), read)))
    };
    whole
        .mut_subcommands(with_copies)
        .mut_args(|option| shown_if_among(option, &[OF_WORKBENCH]).help_heading(None::<&str>))
}
