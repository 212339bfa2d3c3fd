//! Indexing slices by a position or a range.

use super::{from_raw_parts, from_raw_parts_mut};
use crate::error::Error;
use crate::fmt::{self, Display, Formatter};
use crate::ops::{
    Bound, Index, IndexMut, Range, RangeBounds, RangeFrom, RangeFull, RangeInclusive, RangeTo,
    RangeToInclusive,
};
use crate::{array, intrinsics};

/// What a `T` can be indexed by.
pub trait SliceIndex<T: ?Sized> {
    type Output: ?Sized;
    #[doc(hidden)]
    fn fits(&self, whole: &T) -> bool;

    /// Panics if the index does not fit.
    #[doc(hidden)]
    #[track_caller]
    fn part_of(self, whole: &T) -> &Self::Output;
    #[doc(hidden)]
    #[track_caller]
    fn part_of_mut(self, whole: &mut T) -> &mut Self::Output;
}

impl<T> SliceIndex<[T]> for usize {
    type Output = T;

    fn fits(&self, whole: &[T]) -> bool {
        *self < whole.len()
    }

    #[track_caller]
    fn part_of(self, whole: &[T]) -> &T {
        &(*whole)[self]
    }

    #[track_caller]
    fn part_of_mut(self, whole: &mut [T]) -> &mut T {
        &mut (*whole)[self]
    }
}

macro_rules! range_index {
    ($range:ty) => {
        impl<T> SliceIndex<[T]> for $range {
            type Output = [T];

            fn fits(&self, whole: &[T]) -> bool {
                let range = positions(self, whole.len());
                range.start <= range.end && range.end <= whole.len()
            }

            #[track_caller]
            fn part_of(self, whole: &[T]) -> &[T] {
                let range = resolve_range(self, whole.len());
                unsafe { from_raw_parts(whole.as_ptr().add(range.start), range.end - range.start) }
            }

            #[track_caller]
            fn part_of_mut(self, whole: &mut [T]) -> &mut [T] {
                let range = resolve_range(self, whole.len());
                unsafe {
                    from_raw_parts_mut(whole.as_mut_ptr().add(range.start), range.end - range.start)
                }
            }
        }

        impl SliceIndex<str> for $range {
            type Output = str;

            fn fits(&self, whole: &str) -> bool {
                whole.can_be_cut(positions(self, whole.len()))
            }

            #[track_caller]
            fn part_of(self, whole: &str) -> &str {
                unsafe { &*whole.cut(positions(&self, whole.len())) }
            }

            #[track_caller]
            fn part_of_mut(self, whole: &mut str) -> &mut str {
                unsafe { &mut *whole.cut(positions(&self, whole.len())) }
            }
        }
    };
}

range_index!(Range<usize>);
range_index!(RangeFrom<usize>);
range_index!(RangeTo<usize>);
range_index!(RangeInclusive<usize>);
range_index!(RangeToInclusive<usize>);
range_index!(crate::range::RangeInclusive<usize>);
range_index!(RangeFull);
range_index!((Bound<usize>, Bound<usize>));

/// The half-open range that the bounds name, not yet checked.
fn positions<R: RangeBounds<usize>>(bounds: &R, len: usize) -> Range<usize> {
    let start = match bounds.start_bound() {
        Bound::Included(start) => *start,
        Bound::Excluded(start) => start.saturating_add(1),
        Bound::Unbounded => 0,
    };
    let end = match bounds.end_bound() {
        Bound::Included(end) => end.saturating_add(1),
        Bound::Excluded(end) => *end,
        Bound::Unbounded => len,
    };
    start..end
}

/// The half-open range that the bounds name within `len` elements.
#[track_caller]
pub(crate) fn resolve_range<R: RangeBounds<usize>>(bounds: R, len: usize) -> Range<usize> {
    let range = positions(&bounds, len);
    if range.start > len {
        panic!("range start index {} out of range for slice of length {}", range.start, len);
    }
    if range.end > len {
        let written = match bounds.end_bound() {
            Bound::Included(end) => *end,
            _ => range.end,
        };
        panic!("range end index {} out of range for slice of length {}", written, len);
    }
    if range.start > range.end {
        panic!("slice index starts at {} but ends at {}", range.start, range.end);
    }
    range
}

