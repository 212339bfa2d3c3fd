//! Making vectors and strings out of slices.

use crate::borrow::Borrow;

impl<T> [T] {
    pub fn to_vec(&self) -> Vec<T>
    where
        T: Clone,
    {
        let mut copy = Vec::with_capacity(self.len());
        copy.extend_from_slice(self);
        copy
    }

    pub fn into_vec(self: Box<Self>) -> Vec<T> {
        let len = self.len();
        unsafe { Vec::from_raw_parts(Box::into_raw(self) as *mut T, len, len) }
    }

    pub fn repeat(&self, n: usize) -> Vec<T>
    where
        T: Copy,
    {
        let mut repeated =
            Vec::with_capacity(self.len().checked_mul(n).expect("capacity overflow"));
        if !self.is_empty() {
            for _ in 0..n {
                repeated.append_bytes_of(self);
            }
        }
        repeated
    }

    pub fn concat<Item: ?Sized>(&self) -> <Self as Concat<Item>>::Output
    where
        Self: Concat<Item>,
    {
        <Self as Concat<Item>>::concat(self)
    }

    pub fn join<Separator>(&self, sep: Separator) -> <Self as Join<Separator>>::Output
    where
        Self: Join<Separator>,
    {
        <Self as Join<Separator>>::join(self, sep)
    }

    pub fn connect<Separator>(&self, sep: Separator) -> <Self as Join<Separator>>::Output
    where
        Self: Join<Separator>,
    {
        self.join(sep)
    }
}

impl<T: Clone> ToOwned for [T] {
    type Owned = Vec<T>;

    fn to_owned(&self) -> Vec<T> {
        self.to_vec()
    }

    fn clone_into(&self, target: &mut Vec<T>) {
        target.truncate(self.len());
        let (overwritten, added) = self.split_at(target.len());
        target.clone_from_slice(overwritten);
        target.extend_from_slice(added);
    }
}

pub trait Concat<Item: ?Sized> {
    type Output;

    fn concat(slice: &Self) -> Self::Output;
}

pub trait Join<Separator> {
    type Output;

    fn join(slice: &Self, sep: Separator) -> Self::Output;
}

fn join_elements<T: Clone, V: Borrow<[T]>>(parts: &[V], separator: &[T]) -> Vec<T> {
    let length: usize = parts.iter().map(|part| V::borrow(part).len() + separator.len()).sum();
    let mut joined = Vec::with_capacity(length.saturating_sub(separator.len()));
    for (index, part) in parts.iter().enumerate() {
        if index > 0 {
            joined.extend_from_slice(separator);
        }
        joined.extend_from_slice(V::borrow(part));
    }
    joined
}

fn join_text<S: Borrow<str>>(parts: &[S], separator: &str) -> String {
    let length: usize = parts.iter().map(|part| S::borrow(part).len() + separator.len()).sum();
    let mut joined = String::with_capacity(length.saturating_sub(separator.len()));
    for (index, part) in parts.iter().enumerate() {
        if index > 0 {
            joined.push_str(separator);
        }
        joined.push_str(S::borrow(part));
    }
    joined
}

impl<T: Clone, V: Borrow<[T]>> Concat<T> for [V] {
    type Output = Vec<T>;

    fn concat(slice: &[V]) -> Vec<T> {
        join_elements(slice, &[])
    }
}

impl<T: Clone, V: Borrow<[T]>> Join<&T> for [V] {
    type Output = Vec<T>;

    fn join(slice: &[V], sep: &T) -> Vec<T> {
        join_elements(slice, super::from_ref(sep))
    }
}

impl<T: Clone, V: Borrow<[T]>> Join<&[T]> for [V] {
    type Output = Vec<T>;

    fn join(slice: &[V], sep: &[T]) -> Vec<T> {
        join_elements(slice, sep)
    }
}

impl<S: Borrow<str>> Concat<str> for [S] {
    type Output = String;

    fn concat(slice: &[S]) -> String {
        join_text(slice, "")
    }
}

impl<S: Borrow<str>> Join<&str> for [S] {
    type Output = String;

    fn join(slice: &[S], sep: &str) -> String {
        join_text(slice, sep)
    }
}
