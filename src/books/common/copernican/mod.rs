//! Copernicus' hypotheses, by Reinhold's precepts. A book gives its own constants and tables.

pub mod circles;
pub mod latitude;
pub mod listing;
pub mod models;
pub mod moon;
pub mod planets;
pub mod precession;
pub mod sun;
