//! The panes, a file each. They only read worksheets, tables and figures: none knows a book by name.

mod browser;
mod figure;
mod grid;
mod input;
mod table;
mod worksheet;

pub use browser::Browser;
pub use figure::{draw as figure, draw_figure, draw_picture};
pub use grid::Copied;
pub use input::{draw as input, height as input_height};
pub use table::draw as table;
pub use worksheet::draw as worksheet;
