//! A system's constants as a file, which gives the same figures when it is read.

use super::{
    FORMAT, figures, listed_in, sections,
    tables::{self, Entry, Section},
    within::book_epoch,
};
use crate::{
    error::Error,
    system::System,
    table::{Listed, Marks, Provenance, Reader, SPHERE},
    text::{fold, pad, width},
    time::{Calendar, Moment},
};

/// One constant.
#[derive(Clone, Debug)]
pub struct Line {
    pub section: &'static str,
    pub key: String,
    pub text: String,
    /// In degrees, or degrees a day. A rule and an epoch have none.
    pub value: Option<f64>,
    /// None for an epoch.
    pub provenance: Option<Provenance>,
    pub about: String,
    /// Whether it is only another way to give one of the rest.
    pub is_other_way: bool,
    /// For which its section's figures are given.
    pub epoch: Moment,
    pub place: &'static str,
}

/// A figure that has been carried to another epoch has more places than can be read at a glance.
const BRIEF: usize = 22;

impl Line {
    /// Its figure, cut short if it is long.
    pub fn in_brief(&self) -> String {
        let (figure, rest) = self.text.split_at(self.text.find(' ').unwrap_or(self.text.len()));
        match figure.get(..BRIEF).filter(|_| figure.len() > BRIEF) {
            Some(head) => format!("{}…{rest}", head.rsplit_once(',').map_or(head, |own| own.0)),
            None => self.text.clone(),
        }
    }
}

