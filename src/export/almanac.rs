//! An almanac, a page to a month.

use serde_json::{Map, Value as Json, json};

use super::{
    Document, Grid, Report, Row,
    citing::in_rows,
    ephemeris::{self, almanac_place, month_of},
    json,
};
use crate::{
    PROGRAM,
    research::almanac::{Almanac, Event, Happening, Place},
    sexagesimal::{Angle, MINUTES, Notation, SIGNS},
    system::{Question, Subject, subject},
    table::Provenance,
    time::{Calendar, Clock, Moment},
};

/// `-4;07`
pub fn almanac_latitude(latitude: Angle) -> String {
    let minutes = (latitude.round(MINUTES) * 60).floor();
    format!("{}{};{:02}", ["-", "", "+"][(minutes.signum() + 1) as usize], minutes.abs() / 60, minutes.abs() % 60)
}

pub fn has_latitude(body: &Subject) -> bool {
    ![&subject::SUN, &subject::NODE].contains(&body)
}

/// `Sun  1`
pub fn day_of(moment: Moment, calendar: Calendar) -> String {
    format!("{} {:>2}", &moment.day().weekday()[..3], moment.day().date(calendar).day)
}

/// An hour that rounds to the next midnight is 24:00, so that it stays within its day.
pub fn event_cells(event: &Event, calendar: Calendar, notation: Option<Notation>) -> [String; 5] {
    let mark = if event.marks.of_tables().contains(Provenance::Conjectural) { "(c)" } else { "" };
    let hour = Some(event.moment.hour_and_minute()).filter(|_| event.moment.round(MINUTES).day() == event.moment.day());
    let place = almanac_place(event.longitude, notation, MINUTES);
    [day_of(event.moment, calendar), hour.unwrap_or("24:00".into()), event.describe(), place, mark.into()]
}

fn pages(almanac: &Almanac, notation: Option<Notation>) -> Vec<Grid> {
    let (calendar, bodies) =
        (almanac.ephemeris.span.calendar, Vec::from_iter(almanac.ephemeris.bodies.iter().map(|own| own.offer.subject)));
    let month = |moment: Moment| month_of(&almanac.ephemeris, moment);
    let (mut grids, mut events) = (Vec::new(), &almanac.events[..]);
    for days in almanac.days.chunk_by(|a, b| month(a.0) == month(b.0)) {
        let (name, last) = (month(days[0].0), days[days.len() - 1].0.day());
        let grid = |what: &str, is_shown: fn(&Subject) -> bool, cell: &dyn Fn(&Place) -> String| {
            let names: String =
                bodies.iter().filter(|own| is_shown(own)).map(|own| format!("|{what}{}", own.name)).collect();
            let row = |(moment, places): &(Moment, Vec<Place>)| {
                let cells = places.iter().zip(&bodies).filter(|own| is_shown(own.1)).map(|own| cell(own.0));
                Row::Cells([day_of(*moment, calendar)].into_iter().chain(cells).collect())
            };
            Grid::new(&format!("{}{names}", if what.is_empty() { &name } else { "Latitudes" }), days.iter().map(row))
        };
        let longitude =
            |own: &Place| almanac_place(own.longitude, notation, MINUTES) + if own.is_retrograde { " R" } else { "" };
        grids.extend([grid("", |_| true, &longitude), grid(">", has_latitude, &|own| almanac_latitude(own.latitude))]);
        let own;
        (own, events) = events.split_at(events.partition_point(|own| own.moment.day() <= last));
        let rows = own.iter().map(|own| Row::Cells(event_cells(own, calendar, notation).into()));
        grids.push(Grid::new("Day|Time|Event|Place|", rows));
    }
    grids
}

fn dated(moment: Moment) -> Json {
    json!({"date": moment.day().julian().iso(), "calendar": Calendar::Julian.id(), "time": moment.hour().to_f64(), "weekday": moment.day().weekday()})
}

