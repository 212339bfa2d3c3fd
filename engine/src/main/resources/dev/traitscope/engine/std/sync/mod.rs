//! Sharing between threads. Threads change over only when one waits, so a plain cell is as good as
//! an atomic.

mod arc;
pub mod atomic;
mod barrier;
mod condvar;
#[allocates_otherwise = "channels"]
pub mod mpsc;
mod mutex;
mod once;
mod poison;
mod rwlock;
pub(crate) mod waiting;

pub use self::arc::{Arc, Weak};
pub use self::barrier::{Barrier, BarrierWaitResult};
pub use self::condvar::{Condvar, WaitTimeoutResult};
pub use self::mutex::{Mutex, MutexGuard};
pub use self::once::{LazyLock, ONCE_INIT, Once, OnceLock, OnceState};
pub use self::poison::{LockResult, PoisonError, TryLockError, TryLockResult};
pub use self::rwlock::{RwLock, RwLockReadGuard, RwLockWriteGuard};
