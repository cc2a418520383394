//! The Input pane.

use std::ops::Range;

use ratatui::layout::Rect;

use crate::{
    place::Authority,
    reckon::Worksheet,
    system::{Datum, Field, Question},
    text::{capitalised, pad, wrap},
    time::Calendar,
    tui::{
        model::Workbench,
        pen::{Pen, Run, run, split_left, split_top, wrapped},
        screens::Editing,
        theme::Role,
    },
};

const LABELS: u16 = 11;

/// What an empty field comes to, and on whose authority.
fn implied(field: Field, question: &Question) -> String {
    let site = &question.site;
    let on = |authority: Authority| {
        if authority == Authority::Typed { String::new() } else { format!(", {}", authority.id()) }
    };
    match field {
        Field::Place => site.name.unwrap_or_default().to_owned(),
        Field::Meridian => format!("{}{}", site.offset(), on(site.meridian_from)),
        Field::Pole => format!("{}{}", site.latitude(), on(site.pole_from)),
        Field::Star => question.star().map_or("", |star| star.name).to_owned(),
        Field::Zenith => "from the place".into(),
        Field::Body => question.bodies().0.id.into(),
        Field::With => question.bodies().1.id.into(),
        Field::Target => "its place now".into(),
        _ => String::new(),
    }
}

/// The day and hour that were understood, unless they are typed just so.
fn civil_reading(question: &Question, typed: &str) -> Option<String> {
    let (moment, calendar) = (question.moment, question.calendar);
    let date = moment.day().date(calendar);
    let plain = [moment.write(calendar), moment.write_briefly(calendar), date.to_string(), date.in_words()];
    let time = moment.time();
    (!plain.iter().any(|plain| plain == typed.trim()))
        .then(|| format!("{} {} {}", &moment.day().weekday()[..3], date.in_brief(), &time[..5]))
}

/// The calendar's findings that are words, for which a worksheet has no step.
fn other_names(worksheet: &Worksheet) -> impl Iterator<Item = String> {
    worksheet.outcome.findings().into_iter().filter_map(|finding| match (finding.key, finding.datum) {
        ("roman" | "feast", Datum::Words(name)) => Some(name),
        ("dominical_letter", Datum::Words(letter)) => Some(format!("Dominical letter {letter}")),
        _ => None,
    })
}

/// The date in the other calendar, and a year before Christ in both numberings.
fn other_calendars(question: &Question, room: u16) -> Vec<String> {
    let day = question.moment.day();
    let named = |calendar: Calendar| {
        let name = if calendar == Calendar::Gregorian && room < 28 { "Greg." } else { calendar.name() };
        format!("{} {} {name}", &day.weekday()[..3], day.date(calendar).in_brief())
    };
    let others = [Calendar::Julian, Calendar::Gregorian].into_iter().filter(|&calendar| calendar != question.calendar);
    let year = day.julian().year;
    others.map(named).chain((year.0 < 1).then(|| format!("{year} is year {}", year.0))).collect()
}

fn choice_lines(editing: &Editing, most: usize) -> Vec<Vec<Run>> {
    let at = editing.chosen.unwrap_or(0);
    let widest = editing.choices.iter().map(|choice| crate::text::width(choice.value)).max().unwrap_or(0).min(20);
    let line = |index: usize| {
        let (choice, chosen) = (editing.choices[index], editing.chosen == Some(index));
        let value = if choice.about.is_empty() {
            choice.value.to_owned()
        } else {
            pad(choice.value, widest.max(crate::text::width(choice.value)))
        };
        let name = run(
            if chosen { Role::Selected } else { Role::Text },
            format!("{} {value} ", if chosen { '>' } else { ' ' }),
        );
        vec![run(Role::Text, "  "), name, run(Role::Faint, format!(" {}", choice.about))]
    };
    editing.scroll.window(at..at + 1, most, editing.choices.len()).map(line).collect()
}

