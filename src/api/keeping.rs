//! What the library keeps for its callers: the user's files as last read, and whatever a `Copy` handle points to.

use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};

use crate::{held::Held, place::Naming, reckon::Context, table::Table};

fn locked<T>(own: &Mutex<T>) -> MutexGuard<'_, T> {
    own.lock().unwrap_or_else(PoisonError::into_inner)
}

/// With the user's files as they stand now.
pub(super) fn context() -> Context {
    static CONTEXT: LazyLock<Mutex<Context>> = LazyLock::new(|| Context::of_user().into());
    let mut context = locked(&CONTEXT);
    context.refresh();
    context.clone()
}

/// A `Copy` handle can own nothing, so what it points to is kept for ever. One that is the same again is not kept twice.
fn interned<T: Clone>(all: &Mutex<Vec<&'static T>>, own: &Held<T>, is_same: fn(&T, &T) -> bool) -> &'static T {
    if let Held::Static(own) = own {
        return own;
    }
    let mut all = locked(all);
    all.iter().copied().rfind(|kept| is_same(kept, own)).unwrap_or_else(|| {
        let kept = &*Box::leak(Box::new(T::clone(own)));
        all.push(kept);
        kept
    })
}

/// For a [`Reckoner`](super::Reckoner). Places that differ only in their figures have one naming.
pub(super) fn naming(own: &Held<Naming>) -> &'static Naming {
    static ALL: Mutex<Vec<&Naming>> = Mutex::new(Vec::new());
    interned(&ALL, own, Naming::eq)
}

/// For a [`Cell`](super::Cell) of a witness.
pub(super) fn table(own: &Held<Table>) -> &'static Table {
    static ALL: Mutex<Vec<&Table>> = Mutex::new(Vec::new());
    interned(&ALL, own, Table::is_same_as)
}
