//! The workbench holds the components, and only routes: each message, key and errand goes to the one that it is for.

use std::cell::RefCell;

use crossterm::event::{MouseButton, MouseEvent, MouseEventKind};
use ratatui::layout::Rect;

use super::{
    clipboard::Clipboard,
    component::{Component, Errand, Queue},
    desk::{Desk, HIDDEN, mend_first},
    dialog::{self, Calculator, Notes, Preview},
    exporter::{Exporter, Outgoing},
    filing::{Filing, Leaving, first_session},
    jobs::{Job, Search},
    keys::{self, Action, Scope},
    look::Look,
    message::{Command, Listing, Message},
    outgoing::UnderWay,
    pen::Run,
    screens::{Screen, Screens},
    settings::Limits,
    trial::{Task, Trial},
    widgets::{LONGEST_LINE, Move, Typed, cycle},
};
use crate::{
    export,
    reckon::Context,
    research::exercise::random_moment,
    session::{Opened, Session, Store},
    sexagesimal::Notation,
    system::Field,
    time::Calendar,
};

pub struct Workbench {
    pub(super) desk: Desk,
    pub(super) screens: Screens,
    /// The topmost is last.
    pub(super) dialogs: Vec<Box<dyn Component>>,
    pub(super) filing: Filing,
    pub(super) exporter: Exporter,
    pub(super) fitting: Option<UnderWay>,
    pub(super) look: Look,
    /// They stay until the next key.
    pub(super) notices: Vec<Run>,
    /// What a click does in each part of the last frame.
    pub(super) targets: RefCell<Vec<(Rect, Action)>>,
    /// The file that was last identified or audited.
    last_file: Option<Box<Trial>>,
    queue: Queue,
    commands: Vec<Command>,
}

impl Workbench {
    /// It is ready to be drawn once it has had [`Message::Begin`].
    pub fn start(store: &Store, asked: Option<Opened>, limits: Limits) -> Self {
        let (mut queue, mut filing) = (Queue::default(), Filing::of(store));
        let opened = first_session(store, asked, &mut queue);
        Self {
            desk: filing.adopt(opened, Context::in_folder(store.root.clone()), &mut queue),
            screens: Screens::default(),
            dialogs: Vec::new(),
            filing,
            exporter: Exporter::new(Clipboard { is_under_screen: limits.under_screen }),
            fitting: None,
            look: Look::load(store, limits, &mut queue),
            notices: Vec::new(),
            targets: RefCell::default(),
            last_file: None,
            queue,
            commands: Vec::new(),
        }
    }

    /// The key scopes now in force, the nearest first.
    pub fn scopes(&self) -> Vec<Scope> {
        let mut scopes = match self.dialogs.last() {
            Some(dialog) => dialog.scopes(&self.desk),
            None => self.screens.shown().scopes(&self.desk),
        };
        scopes.push(Scope::Always);
        scopes
    }

    /// Whether nothing is open, or being typed in.
    fn is_free(&self) -> bool {
        self.scopes().contains(&Scope::Anywhere)
    }

    pub fn is_playing(&self) -> bool {
        self.dialogs.is_empty() && self.screens.shown().is_playing()
    }

    /// Takes a message, and gives what is then to be done to files and to the terminal.
    pub fn update(&mut self, message: Message) -> Vec<Command> {
        if matches!(message, Message::Key(_) | Message::Paste(_) | Message::Mouse(_)) {
            self.desk.refresh();
        }
        self.receive(message);
        self.serve_queue();
        if self.screens.in_sight.tells() && self.desk.is_practising() {
            self.show(Screen::Reckon);
        }
        self.screens.is_practising = self.desk.is_practising();
        self.screens.shown_mut().refresh(&mut self.desk, &mut self.queue);
        self.serve_queue();
        self.filing.keep_draft(&self.desk, &mut self.commands);
        std::mem::take(&mut self.commands)
    }

