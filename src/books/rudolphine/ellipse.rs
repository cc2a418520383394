//! The ellipse, and its table: a row for each degree of eccentric anomaly, entered by the mean anomaly.

use crate::{
    sexagesimal::{Angle, Measure, Parts, Point, centred, cos, kind::Kind, sin},
    subject::Subject,
    table::{At, Canon, Circles, Element, Sort},
    worksheet::{Logista, Recorder, Term, Traced, terms},
};

/// The parts in the Sun's mean distance, and the unit of the logarithms.
pub const WHOLE: f64 = 100_000.0;

/// Kepler's logarithm, which grows as its number falls below the whole. That of nothing is taken as 20 wholes.
pub fn logarithm(number: f64) -> f64 {
    (-number.abs().ln()).min(20.0) * WHOLE
}

pub fn number_of(logarithm: f64) -> f64 {
    (-logarithm / WHOLE).exp()
}

/// How the body's place on its ellipse is found from the mean anomaly.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    /// The mean anomaly is the area swept.
    Kepler,
    /// It is the angle at the empty focus.
    Ward,
    /// That angle is first corrected, by way of the circle on the major axis.
    Boulliau,
}

/// Every anomaly counts from the aphelion.
#[derive(Clone, Copy, Debug)]
pub struct Ellipse {
    pub body: &'static Subject,
    pub semi_axis: f64,
    pub eccentricity: f64,
    pub rule: Rule,
}

impl Circles for Ellipse {
    fn with_each(mut self, figure: &mut impl FnMut(Element) -> f64) -> Self {
        self.eccentricity = figure(self.main());
        if self.body.planet().is_some() {
            let about = "half the major axis, with the Earth's as 1";
            self.semi_axis = figure(Element::number(self.body.id, "orb", self.semi_axis, about).sized());
        }
        let rule = Element::number(self.body.id, "rule", 0.0, "kepler, ward or boulliau");
        let rule = figure(Element { sort: Sort::Choice(&["kepler", "ward", "boulliau"]), ..rule });
        Self { rule: [Rule::Kepler, Rule::Ward, Rule::Boulliau][(rule as usize).min(2)], ..self }
    }
}

impl Ellipse {
    pub const fn new(body: &'static Subject, semi_axis: f64, eccentricity: f64) -> Self {
        Self { body, semi_axis, eccentricity, rule: Rule::Kepler }
    }

    pub const fn main(self) -> Element {
        let greatest = if self.semi_axis == 1.0 { 0.1 } else { 0.5 };
        Element::number(self.body.id, "eccentricity", self.eccentricity, "with half the major axis as 1")
            .within(0.0, greatest)
    }

    /// On the constants that a table is being tried with.
    pub fn on(self, at: At) -> Self {
        at.of(self).with_eccentricity(at.constant)
    }

    pub const fn with_eccentricity(self, eccentricity: f64) -> Self {
        Self { eccentricity, ..self }
    }

    /// The mean anomaly less the eccentric. For Kepler it is the triangle by which the area swept exceeds the sector.
    pub fn physical_part(self, eccentric_anomaly: f64) -> f64 {
        let narrowing = match self.rule {
            Rule::Kepler => return (self.eccentricity * sin(eccentric_anomaly)).to_degrees(),
            Rule::Ward => 1.0,
            Rule::Boulliau => (1.0 - self.eccentricity * self.eccentricity).sqrt(),
        };
        let Point { x, y } = self.point(eccentric_anomaly) - self.empty_focus();
        centred(Point::new(x, narrowing * y).arg() - eccentric_anomaly)
    }

    pub fn empty_focus(self) -> Point {
        Point::new(2.0 * self.semi_axis * self.eccentricity, 0.0)
    }

    /// The body from the focus, with x towards the aphelion.
    pub fn point(self, eccentric_anomaly: f64) -> Point {
        let breadth = (1.0 - self.eccentricity * self.eccentricity).sqrt();
        self.semi_axis * Point::new(self.eccentricity + cos(eccentric_anomaly), breadth * sin(eccentric_anomaly))
    }

    pub fn interval(self, eccentric_anomaly: f64) -> f64 {
        self.semi_axis * (1.0 + self.eccentricity * cos(eccentric_anomaly))
    }
}

