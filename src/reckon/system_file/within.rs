//! Reading one section of a file into changes of its book's constants.

use super::{
    figures, listed_in,
    tables::{self, Entry, Fault, Section, unknown},
};
use crate::{
    error::Error,
    place::{Catalogue, Meridian, Places, Site, Whereabouts},
    sexagesimal::{Angle, Sexagesimal, centred},
    system::{Book, System},
    table::{Changes, Listed, Motion, SPHERE},
    time::Moment,
};

const IN_A_BODY: [&str; 4] = ["base", "epoch", "place", "meridian"];
const OF_PLACE: [&str; 2] = ["place", "meridian"];
/// A place that is within so many degrees of the book's with the precession added is counted from the equinox.
const AS_PRECESSED: f64 = 4.0;

/// One section of the file, with the top that it falls back on.
#[derive(Clone, Copy)]
pub struct Within<'a> {
    pub own: &'a Section,
    pub top: &'a Section,
    /// That of the file's base, from whose meridian a time is counted.
    pub catalogue: &'static Catalogue,
    /// The section's own base.
    pub base: &'a System,
    pub places: &'a Places,
}

impl Within<'_> {
    /// The place of its figures, as `book` has it. If none is named, it is that of the base beside which the epoch stands.
    fn site(&self, book: &'static Book) -> Result<Site, Fault> {
        let has_place = |own: &&Section| OF_PLACE.iter().any(|key| own.get(key).is_some());
        let section = Some(self.own).filter(has_place).unwrap_or(self.top);
        let (place, typed) = (section.get("place"), section.get("meridian"));
        let meridian =
            typed.map(|own| own.read(|text| Meridian::counted_from(self.catalogue.home, text))).transpose()?;
        let meridian = meridian.map(|own| match self.catalogue.home == book.catalogue.home {
            true => own,
            false => Meridian::EastOfGreenwich(self.catalogue.longitude_of(own)),
        });
        let is_of_top = self.top.get("epoch").is_some() && self.own.get("epoch").is_none();
        let home = if is_of_top || typed.is_some() { self.catalogue.home } else { book.catalogue.home };
        let name = Some(place.map_or(home, |own| &own.text).into());
        let site = book.catalogue.site(&Whereabouts { name, meridian, pole: Some(Angle::ZERO) }, self.places);
        site.map_err(|cause| place.map_or((section.line, cause.clone()), |own| own.fault(cause)))
    }

    /// The local time for which the figure `name` is given, if the file says.
    fn epoch(&self, name: &str) -> Result<Option<Moment>, Fault> {
        let entry = self.own.get(&format!("{name}_epoch")).or(self.own.get("epoch")).or(self.top.get("epoch"));
        entry.map(|own| own.read(figures::epoch)).transpose()
    }

    fn admit_keys(&self, name: &str, book: &Book, listed: &[Listed]) -> Result<(), Fault> {
        let of_one = |own: &Listed| {
            let endings: &[&str] = match own {
                Listed::Element(_) => &[""],
                Listed::Motion(_) => &["", "_motion", "_epoch"],
                Listed::Precessed(_) => &["", "_epoch"],
            };
            endings.iter().map(|ending| format!("{}{ending}", own.key().name)).collect::<Vec<_>>()
        };
        let common = IN_A_BODY.into_iter().filter(|&own| own != "base" || name != SPHERE).map(String::from);
        let known: Vec<String> = listed.iter().flat_map(of_one).chain(common).collect();
        match self.own.entries.iter().find(|own| !known.contains(&own.key)) {
            Some(own) if listed.is_empty() => {
                Err(own.fault(error!(Unsupported, "{} has no {name}; give [{name}] a base of its own", book.id)))
            }
            Some(own) => Err((own.line, misplaced(own, &format!("key of [{name}] on {}", book.id), &known, book))),
            None => Ok(()),
        }
    }

    /// Two keys may be two ways to give one constant, as a longitude and an anomaly are.
    fn admit_once(&self, listed: &[Listed], ending: &str) -> Result<(), Fault> {
        let given =
            listed.iter().filter_map(|own| Some((own.sets(), self.own.get(&format!("{}{ending}", own.key().name))?)));
        let given: Vec<_> = given.collect();
        for (at, (sets, entry)) in given.iter().enumerate() {
            if let Some((_, other)) = given[..at].iter().find(|own| own.0 == *sets) {
                let cause =
                    invalid!("it and {}, on line {}, fix the same thing; keep one of the two", other.key, other.line);
                return Err(entry.fault(cause));
            }
        }
        Ok(())
    }

    /// An epoch with no figure would move nothing.
    fn admit_epochs(&self) -> Result<(), Fault> {
        for entry in self.own.entries.iter().filter(|own| own.key.ends_with("epoch")) {
            entry.read(figures::epoch)?;
            let has = |name: &&str| {
                [name.to_string(), format!("{name}_motion")].iter().any(|key| self.own.get(key).is_some())
            };
            if let Some(name) = entry.key.strip_suffix("_epoch").filter(|name| !has(name)) {
                return Err(entry.fault(invalid!("it is the epoch of no figure; give {name} too, or leave it out")));
            }
        }
        Ok(())
    }

    /// A base that is a file may have its own epoch and place. A reader would take them to hold here, and they do not.
    fn admit_frame(&self, entry: &Entry, name: &str) -> Result<(), Fault> {
        let of_base = Vec::from_iter(self.base.files().iter().flat_map(|own| tables::read(&own.text)).flatten());
        let has = |section: &Section, keys: &[&str]| keys.iter().any(|key| section.get(key).is_some());
        for keys in [&["epoch", &format!("{name}_epoch")], &OF_PLACE] {
            if of_base.iter().any(|own| has(own, keys)) && !has(self.own, keys) && !has(self.top, keys) {
                let cause = invalid!(
                    "the base's file has its own {0}, which is not handed on; give the {0} in this file too",
                    keys[0]
                );
                return Err(entry.fault(cause));
            }
        }
        Ok(())
    }

    /// Gives the place that its figures were read for.
    pub fn change(&self, name: &str, book: &'static Book, changes: &mut Changes) -> Result<Site, Fault> {
        let listed = listed_in(book, name);
        self.admit_keys(name, book, &listed)?;
        self.admit_epochs()?;
        ["", "_motion"].into_iter().try_for_each(|ending| self.admit_once(&listed, ending))?;
        let (site, of_sun) = (self.site(book)?, book_epoch(book));
        let epoch = |name: &str, usual: Moment| Ok::<_, Fault>(self.epoch(name)?.unwrap_or(usual) - site.east);
        // The rates come first, for a place at one epoch fixes the rest by them.
        for own in &listed {
            if let (Listed::Motion(own), Some(entry)) = (own, self.own.get(&format!("{}_motion", own.key().name))) {
                self.admit_frame(entry, own.key.name)?;
                let (daily, about) = (changes.motion(own).daily, epoch(own.key.name, own.motion.epoch)?);
                entry.read(|text| changes.set_rate(own, figures::rate(text, daily)?, about))?;
            }
        }
        for own in &listed {
            let is_of_all = own.key().name == "rule" && name != "moon";
            let Some(entry) = self.own.get(own.key().name).or(self.top.get("rule").filter(|_| is_of_all)) else {
                continue;
            };
            if !matches!(own, Listed::Element(_)) {
                self.admit_frame(entry, own.key().name)?;
            }
            match own {
                Listed::Element(own) => changes.set(*own, entry.read(|text| figures::of_element(text, *own))?),
                Listed::Motion(own) => {
                    let at = epoch(own.key.name, own.motion.epoch)?;
                    changes.set_place(own, entry.read(|text| place_of(own, book, text, at))?, at)
                }
                Listed::Precessed(own) => {
                    changes.set_precessed(own, entry.read(figures::longitude)?, epoch(own.key.name, of_sun)?)
                }
            }
        }
        Ok(site)
    }
}

