//! A calculation writes a worksheet. Panes, exports and tests only read it.

mod logista;
mod recorder;
mod step;
mod term;

pub use logista::{Logista, Method, Motions};
pub use recorder::{Given, Recorder, Silent, Steps};
pub use step::{Step, Work};
pub(crate) use term::terms;
pub use term::{Section, Sources, Term};
