//! Equality and ordering.

use self::Ordering::{Equal, Greater, Less};

pub trait PartialEq<Rhs: ?Sized = Self> {
    fn eq(&self, other: &Rhs) -> bool;

    fn ne(&self, other: &Rhs) -> bool {
        !self.eq(other)
    }
}

pub trait Eq: PartialEq<Self> {}
pub trait PartialOrd<Rhs: ?Sized = Self>: PartialEq<Rhs> {
    fn partial_cmp(&self, other: &Rhs) -> Option<Ordering>;

    fn lt(&self, other: &Rhs) -> bool {
        matches!(self.partial_cmp(other), Some(Less))
    }

    fn le(&self, other: &Rhs) -> bool {
        matches!(self.partial_cmp(other), Some(Less | Equal))
    }

    fn gt(&self, other: &Rhs) -> bool {
        matches!(self.partial_cmp(other), Some(Greater))
    }

    fn ge(&self, other: &Rhs) -> bool {
        matches!(self.partial_cmp(other), Some(Greater | Equal))
    }

    /// These four answer for one element of a sequence, or give `None` to go on to the next.
    #[doc(hidden)]
    #[unstable]
    fn __chaining_lt(&self, other: &Rhs) -> Option<bool> {
        if self.eq(other) { None } else { Some(self.lt(other)) }
    }

    #[doc(hidden)]
    #[unstable]
    fn __chaining_le(&self, other: &Rhs) -> Option<bool> {
        if self.eq(other) { None } else { Some(self.le(other)) }
    }

    #[doc(hidden)]
    #[unstable]
    fn __chaining_gt(&self, other: &Rhs) -> Option<bool> {
        if self.eq(other) { None } else { Some(self.gt(other)) }
    }

    #[doc(hidden)]
    #[unstable]
    fn __chaining_ge(&self, other: &Rhs) -> Option<bool> {
        if self.eq(other) { None } else { Some(self.ge(other)) }
    }
}

pub trait Ord: Eq + PartialOrd<Self> {
    fn cmp(&self, other: &Self) -> Ordering;

    fn max(self, other: Self) -> Self
    where
        Self: Sized,
    {
        if other < self { self } else { other }
    }

    fn min(self, other: Self) -> Self
    where
        Self: Sized,
    {
        if other < self { other } else { self }
    }

    fn clamp(self, min: Self, max: Self) -> Self
    where
        Self: Sized,
    {
        assert!(min <= max);
        let raised = if self < min { min } else { self };
        if raised > max { max } else { raised }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(i8)]
pub enum Ordering {
    Less = -1,
    Equal = 0,
    Greater = 1,
}

impl Ordering {
    pub const fn is_eq(self) -> bool {
        self as i8 == 0
    }

    pub const fn is_ne(self) -> bool {
        self as i8 != 0
    }

    pub const fn is_lt(self) -> bool {
        (self as i8) < 0
    }

    pub const fn is_gt(self) -> bool {
        self as i8 > 0
    }

    pub const fn is_le(self) -> bool {
        self as i8 <= 0
    }

    pub const fn is_ge(self) -> bool {
        self as i8 >= 0
    }

    pub const fn reverse(self) -> Ordering {
        if self.is_eq() {
            self
        } else if self.is_lt() {
            Greater
        } else {
            Less
        }
    }

    pub const fn then(self, other: Ordering) -> Ordering {
        if self.is_eq() { other } else { self }
    }

    pub fn then_with<F: FnOnce() -> Ordering>(self, f: F) -> Ordering {
        if self.is_eq() { f() } else { self }
    }
}

impl PartialOrd for Ordering {
    fn partial_cmp(&self, other: &Ordering) -> Option<Ordering> {
        Some(Ord::cmp(self, other))
    }
}

impl Ord for Ordering {
    fn cmp(&self, other: &Ordering) -> Ordering {
        Ord::cmp(&(*self as i8), &(*other as i8))
    }
}

/// Orders its content backwards.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Reverse<T>(pub T);

impl<T: PartialOrd> PartialOrd for Reverse<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        other.0.partial_cmp(&self.0)
    }
}

impl<T: Ord> Ord for Reverse<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        other.0.cmp(&self.0)
    }
}

pub fn min<T: Ord>(v1: T, v2: T) -> T {
    v1.min(v2)
}

pub fn max<T: Ord>(v1: T, v2: T) -> T {
    v1.max(v2)
}

