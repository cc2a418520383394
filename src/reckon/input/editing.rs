//! Changes to the text that keep its meaning, as the workbench and sessions make them.

use super::text::{Input, SEVERAL, each_of};
use crate::{
    error::Error,
    held::Held,
    place::{Meridian, Places, write_longitude},
    reckon::{context::Context, witnesses::WitnessFile},
    sexagesimal::{Notation, Unit, Value},
    system::{Field, Frame, Star, System},
    table::{Canon, Edition, Table},
    time::{Calendar, Moment, TypedDate, When},
};

impl Input {
    /// Writes `moment` as the date, in `calendar`, marked if that is not the calendar field's.
    pub fn set_moment(&mut self, moment: Moment, calendar: Calendar) {
        let mark = if self.calendar() == Ok(calendar) { "" } else { calendar.style() };
        self.set(Field::Date, format!("{}{mark}", moment.write_briefly(calendar)));
    }

    /// Replaces `now` by the present date, so that the calculation stays the same when it is saved and opened.
    pub fn settle_now(&mut self, context: &Context) {
        let Ok(request) = self.request(context) else { return };
        let [date, until] =
            [Some(request.date), request.until].map(|own| matches!(own, Some(TypedDate { when: When::Now, .. })));
        let Some(question) = (date || until).then(|| request.question(context).ok()).flatten() else { return };
        if date {
            self.set_moment(question.moment, question.calendar);
        }
        if let Some(moment) = question.until.filter(|_| until) {
            self.set(Field::Until, format!("{}{}", moment.write_briefly(Calendar::Julian), Calendar::Julian.style()));
        }
    }

    /// Writes out the figures of a place or a star of the user's own, so that a session does not depend on their files.
    pub fn spell_out_own(&mut self, context: &Context) {
        self.spell_out_witnesses(context);
        if let Some(system) = self.system(context).ok().filter(|own| own.file.is_some()) {
            self.set(Field::System, system.address());
        }
        let Ok(question) = self.question(context) else { return };
        let (site, figure) = (&question.site, |arc| Value::new(arc, Unit::Angle, 4).figure(Notation::Sexagesimal));
        if site.is_own[1] && !site.lacks_pole {
            self.set(Field::Pole, figure(site.pole));
        }
        if site.is_own[0] {
            self.set(Field::Meridian, write_longitude(site.longitude));
        }
        let is_own = |star: &&Star| star.is_users() && !star.name.is_empty();
        if let Some(star) = question.star.as_deref().filter(is_own).filter(|_| !self.get(Field::Star).contains('=')) {
            let [along, across] = [star.longitude.0, star.latitude.0].map(figure);
            let whence =
                if let Frame::Year(year) = star.frame { year.to_string() } else { question.system.book.id.into() };
            self.set(Field::Star, format!("{} = {along} / {across} in {whence}", star.name));
        }
    }

    pub(super) fn witnesses(&self, system: &Held<System>) -> Vec<WitnessFile> {
        each_of(self.get(Field::Witness)).map(|entry| WitnessFile::parse(entry, system)).collect()
    }

    /// Writes each witness out as its table and its whole path, to mean the same in any system and from any folder.
    fn spell_out_witnesses(&mut self, context: &Context) {
        let system = self.system(context).ok().filter(|system| !system.is_sky);
        if let Some(files) = system.and_then(|system| context.witnesses.files(&self.witnesses(&system), &system).ok()) {
            let entries = files.iter().map(|(canon, path)| format!("{}={}", canon.layout.id, path.display()));
            self.set(Field::Witness, entries.collect::<Vec<_>>().join(SEVERAL));
        }
    }

    /// The witness of one table, whichever system's it is.
    pub fn witness_of(&self, canon: &'static Canon, context: &Context) -> Result<Option<Held<Table>>, Error> {
        let system = self.system(context).map_err(|refusal| refusal.cause)?;
        let file =
            context.witnesses.files(&self.witnesses(&system), &system)?.into_iter().find(|(own, _)| *own == canon);
        let of_system = || Some(system.table(canon, Edition::Printed)).filter(|own| own.witness.is_some()).map(Ok);
        let typed = file.map(|(_, path)| context.witnesses.load_in(&system, canon, Edition::Printed, path));
        typed.or_else(of_system).transpose()
    }

