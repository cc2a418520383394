//! Options that were given and that nothing reads. Left unsaid, they would seem to have counted.

use super::{Input, Worksheet};
use crate::{system::Field, time::Clock};

impl Input {
    /// A warning for each field that is set and is not among those `read` by `reader`.
    pub fn unread(&self, read: &[Field], reader: &str) -> Vec<String> {
        let unread = self.set_fields().filter(|field| *field != Field::Subject && !read.contains(field));
        unread.map(|field| format!("{}: {reader} does not read this option, so it has no effect", field.id())).collect()
    }

    /// The same for this input's own worksheet.
    pub fn unread_by(&self, sheet: &Worksheet) -> Vec<String> {
        let question = sheet.question;
        let is_read = |field: &Field| match field {
            Field::Pole => sheet.step("site.pole").is_some(),
            Field::Method => !question.system.tables.is_empty(),
            Field::Clock => question.clock == Clock::Apparent || reads_clock(sheet),
            _ => true,
        };
        let read: Vec<Field> = self.fields().into_iter().filter(is_read).collect();
        self.unread(&read, &format!("{} by {}", question.offer.subject.id, question.system.id))
    }
}

/// Whether the worksheet would be another by the sundial. An eclipse, for one, is always in apparent time.
fn reads_clock(sheet: &Worksheet) -> bool {
    let figures = |clock: Clock| {
        let sheet = Worksheet::of(crate::system::Question { clock, ..sheet.question }, Vec::new()).ok()?;
        Some(sheet.steps.all().iter().map(|step| step.value.amount).collect::<Vec<_>>())
    };
    figures(Clock::Mean) != figures(Clock::Apparent)
}
