//! From text to a request. The system is looked up first, for the rest is read by it. No other file is read here.

use super::{
    text::{Input, each_of},
    ways::{ALLOWANCES, ASPECTS, CARRYING, DIVISIONS, ENTERING, EQUATING, PHASES, ROUNDING, SHADOWS},
};
use crate::{
    error::Error,
    place::{Meridian, Whereabouts, parse_pole},
    reckon::{context::Context, request::Request, span::Span, witnesses::WitnessFile, worksheet::Worksheet},
    sexagesimal::{Ratio, Sexagesimal, THIRDS, parse_angle},
    source::almanac::{Asked, SiteNamed},
    system::{Field, Options, Question, Refusal, Subject, System, subject},
    text::{choose, quoted},
    time::{Calendar, Clock, Date, Moment, TypedDate, When, parse_date, parse_period},
    worksheet::{Habits, Method},
};

/// How near the limbs come in a close approach.
const CLOSE: &str = "0;15";

/// An input, and the fields of it that count.
struct Parser<'a>(&'a Input, &'a [Field]);

impl Parser<'_> {
    /// None if it is empty. One that does not count is kept if it can be read, for another system or subject.
    fn read<T>(&self, field: Field, parse: impl FnOnce(&str) -> Result<T, Error>) -> Result<Option<T>, Refusal> {
        let read = self.0.is_set(field).then(|| self.0.read(field, parse)).transpose();
        if self.1.contains(&field) { read } else { Ok(read.ok().flatten()) }
    }

    /// The first is the default.
    fn one_of<T: Copy>(&self, field: Field, ways: &[(&'static str, T, &'static str)]) -> Result<T, Refusal> {
        Ok(self.read(field, |text| choose(text, ways, |way| way.0))?.unwrap_or(ways[0]).1)
    }

    fn place(&self, system: &System) -> Result<Whereabouts, Refusal> {
        Ok(Whereabouts {
            meridian: self.read(Field::Meridian, |text| Meridian::counted_from(system.catalogue.home, text))?,
            pole: self.read(Field::Pole, parse_pole)?,
            name: self.read(Field::Place, |text| Ok(text.into()))?,
        })
    }

    fn options(&self, system: &System, search: &'static Subject) -> Result<Options, Refusal> {
        let body = |field| {
            let any = || subject::BODIES.into_iter().chain([&subject::STAR]).collect::<Vec<_>>();
            let admitted: Vec<&Subject> = system.bodies(search, field).collect();
            // One that this system lacks may be for another. If it is no body at all, this system's are offered.
            self.read(field, |text| {
                choose(text, &any(), |own| own.id).or_else(|_| choose(text, &admitted, |own| own.id))
            })
        };
        let mut options = Options {
            phase: self.one_of(Field::Phase, &PHASES)?,
            zenith: self.read(Field::Zenith, |text| parse_angle(text, 0, 90))?,
            body: body(Field::Body)?,
            with: body(Field::With)?,
            aspect: self.one_of(Field::Aspect, &ASPECTS)?,
            division: self.one_of(Field::Houses, &DIVISIONS)?,
            target: self.read(Field::Target, |text| parse_angle(text, 0, 360))?,
            altitude: self.read(Field::Altitude, |text| parse_angle(text, -90, 90))?,
            allowance: self.one_of(Field::Allow, &ALLOWANCES)?,
            within: self.read(Field::Within, |text| parse_angle(text, 0, 2))?.unwrap_or_default(),
            has_penumbra: self.one_of(Field::Shadow, &SHADOWS)?,
            ..Options::default()
        };
        for setting in Field::ALL.iter().filter_map(|field| field.setting()) {
            let ways: Vec<_> = setting.ways.iter().enumerate().map(|(at, &(id, about))| (id, at, about)).collect();
            options.ways.choose(setting, self.one_of(setting.field, &ways)?);
        }
        Ok(options)
    }

    fn habits(&self) -> Result<Option<Habits>, Refusal> {
        let habits = Habits {
            carries: self.one_of(Field::Carry, &CARRYING)?,
            cuts: self.one_of(Field::Rounding, &ROUNDING)?,
            takes_nearest_row: self.one_of(Field::Entering, &ENTERING)?,
            equating: self.one_of(Field::Equating, &EQUATING)?,
        };
        let fields = [Field::Carry, Field::Rounding, Field::Entering, Field::Equating];
        Ok(fields.into_iter().any(|field| self.0.is_set(field)).then_some(habits))
    }
}

fn on(date: Date, hour: fn(crate::time::Day) -> Moment) -> TypedDate {
    TypedDate { when: When::At(hour(date.day())), calendar: date.calendar }
}

/// A search may be given a year or a month, and sets out from its first midnight.
fn date(text: &str, calendar: Calendar, begins_a_search: bool) -> Result<TypedDate, Error> {
    parse_date(text, calendar).or_else(|cause| {
        let [first, _] = parse_period(text, calendar).filter(|_| begins_a_search).ok_or(cause)??;
        Ok(on(first, Moment::midnight))
    })
}

