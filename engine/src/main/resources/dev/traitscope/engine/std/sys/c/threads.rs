//! Threads, and the futex that locks are built on.

use super::time::{self, Time};
use super::{errors, refuse, unmodelled};
use crate::sync::waiting::{self, FOREVER};
use crate::{intrinsics, sys};

static mut KEYS: u32 = 0;

pub fn sched_yield() -> i32 {
    intrinsics::thread_yield();
    0
}

pub fn pthread_self() -> usize {
    intrinsics::thread_current() + 1
}

pub fn pthread_equal(left: usize, right: usize) -> i32 {
    (left == right) as i32
}

pub fn gettid() -> i32 {
    super::getpid() + intrinsics::thread_current() as i32
}

/// The process cannot fork, so the handlers are never due.
pub fn pthread_atfork(_before: usize, _in_parent: usize, _in_child: usize) -> i32 {
    0
}

pub fn pthread_key_create(key: *mut u32, destructor: usize) -> i32 {
    if destructor != 0 {
        intrinsics::unsupported("a destructor for `pthread_key_create`");
    }
    unsafe {
        *key = KEYS;
        KEYS += 1;
    }
    0
}

pub fn pthread_getspecific(key: u32) -> *mut u8 {
    intrinsics::read(intrinsics::thread_local(sys::FIRST_C_KEY + key as usize))
}

pub fn pthread_setspecific(key: u32, value: *mut u8) -> i32 {
    intrinsics::write(intrinsics::thread_local(sys::FIRST_C_KEY + key as usize), value);
    0
}

pub(super) fn futex(
    word: *const u32,
    operation: i32,
    value: u32,
    timeout: *const Time,
    bits: u32,
) -> i32 {
    const WAIT: i32 = 0;
    const WAKE: i32 = 1;
    const WAIT_UNTIL: i32 = 9;
    const WAKE_BITS: i32 = 10;
    const PRIVATE: i32 = 128;
    const ON_WALL_CLOCK: i32 = 256;
    // A wake may come after its word is freed, so only a wait looks at it.
    let address = word as usize;
    let deadline = match operation & !(PRIVATE | ON_WALL_CLOCK) {
        WAIT_UNTIL | WAKE_BITS if bits != u32::MAX => {
            intrinsics::unsupported("a futex with a set of bits")
        }
        WAKE | WAKE_BITS => {
            return (0..value).take_while(|_| waiting::wake_at(address)).count() as i32;
        }
        WAIT | WAIT_UNTIL if timeout.is_null() => FOREVER,
        WAIT => waiting::deadline_after(intrinsics::read(timeout).duration()),
        WAIT_UNTIL => time::deadline_at(intrinsics::read(timeout), operation & ON_WALL_CLOCK != 0),
        other => unmodelled(format!("futex operation {other}")),
    };
    if intrinsics::read(word) != value {
        refuse(errors::WOULD_BLOCK)
    } else if waiting::wait(unsafe { &*word }, deadline) {
        0
    } else {
        refuse(errors::TIMED_OUT)
    }
}
