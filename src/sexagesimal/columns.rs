//! A multiplication, division or root set out in columns, a sexagesimal place to each, as the *Logistice* teaches.

use super::{
    ArithmeticError, Sexagesimal,
    number::{ONE, PLACES},
};

#[derive(Clone, Copy, Debug)]
pub enum Working {
    Product(Sexagesimal, Sexagesimal),
    Quotient(Sexagesimal, Sexagesimal),
    Root(Sexagesimal),
}

/// A line of figures with its note; or a rule.
type Line = Option<(Sexagesimal, String)>;
type Lines = Result<Vec<Line>, ArithmeticError>;

/// A number's digits that are not zero, each in its own place, the greatest first.
fn parts(number: Sexagesimal) -> impl DoubleEndedIterator<Item = Sexagesimal> {
    let part = move |place: u32| Sexagesimal(number.0 / 60_i128.pow(place) % 60 * 60_i128.pow(place));
    (0..2 * u32::from(PLACES)).rev().map(part).filter(|part| part.0 != 0)
}

fn line(number: Sexagesimal, note: impl Into<String>) -> Line {
    Some((number, note.into()))
}

impl Working {
    pub fn answer(self) -> Result<Sexagesimal, ArithmeticError> {
        match self {
            Self::Product(multiplicand, multiplier) => multiplicand.times(multiplier),
            Self::Quotient(dividend, divisor) => dividend.divided_by(divisor),
            Self::Root(square) => square.sqrt(),
        }
    }

    /// A quotient or root is carried to `places`, and not rounded. Signs are left aside.
    fn lines(self, places: u8) -> Lines {
        let size = |number: Sexagesimal| Sexagesimal(number.0.abs());
        let unit = 60_i128.pow(PLACES.saturating_sub(places).into());
        let answer = Sexagesimal(self.answer()?.0.abs() / unit * unit);
        let mut lines = Vec::new();
        match self {
            Self::Product(multiplicand, multiplier) => {
                lines.extend([line(size(multiplicand), "multiplicand"), line(size(multiplier), "multiplier"), None]);
                for part in parts(size(multiplier)).rev() {
                    lines.push(line(size(multiplicand).times(part)?, format!("by {part:#}")));
                }
                lines.extend([None, line(size(self.answer()?), "product")]);
            }
            Self::Quotient(dividend, divisor) => {
                let mut rest = size(dividend);
                lines.extend([line(size(divisor), "divisor"), line(rest, "dividend")]);
                for part in parts(answer) {
                    let taken = size(divisor).times(part)?;
                    rest = rest.minus(taken)?;
                    lines.extend([line(taken, format!("less divisor by {part:#}")), None, line(rest, "remains")]);
                }
                lines.push(line(answer, "quotient"));
            }
            Self::Root(square) => {
                let (mut rest, mut root) = (square, Sexagesimal(0));
                lines.push(line(square, "square"));
                for part in parts(answer) {
                    let taken = root.plus(root)?.plus(part)?.times(part)?;
                    let note = format!("less (twice {root:#} and {part:#}) by {part:#}");
                    (rest, root) = (rest.minus(taken)?, root.plus(part)?);
                    lines.extend([line(taken, note), None, line(rest, "remains")]);
                }
                lines.push(line(answer, "root"));
            }
        }
        Ok(lines)
    }

    pub fn in_columns(self, places: u8) -> Vec<String> {
        let lines = self.lines(places).unwrap_or_default();
        let numbers = || lines.iter().flatten().map(|&(number, _)| number);
        let highest = |number: Sexagesimal| (number.0.abs() / ONE).max(1).ilog(60) as i32;
        let first = numbers().map(highest).max().unwrap_or(0);
        let last = -i32::from(numbers().map(Sexagesimal::places).max().unwrap_or(0));
        let across = |cell: &dyn Fn(i32) -> String| -> String {
            (last..=first).rev().map(|place| format!("{:>4}", cell(place))).collect()
        };
        let heading = across(&|place| match place {
            0 => "°".into(),
            1.. => format!("{place}s"),
            _ => ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"][(-place - 1) as usize].into(),
        });
        let figures = |number: Sexagesimal| {
            across(&|place| match (-i32::from(number.places())..=highest(number)).contains(&place) {
                true => (number.0.abs() / 60_i128.pow((place + i32::from(PLACES)) as u32) % 60).to_string(),
                false => String::new(),
            })
        };
        let written = lines.iter().map(|line| match line {
            Some((number, note)) => format!("{}  {note}", figures(*number)),
            None => across(&|_| "----".into()),
        });
        [heading].into_iter().chain(written).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_product_has_a_line_for_each_digit_of_the_multiplier() {
        let working = Working::Product(Sexagesimal::literal("0;1,1,36"), Sexagesimal::literal("0;50,11"));
        let lines = working.in_columns(10);
        assert_eq!(lines[4], "   0   0   0  11  17  36  by 0;0,11");
        assert_eq!(lines[5], "   0   0  51  20          by 0;50");
        assert_eq!(lines[7], "   0   0  51  31  17  36  product");
    }

    #[test]
    fn an_exact_root_leaves_nothing() {
        let lines = Working::Root(Sexagesimal::literal("1;10,46,41,40")).in_columns(10);
        assert_eq!(lines[lines.len() - 2..], ["   0                  remains", "   1   5  10          root"]);
    }
}
