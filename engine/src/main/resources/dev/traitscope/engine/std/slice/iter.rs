//! Iterators over a slice's elements.

use super::{from_raw_parts, from_raw_parts_mut};
use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics;
use crate::iter::FusedIterator;
use crate::marker::PhantomData;
use crate::ptr::NonNull;

impl<T> [T] {
    pub const fn iter(&self) -> Iter<'_, T> {
        Iter {
            next: NonNull { pointer: self.as_ptr() },
            remaining: self.len(),
            borrow: PhantomData,
        }
    }

    pub const fn iter_mut(&mut self) -> IterMut<'_, T> {
        IterMut {
            next: NonNull { pointer: self.as_mut_ptr() },
            remaining: self.len(),
            borrow: PhantomData,
        }
    }
}

pub struct Iter<'a, T: 'a> {
    next: NonNull<T>,
    remaining: usize,
    borrow: PhantomData<&'a T>,
}

pub struct IterMut<'a, T: 'a> {
    next: NonNull<T>,
    remaining: usize,
    borrow: PhantomData<&'a mut T>,
}

macro_rules! element_iterator {
    ($name:ident, $item:ty, |$pointer:ident| $borrow:expr) => {
        impl<'a, T> Iterator for $name<'a, T> {
            type Item = $item;

            fn next(&mut self) -> Option<$item> {
                if self.remaining == 0 {
                    return None;
                }
                let $pointer = self.next.pointer;
                self.next.pointer = intrinsics::offset($pointer, 1);
                self.remaining -= 1;
                Some(unsafe { $borrow })
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                (self.remaining, Some(self.remaining))
            }

            fn count(self) -> usize {
                self.remaining
            }

            fn nth(&mut self, n: usize) -> Option<$item> {
                let skipped = n.min(self.remaining);
                self.next.pointer = intrinsics::offset(self.next.pointer, skipped as isize);
                self.remaining -= skipped;
                self.next()
            }

            fn last(mut self) -> Option<$item> {
                self.next_back()
            }
        }

        impl<'a, T> DoubleEndedIterator for $name<'a, T> {
            fn next_back(&mut self) -> Option<$item> {
                if self.remaining == 0 {
                    return None;
                }
                self.remaining -= 1;
                let $pointer = intrinsics::offset(self.next.pointer, self.remaining as isize);
                Some(unsafe { $borrow })
            }

            fn nth_back(&mut self, n: usize) -> Option<$item> {
                self.remaining = self.remaining.saturating_sub(n);
                self.next_back()
            }
        }

        impl<T> ExactSizeIterator for $name<'_, T> {
            fn len(&self) -> usize {
                self.remaining
            }
        }

        impl<T> FusedIterator for $name<'_, T> {}
        impl<T> AsRef<[T]> for $name<'_, T> {
            fn as_ref(&self) -> &[T] {
                self.as_slice()
            }
        }

        impl<T> Default for $name<'_, T> {
            fn default() -> Self {
                $name { next: NonNull::dangling(), remaining: 0, borrow: PhantomData }
            }
        }

        impl<T: Debug> Debug for $name<'_, T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($name)).field(&self.as_slice()).finish()
            }
        }

        unsafe impl<T: Sync> Sync for $name<'_, T> {}
    };
}

element_iterator!(Iter, &'a T, |element| &*element);
element_iterator!(IterMut, &'a mut T, |element| &mut *(element as *mut T));
clone_fields!([T] Iter<'_, T>, next, remaining, borrow);

unsafe impl<T: Sync> Send for Iter<'_, T> {}
unsafe impl<T: Send> Send for IterMut<'_, T> {}
impl<'a, T> Iter<'a, T> {
    pub fn as_slice(&self) -> &'a [T] {
        unsafe { from_raw_parts(self.next.pointer, self.remaining) }
    }
}

impl<'a, T> IterMut<'a, T> {
    pub fn as_slice(&self) -> &[T] {
        unsafe { from_raw_parts(self.next.pointer, self.remaining) }
    }

    pub fn into_slice(self) -> &'a mut [T] {
        unsafe { from_raw_parts_mut(self.next.as_ptr(), self.remaining) }
    }
}

impl<'a, T> IntoIterator for &'a [T] {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;

    fn into_iter(self) -> Iter<'a, T> {
        self.iter()
    }
}

impl<'a, T> IntoIterator for &'a mut [T] {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;

    fn into_iter(self) -> IterMut<'a, T> {
        self.iter_mut()
    }
}
