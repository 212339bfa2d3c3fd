//! Threads, on the machine's deterministic scheduler: one runs until it waits or gives way.

mod local;
#[allocates_otherwise = "threads"]
mod spawning;

pub(crate) use self::local::run_local_destructors;
pub use self::local::{AccessError, LocalKey};
pub use self::spawning::{Builder, JoinHandle, Scope, ScopedJoinHandle, scope, spawn};

use crate::any::Any;
use crate::fmt::{self, Debug, Formatter};
use crate::heap;
use crate::num::NonZero;
use crate::sync::Arc;
use crate::sync::atomic::{AtomicBool, Ordering};
use crate::sync::waiting::{self, FOREVER};
use crate::time::Duration;
use crate::{intrinsics, io, result};

pub type Result<T> = result::Result<T, Box<dyn Any + Send + 'static>>;

/// The key of the thread's word that holds its boxed `Thread`. No static has this address.
const CURRENT_KEY: usize = 2;
/// How many locks, sends and atomic operations a thread does before the next one has a turn.
const TURN_LENGTH: u32 = 64;

static mut TURN_USED: u32 = 0;
static mut LAST_ID: u64 = 1;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct ThreadId(NonZero<u64>);

struct Identity {
    id: ThreadId,
    name: Option<String>,
    unparked: AtomicBool,
}

#[derive(Clone)]
pub struct Thread {
    identity: Arc<Identity>,
}

impl Thread {
    fn numbered(number: u64, name: Option<String>) -> Thread {
        let id = ThreadId(NonZero::new(number).unwrap());
        Thread { identity: Arc::new(Identity { id, name, unparked: AtomicBool::new(false) }) }
    }

    fn next(name: Option<String>) -> Thread {
        unsafe { LAST_ID += 1 };
        Thread::numbered(unsafe { LAST_ID }, name)
    }

    fn make_current(self) {
        unsafe {
            *intrinsics::thread_local(CURRENT_KEY) = Box::into_raw(Box::new(self)) as *mut u8
        };
    }

    pub fn id(&self) -> ThreadId {
        self.identity.id
    }

    pub fn name(&self) -> Option<&str> {
        self.identity.name.as_deref()
    }

    pub fn unpark(&self) {
        self.identity.unparked.store(true, Ordering::Release);
        waiting::wake_all(&self.identity.unparked);
    }
}

impl Debug for Thread {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Thread")
            .field("id", &self.id())
            .field("name", &self.name())
            .finish_non_exhaustive()
    }
}

pub fn current() -> Thread {
    let word = intrinsics::thread_local(CURRENT_KEY);
    if unsafe { (*word).is_null() } {
        heap::unseen(|| Thread::numbered(1, Some(String::from("main"))).make_current());
    }
    unsafe { (*(*word as *const Thread)).clone() }
}

pub fn panicking() -> bool {
    crate::panicking::is_panicking()
}

pub fn yield_now() {
    intrinsics::thread_yield();
}

/// Gives way now and then, so that a thread which polls in a loop cannot keep the others from
/// running.
pub(crate) fn take_turns() {
    unsafe {
        TURN_USED += 1;
        if TURN_USED >= TURN_LENGTH {
            TURN_USED = 0;
            intrinsics::thread_yield();
        }
    }
}

pub fn sleep(duration: Duration) {
    let deadline = waiting::deadline_after(duration);
    while intrinsics::clock() < deadline {
        intrinsics::thread_park(deadline);
    }
}

pub fn sleep_ms(ms: u32) {
    sleep(Duration::from_millis(ms as u64));
}

pub fn park() {
    park_until(FOREVER);
}

pub fn park_timeout(timeout: Duration) {
    park_until(waiting::deadline_after(timeout));
}

pub fn park_timeout_ms(ms: u32) {
    park_timeout(Duration::from_millis(ms as u64));
}

fn park_until(deadline: u64) {
    let thread = current();
    let unparked = &thread.identity.unparked;
    if !unparked.swap(false, Ordering::Acquire) {
        waiting::wait(unparked, deadline);
        unparked.store(false, Ordering::Release);
    }
}

pub fn available_parallelism() -> io::Result<NonZero<usize>> {
    Ok(NonZero::new(crate::sys::PROCESSORS).unwrap())
}
