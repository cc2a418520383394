//! The commands that open a book: at a table, at a precept, or at its constants.

use crate::{
    reckon::{canon_in, default_system, system_file},
    table::Edition,
};
use std::path::Path;

use super::{Run, store, warn};
use crate::{
    cli::{Done, options::TableOptions},
    export::{self, Format, table::Showing},
    research::{
        look_up::REVERSE,
        precepts::{Precept, precepts_of},
    },
    session::{Exhibit, Kind},
    system::Field,
};

impl Run<'_> {
    pub(super) fn table(&mut self, id: String, difference: bool, column: Option<String>, way: TableOptions) -> Done {
        let (kind, at, beside) = match way {
            TableOptions { at: Some(at), .. } => (Kind::Cells, at, None),
            TableOptions { value: Some(figure), .. } => (Kind::Cells, format!("{REVERSE}{figure}"), None),
            TableOptions { beside: beside @ Some(_), .. } => (Kind::Beside, String::new(), beside),
            TableOptions { as_printed: true, .. } => (Kind::Page, String::new(), None),
            _ => return self.whole_table(&id, difference, column.as_deref()),
        };
        let [column, beside] = [column, beside].map(Option::unwrap_or_default);
        let exhibit = Exhibit { table: id, column, difference, at, beside, ..Exhibit::of(kind, &self.input) };
        self.print(export::exhibit::document(&exhibit, &self.context, self.notation())?)
    }

    fn whole_table(&mut self, id: &str, difference: bool, column: Option<&str>) -> Done {
        let request = self.input.request(&self.context)?;
        let (printed, system) = (Showing::by(request.method), request.system);
        let edition = if difference { Edition::Printed } else { printed.edition() };
        let table = system.table(canon_in(id, &system)?, edition);
        let is_foreign = system.file.is_some() && system.part_with(table.canon).is_none();
        warn(is_foreign.then(|| format!("system: {} does not read that table, so this is the book's own", system.id)));
        if self.format == Format::Dishas && !difference {
            let (text, warnings) = export::dishas::write(&table, column)?;
            warn(warnings);
            return Ok(self.out.write_all(text.as_bytes())?);
        }
        warn(column.map(|_| "column: it is for --at, --value, --beside and --format dishas, and has no effect here"));
        let showing = if difference { Showing::Difference } else { printed };
        self.print(export::table::extract(&table, showing, self.notation(), &[]))
    }

    pub(super) fn system(&mut self, name: &str) -> Done {
        let system = self.context.system(name).map_err(|cause| cause.of("system"))?;
        if self.format != Format::Text {
            return self.print(export::system::document(&system)?);
        }
        Ok(self.out.write_all(system_file::write(&system, &system_file::name_of_copy(&system))?.as_bytes())?)
    }

    pub(super) fn precepts(
        &mut self,
        number: Option<&str>,
        file: Option<&Path>,
        begins: Option<&str>,
        find: Option<&str>,
    ) -> Done {
        let system =
            self.input.is_set(Field::System).then(|| self.input.system(&self.context)).transpose()?.map(|own| own.book);
        // One that has no index has always given the first book's.
        let system = system.filter(|own| !precepts_of(own).is_empty() || number.is_some() && file.is_some());
        let mut all = match number {
            Some(number) => vec![Precept::named(number, system).or_else(|cause| {
                let first = Precept::named(number, None).ok().filter(|_| file.is_none() && begins.is_none());
                warn(
                    first
                        .as_ref()
                        .map(|_| format!("system: that book has no precept {number} here, so this is Reinhold's")),
                );
                first.ok_or(cause)
            })?],
            None => precepts_of(system.unwrap_or(default_system().book)),
        };
        let (store, first) = (store(), all.first().ok_or("that book's precepts are not indexed")?.clone());
        let is_needed = file.is_some() || begins.is_some() || find.is_some();
        let mut text = match store.treatise(first.system, file) {
            Err(fault) if !is_needed => {
                warn([fault]);
                None
            }
            text => text?,
        };
        if is_needed {
            let own = text.as_ref().ok_or("text: there is no text of that book; give its file with --text")?;
            let found = find.map(|words| own.search(words));
            all.retain(|precept| {
                found.as_ref().is_none_or(|found| found.iter().any(|own| own.0 == precept.cue.number))
            });
            if let Some(typed) = begins {
                store.set_beginning(&first, own, typed).map_err(|cause| cause.of("begins"))?;
                text = store.treatise(first.system, file)?;
            }
        }
        self.print(export::examples::precepts(&all, text.as_ref()))
    }
}
