//! The user's own places, in places.csv.

use std::{collections::HashMap, sync::LazyLock};

use super::{
    Column, Meridian, OwnFile, Place,
    gazetteer::{Source, key},
    kept, parse_pole,
    towns::{Name, Standing},
};
use crate::{
    error::Error,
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
    places: Vec<Place>,
}

static OWN: LazyLock<Result<Own, FileError>> =
    LazyLock::new(|| OwnFile::of_user("places", COLUMNS)?.map_or_else(|| Ok(Own::default()), |file| read(&file)));

/// In the order of their keys.
static NAMES: LazyLock<Vec<Name>> = LazyLock::new(|| {
    let places = OWN.iter().flat_map(|own| &own.places);
    let mut names: Vec<Name> = places.map(|place| Name::new(place.name, place, Standing::Usual)).collect();
    names.sort_by(|one, other| one.key.cmp(&other.key));
    names
});

/// A time would be counted from one book's meridian, and the file serves them all.
fn meridian(heading: &str, text: &str) -> Result<Meridian, Error> {
    match (heading, text.parse()) {
        (_, _) if text.is_empty() => Err("it is empty; give degrees from Greenwich, such as 8.87E".into()),
        ("meridian", Ok(Meridian::EastOfBook(_))) => Err(invalid!(
            "{} reads as a time from one book's meridian; give degrees from Greenwich, such as 8.87E",
            quoted(text)
        )),
        _ => Meridian::of_longitude(text),
    }
}

fn read(file: &OwnFile<3>) -> Result<Own, FileError> {
    let (mut places, mut lines) = (Vec::new(), HashMap::new());
    for (line, [name, longitude, latitude]) in &file.rows {
        let fault = |column| move |cause: Error| file.fault(*line, column, &cause.message);
        if key(name).is_empty() {
            return Err(fault(0)("it is empty; name the place".into()));
        } else if let Some(first) = lines.insert(key(name), line) {
            return Err(fault(0)(invalid!("{} is on line {first} too; rename or remove one", quoted(name))));
        }
        let meridian = meridian(file.headings[1], longitude).map_err(fault(1))?;
        let pole = (!latitude.is_empty()).then(|| parse_pole(latitude)).transpose().map_err(fault(2))?;
        let (name, source) = (kept(&printable(name)), Source::Own(meridian, pole));
        places.push(Place { name, other_names: "", country: "", coordinates: None, source });
    }
    Ok(Own { file_name: file.name(), places })
}

/// Empty if the file cannot be read; `find` says why.
pub(super) fn names() -> &'static [Name] {
    &NAMES
}

pub(super) fn find(wanted: &str) -> Result<Option<&'static Place>, Error> {
    OWN.as_ref().map_err(FileError::clone)?;
    Ok(NAMES.binary_search_by(|name| name.key.as_str().cmp(wanted)).ok().map(|at| NAMES[at].place))
}

pub(super) fn file_name() -> &'static str {
    OWN.as_ref().map_or("", |own| &own.file_name)
}

#[cfg(test)]
mod tests {
    use std::path::Path;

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
                Ok(own) => prop_assert!(own.places.iter().all(|place| !place.name.is_empty())),
                Err(fault) => prop_assert!(fault.line.is_some() && fault.cause.message.contains("; "), "{}", fault),
            }
        }
    }
}
