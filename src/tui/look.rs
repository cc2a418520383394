//! How the screen looks: its theme, and what the terminal can show.

use super::{
    component::Queue,
    message::Command,
    settings::{Limits, Settings},
    theme::Theme,
};
use crate::{session::Store, text::quoted};

pub struct Look {
    pub themes: Vec<Theme>,
    chosen: usize,
    pub settings: Settings,
    pub is_ascii: bool,
    has_no_colour: bool,
}

impl Look {
    pub fn load(store: &Store, limits: Limits, queue: &mut Queue) -> Self {
        let (themes, mut errors) = Theme::all(&store.root.join("themes"));
        let settings = Settings::load(&Settings::path(store)).map_err(|error| errors.push(error)).unwrap_or_default();
        for error in errors {
            queue.warn(format!("Not used: {error}"));
        }
        let named = |name: &str| themes.iter().position(|theme| theme.name == name);
        let chosen = named(&settings.theme).unwrap_or_else(|| {
            let (asked, used) = (quoted(&settings.theme), &themes[0].name);
            queue.warn(format!(
                "settings.toml names the theme {asked}, and there is none; {used} is used. : finds the others."
            ));
            0
        });
        let mut look = Self { themes, chosen, settings, is_ascii: limits.ascii, has_no_colour: limits.no_colour };
        if limits.no_colour {
            look.themes[chosen] = Theme { name: look.theme().name.clone(), ..Theme::colourless() };
        }
        look
    }

    pub fn theme(&self) -> &Theme {
        &self.themes[self.chosen]
    }

    /// The choice lasts.
    pub fn choose(&mut self, theme: usize, queue: &mut Queue) {
        if self.has_no_colour {
            return queue.tell("NO_COLOR is set, so the theme stays plain.");
        }
        self.chosen = theme;
        queue.tell(format!("Theme: {}", self.theme().name));
        queue.run(Command::SaveTheme(self.theme().name.clone()));
    }
}
