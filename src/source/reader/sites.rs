//! The places of an almanac's rows.

use std::collections::HashMap;

use crate::{
    error::Error,
    place::{Meridian, Place, write_longitude},
    source::almanac::Whereabouts,
    text::quoted,
};

/// Each is worked out for every system and body.
pub const MOST_SITES: usize = 5000;
/// For so many unknown towns others are suggested, which is slow.
const MOST_SUGGESTED: usize = 10;

/// A place and its longitude, as the file has them. Either may be empty.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Town {
    pub name: String,
    pub longitude: String,
}

#[derive(Clone, Debug, Default)]
pub struct Sites {
    pub all: Vec<Whereabouts>,
    numbers: HashMap<Town, usize>,
    unknown: HashMap<String, Option<Error>>,
    /// Towns whose longitude in the file is far from the gazetteer's, and is not used.
    pub misplaced: Vec<String>,
    pub is_past_limit: bool,
}

fn degrees_east(text: &str) -> Result<f64, Error> {
    if text.contains(':') && matches!(text.parse(), Ok(Meridian::EastOfBook(_))) && text.len() < 6 {
        return Err(invalid!("{} may be a time from some book's meridian; give degrees, such as 12.37E", quoted(text)));
    }
    Meridian::of_longitude(text).map(|own| if let Meridian::EastOfGreenwich(east) = own { east.to_f64() } else { 0.0 })
}

impl Sites {
    /// A town that we know is put where each book has it. Another needs its longitude, or the meridian `asked`.
    pub fn number(&mut self, town: &Town, asked: &str) -> Result<usize, Error> {
        if let Some(&number) = self.numbers.get(town) {
            return Ok(number);
        }
        if self.is_past_limit {
            return Ok(0);
        }
        let east = Some(&town.longitude).filter(|text| !text.is_empty()).map(|text| degrees_east(text));
        let meridian = match (Place::known(&town.name), east) {
            (Some(Place { coordinates: Some((_, own)), .. }), Some(Ok(east))) if (east - own).abs() > 1.0 => {
                // With no side it may count westwards, or from the Canaries. With one, it is another town of that name.
                let has_side = town.longitude.contains(['E', 'W', 'e', 'w']);
                self.misplaced.extend((!has_side).then(|| town.name.clone()));
                if has_side { write_longitude(east) } else { String::new() }
            }
            (Some(_), _) => String::new(),
            (None, Some(east)) => write_longitude(east?),
            (None, None) if town.name.is_empty() => String::new(),
            (None, None) if !asked.is_empty() => asked.into(),
            (None, None) if self.unknown.len() < MOST_SUGGESTED => {
                let cause = || Place::named(&town.name).err();
                return self.unknown.entry(town.name.clone()).or_insert_with(cause).clone().map_or(Ok(0), Err);
            }
            (None, None) => return Err(invalid!("{} is not in the gazetteer; give its meridian", quoted(&town.name))),
        };
        self.is_past_limit = self.all.len() == MOST_SITES;
        self.all.push(Whereabouts { place: town.name.clone(), meridian });
        self.numbers.insert(town.clone(), self.all.len() - 1);
        Ok(self.all.len() - 1)
    }
}
