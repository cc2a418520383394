//! Where a command's output goes.

use std::{
    fs::File,
    io::{self, BufWriter, Write},
    path::Path,
};

use super::{Done, args::Output};
use crate::text::FileError;

fn buffered(out: impl Write, work: impl FnOnce(&mut dyn Write) -> Done) -> Done {
    let mut out = BufWriter::new(out);
    work(&mut out).and(out.flush().map_err(Into::into))
}

/// Has `work` write to standard output, or to a file that appears only when it is whole.
pub fn deliver(output: &Output, work: impl FnOnce(&mut dyn Write) -> Done) -> Done {
    let Some(path) = &output.output else { return buffered(io::stdout().lock(), work) };
    let failed = |error: io::Error| FileError::io(path, &error);
    let taken = || FileError::new(path, None, "it exists; choose another name, or add --force to replace it");
    if path.symlink_metadata().is_ok() && !output.force {
        return Err(taken().into());
    } else if path.exists() && !path.is_file() {
        return Err(FileError::new(path, None, "it is not a plain file; name one").into());
    }
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let mut file = tempfile::Builder::new().make_in(folder, |path| File::create_new(path)).map_err(failed)?;
    buffered(file.as_file_mut(), work)?;
    let kept = if output.force { file.persist(path) } else { file.persist_noclobber(path) };
    kept.map(drop)
        .map_err(|failure| if path.exists() && !output.force { taken() } else { failed(failure.error) }.into())
}
