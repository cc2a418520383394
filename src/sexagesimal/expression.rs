//! The calculator: expressions in the arithmetic of Reinhold's *Logistice*.
//!
//! From the loosest binding to the tightest: conversions and rounding; `mod`; the rule of three `a : b :: c`;
//! `+ -`; `* /`; signs, `sqrt` and the lines of the canon. A `radius` at the end holds for all of those.

use super::{
    ArithmeticError, Notation, Sexagesimal, Working,
    canon::{Function, sure_places},
    number::PLACES,
};
use crate::{
    error::Error,
    text::{plain, quoted},
};

const DEEPEST: usize = 64;
const LONGEST: usize = 10_000;
/// How many of each make up one turn of the sky.
const UNITS: [(&str, i32); 4] = [("degrees", 360), ("hours", 24), ("sixtieths", 60), ("days", 1)];
const WORDS: [&str; 12] =
    ["degrees", "hours", "sixtieths", "days", "in", "to", "places", "place", "mod", "modulo", "sqrt", "x"];

/// What is wrong with an expression, and at which character.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("at character {}: {cause}", at + 1)]
pub struct Fault {
    pub at: usize,
    pub cause: String,
}

#[derive(Clone, Debug)]
pub struct Evaluation {
    pub value: Sexagesimal,
    /// For the caller to set, if the answer is to be written with fewer than all its places.
    pub places: Option<u8>,
    /// The one asked for; else sexagenes if the expression has them.
    pub notation: Notation,
    /// Each multiplication, division and root, in order.
    pub workings: Vec<Working>,
    /// The places that are sure, once a line of the canon has gone into it.
    sure: Option<u8>,
}

impl Evaluation {
    pub fn write(&self, notation: Notation) -> String {
        let places = self.places.unwrap_or(PLACES);
        let value = self.value.round(places);
        match notation {
            Notation::Sexagesimal => value.to_string(),
            Notation::Sexagenes => format!("{value:#}"),
            Notation::Decimal if let Some(sure) = self.sure => {
                let scale = 10_f64.powi(60_f64.powi(sure.into()).log10() as i32);
                ((value.to_f64() * scale).round() / scale).to_string()
            }
            Notation::Decimal => value.to_f64().to_string(),
            _ if value.is_negative() || value >= 360.into() => value.to_string(),
            _ => notation.arc(value.round(4), value.round(4).places(), true),
        }
    }
}

type Read<T = Sexagesimal> = Result<T, Fault>;

struct Reader<'a> {
    text: Vec<char>,
    at: usize,
    depth: usize,
    step: &'a dyn Fn(&str) -> Result<Sexagesimal, Error>,
    found: Evaluation,
    radius: Sexagesimal,
}

/// Works an expression. `step` gives the figure that `@id` stands for.
pub fn evaluate(text: &str, step: &dyn Fn(&str) -> Result<Sexagesimal, Error>) -> Read<Evaluation> {
    if text.len() > LONGEST {
        return Err(Fault { at: 0, cause: format!("it is longer than {LONGEST} bytes; work it in parts") });
    }
    // One character for one, so that a fault is shown where it was typed.
    let text = text.chars().map(|c| plain(&c.to_string()).chars().next().unwrap_or(' ')).collect();
    let found =
        Evaluation { value: 0.into(), places: None, notation: Notation::Sexagesimal, workings: Vec::new(), sure: None };
    let mut reader = Reader { text, at: 0, depth: 0, step, found, radius: 1.into() };
    let radius = reader.take_radius()?;
    let value = reader.converted()?;
    match reader.peek() {
        None if let (Some(at), None) = (radius, reader.found.sure) => Err(Fault {
            at,
            cause: "a radius is for sin, cos, tan, sec, vers, chord and their arcs; leave it out".into(),
        }),
        None => Ok(Evaluation { value: value.round(reader.found.sure.unwrap_or(PLACES)), ..reader.found }),
        Some(')') => reader.fault("this bracket was never opened"),
        Some(_) => reader.fault("an operator is wanted here: + - * / mod, or a : b :: c"),
    }
}

