//! The man page: one page, with a part for each command.

use std::io::{self, Write};

use clap::CommandFactory;
use clap_mangen::Man;

use super::args::Cli;

pub fn write(out: &mut dyn Write) -> io::Result<()> {
    let (whole, page) = (Cli::command(), Man::new(Cli::command()));
    page.render_title(out)?;
    page.render_name_section(out)?;
    writeln!(out, ".SH SYNOPSIS\n\\fBlogista\\fR [\\fICOMMAND\\fR] [\\fIOPTIONS\\fR]")?;
    page.render_description_section(out)?;
    page.render_options_section(out)?;
    writeln!(out, ".SH COMMANDS")?;
    for command in whole.get_subcommands() {
        let help = command
            .clone()
            .bin_name(format!("logista {}", command.get_name()))
            .disable_help_flag(true)
            .term_width(72)
            .render_help()
            .to_string();
        let help = help.replace('\\', "\\e").replace('-', "\\-").replace("\n.", "\n\\&.").replace("\n'", "\n\\&'");
        writeln!(out, ".SS \"logista {}\"\n.nf\n{}\n.fi", command.get_name(), help.trim_end())?;
    }
    page.render_version_section(out)
}
