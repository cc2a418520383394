//! A user's own system: opening its file, beginning one, and seeing its constants.

use std::path::PathBuf;

use super::{Prompt, Reader, reader::Paragraph};
use crate::{
    error::Error,
    reckon::{system_file, system_named},
    session::check_name,
    system::Field,
    table::Provenance,
    text::from_home,
    time::Calendar,
    tui::{
        component::Queue,
        desk::{Desk, mend_first},
        message::Command,
        theme::Role,
    },
};

pub fn ask_file(queue: &mut Queue) {
    let prompt = Prompt::new("A system file to work in", "", |typed, desk, queue| {
        let is_file = from_home(typed).is_file() && !typed.contains(['/', '\\']);
        let system = desk.context().system(&if is_file { format!("./{typed}") } else { typed.into() })?;
        desk.choose(Field::System, system.address(), queue);
        Ok(())
    });
    queue.open(
        prompt.noting("Its path, or its name in your systems folder. An edit is taken up when you save the file."),
    );
}

pub fn ask_name_of_copy(desk: &Desk, queue: &mut Queue) {
    let system = match desk.input().system(desk.context()) {
        Ok(system) => system,
        Err(refusal) => return queue.warn(mend_first(refusal)),
    };
    let offered = Some(system_file::name_of_copy(&system)).filter(|_| system.file.is_none()).unwrap_or_default();
    let prompt =
        Prompt::new(format!("A name for your own copy of {}", system.id), &offered, move |name, desk, queue| {
            queue.run(Command::WriteSystem(path_for(name, desk)?, system_file::write(&system, name)?));
            Ok(())
        });
    queue.open(prompt.noting("It is written in your systems folder, with every constant, for you to edit."));
}

/// Where a new system of this name is to be kept, if it may have the name.
pub(super) fn path_for(name: &str, desk: &Desk) -> Result<PathBuf, Error> {
    check_name(name)?;
    if !name.chars().all(|c| c.is_alphanumeric() || " -_".contains(c)) || name.chars().count() > 40 {
        return Err("Use up to 40 letters, figures and hyphens.".into());
    } else if system_named(name).is_ok() || desk.context().systems.addresses().iter().any(|own| own == name) {
        return Err("A system has that name; type another.".into());
    }
    let folder = desk.context().systems.folder().ok_or("There is no folder of your own to keep it in.")?;
    Ok(folder.join(format!("{name}.toml")))
}

pub fn show_constants(desk: &Desk, queue: &mut Queue) {
    let system = desk.input().system(desk.context()).map_err(mend_first);
    let (lines, system) = match system.and_then(|own| Ok((system_file::lines(&own)?, own))) {
        Ok(found) => found,
        Err(cause) => return queue.warn(cause),
    };
    let mut paragraphs = vec![Paragraph::new(Role::Text, format!("{}.", system.source.trim_end_matches('.')))];
    paragraphs.extend(system.file.iter().map(|own| Paragraph::new(Role::Faint, &own.caveat)));
    paragraphs
        .extend(system.files().iter().take(1).map(|own| Paragraph::new(Role::Faint, own.path.display().to_string())));
    for section in lines.chunk_by(|one, other| one.section == other.section) {
        let (name, epoch) = (section[0].section, section[0].epoch.write(Calendar::Julian));
        paragraphs.push(Paragraph::new(Role::Heading, format!("{name}, for {epoch} at {}", section[0].place)));
        for own in section.iter().filter(|own| !own.is_other_way) {
            let role = if own.provenance == Some(Provenance::File) { Role::Caution } else { Role::Text };
            let mark = own.provenance.map_or("", Provenance::id);
            let line = format!("{:<26} {mark:<11} {}", own.key, own.in_brief());
            paragraphs.push(Paragraph::new(role, line.replace(' ', "\u{a0}")));
        }
    }
    queue.open(Reader::new("Constants", paragraphs));
}
