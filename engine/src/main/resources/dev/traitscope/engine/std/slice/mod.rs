//! Slices: views of elements that lie next to each other.

mod chunks;
mod compare;
mod escape;
mod index;
mod iter;
mod owned;
mod sort;
mod split;

pub(crate) use self::chunks::Remaining;
pub use self::chunks::{
    ArrayWindows, ChunkBy, ChunkByMut, Chunks, ChunksExact, ChunksExactMut, ChunksMut, RChunks,
    RChunksExact, RChunksExactMut, RChunksMut, Windows,
};
pub use self::escape::EscapeAscii;
pub(crate) use self::index::resolve_range;
pub use self::index::{GetDisjointMutError, SliceIndex};
pub use self::iter::{Iter, IterMut};
pub(crate) use self::owned::{Concat, Join};
pub use self::split::{
    RSplit, RSplitMut, RSplitN, RSplitNMut, Split, SplitInclusive, SplitInclusiveMut, SplitMut,
    SplitN, SplitNMut,
};
use crate::ops::RangeBounds;
use crate::{intrinsics, mem};

pub const unsafe fn from_raw_parts<'a, T>(data: *const T, len: usize) -> &'a [T] {
    unsafe { &*intrinsics::from_raw_parts::<[T]>(data as *const u8, len) }
}

pub const unsafe fn from_raw_parts_mut<'a, T>(data: *mut T, len: usize) -> &'a mut [T] {
    unsafe { &mut *intrinsics::from_raw_parts::<[T]>(data as *const u8, len) }
}

pub const fn from_ref<T>(s: &T) -> &[T] {
    unsafe { from_raw_parts::<T>(s, 1) }
}

pub const fn from_mut<T>(s: &mut T) -> &mut [T] {
    unsafe { from_raw_parts_mut::<T>(s, 1) }
}

impl<T> [T] {
    pub const fn len(&self) -> usize {
        intrinsics::metadata::<[T]>(self)
    }

    pub const fn is_empty(&self) -> bool {
        intrinsics::metadata::<[T]>(self) == 0
    }

    pub const fn as_ptr(&self) -> *const T {
        self as *const [T] as *const T
    }

    pub const fn as_mut_ptr(&mut self) -> *mut T {
        self as *mut [T] as *mut T
    }

    pub const fn as_ptr_range(&self) -> crate::ops::Range<*const T> {
        self.as_ptr()..self.as_ptr().wrapping_add(self.len())
    }

    pub const fn as_mut_ptr_range(&mut self) -> crate::ops::Range<*mut T> {
        let start = self.as_mut_ptr();
        start..start.wrapping_add(self.len())
    }

    pub const fn first(&self) -> Option<&T> {
        if let [first, ..] = self { Some(first) } else { None }
    }

    pub const fn first_mut(&mut self) -> Option<&mut T> {
        if let [first, ..] = self { Some(first) } else { None }
    }

    pub const fn last(&self) -> Option<&T> {
        if let [.., last] = self { Some(last) } else { None }
    }

    pub const fn last_mut(&mut self) -> Option<&mut T> {
        if let [.., last] = self { Some(last) } else { None }
    }

    pub const fn split_first(&self) -> Option<(&T, &[T])> {
        if let [first, rest @ ..] = self { Some((first, rest)) } else { None }
    }

    pub const fn split_first_mut(&mut self) -> Option<(&mut T, &mut [T])> {
        if let [first, rest @ ..] = self { Some((first, rest)) } else { None }
    }

    pub const fn split_last(&self) -> Option<(&T, &[T])> {
        if let [rest @ .., last] = self { Some((last, rest)) } else { None }
    }

    pub const fn split_last_mut(&mut self) -> Option<(&mut T, &mut [T])> {
        if let [rest @ .., last] = self { Some((last, rest)) } else { None }
    }

    #[track_caller]
    pub const fn split_at(&self, mid: usize) -> (&[T], &[T]) {
        assert!(mid <= self.len(), "mid > len");
        unsafe { self.split_at_unchecked(mid) }
    }

    #[track_caller]
    pub const fn split_at_mut(&mut self, mid: usize) -> (&mut [T], &mut [T]) {
        assert!(mid <= self.len(), "mid > len");
        unsafe { self.split_at_mut_unchecked(mid) }
    }

    pub const fn split_at_checked(&self, mid: usize) -> Option<(&[T], &[T])> {
        if mid <= self.len() { Some(self.split_at(mid)) } else { None }
    }