fn of_one(listed: &Listed, reader: &Reader, (epoch, place): (Moment, &'static str)) -> Vec<Line> {
    let (key, is_other_way) = (listed.key(), listed.key() != listed.sets());
    let line = |ending: &str, text: String, value, provenance, about: &str| {
        let about = if is_other_way && ending.is_empty() {
            format!("{about}; in place of {}", listed.sets().name)
        } else {
            about.into()
        };
        Line {
            section: key.section,
            key: format!("{}{ending}", key.name),
            text,
            value,
            provenance,
            about,
            is_other_way,
            epoch,
            place,
        }
    };
    let whose = |is_changed: bool, of_book| Some(if is_changed { Provenance::File } else { of_book });
    match listed {
        Listed::Element(own) => {
            let value = reader.of(*own);
            let number = Some(value).filter(|_| !matches!(own.sort, crate::table::Sort::Choice(_)));
            vec![line("", figures::written(value, *own), number, whose(value != own.value, own.provenance), own.about)]
        }
        Listed::Precessed(own) => {
            let (value, marks) = reader.constants.consult(|reader| reader.of(own.radix) + (own.added)(reader, epoch));
            let text = format!("{:.3}", crate::sexagesimal::Angle::from_f64(value).reduced().exact());
            vec![line(
                "",
                text,
                Some(value.rem_euclid(360.0)),
                whose(marks != Marks::NONE, own.radix.provenance),
                own.about,
            )]
        }
        Listed::Motion(own) => {
            let (book, motion) = (own.motion, reader.of(&own.motion));
            let (radix, daily) = (motion.radix.within_circle(), motion.daily);
            let mut lines = vec![
                line(
                    "",
                    radix.to_string(),
                    Some(radix.to_f64()),
                    whose(radix != book.radix.within_circle(), book.radix_from),
                    own.about,
                ),
                line(
                    "_motion",
                    format!("{daily} a day"),
                    Some(daily.to_f64()),
                    whose(daily != book.daily, book.rate_from),
                    "",
                ),
            ];
            lines.extend(
                (motion.epoch != epoch).then(|| line("_epoch", motion.epoch.write(Calendar::Julian), None, None, "")),
            );
            lines.truncate(if is_other_way { 1 } else { 3 });
            lines
        }
    }
}

/// Each is for its own book's epoch and meridian.
pub fn lines(system: &System) -> Result<Vec<Line>, Error> {
    if system.is_sky {
        return Err(error!(Unsupported, "the modern sky has no constants to change; name a book"));
    }
    let of_section = |(name, body): (&str, usize)| {
        let part = &system.parts[system.parts_of_bodies[body]];
        let (reader, epoch) = (part.constants.reader(), (book_epoch(part.book), part.book.catalogue.home));
        listed_in(part.book, name).iter().flat_map(|own| of_one(own, &reader, epoch)).collect::<Vec<_>>()
    };
    Ok(sections().flat_map(of_section).collect())
}

/// As TOML has it.
pub fn quoted_text(own: &str) -> String {
    toml::Value::from(own).to_string()
}

const HOW: &str = "\
# A system file. Change what differs, and delete the rest: what is left out is the base's.
# A figure may be in any notation, or be a sum, such as \"9265 / 100000\".
# A motion may be for any span, such as \"91.186 in 8 years\". Whole turns may be left out.
# An epoch is Julian, and in the base's equal time at the place.
# Each comment says where we have the book's figure from. A line that begins with # is another way to give a figure.
";

/// One of ours may not be taken.
pub fn name_of_copy(system: &System) -> String {
    if system.file.is_some() { system.id.clone() } else { format!("my-{}", system.id) }
}

/// The file, with each `mars.orb` and its figure in place of any line that it had for it.
pub fn amended(file: &str, lines: impl Iterator<Item = (String, String)>) -> Result<String, Error> {
    let mut all = tables::read(file).map_err(|fault| fault.1)?;
    for (path, text) in lines {
        let (name, key) = path.split_once('.').unwrap_or(("", &path));
        let (name, entry) = (fold(name), Entry::new(key, text, 0));
        all.extend(
            all.iter().all(|own| own.name != name).then(|| Section { name: name.clone(), ..Section::default() }),
        );
        for section in all.iter_mut().filter(|own| own.name == name) {
            section.entries.retain(|own| own.key != entry.key);
            section.entries.push(entry.clone());
        }
    }
    let written = |Section { name, entries, .. }: &Section| {
        let heading = if name.is_empty() { String::new() } else { format!("[{}]\n", quoted_text(name)) };
        entries
            .iter()
            .fold(heading, |out, own| format!("{out}{} = {}\n", quoted_text(&own.typed), quoted_text(&own.text)))
    };
    Ok(all.iter().map(written).collect())
}

/// As a system that has this `name`.
pub fn write(system: &System, name: &str) -> Result<String, Error> {
    let (all, catalogue) = (lines(system)?, system.catalogue);
    let base = system.file.as_ref().map_or(&system.id, |own| &own.base);
    let (epoch, in_words) = (book_epoch(system.book), |epoch: Moment| quoted_text(&epoch.write(Calendar::Julian)));
    let mut out = format!(
        "{HOW}\nformat = {FORMAT}\nname = {}\nbase = {}\nsource = {}\nyear = {}\nepoch = {}\nplace = {}  # the book's meridian\n",
        quoted_text(name),
        quoted_text(base),
        quoted_text(&system.source),
        system.year,
        in_words(epoch),
        quoted_text(catalogue.home),
    );
    for (name, body) in sections() {
        let lines = Vec::from_iter(all.iter().filter(|own| own.section == name));
        let book = system.parts[system.parts_of_bodies[body]].book;
        if lines.is_empty() {
            continue;
        }
        out += &format!("\n[{name}]\n");
        let own_base = system.file.as_ref().map(|own| &own.bases[body]).filter(|own| *own != base && name != SPHERE);
        out.extend(own_base.map(|own| format!("base = {}\n", quoted_text(own))));
        out.extend((book_epoch(book) != epoch).then(|| format!("epoch = {}\n", in_words(book_epoch(book)))));
        out.extend(
            (book.catalogue.home != catalogue.home).then(|| format!("place = {}\n", quoted_text(book.catalogue.home))),
        );
        let entry = |own: &Line| {
            format!("{}{} = {}", if own.is_other_way { "# " } else { "" }, own.key, quoted_text(&own.text))
        };
        let room = lines.iter().map(|own| width(&entry(own))).filter(|&own| own <= 40).max().unwrap_or(0);
        for own in lines {
            let said =
                own.provenance.map(Provenance::id).into_iter().chain(Some(&*own.about).filter(|own| !own.is_empty()));
            let said = said.collect::<Vec<_>>().join(": ");
            let entry = if width(&entry(own)) < room { pad(&entry(own), room) } else { entry(own) };
            out += if said.is_empty() { entry } else { format!("{entry}  # {said}") }.trim_end();
            out.push('\n');
        }
    }
    let mut copies = Vec::from_iter(system.parts.iter().flat_map(|own| &own.witnesses).filter_map(|own| {
        Some(format!("{} = {}\n", quoted_text(own.id()), quoted_text(&own.witness.as_ref()?.path.to_string_lossy())))
    }));
    copies.sort();
    copies.dedup();
    Ok(if copies.is_empty() { out } else { format!("{out}\n[tables]\n{}", copies.concat()) })
}