pub const NOTE: &str = "The rows are degrees of eccentric anomaly. The table is entered by the mean anomaly, which is that and the \
    physical part together; beyond 180, by what it lacks of a circle. A logarithm is -100000 times the natural one.";

/// The rows of an ellipse's table. Its constant is the eccentricity.
macro_rules! rows {
    ($ellipse:expr, $from:expr) => {{
        use $crate::{
            books::rudolphine::ellipse::{WHOLE, logarithm},
            sexagesimal::{SECONDS, Unit},
            table::{Column, Constant, Fold, Rows, Scale},
        };
        Rows::Scaled {
            scale: Scale::degrees("eccentric anomaly", 180),
            fold: Fold::None,
            across: None,
            columns: &[
                Column::even("physical", "physical part", Unit::Angle, SECONDS, |at| {
                    $ellipse.on(at).physical_part(at.argument)
                }),
                Column::even("mean", "mean anomaly", Unit::Angle, SECONDS, |at| {
                    at.argument + $ellipse.on(at).physical_part(at.argument)
                }),
                Column::even("coequated", "coequated", Unit::Angle, SECONDS, |at| {
                    $ellipse.on(at).point(at.argument).arg().abs()
                }),
                Column::even("interval", "interval", Unit::Parts, 0, |at| {
                    WHOLE * $ellipse.on(at).interval(at.argument)
                }),
                Column::even("logarithm", "logarithm", Unit::Parts, 0, |at| {
                    logarithm($ellipse.on(at).interval(at.argument))
                }),
            ],
            constant: Constant::of("eccentricity", $ellipse.main().attested($from)),
        }
    }};
}
pub(crate) use rows;

terms! { "the ellipse";
    WITHIN: Angle, "entry", "Within the semicircle", "";
    PHYSICAL: Angle, "physical-part", "Physical part", "[aequationis pars physica]";
    ECCENTRIC: Arc, "eccentric-anomaly", "Eccentric anomaly", "[anomalia eccentri]";
    COEQUATED: Angle, "coequated-entry", "Coequated, within it", "[anomalia coaequata]";
    EQUATION: Equation, "equation", "Equation of the ellipse", "[aequatio eccentri]";
    INTERVAL: Parts, "interval", "Interval", "[intervallum]";
    LOGARITHM: Parts, "logarithm", "Logarithm of the interval", "[logarithmus intervalli]";
}

/// A mean anomaly, ready to enter an ellipse's table.
#[derive(Clone, Copy, Debug)]
pub struct MeanAnomaly {
    canon: &'static Canon,
    within: Traced<Angle>,
    /// Whether the body is on its way up to the aphelion.
    is_rising: Traced<bool>,
}

impl MeanAnomaly {
    pub fn new<R: Recorder>(logista: &mut Logista<R>, canon: &'static Canon, anomaly: Traced<Angle>) -> Self {
        let within = logista.note(WITHIN, anomaly.centred().abs());
        Self { canon, within, is_rising: anomaly.centred().is_below(Angle::ZERO) }
    }

    fn find<R: Recorder, K: Kind>(
        &self,
        logista: &mut Logista<R>,
        term: &'static Term,
        column: &str,
    ) -> Traced<Measure<K>> {
        logista.enter_by(term, &self.canon.entry(column), &self.canon.entry("mean"), self.within)
    }

    pub fn eccentric<R: Recorder>(&self, logista: &mut Logista<R>) -> Traced<Angle> {
        let physical: Traced<Angle> = self.find(logista, PHYSICAL, "physical");
        logista.note(ECCENTRIC, (self.within - physical).negated_if(self.is_rising))
    }

    /// The coequated anomaly less the mean.
    pub fn equation<R: Recorder>(&self, logista: &mut Logista<R>) -> Traced<Angle> {
        let coequated: Traced<Angle> = self.find(logista, COEQUATED, "coequated");
        logista.note(EQUATION, (coequated - self.within).negated_if(self.is_rising))
    }

    /// Of the interval, which is written down too.
    pub fn logarithm<R: Recorder>(&self, logista: &mut Logista<R>) -> Traced<Parts> {
        if R::RECORDS {
            let _: Traced<Parts> = self.find(logista, INTERVAL, "interval");
        }
        self.find(logista, LOGARITHM, "logarithm")
    }
}
