//! The places of an almanac's rows.

use std::collections::HashMap;

use crate::{
    error::Error,
    place::{Meridian, Place, parse_longitude, write_longitude},
    sexagesimal::Angle,
    source::almanac::{Asked, SiteNamed},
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
    pub all: Vec<SiteNamed>,
    numbers: HashMap<Town, usize>,
    unknown: HashMap<String, Error>,
    /// Towns whose longitude in the file is far from the gazetteer's, and is not used.
    pub misplaced: Vec<String>,
    pub is_past_limit: bool,
}

fn longitude(text: &str) -> Result<Angle, Error> {
    if text.contains(':') && matches!(text.parse(), Ok(Meridian::EastOfBook(_))) && text.len() < 6 {
        return Err(invalid!("{} may be a time from some book's meridian; give degrees, such as 12.37E", quoted(text)));
    }
    parse_longitude(text)
}

impl Sites {
    /// A town that we know is put where each book has it. Another needs its longitude, or the meridian that is asked for.
    pub fn number(&mut self, town: &Town, Asked { site: asked, places, .. }: &Asked) -> Result<usize, Error> {
        if let Some(&number) = self.numbers.get(town) {
            return Ok(number);
        }
        if self.is_past_limit {
            return Ok(0);
        }
        let east = Some(&town.longitude).filter(|text| !text.is_empty()).map(|text| longitude(text));
        let at = |east: Angle| (Some(Meridian::EastOfGreenwich(east)), write_longitude(east.to_f64()));
        let (meridian, written) = match (places.known(&town.name), east) {
            (Some(Place { coordinates: Some((_, own)), .. }), Some(Ok(east))) if (east.to_f64() - own).abs() > 1.0 => {
                // With no side it may count westwards, or from the Canaries. With one, it is another town of that name.
                let has_side = town.longitude.contains(['E', 'W', 'e', 'w']);
                self.misplaced.extend((!has_side).then(|| town.name.clone()));
                if has_side { at(east) } else { Default::default() }
            }
            (Some(_), _) => Default::default(),
            (None, Some(east)) => at(east?),
            (None, None) if town.name.is_empty() => Default::default(),
            (None, None) if asked.meridian.is_some() => (asked.meridian, asked.written.clone()),
            (None, None) => {
                if self.unknown.len() < MOST_SUGGESTED && !self.unknown.contains_key(&town.name) {
                    self.unknown.extend(places.named(&town.name).err().map(|cause| (town.name.clone(), cause)));
                }
                let bare = || error!(UnknownName, "{} is not in the gazetteer; give its meridian", quoted(&town.name));
                return Err(self.unknown.get(&town.name).cloned().unwrap_or_else(bare));
            }
        };
        self.is_past_limit = self.all.len() == MOST_SITES;
        self.all.push(SiteNamed { place: town.name.clone(), meridian, written });
        self.numbers.insert(town.clone(), self.all.len() - 1);
        Ok(self.all.len() - 1)
    }
}
