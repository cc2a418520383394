//! An ephemeris, as bytes that NumPy can take without a copy.

use logista::{Calendar, Ephemeris, Moment};
use pyo3::{prelude::*, types::PyByteArray};
use rayon::prelude::*;

use crate::{
    Options, by_name,
    errors::{Error, OutOfRangeError, raised},
    waiting::wait_for,
};

/// More would take over a gigabyte.
const MOST_PLACES: usize = 20_000_000;
/// Rows that one thread works at a time.
const PIECE: usize = 1024;

type Double = [u8; 8];

#[pyclass(frozen, get_all, module = "logista._native")]
pub struct Places {
    bodies: Vec<String>,
    calendar: String,
    citation: Vec<String>,
    warnings: Vec<String>,
    days: Py<PyByteArray>,
    longitudes: Py<PyByteArray>,
    latitudes: Py<PyByteArray>,
}

#[pyfunction]
pub fn ephemeris(py: Python<'_>, body: &str, options: Options) -> PyResult<Places> {
    let ephemeris = py.detach(|| Ephemeris::new(body, by_name(&options))).map_err(raised)?;
    let (rows, bodies, own) = (ephemeris.rows(), ephemeris.bodies(), ephemeris.clone());
    let width = bodies.len();
    if rows * width > MOST_PLACES {
        let cause =
            format!("it has {} places, and the limit is 20 million; shorten it, or lengthen the step", rows * width);
        return Err(OutOfRangeError::new_err(cause));
    }
    let columns = wait_for(py, move |interrupt| {
        let [mut days, mut east, mut north] = [1, width, width].map(|own| vec![Double::default(); rows * own]);
        let pieces =
            (days.par_chunks_mut(PIECE), east.par_chunks_mut(PIECE * width), north.par_chunks_mut(PIECE * width));
        let is_whole = pieces.into_par_iter().enumerate().all(|(piece, (days, east, north))| {
            let mut worked = 0;
            for (at, position) in own.positions(piece * PIECE..(piece + 1) * PIECE).enumerate() {
                days[at / width] = position.moment().julian_day().to_ne_bytes();
                (east[at], north[at]) = (position.longitude().to_ne_bytes(), position.latitude().to_ne_bytes());
                worked += 1;
            }
            worked == east.len() && !interrupt.has_come()
        });
        is_whole
            .then_some([days, east, north])
            .ok_or_else(|| Error::new_err("some places of this span cannot be worked"))
    })?;
    let [days, longitudes, latitudes] = columns.map(|own| PyByteArray::new(py, own.as_flattened()).unbind());
    Ok(Places {
        bodies: bodies.iter().map(ToString::to_string).collect(),
        calendar: ephemeris.calendar().to_string(),
        citation: ephemeris.citation(),
        warnings: ephemeris.warnings(),
        days,
        longitudes,
        latitudes,
    })
}

#[pyfunction]
pub fn dates(py: Python<'_>, days: Vec<f64>, calendar: &str) -> PyResult<Vec<String>> {
    let calendar = calendar.parse::<Calendar>().map_err(raised)?;
    let written = |day: &f64| Moment::from_julian_day(*day).map(|own| own.to_string_in(calendar));
    py.detach(|| days.iter().map(written).collect::<Result<_, _>>()).map_err(raised)
}
