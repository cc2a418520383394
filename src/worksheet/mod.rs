//! A calculation writes a worksheet. Panes, exports and tests only read it.

mod expression;
mod logista;
mod origin;
mod practice;
mod recorder;
mod rule;
mod step;
mod term;
mod traced;

pub use logista::{Logista, Method, Motions};
pub use origin::Origin;
pub use practice::{Equating, Habits, Practice};
pub use recorder::{Given, Recorder, Silent, Steps};
pub use step::{Step, Wording, Work};
pub(crate) use term::terms;
pub use term::{Role, Section, Term};
pub use traced::{Floats, Operand, Together, Traced, attested, constant};
