//! What a calculation comes to.

use super::{Answer, Field};
use crate::{
    eclipse::{Cover, Covering, Eclipse, Event, Extent, Phase},
    sexagesimal::{Angle, Hours, Measure, Notation, SECONDS, Unit, Value, kind::Kind},
    text::capitalised,
    time::{Calendar, Day, Moment},
    worksheet::{Origin, Traced, constant},
};

#[derive(Clone, Debug)]
pub enum Outcome {
    /// From the true equinox.
    Place {
        longitude: Traced<Angle>,
        latitude: Traced<Angle>,
    },
    Eclipse(Box<Eclipse>),
    Covering(Box<Covering>),
    Findings(Vec<Finding>),
}

/// One named part of a result.
#[derive(Clone, Debug)]
pub struct Finding {
    /// Its name in JSON and in sessions.
    pub key: &'static str,
    pub datum: Datum,
    pub origin: Origin,
}

#[derive(Clone, Debug)]
pub enum Datum {
    Figure(Value),
    /// The length of a year, by its hours past 365 days.
    Year(Value),
    Date(Day),
    /// A moment, counted in hours from the midnight of a day.
    Hour(Day, Moment),
    Words(String),
}

impl Finding {
    pub fn new(key: &'static str, datum: Traced<Datum>) -> Self {
        Self { key, origin: datum.origin(), datum: datum.peek() }
    }

    pub fn figure<K: Kind>(key: &'static str, figure: Traced<Measure<K>>, unit: Unit) -> Self {
        Self::new(key, figure.map(|measure| Datum::Figure(Value::usual(measure, unit))))
    }

    pub fn year(key: &'static str, past_365_days: Traced<Hours>) -> Self {
        Self::new(key, past_365_days.map(|hours| Datum::Year(Value::usual(hours, Unit::Hours))))
    }

    pub fn words(key: &'static str, words: Traced<impl Into<String>>) -> Self {
        Self::new(key, words.map(|words| Datum::Words(words.into())))
    }

    pub fn label(&self) -> String {
        capitalised(&self.key.replace('_', " "))
    }
}

impl Datum {
    /// In decimal degrees, hours or digits.
    pub fn number(&self) -> Option<f64> {
        match *self {
            Self::Figure(value) | Self::Year(value) => Some(value.to_f64()),
            Self::Hour(day, moment) => Some((moment - Moment::midnight(day)).to_f64()),
            Self::Date(_) | Self::Words(_) => None,
        }
    }

    /// For a reader: a date is in `calendar`, and says so.
    pub fn show(&self, notation: Notation, calendar: Calendar) -> String {
        match self {
            Self::Date(day) => day.date(calendar).with_calendar(),
            Self::Figure(value) => value.show(notation),
            Self::Year(value) => format!("365 d {}", value.show(notation)),
            _ => self.write(notation),
        }
    }

    /// As JSON and sessions hold it: a date is Julian.
    pub fn write(&self, notation: Notation) -> String {
        match self {
            Self::Figure(value) | Self::Year(value) => value.write(notation),
            Self::Date(day) => day.julian().iso(),
            Self::Hour(day, moment) => {
                let other_day = match moment.round(SECONDS).day().0 - day.0 {
                    ..0 => " (day before)",
                    0 => "",
                    1.. => " (day after)",
                };
                format!("{}{other_day}", moment.time())
            }
            Self::Words(words) => words.clone(),
        }
    }
}

impl Outcome {
    /// The place of the Sun, or of a node.
    pub fn on_ecliptic(longitude: Traced<Angle>) -> Self {
        Self::Place { longitude, latitude: constant(Angle::ZERO) }
    }

    /// A planet's place, whether it is direct or retrograde, its daily motion, and whether it is seen.
    pub fn of_planet(
        longitude: Traced<Angle>,
        latitude: Traced<Angle>,
        motion: Traced<&str>,
        daily: Traced<Angle>,
        seen: Option<Traced<&str>>,
    ) -> Self {
        let mut findings = Self::Place { longitude, latitude }.findings();
        findings.extend([Finding::words("motion", motion), Finding::figure("daily_motion", daily, Unit::Equation)]);
        findings.extend(seen.map(|seen| Finding::words("visibility", seen)));
        Self::Findings(findings)
    }

    pub fn of_precession(precession: Traced<Angle>, obliquity: Traced<Angle>) -> Self {
        Self::Findings(vec![
            Finding::figure("precession", precession, Unit::Arc),
            Finding::figure("obliquity", obliquity, Unit::Angle),
        ])
    }

    /// A true syzygy: its local apparent time, and the Moon's place.
    pub fn syzygy(phase: Phase, moment: Traced<Moment>, sun: Traced<Angle>, latitude: Traced<Angle>) -> Self {
        let moon = if phase == Phase::Full { (sun + Angle::SEMICIRCLE).reduced() } else { sun };
        Self::event(constant(phase.syzygy()), moment, Self::Place { longitude: moon, latitude }.findings())
    }

