//! The product as its users meet it. One binary, so that it links once.

mod arithmetic;
mod command_line;
mod screens;
mod sessions;
mod support;
#[cfg(unix)]
mod terminal;
mod themes;