fn event_json(event: &Event) -> Json {
    let mut json = dated(event.moment);
    (json["kind"], json["bodies"]) = (event.kind().into(), event.bodies.iter().map(|own| own.id).collect());
    match &event.what {
        Happening::Aspect(aspect) => (json["aspect"], json["phase"]) = (aspect.id().into(), event.phase().into()),
        Happening::Ingress(sign, is_back) => {
            (json["sign"], json["retrograde"]) = (SIGNS[*sign].into(), (*is_back).into())
        }
        Happening::Station(turns_back) => json["retrograde"] = (*turns_back).into(),
        Happening::Eclipse(own) => {
            (json["eclipse"], json["extent"]) = (own.luminary.kind().into(), own.extent().id().into());
            (json["digits"], json["visibility"]) = (own.digits.to_f64().into(), own.visibility().id().into());
        }
    }
    (json["longitude"], json["text"]) = (event.longitude.to_f64().into(), event.describe().into());
    (json["subject"], json["rests_on"]) = (event.question.offer.subject.id.into(), event.marks.ids().into());
    json
}

/// The places and the events in one table.
fn data(almanac: &Almanac) -> Grid {
    let row = |moment: Moment, cells: [&str; 5], marks: Vec<&str>| {
        let date = [in_rows(moment.day().date(almanac.ephemeris.span.calendar)), moment.time()];
        Row::Cells(date.into_iter().chain(cells.map(String::from)).chain([marks.join(" ")]).collect())
    };
    let places = almanac.days.iter().flat_map(|(moment, places)| {
        places.iter().zip(&almanac.ephemeris.bodies).map(move |(own, body)| {
            let [east, north] = [own.longitude, own.latitude].map(|own| own.to_f64().to_string());
            let motion = if own.is_retrograde { "retrograde" } else { "" };
            row(*moment, ["place", body.offer.subject.id, motion, &east, &north], own.marks.ids())
        })
    });
    let events = almanac.events.iter().map(|own| {
        let bodies = Vec::from_iter(own.bodies.iter().map(|body| body.id)).join(" ");
        row(
            own.moment,
            [own.kind(), &bodies, &own.describe(), &own.longitude.to_f64().to_string(), ""],
            own.marks.ids(),
        )
    });
    Grid::new("date|time|kind|bodies|text|longitude|latitude|rests_on", places.chain(events))
}

pub fn document(almanac: &Almanac, notation: Option<Notation>) -> Document {
    let (Question { system, method, clock, site, .. }, span) = (&almanac.ephemeris.bodies[0], almanac.ephemeris.span);
    let mut notes = vec![format!("The places are for {}. Times are from midnight.", span.from.hour_and_minute())];
    let has_planets = almanac.ephemeris.bodies.iter().any(Question::has_planet);
    notes.push(match (has_planets, system.is_sky) {
        (false, _) => "This system has no planets.".into(),
        (true, true) => "R: retrograde. The node is the mean one.".into(),
        (true, false) => {
            "R: the longitude is falling. A station is the book's precept's, which may miss the turn by days.".into()
        }
    });
    let has = |test: fn(&Event) -> bool| almanac.events.iter().any(test);
    notes.extend(
        has(|own| own.marks.of_tables().contains(Provenance::Conjectural))
            .then(|| "(c) rests partly on conjecture.".into()),
    );
    let is_converted = *clock == Clock::Mean && has(|own| matches!(own.what, Happening::Eclipse(_)));
    notes.extend(
        is_converted
            .then(|| "An eclipse's middle is turned into mean time here; its worksheet has apparent time.".into()),
    );
    let title = format!(
        "Almanac, {}, {}, {}, {} time",
        system.name,
        site.name().unwrap_or("by meridian"),
        span.describe(),
        clock.id()
    );
    let credits = ephemeris::report(&almanac.ephemeris).citation;
    let day = |(moment, places): &(Moment, Vec<Place>)| {
        let place = |(own, body): (&Place, &Question)| {
            let place = json!({"longitude": own.longitude.to_f64(), "latitude": own.latitude.to_f64(), "retrograde": own.is_retrograde, "rests_on": own.marks.ids()});
            (body.offer.subject.id.to_owned(), place)
        };
        let mut json = dated(*moment);
        json["bodies"] = places.iter().zip(&almanac.ephemeris.bodies).map(place).collect::<Map<_, _>>().into();
        json
    };
    let mut json = json!({"program": PROGRAM, "system": system.id, "source": system.source, "method": method.id(), "clock": clock.id(), "site": json::site(site), "notes": ([&notes[..], &credits].concat())});
    (json["days"], json["events"]) =
        (almanac.days.iter().map(day).collect(), almanac.events.iter().map(event_json).collect());
    let report = Report { title, grids: pages(almanac, notation), notes, credits, ..Report::default() };
    Document { data: Some(data(almanac)), ..Document::new(report, json) }
}
