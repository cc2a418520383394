//! Options that were given and that nothing reads. Left unsaid, they would seem to have counted.

use super::{Input, Worksheet};
use crate::system::Field;

impl Input {
    /// A warning for each field that is set and is not among those `read` by `reader`.
    pub fn unread(&self, read: &[Field], reader: &str) -> Vec<String> {
        let unread = self.set_fields().filter(|field| *field != Field::Subject && !read.contains(field));
        unread
            .map(|field| format!("{}: {reader} does not read this option here, so it has no effect", field.id()))
            .collect()
    }

    /// The same for this input's own worksheet.
    pub fn unread_by(&self, worksheet: &Worksheet) -> Vec<String> {
        let question = worksheet.question;
        let is_read = |field: &Field| match field {
            Field::Pole => worksheet.step("site.pole").is_some(),
            Field::Method | Field::Clock | Field::Motions | Field::Days | Field::Epoch => {
                self.makes_a_difference(*field)
            }
            // One habit may make no difference on one date, and is read all the same.
            _ if Field::OF_AUTHOR.contains(field) => !question.system.tables.is_empty(),
            _ => true,
        };
        let read: Vec<Field> = self.fields().into_iter().filter(|&field| self.is_set(field)).filter(is_read).collect();
        [
            self.unread(&read, &format!("{} by {}", question.offer.subject.id, question.system.id)),
            self.foreign_witnesses(),
        ]
        .concat()
    }

    /// Whether the worksheet would be another with the field's default. An eclipse is always in apparent time.
    fn makes_a_difference(&self, field: Field) -> bool {
        let work = |input: Input| {
            let steps = input.with(Field::Given, "").worksheet().ok()?.steps;
            Some(steps.all().iter().map(|step| (step.id(), step.value.amount, step.mark())).collect::<Vec<_>>())
        };
        let mut settled = self.clone();
        settled.settle_now();
        self.get(field) == field.default_text() || work(settled.clone()) != work(settled.with(field, ""))
    }
}
