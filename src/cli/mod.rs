//! The command line.

mod args;
mod commands;
mod completions;
mod destination;
mod fields;
mod help;
mod manual;

use std::{
    io::{self, IsTerminal, Write},
    process::ExitCode,
};

use args::{Cli, Command};
use clap::FromArgMatches;

use crate::{
    reckon::Input,
    session::{Calculation, Opened, Session, Store},
    system::Refusal,
    text::{FileError, end_writing, printable},
    tui::{self, Limits},
};

/// Why a command stopped.
#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error("{0}")]
    Refused(#[from] Refusal),
    #[error("{0}")]
    Said(String),
    #[error("{0}")]
    File(#[from] FileError),
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
}

impl From<String> for Failure {
    fn from(cause: String) -> Self {
        Self::Said(cause)
    }
}

type Done = Result<(), Failure>;

/// Runs the program on the arguments of this process, as the `logista` binary does.
pub fn run() -> ExitCode {
    let cli = Cli::from_arg_matches(&help::arguments()).unwrap_or_else(|error| error.exit());
    match dispatch(cli) {
        Ok(()) => ExitCode::SUCCESS,
        // The reader has seen enough, as `head` does.
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(failure) => {
            let _ = writeln!(
                io::stderr(),
                "logista: {}",
                failure.to_string().lines().map(printable).collect::<Vec<_>>().join("\n")
            );
            ExitCode::FAILURE
        }
    }
}

fn dispatch(cli: Cli) -> Done {
    let mut limits = Limits::from_environment();
    limits.ascii |= cli.ascii;
    let input = cli.calculation.input();
    match cli.command {
        None => workbench(limits, cli.mouse, |_| fresh(input)),
        Some(Command::Open { session }) => workbench(limits, cli.mouse, |store| Ok(Some(store.find(&session)?))),
        Some(command) => {
            let (output, format) = (&cli.output, cli.output.format()?);
            destination::deliver(output, |out| {
                commands::Run { input, output, format, ascii: limits.ascii, out }.command(command)
            })
        }
    }
}

/// A new session on the options given, if any were.
fn fresh(input: Input) -> Result<Option<Opened>, Failure> {
    if input.is_empty() {
        return Ok(None);
    }
    input.question()?;
    Ok(Some(Opened::example(Session::of(Calculation::new("", input)))))
}

fn workbench(limits: Limits, mouse: bool, open: impl FnOnce(&Store) -> Result<Option<Opened>, Failure>) -> Done {
    let store = Store::of_user()
        .ok_or_else(|| "there is no home folder for sessions; set HOME or XDG_CONFIG_HOME".to_owned())?;
    let opened = open(&store)?;
    if !io::stdout().is_terminal() {
        return Err(
            "the workbench needs a terminal, and standard output is not one; in scripts use `logista calc SUBJECT`"
                .to_owned()
                .into(),
        );
    }
    let ended = tui::run(store, opened, limits, mouse);
    end_writing();
    Ok(ended?)
}
