//! From the typed names of a user's copies to tables that can be worked on.
//!
//! A question is copied freely, and holds only references. So a witness that has been read is kept until the program
//! ends; one that reads the same again is not kept twice.

use std::{
    collections::{BTreeMap, HashMap},
    fs,
    path::{Path, PathBuf},
    sync::{LazyLock, Mutex, PoisonError},
    time::SystemTime,
};

use super::{Input, SEVERAL, canon_with_id, each_of, systems};
use crate::{
    error::Error,
    sexagesimal::Ratio,
    source::{
        Directions,
        copy::{Original, Transcription},
    },
    system::{Field, Refusal, System},
    table::{Canon, Edition, Table, Witness, Witnesses},
    text::{counted, fold, from_home, list, own_folder, printable, quoted},
    worksheet::Method,
};

/// No sound cell is so many times its column's greatest.
const WILDEST: i64 = 10;
/// So many doubtful cells are named.
const NAMED: usize = 6;

/// By which a file is known to have changed.
type Stamp = (Option<SystemTime>, Option<SystemTime>, u64);

#[derive(Default)]
struct Kept {
    by_file: HashMap<(&'static str, bool, PathBuf), (Stamp, &'static Table)>,
    tables: Vec<&'static Table>,
    lists: Vec<&'static [&'static Table]>,
    names: Vec<&'static str>,
}

static KEPT: LazyLock<Mutex<Kept>> = LazyLock::new(Mutex::default);

fn kept<T>(work: impl FnOnce(&mut Kept) -> T) -> T {
    work(&mut KEPT.lock().unwrap_or_else(PoisonError::into_inner))
}

/// The one in `all` that is the same; or a new one, which is added.
fn once<T: ?Sized>(all: &mut Vec<&'static T>, new: Box<T>, is_same: impl Fn(&T, &T) -> bool) -> &'static T {
    all.iter().copied().find(|own| is_same(own, &new)).unwrap_or_else(|| {
        let kept: &'static T = Box::leak(new);
        all.push(kept);
        kept
    })
}

/// Where the user keeps witnesses that can be chosen by name.
fn witness_folder() -> Option<PathBuf> {
    own_folder().map(|folder| folder.join("witnesses"))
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

pub(super) fn kept_names() -> Vec<&'static str> {
    let names = witness_folder().map(|folder| entries(&folder)).unwrap_or_default();
    kept(|kept| names.iter().map(|path| once(&mut kept.names, stem_of(path).into(), str::eq)).collect())
}

/// A file or folder as it is typed; else the one of that name in the user's folder.
fn locate(typed: &str) -> Result<PathBuf, Error> {
    let named = || {
        entries(&witness_folder()?)
            .into_iter()
            .find(|own| [stem_of(own), name_of(own)].iter().any(|name| name == typed))
    };
    Some(from_home(typed)).filter(|path| path.exists()).or_else(named).ok_or_else(|| {
        let names = list(kept_names().into_iter().take(8).map(quoted), "and");
        let known = if names.is_empty() { String::new() } else { format!(" (it has {names})") };
        error!(
            MissingFile,
            "there is no file {}, nor one of that name in your witnesses folder{known}; mend the name",
            printable(typed)
        )
    })
}

/// The table that a file is named after: `alfonsine.sun.csv`, or `sun.csv` in the system at hand.
fn table_of(path: &Path, system: &System) -> Option<&'static Canon> {
    let stem = stem_of(path);
    let is_it = |canon: &&Canon| canon.layout.id.split_once('.').is_some_and(|(_, own)| fold(own) == fold(&stem));
    canon_with_id(&stem).ok().or_else(|| system.canons().find(is_it))
}

