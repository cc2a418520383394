//! A figure as a source writes it. Its places are read first; what they are worth may depend on the column's style.

mod marks;
mod scan;
mod style;

pub use marks::{is_ditto, is_motion, is_unreadable, zodiac_named};
pub use style::{Lead, Point, Style};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Digit {
    whole: f64,
    /// The digits after its point, as a whole number, and how many they are.
    decimals: (f64, i32),
    /// A half or a quarter.
    fraction: f64,
}

impl Digit {
    /// Whether it has decimals or a fraction.
    fn has_part(&self) -> bool {
        self.decimals.1 > 0 || self.fraction > 0.0
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Written {
    is_negative: bool,
    /// Whether a plus or a minus is written.
    pub is_signed: bool,
    /// A sign that is given by name, from 0.
    pub zodiac: Option<i32>,
    places: Vec<Digit>,
    /// How many places stand before the `;` or the `°`, if there is one.
    wholes: Option<usize>,
    /// `2s`: the first place is a count of signs.
    counts_signs: bool,
    /// `1,4;51`: the whole places are sexagesimal digits.
    has_sexagenes: bool,
    /// Whether it is marked as retrograde, direct or stationary.
    pub notes_motion: bool,
    /// Whether a ditto mark stands for its beginning.
    pub begins_with_ditto: bool,
    /// Whether it is in brackets, or queried.
    pub is_doubtful: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Number {
    pub value: f64,
    /// The worth of its last place.
    pub precision: f64,
    /// What is wrong, if a place holds more than it can. The value has it carried.
    pub overrun: Option<String>,
}

impl Written {
    /// Whether it is a plain number, which may be one place of a figure that has several columns.
    pub fn is_one_place(&self) -> bool {
        // The places before 30″ are filled with nothing.
        self.places.len() <= 1 || self.wholes == Some(0) && self.places[0] == Digit::default()
    }

    pub fn has_places(&self) -> bool {
        !self.places.is_empty()
    }

    /// Whether it has degrees, and neither names a sign nor counts them.
    pub fn lacks_sign(&self) -> bool {
        self.has_places() && self.zodiac.is_none() && !self.counts_signs && self.wholes.is_none_or(|wholes| wholes < 2)
    }

    pub fn is_within_a_sign(&self) -> bool {
        self.places.first().is_some_and(|first| first.whole <= 30.0)
    }

    /// Supplies from the figure `above` the leading places that this one leaves out. Says whether there were any.
    pub fn complete(&mut self, above: &Self) -> bool {
        let missing = above.places.len().saturating_sub(self.places.len());
        if missing == 0 || self.zodiac.is_some() || self.counts_signs || above.places[missing - 1].decimals.1 > 0 {
            return false;
        }
        self.places.splice(0..0, above.places[..missing].iter().copied());
        (self.is_negative, self.zodiac, self.wholes) = (above.is_negative, above.zodiac, above.wholes);
        (self.counts_signs, self.has_sexagenes, self.is_signed) =
            (above.counts_signs, above.has_sexagenes, above.is_signed);
        true
    }

    /// The places, with the digits after a point made into places if that is its meaning.
    fn places_by(&self, point: Point) -> (Vec<Digit>, Option<usize>) {
        let mut places = self.places.clone();
        let is_open = self.wholes.is_none_or(|wholes| wholes == places.len()) && point != Point::Decimal;
        let Some(last) = places.last_mut().filter(|last| is_open && (0..=4).contains(&last.decimals.1)) else {
            return (places, self.wholes);
        };
        let (digits, length) = std::mem::take(&mut last.decimals);
        // A spreadsheet leaves 20 of 20.00.
        if length == 0 && places.len() > 1 + usize::from(self.counts_signs) {
            return (places, self.wholes);
        }
        let digits = if length % 2 == 1 && point == Point::Minutes { digits * 10.0 } else { digits };
        let wholes = Some(places.len());
        let pairs = if length > 2 { vec![(digits / 100.0).floor(), digits % 100.0] } else { vec![digits] };
        places.extend(pairs.into_iter().map(|whole| Digit { whole, ..Digit::default() }));
        (places, wholes)
    }

    pub fn figure(&self, Style { point, lead }: Style) -> Number {
        let (places, wholes) = self.places_by(point);
        let may_lead =
            self.zodiac.is_none() && !self.has_sexagenes && places.len() > 1 && wholes.is_none_or(|wholes| wholes == 2);
        let lead = match lead {
            Lead::Degrees | Lead::Minutes if self.counts_signs => Lead::Signs,
            Lead::Degrees if may_lead && wholes.is_some() => Lead::Signs,
            Lead::Minutes if self.zodiac.is_none() => lead,
            _ if self.counts_signs || may_lead => lead,
            _ => Lead::Degrees,
        };
        let (signs, places) = match (lead, places.split_first()) {
            (Lead::Signs, Some((first, rest))) => (Some(first.whole), rest),
            (Lead::SignsFromOne, Some((first, rest))) => (Some(first.whole - 1.0), rest),
            _ => (self.zodiac.map(f64::from), &places[..]),
        };
        let wholes = match lead {
            Lead::Signs | Lead::SignsFromOne => 1,
            Lead::Sexagenes => 2,
            Lead::Minutes => wholes.unwrap_or(1) as i32 - 1,
            Lead::Degrees => wholes.unwrap_or(1) as i32,
        };
        let mut figure = Number { value: 0.0, precision: 30.0, overrun: None };
        for (place, index) in places.iter().zip(0..) {
            let (worth, decimal) = (60_f64.powi(wholes - 1 - index), 10_f64.powi(place.decimals.1));
            figure.value += (place.whole + place.decimals.0 / decimal + place.fraction) * worth;
            figure.precision = worth / decimal.min(1e12);
            if index > 0 && place.whole >= 60.0 {
                figure.overrun = Some(format!("has the digit {}; a sexagesimal place holds 0 to 59", place.whole));
            }
        }
        if let Some(signs) = signs {
            if !(0.0..12.0).contains(&signs) {
                figure.overrun = Some(format!("has no sign of the zodiac, for {}", lead.in_words()));
            } else if figure.value > 30.0 && figure.overrun.is_none() {
                figure.overrun = Some("goes beyond its sign; a sign has 30 degrees".into());
            }
            figure.value += 30.0 * signs;
        }
        figure.value = if self.is_negative { -figure.value } else { figure.value };
        figure
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{sexagesimal::Sexagesimal, testing::texts};

    fn minutes(text: &str, point: Point, lead: Lead) -> f64 {
        let figure = Written::read(text).unwrap().unwrap().figure(Style { point, lead });
        assert_eq!(figure.overrun, None, "{text}");
        (figure.value * 600.0).round() / 10.0
    }

    #[test]
    fn every_way_of_writing_a_place_gives_the_same() {
        let ways = "20 Pis 21|20♓21|♓ 20 21|♓\u{fe0e}20°21′|Psc 20;21|20°21' Piscium|20Pi21|Fische 20:21|\
            20 Pis [21]|Pis 20;21?|Pis. 20. 21.|11s 20 21|11s 20 ; 21|11 20°21′|5,50;21|350.35|350,35|3.5035E+02|\
            20 gr. 21 min. Pisc.|Pis 20;21 R|℞ 20♓21|Pis 20;21 (Rx)|20 Pis 21 retr.|R 20 Pis 21|20Pis21D|\
            350d 21m 0s|in Pisc. 20. 21.|♓ 20 - 21|350-21|Pis 20.21.00|350 21";
        for text in ways.split('|') {
            assert_eq!(minutes(text, Point::Decimal, Lead::Degrees), 21021.0, "{text}");
        }
        for text in ["20°21½′", "20 21 1/2", "20;21,30", "20°21,5′", "1221′30″"] {
            assert_eq!(minutes(text, Point::Decimal, Lead::Degrees), 1221.5, "{text}");
        }
        assert_eq!(minutes("-00 ; 02,10", Point::Decimal, Lead::Degrees), -2.2);
        assert_eq!(minutes("5° 30″", Point::Decimal, Lead::Degrees), 300.5);
    }

    #[test]
    fn a_style_says_what_the_places_are_worth() {
        assert_eq!(
            [Point::Decimal, Point::Minutes, Point::Apart].map(|own| minutes("2.3", own, Lead::Degrees)),
            [138.0, 150.0, 123.0]
        );
        let leads = [Lead::Degrees, Lead::Signs, Lead::SignsFromOne, Lead::Sexagenes, Lead::Minutes];
        assert_eq!(leads.map(|own| minutes("2 6 30", Point::Decimal, own)), [126.5, 3990.0, 2190.0, 7590.0, 2.1]);
        assert_eq!(minutes("33;30", Point::Decimal, Lead::Minutes), 33.5);
        assert_eq!(minutes("11 20.21", Point::Minutes, Lead::Signs), 21021.0);
    }

    #[test]
    fn a_gap_is_unreadable_and_nonsense_is_refused() {
        for text in ["", "**", "20;?", "Pis 20;[…]", "[...]", "-", "2• 21", "#DIV/0!"] {
            assert_eq!(Written::read(text), Ok(None), "{text}");
        }
        for text in
            ["1;2;3", "1.5;3", "5′3°", "Leo 3 Virgo", "12x", "1-3-1590", "1590-03-01", "1/3/1590", "11.5s", "2½s"]
        {
            assert!(Written::read(text).is_err(), "{text}");
        }
    }

    #[test]
    fn whatever_the_calculator_reads_has_the_same_worth_here() {
        let mut compared = 0;
        for text in texts(
            "-?([0-9]{1,2}s |Leo )?[0-9]{1,3}([;°][0-9]{1,2}([,′][0-9]{1,2}){0,2})?(\\.[0-9]{1,4})?|\\PC{0,12}",
            3000,
        ) {
            let written = Written::read(&text);
            if let Ok(exact) = text.parse::<Sexagesimal>() {
                let figure = written.unwrap().unwrap().figure(Style::default());
                assert!((figure.value - exact.to_f64()).abs() < 1e-9, "{text}");
                compared += 1;
            }
        }
        assert!(compared > 300, "{compared}");
    }
}
