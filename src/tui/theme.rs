//! Colours by role.

use std::{collections::BTreeMap, path::Path};

use ratatui::style::{Color, Modifier, Style};
use serde::Deserialize;

use crate::{
    error::Error,
    figure::Ink,
    session::{FileError, parse_toml, read_toml, toml_files},
};

const FORMAT: u32 = 1;
const BUILT_IN: [(&str, &str); 4] = [
    ("terminal", include_str!("../../themes/terminal.toml")),
    ("dark", include_str!("../../themes/dark.toml")),
    ("light", include_str!("../../themes/light.toml")),
    ("plain", include_str!("../../themes/plain.toml")),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Role {
    Text,
    Faint,
    Rule,
    Title,
    Focus,
    Heading,
    Selected,
    Source,
    Latin,
    Cell,
    Key,
    Error,
    Caution,
    Guide,
    Shadow,
    Path,
    Second,
    Eclipsed,
    Sun,
    Moon,
    Marked,
}

impl From<Ink> for Role {
    fn from(ink: Ink) -> Self {
        match ink {
            Ink::Guide => Self::Guide,
            Ink::Shadow => Self::Shadow,
            Ink::Path => Self::Path,
            Ink::Second => Self::Second,
            Ink::Eclipsed => Self::Eclipsed,
            Ink::Sun => Self::Sun,
            Ink::Moon => Self::Moon,
            Ink::Marked => Self::Marked,
            Ink::Text => Self::Text,
        }
    }
}

/// A style in words: `bold cyan on 234`.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(try_from = "String")]
struct Spelled(Style);

impl TryFrom<String> for Spelled {
    type Error = Error;

    fn try_from(text: String) -> Result<Self, Error> {
        let colour = |word: &str| {
            word.parse::<Color>()
                .map_err(|_| invalid!("\"{word}\" is no colour or attribute; use a name, 0 to 255, or #rrggbb"))
        };
        let text = text.to_lowercase();
        let (mut style, mut words) = (Style::new(), text.split_whitespace());
        while let Some(word) = words.next() {
            style = match word {
                "bold" => style.add_modifier(Modifier::BOLD),
                "dim" => style.add_modifier(Modifier::DIM),
                "italic" => style.add_modifier(Modifier::ITALIC),
                "underline" => style.add_modifier(Modifier::UNDERLINED),
                "reverse" => style.add_modifier(Modifier::REVERSED),
                "on" => style.bg(colour(words.next().unwrap_or_default())?),
                _ => style.fg(colour(word)?),
            };
        }
        Ok(Self(style))
    }
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct ThemeFile {
    #[serde(rename = "format")]
    _format: u32,
    roles: BTreeMap<Role, Spelled>,
}

#[derive(Clone, Debug, Default)]
pub struct Theme {
    pub name: String,
    pub(super) styles: [Style; Role::Marked as usize + 1],
}

impl Theme {
    /// A role that the file leaves out is as it is in `self`.
    fn overlaid(&self, name: &str, file: ThemeFile) -> Self {
        let mut styles = self.styles;
        for (role, Spelled(style)) in file.roles {
            styles[role as usize] = style;
        }
        Self { name: name.to_owned(), styles }
    }

    fn built_in((name, text): (&str, &str)) -> Option<Self> {
        Some(Self::default().overlaid(name, parse_toml(Path::new(name), text.as_bytes(), FORMAT).ok()?))
    }

    pub fn style(&self, role: Role) -> Style {
        self.styles[Role::Text as usize].patch(self.styles[role as usize])
    }

    /// The built-in themes, the default first, and then the user's own from `folder`. Also what is wrong with the rest.
    pub fn all(folder: &Path) -> (Vec<Self>, Vec<FileError>) {
        let (mut themes, mut errors): (Vec<Self>, _) =
            (BUILT_IN.into_iter().filter_map(Self::built_in).collect(), Vec::new());
        let default = themes.first().cloned().unwrap_or_default();
        for path in toml_files(folder) {
            let name = path.file_stem().unwrap_or_default().to_string_lossy();
            match (read_toml(&path, FORMAT), themes.iter_mut().find(|theme| theme.name == name)) {
                (Ok(file), Some(theme)) => *theme = default.overlaid(&name, file),
                (Ok(file), None) => themes.push(default.overlaid(&name, file)),
                (Err(error), _) => errors.push(error),
            }
        }
        (themes, errors)
    }

    /// The built-in theme that sets no colour.
    pub fn colourless() -> Self {
        Self::built_in(BUILT_IN[3]).unwrap_or_default()
    }
}