    fn receive(&mut self, message: Message) {
        let Self { desk, queue, screens, filing, exporter, .. } = self;
        match message {
            Message::Begin => queue.run(Command::ReadTexts),
            Message::Resized => {}
            Message::Edited => {
                self.notices.clear();
                desk.refresh();
                desk.tell_of_system(queue);
            }
            Message::SystemWritten(path) => {
                desk.refresh();
                let name = path.file_stem().unwrap_or_default().to_string_lossy();
                desk.choose(Field::System, &name, queue);
                if screens.in_sight == Screen::Source {
                    desk.change_source(|own| own.input.set(Field::System, &*name));
                    queue
                        .tell(format!("The page is read again with {name} among the systems; 1 and 7 now work in it."));
                } else {
                    queue.tell(format!("Edit and save {}", path.display()));
                }
            }
            Message::Text(system, text) => desk.take_text(system, text),
            Message::Almanac(stop_flag, almanac) => screens.ephemeris.found(&stop_flag, almanac),
            Message::Key(key) => {
                let action = keys::action(&self.scopes(), key);
                // What typing has brought about stays in sight while the typing goes on.
                if action.is_some() || self.is_free() {
                    self.notices.clear();
                }
                match action {
                    Some(action) => self.act(action),
                    None => _ = self.type_in(Typed::Key(key)),
                }
            }
            Message::Paste(text) => self.paste(&text),
            Message::Mouse(mouse) => self.point(mouse),
            Message::Terminal(kind) => exporter.clipboard.terminal_answered(kind),
            Message::Tick => screens.shown_mut().act(Action::Tick, desk, queue),
            Message::Suspend => queue.run(Command::Suspend),
            Message::End => queue.run(Command::Quit),
            Message::Failed(error) => queue.warn(error.to_string()),
            Message::Refused(error) => queue.warn(error.message),
            Message::Eclipses(batch) => screens.eclipses.found(batch, desk),
            Message::Samples(batch) => screens.compare.found(batch),
            Message::Tried(trial) if trial.order.is_previewed => {
                self.dialogs.iter_mut().for_each(|own| own.hear(&trial))
            }
            Message::Tried(trial) => {
                self.notices.clear();
                Preview::go_on(*trial, &mut self.queue);
            }
            Message::Fitting(stop_flag, _) | Message::Fitted(stop_flag, _) if stop_flag.is_void() => {}
            Message::Fitting(_, percent) => self.fitting.iter_mut().for_each(|own| own.percent = percent),
            Message::Fitted(_, trial) => {
                self.fitting = None;
                self.receive(trial.map_or_else(Message::Failed, Message::Tried));
            }
            Message::Diagnosed(Ok(diagnosis)) => queue.open(dialog::Slips::new(diagnosis, desk)),
            Message::Diagnosed(Err(refusal)) => queue.warn(refusal.to_string()),
            Message::Collated(Ok(own)) => {
                queue.open(dialog::Reader::collation(export::collation::document(&own.0, desk.notation())));
                desk.keep_source(own.1, None);
            }
            Message::Studied(stop_flag, _) if stop_flag.is_void() => {}
            Message::Studied(_, trial) => {
                // An older reading of the file would bring back the source as it was.
                self.last_file = trial.as_ref().ok().cloned();
                screens.source.found(trial, desk);
            }
            Message::Corrected(canon, Ok(path)) => {
                desk.choose_witness(canon, Some(&path.to_string_lossy()), queue);
                queue.tell(format!("Saved in {}", path.display()));
            }
            Message::Collated(Err(cause)) | Message::Corrected(_, Err(cause)) => queue.warn(cause),
            Message::Exported(path) => Exporter::tell_written(&path, queue),
            Message::Taken(export) => queue.open(Exporter::ask_to_replace(export)),
            Message::Cleared(contents, target) => exporter.begin(contents, Some(target), queue),
            Message::Exporting(stop_flag, progress) => exporter.went(&stop_flag, progress, queue),
            Message::Saved(saving, result) => {
                filing.saved(*saving, result, desk, queue);
                screens.shown_mut().enter(desk, queue);
            }
            Message::Listed(Listing::Screen, listed) => screens.sessions.show(listed),
            Message::Listed(Listing::Menu, listed) => {
                let present = screens.shown().scopes(desk);
                queue.open(dialog::menu(screens.in_sight, &present, desk, &self.look.themes, listed));
            }
            Message::Loaded(listed) => match *listed {
                Ok(opened) => queue.open_session(opened),
                Err(error) => queue.warn(error.to_string()),
            },
            Message::Renamed(name, result) => {
                result.iter().for_each(|renaming| filing.renamed(renaming, desk));
                screens.sessions.renamed(&name, result, queue);
            }
            Message::Deleted(path) => {
                filing.deleted(&path);
                queue.tell("Deleted.");
                queue.run(Command::List(Listing::Screen));
            }
            Message::DraftFault(fault) => filing.draft_fault = fault,
            Message::MayLeave(leaving, kept) => {
                if filing.may_leave(&leaving, kept, desk, queue) {
                    self.leave(leaving);
                }
            }
            Message::Abandoned(leaving) => self.leave(leaving),
        }
    }

