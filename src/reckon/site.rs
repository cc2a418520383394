//! The place of a calculation, from what was typed.

use super::Input;
use crate::{
    place::{Meridian, Place, Site, parse_pole},
    sexagesimal::Angle,
    system::{Field, Refusal, System},
};

impl Input {
    pub(super) fn site(&self, system: &System) -> Result<Site, Refusal> {
        let (meridian, pole) = (self.optional(Field::Meridian, str::parse)?, self.optional(Field::Pole, parse_pole)?);
        let place = self.optional(Field::Place, Place::named)?;
        system.catalogue.site(place, meridian, pole).map_err(|cause| Field::Place.refuse(cause))
    }

    pub fn has_site(&self) -> bool {
        self.is_set(Field::Place) || self.is_set(Field::Meridian)
    }

    /// The same calculation in another system, at the same place though the two books' meridians differ.
    pub fn in_system(&self, system: &str) -> Result<Self, Refusal> {
        let site = self.site(self.system()?)?;
        let mut input = self.clone().with(Field::System, system).with(Field::Given, "");
        input.set(Field::Place, site.name.unwrap_or(site.home));
        if self.is_set(Field::Meridian) && input.system().is_ok_and(|other| other.catalogue.home != site.home) {
            let east = Angle::from_f64(site.longitude).centred().to_f64();
            input.set(Field::Meridian, format!("{:.6}{}", east.abs(), if east < 0.0 { 'W' } else { 'E' }));
        }
        Ok(input)
    }

    /// Sets a field as the workbench does, so that what was typed for the old value cannot falsify the new.
    /// Says what else it changed.
    pub fn change(&mut self, field: Field, text: &str) -> Option<&'static str> {
        let before = self.clone();
        self.set(field, text);
        let place = |input: &Self| input.optional(Field::Place, Place::named).ok().flatten().map(|place| place.name);
        match field {
            Field::Place if place(self).is_some() && place(self) != place(&before) => {
                self.set(Field::Meridian, "");
                self.set(Field::Pole, "");
                let were_typed = before.is_set(Field::Meridian) || before.is_set(Field::Pole);
                were_typed.then_some("The meridian and pole typed for the last place are cleared; u brings them back.")
            }
            Field::System if matches!(self.get(Field::Meridian).parse(), Ok(Meridian::EastOfBook(_))) => {
                let (old, new) = (before.system().ok()?, self.system().ok()?);
                if old.catalogue.home == new.catalogue.home {
                    return None;
                }
                self.set(Field::Meridian, before.in_system(new.id).ok()?.get(Field::Meridian));
                Some("The meridian was counted from the last book's, and now stands as a longitude from Greenwich.")
            }
            _ => None,
        }
    }
}
