//! Reading and writing sexagesimals. Python holds each as a fraction.

use logista::Sexagesimal;
use pyo3::prelude::*;

use crate::errors::InvalidError;

fn read(text: &str) -> PyResult<Sexagesimal> {
    text.parse().map_err(|cause: logista::NumberError| InvalidError::new_err(cause.to_string()))
}

#[pyfunction]
#[pyo3(signature = (text, places = None, in_sexagenes = false))]
pub fn written(text: &str, places: Option<u8>, in_sexagenes: bool) -> PyResult<String> {
    let number = read(text)?;
    Ok(match (places.map(usize::from), in_sexagenes) {
        (None, false) => format!("{number}"),
        (None, true) => format!("{number:#}"),
        (Some(places), false) => format!("{number:.places$}"),
        (Some(places), true) => format!("{number:#.places$}"),
    })
}

#[pyfunction]
pub fn square_root(text: &str) -> PyResult<String> {
    read(text)?.sqrt().map(|own| own.to_string()).map_err(|cause| InvalidError::new_err(cause.to_string()))
}
