//! An eclipse as any system finds it: its contacts, its depth, and how it stands above the horizon.

use crate::{
    sexagesimal::{Angle, Digits, Hours, Point, SECONDS, sin},
    sphere::{Zenith, parallax},
    time::{Day, Moment},
    worksheet::{Origin, Together, Traced},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Luminary {
    #[serde(rename = "solar")]
    Sun,
    #[serde(rename = "lunar")]
    Moon,
}

impl Luminary {
    pub fn kind(self) -> &'static str {
        if self == Self::Sun { "solar" } else { "lunar" }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Extent {
    Partial,
    Total,
    Annular,
    /// The discs touch, and no more: the digits round to nought.
    Grazing,
    /// Only the sky has these.
    Penumbral,
}

impl Extent {
    pub fn id(self) -> &'static str {
        match self {
            Self::Partial => "partial",
            Self::Total => "total",
            Self::Annular => "annular",
            Self::Grazing => "grazing",
            Self::Penumbral => "penumbral",
        }
    }
}

/// How much of an eclipse has the luminary's centre above the horizon.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Visibility {
    Whole,
    Part,
    Unseen,
}

impl Visibility {
    /// Near the poles a body may rise and set between two contacts.
    pub(super) fn between(begins: Moment, ends: Moment, altitude_at: impl Fn(Moment) -> f64) -> Self {
        match (0..=8).filter(|&eighth| altitude_at(begins + (ends - begins) * eighth / 8) > 0.0).count() {
            0 => Self::Unseen,
            9 => Self::Whole,
            _ => Self::Part,
        }
    }

    pub fn id(self) -> &'static str {
        ["visible", "partly visible", "below the horizon"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Begins,
    /// Totality, or the ring, begins.
    Closes,
    Middle,
    Opens,
    Ends,
}

#[derive(Clone, Copy, Debug)]
pub struct Contact {
    pub event: Event,
    /// Local apparent time.
    pub moment: Moment,
    /// The Moon's centre from that of the shadow or the Sun, or a covered body's from the disc's, in degrees: x to the east, y to the north.
    pub moon: Point,
}

/// What it takes to find the luminary's altitude.
#[derive(Clone, Copy, Debug)]
pub struct Scene {
    pub sun: Angle,
    pub obliquity: Angle,
    pub pole: Angle,
}

impl Scene {
    pub fn of(sun: Traced<Angle>, obliquity: Traced<Angle>, pole: Traced<Angle>) -> Traced<Self> {
        (sun, obliquity, pole).together().map(|(sun, obliquity, pole)| Self { sun, obliquity, pole })
    }
}

/// What each part of an eclipse was made from.
#[derive(Clone, Copy, Debug, Default)]
pub struct Origins {
    pub middle: Origin,
    pub contacts: Origin,
    pub digits: Origin,
    /// The figure, and the altitudes.
    pub view: Origin,
}

impl Origins {
    pub fn whole(&self) -> Origin {
        self.middle | self.contacts | self.digits | self.view
    }
}

/// The Moon's passage through the half shadow.
#[derive(Clone, Copy, Debug)]
pub struct Penumbra {
    pub radius: Angle,
    pub digits: Traced<Digits>,
    pub contacts: [Traced<Moment>; 2],
    /// Whether the Moon misses the umbra. The eclipse's own contacts are then these, and it has no digits.
    pub is_alone: bool,
}

#[derive(Clone, Debug)]
pub struct Eclipse {
    pub luminary: Luminary,
    pub digits: Digits,
    pub moon_radius: Angle,
    /// The semidiameter of the shadow, or of the Sun.
    pub other_radius: Angle,
    /// In order: beginning, middle and end, with two more between if it is total or annular.
    pub contacts: Vec<Contact>,
    /// The three that every eclipse has: it begins, is at its middle, and ends.
    pub course: [Moment; 3],
    pub scene: Scene,
    /// Whether the semidiameters are conjectural.
    pub conjectural: bool,
    pub origins: Origins,
    /// If it was asked for.
    pub penumbra: Option<Penumbra>,
}

impl Eclipse {
    /// From a worksheet's figures: the semidiameters of the Moon and of the other, and each contact with the Moon's centre then.
    pub fn new(
        luminary: Luminary,
        digits: Traced<Digits>,
        [moon_radius, other_radius]: [Traced<Angle>; 2],
        contacts: &[(Event, Traced<Moment>, Traced<Point>)],
        scene: Traced<Scene>,
    ) -> Option<Self> {
        let at = |event: Event| Some(contacts.iter().find(|own| own.0 == event)?.1.peek());
        let course = [at(Event::Begins)?, at(Event::Middle)?, at(Event::Ends)?];
        let middle = contacts.iter().filter(|(event, ..)| *event == Event::Middle);
        let places: Origin = contacts.iter().map(|(.., moon)| moon.origin()).collect();
        let origins = Origins {
            middle: middle.map(|(_, moment, _)| moment.origin()).collect(),
            contacts: contacts.iter().map(|(_, moment, _)| moment.origin()).collect(),
            digits: digits.origin(),
            view: scene.origin() | places | moon_radius.origin() | other_radius.origin(),
        };
        let contacts =
            contacts.iter().map(|&(event, moment, moon)| Contact { event, moment: moment.peek(), moon: moon.peek() });
        Some(Self {
            luminary,
            course,
            digits: digits.peek(),
            moon_radius: moon_radius.peek(),
            other_radius: other_radius.peek(),
            contacts: contacts.collect(),
            scene: scene.peek(),
            conjectural: false,
            origins,
            penumbra: None,
        })
    }

