//! The rule that is shown for a step is the one that made it, and no chance meeting of figures.

use super::{Input, Worksheet, systems};
use crate::{
    sexagesimal::{Notation, Ratio},
    system::Field,
    worksheet::Work,
};

#[test]
fn a_rule_has_its_figures_in_it() {
    let input = Input::default().with_all("date=1490-05-17 10:56|clock=mean");
    let worksheet = input.worksheet(&Default::default()).unwrap();
    let rules: Vec<_> =
        (0..worksheet.steps.all().len()).filter_map(|at| worksheet.rule(at, Notation::default())).collect();
    assert!(rules.contains(&"352;39,11 - 10;21,20 = 342;17,51".to_owned()), "{rules:#?}");
}

#[test]
fn no_rule_is_shown_that_only_comes_near_or_divides_dates() {
    let rule = |options: &str, id: &str| {
        let worksheet = Input::default().with_all(options).worksheet(&Default::default()).unwrap();
        worksheet.rule(worksheet.position(id).unwrap(), Notation::default())
    };
    assert_eq!(rule("subject=calendar|date=1560-08-21", "calendar.feria"), None);
    assert_eq!(rule("subject=return|date=1560-08-21", "return.years"), None);
    let eclipse = "subject=lunar-eclipse|date=-0157-09-27";
    assert!(rule(eclipse, "check.sun.part").unwrap().contains(" × "));
    assert_eq!(rule(eclipse, "syzygy.equation").unwrap(), "-(-00:15:08) = 00:15:08");
}

#[test]
fn a_rule_still_holds_when_one_of_its_sources_is_changed() {
    let (mut reckoned, mut ruled, mut wrong) = (0, 0, Vec::new());
    for (system, offer) in systems().flat_map(|system| system.offers().map(move |offer| (system, offer))) {
        let input = Input::default().with_all("date=1567-03-11 07:23|place=Rome").with(Field::System, system.id);
        let worksheet = input.with(Field::Subject, offer.subject.id).worksheet(&Default::default()).unwrap();
        let steps = worksheet.steps.all();
        for (at, step) in steps.iter().enumerate() {
            let sources = worksheet.steps.sources(at);
            // The houses are trigonometry, for which no rule is written out.
            let is_counted = matches!(step.work, Work::Reckoned) && offer.subject.id != "houses";
            reckoned += usize::from(is_counted && !sources.is_empty());
            let Some(rule) = worksheet.rule_of(at) else { continue };
            ruled += usize::from(is_counted);
            // Nothing tells whether nought was added or subtracted.
            for source in sources.into_iter().map(|own| &steps[own]).filter(|own| own.value.amount.fourths() != 0) {
                let nudge = Ratio::from_f64(7.0 * 60_f64.powi(-i32::from(source.value.places)));
                let given =
                    vec![(source.id(), source.value.amount + nudge.negated_if(source.value.amount.is_negative()))];
                let Ok(changed) = Worksheet::of(worksheet.question.clone(), given) else { continue };
                let is_same_course = changed.steps.all().len() == steps.len();
                if is_same_course && rule.miss(changed.steps.all()) > 2.0 {
                    let text = worksheet.rule(at, Notation::default()).unwrap();
                    wrong.push(format!("{} {} {} by {}: {text}", system.id, offer.subject.id, step.id(), source.id()));
                }
            }
        }
    }
    assert!(wrong.is_empty() && 3 * ruled > 2 * reckoned, "{ruled} of {reckoned}: {wrong:#?}");
}
