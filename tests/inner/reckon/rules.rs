//! The rule that is written for a step is the one that made it.

use crate::{
    reckon::{Input, systems},
    sexagesimal::{Notation, Sexagesimal, Unit, cos, sin, tan},
    system::Field,
    time::{Calendar, parse_date},
    worksheet::Work,
};

fn rule(options: &str, id: &str) -> Option<String> {
    let worksheet = Input::default().with_all(options).worksheet(&Default::default()).unwrap();
    worksheet.rule(worksheet.position(id).unwrap(), Notation::default())
}

#[test]
fn a_rule_has_its_figures_in_it() {
    let moon = "date=1490-05-17 10:56|clock=mean";
    assert_eq!(rule(moon, "moon.coequated-anomaly").unwrap(), "352;39,11 - 10;21,20 = 342;17,51");
    assert_eq!(rule("subject=return|date=1560-08-21", "return.years"), None);
    assert!(
        rule("subject=houses|date=1583-10-19 21:17|place=Prague", "eleventh.ascension")
            .unwrap()
            .contains(" + 30 - 360 = ")
    );
    assert_eq!(
        rule("subject=calendar|date=1583-10-19", "egyptian.calendar.feriae-years").unwrap(),
        "1583 - 226 × 7 = 1"
    );
    let eclipse = "subject=lunar-eclipse|date=-0157-09-27";
    assert!(rule(eclipse, "check.sun.part").unwrap().contains(" × "));
    assert_eq!(rule(eclipse, "syzygy.equation").unwrap(), "-(-00:15:08) = 00:15:08");
}

/// Works a rule from its writing alone, as a reader would. One of its figures may be moved by half its last place.
struct Reader<'a> {
    rest: &'a str,
    figures: usize,
    moved: Option<usize>,
}

impl Reader<'_> {
    fn take(&mut self, word: &str) -> bool {
        self.rest.trim_start().strip_prefix(word).map(|rest| self.rest = rest).is_some()
    }

    fn sum(&mut self) -> f64 {
        let mut total = self.product();
        while let Some(sign) = [("+", 1.0), ("-", -1.0)].into_iter().find(|own| self.take(own.0)) {
            total += sign.1 * self.product();
        }
        total
    }

    fn product(&mut self) -> f64 {
        let mut total = self.factor();
        while let Some(power) = [("×", 1), ("/", -1)].into_iter().find(|own| self.take(own.0)) {
            total *= self.factor().powi(power.1);
        }
        total
    }

    fn factor(&mut self) -> f64 {
        let (arcsin, arctan) = (|x: f64| x.asin().to_degrees(), |x: f64| x.atan().to_degrees());
        let functions = [sin, cos, tan, arcsin, arctan, f64::sqrt, f64::ln, f64::abs, |x: f64| -x];
        let mut named = ["sin", "cos", "tan", "arcsin", "arctan", "sqrt", "ln", "abs", "-"].into_iter().zip(functions);
        if let Some((_, function)) = named.find(|own| self.take(own.0)) {
            return function(self.factor());
        } else if self.take("(") {
            return (self.sum(), assert!(self.take(")"))).0;
        }
        let rest = self.rest.trim_start();
        let word = rest.find([' ', ')']).unwrap_or(rest.len());
        let is_before_christ = rest[word..].starts_with(" BC");
        let is_moment = is_before_christ || rest[..word].contains('-');
        let length = if is_moment { rest.find(':').unwrap() + 6 } else { word };
        let text;
        (text, self.rest) = rest.split_at(length);
        _ = self.take("hours") || self.take("d");
        let date = match text.split_once(" BC") {
            Some((year, rest)) => format!("-{:04}{rest}", year.parse::<i32>().unwrap() - 1),
            None => text.into(),
        };
        let value = match is_moment {
            true => 24.0 * parse_date(&date, Calendar::Julian).unwrap().when.anywhere().unwrap().julian_day(),
            false => text.replacen(':', ";", 1).replace(':', ",").parse::<Sexagesimal>().expect(text).to_f64(),
        };
        let places = text.matches([';', ':', ',']).count() as i32;
        // A small whole number is exact.
        let half = if places == 0 && value < 400.0 { 0.0 } else { 0.5 * 60_f64.powi(-places) };
        self.figures += 1;
        value + if self.moved == Some(self.figures - 1) { half } else { 0.0 }
    }
}

/// What a text comes to, and how far the rounding of its figures may move that.
fn worked(text: &str) -> (f64, f64) {
    let mut reader = Reader { rest: text, figures: 0, moved: None };
    let total = reader.sum();
    assert_eq!(reader.rest, "", "{text}");
    let moved = |at| (Reader { rest: text, figures: 0, moved: Some(at) }.sum() - total).abs();
    (total, (0..reader.figures).map(moved).sum())
}

#[test]
fn every_rule_that_is_written_comes_to_its_step() {
    let (mut reckoned, mut ruled, mut wrong) = (0, 0, Vec::new());
    for (system, offer) in systems().flat_map(|system| system.offers().map(move |offer| (system, offer))) {
        for options in
            ["date=1567-03-11 07:23|houses=campanus", "date=1601-11-02|method=geometric|houses=alcabitius|days=third"]
        {
            let input = Input::default().with_all(options).with(Field::Place, "Rome").with(Field::System, &system.id);
            let worksheet = input.with(Field::Subject, offer.subject.id).worksheet(&Default::default()).unwrap();
            for (at, step) in worksheet.steps.all().iter().enumerate() {
                let is_counted = matches!(step.work, Work::Reckoned) && !worksheet.steps.sources(at).is_empty();
                reckoned += usize::from(is_counted);
                // A model's own function is only named.
                let Some(rule) = worksheet.rule(at, Notation::default()).filter(|rule| !rule.contains("the ")) else {
                    continue;
                };
                ruled += usize::from(is_counted);
                let (left, right) = rule.split_once(['=', '≈']).unwrap();
                let ((total, doubt), (figure, half)) = (worked(left.trim()), worked(right.trim()));
                // A tangent does not tell the half of the circle.
                let off = if rule.contains("arctan") {
                    (total - figure + 90.0).rem_euclid(180.0) - 90.0
                } else {
                    total - figure
                };
                let half = match step.value.unit {
                    Unit::Parts => 0.5,
                    // Longomontanus keeps his anticipations to minutes.
                    _ if step.term.id == "anticipation" => 0.5 / 60.0,
                    _ => half,
                };
                if off.is_nan() || off.abs() > 1.01 * (doubt + half) + 1e-7 {
                    wrong.push(format!("{} {} {}: {rule}; off by {off}", system.id, offer.subject.id, step.id()));
                }
            }
        }
    }
    assert!(wrong.is_empty() && 3 * ruled > 2 * reckoned, "{ruled} of {reckoned}: {wrong:#?}");
}
