//! The one writer of files.
//!
//! A file is written without a name, synced, and only then named. So it is always the old one or the new, and a
//! program that is stopped half way leaves nothing behind.

use std::{
    fs::{self, File, Metadata},
    io::{self, Seek, Write},
    path::{Path, PathBuf},
    sync::RwLock,
};

use tempfile::{Builder, NamedTempFile};

use super::FileError;

/// Read-locked by each writer for the moment in which its file has a temporary name.
static NAMING: RwLock<()> = RwLock::new(());

/// Whether the user has agreed that a file which is there may be replaced.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Consent {
    Given,
    Withheld,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum WriteError {
    /// Something has that name, and consent is withheld.
    Taken(PathBuf),
    Failed(FileError),
}

impl From<WriteError> for FileError {
    fn from(error: WriteError) -> Self {
        match error {
            WriteError::Taken(path) => Self::new(&path, None, "it exists; choose another name"),
            WriteError::Failed(error) => error,
        }
    }
}

/// A place that may be written to. Nothing is opened yet.
#[derive(Clone, Debug)]
pub struct Target {
    /// As the user gave it.
    pub path: PathBuf,
    /// The file at the end of any links. None for a pipe or a device, which is written into.
    file: Option<PathBuf>,
    consent: Consent,
}

/// A file on its way. If it is dropped unfinished, its target is left as it was.
pub struct Writing {
    target: Target,
    out: File,
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Where links lead that end in nothing yet.
fn end_of_links(path: &Path) -> PathBuf {
    // The system has followed these links to their end already; the bound is against a loop made since.
    let links = std::iter::successors(Some(path.to_owned()), |link| Some(folder_of(link).join(link.read_link().ok()?)));
    links.take(64).last().unwrap_or_default()
}

/// Whether writing to it destroys nothing, as with a pipe or a terminal.
#[cfg(unix)]
fn holds_nothing(about: &Metadata) -> bool {
    use std::os::unix::fs::FileTypeExt;
    about.file_type().is_fifo() || about.file_type().is_char_device()
}

#[cfg(not(unix))]
fn holds_nothing(about: &Metadata) -> bool {
    !about.is_file()
}

impl Target {
    pub fn of(path: &Path, consent: Consent) -> Result<Self, WriteError> {
        let failed = |error| WriteError::Failed(FileError::io(path, &error));
        let refused = |cause: &str| Err(WriteError::Failed(FileError::new(path, None, cause)));
        let about = match fs::metadata(path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            about => Some(about.map_err(failed)?),
        };
        if about.as_ref().is_some_and(Metadata::is_dir) || path.to_string_lossy().ends_with(std::path::is_separator) {
            return refused("it is a folder; name a file");
        } else if consent == Consent::Withheld && path.symlink_metadata().is_ok() && !about.iter().any(holds_nothing) {
            return Err(WriteError::Taken(path.to_owned()));
        }
        let file = match about {
            Some(about) if !about.is_file() => None,
            Some(about) if about.permissions().readonly() => {
                return Err(failed(io::ErrorKind::PermissionDenied.into()));
            }
            // Renaming asks only the folder's leave, so the file's is asked here.
            Some(_) => Some(File::options().write(true).open(path).and(fs::canonicalize(path)).map_err(failed)?),
            None => Some(end_of_links(path)),
        };
        if let Some(folder) = file.as_deref().map(folder_of).filter(|folder| !folder.is_dir()) {
            return refused(&format!("there is no folder {}; mend the name, or make the folder", folder.display()));
        }
        Ok(Self { path: path.to_owned(), file, consent })
    }

    /// Whether it is a pipe or a device, which may keep a writer waiting for ever.
    pub fn is_stream(&self) -> bool {
        self.file.is_none()
    }

    pub fn begin(self) -> Result<Writing, FileError> {
        let out = match &self.file {
            Some(file) => tempfile::tempfile_in(folder_of(file)),
            None => File::options().write(true).open(&self.path),
        };
        Ok(Writing { out: out.map_err(|error| FileError::io(&self.path, &error))?, target: self })
    }

