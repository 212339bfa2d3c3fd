//! Work that is done once, by whichever thread comes first.

use super::waiting::{self, FOREVER};
use crate::cell::{Cell, UnsafeCell};
use crate::fmt::{self, Debug, Formatter};
use crate::mem::{self, ManuallyDrop};
use crate::ops::{Deref, DerefMut};
use crate::panic::{RefUnwindSafe, UnwindSafe};

#[derive(Clone, Copy, PartialEq)]
#[repr(u32)]
enum Stage {
    New,
    Running,
    Poisoned,
    Complete,
}

pub struct Once {
    stage: Cell<Stage>,
}

pub const ONCE_INIT: Once = Once::new();

unsafe impl Sync for Once {}
impl RefUnwindSafe for Once {}
debug_opaque!([] Once, "Once");

#[derive(Debug)]
pub struct OnceState {
    poisoned: bool,
}

impl !Sync for OnceState {}
impl !RefUnwindSafe for OnceState {}

impl OnceState {
    pub fn is_poisoned(&self) -> bool {
        self.poisoned
    }
}

/// Leaves the `Once` at `outcome`, even if its work panics.
struct Attempt<'a> {
    once: &'a Once,
    outcome: Stage,
}

impl Drop for Attempt<'_> {
    fn drop(&mut self) {
        self.once.stage.set(self.outcome);
        waiting::wake_all(self.once);
    }
}

impl Once {
    pub const fn new() -> Once {
        Once { stage: Cell::new(Stage::New) }
    }

    pub fn is_completed(&self) -> bool {
        matches!(self.stage.get(), Stage::Complete)
    }

    #[track_caller]
    pub fn call_once<F: FnOnce()>(&self, f: F) {
        self.wait_while_running();
        self.check_not_poisoned();
        self.call_once_force(|_| f());
    }

    pub fn call_once_force<F: FnOnce(&OnceState)>(&self, f: F) {
        self.wait_while_running();
        if !self.is_completed() {
            let poisoned = self.stage.replace(Stage::Running) == Stage::Poisoned;
            let mut attempt = Attempt { once: self, outcome: Stage::Poisoned };
            f(&OnceState { poisoned });
            attempt.outcome = Stage::Complete;
        }
    }

    pub fn wait(&self) {
        while !self.is_completed() {
            self.check_not_poisoned();
            waiting::wait(self, FOREVER);
        }
    }

    pub fn wait_force(&self) {
        while !self.is_completed() {
            waiting::wait(self, FOREVER);
        }
    }

    fn wait_while_running(&self) {
        while let Stage::Running = self.stage.get() {
            waiting::wait(self, FOREVER);
        }
    }

    #[track_caller]
    fn check_not_poisoned(&self) {
        if let Stage::Poisoned = self.stage.get() {
            panic!("Once instance has previously been poisoned");
        }
    }
}

/// Room for a value, which is there once the `Once` beside it is complete.
union Slot<T, F> {
    value: ManuallyDrop<T>,
    before: ManuallyDrop<F>,
}

pub struct OnceLock<T> {
    once: Once,
    slot: UnsafeCell<Slot<T, ()>>,
}

unsafe impl<T: Sync + Send> Sync for OnceLock<T> {}
impl<T: RefUnwindSafe + UnwindSafe> RefUnwindSafe for OnceLock<T> {}

impl<T> OnceLock<T> {
    pub const fn new() -> OnceLock<T> {
        OnceLock {
            once: Once::new(),
            slot: UnsafeCell::new(Slot { before: ManuallyDrop::new(()) }),
        }
    }

    fn place(&self) -> *mut T {
        self.slot.get() as *mut T
    }

    pub fn get(&self) -> Option<&T> {
        if self.once.is_completed() { Some(unsafe { &*self.place() }) } else { None }
    }

    pub fn get_mut(&mut self) -> Option<&mut T> {
        if self.once.is_completed() { Some(unsafe { &mut *self.place() }) } else { None }
    }

    pub fn wait(&self) -> &T {
        self.once.wait_force();
        unsafe { &*self.place() }
    }

    pub fn set(&self, value: T) -> Result<(), T> {
        self.once.wait_while_running();
        if self.once.is_completed() {
            return Err(value);
        }
        self.get_or_init(|| value);
        Ok(())
    }

    pub fn get_or_init<F: FnOnce() -> T>(&self, f: F) -> &T {
        self.once.call_once_force(|_| unsafe { self.place().write(f()) });
        unsafe { &*self.place() }
    }

