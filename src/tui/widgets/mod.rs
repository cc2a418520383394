//! Parts that several screens and dialogs are made of. None knows a book by name.

mod browser;
mod editor;
mod figure;
mod grid;
mod list;
mod player;
mod scroll;
pub mod sheet;

pub use browser::{Browser, exhibit_of};
pub use editor::{Editor, LONGEST_LINE, Typed};
pub use figure::{draw_figure, draw_picture};
pub use grid::{Copied, role_of};
pub use list::{List, Seek, by_words};
pub use player::Player;
pub use scroll::{Move, Scroll, cycle};