    /// Something found by a search: its kind, its date, its local time, and more.
    pub fn event(kind: Traced<&str>, moment: Traced<Moment>, more: Vec<Finding>) -> Self {
        let day = |moment: Moment| moment.round(SECONDS).day();
        let date = Finding::new("date", moment.map(|moment| Datum::Date(day(moment))));
        let time = Finding::new("time", moment.map(|moment| Datum::Hour(day(moment), moment)));
        Self::Findings([vec![Finding::words("kind", kind), date, time], more].concat())
    }

    /// All that went into any part of it.
    pub fn origin(&self) -> Origin {
        match self {
            Self::Place { longitude, latitude } => longitude.origin() | latitude.origin(),
            Self::Eclipse(eclipse) if eclipse.penumbra.is_none() => eclipse.origins.whole(),
            Self::Eclipse(eclipse) => {
                eclipse.origins.whole() | of_eclipse(eclipse).iter().map(|own| own.origin).collect()
            }
            Self::Covering(covering) => covering.origins.whole(),
            Self::Findings(findings) => findings.iter().map(|finding| finding.origin).collect(),
        }
    }

    pub fn of_eclipse(eclipse: Option<Eclipse>) -> Answer {
        let none = || Field::Date.refuse("with these figures there is no eclipse at that syzygy");
        eclipse.map(|eclipse| Self::Eclipse(Box::new(eclipse))).ok_or_else(none)
    }

    pub fn findings(&self) -> Vec<Finding> {
        match self {
            &Self::Place { longitude, latitude } => vec![
                Finding::figure("longitude", longitude, Unit::Longitude),
                Finding::figure("latitude", latitude, Unit::Equation),
            ],
            Self::Eclipse(eclipse) => of_eclipse(eclipse),
            Self::Covering(covering) => of_covering(covering),
            Self::Findings(findings) => findings.clone(),
        }
    }

    /// The local apparent time that a search found.
    pub fn moment(&self) -> Option<Moment> {
        match self {
            Self::Place { .. } => None,
            Self::Eclipse(eclipse) => Some(eclipse.middle()),
            Self::Covering(covering) => Some(covering.middle),
            Self::Findings(findings) => findings.iter().find_map(|finding| match finding.datum {
                Datum::Hour(_, moment) => Some(moment),
                _ => None,
            }),
        }
    }

    /// The finding with this key, in decimal degrees, hours or digits.
    pub fn number(&self, key: &str) -> Option<f64> {
        match (self, key) {
            (Self::Place { longitude, .. }, "longitude") => Some(longitude.peek().to_f64()),
            _ => self.findings().iter().find(|finding| finding.key == key)?.datum.number(),
        }
    }

    pub fn eclipse(&self) -> Option<&Eclipse> {
        match self {
            Self::Eclipse(eclipse) => Some(eclipse),
            _ => None,
        }
    }

    pub fn covering(&self) -> Option<&Covering> {
        if let Self::Covering(covering) = self { Some(covering) } else { None }
    }

    /// The moments through which its figure can be played, in order. There are none unless it has contacts.
    pub fn contacts(&self) -> Vec<Moment> {
        match self {
            Self::Eclipse(eclipse) => eclipse.contacts.iter().map(|own| own.moment).collect(),
            Self::Covering(own) if own.is_covered() => own.contacts.iter().map(|own| own.moment).collect(),
            Self::Covering(own) => vec![own.course()[0], own.middle, own.course()[1]],
            _ => Vec::new(),
        }
    }

    pub fn has_contacts(&self) -> bool {
        matches!(self, Self::Eclipse(_) | Self::Covering(_))
    }

