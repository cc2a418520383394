//! Bodies' paths among the signs, east to the left.

use crate::{
    figure::{Figure, Fill, Ink, Side, Stroke},
    sexagesimal::{Hours, Notation, Point, SIGNS, Unit, Value, centred},
    system::{EachPlanet, Planet, Question, Subject, subject},
    time::Moment,
};

/// The days from one opposition, or lower conjunction, to the next.
const SYNODIC_DAYS: EachPlanet<f64> = EachPlanet([378.0919, 398.8840, 779.9361, 583.9214, 115.8775]);
/// The days to either side of that which show the loop whole.
const LOOP_DAYS: EachPlanet<i64> = EachPlanet([190, 200, 130, 70, 45]);
/// The Julian Day of one such, in 1600 or 1601. It need only be right to some weeks.
const A_LOOP: EachPlanet<f64> = EachPlanet([2_305_553.0, 2_305_484.0, 2_305_476.0, 2_306_015.0, 2_305_484.0]);

pub fn ink_of(body: &Subject) -> Ink {
    match body {
        _ if body == &subject::SUN => Ink::Sun,
        _ if body == &subject::MOON => Ink::Moon,
        _ => Ink::Second,
    }
}

/// A body's places at `count` even steps to either side of the question's moment, as arcs west of `origin`.
fn track(question: &Question, body: &Subject, origin: f64, (reach, count): (Hours, i64)) -> Option<Vec<Point>> {
    let mut track: Vec<Point> = Vec::new();
    for step in -count..=count {
        let (longitude, latitude) = question.at(question.moment + reach * step / count).place_of(body)?;
        let last = track.last().map_or(0.0, |last| last.x);
        track.push(Point::new(last + centred(origin - longitude.peek().to_f64() - last), latitude.peek().to_f64()));
    }
    Some(track)
}

/// A strip of the zodiac.
struct Strip {
    figure: Figure,
    /// How much latitudes are magnified.
    factor: f64,
}

impl Strip {
    /// It holds the `points`, which are counted from the longitude `origin`, with a margin.
    fn holding<'a>(title: String, origin: f64, points: impl Iterator<Item = &'a Point> + Clone) -> Self {
        let extreme = |of: fn(&Point) -> f64, pick: fn(f64, f64) -> f64| points.clone().map(of).fold(0.0, pick);
        let (east, west) = (extreme(|point| point.x, f64::min) - 2.0, extreme(|point| point.x, f64::max) + 2.0);
        let (south, north) = (extreme(|point| point.y, f64::min) - 0.4, extreme(|point| point.y, f64::max) + 0.4);
        let factor = ((west - east) / (north - south) / 2.5).floor().max(1.0);
        let mut figure = Figure::new(title, 0.0, 0.0);
        figure.bounds = [Point::new(east, south * factor), Point::new(west, north * factor)];
        figure.line(Ink::Guide, [Point::new(east, 0.0), Point::new(west, 0.0)], Stroke::Dotted);
        for sign in ((origin - west) / 30.0).floor() as i64..=((origin - east) / 30.0).floor() as i64 {
            let (cusp, tick) = (origin - 30.0 * sign as f64, (west - east) / 50.0);
            if cusp < west {
                figure.line(Ink::Guide, [Point::new(cusp, -tick), Point::new(cusp, tick)], Stroke::Solid);
            }
            let middle = Point::new((cusp.min(west) + (cusp - 30.0).max(east)) / 2.0, 0.0);
            figure.label(Ink::Guide, middle, Side::Below, &SIGNS[sign.rem_euclid(12) as usize][..3]);
        }
        Self { figure, factor }
    }

    fn place(&self, point: Point) -> Point {
        Point::new(point.x, point.y * self.factor)
    }

    fn path(&mut self, ink: Ink, track: &[Point]) {
        let points: Vec<Point> = track.iter().map(|&point| self.place(point)).collect();
        self.figure.line(ink, points, Stroke::Solid);
    }

    /// Its name is placed before the signs', which may then be crowded out.
    fn body(&mut self, ink: Ink, name: &str, point: Point, side: Side) {
        let (at, radius) = (self.place(point), (self.figure.bounds[1].x - self.figure.bounds[0].x) / 50.0);
        self.figure.disc(ink, at, radius, Fill::Solid);
        self.figure.label(ink, at + Point::new(0.0, if side == Side::Above { radius } else { -radius }), side, name);
        self.figure.shapes.rotate_right(1);
    }

    /// `mark` says what the latitudes rest on.
    fn scale(&self, mark: &str) -> String {
        match (self.factor, mark) {
            (1.0, "") => "Latitudes to scale".into(),
            (1.0, _) => format!("Latitudes {mark}"),
            (factor, "") => format!("Latitudes × {factor}"),
            (factor, _) => format!("Latitudes {mark}, × {factor}"),
        }
    }
}

