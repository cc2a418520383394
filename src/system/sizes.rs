//! How far off a system puts a body, and how large.

use super::{
    Options, Question, Subject,
    subject::{MOON, PARALLAX},
};
use crate::{
    sexagesimal::{Angle, asin, tan},
    worksheet::{Floats, Traced},
};

#[derive(Clone, Copy, Debug)]
pub struct Disc {
    /// In Earth radii. A book's Moon has that of a syzygy.
    pub distance: Traced<f64>,
    /// In degrees, if the system gives it a size.
    pub radius: Option<Traced<f64>>,
}

impl Question {
    /// At the question's moment.
    pub fn disc_of(&self, body: &'static Subject) -> Option<Disc> {
        let own = self.about(body)?;
        (own.part().book.disc)(&own.for_its_book(), body)
    }

    /// The horizontal parallax, in degrees, if the system gives the body one. A book's Moon has that of its own precept.
    pub fn parallax_of(&self, body: &'static Subject) -> Option<Traced<f64>> {
        if body != &MOON || self.system.is_sky {
            return Some(self.disc_of(body)?.distance.map(|own| asin(own.recip())));
        }
        let at_quadrant = Self { options: Options { zenith: Some(Angle::QUADRANT), ..self.options }, ..self.clone() };
        // A quadrant from the true zenith, it is the tangent that is the Earth's radius over the distance.
        Some(at_quadrant.figure_of(&PARALLAX, "parallax")?.floats().map(|own| asin(tan(own))))
    }
}
