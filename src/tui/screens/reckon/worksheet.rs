//! The Worksheet pane: the steps, or every body as one table.

use ratatui::layout::Rect;

use crate::{
    place::Authority,
    reckon::{Position, Worksheet, sign_and_degree},
    research::diagnose::{Claim, Printed},
    research::examples::{Nearness, Replayed, printed_for},
    session::as_saved,
    sexagesimal::{Hours, Notation, Ranging, in_full_places},
    system::Field,
    table::Provenance,
    text::{list, pad, width, wrap},
    tui::{
        desk::Desk,
        keys::Action,
        pen::{Pen, Run, fitting, inset, run, split_bottom, split_left, split_top, wrapped, wrapped_within},
        theme::Role,
        widgets::{List, Seek, Typed, by_words, role_of},
    },
    worksheet::Step,
};

#[derive(Default)]
pub struct Steps {
    /// The steps that can be selected, by their places in the worksheet.
    selectable: Vec<usize>,
    positions: Option<Vec<Position>>,
    pub list: List,
    /// Each step's figure, and the selected one's arithmetic, in this notation.
    figures: Vec<String>,
    ranging: Ranging,
    labels: Vec<String>,
    /// The room that the marks take in words.
    marks: usize,
    pub rule: Option<String>,
    notation: Notation,
    /// The book's own figures, if this is one of its examples.
    pub printed: Vec<Replayed>,
}

enum Line {
    Section(String),
    /// A step's name, where its figure leaves no room for it.
    Name(usize),
    /// With whether its name is on this line.
    Step(usize, bool),
    /// The book's own figure for the step above.
    Printed(usize),
    /// The name of one that is made of several steps.
    Aside(String),
}

/// `room` is the pane's width, and `fits` says whether a step's name has room beside its figure.
fn outline(steps: &[Step], printed: &[Replayed], room: usize, fits: impl Fn(usize) -> bool) -> Vec<Line> {
    let mut lines = Vec::with_capacity(steps.len() + 8);
    for (index, step) in steps.iter().enumerate() {
        if index == 0 || steps[index - 1].section.title != step.section.title {
            lines.extend(wrap(step.section.title, room - 2).into_iter().map(Line::Section));
        }
        lines.extend((!fits(index)).then_some(Line::Name(index)));
        lines.push(Line::Step(index, fits(index)));
        for (at, own) in printed.iter().enumerate().filter(|own| step.section.has(step.term, own.1.step())) {
            let name = wrap(own.quantity, room.saturating_sub(6)).into_iter().filter(|_| !own.is_of_one_step());
            lines.extend(name.map(Line::Aside).chain([Line::Printed(at)]));
        }
    }
    lines
}

/// It ends in column `end`, under our figure.
fn printed_line(own: &Replayed, ranging: &Ranging, end: usize) -> Vec<Run> {
    let name = if own.units == Some(0) { "printed the same" } else { "printed" };
    let figure = if own.is_of_one_step() { ranging.set(own.printed) } else { in_full_places(own.printed) };
    let figure =
        if own.is_of_one_step() || own.units == Some(0) { figure } else { format!("{figure}, ours {}", own.ours) };
    let role = if matches!(own.nearness(), Nearness::Exact | Nearness::Near) { Role::Latin } else { Role::Caution };
    vec![run(Role::Faint, pad(&format!("    {name}"), end.saturating_sub(width(&figure) + 1)) + " "), run(role, figure)]
}

fn letter(step: &Step) -> Run {
    let letter = step.provenance().map_or(step.mark().chars().next().unwrap_or(' '), Provenance::letter);
    run(step.provenance().map_or(Role::Faint, role_of), letter)
}

fn seek(selectable: &[usize], desk: &Desk) -> impl Seek {
    by_words(selectable.len(), |at| {
        let Some(worksheet) = desk.worksheet() else { return String::new() };
        let step = &worksheet.steps.all()[selectable[at]];
        let figure = worksheet.show(step, desk.notation());
        [&worksheet.label(step), step.latin(), step.precept(), step.mark(), &in_full_places(&figure), &figure]
            .join(" | ")
    })
}

impl Steps {
    /// The selected step's place in the worksheet.
    pub fn index(&self) -> usize {
        self.selectable.get(self.list.at).copied().unwrap_or(0)
    }

