//! Sorting slices, and searching sorted ones. One stable merge sort serves for all the sorts.

use crate::cmp::Ordering;
use crate::{heap, intrinsics};

/// Up to this length, insertion sort is used.
const SHORT: usize = 20;

impl<T> [T] {
    pub fn sort(&mut self)
    where
        T: Ord,
    {
        merge_sort(self, true, &mut T::lt)
    }

    pub fn sort_by<F: FnMut(&T, &T) -> Ordering>(&mut self, mut compare: F) {
        merge_sort(self, true, &mut |a: &T, b: &T| compare(a, b).is_lt())
    }

    pub fn sort_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, mut f: F) {
        merge_sort(self, true, &mut |a: &T, b: &T| f(a) < f(b))
    }

    pub fn sort_by_cached_key<K: Ord, F: FnMut(&T) -> K>(&mut self, f: F) {
        if self.len() < 2 {
            return;
        }
        let mut order: Vec<(K, u32)> = self.iter().map(f).zip(0..).collect();
        order.sort_unstable();
        let mut sorted: Vec<T> = heap::unseen(|| Vec::with_capacity(self.len()));
        for (position, (_, index)) in order.iter().enumerate() {
            intrinsics::copy::<T>(&self[*index as usize], sorted.as_mut_ptr().wrapping_add(position), 1);
        }
        intrinsics::copy(sorted.as_ptr(), self.as_mut_ptr(), order.len());
    }

    pub fn sort_unstable(&mut self)
    where
        T: Ord,
    {
        merge_sort(self, false, &mut T::lt)
    }

    pub fn sort_unstable_by<F: FnMut(&T, &T) -> Ordering>(&mut self, mut compare: F) {
        merge_sort(self, false, &mut |a: &T, b: &T| compare(a, b).is_lt())
    }

    pub fn sort_unstable_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, mut f: F) {
        merge_sort(self, false, &mut |a: &T, b: &T| f(a) < f(b))
    }

    #[track_caller]
    pub fn select_nth_unstable(&mut self, index: usize) -> (&mut [T], &mut T, &mut [T])
    where
        T: Ord,
    {
        self.select_nth_unstable_by(index, T::cmp)
    }

    #[track_caller]
    pub fn select_nth_unstable_by_key<K: Ord, F: FnMut(&T) -> K>(
        &mut self,
        index: usize,
        mut f: F,
    ) -> (&mut [T], &mut T, &mut [T]) {
        self.select_nth_unstable_by(index, |a, b| K::cmp(&f(a), &f(b)))
    }

    #[track_caller]
    pub fn select_nth_unstable_by<F: FnMut(&T, &T) -> Ordering>(
        &mut self,
        index: usize,
        compare: F,
    ) -> (&mut [T], &mut T, &mut [T]) {
        assert!(
            index < self.len(),
            "partition_at_index index {} greater than length of slice {}",
            index,
            self.len()
        );
        self.sort_unstable_by(compare);
        let (before, rest) = self.split_at_mut(index);
        let (chosen, after) = rest.split_at_mut(1);
        (before, &mut chosen[0], after)
    }

    pub fn is_sorted(&self) -> bool
    where
        T: PartialOrd,
    {
        self.iter().is_sorted()
    }

    pub fn is_sorted_by<'a, F: FnMut(&'a T, &'a T) -> bool>(&'a self, mut compare: F) -> bool {
        self.iter().is_sorted_by(|a, b| compare(*a, *b))
    }

    pub fn is_sorted_by_key<'a, F: FnMut(&'a T) -> K, K: PartialOrd>(&'a self, f: F) -> bool {
        self.iter().is_sorted_by_key(f)
    }

    pub fn binary_search(&self, x: &T) -> Result<usize, usize>
    where
        T: Ord,
    {
        self.binary_search_by(|element| T::cmp(element, x))
    }

    pub fn binary_search_by_key<'a, B: Ord, F: FnMut(&'a T) -> B>(
        &'a self,
        b: &B,
        mut f: F,
    ) -> Result<usize, usize> {
        self.binary_search_by(|element| B::cmp(&f(element), b))
    }

    /// Of several matches, finds the last.
    pub fn binary_search_by<'a, F: FnMut(&'a T) -> Ordering>(
        &'a self,
        mut f: F,
    ) -> Result<usize, usize> {
        let (mut low, mut high) = (0, self.len());
        let mut found = false;
        while low < high {
            let middle = low + (high - low) / 2;
            let order = f(&self[middle]);
            if order.is_gt() {
                high = middle;
            } else {
                low = middle + 1;
                found = order.is_eq();
            }
        }
        if found { Ok(low - 1) } else { Err(low) }
    }

    pub fn partition_point<P: FnMut(&T) -> bool>(&self, mut pred: P) -> usize {
        let (Ok(index) | Err(index)) =
            self.binary_search_by(
                |element| if pred(element) { Ordering::Less } else { Ordering::Greater },
            );
        index
    }
}

/// The real stable sort keeps this many bytes of scratch space on the stack.
const ON_STACK: usize = 4096;
/// Beyond this many bytes, it makes do with room for half of the elements.
const FULL_SCRATCH: usize = 8_000_000;

/// The real unstable sort allocates nothing.
fn merge_sort<T, F: FnMut(&T, &T) -> bool>(elements: &mut [T], stable: bool, is_less: &mut F) {
    let (len, size) = (elements.len(), size_of::<T>());
    if len <= SHORT || size == 0 {
        return insertion_sort(elements, is_less);
    }
    let mut scratch: Vec<T> = heap::unseen(|| Vec::with_capacity(len));
    let real = len.min(FULL_SCRATCH / size).max(len.div_ceil(2)).max(48) * size;
    if stable && real > ON_STACK {
        heap::stands_for(scratch.as_ptr(), real, align_of::<T>());
    }
    sort_with(elements, scratch.as_mut_ptr(), is_less);
}

/// Merges into `scratch` and then copies back, so a panic in `is_less` leaves each element in the
/// slice once.
fn sort_with<T, F: FnMut(&T, &T) -> bool>(elements: &mut [T], scratch: *mut T, is_less: &mut F) {
    let len = elements.len();
    if len <= SHORT {
        return insertion_sort(elements, is_less);
    }
    let mid = len / 2;
    let (front, back) = elements.split_at_mut(mid);
    sort_with(front, scratch, is_less);
    sort_with(back, scratch, is_less);
    let (mut left, mut right, mut merged) = (0, mid, 0);
    // What remains of the back half is already in its place.
    while left < mid {
        let source: *const T = if right < len && is_less(&elements[right], &elements[left]) {
            right += 1;
            &elements[right - 1]
        } else {
            left += 1;
            &elements[left - 1]
        };
        intrinsics::copy(source, scratch.wrapping_add(merged), 1);
        merged += 1;
    }
    intrinsics::copy::<T>(scratch, elements.as_mut_ptr(), merged);
}

fn insertion_sort<T, F: FnMut(&T, &T) -> bool>(elements: &mut [T], is_less: &mut F) {
    for sorted in 1..elements.len() {
        let mut index = sorted;
        while index > 0 && is_less(&elements[index], &elements[index - 1]) {
            elements.swap(index - 1, index);
            index -= 1;
        }
    }
}
