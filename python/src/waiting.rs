//! Long work is done on other threads, while Python's own waits without its lock and listens for Ctrl-C.

use std::{
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
        mpsc::{RecvTimeoutError, channel},
    },
    time::Duration,
};

use pyo3::{exceptions::PyRuntimeError, prelude::*};

const BETWEEN_LOOKS: Duration = Duration::from_millis(20);
/// As a program's first thread has.
const STACK: usize = 8 << 20;

/// Tells work that nobody waits for it any more.
#[derive(Clone, Default)]
pub struct Interrupt(Arc<AtomicBool>);

impl Interrupt {
    pub fn has_come(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

pub fn wait_for<T: Send + 'static>(
    py: Python<'_>,
    work: impl FnOnce(Interrupt) -> PyResult<T> + Send + 'static,
) -> PyResult<T> {
    // The threads are this work's own. A shared pool would be dead in a process that `multiprocessing` has forked.
    // A panic drops the sender, and must not end the interpreter.
    let threads = rayon::ThreadPoolBuilder::new().stack_size(STACK).panic_handler(drop).build();
    let threads = threads.map_err(|cause| PyRuntimeError::new_err(format!("no thread could be started: {cause}")))?;
    let ((sender, mut receiver), interrupt) = (channel(), Interrupt::default());
    let heard = interrupt.clone();
    threads.spawn(move || _ = sender.send(work(heard)));
    loop {
        let receiver = &mut receiver;
        match py.detach(move || receiver.recv_timeout(BETWEEN_LOOKS)) {
            Ok(done) => return done,
            Err(RecvTimeoutError::Disconnected) => {
                return Err(PyRuntimeError::new_err("logista failed within; please report it"));
            }
            Err(RecvTimeoutError::Timeout) => {
                py.check_signals().inspect_err(|_| interrupt.0.store(true, Ordering::Relaxed))?
            }
        }
    }
}
