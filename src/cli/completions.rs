//! Completions for a shell.

use std::io::{self, Write};

use clap::{Arg, CommandFactory, builder::PossibleValuesParser};
use clap_complete::Shell;

use super::{args::Cli, fields::values};
use crate::{reckon::canons, research::ephemeris::body_names, system::Field};

/// With the words that it takes, if they are few. The program itself reads them more freely, and so does not tell clap.
fn with_words(option: Arg, command: &str) -> Arg {
    let words: Vec<&str> = match (command, option.get_id().as_str().to_lowercase().as_str()) {
        ("ephemeris", "body") => body_names(),
        ("table", "id") | (_, "table") => canons().map(|canon| canon.layout.id).collect(),
        (_, "systems") => values(Field::System),
        (_, id) => Field::ALL.iter().find(|field| field.id() == id).map(|&field| values(field)).unwrap_or_default(),
    };
    if words.is_empty() { option } else { option.value_parser(PossibleValuesParser::new(words)) }
}

pub fn write(shell: Shell, out: &mut dyn Write) -> io::Result<()> {
    let mut whole = Cli::command().mut_args(|option| with_words(option, "")).mut_subcommands(|command| {
        let name = command.get_name().to_owned();
        command.mut_args(|option| with_words(option, &name))
    });
    // The generator panics if it cannot write.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut whole, "logista", &mut script);
    out.write_all(&script)
}
