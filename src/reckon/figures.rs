//! The figure that goes with a worksheet.

use super::{
    altitudes::through_the_day,
    context::Context,
    request::Request,
    tracks::{ink_of, passing, planet_loop},
    worksheet::Worksheet,
};
use crate::{
    eclipse::{Eclipse, Lunation},
    error::Error,
    figure::{Figure, Fill, Ink, Magnify, Model, Side, Stroke, phase},
    sexagesimal::{Notation, Point, SIGNS, cis},
    system::{Aspect, Field, Outcome, Question, Refusal, Subject, subject},
    time::{Calendar, Moment},
};

/// How a figure is to be drawn.
#[derive(Clone, Copy, Debug, Default)]
pub struct Drawing<'a> {
    /// The id of the step whose angle is marked.
    pub step: &'a str,
    pub notation: Notation,
    pub calendar: Calendar,
    pub magnify: Magnify,
    /// A planet's path among the signs, in place of its model.
    pub looped: bool,
    /// A model about the Sun, if the book has the Earth move.
    pub about_sun: bool,
    /// Whose horoscope it is; and the longitudes that its author gives.
    pub name: &'a str,
    pub his: &'a [(&'static Subject, f64)],
    /// The moment of an eclipse, a transit or an occultation to show.
    pub moment: Option<Moment>,
    pub overlay: Option<&'a Overlay>,
}

/// The same eclipse as a second system has it, if it does.
#[derive(Clone, Debug)]
pub struct Overlay {
    name: String,
    eclipse: Result<Eclipse, Error>,
}

impl Overlay {
    pub fn of(request: &Request, eclipse: &Eclipse, context: &Context) -> Result<Self, Refusal> {
        let found = request.question(context)?.eclipse_at(Lunation::nearest(eclipse.middle()));
        Ok(Self { name: request.system.name.clone(), eclipse: found.ok_or_else(|| "no eclipse".into()) })
    }

    /// The eclipse of a worksheet that was made from `request`, by the system that is named.
    pub fn named(system: &str, request: &Request, worksheet: &Worksheet, context: &Context) -> Result<Self, Error> {
        let eclipse = worksheet.outcome.eclipse().ok_or("overlay: only an eclipse has one; leave it out")?;
        let system = context.system(system).map_err(|cause| Field::System.refuse(cause))?;
        Ok(Self::of(&request.in_system(system), eclipse, context)?)
    }

    /// One whose refusal is to stand in the caption.
    pub fn refused(system: &str, refusal: &Refusal) -> Self {
        Self { name: crate::text::printable(system), eclipse: Err(invalid!("not drawn; {refusal}")) }
    }
}

impl Drawing<'_> {
    /// Of an eclipse, a transit or an occultation.
    pub fn of_contacts(&self, outcome: &Outcome) -> Option<Figure> {
        outcome
            .eclipse()
            .map(|own| self.eclipse(own))
            .or_else(|| Some(outcome.covering()?.diagram(self.moment, self.calendar)))
    }

    fn eclipse(&self, eclipse: &Eclipse) -> Figure {
        let mut figure = eclipse.diagram(self.moment, self.calendar);
        match self.overlay {
            Some(Overlay { name, eclipse: Ok(other) }) => other.lay_over(&mut figure, name, self.moment),
            Some(Overlay { name, eclipse: Err(cause) }) => {
                figure.caption.push(format!("{name}: {cause}"));
                figure.brief.push(format!("{name}: {cause}"));
            }
            None => {}
        }
        figure
    }
}

impl Worksheet {
    /// The eclipse, the loop, or the model; failing those, the Moon's phase.
    pub fn figure(&self, drawing: &Drawing) -> Option<Figure> {
        if self.outcome.has_contacts() {
            let plain = self.outcome.eclipse().filter(|_| drawing.moment.is_none() && drawing.overlay.is_none());
            let constructed = plain.and_then(|own| (self.question.part().book.construction)(own, drawing.step));
            return constructed
                .or_else(|| Drawing { calendar: self.question.shown_in, ..*drawing }.of_contacts(&self.outcome));
        }
        let question = self.outcome.moment().map_or(self.question.clone(), |moment| self.question.at(moment));
        let subject = question.offer.subject;
        let followed = question.offer.reads(Field::Body).then(|| question.bodies().0);
        let planet = followed.unwrap_or(subject);
        if subject == &subject::HOUSES {
            return self.chart(drawing.name, drawing.his);
        } else if subject == &subject::HORIZON {
            return through_the_day(&question);
        } else if question.offer.reads(Field::With) {
            return meeting(&question);
        } else if planet.planet().is_some() && (drawing.looped || question.offer.model.is_none()) {
            return planet_loop(&question.about(planet)?);
        } else if subject == &subject::POSITIONS {
            let place = |body: &'static Subject| Some((body, body.name, self.outcome.number(body.id)?));
            return Some(zodiac("the bodies among the signs", subject::BODIES.into_iter().filter_map(place)));
        }
        let selected =
            self.step(drawing.step).map(|step| format!("{} {}", step.term.label, self.show(step, drawing.notation)));
        let mut model = Model::new((drawing.step.into(), selected.unwrap_or_default()), drawing.magnify);
        model.is_about_sun = drawing.about_sun;
        match question.offer.model.and_then(|lay_out| lay_out(&self.steps, &mut model)) {
            Some(()) => Some(model.figure),
            None => Some(phase((question.place_of(&subject::MOON)?.0 - question.place_of(&subject::SUN)?.0).peek())),
        }
    }
}

/// Two bodies as they pass each other; or on the circle of the signs, if they are apart or their motions mean.
fn meeting(question: &Question) -> Option<Figure> {
    let ((body, other), [name, others]) = (question.bodies(), question.names());
    if question.offer.subject == &subject::CONJUNCTION && question.options.aspect == Aspect::Conjunction {
        return passing(question, [(body, name), (other, others)]);
    }
    let place = |body, name| Some((body, name, question.place_of(body)?.0.peek().to_f64()));
    Some(zodiac(&format!("true places of {name} and {others}"), [place(body, name)?, place(other, others)?]))
}

/// Bodies on the circle of the signs, each with its name and longitude.
fn zodiac<'a>(title: &str, bodies: impl IntoIterator<Item = (&'static Subject, &'a str, f64)>) -> Figure {
    let mut figure = Figure::new(title, 1.3, 1.15);
    figure.has_spare_guides = true;
    figure.circle(Ink::Shadow, Point::ORIGIN, 1.0, Stroke::Solid);
    let outwards = |at: Point| if at.x < 0.0 { Side::Left } else { Side::Right };
    for (body, name, longitude) in bodies {
        let (ink, at) = (ink_of(body), cis(longitude));
        figure.disc(ink, at, 0.05, Fill::Solid);
        figure.label(ink, 1.07 * at, outwards(at), name);
    }
    for (sign, name) in SIGNS.into_iter().enumerate() {
        let cusp = 30.0 * sign as f64;
        figure.line(Ink::Shadow, [0.9 * cis(cusp), cis(cusp)], Stroke::Solid);
        // One sign is named however small the figure is.
        let ink = if sign == 0 { Ink::Shadow } else { Ink::Guide };
        figure.label(ink, 0.72 * cis(cusp + 15.0) + Point::new(0.0, -0.05), Side::Above, &name[..3]);
    }
    figure
}