/// Where a range with one open side cuts `len` elements, and whether it names the front.
pub(super) fn one_sided<R: RangeBounds<usize>>(bounds: &R, len: usize) -> Option<(usize, bool)> {
    let range = positions(bounds, len);
    let is_front = matches!(bounds.start_bound(), Bound::Unbounded);
    let mid = if is_front { range.end } else { range.start };
    if mid <= len { Some((mid, is_front)) } else { None }
}

impl<T, I: SliceIndex<[T]>> Index<I> for [T] {
    type Output = I::Output;

    #[track_caller]
    fn index(&self, index: I) -> &I::Output {
        index.part_of(self)
    }
}

impl<T, I: SliceIndex<[T]>> IndexMut<I> for [T] {
    #[track_caller]
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        index.part_of_mut(self)
    }
}

impl<T> [T] {
    pub fn get<I: SliceIndex<[T]>>(&self, index: I) -> Option<&I::Output> {
        if index.fits(self) { Some(index.part_of(self)) } else { None }
    }

    pub fn get_mut<I: SliceIndex<[T]>>(&mut self, index: I) -> Option<&mut I::Output> {
        if index.fits(self) { Some(index.part_of_mut(self)) } else { None }
    }

    pub unsafe fn get_unchecked<I: SliceIndex<[T]>>(&self, index: I) -> &I::Output {
        if index.fits(self) { index.part_of(self) } else { intrinsics::unreachable() }
    }

    pub unsafe fn get_unchecked_mut<I: SliceIndex<[T]>>(&mut self, index: I) -> &mut I::Output {
        if index.fits(self) { index.part_of_mut(self) } else { intrinsics::unreachable() }
    }

    pub fn get_disjoint_mut<I: DisjointIndex + SliceIndex<[T]>, const N: usize>(
        &mut self,
        indices: [I; N],
    ) -> Result<[&mut I::Output; N], GetDisjointMutError> {
        for (position, index) in indices.iter().enumerate() {
            if !index.fits(self) {
                return Err(GetDisjointMutError::IndexOutOfBounds);
            }
            let range = index.covered();
            if indices[..position]
                .iter()
                .map(I::covered)
                .any(|other| range.start < other.end && other.start < range.end)
            {
                return Err(GetDisjointMutError::OverlappingIndices);
            }
        }
        Ok(unsafe { self.get_disjoint_unchecked_mut(indices) })
    }

    pub unsafe fn get_disjoint_unchecked_mut<I: DisjointIndex + SliceIndex<[T]>, const N: usize>(
        &mut self,
        indices: [I; N],
    ) -> [&mut I::Output; N] {
        let whole: *mut [T] = self;
        array::from_fn(|position| unsafe {
            (&mut *whole).get_unchecked_mut(I::clone(&indices[position]))
        })
    }
}

/// The indices that `get_disjoint_mut` takes.
#[doc(hidden)]
pub trait DisjointIndex: Clone {
    fn covered(&self) -> Range<usize>;
}

impl DisjointIndex for usize {
    fn covered(&self) -> Range<usize> {
        *self..*self + 1
    }
}

impl DisjointIndex for Range<usize> {
    fn covered(&self) -> Range<usize> {
        self.start..self.end
    }
}

impl DisjointIndex for RangeInclusive<usize> {
    fn covered(&self) -> Range<usize> {
        positions(self, 0)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum GetDisjointMutError {
    IndexOutOfBounds,
    OverlappingIndices,
}

impl Display for GetDisjointMutError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::IndexOutOfBounds => "an index is out of bounds",
            Self::OverlappingIndices => "there were overlapping indices",
        })
    }
}

impl Error for GetDisjointMutError {}
