//! The Tables screen: any table of any book, and a user's copy beside it.

mod sheet;

use crate::table::Edition;
use std::path::Path;

use ratatui::layout::Rect;

use self::sheet::Sheet;
use super::Screen;
use crate::{
    error::Error,
    export::{self, Document, Format, audit as audit_report, table::Showing},
    held::Held,
    reckon::{canon_named, canons},
    research::{audit::Audit, beside::Beside},
    session::{Correction, Kind},
    sexagesimal::{Ratio, Value, read_with_colons},
    system::Field,
    table::{Canon, Provenance, Table, Title},
    text::{capitalised, quoted},
    tui::{
        component::{Component, Explanation, Queue, ScreenComponent},
        desk::Desk,
        dialog::{self, Paragraph, Prompt, Reader},
        exporter::{Outgoing, path_of},
        jobs::Job,
        keys::{Action, Scope},
        message::Command,
        pen::{Pen, inset, split_bottom, split_left, split_top, wrapped, wrapped_within},
        theme::Role,
        trial::Task,
        widgets::{Browser, Copied, Typed, cycle, draw_picture},
    },
};

#[derive(Default)]
pub struct Tables {
    browser: Browser,
    showing: Showing,
    /// Whether the plot is the other way than the room calls for.
    zoomed: bool,
    sheet: Option<Sheet>,
    /// With the name of its file.
    audit: Option<(Box<Audit>, String)>,
    /// The calculation's own copy of the table, which stands beside ours unless an audit does.
    witness: Option<Held<Table>>,
}

/// As the calculation's system has it, but for any witness.
fn ours(canon: &'static Canon, edition: Edition, desk: &Desk) -> Held<Table> {
    let Ok(system) = desk.input().system(desk.context()) else { return canon.table(edition).into() };
    let table = system.table(canon, edition);
    if table.witness.is_some() { table.edition(edition) } else { table }
}

