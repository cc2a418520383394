//! The commands. Their names are a contract.

use std::path::PathBuf;

use clap::{Parser, Subcommand, value_parser};

use super::{
    fields::{Fields, help_without_default},
    options::{
        CopyOptions, Dates, DetailOptions, FigureOptions, FileOptions, FitOptions, Output, SourceOptions, TableOptions,
    },
};
use crate::{
    eclipse::{Extent, Luminary},
    error::Error,
    research::{chronicle::Told, errors::Argument},
    system::Field,
};

/// Works the tables of Reinhold, Tycho, Kepler and their rivals. With no command, opens the workbench.
#[derive(Debug, Parser)]
#[command(name = "logista", version, after_help = MORE.to_owned() + &example("--subject lunar-eclipse --date \"5 June 1555\""))]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    /// Draw with ASCII alone
    #[arg(long, global = true)]
    pub ascii: bool,
    /// Let the workbench use the mouse; Shift then selects text
    #[arg(long, global = true)]
    pub mouse: bool,
    #[command(flatten)]
    pub output: Output,
    #[command(flatten)]
    pub calculation: Fields,
}

const MORE: &str = "`logista COMMAND --help` lists a command's options. The workbench takes those of calc.\n\n";

fn example(arguments: &str) -> String {
    format!("Example:\n  logista {arguments}")
}

