//! The methods of `Iterator` that compare it with another sequence.

use crate::cmp::Ordering;

macro_rules! comparing_methods {
    () => {
        fn cmp<I: IntoIterator<Item = Self::Item>>(self, other: I) -> Ordering
        where
            Self: Sized,
            Self::Item: Ord,
        {
            compare(self, other.into_iter(), |a, b| Some(Ord::cmp(&a, &b)))
                .unwrap_or(Ordering::Equal)
        }

        fn partial_cmp<I: IntoIterator>(self, other: I) -> Option<Ordering>
        where
            Self: Sized,
            Self::Item: PartialOrd<I::Item>,
        {
            compare(self, other.into_iter(), |a, b| PartialOrd::partial_cmp(&a, &b))
        }

        fn eq<I: IntoIterator>(self, other: I) -> bool
        where
            Self: Sized,
            Self::Item: PartialEq<I::Item>,
        {
            compare(self, other.into_iter(), |a, b| (a == b).then_some(Ordering::Equal))
                .is_some_and(Ordering::is_eq)
        }

        fn ne<I: IntoIterator>(self, other: I) -> bool
        where
            Self: Sized,
            Self::Item: PartialEq<I::Item>,
        {
            !Iterator::eq(self, other)
        }

        fn lt<I: IntoIterator>(self, other: I) -> bool
        where
            Self: Sized,
            Self::Item: PartialOrd<I::Item>,
        {
            Iterator::partial_cmp(self, other).is_some_and(Ordering::is_lt)
        }

        fn le<I: IntoIterator>(self, other: I) -> bool
        where
            Self: Sized,
            Self::Item: PartialOrd<I::Item>,
        {
            Iterator::partial_cmp(self, other).is_some_and(Ordering::is_le)
        }

        fn gt<I: IntoIterator>(self, other: I) -> bool
        where
            Self: Sized,
            Self::Item: PartialOrd<I::Item>,
        {
            Iterator::partial_cmp(self, other).is_some_and(Ordering::is_gt)
        }

        fn ge<I: IntoIterator>(self, other: I) -> bool
        where
            Self: Sized,
            Self::Item: PartialOrd<I::Item>,
        {
            Iterator::partial_cmp(self, other).is_some_and(Ordering::is_ge)
        }
    };
}

/// Orders two sequences by their first difference, and otherwise by length.
pub(super) fn compare<A: Iterator, B: Iterator, F: FnMut(A::Item, B::Item) -> Option<Ordering>>(
    mut left: A,
    mut right: B,
    mut order: F,
) -> Option<Ordering> {
    loop {
        match (left.next(), right.next()) {
            (Some(a), Some(b)) => match order(a, b) {
                Some(Ordering::Equal) => {}
                other => return other,
            },
            (a, b) => return Some(Ord::cmp(&a.is_some(), &b.is_some())),
        }
    }
}
