//! What a step or a field has to say for itself.

use crate::{
    export::step::look_up,
    reckon::Worksheet,
    research::precepts::teaching,
    sexagesimal::Notation,
    system::Field,
    table::Provenance,
    text::{capitalised, list},
    tui::{component::Explanation, dialog::Paragraph, theme::Role},
};

pub fn of_field(field: Field) -> Explanation {
    let paragraphs = vec![Paragraph::led(capitalised(field.id()), format!("{}.", field.help()))];
    Explanation { paragraphs, words: format!("{} {}", field.id(), field.help()) }
}

pub fn of_mark(mark: Provenance) -> String {
    format!("{}: {}.", capitalised(mark.id()), mark.meaning())
}

pub fn of_step(worksheet: &Worksheet, index: usize, notation: Notation) -> Explanation {
    let steps = worksheet.steps.all();
    let Some(step) = steps.get(index) else { return Explanation::default() };
    let named =
        |index: usize| format!("{} {}", worksheet.label(&steps[index]), worksheet.show(&steps[index], notation));
    let mut paragraphs = vec![Paragraph::new(Role::Title, named(index))];
    let mut say = |lead: &str, text: String| paragraphs.extend((!text.is_empty()).then(|| Paragraph::led(lead, text)));
    say("Rule", worksheet.rule(index, notation).or_else(|| look_up(step, notation)).unwrap_or_default());
    say("From", list(worksheet.steps.sources(index).into_iter().map(named), "and"));
    if let Some(teaching) = teaching(worksheet.question.part().book, step.precept()) {
        let as_in = teaching
            .as_in
            .filter(|other| !other.is_sky)
            .map(|other| format!("As in the {} system. ", other.name))
            .unwrap_or_default();
        say(&capitalised(step.precept()), format!("{as_in}{}", teaching.text));
    }
    say(if step.latin().starts_with('[') { "Our word" } else { "The book's word" }, step.latin().into());
    say("Remark", step.remark.into());
    say("Mark", step.provenance().map(of_mark).unwrap_or_default());
    say(
        "This worksheet",
        Vec::from_iter(worksheet.conjecture().as_deref().into_iter().chain(worksheet.caveats())).join(" "),
    );
    Explanation { paragraphs, words: format!("{} {}", step.term.label, step.latin()) }
}
