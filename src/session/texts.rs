//! The user's texts of the books: which file each is, and where the user has set a precept to begin.

use crate::system::Book;
use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
};

use super::{Store, read_toml, set_in_toml};
use crate::{
    error::Error,
    research::precepts::{Precept, precepts_of},
    source::treatise::Treatise,
    text::{FileError, from_home},
};

const FORMAT: u32 = 1;

impl Store {
    fn texts_path(&self) -> PathBuf {
        self.root.join("texts.toml")
    }

    pub fn has_texts(&self) -> bool {
        self.texts_path().exists() || self.root.join("texts").exists()
    }

    /// From `file`; else from the one that was chosen; else from `texts/`, if that has one.
    pub fn treatise(&self, system: &'static Book, file: Option<&Path>) -> Result<Option<Treatise>, FileError> {
        let path = self.texts_path();
        let chosen: BTreeMap<String, toml::Value> =
            if path.exists() { read_toml(&path, FORMAT)? } else { BTreeMap::new() };
        let set = |key: &str| chosen.get(key).and_then(toml::Value::as_str).filter(|own| !own.is_empty());
        let usual = ["txt", "xml"].map(|ending| self.root.join("texts").join(format!("{}.{ending}", system.id)));
        let file =
            file.map(Path::to_owned).or(set(system.id).map(from_home)).or(usual.into_iter().find(|own| own.exists()));
        let (Some(file), precepts) = (file, precepts_of(system)) else { return Ok(None) };
        let mut treatise = Treatise::read(&file, precepts.iter().map(|own| own.cue).collect())?;
        for own in &precepts {
            set(&key_of(own)).into_iter().for_each(|bookmark| treatise.begin(own.cue.number, bookmark));
        }
        Ok(Some(treatise))
    }

    /// With no file, the one in `texts/` serves again.
    pub fn choose_text(&self, system: &'static Book, file: Option<&Path>) -> Result<(), FileError> {
        if file.is_some() {
            self.treatise(system, file)?;
        }
        let whole = file.map(|own| std::path::absolute(own).unwrap_or_else(|_| own.into()).display().to_string());
        set_in_toml(&self.texts_path(), FORMAT, (system.id, &whole.unwrap_or_default()))
    }

    /// `typed` is a line's number or some words. If it is empty, the precept is sought again.
    pub fn set_beginning(&self, precept: &Precept, treatise: &Treatise, typed: &str) -> Result<(), Error> {
        let bookmark =
            (!typed.trim().is_empty()).then(|| treatise.place_of(typed).map(|at| treatise.bookmark(at))).transpose()?;
        Ok(set_in_toml(&self.texts_path(), FORMAT, (&key_of(precept), &bookmark.unwrap_or_default()))?)
    }
}

fn key_of(precept: &Precept) -> String {
    format!("{}-{}", precept.system.id, precept.number)
}
