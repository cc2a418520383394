//! A text to read: the help, an explanation, a report or a citation.

use std::cell::RefCell;

use ratatui::layout::Rect;

use crate::{
    export::{Document, exhibit, session, stars},
    research::stars::StarList,
    session::Exhibit,
    system::{Field, Refusal, subject},
    text::{pad, width},
    tui::{
        component::{Component, Errand, Queue},
        desk::Desk,
        keys::{Action, Scope},
        pen::{Pen, Run, run, wrapped},
        theme::Role,
        widgets::{List, Seek, Typed, by_words},
    },
};

const MARGIN: u16 = 20;
const MOST_LINES: usize = 2000;

pub struct Paragraph {
    /// What stands in the margin beside it.
    pub lead: String,
    pub text: Run,
}

impl Paragraph {
    pub fn new(role: Role, text: impl Into<String>) -> Self {
        Self { lead: String::new(), text: run(role, text) }
    }

    pub fn led(lead: impl Into<String>, text: impl Into<String>) -> Self {
        Self { lead: lead.into(), text: run(Role::Text, text) }
    }

    fn lines(&self, room: u16) -> Vec<Vec<Run>> {
        let (role, text) = &self.text;
        if self.lead.is_empty() {
            // A line that fits keeps its spaces, for it may be a row of a table.
            let fits = width(text) <= room.into() && !text.contains('\n');
            if fits {
                return vec![vec![self.text.clone()]];
            }
            // And one that does not is folded within its last column.
            let last = text.rfind("  ").filter(|&at| text.starts_with("  ") && width(&text[..at]) + 16 < room.into());
            let (lead, rest) = text.split_at(last.map_or(0, |at| at + 2));
            let leads = [lead.to_owned()].into_iter().chain(std::iter::repeat(" ".repeat(width(lead))));
            let folded = leads.zip(wrapped(*role, rest, room - width(lead) as u16));
            return folded.map(|(lead, line)| [vec![run(*role, lead)], line].concat()).collect();
        }
        let leads: Vec<_> = wrapped(Role::Key, &self.lead, MARGIN - 2).collect();
        let texts: Vec<_> = wrapped(*role, text, room.saturating_sub(MARGIN)).collect();
        let line = |row: usize| {
            let lead = pad(leads.get(row).map_or("", |line| &line[0].1), MARGIN.into());
            [run(Role::Key, lead)].into_iter().chain(texts.get(row).into_iter().flatten().cloned()).collect()
        };
        (0..leads.len().max(texts.len())).map(line).collect()
    }
}

pub struct Reader {
    title: &'static str,
    paragraphs: Vec<Paragraph>,
    /// As they were last set out, and for what width.
    lines: RefCell<(u16, Vec<Vec<Run>>)>,
    list: List,
    /// What can be exported from it, and the keys that it has beside those for reading.
    report: Option<(Box<Document>, Scope)>,
    /// What the session would keep of it.
    exhibit: Option<Exhibit>,
    /// The file of a fitted system, which the user may keep.
    system: Option<String>,
}

fn seek(lines: &[Vec<Run>]) -> impl Seek {
    by_words(lines.len(), |line| lines[line].iter().map(|(_, text)| text.as_str()).collect())
}

impl Reader {
    pub fn new(title: &'static str, paragraphs: Vec<Paragraph>) -> Self {
        let reader = Self {
            title,
            paragraphs,
            lines: RefCell::default(),
            list: List::default(),
            report: None,
            exhibit: None,
            system: None,
        };
        reader.set_out(75);
        reader
    }

    fn of(title: &'static str, document: Document, keys: Scope) -> Self {
        let text = document.abridged(MOST_LINES, 75);
        let mut lines: Vec<_> = text.lines().take(MOST_LINES).map(|line| Paragraph::new(Role::Text, line)).collect();
        lines.extend((lines.len() == MOST_LINES).then(|| Paragraph::new(Role::Caution, "The export has the rest.")));
        Self { report: Some((Box::new(document), keys)), ..Self::new(title, lines) }
    }

    pub fn report(document: Document) -> Self {
        Self::of("Report", document, Scope::Report)
    }

    pub fn fit(document: Document, system: Option<String>) -> Self {
        Self { system, ..Self::of("Fit", document, Scope::Report) }
    }

    pub fn dates(document: Document) -> Self {
        Self::of("When?", document, Scope::Dated)
    }

    pub fn stars(desk: &Desk) -> Result<Self, Refusal> {
        let request =
            desk.input().clone().with(Field::Subject, subject::STAR.id).with(Field::Star, "").with(Field::Given, "");
        let list = StarList::of(&request.request(desk.context())?, "", f64::MAX, desk.context())?;
        Ok(Self::of("Stars", stars::document(&list, desk.notation()), Scope::Citation))
    }

