//! Equal time.

use crate::{time::Moment, worksheet::Traced};

#[derive(Clone, Copy, Debug)]
pub struct Times {
    /// At the place, by the question's clock.
    pub given: Traced<Moment>,
    /// On the book's meridian. Where the Sun and Moon each have their own, it is the Moon's if that is to follow.
    pub equal: Traced<Moment>,
}
