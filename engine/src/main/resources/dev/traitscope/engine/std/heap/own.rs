//! The heap of a program that has a `#[global_allocator]`. The machine calls these functions in place
//! of the intrinsics of the same names.

use super::{Request, StandIn, UNSEEN, granted};
use crate::alloc::{GlobalAlloc, Layout};
use crate::intrinsics::{self, relabel, system_reallocate};

pub(crate) fn ask_allocator<A: GlobalAlloc>(allocator: &A, request: Request) -> *mut u8 {
    unsafe {
        match request {
            Request::Alloc(layout) => allocator.alloc(layout),
            Request::Zeroed(layout) => allocator.alloc_zeroed(layout),
            Request::Realloc(block, layout, size) => allocator.realloc(block, layout, size),
            Request::Dealloc(block, layout) => {
                allocator.dealloc(block, layout);
                block
            }
        }
    }
}

pub(crate) fn allocate(size: usize, align: usize) -> *mut u8 {
    if size == 0 {
        align as *mut u8
    } else if intrinsics::is_unseen() {
        let block = system_reallocate(align as *mut u8, 0, align, size);
        relabel(block, UNSEEN);
        block
    } else {
        granted(intrinsics::ask_allocator(Request::Alloc(layout(size, align))), layout(size, align))
    }
}

pub(crate) fn reallocate(block: *mut u8, old_size: usize, align: usize, new_size: usize) -> *mut u8 {
    if old_size == 0 || new_size == 0 {
        deallocate(block, old_size, align);
        return allocate(new_size, align);
    }
    match relabel(block, 0) {
        0 => {
            let request = Request::Realloc(block, layout(old_size, align), new_size);
            granted(intrinsics::ask_allocator(request), layout(new_size, align))
        }
        label => {
            let moved = system_reallocate(block, old_size, align, new_size);
            relabel(moved, label);
            moved
        }
    }
}

pub(crate) fn deallocate(block: *mut u8, size: usize, align: usize) {
    if size == 0 {
        return;
    }
    let label = relabel(block, 0);
    if label == 0 {
        intrinsics::ask_allocator(Request::Dealloc(block, layout(size, align)));
        return;
    }
    system_reallocate(block, size, align, 0);
    if label != UNSEEN {
        let real = unsafe { Box::from_raw(label as *mut StandIn) };
        deallocate(real.block, real.size, real.align);
    }
}

fn layout(size: usize, align: usize) -> Layout {
    unsafe { Layout::from_size_align_unchecked(size, align) }
}