impl Tables {
    fn canon(&self) -> Option<&'static Canon> {
        self.browser.table.as_ref().map(|table| table.canon)
    }

    pub fn show(&mut self, canon: &'static Canon, desk: &mut Desk) {
        *self =
            Self { browser: Browser::of(ours(canon, Edition::Printed, desk)), zoomed: self.zoomed, ..Self::default() };
        desk.view_mut().table = canon.layout.id.into();
    }

    pub fn show_audit(&mut self, audit: Box<Audit>, path: &Path, desk: &mut Desk) {
        self.show(audit.table.canon, desk);
        let copied = |cell: &crate::source::copy::CopiedCell| {
            ((cell.row, cell.column), Copied { figure: cell.figure, remark: None })
        };
        let mut browser = Browser::of(audit.table);
        browser.copy = audit.copy.cells.iter().map(copied).collect();
        for outlier in &audit.outliers {
            let written = outlier.written.as_ref().map(|text| format!(", {},", quoted(text))).unwrap_or_default();
            let remark = format!(
                "Line {} of the copy{written} is an outlier: {}.",
                outlier.cell.line,
                outlier.slip.unwrap_or("no one slip explains it")
            );
            browser.copy.insert(
                (outlier.cell.row, outlier.cell.column),
                Copied { figure: outlier.cell.figure, remark: Some(remark) },
            );
        }
        browser.place_cursor(audit.outliers.first().map(|first| [first.cell.row, first.cell.column]));
        let file = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        (self.browser, self.showing, self.audit) = (browser, Showing::Recomputed, Some((audit, file)));
    }

    /// The witness, or the edition that is shown.
    fn table(&self) -> Option<Held<Table>> {
        self.witness.clone().or(self.browser.table.clone())
    }

    pub fn show_beside(&mut self, other: &'static Canon, desk: &Desk, queue: &mut Queue) {
        let Some(table) = self.table() else { return };
        // A file's table beside the same is its book's own.
        let edition = Showing::of(&table).edition();
        let other_table = if other == table.canon { other.table(edition).into() } else { ours(other, edition, desk) };
        match Beside::of([table.clone(), other_table], Some(self.browser.cursor.1).filter(|&own| own > 0), None) {
            Ok(beside) => self.sheet = Some(Sheet::of(table, Some(beside), desk.notation())),
            Err(cause) => queue.warn(cause),
        }
    }

    /// With a name for its file.
    fn document(&self, desk: &Desk) -> (&'static str, Document) {
        match (&self.audit, &self.browser.table) {
            (Some((audit, file)), _) => ("audit", audit_report::document(audit, file, desk.notation())),
            (_, Some(table)) => (table.id(), export::table::document(table, self.showing, desk.notation())),
            _ => ("tables", export::table::list(None)),
        }
    }

    fn ask_cell(&self, canon: &'static Canon, desk: &Desk) -> Prompt {
        let (table, witness, cell) = (ours(canon, Edition::Printed, desk), self.witness.clone(), self.browser.cursor);
        // The cells are shown bare under their title, and so are typed.
        let is_subtracted = table.titles(cell.1) == Some(Title::Subtract);
        let shown = witness.as_deref().unwrap_or(&table).value(cell.0, cell.1);
        let offered = Value { amount: shown.amount.negated_if(is_subtracted), ..shown }.figure(desk.notation());
        let title =
            format!("{} at {}, as your copy has it; empty for none", table.headings[cell.1].title, table.label(cell.0));
        Prompt::new(title, &offered, move |text, _, queue| {
            let figure = (!text.is_empty())
                .then(|| Ratio::from_exact(read_with_colons(text)?).ok_or(error!(OutOfRange, "It is too large.")))
                .transpose()?;
            let figure = figure.map(|figure| figure.negated_if(is_subtracted && !text.starts_with(['-', '+'])));
            queue.run(Command::Correct(Correction { canon, witness: witness.clone(), cell, figure }));
            Ok(())
        })
    }

    fn ask_witness(&self, canon: &'static Canon) -> Prompt {
        let offered =
            self.witness.as_ref().and_then(|table| table.witness.as_ref()).map(|own| own.path.display().to_string());
        Prompt::new(
            "A file, or a name in your witnesses folder; empty for none",
            &offered.unwrap_or_default(),
            move |text, desk, queue| {
                let path = Some(text).filter(|text| !text.is_empty());
                desk.input()
                    .clone()
                    .with(Field::Witness, desk.input().with_witness(canon, path, desk.context()))
                    .witness_of(canon, desk.context())?;
                desk.choose_witness(canon, path, queue);
                Ok(())
            },
        )
    }

    /// What stands above the cells.
    fn about(&self, canon: &Canon) -> (Role, String) {
        if let Some(witness) =
            self.witness.as_ref().and_then(|table| table.witness.as_ref()).filter(|_| self.audit.is_none())
        {
            return (Role::Caution, witness.caveat.clone());
        }
        let Some((audit, file)) = &self.audit else {
            let note = self.browser.table.as_deref().map(export::table::note).unwrap_or_default();
            let about = format!("{}, {}. {}", canon.layout.latin, canon.layout.source, note);
            return (Role::Faint, capitalised(about.trim_start_matches(", ").trim()));
        };
        let (summary, fitted) = (audit_report::audit_summary(audit), audit.parameter.map(audit_report::parameter_line));
        let about =
            format!("{}: {summary}. ! marks outliers; Enter tells all. {}", quoted(file), fitted.unwrap_or_default());
        (Role::Caution, about)
    }
}

impl Component for Tables {
    fn scopes(&self, _: &Desk) -> Vec<Scope> {
        match &self.sheet {
            Some(sheet) if sheet.list.is_finding() => vec![Scope::Finding],
            _ if self.browser.is_typing() => vec![Scope::Prompt],
            _ => vec![Scope::Tables, Scope::Table, Scope::Anywhere],
        }
    }

