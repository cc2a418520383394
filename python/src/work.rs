//! Calculations and research, each with its report.

use std::path::PathBuf;

use logista::{Body, Calculation, Diagnosis, Format, Source};
use pyo3::prelude::*;

use crate::{
    Options, by_name,
    errors::{InvalidError, raised},
    waiting::wait_for,
};

#[pyclass(frozen, module = "logista._native")]
pub struct Report(logista::Report);

#[pymethods]
impl Report {
    fn write(&self, py: Python<'_>, format: &str) -> PyResult<String> {
        let (report, format) = (self.0.clone(), format.parse::<Format>().map_err(raised)?);
        wait_for(py, move |_| report.write(format).map_err(raised))
    }

    fn warnings(&self, py: Python<'_>, format: &str) -> PyResult<Vec<String>> {
        let (report, format) = (self.0.clone(), format.parse::<Format>().map_err(raised)?);
        wait_for(py, move |_| Ok(report.warnings(format)))
    }

    fn has_figure(&self) -> bool {
        self.0.has_figure()
    }
}

#[pyclass(frozen, module = "logista._native")]
pub struct Worksheet(logista::Worksheet);

#[pymethods]
impl Worksheet {
    fn result(&self) -> String {
        self.0.result_to_json()
    }

    fn report(&self, py: Python<'_>, options: Options) -> PyResult<Report> {
        py.detach(|| self.0.report(by_name(&options))).map(Report).map_err(raised)
    }
}

#[pyfunction]
pub fn calc(py: Python<'_>, subject: String, options: Options) -> PyResult<(Worksheet, Vec<String>)> {
    let is_quick = Body::ALL.iter().any(|own| own.to_string() == subject);
    let work = move || {
        let worksheet =
            Calculation::new(&subject, by_name(&options)).and_then(|own| own.worksheet()).map_err(raised)?;
        let warnings = worksheet.warnings();
        Ok((Worksheet(worksheet), warnings))
    };
    // A body's place takes less time than to start a thread. Other subjects may search through centuries.
    if is_quick { py.detach(work) } else { wait_for(py, move |_| work()) }
}

#[pyfunction]
pub fn diagnose(py: Python<'_>, subject: String, options: Options) -> PyResult<Report> {
    wait_for(py, move |_| Diagnosis::of(&subject, by_name(&options)).map(|own| Report(own.report)).map_err(raised))
}

/// Each of the `files` is a path, or a name and a text.
#[pyfunction]
pub fn study(
    py: Python<'_>,
    command: String,
    files: Vec<(PathBuf, Option<String>)>,
    options: Options,
) -> PyResult<Report> {
    let of_one = |(path, text): (PathBuf, Option<String>)| match text {
        Some(text) => Source::text(&path.to_string_lossy(), &text),
        None => Source::file(path),
    };
    let source = files.into_iter().map(of_one).reduce(Source::and);
    let source = source.ok_or_else(|| InvalidError::new_err("give a file or a frame"))?;
    wait_for(py, move |interrupt| {
        let source = source.watched_by(move |_| !interrupt.has_come());
        let group = by_name(&options).find(|own| own.0 == "group").filter(|_| command == "identify");
        let options = by_name(&options).filter(|own| Some(*own) != group);
        let report = match (command.as_str(), group) {
            (_, Some((_, column))) => source.identify_each(column, options).map(|own| own.report),
            ("identify", _) => source.identify(options).map(|own| own.report),
            ("fit", _) => source.fit(options).map(|own| own.report),
            ("audit", _) => source.audit(options).map(|own| own.report),
            ("collate", _) => source.collate(options).map(|own| own.report),
            _ => return Err(InvalidError::new_err(format!("there is no study {command}"))),
        };
        report.map(Report).map_err(raised)
    })
}
