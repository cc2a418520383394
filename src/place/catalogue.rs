//! What one book says of places.

use std::sync::OnceLock;

use super::{Authority, Framed, Framing, Meridian, Naming, Place, Places, Site, Whereabouts, gazetteer::Source};
use crate::{
    error::Error,
    held::Held,
    sexagesimal::{Angle, Hours, Measure, SECONDS, kind::Kind},
    text::{plain, printable, records},
};

/// A longitude typed so many degrees from a town's own is that of a namesake which the gazetteer lacks.
const ELSEWHERE: f64 = 3.0;

/// A book's own meridian, and the offsets and poles that it gives for other places.
#[derive(Debug)]
pub struct Catalogue {
    /// The gazetteer's name for the place whose meridian the book's tables use.
    pub home: &'static str,
    /// The modern longitude of that meridian, in degrees east of Greenwich.
    pub longitude: f64,
    tsv: &'static str,
    entries: OnceLock<Vec<Listing>>,
    /// Whether its longitudes are so far from the true ones that any other town must be placed among them.
    is_stretched: bool,
}

#[derive(Debug)]
pub struct Listing {
    pub place: &'static str,
    /// The place's name as the book's text has it.
    pub heading: &'static str,
    pub meridian: Option<(Hours, Authority)>,
    pub pole: Option<(Angle, Authority)>,
    pub note: &'static str,
}

/// A figure of the catalogue. After it, `?` means that it is conjectural, `*` reported, and `=` derived.
fn figure<K: Kind>(text: &str) -> Option<(Measure<K>, Authority)> {
    let marks = [('?', Authority::Conjecture), ('*', Authority::Report), ('=', Authority::Derivation)];
    let marked = marks.into_iter().find_map(|(mark, authority)| Some((text.strip_suffix(mark)?, authority)));
    let (text, authority) = marked.unwrap_or((text, Authority::Book));
    Some((Measure::from_exact(text.parse().ok()?)?, authority))
}

