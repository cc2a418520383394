//! Keeping unsaved work on disk as it changes.
//!
//! Each running copy writes its own draft, and holds a lock beside it so that no other copy offers it.

use std::{
    fs::{self, File},
    path::{Path, PathBuf},
    sync::mpsc::{Receiver, Sender, channel},
    thread::{self, JoinHandle},
};

use chrono::Utc;

use super::{Draft, FileError, Store, drafts, last::Last};
use crate::text::fnv;

enum Order {
    Keep(Box<Draft>),
    /// The work was saved or undone.
    Discard,
    /// Leave the draft for later, and begin another.
    SetAside,
    /// Delete an older draft, once its work is safe in ours.
    Supersede(PathBuf),
    /// The file of the session in hand, if it has one.
    Note(Option<PathBuf>),
    Confirm(Sender<Result<(), FileError>>),
}

/// Writes drafts on a thread of its own, so that no key waits for the disk. Dropping it finishes the writing.
pub struct Keeper {
    orders: Option<Sender<Order>>,
    thread: Option<JoinHandle<()>>,
}

/// The work in hand, and its place on disk.
struct Held {
    draft: Box<Draft>,
    path: PathBuf,
    lock: Option<File>,
    /// Why the file is behind the work, if it is.
    fault: Option<FileError>,
}

fn new_path(folder: &Path) -> PathBuf {
    folder.join(format!("{}-{}.toml", Utc::now().format("%Y%m%d-%H%M%S-%6f"), std::process::id()))
}

impl Held {
    fn write(&mut self) {
        let lock = self.path.with_extension("lock");
        if self.lock.is_none() || !lock.exists() {
            let made = self.path.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| File::create(lock));
            self.lock = made.ok().filter(|lock| lock.try_lock().is_ok());
        }
        self.draft.session.stamp();
        self.fault = self.draft.write(&self.path).err();
    }
}

impl Drop for Held {
    fn drop(&mut self) {
        let _ = fs::remove_file(self.path.with_extension("lock"));
    }
}

fn keep_drafts(orders: &Receiver<Order>, store: &Store, report: impl Fn(Option<FileError>)) {
    let (mut held, mut older) = (None::<Held>, Vec::<PathBuf>::new());
    let (mut next, mut reported) = (None, None);
    let (mut file, mut noted) = (None, None);
    while let Some(order) = next.take().or_else(|| orders.recv().ok()) {
        let mut asker = None;
        match order {
            Order::Keep(draft) => {
                // Only the latest of a run of changes need be written.
                next = orders.try_recv().ok();
                match (&next, &mut held) {
                    (Some(Order::Keep(_)), _) => continue,
                    (_, Some(held)) => held.draft = draft,
                    (_, None) => held = Some(Held { draft, path: new_path(&store.drafts()), lock: None, fault: None }),
                }
                held.iter_mut().for_each(Held::write);
            }
            Order::Discard => held.take().iter().for_each(|held| drafts::remove(&held.path)),
            Order::SetAside => (held, older) = (None, Vec::new()),
            Order::Supersede(path) => older.push(path),
            Order::Note(own) => file = own,
            Order::Confirm(done) => {
                // The disk may have been mended since, or the draft deleted.
                held.iter_mut().filter(|held| held.fault.is_some() || !held.path.exists()).for_each(Held::write);
                asker = Some(done);
            }
        }
        let last = Last::new(file.clone(), held.as_ref().map(|held| held.path.clone()));
        // Another copy may have written its own since; so it is written again before leaving.
        if noted.replace(last.clone()).as_ref() != Some(&last) || asker.is_some() {
            store.write_last(&last);
        }
        let fault = held.as_ref().and_then(|held| held.fault.clone());
        if fault.is_none() {
            older.drain(..).for_each(|path| drafts::remove(&path));
        }
        if std::mem::replace(&mut reported, fault.clone()) != fault {
            report(fault.clone());
        }
        if let Some(asker) = asker {
            let _ = asker.send(fault.map_or(Ok(()), Err));
        }
    }
    if held.take().is_some() {
        // Listing removes any twin of the draft that is left.
        store.unsaved();
    }
}

impl Keeper {
    /// `report` hears why the work in hand is not on disk, and hears None when that has passed.
    pub fn start(store: &Store, report: impl Fn(Option<FileError>) + Send + 'static) -> Self {
        let ((sender, orders), store) = (channel(), store.clone());
        Self { orders: Some(sender), thread: Some(thread::spawn(move || keep_drafts(&orders, &store, report))) }
    }

    fn order(&self, order: Order) {
        if let Some(orders) = &self.orders {
            let _ = orders.send(order);
        }
    }

    pub fn keep(&self, draft: Box<Draft>) {
        self.order(Order::Keep(draft));
    }

    pub fn discard(&self) {
        self.order(Order::Discard);
    }

    pub fn set_aside(&self) {
        self.order(Order::SetAside);
    }

    pub fn supersede(&self, older: PathBuf) {
        self.order(Order::Supersede(older));
    }

    /// Has the next start open this file, unless there is unsaved work by then.
    pub fn note(&self, file: Option<PathBuf>) {
        self.order(Order::Note(file));
    }

    /// Waits until every order so far is carried out, and says whether the work in hand is on disk.
    pub fn settle(&self) -> Result<(), FileError> {
        let (done, wait) = channel();
        self.order(Order::Confirm(done));
        wait.recv().unwrap_or_else(|_| Err(FileError::new(Path::new("unsaved"), None, "its writer has failed")))
    }
}

impl Drop for Keeper {
    fn drop(&mut self) {
        self.orders = None;
        let _ = self.thread.take().map(JoinHandle::join);
    }
}

const RESCUED: &str = "rescued.toml";

/// It names the store, so that a start finds only its own user's work.
fn rescue_prefix(store: &Store) -> String {
    format!("logista-unsaved-{:08x}-", fnv(store.root.as_os_str().as_encoded_bytes()) as u32)
}

/// The work that [`rescue`] has left. On a dropped link nobody saw where it went.
pub fn rescued(store: &Store) -> Vec<PathBuf> {
    let (folders, prefix) = (fs::read_dir(std::env::temp_dir()).into_iter().flatten().flatten(), rescue_prefix(store));
    let own = folders.filter(|folder| folder.file_name().as_encoded_bytes().starts_with(prefix.as_bytes()));
    own.map(|folder| folder.path().join(RESCUED)).filter(|path| path.is_file()).collect()
}

/// The last resort, when nobody can be asked: writes `draft` in a new private folder among the temporary files.
pub fn rescue(draft: &Draft, store: &Store) -> Option<PathBuf> {
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
    let folder = builder.prefix(&rescue_prefix(store)).tempdir().ok()?;
    let (path, mut session) = (folder.path().join(RESCUED), draft.session.clone());
    session.stamp();
    Draft { session, origin: None }.write(&path).ok()?;
    let _ = folder.keep();
    Some(path)
}
