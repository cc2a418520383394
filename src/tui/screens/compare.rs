//! The Compare screen: every system beside the sky, at the current moment and over a span.

use std::collections::BTreeSet;

use ratatui::layout::Rect;

use super::Survey;
use crate::{
    export::{
        Document, Row,
        compare::{CONJECTURAL, at_moment, mean_time, moment_grid, over_span, place, poles, statistics_cells, trust},
    },
    research::{
        compare::{Comparison, MeanTime, Rivals, subjects},
        errors::{Argument, Errors, Sample},
    },
    system::Field,
    table::Provenance,
    time::Clock,
    tui::{
        jobs::{Batch, Job, Search},
        keys::Action,
        message::Command,
        model::Workbench,
        panes::draw_picture,
        pen::{Pen, inset, run, split_bottom, split_top, wrapped},
        scroll::{Scroll, cycle},
        theme::Role,
    },
};

/// The fewest rows in which a strip has its name, and its scale on both sides of zero.
const STRIP: usize = 5;

struct Compared {
    comparison: Comparison,
    trust: String,
    errors: Errors,
}

#[derive(Default)]
pub struct Compare {
    pub survey: Survey,
    pub search: Option<Search>,
    compared: Option<Result<Compared, String>>,
    book: usize,
    /// The ids of the systems that are taken out of the plot.
    hidden: BTreeSet<&'static str>,
    quantity: usize,
    argument: Argument,
    /// Counted along the plot's axis.
    cursor: usize,
    /// The samples, in the order of that axis.
    order: Vec<usize>,
    scroll: Scroll,
}

impl Compare {
    fn sort(&mut self) {
        let Some(Ok(Compared { errors, comparison, .. })) = &self.compared else { return };
        let along = |&index: &usize| errors.samples[index].argument(self.argument);
        self.order = (0..errors.samples.len()).collect();
        self.order.sort_by(|a, b| along(a).total_cmp(&along(b)));
        let from_compared =
            |&place: &usize| (errors.samples[self.order[place]].comparison.moment - comparison.moment).abs();
        self.cursor = (0..self.order.len()).min_by_key(from_compared).unwrap_or(0);
    }

    fn plotted(&self, rivals: &Rivals) -> Vec<usize> {
        (0..rivals.books.len()).filter(|&book| !self.hidden.contains(rivals.books[book].system.id)).collect()
    }

    fn sample(&self) -> Option<&Sample> {
        self.compared.as_ref()?.as_ref().ok()?.errors.samples.get(*self.order.get(self.cursor)?)
    }
}

impl Workbench {
    pub fn refresh_compare(&mut self) {
        let (compare, mut input) = (&mut self.compare, self.session.current().input.clone());
        if !input.subject().is_ok_and(|subject| subjects().any(|own| own == subject)) {
            input.set(Field::Subject, "");
        }
        let is_search = input.subject().is_ok_and(|subject| !crate::system::subject::BODIES.contains(&subject));
        if !compare.survey.follow(&input, if is_search { (-15, 15) } else { (-2, 2) }) {
            return;
        }
        let compared = compare.survey.question().and_then(|_| {
            let rivals = Rivals::of(&input, MeanTime::OfBook).map_err(|refusal| refusal.to_string())?;
            let comparison = rivals.compare(rivals.sky.moment).map_err(|refusal| refusal.to_string())?;
            let span = compare.survey.span.ok_or("Give a span of dates.")?;
            let is_doubtful = comparison.marks.iter().any(|marks| marks.contains(Provenance::Conjectural));
            let mut notes: Vec<String> = mean_time(&rivals).into_iter().chain(poles(&rivals)).collect();
            notes.extend(is_doubtful.then(|| CONJECTURAL.into()).into_iter().chain(trust(&rivals, comparison.moment)));
            for warning in span.warnings(rivals.sky.system) {
                notes.extend((!notes.iter().any(|note| note == warning)).then(|| warning.into()));
            }
            let trust = notes.join(" ");
            Ok(Compared { comparison, trust, errors: Errors { rivals, span, samples: Vec::new() } })
        });
        (compare.search, compare.order) = (None, Vec::new());
        if let Ok(Compared { errors, comparison, .. }) = &compared {
            compare.book = compare.book.min(errors.rivals.books.len().saturating_sub(1));
            compare.quantity = compare.quantity.min(comparison.quantities.len() - 1);
            let stop_flag = compare.search.insert(Search::default()).0.clone();
            self.commands.push(Command::Work(Job::Errors(stop_flag, Box::new(errors.rivals.clone()), errors.span)));
        }
        compare.compared = Some(compared);
    }

