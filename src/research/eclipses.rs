//! A canon: every eclipse between two dates, for one system and one place.

use super::{
    chronicle::Chronicle,
    parts::{Searched, in_parts},
};
use crate::{
    eclipse::{Eclipse, Extent, Luminary, Lunation, Visibility},
    reckon::Span,
    sexagesimal::Hours,
    system::{Field, Options, Question, Refusal},
};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Filter {
    pub luminary: Option<Luminary>,
    pub extent: Option<Extent>,
    pub least_digits: f64,
    pub most_digits: Option<f64>,
    /// Whether penumbral ones are wanted among the others.
    pub has_penumbra: bool,
    /// What a chronicler saw was above the horizon.
    pub chronicle: Chronicle,
    /// Only those with some part above the horizon.
    pub visible: bool,
}

impl Filter {
    pub fn admits(&self, eclipse: &Eclipse) -> bool {
        self.luminary.is_none_or(|luminary| luminary == eclipse.luminary)
            && self.extent.is_none_or(|extent| extent == eclipse.extent())
            && eclipse.digits.round(1).to_f64() >= self.least_digits
            && self.most_digits.is_none_or(|most| eclipse.digits.round(1).to_f64() <= most)
            && (self.wants_penumbra() || eclipse.extent() != Extent::Penumbral)
            && self.chronicle.admits(eclipse)
            && !(self.wants_visible() && eclipse.visibility() == Visibility::Unseen)
    }

    fn wants_visible(&self) -> bool {
        self.visible || self.chronicle.says_anything()
    }

    pub fn wants_penumbra(&self) -> bool {
        self.has_penumbra || self.extent == Some(Extent::Penumbral)
    }

    /// The question by which its eclipses are sought.
    pub fn asking(&self, question: &Question) -> Result<Question, Refusal> {
        if self.extent == Some(Extent::Penumbral) && !question.system.is_sky {
            return Err(
                Field::System.refuse(error!(Unsupported, "no book reckons penumbral eclipses; use the system modern"))
            );
        }
        Ok(Question {
            options: Options { has_penumbra: self.wants_penumbra(), ..question.options },
            ..question.clone()
        })
    }

    /// `total lunar eclipses of 6 digits or more, above the horizon`
    pub fn describe(&self) -> String {
        let kinds = self.extent.map(Extent::id).into_iter().chain(self.luminary.map(Luminary::kind));
        let size = match (self.least_digits, self.most_digits) {
            (least, Some(most)) => format!(" of {least} to {most} digits"),
            (least, None) if least > 0.0 => format!(" of {least} digits or more"),
            _ => String::new(),
        };
        let said: String = self.chronicle.words.iter().map(|own| format!(", {own}")).collect();
        let kinds = kinds.chain(["eclipses"]).collect::<Vec<_>>().join(" ");
        format!("{kinds}{size}{said}{}", if self.wants_visible() { ", above the horizon" } else { "" })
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

/// The same on all the cores, ten years at a time.
pub fn search(question: Question, span: Span) -> impl Iterator<Item = Searched<Vec<Eclipse>>> {
    in_parts(span, 3653, move |part| eclipses(question.clone(), part).collect())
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
