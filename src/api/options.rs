//! Options by the names of the command line.

use super::Error;
use crate::{
    error,
    reckon::Input,
    sexagesimal::Notation,
    system::Field,
    text::{choose, quoted},
};

/// Parts `options` into the fields of a calculation, and those that are among `others`, by their true names.
pub(super) fn parted<'a>(
    options: impl IntoIterator<Item = (&'a str, &'a str)>,
    (fields, others): (&[Field], &[&'static str]),
) -> Result<(Input, Others<'a>), Error> {
    let (mut input, mut rest) = (Input::default(), Vec::new());
    for (name, text) in options {
        let of_fields = fields.iter().map(|own| (own.id(), Some(*own)));
        let known = || Vec::from_iter(of_fields.clone().chain(others.iter().map(|own| (*own, None))));
        // Most names are spelled as they should be, and need no loose match.
        let found = of_fields.clone().find(|own| own.0 == name).map_or_else(|| choose(name, &known(), |own| own.0), Ok);
        match found.map_err(|error| Error(error.reworded(|cause| format!("option {cause}"))))? {
            (_, Some(field)) => input.set(field, text),
            (name, None) => rest.push((name, text)),
        }
    }
    Ok((input, Others(rest)))
}

/// The options that are no field of a calculation.
pub(super) struct Others<'a>(Vec<(&'static str, &'a str)>);

impl<'a> Others<'a> {
    pub(super) fn all(&self, name: &str) -> impl Iterator<Item = &'a str> {
        self.0.iter().filter(move |own| own.0 == name).map(|own| own.1)
    }

    pub(super) fn get(&self, name: &str) -> Option<&'a str> {
        self.all(name).last()
    }

    pub(super) fn read<T>(
        &self,
        name: &str,
        parse: impl FnOnce(&'a str) -> Result<T, error::Error>,
    ) -> Result<Option<T>, Error> {
        self.get(name).map(parse).transpose().map_err(|cause| Error::of(name, cause))
    }

    /// One that the command line has with no value.
    pub(super) fn is_on(&self, name: &str) -> Result<bool, Error> {
        let read = self.read(name, |text| choose(text, &[("true", true), ("false", false)], |own| own.0))?;
        Ok(read.is_some_and(|own| own.1))
    }

    pub(super) fn year(&self, name: &str, first: i32) -> Result<Option<i32>, Error> {
        self.read(name, |text| {
            let year = text.trim().parse().ok().filter(|own| (first..=9999).contains(own));
            year.ok_or_else(|| invalid!("{} is not a year from {first} to 9999", quoted(text)))
        })
    }

    pub(super) fn notation(&self) -> Result<Notation, Error> {
        Ok(self.read("notation", |text| choose(text, &Notation::ALL, Notation::id))?.unwrap_or_default())
    }
}