    pub fn found_samples(&mut self, Batch { stop_flag, found, is_last }: Batch<Sample>) {
        if let (false, Some(Ok(compared))) = (stop_flag.is_void(), &mut self.compare.compared) {
            compared.errors.samples.extend(found);
            self.compare.search.take_if(|_| is_last);
            self.compare.sort();
        }
    }

    fn compared(&self) -> Result<&Compared, String> {
        self.compare.compared.as_ref().ok_or("Nothing is compared yet.")?.as_ref().map_err(String::clone)
    }

    pub fn compare_document(&self) -> Result<Document, String> {
        let (Compared { comparison, errors, .. }, notation) = (self.compared()?, self.session.view.notation);
        let moment = at_moment(&errors.rivals, comparison, notation);
        let mut document = over_span(
            errors,
            &self.compare.plotted(&errors.rivals),
            self.compare.quantity,
            self.compare.argument,
            notation,
        );
        document.report.grids.extend(moment.report.grids);
        document.report.notes.push(format!("After the first table: {}.", moment.report.title));
        document.json["moment"] = moment.json;
        Ok(document)
    }

    pub fn act_in_compare(&mut self, action: Action) {
        let compare = &mut self.compare;
        let Some(Ok(Compared { errors, comparison, .. })) = &compare.compared else {
            return self.act_on_survey(action);
        };
        let last = compare.order.len().saturating_sub(1);
        let moved = |by: i64| compare.cursor.saturating_add_signed(by as isize).min(last);
        match action {
            Action::Move(movement) => {
                compare.book = compare.scroll.moved(compare.book, movement, errors.rivals.books.len())
            }
            Action::Line(book) => compare.book = book.min(errors.rivals.books.len().saturating_sub(1)),
            Action::Sideways(by) => compare.cursor = moved(by * (last as i64 / 70).max(1)),
            Action::Next(by) => compare.cursor = moved(by),
            Action::Choose => compare.quantity = (compare.quantity + 1) % comparison.quantities.len(),
            Action::Toggle => {
                let Some(id) = errors.rivals.books.get(compare.book).map(|book| book.system.id) else { return };
                if !compare.hidden.remove(id) {
                    compare.hidden.insert(id);
                }
            }
            Action::Vary => {
                compare.argument = cycle(&Argument::ALL, compare.argument, 1);
                compare.sort();
            }
            Action::Enter => {
                let (Some(sample), Some(book)) = (compare.sample(), errors.rivals.books.get(compare.book)) else {
                    return;
                };
                let (subject, system, mut moment) = (book.offer.subject.id, book.system.id, sample.comparison.moment);
                // A search must start before the event, which this book may put on an earlier day.
                if comparison.quantities[0].unit == crate::sexagesimal::Unit::Hours {
                    let hours = sample.comparison.books[compare.book][0].unwrap_or(12.0);
                    moment =
                        crate::time::Moment::new(moment.day(), crate::sexagesimal::Hours::from_f64(hours)).round(1);
                }
                self.open_at(subject, moment, Some((system, Clock::Apparent)));
            }
            _ => self.act_on_survey(action),
        }
    }

