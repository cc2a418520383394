//! Dates and hours as sources give them.
