//! File descriptors, owned, borrowed and raw.

use crate::fmt::{self, Debug, Formatter};
use crate::fs::File;
use crate::io::{self, IsTerminal, Stderr, StderrLock, Stdin, StdinLock, Stdout, StdoutLock};
use crate::marker::PhantomData;
use crate::mem::ManuallyDrop;
use crate::rc::Rc;
use crate::sync::Arc;
use crate::sys;

pub type RawFd = i32;

/// Any number but -1.
#[derive(Clone, Copy)]
#[repr(transparent)]
#[valid_range(0, 0xFFFF_FFFE)]
struct Number(u32);

impl Number {
    const fn of(fd: RawFd) -> Number {
        assert!(fd != -1, "fd != -1");
        Number(fd as u32)
    }
}

#[repr(transparent)]
pub struct OwnedFd {
    fd: Number,
}

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct BorrowedFd<'fd> {
    fd: Number,
    owner: PhantomData<&'fd OwnedFd>,
}

impl OwnedFd {
    pub(crate) fn of(fd: RawFd) -> OwnedFd {
        OwnedFd { fd: Number::of(fd) }
    }

    pub(crate) fn raw(&self) -> RawFd {
        self.fd.0 as RawFd
    }

    pub fn try_clone(&self) -> io::Result<OwnedFd> {
        self.as_fd().try_clone_to_owned()
    }
}

impl Drop for OwnedFd {
    fn drop(&mut self) {
        if sys::descriptors::close(self.raw()).is_err() {
            eprintln!("fatal runtime error: an owned file descriptor was already closed");
            crate::process::abort();
        }
    }
}

impl BorrowedFd<'_> {
    pub const unsafe fn borrow_raw(fd: RawFd) -> Self {
        BorrowedFd { fd: Number::of(fd), owner: PhantomData }
    }

    pub fn try_clone_to_owned(&self) -> io::Result<OwnedFd> {
        sys::descriptors::duplicate(self.as_raw_fd(), 3, true).map(OwnedFd::of)
    }
}

pub trait AsFd {
    fn as_fd(&self) -> BorrowedFd<'_>;
}

pub trait AsRawFd {
    fn as_raw_fd(&self) -> RawFd;
}

pub trait FromRawFd {
    unsafe fn from_raw_fd(fd: RawFd) -> Self;
}

pub trait IntoRawFd {
    fn into_raw_fd(self) -> RawFd;
}

macro_rules! lends {
    ($($($lender:ty),* => |$value:pat_param| $fd:expr;)*) => {$($(
        impl AsRawFd for $lender {
            fn as_raw_fd(&self) -> RawFd {
                let $value = self;
                $fd
            }
        }

        impl AsFd for $lender {
            fn as_fd(&self) -> BorrowedFd<'_> {
                unsafe { BorrowedFd::borrow_raw(self.as_raw_fd()) }
            }
        }
    )*)*};
}

lends! {
    OwnedFd, BorrowedFd<'_> => |descriptor| descriptor.fd.0 as RawFd;
    Stdin, StdinLock<'_> => |_| 0;
    Stdout, StdoutLock<'_> => |_| 1;
    Stderr, StderrLock<'_> => |_| 2;
}

macro_rules! descriptors {
    ($($descriptor:ty, $name:literal;)*) => {$(
        impl Debug for $descriptor {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.debug_struct($name).field("fd", &self.as_raw_fd()).finish()
            }
        }

        impl IsTerminal for $descriptor {
            fn is_terminal(&self) -> bool {
                false
            }
        }
    )*};
}

descriptors! {
    OwnedFd, "OwnedFd";
    BorrowedFd<'_>, "BorrowedFd";
}

macro_rules! through_pointers {
    ($([$($bounds:tt)*] $name:ident::$method:ident -> $output:ty: $pointer:ty;)*) => {$(
        impl<T: $name $($bounds)*> $name for $pointer {
            fn $method(&self) -> $output {
                T::$method(self)
            }
        }
    )*};
}

through_pointers! {
    [+ ?Sized] AsFd::as_fd -> BorrowedFd<'_>: &T;
    [+ ?Sized] AsFd::as_fd -> BorrowedFd<'_>: &mut T;
    [+ ?Sized] AsFd::as_fd -> BorrowedFd<'_>: Box<T>;
    [+ ?Sized] AsFd::as_fd -> BorrowedFd<'_>: Rc<T>;
    [+ ?Sized] AsFd::as_fd -> BorrowedFd<'_>: Arc<T>;
    [] AsRawFd::as_raw_fd -> RawFd: Box<T>;
    [] AsRawFd::as_raw_fd -> RawFd: Rc<T>;
    [] AsRawFd::as_raw_fd -> RawFd: Arc<T>;
}

impl FromRawFd for OwnedFd {
    unsafe fn from_raw_fd(fd: RawFd) -> OwnedFd {
        OwnedFd::of(fd)
    }
}

impl IntoRawFd for OwnedFd {
    fn into_raw_fd(self) -> RawFd {
        ManuallyDrop::new(self).raw()
    }
}

impl AsRawFd for RawFd {
    fn as_raw_fd(&self) -> RawFd {
        *self
    }
}

impl FromRawFd for RawFd {
    unsafe fn from_raw_fd(fd: RawFd) -> RawFd {
        fd
    }
}

impl IntoRawFd for RawFd {
    fn into_raw_fd(self) -> RawFd {
        self
    }
}

owns_descriptor!(File);