    pub const fn split_at_mut_checked(&mut self, mid: usize) -> Option<(&mut [T], &mut [T])> {
        if mid <= self.len() { Some(self.split_at_mut(mid)) } else { None }
    }

    pub const unsafe fn split_at_unchecked(&self, mid: usize) -> (&[T], &[T]) {
        let start = self.as_ptr();
        unsafe { (from_raw_parts(start, mid), from_raw_parts(start.add(mid), self.len() - mid)) }
    }

    pub const unsafe fn split_at_mut_unchecked(&mut self, mid: usize) -> (&mut [T], &mut [T]) {
        let start = self.as_mut_ptr();
        unsafe {
            (from_raw_parts_mut(start, mid), from_raw_parts_mut(start.add(mid), self.len() - mid))
        }
    }

    pub fn split_off_first<'a>(self: &mut &'a Self) -> Option<&'a T> {
        let (first, rest) = <[T]>::split_first(*self)?;
        *self = rest;
        Some(first)
    }

    pub fn split_off_last<'a>(self: &mut &'a Self) -> Option<&'a T> {
        let (last, rest) = <[T]>::split_last(*self)?;
        *self = rest;
        Some(last)
    }

    pub fn split_off_first_mut<'a>(self: &mut &'a mut Self) -> Option<&'a mut T> {
        let (first, rest) = mem::take(self).split_first_mut()?;
        *self = rest;
        Some(first)
    }

    pub fn split_off_last_mut<'a>(self: &mut &'a mut Self) -> Option<&'a mut T> {
        let (last, rest) = mem::take(self).split_last_mut()?;
        *self = rest;
        Some(last)
    }

    pub fn split_off<'a, R: RangeBounds<usize>>(self: &mut &'a Self, range: R) -> Option<&'a Self> {
        let (mid, takes_front) = index::one_sided(&range, self.len())?;
        let (front, back) = <[T]>::split_at(*self, mid);
        *self = if takes_front { back } else { front };
        Some(if takes_front { front } else { back })
    }

    pub fn split_off_mut<'a, R: RangeBounds<usize>>(
        self: &mut &'a mut Self,
        range: R,
    ) -> Option<&'a mut Self> {
        let (mid, takes_front) = index::one_sided(&range, self.len())?;
        let (front, back) = mem::take(self).split_at_mut(mid);
        let (taken, kept) = if takes_front { (front, back) } else { (back, front) };
        *self = kept;
        Some(taken)
    }

    #[track_caller]
    pub const fn swap(&mut self, a: usize, b: usize) {
        intrinsics::swap::<T>(&raw mut self[a], &raw mut self[b], 1)
    }

    pub const fn reverse(&mut self) {
        let mut rest = self;
        while let [first, middle @ .., last] = rest {
            mem::swap(first, last);
            rest = middle;
        }
    }

    #[track_caller]
    pub const fn rotate_left(&mut self, mid: usize) {
        assert!(mid <= self.len());
        let (front, back) = self.split_at_mut(mid);
        front.reverse();
        back.reverse();
        self.reverse();
    }

    #[track_caller]
    pub const fn rotate_right(&mut self, k: usize) {
        assert!(k <= self.len());
        self.rotate_left(self.len() - k)
    }

    pub fn fill(&mut self, value: T)
    where
        T: Clone,
    {
        if let [rest @ .., last] = self {
            for slot in rest {
                slot.clone_from(&value);
            }
            *last = value;
        }
    }

    pub fn fill_with<F: FnMut() -> T>(&mut self, mut f: F) {
        for slot in self {
            *slot = f();
        }
    }

    #[track_caller]
    pub fn clone_from_slice(&mut self, src: &[T])
    where
        T: Clone,
    {
        assert!(self.len() == src.len(), "destination and source slices have different lengths");
        for (slot, value) in self.iter_mut().zip(src) {
            slot.clone_from(value);
        }
    }

    #[track_caller]
    pub const fn copy_from_slice(&mut self, src: &[T])
    where
        T: Copy,
    {
        assert!(
            self.len() == src.len(),
            "copy_from_slice: source slice length ({}) does not match destination slice length ({})",
            src.len(),
            self.len()
        );
        intrinsics::copy(src.as_ptr(), self.as_mut_ptr(), src.len())
    }

    #[track_caller]
    pub fn copy_within<R: RangeBounds<usize>>(&mut self, src: R, dest: usize)
    where
        T: Copy,
    {
        let source = resolve_range(src, self.len());
        assert!(dest <= self.len() - source.len(), "dest is out of bounds");
        let start = self.as_mut_ptr();
        intrinsics::copy::<T>(
            start.wrapping_add(source.start),
            start.wrapping_add(dest),
            source.len(),
        )
    }

    #[track_caller]
    pub fn swap_with_slice(&mut self, other: &mut [T]) {
        assert!(self.len() == other.len(), "destination and source slices have different lengths");
        intrinsics::swap(self.as_mut_ptr(), other.as_mut_ptr(), other.len())
    }

    pub fn contains(&self, x: &T) -> bool
    where
        T: PartialEq,
    {
        self.iter().any(|element| *element == *x)
    }

    pub fn starts_with(&self, needle: &[T]) -> bool
    where
        T: PartialEq,
    {
        self.len() >= needle.len() && *needle == self[..needle.len()]
    }

    pub fn ends_with(&self, needle: &[T]) -> bool
    where
        T: PartialEq,
    {
        self.len() >= needle.len() && *needle == self[self.len() - needle.len()..]
    }

    pub fn strip_prefix<P: SlicePattern<Item = T> + ?Sized>(&self, prefix: &P) -> Option<&[T]>
    where
        T: PartialEq,
    {
        let prefix = prefix.elements();
        if self.starts_with(prefix) { Some(&self[prefix.len()..]) } else { None }
    }

    pub fn strip_suffix<P: SlicePattern<Item = T> + ?Sized>(&self, suffix: &P) -> Option<&[T]>
    where
        T: PartialEq,
    {
        let suffix = suffix.elements();
        if self.ends_with(suffix) { Some(&self[..self.len() - suffix.len()]) } else { None }
    }

    pub fn element_offset(&self, element: &T) -> Option<usize> {
        assert!(size_of::<T>() != 0, "elements are zero-sized");
        let bytes = (element as *const T).addr().wrapping_sub(self.as_ptr().addr());
        if bytes % size_of::<T>() == 0 && bytes < size_of_val(self) {
            Some(bytes / size_of::<T>())
        } else {
            None
        }
    }

    pub unsafe fn align_to<U>(&self) -> (&[T], &[U], &[T]) {
        let (before, count, covered) = self.aligned_part::<U>();
        let (front, rest) = self.split_at(before);
        let middle: &[U] = if count == 0 {
            &[]
        } else {
            unsafe { from_raw_parts(rest.as_ptr() as *const U, count) }
        };
        (front, middle, &rest[covered..])
    }

    pub unsafe fn align_to_mut<U>(&mut self) -> (&mut [T], &mut [U], &mut [T]) {
        let (before, count, covered) = self.aligned_part::<U>();
        let (front, rest) = self.split_at_mut(before);
        let middle: &mut [U] = if count == 0 {
            &mut []
        } else {
            unsafe { from_raw_parts_mut(rest.as_mut_ptr() as *mut U, count) }
        };
        (front, middle, &mut rest[covered..])
    }

    /// Where the elements can be read as `U`s: the first index, the number of `U`s and the number
    /// of `T`s.
    fn aligned_part<U>(&self) -> (usize, usize, usize) {
        if size_of::<T>() == 0 || size_of::<U>() == 0 {
            return (self.len(), 0, 0);
        }
        let before = self.as_ptr().align_offset(align_of::<U>()).min(self.len());
        let mut covered = self.len() - before;
        while covered * size_of::<T>() % size_of::<U>() != 0 {
            covered -= 1;
        }
        (before, covered * size_of::<T>() / size_of::<U>(), covered)
    }
}

/// What `strip_prefix` and `strip_suffix` take: a slice or an array.
pub(crate) trait SlicePattern {
    type Item;

    fn elements(&self) -> &[Self::Item];
}

impl<T> SlicePattern for [T] {
    type Item = T;

    fn elements(&self) -> &[T] {
        self
    }
}

impl<T, const N: usize> SlicePattern for [T; N] {
    type Item = T;

    fn elements(&self) -> &[T] {
        self
    }
}

impl<T> Default for &[T] {
    fn default() -> Self {
        &[]
    }
}

impl<T> Default for &mut [T] {
    fn default() -> Self {
        &mut []
    }
}

impl<T> AsRef<[T]> for [T] {
    fn as_ref(&self) -> &[T] {
        self
    }
}

impl<T> AsMut<[T]> for [T] {
    fn as_mut(&mut self) -> &mut [T] {
        self
    }
}
