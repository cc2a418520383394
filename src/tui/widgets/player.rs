//! Moving through an eclipse, a transit or an occultation; and laying one eclipse over another.

use crate::{
    reckon::{Drawing, Overlay},
    sexagesimal::Hours,
    system::{Field, Outcome},
    time::{Calendar, Moment},
    tui::{
        component::Queue,
        desk::Desk,
        dialog::{Item, Picker},
        keys::Action,
    },
};

/// Steps of the scrub in a whole eclipse. Playing takes twice as many.
const STEPS: i64 = 48;

#[derive(Default)]
pub struct Player {
    /// None shows the whole eclipse.
    moment: Option<Moment>,
    pub is_playing: bool,
    /// With the id of the system that was asked for.
    overlay: (String, Option<Overlay>),
}

impl Player {
    /// At rest, for the eclipse now on the screen.
    pub fn of(shown: Option<&Outcome>, desk: &Desk) -> Self {
        let (input, system) = (desk.input(), &desk.view().overlay);
        let eclipse =
            shown.and_then(Outcome::eclipse).filter(|_| !system.is_empty() && system != input.get(Field::System));
        let overlay = eclipse.map(|own| {
            let other = desk.context().system(system).map_err(|cause| Field::System.refuse(cause));
            let overlay = other
                .and_then(|other| Overlay::of(&input.request(desk.context())?.in_system(other), own, desk.context()));
            overlay.unwrap_or_else(|refusal| Overlay::refused(system, &refusal))
        });
        Self { overlay: (system.clone(), overlay), ..Self::default() }
    }

    /// Whether another overlay has been chosen since.
    pub fn is_behind(&self, desk: &Desk) -> bool {
        self.overlay.0 != desk.view().overlay
    }

    pub fn drawing<'a>(&'a self, desk: &'a Desk, calendar: Calendar) -> Drawing<'a> {
        let view = desk.view();
        Drawing {
            step: &view.step,
            notation: view.notation,
            calendar,
            magnify: view.magnify,
            looped: view.looped,
            about_sun: view.about_sun,
            name: &desk.session().current().name,
            his: &[],
            moment: self.moment,
            overlay: self.overlay.1.as_ref(),
        }
    }

    /// Says whether the action was the player's.
    pub fn act(&mut self, action: Action, shown: Option<&Outcome>, desk: &Desk, queue: &mut Queue) -> bool {
        let was_playing = std::mem::take(&mut self.is_playing);
        let contacts = shown.map(Outcome::contacts).unwrap_or_default();
        let [begins, .., ends] = contacts[..] else {
            let is_its_own = matches!(action, Action::Play | Action::Contact(_) | Action::Overlay);
            if is_its_own {
                queue.tell("There is no eclipse here; ) goes to the next.");
            }
            return is_its_own;
        };
        let (duration, mut contacts) = (ends - begins, contacts.into_iter());
        self.moment = match (action, self.moment) {
            (Action::Tick, Some(moment)) => Some(ends.min(moment + (duration / (2 * STEPS)).max(Hours::seconds(1)))),
            (Action::Play, Some(moment)) if moment < ends => Some(moment),
            (Action::Play, _) | (Action::Sideways(1..) | Action::Contact(1..), None) => Some(begins),
            (Action::Sideways(_) | Action::Contact(_), None) => Some(ends),
            (Action::Sideways(by), Some(moment)) => Some((moment + duration * by / STEPS).max(begins).min(ends)),
            (Action::Contact(1..), Some(moment)) => contacts.find(|&contact| contact > moment),
            (Action::Contact(_), Some(moment)) => contacts.rfind(|&contact| contact < moment),
            (Action::Back, Some(_)) => None,
            (Action::Overlay, moment) if shown.and_then(Outcome::eclipse).is_none() => {
                queue.tell("Only an eclipse has an overlay; Compare sets the books side by side.");
                moment
            }
            (Action::Overlay, moment) => {
                queue.open(overlays(desk));
                moment
            }
            _ => return false,
        };
        self.is_playing = match action {
            Action::Tick => was_playing && self.moment.is_some_and(|moment| moment < ends),
            _ => action == Action::Play && !was_playing,
        };
        true
    }
}

fn overlays(desk: &Desk) -> Picker {
    let all = desk.context().all_systems(&[]);
    let others = all.iter().map(|system| system.address()).filter(|&id| id != desk.input().get(Field::System));
    let item = |id: &str| {
        let own = id.to_owned();
        Item::new(if id.is_empty() { "none" } else { id }, "", move |desk, _| {
            own.clone_into(&mut desk.view_mut().overlay)
        })
    };
    Picker::new("Overlay", others.chain([""]).map(item).collect())
}