#[derive(Debug, Subcommand)]
pub enum Command {
    /// Open the workbench on a saved session
    #[command(after_help = example("open eclipse-1555"))]
    Open {
        /// A session's name, or a file
        #[arg(value_name = "NAME|FILE")]
        session: String,
    },
    /// Print a worksheet
    #[command(after_help = example("calc moon --date \"1490-05-17 10:00\" --place Ansbach --clock mean"))]
    Calc {
        #[arg(id = "SUBJECT", help = help_without_default(Field::Subject))]
        subject: String,
        #[command(flatten)]
        detail: DetailOptions,
        #[command(flatten)]
        figure: FigureOptions,
    },
    /// Work a calculation by hand, in the workbench; with --format, print the exercise
    #[command(alias = "practice", after_help = example("practise sun --seed 7 --format text"))]
    Practise {
        #[arg(id = "SUBJECT", help = help_without_default(Field::Subject))]
        subject: String,
        /// Draw a date from 1500 to 1649 by this number
        #[arg(long, conflicts_with = "date")]
        seed: Option<u64>,
        /// Print its answers, and their working
        #[arg(long)]
        key: bool,
    },
    /// List the tables
    #[command(after_help = example("tables --edition"))]
    Tables {
        /// Count the cells read, emended and supplied in each transcribed table
        #[arg(long)]
        edition: bool,
    },
    /// Print a table; with --method recomputed, the model's
    #[command(after_help = example("table longomontanus.sun --format csv"))]
    Table {
        /// As `logista tables` lists it
        id: String,
        /// Print the printed cells less the recomputed
        #[arg(long)]
        difference: bool,
        /// The column to look up, to set beside another, or to write for dishas [default: the first]
        #[arg(long)]
        column: Option<String>,
        #[command(flatten)]
        way: TableOptions,
    },
    /// Replay the books' worked examples; fails if a figure misses its tolerance
    #[command(after_help = example("examples moon-1587"))]
    Examples {
        /// One example alone
        id: Option<String>,
    },
    /// List a book's precepts and where each is worked; with your text, their words
    #[command(after_help = example("precepts 24"))]
    Precepts {
        /// One precept alone, with the command that works it
        number: Option<String>,
        /// Your text of the book, plain or TEI [default: texts/SYSTEM.txt or .xml, beside your sessions]
        #[arg(long, value_name = "FILE")]
        text: Option<PathBuf>,
        /// Where the precept begins in it: a line's number, or its first words. It is kept; "" forgets it
        #[arg(long, value_name = "LINE|WORDS", requires = "number")]
        begins: Option<String>,
        /// Only those whose words hold these
        #[arg(long, value_name = "WORDS", conflicts_with = "number")]
        find: Option<String>,
    },
    /// List the places of a book's own catalogue
    #[command(after_help = example("places Prague"))]
    Places {
        /// One place alone, as a calculation would take it
        name: Option<String>,
    },
    /// Print a system's constants, as a system file to edit and work in
    #[command(after_help = example("system rudolphine"))]
    System {
        /// One of ours, one in your systems folder, or a file [default: that of --system]
        #[arg(id = "NAME", value_name = "NAME|FILE")]
        name: Option<String>,
    },
    /// Print BibTeX entries for the books, and for this program
    #[command(after_help = example("bibtex prutenic tycho"))]
    Bibtex {
        /// Only these systems' books
        #[arg(id = "SYSTEM")]
        systems: Vec<String>,
    },
    /// Calculate in sexagesimals
    ///
    /// + - * / sqrt mod; a : b :: c; sin cos tan sec vers chord and arcsin..., with radius 60; 14 degrees in hours; to 2 places; in decimal
    #[command(after_help = example("sexa \"0;1,1,36 * 0;50,11\" --columns"))]
    Sexa {
        /// In quotation marks; @moon.anomaly takes a step of a worksheet
        #[arg(allow_hyphen_values = true)]
        expression: String,
        /// Round the answer
        #[arg(long, value_parser = value_parser!(u8).range(..=10))]
        places: Option<u8>,
        /// Set out each multiplication, division and root in columns
        #[arg(long)]
        columns: bool,
        /// The subject whose worksheet @ takes from
        #[arg(long, default_value = "moon", value_name = "SUBJECT")]
        of: String,
    },
    /// List every eclipse between two dates
    #[command(after_help = example("eclipses --from 1560 --to 1570 --place Wittenberg --visible"))]
    Eclipses {
        #[command(flatten)]
        dates: Dates,
        /// Only this kind
        #[arg(long)]
        kind: Option<Luminary>,
        /// Only this extent
        #[arg(long)]
        extent: Option<Extent>,
        /// Only those of at least so many digits
        #[arg(long, default_value_t = 0.0, value_parser = digits)]
        digits: f64,
        /// Only those with some part above the horizon
        #[arg(long)]
        visible: bool,
        /// Only those of at most so many digits
        #[arg(long, value_name = "DIGITS", value_parser = digits)]
        most_digits: Option<f64>,
        #[command(flatten)]
        told: Told,
    },
    /// List the transits of Mercury and Venus, and their close approaches to the Sun
    #[command(after_help = example("transits --from 1600 --to 1700 --system rudolphine --place Paris"))]
    Transits {
        #[command(flatten)]
        dates: Dates,
    },
    /// List the Moon's occultations of stars and planets, and its close approaches
    #[command(after_help = example("occultations --from 1497 --to 1497 --star Aldebaran --place Bologna"))]
    Occultations {
        #[command(flatten)]
        dates: Dates,
        /// The faintest star, where none is named [default: 3]
        #[arg(long, value_parser = magnitude, allow_hyphen_values = true, conflicts_with_all = ["star", "with"])]
        magnitude: Option<f64>,
    },
    /// List the stars, with their places at the date
    #[command(after_help = example("stars Tauri --date 1558-01-01"))]
    Stars {
        /// Only those whose names hold this
        name: Option<String>,
        /// The faintest
        #[arg(long, value_parser = magnitude, allow_hyphen_values = true)]
        magnitude: Option<f64>,
    },
    /// Date a chart: list the days on which the bodies stood as it has them
    #[command(after_help = example("when examples/chart-undated.csv --from 1400 --to 1700"))]
    When {
        /// One chart's bodies, each with its longitude or its sign alone
        file: PathBuf,
        #[command(flatten)]
        dates: Dates,
        #[command(flatten)]
        reading: FileOptions,
    },
    /// Set every system beside the sky, at --date or over a span
    #[command(after_help = example("compare moon --from 1580 --to 1590 --against elongation"))]
    Compare {
        /// Any subject of calc but the calendar
        #[arg(id = "SUBJECT")]
        subject: String,
        /// Only these systems, apart by commas [default: every book that has the subject]
        #[arg(long, value_delimiter = ',')]
        systems: Vec<String>,
        /// The first date or year of a span to plot
        #[arg(long, requires = "to", allow_hyphen_values = true)]
        from: Option<String>,
        /// Its last
        #[arg(long, requires = "from", allow_hyphen_values = true)]
        to: Option<String>,
        /// What the errors are plotted against. An event has the Moon's elongation and the Sun's longitude; the anomaly is the Moon's
        #[arg(long, value_enum, default_value_t)]
        against: Argument,
        /// Which error is plotted: longitude, latitude, middle, digits, duration, begins, ends, or a body [default: the first]
        #[arg(long)]
        quantity: Option<String>,
        /// How many dates of the span are tried
        #[arg(long, default_value_t = 1000, value_parser = value_parser!(u32).range(1..=100_000))]
        dates: u32,
        /// Put every book on the place's modern meridian, and none on its own catalogue's
        #[arg(long)]
        modern_meridian: bool,
        /// A figure to set beside them, as middle=11:20. May be repeated
        #[arg(long, value_name = "QUANTITY=FIGURE", conflicts_with = "from")]
        observed: Vec<String>,
        /// Who reports those figures
        #[arg(long, requires = "observed")]
        source: Option<String>,
    },
    /// Print a body's places at even steps
    #[command(after_help = example("ephemeris all --from 1577-04-01 --to 1577-05-31"))]
    Ephemeris {
        /// sun, moon, saturn, jupiter, mars, venus, mercury, node or all
        #[arg(id = "BODY", default_value = "all")]
        body: String,
        #[command(flatten)]
        dates: Dates,
        /// 1d, 6h, 30min, 10s, 1w, 1mo or 1y
        #[arg(long, default_value = "1d", allow_hyphen_values = true)]
        step: String,
        /// Begin CSV with its citation, in comment lines
        #[arg(long)]
        cite: bool,
    },
    /// Print an almanac's pages: places, aspects, phases, ingresses, stations and eclipses
    #[command(after_help = example("almanac --from \"March 1590\" --place Wittenberg"))]
    Almanac {
        /// The first date; or a month, or a year
        #[arg(long, allow_hyphen_values = true)]
        from: String,
        /// The last [default: the end of that month or year]
        #[arg(long, allow_hyphen_values = true)]
        to: Option<String>,
    },
    /// Write a whole session as one document
    #[command(after_help = example("report eclipse-1555 --format markdown"))]
    Report {
        /// A session's name, or a file
        #[arg(value_name = "NAME|FILE")]
        session: String,
    },
    /// Print an almanac or a horoscope as tidy rows
    #[command(after_help = example("read examples/ephemeris-1590.csv"))]
    Read {
        #[command(flatten)]
        source: SourceOptions,
    },
    /// Tell which tables an almanac or a horoscope was worked from
    #[command(after_help = example("identify examples/horoscope-1577.csv"))]
    Identify {
        /// The year of the source: systems that are later are left out
        #[arg(long, value_name = "YEAR", value_parser = value_parser!(i32).range(150..=9999))]
        written: Option<i32>,
        /// The column that tells apart many sources in one file, by its heading or its letter
        #[arg(long, value_name = "COLUMN")]
        group: Option<String>,
        #[command(flatten)]
        source: SourceOptions,
    },
    /// Recover an author's constants from his dated places, or from a table
    #[command(after_help = example("fit examples/almanac-1660.csv --system rudolphine --place London"))]
    Fit {
        #[command(flatten)]
        wishes: FitOptions,
        #[command(flatten)]
        source: SourceOptions,
    },
    /// Check a transcription of a table
    #[command(after_help = example("audit copy.csv --table longomontanus.sun"))]
    Audit {
        /// With the headings that `logista table ID --format csv` writes, or some of them
        file: PathBuf,
        #[command(flatten)]
        copy: CopyOptions,
    },
    /// Set several copies of a table side by side, with an apparatus
    #[command(after_help = example("collate first.csv second.csv --format latex"))]
    Collate {
        /// Two or more, in any form that audit reads
        #[arg(required = true)]
        files: Vec<PathBuf>,
        #[command(flatten)]
        copy: CopyOptions,
    },
    /// Find the slip that turns the book's figure into an author's
    #[command(after_help = example("diagnose moon --date \"1490-05-17 10:56\" --clock mean --printed \"39;19,7\""))]
    Diagnose {
        #[arg(id = "SUBJECT", help = help_without_default(Field::Subject))]
        subject: String,
        /// His worksheet by the explanation of this number, beside the right one
        #[arg(long, value_name = "NUMBER", value_parser = value_parser!(u8).range(1..))]
        show: Option<u8>,
    },
    /// Print a shell's completions
    #[command(after_help = example("completions bash"))]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Print the man page
    #[command(after_help = example("man"))]
    Man,
    /// Print the notices of what the program bundles
    #[command(after_help = example("notices"))]
    Notices,
}

fn magnitude(text: &str) -> Result<f64, Error> {
    text.parse()
        .ok()
        .filter(|own| (-2.0..=7.0).contains(own))
        .ok_or_else(|| "a magnitude is a number from -2 to 7".into())
}

fn digits(text: &str) -> Result<f64, Error> {
    text.parse::<crate::Sexagesimal>().map(|digits| digits.to_f64()).map_err(Error::from)
}
