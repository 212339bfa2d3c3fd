//! The C library. A call of a foreign function reaches the public function of its name here.
//!
//! A variadic function takes all the words that it may be given, and gets zeros for the rest.

mod dynamic;
mod files;
mod maths;
mod memory;
mod polling;
mod process;
mod text;
mod threads;
mod time;

pub use self::{
    dynamic::*, files::*, maths::*, memory::*, polling::*, process::*, text::*, threads::*, time::*,
};

use super::errors;
use crate::ffi::OsStr;
use crate::path::Path;
use crate::{intrinsics, io, slice};

/// The value, or else -1 with `errno` set.
fn answer(work: impl FnOnce() -> io::Result<isize>) -> isize {
    work().unwrap_or_else(|error| refuse(error.raw_os_error().unwrap_or(errors::INVALID)) as isize)
}

/// 0, or else -1 with `errno` set.
fn status(work: impl FnOnce() -> io::Result<()>) -> i32 {
    answer(|| work().map(|()| 0)) as i32
}

fn refuse(code: i32) -> i32 {
    intrinsics::write(errors::errno(), code);
    -1
}

fn unmodelled(what: String) -> ! {
    intrinsics::unsupported(what.leak())
}

fn bytes<'a>(start: *const u8, length: usize) -> &'a mut [u8] {
    if length == 0 {
        &mut []
    } else {
        unsafe { slice::from_raw_parts_mut(start as *mut u8, length) }
    }
}

/// The bytes before the terminating zero.
fn text<'a>(start: *const u8) -> &'a [u8] {
    bytes(start, strlen(start))
}

fn path<'a>(start: *const u8) -> &'a Path {
    Path::new(OsStr::of(text(start)))
}

/// A copy with a terminating zero, from `malloc`.
fn terminated(content: &[u8]) -> *mut u8 {
    memcpy(calloc(content.len() + 1, 1), content.as_ptr(), content.len())
}
