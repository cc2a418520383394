//! The product as its users meet it. One binary, so that it links once.

mod almanac_page;
mod almanacs;
mod answers;
mod arithmetic;
mod audit;
mod bodies;
mod citing;
mod command_line;
mod copies;
mod dates;
mod diagnose;
mod documents;
mod drafts;
mod fit;
mod grids;
mod habits;
mod help;
mod houses;
mod identify;
mod layers;
mod library;
mod look_ups;
mod manual;
mod marks;
mod newcomer;
mod pages;
mod places;
mod planets;
mod precept_texts;
mod reinhold_eclipses;
mod research;
mod rivals;
mod screens;
mod sessions;
mod sky;
mod support;
mod system_files;
mod systems;
#[cfg(unix)]
mod terminal;
mod themes;
mod witnesses;
mod workbench;
#[cfg(unix)]
mod writing;
