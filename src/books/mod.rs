//! The books: a folder each, a file a chapter, and the transcriptions beside them.

mod prutenic;

use crate::system::System;

/// Every system. The first is the default.
pub static SYSTEMS: &[&System] = &[&prutenic::SYSTEM];
