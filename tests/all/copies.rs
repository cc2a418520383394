//! Tables as people type them up.
