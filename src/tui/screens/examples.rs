//! The Examples screen: each figure that a book prints, beside ours.

use ratatui::layout::Rect;

use super::Screen;
use crate::{
    error::Error,
    export::{
        self, Format,
        examples::{nearness, remarks, tally},
    },
    research::examples::{Example, Nearness, Replayed, Verdict, replay},
    sexagesimal::in_full_places,
    text::pad,
    tui::{
        component::{Component, Errand, Explanation, Queue, ScreenComponent},
        desk::Desk,
        dialog::{Calculator, Paragraph},
        exporter::Outgoing,
        keys::{Action, Scope},
        pen::{Pen, Run, inset, run, split_bottom, split_left, split_top, wrapped},
        theme::Role,
        widgets::{List, Seek, Typed, by_words},
    },
};

#[derive(Default)]
pub struct Examples {
    replayed: Replays,
    list: List,
}

#[derive(Default)]
struct Replays {
    all: Vec<Example>,
    /// For each line, its example, and its figure unless it is the title.
    lines: Vec<(usize, Option<usize>)>,
    tally: String,
}

impl Replays {
    fn line(&self, at: usize) -> Option<(&Example, Option<&Replayed>)> {
        let &(example, figure) = self.lines.get(at)?;
        Some((&self.all[example], figure.map(|figure| &self.all[example].figures[figure])))
    }

    fn seek(&self) -> impl Seek {
        by_words(self.lines.len(), |at| match self.line(at) {
            Some((_, Some(figure))) => format!("{} {} {}", figure.quantity, figure.printed, figure.nearness().id()),
            line => line
                .map(|(example, _)| format!("{} {} {}", example.title, example.id, example.source))
                .unwrap_or_default(),
        })
    }
}

/// The room for a figure, and for how ours stands to it.
const FIGURE: usize = 25;
const STANDING: usize = 22;

/// Every figure has its point in one column.
fn ranged(figure: &str) -> String {
    let whole = figure.find(';').filter(|&at| at <= 6).unwrap_or(if figure.len() <= 6 { figure.len() } else { 6 });
    pad(&format!("{}{}", " ".repeat(6 - whole), in_full_places(figure)), FIGURE)
}

fn standing(figure: &Replayed) -> Run {
    let how = match (figure.nearness(), figure.units) {
        _ if figure.verdict == Verdict::Misses => return run(Role::Error, figure.verdict.id()),
        (Nearness::Exact, _) => "the same".into(),
        (Nearness::Slip, _) => "the book slipped".into(),
        (_, Some(units)) => format!("{} {}", units.abs(), if units < 0 { "less" } else { "more" }),
        (_, None) => "differs".into(),
    };
    let role = if matches!(figure.nearness(), Nearness::Exact | Nearness::Near) { Role::Text } else { Role::Caution };
    run(
        role,
        how + if figure.fitted {
            ", by fitting"
        } else if figure.given {
            ", partly his"
        } else {
            ""
        },
    )
}

impl Examples {
    pub fn select(&mut self, id: &str) {
        let is_it = |&(example, _): &(usize, Option<usize>)| self.replayed.all[example].id == id;
        self.list.at = self.replayed.lines.iter().position(is_it).unwrap_or(self.list.at);
    }

    fn open(&self, desk: &mut Desk, queue: &mut Queue) {
        let Some((example, figure)) = self.replayed.line(self.list.at) else { return };
        let Some(figure) = figure.or(example.figures.first()) else { return };
        match (figure.input.clone(), figure.table) {
            (Some(input), _) => desk.open_live(example.id, input, figure.step(), queue),
            (None, Some(canon)) => queue.push(Errand::ShowTable(canon)),
            (None, None) => queue.open(Calculator::new(figure.expression, desk)),
        }
    }
}

impl Component for Examples {
    fn scopes(&self, _: &Desk) -> Vec<Scope> {
        if self.list.is_finding() { vec![Scope::Finding] } else { vec![Scope::Examples, Scope::Anywhere] }
    }

