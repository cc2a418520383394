//! Tables as data: their layouts, their cells with a provenance each, and look-ups that record what they read.

mod canon;
mod cells;
mod constants;
mod element;
mod layout;
mod mean_motion;
mod motions;
mod paging;
mod provenance;
mod reading;
mod seeking;
mod transcription;
mod witness;

pub use canon::{Canon, Entry};
pub use cells::{Edition, Table, Title};
pub use constants::{Changes, Constants, Reader, Shift, Varies};
pub use element::{Circles, Element, Key, Listed, Motion, Precessed, SPHERE, Sort};
pub use layout::{At, Column, Fold, Layout, Rows, Scale, Symmetry};
pub use mean_motion::{MeanMotion, Parameter, parameter, rate};
pub use motions::{Period, Sum, Summand, TimeUnit, calendar_rows};
pub use paging::{Form, Paging};
pub use provenance::{Constant, Marks, OTHERS, Provenance};
pub use reading::{Manner, Reading};
pub use witness::{Witness, Witnesses};
