//! An inclusive range that is `Copy`, because it is not its own iterator.

use crate::fmt::{self, Debug, Formatter};
use crate::iter::Step;
use crate::ops::{self, Bound, RangeBounds};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct RangeInclusive<Idx> {
    pub start: Idx,
    pub last: Idx,
}

impl<Idx: PartialOrd> RangeInclusive<Idx> {
    pub fn contains<U: ?Sized + PartialOrd<Idx>>(&self, item: &U) -> bool
    where
        Idx: PartialOrd<U>,
    {
        <Self as RangeBounds<Idx>>::contains(self, item)
    }

    pub fn is_empty(&self) -> bool {
        !(self.start <= self.last)
    }
}

impl<Idx: Step> RangeInclusive<Idx> {
    pub fn iter(&self) -> RangeInclusiveIter<Idx> {
        (*self).into_iter()
    }
}

impl<Idx: Debug> Debug for RangeInclusive<Idx> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&(&self.start..=&self.last), f)
    }
}

impl<T> RangeBounds<T> for RangeInclusive<T> {
    fn start_bound(&self) -> Bound<&T> {
        Bound::Included(&self.start)
    }

    fn end_bound(&self) -> Bound<&T> {
        Bound::Included(&self.last)
    }
}

impl<T> RangeBounds<T> for RangeInclusive<&T> {
    fn start_bound(&self) -> Bound<&T> {
        Bound::Included(self.start)
    }

    fn end_bound(&self) -> Bound<&T> {
        Bound::Included(self.last)
    }
}

impl<T> From<RangeInclusive<T>> for ops::RangeInclusive<T> {
    fn from(range: RangeInclusive<T>) -> Self {
        range.start..=range.last
    }
}

impl<T> From<ops::RangeInclusive<T>> for RangeInclusive<T> {
    fn from(range: ops::RangeInclusive<T>) -> Self {
        assert!(
            !range.exhausted,
            "attempted to convert from an exhausted `legacy::RangeInclusive` (unspecified behavior)"
        );
        RangeInclusive { start: range.start, last: range.end }
    }
}

impl<A: Step> IntoIterator for RangeInclusive<A> {
    type Item = A;
    type IntoIter = RangeInclusiveIter<A>;

    fn into_iter(self) -> RangeInclusiveIter<A> {
        RangeInclusiveIter { inner: self.start..=self.last }
    }
}

#[derive(Clone, Debug)]
pub struct RangeInclusiveIter<A> {
    inner: ops::RangeInclusive<A>,
}

wrapped_iterator!([A: Step] RangeInclusiveIter<A> => A, |value| value; double_ended fused);

impl ExactSizeIterator for RangeInclusiveIter<u8> {}
impl ExactSizeIterator for RangeInclusiveIter<i8> {}
