//! Moving through an eclipse, and changing how a figure is drawn.

use super::{
    keys::Action,
    model::{Screen, Workbench},
    scroll::cycle,
};
use crate::{
    eclipse::{Eclipse, Luminary, Lunation},
    figure::Magnify,
    reckon::{Drawing, Overlay, systems},
    sexagesimal::Hours,
    system::{Field, subject},
    time::{Calendar, Day, Moment},
};

/// Steps of the scrub in a whole eclipse. Playing takes twice as many.
const STEPS: i64 = 48;

#[derive(Default)]
pub struct Player {
    /// None shows the whole eclipse.
    moment: Option<Moment>,
    pub is_playing: bool,
    overlay: Option<Overlay>,
}

impl Workbench {
    /// The eclipse whose figure is on the screen.
    pub fn eclipse(&self) -> Option<&Eclipse> {
        match self.screen {
            Screen::Reckon => self.reckon.worksheet.as_ref()?.outcome.eclipse(),
            Screen::Eclipses => self.eclipses.selected(),
            _ => None,
        }
    }

    /// The calendar in which the screen writes its dates.
    fn calendar_shown(&self) -> Calendar {
        let shown = match self.screen {
            Screen::Eclipses => self.eclipses.survey.span.map(|span| span.calendar),
            _ => self.reckon.worksheet.as_ref().map(|worksheet| worksheet.question.shown_in),
        };
        shown.unwrap_or_default()
    }

    pub fn drawing(&self) -> Drawing<'_> {
        let view = &self.session.view;
        Drawing {
            step: &view.step,
            notation: view.notation,
            calendar: self.calendar_shown(),
            magnify: view.magnify,
            looped: view.looped,
            moment: self.player.moment,
            overlay: self.player.overlay.as_ref(),
        }
    }

    /// Begins afresh, for the eclipse now on the screen.
    pub fn rewind(&mut self) {
        let (input, system) = (&self.session.current().input, &self.session.view.overlay);
        let overlay = self.eclipse().filter(|_| !system.is_empty() && system != input.get(Field::System));
        self.player =
            Player { overlay: overlay.and_then(|own| Overlay::of(input, system, own).ok()), ..Player::default() };
    }

    pub fn tick(&mut self) {
        let Some((ends, step)) = self.eclipse().map(|eclipse| (eclipse.ends(), eclipse.duration() / (2 * STEPS)))
        else {
            return self.player.is_playing = false;
        };
        self.player.moment = self.player.moment.map(|moment| ends.min(moment + step.max(Hours::seconds(1))));
        self.player.is_playing &= self.player.moment.is_some_and(|moment| moment < ends);
    }

    pub fn act_on_figure(&mut self, action: Action) {
        let was_playing = std::mem::take(&mut self.player.is_playing);
        let view = &mut self.session.view;
        match action {
            Action::Magnify => view.magnify = cycle(&Magnify::ALL, view.magnify, 1),
            Action::Loop => view.looped = !view.looped,
            Action::Overlay => {
                let own = self.session.calculations[view.calculation].input.get(Field::System);
                let others: Vec<&str> = systems().map(|system| system.id).filter(|&id| id != own).chain([""]).collect();
                view.overlay = cycle(&others, &view.overlay, 1).to_owned();
                return self.rewind();
            }
            _ => {}
        }
        let Some(eclipse) = self.eclipse() else { return };
        let (begins, ends, shown) = (eclipse.begins(), eclipse.ends(), self.player.moment);
        let mut contacts = eclipse.contacts.iter().map(|contact| contact.moment);
        self.player.moment = match (action, shown) {
            (Action::Play, Some(moment)) if moment < ends => shown,
            (Action::Play, _) | (Action::Scrub(1..) | Action::Contact(1..), None) => Some(begins),
            (Action::Scrub(_) | Action::Contact(_), None) => Some(ends),
            (Action::Scrub(by), Some(moment)) => Some((moment + eclipse.duration() * by / STEPS).max(begins).min(ends)),
            (Action::Contact(1..), Some(moment)) => contacts.find(|&contact| contact > moment),
            (Action::Contact(_), Some(moment)) => contacts.rfind(|&contact| contact < moment),
            _ => None,
        };
        self.player.is_playing = action == Action::Play && !was_playing;
    }

    /// Goes to the next or the previous eclipse of the kind shown; from any other subject, of either kind.
    pub fn go_to_eclipse(&mut self, by: i64) {
        let Some(worksheet) = self.reckon.worksheet.as_ref().filter(|_| self.reckon.refusal.is_none()) else {
            return self.warn("Mend the input first.");
        };
        let (question, shown) = (worksheet.question, worksheet.outcome.eclipse());
        let from = shown.map_or(question.moment, Eclipse::middle);
        let lunations = (0..).map(|count| Lunation(Lunation::nearest(from).0 + by * count));
        let found = (lunations.take_while(|lunation| (-5..Day::RANGE.end().0 + 5).contains(&lunation.about().day().0)))
            .filter(|lunation| shown.is_none_or(|shown| shown.luminary == lunation.luminary()))
            .filter_map(|lunation| question.eclipse_at(lunation))
            .find(|eclipse| (eclipse.middle() - from).fourths() * by > 0 && Day::RANGE.contains(&eclipse.day()));
        match found {
            Some(eclipse) => self.open_eclipse(&eclipse),
            None => self.warn("No other eclipse comes before the range of dates ends."),
        }
    }

    pub fn open_eclipse(&mut self, eclipse: &Eclipse) {
        let subject = if eclipse.luminary == Luminary::Sun { subject::SOLAR_ECLIPSE } else { subject::LUNAR_ECLIPSE };
        self.open_at(subject.id, Moment::noon(eclipse.day()), None);
    }
}