    pub fn extent(&self) -> Extent {
        match (self.at(Event::Closes), self.luminary) {
            _ if self.penumbra.is_some_and(|own| own.is_alone) => Extent::Penumbral,
            (None, _) if self.digits.round(1) <= Digits::ZERO => Extent::Grazing,
            (None, _) => Extent::Partial,
            (_, Luminary::Sun) if self.moon_radius < self.other_radius => Extent::Annular,
            _ => Extent::Total,
        }
    }

    pub fn at(&self, event: Event) -> Option<Moment> {
        self.contacts.iter().find(|contact| contact.event == event).map(|contact| contact.moment)
    }

    pub fn begins(&self) -> Moment {
        self.course[0]
    }

    pub fn middle(&self) -> Moment {
        self.course[1]
    }

    pub fn ends(&self) -> Moment {
        self.course[2]
    }

    /// The day of the middle, from whose midnight all its hours are counted.
    pub fn day(&self) -> Day {
        self.middle().round(SECONDS).day()
    }

    pub fn duration(&self) -> Hours {
        self.ends() - self.begins()
    }

    /// Whether its parts agree with each other. Only figures that a user gives can make them disagree.
    pub fn is_possible(&self) -> bool {
        let is_in_order = self.contacts.is_sorted_by_key(|contact| contact.moment);
        // The books' tables of digits and of totality part by a few minutes of a digit.
        let is_deep = match (self.extent(), self.luminary) {
            (Extent::Total, _) => self.digits > Digits::literal("11;45"),
            (Extent::Partial, Luminary::Moon) => self.digits < Digits::literal("12;15"),
            _ => true,
        };
        is_in_order
            && is_deep
            && self.digits >= Digits::ZERO
            && (Hours::seconds(1)..Hours::whole(6)).contains(&self.duration())
    }

    pub fn visibility(&self) -> Visibility {
        Visibility::between(self.begins(), self.ends(), |moment| self.altitude_at(moment))
    }

    /// The digits covered at `moment`. At the middle they are the system's own.
    pub fn digits_at(&self, moment: Moment) -> Digits {
        let depth = |moment| ((self.moon_radius + self.other_radius).to_f64() - self.moon_at(moment).length()).max(0.0);
        let within = self.begins() < moment && moment < self.ends();
        Digits::from_f64(if within {
            self.digits.to_f64() * depth(moment) / depth(self.middle()).max(1e-9)
        } else {
            0.0
        })
    }

    pub fn name_of(&self, event: Event) -> &'static str {
        match (event, self.extent()) {
            (Event::Begins, _) => "begins",
            (Event::Closes, Extent::Annular) => "ring begins",
            (Event::Closes, _) => "totality begins",
            (Event::Middle, _) => "middle",
            (Event::Opens, Extent::Annular) => "ring ends",
            (Event::Opens, _) => "totality ends",
            (Event::Ends, _) => "ends",
        }
    }

    /// The Moon's centre at `moment`: it runs evenly from contact to contact, and on beyond the outer ones.
    pub fn moon_at(&self, moment: Moment) -> Point {
        let mut legs = self.contacts.windows(2).filter(|leg| leg[0].moment < leg[1].moment);
        let Some(&[from, to]) = legs.clone().find(|leg| moment <= leg[1].moment).or(legs.next_back()) else {
            return self.contacts.first().map_or(Point::ORIGIN, |contact| contact.moon);
        };
        from.moon + (moment - from.moment).to_f64() / (to.moment - from.moment).to_f64() * (to.moon - from.moon)
    }

    /// The altitude of the eclipsed luminary's centre, in degrees: with the Moon's parallax, without refraction.
    pub fn altitude_at(&self, moment: Moment) -> f64 {
        let Scene { sun, obliquity, pole } = self.scene;
        let sun = sun.to_f64() + (moment - self.middle()).to_f64() / 24.0;
        let zenith = Zenith::at(moment.hour().to_f64(), sun, obliquity.to_f64(), pole.to_f64());
        if self.luminary == Luminary::Sun {
            return zenith.seen_from(sun, 0.0).altitude();
        }
        let moon = self.moon_at(moment);
        let altitude = zenith.seen_from(sun + 180.0 + moon.x, moon.y).altitude();
        // The Moon's radius is about 0.275 of the Earth's in every system.
        altitude - parallax(90.0 - altitude, 0.275 / sin(self.moon_radius.to_f64()))
    }
}
