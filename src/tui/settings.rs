//! The choices that outlast a session, and what the environment asks for.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Deserializer, Serialize, de::Error};

use crate::session::{FileError, Store, read_toml, write_atomically};

const FORMAT: u32 = 1;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Settings {
    format: u32,
    pub theme: String,
    /// A character cell's height over its width.
    #[serde(deserialize_with = "cell_ratio")]
    pub cell_ratio: f64,
    pub mouse: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self { format: FORMAT, theme: "terminal".into(), cell_ratio: 2.0, mouse: false }
    }
}

fn cell_ratio<'de, D: Deserializer<'de>>(deserializer: D) -> Result<f64, D::Error> {
    let ratio = f64::deserialize(deserializer)?;
    if (1.0..=4.0).contains(&ratio) { Ok(ratio) } else { Err(D::Error::custom("cell-ratio is between 1 and 4")) }
}

impl Settings {
    pub fn path(store: &Store) -> PathBuf {
        store.root.join("settings.toml")
    }

    pub fn load(path: &Path) -> Result<Self, FileError> {
        if path.exists() { read_toml(path, FORMAT) } else { Ok(Self::default()) }
    }

    /// Changes the theme in the file as it stands now. A damaged file is left as it is.
    pub fn save_theme(path: &Path, theme: String) -> Result<(), FileError> {
        let settings = Self { theme, ..Self::load(path)? };
        write_atomically(path, toml::to_string(&settings).unwrap_or_default().as_bytes())
    }
}

/// What the terminal can show.
#[derive(Clone, Copy, Debug, Default)]
pub struct Limits {
    pub no_colour: bool,
    pub ascii: bool,
}

impl Limits {
    pub fn from_environment() -> Self {
        let set = |name: &str| std::env::var_os(name).filter(|value| !value.is_empty());
        // With no locale named at all, as in many containers, the terminal is far more often UTF-8 than not.
        let locale = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(set);
        let is_utf8 =
            locale.is_none_or(|locale| locale.to_string_lossy().to_lowercase().replace('-', "").contains("utf8"));
        Self { no_colour: set("NO_COLOR").is_some(), ascii: !is_utf8 }
    }
}