    /// The result in one short line.
    pub fn headline(&self, notation: Notation, calendar: Calendar) -> String {
        match self {
            &Self::Place { longitude, latitude } => {
                let notation = if notation == Notation::Sexagesimal { Notation::Zodiac } else { notation };
                let place = Value::usual(longitude.peek(), Unit::Longitude).write(notation);
                match latitude.peek() {
                    Angle::ZERO => place,
                    latitude => format!("{place}, lat. {}", Value::usual(latitude, Unit::Equation).write(notation)),
                }
            }
            Self::Eclipse(eclipse) => {
                let size = match eclipse.extent() {
                    Extent::Penumbral => Extent::Penumbral.id().into(),
                    _ => format!("{} digits", Value::usual(eclipse.digits, Unit::Digits).write(notation)),
                };
                format!("{} {}, {size}", eclipse.day().date(calendar).in_brief_with_style(), eclipse.middle().time())
            }
            Self::Covering(own) => {
                format!("{} {}, {}", own.day().date(calendar).in_brief_with_style(), own.middle.time(), own.title())
            }
            Self::Findings(findings) => {
                // A planet's place is written as the Moon's is.
                if let [longitude, latitude, motion, ..] = &findings[..]
                    && let ("latitude", Datum::Figure(east), Datum::Figure(north)) =
                        (latitude.key, &longitude.datum, &latitude.datum)
                    && motion.key == "motion"
                {
                    let [longitude, latitude] = [east, north].map(|own| constant(own.amount.cast()));
                    return format!(
                        "{}, {}",
                        Self::Place { longitude, latitude }.headline(notation, calendar),
                        motion.datum.write(notation)
                    );
                }
                if let [ascendant, midheaven, ..] = &findings[..]
                    && let ("ascendant", Datum::Figure(east), Datum::Figure(south)) =
                        (ascendant.key, &ascendant.datum, &midheaven.datum)
                {
                    let notation = if notation == Notation::Sexagesimal { Notation::Zodiac } else { notation };
                    return format!("ascendant {}, midheaven {}", east.write(notation), south.write(notation));
                }
                let parts = findings.iter().take(3).map(|finding| match finding.datum {
                    Datum::Figure(_) | Datum::Year(_) => {
                        format!("{} {}", finding.key.replace('_', " "), finding.datum.show(notation, calendar))
                    }
                    Datum::Date(day) if findings.len() > 2 => day.date(calendar).in_brief_with_style(),
                    _ => finding.datum.show(notation, calendar),
                });
                parts.collect::<Vec<_>>().join(", ")
            }
        }
    }
}

fn of_eclipse(eclipse: &Eclipse) -> Vec<Finding> {
    let origins = &eclipse.origins;
    let mut findings = vec![
        Finding::words("kind", constant(eclipse.luminary.kind())),
        Finding::words("extent", Traced::new(eclipse.extent().id(), origins.digits)),
        Finding { key: "date", datum: Datum::Date(eclipse.day()), origin: origins.middle },
    ];
    findings.extend(eclipse.contacts.iter().map(|contact| {
        let key = match contact.event {
            Event::Begins => "begins",
            Event::Closes => "totality_begins",
            Event::Middle => "middle",
            Event::Opens => "totality_ends",
            Event::Ends => "ends",
        };
        let origin = if contact.event == Event::Middle { origins.middle } else { origins.contacts };
        Finding { key, datum: Datum::Hour(eclipse.day(), contact.moment), origin }
    }));
    findings.push(Finding::figure("digits", Traced::new(eclipse.digits, origins.digits), Unit::Digits));
    findings.push(Finding::figure("duration", Traced::new(eclipse.duration(), origins.contacts), Unit::Hours));
    findings
        .push(Finding::words("visibility", Traced::new(eclipse.visibility().id(), origins.contacts | origins.view)));
    if let Some(penumbra) = eclipse.penumbra {
        findings.push(Finding::figure("penumbral_digits", penumbra.digits, Unit::Digits));
        for (key, moment) in ["penumbra_begins", "penumbra_ends"].into_iter().zip(penumbra.contacts) {
            findings.push(Finding::new(key, moment.map(|own| Datum::Hour(eclipse.day(), own))));
        }
    }
    findings
}

fn of_covering(covering: &Covering) -> Vec<Finding> {
    let (origins, day) = (&covering.origins, covering.day());
    let arc = |key, arc: Angle, unit| Finding::figure(key, Traced::new(arc.round(SECONDS), origins.digits), unit);
    let mut findings = vec![
        Finding::words("kind", Traced::new(covering.kind(), origins.digits)),
        Finding::words("body", constant(covering.name.as_str())),
        Finding { key: "date", datum: Datum::Date(day), origin: origins.middle },
    ];
    findings.extend(covering.contacts.iter().map(|contact| {
        let key = ["begins", "second_contact", "middle", "third_contact", "ends"][contact.event as usize];
        let origin = if contact.event == Event::Middle { origins.middle } else { origins.contacts };
        Finding { key, datum: Datum::Hour(day, contact.moment), origin }
    }));
    findings.extend([
        arc("least_distance", covering.least, Unit::Angle),
        arc("north_of_centre", covering.north(), Unit::Equation),
        arc("miss", covering.miss(), Unit::Angle),
    ]);
    let ([begins, ends], seen) = (covering.course(), origins.contacts | origins.view);
    let duration = Finding::figure("duration", Traced::new(ends - begins, origins.contacts), Unit::Hours);
    findings.extend(covering.is_covered().then_some(duration));
    findings.push(Finding::words("visibility", Traced::new(covering.visibility().id(), seen)));
    let light = Finding::words("light", Traced::new(covering.light(), seen));
    findings.extend((covering.passing.cover == Cover::Occultation).then_some(light));
    findings
}
