//! The Tables screen: any table of any book, and a user's copy beside it.

use std::path::PathBuf;

use ratatui::layout::Rect;

use crate::{
    export::{self, Document, audit as audit_report, table::Showing},
    reckon::canons,
    research::audit::Audit,
    table::{Canon, Provenance},
    text::{capitalised, quoted},
    tui::{
        dialog::{Dialog, Purpose},
        keys::{Action, Context},
        model::{Screen, Workbench},
        panes::{Browser, Copied, draw_picture},
        pen::{Pen, inset, split_bottom, split_left, split_top, wrapped},
        scroll::cycle,
        theme::Role,
    },
};

#[derive(Default)]
pub struct Tables {
    pub browser: Browser,
    showing: Showing,
    zoomed: bool,
    /// With the name of its file.
    audit: Option<(Box<Audit>, String)>,
}

impl Tables {
    pub fn canon(&self) -> Option<&'static Canon> {
        self.browser.table.map(|table| table.canon)
    }
}

impl Workbench {
    pub fn show_table(&mut self, canon: &'static Canon) {
        self.screen = Screen::Tables;
        self.tables = Tables {
            browser: Browser::of(Showing::Printed.table(canon)),
            zoomed: self.tables.zoomed,
            ..Tables::default()
        };
    }

    /// The first visit opens the list, over the table that Reckon shows.
    pub fn enter_tables(&mut self) {
        if let (None, Some(canon)) =
            (self.tables.canon(), self.reckon.browser.table.map(|table| table.canon).or(canons().next()))
        {
            self.show_table(canon);
            self.dialog = Some(Dialog::tables(canon.layout.id));
        }
    }

    pub fn audited(&mut self, audit: Box<Audit>, path: PathBuf) {
        self.show_table(audit.table.canon);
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
        (self.tables.browser, self.tables.showing, self.tables.audit) =
            (browser, Showing::Recomputed, Some((audit, file)));
    }

    pub fn tables_document(&self) -> (String, Document) {
        let notation = self.session.view.notation;
        match (&self.tables.audit, self.tables.canon()) {
            (Some((audit, file)), _) => ("audit".into(), audit_report::document(audit, file, notation)),
            (_, Some(canon)) => (canon.layout.id.into(), export::table::document(canon, self.tables.showing, notation)),
            _ => ("tables".into(), export::table::list()),
        }
    }

    pub fn act_in_tables(&mut self, action: Action) {
        let tables = &mut self.tables;
        let Some(canon) = tables.canon() else { return };
        match (action, &tables.audit) {
            _ if tables.browser.is_typing() => tables.browser.act(action),
            (Action::Enter, Some(_)) => self.dialog = Some(Dialog::report(self.tables_document().1, Context::Report)),
            (Action::Enter | Action::Choose, _) => self.dialog = Some(Dialog::tables(canon.layout.id)),
            (Action::Back, Some(_)) => self.show_table(canon),
            (Action::Back, _) => self.show(Screen::Reckon),
            (Action::Zoom, _) => tables.zoomed = !tables.zoomed,
            (Action::Add, _) => self.dialog = Some(Dialog::prompt(Purpose::Audit(canon), "")),
            (Action::Next(by), Some((audit, _))) => {
                let cells: Vec<_> =
                    audit.outliers.iter().map(|outlier| (outlier.cell.row, outlier.cell.column)).collect();
                tables.browser.place_cursor(Some(cycle(&cells, tables.browser.cursor, by).into()));
            }
            (Action::Next(by), _) => {
                let id = cycle(&canons().map(|canon| canon.layout.id).collect::<Vec<_>>(), canon.layout.id, by);
                canons().filter(|canon| canon.layout.id == id).for_each(|canon| self.show_table(canon));
            }
            (Action::Vary, Some(_)) => self.tell("The copy stands beside the recomputed table; Esc closes it."),
            (Action::Vary, _) if canon.provenance() != Provenance::Printed => {
                self.tell("The text lacks this table, so there is only the model's.");
            }
            (Action::Vary, _) => {
                tables.showing = cycle(&Showing::ALL, tables.showing, 1);
                tables.browser.change_edition(tables.showing.table(canon));
            }
            _ => tables.browser.act(action),
        }
    }

    pub fn draw_tables(&self, pen: &mut Pen, area: Rect) {
        let Tables { browser, showing, zoomed, audit } = &self.tables;
        let Some(table) = browser.table else { return };
        let (canon, layout) = (table.canon, &table.canon.layout);
        let inside = pen.pane(area, layout.id, &format!("{}: {}", showing.describe(canon), layout.title), true);
        let (role, about) = match audit {
            Some((audit, file)) => {
                let fitted = audit.parameter.map(audit_report::parameter_line).unwrap_or_default();
                (
                    Role::Caution,
                    format!(
                        "{}: {}. ! marks outliers; Enter tells all. {fitted}",
                        quoted(file),
                        audit_report::audit_summary(audit)
                    ),
                )
            }
            None => (Role::Faint, format!("{}, {}. {}", layout.latin, layout.source, layout.note)),
        };
        let lines: Vec<_> =
            wrapped(role, &capitalised(about.trim_start_matches(", ").trim()), inside.width - 2).take(3).collect();
        let caveat = crate::export::table::caveat(canon)
            .into_iter()
            .flat_map(|caveat| wrapped(Role::Caution, caveat, inside.width - 2));
        let lines: Vec<_> = lines.into_iter().chain(caveat).collect();
        let (top, mut cells) = split_top(inside, lines.len() as u16);
        pen.lines(inset(top), lines);
        let mut divider = None;
        if !zoomed {
            let beside = area.width >= 130 || table.columns() == 1;
            let strip;
            (cells, strip) = if beside {
                split_left(cells, (cells.width * 2 / 3).min(44 + 16 * (table.columns() as u16 - 1)))
            } else {
                split_bottom(cells, (cells.height / 3).min(14))
            };
            let (line, strip) = split_left(strip, beside.into());
            let (mut plot, height) = showing.plot(canon, browser.cursor.1);
            plot.cursor = Some(crate::export::table::place_in_plot(showing.table(canon), browser.cursor.0));
            let (canvas, ratio) =
                (split_top(inset(pen.pane(strip, "Plot", &plot.title, false)), 26).0, self.settings.cell_ratio);
            draw_picture(pen, canvas, &plot.figure((canvas.width, canvas.height), ratio, height), ratio);
            divider = beside.then_some(line);
        }
        browser.draw(pen, cells, self.session.view.notation, true, showing.against(canon));
        divider.into_iter().for_each(|line| pen.divider(line));
    }
}
