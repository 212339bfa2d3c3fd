//! Raw blocks of heap memory.

use crate::intrinsics;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Layout {
    size: usize,
    align: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LayoutError;
error_message!(LayoutError, "invalid parameters to Layout::from_size_align");

impl Layout {
    pub const fn new<T>() -> Layout {
        Layout { size: size_of::<T>(), align: align_of::<T>() }
    }

    pub const fn for_value<T: ?Sized>(t: &T) -> Layout {
        Layout { size: size_of_val(t), align: align_of_val(t) }
    }

    pub const fn from_size_align(size: usize, align: usize) -> Result<Layout, LayoutError> {
        if align.is_power_of_two() && size <= isize::MAX as usize - (align - 1) {
            Ok(Layout { size, align })
        } else {
            Err(LayoutError)
        }
    }

    pub const unsafe fn from_size_align_unchecked(size: usize, align: usize) -> Layout {
        Layout { size, align }
    }

    pub const fn array<T>(n: usize) -> Result<Layout, LayoutError> {
        Layout::from_size_align(size_of::<T>().saturating_mul(n), align_of::<T>())
    }

    pub const fn size(&self) -> usize {
        self.size
    }

    pub const fn align(&self) -> usize {
        self.align
    }

    pub const fn align_to(&self, align: usize) -> Result<Layout, LayoutError> {
        Layout::from_size_align(self.size, if align > self.align { align } else { self.align })
    }

    pub const fn pad_to_align(&self) -> Layout {
        Layout { size: self.size.next_multiple_of(self.align), align: self.align }
    }

    pub const fn extend(&self, next: Layout) -> Result<(Layout, usize), LayoutError> {
        let offset = self.size.next_multiple_of(next.align);
        let align = if next.align > self.align { next.align } else { self.align };
        match Layout::from_size_align(offset.saturating_add(next.size), align) {
            Ok(layout) => Ok((layout, offset)),
            Err(error) => Err(error),
        }
    }
}

pub unsafe fn alloc(layout: Layout) -> *mut u8 {
    intrinsics::allocate(layout.size, layout.align)
}

pub unsafe fn alloc_zeroed(layout: Layout) -> *mut u8 {
    let block = intrinsics::allocate(layout.size, layout.align);
    intrinsics::write_bytes(block, 0, layout.size);
    block
}

pub unsafe fn realloc(ptr: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
    intrinsics::reallocate(ptr, layout.size, layout.align, new_size)
}

pub unsafe fn dealloc(ptr: *mut u8, layout: Layout) {
    intrinsics::deallocate(ptr, layout.size, layout.align)
}

pub fn handle_alloc_error(layout: Layout) -> ! {
    eprintln!("memory allocation of {} bytes failed", layout.size);
    intrinsics::abort()
}

pub unsafe trait GlobalAlloc {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8;
    unsafe fn dealloc(&self, ptr: *mut u8, layout: Layout);

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        let block = unsafe { self.alloc(layout) };
        if !block.is_null() {
            intrinsics::write_bytes(block, 0, layout.size);
        }
        block
    }

    unsafe fn realloc(&self, ptr: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        let block = unsafe { self.alloc(Layout { size: new_size, align: layout.align }) };
        if !block.is_null() {
            intrinsics::copy::<u8>(ptr, block, layout.size.min(new_size));
            unsafe { self.dealloc(ptr, layout) };
        }
        block
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct System;

unsafe impl GlobalAlloc for System {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        unsafe { alloc(layout) }
    }

    unsafe fn dealloc(&self, ptr: *mut u8, layout: Layout) {
        unsafe { dealloc(ptr, layout) }
    }
}
