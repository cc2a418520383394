//! Setting one constant after another.

use super::figures;
use crate::{
    error::Error,
    sexagesimal::Sexagesimal,
    table::{Changes, Constants, Element, MeanMotion, Motion, Precessed, Reader, Shift},
    time::Moment,
};

impl Changes {
    fn read<T>(&self, read: impl FnOnce(&Reader) -> T) -> T {
        Constants::new(self.clone(), Vec::new()).consult(read).0
    }

    pub(super) fn motion(&self, motion: &Motion) -> MeanMotion {
        self.read(|reader| reader.of(&motion.motion))
    }

    /// The book's own figure is no change.
    pub(super) fn set(&mut self, element: Element, value: f64) {
        self.figures.retain(|own| own.0 != element.key);
        self.figures.extend((value != element.value).then_some((element.key, value)));
    }

    pub(super) fn set_precessed(&mut self, place: &Precessed, value: Sexagesimal, at: Moment) {
        let radix = value.to_f64() - self.read(|reader| (place.added)(reader, at));
        self.set(place.radix, radix.rem_euclid(360.0));
    }

    /// So that it stands at `value` then. Its rate stays.
    pub(super) fn set_place(&mut self, motion: &Motion, value: Sexagesimal, at: Moment) {
        let around = if motion.has_two_ends { 180 } else { 360 };
        let (half, gain) = (Sexagesimal::whole(around / 2), value.less(self.motion(motion).exactly_at(at)));
        let radix = gain.and(half).modulo(around.into()).map_or(gain, |own| own.less(half));
        self.shift(motion, Shift { epoch: at, radix, daily: Sexagesimal::default() });
    }

    /// Its place at `about` stays.
    pub(super) fn set_rate(&mut self, motion: &Motion, daily: Sexagesimal, about: Moment) -> Result<(), Error> {
        figures::admit_rate(daily, motion.motion.daily)?;
        let daily = daily.less(self.motion(motion).daily);
        self.shift(motion, Shift { epoch: about, radix: Sexagesimal::default(), daily });
        Ok(())
    }

    fn shift(&mut self, motion: &Motion, Shift { epoch, radix, daily }: Shift) {
        let is_taken = motion.motion.parts().any(|(key, is_taken)| key == motion.sets && is_taken);
        let [radix, daily] = [radix, daily].map(|own| if is_taken { -own } else { own });
        let (nothing, at) = (Sexagesimal::default(), motion.motion.epoch);
        let before = self.shifts.iter().position(|own| own.0 == motion.sets).map(|at| self.shifts.remove(at).1);
        let before = before.unwrap_or(Shift { epoch: at, radix: nothing, daily: nothing });
        let radix = before.radix.and(Sexagesimal::after(radix, daily, before.epoch - epoch)).within_circle();
        let shift = Shift { radix, daily: before.daily.and(daily), ..before };
        self.shifts.extend(([shift.radix, shift.daily] != [nothing; 2]).then_some((motion.sets, shift)));
    }
}
