//! An exception for each kind of error.

use logista::ErrorKind;
use pyo3::{PyErr, import_exception};

import_exception!(logista._errors, Error);
import_exception!(logista._errors, InvalidError);
import_exception!(logista._errors, UnknownNameError);
import_exception!(logista._errors, OutOfRangeError);
import_exception!(logista._errors, UnsupportedError);
import_exception!(logista._errors, MissingFileError);
import_exception!(logista._errors, BadFileError);

pub fn raised(error: logista::Error) -> PyErr {
    let message = error.to_string();
    match error.kind() {
        ErrorKind::Invalid => InvalidError::new_err(message),
        ErrorKind::UnknownName => UnknownNameError::new_err(message),
        ErrorKind::OutOfRange => OutOfRangeError::new_err(message),
        ErrorKind::Unsupported => UnsupportedError::new_err(message),
        ErrorKind::MissingFile => MissingFileError::new_err(message),
        ErrorKind::BadFile => BadFileError::new_err(message),
        _ => Error::new_err(message),
    }
}
