//! Every transit, or every occultation at a place, between two dates; with the close approaches.

use super::parts::{Searched, in_parts};
use crate::{
    books::common::covering::Pair,
    eclipse::{Cover, Covering},
    reckon::{Context, Request, Span, StarAsked},
    sexagesimal::{Angle, Hours},
    sky::BRIGHT,
    system::{Field, Options, Question, Refusal, subject},
};

/// Where no star is named, those are taken that are no fainter than this.
pub const USUAL_MAGNITUDE: f64 = 3.0;
/// In degrees from the ecliptic. The list has no fainter stars than the fourth magnitude beyond it.
const ZODIAC: f64 = 6.9;

#[derive(Clone, Debug)]
pub struct Coverings {
    pub cover: Cover,
    /// One for each planet or star. The first speaks for the system and the place.
    pub questions: Vec<Question>,
    /// Of the faintest star, unless one body was named.
    pub magnitude: Option<f64>,
    pub span: Span,
}

impl Coverings {
    /// Of the body or the star that the request names; or else of all the planets, and the stars to this `magnitude`.
    pub fn of(request: &Request, span: Span, magnitude: f64, context: &Context) -> Result<Self, Refusal> {
        let cover = if request.subject == &subject::TRANSIT { Cover::Transit } else { Cover::Occultation };
        let (own, first) = (request.options, request.question(context)?);
        let asking = |options, star| Request { options, star, ..request.clone() }.question(context);
        let is_named =
            if cover == Cover::Transit { own.body.is_some() } else { own.with.is_some() || request.star.is_some() };
        let questions = match cover {
            _ if is_named => Pair::of(&first).admit().map(|()| vec![first])?,
            Cover::Transit => {
                let bodies = request.system.bodies(request.subject, Field::Body);
                bodies.map(|body| asking(Options { body: Some(body), ..own }, None)).collect::<Result<_, _>>()?
            }
            Cover::Occultation => {
                let planets = subject::PLANETS.into_iter().filter(|own| request.system.offer(own).is_some());
                let stars =
                    BRIGHT.iter().filter(|own| own.magnitude <= magnitude && own.place_in(2000)[1].abs() < ZODIAC);
                let planets = planets.map(|body| asking(Options { with: Some(body), ..own }, None));
                let stars = stars.map(|star| asking(own, Some(StarAsked::Named(format!("HR {}", star.number), None))));
                planets.chain(stars).collect::<Result<_, _>>()?
            }
        };
        if questions.is_empty() {
            return Err(Field::Star.refuse("no star near the ecliptic is so bright; give a greater magnitude"));
        }
        Ok(Self { cover, questions, magnitude: (!is_named && cover == Cover::Occultation).then_some(magnitude), span })
    }

    pub fn within(&self) -> Angle {
        self.questions[0].options.within
    }

    fn in_part(&self, part: Span) -> Result<Vec<Covering>, Refusal> {
        let (mut all, days) = (Vec::new(), part.from.day()..=part.to.day());
        for question in &self.questions {
            // Threads that cloned one site for every place would wait on its counter.
            let question = Question { site: question.site.called_as(&question.site), ..question.clone() };
            let pair = Pair::of(&question);
            for rough in pair.conjunctions(part.from - Hours::DAY) {
                let rough = rough?;
                if rough.moment > part.to + Hours::DAY * 4 {
                    break;
                }
                all.extend(
                    pair.near_enough(rough, &question)?.filter(|own| days.contains(&own.day()) && !own.is_unseen()),
                );
            }
        }
        all.sort_by_key(|own| own.middle);
        Ok(all)
    }

    /// Those whose middle falls on a day of the span, in order.
    pub fn search(&self) -> impl Iterator<Item = Searched<Result<Vec<Covering>, Refusal>>> {
        in_parts(self.span, (9000 / self.questions.len() as i64).max(400), |part| self.in_part(part))
    }
}
