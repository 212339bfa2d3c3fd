//! Waiting for many descriptors at once, as `epoll` does.

use super::descriptors::{self, Object, Opening};
use super::errors::{self, fail};
use crate::{io, ptr};

pub(crate) const READABLE: u32 = 0x1;
pub(crate) const WRITABLE: u32 = 0x4;
pub(crate) const FAILED: u32 = 0x8;
pub(crate) const HUNG_UP: u32 = 0x10;
pub(crate) const PEER_STOPPED: u32 = 0x2000;
const ONE_SHOT: u32 = 1 << 30;
const EDGE_TRIGGERED: u32 = 1 << 31;

#[derive(Clone, Copy)]
#[repr(C, packed)]
pub(crate) struct Event {
    events: u32,
    token: u64,
}

struct Interest {
    fd: i32,
    opening: *const Opening,
    wanted: Event,
    /// The opening's count of changes when it was last reported.
    reported_at: Option<u64>,
}

#[derive(Default)]
pub(crate) struct Poller {
    interests: Vec<Interest>,
}

pub(crate) fn behind(fd: i32) -> io::Result<&'static mut Poller> {
    match &mut descriptors::get(fd)?.object {
        Object::Poller(poller) => Ok(poller),
        _ => fail(errors::INVALID),
    }
}

impl Interest {
    fn news(&self) -> u32 {
        let (opening, wanted) = (unsafe { &*self.opening }, self.wanted.events);
        match self.reported_at {
            Some(_) if wanted & ONE_SHOT != 0 => 0,
            Some(then) if wanted & EDGE_TRIGGERED != 0 && then == opening.changes() => 0,
            _ => opening.events() & (wanted | FAILED | HUNG_UP),
        }
    }
}

impl Poller {
    pub(crate) fn add(&mut self, fd: i32, wanted: Event) -> io::Result<()> {
        let opening = descriptors::get(fd)?;
        match opening.object {
            Object::File(_) => return fail(errors::NOT_PERMITTED),
            Object::Poller(_) => crate::intrinsics::unsupported("an `epoll` that watches another"),
            _ if self.interests.iter().any(|each| each.fd == fd) => return fail(errors::EXISTS),
            _ => self.interests.push(Interest { fd, opening, wanted, reported_at: None }),
        }
        descriptors::announce_change();
        Ok(())
    }

    pub(crate) fn remove(&mut self, fd: i32) -> io::Result<()> {
        descriptors::get(fd)?;
        let Some(index) = self.interests.iter().position(|each| each.fd == fd) else {
            return fail(errors::NOT_FOUND);
        };
        self.interests.remove(index);
        Ok(())
    }

    pub(crate) fn forget(&mut self, closed: *const Opening) {
        self.interests.retain(|each| !ptr::eq(each.opening, closed));
    }

    pub(crate) fn has_news(&self) -> bool {
        self.interests.iter().any(|each| each.news() != 0)
    }

    /// Writes up to `room` events, and gives their number.
    pub(crate) fn wait(&mut self, events: *mut Event, room: usize, deadline: u64) -> usize {
        descriptors::wait_until(deadline, || self.has_news());
        let mut count = 0;
        for interest in &mut self.interests {
            let news = interest.news();
            if news != 0 && count < room {
                interest.reported_at = Some(unsafe { (*interest.opening).changes() });
                unsafe {
                    events.add(count).write(Event { events: news, token: interest.wanted.token })
                };
                count += 1;
            }
        }
        count
    }
}
