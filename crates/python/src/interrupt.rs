//! Lets Ctrl-C stop a long call.

use pyo3::prelude::*;
use std::sync::{Mutex, OnceLock, PoisonError};
use std::thread::{self, ThreadId};
use std::time::{Duration, Instant};

/// Asking Python takes the GIL, which can mean a wait of milliseconds, so it is asked no more often than this.
pub const INTERVAL: Duration = Duration::from_millis(100);

pub struct Interrupt {
    /// Python runs signal handlers only on its main thread, so the helper threads never ask.
    caller: ThreadId,
    last_asked: Mutex<Option<Instant>>,
    exception: OnceLock<PyErr>,
}

impl Interrupt {
    pub fn new() -> Self {
        Self { caller: thread::current().id(), last_asked: Mutex::new(None), exception: OnceLock::new() }
    }

    /// Whether a signal handler has raised an exception, so that the work should stop.
    pub fn has_come(&self) -> bool {
        if self.exception.get().is_none() && thread::current().id() == self.caller {
            let mut last_asked = self.last_asked.lock().unwrap_or_else(PoisonError::into_inner);
            if last_asked.get_or_insert_with(Instant::now).elapsed() >= INTERVAL {
                if let Err(exception) = Python::attach(|py| py.check_signals()) {
                    self.exception.get_or_init(|| exception);
                }
                *last_asked = Some(Instant::now());
            }
        }
        self.exception.get().is_some()
    }

    pub fn raise(self) -> PyResult<()> {
        self.exception.into_inner().map_or(Ok(()), Err)
    }
}