    pub fn write(self, bytes: &[u8]) -> Result<(), WriteError> {
        let mut writing = self.begin().map_err(WriteError::Failed)?;
        writing.write_all(bytes).map_err(|error| WriteError::Failed(FileError::io(&writing.target.path, &error)))?;
        writing.finish()
    }
}

impl Write for Writing {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.out.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

impl Writing {
    pub fn finish(mut self) -> Result<(), WriteError> {
        let Target { path, file: Some(file), consent } = self.target else { return Ok(()) };
        put_in_place(&mut self.out, &file, consent).map_err(|error| match error.kind() {
            io::ErrorKind::AlreadyExists => WriteError::Taken(path),
            _ => WriteError::Failed(FileError::io(&path, &error)),
        })
    }
}

fn put_in_place(nameless: &mut File, file: &Path, consent: Consent) -> io::Result<()> {
    let folder = folder_of(file);
    take_after(nameless, file)?;
    nameless.sync_all()?;
    let _naming = NAMING.read();
    let named = match Builder::new().make_in(folder, |name| link(nameless, name)) {
        Ok(linked) => linked.into_temp_path(),
        Err(_) => copy(nameless, file)?.into_temp_path(),
    };
    match consent {
        Consent::Given => named.persist(file)?,
        Consent::Withheld => named.persist_noclobber(file)?,
    }
    // Not every system can sync a folder; the file itself is safe by now.
    let _ = File::open(folder).and_then(|folder| folder.sync_all());
    Ok(())
}

/// Gives `new` the mode of the file that it replaces, and its group and owner as far as we may.
fn take_after(new: &File, old: &Path) -> io::Result<()> {
    let Ok(old) = fs::metadata(old) else { return Ok(()) };
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        let _ = fchown(new, Some(old.uid()), Some(old.gid())).or_else(|_| fchown(new, None, Some(old.gid())));
    }
    new.set_permissions(old.permissions())
}

#[cfg(target_os = "linux")]
fn link(nameless: &File, name: &Path) -> io::Result<()> {
    use std::os::fd::AsRawFd;

    use rustix::fs::{AtFlags, CWD, linkat};
    Ok(linkat(CWD, format!("/proc/self/fd/{}", nameless.as_raw_fd()), CWD, name, AtFlags::SYMLINK_FOLLOW)?)
}

#[cfg(not(target_os = "linux"))]
fn link(_: &File, _: &Path) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}

/// Where a nameless file cannot be given a name, it is copied to one that has.
fn copy(nameless: &mut File, file: &Path) -> io::Result<NamedTempFile> {
    let mut named = Builder::new().make_in(folder_of(file), |name| File::create_new(name))?;
    take_after(named.as_file(), file)?;
    nameless.rewind()?;
    io::copy(nameless, named.as_file_mut())?;
    named.as_file().sync_all()?;
    Ok(named)
}

/// For the end of the program: waits for any file that another thread is naming, and lets none begin.
pub fn end_writing() {
    std::mem::forget(NAMING.write());
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_that_appears_meanwhile_is_not_replaced_without_consent() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("out");
        let writing = Target::of(&path, Consent::Withheld).unwrap().begin().unwrap();
        fs::write(&path, "another's").unwrap();
        assert_eq!(writing.finish(), Err(WriteError::Taken(path.clone())));
        assert_eq!(fs::read_to_string(&path).unwrap(), "another's");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }

    #[test]
    fn a_copy_of_a_nameless_file_is_whole() {
        let folder = tempfile::tempdir().unwrap();
        let mut nameless = tempfile::tempfile_in(folder.path()).unwrap();
        nameless.write_all(b"whole").unwrap();
        let named = copy(&mut nameless, &folder.path().join("out")).unwrap();
        assert_eq!(fs::read(named.path()).unwrap(), b"whole");
    }
}
