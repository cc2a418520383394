//! The command line.

mod args;
mod commands;
mod completions;
mod destination;
mod fields;
mod help;
mod manual;
mod options;

use std::{
    ffi::OsString,
    io::{self, IsTerminal, Write},
    process::ExitCode,
};

use args::{Cli, Command};
use clap::FromArgMatches;

use crate::{
    error::Error,
    export::Format,
    reckon::{Context, Input},
    session::{Calculation, Opened, Session, Store},
    system::{Field, Refusal, subject::OCCULTATION},
    text::{FileError, end_writing, printable},
    tui::{self, Limits},
};

/// Why a command stopped.
#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error("{0}")]
    Refused(Error),
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
}

macro_rules! refusals {
    ($($type:ty),*) => {$(
        impl From<$type> for Failure {
            fn from(error: $type) -> Self {
                Self::Refused(error.into())
            }
        }
    )*};
}
refusals!(Error, Refusal, FileError, &str);

type Done = Result<(), Failure>;

/// Runs the program on the arguments of this process, as the `logista` binary does.
pub fn run() -> ExitCode {
    run_with(std::env::args_os().skip(1))
}

/// The same on these arguments, for the Python package's command. Help, or a line that cannot be read, ends the process.
#[doc(hidden)]
pub fn run_with(arguments: impl IntoIterator<Item = impl Into<OsString>>) -> ExitCode {
    let line = Vec::from_iter(["logista".into()].into_iter().chain(arguments.into_iter().map(Into::into)));
    let cli = Cli::from_arg_matches(&help::arguments(&line)).unwrap_or_else(|error| error.exit());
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
    let typed = cli.calculation.input();
    let input = typed.clone().with_covered_body(subject_of(cli.command.as_ref(), &typed));
    match cli.command {
        None => workbench(limits, cli.mouse, |_| fresh(input)),
        Some(Command::Open { session }) => workbench(limits, cli.mouse, |store| Ok(Some(store.find(&session)?))),
        Some(Command::Practise { subject, seed, key: false }) if !cli.output.is_asked_for() => {
            let (input, _) = commands::set_exercise(input.with(Field::Subject, subject), seed, &Context::of_user())?;
            let exercise = Calculation { practice: Some(Default::default()), ..Calculation::new("exercise", input) };
            workbench(limits, cli.mouse, |_| Ok(Some(Opened::example(Session::of(exercise)))))
        }
        Some(command) => {
            let (output, format) = (&cli.output, cli.output.format()?);
            commands::warn(output.misnamed(format));
            let run = |out: &mut dyn Write| {
                commands::Run { input, context: Context::of_user(), output, format, ascii: limits.ascii, out }
                    .command(command)
            };
            destination::deliver(output, |out| {
                if format == Format::Latex { destination::as_latex(out, run) } else { run(out) }
            })
        }
    }
}

fn subject_of<'a>(command: Option<&'a Command>, input: &'a Input) -> &'a str {
    match command {
        Some(Command::Occultations { .. }) => OCCULTATION.id,
        Some(Command::Calc { subject, .. } | Command::Practise { subject, .. } | Command::Compare { subject, .. }) => {
            subject
        }
        _ => input.get(Field::Subject),
    }
}

/// A new session on the options given, if any were.
fn fresh(input: Input) -> Result<Option<Opened>, Failure> {
    if input.is_empty() {
        return Ok(None);
    }
    input.question(&Context::of_user())?;
    Ok(Some(Opened::example(Session::of(Calculation::new("", input)))))
}

fn workbench(limits: Limits, mouse: bool, open: impl FnOnce(&Store) -> Result<Option<Opened>, Failure>) -> Done {
    let store = Store::of_user().ok_or("there is no home folder for sessions; set HOME or XDG_CONFIG_HOME")?;
    let opened = open(&store)?;
    if !io::stdout().is_terminal() {
        return Err(
            "the workbench needs a terminal, and standard output is not one; in scripts use `logista calc SUBJECT`"
                .into(),
        );
    }
    if std::env::var_os("TERM").is_some_and(|name| name == "dumb") {
        return Err("TERM is dumb, and the workbench must move the cursor; set TERM to your terminal's name, such as xterm, or use `logista calc SUBJECT`".into());
    }
    let ended = tui::run(store, opened, limits, mouse);
    end_writing();
    Ok(ended?)
}
