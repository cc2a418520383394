//! A planet's equation of the epicycle: tabulated for the mean distance, with a difference for either side of it.

use crate::{
    books::common::proportion::ProportionTerms,
    sexagesimal::{
        Angle, Ratio,
        kind::{Degree, Whole},
    },
    table::{Canon, Entry},
    worksheet::{Logista, Recorder, Term, Traced},
};

#[derive(Debug)]
pub struct Epicycle {
    /// Negative beyond the mean distance.
    minutes: Entry<Whole>,
    defect: Entry<Degree>,
    equation: Entry<Degree>,
    excess: Entry<Degree>,
}

impl Epicycle {
    pub const fn of(canon: &'static Canon, [minutes, defect, equation, excess]: [&str; 4]) -> Self {
        Self {
            minutes: canon.entry(minutes),
            defect: canon.entry(defect),
            equation: canon.entry(equation),
            excess: canon.entry(excess),
        }
    }

    /// The equation at `anomaly`, with the minutes that `centre` finds. `defect` names the step beyond the mean distance.
    pub fn look_up<R: Recorder>(
        &self,
        logista: &mut Logista<R>,
        (terms, defect): (&ProportionTerms, &'static Term),
        centre: Traced<Angle>,
        anomaly: Traced<Angle>,
    ) -> Traced<Angle> {
        let minutes: Traced<Ratio> = logista.enter(terms.minutes, &self.minutes, centre);
        let equation = logista.enter(terms.equation, &self.equation, anomaly);
        let (term, column) = if minutes.is_negative() { (defect, &self.defect) } else { (terms.excess, &self.excess) };
        let difference = logista.enter(term, column, anomaly.decided_by(&minutes.origin()));
        let part = logista.note_rounded(terms.part, difference * minutes);
        logista.note(terms.absolute, equation + part)
    }
}
