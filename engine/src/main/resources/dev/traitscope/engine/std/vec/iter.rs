//! Iterators that move elements out of a `Vec`.

use super::Buffer;
use crate::fmt::{self, Debug, Formatter};
use crate::iter::FusedIterator;
use crate::marker::PhantomData;
use crate::ops::{Range, RangeBounds};
use crate::panic::{RefUnwindSafe, UnwindSafe};
use crate::ptr::NonNull;
use crate::{intrinsics, mem, slice};

impl<T> Vec<T> {
    #[track_caller]
    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_, T> {
        let alive = slice::resolve_range(range, self.len);
        let tail = alive.end..self.len;
        self.len = alive.start;
        Drain { vec: self, alive, tail }
    }

    #[track_caller]
    pub fn splice<R: RangeBounds<usize>, I: IntoIterator<Item = T>>(
        &mut self,
        range: R,
        replace_with: I,
    ) -> Splice<'_, I::IntoIter> {
        Splice { inner: self.drain(range), replace_with: replace_with.into_iter() }
    }

    #[track_caller]
    pub fn extract_if<F: FnMut(&mut T) -> bool, R: RangeBounds<usize>>(
        &mut self,
        range: R,
        filter: F,
    ) -> ExtractIf<'_, T, F> {
        let unseen = slice::resolve_range(range, self.len);
        let old_len = mem::replace(&mut self.len, unseen.start);
        ExtractIf { vec: self, unseen, old_len, filter }
    }

    /// Moves the slots `tail` down to follow the last element.
    fn close_gap(&mut self, tail: Range<usize>) {
        self.buf.shift(tail.start, self.len, tail.len());
        self.len += tail.len();
    }
}

/// Owns the buffer, and the elements at the indices `alive`.
pub struct IntoIter<T> {
    pub(super) buf: NonNull<T>,
    pub(super) cap: usize,
    pub(super) alive: Range<usize>,
    owns: PhantomData<T>,
}

impl<T: UnwindSafe> UnwindSafe for IntoIter<T> {}

unsafe impl<T: Send> Send for IntoIter<T> {}
unsafe impl<T: Sync> Sync for IntoIter<T> {}

impl<T> IntoIterator for Vec<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        let (start, len, cap) = self.into_raw_parts();
        IntoIter { buf: NonNull { pointer: start }, cap, alive: 0..len, owns: PhantomData }
    }
}

/// The impls of a struct that owns the slots `alive` of a buffer.
macro_rules! moving_iterator {
    ($name:ty, $title:literal, |$this:ident| $start:expr) => {
        impl<T> $name {
            pub fn as_slice(&self) -> &[T] {
                unsafe { slice::from_raw_parts(self.slot(self.alive.start), self.alive.len()) }
            }

            fn slot(&self, index: usize) -> *mut T {
                let $this = self;
                intrinsics::offset($start.pointer, index as isize) as *mut T
            }
        }

        impl<T> Iterator for $name {
            type Item = T;

            fn next(&mut self) -> Option<T> {
                let index = self.alive.start;
                if index == self.alive.end {
                    return None;
                }
                self.alive.start = index + 1;
                Some(intrinsics::read::<T>(self.slot(index)))
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                let count = self.alive.end - self.alive.start;
                (count, Some(count))
            }
        }

        impl<T> DoubleEndedIterator for $name {
            fn next_back(&mut self) -> Option<T> {
                let index = self.alive.next_back()?;
                Some(intrinsics::read::<T>(self.slot(index)))
            }
        }

        impl<T> ExactSizeIterator for $name {}
        impl<T> FusedIterator for $name {}
        impl<T> AsRef<[T]> for $name {
            fn as_ref(&self) -> &[T] {
                self.as_slice()
            }
        }

        impl<T: Debug> Debug for $name {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.debug_tuple($title).field(&self.as_slice()).finish()
            }
        }
    };
}

moving_iterator!(IntoIter<T>, "IntoIter", |iter| iter.buf);

