//! The commands and their options. Their names are a contract.

use clap::{Arg, ArgMatches, Args, FromArgMatches, Parser, Subcommand, ValueEnum, builder::PossibleValue};

use crate::{
    reckon::{Input, choices},
    sexagesimal::Notation,
    system::Field,
};

/// A workbench for the astronomical tables of Reinhold. With no command, it opens the workbench.
#[derive(Debug, Parser)]
#[command(name = "logista", version, after_help = "Example:\n  logista --subject lunar-eclipse --date \"5 June 1555\"")]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    /// Draw with ASCII alone
    #[arg(long, global = true)]
    pub ascii: bool,
    /// Let the workbench use the mouse; the terminal then needs Shift to select text
    #[arg(long, global = true)]
    pub mouse: bool,
    #[command(flatten)]
    pub calculation: Fields,
}

#[derive(Debug, Subcommand)]
pub enum Command {
    /// Open the workbench on a saved session
    #[command(after_help = "Example:\n  logista open eclipse-1555")]
    Open {
        /// A session's name, or a file
        #[arg(value_name = "NAME|FILE")]
        session: String,
    },
    /// Print a worksheet
    #[command(after_help = "Example:\n  logista calc moon --date \"1490-05-17 10:00\" --place Ansbach --clock mean")]
    Calc {
        #[arg(id = "SUBJECT", help = help(Field::Subject))]
        subject: String,
        #[command(flatten)]
        output: Output,
    },
}

#[derive(Clone, Copy, Debug, Args)]
pub struct Output {
    /// The form of the output
    #[arg(long, value_enum, default_value_t)]
    pub format: Format,
    /// How angles are written
    #[arg(long, value_enum, default_value_t)]
    pub notation: Notation,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub enum Format {
    #[default]
    Text,
    Json,
}

impl ValueEnum for Notation {
    fn value_variants<'a>() -> &'a [Self] {
        &Self::ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.id()))
    }
}

fn help(field: Field) -> String {
    let values: Vec<&str> =
        if field.is_closed() { choices(field, "", &Input::default().with(Field::System, "?")) } else { Vec::new() }
            .iter()
            .map(|choice| choice.value)
            .collect();
    let values = if values.is_empty() { String::new() } else { format!(" [{}]", values.join(", ")) };
    let default =
        if field.default_text().is_empty() { String::new() } else { format!(" [default: {}]", field.default_text()) };
    format!("{}{values}{default}", field.help())
}

/// An option for each field of a calculation. They are read by the same code as the workbench's, with the same messages.
#[derive(Debug, Default)]
pub struct Fields(Input);

impl Fields {
    pub fn input(&self) -> Input {
        self.0.clone()
    }
}

impl FromArgMatches for Fields {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut fields = Self::default();
        fields.update_from_arg_matches(matches).map(|()| fields)
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        for &field in Field::ALL {
            if let Some(text) = matches.get_one::<String>(field.id()) {
                self.0.set(field, text);
            }
        }
        Ok(())
    }
}

impl Args for Fields {
    fn augment_args(command: clap::Command) -> clap::Command {
        command.args(Field::ALL.iter().map(|&field| {
            let option = Arg::new(field.id()).long(field.id()).help(help(field)).help_heading("Calculation");
            option.global(field != Field::Subject).allow_hyphen_values(true)
        }))
    }

    fn augment_args_for_update(command: clap::Command) -> clap::Command {
        Self::augment_args(command)
    }
}
