//! Where a table has two readings, both are tried on its first rows, and the one that is more like the sky is taken.

use super::{
    aside,
    trial::{LONG_ODDS, Trial},
};
use crate::{
    source::{
        ditto::Carry,
        figure::{Lead, Point},
        layout::{Hours, Key, Manner, Plan},
        letter,
        names::bodies,
        reader::frame::Frame,
    },
    system::Subject,
    time::{Calendar, is_tabled},
};

/// The plain reading is left only for one that is likelier by e to this power: 20 to 1.
const ODDS: f64 = 3.0;
/// No body is sought for a table of more.
const MOST_UNNAMED: usize = 31;

struct Choosing<'a> {
    frame: &'a Frame<'a>,
    best: Trial,
    /// Whether it is the turn of the latitudes and declinations that stand beside longitudes.
    of_others: bool,
    remarks: Vec<String>,
}

impl Choosing<'_> {
    /// The best plan so far, with a change.
    fn with(&self, change: impl FnOnce(&mut Plan)) -> Plan {
        let mut plan = self.best.plan.clone();
        change(&mut plan);
        plan
    }

    fn with_manner(&self, change: impl Fn(&mut Manner)) -> Plan {
        let has_longitudes = self.best.plan.figures().any(|figure| !figure.is_across());
        self.with(|plan| {
            let figures = plan.blocks.iter_mut().flat_map(|block| &mut block.figures);
            figures
                .filter(|own| !has_longitudes || own.is_across() == self.of_others)
                .for_each(|own| change(&mut own.manner));
        })
    }

    fn manner(&self) -> Manner {
        let mut figures = self.best.plan.figures();
        let first = figures.clone().find(|own| own.is_across() == self.of_others).or(figures.next());
        first.map(|own| own.manner).unwrap_or_default()
    }

    /// Tries each of the `others`. `odds` is asked of one that changes so many positions, and refuses none or some.
    /// None unless some was a true rival; and then whether one was taken.
    fn weigh(&mut self, others: Vec<Plan>, odds: impl Fn(usize, bool) -> f64) -> Option<bool> {
        let mut is_taken = None;
        for plan in others {
            if plan == self.best.plan {
                continue;
            }
            let mut other = Trial::of(self.frame, plan, self.of_others);
            let changed = self.best.changed_in(&other);
            // One slip must not hide the right reading, so a few figures may be refused.
            if changed == 0 || other.refused > self.best.refused.max((other.positions.len() + other.refused) / 5) {
                continue;
            }
            let asked = if is_taken == Some(true) { 0.5 } else { odds(changed, other.refused <= self.best.refused) };
            is_taken = is_taken.or(Some(false));
            if other.fit(self.frame) > self.best.fit(self.frame) + asked {
                (self.best, is_taken) = (other, Some(true));
            }
        }
        is_taken
    }

    /// Weighs the other readings of one thing, and says which was taken.
    fn settle(
        &mut self,
        others: Vec<Plan>,
        odds: impl Fn(usize, bool) -> f64,
        in_words: impl Fn(&Self) -> &'static str,
    ) {
        if let Some(is_taken) = self.weigh(others, odds) {
            let why = if is_taken { "it fits better" } else { "no other fits clearly better" };
            let whose = if self.of_others { " of the other figures" } else { "" };
            self.remarks.push(format!("Of the readings{whose} tried, {}: {why}.", in_words(self)));
        }
    }

    fn settle_signs(&mut self) {
        if self.best.has_signs {
            return;
        }
        for (column, plans) in aside::as_signs(self.frame.header(), &self.best.plan, &self.best.positions) {
            if self.weigh(plans, |_, _| LONG_ODDS) == Some(true) {
                self.remarks.push(format!(
                    "Column {} is taken for the signs, for the figures fit far better so.",
                    letter(column)
                ));
            }
        }
        // Signs that are written once go with their count.
        let (carry, leads) = (self.manner().carry, [Lead::Signs, Lead::SignsFromOne, Lead::Sexagenes]);
        let leads = leads.into_iter().flat_map(|lead| [(lead, carry), (lead, Carry::Places)]);
        let leads =
            leads.map(|(lead, carry)| self.with_manner(|own| (own.style.lead, own.carry) = (lead, carry))).collect();
        self.settle(
            leads,
            |_, _| ODDS,
            |own| match own.manner().style.lead {
                Lead::Degrees => "the first place is as it is marked, or else degrees",
                lead => lead.in_words(),
            },
        );
        let carries =
            [Carry::Sign, Carry::Nothing, Carry::Places].map(|carry| self.with_manner(|own| own.carry = carry));
        self.settle(carries.into(), |_, _| ODDS, |own| own.manner().carry.in_words());
    }

    fn settle_calendar(&mut self) {
        let calendar = self.frame.calendar(&self.best.plan);
        if self.frame.asked.calendar.is_none() && calendar != Calendar::Egyptian {
            let (other, odds) =
                if calendar == Calendar::Julian { (Calendar::Gregorian, LONG_ODDS) } else { (Calendar::Julian, ODDS) };
            self.weigh(vec![self.with(|plan| plan.calendar = Some(other))], |_, _| odds);
        }
    }

    fn settle_point(&mut self) {
        // Minutes and seconds take four digits. Among longer decimals, a short one is a decimal that happens to end.
        let is_long = |cell: &str| {
            cell.split_once(['.', ','])
                .is_some_and(|own| own.1.len() > 6 && own.1.bytes().all(|own| own.is_ascii_digit()))
        };
        let has_longitudes = self.best.plan.figures().any(|own| !own.is_across());
        let figures = self.best.plan.figures().filter(|own| !has_longitudes || own.is_across() == self.of_others);
        if figures.flat_map(|own| &own.columns).any(|own| self.frame.header().mostly(own.0, is_long)) {
            return;
        }
        let points = [Point::Minutes, Point::Apart].map(|point| self.with_manner(|own| own.style.point = point));
        // Two decimals in five are over .59. If none is, that itself speaks for minutes.
        let odds = |changed: usize, are_all_read: bool| {
            if are_all_read { ODDS - (changed as f64 / 2.0).min(9.0) } else { ODDS }
        };
        self.settle(points.into(), odds, |own| own.manner().style.point.in_words());
    }

    fn settle_hours(&mut self) {
        let other = self.with(|plan| plan.keeps_the_hour = !plan.keeps_the_hour);
        self.settle(
            vec![other],
            |_, _| ODDS,
            |own| match own.best.plan.keeps_the_hour {
                true => "a date with no hour has the hour above",
                false => "a date with no hour is at noon",
            },
        );
        // Those who set the hour after the day in that way mostly counted it from noon.
        let (frame, plan) = (self.frame, &self.best.plan);
        let is_open = plan.blocks.iter().all(|block| block.hours.is_none()) && frame.title.hours.is_none();
        if is_open && plan.column(Key::Date).is_some_and(|at| frame.header().mostly(at, is_tabled)) {
            let other = self.with(|plan| plan.blocks.iter_mut().for_each(|block| block.hours = Some(Hours::FromNoon)));
            self.settle(
                vec![other],
                |_, _| ODDS,
                |own| match own.best.plan.blocks[0].hours {
                    Some(_) => "the hours are from noon",
                    None => "the hours are from midnight",
                },
            );
        }
    }
}

