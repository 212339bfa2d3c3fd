//! Catching panics, and changing how they are reported.

#[on_demand]
mod in_core;

use crate::any::Any;
use crate::cell::UnsafeCell;
use crate::ffi::{CStr, CString};
use crate::fmt::{self, Debug, Display, Formatter};
use crate::intrinsics;
use crate::ops::{Deref, DerefMut};
use crate::panicking::{self, HOOK};
use crate::ptr::{self, NonNull};

/// A place in the source: file, line and column.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Location<'a> {
    place: (&'a str, u32, u32),
}

impl<'a> Location<'a> {
    #[track_caller]
    pub const fn caller() -> &'static Location<'static> {
        let place: *const (&'static str, u32, u32) = intrinsics::caller_location();
        unsafe { &*(place as *const Location<'static>) }
    }

    pub const fn file(&self) -> &'a str {
        self.place.0
    }

    pub fn file_as_c_str(&self) -> &'a CStr {
        Box::leak(CString::new(self.place.0).unwrap().into_boxed_c_str())
    }

    pub const fn line(&self) -> u32 {
        self.place.1
    }

    pub const fn column(&self) -> u32 {
        self.place.2
    }
}

impl Display for Location<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}:{}", self.place.0, self.place.1, self.place.2)
    }
}

impl Debug for Location<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Location")
            .field("file", &self.place.0)
            .field("line", &self.place.1)
            .field("column", &self.place.2)
            .finish()
    }
}

#[derive(Debug)]
pub struct PanicHookInfo<'a> {
    pub(crate) payload: &'a (dyn Any + Send),
    pub(crate) location: &'a Location<'a>,
}

pub type PanicInfo<'a> = PanicHookInfo<'a>;

impl<'a> PanicHookInfo<'a> {
    pub fn payload(&self) -> &(dyn Any + Send) {
        self.payload
    }

    pub fn payload_as_str(&self) -> Option<&str> {
        match self.payload.downcast_ref::<&'static str>() {
            Some(text) => Some(*text),
            None => self.payload.downcast_ref::<String>().map(String::as_str),
        }
    }

    pub fn location(&self) -> Option<&Location<'_>> {
        Some(self.location)
    }
}

impl Display for PanicHookInfo<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "panicked at {}", self.location)?;
        match self.payload_as_str() {
            Some(message) => write!(f, ":\n{}", message),
            None => Ok(()),
        }
    }
}

#[track_caller]
pub fn panic_any<M: 'static + Any + Send>(msg: M) -> ! {
    intrinsics::panic_started();
    panicking::raise(Box::new(msg))
}

pub fn catch_unwind<F: FnOnce() -> R + UnwindSafe, R>(
    f: F,
) -> Result<R, Box<dyn Any + Send + 'static>> {
    panicking::catch(f)
}

pub fn resume_unwind(payload: Box<dyn Any + Send>) -> ! {
    panicking::resume(payload)
}

pub fn set_hook(hook: Box<dyn Fn(&PanicHookInfo<'_>) + Sync + Send + 'static>) {
    unsafe { HOOK = Some(hook) };
}

pub fn take_hook() -> Box<dyn Fn(&PanicHookInfo<'_>) + Sync + Send + 'static> {
    match unsafe { ptr::replace(&raw mut HOOK, None) } {
        Some(hook) => hook,
        None => Box::new(panicking::default_hook),
    }
}

/// Types that show no broken state after a caught panic.
pub auto trait UnwindSafe {}
pub auto trait RefUnwindSafe {}
impl<T: ?Sized> !UnwindSafe for &mut T {}
impl<T: RefUnwindSafe + ?Sized> UnwindSafe for &T {}
impl<T: RefUnwindSafe + ?Sized> UnwindSafe for *const T {}
impl<T: RefUnwindSafe + ?Sized> UnwindSafe for *mut T {}
impl<T: RefUnwindSafe + ?Sized> UnwindSafe for NonNull<T> {}
impl<T: UnwindSafe + ?Sized> UnwindSafe for Box<T> {}
impl<T: UnwindSafe> UnwindSafe for crate::vec::Buffer<T> {}
impl<T: ?Sized> !RefUnwindSafe for UnsafeCell<T> {}
#[derive(Debug, Default)]
pub struct AssertUnwindSafe<T>(pub T);

impl<T> UnwindSafe for AssertUnwindSafe<T> {}
impl<T> RefUnwindSafe for AssertUnwindSafe<T> {}
impl<T> Deref for AssertUnwindSafe<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T> DerefMut for AssertUnwindSafe<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.0
    }
}

impl<R, F: FnOnce() -> R> FnOnce<()> for AssertUnwindSafe<F> {
    type Output = R;

    fn call_once(self, _args: ()) -> R {
        (self.0)()
    }
}