impl Catalogue {
    pub const fn new((home, longitude): (&'static str, f64), tsv: &'static str) -> Self {
        Self { home, longitude, tsv, entries: OnceLock::new(), is_stretched: false }
    }

    pub const fn stretched((home, longitude): (&'static str, f64), tsv: &'static str) -> Self {
        Self { home, longitude, tsv, entries: OnceLock::new(), is_stretched: true }
    }

    /// The towns whose meridians the book prints.
    fn printed(&self) -> impl Iterator<Item = (&'static Place, Hours)> {
        self.entries().iter().filter_map(|entry| match entry.meridian {
            Some((east, Authority::Book)) => Some((Place::of_books().find(|town| town.name == entry.place)?, east)),
            _ => None,
        })
    }

    /// The meridian of a town that the book does not give, from its modern latitude and longitude.
    fn placed(&self, at: (f64, f64)) -> (Hours, Authority, Framing) {
        let modern = self.east_of_home(Angle::from_f64(at.1));
        match self.is_stretched.then(|| Framed::among(self.printed(), at)) {
            Some(Some(framed)) => (framed.east, Authority::Conjecture, Framing::Moved(framed.east - modern, framed)),
            Some(None) => (modern, Authority::Modern, Framing::TooFar),
            None => (modern, Authority::Modern, Framing::None),
        }
    }

    pub fn entries(&self) -> &[Listing] {
        self.entries.get_or_init(|| {
            let entry = |[place, heading, meridian, pole, note]: [&'static str; 5]| Listing {
                place,
                heading,
                meridian: figure(meridian),
                pole: figure(pole),
                note,
            };
            records(self.tsv).map(entry).collect()
        })
    }

    pub fn home_town(&self) -> Option<&Place> {
        Place::of_books().find(|place| place.name == self.home)
    }

    /// A meridian, counted from Greenwich.
    pub fn longitude_of(&self, meridian: Meridian) -> Angle {
        match meridian {
            Meridian::EastOfBook(east) => (Angle::from_f64(self.longitude) + east.in_arc()).centred(),
            Meridian::EastOfGreenwich(longitude) => longitude,
        }
    }

    fn east_of_home(&self, longitude: Angle) -> Hours {
        (longitude - Angle::from_f64(self.longitude)).centred().in_time().round(SECONDS)
    }

    /// `site`, with the meridian that it has in the `modern` one.
    pub fn on_meridian_of(&self, site: &Site, modern: &Site) -> Site {
        let east = self.east_of_home(Angle::from_f64(modern.longitude));
        Site { east, meridian_from: modern.meridian_from, framing: Framing::None, is_fixed: true, ..site.clone() }
    }

    /// The site that another book has found, as this one has it.
    pub fn own_site(&'static self, site: &Site) -> Site {
        if std::ptr::eq(self, site.catalogue) {
            return site.clone();
        }
        let is_given = |from: Authority| matches!(from, Authority::Typed | Authority::Given);
        let longitude = Meridian::EastOfGreenwich(site.catalogue.longitude_of(Meridian::EastOfBook(site.east)));
        let meridian = (site.is_fixed || is_given(site.meridian_from)).then_some(longitude);
        let place = site.naming.place.as_ref().filter(|own| !own.is_own()).or(site.catalogue.home_town());
        let pole = is_given(site.pole_from).then_some(site.pole);
        // A town that only the other book can place stays where that puts it.
        let own =
            self.figures(place, meridian, pole).or_else(|_| self.figures(place, Some(longitude), Some(site.pole)));
        let Ok(own) = own else { return site.clone() };
        let Site { is_fixed, is_own, lacks_pole, .. } = *site;
        let meridian_from = if own.meridian_from == Authority::Typed { site.meridian_from } else { own.meridian_from };
        let pole_from = if lacks_pole || own.pole_from == Authority::Typed { site.pole_from } else { own.pole_from };
        Site { is_fixed, is_own, lacks_pole, meridian_from, pole_from, ..own }.with_naming(site.naming.clone())
    }

    /// The site of a calculation. What is typed comes first, then the book's own figures, then modern coordinates.
    /// With no place named, the book's own stands in.
    pub fn site(&'static self, asked: &Whereabouts, places: &Places) -> Result<Site, Error> {
        let Whereabouts { meridian, pole, .. } = *asked;
        let named = asked.name.as_deref().map(|name| places.meant(name, meridian.is_some())).transpose()?;
        let named = named.flatten().filter(|place| !is_elsewhere(place, meridian));
        let is_own =
            [meridian.is_none(), pole.is_none()].map(|is_untyped| is_untyped && named.is_some_and(Place::is_own));
        let (place, meridian, pole) = match named.map(|place| place.source) {
            Some(Source::Own(own, own_pole)) => (None, meridian.or(Some(own)), pole.or(own_pole)),
            _ => (named, meridian, pole),
        };
        let typed = asked.name.as_deref().map(|name| printable(&plain(name))).unwrap_or_default();
        let label = named.map(|place| places.label(place)).or(Some(typed.clone()).filter(|typed| !typed.is_empty()));
        let lacks_pole = label.is_some() && place.is_none() && pole.is_none();
        let label = label.or(meridian.is_none().then(|| self.home.into()));
        let site = self.figures(place, meridian, pole)?;
        // Another place's pole is no more than a guess at this one's.
        let pole_from = if lacks_pole { Authority::Conjecture } else { site.pole_from };
        let naming = Naming { label, typed, place: named.cloned(), places: places.clone() };
        Ok(Site { is_own, lacks_pole, pole_from, ..site }.with_naming(Held::new(naming)))
    }

    fn figures(
        &'static self,
        place: Option<&Place>,
        meridian: Option<Meridian>,
        pole: Option<Angle>,
    ) -> Result<Site<()>, Error> {
        let unnamed = place.is_none();
        let place = place.or(self.home_town()).ok_or("the book's own place is not in the gazetteer")?;
        let is_namesake = place.source != Source::Books && Place::of_books().any(|own| own.name == place.name);
        let entry = self.entries().iter().find(|entry| entry.place == place.name && !is_namesake);
        let modern = place.coordinates.map(|(north, east)| (Angle::from_f64(north).round(1), Angle::from_f64(east)));
        let unknown = |what: &str| {
            error!(Unsupported, "{} has no {what} in this book and no certain modern site; give its {what}", place.name)
        };

        let is_located = !unnamed || pole.is_some();
        let (pole, pole_from) = pole
            .map(|pole| (pole, Authority::Typed))
            .or(entry.and_then(|entry| entry.pole))
            .or(modern.map(|(latitude, _)| (latitude, Authority::Modern)))
            .ok_or_else(|| unknown(if meridian.is_some() { "pole" } else { "meridian and pole" }))?;
        let (east, meridian_from, framing) = match (meridian, entry.and_then(|entry| entry.meridian)) {
            (Some(Meridian::EastOfBook(hours)), _) => (hours, Authority::Typed, Framing::None),
            (Some(Meridian::EastOfGreenwich(longitude)), _) => {
                let framing = match self.placed((pole.to_f64(), longitude.to_f64())).2 {
                    Framing::Moved(by, framed) if is_located && by.abs() >= Hours::minutes(2) => {
                        Framing::Unmoved(framed)
                    }
                    _ => Framing::None,
                };
                (self.east_of_home(longitude), Authority::Typed, framing)
            }
            (None, Some((east, from))) => (east, from, Framing::None),
            (None, None) => self.placed(place.coordinates.ok_or_else(|| unknown("meridian"))?),
        };
        let longitude = match modern {
            Some((_, longitude)) if meridian.is_none() => longitude.to_f64(),
            _ => self.longitude + east.in_arc().to_f64(),
        };
        let (home, (naming, is_own, lacks_pole, is_fixed)) = (self.home, Default::default());
        Ok(Site {
            home,
            east,
            meridian_from,
            framing,
            pole,
            pole_from,
            longitude,
            naming,
            is_own,
            lacks_pole,
            catalogue: self,
            is_fixed,
        })
    }
}

fn is_elsewhere(place: &Place, meridian: Option<Meridian>) -> bool {
    match (place.coordinates, meridian) {
        (Some((_, east)), Some(Meridian::EastOfGreenwich(typed))) => {
            place.source != Source::Books && (typed.to_f64() - east).abs() > ELSEWHERE
        }
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    static REINHOLD: Catalogue =
        Catalogue::stretched(("Königsberg", 20.51), include_str!("../books/prutenic/data/places.tsv"));

    // The figures of docs/places.md.
    #[test]
    fn a_printed_town_is_placed_better_by_its_neighbours_than_by_its_modern_longitude() {
        let (mut framed, mut modern) = (Vec::new(), Vec::new());
        for (town, east) in REINHOLD.printed() {
            let others = REINHOLD.printed().filter(|(other, _)| other.name != town.name);
            if let Some((at, placed)) = town.coordinates.and_then(|at| Some((at, Framed::among(others, at)?))) {
                framed.push((placed.east - east).to_f64() * 60.0);
                modern.push((REINHOLD.east_of_home(Angle::from_f64(at.1)) - east).to_f64() * 60.0);
            }
        }
        let rms = |misses: &[f64]| (misses.iter().map(|miss| miss * miss).sum::<f64>() / misses.len() as f64).sqrt();
        assert_eq!(format!("{} {:.1} {:.1}", framed.len(), rms(&framed), rms(&modern)), "58 3.6 17.1");
    }
}
