//! Ptolemy's hypotheses, which the Alfonsine Tables keep with some new constants.

pub mod circles;
pub mod epicycle;
pub mod latitude;
pub mod models;
pub mod sizes;
pub mod stations;
