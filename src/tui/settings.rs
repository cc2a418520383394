//! The choices that outlast a session, and what the environment asks for.

use std::{
    ffi::OsString,
    path::{Path, PathBuf},
};

use serde::{Deserialize, Deserializer, de::Error};

use crate::session::{FileError, Store, read_toml, set_in_toml};

const FORMAT: u32 = 1;

#[derive(Clone, Debug, PartialEq, Deserialize)]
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
    pub fn save_theme(path: &Path, theme: &str) -> Result<(), FileError> {
        Self::load(path)?;
        set_in_toml(path, FORMAT, ("theme", theme))
    }
}

/// What the terminal can show.
#[derive(Clone, Copy, Debug, Default)]
pub struct Limits {
    pub no_colour: bool,
    pub ascii: bool,
    /// Whether GNU screen seems to stand between us and the terminal.
    pub under_screen: bool,
}

fn set(name: &str) -> Option<OsString> {
    std::env::var_os(name).filter(|value| !value.is_empty())
}

fn locale() -> Option<String> {
    ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(set).map(|own| own.to_string_lossy().to_lowercase())
}

/// The locale's characters, if it names a set that has a byte for each: `de_DE.ISO-8859-1`.
#[cfg(unix)]
pub fn bytewise_locale() -> Option<&'static encoding_rs::Encoding> {
    let locale = locale()?;
    let label = locale.split_once('.')?.1.split('@').next()?;
    encoding_rs::Encoding::for_label(label.as_bytes()).filter(|own| own.is_single_byte())
}

impl Limits {
    pub fn from_environment() -> Self {
        // With no locale named at all, as in many containers, the terminal is far more often UTF-8 than not.
        let is_utf8 = locale().is_none_or(|locale| locale.replace('-', "").contains("utf8"));
        // Over ssh only TERM is handed on.
        let is_named_screen = set("TERM").is_some_and(|name| name.to_string_lossy().starts_with("screen"));
        let under_screen = set("STY").is_some() || is_named_screen && set("TMUX").is_none();
        Self { no_colour: set("NO_COLOR").is_some(), ascii: !is_utf8, under_screen }
    }
}
