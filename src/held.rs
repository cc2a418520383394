//! A thing that is either the program's own, and lasts for ever, or a user's, and lasts while it is in use.

use std::{ops::Deref, sync::Arc};

/// To clone one of the program's own touches no counter, so threads that share it do not wait on each other.
#[derive(Debug)]
pub enum Held<T: 'static> {
    Static(&'static T),
    Shared(Arc<T>),
}

impl<T> Held<T> {
    pub fn new(own: T) -> Self {
        Self::Shared(Arc::new(own))
    }
}

impl<T> Clone for Held<T> {
    #[inline]
    fn clone(&self) -> Self {
        match self {
            Self::Static(own) => Self::Static(own),
            Self::Shared(own) => Self::Shared(Arc::clone(own)),
        }
    }
}

impl<T: PartialEq> PartialEq for Held<T> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(&**self, &**other) || **self == **other
    }
}

impl<T> Deref for Held<T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        match self {
            Self::Static(own) => own,
            Self::Shared(own) => own,
        }
    }
}

impl<T> From<&'static T> for Held<T> {
    fn from(own: &'static T) -> Self {
        Self::Static(own)
    }
}
