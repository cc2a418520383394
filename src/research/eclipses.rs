//! A canon: every eclipse between two dates, for one system and one place.

use crate::{
    eclipse::{Eclipse, Extent, Luminary, Lunation, Visibility},
    reckon::Span,
    sexagesimal::Hours,
    system::{Question, Refusal},
};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Filter {
    pub luminary: Option<Luminary>,
    pub extent: Option<Extent>,
    pub least_digits: f64,
    /// Only those with some part above the horizon.
    pub visible: bool,
}

impl Filter {
    pub fn admits(&self, eclipse: &Eclipse) -> bool {
        self.luminary.is_none_or(|luminary| luminary == eclipse.luminary)
            && self.extent.is_none_or(|extent| extent == eclipse.extent())
            && eclipse.digits.round(1).to_f64() >= self.least_digits
            && !(self.visible && eclipse.visibility() == Visibility::Unseen)
    }

    /// `total lunar eclipses of 6 digits or more, above the horizon`
    pub fn describe(&self) -> String {
        let kinds = self.extent.map(Extent::id).into_iter().chain(self.luminary.map(Luminary::kind));
        let size =
            if self.least_digits > 0.0 { format!(" of {} digits or more", self.least_digits) } else { String::new() };
        let kinds = kinds.chain(["eclipses"]).collect::<Vec<_>>().join(" ");
        format!("{kinds}{size}{}", if self.visible { ", above the horizon" } else { "" })
    }
}

fn lunations(span: Span) -> impl Iterator<Item = Lunation> {
    Lunation::well_before(span.from).onwards().take_while(move |lunation| lunation.about() < span.to + Hours::DAY * 6)
}

/// Refuses a span somewhere in which a system file's syzygies cannot be told apart.
pub fn admit(question: &Question, span: Span) -> Result<(), Refusal> {
    let dates = (0..=16).map(|part| span.from + (span.to - span.from) / 16 * part);
    dates.map(Lunation::nearest).try_for_each(|own| question.admit_syzygy(own))
}

/// The eclipses whose middle falls on a day of the span, in order.
pub fn eclipses(question: Question, span: Span) -> impl Iterator<Item = Eclipse> {
    let days = span.from.day()..=span.to.day();
    lunations(span)
        .filter_map(move |lunation| question.eclipse_at(lunation))
        .filter(move |found| days.contains(&found.day()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        reckon::{Input, systems},
        system::Field,
    };

    #[test]
    fn the_canon_of_two_centuries_is_what_a_scan_of_every_syzygy_finds() {
        for system in systems().step_by(crate::testing::stride()) {
            let input = Input::default().with(Field::System, &system.id).with(Field::Place, "Rome");
            let (question, span) = (
                input.question(&Default::default()).unwrap(),
                input.span("1500", "1699", &Default::default()).unwrap(),
            );
            let wide = Span { from: span.from - Hours::DAY * 60, to: span.to + Hours::DAY * 60, ..span };
            let scanned = lunations(wide).filter_map(|lunation| (system.book.eclipse)(&question, lunation));
            let scanned = scanned.filter(|eclipse| (span.from.day()..=span.to.day()).contains(&eclipse.day()));
            let listed: Vec<_> = eclipses(question.clone(), span).map(|eclipse| eclipse.middle()).collect();
            assert_eq!(listed, scanned.map(|eclipse| eclipse.middle()).collect::<Vec<_>>(), "{}", system.id);
            assert!(listed.windows(2).all(|pair| pair[1] - pair[0] > Hours::DAY * 13));
            assert!(listed.len() as f64 > 1.5 * (span.to - span.from).to_f64() / 8766.0, "{}", system.id);
        }
    }
}
