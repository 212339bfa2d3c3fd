//! The traits of `VecDeque`.

use super::{IntoIter, Iter, IterMut, VecDeque};
use crate::mem::ManuallyDrop;
use crate::ops::{Index, IndexMut};
use crate::vec::Buffer;

compared_as_sequence!(VecDeque<T>);
collection_of_items!(VecDeque<T>, debug_list, through_vec, through_vec);

impl<T> VecDeque<T> {
    fn through_vec(items: impl IntoIterator<Item = T>) -> Self {
        Self::from(Vec::from_iter(items))
    }
}

macro_rules! equal_to_slices {
    ($([$($generics:tt)*] $other:ty),*) => {$(
        impl<T: PartialEq<U>, U, $($generics)*> PartialEq<$other> for VecDeque<T> {
            fn eq(&self, other: &$other) -> bool {
                self.len() == other.len() && Iterator::eq(self.iter(), other.iter())
            }
        }
    )*};
}

equal_to_slices!(
    [] Vec<U>, [] &[U], [] &mut [U],
    [const N: usize] [U; N], [const N: usize] &[U; N], [const N: usize] &mut [U; N]
);

impl<T: Clone> Clone for VecDeque<T> {
    fn clone(&self) -> VecDeque<T> {
        self.iter().cloned().collect()
    }

    fn clone_from(&mut self, source: &VecDeque<T>) {
        self.clear();
        <Self as Extend<T>>::extend(self, source.iter().cloned());
    }
}

impl<T> Extend<T> for VecDeque<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, items: I) {
        let items = items.into_iter();
        self.reserve(items.size_hint().0);
        for item in items {
            self.push_back(item);
        }
    }
}

impl<T> Index<usize> for VecDeque<T> {
    type Output = T;

    #[track_caller]
    fn index(&self, index: usize) -> &T {
        self.get(index).expect("Out of bounds access")
    }
}

impl<T> IndexMut<usize> for VecDeque<T> {
    #[track_caller]
    fn index_mut(&mut self, index: usize) -> &mut T {
        self.get_mut(index).expect("Out of bounds access")
    }
}

impl<T> IntoIterator for VecDeque<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        IntoIter { inner: self }
    }
}

impl<'a, T> IntoIterator for &'a mut VecDeque<T> {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;

    fn into_iter(self) -> IterMut<'a, T> {
        self.iter_mut()
    }
}

impl<T> From<Vec<T>> for VecDeque<T> {
    fn from(items: Vec<T>) -> VecDeque<T> {
        let mut items = ManuallyDrop::new(items);
        VecDeque {
            head: 0,
            len: items.len(),
            buf: Buffer::from_raw_parts(items.as_mut_ptr(), items.capacity()),
        }
    }
}

impl<T> From<VecDeque<T>> for Vec<T> {
    fn from(items: VecDeque<T>) -> Vec<T> {
        let mut items = ManuallyDrop::new(items);
        items.make_contiguous();
        let (head, len) = (items.head, items.len);
        items.buf.shift(head, 0, len);
        unsafe { Vec::from_raw_parts(items.buf.slot(0), len, items.capacity()) }
    }
}
