//! The Moon's distance from the zenith, and the parting of its parallax into longitude and latitude.

use crate::{
    eclipse::sphere::{Bearing, Zenith},
    sexagesimal::{Angle, Hours, Point, Unit},
    system::{Finding, Outcome, Question},
    worksheet::{Logista, Recorder, terms},
};

terms! { "the sphere";
    pub ZENITH: Angle, "parallax.zenith-distance", "Moon from the zenith", "distantia a vertice";
    IN_LONGITUDE: Equation, "parallax.longitude", "Parallax in longitude", "parallaxis longitudinis";
    IN_LATITUDE: Equation, "parallax.latitude", "Parallax in latitude", "parallaxis latitudinis";
}

/// How the Moon stands to the zenith.
#[derive(Clone, Copy, Debug)]
pub struct Aloft {
    pub zenith_distance: Angle,
    /// None if only the distance was given.
    bearing: Option<Bearing>,
}

impl Aloft {
    /// At `hour` of local apparent time, unless the question gives the distance itself.
    pub fn find<R: Recorder>(
        logista: &mut Logista<R>,
        question: &Question,
        hour: Hours,
        [sun, obliquity, moon, latitude]: [Angle; 4],
    ) -> Self {
        if let Some(given) = question.options.zenith {
            return Self { zenith_distance: logista.note(ZENITH, given, &[]), bearing: None };
        }
        let zenith = Zenith::at(hour.to_f64(), sun.to_f64(), obliquity.to_f64(), question.site.pole.to_f64());
        let bearing = zenith.seen_from(moon.to_f64(), latitude.to_f64());
        let zenith_distance: Angle = logista.solve(ZENITH, 90.0 - bearing.altitude(), &[]);
        if zenith_distance > Angle::QUADRANT {
            logista.remark("The Moon is below the horizon. The tables are entered as far above it, which is out by under a minute.");
        }
        Self { zenith_distance, bearing: Some(bearing) }
    }

    /// The distance from the zenith with which a table is entered.
    pub fn entry(&self) -> Angle {
        self.zenith_distance.min(Angle::SEMICIRCLE - self.zenith_distance)
    }

    /// The result, with the parallax parted if the bearing is known.
    pub fn outcome<R: Recorder>(&self, logista: &mut Logista<R>, parallax: Angle) -> Outcome {
        let mut findings = vec![
            Finding::figure("parallax", parallax, Unit::Angle),
            Finding::figure("zenith_distance", self.zenith_distance, Unit::Angle),
        ];
        if let Some(Bearing { east, north, .. }) = self.bearing {
            let away = -parallax.to_f64() / Point::new(east, north).length().max(f64::EPSILON);
            for (key, term, part) in [("in_longitude", IN_LONGITUDE, east), ("in_latitude", IN_LATITUDE, north)] {
                let part: Angle = logista.solve(term, away * part, &[ZENITH]);
                findings.push(Finding::figure(key, part, Unit::Equation));
            }
        }
        Outcome::Findings(findings)
    }
}