    fn act(&mut self, action: Action, desk: &mut Desk, queue: &mut Queue) {
        let Some(canon) = self.canon() else { return };
        if let Some(sheet) = &mut self.sheet {
            match (sheet.act(action), action) {
                (Ok(true), _) => return,
                (Err(cause), _) => return queue.warn(cause),
                (_, Action::Cite) => return Reader::cite(sheet.exhibit(), desk, queue),
                (_, Action::Back) => return self.sheet = None,
                (_, Action::AsPrinted) if sheet.exhibit().kind == Kind::Page => return self.sheet = None,
                (_, Action::Seek | Action::TypeCell | Action::Edition) => self.sheet = None,
                _ => {}
            }
        }
        match (action, &self.audit) {
            _ if self.browser.is_typing() => self.browser.act(action),
            (Action::Enter, Some(_)) => queue.open(Reader::report(self.document(desk).1)),
            (Action::Enter | Action::ChooseTable, _) => queue.open(dialog::tables(canon)),
            (Action::Back, Some(_)) => self.show(canon, desk),
            (Action::Back, _) => queue.show(Screen::Reckon),
            (Action::Edit(Field::System), _) => queue.open(dialog::books(canon)),
            (Action::Beside, _) => queue.open(dialog::tables_beside(canon)),
            (Action::AsPrinted, _) => self.sheet = self.table().map(|table| Sheet::of(table, None, desk.notation())),
            (Action::Zoom, _) => self.zoomed = !self.zoomed,
            (Action::TypeCell, Some(_)) => {
                queue.tell("Esc closes the audit. To correct that file, choose it as your copy.")
            }
            (Action::TypeCell, _) => queue.open(self.ask_cell(canon, desk)),
            (Action::ChooseWitness, _) => queue.open(self.ask_witness(canon)),
            (Action::Collate, _) => {
                queue.open(Prompt::new("Collate: two files or more, apart by |", "", move |text, _, queue| {
                    let paths = text.split('|').map(|path| path_of(path.trim())).collect::<Result<_, _>>()?;
                    queue.run(Command::Work(Job::Collate(paths, canon, Box::default())));
                    Ok(())
                }))
            }
            (Action::Audit, _) => queue.open(dialog::ask_file(Task::Audit(canon))),
            (Action::Cite, Some(_)) => {
                queue.tell("These are the copy's cells; Esc closes it, and Enter gives its report.")
            }
            (Action::Cite, _) => {
                let witness = self.witness.clone().map(|table| Browser::at(table, self.browser.cursor));
                witness
                    .as_ref()
                    .unwrap_or(&self.browser)
                    .exhibit(self.showing)
                    .into_iter()
                    .for_each(|own| Reader::cite(own, desk, queue));
            }
            (Action::Part(by), Some((audit, _))) => {
                let cells: Vec<_> =
                    audit.outliers.iter().map(|outlier| (outlier.cell.row, outlier.cell.column)).collect();
                self.browser.place_cursor(Some(cycle(&cells, self.browser.cursor, by).into()));
            }
            (Action::Part(by), _) => {
                let id = cycle(&canons().map(|canon| canon.layout.id).collect::<Vec<_>>(), canon.layout.id, by);
                canon_named(id).into_iter().for_each(|canon| self.show(canon, desk));
            }
            (Action::Edition, Some(_)) => queue.tell("The copy stands beside the recomputed table; Esc closes it."),
            (Action::Edition, _) if self.table().is_some_and(|own| own.constants.changes().is_some()) => {
                queue.tell("The system file changes a constant behind this table, so there is only the model's.");
            }
            (Action::Edition, _) if canon.provenance() != Provenance::Printed => {
                queue.tell("The text lacks this table, so there is only the model's.");
            }
            (Action::Edition, _) => {
                self.showing = cycle(&Showing::ALL, self.showing, 1);
                self.browser.change_edition(ours(canon, self.showing.edition(), desk));
            }
            _ => self.browser.act(action),
        }
    }

    fn type_in(&mut self, typed: Typed, _: &mut Desk, _: &mut Queue) -> bool {
        self.sheet.as_mut().is_some_and(|own| own.type_in(typed)) || self.browser.type_in(typed)
    }

    fn draw(&self, pen: &mut Pen, area: Rect, desk: &Desk) {
        let Self { browser, showing, zoomed, .. } = self;
        if let Some(sheet) = &self.sheet {
            return sheet.draw(pen, area);
        }
        let Some(table) = &browser.table else { return };
        let (canon, layout) = (table.canon, &table.canon.layout);
        let inside = pen.pane(area, layout.id, &format!("{}: {}", showing.describe(table), layout.title), true);
        let (role, about) = self.about(canon);
        let caveat = export::table::caveat(canon).filter(|_| role != Role::Caution);
        // A small screen has one line for all this, and a caveat comes first.
        let lines: Vec<_> = match (area.height < 28, caveat) {
            (true, Some(caveat)) => wrapped_within(Role::Caution, &format!("{caveat} {about}"), inside.width - 2, 1),
            (true, None) => wrapped_within(role, &about, inside.width - 2, if self.audit.is_some() { 2 } else { 1 }),
            (false, _) => {
                let caveat = export::table::caveat(canon)
                    .into_iter()
                    .flat_map(|own| wrapped(Role::Caution, own, inside.width - 2));
                wrapped_within(role, &about, inside.width - 2, 4).into_iter().chain(caveat).collect()
            }
        };
        let (top, mut cells) = split_top(inside, lines.len() as u16);
        pen.lines(inset(top), lines);
        let mut divider = None;
        let beside = area.width >= 130 || table.columns() == 1;
        if export::table::has_shape(table) && *zoomed != (beside || area.height >= 28) {
            let strip;
            (cells, strip) = if beside {
                split_left(cells, (cells.width * 2 / 3).min(44 + 16 * (table.columns() as u16 - 1)))
            } else {
                split_bottom(cells, (cells.height / 3).min(14))
            };
            let (line, strip) = split_left(strip, beside.into());
            let (mut plot, height) = showing.plot(table, browser.cursor.1);
            plot.cursor = Some(crate::export::table::place_in_plot(table, browser.cursor.0));
            let canvas = inset(pen.pane(strip, "Plot", &plot.title, false));
            draw_picture(pen, canvas, &plot.figure((canvas.width, canvas.height), pen.cell_ratio, height));
            divider = beside.then_some(line);
        }
        browser.draw(pen, cells, desk.notation(), true, showing.against(table).as_deref());
        divider.into_iter().for_each(|line| pen.divider(line));
    }
}

