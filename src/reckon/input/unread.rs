//! Options that were given and that nothing reads. Left unsaid, they would seem to have counted.

use super::text::Input;
use crate::{
    reckon::{context::Context, systems::systems, worksheet::Worksheet},
    system::Field,
    worksheet::Role,
};

impl Input {
    /// A warning for each field that is set and is not among those `read` by `reader`.
    pub fn unread(&self, read: &[Field], reader: &str) -> Vec<String> {
        let unread = self.set_fields().filter(|field| *field != Field::Subject && !read.contains(field));
        unread
            .map(|field| format!("{}: {reader} does not read this option here, so it has no effect", field.id()))
            .collect()
    }

    /// Those of the fields of `subject` that are not `unread`.
    pub fn fields_but(&self, subject: &str, unread: &[Field], context: &Context) -> Vec<Field> {
        let all = self.clone().with(Field::Subject, subject).fields(context);
        all.into_iter().filter(|field| !unread.contains(field)).collect()
    }

    /// The warnings of an ephemeris.
    pub fn unread_by_ephemeris(&self, context: &Context) -> Vec<String> {
        let read = self.fields_but("", &[Field::Date, Field::Given, Field::Pole], context);
        [self.unread(&read, "ephemeris"), self.foreign_witnesses(context)].concat()
    }

    /// Those of work that sets a source against every system.
    pub fn unread_by_all_systems(&self, reader: &str, context: &Context) -> Vec<String> {
        use Field::{Allow, Body, Calendar, Date, Meridian, Method, Place, Pole, System};
        let of_any =
            systems().flat_map(|own| self.clone().with(System, &own.id).offer(context).map(|own| own.settings));
        let common = [System, Method, Calendar, Date, Place, Meridian, Pole, Body, Allow];
        self.unread(&Vec::from_iter(of_any.flatten().copied().chain(common).chain(Field::OF_AUTHOR)), reader)
    }

    /// Those of this input's own worksheet.
    pub fn unread_by(&self, worksheet: &Worksheet, context: &Context) -> Vec<String> {
        let question = &worksheet.question;
        let is_read = |field: &Field| match field {
            Field::Pole => worksheet.steps.in_role(Role::Pole).is_some(),
            Field::Method | Field::Clock | Field::Motions | Field::Days | Field::Epoch => {
                self.makes_a_difference(*field, context)
            }
            // One habit may make no difference on one date, and is read all the same.
            _ if Field::OF_AUTHOR.contains(field) => !question.system.is_sky,
            _ => true,
        };
        let read: Vec<Field> =
            self.fields(context).into_iter().filter(|&field| self.is_set(field)).filter(is_read).collect();
        [
            self.unread(&read, &format!("{} by {}", question.offer.subject.id, question.system.id)),
            self.foreign_witnesses(context),
        ]
        .concat()
    }

    pub fn foreign_witnesses(&self, context: &Context) -> Vec<String> {
        let system = self.system(context).ok().filter(|system| !system.is_sky);
        system.map(|system| context.witnesses.foreign(&self.witnesses(&system), &system)).unwrap_or_default()
    }

    /// Whether the worksheet would be another with the field's default. An eclipse is always in apparent time.
    fn makes_a_difference(&self, field: Field, context: &Context) -> bool {
        let work = |input: Input| {
            let steps = input.with(Field::Given, "").worksheet(context).ok()?.steps;
            Some(steps.all().iter().map(|step| (step.id(), step.value.amount, step.mark())).collect::<Vec<_>>())
        };
        let mut settled = self.clone();
        settled.settle_now(context);
        self.get(field) == field.default_text() || work(settled.clone()) != work(settled.with(field, ""))
    }
}