    fn act(&mut self, action: Action, desk: &mut Desk, queue: &mut Queue) {
        let (lines, at) = (&self.replayed.lines, self.list.at);
        let mut titles = (0..lines.len()).filter(|&line| lines[line].1.is_none());
        match action {
            _ if self.list.act(action, lines.len(), self.replayed.seek()) => {}
            Action::Part(1..) => self.list.at = titles.find(|&line| line > at).unwrap_or(at),
            Action::Part(_) => self.list.at = titles.rfind(|&line| line < at).unwrap_or(at),
            Action::Enter => self.open(desk, queue),
            Action::Back => queue.show(Screen::Reckon),
            _ => {}
        }
    }

    fn type_in(&mut self, typed: Typed, _: &mut Desk, _: &mut Queue) -> bool {
        self.list.type_in(typed, self.replayed.seek())
    }

    fn draw(&self, pen: &mut Pen, area: Rect, _: &Desk) {
        let is_wide = area.width >= 160;
        let (main, side) = if is_wide { split_left(area, area.width * 2 / 3) } else { split_bottom(area, 5) };
        let (divider, side) = split_left(side, is_wide.into());
        let (head, body) = split_top(pen.pane(main, "Examples", &self.replayed.tally, true), 1);
        let has_ours = main.width >= 110;
        let names = usize::from(main.width) - FIGURE * (1 + usize::from(has_ours)) - STANDING - 5;
        let line = |name: &str, [printed, ours]: [String; 2]| {
            format!(" {} {printed}{} ", pad(name, names), if has_ours { &ours } else { "" })
        };
        let headings = line("", ["the book has", "we have"].map(|own| pad(&format!("    {own}"), FIGURE)));
        pen.text(split_left(head, 1).1, 0, Role::Heading, &format!("{headings}ours, in its last place"));
        self.list.draw(pen, body, self.replayed.lines.len(), |at| match self.replayed.line(at) {
            Some((_, Some(own))) => {
                vec![run(Role::Text, line(own.quantity, [own.printed, &own.ours].map(ranged))), standing(own)]
            }
            line => vec![run(Role::Title, line.map_or("", |(example, _)| example.title))],
        });
        let Some((example, figure)) = self.replayed.line(self.list.at) else { return };
        let inside = inset(pen.pane(side, "Source", example.source, false));
        let about = figure.map_or(format!("{}. Enter opens it as a live calculation.", example.title), |figure| {
            let Replayed { quantity, printed, ours, .. } = figure;
            let how = match (figure.fitted, figure.given) {
                (true, _) => " A constant of ours was fitted to it, so it proves nothing.",
                (_, true) => " Ours is worked from the book's own earlier figures.",
                _ => "",
            };
            format!("{quantity}: the book has {printed}, and we have {ours}.{how} {}", remarks(figure))
        });
        pen.lines(inside, wrapped(Role::Text, &about, inside.width));
        pen.divider(divider);
    }
}

impl ScreenComponent for Examples {
    fn enter(&mut self, _: &mut Desk, _: &mut Queue) {
        if self.replayed.all.is_empty() {
            let (all, mut lines) = (replay(), Vec::new());
            for (index, example) in all.iter().enumerate() {
                lines.push((index, None));
                lines.extend((0..example.figures.len()).map(|figure| (index, Some(figure))));
            }
            self.replayed = Replays { tally: tally(&all), all, lines };
        }
    }

    fn exported(&self, _: Format, _: &Desk) -> Result<Outgoing, Error> {
        Ok(Outgoing::of("examples", export::examples::document(&self.replayed.all)))
    }

    fn explained(&self, _: &Desk) -> Explanation {
        let Some((example, figure)) = self.replayed.line(self.list.at) else { return Explanation::default() };
        let remark = figure.map(|own| format!("{}: {}. {}", own.quantity, nearness(own), remarks(own)));
        Explanation {
            paragraphs: remark.into_iter().map(|remark| Paragraph::new(Role::Text, remark)).collect(),
            words: figure.map_or(example.title, |figure| figure.quantity).into(),
        }
    }
}
