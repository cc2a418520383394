//! Tests that the rough mean motions which pick out a syzygy serve every book, even at the ends of the range.

use crate::{
    books::BOOKS,
    eclipse::{Luminary, Lunation},
    reckon::Input,
    sexagesimal::Hours,
    system::Field,
    time::{Day, Moment},
};

/// Fifty years from each end, where the books' mean motions have parted most.
fn at_the_ends() -> impl Iterator<Item = Lunation> {
    let [first, last] = [Day::RANGE.start(), Day::RANGE.end()].map(|&day| Lunation::nearest(Moment::noon(day)).0);
    (first + 1..first + 1240).chain(last - 1240..last).map(Lunation)
}

#[test]
fn no_eclipse_is_passed_over_or_sought_from_too_late() {
    for (system, pole) in BOOKS.iter().flat_map(|system| [(system, "75"), (system, "-75")]) {
        let question = Input::default()
            .with(Field::System, system.id)
            .with(Field::Pole, pole)
            .question(&Default::default())
            .unwrap();
        let mut found = [0, 0];
        for lunation in at_the_ends() {
            let Some(eclipse) = (system.eclipse)(&question, lunation) else { continue };
            assert!(lunation.may_be_eclipsed(), "{} {lunation:?}", system.id);
            // The rest of the five days that a search allows is for the meridian.
            assert!((eclipse.middle() - lunation.about()).abs() < Hours::whole(96), "{} {lunation:?}", system.id);
            found[usize::from(lunation.luminary() == Luminary::Sun)] += 1;
        }
        assert!(found[0] > 100 && found[1] > 30, "{} {found:?}", system.id);
    }
}
