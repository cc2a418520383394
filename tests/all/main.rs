//! The product as its users meet it. One binary, so that it links once.

mod arithmetic;
mod command_line;
mod drafts;
mod layers;
mod manual;
mod marks;
mod planets;
mod reinhold_eclipses;
mod research;
mod screens;
mod sessions;
mod support;
mod systems;
#[cfg(unix)]
mod terminal;
mod themes;
mod workbench;
#[cfg(unix)]
mod writing;
