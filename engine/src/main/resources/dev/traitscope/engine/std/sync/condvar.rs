//! Waiting, with a mutex let go, until another thread gives a signal.

use super::mutex::{self, MutexGuard};
use super::poison::LockResult;
use super::waiting::{self, FOREVER};
use crate::sync::atomic::AtomicU32;
use crate::time::Duration;

#[derive(Default)]
pub struct Condvar {
    signal: AtomicU32,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct WaitTimeoutResult(bool);

impl WaitTimeoutResult {
    pub fn timed_out(&self) -> bool {
        self.0
    }
}

impl Condvar {
    pub const fn new() -> Condvar {
        Condvar { signal: AtomicU32::new(0) }
    }

    pub fn wait<'a, T>(&self, guard: MutexGuard<'a, T>) -> LockResult<MutexGuard<'a, T>> {
        mutex::wait_unlocked(&guard, &self.signal, FOREVER);
        mutex::poison_of(&guard).check(guard)
    }

    pub fn wait_while<'a, T, F: FnMut(&mut T) -> bool>(
        &self,
        mut guard: MutexGuard<'a, T>,
        mut condition: F,
    ) -> LockResult<MutexGuard<'a, T>> {
        while condition(&mut *guard) {
            guard = self.wait(guard)?;
        }
        Ok(guard)
    }

    pub fn wait_timeout<'a, T>(
        &self,
        guard: MutexGuard<'a, T>,
        timeout: Duration,
    ) -> LockResult<(MutexGuard<'a, T>, WaitTimeoutResult)> {
        let woken = mutex::wait_unlocked(&guard, &self.signal, waiting::deadline_after(timeout));
        mutex::poison_of(&guard).check((guard, WaitTimeoutResult(!woken)))
    }

    pub fn wait_timeout_ms<'a, T>(
        &self,
        guard: MutexGuard<'a, T>,
        ms: u32,
    ) -> LockResult<(MutexGuard<'a, T>, bool)> {
        let deadline = waiting::deadline_after(Duration::from_millis(ms as u64));
        let woken = mutex::wait_unlocked(&guard, &self.signal, deadline);
        mutex::poison_of(&guard).check((guard, woken))
    }

    pub fn wait_timeout_while<'a, T, F: FnMut(&mut T) -> bool>(
        &self,
        mut guard: MutexGuard<'a, T>,
        timeout: Duration,
        mut condition: F,
    ) -> LockResult<(MutexGuard<'a, T>, WaitTimeoutResult)> {
        let deadline = waiting::deadline_after(timeout);
        let mut in_time = true;
        let mut pending = condition(&mut *guard);
        while pending && in_time {
            in_time = mutex::wait_unlocked(&guard, &self.signal, deadline);
            pending = condition(&mut *guard);
        }
        mutex::poison_of(&guard).check((guard, WaitTimeoutResult(pending)))
    }

    pub fn notify_one(&self) {
        waiting::wake_one(&self.signal);
    }

    pub fn notify_all(&self) {
        waiting::wake_all(&self.signal);
    }
}

debug_opaque!([] Condvar, "Condvar");
