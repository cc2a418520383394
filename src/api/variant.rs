//! A user's own system.

use std::{path::Path, str::FromStr};

use super::{Body, Error, Place, Reckoner, System, keeping::context};
use crate::{held::Held, reckon::system_file, system};

/// A book with other constants, or several books with a body from each: what a system file describes.
///
/// It owns its constants and the tables that are built from them, and they are freed with its last clone. Only a
/// [`Cell`](crate::Cell), being `Copy`, keeps its table for ever.
///
/// ```
/// use logista::{Body, Method, Provenance, System, Variant};
///
/// let wider: Variant = "base = 'rudolphine'\nmars.orb = 1.53".parse()?;
/// let (ours, keplers, moment) = (wider.at_home()?, System::Rudolphine.at_home()?, "1625-09-12".parse()?);
/// assert!(ours.position(Body::Mars, moment)?.past(&keplers.position(Body::Mars, moment)?) != 0.0);
/// assert!(ours.worksheet(Body::Mars, moment)?.rests_on().contains(&Provenance::File));
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone)]
pub struct Variant(pub(super) Held<system::System>);

/// Names a system that is made from text, in its errors and its figures.
const UNNAMED: &str = "variant";

impl Variant {
    /// Whatever `--system` takes: a file, the name of one in the user's folder, or a book.
    ///
    /// ```
    /// assert_eq!(logista::Variant::read("examples/systems/eichstadt.toml")?.id(), "eichstadt");
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn read(name: impl AsRef<Path>) -> Result<Self, Error> {
        context().system(&name.as_ref().to_string_lossy()).map(Self).map_err(Error)
    }

    /// The same, as if its file had these lines in place of any with the same keys. So a longitude is for the file's
    /// epoch and place, or else for the book's. No table is built until one is read.
    ///
    /// ```
    /// # use logista::{System, Variant};
    /// let ours = Variant::from(System::Rudolphine).with([("mars.eccentricity", "0.093"), ("name", "trial")])?;
    /// assert_eq!((ours.id(), ours.constant("mars.eccentricity")), ("trial", Some(0.093)));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn with(&self, lines: impl IntoIterator<Item = (impl AsRef<str>, impl ToString)>) -> Result<Self, Error> {
        let of_book = format!("base = '{}'", self.0.id);
        let (text, path) = self.0.files().first().map_or((&of_book, Path::new(UNNAMED)), |own| (&own.text, &own.path));
        let lines = lines.into_iter().map(|(key, figure)| (key.as_ref().into(), figure.to_string()));
        system_file::amended(text, lines)
            .and_then(|text| context().system_written(&text, path))
            .map(Self)
            .map_err(Error)
    }

    /// The name that its figures carry.
    ///
    /// ```
    /// assert_eq!(logista::Variant::from(logista::System::Tycho).id(), "tycho");
    /// ```
    pub fn id(&self) -> &str {
        &self.0.id
    }

    /// What it rests on, as a citation.
    ///
    /// ```
    /// let ours: logista::Variant = "base = 'tycho'\nsource = 'A letter of 1599'".parse()?;
    /// assert_eq!(ours.source(), "A letter of 1599");
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn source(&self) -> &str {
        &self.0.source
    }

    /// Whether it gives the place of this body.
    ///
    /// ```
    /// let ours: logista::Variant = "base = 'tycho'\nmars.base = 'rudolphine'".parse()?;
    /// assert!(ours.has(logista::Body::Mars) && !ours.has(logista::Body::Venus));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn has(&self, body: Body) -> bool {
        self.0.offer(body.subject()).is_some()
    }

    /// Every constant that is a number, by its key. Arcs are in degrees, and motions in degrees a day. A place is for
    /// its book's own epoch and meridian, as [`Self::to_toml`] gives them.
    ///
    /// ```
    /// let all = logista::Variant::from(logista::System::Rudolphine).constants();
    /// assert!(all.contains(&("mars.orb".into(), 1.5235)));
    /// ```
    pub fn constants(&self) -> Vec<(String, f64)> {
        let lines = system_file::lines(&self.0).unwrap_or_default().into_iter();
        lines.filter_map(|own| Some((format!("{}.{}", own.section, own.key), own.value?))).collect()
    }

    /// One of [`Self::constants`].
    ///
    /// ```
    /// assert_eq!(logista::Variant::from(logista::System::Tycho).constant("mars.orb"), None);
    /// ```
    pub fn constant(&self, key: &str) -> Option<f64> {
        self.constants().into_iter().find(|own| own.0 == key).map(|own| own.1)
    }

    /// As `logista system` prints it: a file with every constant. Fails for the modern sky.
    ///
    /// ```
    /// # use logista::{System, Variant};
    /// let book = Variant::from(System::Prutenic);
    /// assert_eq!(book.to_toml()?.parse::<Variant>()?.constants(), book.constants());
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn to_toml(&self) -> Result<String, Error> {
        system_file::write(&self.0, &system_file::name_of_copy(&self.0)).map_err(Error)
    }

    /// As [`System::at`].
    ///
    /// ```
    /// let ours = logista::Variant::read("examples/systems/foster.toml")?;
    /// assert!(ours.at(&logista::Place::named("London")?)?.meridian() < 0.0);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn at(&self, place: &Place) -> Result<Reckoner<Self>, Error> {
        Reckoner::of(self.clone(), place)
    }

    /// As [`System::at_home`], for the place of its base.
    ///
    /// ```
    /// assert_eq!(logista::Variant::read("examples/systems/foster.toml")?.at_home()?.meridian(), 0.0);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn at_home(&self) -> Result<Reckoner<Self>, Error> {
        self.at(&Place(Default::default()))
    }
}

/// With nothing changed.
impl From<System> for Variant {
    fn from(book: System) -> Self {
        Self(book.own().into())
    }
}

/// From the text of a system file.
impl FromStr for Variant {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        context().system_written(text, Path::new(UNNAMED)).map(Self).map_err(Error)
    }
}

super::debug!(Variant, |own| own.id());