    fn serve_queue(&mut self) {
        while let Some(errand) = self.queue.pop() {
            let Self { desk, queue, screens, exporter, .. } = self;
            match errand {
                Errand::Notice(notice) => self.notices.push(notice),
                Errand::Open(dialog) => self.dialogs.push(dialog),
                Errand::Close => _ = self.dialogs.pop(),
                Errand::Act(action) => self.act(action),
                Errand::Command(scope, action) => {
                    if let Some(home) = scope.screen().filter(|_| !self.scopes().contains(&scope)) {
                        self.show(home);
                        // No session has been selected yet.
                        if home == Screen::Sessions {
                            self.queue.tell("Select the session here; o then offers that.");
                            continue;
                        }
                    }
                    self.act(action);
                }
                Errand::Run(Command::Work(Job::Read(order))) if let Some(doing) = order.task.doing() => {
                    // The report that it was asked from makes way for the new one.
                    self.dialogs
                        .retain(|own| !own.scopes(desk).iter().any(|own| [Scope::Report, Scope::Dated].contains(own)));
                    let search = Search::default();
                    self.commands.push(Command::Work(Job::Fit(search.stop_flag(), order)));
                    self.fitting = Some(UnderWay { _search: search, doing, percent: 0 });
                }
                Errand::FitLast => self.last_file.iter().for_each(|own| dialog::fit::go_on_from(own, queue)),
                Errand::Run(command) => self.commands.push(command),
                Errand::ShowTable(canon) => {
                    screens.tables.show(canon, desk);
                    self.show(Screen::Tables);
                }
                Errand::ShowBeside(canon) => screens.tables.show_beside(canon, desk, queue),
                Errand::ShowExample(id) => {
                    self.show(Screen::Examples);
                    self.screens.examples.select(id);
                }
                Errand::Audited(audit, path) => {
                    screens.tables.show_audit(audit, &path, desk);
                    self.show(Screen::Tables);
                }
                Errand::Studied(trial) => {
                    trial.source.iter().for_each(|own| desk.keep_source(own.clone(), trial.order.replaces.as_ref()));
                    if screens.source.take_up(&trial, desk) {
                        self.show(Screen::Source);
                    }
                    self.last_file = Some(trial);
                }
                Errand::Keep(trial) => self.last_file = Some(trial),
                Errand::Theme(theme) => self.look.choose(theme, queue),
                Errand::SaveAs(name, among_own) => self.filing.save_as(&name, among_own, desk, queue),
                Errand::AskFormat(report) => exporter.ask_format(report, false, queue),
                Errand::Export(form, report) => {
                    let outgoing = report.map_or_else(
                        || screens.shown().exported(form.format, desk),
                        |own| Ok(Outgoing::of_report(own)),
                    );
                    if let Err(cause) = outgoing.and_then(|own| exporter.export(form, own, self.look.is_ascii, queue)) {
                        queue.warn(cause);
                    }
                }
            }
        }
    }

    fn act(&mut self, action: Action) {
        let scopes = self.scopes();
        let Self { desk, queue, screens, dialogs, .. } = self;
        match (action, dialogs.last_mut()) {
            (Action::Quit, _) => {
                if scopes.contains(&Scope::Question) {
                    dialogs.pop();
                }
                queue.run(Command::Leave(Leaving::Quit));
            }
            (Action::Suspend, _) => queue.run(Command::Suspend),
            (Action::Repaint, _) => queue.run(Command::Repaint),
            (Action::Show(screen), _) => self.show(screen),
            (_, Some(dialog)) => dialog.act(action, desk, queue),
            _ if !scopes.contains(&Scope::Anywhere) => screens.shown_mut().act(action, desk, queue),
            _ => self.act_anywhere(action, &scopes),
        }
    }