    pub fn selected<'a>(&self, desk: &'a Desk) -> Option<&'a Step> {
        desk.worksheet()?.steps.all().get(self.index())
    }

    pub fn is_almanac(&self) -> bool {
        self.positions.is_some()
    }

    pub fn is_behind(&self, desk: &Desk) -> bool {
        self.notation != desk.notation()
    }

    /// Selects the step that the view names; failing that, the last look-up on the way to the main result.
    pub fn take_up(&mut self, desk: &Desk) {
        self.notation = desk.notation();
        let Some(worksheet) = desk.worksheet() else { return (self.selectable, self.positions) = (Vec::new(), None) };
        let steps = &worksheet.steps;
        (self.positions, self.printed) = (worksheet.positions(), printed_for(worksheet));
        self.selectable = match &self.positions {
            Some(positions) => positions.iter().map(|position| position.longitude).collect(),
            None => (0..steps.all().len()).collect(),
        };
        let figures: Vec<String> = steps.all().iter().map(|step| worksheet.show(step, self.notation)).collect();
        self.labels = steps.all().iter().map(|step| worksheet.label(step)).collect();
        self.marks = steps.all().iter().map(|step| width(step.mark_in_words()) + 1).max().unwrap_or(0).clamp(14, 28);
        self.ranging = Ranging::of(&figures);
        self.figures = figures.iter().map(|figure| self.ranging.set(figure)).collect();
        let main = ["eclipse.digits", "covering.middle", "horizon.altitude", "planet.longitude", "houses.ascendant"];
        let main = main.into_iter().find_map(|id| steps.position(id));
        let on_the_way = &steps.all()[..main.map_or(steps.all().len(), |main| main + 1)];
        let step = steps
            .position(&desk.view().step)
            .or_else(|| on_the_way.iter().rposition(|step| step.cells().is_some()))
            .or(main);
        let last = if self.is_almanac() { 0 } else { self.selectable.len().saturating_sub(1) };
        self.list.at = self.selectable.iter().position(|&own| Some(own) == step).unwrap_or(last);
    }

    /// Finds the selected step's rule.
    pub fn explain(&mut self, desk: &Desk) {
        let worksheet = desk.worksheet().filter(|_| !self.selectable.is_empty());
        self.rule = worksheet.and_then(|worksheet| worksheet.rule(self.index(), self.notation));
    }

    /// Says whether the action was the pane's.
    pub fn act(&mut self, action: Action, desk: &Desk) -> bool {
        let (Action::Sideways(by), Some(worksheet), false) = (action, desk.worksheet(), self.is_almanac()) else {
            return self.list.act(action, self.selectable.len(), seek(&self.selectable, desk));
        };
        let (steps, at) = (&worksheet.steps, self.list.at);
        let uses_it = |&later: &usize| steps.sources(later).contains(&at);
        let to = if by < 0 { steps.sources(at).first().copied() } else { (at..steps.all().len()).find(uses_it) };
        self.list.at = to.unwrap_or(at);
        true
    }

    pub fn type_in(&mut self, typed: Typed, desk: &Desk) -> bool {
        self.list.type_in(typed, seek(&self.selectable, desk))
    }

    /// The result, and what must be said of it.
    fn head(&self, worksheet: &Worksheet, area: Rect, desk: &Desk) -> Vec<Vec<Run>> {
        let stale = if desk.refusal().is_some() { "(last good result) " } else { "" };
        let result = if self.is_almanac() { String::new() } else { format!("= {}", worksheet.headline(self.notation)) };
        let mut head: Vec<_> = wrapped(Role::Title, format!("{stale}{result}").trim(), area.width).take(2).collect();
        let claims = Claim::all(desk.input().get(Field::Printed)).unwrap_or_default();
        for own in Printed::all(&claims, worksheet).into_iter().flatten().take(2) {
            let off = own.write_difference(own.shortest(own.value - own.right), self.notation);
            let his = format!(
                "His {}: {}, off by {off}",
                own.label.to_lowercase(),
                own.write(
                    own.value,
                    if self.notation == Notation::Sexagesimal { Notation::Zodiac } else { self.notation }
                )
            );
            head.extend(wrapped(Role::Latin, &his, area.width));
        }
        let conjecture = worksheet.conjecture().filter(|_| !self.is_almanac());
        let mut caveats = Vec::from_iter(conjecture.as_deref().into_iter().chain(worksheet.caveats())).join(" ");
        if worksheet.rests_on().of_place().contains(Provenance::Conjectural) {
            let site = &worksheet.question.site;
            caveats += match [site.meridian_from, site.pole_from].map(|own| own == Authority::Conjecture) {
                [true, false] => " The meridian is conjectural.",
                [false, true] => " The pole is conjectural.",
                _ => " The meridian or the pole is conjectural.",
            };
        }
        // One that is fixed to the minute needs no line of a small pane.
        if let Some(words) = worksheet.fineness_in_words().filter(|_| worksheet.fineness() > Some(Hours::minutes(1))) {
            caveats = format!("{words} {}", caveats.trim());
        }
        head.extend(wrapped_within(Role::Caution, caveats.trim(), area.width, if area.height < 18 { 2 } else { 5 }));
        let saved = desk.differences().iter().rev().take(2).map(|part| match part.is_of_file() {
            true => "  a witness has changed since this was saved".into(),
            false => format!("  saved {} was {}", part.key, as_saved(&part.key, &part.saved)),
        });
        head.extend(saved.map(|line| vec![run(Role::Caution, line)]));
        head
    }

    /// The selected step's mark in words, its precept and its Latin; then its rule, or the steps that it came from.
    fn foot(&self, worksheet: &Worksheet, room: u16) -> Vec<Vec<Run>> {
        let (steps, index) = (worksheet.steps.all(), self.index());
        let (step, role) = (&steps[index], letter(&steps[index]).0);
        let mark = |step: &Step| match step.mark_in_words() {
            "" => String::new(),
            words => format!("{}: {words}", letter(step).1),
        };
        if let Some(position) = self.positions.as_ref().and_then(|all| all.get(self.list.at)) {
            let latitude =
                position.latitude.map(|at| mark(&steps[at])).filter(|own| !own.is_empty() && *own != mark(step));
            let latitude = latitude.map(|own| format!("; latitude {own}")).unwrap_or_default();
            return vec![
                vec![run(Role::Text, mark(step) + &latitude)],
                vec![run(Role::Faint, "Enter opens its worksheet.")],
            ];
        }
        let has_room = width(&mark(step)) + width(step.precept()) + width(step.latin()) + 4 <= room.into();
        let latin = run(Role::Latin, if has_room { step.latin() } else { "" });
        let parts = [run(role, mark(step)), run(Role::Faint, step.precept()), latin];
        let mut first: Vec<Run> = Vec::new();
        for part in parts.into_iter().filter(|(_, text)| !text.is_empty()) {
            first.extend((!first.is_empty()).then(|| run(Role::Faint, ", ")));
            first.push(part);
        }
        let sources =
            list(worksheet.steps.sources(index).into_iter().map(|source| worksheet.label(&steps[source])), "and");
        let mut lines = vec![first];
        match &self.rule {
            Some(rule) if width(rule) <= room.into() => lines.push(vec![run(Role::Source, rule)]),
            _ if !has_room => lines.push(vec![run(Role::Latin, step.latin())]),
            _ if sources.is_empty() || width(&sources) + 5 > room.into() => {}
            _ => lines.push(vec![run(Role::Faint, "from "), run(Role::Source, sources)]),
        }
        lines.extend(wrapped(Role::Text, step.remark, room));
        lines
    }

    fn draw_steps(&self, pen: &mut Pen, area: Rect, worksheet: &Worksheet) {
        let (steps, selected, room) = (worksheet.steps.all(), self.index(), usize::from(area.width) - 1);
        // As the pane widens it gains the Latin, then the provenance in full, then the precept.
        let (has_latin, marks, precepts) =
            (room >= 76, if room >= 94 { self.marks } else { 1 }, if room >= 110 { 18 } else { 0 });
        let names = |index: usize| room.min(140).saturating_sub(width(&self.figures[index]) + marks + precepts + 4);
        let lines = outline(steps, &self.printed, room, |index| width(&self.labels[index]) <= names(index));
        let at = lines.iter().position(|line| matches!(line, Line::Step(index, _) if *index == selected)).unwrap_or(0);
        let wanted = if area.height > 2 { at.saturating_sub(1)..(at + 2).min(lines.len()) } else { at..at + 1 };
        let window = self.list.scroll.window(wanted, area.height.into(), lines.len());
        let (area, sources) = (pen.scrollbar(area, &window, lines.len()), worksheet.steps.sources(selected));
        let name = |index: usize| match index {
            _ if index == selected => run(Role::Text, format!("> {}", self.labels[index])),
            _ if sources.contains(&index) => run(Role::Source, format!("+ {}", self.labels[index])),
            _ => run(Role::Text, format!("  {}", self.labels[index])),
        };
        for (row, line) in lines[window].iter().enumerate() {
            let (index, runs) = match *line {
                Line::Section(ref title) => {
                    pen.text(inset(area), row, Role::Heading, title);
                    continue;
                }
                Line::Aside(ref name) => {
                    pen.text(area, row, Role::Faint, &format!("    {name}"));
                    continue;
                }
                Line::Printed(at) => {
                    pen.line(
                        area,
                        row,
                        &printed_line(
                            &self.printed[at],
                            &self.ranging,
                            room.min(140).saturating_sub(marks + precepts + 1),
                        ),
                    );
                    continue;
                }
                Line::Name(index) => (index, vec![name(index)]),
                Line::Step(index, is_named) => {
                    let (step, (role, name), names) = (&steps[index], name(index), names(index) + 2);
                    let own = if has_latin { (width(&name) + 1).max(34).min(names) } else { names };
                    let runs = vec![
                        run(role, pad(if is_named { &name } else { "" }, own)),
                        run(Role::Latin, pad(step.latin(), names - own)),
                        run(role, format!(" {} ", self.figures[index])),
                        if marks > 1 { run(letter(step).0, pad(step.mark_in_words(), marks)) } else { letter(step) },
                        run(Role::Faint, pad(step.precept(), precepts)),
                    ];
                    (index, runs)
                }
            };
            pen.line(area, row, &runs);
            pen.target_row(area, row, index);
            if index == selected {
                pen.highlight(area, row, Role::Selected);
            }
        }
    }

    fn draw_almanac(&self, pen: &mut Pen, area: Rect, worksheet: &Worksheet, positions: &[Position]) {
        let (steps, is_wide) = (worksheet.steps.all(), area.width >= 64);
        let (places, gap) = if is_wide { (20, "  ") } else { (12, " ") };
        let place = |step: &Step| match (self.notation, sign_and_degree(step)) {
            (Notation::Sexagesimal | Notation::Zodiac, (sign, degree)) => {
                format!("{:<1$} {2:>8}", if is_wide { sign } else { &sign[..3] }, places - 9, in_full_places(&degree))
            }
            _ => in_full_places(&worksheet.show(step, self.notation)),
        };
        let (head, body) = split_top(area, 1);
        let headings = format!("{:7}{gap}{:>places$}{gap}{:>9}{gap}motion", "body", "longitude", "latitude");
        pen.text(inset(head), 0, Role::Heading, &headings);
        self.list.draw(pen, body, positions.len(), |at| {
            let Position { name, longitude, latitude, motion } = positions[at];
            let own = [Some(longitude), latitude].into_iter().flatten().map(|index| &steps[index]);
            let weakest = own.max_by_key(|step| (step.is_given(), step.provenance())).unwrap_or(&steps[longitude]);
            let latitude =
                latitude.map(|index| in_full_places(&worksheet.show(&steps[index], self.notation))).unwrap_or_default();
            let row =
                format!("{name:7}{gap}{:>places$}{gap}{latitude:>9}{gap}{motion:10}{gap}", place(&steps[longitude]));
            vec![run(Role::Text, row), letter(weakest)]
        });
    }

    pub fn draw(&self, pen: &mut Pen, area: Rect, desk: &Desk, focused: bool) {
        let Some(worksheet) = desk.worksheet().filter(|_| !self.selectable.is_empty()) else {
            let inside = inset(pen.pane(area, "Worksheet", "", focused));
            return pen
                .lines(inside, wrapped(Role::Faint, "The worksheet appears when the input is good.", inside.width));
        };
        let (subject, system) = (worksheet.question.offer.subject.name, worksheet.question.system.name.as_str());
        let title = fitting(area, "Worksheet", [worksheet.title(), format!("{subject}, {system}"), subject.into()]);
        let inside = pen.pane(area, "Worksheet", &title, focused);
        let head = self.head(worksheet, inside, desk);
        let (top, rest) = split_top(inside, head.len() as u16);
        pen.lines(top, head);
        let (body, foot) = split_bottom(rest, if inside.height >= 18 { 4 } else { 2 });
        let foot = split_left(if foot.height > 2 { split_top(foot, 1).1 } else { foot }, 1).1;
        pen.lines(foot, self.foot(worksheet, foot.width));
        match &self.positions {
            Some(positions) => self.draw_almanac(pen, body, worksheet, positions),
            None => {
                let body = self.list.draw_finder(pen, body);
                self.draw_steps(pen, body, worksheet);
            }
        }
    }
}
