//! One step of least squares, and its standard error. Strays are in units of the last place, in the table's order.
//!
//! The fit of one parameter is given sound cells, and weighs them alike. The fit of several is given every cell, so it
//! weighs each column by its own scatter, and finds the slips for itself.

use std::collections::BTreeMap;

use super::column::quantile;

/// Fewer cells than this fit no parameter, and each further parameter needs one more.
const FEWEST: usize = 4;

/// A cell's departure, and how each parameter moves it.
type Condition = (f64, Vec<f64>);

/// Neighbours that err alike are not so many witnesses, so a variance is multiplied by this: (1 + r) / (1 - r), for
/// their correlation r. `freedom` is what the sum of squares was divided by to give `variance`.
fn variance_inflation(strays: &[f64], variance: f64, freedom: f64) -> f64 {
    let mean_squared_step = strays.windows(2).map(|pair| (pair[1] - pair[0]).powi(2)).sum::<f64>() / freedom;
    (4.0 * variance / mean_squared_step - 1.0).min(strays.len() as f64).max(1.0)
}

/// From each cell's stray and its slope.
pub fn for_one(terms: &[(f64, f64)]) -> Option<(f64, f64)> {
    let (count, weight) = (terms.len() as f64, terms.iter().map(|(_, slope)| slope * slope).sum::<f64>());
    let step = terms.iter().map(|(stray, slope)| stray * slope).sum::<f64>() / weight;
    let left: Vec<f64> = terms.iter().map(|(stray, slope)| stray - step * slope).collect();
    // Rounding alone has a variance of a twelfth.
    let variance = (left.iter().map(|left| left * left).sum::<f64>() / (count - 1.0)).max(1.0 / 12.0);
    let alike = variance_inflation(&left, variance, count - 1.0);
    (terms.len() >= FEWEST && step.is_finite()).then(|| (step, (variance * alike / weight).sqrt()))
}

/// By elimination. None if two of the parameters cannot be told apart.
fn inverse(mut matrix: Vec<Vec<f64>>) -> Option<Vec<Vec<f64>>> {
    let size = matrix.len();
    let scales: Vec<f64> = (0..size).map(|at| matrix[at][at]).collect();
    for (at, row) in matrix.iter_mut().enumerate() {
        row.extend((0..size).map(|column| f64::from(u8::from(column == at))));
    }
    for (at, scale) in scales.into_iter().enumerate() {
        let pivot = Some(matrix[at][at]).filter(|&pivot| pivot > 1e-9 * scale)?;
        let own: Vec<f64> = matrix[at].iter().map(|entry| entry / pivot).collect();
        for row in &mut matrix {
            let times = row[at];
            row.iter_mut().zip(&own).for_each(|(entry, own)| *entry -= times * own);
        }
        matrix[at] = own;
    }
    Some(matrix.into_iter().map(|row| row[size..].to_vec()).collect())
}

/// For each parameter, from each cell's column, its stray and its slopes.
/// Cells that stray far more than their column's others are slips, and are left out.
pub fn for_several(terms: &[(usize, f64, Vec<f64>)]) -> Option<Vec<(f64, f64)>> {
    let mut scatter = BTreeMap::new();
    for column in terms.chunk_by(|a, b| a.0 == b.0) {
        // Rounding alone strays by 0.29 of the last place.
        scatter.insert(column[0].0, (1.5 * quantile(column.iter().map(|own| own.1.abs()), 0.5)).max(0.29));
    }
    let scaled = |(column, stray, slopes): &(usize, f64, Vec<f64>)| {
        (stray / scatter[column], slopes.iter().map(|slope| slope / scatter[column]).collect())
    };
    let kept: Vec<Condition> = terms.iter().map(scaled).filter(|(stray, _): &Condition| stray.abs() < 4.0).collect();
    let size = kept.first()?.1.len();
    let sum = |term: &dyn Fn(&Condition) -> f64| kept.iter().map(term).sum::<f64>();
    let normal =
        (0..size).map(|row| (0..size).map(|column| sum(&|own| own.1[row] * own.1[column])).collect()).collect();
    let inverse = inverse(normal).filter(|_| kept.len() + 1 >= FEWEST + size)?;
    let pulls: Vec<f64> = (0..size).map(|at| sum(&|own| own.0 * own.1[at])).collect();
    let strays: Vec<f64> = kept.iter().map(|own| own.0).collect();
    let (count, variance) = (kept.len() as f64, sum(&|own| own.0 * own.0) / kept.len() as f64);
    let doubt = variance.max(1.0) * variance_inflation(&strays, variance, count);
    let each = |(at, row): (usize, &Vec<f64>)| {
        (row.iter().zip(&pulls).map(|(a, b)| a * b).sum::<f64>(), (row[at] * doubt).sqrt())
    };
    Some(inverse.iter().enumerate().map(each).collect())
}
