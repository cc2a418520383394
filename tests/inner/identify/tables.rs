//! Tables that we lack: one of our systems with other constants.

use super::Dice;
use crate::{
    sexagesimal::{Point, cis, sin},
    system::{EachPlanet, Subject, subject},
};

/// Changes to one body's constants: the epoch, the motion of a century, and the apogee, in degrees; then the
/// eccentricity and the second inequality, as parts of themselves.
#[derive(Clone, Copy, Default)]
pub struct Changes([f64; 5]);

impl Changes {
    /// Of the order by which the tables of the sixteenth century differ.
    fn usual(body: &Subject) -> [f64; 5] {
        match body.id {
            "sun" => [8.0 / 60.0, 3.0 / 60.0, 2.0, 0.04, 0.0],
            "moon" => [10.0 / 60.0, 5.0 / 60.0, 0.7, 0.012, 0.05],
            _ => [15.0 / 60.0, 8.0 / 60.0, 1.0, 0.03, 0.01],
        }
    }

    /// Each constant moves either way, by up to twice `scale` times the usual amount.
    pub fn all(body: &Subject, scale: f64, dice: &mut Dice) -> Self {
        Self(Self::usual(body).map(|usual| usual * scale * dice.between(-2.0, 2.0)))
    }

    /// Only the epoch, the apogee or the eccentricity moves, by a quarter of the usual amount to twice it.
    pub fn one(body: &Subject, dice: &mut Dice) -> Self {
        let (which, mut changes) = (dice.pick(&[0, 2, 3]), Self::default());
        changes.0[which] = Self::usual(body)[which] * dice.between(0.25, 2.0) * dice.pick(&[-1.0, 1.0]);
        changes
    }

    /// The true book, of which we have a reconstruction: all its constants differ, by so little that the body moves by
    /// up to about one and a half times the `leeway`.
    pub fn within(body: &Subject, leeway: f64, dice: &mut Dice) -> Self {
        let changes = Self::all(body, 1.0, dice);
        let squares = (0..40).map(|date| changes.effect(body, 2_280_000.0 + 997.0 * f64::from(date)).powi(2));
        let scale = leeway * dice.between(0.0, 1.5) / (squares.sum::<f64>() / 40.0).sqrt();
        Self(changes.0.map(|own| own * scale))
    }

    /// How far they move the body, by a plain model of it worked with and without them.
    pub fn effect(self, body: &Subject, day: f64) -> f64 {
        self.longitude(body, day) - Self::default().longitude(body, day)
    }

    fn longitude(self, body: &Subject, day: f64) -> f64 {
        let Self([epoch, motion, apogee, eccentricity, second]) = self;
        // The motions part at 1500.
        let (days, gained) = (day - 2_451_545.0, epoch + motion * (day - 2_268_933.0) / 36_525.0);
        let orbit = |[radix, daily, aphelion, own, radius]: [f64; 5]| {
            let (mean, own) = (radix + daily * days + gained, own * (1.0 + eccentricity));
            let anomaly = mean - aphelion - apogee;
            radius * (cis(mean) + 1.5 * own * cis(mean - anomaly) - 0.5 * own * cis(mean + anomaly))
        };
        let sun = 280.47 + 0.985_647 * days;
        match body.planet() {
            Some(planet) => {
                let (own, earth): (Point, Point) = ((1.0 + second) * orbit(*ORBITS.of(planet)), cis(sun));
                (own + earth).arg()
            }
            None if body == &subject::SUN => orbit([280.47, 0.985_647, 96.0, 0.017, 1.0]).arg(),
            None => {
                let (anomaly, doubled) =
                    (134.96 + 13.064_993 * days + apogee, 2.0 * (297.85 + 12.190_749 * days + gained));
                let first = 6.29 * sin(anomaly) + 0.21 * sin(2.0 * anomaly);
                gained + (1.0 + eccentricity) * first + (1.0 + second) * 1.27 * sin(doubled - anomaly)
            }
        }
    }
}

/// From Saturn: the mean longitude in 2000, its daily motion, the aphelion, the eccentricity and the radius.
const ORBITS: EachPlanet<[f64; 5]> = EachPlanet([
    [50.08, 0.033_498, 265.0, 0.056, 9.55],
    [34.35, 0.083_129, 187.0, 0.048, 5.2],
    [355.43, 0.524_071, 148.0, 0.093, 1.524],
    [181.98, 1.602_169, 305.0, 0.007, 0.723],
    [252.25, 4.092_377, 251.0, 0.2, 0.387],
]);