/// Each table, with the file that is to stand for it.
fn files(text: &str, system: &System) -> Result<Vec<(&'static Canon, PathBuf)>, Error> {
    let mut files: Vec<(&'static Canon, PathBuf)> = Vec::new();
    for entry in each_of(text) {
        let (table, path) = match entry.split_once('=').filter(|_| !Path::new(entry).exists()) {
            Some((table, file)) => (Some(canon_with_id(table.trim())?), locate(file.trim())?),
            None => (None, locate(entry)?),
        };
        let is_folder = path.is_dir();
        let within = if is_folder { entries(&path) } else { vec![path] };
        let named = |path: PathBuf| match (table, is_folder) {
            (Some(table), false) => Some((table, path)),
            _ => Some((
                table_of(&path, system).filter(|own| table.is_none_or(|table| table.layout.id == own.layout.id))?,
                path,
            )),
        };
        let found: Vec<_> = within.into_iter().filter(|path| !path.is_dir()).filter_map(named).collect();
        if found.is_empty() && !system.tables.is_empty() {
            return Err(invalid!(
                "no table is named by {}; write TABLE=FILE, or name each file after its table",
                quoted(entry)
            ));
        } else if let Some((twice, _)) =
            found.iter().enumerate().find_map(|(at, own)| found[..at].iter().find(|other| std::ptr::eq(other.0, own.0)))
        {
            return Err(invalid!("{} has two files for {}; choose one, as TABLE=FILE", quoted(entry), twice.layout.id));
        }
        // A later entry takes the place of an earlier, so that one file can correct a folder.
        files.retain(|(own, _)| found.iter().all(|(other, _)| !std::ptr::eq(*own, *other)));
        files.extend(found);
    }
    Ok(files)
}

/// The cells that can be worked on, and what must be said of the others.
fn usable(copy: &Transcription, ours: &Table) -> (BTreeMap<(usize, usize), Ratio>, Vec<String>) {
    let (mut cells, mut in_doubt) = (BTreeMap::new(), Vec::new());
    let greatest = |column| (0..ours.rows()).map(|row| ours.cell(row, column).abs()).max().unwrap_or_default();
    let greatest: Vec<Ratio> = (0..ours.columns()).map(greatest).collect();
    for (index, cell) in copy.cells.iter().enumerate() {
        let is_sound = |figure: &Ratio| {
            figure.abs() <= greatest[cell.column] * WILDEST + Ratio::whole(1) && !copy.overruns.contains_key(&index)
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
    let is_far = |&(&(row, column), &figure): &(&(usize, usize), &Ratio)| {
        (figure - ours.cell(row, column)).abs() * WILDEST > greatest[column]
    };
    if 2 * cells.iter().filter(is_far).count() > cells.len() {
        remarks.push("Most of its cells are far from ours, so it may be of another table; audit it.".into());
    }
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

/// A file is read again only if it has changed.
fn load(canon: &'static Canon, edition: Edition, path: &Path) -> Result<&'static Table, Error> {
    let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    let stamp =
        fs::metadata(&path).map(|about| (about.modified().ok(), about.created().ok(), about.len())).unwrap_or_default();
    let key = (canon.layout.id, edition == Edition::Printed, path);
    if let Some((_, table)) = kept(|kept| kept.by_file.get(&key).copied()).filter(|&(own, _)| own == stamp) {
        return Ok(table);
    }
    let table = Box::new(read(canon, edition, &key.2)?);
    Ok(kept(|kept| {
        let table = once(&mut kept.tables, table, Table::is_same_as);
        kept.by_file.insert(key, (stamp, table));
        table
    }))
}

/// By which a session knows a witness again: `181 cells, 5e0a…`. It must be the same in every release.
pub fn digest(table: &Table) -> String {
    let numbers =
        table.witnessed().flat_map(|((row, column), figure)| [row as u64, column as u64, figure.fourths() as u64]);
    let hash = numbers.fold(0xcbf2_9ce4_8422_2325, |hash: u64, number| (hash ^ number).wrapping_mul(0x100_0000_01b3));
    format!("{}, digest {hash:016x}", counted(table.witnessed().count() as i64, "cell"))
}

impl Input {
    /// Those that are of this system's tables. A folder's files are known by the system in which it was named.
    pub(super) fn witnesses(&self, system: &System, method: Method) -> Result<Witnesses, Refusal> {
        if !self.is_set(Field::Witness) || system.tables.is_empty() {
            return Ok(Witnesses::default());
        }
        self.read(Field::Witness, |text| {
            let edition = method
                .edition()
                .ok_or("the geometric method reads no table; choose another, or leave the witness out")?;
            let files = files(text, system)?
                .into_iter()
                .filter(|(canon, _)| system.canons().any(|own| std::ptr::eq(own, *canon)));
            let tables: Box<[&'static Table]> =
                files.map(|(canon, path)| load(canon, edition, &path)).collect::<Result<_, _>>()?;
            let is_same =
                |a: &[&Table], b: &[&Table]| a.len() == b.len() && a.iter().zip(b).all(|(a, b)| std::ptr::eq(*a, *b));
            Ok(Witnesses(kept(|kept| once(&mut kept.lists, tables, is_same))))
        })
    }

    /// The witness of one table, whichever system's it is.
    pub fn witness_of(&self, canon: &'static Canon) -> Result<Option<&'static Table>, Error> {
        let system = self.system().map_err(|refusal| refusal.cause)?;
        let file = files(self.get(Field::Witness), system)?.into_iter().find(|(own, _)| std::ptr::eq(*own, canon));
        file.map(|(_, path)| load(canon, Edition::Printed, &path)).transpose()
    }

    /// Writes each witness out as its table and its whole path, to mean the same in any system and from any folder.
    pub fn spell_out_witnesses(&mut self) {
        let system = self.system().ok().filter(|system| !system.tables.is_empty());
        if let Some(files) = system.and_then(|system| files(self.get(Field::Witness), system).ok()) {
            let entry = |(canon, path): &(&Canon, PathBuf)| {
                format!("{}={}", canon.layout.id, std::path::absolute(path).unwrap_or_else(|_| path.clone()).display())
            };
            self.set(Field::Witness, files.iter().map(entry).collect::<Vec<_>>().join(SEVERAL));
        }
    }

    /// The witness field with `path` for one table, or with none for it.
    pub fn with_witness(&self, canon: &Canon, path: Option<&str>) -> String {
        let (mut input, own) = (self.clone(), format!("{}=", canon.layout.id));
        input.spell_out_witnesses();
        let others = each_of(input.get(Field::Witness)).filter(|entry| !entry.starts_with(&own));
        others.map(String::from).chain(path.map(|path| format!("{own}{path}"))).collect::<Vec<_>>().join(SEVERAL)
    }

    /// For work by every system at once, where a book must not drop out for a fault in its witness.
    /// Gives the caveats too.
    pub fn for_all_systems(&self) -> Result<(Self, Vec<&'static str>), Refusal> {
        let (mut input, method) = (self.clone(), self.method()?);
        input.spell_out_witnesses();
        let mut caveats: Vec<&str> = self.habits(method)?.caveats().collect();
        for system in systems() {
            let new: Vec<&str> =
                input.witnesses(system, method)?.caveats().filter(|own| !caveats.contains(own)).collect();
            caveats.extend(new);
        }
        Ok((input, caveats))
    }

    /// A warning for each witness that is of another system's table, and for a folder's files that are of none.
    pub fn foreign_witnesses(&self) -> Vec<String> {
        let Some(system) = self.system().ok().filter(|system| !system.tables.is_empty()) else { return Vec::new() };
        let text = self.get(Field::Witness);
        let ids = files(text, system).unwrap_or_default().into_iter().map(|(canon, _)| canon.layout.id);
        let foreign = ids.filter(|&id| system.canons().all(|own| own.layout.id != id));
        let folders = each_of(text).flat_map(locate);
        let unnamed = folders.flat_map(|folder| entries(&folder)).filter(|path| table_of(path, system).is_none());
        let unnamed = list(unnamed.take(8).map(|path| quoted(&name_of(&path))), "and");
        foreign
            .map(|id| format!("witness: {id} is no table of {}, so it has no effect; give its --system", system.id))
            .chain((!unnamed.is_empty()).then(|| format!("witness: not read, for no table has that name: {unnamed}")))
            .collect()
    }
}
