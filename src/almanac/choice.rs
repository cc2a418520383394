//! Where a file has two readings, both are tried on its first rows, and the one that is more like the sky is taken.

use super::{
    Almanac, bodies,
    frame::Frame,
    role::Role,
    rows::{Assumed, Rows},
};
use crate::{
    source::{
        ditto::Carry,
        figure::{Lead, Point, Style},
    },
    system::{Field, Subject},
    time::Calendar,
};

/// The logarithm of how much likelier a reading is under the best of our systems than at random.
pub type Fit<'a> = &'a dyn Fn(&Almanac) -> f64;

/// The plain reading is left only for one that is likelier by e to this power: 20 to 1.
const ODDS: f64 = 3.0;
/// Ten days may hide in another book's error for a slow planet, so more is asked of a calendar: 400 to 1.
const ODDS_OF_CALENDAR: f64 = 6.0;

struct Trial {
    assumed: Assumed,
    almanac: Almanac,
    refused: usize,
    fit: Option<f64>,
}

impl Trial {
    fn of(frame: &Frame, assumed: Assumed) -> Self {
        let mut rows = Rows::new(frame, assumed);
        let refused = frame.header.sample.iter().filter(|&row| rows.read(row.clone()).is_err()).count();
        Self { assumed, almanac: rows.almanac(), refused, fit: None }
    }

    fn fit(&mut self, fit: Fit) -> f64 {
        *self.fit.get_or_insert_with(|| if self.almanac.positions.is_empty() { 0.0 } else { fit(&self.almanac) })
    }

    /// How many of its positions another reading changes.
    fn changed_in(&self, other: &Self) -> usize {
        let (own, others) = (&self.almanac.positions, &other.almanac.positions);
        let pairs =
            own.iter().zip(others).filter(|(a, b)| a.moment != b.moment || (a.longitude - b.longitude).abs() > 1e-9);
        pairs.count() + own.len().abs_diff(others.len())
    }
}

struct Choosing<'a> {
    frame: &'a Frame<'a>,
    fit: Fit<'a>,
    best: Trial,
    remarks: Vec<String>,
}

impl Choosing<'_> {
    /// Tries each of the `others`. `odds` is asked of one that changes so many positions, and refuses none or some.
    /// Says whether any was a true rival.
    fn weigh(&mut self, others: impl IntoIterator<Item = Assumed>, odds: impl Fn(usize, bool) -> f64) -> bool {
        let (mut had_rival, mut has_changed) = (false, false);
        for assumed in others {
            let mut other = Trial::of(self.frame, assumed);
            let changed = self.best.changed_in(&other);
            // One slip must not hide the right reading, so a few rows may be refused.
            if changed == 0 || other.refused > self.best.refused.max(self.frame.header.sample.len() / 5) {
                continue;
            }
            had_rival = true;
            let asked = if has_changed { 0.5 } else { odds(changed, other.refused <= self.best.refused) };
            if other.fit(self.fit) > self.best.fit(self.fit) + asked {
                (self.best, has_changed) = (other, true);
            }
        }
        had_rival
    }

    /// Weighs the other readings of one thing, and says which was taken.
    fn settle(
        &mut self,
        others: Vec<Assumed>,
        odds: impl Fn(usize, bool) -> f64,
        in_words: fn(Assumed) -> &'static str,
    ) {
        let plain = self.best.assumed;
        if self.weigh(others, odds) {
            let why = if self.best.assumed == plain { "no other fits clearly better" } else { "it fits better" };
            self.remarks.push(format!("Of the readings tried, {}: {why}.", in_words(self.best.assumed)));
        }
    }
}

fn hour_in_words(assumed: Assumed) -> &'static str {
    if assumed.keeps_the_hour { "a date with no hour has the hour above" } else { "a date with no hour is at noon" }
}

/// The body of a file that names none, if its figures are like one body's and no other's.
pub fn body_by_fit(frame: &Frame, plain: Assumed, fit: Fit) -> Option<&'static Subject> {
    let with = |body| {
        let (assumed, _) = choose(frame, Assumed { body: Some(body), ..plain }, fit);
        (Trial::of(frame, assumed).fit(fit), body)
    };
    let mut fits: Vec<(f64, &Subject)> = bodies::all().map(with).collect();
    fits.sort_by(|one, other| other.0.total_cmp(&one.0));
    (fits[0].0 > fits[1].0.max(0.0) + 2.0 * ODDS_OF_CALENDAR).then_some(fits[0].1)
}

/// The assumptions to read by, and a sentence for each that was in doubt.
pub fn choose(frame: &Frame, plain: Assumed, fit: Fit) -> (Assumed, Vec<String>) {
    let calendar = plain.calendar;
    let hours = frame.layout.blocks.iter().find_map(|block| block.column(Role::TIME));
    let keeps_the_hour = hours.is_some_and(|at| frame.is_written_once(at));
    let best = Trial::of(frame, Assumed { keeps_the_hour, ..plain });
    let mut own = Choosing { frame, fit, best, remarks: Vec::new() };

    let now = own.best.assumed;
    let leads = [Lead::Signs, Lead::SignsFromOne, Lead::Sexagenes];
    let with_lead = |lead| Assumed { style: Style { lead, ..now.style }, ..now };
    // Signs that are written once go with their count.
    let leads = leads.map(with_lead).into_iter().flat_map(|own| [own, Assumed { carry: Carry::Places, ..own }]);
    own.settle(
        leads.collect(),
        |_, _| ODDS,
        |own| match own.style.lead {
            Lead::Degrees => "the first place is as it is marked, or else degrees",
            lead => lead.in_words(),
        },
    );

    let now = own.best.assumed;
    let carries = [Carry::Sign, Carry::Nothing, Carry::Places].map(|carry| Assumed { carry, ..now });
    own.settle(carries.into(), |_, _| ODDS, |own| own.carry.in_words());

    if !frame.input.is_set(Field::Calendar) && calendar != Calendar::Egyptian {
        let calendar = if calendar == Calendar::Julian { Calendar::Gregorian } else { Calendar::Julian };
        own.weigh([Assumed { calendar, ..own.best.assumed }], |_, _| {
            if calendar == Calendar::Julian { ODDS } else { ODDS_OF_CALENDAR }
        });
    }

    let now = own.best.assumed;
    let points = [Point::Minutes, Point::Apart].map(|point| Assumed { style: Style { point, ..now.style }, ..now });
    // Two decimals in five are over .59. If none is, that itself speaks for minutes.
    let odds =
        |changed: usize, are_all_read: bool| if are_all_read { ODDS - (changed as f64 / 2.0).min(9.0) } else { ODDS };
    own.settle(points.into(), odds, |own| own.style.point.in_words());

    let now = own.best.assumed;
    own.settle(vec![Assumed { keeps_the_hour: !keeps_the_hour, ..now }], |_, _| ODDS, hour_in_words);
    (own.best.assumed, own.remarks)
}
