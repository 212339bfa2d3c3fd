//! A lock is poisoned when a thread panics while holding it.

use crate::cell::Cell;
use crate::error::Error;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::thread;

pub type LockResult<T> = Result<T, PoisonError<T>>;
pub type TryLockResult<Guard> = Result<Guard, TryLockError<Guard>>;

pub(super) struct Flag {
    poisoned: Cell<bool>,
}

impl Flag {
    pub(super) const fn new() -> Flag {
        Flag { poisoned: Cell::new(false) }
    }

    pub(super) fn get(&self) -> bool {
        self.poisoned.get()
    }

    pub(super) fn clear(&self) {
        self.poisoned.set(false);
    }

    /// A panic that began before the lock was taken does not poison it.
    pub(super) fn on_release(&self, was_panicking: bool) {
        if !was_panicking && thread::panicking() {
            self.poisoned.set(true);
        }
    }

    pub(super) fn check<T>(&self, data: T) -> LockResult<T> {
        if self.poisoned.get() { Err(PoisonError { data }) } else { Ok(data) }
    }
}

pub struct PoisonError<T> {
    data: T,
}

impl<T> PoisonError<T> {
    pub fn new(data: T) -> PoisonError<T> {
        PoisonError { data }
    }

    pub fn into_inner(self) -> T {
        self.data
    }

    pub fn get_ref(&self) -> &T {
        &self.data
    }

    pub fn get_mut(&mut self) -> &mut T {
        &mut self.data
    }
}

impl<T> Debug for PoisonError<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("PoisonError").finish_non_exhaustive()
    }
}

impl<T> Display for PoisonError<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad("poisoned lock: another task failed inside")
    }
}

impl<T> Error for PoisonError<T> {}

pub enum TryLockError<T> {
    Poisoned(PoisonError<T>),
    WouldBlock,
}

impl<T> From<PoisonError<T>> for TryLockError<T> {
    fn from(error: PoisonError<T>) -> TryLockError<T> {
        TryLockError::Poisoned(error)
    }
}

impl<T> Debug for TryLockError<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            TryLockError::Poisoned(_) => Debug::fmt("Poisoned(..)", f),
            TryLockError::WouldBlock => Debug::fmt("WouldBlock", f),
        }
    }
}

impl<T> Display for TryLockError<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            TryLockError::Poisoned(error) => Display::fmt(error, f),
            TryLockError::WouldBlock => f.pad("try_lock failed because the operation would block"),
        }
    }
}

impl<T> Error for TryLockError<T> {}

/// Lets other threads run, in case the caller is retrying in a loop.
pub(super) fn would_block<T>() -> TryLockResult<T> {
    thread::yield_now();
    Err(TryLockError::WouldBlock)
}
