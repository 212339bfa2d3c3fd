//! Explicit duplication of values.

use crate::heap;

pub trait Clone: Sized {
    fn clone(&self) -> Self;

    fn clone_from(&mut self, source: &Self) {
        *self = source.clone();
    }
}

macro_rules! copyable {
    ($($t:ty)*) => {$(
        impl Clone for $t {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl Copy for $t {}
    )*};
}

copyable! { ! bool char u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64 }
impl<T: ?Sized> Clone for &T {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Clone for *const T {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Clone for *mut T {
    fn clone(&self) -> Self {
        *self
    }
}

/// What can be cloned onto the heap, with or without a known size. The box is unseen, for it only
/// carries the clone to its real place.
pub(crate) trait CloneBoxed {
    fn clone_boxed(&self) -> Box<Self>;
}

impl<T: Clone> CloneBoxed for T {
    fn clone_boxed(&self) -> Box<T> {
        let clone = T::clone(self);
        heap::unseen(|| Box::new(clone))
    }
}

impl<T: Clone> CloneBoxed for [T] {
    fn clone_boxed(&self) -> Box<[T]> {
        let mut clones = heap::unseen(|| Vec::with_capacity(self.len()));
        clones.extend_from_slice(self);
        clones.into_boxed_slice()
    }
}

impl CloneBoxed for str {
    fn clone_boxed(&self) -> Box<str> {
        heap::unseen(|| String::from(self).into_boxed_str())
    }
}
