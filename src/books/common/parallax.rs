//! The Moon's distance from the zenith, and the parting of its parallax into longitude and latitude.

use super::{meridian::Hour, site::pole};
use crate::{
    sexagesimal::{Angle, Hours, Point, Ratio, SECONDS, Unit},
    sphere::{Bearing, Zenith, parallax},
    system::{Answer, Finding, Outcome, Question, subject::MOON},
    table::Provenance::Recomputed,
    worksheet::{Floats, Logista, Recorder, Section, Together, Traced, constant, terms},
};

terms! { "the sphere";
    ZENITH: Angle, "parallax.zenith-distance", "Moon from the zenith", "distantia a vertice";
    IN_LONGITUDE: Equation, "parallax.longitude", "Parallax in longitude", "parallaxis longitudinis";
    IN_LATITUDE: Equation, "parallax.latitude", "Parallax in latitude", "parallaxis latitudinis";
}

terms! { "ours: the parallax";
    LONGITUDE: Longitude, "moon.longitude", "True Moon", "";
    LATITUDE: Equation, "moon.latitude", "Its latitude", "";
    DISTANCE: Ratio, "parallax.distance", "Distance, Earth radii", "";
    PARALLAX: Angle, "parallax.moon", "Moon's parallax", "";
}

/// For a book whose table of parallaxes we lack. `distance` gives the Moon's on its circles, in Earth radii.
pub fn by_distance<R: Recorder>(
    logista: &mut Logista<R>,
    question: &Question,
    distance: fn(&Question) -> Traced<f64>,
) -> Answer {
    logista.warn("The book's table of parallaxes was not seen; trigonometry on its distance of the Moon stands in.");
    logista.begin(const { &Section::titled("The Moon") });
    let hour = Hour::of(logista, question)?;
    let (longitude, latitude) = question.place_at(&MOON, hour.given)?;
    let longitude = logista.refer(LONGITUDE, longitude, &MOON, hour.given);
    let latitude = logista.refer(LATITUDE, latitude, &MOON, hour.given);
    let distance = logista.round(distance(&question.at(hour.given)).map(Ratio::from_f64), SECONDS);
    let distance = logista.take(DISTANCE, distance, Recomputed);
    logista.begin(const { &Section::titled("Parallax") });
    let from_zenith =
        FromZenith::find(logista, question, hour.apparent.hour(), [hour.sun, hour.obliquity, longitude, latitude]);
    let parallax = from_zenith.at_distance(logista, distance.floats());
    Ok(from_zenith.outcome(logista, parallax))
}

/// How the Moon stands to the zenith.
#[derive(Clone, Copy, Debug)]
pub struct FromZenith {
    pub zenith_distance: Traced<Angle>,
    /// None if only the distance was given.
    bearing: Option<Traced<Bearing>>,
    pub pole: Option<Traced<Angle>>,
}

impl FromZenith {
    /// At `hour` of local apparent time, unless the question gives the distance itself.
    pub fn find<R: Recorder>(
        logista: &mut Logista<R>,
        question: &Question,
        hour: Traced<Hours>,
        [sun, obliquity, moon, latitude]: [Traced<Angle>; 4],
    ) -> Self {
        if let Some(given) = question.options.zenith {
            return Self { zenith_distance: logista.note(ZENITH, constant(given)), bearing: None, pole: None };
        }
        let pole = pole(logista, &question.site);
        let zenith = (hour, sun, obliquity, pole)
            .floats()
            .map(|(hour, sun, obliquity, pole)| Zenith::at(hour, sun, obliquity, pole));
        let bearing =
            (zenith, (moon, latitude).floats()).together().map(|(zenith, (moon, north))| zenith.seen_from(moon, north));
        let zenith_distance: Traced<Angle> =
            logista.solve(ZENITH, "90 - A", bearing.map(Bearing::altitude), |altitude| 90.0 - altitude);
        if zenith_distance > Angle::QUADRANT {
            logista.remark(
                "The Moon is below the horizon. A table is entered as far above it, which is out by under a minute.",
            );
            logista.warn("The Moon is below the horizon.");
        }
        Self { zenith_distance, bearing: Some(bearing), pole: Some(pole) }
    }

    /// The distance from the zenith with which a table is entered.
    pub fn entry(&self) -> Traced<Angle> {
        self.zenith_distance.min(Angle::SEMICIRCLE - self.zenith_distance)
    }

    /// The parallax by trigonometry, on a round Earth.
    pub fn at_distance<R: Recorder>(&self, logista: &mut Logista<R>, distance: Traced<f64>) -> Traced<Angle> {
        logista.solve(
            PARALLAX,
            "arctan(sin A / (B - cos A))",
            (self.zenith_distance, distance),
            |(zenith, distance)| parallax(zenith, distance),
        )
    }

    /// The result, with the parallax parted if the bearing is known.
    pub fn outcome<R: Recorder>(&self, logista: &mut Logista<R>, parallax: Traced<Angle>) -> Outcome {
        let mut findings = vec![
            Finding::figure("parallax", parallax, Unit::Angle),
            Finding::figure("zenith_distance", self.zenith_distance, Unit::Angle),
        ];
        if let Some(bearing) = self.bearing {
            let towards = bearing.map(|Bearing { east, north, .. }| Point::new(east, north));
            let length = towards.map(|towards| towards.length().max(f64::EPSILON));
            let parts = [towards.map(|towards| towards.x), towards.map(|towards| towards.y)];
            for ((key, term), side) in
                [("in_longitude", IN_LONGITUDE), ("in_latitude", IN_LATITUDE)].into_iter().zip(parts)
            {
                let part: Traced<Angle> = logista.solve(
                    term,
                    "the part of A that lies this way",
                    (parallax, length, side),
                    |(parallax, length, side)| -parallax / length * side,
                );
                findings.push(Finding::figure(key, part, Unit::Equation));
            }
        }
        Outcome::Findings(findings)
    }
}
