//! From a file's tables to a system.

use std::path::Path;

use super::{
    FORMAT, figures, listed_in, sections,
    tables::{self, Entry, Fault, Section, unknown},
    within::{Within, misplaced},
};
use crate::{
    error::Error,
    held::Held,
    place::{Places, write_longitude},
    reckon::{systems::system_named, witnesses},
    system::{Book, Filed, Part, Planet, System, Written, subject::BODIES},
    table::{Canon, Changes, Constants, Edition, Key, Listed, Table},
    text::{capitalised, counted, fold, from_home, list, printable, quoted},
};

const AT_THE_TOP: [&str; 9] = ["format", "name", "base", "source", "year", "epoch", "place", "meridian", "rule"];
const TABLES: &str = "tables";
/// A citation names no more of the changes.
const NAMED: usize = 6;
/// Nearer than this to 1, a planet's two orbs all but meet.
const WIDEST_ORB: f64 = 0.95;

/// Where the things that a file names are found.
pub struct Surroundings<'a> {
    pub base: &'a dyn Fn(&str) -> Result<Held<System>, Error>,
    pub places: &'a Places,
    pub witnesses: &'a witnesses::Shelf,
}

/// A part of the system while it is being changed.
pub(super) struct Draft {
    book: &'static Book,
    pub changes: Changes,
    witnesses: Vec<Held<Table>>,
}

impl Draft {
    pub fn of(Part { book, constants, witnesses }: &Part) -> Self {
        Self { book, changes: constants.changes().cloned().unwrap_or_default(), witnesses: witnesses.clone() }
    }

    pub fn finished(self, [system, address, source]: [&str; 3]) -> Part {
        let Self { book, changes, witnesses } = self;
        let changes = Changes { system: system.into(), address: address.into(), source: source.into(), ..changes };
        let (plain, mut laid) = (Constants::new(changes.clone(), Vec::new()), Vec::new());
        for edition in [Edition::Printed, Edition::Recomputed] {
            let over = |own: &Held<Table>| own.relaid(&plain.table(own.canon, edition));
            laid.extend(witnesses.iter().filter_map(over).map(|own| (edition, Held::new(own))));
        }
        let witnesses = laid.iter().filter(|own| own.0 == Edition::Printed).map(|own| own.1.clone()).collect();
        Part { book, constants: Constants::new(changes, laid), witnesses }
    }

    pub fn admit(&self, planet: Planet) -> Result<(), Error> {
        let constants = Constants::new(self.changes.clone(), Vec::new());
        let cause = "its orb would meet the Earth's; see to the radius and the eccentricities";
        let is_possible = (self.book.widest_orb)(planet, &constants.reader()) < WIDEST_ORB;
        if is_possible { Ok(()) } else { Err(error!(OutOfRange, "{}: {cause}", planet.id())) }
    }
}

fn name_of(top: &Section, path: &Path) -> Result<String, Fault> {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let (line, name) = top.get("name").map_or((1, stem.trim()), |own| (own.line, own.text.trim()));
    match printable(name) {
        name if !name.contains(char::is_alphanumeric) || name.chars().count() > 40 => {
            Err((line, "name: give one of up to 40 letters, as name = \"wing\"".into()))
        }
        name if system_named(&name).is_ok() => {
            Err((line, invalid!("name: {} is one of ours, and would be cited for it; give another", quoted(&name))))
        }
        name => Ok(name),
    }
}

fn admit_top(top: &Section, others: &[Section]) -> Result<(), Fault> {
    let is_ours = |text: &str| match text.parse::<i64>() {
        Ok(FORMAT) => Ok(()),
        Ok(later) if later > FORMAT => {
            Err(error!(Unsupported, "{later} is of a later release; install that to read it"))
        }
        _ => Err(invalid!("write format = {FORMAT}")),
    };
    top.get("format").map(|own| own.read(is_ours)).transpose()?;
    top.get("epoch").map(|own| own.read(figures::epoch)).transpose()?;
    let known: Vec<String> = sections().map(|own| own.0).chain([TABLES]).map(String::from).collect();
    match others.iter().find(|own| !known.contains(&own.name)) {
        Some(own) if own.name == "earth" => Err((own.line, "the Earth's orbit is given under [sun]".into())),
        Some(own) => Err((own.line, unknown(&own.name, "table of a system file", &known))),
        None => Ok(()),
    }
}

