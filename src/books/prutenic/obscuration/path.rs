//! Precept 65: the Moon's path in the figure of an eclipse.

use crate::{
    eclipse::Event,
    sexagesimal::{Angle, Hours, Point},
    time::Moment,
    worksheet::{Floats, Logista, Recorder, Section, Term, Together, Traced, terms},
};

terms! { "precept 65";
    pub BEGINS: Equation, "figure.begins", "Moon east, at beginning", "initium eclipsis";
    pub ENDS: Equation, "figure.ends", "Moon east, at the end", "signum finis";
}

/// How far a contact is past the middle, in scruples and in time. None if the eclipse has no such contact.
pub type FromMiddle = Option<(Traced<Angle>, Traced<Hours>)>;

/// The straight line from the Moon's centre at the beginning to its centre at the end.
#[derive(Clone, Copy, Debug)]
pub struct Path {
    east: [Traced<Angle>; 2],
    north: [Traced<Angle>; 2],
    /// The scruples from either end to the middle.
    half: Traced<Angle>,
}

impl Path {
    /// Each of the two `latitudes` is carried along its parallel to the circle whose radius is the `sum` of semidiameters.
    pub fn draw<R: Recorder>(
        logista: &mut Logista<R>,
        sum: Traced<Angle>,
        latitudes: [Traced<Angle>; 2],
        half: Traced<Angle>,
    ) -> Self {
        logista.begin(const { &Section::titled("The figure") });
        let misses =
            (latitudes[0], latitudes[1], sum).together().map(|(first, last, sum)| first.abs().max(last.abs()) >= sum);
        let sum = sum.decided_by(&misses.origin());
        if misses.peek() {
            let half = half.decided_by(&misses.origin());
            let begins = logista.note(BEGINS, -half);
            logista.remark(
                "In this graze one parallel misses the circle, so the scruples of incidence are laid off instead.",
            );
            return Self { east: [begins, logista.note(ENDS, half)], north: latitudes, half };
        }
        let along = |(sum, latitude): (f64, f64)| (sum * sum - latitude * latitude).sqrt();
        let begins = logista.solve(BEGINS, "-(sqrt(A × A - B × B))", (sum, latitudes[0]), |figures| -along(figures));
        logista.remark("Where the parallel of its latitude cuts the circle drawn with the sum of the semidiameters.");
        let ends = logista.solve(ENDS, "sqrt(A × A - B × B)", (sum, latitudes[1]), along);
        logista.remark("The line that joins the two is the Moon's path, and is halved for the middle.");
        Self { east: [begins, ends], north: latitudes, half }
    }

    /// The Moon's centre when it is so many `scruples` past the middle.
    fn at(&self, scruples: Traced<Angle>) -> Traced<Point> {
        let between =
            |[first, last]: [Traced<Angle>; 2]| first + (last - first).share(self.half + scruples, self.half * 2);
        (between(self.east), between(self.north)).floats().map(|(east, north)| Point::new(east, north))
    }

    /// Writes down the time of each contact, and gives it with the Moon's centre then.
    pub fn contacts<R: Recorder>(
        &self,
        logista: &mut Logista<R>,
        middle: Traced<Moment>,
        events: [(Event, &'static Term, FromMiddle); 5],
    ) -> Vec<(Event, Traced<Moment>, Traced<Point>)> {
        let contacts = events.into_iter().filter_map(|(event, term, from_middle)| {
            let (scruples, time) = from_middle?;
            Some((event, logista.moment(term, middle + time), self.at(scruples)))
        });
        contacts.collect()
    }
}
