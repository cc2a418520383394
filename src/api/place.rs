//! Where a calculation is made.

use super::Error;
use crate::{
    place::{Meridian, Whereabouts, write_longitude},
    reckon::Input,
    sexagesimal::{Angle, Hours, Notation, SECONDS, Unit, Value},
    system::Field,
};

/// A place on the Earth. Each book takes its own figures for a town that it lists.
///
/// ```
/// # use logista::{Place, System};
/// let cracow = Place::named("Cracovia")?;
/// assert_eq!(System::Copernicus.at(&cracow)?.meridian(), 0.0);
/// assert!(System::Modern.at(&cracow)?.meridian() > 1.3);
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Place(pub(super) Whereabouts);

fn within(option: &str, figure: f64, most: f64, unit: &str) -> Result<f64, Error> {
    let beyond = || Error::of(option, error!(OutOfRange, "{figure} is not between -{most} and {most} {unit}"));
    (-most..=most).contains(&figure).then_some(figure).ok_or_else(beyond)
}

impl Place {
    /// By any name that `--place` takes, among them those of the user's own `places.csv`. For a place that has no
    /// name there, use [`Self::at`].
    ///
    /// ```
    /// # use logista::Place;
    /// assert!(Place::named("Halle, BE").is_ok());
    /// assert!(Place::named("Witenbergh").unwrap_err().to_string().contains("did you mean"));
    /// ```
    pub fn named(name: &str) -> Result<Self, Error> {
        let places = super::keeping::context().places;
        Input::default().with(Field::Place, name).read(Field::Place, |name| places.named(name).map(drop))?;
        Ok(Self(Whereabouts { name: Some(name.into()), ..Whereabouts::default() }))
    }

    /// By modern coordinates, in degrees north of the equator and east of Greenwich. The true difference of longitude is
    /// used. Reinhold's own towns lie further apart than that, so for him [`Self::named`] may give another meridian.
    ///
    /// ```
    /// # use logista::{Place, System};
    /// let place = Place::at(55.9, 15.0)?;
    /// assert_eq!(System::Modern.at(&place)?.meridian(), 1.0);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn at(latitude: f64, longitude: f64) -> Result<Self, Error> {
        let pole = Some(Angle::from_f64(within("latitude", latitude, 90.0, "degrees")?));
        let east = Angle::from_f64(within("longitude", longitude, 180.0, "degrees")?);
        Ok(Self(Whereabouts { name: None, meridian: Some(Meridian::EastOfGreenwich(east.centred())), pole }))
    }

    /// The same place where an author put it: so many hours east of the meridian of whichever book is worked.
    ///
    /// ```
    /// # use logista::{Place, System};
    /// let copenhagen = Place::named("Copenhagen")?.with_meridian(-0.75)?;
    /// assert_eq!(System::Prutenic.at(&copenhagen)?.meridian(), -0.75);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn with_meridian(self, hours_east: f64) -> Result<Self, Error> {
        let east = Hours::from_f64(within("meridian", hours_east, 24.0, "hours")?);
        Ok(Self(Whereabouts { meridian: Some(Meridian::EastOfBook(east.round(SECONDS))), ..self.0 }))
    }
}

super::debug!(Place, |own| {
    let meridian = own.0.meridian.map(|meridian| match meridian {
        Meridian::EastOfBook(east) => Value::usual(east, Unit::Hours).show(Notation::Sexagesimal),
        Meridian::EastOfGreenwich(east) => write_longitude(east.to_f64()),
    });
    let parts = [own.0.name.clone(), meridian, own.0.pole.map(|pole| format!("{:.6}", pole.to_f64()))];
    Vec::from_iter(parts.into_iter().flatten()).join(", ")
});
