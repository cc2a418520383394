//! Worksheets as text for people and as JSON for scripts.

mod json;
mod text;

pub use json::worksheet as worksheet_json;
pub use text::worksheet as worksheet_text;

/// The program and its version, as an export cites them.
pub const PROGRAM: &str = concat!("logista ", env!("CARGO_PKG_VERSION"));
