//! From the names of a user's copies to tables that can be worked on.

use std::{
    collections::{BTreeMap, HashMap},
    fs,
    path::{Path, PathBuf},
    sync::{Arc, Mutex, PoisonError},
    time::SystemTime,
};

use super::{carried::Carried, systems::canon_with_id};
use crate::{
    error::Error,
    held::Held,
    sexagesimal::Ratio,
    source::{
        Directions,
        copy::{Original, Transcription},
    },
    system::System,
    table::{Canon, Edition, Table, Witness, Witnesses},
    text::{counted, fold, from_home, list, printable, quoted},
};

/// So many doubtful cells are named.
const NAMED: usize = 6;

/// A file or a folder of copies, as it is asked for.
#[derive(Clone, Debug)]
pub struct WitnessFile {
    /// None if its files are named after their tables.
    table: Option<&'static Canon>,
    /// A path, or a name in the user's folder.
    name: String,
    /// The book in which it was named, by which `sun.csv` is known.
    named_in: Option<Held<System>>,
}

impl WitnessFile {
    /// `TABLE=FILE`, or a name alone, which may itself have an equals sign.
    pub fn parse(entry: &str, system: &Held<System>) -> Self {
        let of_table =
            entry.split_once('=').and_then(|(id, name)| Some((Some(canon_with_id(id.trim()).ok()?), name.trim())));
        let (table, name) = of_table.unwrap_or((None, entry));
        Self { table, name: name.into(), named_in: Some(system.clone()).filter(|system| !system.is_sky) }
    }
}

/// A file's path, and what shows that it has changed.
type Stamp = (PathBuf, Option<(Option<SystemTime>, Option<SystemTime>, u64)>);

