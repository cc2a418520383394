//! Worksheets as text for people and as JSON for scripts.

mod json;
mod text;

pub use json::worksheet as worksheet_json;
pub use text::worksheet as worksheet_text;
