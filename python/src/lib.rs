//! The compiled part of the Python package. `logista/_native.pyi` describes it.

#![warn(clippy::unwrap_used, clippy::expect_used)]

mod ephemeris;
mod errors;
mod sexagesimal;
mod waiting;
mod work;

/// Options by the names of the command line.
type Options = Vec<(String, String)>;

fn by_name(options: &Options) -> impl Iterator<Item = (&str, &str)> {
    options.iter().map(|(name, text)| (name.as_str(), text.as_str()))
}

#[pyo3::pymodule]
mod _native {
    use std::{ffi::OsString, process::ExitCode};

    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::{
        ephemeris::{Places, dates, ephemeris},
        sexagesimal::{square_root, written},
        work::{Report, Worksheet, calc, diagnose, study},
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pyfunction]
    fn main(py: Python<'_>, arguments: Vec<OsString>) -> bool {
        py.detach(|| logista::run_with(arguments) == ExitCode::SUCCESS)
    }
}
