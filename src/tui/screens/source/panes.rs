//! What the Source screen draws: the page, the answer for each body, and the residuals of the one in hand.

use ratatui::layout::Rect;

use super::{Shown, SourceScreen, Zoom};
use crate::{
    export::{self, bodies, corpus, figures::minutes},
    figure::{Figure, Plot, Series, Trace, dates_on_axis},
    research::{
        identify::{Answer, Group},
        study::{self, Seen, Standing},
    },
    source::letter,
    text::{pad, printable, width},
    tui::{
        desk::Desk,
        pen::{Pen, Run, inset, run, split_bottom, split_left, split_top, wrapped, wrapped_within},
        theme::Role,
        trial::Task,
        widgets::{draw_figure, draw_picture, sheet::Line},
    },
};

/// Each stands before a figure's first cell; the last, after a cell.
pub const MARKS: [(&str, Role, &str, &str); 5] = [
    ("=", Role::Text, "agrees", "It agrees with the tables that its body is from."),
    ("~", Role::Text, "departs", "It is like its fellows, but they fit none of our systems."),
    ("!", Role::Error, "slip", "It is far from its fellows, and is likely a slip."),
    ("?", Role::Caution, "unreadable", "It gives no figure."),
    ("*", Role::Key, "emended", "You have emended it. The file is as it was."),
];

/// Its name, its verdict, and how many figures and slips it has.
pub fn chart(Group { name, found }: &Group) -> [String; 5] {
    let (verdict, slips) = (&found.findings.verdict, found.findings.answers.iter().map(|own| own.slips).sum::<usize>());
    let date = found.almanac.positions.first().map(|own| own.moment.day().date(own.calendar).to_string());
    let verdict = corpus::in_brief(verdict.finding, verdict.system.as_deref()).into();
    [name.clone(), date.unwrap_or_default(), verdict, found.almanac.positions.len().to_string(), slips.to_string()]
}

fn draw_charts(screen: &SourceScreen, shown: &Shown, pen: &mut Pen, area: Rect) {
    let (groups, widths) =
        (&shown.study.corpus.groups, [usize::from(area.width).saturating_sub(54).min(40), 12, 21, 8, 6]);
    let line = |cells: [String; 5]| {
        cells.iter().zip(widths).map(|(own, room)| pad(&printable(own), room) + " ").collect::<String>()
    };
    let (head, list) = split_top(area, 1);
    pen.text(inset(head), 0, Role::Heading, &line(["chart", "date", "verdict", "figures", "slips"].map(String::from)));
    screen.charts.draw(pen, list, groups.len(), |at| vec![run(Role::Text, line(chart(&groups[at])))]);
}

fn draw_page(screen: &SourceScreen, shown: &Shown, pen: &mut Pen, area: Rect, desk: &Desk) {
    let (area, here, study) = (screen.rows.draw_finder(pen, area), screen.cell(shown), &shown.study);
    let at = screen.rows.at;
    let window = screen.rows.scroll.window(at..at + 1, usize::from(area.height).saturating_sub(2), shown.height());
    let area = pen.scrollbar(area, &window, shown.height());
    let role = |column: usize| match study.reading().columns.get(column).and_then(|own| own.role.as_deref()) {
        Some("next-place") => "+",
        own => own.unwrap_or(""),
    };
    let widths =
        shown.pages[here.0].1.iter().enumerate().map(|(at, own)| (own + 1).max(width(role(at)).min(4) + 1).max(3));
    let emendations = desk.source().map_or(&[][..], |own| &own.emendations);
    let is_emended = |cell| desk.source().and_then(|own| shown.emendation(own, cell)).is_some();
    let mut widths = Vec::from_iter(widths);
    widths
        .iter_mut()
        .enumerate()
        .for_each(|(at, own)| *own += usize::from(emendations.iter().any(|own| own.column == letter(at))));
    let mut lines: Vec<Line> = vec![
        (
            String::new(),
            Box::new(|at| {
                if at == here.2 {
                    run(Role::Key, format!("[{}]", letter(at)))
                } else {
                    run(Role::Faint, format!(" {}", letter(at)))
                }
            }),
        ),
        (String::new(), Box::new(|at| run(Role::Heading, format!(" {}", role(at))))),
    ];
    for (line, (page, row)) in window.clone().map(|own| shown.row(own)).enumerate() {
        pen.target_row(split_top(area, 2).1, line, window.start + line);
        let lead = format!("{}{}", if window.start + line == at { ">" } else { "" }, row.line);
        let cell = move |column: usize| {
            let (cell, emended) = ((page, row.line, column), is_emended((page, row.line, column)));
            let (mark, role, ..) = study
                .standing(cell)
                .filter(|&own| own != Standing::Untried)
                .map_or((" ", Role::Text, "", ""), |own| MARKS[own as usize]);
            let role = if cell == here {
                Role::Selected
            } else if emended && role == Role::Text {
                Role::Key
            } else {
                role
            };
            run(role, format!("{mark}{}{}", row.cell(column), if emended { "*" } else { "" }))
        };
        lines.push((lead, Box::new(cell)));
    }
    screen.sheet.draw(pen, area, (&widths, here.2), lines);
}

