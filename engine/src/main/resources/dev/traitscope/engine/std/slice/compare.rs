//! Comparing slices element by element.

use crate::cmp::Ordering;

impl<T: PartialEq<U>, U> PartialEq<[U]> for [T] {
    fn eq(&self, other: &[U]) -> bool {
        if self.len() != other.len() {
            return false;
        }
        let mut index = 0;
        while index < self.len() {
            if self[index] != other[index] {
                return false;
            }
            index += 1;
        }
        true
    }
}

impl<T: Eq> Eq for [T] {}
impl<T: PartialOrd> PartialOrd for [T] {
    fn partial_cmp(&self, other: &[T]) -> Option<Ordering> {
        Iterator::partial_cmp(self.iter(), other.iter())
    }
}

impl<T: Ord> Ord for [T] {
    fn cmp(&self, other: &[T]) -> Ordering {
        Iterator::cmp(self.iter(), other.iter())
    }
}

/// Makes two kinds of sequence comparable by viewing both as slices.
macro_rules! equal_as_slices {
    ([$($generics:tt)*] $left:ty, $right:ty) => {
        impl<T: PartialEq<U>, U, $($generics)*> PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool {
                self[..] == other[..]
            }
        }
    };
}

equal_as_slices!([const N: usize] [T; N], [U; N]);
equal_as_slices!([const N: usize] [T; N], [U]);
equal_as_slices!([const N: usize] [T; N], &[U]);
equal_as_slices!([const N: usize] [T; N], &mut [U]);
equal_as_slices!([const N: usize] [T], [U; N]);
equal_as_slices!([const N: usize] &[T], [U; N]);
equal_as_slices!([const N: usize] &mut [T], [U; N]);
equal_as_slices!([] Vec<T>, Vec<U>);
equal_as_slices!([] Vec<T>, [U]);
equal_as_slices!([] Vec<T>, &[U]);
equal_as_slices!([] Vec<T>, &mut [U]);
equal_as_slices!([const N: usize] Vec<T>, [U; N]);
equal_as_slices!([const N: usize] Vec<T>, &[U; N]);
equal_as_slices!([][T], Vec<U>);
equal_as_slices!([] & [T], Vec<U>);
equal_as_slices!([] &mut [T], Vec<U>);
