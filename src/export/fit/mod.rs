//! What `fit` finds.

mod figures;
mod places;
mod table;

use super::Document;
use crate::{research::fit::Fitted, sexagesimal::Notation};

pub fn document(found: Fitted, notation: Notation) -> Document {
    match found {
        Fitted::Places(own) => places::document(*own, notation),
        Fitted::Table(own) => table::document(&own),
    }
}
