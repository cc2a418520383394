//! A subject that a system can work.

use super::{Answer, Field, Question, Subject};
use crate::{
    figure::Model,
    worksheet::{Logista, Silent, Steps},
};

/// One generic function serves with and without a worksheet.
#[derive(Debug)]
pub struct Offer {
    pub subject: &'static Subject,
    /// Its place in the book.
    pub precepts: &'static str,
    /// The fields that it reads beyond the common ones.
    pub settings: &'static [Field],
    pub recorded: fn(&mut Logista<Steps>, &Question) -> Answer,
    pub silent: fn(&mut Logista<Silent>, &Question) -> Answer,
    /// Lays out the model's circles from the worksheet's own figures.
    pub model: Option<fn(&Steps, &mut Model) -> Option<()>>,
}

impl Offer {
    pub fn reads(&self, field: Field) -> bool {
        self.settings.contains(&field)
    }

    /// The field in which a star may stand for a body.
    pub fn field_of_star(&self) -> Option<Field> {
        [Field::With, Field::Body].into_iter().find(|&own| self.reads(own))
    }

    /// Whether it reads the star, given whether that field names the `star`; None if it is empty. A conjunction is with a
    /// star only if it says so.
    pub fn reads_star(&self, star: Option<bool>) -> bool {
        let unless_named = self.subject != &super::subject::CONJUNCTION;
        self.reads(Field::Star) && (self.field_of_star().is_none() || star.unwrap_or(unless_named))
    }
}

/// `offer!(MOON, "precepts 24-31", moon::work, [Motions, Days], models::moon)`; the model may be left out.
macro_rules! offer {
    ($subject:ident, $precepts:expr, $work:expr, [$($setting:ident),*]) => {
        $crate::system::Offer {
            subject: &$crate::system::subject::$subject,
            precepts: $precepts,
            settings: &[$($crate::system::Field::$setting),*],
            recorded: $work,
            silent: $work,
            model: None,
        }
    };
    ($subject:ident, $precepts:expr, $work:expr, $settings:tt, $model:expr) => {
        $crate::system::Offer { model: Some($model), ..$crate::system::offer!($subject, $precepts, $work, $settings) }
    };
}
pub(crate) use offer;

/// The same for the five planets. The work and the model each take the planet last.
macro_rules! planet_offers {
    ($precepts:expr, $work:expr, $settings:tt $(, $model:expr)?) => {
        [
            $crate::system::planet_offers!(@ SATURN Saturn, $precepts, $work, $settings $(, $model)?),
            $crate::system::planet_offers!(@ JUPITER Jupiter, $precepts, $work, $settings $(, $model)?),
            $crate::system::planet_offers!(@ MARS Mars, $precepts, $work, $settings $(, $model)?),
            $crate::system::planet_offers!(@ VENUS Venus, $precepts, $work, $settings $(, $model)?),
            $crate::system::planet_offers!(@ MERCURY Mercury, $precepts, $work, $settings $(, $model)?),
        ]
    };
    (@ $subject:ident $planet:ident, $precepts:expr, $work:expr, $settings:tt $(, $model:expr)?) => {
        $crate::system::offer!(
            $subject,
            $precepts,
            |logista, question| $work(logista, question, $crate::system::Planet::$planet),
            $settings
            $(, |steps, model| $model(steps, model, $crate::system::Planet::$planet))?
        )
    };
}
pub(crate) use planet_offers;
