//! The figures that have been read: each is kept with its date, and at the end is given what it still lacks.

use std::collections::BTreeMap;

use super::{
    Loss, Tally,
    arcs::{Arc, Arcs, Known},
    dated::{DatedReader, Occasion},
    signs::{Course, Sign},
};
use crate::{
    sexagesimal::Hours,
    source::{
        Quantity, Row,
        almanac::{Position, Supplied},
    },
    system::{Subject, subject},
    time::{Date, Day},
};

impl DatedReader<'_> {
    pub fn position(&self, row: &Row, arcs: &Arcs, body: &'static Subject, arc: Arc, at: Occasion) -> Position {
        let (page, column) = (self.frame.leaf.number as u16, row.origin(arcs.figure.first()) as u16);
        let own = Position::new(row.line, at.moment, body, arc.value, arc.precision);
        let supplied = at.is_supplied.then_some(Supplied::Day);
        Position {
            page,
            column,
            supplied,
            has_hour: at.has_hour,
            calendar: at.calendar,
            site: at.site,
            quantity: arc.quantity,
            ..own
        }
    }

    pub fn keep(&mut self, own: Position, arc: Arc, course: Option<&mut Course>, tally: &mut Tally) {
        let (at, noticed) = (self.positions.len(), &mut self.gathered.noticed);
        let what = if matches!(arc.known, Known::Sign(sign) if sign != Sign::Lacking) { "sign" } else { "degree" };
        noticed.carried.extend(arc.is_carried.then_some(what));
        noticed.doubtful += usize::from(arc.is_doubtful);
        match (arc.known, course) {
            (Known::Sign(sign), Some(course)) => {
                if course.steps.last().is_some_and(|&(last, _)| self.positions[last].body != own.body) {
                    self.courses.extend(Some(std::mem::take(course)).filter(Course::is_written_once));
                }
                course.steps.push((at, sign));
            }
            (Known::Whole, Some(course)) => course.whole += 1,
            (Known::Side { is_carried }, _) => {
                noticed.carried.extend(is_carried.then_some("side"));
                (noticed.has_sides, self.has_sides) = (true, true);
            }
            (Known::Minus, _) => self.has_minus = true,
            (Known::NoSide, _) if own.quantity != Quantity::Altitude => self.sideless.push(at),
            _ => {}
        }
        tally.read += 1;
        self.positions.push(own);
    }

    /// Reads the rows of the foot that have waited.
    pub fn take_foot(&mut self, tally: &mut Tally) {
        let leaf = self.frame.leaf;
        for (own, is_supplied) in self.foot.drain() {
            let month = own.month.or(self.columns[0].recent.first().copied());
            let occasion = month.zip(own.day).and_then(|(month, day)| {
                let Date { year, month: number, day: from, .. } = month.moment.day().date(month.calendar);
                Date::new(month.calendar, year.0.into(), number.into(), day.into()).ok()?;
                Some(Occasion {
                    moment: month.moment + Hours::whole(24 * (i64::from(day) - i64::from(from))),
                    is_supplied,
                    ..month
                })
            });
            let arcs: Vec<_> = self
                .foot
                .arcs
                .iter_mut()
                .map(|arcs| arcs.take(&own.row, Quantity::Latitude, self.plan.compass))
                .collect();
            let Some(occasion) = occasion else {
                let loss = Loss::Malformed("these latitudes have no day of the month; give it".into());
                tally.lose_all(leaf, &own.row, (0, own.row.cell(0)), loss, arcs.len());
                continue;
            };
            self.gathered.noticed.supplied_days.extend(is_supplied.then_some((leaf.number, own.row.line)));
            for (at, (arc, &body)) in arcs.into_iter().zip(&self.plan.foot).enumerate() {
                match arc {
                    Ok(arc) => {
                        self.keep(self.position(&own.row, &self.foot.arcs[at], body, arc, occasion), arc, None, tally)
                    }
                    Err(loss) => tally.lose(leaf, &own.row, &self.foot.arcs[at].columns(), loss),
                }
            }
        }
    }

    /// A figure with no north or south is given the sky's: if its fellows have theirs, or if the sky has such figures.
    pub fn supply_sides(&mut self) {
        let (sky, sideless) = (self.frame.sky, std::mem::take(&mut self.sideless));
        let tried = sideless.iter().step_by(sideless.len().div_ceil(30).max(1)).map(|&at| &self.positions[at]);
        let is_near = |own: &&Position| sky.figure(own).is_some_and(|sky| (sky.abs() - own.value).abs() < 0.5);
        let is_of_sun = |own: &Position| own.body == &subject::SUN && own.quantity == Quantity::Declination;
        let is_a_table = sideless.len() > 9 && tried.clone().all(is_of_sun);
        if self.has_minus
            || !(self.has_sides || is_a_table || 2 * tried.clone().filter(is_near).count() > tried.count())
        {
            return;
        }
        let skies: Vec<(usize, f64)> =
            sideless.into_iter().filter_map(|at| Some((at, sky.figure(&self.positions[at])?))).collect();
        // An author's equinox may fall on another day than the sky's. The Sun's declinations about it show by how much.
        let is_beside = |&&(at, sky): &&(usize, f64)| is_of_sun(&self.positions[at]) && (0.7..2.0).contains(&sky.abs());
        let error =
            |&(at, sky): &(usize, f64)| (self.positions[at].moment.day(), self.positions[at].value.copysign(sky) - sky);
        let errors: BTreeMap<Day, f64> =
            skies.iter().filter(is_beside).map(error).filter(|own| own.1.abs() < 0.5).collect();
        for (at, sky) in skies {
            let (day, own) = (self.positions[at].moment.day(), &mut self.positions[at]);
            let error = errors
                .range(Day(day.0 - 6)..Day(day.0 + 6))
                .next()
                .filter(|_| is_of_sun(own))
                .map_or(0.0, |own| *own.1);
            if sky != 0.0 && own.value != 0.0 {
                (own.value, own.supplied) = (own.value.copysign(sky + error), Some(Supplied::Side));
                self.gathered.noticed.sides_from_the_sky += 1;
            }
        }
    }
}