fn witness(entry: &Entry, drafts: &mut [Draft], path: &Path, shelf: &witnesses::Shelf) -> Result<(), Error> {
    let canons = || drafts.iter().flat_map(|own| own.book.canons());
    let is_named = |canon: &&Canon| [canon.layout.id, canon.name_in_book()].map(fold).contains(&fold(&entry.typed));
    let mut named: Vec<&'static Canon> = canons().filter(is_named).collect();
    named.dedup();
    let canon = match named[..] {
        [canon] => canon,
        [] => {
            return Err(unknown(
                &entry.typed,
                "table of its bases",
                &Vec::from_iter(canons().map(|own| own.layout.id.into())),
            ));
        }
        _ => return Err(invalid!("write {}", list(named.iter().map(|own| quoted(own.layout.id)), "or"))),
    };
    let file = path.parent().unwrap_or(path).join(from_home(entry.text.trim()));
    let table = shelf.load(canon, Edition::Printed, std::path::absolute(&file).unwrap_or(file))?;
    for draft in drafts.iter_mut().filter(|own| own.book.canons().any(|own| own == canon)) {
        draft.witnesses.retain(|own| own.canon != canon);
        draft.witnesses.push(table.clone());
    }
    Ok(())
}

/// Whose precepts each body has, and what is changed.
fn caveat(name: &str, parts: &[Part], parts_of_bodies: [usize; 7]) -> String {
    let of_part = |(at, part): (usize, &Part)| {
        let has = |body: &usize| parts_of_bodies[*body] == at && part.book.offer(BODIES[*body]).is_some();
        let bodies = list((0..BODIES.len()).filter(has).map(|body| BODIES[body].name), "and");
        let source = format!("{} ({})", part.book.id, part.book.source);
        if parts.len() == 1 { Some(source) } else { (!bodies.is_empty()).then(|| format!("{source} for {bodies}")) }
    };
    let bases = parts.iter().enumerate().filter_map(of_part).collect::<Vec<_>>().join("; and on ");
    let mut keys = Vec::from_iter(parts.iter().filter_map(|own| own.constants.changes()).flat_map(Changes::keys));
    keys.sort_by_key(|key| sections().position(|own| own.0 == key.section));
    // A book that keeps an anomaly, and no apogee, moves the apogee with the longitude.
    let carried = |part: &Part| {
        let (reader, keys) =
            (part.constants.reader(), Vec::from_iter(part.constants.changes().into_iter().flat_map(Changes::keys)));
        let is_moved = |own: &Listed| matches!(own, Listed::Motion(own) if own.motion.parts().count() > 1 && reader.of(&own.motion).radix != own.motion.radix);
        Vec::from_iter(
            (part.book.constants)().into_iter().filter(is_moved).map(|own| own.key()).filter(|own| !keys.contains(own)),
        )
    };
    let carried: Vec<Key> = parts.iter().flat_map(carried).filter(|own| own.name != "anomaly").collect();
    let carried = match carried.len() {
        1..=NAMED if keys.len() <= NAMED => {
            format!(", and so {}", list(carried.iter().map(ToString::to_string), "and"))
        }
        _ => String::new(),
    };
    let changed = match keys.len() {
        0 => "no constant".into(),
        1..=NAMED => list(keys.iter().map(ToString::to_string), "and"),
        all => {
            keys.dedup_by_key(|own| own.section);
            format!("{} under {}", counted(all as i64, "constant"), list(keys.iter().map(|own| own.section), "and"))
        }
    };
    let suns =
        if parts.len() > 1 { " Each body, and an eclipse with the Moon, uses the Sun of its own base." } else { "" };
    format!("The system file {name} changes {changed}{carried}. It is built on {bases}.{suns}")
}

