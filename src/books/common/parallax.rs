//! The Moon's distance from the zenith, and the parting of its parallax into longitude and latitude.

use super::site::pole;
use crate::{
    sexagesimal::{Angle, Hours, Point, Unit},
    sphere::{Bearing, Zenith},
    system::{Finding, Outcome, Question},
    worksheet::{Floats, Logista, Recorder, Together, Traced, constant, terms},
};

terms! { "the sphere";
    ZENITH: Angle, "parallax.zenith-distance", "Moon from the zenith", "distantia a vertice";
    IN_LONGITUDE: Equation, "parallax.longitude", "Parallax in longitude", "parallaxis longitudinis";
    IN_LATITUDE: Equation, "parallax.latitude", "Parallax in latitude", "parallaxis latitudinis";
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
            logista.remark("The Moon is below the horizon. The tables are entered as far above it, which is out by under a minute.");
            logista.warn("The Moon is below the horizon.");
        }
        Self { zenith_distance, bearing: Some(bearing), pole: Some(pole) }
    }

    /// The distance from the zenith with which a table is entered.
    pub fn entry(&self) -> Traced<Angle> {
        self.zenith_distance.min(Angle::SEMICIRCLE - self.zenith_distance)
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
