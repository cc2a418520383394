//! What one book says of places.

use std::sync::OnceLock;

use super::{Authority, Meridian, Place, Site, records};
use crate::sexagesimal::{Angle, Hours, Measure, SECONDS, kind::Kind};

/// A book's own meridian, and the offsets and poles that it gives for other places.
#[derive(Debug)]
pub struct Catalogue {
    /// The gazetteer's name for the place whose meridian the book's tables use.
    pub home: &'static str,
    tsv: &'static str,
    entries: OnceLock<Vec<Entry>>,
}

#[derive(Debug)]
pub struct Entry {
    pub place: &'static str,
    /// The place's name as the book's text has it.
    pub heading: &'static str,
    pub meridian: Option<(Hours, Authority)>,
    pub pole: Option<(Angle, Authority)>,
    pub note: &'static str,
}

/// A figure of the catalogue. After it, `?` means that it is conjectural, and `*` that it is reported.
fn figure<K: Kind>(text: &str) -> Option<(Measure<K>, Authority)> {
    let (text, authority) = match (text.strip_suffix('?'), text.strip_suffix('*')) {
        (Some(text), _) => (text, Authority::Conjecture),
        (_, Some(text)) => (text, Authority::Report),
        _ => (text, Authority::Book),
    };
    Some((Measure::from_exact(text.parse().ok()?)?, authority))
}

impl Catalogue {
    pub const fn new(home: &'static str, tsv: &'static str) -> Self {
        Self { home, tsv, entries: OnceLock::new() }
    }

    pub fn entries(&self) -> &[Entry] {
        self.entries.get_or_init(|| {
            let entry = |[place, heading, meridian, pole, note]: [&'static str; 5]| Entry {
                place,
                heading,
                meridian: figure(meridian),
                pole: figure(pole),
                note,
            };
            records(self.tsv).map(entry).collect()
        })
    }

    /// The modern longitude of the book's meridian, in degrees east of Greenwich.
    pub fn longitude(&self) -> f64 {
        Place::named(self.home).ok().and_then(|home| home.coordinates).map_or(0.0, |(_, longitude)| longitude)
    }

    fn east_of_home(&self, longitude: Angle) -> Hours {
        (longitude - Angle::from_f64(self.longitude())).centred().in_time().round(SECONDS)
    }

    /// The site of a calculation. What is typed comes first, then the book's own figures, then modern coordinates.
    /// With no place named, the book's own stands in.
    pub fn site(
        &self,
        place: Option<&'static Place>,
        meridian: Option<Meridian>,
        pole: Option<Angle>,
    ) -> Result<Site, String> {
        let unnamed = place.is_none();
        let place = place.map_or_else(|| Place::named(self.home), Ok)?;
        let entry = self.entries().iter().find(|entry| entry.place == place.name);
        let modern = place.coordinates.map(|(north, east)| (Angle::from_f64(north).round(1), Angle::from_f64(east)));
        let unknown = |what: &str| {
            format!("{} has no {what} in this book and no certain modern site; give its {what}", place.name)
        };

        let typed = meridian.map(|meridian| match meridian {
            Meridian::EastOfBook(hours) => (hours, Authority::Typed),
            Meridian::EastOfGreenwich(longitude) => (self.east_of_home(longitude), Authority::Typed),
        });
        let (east, meridian_from) = typed
            .or(entry.and_then(|entry| entry.meridian))
            .or(modern.map(|(_, longitude)| (self.east_of_home(longitude), Authority::Modern)))
            .ok_or_else(|| unknown("meridian"))?;
        let (pole, pole_from) = pole
            .map(|pole| (pole, Authority::Typed))
            .or(entry.and_then(|entry| entry.pole))
            .or(modern.map(|(latitude, _)| (latitude, Authority::Modern)))
            .ok_or_else(|| unknown("pole"))?;
        let longitude = match modern {
            Some((_, longitude)) if typed.is_none() => longitude.to_f64(),
            _ => self.longitude() + east.in_arc().to_f64(),
        };
        let name = if unnamed && typed.is_some() { None } else { Some(place.name) };
        Ok(Site { name, home: self.home, east, meridian_from, pole, pole_from, longitude })
    }
}
