//! JSON, read where it lies in the file's text. A tree of it would take thirty times the room.

use std::{collections::HashMap, fmt};

use serde::de::{Deserializer as _, IgnoredAny, MapAccess, Visitor};
use serde_json::{Deserializer, value::RawValue};

use crate::source::page::MOST_COLUMNS;

/// The text of one value. One that is missing is empty.
#[derive(Clone, Copy, Debug, Default)]
pub struct Node<'a>(&'a str);

/// An object's fields, in their order.
#[derive(Clone, Debug, Default)]
pub struct Fields<'a>(pub Vec<(String, Node<'a>)>);

impl<'a> Visitor<'a> for Fields<'a> {
    type Value = Self;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("an object")
    }

    fn visit_map<Map: MapAccess<'a>>(mut self, mut map: Map) -> Result<Self, Map::Error> {
        while let Some((key, value)) = map.next_entry::<String, &RawValue>()? {
            // One past the limit is enough to be refused for.
            self.0.extend((self.0.len() <= MOST_COLUMNS).then(|| (key, Node(value.get()))));
        }
        Ok(self)
    }
}

impl<'a> Fields<'a> {
    pub fn get(&self, key: &str) -> Node<'a> {
        self.0.iter().rfind(|(own, _)| own == key).map(|&(_, node)| node).unwrap_or_default()
    }

    /// The text of each field that has a column, in that column.
    pub fn in_columns(&self, columns: &HashMap<&str, usize>) -> Vec<String> {
        let mut cells = Vec::new();
        for (at, node) in self.0.iter().filter_map(|(key, node)| Some((*columns.get(key.as_str())?, node))) {
            cells.resize(cells.len().max(at + 1), String::new());
            cells[at] = node.text();
        }
        cells
    }
}

impl<'a> Node<'a> {
    pub fn of(text: &'a str) -> Result<Self, serde_json::Error> {
        serde_json::from_str::<IgnoredAny>(text).map(|_| Self(text.trim()))
    }

    pub fn is_array(self) -> bool {
        self.0.starts_with('[')
    }

    pub fn is_object(self) -> bool {
        self.0.starts_with('{')
    }

    pub fn is_true(self) -> bool {
        self.0 == "true"
    }

    /// There are none unless it is an object.
    pub fn fields(self) -> Fields<'a> {
        let fields = self.is_object().then(|| Deserializer::from_str(self.0).deserialize_map(Fields::default()));
        fields.and_then(Result::ok).unwrap_or_default()
    }

    pub fn get(self, key: &str) -> Self {
        self.fields().get(key)
    }

    /// There are none unless it is an array.
    pub fn items(self) -> impl Iterator<Item = Self> + Clone {
        let mut rest = self.0.strip_prefix('[').unwrap_or("]");
        std::iter::from_fn(move || {
            let mut values = Deserializer::from_str(rest).into_iter::<&RawValue>();
            let item = values.next()?.ok()?;
            rest = rest[values.byte_offset()..].trim_start().strip_prefix(',').unwrap_or("]");
            Some(Self(item.get()))
        })
    }

    pub fn first(self) -> Self {
        self.items().next().unwrap_or_default()
    }

    pub fn string(self) -> Option<String> {
        self.0.starts_with('"').then(|| serde_json::from_str(self.0).ok()).flatten()
    }

    /// Of a string or a number. Anything else is empty.
    pub fn text(self) -> String {
        let is_number = self.0.starts_with(|c: char| c == '-' || c.is_ascii_digit());
        if is_number { self.0.into() } else { self.string().unwrap_or_default() }
    }
}