pub fn min_by<T, F: FnOnce(&T, &T) -> Ordering>(v1: T, v2: T, compare: F) -> T {
    if compare(&v1, &v2).is_gt() { v2 } else { v1 }
}

pub fn max_by<T, F: FnOnce(&T, &T) -> Ordering>(v1: T, v2: T, compare: F) -> T {
    if compare(&v1, &v2).is_gt() { v1 } else { v2 }
}

pub fn min_by_key<T, F: FnMut(&T) -> K, K: Ord>(v1: T, v2: T, mut f: F) -> T {
    if f(&v2) < f(&v1) { v2 } else { v1 }
}

pub fn max_by_key<T, F: FnMut(&T) -> K, K: Ord>(v1: T, v2: T, mut f: F) -> T {
    if f(&v2) < f(&v1) { v1 } else { v2 }
}

macro_rules! partially_ordered {
    ($t:ty) => {
        impl PartialEq for $t {
            fn eq(&self, other: &$t) -> bool {
                *self == *other
            }

            fn ne(&self, other: &$t) -> bool {
                *self != *other
            }
        }

        impl PartialOrd for $t {
            fn partial_cmp(&self, other: &$t) -> Option<Ordering> {
                if *self < *other {
                    Some(Less)
                } else if *self > *other {
                    Some(Greater)
                } else if *self == *other {
                    Some(Equal)
                } else {
                    None
                }
            }

            fn lt(&self, other: &$t) -> bool {
                *self < *other
            }

            fn le(&self, other: &$t) -> bool {
                *self <= *other
            }

            fn gt(&self, other: &$t) -> bool {
                *self > *other
            }

            fn ge(&self, other: &$t) -> bool {
                *self >= *other
            }
        }
    };
}

macro_rules! totally_ordered {
    ($($t:ty)*) => {$(
        partially_ordered!($t);

        impl Eq for $t {}

        impl Ord for $t {
            #[track_caller]
            fn clamp(self, min: $t, max: $t) -> $t {
                assert!(min <= max, "min > max. min = {:?}, max = {:?}", min, max);
                self.max(min).min(max)
            }

            fn cmp(&self, other: &$t) -> Ordering {
                if *self < *other {
                    Less
                } else if *self > *other {
                    Greater
                } else {
                    Equal
                }
            }
        }
    )*};
}

partially_ordered!(f32);
partially_ordered!(f64);
totally_ordered! { bool char u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize }
impl PartialEq for ! {
    fn eq(&self, _other: &!) -> bool {
        *self
    }
}

impl Eq for ! {}
impl PartialOrd for ! {
    fn partial_cmp(&self, _other: &!) -> Option<Ordering> {
        *self
    }
}

impl Ord for ! {
    fn cmp(&self, _other: &!) -> Ordering {
        *self
    }
}

macro_rules! references_equal {
    ($left:ty, $right:ty) => {
        impl<'a, 'b, A: ?Sized + PartialEq<B>, B: ?Sized> PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool {
                A::eq(&**self, &**other)
            }

            fn ne(&self, other: &$right) -> bool {
                A::ne(&**self, &**other)
            }
        }
    };
}

references_equal!(&'a A, &'b B);
references_equal!(&'a A, &'b mut B);
references_equal!(&'a mut A, &'b B);
references_equal!(&'a mut A, &'b mut B);
macro_rules! references_ordered {
    ($left:ty, $right:ty) => {
        impl<'a, 'b, A: ?Sized + PartialOrd<B>, B: ?Sized> PartialOrd<$right> for $left {
            fn partial_cmp(&self, other: &$right) -> Option<Ordering> {
                A::partial_cmp(&**self, &**other)
            }

            fn lt(&self, other: &$right) -> bool {
                A::lt(&**self, &**other)
            }

            fn le(&self, other: &$right) -> bool {
                A::le(&**self, &**other)
            }

            fn gt(&self, other: &$right) -> bool {
                A::gt(&**self, &**other)
            }

            fn ge(&self, other: &$right) -> bool {
                A::ge(&**self, &**other)
            }
        }

        impl<'a, A: ?Sized + Eq> Eq for $left {}
        impl<'a, A: ?Sized + Ord> Ord for $left {
            fn cmp(&self, other: &Self) -> Ordering {
                A::cmp(&**self, &**other)
            }
        }
    };
}

references_ordered!(&'a A, &'b B);
references_ordered!(&'a mut A, &'b mut B);
