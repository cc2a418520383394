//! What every system is to the rest of the program: the questions that it takes and the answers that it gives.

mod aspect;
mod book;
mod field;
mod leeway;
mod offer;
mod outcome;
mod planet;
mod question;
mod setting;
mod sizes;
mod star;
mod whole;

pub use aspect::Aspect;
pub use book::Book;
pub use field::{Field, Refusal};
pub use leeway::Leeway;
pub use offer::Offer;
pub(crate) use offer::{offer, planet_offers};
pub use outcome::{Datum, Finding, Outcome};
pub(crate) use planet::each_planet;
pub use planet::{EachPlanet, Planet};
pub use question::{Options, Question};
pub use setting::{Setting, Ways};
pub use sizes::Disc;
pub use star::{Frame, Star};
pub use whole::{Filed, Part, System, Written};

pub(crate) use crate::subject::{self, Subject};

pub type Answer = Result<Outcome, Refusal>;
