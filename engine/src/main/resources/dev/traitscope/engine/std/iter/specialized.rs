//! What the real library knows of its own iterators, and collects them with fewer allocations for.

use super::collect::Outputs;
use super::*;
use crate::collections::{BinaryHeap, HashMap, HashSet, VecDeque, btree_map, btree_set, vec_deque};
use crate::hash::{BuildHasher, Hash};
use crate::ops::{Range, RangeFrom, RangeInclusive};
use crate::{array, intrinsics, option, result, slice, str, vec};

/// An iterator whose size hint is exact.
trait Trusted {
    fn is_trusted(&self) -> bool {
        true
    }
}

pub(crate) fn trusted_length<I: Iterator>(iter: &I) -> Option<usize> {
    if intrinsics::specialized(<Empty<()> as Trusted>::is_trusted, iter, false) {
        iter.size_hint().1
    } else {
        None
    }
}

macro_rules! trusted {
    ($([$($generics:tt)*] $($name:ty),*;)*) => {
        $(trusted!(@each [$($generics)*] $($name),*);)*
    };
    (@each $generics:tt $($name:ty),*) => {
        $(trusted!(@one $generics $name);)*
    };
    (@one [$($generics:tt)*] $name:ty) => {
        impl<$($generics)*> Trusted for $name {}
    };
}

trusted! {
    [] str::Bytes<'_>;
    [T] Range<T>, RangeFrom<T>, RangeInclusive<T>, Empty<T>, Once<T>, OnceWith<T>, Repeat<T>, RepeatN<T>,
        RepeatWith<T>, option::IntoIter<T>, option::Iter<'_, T>, option::IterMut<'_, T>, result::IntoIter<T>,
        result::Iter<'_, T>, result::IterMut<'_, T>, slice::Iter<'_, T>, slice::IterMut<'_, T>,
        slice::Windows<'_, T>, slice::Chunks<'_, T>, slice::ChunksMut<'_, T>, slice::ChunksExact<'_, T>,
        slice::ChunksExactMut<'_, T>, slice::RChunks<'_, T>, slice::RChunksMut<'_, T>,
        slice::RChunksExact<'_, T>, slice::RChunksExactMut<'_, T>, vec::IntoIter<T>, vec::Drain<'_, T>,
        vec_deque::IntoIter<T>, vec_deque::Iter<'_, T>, vec_deque::IterMut<'_, T>;
    [T] btree_set::Iter<'_, T>, btree_set::IntoIter<T>;
    [K, V] btree_map::Iter<'_, K, V>, btree_map::IterMut<'_, K, V>, btree_map::IntoIter<K, V>,
        btree_map::Keys<'_, K, V>, btree_map::Values<'_, K, V>, btree_map::ValuesMut<'_, K, V>,
        btree_map::IntoKeys<K, V>, btree_map::IntoValues<K, V>;
    [T, const N: usize] array::IntoIter<T, N>;
    [I: Trusted + ?Sized] &mut I;
    [I: Trusted] Cloned<I>, Copied<I>, Enumerate<I>, Fuse<I>, Rev<I>, Skip<I>, StepBy<I>, Take<I>;
    [I: Trusted + Iterator] Peekable<I>;
    [I: Trusted, F] Map<I, F>;
    [A: Trusted, B: Trusted] Chain<A, B>, Zip<A, B>;
    [I: Trusted, U: IntoIterator + FixedLength, F] FlatMap<I, U, F>;
    [I: Trusted + Iterator<Item = U>, U: IntoIterator + FixedLength] Flatten<I>;
}

/// An array, or a reference to one.
pub(super) trait FixedLength {
    const LENGTH: usize;
}

impl<T, const N: usize> FixedLength for [T; N] {
    const LENGTH: usize = N;
}

impl<T, const N: usize> FixedLength for &[T; N] {
    const LENGTH: usize = N;
}

impl<T, const N: usize> FixedLength for &mut [T; N] {
    const LENGTH: usize = N;
}

/// An iterator whose items all have one length.
trait OfArrays {
    fn item_length(&self) -> Option<usize>;
}

impl<I: Iterator<Item = U>, U: FixedLength> OfArrays for I {
    fn item_length(&self) -> Option<usize> {
        Some(U::LENGTH)
    }
}

pub(super) fn item_length<I: Iterator>(iter: &I) -> Option<usize> {
    intrinsics::specialized(<Empty<[(); 0]> as OfArrays>::item_length, iter, None)
}

/// A collection that is told beforehand how many items `unzip` will add.
trait Reserve {
    fn reserver(&self) -> Option<fn(*mut u8, usize)>;
}

macro_rules! reserve {
    ($([$($generics:tt)*] $name:ty;)*) => {$(
        impl<$($generics)*> Reserve for $name {
            fn reserver(&self) -> Option<fn(*mut u8, usize)> {
                Some(|this, count| unsafe { (*(this as *mut Self)).reserve(count) })
            }
        }
    )*};
}

reserve! {
    [] String;
    [T] Vec<T>;
    [T] VecDeque<T>;
    [T] BinaryHeap<T>;
    [T: Eq + Hash, S: BuildHasher] HashSet<T, S>;
    [K: Eq + Hash, V, S: BuildHasher] HashMap<K, V, S>;
}

pub(crate) fn make_room<C>(collection: &mut C, count: usize) {
    let reserver: Option<fn(*mut u8, usize)> =
        intrinsics::specialized(<String as Reserve>::reserver, &*collection, None);
    if let Some(reserve) = reserver {
        reserve(collection as *mut C as *mut u8, count);
    }
}

macro_rules! in_place {
    ($([$($generics:tt)*] $name:ty, $field:ident;)*) => {$(
        impl<I: vec::InPlace, $($generics)*> vec::InPlace for $name {
            type Element = I::Element;

            fn origin(&mut self) -> &mut vec::IntoIter<I::Element> {
                self.$field.origin()
            }
        }
    )*};
}

in_place! {
    [] Cloned<I>, it;
    [] Copied<I>, it;
    [] Enumerate<I>, iter;
    [] Skip<I>, iter;
    [] Take<I>, iter;
    [F] Filter<I, F>, iter;
    [F] FilterMap<I, F>, iter;
    [F] Inspect<I, F>, iter;
    [F] Map<I, F>, iter;
    [F] MapWhile<I, F>, iter;
    [F] SkipWhile<I, F>, iter;
    [F] TakeWhile<I, F>, iter;
    [S, F] Scan<I, S, F>, iter;
    [B] Zip<I, B>, a;
    [R] &mut Outputs<I, R>, iter;
}
