//! Ranges of integers and characters as iterators.

use super::FusedIterator;
use crate::intrinsics;
use crate::ops::{Range, RangeFrom, RangeInclusive};

/// Values that can be counted through.
pub trait Step: Copy + PartialOrd {
    fn successor(self) -> Self;
    fn predecessor(self) -> Self;

    /// The number of steps to `end`, which is not before `self`.
    fn distance(self, end: Self) -> Option<usize>;

    /// The callers know that the result exists.
    fn forward(self, count: usize) -> Self;
    fn backward(self, count: usize) -> Self;
}

macro_rules! integer_step {
    ($t:ty) => {
        impl Step for $t {
            fn successor(self) -> $t {
                self + 1
            }

            fn predecessor(self) -> $t {
                self - 1
            }

            fn distance(self, end: $t) -> Option<usize> {
                let steps = end.abs_diff(self);
                if size_of::<$t>() > 8 && steps.leading_zeros() < 64 {
                    None
                } else {
                    Some(steps as usize)
                }
            }

            fn forward(self, count: usize) -> $t {
                intrinsics::wrapping_add(self, count as $t)
            }

            fn backward(self, count: usize) -> $t {
                intrinsics::wrapping_sub(self, count as $t)
            }
        }
    };
}

for_each_integer!(integer_step);

/// A character's position among all characters: the surrogates are left out.
fn ordinal(c: char) -> usize {
    if c as u32 >= 0xE000 { c as usize - 0x800 } else { c as usize }
}

fn from_ordinal(ordinal: usize) -> char {
    let code = if ordinal >= 0xD800 { ordinal + 0x800 } else { ordinal };
    char::from_u32(code as u32).expect("overflow in `Step::forward`")
}

impl Step for char {
    fn successor(self) -> char {
        self.forward(1)
    }

    fn predecessor(self) -> char {
        self.backward(1)
    }

    fn distance(self, end: char) -> Option<usize> {
        Some(ordinal(end) - ordinal(self))
    }

    fn forward(self, count: usize) -> char {
        from_ordinal(ordinal(self) + count)
    }

    fn backward(self, count: usize) -> char {
        from_ordinal(ordinal(self) - count)
    }
}

fn exact_hint(count: Option<usize>) -> (usize, Option<usize>) {
    (count.unwrap_or(usize::MAX), count)
}

/// Whether a step count, where `None` is more than any `usize`, exceeds `n`.
fn exceeds(count: Option<usize>, n: usize) -> bool {
    match count {
        Some(count) => count > n,
        None => true,
    }
}

/// What a bounded range knows without counting through its values.
macro_rules! answered_from_the_ends {
    () => {
        fn count(self) -> usize {
            self.size_hint().1.expect("count overflowed usize")
        }

        fn last(mut self) -> Option<A> {
            self.next_back()
        }

        fn min(mut self) -> Option<A>
        where
            A: Ord,
        {
            self.next()
        }

        fn max(mut self) -> Option<A>
        where
            A: Ord,
        {
            self.next_back()
        }
    };
}

impl<A: Step> Iterator for Range<A> {
    type Item = A;

    fn next(&mut self) -> Option<A> {
        let value = self.start;
        if value < self.end {
            self.start = value.successor();
            Some(value)
        } else {
            None
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        exact_hint(if self.start < self.end { self.start.distance(self.end) } else { Some(0) })
    }

    fn nth(&mut self, n: usize) -> Option<A> {
        self.start = if exceeds(self.size_hint().1, n) { self.start.forward(n) } else { self.end };
        self.next()
    }

    answered_from_the_ends!();
}

impl<A: Step> DoubleEndedIterator for Range<A> {
    fn next_back(&mut self) -> Option<A> {
        if self.start < self.end {
            self.end = self.end.predecessor();
            Some(self.end)
        } else {
            None
        }
    }

    fn nth_back(&mut self, n: usize) -> Option<A> {
        self.end = if exceeds(self.size_hint().1, n) { self.end.backward(n) } else { self.start };
        self.next_back()
    }
}

impl<A: Step> Iterator for RangeFrom<A> {
    type Item = A;

    fn next(&mut self) -> Option<A> {
        let value = self.start;
        self.start = value.successor();
        Some(value)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (usize::MAX, None)
    }

    fn nth(&mut self, n: usize) -> Option<A> {
        let target = self.start.forward(n);
        assert!(
            self.start <= target && self.start.distance(target) == Some(n),
            "attempt to add with overflow"
        );
        self.start = target;
        self.next()
    }
}

impl<A: Step> Iterator for RangeInclusive<A> {
    type Item = A;

    fn next(&mut self) -> Option<A> {
        let value = self.start;
        if self.exhausted {
            return None;
        }
        if value < self.end {
            self.start = value.successor();
        } else if value == self.end {
            self.exhausted = true;
        } else {
            return None;
        }
        Some(value)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        exact_hint(if self.is_empty() {
            Some(0)
        } else {
            self.start.distance(self.end).and_then(|steps| steps.checked_add(1))
        })
    }

    fn nth(&mut self, n: usize) -> Option<A> {
        if exceeds(self.size_hint().1, n) {
            self.start = self.start.forward(n);
        } else if !self.is_empty() {
            self.start = self.end;
            self.exhausted = true;
        }
        self.next()
    }

    answered_from_the_ends!();
}

impl<A: Step> DoubleEndedIterator for RangeInclusive<A> {
    fn next_back(&mut self) -> Option<A> {
        let value = self.end;
        if self.is_empty() {
            return None;
        }
        if self.start < value {
            self.end = value.predecessor();
        } else {
            self.exhausted = true;
        }
        Some(value)
    }

    fn nth_back(&mut self, n: usize) -> Option<A> {
        if exceeds(self.size_hint().1, n) {
            self.end = self.end.backward(n);
        } else if !self.is_empty() {
            self.end = self.start;
            self.exhausted = true;
        }
        self.next_back()
    }
}

impl<A: Step> FusedIterator for Range<A> {}
impl<A: Step> FusedIterator for RangeFrom<A> {}
impl<A: Step> FusedIterator for RangeInclusive<A> {}
macro_rules! exact_size {
    ($range:ident: $($t:ty)*) => {
        $(impl ExactSizeIterator for $range<$t> {})*
    };
}

exact_size! { Range: u8 u16 u32 usize i8 i16 i32 isize }
exact_size! { RangeInclusive: u8 u16 i8 i16 }
