//! Adapters that run through an iterator of iterators.

use super::specialized::item_length;
use super::stateful::{advance, hint_of};
use super::{Fuse, FusedIterator, Map, add_hints};
use crate::fmt::Debug;

/// The outer iterator, and the inner ones that have been started from each end.
#[derive(Clone, Debug)]
struct Nested<I, U> {
    outer: Fuse<I>,
    front: Option<U>,
    back: Option<U>,
}

impl<I: Iterator<Item = C>, C: IntoIterator<IntoIter = U>, U: Iterator> Nested<I, U> {
    fn new(outer: I) -> Self {
        Nested { outer: outer.fuse(), front: None, back: None }
    }

    fn next(&mut self) -> Option<U::Item> {
        loop {
            if let Some(item) = advance(&mut self.front, U::next) {
                return Some(item);
            }
            match self.outer.next() {
                Some(inner) => self.front = Some(inner.into_iter()),
                None => return advance(&mut self.back, U::next),
            }
        }
    }

    fn next_back(&mut self) -> Option<U::Item>
    where
        I: DoubleEndedIterator,
        U: DoubleEndedIterator,
    {
        loop {
            if let Some(item) = advance(&mut self.back, U::next_back) {
                return Some(item);
            }
            match self.outer.next_back() {
                Some(inner) => self.back = Some(inner.into_iter()),
                None => return advance(&mut self.front, U::next_back),
            }
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let started = add_hints(hint_of(&self.front), hint_of(&self.back));
        match (self.outer.size_hint(), item_length(&self.outer)) {
            ((least, most), Some(each)) => {
                let most = most.and_then(|most| most.checked_mul(each));
                add_hints(started, (least.saturating_mul(each), most))
            }
            ((0, Some(0)), _) => started,
            _ => (started.0, None),
        }
    }
}

pub struct FlatMap<I, U: IntoIterator, F> {
    inner: Nested<Map<I, F>, U::IntoIter>,
}

impl<I: Iterator, U: IntoIterator, F: FnMut(I::Item) -> U> FlatMap<I, U, F> {
    pub(super) fn new(iter: I, f: F) -> Self {
        FlatMap { inner: Nested::new(iter.map(f)) }
    }
}

clone_fields!([I: Clone, U: Clone + IntoIterator<IntoIter = J>, J: Clone, F: Clone] FlatMap<I, U, F>, inner);
debug_fields!([I: Debug, U: IntoIterator<IntoIter = J>, J: Debug, F] FlatMap<I, U, F>, "FlatMap", inner);

impl<I: Iterator, U: IntoIterator, F: FnMut(I::Item) -> U> Iterator for FlatMap<I, U, F> {
    type Item = U::Item;

    fn next(&mut self) -> Option<U::Item> {
        self.inner.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.inner.size_hint()
    }
}

impl<I: DoubleEndedIterator, U: IntoIterator, F: FnMut(I::Item) -> U> DoubleEndedIterator
    for FlatMap<I, U, F>
where
    U::IntoIter: DoubleEndedIterator,
{
    fn next_back(&mut self) -> Option<U::Item> {
        self.inner.next_back()
    }
}

impl<I: FusedIterator, U: IntoIterator, F: FnMut(I::Item) -> U> FusedIterator for FlatMap<I, U, F> {}
pub struct Flatten<I: Iterator>
where
    I::Item: IntoIterator,
{
    inner: Nested<I, <I::Item as IntoIterator>::IntoIter>,
}

impl<I: Iterator<Item = C>, C: IntoIterator> Flatten<I> {
    pub(super) fn new(iter: I) -> Self {
        Flatten { inner: Nested::new(iter) }
    }
}

clone_fields!([I: Clone + Iterator<Item = C>, C: IntoIterator<IntoIter = J>, J: Clone] Flatten<I>, inner);
debug_fields!([I: Debug + Iterator<Item = C>, C: IntoIterator<IntoIter = J>, J: Debug] Flatten<I>, "Flatten", inner);

impl<I: Iterator<Item = C>, C: IntoIterator> Iterator for Flatten<I> {
    type Item = C::Item;

    fn next(&mut self) -> Option<C::Item> {
        self.inner.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.inner.size_hint()
    }
}

impl<I: DoubleEndedIterator<Item = C>, C: IntoIterator> DoubleEndedIterator for Flatten<I>
where
    C::IntoIter: DoubleEndedIterator,
{
    fn next_back(&mut self) -> Option<C::Item> {
        self.inner.next_back()
    }
}

impl<I: FusedIterator<Item = C>, C: IntoIterator> FusedIterator for Flatten<I> {}

impl<I: Default + Iterator<Item = C>, C: IntoIterator> Default for Flatten<I> {
    fn default() -> Self {
        Flatten::new(I::default())
    }
}