/// `step=figure`
fn given_figure(text: &str) -> Result<(String, Ratio), Error> {
    let (id, figure) = text
        .split_once('=')
        .ok_or_else(|| invalid!("{} is not step=figure, as in moon.anomaly=352;39,11", quoted(text)))?;
    let figure = Ratio::from_exact(figure.parse::<Sexagesimal>()?);
    let figure = figure
        .filter(|figure| figure.abs() < Ratio::whole(200_000))
        .ok_or_else(|| error!(OutOfRange, "{} is too large", quoted(text)))?;
    Ok((id.to_owned(), figure.round(THIRDS)))
}

impl Input {
    pub fn request(&self, context: &Context) -> Result<Request, Refusal> {
        self.request_reading(&self.fields(context), context)
    }

    /// For work by every system, which may read more fields than its own does.
    pub fn request_of_all_systems(&self, context: &Context) -> Result<Request, Refusal> {
        self.request_reading(&self.fields_of_all_systems(context), context)
    }

    fn request_reading(&self, fields: &[Field], context: &Context) -> Result<Request, Refusal> {
        let (system, subject, parser) = (self.system(context)?, self.subject()?, Parser(self, fields));
        let method = self.read(Field::Method, |text| choose(text, &Method::ALL, Method::id))?;
        let calendar = self.calendar()?;
        let clock = self.read(Field::Clock, |text| choose(text, &Clock::ALL, Clock::id))?;
        let (place, options) = (parser.place(&system)?, parser.options(&system, subject)?);
        let (is_search, is_return) = (subject.is_search(), subject == &subject::RETURN);
        let witnesses = |text: &str| Ok(each_of(text).map(|entry| WitnessFile::parse(entry, &system)).collect());
        Ok(Request {
            system: system.clone(),
            subject,
            method,
            calendar: self.is_set(Field::Calendar).then_some(calendar),
            clock,
            place,
            options,
            star: parser.read(Field::Star, str::parse)?,
            habits: parser.habits()?,
            witnesses: parser.read(Field::Witness, witnesses)?.unwrap_or_default(),
            // A return with no target sets out from where the body stands at that very moment.
            date: self.read(Field::Date, |text| {
                date(text, calendar, is_search && (!is_return || options.target.is_some()))
            })?,
            until: parser.read(Field::Until, |text| date(text, calendar, is_search))?,
            given: parser
                .read(Field::Given, |text| text.split_whitespace().map(given_figure).collect())?
                .unwrap_or_default(),
        })
    }

    /// For work that has subjects and dates of its own.
    pub fn request_for_any(&self, context: &Context) -> Result<Request, Refusal> {
        let own = self.clone().with(Field::Subject, "").with(Field::Date, "").with(Field::Given, "");
        own.request_reading(&[own.fields_of_all_systems(context), vec![Field::Allow, Field::Shadow]].concat(), context)
    }

    /// For a list of transits or occultations, which has close approaches unless it is told to have none.
    pub fn request_for_list(&self, context: &Context) -> Result<Request, Refusal> {
        let within = if self.is_set(Field::Within) { self.get(Field::Within) } else { CLOSE };
        self.offer(context)?;
        self.clone().with(Field::Date, "").with(Field::Given, "").with(Field::Within, within).request(context)
    }

    pub fn question(&self, context: &Context) -> Result<Question, Refusal> {
        self.offer(context)?;
        self.request(context)?.question(context)
    }

    pub fn worksheet(&self, context: &Context) -> Result<Worksheet, Refusal> {
        self.offer(context)?;
        self.request(context)?.worksheet(context)
    }

    /// Each end is a date, or a year or a month alone: from its first day, to its last.
    pub fn span(&self, from: &str, to: &str, context: &Context) -> Result<Span, Error> {
        let calendar = self.calendar()?;
        let end = |text: &str, which: usize| match parse_period(text, calendar) {
            Some(ends) => Ok(on(ends?[which], Moment::noon)),
            None if text.trim().is_empty() => Err("give a date, or a year or a month alone".into()),
            None => parse_date(text.trim(), calendar),
        };
        let (first, last) =
            (end(from, 0).map_err(|error| error.of("from"))?, end(to, 1).map_err(|error| error.of("to"))?);
        Span::between(first, last, &self.request_for_any(context)?, context)
    }

    /// What it gives for the rows of a source that do not say: the calendar, a date, a place or a body.
    pub fn asked(&self, context: &Context) -> Result<Asked, Error> {
        let (request, text) =
            (self.request_for_any(context)?, |field| Some(self.get(field)).filter(|_| self.is_set(field)));
        // A bad place is refused here, for it would rule out every system and seem the source's fault.
        request.question(context)?;
        let body = text(Field::Body).map(Asked::body_named).transpose().map_err(|error| error.of("--body"))?;
        let [date, place, written] =
            [Field::Date, Field::Place, Field::Meridian].map(|own| text(own).unwrap_or_default().into());
        let site = SiteNamed { place, meridian: request.place.meridian, written };
        Ok(Asked { calendar: request.calendar, date, body, site, places: context.places.clone() })
    }
}
