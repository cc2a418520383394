//! Long work, done off the input thread.

use crate::{reckon::books, system::Book};
use std::{
    path::PathBuf,
    sync::{
        Arc, Mutex,
        atomic::{AtomicBool, Ordering},
    },
    time::{Duration, Instant},
};

use super::{message::Message, outgoing::Contents, trial::Order};
use crate::{
    error::Error,
    reckon::{Context, Request, Span},
    research::{
        almanac::Almanac,
        collate::Collation,
        compare::Rivals,
        coverings::Coverings,
        diagnose::{Claim, Diagnosis},
        eclipses,
        errors::samples,
        parts::Searched,
        precepts::precepts_of,
    },
    session::{Source, Store, Use},
    source::{Directions, copy::Original},
    system::{Outcome, Question, Refusal},
    table::{Canon, Edition},
    text::Target,
};

/// Findings are sent no oftener than this, for each batch costs a frame.
const BETWEEN_BATCHES: Duration = Duration::from_millis(100);
const PLOTTED_DATES: usize = 1000;

/// Says whether a search is still wanted. Its thread and its messages each hold a copy, and dropping one stops nothing.
#[derive(Clone, Debug, Default)]
pub struct StopFlag(Arc<AtomicBool>);

/// A search under way. It stops when this is dropped.
#[derive(Debug, Default)]
pub struct Search(StopFlag);

impl Search {
    pub fn stop_flag(&self) -> StopFlag {
        self.0.clone()
    }
}

impl Drop for Search {
    fn drop(&mut self) {
        self.0.0.store(true, Ordering::Relaxed);
    }
}

impl StopFlag {
    pub fn is_void(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

#[derive(Debug)]
pub struct Batch<T> {
    pub stop_flag: StopFlag,
    pub found: Vec<T>,
    pub is_last: bool,
}

/// The eclipses, transits or occultations of one part of a span.
pub type Events = Searched<Vec<Outcome>>;

#[derive(Clone, Debug)]
pub enum Job {
    Canon(StopFlag, Box<Question>, Span),
    Coverings(StopFlag, Box<Coverings>),
    Errors(StopFlag, Box<Rivals>, Span),
    Almanac(StopFlag, Box<(Request, Span, Context)>),
    Texts(Store),
    Read(Box<Order>),
    /// The same, for a fit or the dating of a chart, which may be long.
    Fit(StopFlag, Box<Order>),
    Diagnose(Box<Request>, Vec<Claim>, Box<Context>),
    Collate(Vec<PathBuf>, &'static Canon, Box<Directions>),
    /// A source of the session's.
    Study(StopFlag, Box<Order>),
    /// With no target, it is for the clipboard.
    Export(StopFlag, Contents, Option<Target>),
}

fn in_batches<T>(stop_flag: StopFlag, items: impl Iterator<Item = T>, send: impl Fn(Batch<T>)) {
    let (mut found, mut sent) = (Vec::new(), Instant::now());
    for item in items.take_while(|_| !stop_flag.is_void()) {
        found.push(item);
        if sent.elapsed() > BETWEEN_BATCHES {
            send(Batch { stop_flag: stop_flag.clone(), found: std::mem::take(&mut found), is_last: false });
            sent = Instant::now();
        }
    }
    send(Batch { stop_flag, found, is_last: true });
}

fn collated(paths: &[PathBuf], canon: &'static Canon, directions: &Directions) -> Result<(Collation, Source), Error> {
    let (collation, original) =
        (Collation::of(paths, Some(canon), directions, None)?, Original::of(canon.table(Edition::Recomputed)));
    let pages = paths.iter().map(|own| original.open(own, directions)).collect::<Result<Vec<_>, _>>()?;
    let mut source = Source::of(Use::Collate, paths, &pages.concat(), directions);
    source.table = canon.layout.id.into();
    Ok((collation, source))
}

pub fn text_of(store: &Store, system: &'static Book) -> Message {
    store.treatise(system, None).map_or_else(Message::Failed, |own| Message::Text(system, own.map(Arc::new)))
}

impl Job {
    pub fn run(self, send: impl Fn(Message) + Sync) {
        match self {
            Self::Canon(stop_flag, question, span) => {
                let parts =
                    eclipses::search(*question, span).map(|own| own.each(|own| Outcome::Eclipse(Box::new(own))));
                in_batches(stop_flag, parts, |batch| send(Message::Eclipses(batch)))
            }
            Self::Coverings(stop_flag, asked) => {
                let parts = asked.search().map_while(|Searched { until, found }| {
                    let found = found.map_err(|own| send(Message::Refused(own.into()))).ok()?;
                    Some(Searched { until, found }.each(|own| Outcome::Covering(Box::new(own))))
                });
                in_batches(stop_flag, parts, |batch| send(Message::Eclipses(batch)))
            }
            Self::Errors(stop_flag, rivals, span) => {
                let told = |sample: Result<_, Refusal>| sample.map_err(|own| send(Message::Refused(own.cause))).ok();
                let samples = samples(&rivals, span, PLOTTED_DATES).map_while(told);
                in_batches(stop_flag, samples, |batch| send(Message::Samples(batch)));
            }
            Self::Almanac(stop_flag, ..) if stop_flag.is_void() => {}
            Self::Almanac(stop_flag, asked) => {
                let (request, span, context) = *asked;
                send(Message::Almanac(stop_flag, Almanac::of(&request, span, &context).map(Box::new)))
            }
            Self::Texts(store) => {
                let read = books().filter(|own| !precepts_of(own).is_empty()).map(|own| text_of(&store, own));
                read.filter(|own| !matches!(own, Message::Text(_, None))).for_each(send)
            }
            Self::Export(stop_flag, contents, target) => {
                contents.send(target, &stop_flag, |progress| send(Message::Exporting(stop_flag.clone(), progress)));
            }
            Self::Diagnose(request, claims, context) => {
                send(Message::Diagnosed(Diagnosis::of(&request, &claims, &context).map(Box::new)))
            }
            Self::Collate(paths, canon, directions) => {
                send(Message::Collated(collated(&paths, canon, &directions).map(Box::new)))
            }
            Self::Study(stop_flag, _) if stop_flag.is_void() => {}
            Self::Study(stop_flag, order) => send(Message::Studied(stop_flag, order.run(&|_| true).map(Box::new))),
            Self::Read(order) => {
                send(order.run(&|_| true).map_or_else(Message::Failed, |trial| Message::Tried(Box::new(trial))))
            }
            Self::Fit(stop_flag, order) => {
                let told = Mutex::new(Instant::now());
                let trial = order.run(&|share| {
                    if let Some(mut told) = told.try_lock().ok().filter(|own| own.elapsed() > BETWEEN_BATCHES) {
                        *told = Instant::now();
                        send(Message::Fitting(stop_flag.clone(), (100.0 * share) as i64));
                    }
                    !stop_flag.is_void()
                });
                send(Message::Fitted(stop_flag, trial.map(Box::new)));
            }
        }
    }
}
