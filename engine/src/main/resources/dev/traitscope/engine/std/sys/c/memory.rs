//! The heap, and blocks of bytes.

use super::{bytes, errors, status};
use crate::sys::files;
use crate::{intrinsics, ptr};

const ALIGN: usize = 16;
pub(super) const PAGE: usize = 4096;

pub fn malloc(size: usize) -> *mut u8 {
    aligned_alloc(ALIGN, size)
}

pub fn aligned_alloc(align: usize, size: usize) -> *mut u8 {
    if size > isize::MAX as usize {
        ptr::null_mut()
    } else {
        intrinsics::system_reallocate(ptr::null_mut(), 0, align, size.max(1))
    }
}

pub fn posix_memalign(block: *mut *mut u8, align: usize, size: usize) -> i32 {
    if !align.is_power_of_two() || align < size_of::<usize>() {
        return errors::INVALID;
    }
    intrinsics::write(block, aligned_alloc(align, size));
    0
}

pub fn calloc(count: usize, size: usize) -> *mut u8 {
    let block = malloc(count.saturating_mul(size));
    if block.is_null() { block } else { memset(block, 0, count * size) }
}

pub fn realloc(block: *mut u8, size: usize) -> *mut u8 {
    if block.is_null() {
        malloc(size)
    } else if size == 0 {
        free(block);
        ptr::null_mut()
    } else {
        intrinsics::system_reallocate(block, intrinsics::block_size(block), ALIGN, size)
    }
}

pub fn free(block: *mut u8) {
    if !block.is_null() {
        intrinsics::system_reallocate(block, intrinsics::block_size(block), ALIGN, 0);
    }
}

pub use self::mmap as mmap64;

/// A file's mapping is a copy, so it cannot be one that writes back.
pub fn mmap(
    _hint: usize,
    length: usize,
    protection: i32,
    flags: i32,
    fd: i32,
    offset: i64,
) -> *mut u8 {
    const WRITABLE: i32 = 2;
    const SHARED: i32 = 1;
    const FIXED: i32 = 0x10;
    const ANONYMOUS: i32 = 0x20;
    if flags & FIXED != 0 || (flags & (SHARED | ANONYMOUS) == SHARED && protection & WRITABLE != 0)
    {
        intrinsics::unsupported("an `mmap` at a fixed address, or one that writes to its file,");
    }
    let block = calloc(length.next_multiple_of(PAGE), 1);
    let outcome = status(|| match flags & ANONYMOUS {
        _ if length == 0 || offset as usize % PAGE != 0 => errors::fail(errors::INVALID),
        0 => files::read_at(fd, bytes(block, length), offset as u64).map(drop),
        _ => Ok(()),
    });
    if outcome != 0 {
        free(block);
        return usize::MAX as *mut u8;
    }
    block
}

pub fn munmap(block: *mut u8, length: usize) -> i32 {
    if block as usize % PAGE != 0 || length.next_multiple_of(PAGE) != intrinsics::block_size(block)
    {
        intrinsics::unsupported("unmapping a part of a mapping");
    }
    free(block);
    0
}

pub fn memcpy(target: *mut u8, source: *const u8, length: usize) -> *mut u8 {
    intrinsics::copy(source, target, length);
    target
}

pub use self::{memcmp as bcmp, memcpy as memmove};

pub fn memset(target: *mut u8, byte: i32, length: usize) -> *mut u8 {
    intrinsics::write_bytes(target, byte as u8, length);
    target
}

pub fn memcmp(left: *const u8, right: *const u8, length: usize) -> i32 {
    let mut pairs = bytes(left, length).iter().zip(bytes(right, length).iter());
    pairs.find(|(x, y)| x != y).map_or(0, |(x, y)| *x as i32 - *y as i32)
}

pub fn memchr(start: *const u8, byte: i32, length: usize) -> *const u8 {
    let mut places = (0..length).map(|index| start.wrapping_add(index));
    places.find(|place| intrinsics::read(*place) == byte as u8).unwrap_or(ptr::null())
}

pub fn memrchr(start: *const u8, byte: i32, length: usize) -> *const u8 {
    let found = bytes(start, length).iter().rposition(|each| *each == byte as u8);
    found.map_or(ptr::null(), |index| start.wrapping_add(index))
}

pub fn memmem(start: *const u8, length: usize, needle: *const u8, size: usize) -> *const u8 {
    let is_at =
        |index: &usize| intrinsics::compare_bytes(start.wrapping_add(*index), needle, size) == 0;
    let found = (0..(length + 1).saturating_sub(size)).find(is_at);
    found.map_or(ptr::null(), |index| start.wrapping_add(index))
}

type Comparison = extern "C" fn(*const u8, *const u8) -> i32;

pub fn qsort(start: *mut u8, count: usize, size: usize, compare: Comparison) {
    let mut order: Vec<*const u8> =
        (0..count).map(|index| start.wrapping_add(index * size) as _).collect();
    order.sort_by(|left, right| compare(*left, *right).cmp(&0));
    let sorted = malloc(count * size);
    for (index, element) in order.into_iter().enumerate() {
        memcpy(sorted.wrapping_add(index * size), element, size);
    }
    memcpy(start, sorted, count * size);
    free(sorted);
}

pub fn bsearch(
    key: *const u8,
    start: *const u8,
    count: usize,
    size: usize,
    compare: Comparison,
) -> *const u8 {
    let (mut low, mut high) = (0, count);
    while low < high {
        let middle = low.midpoint(high);
        let element = start.wrapping_add(middle * size);
        match compare(key, element) {
            0 => return element,
            ..0 => high = middle,
            _ => low = middle + 1,
        }
    }
    ptr::null()
}
