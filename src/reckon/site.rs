//! The place of a calculation, from what was typed.

use super::Input;
use crate::{
    place::{Meridian, Naming, Place, Site, parse_pole, write_longitude},
    sexagesimal::{Notation, Unit, Value},
    system::{Field, Refusal, Star, System, subject},
};

impl Input {
    pub(super) fn site(&self, system: &System) -> Result<Site, Refusal> {
        let (meridian, pole) = (self.meridian(system)?, self.optional(Field::Pole, parse_pole)?);
        let naming = self.optional(Field::Place, if meridian.is_some() { Naming::of_any } else { Naming::of })?;
        let site = system.catalogue.site(naming.unwrap_or_default(), meridian, pole);
        let site = site.map_err(|cause| Field::Place.refuse(cause))?;
        if site.lacks_pole && self.needs_pole() {
            site.known_pole().map_err(|cause| Field::Pole.refuse(cause))?;
        }
        Ok(site)
    }

    fn meridian(&self, system: &System) -> Result<Option<Meridian>, Refusal> {
        self.optional(Field::Meridian, |text| Meridian::counted_from(system.catalogue.home, text))
    }

    /// Whether the result turns on the horizon of the place.
    fn needs_pole(&self) -> bool {
        self.subject().is_ok_and(|asked| {
            [&subject::SOLAR_ECLIPSE, &subject::LUNAR_ECLIPSE].contains(&asked)
                || asked == &subject::PARALLAX && !self.is_set(Field::Zenith)
        })
    }

    /// Writes out the figures of a place or a star of the user's own, so that a session does not depend on their files.
    pub fn spell_out_own(&mut self) {
        self.spell_out_witnesses();
        let Ok(question) = self.question() else { return };
        let site = question.site;
        if site.is_own[1] && !site.lacks_pole {
            self.set(Field::Pole, Value::new(site.pole, Unit::Angle, 4).figure(Notation::Sexagesimal));
        }
        if site.is_own[0] {
            self.set(Field::Meridian, write_longitude(site.longitude));
        }
        let is_own = |star: &Star| star.longitude.1.is_none() && !star.name.is_empty();
        if let Some(star) = question.options.star.filter(is_own).filter(|_| !self.get(Field::Star).contains('=')) {
            let [along, across] = [star.longitude.0, star.latitude.0]
                .map(|arc| Value::new(arc, Unit::Angle, 4).figure(Notation::Sexagesimal));
            self.set(Field::Star, format!("{} = {along} / {across} in {}", star.name, question.system.id));
        }
    }

    pub fn has_site(&self) -> bool {
        self.is_set(Field::Place) || self.is_set(Field::Meridian)
    }

    /// The same calculation in another system, at the same place though the two books' meridians differ.
    pub fn in_system(&self, system: &str) -> Result<Self, Refusal> {
        let site = self.site(self.system()?)?;
        let mut input = self.clone();
        input.spell_out_witnesses();
        input = input.with(Field::System, system).with(Field::Given, "");
        if !self.is_set(Field::Place) {
            input.set(Field::Place, site.home);
        }
        if self.is_set(Field::Meridian) && input.system().is_ok_and(|other| other.catalogue.home != site.home) {
            input.set(Field::Meridian, write_longitude(site.longitude));
        }
        Ok(input)
    }

    /// Sets a field as the workbench does, so that what was typed for the old value cannot falsify the new.
    /// Says what else it changed.
    pub fn change(&mut self, field: Field, text: &str) -> Option<&'static str> {
        if field == Field::System {
            self.spell_out_witnesses();
        }
        let before = self.clone();
        self.set(field, text);
        match field {
            Field::Place if is_another_place(before.get(field), self.get(field)) => {
                self.set(Field::Meridian, "");
                self.set(Field::Pole, "");
                let were_typed = before.is_set(Field::Meridian) || before.is_set(Field::Pole);
                were_typed.then_some("The meridian and pole typed for the last place are cleared; u brings them back.")
            }
            Field::System => {
                let (old, new) = (before.system().ok()?, self.system().ok()?);
                let is_time = matches!(before.meridian(old), Ok(Some(Meridian::EastOfBook(_))));
                if !is_time || old.catalogue.home == new.catalogue.home {
                    return None;
                }
                self.set(Field::Meridian, before.in_system(new.id).ok()?.get(Field::Meridian));
                Some("The meridian was counted from the last book's, and now stands as a longitude from Greenwich.")
            }
            _ => None,
        }
    }
}

/// Whether a meridian and pole that were typed for the one name would be false of the other.
fn is_another_place(old: &str, new: &str) -> bool {
    match (Place::known(old), Place::known(new)) {
        _ if new.is_empty() => false,
        // A name of the user's own is being typed or mended.
        (None, None) => !new.starts_with(old) && !old.starts_with(new),
        (old, new) => old != new,
    }
}
