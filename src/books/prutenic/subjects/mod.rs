//! Each subject's whole worksheet, put together from the chapters.

pub mod calendar;
pub mod lunar_eclipse;
pub mod mean_conjunction;
pub mod moon;
pub mod node;
pub mod parallax;
pub mod planets;
pub mod precession;
pub mod solar_eclipse;
pub mod sun;
pub mod syzygy;
pub mod year;