/// The weakest thing that these bodies' latitudes rest on.
fn mark_of(question: &Question, bodies: &[&Subject]) -> &'static str {
    let marks = bodies.iter().filter_map(|body| question.place_of(body)?.1.origin().marks().of_reckoning());
    marks.max().map_or("", |mark| mark.id())
}

/// The middle of the planet's retrogradation that is nearest the question's date.
fn nearest_loop(question: &Question) -> Option<Moment> {
    let (body, planet) = (question.offer.subject, question.offer.subject.planet()?);
    let (period, since) = (*SYNODIC_DAYS.of(planet), question.moment.julian_day() - A_LOOP.of(planet));
    let mut moment = question.moment + Hours::DAY * ((since / period).round() * period - since) as i64;
    // It stands opposite the Sun then, or with it, and they part at a rate that is known well enough.
    let (aspect, daily) = match planet {
        Planet::Venus => (0.0, 1.6),
        Planet::Mercury => (0.0, 1.9),
        _ => (180.0, 1.2),
    };
    for _ in 0..2 {
        let [sun, own] = [&subject::SUN, body].map(|body| question.degrees_of(body, moment).ok());
        moment = moment - Hours::DAY * (centred(sun? - own? - aspect) / daily).round() as i64;
    }
    Some(moment)
}

/// A planet's nearest loop, with the planet on it if it is there on the question's date.
pub fn planet_loop(question: &Question) -> Option<Figure> {
    let (planet, middle) = (question.offer.subject, nearest_loop(question)?);
    let (reach, origin) = (Hours::DAY * *LOOP_DAYS.of(planet.planet()?), question.degrees_of(planet, middle).ok()?);
    // The modern theory is slow, and is asked less often.
    let path = track(&question.at(middle), planet, origin, (reach, if question.system.is_sky { 12 } else { 36 }))?;
    let mut strip = Strip::holding(format!("{} among the signs", planet.name), origin, path.iter());
    strip.path(Ink::Path, &path);
    strip.figure.label(Ink::Path, strip.place(path[0]), Side::Below, "start");
    let date = |moment: Moment| moment.day().date(question.shown_in).in_brief_with_style();
    let mut caption = vec![format!("The loop of {}", date(middle)), strip.scale(mark_of(question, &[planet]))];
    let (longitude, latitude) = question.place_of(planet)?;
    if (question.moment - middle).abs() <= reach {
        let now = Point::new(centred(origin - longitude.peek().to_f64()), latitude.peek().to_f64());
        strip.body(Ink::Marked, planet.name, now, Side::Above);
    } else {
        let place = Value::new(longitude.peek(), Unit::Longitude, 0).write(Notation::Zodiac);
        caption.push(format!("{} is now far off, in {place}", planet.name));
    }
    strip.figure.brief = caption.clone();
    caption.push(format!("From {} to {}; east is left", date(middle - reach), date(middle + reach)));
    strip.figure.caption = caption;
    Some(strip.figure)
}

/// Two bodies, each with its name, as they pass at the question's moment.
pub fn passing(question: &Question, bodies: [(&'static Subject, &str); 2]) -> Option<Figure> {
    let subjects = bodies.map(|(body, _)| body);
    let has = |wanted: &[&Subject]| subjects.iter().any(|body| wanted.contains(body));
    let (hours, reach) = match () {
        _ if has(&[&subject::MOON]) => (12, "12 hours"),
        _ if has(&[&subject::SUN, &subject::MERCURY, &subject::VENUS, &subject::MARS]) => (6 * 24, "6 days"),
        _ => (30 * 24, "30 days"),
    };
    let origin = question.degrees_of(subjects[0], question.moment).ok()?;
    let [first, second] = subjects.map(|body| track(question, body, origin, (Hours::whole(hours), 3)));
    let (first, second) = (first?, second?);
    let title = format!("{} and {}", bodies[0].1, bodies[1].1);
    let mut strip = Strip::holding(title, origin, first.iter().chain(&second));
    let sides = if first[3].y >= second[3].y { [Side::Above, Side::Below] } else { [Side::Below, Side::Above] };
    for (index, (track, ink)) in [(&first, Ink::Marked), (&second, ink_of(subjects[1]))].into_iter().enumerate() {
        strip.path(Ink::Path, track);
        strip.body(ink, bodies[index].1, track[3], sides[index]);
    }
    strip.figure.caption = vec![strip.scale(mark_of(question, &subjects)), format!("{reach} either way; east is left")];
    Some(strip.figure)
}
