//! The bright stars, and their names.

use std::{collections::HashMap, sync::LazyLock};

use super::theories::{fixed_star, mean_place};
use crate::{
    sexagesimal::Angle,
    system::{Frame, Star},
    table::Provenance,
    text::{fold, records},
    time::Moment,
};

const GREEK: [(char, &str); 24] = [
    ('α', "alpha"),
    ('β', "beta"),
    ('γ', "gamma"),
    ('δ', "delta"),
    ('ε', "epsilon"),
    ('ζ', "zeta"),
    ('η', "eta"),
    ('θ', "theta"),
    ('ι', "iota"),
    ('κ', "kappa"),
    ('λ', "lambda"),
    ('μ', "mu"),
    ('ν', "nu"),
    ('ξ', "xi"),
    ('ο', "omicron"),
    ('π', "pi"),
    ('ρ', "rho"),
    ('σ', "sigma"),
    ('τ', "tau"),
    ('υ', "upsilon"),
    ('φ', "phi"),
    ('χ', "chi"),
    ('ψ', "psi"),
    ('ω', "omega"),
];

/// The constellations whose short forms are not their first three letters.
const SHORT: &str = "Apodis Aps|Aquarii Aqr|Aquilae Aql|Cancri Cnc|Canis Majoris CMa|Canis Minoris CMi|Canum Venaticorum CVn|\
    Coronae Borealis CrB|Corvi Crv|Crateris Crt|Hydrae Hya|Hydri Hyi|Leonis Minoris LMi|Phoenicis Phe|Piscis Austrini PsA|\
    Piscium Psc|Sagittae Sge|Sagittarii Sgr|Scuti Sct|Sextantis Sex|Trianguli Australis TrA|Ursae Majoris UMa|Ursae Minoris UMi";

#[derive(Debug)]
pub struct Bright {
    /// In the Bright Star Catalogue.
    pub number: u16,
    /// Bayer's or Flamsteed's; failing those, the number.
    pub designation: &'static str,
    /// Its modern name, or else its designation.
    pub name: &'static str,
    pub magnitude: f64,
    /// On the ecliptic of 2000.
    place: [f64; 2],
    /// East and north, in degrees a year.
    motion: [f64; 2],
    period_names: &'static str,
}

/// The brightest first.
pub static BRIGHT: LazyLock<Vec<Bright>> =
    LazyLock::new(|| records(include_str!("stars.tsv")).filter_map(Bright::of).collect());

/// Of two that share a name, the brighter has it.
static BY_NAME: LazyLock<HashMap<String, &Bright>> =
    LazyLock::new(|| BRIGHT.iter().rev().flat_map(|star| star.keys().map(move |key| (key, star))).collect());

/// A name without what the period's spelling leaves open: *Cor Scorpij*, *Corleonis*, *Preuindemiatrix*.
pub fn name_key(name: &str) -> String {
    let spelt = |letter: char| GREEK.iter().find(|own| own.0 == letter).map_or(letter.into(), |own| own.1.to_owned());
    let spelt: String = fold(name).trim_start_matches("the ").chars().filter(|&c| c != ' ').map(spelt).collect();
    spelt.replace(['j', 'y'], "i").replace('v', "u").replace("ae", "e")
}

/// The same, whatever the order of its words: *Pes sinister Orionis*, *Sinister pes Orionis*.
fn in_any_order(name: &str) -> String {
    let mut words: Vec<String> = name.split(' ').map(name_key).collect();
    words.sort();
    words.concat()
}

impl Bright {
    fn of(row: [&'static str; 9]) -> Option<Self> {
        let [number, designation, name, figures @ .., period_names] = row;
        let [magnitude, longitude, latitude, east, north] = figures.map(|own| own.parse::<f64>().ok());
        Some(Self {
            number: number.parse().ok()?,
            designation,
            name: if name.is_empty() { designation } else { name },
            magnitude: magnitude?,
            place: [longitude?, latitude?],
            motion: [east?, north?].map(|own| own / 3_600_000.0),
            period_names,
        })
    }

    pub fn named(name: &str) -> Option<&'static Self> {
        BY_NAME.get(&name_key(name)).or_else(|| BY_NAME.get(&in_any_order(name))).copied()
    }