/// A source's longitude is mostly from the equinox, and Copernicus' from a star.
fn place_of(motion: &Motion, book: &Book, text: &str, at: Moment) -> Result<Sexagesimal, Error> {
    let place = figures::longitude(text)?;
    let precession = |own: Listed| if let Listed::Motion(own) = own { Some(own.motion.at(at)) } else { None };
    let precession = motion.is_sidereal.then(|| listed_in(book, SPHERE).into_iter().find_map(precession)).flatten();
    let beyond = place.to_f64() - motion.motion.at(at).to_f64();
    match precession
        .filter(|own| own.to_f64() > 3.0 * AS_PRECESSED && centred(beyond - own.to_f64()).abs() < AS_PRECESSED)
    {
        Some(own) => Err(invalid!(
            "it looks like a place from the equinox, but {} counts from the first star of Aries; take away your source's precession \
            (the book's mean one is {:.2})",
            book.id,
            own.exact()
        )),
        None => Ok(place),
    }
}

/// That of its Sun's mean motion.
pub fn book_epoch(book: &Book) -> Moment {
    let epoch = |own: Listed| if let Listed::Motion(own) = own { Some(own.motion.epoch) } else { None };
    listed_in(book, "sun").into_iter().find_map(epoch).unwrap_or_default()
}

/// For a key that may belong in another table.
pub fn misplaced(entry: &Entry, what: &str, known: &[String], book: &Book) -> Error {
    let is_of_sphere = listed_in(book, SPHERE).iter().any(|own| own.key().name == entry.key && entry.key != "anomaly");
    match entry.key.as_str() {
        key if is_of_sphere => invalid!("{key} belongs under [{SPHERE}]"),
        key if ["format", "name", "source", "year"].contains(&key) => invalid!("{key} belongs above the first [table]"),
        _ => unknown(&entry.typed, what, known),
    }
}