fn build(written: &Written, around: &Surroundings) -> Result<System, Fault> {
    let all = tables::read(&written.text)?;
    let (top, none) = (&all[0], Section::default());
    let section = |name: &str| all[1..].iter().find(|own| own.name == name).unwrap_or(&none);
    admit_top(top, &all[1..])?;
    let base_of = |entry: &Entry| {
        let system = entry.read(around.base)?;
        if system.is_sky { Err(entry.fault("the modern sky has no constants; name a book".into())) } else { Ok(system) }
    };
    let base = match (top.get("base"), top.entries.iter().find(|own| !AT_THE_TOP.contains(&&*own.key))) {
        (Some(entry), None) => base_of(entry)?,
        (None, None) => {
            return Err((1, "it has no base; add one above the first [table], as base = \"rudolphine\"".into()));
        }
        (entry, Some(own)) => {
            let book = entry.and_then(|own| base_of(own).ok()).map_or(crate::books::BOOKS[0], |own| own.book);
            return Err((
                own.line,
                misplaced(own, "key of the top of a system file", &AT_THE_TOP.map(String::from), book),
            ));
        }
    };

    // Bodies share a part if they take the same part of the same base.
    let (mut taken, mut drafts, mut parts_of_bodies) = (Vec::<(Held<System>, usize)>::new(), Vec::new(), [0; 7]);
    for (at, body) in BODIES.into_iter().enumerate() {
        let entry = section(body.id).get("base");
        let own = entry.map_or(Ok(base.clone()), base_of)?;
        if let Some(entry) = entry.filter(|_| own.offer(body).is_none()) {
            return Err(entry.fault(error!(Unsupported, "{} has no {}; name another", own.id, body.id)));
        }
        let own = (own.clone(), own.parts_of_bodies[at]);
        parts_of_bodies[at] = taken.iter().position(|other| *other == own).unwrap_or_else(|| {
            drafts.push(Draft::of(&own.0.parts[own.1]));
            taken.push(own);
            taken.len() - 1
        });
    }
    let mut own_meridians = Vec::new();
    for (name, at) in sections().map(|(name, body)| (name, parts_of_bodies[body])) {
        let within =
            Within { own: section(name), top, catalogue: base.catalogue, base: &taken[at].0, places: around.places };
        let Draft { book, changes, .. } = &mut drafts[at];
        let site = within.change(name, book, changes)?;
        if site.is_own[0] {
            let key = if section(name).get("place").is_some() { format!("{name}.meridian") } else { "meridian".into() };
            own_meridians.push((key, write_longitude(site.longitude)));
        }
    }
    if let Some(entry) = top.get("rule") {
        let has_rule = |own: &Draft| listed_in(own.book, "sun").iter().any(|own| own.key().name == "rule");
        drafts
            .iter()
            .find(|own| has_rule(own))
            .ok_or_else(|| entry.fault("only the ellipses of rudolphine have one".into()))?;
    }
    for planet in Planet::ALL {
        let line = section(planet.id()).line.max(1);
        drafts[parts_of_bodies[2 + planet as usize]].admit(planet).map_err(|cause| (line, cause))?;
    }
    for entry in &section(TABLES).entries {
        witness(entry, &mut drafts, &written.path, around.witnesses).map_err(|cause| entry.fault(cause))?;
    }

    let id = name_of(top, &written.path)?;
    let source = top.get("source").map(|own| printable(&own.text.split_whitespace().collect::<Vec<_>>().join(" ")));
    let source =
        source.filter(|own| !own.is_empty()).unwrap_or_else(|| format!("The system file {id}, which names no source"));
    let year =
        |text: &str| text.parse().ok().filter(|own| (1..=9999).contains(own)).ok_or("write it as year = 1651".into());
    let year = top.get("year").map(|own| own.read(year)).transpose()?;
    let parts: Vec<Part> = drafts.into_iter().map(|own| own.finished([&id, &written.address, &source])).collect();
    let mut files = vec![Written { own_meridians, ..written.clone() }];
    for own in taken.iter().map(|own| &own.0).chain([&base]).flat_map(|own| own.files()) {
        files.extend((!files.contains(own)).then(|| own.clone()));
    }
    let is_carried = files.iter().any(|own| own.is_carried);
    let carried = if is_carried { " Its file is not here, so the session's own copy of it is used." } else { "" };
    let bases = parts_of_bodies.map(|at| taken[at].0.address().to_owned());
    Ok(System {
        name: capitalised(&id),
        in_prose: format!("the tables of {id}"),
        source,
        year: year.unwrap_or_else(|| taken.iter().map(|own| own.0.year).fold(0, i32::max)),
        is_sky: false,
        catalogue: base.catalogue,
        book: parts[0].book,
        file: Some(Filed {
            files,
            base: base.address().into(),
            bases,
            caveat: caveat(&id, &parts, parts_of_bodies) + carried,
        }),
        id,
        parts,
        parts_of_bodies,
    })
}

pub fn system(written: &Written, around: &Surroundings) -> Result<System, Error> {
    build(written, around).map_err(|fault| tables::in_file(&written.path, fault))
}
