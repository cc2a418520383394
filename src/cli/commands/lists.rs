//! The commands that list events and stars.

use std::io::{self, IsTerminal};

use super::{Run, progress_bar, warn};
use crate::{
    cli::{Done, options::Dates},
    export::{self, Format},
    research::{
        chronicle::Told,
        coverings::{Coverings, USUAL_MAGNITUDE},
        eclipses::{self, Filter},
        stars::StarList,
    },
    system::{Field, Subject, subject},
    text::quoted,
};

impl Run<'_> {
    pub(super) fn eclipses(&mut self, dates: &Dates, filter: Filter, told: &Told) -> Done {
        let (input, context) = (&self.input, &self.context);
        if filter.most_digits.is_some_and(|most| most < filter.least_digits) {
            return Err("most-digits: it is less than --digits; exchange them".into());
        }
        let (span, question) = (input.span(&dates.from, &dates.to, context)?, input.question(context)?);
        question.site.known_pole().map_err(|cause| Field::Pole.refuse(cause))?;
        eclipses::admit(&question, span)?;
        let has_penumbra = input.request_for_any(context)?.options.has_penumbra;
        let filter = Filter { chronicle: told.read(span)?, has_penumbra, ..filter };
        // Rows on the terminal are their own progress, and a bar would break into them.
        let bar = progress_bar(
            (self.output.output.is_some() || !io::stdout().is_terminal()) && io::stderr().is_terminal(),
            100,
        );
        let parts = eclipses::search(filter.asking(&question)?, span)
            .inspect(|own| bar.set_position((100.0 * span.passed(own.until)) as u64));
        let found = parts.flat_map(|own| own.found).filter(|own| filter.admits(own));
        let style = (self.format_of_rows()?, self.notation());
        let written =
            export::eclipses::write(self.out, (&question, span, &filter), found, style, self.output.is_inset());
        bar.finish_and_clear();
        Ok(written?)
    }

    pub(super) fn coverings(&mut self, subject: &Subject, dates: &Dates, magnitude: Option<f64>) -> Done {
        let (input, context) = (self.input.clone().with(Field::Subject, subject.id), &self.context);
        self.format_of_rows()?;
        let span = input.span(&dates.from, &dates.to, context)?;
        let asked =
            Coverings::of(&input.request_for_list(context)?, span, magnitude.unwrap_or(USUAL_MAGNITUDE), context)?;
        let bar = progress_bar(io::stderr().is_terminal(), 100);
        let parts = asked.search().inspect(|own| bar.set_position((100.0 * span.passed(own.until)) as u64));
        let found: Result<Vec<_>, _> = parts.map(|own| own.found).collect();
        bar.finish_and_clear();
        self.print(export::coverings::document(&asked, span, &found?.concat(), self.notation()))
    }

    pub(super) fn stars(&mut self, name: &str, magnitude: Option<f64>) -> Done {
        let request =
            self.input.clone().with(Field::Subject, subject::STAR.id).with(Field::Star, "").request(&self.context)?;
        let list = StarList::of(&request, name, magnitude.unwrap_or(f64::MAX), &self.context)?;
        if list.stars.is_empty() && list.faults.is_empty() && !name.is_empty() {
            return Err(error!(
                UnknownName,
                "no star's name holds {}; give a part of one, as Tauri or Cor",
                quoted(name)
            )
            .into());
        }
        warn(list.faults.iter().filter(|_| self.format == Format::Json));
        self.print(export::stars::document(&list, self.notation()))
    }
}
