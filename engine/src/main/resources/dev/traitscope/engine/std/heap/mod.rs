//! Makes the model's allocations those of the real library, in number and size, as the counters and
//! a program's `#[global_allocator]` see them.
//!
//! - A block that only the model needs is allocated inside `unseen`.
//! - One that has another size than the real one is unseen too, and then `stands_for` that.
//! - A function or module where neither will do is marked `#[allocates_otherwise = "what"]`. A
//!   program that has its own allocator and calls into it gets the answer "unsupported".

#[on_demand]
pub(crate) mod own;

use crate::alloc::{self, Layout};
use crate::intrinsics;

/// One call of a method of `GlobalAlloc`.
pub(crate) enum Request {
    Alloc(Layout),
    Zeroed(Layout),
    Realloc(*mut u8, Layout, usize),
    Dealloc(*mut u8, Layout),
}

/// The label of an unseen block that stands for nothing. Any other but 0 is a `StandIn`'s address.
const UNSEEN: usize = 1;

/// A block that was asked of the program's allocator only to be given back with an unseen one.
struct StandIn {
    block: *mut u8,
    size: usize,
    align: usize,
}

/// Whether a refusal by the allocator should have become an `Err`.
static mut FALLIBLE: bool = false;

/// `work` must not panic, or call any of the program's code.
pub(crate) fn unseen<R>(work: impl FnOnce() -> R) -> R {
    let outer = intrinsics::is_unseen();
    intrinsics::set_unseen(true);
    let result = work();
    intrinsics::set_unseen(outer);
    result
}

/// Accounts for a real block that lives as long as this unseen one.
pub(crate) fn stands_for<T>(unseen_block: *const T, size: usize, align: usize) {
    if intrinsics::has_allocator() {
        let real = StandIn { block: intrinsics::allocate(size, align), size, align };
        intrinsics::relabel(unseen_block as *mut u8, unseen(|| Box::into_raw(Box::new(real))) as usize);
    } else {
        intrinsics::count_allocation(size);
    }
}

/// Accounts for a real block of bytes that is never freed.
pub(crate) fn lasting(size: usize, align: usize) {
    if intrinsics::has_allocator() {
        intrinsics::allocate(size, align);
    } else {
        intrinsics::count_allocation(size);
    }
}

/// Like `intrinsics::allocate`.
pub(crate) fn allocate_zeroed(size: usize, align: usize) -> *mut u8 {
    if size == 0 {
        return align as *mut u8;
    }
    let layout = unsafe { Layout::from_size_align_unchecked(size, align) };
    granted(unsafe { alloc::alloc_zeroed(layout) }, layout)
}

/// Runs the part of a `try_reserve` that allocates.
pub(crate) fn fallible(work: impl FnOnce()) {
    unsafe { FALLIBLE = true };
    work();
    unsafe { FALLIBLE = false };
}

fn granted(block: *mut u8, layout: Layout) -> *mut u8 {
    if block as usize != 0 {
        block
    } else if unsafe { FALLIBLE } {
        intrinsics::unsupported("a `try_reserve` that the global allocator refuses")
    } else {
        alloc::handle_alloc_error(layout)
    }
}
