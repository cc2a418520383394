//! A system by its name, with the files that it rests on.

use std::{
    collections::HashMap,
    fs,
    path::Path,
    sync::{Mutex, PoisonError},
};

use super::{
    building::{self, Surroundings},
    shelf::{LARGEST, Read, Stamp, is_path, stamp},
};
use crate::{
    error::Error,
    held::Held,
    reckon::{Context, system_named, systems, the_sky},
    system::{System, Written},
    text::{list, printable, with_newlines},
};

/// The most files that one system may rest on, one under another.
const DEEPEST: usize = 8;
/// The most that are kept between uses.
const KEPT: usize = 256;

/// The files that are being read, each the base of the one before; and what has been found on the way.
#[derive(Default)]
struct Chain {
    open: Vec<String>,
    stamps: Vec<Stamp>,
    found: HashMap<String, Held<System>>,
}

impl Context {
    fn built(&self, written: &Written, chain: &Mutex<Chain>) -> Result<Held<System>, Error> {
        let own = || chain.lock().unwrap_or_else(PoisonError::into_inner);
        let base = |typed: &str| match system_named(typed) {
            Ok(ours) if !is_path(typed) => Ok(ours.into()),
            _ => self.loaded(&self.systems.address(typed, Some(&written.path))?, chain),
        };
        own().open.push(written.address.clone());
        let system =
            building::system(written, &Surroundings { base: &base, places: &self.places, witnesses: &self.witnesses });
        own().open.pop();
        let system = system?;
        let copies = system.parts.iter().flat_map(|own| &own.witnesses).filter_map(|own| own.witness.as_ref());
        own().stamps.extend(copies.map(|own| stamp(&own.path)));
        Ok(Held::new(system))
    }

    fn loaded(&self, address: &str, chain: &Mutex<Chain>) -> Result<Held<System>, Error> {
        let mut own = chain.lock().unwrap_or_else(PoisonError::into_inner);
        let brief = |address: &str| printable(address.rsplit(['/', '\\']).next().unwrap_or_default());
        let same_file = |address: &str| fs::canonicalize(address).unwrap_or_else(|_| address.into());
        if let Some(first) = own.open.iter().position(|own| same_file(own) == same_file(address)) {
            let circle = list(own.open[first..].iter().map(|own| brief(own)), "and");
            return Err(invalid!("the bases go round in a circle, through {circle}; let one rest on a book of ours"));
        } else if own.open.len() == DEEPEST || own.found.len() > 8 * DEEPEST {
            return Err(error!(
                OutOfRange,
                "it rests on too many files: the limit is {DEEPEST} deep; join some of them"
            ));
        } else if let Some(system) = own.found.get(address) {
            return Ok(system.clone());
        }
        let written = self.systems.written(address, &mut own.stamps)?;
        drop(own);
        let system = self.built(&written, chain)?;
        chain.lock().unwrap_or_else(PoisonError::into_inner).found.insert(address.into(), system.clone());
        Ok(system)
    }

    fn read_system(&self, address: &str) {
        let chain = Mutex::default();
        let system = self.loaded(address, &chain);
        let stamps = chain.into_inner().unwrap_or_else(PoisonError::into_inner).stamps;
        let mut read = self.systems.read();
        let last_good = system.clone().ok().or_else(|| read.remove(address)?.last_good);
        if read.len() >= KEPT {
            read.clear();
        }
        read.insert(address.into(), Read { stamps, system, last_good });
    }

    /// One of ours; or a file; or the name of one in the user's folder.
    pub fn system(&self, typed: &str) -> Result<Held<System>, Error> {
        let (typed, shelf) = (typed.trim(), &self.systems);
        if let Some(ours) = system_named(typed).ok().filter(|_| !is_path(typed)) {
            return Ok(ours.into());
        }
        let address = shelf.address(typed, None)?;
        loop {
            if let Some(Read { system, last_good, .. }) = shelf.read().get(&address) {
                return system
                    .clone()
                    .or_else(|fault| last_good.clone().filter(|_| shelf.keeps_last_good).ok_or(fault));
            }
            self.read_system(&address);
        }
    }

    /// From the text of a file that need not be on the disk. It is not kept.
    pub fn system_written(&self, text: &str, path: &Path) -> Result<Held<System>, Error> {
        if text.len() as u64 > LARGEST {
            return Err(error!(
                OutOfRange,
                "it is longer than the limit of {} kB; leave out what its base has",
                LARGEST >> 10
            ));
        }
        let written = Written {
            address: path.display().to_string(),
            path: path.into(),
            text: with_newlines(text),
            is_carried: false,
            own_meridians: Vec::new(),
        };
        self.built(&written, &Mutex::default())
    }

    /// Our books; then those in the user's folder, and any that are `asked`; and the sky last. No two have one name.
    pub fn all_systems(&self, asked: &[Held<System>]) -> Vec<Held<System>> {
        let mut all: Vec<Held<System>> = systems().filter(|own| !own.is_sky).map(Held::from).collect();
        let kept = self.systems.names.iter().flat_map(|name| self.system(name));
        for own in kept.filter(|own| asked.iter().all(|asked| asked.id != own.id)).chain(asked.iter().cloned()) {
            all.extend((own.file.is_some() && all.iter().all(|other| other.id != own.id)).then_some(own));
        }
        all.into_iter().chain([the_sky().into()]).collect()
    }

    /// Why each file in the user's folder that [`Self::all_systems`] leaves out is left out.
    pub fn systems_left_out(&self) -> Vec<String> {
        let all = self.all_systems(&[]);
        let left_out = |name: &String| match self.system(name) {
            Err(fault) => Some(format!("left out: {fault}")),
            Ok(own) if own.file.is_none() => {
                Some(format!("left out: {name}.toml has the name of one of ours; rename it"))
            }
            Ok(own) if !all.contains(&own) => Some(format!("left out: another system is named {}; rename one", own.id)),
            Ok(_) => None,
        };
        self.systems.names.iter().filter_map(left_out).collect()
    }

    pub(in crate::reckon) fn refresh_systems(&mut self, is_all_stale: bool) {
        self.systems.names = self.systems.names_now().into();
        let stale = if is_all_stale { self.systems.read().keys().cloned().collect() } else { self.systems.stale() };
        self.systems.edits += u64::from(!stale.is_empty());
        stale.iter().for_each(|address| self.read_system(address));
    }
}