/// Gives the area that is left.
fn draw_bodies(seen: &Seen, pen: &mut Pen, area: Rect) -> Rect {
    let Some(grid) = bodies::grid(seen.found) else { return area };
    let answers = &seen.found.findings.answers;
    let (area, rest) =
        split_top(area, (answers.len() as u16 + 1).min(area.height.saturating_sub(8).max(area.height / 2)));
    let inside = inset(pen.pane(area, "Bodies", "tables, slips", false));
    let at = answers.iter().position(|own| seen.answer.is_some_and(|other| std::ptr::eq(own, other)));
    let first = at.map_or(0, |at| (at + 1).saturating_sub(inside.height.into()));
    let row = |(number, row): (usize, &export::Row)| {
        let export::Row::Cells(cells) = row else { return Vec::new() };
        let (role, mark) = if at == Some(number) { (Role::Key, ">") } else { (Role::Text, " ") };
        vec![run(role, format!("{mark}{}", cells[0])), run(role, &cells[1]), run(role, format!("{:>2}", cells[5]))]
    };
    let names = (grid.columns[0].width as u16 + 1).min(inside.width.saturating_sub(19).max(9));
    pen.table(
        Rect { x: area.x, width: inside.width + 1, ..inside },
        (&[names, inside.width.saturating_sub(names + 3), 2], 1),
        grid.rows.iter().enumerate().skip(first).map(row),
    );
    rest
}

fn residuals(seen: &Seen, answer: &Answer, size: (u16, u16), cell_ratio: f64) -> Option<Figure> {
    let points = answer.curves.first()?.points.clone();
    let moments = answer.series.figures.iter().map(|&at| seen.found.almanac.positions[at].moment);
    let (from, to) = (moments.clone().min()?, moments.max()?);
    let mut ticks = dates_on_axis(from, to, seen.position.calendar);
    if size.0 < 50 {
        ticks.drain(1.min(ticks.len())..ticks.len().saturating_sub(1).max(1));
    }
    let plot = Plot {
        title: String::new(),
        series: vec![Series { points, ..Series::default() }],
        trace: Trace::Dots,
        span: from.julian_day()..=to.julian_day(),
        cursor: Some(seen.position.moment.julian_day()),
        unit: None,
        ticks,
    };
    Some(plot.figure(size, cell_ratio, |own| minutes(own, true)))
}

pub fn horoscope(shown: &Shown, seen: &Seen, desk: &Desk) -> Option<Figure> {
    let Task::Identify(asked, ..) = &shown.trial.order.task else { return None };
    let name = Some(shown.study.corpus.groups[seen.group].name.clone()).filter(|own| !own.is_empty());
    study::horoscope(seen.found, &name.or(desk.source().map(|own| own.name()))?, &asked.0, desk.context())
}

fn draw_beside(shown: &Shown, seen: &Seen, pen: &mut Pen, area: Rect, desk: &Desk) {
    if let Some(figure) = horoscope(shown, seen, desk) {
        let inside = pen.pane(area, "Figure", "", false);
        return draw_figure(pen, inside, &figure);
    }
    let Some(answer) = seen.answer else { return };
    let inside = inset(pen.pane(area, "Residuals", &bodies::label(seen.found, answer), false));
    if let Some(figure) = residuals(seen, answer, (inside.width, inside.height), pen.cell_ratio) {
        draw_picture(pen, inside, &figure);
    }
}

