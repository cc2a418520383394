//! Positions as people type them up.