    pub fn into_inner(mut self) -> Option<T> {
        self.take()
    }

    pub fn take(&mut self) -> Option<T> {
        let once = mem::replace(&mut self.once, Once::new());
        if once.is_completed() { Some(unsafe { self.place().read() }) } else { None }
    }
}

impl<T> Drop for OnceLock<T> {
    fn drop(&mut self) {
        self.take();
    }
}

impl<T> Default for OnceLock<T> {
    fn default() -> OnceLock<T> {
        OnceLock::new()
    }
}

impl<T> From<T> for OnceLock<T> {
    fn from(value: T) -> OnceLock<T> {
        let lock = OnceLock::new();
        lock.get_or_init(|| value);
        lock
    }
}

impl<T: Clone> Clone for OnceLock<T> {
    fn clone(&self) -> OnceLock<T> {
        match self.get() {
            Some(value) => OnceLock::from(value.clone()),
            None => OnceLock::new(),
        }
    }
}

impl<T: PartialEq> PartialEq for OnceLock<T> {
    fn eq(&self, other: &OnceLock<T>) -> bool {
        self.get() == other.get()
    }
}

impl<T: Eq> Eq for OnceLock<T> {}

impl<T: Debug> Debug for OnceLock<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        debug_content("OnceLock", self.get(), f)
    }
}

fn debug_content<T: Debug>(name: &str, content: Option<&T>, f: &mut Formatter<'_>) -> fmt::Result {
    match content {
        Some(value) => f.debug_tuple(name).field(value).finish(),
        None => f.debug_tuple(name).field(&format_args!("<uninit>")).finish(),
    }
}

pub struct LazyLock<T, F = fn() -> T> {
    once: Once,
    slot: UnsafeCell<Slot<T, F>>,
}

unsafe impl<T: Sync + Send, F: Send> Sync for LazyLock<T, F> {}
impl<T: RefUnwindSafe + UnwindSafe, F: UnwindSafe> RefUnwindSafe for LazyLock<T, F> {}

impl<T, F: FnOnce() -> T> LazyLock<T, F> {
    pub const fn new(f: F) -> LazyLock<T, F> {
        LazyLock { once: Once::new(), slot: UnsafeCell::new(Slot { before: ManuallyDrop::new(f) }) }
    }

    pub fn force(this: &LazyLock<T, F>) -> &T {
        let slot = this.slot.get();
        this.once.call_once_force(|state| {
            assert!(!state.is_poisoned(), "LazyLock instance has previously been poisoned");
            let init = unsafe { (slot as *mut F).read() };
            unsafe { (slot as *mut T).write(init()) };
        });
        unsafe { &*(slot as *mut T) }
    }

    pub fn force_mut(this: &mut LazyLock<T, F>) -> &mut T {
        LazyLock::force(this);
        unsafe { &mut *(this.slot.get() as *mut T) }
    }
}

impl<T, F> LazyLock<T, F> {
    pub fn get(this: &LazyLock<T, F>) -> Option<&T> {
        if this.once.is_completed() { Some(unsafe { &*(this.slot.get() as *mut T) }) } else { None }
    }

    pub fn get_mut(this: &mut LazyLock<T, F>) -> Option<&mut T> {
        if this.once.is_completed() {
            Some(unsafe { &mut *(this.slot.get() as *mut T) })
        } else {
            None
        }
    }
}

impl<T, F> Drop for LazyLock<T, F> {
    fn drop(&mut self) {
        match self.once.stage.get() {
            Stage::New => drop(unsafe { (self.slot.get() as *mut F).read() }),
            Stage::Complete => drop(unsafe { (self.slot.get() as *mut T).read() }),
            Stage::Running | Stage::Poisoned => {}
        }
    }
}

impl<T, F: FnOnce() -> T> Deref for LazyLock<T, F> {
    type Target = T;

    fn deref(&self) -> &T {
        LazyLock::force(self)
    }
}

impl<T, F: FnOnce() -> T> DerefMut for LazyLock<T, F> {
    fn deref_mut(&mut self) -> &mut T {
        LazyLock::force_mut(self)
    }
}

impl<T: Default> Default for LazyLock<T> {
    fn default() -> LazyLock<T> {
        LazyLock::new(T::default as fn() -> T)
    }
}

impl<T: Debug, F> Debug for LazyLock<T, F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        debug_content("LazyLock", LazyLock::get(self), f)
    }
}