    pub fn period_names(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.period_names.split('|').filter(|own| !own.is_empty())
    }

    /// Those that a list shows.
    pub fn names(&self) -> impl Iterator<Item = &'static str> + use<> {
        let designation = Some(self.designation).filter(|&own| own != self.name);
        [self.name].into_iter().chain(designation).chain(self.period_names())
    }

    /// Its letter or number, its constellation, and the short form of that.
    fn parts(&self) -> [&'static str; 3] {
        let (letter, constellation) = self.designation.split_once(' ').unwrap_or_default();
        let listed = SHORT.split('|').filter_map(|own| own.rsplit_once(' ')).find(|own| own.0 == constellation);
        [letter, constellation, listed.map_or(constellation.get(..3).unwrap_or_default(), |own| own.1)]
    }

    /// `Alpha Tau`
    pub fn in_short(&self) -> String {
        let [letter, _, short] = self.parts();
        if letter == "HR" { self.designation.into() } else { format!("{letter} {short}") }
    }

    /// With the designation's short forms: `α Tau`, `Gamma Arietis` for `Gamma2 Arietis`, `Fl 17 Tauri`.
    fn keys(&self) -> impl Iterator<Item = String> {
        let [letter, constellation, short] = self.parts();
        let other = match letter.trim_end_matches(|c: char| c.is_ascii_digit()) {
            "" => format!("Fl {letter}"),
            bare => bare.into(),
        };
        let forms = [letter, &other].map(|letter| [constellation, short].map(|own| format!("{letter} {own}")));
        let forms = forms.into_iter().flatten().filter(|_| !self.designation.starts_with("HR"));
        let all = self.names().map(String::from).chain(forms).chain([format!("HR {}", self.number)]);
        all.map(|own| name_key(&own)).chain(self.period_names().map(in_any_order))
    }

    /// As the sky takes it.
    pub fn moving(&self) -> Star {
        let star = Star::of_user(self.name, self.place.map(Angle::from_f64), Frame::Moving(self.motion));
        Star { name: self.name.into(), ..star }
    }

    /// Its mean place at the beginning of a year.
    pub fn place_in(&self, year: i32) -> [f64; 2] {
        let day = Moment::new_year(year).julian_day();
        mean_place(fixed_star(self.place, self.motion, day), day)
    }

    /// As a book of that year might have had it.
    pub fn as_of(&self, year: i32) -> Star {
        let [longitude, latitude] =
            self.place_in(year).map(|own| (Angle::from_f64(own).round(2), Some(Provenance::Modern)));
        let caveat = format!(
            "We lack the book's place of {}. Its modern place for {year} stands in, carried by the book's precession.",
            self.name
        );
        Star { name: self.name.into(), longitude, latitude, frame: Frame::Year(year), caveat: caveat.into() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_star_answers_to_each_kind_of_name() {
        for (names, number) in [
            ("Aldebaran|Alpha Tauri|α Tau|oculus tauri|The Bull's Eye|HR 1457", 1457),
            ("Corleonis|α Leonis", 3982),
            ("Cor Scorpij|alpha Sco", 6134),
            ("γ² Ari|Gamma Arietis|First star of Aries", 546),
            ("Fl 17 Tauri|Electra", 1142),
            ("α CMa|Canis Major", 2491),
            ("Sinister pes Orionis|Pes sinister Orionis", 1713),
        ] {
            names
                .split('|')
                .for_each(|name| assert_eq!(Bright::named(name).map(|own| own.number), Some(number), "{name}"));
        }
    }

    #[test]
    fn every_row_is_read_and_no_proper_name_is_of_two_stars() {
        assert_eq!(
            BRIGHT.len(),
            include_str!("stars.tsv").lines().filter(|own| own.starts_with(char::is_numeric)).count()
        );
        for star in BRIGHT.iter() {
            for name in star.names().filter(|&own| own != star.designation) {
                assert_eq!(Bright::named(name).unwrap().number, star.number, "{name}");
            }
        }
    }
}