impl ScreenComponent for Tables {
    /// The first visit shows the session's table; failing that, the one that the selected step reads.
    fn enter(&mut self, desk: &mut Desk, _: &mut Queue) {
        if self.canon().is_some() {
            return;
        }
        let step = desk.worksheet().and_then(|worksheet| worksheet.step(&desk.view().step)).cloned();
        let read = step.as_ref().and_then(|step| Some(step.cells()?.0.clone()));
        let Some(canon) =
            canon_named(&desk.view().table).ok().or(read.as_ref().map(|table| table.canon)).or(canons().next())
        else {
            return;
        };
        self.show(canon, desk);
        if let Some((step, table)) = step.zip(read).filter(|(_, table)| table.id() == canon.layout.id) {
            self.browser.follow(&step);
            self.showing = Showing::of(&table);
        }
    }

    fn refresh(&mut self, desk: &mut Desk, _: &mut Queue) {
        self.sheet
            .iter_mut()
            .filter(|own| own.notation != desk.notation())
            .for_each(|own| own.set_out(desk.notation()));
        let Some(canon) = self.canon().filter(|_| self.audit.is_none()) else { return };
        // What is wrong with a witness is said on the Reckon screen.
        let witness = desk.input().witness_of(canon, desk.context()).ok().flatten();
        let ours = ours(canon, Edition::Printed, desk);
        let is_same = |(one, other): (&Table, &Table)| one.is_same_as(other);
        let is_as_it_was = witness.is_some() == self.witness.is_some()
            && witness.as_deref().zip(self.witness.as_deref()).is_none_or(is_same)
            && self.browser.table.as_ref().is_some_and(|own| own.constants.changes() == ours.constants.changes());
        if !is_as_it_was {
            self.sheet = None;
            let copied = |(at, figure): ((usize, usize), Ratio)| (at, Copied { figure: Some(figure), remark: None });
            self.browser.copy = witness.as_deref().into_iter().flat_map(Table::witnessed).map(copied).collect();
            self.witness = witness;
            self.showing = Showing::Printed;
            self.browser.change_edition(ours);
        }
    }

    fn exported(&self, format: Format, desk: &Desk) -> Result<Outgoing, Error> {
        if let Some(exhibit) = self.sheet.as_ref().map(Sheet::exhibit) {
            return Ok(Outgoing::of(
                &exhibit.table,
                export::exhibit::document(&exhibit, desk.context(), desk.notation())?,
            ));
        }
        if let (Format::Dishas, Some(table)) = (format, self.witness.as_ref().or(self.browser.table.as_ref())) {
            let column = table.headings[self.browser.cursor.1]
                .id
                .split(' ')
                .next()
                .filter(|_| table.columns() > table.across().map_or(1, |own| own.count));
            return Ok(Outgoing::Partial(table.id(), export::dishas::write(table, column)?));
        }
        let (name, document) = self.document(desk);
        Ok(Outgoing::of(name, document))
    }

    fn explained(&self, _: &Desk) -> Explanation {
        let of_table = self
            .canon()
            .into_iter()
            .flat_map(|canon| [self.about(canon).1].into_iter().chain(export::table::caveat(canon).map(String::from)));
        let about = self.sheet.iter().map(|own| own.about.clone()).chain(of_table);
        Explanation {
            paragraphs: about.map(|own| Paragraph::new(Role::Text, own)).collect(),
            words: self.browser.words(),
        }
    }
}
