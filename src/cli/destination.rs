//! Where a command's output goes.

use std::{
    io::{self, BufWriter, Write},
    path::Path,
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering},
    },
};

use signal_hook::{consts::TERM_SIGNALS, flag, low_level::emulate_default_handler};

use super::{Done, Failure, options::Output};
use crate::{
    export::latex::StandIns,
    text::{Consent, FileError, Target, WriteError},
};

fn buffered(out: impl Write, work: impl FnOnce(&mut dyn Write) -> Done) -> Done {
    let mut out = BufWriter::new(out);
    work(&mut out).and(out.flush().map_err(Into::into))
}

fn explained(path: &Path, error: WriteError) -> FileError {
    match error {
        WriteError::Taken(_) => {
            FileError::new(path, None, "it exists; choose another name, or add --force to replace it")
        }
        WriteError::Failed(error) => error,
    }
}

fn target(path: &Path, force: bool) -> Result<Target, FileError> {
    Target::of(path, if force { Consent::Given } else { Consent::Withheld }).map_err(|error| explained(path, error))
}

/// Refuses a file that could not be saved, before long work is done for it.
pub fn admit(path: &Path, force: bool) -> Result<(), FileError> {
    target(path, force).map(drop)
}

/// Writes a file beside the command's own output.
pub fn save(path: &Path, force: bool, text: &str) -> Done {
    Ok(target(path, force)?.write(text.as_bytes()).map_err(|error| explained(path, error))?)
}

/// LaTeX on its way out.
struct Latex<'a>(&'a mut dyn Write, StandIns);

impl Write for Latex<'_> {
    /// It takes each piece whole, so that no name is cut in two.
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.1.note(&String::from_utf8_lossy(bytes));
        self.0.write_all(bytes).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

/// Has `work` write LaTeX, and warns of the characters that it could not keep.
pub fn as_latex(out: &mut dyn Write, work: impl FnOnce(&mut dyn Write) -> Done) -> Done {
    let mut latex = Latex(out, StandIns::default());
    work(&mut latex).map(|()| super::commands::warn(latex.1.warning()))
}

/// Has `work` write to standard output, into a pipe or a device, or to a file that appears only when it is whole.
pub fn deliver(output: &Output, work: impl FnOnce(&mut dyn Write) -> Done) -> Done {
    let Some(path) = &output.output else { return buffered(io::stdout().lock(), work) };
    let explained = |error| explained(path, error);
    let mut writing = target(path, output.force)?.begin()?;
    buffered(&mut writing, work).map_err(|failure| match failure {
        Failure::Output(error) if error.kind() != io::ErrorKind::BrokenPipe => FileError::io(path, &error).into(),
        failure => failure,
    })?;
    Ok(unbroken(|| writing.finish()).map_err(explained)?)
}

/// Does the program's last step whole: Ctrl-C takes effect after it.
fn unbroken<T>(step: impl FnOnce() -> T) -> T {
    let caught = Arc::new(AtomicUsize::new(0));
    for &signal in TERM_SIGNALS {
        let _ = flag::register_usize(signal, Arc::clone(&caught), signal as usize);
    }
    let done = step();
    if let signal @ 1.. = caught.load(Ordering::SeqCst) {
        let _ = emulate_default_handler(signal as i32);
    }
    done
}
