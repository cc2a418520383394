//! A planet's longitude and latitude.

use super::{
    elements::ELEMENTS,
    tables::{MARS_ORB, MEAN_MOTIONS, PROSTHAPHAERESES},
};
use crate::{
    books::{
        common::proportion::{Proportion, ProportionTerms, parallax_of},
        longomontanus::sun::Sun,
    },
    sexagesimal::{Angle, Point, Ratio, SECONDS, cis, sin},
    system::Planet,
    table::Provenance::Conjectural,
    time::Moment,
    worksheet::{Floats, Logista, Motions, Recorder, Section, Together, Traced, constant, terms},
};

terms! { "Theoricorum II";
    MEAN: Longitude, "planet.mean", "Mean longitude", "[longitudo simplex]";
    APOGEE: Longitude, "planet.apogee", "Apogee", "[apogaeum]";
    ANOMALY: Arc, "planet.anomaly", "Anomaly of the eccentric", "[anomalia eccentri]";
    ECCENTRIC: Equation, "planet.eccentric", "Equation of the eccentric", "[prosthaphaeresis eccentri]";
    CENTRE: Longitude, "planet.centre", "Eccentric place", "[locus eccentricus]";
    OF_ORB: Arc, "planet.commutation", "Mean anomaly of the orb", "[anomalia orbis]";
    COMMUTATION: Arc, "planet.coequated-commutation", "Coequated commutation", "[anomalia orbis coaequata]";
    SHARE: Ratio, "planet.orb-share", "Share of the orb's swelling", "";
    EQUATION: Equation, "planet.equation", "Absolute parallax", "[prosthaphaeresis orbis]";
    EQUATED: Longitude, "planet.equated", "From the mean equinox", "";
    LONGITUDE: Longitude, "planet.longitude", "True longitude", "[verus locus]";
    NODE: Longitude, "planet.node", "Ascending node", "[nodus boreus]";
    FROM_NODE: Arc, "planet.from-node", "Argument of latitude", "[argumentum latitudinis]";
    LATITUDE: Equation, "planet.latitude", "Latitude", "[latitudo]";
}
terms! { "Reinhold 34";
    MINUTES: Ratio, "planet.minutes", "Proportional minutes", "";
    PARALLAX: Equation, "planet.parallax", "Parallax of the orb", "";
    EXCESS: Equation, "planet.excess", "Excess", "";
    PART: Equation, "planet.part", "Its proportional part", "";
}
terms! { "stand-in";
    FURTHER: Ratio, "planet.orb-minutes", "Further minutes, at most", "";
    ALL_MINUTES: Ratio, "planet.all-minutes", "Minutes, with their share", "";
    STRAIGHT: Equation, "planet.straight", "Parallax, by the minutes", "";
    BEND: Equation, "planet.bend", "Bend, at 30 minutes", "";
}

const LOOK_UP: ProportionTerms =
    ProportionTerms { minutes: MINUTES, equation: PARALLAX, excess: EXCESS, part: PART, absolute: EQUATION };

#[derive(Clone, Debug)]
pub struct Arguments {
    planet: Planet,
    rows: Motions,
    anomaly: Traced<Angle>,
    /// The eccentric place, from the mean equinox.
    centre: Traced<Angle>,
    /// Coequated.
    commutation: Traced<Angle>,
    /// Of the swelling of Mars' orb that follows the Sun.
    share: Traced<Ratio>,
}