impl Reader<'_> {
    fn fault<T>(&self, cause: impl Into<String>) -> Read<T> {
        Err(Fault { at: self.at, cause: cause.into() })
    }

    fn peek(&mut self) -> Option<char> {
        self.run(char::is_whitespace);
        self.text.get(self.at).copied()
    }

    fn run(&mut self, belongs: impl Fn(char) -> bool) -> String {
        let run: String = self.text[self.at..].iter().take_while(|&&c| belongs(c)).collect();
        self.at += run.chars().count();
        run
    }

    fn word_ahead(&self) -> String {
        self.text[self.at..].iter().take_while(|c| c.is_alphabetic()).collect::<String>().to_lowercase()
    }

    /// Takes one of `tokens` if it comes next, and gives where it stood.
    fn take(&mut self, tokens: &[&str]) -> Option<usize> {
        self.peek()?;
        let (at, word) = (self.at, self.word_ahead());
        let comes = |token: &&&str| match word.is_empty() {
            true => self.text[at..].iter().copied().take(token.chars().count()).eq(token.chars()),
            false => word == **token,
        };
        self.at += tokens.iter().find(comes)?.chars().count();
        Some(at)
    }

    /// Reads `radius 60` or `with radius 60`, wherever it stands, and blanks it out. Gives where it stood.
    fn take_radius(&mut self) -> Read<Option<usize>> {
        let stands = |at: usize, word: &str| {
            self.text
                .get(at..at + word.len())
                .is_some_and(|own| own.iter().map(char::to_ascii_lowercase).eq(word.chars()))
        };
        let Some(at) = (0..self.text.len()).find(|&at| stands(at, "radius")) else { return Ok(None) };
        let lead = ["with ", "for ", "to "].into_iter().find(|own| at >= own.len() && stands(at - own.len(), own));
        self.at = at + "radius".len();
        self.radius = self.number()?;
        if self.radius <= 0.into() {
            return Err(Fault { at, cause: "a radius is greater than 0".into() });
        }
        self.text[at - lead.map_or(0, str::len)..self.at].fill(' ');
        (self.at, self.found.notation) = (0, Notation::Sexagesimal);
        Ok(Some(at))
    }

    fn line(&mut self, function: Function) -> Read {
        let at = self.at;
        self.at += self.word_ahead().chars().count();
        let figure = self.nested(at, Self::factor)?;
        let (value, size) = function.of(figure, self.radius).map_err(|cause| Fault { at, cause: cause.into() })?;
        self.found.sure = Some(sure_places(size).min(self.found.sure.unwrap_or(PLACES)));
        checked(at, Sexagesimal::from_f64(value))
    }

    fn unit(&mut self) -> Option<Sexagesimal> {
        UNITS.into_iter().find(|(name, _)| self.take(&[name]).is_some()).map(|(_, in_a_turn)| in_a_turn.into())
    }

    fn converted(&mut self) -> Read {
        let mut value = self.reduced()?;
        loop {
            if let Some(from) = self.unit() {
                let Some((at, to)) = self.take(&["in", "to"]).zip(self.unit()) else {
                    return self.fault("say what to convert to: in degrees, hours, sixtieths or days");
                };
                value = checked(at, value.times(to).and_then(|value| value.divided_by(from)))?;
            } else if self.take(&["in", "to"]).is_none() {
                return Ok(value);
            } else if let Some(notation) = Notation::ALL.into_iter().find(|own| self.take(&[own.id()]).is_some()) {
                self.found.notation = notation;
            } else {
                let places = self.run(|c| c.is_ascii_digit()).parse().ok().filter(|&places| places <= PLACES);
                let Some((places, _)) = places.zip(self.take(&["places", "place"])) else {
                    return self.fault("write: to 3 places (at most 10), in decimal, or 15 degrees in hours");
                };
                value = value.round(places);
            }
        }
    }

    fn reduced(&mut self) -> Read {
        let mut value = self.proportion()?;
        while let Some(at) = self.take(&["mod", "modulo", "%"]) {
            value = checked(at, value.modulo(self.proportion()?))?;
        }
        Ok(value)
    }

    /// `a : b :: c`: if a gives b, what does c give?
    fn proportion(&mut self) -> Read {
        let whole = self.sum()?;
        let Some(at) = self.take(&[":"]) else { return Ok(whole) };
        let gives = self.sum()?;
        if self.take(&["::"]).is_none() {
            return self.fault("a proportional part is written whole : what it gives :: part");
        }
        let part = self.sum()?;
        let product = self.work(at, Working::Product(gives, part))?;
        self.work(at, Working::Quotient(product, whole))
    }

    fn sum(&mut self) -> Read {
        let mut value = self.product()?;
        loop {
            value = match (self.peek(), self.take(&["+", "-"])) {
                (Some('+'), Some(at)) => checked(at, value.plus(self.product()?))?,
                (_, Some(at)) => checked(at, value.minus(self.product()?))?,
                _ => return Ok(value),
            }
        }
    }

    fn product(&mut self) -> Read {
        let mut value = self.factor()?;
        loop {
            let (at, working) = match (self.peek(), self.take(&["*", "×", "·", "x", "/", "÷"])) {
                (Some('/' | '÷'), Some(at)) => (at, Working::Quotient(value, self.factor()?)),
                (_, Some(at)) => (at, Working::Product(value, self.factor()?)),
                _ => return Ok(value),
            };
            value = self.work(at, working)?;
        }
    }

    fn work(&mut self, at: usize, working: Working) -> Read {
        self.found.workings.push(working);
        checked(at, working.answer())
    }

    fn nested(&mut self, at: usize, read: fn(&mut Self) -> Read) -> Read {
        if self.depth == DEEPEST {
            return Err(Fault { at, cause: format!("it is nested more than {DEEPEST} deep; work it in parts") });
        }
        self.depth += 1;
        let value = read(self);
        self.depth -= 1;
        value
    }

    fn factor(&mut self) -> Read {
        if let Some(at) = self.take(&["-"]) {
            Ok(-self.nested(at, Self::factor)?)
        } else if let Some(at) = self.take(&["+"]) {
            self.nested(at, Self::factor)
        } else if let Some(at) = self.take(&["sqrt", "√"]) {
            let square = if self.peek() == Some('(') { self.factor() } else { self.nested(at, Self::factor) }?;
            self.work(at, Working::Root(square))
        } else if let Some(function) = Function::named(&self.word_ahead()) {
            self.line(function)
        } else if let Some(at) = self.take(&["("]) {
            let value = self.nested(at, Self::converted)?;
            self.take(&[")"]).map(|_| value).ok_or(Fault { at, cause: "this bracket is never closed".into() })
        } else if let Some(at) = self.take(&["@"]) {
            let id = self.run(|c| c.is_ascii_alphanumeric() || matches!(c, '.' | '-' | '_'));
            (self.step)(&id).map_err(|cause| Fault { at, cause: cause.message })
        } else {
            self.number()
        }
    }

    /// A number in any notation: all up to the next operator.
    fn number(&mut self) -> Read {
        let start = self.at;
        while self.peek().is_some_and(|c| !"+-*×·/÷%:()√@".contains(c)) && !WORDS.contains(&self.word_ahead().as_str())
        {
            self.at += self.word_ahead().chars().count().clamp(1, self.text.len() - self.at);
        }
        let text: String = self.text[start..self.at].iter().collect();
        if text.is_empty() {
            return self.fault("a number is wanted here");
        }
        if text.split(';').next().is_some_and(|whole| whole.contains(',')) {
            self.found.notation = Notation::Sexagenes;
        }
        text.parse().map_err(|error| Fault { at: start + wrong_digit(&text), cause: format!("{error}") })
    }
}

