//! Waiting on an address, as a futex does. The queue is kept here, so a lock needs no room for one.

use crate::heap;
use crate::intrinsics;
use crate::time::Duration;

pub(crate) const FOREVER: u64 = u64::MAX;

#[derive(Clone, Copy, PartialEq)]
struct Waiter {
    address: usize,
    thread: usize,
}

static mut QUEUE: Vec<Waiter> = Vec::new();

fn queue() -> &'static mut Vec<Waiter> {
    unsafe { &mut *(&raw mut QUEUE) }
}

pub(crate) fn deadline_after(timeout: Duration) -> u64 {
    let nanos = timeout.as_nanos().min(FOREVER as u128) as u64;
    intrinsics::clock().saturating_add(nanos)
}

/// Blocks until woken for `place`, and gives false if the deadline comes first.
pub(crate) fn wait<T>(place: &T, deadline: u64) -> bool {
    let me = Waiter { address: place as *const T as usize, thread: intrinsics::thread_current() };
    heap::unseen(|| queue().push(me));
    while let Some(position) = queue().iter().position(|waiter| *waiter == me) {
        if deadline != FOREVER && intrinsics::clock() >= deadline {
            queue().remove(position);
            return false;
        }
        intrinsics::thread_park(deadline);
    }
    true
}

/// Wakes the thread that has waited longest for `place`, if there is one.
pub(crate) fn wake_one<T>(place: &T) -> bool {
    wake_at(place as *const T as usize)
}

pub(crate) fn wake_at(address: usize) -> bool {
    let queue = queue();
    let mut position = 0;
    while position < queue.len() {
        if queue[position].address == address {
            intrinsics::thread_unpark(queue.remove(position).thread);
            return true;
        }
        position += 1;
    }
    false
}

pub(crate) fn wake_all<T>(place: &T) {
    while wake_one(place) {}
}
