//! Theoricorum II: the five planets, at second hand.
//!
//! The Jesuits' *Wuwei lizhi* (1634; *Xinfa suanshu* 37-42) renders the book, with its constants and dated examples. Its
//! own epochs, tables and precepts are not known.

pub mod elements;
pub mod model;
pub mod place;
pub mod tables;