    /// Each of its witnesses that can be read, whichever system's it is.
    pub fn all_witnesses(&self, context: &Context) -> Vec<Held<Table>> {
        let Ok(system) = self.system(context) else { return Vec::new() };
        let files =
            self.witnesses(&system).into_iter().flat_map(|own| context.witnesses.files(&[own], &system)).flatten();
        let of_system = system.parts.iter().flat_map(|part| part.witnesses.clone());
        files.flat_map(|(canon, path)| context.witnesses.load(canon, Edition::Printed, path)).chain(of_system).collect()
    }

    /// The witness field with `path` for one table, or with none for it.
    pub fn with_witness(&self, canon: &Canon, path: Option<&str>, context: &Context) -> String {
        let (mut input, own) = (self.clone(), format!("{}=", canon.layout.id));
        input.spell_out_witnesses(context);
        let others = each_of(input.get(Field::Witness)).filter(|entry| !entry.starts_with(&own));
        others.map(String::from).chain(path.map(|path| format!("{own}{path}"))).collect::<Vec<_>>().join(SEVERAL)
    }

    /// As an exercise is set. The Sun's is in mean time unless a clock is named, for the equation of days needs the answer.
    #[must_use]
    pub fn for_exercise(self) -> Self {
        let is_of_sun =
            self.subject().is_ok_and(|own| own == &crate::system::subject::SUN) && !self.is_set(Field::Clock);
        let own = self.with(Field::Given, "").with(Field::Printed, "");
        if is_of_sun { own.with(Field::Clock, crate::time::Clock::Mean.id()) } else { own }
    }

    /// Turns to another system, at the same place though none is named.
    pub fn carry_to(&mut self, system: &System, context: &Context) {
        if let (Ok(own), false) = (self.system(context), self.is_set(Field::Place)) {
            self.set(Field::Place, own.catalogue.home);
        }
        self.change(Field::System, system.address(), context);
    }

    /// Sets a field as the workbench does, so that what was typed for the old value cannot falsify the new.
    /// Says what else it changed.
    pub fn change(&mut self, field: Field, text: &str, context: &Context) -> Option<&'static str> {
        if field == Field::System {
            self.spell_out_witnesses(context);
        }
        let before = self.clone();
        self.set(field, text);
        match field {
            Field::Place if is_another_place(before.get(field), self.get(field), &context.places) => {
                self.set(Field::Meridian, "");
                self.set(Field::Pole, "");
                let were_typed = before.is_set(Field::Meridian) || before.is_set(Field::Pole);
                were_typed.then_some("The meridian and pole typed for the last place are cleared; u brings them back.")
            }
            Field::System => {
                let (old, new) = (before.system(context).ok()?.catalogue, self.system(context).ok()?.catalogue);
                let meridian = Meridian::counted_from(old.home, self.get(Field::Meridian)).ok();
                let time = meridian.filter(|own| matches!(own, Meridian::EastOfBook(_)) && old.home != new.home)?;
                self.set(Field::Meridian, write_longitude(old.longitude_of(time).to_f64()));
                Some("The meridian was counted from the last book's, and now stands as a longitude from Greenwich.")
            }
            _ => None,
        }
    }
}

/// Whether a meridian and pole that were typed for the one name would be false of the other.
fn is_another_place(old: &str, new: &str, places: &Places) -> bool {
    match (places.known(old), places.known(new)) {
        _ if new.is_empty() => false,
        // A name of the user's own is being typed or mended.
        (None, None) => !new.starts_with(old) && !old.starts_with(new),
        (old, new) => old != new,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_second_date_of_now_is_settled_like_the_first() {
        let (mut input, context) =
            (Input::default().with_all("subject=return|date=1577-04-12|until=now"), Context::default());
        input.settle_now(&context);
        assert!(input.get(Field::Until).ends_with(" OS") && input.question(&context).unwrap().until.is_some());
    }
}
