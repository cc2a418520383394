//! Long work, done off the input thread.

use std::{
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
    time::{Duration, Instant},
};

use super::{message::Message, outgoing::Contents, trial::Request};
use crate::{
    research::{Span, canon::eclipses, compare::Peers, errors::samples},
    system::Question,
    text::Target,
};

/// Findings are sent no oftener than this, for each batch costs a frame.
const BETWEEN_BATCHES: Duration = Duration::from_millis(100);
const PLOTTED_DATES: usize = 1000;

/// Names one search, and says whether it is still wanted.
#[derive(Clone, Debug, Default)]
pub struct Ticket(Arc<AtomicBool>);

/// A search under way. It stops when this is dropped.
#[derive(Debug, Default)]
pub struct Search(pub Ticket);

impl Drop for Search {
    fn drop(&mut self) {
        self.0.0.store(true, Ordering::Relaxed);
    }
}

impl Ticket {
    pub fn is_void(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

#[derive(Debug)]
pub struct Batch<T> {
    pub ticket: Ticket,
    pub found: Vec<T>,
    pub is_last: bool,
}

#[derive(Clone, Debug)]
pub enum Job {
    Canon(Ticket, Box<Question>, Span),
    Errors(Ticket, Box<Peers>, Span),
    Read(Box<Request>),
    /// With no target, it is for the clipboard.
    Export(Ticket, Contents, Option<Target>),
}

fn in_batches<T>(ticket: Ticket, items: impl Iterator<Item = T>, send: impl Fn(Batch<T>)) {
    let (mut found, mut sent) = (Vec::new(), Instant::now());
    for item in items.take_while(|_| !ticket.is_void()) {
        found.push(item);
        if sent.elapsed() > BETWEEN_BATCHES {
            send(Batch { ticket: ticket.clone(), found: std::mem::take(&mut found), is_last: false });
            sent = Instant::now();
        }
    }
    send(Batch { ticket, found, is_last: true });
}

impl Job {
    pub fn run(self, send: impl Fn(Message)) {
        match self {
            Self::Canon(ticket, question, span) => {
                in_batches(ticket, eclipses(*question, span), |batch| send(Message::Eclipses(batch)))
            }
            Self::Errors(ticket, peers, span) => {
                in_batches(ticket, samples(&peers, span, PLOTTED_DATES), |batch| send(Message::Samples(batch)));
            }
            Self::Export(ticket, contents, target) => {
                contents.send(target, &ticket, |progress| send(Message::Exporting(ticket.clone(), progress)));
            }
            Self::Read(request) => {
                send(request.run().map_or_else(Message::Failed, |trial| Message::Tried(Box::new(trial))))
            }
        }
    }
}
