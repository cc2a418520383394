//! A choice between the ways in which a book itself teaches one thing.

use super::Field;

#[derive(Debug)]
pub struct Setting {
    pub field: Field,
    /// Each way's id, and a few words about it. The first is the default.
    pub ways: &'static [(&'static str, &'static str)],
}

/// The way chosen for each of a book's settings, by its place in the list.
#[derive(Clone, Copy, Debug, Default)]
pub struct Ways([u8; Field::ALL.len()]);

impl Ways {
    pub fn choose(&mut self, setting: &Setting, way: usize) {
        self.0[setting.field as usize] = way as u8;
    }

    pub fn only(&self, fields: &[Field]) -> Self {
        Self(std::array::from_fn(|at| if fields.contains(&Field::ALL[at]) { self.0[at] } else { 0 }))
    }

    /// The one of a book's own `values` that was chosen. They are in the order of the setting's ways.
    pub fn chosen<T: Copy>(&self, setting: &Setting, values: &[T]) -> T {
        values[usize::from(self.0[setting.field as usize])]
    }
}