    fn act_anywhere(&mut self, action: Action, scopes: &[Scope]) {
        let Self { desk, queue, screens, exporter, .. } = self;
        match action {
            Action::Back if exporter.percent().is_some() => exporter.stop(queue),
            Action::Back if self.fitting.take().is_some() => queue.tell("It is stopped."),
            Action::Help => queue.open(dialog::help(scopes)),
            Action::Menu => queue.run(Command::List(Listing::Menu)),
            Action::Options => queue.open(dialog::options(scopes)),
            Action::Explain => queue.open(dialog::explanation(screens.shown().explained(desk))),
            Action::Export => exporter.ask_format(None, screens.in_sight == Screen::Tables, queue),
            Action::Calculator => queue.open(Calculator::new("", desk)),
            Action::Identify | Action::Fit => {
                match if action == Action::Fit { Task::fit } else { Task::identify }(desk) {
                    Ok(task) => queue.open(dialog::ask_file(task)),
                    Err(error) => queue.warn(mend_first(error)),
                }
            }
            Action::Practise(is_random) => {
                let date = random_moment(chrono::Utc::now().timestamp_micros() as u64).write_briefly(Calendar::Julian);
                match desk.practise(is_random.then(|| date + " OS")) {
                    Ok(()) => queue.show(Screen::Reckon),
                    Err(cause) => queue.warn(format!("No exercise: {cause}")),
                }
            }
            Action::AddCalculation | Action::Stars if desk.is_practising() => queue.tell(HIDDEN),
            Action::When => queue.open(dialog::when::ask_file()),
            Action::Stars => match dialog::Reader::stars(desk) {
                Ok(list) => queue.open(list),
                Err(refusal) => queue.warn(mend_first(refusal)),
            },
            Action::AuditAny => queue.open(dialog::ask_file(Task::AuditAny)),
            Action::Preview => match self.last_file.take() {
                Some(trial) => queue.open(Preview::new(*trial)),
                None => queue.tell("No file has been read yet: the menu has Identify, Fit and Audit."),
            },
            Action::Notation => {
                desk.view_mut().notation = cycle(&Notation::ALL, desk.notation(), 1);
                queue.tell(format!("Notation: {}", desk.notation().id()));
            }
            Action::Ascii => self.look.is_ascii = !self.look.is_ascii,
            Action::Save | Action::SaveAmongOwn => queue.open(self.filing.ask_name(action != Action::Save, desk)),
            Action::OpenFile => queue.open(Filing::ask_file()),
            Action::NewSession => queue.open_session(Opened::example(Session::blank())),
            Action::Notes => queue.open(Notes::new("Notes of the session", Desk::session_notes, desk)),
            Action::Note => queue.open(Notes::new("Note on this calculation", Desk::calculation_note, desk)),
            Action::Calculations => queue.open(dialog::calculations(desk)),
            Action::Report => queue.open(dialog::Reader::session(desk)),
            Action::OpenSystem => dialog::systems::ask_file(queue),
            Action::CopySystem => dialog::systems::ask_name_of_copy(desk, queue),
            Action::Constants => dialog::systems::show_constants(desk, queue),
            Action::ChooseText => dialog::ask_text(desk, queue),
            Action::AddCalculation => queue.open(dialog::add_calculation(desk)),
            Action::RenameCalculation => queue.open(dialog::rename_calculation(desk)),
            Action::Method | Action::StepDate(_) | Action::Eclipse(_) if !screens.in_sight.shows(Field::Date) => {
                queue.tell("That key changes this calculation. Press it again to do so.");
                self.show(Screen::Reckon);
            }
            _ => {
                // What a key does must be in sight.
                if desk.act(action, queue) {
                    let is_of_source =
                        screens.in_sight == Screen::Source && matches!(action, Action::Undo | Action::Redo);
                    let stays = is_of_source || screens.in_sight.shows(Field::Date);
                    return queue.show(if stays { screens.in_sight } else { Screen::Reckon });
                } else if !screens.in_sight.takes(action) {
                    self.show(Screen::Reckon);
                }
                self.screens.shown_mut().act(action, &mut self.desk, &mut self.queue);
            }
        }
    }

    fn show(&mut self, screen: Screen) {
        self.screens.is_practising = self.desk.is_practising();
        if screen.tells() && self.desk.is_practising() {
            return self.queue.tell(HIDDEN);
        }
        self.screens.in_sight = screen;
        self.desk.browse(screen.browses());
        self.screens.shown_mut().enter(&mut self.desk, &mut self.queue);
        self.screens.shown_mut().refresh(&mut self.desk, &mut self.queue);
    }

    fn leave(&mut self, leaving: Leaving) {
        let Leaving::For(opened) = leaving else { return self.queue.run(Command::Quit) };
        let texts = std::mem::take(&mut self.desk.texts);
        self.desk = self.filing.adopt(*opened, self.desk.context().clone(), &mut self.queue);
        self.desk.texts = texts;
        self.screens.begin_anew();
    }

    /// The wheel moves, and a click takes whatever the last frame drew there.
    fn point(&mut self, MouseEvent { kind, column, row, .. }: MouseEvent) {
        match kind {
            MouseEventKind::ScrollDown => self.act(Action::Move(Move::Down)),
            MouseEventKind::ScrollUp => self.act(Action::Move(Move::Up)),
            MouseEventKind::Down(MouseButton::Left) if self.is_free() => {
                let targets = self.targets.borrow().clone();
                for (_, action) in targets.into_iter().filter(|(area, _)| area.contains((column, row).into())) {
                    self.act(action);
                }
            }
            _ => {}
        }
    }

    fn paste(&mut self, text: &str) {
        self.notices.clear();
        let limit = if self.scopes().contains(&Scope::Notes) { 100 * LONGEST_LINE } else { LONGEST_LINE };
        if text.len() > limit {
            self.queue.warn(format!("That paste is longer than {limit} bytes, and was not taken."));
        } else if !self.type_in(Typed::Paste(text)) {
            self.queue.tell("Nothing is being typed: open a field first, then paste.");
        }
    }

    /// Whether anything is open to be typed in.
    fn type_in(&mut self, typed: Typed) -> bool {
        match self.dialogs.last_mut() {
            Some(dialog) => dialog.type_in(typed, &mut self.desk, &mut self.queue),
            None => self.screens.shown_mut().type_in(typed, &mut self.desk, &mut self.queue),
        }
    }
}
