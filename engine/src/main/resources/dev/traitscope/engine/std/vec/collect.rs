//! Collecting into a vector, which takes over the buffer that the items come from where it can.

use super::{Buffer, IntoIter};
use crate::intrinsics::{self, specialized};
use crate::iter::trusted_length;
use crate::mem;

/// An iterator that takes an element out of a vector for each item that it gives.
pub(crate) trait InPlace {
    type Element;

    fn origin(&mut self) -> &mut IntoIter<Self::Element>;

    fn offer(&mut self) -> Option<Offer> {
        Some(Offer::of(self.origin()))
    }

    /// Drops the elements that are left, and forgets the buffer.
    fn give_up(&mut self) {
        let origin = self.origin();
        let left: *mut [Self::Element] = origin.as_mut_slice();
        mem::forget(mem::take(origin));
        intrinsics::drop_in_place(left);
    }
}

impl<T> InPlace for IntoIter<T> {
    type Element = T;

    fn origin(&mut self) -> &mut IntoIter<T> {
        self
    }

    fn offer(&mut self) -> Option<Offer> {
        let mostly_used = self.alive.start > 0 && self.alive.len() < self.cap / 2;
        Some(Offer { mostly_used, ..Offer::of(self) })
    }
}

pub(crate) struct Offer {
    start: *mut u8,
    bytes: usize,
    element_size: usize,
    align: usize,
    /// Too few elements are left to be worth the buffer.
    mostly_used: bool,
}

impl Offer {
    fn of<T>(origin: &IntoIter<T>) -> Offer {
        Offer {
            start: origin.buf.pointer as *mut u8,
            bytes: origin.cap * size_of::<T>(),
            element_size: size_of::<T>(),
            align: align_of::<T>(),
            mostly_used: false,
        }
    }

    /// An item must not reach an element that has yet to be read.
    fn suits(&self, size: usize, align: usize) -> bool {
        size > 0 && size <= self.element_size && align == self.align
    }
}

impl<T> FromIterator<T> for Vec<T> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Vec<T> {
        let mut iter = iter.into_iter();
        let offer: Option<Offer> = specialized(<IntoIter<()> as InPlace>::offer, &raw mut iter, None);
        let mut vec = match offer {
            Some(Offer { mostly_used: true, .. }) => Vec::new(),
            Some(offer) if offer.suits(size_of::<T>(), align_of::<T>()) => return in_place(iter, offer),
            _ => Vec::with_capacity(trusted_length(&iter).unwrap_or(0)),
        };
        <Vec<T> as Extend<T>>::extend(&mut vec, iter);
        vec
    }
}

fn in_place<I: Iterator>(mut iter: I, offer: Offer) -> Vec<I::Item> {
    // With no capacity this frees nothing, so after a panic the iterator still owns the buffer.
    let mut vec = Vec { buf: Buffer::from_raw_parts(offer.start as *mut I::Item, 0), len: 0 };
    while let Some(item) = iter.next() {
        intrinsics::write(vec.buf.slot(vec.len), item);
        vec.len += 1;
    }
    specialized(<IntoIter<()> as InPlace>::give_up, &raw mut iter, ());
    let capacity = offer.bytes / size_of::<I::Item>();
    let mut start = offer.start;
    if capacity * size_of::<I::Item>() != offer.bytes {
        start = intrinsics::reallocate(start, offer.bytes, offer.align, capacity * size_of::<I::Item>());
    }
    vec.buf = Buffer::from_raw_parts(start as *mut I::Item, capacity);
    vec
}
