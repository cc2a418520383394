//! From a message to the model's next state.

use crossterm::event::{KeyEvent, MouseButton, MouseEvent, MouseEventKind};

use super::{
    dialog::{Dialog, Purpose},
    editor::LONGEST_LINE,
    keys::{self, Action},
    message::{Command, Message},
    model::{Screen, Workbench},
    scroll::{Move, cycle},
};
use crate::{session::Pane, sexagesimal::Notation};

/// Something typed or pasted that is no command.
#[derive(Clone, Copy)]
pub enum Typed<'a> {
    Key(KeyEvent),
    Paste(&'a str),
}

impl Typed<'_> {
    /// Whether it changed the editor's text.
    pub fn goes_into(self, editor: &mut super::editor::Editor) -> bool {
        match self {
            Self::Key(key) => editor.key(key),
            Self::Paste(text) => {
                editor.paste(text);
                true
            }
        }
    }
}

impl Workbench {
    pub fn update(&mut self, message: Message) -> Vec<Command> {
        match message {
            Message::Key(key) => {
                self.notice.clear();
                match keys::action(&self.contexts(), key) {
                    Some(action) => self.act(action),
                    None => {
                        self.type_in(Typed::Key(key));
                    }
                }
            }
            Message::Paste(text) => self.paste(&text),
            Message::Mouse(mouse) => self.point(mouse),
            Message::Resized => {}
            Message::Terminal(kind) => self.terminal_answered(kind),
            Message::Tick => self.tick(),
            Message::Eclipses(batch) => self.found_eclipses(batch),
            Message::Samples(batch) => self.found_samples(batch),
            Message::Tried(trial) => self.tried(*trial),
            Message::Exported(path) => self.tell_exported(&path),
            Message::Taken(export) => self.ask_to_replace(export),
            Message::Cleared(contents, target) => self.begin_export(contents, Some(target)),
            Message::Exporting(stop_flag, progress) => self.export_went(&stop_flag, progress),
            Message::Suspend => self.commands.push(Command::Suspend),
            Message::End => self.commands.push(Command::Quit),
            Message::Saved(saving, result) => self.saved(*saving, result),
            Message::Listed(listed) => self.listed(listed),
            Message::Loaded(listed) => match *listed {
                Ok(opened) => self.open(opened),
                Err(error) => self.warn(error.to_string()),
            },
            Message::Renamed(name, result) => self.renamed(&name, result),
            Message::Deleted(path) => self.deleted(&path),
            Message::DraftFault(fault) => self.draft_fault = fault,
            Message::MayLeave(leaving, kept) => self.may_leave(leaving, kept),
            Message::Abandoned(leaving) => self.leave(leaving),
            Message::Failed(error) => self.warn(error.to_string()),
        }
        self.refresh();
        self.keep_draft();
        std::mem::take(&mut self.commands)
    }

    /// The wheel moves, and a click takes whatever the last frame drew there.
    fn point(&mut self, MouseEvent { kind, column, row, .. }: MouseEvent) {
        let is_free = self.contexts().contains(&keys::Context::Anywhere);
        let targets = self
            .targets
            .borrow()
            .clone()
            .into_iter()
            .filter(|(area, _)| is_free && area.contains((column, row).into()));
        match kind {
            MouseEventKind::ScrollDown => self.act(Action::Move(Move::Down)),
            MouseEventKind::ScrollUp => self.act(Action::Move(Move::Up)),
            MouseEventKind::Down(MouseButton::Left) => targets.for_each(|(_, action)| self.act(action)),
            _ => {}
        }
    }

    /// The words that the glossary is to explain first.
    fn words_at_hand(&self) -> String {
        let of_table = |browser: &super::panes::Browser| {
            browser.table.map(|table| {
                format!(
                    "{} {} {}",
                    table.canon.layout.title,
                    table.argument_name(),
                    table.headings[browser.cursor.1].title
                )
            })
        };
        match (self.screen, self.session.view.pane, self.reckon.selected()) {
            (Screen::Reckon, Pane::Input, _) => {
                format!("{} {}", self.selected_field().id(), self.selected_field().help())
            }
            (Screen::Reckon, Pane::Table, _) => of_table(&self.reckon.browser).unwrap_or_default(),
            (Screen::Reckon, _, Some(step)) => format!("{} {}", step.term.label, step.latin()),
            (Screen::Tables, ..) => of_table(&self.tables.browser).unwrap_or_default(),
            (Screen::Eclipses, ..) => "canon digits contact apparent".into(),
            (Screen::Compare, ..) => "rms delta elongation longitude latitude".into(),
            (Screen::Examples, ..) => self.examples.words().into(),
            _ => String::new(),
        }
    }