impl Arguments {
    pub fn at<R: Recorder>(logista: &mut Logista<R>, planet: Planet, sun: &Sun, moment: Traced<Moment>) -> Self {
        let (own, rows) = (ELEMENTS.of(planet), logista.motions(&MEAN_MOTIONS, moment, false));
        logista.begin(const { &Section::titled("The planet in longitude") });
        let column = MEAN_MOTIONS.entry(own.motion.id);
        let mean = if planet.is_upper() { logista.collect(MEAN, &rows, &column) } else { logista.note(MEAN, sun.mean) };
        let apogee = logista.collect(APOGEE, &rows, &MEAN_MOTIONS.entry(own.apogee.id));
        let anomaly = logista.note(ANOMALY, mean - apogee);
        let eccentric: Traced<Angle> =
            logista.enter(ECCENTRIC, &PROSTHAPHAERESES.of(planet).entry("eccentric"), anomaly);
        let centre = logista.note(CENTRE, mean + eccentric);
        // The upper planets follow the true Sun, and the lower the mean.
        let commutation = match planet.is_upper() {
            true => sun.mean + sun.equation - centre,
            false => logista.collect(OF_ORB, &rows, &column) - eccentric,
        };
        let commutation = logista.note(COMMUTATION, commutation);
        let share = match planet {
            Planet::Mars => logista.enter(SHARE, &MARS_ORB.entry("share"), sun.anomaly + sun.equation),
            _ => constant(Ratio::ZERO),
        };
        Self { planet, rows, anomaly, centre, commutation, share }
    }

    /// So large an orb would be out by half a degree on proportional minutes alone, so a bend mends them.
    fn parallax_of_mars<R: Recorder>(&self, logista: &mut Logista<R>, columns: &Proportion) -> Traced<Angle> {
        let minutes = logista.enter(MINUTES, &columns.minutes, self.anomaly);
        let further: Traced<Ratio> = logista.enter(FURTHER, &MARS_ORB.entry("minutes"), self.anomaly);
        let minutes = logista.note_rounded(ALL_MINUTES, minutes + further * self.share);
        let straight = columns.with_minutes(
            logista,
            &ProportionTerms { absolute: STRAIGHT, ..LOOK_UP },
            minutes,
            self.commutation,
        );
        let bend: Traced<Angle> = logista.enter(BEND, &MARS_ORB.entry("bend"), self.commutation);
        logista.remark("All of it is taken at 30 minutes, and none at 0 or 60.");
        logista.note_rounded(EQUATION, straight + bend * (minutes * (Ratio::whole(1) - minutes) * 4))
    }

    pub fn longitude<R: Recorder>(&self, logista: &mut Logista<R>, equinox: Traced<Angle>) -> Traced<Angle> {
        let columns = Proportion::of(PROSTHAPHAERESES.of(self.planet), ["minutes", "parallax", "excess"]);
        let equation = match self.planet {
            planet if logista.is_geometric() => logista.solve_on(
                EQUATION,
                "the orb's parallax, for anomaly A, share B and commutation C",
                (*ELEMENTS.of(planet), (self.anomaly, self.share, self.commutation)),
                |own, (anomaly, share, commutation)| parallax_of(own.apparent_orb(anomaly, share), commutation),
            ),
            Planet::Mars => self.parallax_of_mars(logista, &columns),
            _ => columns.look_up(logista, &LOOK_UP, self.anomaly, self.commutation),
        };
        let equated = logista.note(EQUATED, self.centre + equation);
        logista.note(LONGITUDE, equated + equinox)
    }

    /// An upper planet's eccentric lies in a plane through the Sun. That a lower one's orb does so is a conjecture.
    pub fn latitude<R: Recorder>(&self, logista: &mut Logista<R>) -> Traced<Angle> {
        let (own, is_upper) = (ELEMENTS.of(self.planet), self.planet.is_upper());
        logista.begin(const { &Section::titled("Latitude") });
        let node = logista.collect(NODE, &self.rows, &MEAN_MOTIONS.entry(own.node.id));
        let in_plane = if is_upper { self.centre } else { self.centre + self.commutation };
        let from_node = logista.note(FROM_NODE, in_plane - node);
        let latitude = (logista.of(*own), (self.anomaly, self.share, self.commutation, from_node).floats())
            .together()
            .map(|(own, (anomaly, share, commutation, from_node))| {
                let orb = own.apparent_orb(anomaly, share);
                let height = if is_upper { 1.0 } else { orb } * sin(own.inclination) * sin(from_node);
                Angle::from_f64(Point::new((1.0 + orb * cis(commutation)).length(), height).arg())
            });
        logista.take(LATITUDE, logista.round(latitude, SECONDS), Conjectural)
    }
}
