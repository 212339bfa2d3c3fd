//! Adapters that remember something between items.

use super::{FusedIterator, add_hints};
use crate::fmt::Debug;

/// `peeked` holds an answer of the source that has been looked at but not yet given out.
pub struct Peekable<I: Iterator> {
    pub(super) iter: I,
    pub(super) peeked: Option<Option<I::Item>>,
}

clone_fields!([I: Iterator<Item = T> + Clone, T: Clone] Peekable<I>, iter, peeked);
debug_fields!([I: Iterator<Item = T> + Debug, T: Debug] Peekable<I>, "Peekable", iter, peeked);

impl<I: Iterator> Peekable<I> {
    pub fn peek(&mut self) -> Option<&I::Item> {
        self.ahead().as_ref()
    }

    pub fn peek_mut(&mut self) -> Option<&mut I::Item> {
        self.ahead().as_mut()
    }

    pub fn next_if(&mut self, func: impl FnOnce(&I::Item) -> bool) -> Option<I::Item> {
        if func(self.peek()?) { self.next() } else { None }
    }

    pub fn next_if_eq<T: ?Sized>(&mut self, expected: &T) -> Option<I::Item>
    where
        I::Item: PartialEq<T>,
    {
        self.next_if(|item| *item == *expected)
    }

    pub fn next_if_map<R>(&mut self, f: impl FnOnce(I::Item) -> Result<R, I::Item>) -> Option<R> {
        self.peek()?;
        match f(self.next()?) {
            Ok(mapped) => Some(mapped),
            Err(item) => {
                self.peeked = Some(Some(item));
                None
            }
        }
    }

    pub fn next_if_map_mut<R>(&mut self, f: impl FnOnce(&mut I::Item) -> Option<R>) -> Option<R> {
        let mapped = f(self.peek_mut()?)?;
        self.peeked = None;
        Some(mapped)
    }

    fn ahead(&mut self) -> &mut Option<I::Item> {
        let iter = &mut self.iter;
        self.peeked.get_or_insert_with(|| iter.next())
    }
}

impl<I: Iterator> Iterator for Peekable<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        match self.peeked.take() {
            Some(answer) => answer,
            None => self.iter.next(),
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        match &self.peeked {
            Some(None) => (0, Some(0)),
            Some(Some(_)) => add_hints((1, Some(1)), self.iter.size_hint()),
            None => self.iter.size_hint(),
        }
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Peekable<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        match &mut self.peeked {
            Some(None) => None,
            Some(first) => self.iter.next_back().or_else(|| first.take()),
            None => self.iter.next_back(),
        }
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Peekable<I> {}
impl<I: FusedIterator> FusedIterator for Peekable<I> {}
/// Drops its source when that first gives `None`.
#[derive(Clone, Debug)]
pub struct Fuse<I> {
    pub(super) iter: Option<I>,
}

impl<I: Iterator> Iterator for Fuse<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        advance(&mut self.iter, I::next)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        hint_of(&self.iter)
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Fuse<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        advance(&mut self.iter, I::next_back)
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Fuse<I> {}
impl<I: Iterator> FusedIterator for Fuse<I> {}
/// Takes a step in an iterator that may be gone, and drops it if it has run out.
pub(super) fn advance<I, T>(
    slot: &mut Option<I>,
    step: impl FnOnce(&mut I) -> Option<T>,
) -> Option<T> {
    let Some(iter) = slot else { return None };
    let item = step(iter);
    if item.is_none() {
        *slot = None;
    }
    item
}

pub(super) fn hint_of<I: Iterator>(slot: &Option<I>) -> (usize, Option<usize>) {
    match slot {
        Some(iter) => iter.size_hint(),
        None => (0, Some(0)),
    }
}

#[derive(Clone)]
pub struct Scan<I, St, F> {
    pub(super) iter: I,
    pub(super) f: F,
    pub(super) state: St,
}

debug_fields!([I: Debug, St: Debug, F] Scan<I, St, F>, "Scan", iter, state);

impl<B, I: Iterator, St, F: FnMut(&mut St, I::Item) -> Option<B>> Iterator for Scan<I, St, F> {
    type Item = B;

    fn next(&mut self) -> Option<B> {
        let item = self.iter.next()?;
        (self.f)(&mut self.state, item)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.iter.size_hint().1)
    }
}

impl<I: Default> Default for Fuse<I> {
    fn default() -> Self {
        Fuse { iter: Some(I::default()) }
    }
}
