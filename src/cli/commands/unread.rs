//! Which of the calculation's options each command reads.

use crate::{
    cli::args::Command,
    reckon::{Context, Input},
    system::{
        Field::{self, Body, Calendar, Clock, Date, Given, Meridian, Method, Place, Pole, System},
        subject::{OCCULTATION, STAR, TRANSIT, WITH_A_POLE},
    },
    time,
};

/// A warning for each option that `command` will not read. A worksheet knows its own.
pub fn warnings(command: &Command, input: &Input, context: &Context) -> Vec<String> {
    let of_but = |subject: &str, unread: &[Field]| input.fields_but(subject, unread, context);
    let of_moon_but = |unread: &[Field]| of_but("", unread);
    // A list of events is in apparent time.
    let of_list = [Date, Given, if input.get(Clock) == time::Clock::Apparent.id() { Date } else { Clock }];
    let of_file = input.system(context).is_ok_and(|own| own.file.is_some()).then_some(System);
    let (name, read): (&str, Vec<Field>) = match command {
        Command::Open { .. } | Command::Calc { .. } | Command::Practise { .. } | Command::Diagnose { .. } => {
            return Vec::new();
        }
        Command::Sexa { expression, .. } if expression.contains('@') => return Vec::new(),
        Command::Table { way, .. }
            if way.as_printed || [&way.at, &way.value, &way.beside].iter().any(|own| own.is_some()) =>
        {
            ("table", [Method, Field::Witness].into_iter().chain(of_file).collect())
        }
        Command::Precepts { .. } => ("precepts", vec![System]),
        Command::Almanac { .. } => ("almanac", of_moon_but(&[Date, Given])),
        Command::Table { .. } => ("table", [Method].into_iter().chain(of_file).collect()),
        Command::Tables { edition: false } => ("this command", Vec::from_iter(of_file)),
        Command::System { name: None } => ("system", vec![System]),
        Command::Bibtex { .. } => ("bibtex", vec![System]),
        Command::Places { .. } => ("places", vec![System]),
        Command::Eclipses { .. } => {
            let shadow = input.system(context).is_ok_and(|own| own.is_sky).then_some(Field::Shadow);
            ("eclipses", [of_moon_but(&of_list), Vec::from_iter(shadow)].concat())
        }
        Command::Transits { .. } => ("transits", of_but(TRANSIT.id, &of_list)),
        Command::Occultations { .. } => ("occultations", of_but(OCCULTATION.id, &of_list)),
        Command::Stars { .. } => ("stars", of_but(STAR.id, &[Given, Field::Star, Pole])),
        Command::When { .. } => ("when", [of_moon_but(&[Date, Given, Clock, Pole]), vec![Body]].concat()),
        Command::Ephemeris { .. } => return input.unread_by_ephemeris(context),
        Command::Compare { subject, from, .. } => {
            let input = input.clone().with(Field::Subject, subject);
            let of_any = input.fields_of_all_systems(context).into_iter();
            let is_read = |field: &Field| match field {
                Given => false,
                Date => from.is_none(),
                Pole => input.subject().is_ok_and(|subject| WITH_A_POLE.contains(&subject)),
                _ => true,
            };
            ("compare", of_any.filter(is_read).collect())
        }
        Command::Read { .. } => ("read", vec![System, Calendar, Date, Place, Meridian, Pole, Body]),
        Command::Identify { .. } => return input.unread_by_all_systems("identify", context),
        Command::Fit { .. } => return input.unread_by_all_systems("fit", context),
        _ => ("this command", Vec::new()),
    };
    [
        input.unread(&read, name),
        if ["eclipses", "almanac"].contains(&name) { input.foreign_witnesses(context) } else { Vec::new() },
    ]
    .concat()
}
