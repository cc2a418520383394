//! Where a user's system files are found, and what is kept of them from one edit to the next.

use std::{
    collections::HashMap,
    fs,
    path::{Path, PathBuf},
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::SystemTime,
};

use serde::{Deserialize, Serialize};

use crate::{
    error::Error,
    held::Held,
    reckon::systems,
    system::{System, Written},
    text::{FileError, decode, decode_western, fold, from_home, quoted, read_limited, unknown, with_newlines},
};

/// A book's whole file is a tenth of this.
pub(super) const LARGEST: u64 = 128 << 10;

/// A system file as a session carries it, so that the session works where the file is not.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CarriedSystem {
    /// As the calculations name it.
    pub system: String,
    /// Where it was read from.
    pub file: String,
    pub text: String,
}

impl From<&Written> for CarriedSystem {
    /// Whoever is given the session has not the user's places.
    fn from(Written { address, path, text, own_meridians, .. }: &Written) -> Self {
        let spelt_out =
            (!own_meridians.is_empty()).then(|| super::amended(text, own_meridians.iter().cloned()).ok()).flatten();
        Self {
            system: address.clone(),
            file: path.display().to_string(),
            text: spelt_out.unwrap_or_else(|| text.clone()),
        }
    }
}

/// A file's path, and what shows that it has changed. A small file's bytes are compared too.
pub(super) type Stamp = (PathBuf, Option<(Option<SystemTime>, Vec<u8>)>);

pub(super) fn stamp(path: &Path) -> Stamp {
    let about = fs::metadata(path).ok().filter(fs::Metadata::is_file);
    (path.into(), about.map(|own| (own.modified().ok(), read_limited(path, LARGEST).unwrap_or_default())))
}

#[derive(Debug)]
pub(super) struct Read {
    /// Of every file that was looked for.
    pub(super) stamps: Vec<Stamp>,
    pub(super) system: Result<Held<System>, Error>,
    pub(super) last_good: Option<Held<System>>,
}

/// A file is read once, and again when [`Context::refresh`] finds it changed.
#[derive(Clone, Debug, Default)]
pub struct Shelf {
    folder: Option<PathBuf>,
    /// Those in the folder.
    pub(super) names: Arc<[String]>,
    carried: Arc<[CarriedSystem]>,
    read: Arc<Mutex<HashMap<String, Read>>>,
    /// Whether a bad edit leaves the last good system in use.
    pub keeps_last_good: bool,
    /// How many edits have been taken up.
    pub(super) edits: u64,
}

impl PartialEq for Shelf {
    fn eq(&self, other: &Self) -> bool {
        (&self.names, self.edits) == (&other.names, other.edits)
    }
}

pub(super) fn is_path(typed: &str) -> bool {
    typed.to_lowercase().ends_with(".toml") || typed.contains(['/', '\\'])
}

impl Shelf {
    pub fn in_folder(own: &Path) -> Self {
        Self { folder: Some(own.join("systems")), ..Self::default() }
    }

    pub fn folder(&self) -> Option<&Path> {
        self.folder.as_deref()
    }

    pub fn carrying(&self, carried: &[CarriedSystem]) -> Self {
        if *self.carried == *carried {
            return self.clone();
        }
        Self { carried: carried.into(), read: Arc::default(), edits: self.edits + 1, ..self.clone() }
    }

    pub fn carried(&self) -> &[CarriedSystem] {
        &self.carried
    }

    pub(super) fn read(&self) -> MutexGuard<'_, HashMap<String, Read>> {
        self.read.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn names_now(&self) -> Vec<String> {
        let paths = self.folder.iter().flat_map(fs::read_dir).flatten().flatten().map(|entry| entry.path());
        let stems = paths.filter(|path| path.extension().is_some_and(|own| own == "toml"));
        let mut names: Vec<String> = stems.filter_map(|path| Some(path.file_stem()?.to_str()?.to_owned())).collect();
        names.retain(|own| !own.starts_with(['.', '#']));
        names.sort();
        names
    }