    fn paste(&mut self, text: &str) {
        self.notice.clear();
        let limit = if matches!(self.dialog, Some(Dialog::Notes(_))) { 100 * LONGEST_LINE } else { LONGEST_LINE };
        if text.len() > limit {
            self.warn(format!("That paste is longer than {limit} bytes, and was not taken."));
        } else if !self.type_in(Typed::Paste(text)) {
            self.tell("Nothing is being typed: open a field first, then paste.");
        }
    }

    /// Whether anything is open to be typed in.
    fn type_in(&mut self, typed: Typed) -> bool {
        match self.screen {
            _ if self.dialog.is_some() => self.type_in_dialog(typed),
            Screen::Reckon => self.type_in_reckon(typed),
            Screen::Tables => self.tables.browser.type_in(typed),
            _ => false,
        }
    }

    pub fn act(&mut self, action: Action) {
        match action {
            Action::Quit => self.quit(),
            Action::Suspend => self.commands.push(Command::Suspend),
            Action::Repaint => self.commands.push(Command::Repaint),
            _ if self.dialog.is_some() => self.act_in_dialog(action),
            Action::Back if self.exporting.is_some() && self.contexts().contains(&keys::Context::Anywhere) => {
                self.stop_export()
            }
            Action::Help => self.dialog = Some(Dialog::help(&self.contexts())),
            Action::Show(screen) => self.show(screen),
            Action::Notation => {
                self.session.view.notation = cycle(&Notation::ALL, self.session.view.notation, 1);
                self.tell(format!("Notation: {}", self.session.view.notation.id()));
            }
            Action::Theme => self.next_theme(),
            Action::Ascii => self.limits.ascii = !self.limits.ascii,
            Action::Save => self.ask_name(),
            Action::Restore => self.restore(),
            Action::Notes => self.dialog = Some(Dialog::notes(&self.session.notes)),
            Action::Export => self.ask_format(None),
            Action::Cite => self.cite(),
            Action::Calculator => self.dialog = Some(Dialog::calculator("")),
            Action::Precepts => self.dialog = Some(Dialog::precepts()),
            Action::Palette => self.dialog = Some(Dialog::palette(&self.contexts())),
            Action::Explain => self.dialog = Some(Dialog::glossary(&self.words_at_hand())),
            Action::Identify => self.dialog = Some(Dialog::prompt(Purpose::Identify, "")),
            Action::Preview => self.show_preview(),
            Action::Scrub(_)
            | Action::Contact(_)
            | Action::Play
            | Action::Whole
            | Action::Overlay
            | Action::Magnify
            | Action::Loop => {
                self.act_on_figure(action);
                self.redraw_figure();
            }
            _ => match self.screen {
                Screen::Reckon => self.act_in_reckon(action),
                Screen::Tables => self.act_in_tables(action),
                Screen::Eclipses => self.act_in_eclipses(action),
                Screen::Compare => self.act_in_compare(action),
                Screen::Examples => self.act_in_examples(action),
                Screen::Ephemeris => self.act_in_ephemeris(action),
                Screen::Sessions if action == Action::Back => self.show(Screen::Reckon),
                Screen::Sessions => self.act_in_sessions(action),
            },
        }
    }

    pub fn show(&mut self, screen: Screen) {
        self.screen = screen;
        match screen {
            Screen::Tables => self.enter_tables(),
            Screen::Examples => self.examples.enter(),
            Screen::Sessions => self.commands.push(Command::List),
            _ => {}
        }
        self.rewind();
    }

    fn next_theme(&mut self) {
        if self.limits.no_colour {
            return self.tell("NO_COLOR is set, so the theme stays plain.");
        }
        self.theme = (self.theme + 1) % self.themes.len();
        self.tell(format!("Theme: {}", self.theme().name));
        self.commands.push(Command::SaveTheme(self.theme().name.clone()));
    }
}
