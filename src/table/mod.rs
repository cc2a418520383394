//! Tables as data: their layouts, their cells with a provenance each, and look-ups that record what they read.

mod canon;
mod cells;
mod layout;
mod motions;
mod paging;
mod provenance;
mod reading;
mod seeking;
mod transcription;
mod witness;

pub use canon::{Canon, Entry};
pub use cells::{Edition, Table, Title};
pub use layout::{At, Column, Fold, Layout, Rows, Scale, Symmetry};
pub use motions::{MeanMotion, Parameter, Period, Sum, Summand, TimeUnit, calendar_rows, parameter, rate};
pub use paging::{Form, Paging};
pub use provenance::{Constant, Marks, OTHERS, Provenance};
pub use reading::{Manner, Reading};
pub use witness::{Witness, Witnesses};