/// Where a sexagesimal digit of 60 or more begins; else 0.
fn wrong_digit(text: &str) -> usize {
    let mut at = 0;
    for (index, digit) in text.split([';', ',']).enumerate() {
        if index > 0 && digit.trim().parse::<f64>().is_ok_and(|digit| digit >= 60.0) {
            return at;
        }
        at += digit.chars().count() + 1;
    }
    0
}

fn checked(at: usize, answer: Result<Sexagesimal, ArithmeticError>) -> Read {
    answer.map_err(|error| Fault { at, cause: error.to_string() })
}

impl Fault {
    /// The part of the expression around the fault, and a line that points at it.
    pub fn pointing(&self, expression: &str) -> [String; 2] {
        let from = self.at.saturating_sub(40);
        let shown = |count| crate::text::printable(&expression.chars().skip(from).take(count).collect::<String>());
        [shown(70), format!("{}^", " ".repeat(crate::text::width(&shown(self.at - from))))]
    }
}

/// For an expression that has no worksheet to take from.
pub fn no_steps(id: &str) -> Result<Sexagesimal, Error> {
    Err(invalid!("there is no worksheet to take {} from", quoted(id)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn worked(text: &str) -> String {
        evaluate(text, &no_steps).map_or_else(|fault| fault.to_string(), |found| found.write(found.notation))
    }

    #[test]
    fn every_operation_gives_its_answer() {
        for (text, answer) in [
            ("1 + 2 * 3 - 0;30", "6;30"),
            ("(1 + 2) × -3", "-9"),
            ("350 + 20 mod 360", "10"),
            ("1 : 0;4,35 :: 0;17,52 to 2 places", "0;1,22"),
            ("√4 + sqrt(0;15)", "2;30"),
            ("14 degrees in hours", "0;56"),
            ("10;56 hours in sixtieths", "27;20"),
            ("27;20 sixtieths in days", "0;27,20"),
            ("64;51,36 in decimal", "64.86"),
            ("Gemini 4;51 − 2s 0°51′ in sexagesimal", "4"),
            ("1,4;30 * 2", "2,9"),
            ("64;30 in zodiac", "Gemini 4;30"),
            ("sin 30 + cos(60) + tan 45 + vers 60", "2;30"),
            // Ptolemy's chords, Almagest I.10, and Regiomontanus' sine of one degree.
            ("chord 72 radius 60 to 2 places", "70;32,3"),
            ("crd 120 to 2 places with radius 60", "103;55,23"),
            ("sin 1 radius 10000000 to 0 places", "174524"),
            ("arcchord 60 radius 60", "60"),
            ("arcsin(sin 23;30 * sin 90 / 60000) radius 60000", "23;30"),
            ("arctan(tan 12;34,56) + asec 2", "72;34,56"),
        ] {
            assert_eq!(worked(text), answer, "{text}");
        }
    }

    #[test]
    fn a_fault_names_its_place() {
        for (text, message) in [
            ("1 / (2 - 2)", "at character 3: division by zero"),
            ("2 * 1;20,61", "at character 10: \"1;20,61\" has the digit 61"),
            ("1000000000 * 1000000000", "at character 12: the number is too large"),
            ("(1 + 2", "at character 1: this bracket is never closed"),
            ("1 +", "at character 4: a number is wanted"),
            ("sqrt -1", "at character 1: a negative number"),
            ("1 + tan 270", "at character 5: that line is infinite"),
            ("arcsin 30", "at character 1: no sine is greater than the radius"),
            ("2 radius 60", "at character 3: a radius is for"),
        ] {
            assert!(worked(text).starts_with(message), "{}", worked(text));
        }
    }

    #[test]
    fn sixty_four_brackets_are_the_most() {
        let nested = |depth| worked(&format!("{}1{}", "(".repeat(depth), ")".repeat(depth)));
        assert_eq!(nested(64), "1");
        assert!(nested(65).starts_with("at character 65: it is nested"));
    }
}
