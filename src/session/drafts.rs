//! Unsaved work, kept on disk as it changes.
//!
//! Each running copy writes its own draft, and holds a lock beside it so that no other copy offers it.

use std::{
    fs::{self, File},
    path::{Path, PathBuf},
    sync::mpsc::{Receiver, Sender, channel},
    thread::{self, JoinHandle},
};

use chrono::Utc;

use super::{FileError, Session, Store, write_atomically};

enum Order {
    Keep(Box<Session>),
    /// The work was saved or undone.
    Discard,
    /// Leave the draft for later, and begin another.
    SetAside,
    /// Delete an older draft, once its work is safe in ours.
    Supersede(PathBuf),
    Confirm(Sender<()>),
}

/// Writes drafts on a thread of its own, so that no key waits for the disk. Dropping it finishes the writing.
pub struct Keeper {
    orders: Option<Sender<Order>>,
    thread: Option<JoinHandle<()>>,
}

pub(super) fn is_held(draft: &Path) -> bool {
    File::open(draft.with_extension("lock"))
        .is_ok_and(|lock| matches!(lock.try_lock_shared(), Err(fs::TryLockError::WouldBlock)))
}

struct Draft {
    path: PathBuf,
    _lock: Option<File>,
}

impl Draft {
    fn begin(folder: &Path) -> Self {
        let path = folder.join(format!("{}-{}.toml", Utc::now().format("%Y%m%d-%H%M%S-%6f"), std::process::id()));
        let lock = fs::create_dir_all(folder).and_then(|()| File::create(path.with_extension("lock")));
        Self { _lock: lock.ok().filter(|lock| lock.try_lock().is_ok()), path }
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        let _ = fs::remove_file(self.path.with_extension("lock"));
    }
}

fn obey(orders: &Receiver<Order>, folder: &Path, report: impl Fn(FileError)) {
    let (mut draft, mut safe, mut next) = (None::<Draft>, true, None);
    while let Some(order) = next.take().or_else(|| orders.recv().ok()) {
        match order {
            Order::Keep(mut session) => {
                // Only the latest of a run of changes need be written.
                next = orders.try_recv().ok();
                if matches!(next, Some(Order::Keep(_))) {
                    continue;
                }
                session.stamp();
                let path = &draft.get_or_insert_with(|| Draft::begin(folder)).path;
                let written = write_atomically(path, session.to_toml().as_bytes());
                let was_safe = std::mem::replace(&mut safe, written.is_ok());
                if let (Err(error), true) = (written, was_safe) {
                    report(error);
                }
            }
            Order::Discard => drop(draft.take().map(|draft| fs::remove_file(&draft.path))),
            Order::SetAside => draft = None,
            Order::Supersede(older) if safe => drop([older.with_extension("lock"), older].map(fs::remove_file)),
            Order::Supersede(_) => {}
            Order::Confirm(done) => drop(done.send(())),
        }
    }
}

impl Keeper {
    /// `report` hears of the first of each run of failed writes.
    pub fn start(store: &Store, report: impl Fn(FileError) + Send + 'static) -> Self {
        let ((sender, orders), folder) = (channel(), store.drafts());
        Self { orders: Some(sender), thread: Some(thread::spawn(move || obey(&orders, &folder, report))) }
    }

    fn order(&self, order: Order) {
        if let Some(orders) = &self.orders {
            let _ = orders.send(order);
        }
    }

    pub fn keep(&self, session: Box<Session>) {
        self.order(Order::Keep(session));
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

    /// Waits until every order so far is carried out.
    pub fn settle(&self) {
        let (done, wait) = channel();
        self.order(Order::Confirm(done));
        let _ = wait.recv();
    }
}

impl Drop for Keeper {
    fn drop(&mut self) {
        self.orders = None;
        let _ = self.thread.take().map(JoinHandle::join);
    }
}
