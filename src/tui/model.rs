//! All that the workbench knows.

use std::cell::RefCell;

use ratatui::layout::Rect;

use super::{
    dialog::{Dialog, Preview},
    keys::{Action, Context},
    message::Command,
    outgoing::UnderWay,
    player::Player,
    screens::{Compare, Eclipses, Examples, Pages, Reckon, Sessions, Tables},
    settings::{Limits, Settings},
    theme::{Role, Theme},
};
use crate::{
    export::Document,
    reckon::Input,
    session::{Calculation, Draft, FileError, Opened, Origin, Session, Store, examples},
    text::{list, quoted},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Screen {
    Reckon = 1,
    Tables,
    Eclipses,
    Compare,
    Examples,
    Sessions,
    Ephemeris,
}

impl Screen {
    pub const ALL: [Self; 7] =
        [Self::Reckon, Self::Tables, Self::Eclipses, Self::Compare, Self::Examples, Self::Sessions, Self::Ephemeris];

    pub fn name(self) -> &'static str {
        ["Reckon", "Tables", "Eclipses", "Compare", "Examples", "Sessions", "Ephemeris"][self as usize - 1]
    }
}

pub struct Workbench {
    pub screen: Screen,
    pub session: Session,
    /// The session's file, if it has one.
    pub origin: Option<Origin>,
    /// The session as it was opened or last saved. None if all of it is unsaved.
    pub unchanged: Option<Session>,
    /// What the draft on disk holds.
    pub drafted: Option<Draft>,
    /// Why the draft cannot be written, for as long as it cannot.
    pub draft_fault: Option<FileError>,
    /// Unsaved work from an earlier run, which a key restores.
    pub offered: Option<Opened>,
    pub reckon: Reckon,
    pub tables: Tables,
    pub eclipses: Eclipses,
    pub compare: Compare,
    pub examples: Examples,
    pub sessions: Sessions,
    pub ephemeris: Pages,
    pub player: Player,
    /// A report that is to be exported in place of the screen.
    pub report: Option<Box<Document>>,
    pub exporting: Option<UnderWay>,
    /// What a click does in each part of the last frame.
    pub targets: RefCell<Vec<(Rect, Action)>>,
    pub dialog: Option<Dialog>,
    /// The file that was last identified or audited.
    pub last_file: Option<Box<Preview>>,
    /// Stands above the key hints until the next key.
    pub notice: Vec<(Role, String)>,
    pub themes: Vec<Theme>,
    pub theme: usize,
    pub settings: Settings,
    pub limits: Limits,
    pub commands: Vec<Command>,
}

impl Workbench {
    pub fn start(store: &Store, opened: Option<Opened>, limits: Limits) -> Self {
        let (themes, mut errors) = Theme::all(&store.root.join("themes"));
        let themes = if limits.no_colour { vec![Theme::colourless()] } else { themes };
        let settings = Settings::load(&Settings::path(store)).map_err(|error| errors.push(error)).unwrap_or_default();
        let mut workbench = Self {
            screen: Screen::Reckon,
            session: Session::of(Calculation::new("", Input::default())),
            origin: None,
            unchanged: None,
            drafted: None,
            draft_fault: None,
            offered: store.unsaved().into_iter().flatten().find(|draft| !draft.is_stale()),
            reckon: Reckon::default(),
            tables: Tables::default(),
            eclipses: Eclipses::default(),
            compare: Compare::default(),
            examples: Examples::default(),
            sessions: Sessions::default(),
            ephemeris: Pages::default(),
            player: Player::default(),
            report: None,
            exporting: None,
            targets: RefCell::default(),
            dialog: None,
            last_file: None,
            notice: Vec::new(),
            theme: themes.iter().position(|theme| theme.name == settings.theme).unwrap_or(0),
            themes,
            settings,
            limits,
            commands: Vec::new(),
        };
        let first_start = opened.is_none() && store.is_new();
        let example = || examples().next().map(Opened::example);
        if let Some(opened) = opened.or_else(example) {
            workbench.adopt(opened);
        }
        if first_start {
            let names = list(examples().map(|session| session.name), "and");
            workbench.announce(format!("Welcome. The example sessions are {names}; 6 lists them."));
        }
        if let Some(Opened { session, .. }) = &workbench.offered {
            let when = session.saved.map(|saved| saved.format(" of %e %b, %H:%M UTC").to_string().replace("  ", " "));
            workbench.announce(format!(
                "Unsaved work{} was kept ({}): R restores it.",
                when.unwrap_or_default(),
                quoted(session.title())
            ));
        }
        for error in errors {
            workbench.warn(format!("Not used: {error}"));
        }
        workbench
    }

    pub fn theme(&self) -> &Theme {
        &self.themes[self.theme]
    }

    pub fn is_dirty(&self) -> bool {
        self.unchanged.as_ref().is_none_or(|unchanged| !unchanged.same_work(&self.session))
    }

    pub fn tell(&mut self, notice: impl Into<String>) {
        self.notice.push((Role::Key, notice.into()));
    }

    fn announce(&mut self, notice: String) {
        self.notice.push((Role::Title, notice));
    }

    pub fn warn(&mut self, notice: impl Into<String>) {
        self.notice.push((Role::Error, notice.into()));
    }

    /// What stays in sight for as long as it is so, whatever keys are pressed.
    pub fn standing_notices(&self) -> Vec<(Role, String)> {
        let fault = self.draft_fault.iter().map(|error| (Role::Error, format!("Unsaved work cannot be kept: {error}")));
        let export = self
            .exporting
            .iter()
            .map(|own| (Role::Key, format!("Exporting: {}%. Esc stops it, and so does quitting.", own.percent)));
        fault.chain(export).collect()
    }

    /// The key contexts now in force, the nearest first.
    pub fn contexts(&self) -> Vec<Context> {
        let mut contexts = match (&self.dialog, self.screen) {
            (Some(dialog), _) => dialog.contexts(),
            (None, Screen::Reckon) => self.reckon_contexts(),
            (None, Screen::Tables) if self.tables.browser.is_typing() => vec![Context::Prompt],
            (None, Screen::Tables) => vec![Context::Tables, Context::Table, Context::Anywhere],
            (None, Screen::Eclipses) => vec![Context::Canon, Context::Span, Context::Eclipse, Context::Anywhere],
            (None, Screen::Compare) => vec![Context::Compare, Context::Span, Context::Anywhere],
            (None, Screen::Examples) => vec![Context::Examples, Context::Anywhere],
            (None, Screen::Sessions) => vec![Context::Sessions, Context::Anywhere],
            (None, Screen::Ephemeris) => vec![Context::Ephemeris, Context::Span, Context::Anywhere],
        };
        contexts.push(Context::Always);
        contexts
    }
}