    /// What may be typed for each of the user's own: those in the folder, those carried, and those read since.
    pub fn addresses(&self) -> Vec<String> {
        let mut read =
            Vec::from_iter(self.read().iter().filter(|own| own.1.last_good.is_some()).map(|own| own.0.clone()));
        read.sort();
        let mut all = self.names.to_vec();
        for own in self.carried.iter().map(|own| own.system.clone()).chain(read) {
            all.extend((!all.contains(&own)).then_some(own));
        }
        all
    }

    pub fn is_in_use(&self) -> bool {
        !self.read().is_empty()
    }

    /// Whether a file has changed since it was read.
    pub fn is_stale(&self) -> bool {
        *self.names != self.names_now() || !self.stale().is_empty()
    }

    pub(super) fn stale(&self) -> Vec<String> {
        let read = self.read();
        let stale = read.iter().filter(|(_, read)| read.stamps.iter().any(|own| *own != stamp(&own.0)));
        stale.map(|own| own.0.clone()).collect()
    }

    /// Why the system at this address is not as its file now stands.
    pub fn fault(&self, typed: &str) -> Option<Error> {
        let address = self.address(typed, None).ok()?;
        self.read().get(&address)?.system.as_ref().err().cloned()
    }

    /// A whole path, or a name as the folder or the session spells it. `beside` is the file that names it.
    pub(super) fn address(&self, typed: &str, beside: Option<&Path>) -> Result<String, Error> {
        let carried = || self.carried.iter().map(|own| &own.system);
        if carried().any(|own| own == typed) {
            return Ok(typed.into());
        } else if is_path(typed) {
            let path = beside.and_then(Path::parent).unwrap_or(Path::new("")).join(from_home(typed));
            return Ok(std::path::absolute(&path).unwrap_or(path).display().to_string());
        }
        let read = Vec::from_iter(self.read().keys().filter(|own| !is_path(own)).cloned());
        let names = || self.names.iter().chain(carried()).chain(&read).filter(|own| !is_path(own));
        let named = names().find(|own| *own == typed).or_else(|| names().find(|own| fold(own) == fold(typed)));
        named.cloned().ok_or_else(|| {
            let own = self.names.iter().map(String::as_str);
            let known = Vec::from_iter(
                systems().filter(|own| beside.is_none() || !own.is_sky).map(|own| own.id.as_str()).chain(own),
            );
            let cause = match beside {
                Some(_) => {
                    super::tables::unknown(typed, "system", &Vec::from_iter(known.into_iter().map(String::from)))
                }
                None => unknown(typed, known.into_iter()),
            };
            let file = format!("{typed}.toml");
            let is_near = beside.and_then(Path::parent).unwrap_or(Path::new("")).join(&file).is_file();
            if is_near { cause.with_remedy(format!("for the file, write {}", quoted(&file))) } else { cause }
        })
    }

    pub(super) fn written(&self, address: &str, stamps: &mut Vec<Stamp>) -> Result<Written, Error> {
        let in_folder = || self.folder.clone().unwrap_or_default().join(format!("{address}.toml"));
        let path = if is_path(address) { address.into() } else { in_folder() };
        stamps.push(stamp(&path));
        if let Some(own) = self.carried.iter().find(|own| own.system == address).filter(|_| !path.exists()) {
            return Ok(Written {
                address: address.into(),
                path: own.file.clone().into(),
                text: own.text.clone(),
                is_carried: true,
                own_meridians: Vec::new(),
            });
        } else if path.exists() && !path.is_file() {
            return Err(FileError::new(&path, None, "it is no plain file; name a system file").into());
        }
        let bytes = read_limited(&path, LARGEST)?;
        let text = with_newlines(&decode(&bytes).unwrap_or_else(|_| decode_western(&bytes)));
        Ok(Written { address: address.into(), path, text, is_carried: false, own_meridians: Vec::new() })
    }
}
