//! The Input pane.

use std::ops::Range;

use ratatui::layout::Rect;

use super::fields::{Editing, Fields};
use crate::{
    place::Authority,
    reckon::Worksheet,
    session::Pane,
    system::{Datum, Field, Question},
    text::{capitalised, pad, wrap},
    time::Calendar,
    tui::{
        desk::Desk,
        pen::{Pen, Run, run, split_left, split_top, wrapped},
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
        Field::Place => site.name().unwrap_or_default().to_owned(),
        Field::Meridian => format!("{}{}", site.offset(), on(site.meridian_from)),
        Field::Pole => format!("{}{}", site.latitude(), on(site.pole_from)),
        Field::Star if question.star.is_none() && question.offer.field_of_star() == Some(Field::Body) => "none".into(),
        Field::Altitude => "none observed".into(),
        Field::Within => "the limbs touch".into(),
        Field::Star => question.star().map_or("", |star| &star.name).to_owned(),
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
    let widest = editing.choices.iter().map(|choice| crate::text::width(&choice.value)).max().unwrap_or(0).min(20);
    let line = |index: usize| {
        let (choice, chosen) = (&editing.choices[index], editing.chosen == Some(index));
        let value = if choice.about.is_empty() {
            choice.value.to_string()
        } else {
            pad(&choice.value, widest.max(crate::text::width(&choice.value)))
        };
        let name = run(
            if chosen { Role::Selected } else { Role::Text },
            format!("{} {value} ", if chosen { '>' } else { ' ' }),
        );
        vec![run(Role::Text, "  "), name, run(Role::Faint, format!(" {}", choice.about))]
    };
    editing.scroll.window(at..at + 1, most, editing.choices.len()).map(line).collect()
}

/// A book's own setting is said as a phrase, for its id alone would be a riddle.
fn phrase(field: Field, value: &str) -> Option<String> {
    let (_, way) = field.setting()?.ways.iter().find(|&&(id, _)| id == value)?;
    let lead = match field {
        Field::Motions => "Mean motions",
        Field::Days => "Days equated",
        _ => "Epoch",
    };
    Some(format!("{lead} {way}"))
}

/// What stands under a field: the other readings of a date, and how a meridian was come by.
fn beneath(field: Field, question: &Question, desk: &Desk, room: u16) -> Vec<String> {
    match field {
        Field::Date => {
            let names =
                desk.worksheet().into_iter().flat_map(other_names).flat_map(|name| wrap(&name, usize::from(room - 3)));
            let reading = civil_reading(question, desk.input().get(field));
            reading.into_iter().chain(other_calendars(question, room - LABELS)).chain(names).collect()
        }
        Field::Witness => {
            vec![format!("{} in use", crate::text::counted(question.witnesses.all().len() as i64, "table"))]
        }
        Field::System if question.system.file.is_some() => vec![format!("a file, on {}", question.part().book.id)],
        Field::Meridian => question.site.framing_in_brief().into_iter().collect(),
        _ => Vec::new(),
    }
}

/// A pane that is short and has not the keys leaves out what is as usual, to give the figure room.
fn shown_fields(desk: &Desk, editing: Option<Field>, is_brief: bool) -> Vec<Field> {
    let is_usual = |field: Field| {
        let may_go = [Field::Method, Field::Calendar, Field::Pole].contains(&field) || field.setting().is_some();
        may_go && desk.input().get(field) == field.default_text() && desk.refusal().is_none_or(|own| own.field != field)
    };
    let mut fields = desk.input().fields(desk.context());
    fields.extend(editing.filter(|field| !fields.contains(field)));
    fields.into_iter().filter(|&field| !(is_brief && is_usual(field))).collect()
}

/// Every line of the pane, and those that must be in view: the first of them is the selected field's.
fn lines(fields: &Fields, desk: &Desk, room: u16, is_short: bool) -> (Vec<Vec<Run>>, Range<usize>) {
    let (input, focused) = (desk.input(), desk.view().pane == Pane::Input);
    let question = desk.sound_worksheet().ok().map(|worksheet| &worksheet.question);
    let indented =
        |role, text: &str| wrapped(role, text, room - 4).map(|line| [vec![run(Role::Text, "  ")], line].concat());
    let (mut lines, mut wanted) = (Vec::new(), 0..1);
    let typed_in = fields.editing.as_ref().map(|editing| editing.field);
    for field in shown_fields(desk, typed_in, is_short && !focused) {
        let (first, selected) = (lines.len(), focused && field == typed_in.unwrap_or(Fields::selected(desk)));
        let editing = fields.editing.as_ref().filter(|editing| editing.field == field);
        let refusal = desk.refusal().filter(|refusal| refusal.field == field);
        let (marker, role) = match (selected, refusal) {
            (true, _) => ('>', Role::Key),
            (false, Some(_)) => ('!', Role::Faint),
            (false, None) => (' ', Role::Faint),
        };
        let label = run(role, pad(&format!("{marker} {}", capitalised(field.id())), LABELS.into()));
        lines.push(match (input.get(field), phrase(field, input.get(field))) {
            _ if editing.is_some() => vec![label],
            (_, None) if field == Field::System && question.is_some_and(|own| own.system.file.is_some()) => {
                vec![label, run(Role::Text, question.map_or("", |own| &own.system.id))]
            }
            (_, Some(phrase)) => vec![run(role, format!("{marker} {phrase}"))],
            ("", _) => {
                vec![label, run(Role::Faint, question.map(|question| implied(field, question)).unwrap_or_default())]
            }
            (text, _) => vec![label, run(if refusal.is_some() { Role::Error } else { Role::Text }, text)],
        });
        match (editing, refusal) {
            (Some(editing), _) if !editing.choices.is_empty() => lines.extend(choice_lines(editing, 9)),
            (_, Some(refusal)) => lines.extend(indented(Role::Error, &capitalised(&refusal.cause.message))),
            (Some(editing), None) if editing.editor.typed().is_empty() => {
                lines.extend(indented(Role::Faint, field.help()))
            }
            _ => {}
        }
        if let Some(fault) = (field == Field::System && editing.is_none()).then(|| desk.fault_of_system()).flatten() {
            // The path would leave no room for the cause.
            let cause =
                fault.message.split_once(", line ").map_or(fault.message.clone(), |own| format!("line {}", own.1));
            lines.extend(indented(Role::Error, &format!("As it last was good. Mend {cause}")).take(4));
        }
        for line in question.into_iter().flat_map(|question| beneath(field, question, desk, room)) {
            let indent = LABELS.min(room.saturating_sub(line.len() as u16));
            lines.push(vec![run(Role::Faint, " ".repeat(indent.into()) + &line)]);
        }
        if selected || !focused && refusal.is_some() {
            wanted = first..lines.len();
        }
    }
    (lines, wanted)
}

pub fn is_short(rows: u16) -> bool {
    rows < 36
}

/// The rows that the pane should have of its column: all its fields if the figure can spare them.
pub fn height(fields: &Fields, column: Rect, desk: &Desk) -> u16 {
    let (lines, wanted) = lines(fields, desk, column.width, is_short(column.height));
    let most = if desk.view().pane == Pane::Input { column.height * 2 / 3 } else { column.height / 2 };
    (lines.len() as u16 + 1 + u16::from(fields.list.is_finding()))
        .min(most)
        .max(wanted.len() as u16 + 2)
        .min(column.height - 4)
}

pub fn draw(fields: &Fields, pen: &mut Pen, area: Rect, desk: &Desk, is_brief: bool) {
    let focused = desk.view().pane == Pane::Input;
    let inside = pen.pane(area, "Input", "", focused);
    let inside = fields.list.draw_finder(pen, inside);
    let (lines, wanted) = lines(fields, desk, inside.width, is_brief);
    let window = fields.list.scroll.window(wanted.clone(), inside.height.into(), lines.len());
    let inside = pen.scrollbar(inside, &window, lines.len());
    pen.lines(inside, lines[window.clone()].iter().cloned());
    let row = wanted.start.saturating_sub(window.start);
    match &fields.editing {
        Some(editing) => editing.editor.draw(pen, split_left(split_top(inside, row as u16).1, LABELS).1),
        None if focused => pen.highlight(inside, row, Role::Selected),
        None => {}
    }
}