/// By the id of a table, and its edition.
type Lately = HashMap<(&'static str, bool), (Stamp, Held<Table>)>;

/// Where witnesses are found. Only the last that was read of each table is kept here; others last while they are in use.
#[derive(Clone, Debug, Default)]
pub struct Shelf {
    /// Where the user keeps those that can be chosen by name.
    folder: Option<PathBuf>,
    lately: Arc<Mutex<Lately>>,
    /// Those of the session in hand, each of which serves if its file is not here.
    carried: Arc<[Carried]>,
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    let mut paths: Vec<PathBuf> = paths.filter(|path| !name_of(path).starts_with('.')).collect();
    paths.sort();
    paths
}

fn name_of(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

/// A folder's name, or a file's without its ending.
fn stem_of(path: &Path) -> String {
    if path.is_dir() { name_of(path) } else { path.file_stem().unwrap_or_default().to_string_lossy().into_owned() }
}

/// The table that a file is named after: `alfonsine.sun.csv`, or `sun.csv` in the system at hand.
fn table_of(path: &Path, system: &System) -> Option<&'static Canon> {
    let stem = stem_of(path);
    let is_it = |canon: &&Canon| canon.layout.id.split_once('.').is_some_and(|(_, own)| fold(own) == fold(&stem));
    canon_with_id(&stem).ok().or_else(|| system.canons().find(is_it))
}

/// The cells that can be worked on, and what must be said of the others.
fn usable(copy: &Transcription, ours: &Table) -> (BTreeMap<(usize, usize), Ratio>, Vec<String>) {
    let (mut cells, mut in_doubt) = (BTreeMap::new(), Vec::new());
    let greatest = ours.greatest();
    for (index, cell) in copy.cells.iter().enumerate() {
        let is_sound = |figure: &Ratio| {
            figure.abs() <= greatest[cell.column] * Table::WILDEST + Ratio::whole(1)
                && !copy.overruns.contains_key(&index)
        };
        let (at, figure) = ((cell.row, cell.column), cell.figure.filter(is_sound));
        if figure.is_none_or(|figure| cells.insert(at, figure).is_some_and(|other| other != figure)) {
            in_doubt.push(at);
        }
    }
    in_doubt.iter().for_each(|at| _ = cells.remove(at));
    let mut remarks = copy.reading.remarks.clone();
    let named = |&(row, column): &(usize, usize)| format!("{} at {}", ours.headings[column].id, ours.label(row));
    let more = (in_doubt.len() > NAMED).then(|| format!("{} more", in_doubt.len() - NAMED));
    let doubted = list(in_doubt.iter().take(NAMED).map(named).chain(more), "and");
    remarks.extend((!in_doubt.is_empty()).then(|| format!("Unreadable, wild, or given twice unlike: {doubted}.")));
    remarks.extend(copy.reading.aside.first().map(|first| {
        format!(
            "Left aside: {}, the first being row {}, for {}.",
            counted(copy.reading.aside.len() as i64, "row"),
            first.line,
            first.cause
        )
    }));
    (cells, remarks)
}

fn read(canon: &'static Canon, edition: Edition, path: &Path) -> Result<Table, Error> {
    let (ours, original) = (canon.table(edition), Original::of(canon.table(Edition::Recomputed)));
    let copy = original.copy_in(path, &Directions::default());
    let (cells, remarks) = usable(&copy?, ours);
    let (name, all) = (printable(&name_of(path)), ours.rows() * ours.columns());
    let part = if cells.len() == all {
        "every cell".into()
    } else {
        format!("{} of its {all} cells; the rest are ours", cells.len())
    };
    let caveat = [format!("{} is read from the witness {name}: {part}.", canon.layout.id)].into_iter().chain(remarks);
    let witness = Witness {
        path: path.to_owned(),
        mark: format!("witness {name}"),
        name,
        caveat: caveat.collect::<Vec<_>>().join(" "),
        laid_over: ours.provenance,
    };
    Ok(ours.overlaid(witness, cells))
}

/// By which a session knows a witness again: `181 cells, 5e0a…`. It must be the same in every release.
pub fn digest(table: &Table) -> String {
    let numbers =
        table.witnessed().flat_map(|((row, column), figure)| [row as u64, column as u64, figure.fourths() as u64]);
    let hash = numbers.fold(0xcbf2_9ce4_8422_2325, |hash: u64, number| (hash ^ number).wrapping_mul(0x100_0000_01b3));
    format!("{}, digest {hash:016x}", counted(table.witnessed().count() as i64, "cell"))
}

impl Shelf {
    pub fn in_folder(own: &Path) -> Self {
        Self { folder: Some(own.join("witnesses")), ..Self::default() }
    }

    pub fn carrying(&self, carried: &[Carried]) -> Self {
        Self { folder: self.folder.clone(), carried: carried.into(), ..Self::default() }
    }

    pub fn carried(&self) -> &[Carried] {
        &self.carried
    }

    fn carried_for(&self, canon: &Canon, path: &Path) -> Option<&Carried> {
        self.carried.iter().find(|own| own.stands_for(canon.layout.id, path))
    }

    fn kept(&self) -> Vec<PathBuf> {
        self.folder.as_deref().map(entries).unwrap_or_default()
    }

    pub fn names(&self) -> Vec<String> {
        self.kept().iter().map(|path| stem_of(path)).collect()
    }

    /// A file or folder as it is typed; else the one of that name in the user's folder.
    fn locate(&self, WitnessFile { table, name, .. }: &WitnessFile) -> Result<PathBuf, Error> {
        let named = || self.kept().into_iter().find(|own| [stem_of(own), name_of(own)].contains(name));
        let is_carried = |path: &Path| table.is_some_and(|canon| self.carried_for(canon, path).is_some());
        if let Some(path) = Some(from_home(name)).filter(|path| path.exists() || is_carried(path)).or_else(named) {
            return Ok(path);
        } else if let Some((id, _)) = name.split_once('=').filter(|_| table.is_none()) {
            canon_with_id(id.trim())?;
        }
        let names = list(self.names().iter().take(8).map(|name| quoted(name)), "and");
        let known = if names.is_empty() { String::new() } else { format!(" (it has {names})") };
        let name = printable(name);
        Err(error!(
            MissingFile,
            "there is no file {name}, nor one of that name in your witnesses folder{known}; mend the name"
        ))
    }

    /// Each table, with the whole path of the file that is to stand for it.
    pub fn files(&self, asked: &[WitnessFile], system: &System) -> Result<Vec<(&'static Canon, PathBuf)>, Error> {
        let mut files: Vec<(&'static Canon, PathBuf)> = Vec::new();
        for own in asked {
            let (path, table, system) = (self.locate(own)?, own.table, own.named_in.as_deref().unwrap_or(system));
            let (is_folder, path) = (path.is_dir(), std::path::absolute(&path).unwrap_or(path));
            let within = if is_folder { entries(&path) } else { vec![path] };
            let named = |path: PathBuf| match (table, is_folder) {
                (Some(table), false) => Some((table, path)),
                _ => Some((table_of(&path, system).filter(|own| table.is_none_or(|table| table == *own))?, path)),
            };
            let found: Vec<_> = within.into_iter().filter(|path| !path.is_dir()).filter_map(named).collect();
            let entry = quoted(&table.map_or(own.name.clone(), |table| format!("{}={}", table.layout.id, own.name)));
            let twice =
                found.iter().enumerate().find_map(|(at, own)| found[..at].iter().find(|other| other.0 == own.0));
            if found.is_empty() && !system.is_sky {
                return Err(invalid!(
                    "no table is named by {entry}; write TABLE=FILE, or name each file after its table"
                ));
            } else if let Some((twice, _)) = twice {
                return Err(invalid!("{entry} has two files for {}; choose one, as TABLE=FILE", twice.layout.id));
            }
            // A later entry takes the place of an earlier, so that one file can correct a folder.
            files.retain(|(own, _)| found.iter().all(|(other, _)| own != other));
            files.extend(found);
        }
        Ok(files)
    }

    /// A file is read again only if it has changed.
    pub fn load(&self, canon: &'static Canon, edition: Edition, path: PathBuf) -> Result<Held<Table>, Error> {
        let about = fs::metadata(&path).ok().map(|about| (about.modified().ok(), about.created().ok(), about.len()));
        let (key, stamp) = ((canon.layout.id, edition == Edition::Printed), (path, about));
        let lately = || self.lately.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, table)) = lately().get(&key).filter(|(own, _)| *own == stamp) {
            return Ok(table.clone());
        }
        let table = Held::new(match self.carried_for(canon, &stamp.0).filter(|_| about.is_none()) {
            Some(carried) => carried.over(canon.table(edition), &stamp.0)?,
            None => read(canon, edition, &stamp.0)?,
        });
        lately().insert(key, (stamp, table.clone()));
        Ok(table)
    }

    /// Laid over the table as this system has it.
    pub fn load_in(
        &self,
        system: &System,
        canon: &'static Canon,
        edition: Edition,
        path: PathBuf,
    ) -> Result<Held<Table>, Error> {
        let table = self.load(canon, edition, path)?;
        let relaid = system.file.as_ref().and_then(|_| table.relaid(&system.table(canon, edition)));
        Ok(relaid.map_or(table, Held::new))
    }

    /// Those that are of this system's tables.
    pub fn of_system(&self, asked: &[WitnessFile], system: &System, edition: Edition) -> Result<Witnesses, Error> {
        let files =
            self.files(asked, system)?.into_iter().filter(|(canon, _)| system.canons().any(|own| own == *canon));
        files
            .map(|(canon, path)| self.load_in(system, canon, edition, path))
            .collect::<Result<_, _>>()
            .map(Witnesses::new)
    }

    /// A warning for each witness that is of another system's table, and for a folder's files that are of none.
    pub fn foreign(&self, asked: &[WitnessFile], system: &System) -> Vec<String> {
        let canons = self.files(asked, system).into_iter().flatten().map(|(canon, _)| canon);
        let foreign = canons.filter(|&canon| system.canons().all(|own| own != canon)).map(|canon| canon.layout.id);
        let folders = asked.iter().filter(|own| own.table.is_none()).flat_map(|own| self.locate(own));
        let unnamed = folders.flat_map(|folder| entries(&folder)).filter(|path| table_of(path, system).is_none());
        let unnamed = list(unnamed.take(8).map(|path| quoted(&name_of(&path))), "and");
        foreign
            .map(|id| format!("witness: {id} is no table of {}, so it has no effect; give its --system", system.id))
            .chain((!unnamed.is_empty()).then(|| format!("witness: not read, for no table has that name: {unnamed}")))
            .collect()
    }
}
