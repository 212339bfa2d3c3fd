//! Reading, writing and comparing through raw pointers.

mod non_null;
mod raw;

pub use self::non_null::NonNull;
use crate::hash::{Hash, Hasher};
use crate::intrinsics;
pub use crate::{__addr_of as addr_of, __addr_of_mut as addr_of_mut};

pub const fn null<T>() -> *const T {
    0 as *const T
}

pub const fn null_mut<T>() -> *mut T {
    0 as *mut T
}

pub const fn dangling<T>() -> *const T {
    align_of::<T>() as *const T
}

pub const fn dangling_mut<T>() -> *mut T {
    align_of::<T>() as *mut T
}

pub const fn without_provenance<T>(addr: usize) -> *const T {
    addr as *const T
}

pub const fn without_provenance_mut<T>(addr: usize) -> *mut T {
    addr as *mut T
}

pub const fn with_exposed_provenance<T>(addr: usize) -> *const T {
    addr as *const T
}

pub const fn with_exposed_provenance_mut<T>(addr: usize) -> *mut T {
    addr as *mut T
}

pub const fn from_ref<T: ?Sized>(r: &T) -> *const T {
    r
}

pub const fn from_mut<T: ?Sized>(r: &mut T) -> *mut T {
    r
}

pub const fn slice_from_raw_parts<T>(data: *const T, len: usize) -> *const [T] {
    intrinsics::from_raw_parts::<[T]>(data as *const u8, len)
}

pub const fn slice_from_raw_parts_mut<T>(data: *mut T, len: usize) -> *mut [T] {
    intrinsics::from_raw_parts::<[T]>(data as *const u8, len)
}

pub const unsafe fn read<T>(src: *const T) -> T {
    intrinsics::read(src)
}

pub const unsafe fn read_unaligned<T>(src: *const T) -> T {
    intrinsics::read(src)
}

pub unsafe fn read_volatile<T>(src: *const T) -> T {
    intrinsics::read(src)
}

pub const unsafe fn write<T>(dst: *mut T, src: T) {
    intrinsics::write(dst, src)
}

pub const unsafe fn write_unaligned<T>(dst: *mut T, src: T) {
    intrinsics::write(dst, src)
}

pub unsafe fn write_volatile<T>(dst: *mut T, src: T) {
    intrinsics::write(dst, src)
}

pub const unsafe fn write_bytes<T>(dst: *mut T, val: u8, count: usize) {
    intrinsics::write_bytes(dst, val, count)
}

pub const unsafe fn copy<T>(src: *const T, dst: *mut T, count: usize) {
    intrinsics::copy(src, dst, count)
}

pub const unsafe fn copy_nonoverlapping<T>(src: *const T, dst: *mut T, count: usize) {
    intrinsics::copy(src, dst, count)
}

pub const unsafe fn replace<T>(dst: *mut T, src: T) -> T {
    let old = intrinsics::read::<T>(dst);
    intrinsics::write(dst, src);
    old
}

pub const unsafe fn swap<T>(x: *mut T, y: *mut T) {
    let first = intrinsics::read::<T>(x);
    intrinsics::copy::<T>(y, x, 1);
    intrinsics::write(y, first);
}

pub const unsafe fn swap_nonoverlapping<T>(x: *mut T, y: *mut T, count: usize) {
    intrinsics::swap(x, y, count)
}

pub unsafe fn drop_in_place<T: ?Sized>(to_drop: *mut T) {
    intrinsics::drop_in_place(to_drop)
}

pub fn eq<T: ?Sized>(a: *const T, b: *const T) -> bool {
    a.words() == b.words()
}

pub fn addr_eq<T: ?Sized, U: ?Sized>(p: *const T, q: *const U) -> bool {
    p.addr() == q.addr()
}

pub fn fn_addr_eq<T: FnPtr, U: FnPtr>(f: T, g: U) -> bool {
    f.address() == g.address()
}

pub fn hash<T: ?Sized, S: Hasher>(hashee: *const T, into: &mut S) {
    Hash::hash(&hashee, into)
}

/// The function pointer types.
pub(crate) trait FnPtr: Copy {
    fn address(self) -> usize {
        intrinsics::transmute::<Self, *const ()>(self) as usize
    }
}
