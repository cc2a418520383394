//! The Examples screen: each figure that a book prints, beside ours.

use ratatui::layout::Rect;

use crate::{
    export::examples::{remarks, standing, tally, units},
    research::examples::{Example, Replayed, Standing, Verdict, replay},
    text::{clip, pad},
    tui::{
        dialog::Dialog,
        keys::Action,
        model::{Screen, Workbench},
        pen::{Pen, inset, run, split_bottom, split_top, wrapped},
        scroll::Scroll,
        theme::Role,
    },
};

#[derive(Default)]
pub struct Examples {
    pub all: Vec<Example>,
    /// For each line, its example, and its figure unless it is the title.
    lines: Vec<(usize, Option<usize>)>,
    at: usize,
    scroll: Scroll,
}

impl Examples {
    pub fn enter(&mut self) {
        if self.all.is_empty() {
            self.all = replay();
            for (index, example) in self.all.iter().enumerate() {
                self.lines.extend(
                    [None].into_iter().chain((0..example.figures.len()).map(Some)).map(|figure| (index, figure)),
                );
            }
        }
    }

    fn line(&self, at: usize) -> Option<(&Example, Option<&Replayed>)> {
        self.lines
            .get(at)
            .map(|&(example, figure)| (&self.all[example], figure.map(|figure| &self.all[example].figures[figure])))
    }

    /// The words of the selected line.
    pub fn words(&self) -> &'static str {
        self.line(self.at).map_or("", |(example, figure)| figure.map_or(example.title, |figure| figure.quantity))
    }
}

impl Workbench {
    pub fn act_in_examples(&mut self, action: Action) {
        let examples = &mut self.examples;
        let Some((example, figure)) = examples.line(examples.at) else { return };
        let (id, figure) = (example.id, figure.or(example.figures.first()).cloned());
        let mut titles = (0..examples.lines.len()).filter(|&at| examples.lines[at].1.is_none());
        match (action, figure) {
            (Action::Move(movement), _) => {
                examples.at = examples.scroll.moved(examples.at, movement, examples.lines.len())
            }
            (Action::Line(at), _) => examples.at = at,
            (Action::Next(by), _) => {
                let title =
                    if by > 0 { titles.find(|&at| at > examples.at) } else { titles.rfind(|&at| at < examples.at) };
                examples.at = title.unwrap_or(examples.at);
            }
            (Action::Enter, Some(figure)) => match (figure.input.clone(), figure.table) {
                (Some(input), _) => self.open_live(id, input, figure.step()),
                (None, Some(canon)) => self.show_table(canon),
                (None, None) => self.dialog = Some(Dialog::calculator(figure.expression)),
            },
            (Action::Back, _) => self.show(Screen::Reckon),
            _ => {}
        }
    }

    pub fn draw_examples(&self, pen: &mut Pen, area: Rect) {
        let examples = &self.examples;
        let (head, rest) = split_top(pen.pane(area, "Examples", &tally(&examples.all), true), 1);
        let (body, foot) = split_bottom(rest, 5);
        let figures = if area.width >= 130 { 26 } else { 13 };
        let names = (usize::from(area.width) - 2 * figures - 24).min(60);
        let cells = |quantity: &str, printed: &str, ours: &str, units: &str| {
            let [printed, ours] = [printed, ours].map(|figure| clip(figure, figures - 1));
            format!(" {}{printed:>figures$}{ours:>figures$}{units:>6} ", pad(quantity, names))
        };
        pen.text(inset(head), 0, Role::Heading, &cells("", "printed", "ours", "units"));
        pen.list(body, &examples.scroll, (examples.at, examples.lines.len()), |at| match examples.line(at) {
            Some((_, Some(figure))) => vec![
                run(Role::Text, cells(figure.quantity, figure.printed, &figure.ours, &units(figure))),
                match figure.standing() {
                    _ if figure.verdict == Verdict::Misses => run(Role::Error, figure.verdict.id()),
                    Standing::Exact | Standing::Near if figure.fitted => run(Role::Faint, "fitted"),
                    Standing::Exact | Standing::Near => run(Role::Faint, if figure.given { "given" } else { "" }),
                    far => run(Role::Caution, far.id()),
                },
            ],
            line => vec![run(Role::Title, line.map_or("", |(example, _)| example.title))],
        });
        let Some((example, figure)) = examples.line(examples.at) else { return };
        let inside = inset(pen.pane(foot, "Source", example.source, false));
        let about = figure.map_or("Enter opens it as a live calculation.".into(), |figure| {
            let Replayed { quantity, printed, ours, .. } = figure;
            format!("{quantity}: printed {printed}, ours {ours}: {}. {}", standing(figure), remarks(figure))
        });
        pen.lines(inside, wrapped(Role::Text, &about, inside.width));
    }
}
