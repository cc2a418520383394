//! Where the user's own files are.

use std::path::PathBuf;

/// `logista` in the user's configuration folder.
pub fn own_folder() -> Option<PathBuf> {
    directories::ProjectDirs::from("", "", "logista").map(|folders| folders.config_dir().to_owned())
}

/// A path as a shell would take it.
pub fn from_home(typed: &str) -> PathBuf {
    let home = || directories::BaseDirs::new().map(|folders| folders.home_dir().to_owned());
    typed.strip_prefix("~/").and_then(|rest| Some(home()?.join(rest))).unwrap_or_else(|| typed.into())
}