/// For a cell that gives no figure: one in its column a few rows off, or else the first of all.
fn nearest<'a>(screen: &SourceScreen, shown: &'a Shown) -> Option<Seen<'a>> {
    let (page, line, column) = screen.cell(shown);
    let near = (1..6).flat_map(|off| [line + off, line.saturating_sub(off)]).map(|line| (page, line, column));
    near.chain(shown.study.first_of(screen.charts.at)).find_map(|own| shown.study.at(own)?.ok())
}

/// What is known of the cell in hand; or of the chart, in the list of a corpus.
fn foot(screen: &SourceScreen, shown: &Shown, desk: &Desk) -> Run {
    let cell = screen.cell(shown);
    let emended = desk.source().and_then(|own| shown.emendation(own, cell));
    let emended = emended.map(|own| format!("The page has \"{}\". ", own.was)).unwrap_or_default();
    match shown.study.at(cell) {
        _ if screen.is_in_list() => {
            let verdict =
                shown.study.corpus.groups.get(screen.charts.at).map(|own| own.found.findings.verdict.reason.clone());
            run(Role::Text, verdict.unwrap_or_default())
        }
        Some(Ok(seen)) => run(
            if seen.standing() == Standing::Slip { Role::Error } else { Role::Text },
            emended + &export::source::in_words(&seen),
        ),
        Some(Err(own)) => run(
            Role::Caution,
            format!("{emended}\"{}\" gives no figure: {}.", own.text, own.cause.trim_end_matches('.')),
        ),
        None => run(Role::Faint, emended + &Vec::from_iter(shown.row(screen.rows.at).1.filled()).join(" | ")),
    }
}

pub fn draw(screen: &SourceScreen, pen: &mut Pen, area: Rect, desk: &Desk) {
    let name = desk.source().map(|own| own.name()).unwrap_or_default();
    let Some(shown) = &screen.shown else {
        let (role, words) = match &screen.fault {
            Some(fault) => (
                Role::Error,
                format!(
                    "{fault}\n\nThe session still has its emendations. The o menu takes up the file where it now lies."
                ),
            ),
            None if screen.search.is_some() => (Role::Faint, "Reading it.".into()),
            None => (
                Role::Text,
                "Press Enter, and name a file of dated figures: a horoscope, an ephemeris, a page of an almanac. \
                Each of its cells is then set beside the tables."
                    .into(),
            ),
        };
        let inside = inset(pen.pane(area, "Source", &name, true));
        return pen.lines(inside, wrapped(role, &words, inside.width));
    };
    let seen = screen.seen().or_else(|| nearest(screen, shown)).filter(|_| !screen.is_in_list());
    if let Some(seen) = seen.filter(|_| screen.zoom == Zoom::Figure) {
        return draw_beside(shown, &seen, pen, area, desk);
    }
    let warning = screen.fault.as_ref().map(|own| format!("u takes that back, for it cannot be read so: {own}"));
    let warnings = warning
        .into_iter()
        .chain(shown.fates.first().cloned())
        .flat_map(|own| wrapped(Role::Error, &own, area.width - 2).take(2));
    let warnings = Vec::from_iter(warnings);
    let (top, below) = split_bottom(area, 3 + warnings.len() as u16);
    let side = if seen.is_some() && screen.zoom == Zoom::None { (area.width * 2 / 5).min(56) } else { 0 };
    let (page, side) = split_left(top, top.width - side);
    let part = shown.study.reading().pages.get(screen.cell(shown).0).map_or("", |own| &own.in_words);
    let about = if screen.search.is_some() {
        "reading it again".into()
    } else if part.is_empty() {
        name
    } else {
        part.into()
    };
    let inside = pen.pane(page, "Source", &about, true);
    if screen.is_in_list() {
        draw_charts(screen, shown, pen, inside)
    } else {
        draw_page(screen, shown, pen, inside, desk)
    }
    let key = Vec::from_iter(MARKS.iter().map(|own| format!("{} {}", own.0, own.2))).join("  ");
    let inside = inset(pen.pane(
        below,
        if screen.is_in_list() { "Chart" } else { "Cell" },
        if screen.is_in_list() { "" } else { &key },
        false,
    ));
    let (role, words) = foot(screen, shown, desk);
    pen.lines(inside, [warnings, wrapped_within(role, &words, inside.width, 2)].concat());
    if let Some(seen) = seen.filter(|_| side.width > 0) {
        let (divider, side) = split_left(side, 1);
        let rest = draw_bodies(&seen, pen, side);
        draw_beside(shown, &seen, pen, rest, desk);
        pen.divider(divider);
    }
}
