//! The user's own places, in places.csv.

use std::{
    collections::{BTreeMap, HashMap},
    path::Path,
};

use super::{
    Column, Meridian, OwnFile, OwnList, Place,
    gazetteer::{Source, key},
    parse_pole,
    towns::{Name, Warrant},
};
use crate::{
    error::Error,
    place::parse_longitude,
    text::{FileError, printable, quoted},
};

const COLUMNS: [Column; 3] = [
    &["name", "place", "town", "locus", "ort"],
    &["longitude", "meridian", "long", "lon", "lng", "longitudo", "lange"],
    &["latitude", "pole", "lat", "latitudo", "breite"],
];

#[derive(Debug, Default)]
struct Own {
    file_name: String,
    /// By their keys.
    places: BTreeMap<String, Place>,
}

/// Every place that has a name: the user's own, with the books' before them and the towns after. By default the user has none.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Places(OwnList<Own>);

/// A time would be counted from one book's meridian, and the file serves them all.
fn meridian(heading: &str, text: &str) -> Result<Meridian, Error> {
    match (heading, text.parse()) {
        (_, _) if text.is_empty() => Err("it is empty; give degrees from Greenwich, such as 8.87E".into()),
        ("meridian", Ok(Meridian::EastOfBook(_))) => Err(invalid!(
            "{} reads as a time from one book's meridian; give degrees from Greenwich, such as 8.87E",
            quoted(text)
        )),
        _ => parse_longitude(text).map(Meridian::EastOfGreenwich),
    }
}

fn read(file: &OwnFile<3>) -> Result<Own, FileError> {
    let (mut places, mut lines) = (BTreeMap::new(), HashMap::new());
    for (line, [name, longitude, latitude]) in &file.rows {
        let fault = |column| move |cause: Error| file.fault(*line, column, &cause.message);
        if key(name).is_empty() {
            return Err(fault(0)("it is empty; name the place".into()));
        } else if let Some(first) = lines.insert(key(name), line) {
            return Err(fault(0)(invalid!("{} is on line {first} too; rename or remove one", quoted(name))));
        }
        let meridian = meridian(file.headings[1], longitude).map_err(fault(1))?;
        let pole = (!latitude.is_empty()).then(|| parse_pole(latitude)).transpose().map_err(fault(2))?;
        let (name, source) = (printable(name), Source::Own(meridian, pole));
        places.insert(key(&name), Place { name: name.into(), other_names: "", country: "", coordinates: None, source });
    }
    Ok(Own { file_name: file.name(), places })
}

impl Places {
    pub fn refresh(&mut self, folder: &Path) {
        self.0.refresh(folder, "places");
    }

    /// In the order of their keys. Empty if the file cannot be read; `own` says why.
    pub(super) fn own_names(&self) -> impl Iterator<Item = Name<'_>> {
        let places = self.0.get(COLUMNS, read).into_iter().flat_map(|own| &own.places);
        places.map(|(key, place)| Name { text: &place.name, key, place, warrant: Warrant::Usual })
    }

    pub(super) fn own(&self, wanted: &str) -> Result<Option<&Place>, Error> {
        Ok(self.0.get(COLUMNS, read)?.places.get(wanted))
    }

    pub(super) fn file_name(&self) -> &str {
        self.0.get(COLUMNS, read).map_or("", |own| &own.file_name)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    #[test]
    fn one_stray_byte_does_not_spoil_every_name() {
        let bytes = ["name,lon,lat\nMönch,8,48\n".as_bytes(), b"K\xf6ln,7,51\n"].concat();
        assert_eq!(OwnFile::parse(Path::new("places.csv"), &bytes, COLUMNS).unwrap_err().line, Some(3));
    }

    proptest! {
        #![proptest_config(seeded(1000))]

        #[test]
        fn any_file_is_read_or_refused_with_its_line(
            heading in "(name,longitude,latitude\n|lat;lon;name;note\r\n|name\tmeridian\tpole\n)?",
            rows in "(Abbey|8e52|48\\.75|[,;\t\n\r\"#]|\\PC){0,16}",
            bytes in prop::collection::vec(any::<u8>(), 0..3),
        ) {
            let bytes = [heading.as_bytes(), rows.as_bytes(), &bytes].concat();
            match OwnFile::parse(Path::new("places.csv"), &bytes, COLUMNS).and_then(|file| read(&file)) {
                Ok(own) => prop_assert!(own.places.values().all(|place| !place.name.is_empty())),
                Err(fault) => prop_assert!(fault.line.is_some() && fault.cause.message.contains("; "), "{}", fault),
            }
        }
    }
}
