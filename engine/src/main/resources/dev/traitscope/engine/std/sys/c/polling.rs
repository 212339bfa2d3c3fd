//! What an event loop needs: `epoll`, `poll`, and descriptors to wake it with.

use super::time::{self, Time};
use super::{answer, bytes, errors, refuse, status, unmodelled};
use crate::sync::waiting::{self, FOREVER};
use crate::sys::channel::{self, Style};
use crate::sys::counters::{self, Counter, Source};
use crate::sys::descriptors::{self, CLOSE_ON_EXEC, NONBLOCKING, Object, READ_WRITE};
use crate::sys::poller::{self, Event, FAILED, HUNG_UP, Poller};
use crate::time::Duration;
use crate::{intrinsics, slice};

const OPENING_FLAGS: i32 = NONBLOCKING | CLOSE_ON_EXEC;

fn deadline(millis: i32) -> u64 {
    u64::try_from(millis)
        .map_or(FOREVER, |millis| waiting::deadline_after(Duration::from_millis(millis)))
}

pub fn epoll_create(_size: i32) -> i32 {
    epoll_create1(0)
}

pub fn epoll_create1(flags: i32) -> i32 {
    descriptors::add(Object::Poller(Poller::default()), flags | READ_WRITE)
}

pub fn epoll_ctl(epoll: i32, operation: i32, fd: i32, event: *const Event) -> i32 {
    const ADD: i32 = 1;
    const DELETE: i32 = 2;
    const MODIFY: i32 = 3;
    status(|| {
        let poller = poller::behind(epoll)?;
        match operation {
            ADD => poller.add(fd, intrinsics::read(event)),
            DELETE => poller.remove(fd),
            MODIFY => poller.remove(fd).and_then(|()| poller.add(fd, intrinsics::read(event))),
            _ => errors::fail(errors::INVALID),
        }
    })
}

pub fn epoll_wait(epoll: i32, events: *mut Event, room: i32, millis: i32) -> i32 {
    if room <= 0 {
        return refuse(errors::INVALID);
    }
    answer(|| Ok(poller::behind(epoll)?.wait(events, room as usize, deadline(millis)) as isize))
        as i32
}

#[repr(C)]
pub struct Watched {
    fd: i32,
    wanted: u16,
    found: u16,
}

pub fn poll(start: *mut Watched, count: usize, millis: i32) -> i32 {
    const NOT_OPEN: u16 = 0x20;
    let all: &mut [Watched] =
        if count == 0 { &mut [] } else { unsafe { slice::from_raw_parts_mut(start, count) } };
    let mut ready = 0;
    descriptors::wait_until(deadline(millis), || {
        for each in all.iter_mut() {
            each.found = match descriptors::get(each.fd) {
                Ok(opening) => (opening.events() & (each.wanted as u32 | FAILED | HUNG_UP)) as u16,
                Err(_) if each.fd < 0 => 0,
                Err(_) => NOT_OPEN,
            };
            ready += (each.found != 0) as i32;
        }
        ready > 0
    });
    ready
}

pub fn eventfd(count: u32, flags: i32) -> i32 {
    let source = if flags & 1 != 0 { Source::Semaphore } else { Source::Writes };
    let counter = Counter { source, count: count as u64, changes: 0 };
    descriptors::add(Object::Counter(counter), flags & OPENING_FLAGS | READ_WRITE)
}

pub fn timerfd_create(clock: i32, flags: i32) -> i32 {
    let source = Source::Timer { due: FOREVER, interval: 0, on_wall_clock: clock == 0 };
    let counter = Counter { source, count: 0, changes: 0 };
    descriptors::add(Object::Counter(counter), flags & OPENING_FLAGS | READ_WRITE)
}

/// A setting is the interval, and then the first expiration. One of zero stops the timer.
pub fn timerfd_settime(fd: i32, flags: i32, new: *const [Time; 2], old: *mut [Time; 2]) -> i32 {
    const ABSOLUTE: i32 = 1;
    status(|| {
        counters::advance_timers();
        let Object::Counter(Counter {
            source: Source::Timer { due, interval, on_wall_clock },
            count,
            ..
        }) = &mut descriptors::get(fd)?.object
        else {
            return errors::fail(errors::INVALID);
        };
        let left = if *due == FOREVER { 0 } else { due.saturating_sub(intrinsics::clock()) };
        let before = [*interval, left].map(|nanos| Time::of(Duration::from_nanos(nanos)));
        let [every, first] = intrinsics::read(new);
        intrinsics::copy(&before, old, !old.is_null() as usize);
        *count = 0;
        *interval = every.duration().as_nanos() as u64;
        *due = match first.duration() {
            Duration::ZERO => FOREVER,
            _ if flags & ABSOLUTE != 0 => time::deadline_at(first, *on_wall_clock),
            span => waiting::deadline_after(span),
        };
        Ok(descriptors::announce_change())
    })
}

pub fn pipe(ends: *mut [i32; 2]) -> i32 {
    pipe2(ends, 0)
}

pub fn pipe2(ends: *mut [i32; 2], flags: i32) -> i32 {
    intrinsics::write(ends, channel::open(Style::Pipe, flags & OPENING_FLAGS));
    0
}

pub fn socketpair(domain: i32, kind: i32, _protocol: i32, ends: *mut [i32; 2]) -> i32 {
    let style = match (domain, kind & !OPENING_FLAGS) {
        (1, 1) => Style::Stream,
        (1, 2) => Style::Datagrams,
        _ => intrinsics::unsupported("this kind of `socketpair`"),
    };
    intrinsics::write(ends, channel::open(style, kind & OPENING_FLAGS));
    0
}

const PEEK: i32 = 0x2;
const WITHOUT_WAITING: i32 = 0x40;
const WITHOUT_SIGNAL: i32 = 0x4000;

fn limit(flags: i32, usual: u64) -> u64 {
    if flags & !(PEEK | WITHOUT_WAITING | WITHOUT_SIGNAL) != 0 {
        unmodelled(format!("sending or receiving with the flags {flags:#x}"));
    }
    if flags & WITHOUT_WAITING != 0 { 0 } else { usual }
}

pub fn send(fd: i32, source: *const u8, length: usize, flags: i32) -> isize {
    answer(|| {
        let opening = descriptors::get(fd)?;
        let deadline = limit(flags, opening.deadline(opening.write_timeout));
        Ok(channel::socket(fd)?.send(bytes(source, length), deadline)? as isize)
    })
}

pub fn recv(fd: i32, target: *mut u8, length: usize, flags: i32) -> isize {
    answer(|| {
        let opening = descriptors::get(fd)?;
        let deadline = limit(flags, opening.deadline(opening.read_timeout));
        Ok(channel::socket(fd)?.receive(bytes(target, length), deadline, flags & PEEK == 0)?
            as isize)
    })
}

pub fn shutdown(fd: i32, how: i32) -> i32 {
    status(|| Ok(channel::socket(fd)?.shut_down(how != 1, how != 0)))
}
