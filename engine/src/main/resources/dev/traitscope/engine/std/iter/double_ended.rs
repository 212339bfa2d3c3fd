//! Iterators that also run from the back, know their length, or stay finished.

use crate::ops::Try;

pub trait DoubleEndedIterator: Iterator {
    fn next_back(&mut self) -> Option<Self::Item>;

    #[doc(hidden)]
    #[unstable]
    fn advance_back_by(&mut self, n: usize) -> bool {
        for _ in 0..n {
            if self.next_back().is_none() {
                return false;
            }
        }
        true
    }

    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        if self.advance_back_by(n) { self.next_back() } else { None }
    }

    fn try_rfold<B, F: FnMut(B, Self::Item) -> R, R: Try<Output = B>>(&mut self, init: B, f: F) -> R
    where
        Self: Sized,
    {
        Rev { iter: self }.try_fold(init, f)
    }

    fn rfold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B
    where
        Self: Sized,
    {
        Rev { iter: self }.fold(init, f)
    }

    fn rfind<P: FnMut(&Self::Item) -> bool>(&mut self, predicate: P) -> Option<Self::Item>
    where
        Self: Sized,
    {
        Rev { iter: self }.find(predicate)
    }
}

pub trait ExactSizeIterator: Iterator {
    fn len(&self) -> usize {
        let hint = self.size_hint();
        assert_eq!(hint.1, Some(hint.0));
        hint.0
    }

    #[doc(hidden)]
    #[unstable]
    fn is_empty(&self) -> bool {
        self.len() == 0
    }
}

pub trait FusedIterator: Iterator {}
impl<I: DoubleEndedIterator + ?Sized> DoubleEndedIterator for &mut I {
    fn next_back(&mut self) -> Option<I::Item> {
        I::next_back(&mut **self)
    }

    fn nth_back(&mut self, n: usize) -> Option<I::Item> {
        I::nth_back(&mut **self, n)
    }
}

impl<I: ExactSizeIterator + ?Sized> ExactSizeIterator for &mut I {
    fn len(&self) -> usize {
        I::len(&**self)
    }
}

impl<I: FusedIterator + ?Sized> FusedIterator for &mut I {}
#[derive(Clone, Debug, Default)]
pub struct Rev<T> {
    pub(super) iter: T,
}

impl<I: DoubleEndedIterator> Iterator for Rev<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        self.iter.next_back()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.iter.size_hint()
    }

    fn nth(&mut self, n: usize) -> Option<I::Item> {
        self.iter.nth_back(n)
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Rev<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        self.iter.next()
    }

    fn nth_back(&mut self, n: usize) -> Option<I::Item> {
        self.iter.nth(n)
    }
}

impl<I: ExactSizeIterator + DoubleEndedIterator> ExactSizeIterator for Rev<I> {
    fn len(&self) -> usize {
        self.iter.len()
    }
}

impl<I: FusedIterator + DoubleEndedIterator> FusedIterator for Rev<I> {}
