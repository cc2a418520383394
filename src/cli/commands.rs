//! What each command does.

use std::io::{self, IsTerminal, Write};

use indicatif::{ProgressBar, ProgressStyle};
use serde_json::json;

mod books;
mod files;
mod lists;
mod unread;

use super::{
    Done,
    args::Command,
    options::{DetailOptions, FigureOptions, Output},
};
use crate::{
    PROGRAM,
    error::Error,
    export::{self, Document, Format, Grid, Report, Row, places::Sought, worksheet::Detail},
    place::Whereabouts,
    reckon::{Context, Drawing, Input, Overlay},
    research::{
        almanac::Almanac,
        compare::{MeanTime, Rivals},
        diagnose::{Claim, Diagnosis},
        eclipses::Filter,
        ephemeris::{Ephemeris, body_named},
        errors::{Errors, samples},
        examples::{self, Verdict},
        exercise::{Exercise, random_moment},
        observed::Observed,
    },
    session::Store,
    sexagesimal::{Notation, evaluate},
    system::{Field, Refusal, subject},
    text::{choose, quoted},
};

const NOTICES: [&str; 5] = [
    include_str!("../../NOTICES.md"),
    include_str!("../../licences/kanon.txt"),
    include_str!("../../licences/vsop87.txt"),
    include_str!("../../licences/sofars.txt"),
    include_str!("../../licences/crates.txt"),
];

pub struct Run<'a> {
    pub input: Input,
    pub context: Context,
    pub output: &'a Output,
    pub format: Format,
    pub ascii: bool,
    pub out: &'a mut dyn Write,
}

/// Says on standard error what the output itself has no place for.
pub fn warn(warnings: impl IntoIterator<Item = impl std::fmt::Display>) {
    for warning in warnings {
        let _ = writeln!(io::stderr(), "logista: warning: {warning}");
    }
}

/// With no home folder, a command still reads the files that it is given.
fn store() -> Store {
    Store::of_user().unwrap_or_else(|| Store { root: ".logista".into() })
}

/// With the input that sets it, whose date is drawn by any `seed`.
pub fn set_exercise(input: Input, seed: Option<u64>, context: &Context) -> Result<(Input, Exercise), Error> {
    let mut input = input.for_exercise();
    seed.into_iter().for_each(|own| input.set_moment(random_moment(own), input.calendar().unwrap_or_default()));
    input.settle_now(context);
    Exercise::of(input.worksheet(context)?).map(|own| (input, own))
}

fn progress_bar(is_wanted: bool, length: i64) -> ProgressBar {
    let bar = if is_wanted { ProgressBar::new(length as u64) } else { ProgressBar::hidden() };
    let style = ProgressStyle::with_template("{wide_bar} {percent}% {eta}");
    bar.with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
}

