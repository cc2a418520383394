//! Slips of the pen: what a figure becomes when one digit is miscopied, or two are swapped.

use crate::sexagesimal::Ratio;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pen {
    Digit,
    Swapped,
}

/// Every such figure, for one that is written to so many `places`. No slip is sought below the seconds, and the whole
/// part stays under `limit`.
pub fn miscopied(figure: Ratio, places: u8, limit: i64) -> Vec<(Pen, Ratio)> {
    let (bare, mut slips) = (figure.abs().round(places), Vec::new());
    for place in 0..=u32::from(places.min(2)) {
        let unit = Ratio::whole(1) / 60_i64.pow(place);
        let count = bare.fourths() / unit.fourths();
        let (written, limit) = if place == 0 { (count, limit) } else { (count % 60, 60) };
        let mut write = |slip, other: i64| {
            slips.extend(
                (other != written && other < limit)
                    .then(|| (slip, figure + (unit * (other - written)).negated_if(figure.is_negative()))),
            );
        };
        let digits = written.max(1).ilog10() + 1;
        for worth in (0..digits).map(|at| 10_i64.pow(at)) {
            let digit = written / worth % 10;
            (0..10).for_each(|other| write(Pen::Digit, written + (other - digit) * worth));
            if written >= 10 * worth {
                write(Pen::Swapped, written + (digit - written / worth / 10 % 10) * 9 * worth);
            }
        }
    }
    slips
}