/// The body of a table that names none, if its figures are like one body's and no other's.
pub fn body_by_fit(frame: &Frame, plain: &Plan) -> Option<&'static Subject> {
    if plain.figures().count() > MOST_UNNAMED {
        return None;
    }
    let with = |body| {
        let (plan, _) = choose(frame, Plan { body: Some(body), ..plain.clone() });
        (Trial::of(frame, plan, false).fit(frame), body)
    };
    let mut fits: Vec<(f64, &Subject)> = bodies::all().map(with).collect();
    fits.sort_by(|one, other| other.0.total_cmp(&one.0));
    (fits[0].0 > fits[1].0.max(0.0) + 2.0 * LONG_ODDS).then_some(fits[0].1)
}

/// The plan to read by, and a sentence for each thing that was in doubt.
pub fn choose(frame: &Frame, mut plain: Plan) -> (Plan, Vec<String>) {
    plain.keeps_the_hour = plain.column(Key::Time).is_some_and(|at| frame.is_written_once(at));
    let mut own = Choosing { frame, best: Trial::of(frame, plain, false), of_others: false, remarks: Vec::new() };
    if !own.best.is_readable {
        return (own.best.plan, own.remarks);
    }
    own.settle_signs();
    own.settle_calendar();
    own.settle_point();
    own.settle_hours();
    if own.best.plan.figures().any(|own| own.is_across()) && own.best.plan.figures().any(|own| !own.is_across()) {
        (own.best, own.of_others) = (Trial::of(frame, own.best.plan.clone(), true), true);
        own.settle_point();
    }
    (own.best.plan, own.remarks)
}