/// Every line of the pane, and those that must be in view: the first of them is the selected field's.
fn lines(workbench: &Workbench, room: u16, focused: bool) -> (Vec<Vec<Run>>, Range<usize>) {
    let (reckon, input) = (&workbench.reckon, &workbench.session.current().input);
    let question = reckon.worksheet.as_ref().map(|worksheet| &worksheet.question).filter(|_| reckon.refusal.is_none());
    let indented =
        |role, text: &str| wrapped(role, text, room - 3).map(|line| [vec![run(Role::Text, "  ")], line].concat());
    let (mut lines, mut wanted) = (Vec::new(), 0..1);
    for field in input.fields() {
        let (first, selected) = (lines.len(), focused && field == workbench.selected_field());
        let editing = reckon.editing.as_ref().filter(|editing| editing.field == field);
        let refusal = reckon.refusal.as_ref().filter(|refusal| refusal.field == field);
        let marker = if selected {
            '>'
        } else if refusal.is_some() {
            '!'
        } else {
            ' '
        };
        let label = pad(&format!("{marker} {}", capitalised(field.id())), LABELS.into());
        let value = match input.get(field) {
            _ if editing.is_some() => run(Role::Text, ""),
            "" => run(Role::Faint, question.map(|question| implied(field, question)).unwrap_or_default()),
            text => run(if refusal.is_some() { Role::Error } else { Role::Text }, text),
        };
        lines.push(vec![run(if selected { Role::Key } else { Role::Faint }, label), value]);
        match (editing, refusal) {
            (Some(editing), _) if !editing.choices.is_empty() => lines.extend(choice_lines(editing, 9)),
            (_, Some(refusal)) => lines.extend(indented(Role::Error, &capitalised(&refusal.cause))),
            (Some(editing), None) if editing.editor.typed().is_empty() => {
                lines.extend(indented(Role::Faint, field.help()))
            }
            _ => {}
        }
        let beneath = match (field, question) {
            (Field::Date, Some(question)) => {
                let names =
                    reckon.worksheet.iter().flat_map(other_names).flat_map(|name| wrap(&name, usize::from(room - 3)));
                let reading = civil_reading(question, input.get(field));
                reading.into_iter().chain(other_calendars(question, room - LABELS)).chain(names).collect()
            }
            (Field::Meridian, Some(question)) => question.site.framing_in_brief().into_iter().collect(),
            _ => Vec::new(),
        };
        for line in beneath {
            let indent = LABELS.min(room.saturating_sub(line.len() as u16));
            lines.push(vec![run(Role::Faint, " ".repeat(indent.into()) + &line)]);
        }
        if selected || !focused && refusal.is_some() {
            wanted = first..lines.len();
        }
    }
    (lines, wanted)
}

/// The rows that the pane should have of its column: all its fields if the figure can spare them.
pub fn height(workbench: &Workbench, column: Rect) -> u16 {
    let (lines, wanted) = lines(workbench, column.width, workbench.session.view.pane == crate::session::Pane::Input);
    let usual = (lines.len() as u16 + 1).min(column.height * 5 / 11);
    usual.max(wanted.len() as u16 + 2).min(column.height - 4)
}

pub fn draw(workbench: &Workbench, pen: &mut Pen, area: Rect, focused: bool) {
    let session = &workbench.session;
    let count = match session.calculations.len() {
        1 => String::new(),
        count => format!(" ({} of {count})", session.view.calculation + 1),
    };
    let inside = pen.pane(area, "Input", format!("{}{count}", session.current().name).trim(), focused);
    let (lines, wanted) = lines(workbench, inside.width, focused);
    let window = workbench.reckon.fields_scroll.window(wanted.clone(), inside.height.into(), lines.len());
    pen.lines(inside, lines[window.clone()].iter().cloned());
    let row = wanted.start.saturating_sub(window.start);
    match &workbench.reckon.editing {
        Some(editing) => editing.editor.draw(pen, split_left(split_top(inside, row as u16).1, LABELS).1),
        None if focused => pen.highlight(inside, row, Role::Selected),
        None => {}
    }
    if window.end < lines.len() {
        pen.right(Rect { width: area.width - 1, ..area }, 0, Role::Faint, " … ");
    }
}