impl Run<'_> {
    fn notation(&self) -> Notation {
        self.output.notation.unwrap_or_default()
    }

    fn print(&mut self, mut document: Document) -> Done {
        document.report.is_inset = self.output.is_inset();
        if self.output.bare && document.loses_marks_when_bare() {
            warn(["--bare leaves out the comments, which say what is not printed in the book"]);
        }
        Ok(Document { ascii: self.ascii, has_caption: self.output.caption, ..document }
            .write_to(self.format, self.out)??)
    }

    /// The format of a command that streams.
    fn format_of_rows(&self) -> Result<Format, Error> {
        match self.format {
            Format::Svg => Err(Format::NO_FIGURE.into()),
            Format::Dishas => Err(Format::NO_TABLE.into()),
            format => Ok(format),
        }
    }

    pub fn command(&mut self, command: Command) -> Done {
        let (input, context, notation) = (self.input.clone(), &self.context.clone(), self.notation());
        warn(unread::warnings(&command, &input, context));
        match command {
            Command::Open { .. } => Ok(()),
            Command::Calc { subject, detail, figure } => {
                self.calc(&input.with(Field::Subject, subject), &detail, &figure)
            }
            Command::Practise { subject, seed, key } => {
                let clock = input.get(Field::Clock).to_owned();
                let (input, exercise) = set_exercise(input.with(Field::Subject, subject), seed, context)?;
                warn(input.with(Field::Clock, clock).unread_by(&exercise.worksheet, context));
                self.print(export::exercise::document(&exercise, key, notation))
            }
            Command::Tables { edition } => {
                let system = Some(input.system(context)?).filter(|own| own.file.is_some());
                self.print(if edition { export::table::edition() } else { export::table::list(system.as_deref()) })
            }
            Command::Table { id, difference, column, way } => self.table(id, difference, column, way),
            Command::Examples { id } => self.examples(id.as_deref()),
            Command::Places { name } => self.places(name.as_deref()),
            Command::Precepts { number, text, begins, find } => {
                self.precepts(number.as_deref(), text.as_deref(), begins.as_deref(), find.as_deref())
            }
            Command::Almanac { from, to } => {
                let almanac = Almanac::of(
                    &input.request_for_any(context)?,
                    input.span(&from, to.as_ref().unwrap_or(&from), context)?,
                    context,
                )?;
                self.print(export::almanac::document(&almanac, self.output.notation))
            }
            Command::Report { session } => {
                let session = store().find(&session)?.session;
                self.print(export::session::report(
                    &session,
                    context,
                    self.output.notation.unwrap_or(session.view.notation),
                ))
            }
            Command::Bibtex { systems: mut names } => {
                names.extend(input.is_set(Field::System).then(|| input.get(Field::System).into()));
                let named: Vec<_> = names.iter().map(|name| context.system(name)).collect::<Result<_, _>>()?;
                let mut wanted = context.all_systems(&named);
                wanted.retain(|system| named.is_empty() || named.contains(system));
                Ok(self.out.write_all(export::bibtex::entries(&wanted).as_bytes())?)
            }
            Command::System { name } => self.system(name.as_deref().unwrap_or(input.get(Field::System))),
            Command::Sexa { expression, places, columns, of } => self.sexa(&expression, places, columns, &of),
            Command::Eclipses { dates, kind, extent, digits, visible, most_digits, told } => {
                let filter =
                    Filter { luminary: kind, extent, least_digits: digits, most_digits, visible, ..Filter::default() };
                self.eclipses(&dates, filter, &told)
            }
            Command::Transits { dates } => self.coverings(&subject::TRANSIT, &dates, None),
            Command::Occultations { dates, magnitude } => self.coverings(&subject::OCCULTATION, &dates, magnitude),
            Command::Stars { name, magnitude } => self.stars(&name.unwrap_or_default(), magnitude),
            Command::When { file, dates, reading } => self.when(file, &dates, &reading),
            Command::Ephemeris { body, dates, step, cite } => {
                let (span, body) = (input.span(&dates.from, &dates.to, context)?, body_named(&body)?);
                self.ephemeris(
                    &Ephemeris::new(&input.request_for_any(context)?, body, span, step.parse()?, context)?,
                    cite,
                )
            }
            Command::Compare {
                subject,
                systems,
                from,
                to,
                against,
                quantity,
                dates,
                modern_meridian,
                observed,
                source,
            } => {
                let input = input.with(Field::Subject, subject);
                let chosen = systems.iter().map(|name| context.system(name)).collect::<Result<Vec<_>, _>>();
                let chosen = chosen.map_err(|error| error.of("systems"))?;
                // A star's place is typed for the first book that is named.
                let is_placed = input.get(Field::Star).contains(char::is_numeric) && !input.is_set(Field::System);
                let input = match systems.first() {
                    Some(first) if is_placed => input.with(Field::System, first),
                    _ => input,
                };
                let rivals = Rivals::with(&input.request_of_all_systems(context)?, &chosen, MeanTime::OfSky, context)?;
                let rivals = rivals.only(&chosen).map_err(|error| error.of("systems"))?;
                warn(context.systems_left_out().into_iter().filter(|_| chosen.is_empty()));
                let rivals = if modern_meridian { rivals.on_modern_meridian() } else { rivals };
                let Some((from, to)) = from.zip(to) else {
                    if self.format == Format::Svg {
                        return Err("format: a plot needs a span; give --from and --to".into());
                    }
                    let mut comparison = rivals.compare(rivals.sky.moment)?;
                    let typed = |own: &String| {
                        Observed::typed(own, source.as_deref().unwrap_or_default(), &rivals, &comparison)
                    };
                    let observed = observed
                        .iter()
                        .map(typed)
                        .collect::<Result<Vec<_>, _>>()
                        .map_err(|cause| cause.of("observed"))?;
                    comparison.observe(&rivals, &observed);
                    return self.print(export::compare::at_moment(&rivals, &comparison, 3, notation));
                };
                let keys: Vec<_> = rivals.quantities().iter().map(|quantity| quantity.key).enumerate().collect();
                let named = choose(quantity.as_deref().unwrap_or(keys[0].1), &keys, |(_, key)| key);
                let (quantity, _) = named.map_err(|error| error.of("quantity"))?;
                let span = input.span(&from, &to, context)?;
                let errors =
                    Errors { samples: samples(&rivals, span, dates as usize).collect::<Result<_, _>>()?, rivals, span };
                // The rows keep our order, on which scripts rely.
                let mut plotted = Vec::from_iter(0..errors.rivals.books.len());
                plotted.sort_by_key(|&book| chosen.iter().position(|own| *own == errors.rivals.books[book].system));
                self.print(export::compare::over_span(&errors, &plotted, quantity, against, notation))
            }
            Command::Read { source } => self.read(&source),
            Command::Identify { written, group, source } => self.identify(&source, written, group),
            Command::Fit { wishes, source } => self.fit(&source, wishes),
            Command::Audit { file, copy } => self.audit(&file, &copy),
            Command::Collate { files, copy } => self.collate(&files, &copy),
            Command::Diagnose { subject, show } => {
                let input = input.with(Field::Subject, subject);
                let claims = input.offer(context).and_then(|_| input.read(Field::Printed, Claim::all))?;
                let diagnosis = Diagnosis::of(&input.request(context)?, &claims, context)?;
                warn(input.with(Field::Printed, "").unread_by(&diagnosis.right, context));
                self.print(match show {
                    Some(number) => export::diagnosis::side_by_side(&diagnosis, usize::from(number) - 1, notation)
                        .map_err(|error| error.of("show").with_remedy("leave it out to list them"))?,
                    None => export::diagnosis::document(&diagnosis, notation),
                })
            }
            Command::Completions { shell } => Ok(super::completions::write(shell, self.out)?),
            Command::Man => Ok(super::manual::write(self.out)?),
            Command::Notices => Ok(self.out.write_all(NOTICES.join("\n").as_bytes())?),
        }
    }

    fn calc(&mut self, input: &Input, detail: &DetailOptions, options: &FigureOptions) -> Done {
        let mut worksheet = input.worksheet(&self.context)?;
        worksheet.warnings = input.unread_by(&worksheet, &self.context);
        warn(&worksheet.warnings);
        if let Some(id) = &detail.step {
            if id.starts_with("result.") {
                return Err(
                    invalid!("step: {} is a result, which --brief gives; name a step above it", quoted(id)).into()
                );
            }
            let index = worksheet.position(id).map_err(|error| error.of("step"))?;
            return self.print(match detail.rows {
                true => export::step::rows_in_use(&worksheet, index, self.notation())
                    .map_err(|error| error.of("rows").with_remedy("leave out --rows"))?,
                false => export::step::document(&worksheet, index, self.notation()),
            });
        }
        let overlaid = |system| Overlay::named(system, &input.request(&self.context)?, &worksheet, &self.context);
        let overlay = options.overlay.as_deref().map(overlaid).transpose()?;
        options.mark.as_deref().map(|id| worksheet.figure_of(id)).transpose().map_err(|error| error.of("mark"))?;
        let drawing = Drawing {
            step: options.mark.as_deref().unwrap_or_default(),
            notation: self.notation(),
            calendar: worksheet.question.shown_in,
            magnify: options.magnify,
            looped: options.looped,
            about_sun: options.about_sun,
            name: &options.name,
            overlay: overlay.as_ref(),
            ..Drawing::default()
        };
        let detail = match detail {
            DetailOptions { brief: true, .. } => Detail::Result,
            DetailOptions { look_ups: true, .. } => Detail::LookUps,
            _ => Detail::Steps,
        };
        let is_usual = export::worksheet::is_drawn_unasked(&worksheet, &drawing, detail);
        let drawn = (options.figure || is_usual) && !options.no_figure;
        self.print(Document {
            picture: drawn.then_some(Document::PICTURE),
            ..export::worksheet::document(&worksheet, &drawing, detail)
        })
    }

    fn places(&mut self, name: Option<&str>) -> Done {
        let system = self.input.system(&self.context)?;
        let Some(name) = name else { return self.print(export::places::document(&system, None)) };
        let asked =
            Whereabouts { name: Some(name.into()).filter(|_| !name.trim().is_empty()), ..Whereabouts::default() };
        let site = system.catalogue.site(&asked, &self.context.places).map_err(|cause| Field::Place.refuse(cause));
        let sought = Sought { name, site: site.as_ref().ok().cloned() };
        match site {
            Err(refusal) if !system.catalogue.entries().iter().any(|entry| sought.admits(entry)) => Err(refusal.into()),
            _ => self.print(export::places::document(&system, Some(&sought))),
        }
    }

    fn examples(&mut self, id: Option<&str>) -> Done {
        let mut all = examples::replay();
        if let Some(id) = id {
            let ids: Vec<&str> = all.iter().map(|example| example.id).collect();
            let id = choose(id, &ids, |id| id).map_err(|error| error.of("example"))?;
            all.retain(|example| example.id == id);
        }
        self.print(export::examples::document(&all))?;
        match all.iter().find(|example| example.figures.iter().any(|figure| figure.verdict == Verdict::Misses)) {
            Some(example) => Err(invalid!("the example {} misses its tolerance", quoted(example.id)).into()),
            None => Ok(()),
        }
    }

    fn sexa(&mut self, expression: &str, places: Option<u8>, columns: bool, subject: &str) -> Done {
        let worksheet =
            std::cell::LazyCell::new(|| self.input.clone().with(Field::Subject, subject).worksheet(&self.context));
        let found = evaluate(expression, &|id| worksheet.as_ref().map_err(Refusal::clone)?.figure_of(id));
        let mut found = found.map_err(|fault| invalid!("{fault}\n  {}", fault.pointing(expression).join("\n  ")))?;
        found.places = places;
        let answer = found.write(self.output.notation.unwrap_or(found.notation));
        let workings =
            found.workings.iter().filter(|_| columns).map(|working| working.in_columns(places.unwrap_or(10)));
        let workings: Vec<Vec<String>> = workings.collect();
        if self.format == Format::Text {
            workings.iter().try_for_each(|lines| writeln!(self.out, "{}\n", lines.join("\n")))?;
            return Ok(writeln!(self.out, "{answer}")?);
        }
        let value = found.value.round(places.unwrap_or(10)).to_f64();
        let grid = Grid::new(
            "expression|>answer|>value",
            [Row::Cells(vec![expression.into(), answer.clone(), value.to_string()])],
        );
        let json =
            json!({"expression": expression, "text": answer, "value": value, "workings": workings, "program": PROGRAM});
        self.print(Document::new(Report::new("Sexagesimal arithmetic", vec![PROGRAM.into()], grid), json))
    }

    fn ephemeris(&mut self, ephemeris: &Ephemeris, cite: bool) -> Done {
        if cite && self.output.bare {
            return Err("bare: it leaves out the comments that --cite asks for; leave out one of the two".into());
        }
        // Rows on the terminal are their own progress, and a bar would break into them.
        let is_wanted = (self.output.output.is_some() || !io::stdout().is_terminal()) && io::stderr().is_terminal();
        let bar = progress_bar(is_wanted, ephemeris.rows());
        let style = (self.format_of_rows()?, self.output.notation);
        if style.0 == Format::Csv && !cite {
            warn(export::ephemeris::warnings(ephemeris));
            // These rows have no heading in which to name their calendar.
            let calendar = ephemeris.span.calendar;
            let is_asked = self.input.calendar() == Ok(calendar);
            warn((!is_asked).then(|| format!("the dates are {}, as the first was typed", calendar.name())));
        }
        let is_inset = self.output.is_inset() || style.0 == Format::Csv && !cite;
        let written =
            export::ephemeris::write(self.out, ephemeris, style, is_inset, |done| bar.set_position(done as u64));
        bar.finish_and_clear();
        Ok(written?)
    }
}