    pub fn draw_compare(&self, pen: &mut Pen, area: Rect) {
        let (compare, notation) = (&self.compare, self.session.view.notation);
        let Compared { comparison, trust, errors } = match self.compared() {
            Ok(compared) => compared,
            Err(cause) => return super::draw_refusal(pen, area, "Compare", &cause),
        };
        let (rivals, count) = (&errors.rivals, comparison.quantities.len());
        let first = if count > 3 { compare.quantity.min(count - 2) } else { 0 };
        let grid = moment_grid(
            rivals,
            comparison,
            &(first..count).take(if count > 3 && area.width < 120 { 2 } else { 3 }).collect::<Vec<_>>(),
            notation,
        );
        let trust: Vec<_> = wrapped(Role::Faint, trust, area.width - 2).collect();
        // The list scrolls before the plot is squeezed.
        let room = usize::from(area.height).saturating_sub(trust.len() + STRIP + 7).max(4);
        let (top, below) = split_top(area, (grid.rows.len().min(room) + trust.len()) as u16 + 2);
        let (name, calendar) = (rivals.sky.offer.subject.name, rivals.asked.shown_in);
        let more = if grid.rows.len() > room {
            format!("{} of {}: ", compare.book + 1, rivals.books.len())
        } else {
            String::new()
        };
        let about = format!(
            "{more}{name}, {}, {}{} apparent",
            place(rivals),
            comparison.moment.write(calendar),
            calendar.style()
        );
        let (head, rest) = split_top(pen.pane(top, "Compare", &about, true), 1);
        let text = |row: &Row| {
            if let Row::Cells(cells) = row {
                grid.ranged(cells).join(if area.width < 100 && count > 2 { " " } else { "   " })
            } else {
                String::new()
            }
        };
        pen.text(inset(head), 0, Role::Heading, &text(&grid.headings()));
        let (rows, foot) = split_bottom(rest, trust.len() as u16);
        // The sky's row stays in sight below the books'.
        let (rows, sky) = split_bottom(rows, 1);
        pen.text(inset(sky), 0, Role::Text, &grid.rows.last().map(text).unwrap_or_default());
        pen.list(rows, &compare.scroll, (compare.book, rivals.books.len()), |at| {
            let is_hidden = rivals.books.get(at).is_some_and(|book| compare.hidden.contains(book.system.id));
            let row = text(&grid.rows[at]);
            vec![if is_hidden { run(Role::Faint, row + "  hidden") } else { run(Role::Text, row) }]
        });
        pen.lines(inset(foot), trust);

        let (quantity, plotted) = (comparison.quantities[compare.quantity], compare.plotted(rivals));
        let mut plot = errors.plot(&plotted, compare.quantity, compare.argument);
        plot.cursor = compare.sample().map(|sample| sample.argument(compare.argument));
        let about = match (&compare.search, errors.samples.last()) {
            (Some(_), last) => format!(
                "working, {:.0}%; Esc stops",
                100.0 * last.map_or(0.0, |last| errors.span.passed(last.comparison.moment))
            ),
            _ if plotted.is_empty() && !rivals.books.is_empty() => "every system is hidden; x puts one back".into(),
            _ => format!("in {}, against {}, {}", quantity.key, compare.argument.id(), errors.span.describe()),
        };
        let (canvas, foot) = split_bottom(inset(pen.pane(below, "Error", &about, false)), 1);
        // The scale stays that of all, though only the strips from the selected one's on have room.
        let strips = (usize::from(canvas.height).saturating_sub(1) / STRIP).max(1);
        let selected = plotted.partition_point(|&book| book < compare.book);
        plot.series.drain(..selected.min(plot.series.len().saturating_sub(strips)));
        plot.series.truncate(strips);
        for series in &mut plot.series {
            let book = rivals.books.iter().position(|book| book.system.name == series.name).unwrap_or(0);
            if let Some([rms, mean, ..]) =
                errors.statistics(book, compare.quantity).map(|all| statistics_cells(all, quantity, notation))
            {
                series.name = format!("{}: rms {rms}, mean {mean}", series.name);
            }
        }
        let ratio = self.settings.cell_ratio;
        draw_picture(
            pen,
            canvas,
            &plot.figure((canvas.width, canvas.height), ratio, |error| quantity.write_error(error, notation)),
            ratio,
        );
        if let Some(sample) = compare.sample().filter(|_| compare.book < rivals.books.len()) {
            let error = sample
                .comparison
                .error(compare.book, compare.quantity)
                .map_or("none".into(), |error| quantity.write_error(error, notation));
            let date = sample.comparison.moment.write_briefly(errors.span.calendar);
            let (system, overbearing) =
                (rivals.books[compare.book].system, errors.overbearing(&plotted, compare.quantity));
            let hint = match overbearing {
                _ if compare.hidden.contains(system.id) => format!("{} is hidden.", system.name),
                Some(other) => format!("{} sets the scale.", other.name),
                None => "Enter opens it.".into(),
            };
            let reading = format!("{} at {date}: {error}. ", system.name);
            pen.line(foot, 0, &[run(Role::Marked, reading), run(Role::Faint, hint)]);
        }
    }
}