impl<T> IntoIter<T> {
    pub fn as_mut_slice(&mut self) -> &mut [T] {
        unsafe { slice::from_raw_parts_mut(self.slot(self.alive.start), self.alive.len()) }
    }
}

impl<T: Clone> Clone for IntoIter<T> {
    fn clone(&self) -> Self {
        self.as_slice().to_vec().into_iter()
    }
}

impl<T> Default for IntoIter<T> {
    fn default() -> Self {
        Vec::new().into_iter()
    }
}

impl<T> Drop for IntoIter<T> {
    fn drop(&mut self) {
        Buffer::from_raw_parts(self.buf.as_ptr(), self.cap)
            .drop_slots(self.alive.start, self.alive.end - self.alive.start)
    }
}

/// While it lives, the vector ends where the drained range starts.
pub struct Drain<'a, T: 'a> {
    vec: &'a mut Vec<T>,
    alive: Range<usize>,
    tail: Range<usize>,
}

impl<T: RefUnwindSafe> UnwindSafe for Drain<'_, T> {}

moving_iterator!(Drain<'_, T>, "Drain", |drain| drain.vec.buf.ptr);

impl<T> Drop for Drain<'_, T> {
    fn drop(&mut self) {
        self.vec.buf.drop_slots(self.alive.start, self.alive.len());
        self.vec.close_gap(self.tail.clone());
    }
}

pub struct Splice<'a, I: Iterator + 'a> {
    inner: Drain<'a, I::Item>,
    replace_with: I,
}

wrapped_iterator!([I: Iterator] Splice<'_, I> => I::Item, |element| element; double_ended exact_size);

impl<I: Iterator> Drop for Splice<'_, I> {
    fn drop(&mut self) {
        self.inner.by_ref().for_each(drop);
        let (drain, items) = (&mut self.inner, &mut self.replace_with);
        if drain.tail.is_empty() {
            return drain.vec.extend(items);
        }
        if !drain.fill(items) {
            return;
        }
        drain.widen(items.size_hint().0);
        if drain.fill(items) {
            let mut rest = Vec::from_iter(items).into_iter();
            drain.widen(rest.len());
            drain.fill(&mut rest);
        }
    }
}

impl<T> Drain<'_, T> {
    /// Writes items into the gap before the tail, and tells whether there were enough to close it.
    fn fill(&mut self, items: &mut impl Iterator<Item = T>) -> bool {
        while self.vec.len < self.tail.start {
            let Some(item) = items.next() else { return false };
            intrinsics::write(self.vec.buf.slot(self.vec.len), item);
            self.vec.len += 1;
        }
        true
    }

    fn widen(&mut self, count: usize) {
        if count > self.vec.capacity() - self.tail.end {
            self.vec.buf.grow(self.tail.end, count);
        }
        self.vec.buf.shift(self.tail.start, self.tail.start + count, self.tail.len());
        self.tail = self.tail.start + count..self.tail.end + count;
    }
}

/// While it lives, the vector holds only the elements that have been kept so far.
pub struct ExtractIf<'a, T, F> {
    vec: &'a mut Vec<T>,
    unseen: Range<usize>,
    old_len: usize,
    filter: F,
}

debug_fields!([T: Debug, F] ExtractIf<'_, T, F>, "ExtractIf");

impl<T, F: FnMut(&mut T) -> bool> Iterator for ExtractIf<'_, T, F> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        while self.unseen.start < self.unseen.end {
            let slot = self.vec.buf.slot(self.unseen.start);
            let extracted = (self.filter)(unsafe { &mut *slot });
            self.unseen.start += 1;
            if extracted {
                return Some(intrinsics::read::<T>(slot));
            }
            intrinsics::copy::<T>(slot, self.vec.buf.slot(self.vec.len), 1);
            self.vec.len += 1;
        }
        None
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.unseen.len()))
    }
}

impl<T, F> Drop for ExtractIf<'_, T, F> {
    fn drop(&mut self) {
        self.vec.close_gap(self.unseen.start..self.old_len)
    }
}

debug_opaque!([I: Iterator] Splice<'_, I>, "Splice");
