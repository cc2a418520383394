//! The options that every calculation takes.

use std::borrow::Cow;

use clap::{Arg, ArgAction, ArgMatches, Args, FromArgMatches};

use crate::{
    reckon::{Context, Input, SEVERAL, choices},
    system::Field,
};

/// All that a field can be, in any system. An open field, such as a date, has no such list.
pub fn values(field: Field) -> Vec<&'static str> {
    let all = if field.is_closed() {
        choices(field, "", &Input::default().with(Field::System, "?"), &Context::default())
    } else {
        Vec::new()
    };
    all.into_iter()
        .filter_map(|choice| if let Cow::Borrowed(value) = choice.value { Some(value) } else { None })
        .collect()
}

pub fn help_without_default(field: Field) -> String {
    let values = values(field);
    let values = if values.is_empty() { String::new() } else { format!(" [{}]", values.join(", ")) };
    format!("{}{values}", field.help())
}

fn help(field: Field) -> String {
    let default =
        if field.default_text().is_empty() { String::new() } else { format!(" [default: {}]", field.default_text()) };
    help_without_default(field) + &default
}

/// What stands for its value in the help and the man page.
fn value_name(field: Field) -> &'static str {
    match field {
        Field::System => "SYSTEM",
        Field::Subject => "SUBJECT",
        Field::Date | Field::Until => "DATE",
        Field::Calendar => "CALENDAR",
        Field::Clock => "CLOCK",
        Field::Method => "METHOD",
        Field::Place => "PLACE",
        Field::Meridian => "MERIDIAN",
        Field::Pole => "LATITUDE",
        Field::Star => "STAR",
        Field::Body | Field::With => "BODY",
        Field::Zenith | Field::Altitude | Field::Within | Field::Target => "ANGLE",
        Field::Witness => "TABLE=FILE",
        Field::Printed => "FIGURE",
        Field::Given => "STEP=FIGURE",
        _ => "CHOICE",
    }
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
            if let Some(texts) = matches.get_many::<String>(field.id()) {
                self.0.set(field, texts.cloned().collect::<Vec<_>>().join(SEVERAL));
            }
        }
        Ok(())
    }
}

impl Args for Fields {
    fn augment_args(command: clap::Command) -> clap::Command {
        command.args(Field::ALL.iter().map(|&field| {
            let option = Arg::new(field.id()).long(field.id()).value_name(value_name(field));
            let option = option.num_args(1).help(help(field)).help_heading("Calculation");
            let is_repeated = [Field::Witness, Field::Printed].contains(&field);
            option
                .action(if is_repeated { ArgAction::Append } else { ArgAction::Set })
                .global(field != Field::Subject)
                .allow_hyphen_values(true)
        }))
    }

    fn augment_args_for_update(command: clap::Command) -> clap::Command {
        Self::augment_args(command)
    }
}
