//! Knowing a session's file again.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::text::fnv;

/// A session's file, and what it held when we last read or wrote it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Origin {
    pub path: PathBuf,
    /// The 64-bit FNV-1a hash of its bytes. Drafts record it, so it must be the same in every release.
    held: String,
}

impl Origin {
    pub(super) fn of(path: &Path, bytes: &[u8]) -> Self {
        let held = format!("{:016x}", fnv(bytes));
        // A draft may be restored from another working folder.
        Self { path: std::path::absolute(path).unwrap_or_else(|_| path.to_owned()), held }
    }

    /// A file whose contents we have never seen, and so may not replace unasked.
    pub(super) fn unread(path: PathBuf) -> Self {
        Self { path, held: String::new() }
    }

    pub(super) fn is_read(&self) -> bool {
        !self.held.is_empty()
    }

    /// What this becomes when a file is renamed, if it is that file. A change that we had not seen stays unseen.
    pub fn renamed(&self, before: &Self, after: &Self) -> Option<Self> {
        let held = if self.held == before.held { &after.held } else { &self.held };
        (self.path == before.path).then(|| Self { path: after.path.clone(), held: held.clone() })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_hash_is_fnv_1a() {
        assert_eq!(Origin::of(Path::new("x"), b"foobar").held, "85944171f73967e8");
    }
}
