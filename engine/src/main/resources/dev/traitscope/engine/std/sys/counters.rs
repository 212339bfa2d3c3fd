//! Descriptors that hold a count: of what was written to them, or of a timer's expirations.

use super::descriptors;
use super::errors::{self, fail};
use super::poller::{READABLE, WRITABLE};
use crate::sync::waiting::FOREVER;
use crate::{intrinsics, io};

#[derive(Clone, Copy)]
pub(crate) enum Source {
    Writes,
    /// Like `Writes`, but a read takes only 1.
    Semaphore,
    /// When it expires next, and how often after that, on the machine's clock.
    Timer {
        due: u64,
        interval: u64,
        on_wall_clock: bool,
    },
}

pub(crate) struct Counter {
    pub(crate) source: Source,
    pub(crate) count: u64,
    pub(crate) changes: u64,
}

/// Counts what has expired, and gives the time of the next expiration of any timer.
pub(crate) fn advance_timers() -> u64 {
    let mut next = FOREVER;
    for opening in descriptors::all() {
        if let descriptors::Object::Counter(counter) = &mut opening.object
            && let Source::Timer { due, interval, .. } = &mut counter.source
        {
            if let Some(late) = intrinsics::clock().checked_sub(*due) {
                let times = late.checked_div(*interval).unwrap_or(0) + 1;
                *due = if *interval == 0 { FOREVER } else { *due + times * *interval };
                counter.count += times;
                counter.changes += 1;
                descriptors::announce_change();
            }
            next = next.min(*due);
        }
    }
    next
}

impl Counter {
    pub(crate) fn events(&self) -> u32 {
        let takes_more = self.count < u64::MAX - 1 && !matches!(self.source, Source::Timer { .. });
        (if self.count > 0 { READABLE } else { 0 }) | if takes_more { WRITABLE } else { 0 }
    }

    pub(crate) fn take(&mut self, buf: &mut [u8], deadline: u64) -> io::Result<usize> {
        let Some(target) = buf.first_chunk_mut() else {
            return fail(errors::INVALID);
        };
        if !descriptors::wait_until(deadline, || self.count > 0) {
            return fail(errors::WOULD_BLOCK);
        }
        let taken = if let Source::Semaphore = self.source { 1 } else { self.count };
        self.count -= taken;
        *target = taken.to_ne_bytes();
        descriptors::announce_change();
        Ok(target.len())
    }

    pub(crate) fn add(&mut self, buf: &[u8], deadline: u64) -> io::Result<usize> {
        let added = match (buf.first_chunk().copied().map(u64::from_ne_bytes), self.source) {
            (None | Some(u64::MAX), _) | (_, Source::Timer { .. }) => return fail(errors::INVALID),
            (Some(added), _) => added,
        };
        if !descriptors::wait_until(deadline, || self.count < u64::MAX - added) {
            return fail(errors::WOULD_BLOCK);
        }
        self.count += added;
        self.changes += 1;
        descriptors::announce_change();
        Ok(size_of::<u64>())
    }
}