    pub fn citation(document: Document) -> Self {
        Self::of("Citation", document, Scope::Citation)
    }

    /// Opens the citation of something that can be kept.
    pub fn cite(exhibit: Exhibit, desk: &Desk, queue: &mut Queue) {
        match exhibit::document(&exhibit, desk.context(), desk.notation()) {
            Ok(document) => {
                let is_new = desk.session().exhibits.iter().all(|own| *own != exhibit);
                queue.open(Self { exhibit: is_new.then_some(exhibit), ..Self::citation(document) })
            }
            Err(cause) => queue.warn(cause),
        }
    }

    pub fn session(desk: &Desk) -> Self {
        Self::of(
            "Report of the session",
            session::report(desk.session(), desk.context(), desk.notation()),
            Scope::Citation,
        )
    }

    /// It opens on the line that has `mark`, which stands out.
    pub fn worksheets(document: Document, mark: &str) -> Self {
        let mut reader = Self::of("The right worksheet, and his beside it", document, Scope::Citation);
        reader.paragraphs.iter_mut().filter(|own| own.text.1.contains(mark)).for_each(|own| own.text.0 = Role::Error);
        reader.lines.take();
        reader.set_out(75);
        let at = reader.lines.get_mut().1.iter().position(|line| line.iter().any(|(role, _)| *role == Role::Error));
        reader.list.scroll.jump(at.unwrap_or(0).saturating_sub(6));
        reader
    }

    pub fn collation(document: Document) -> Self {
        Self::of("Collation", document, Scope::Citation)
    }

    fn set_out(&self, room: u16) {
        if self.lines.borrow().0 != room {
            self.lines.replace((room, self.paragraphs.iter().flat_map(|paragraph| paragraph.lines(room)).collect()));
        }
    }
}

impl Component for Reader {
    fn scopes(&self, _: &Desk) -> Vec<Scope> {
        match self.list.is_finding() {
            true => vec![Scope::Finding],
            false => {
                let kept = self.exhibit.iter().map(|_| Scope::Keeping).chain(self.system.iter().map(|_| Scope::Fitted));
                let own = kept.chain(self.report.iter().map(|&(_, keys)| keys));
                own.chain([Scope::Reading]).collect()
            }
        }
    }

    fn act(&mut self, action: Action, _: &mut Desk, queue: &mut Queue) {
        let lines = &self.lines.get_mut().1;
        match (action, &self.report) {
            _ if self.list.is_finding() || action == Action::Find => {
                if action == Action::Find {
                    self.list.at = self.list.scroll.top();
                }
                self.list.act(action, lines.len(), seek(lines));
                self.list.scroll.jump(self.list.at);
            }
            (Action::Back, _) => queue.close(),
            (Action::Move(movement), _) => self.list.scroll.shift(movement),
            (Action::Export, Some((document, _))) => {
                queue.close();
                queue.push(Errand::AskFormat(Some(document.clone())));
            }
            (Action::Enter, Some((_, Scope::Report | Scope::Dated))) => queue.push(Errand::FitLast),
            (Action::Save, _) if self.system.is_some() => {
                self.system.iter().for_each(|own| super::fit::ask_name(own.clone(), queue))
            }
            (Action::Save, _) => {
                queue.close();
                self.exhibit.take().into_iter().for_each(|own| queue.open(super::calculations::keep(own)));
            }
            (Action::Options, _) => {
                queue.close();
                queue.push(Errand::Act(Action::Preview));
            }
            _ => {}
        }
    }

    fn type_in(&mut self, typed: Typed, _: &mut Desk, _: &mut Queue) -> bool {
        let is_finding = self.list.type_in(typed, seek(&self.lines.get_mut().1));
        if is_finding {
            self.list.scroll.jump(self.list.at);
        }
        is_finding
    }

    fn draw(&self, pen: &mut Pen, area: Rect, _: &Desk) {
        let room = area.width.saturating_sub(5).min(if self.report.is_some() { 120 } else { 100 });
        self.set_out(room);
        let lines = &self.lines.borrow().1;
        let inside =
            pen.window(area, (room + 1, lines.len().min(1000) as u16 + u16::from(self.list.is_finding())), self.title);
        let inside = self.list.draw_finder(pen, inside);
        let page = self.list.scroll.page(inside.height.into(), lines.len());
        let inside = pen.scrollbar(Rect { width: inside.width + 1, ..inside }, &page, lines.len());
        pen.lines(inside, lines[page.clone()].iter().cloned());
        if self.list.is_finding() && page.contains(&self.list.at) {
            pen.highlight(inside, self.list.at - page.start, Role::Selected);
        }
    }
}
