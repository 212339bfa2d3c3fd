//! The impls of tuples of up to twelve elements, and of function pointers. `Clone` and `Copy` are
//! built in.

use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Formatter, Pointer};
use crate::hash::{Hash, Hasher};
use crate::ptr::FnPtr;

impl PartialEq for () {
    fn eq(&self, _other: &()) -> bool {
        true
    }
}

impl Eq for () {}
impl PartialOrd for () {
    fn partial_cmp(&self, _other: &()) -> Option<Ordering> {
        Some(Ordering::Equal)
    }
}

impl Ord for () {
    fn cmp(&self, _other: &()) -> Ordering {
        Ordering::Equal
    }
}

impl Hash for () {
    fn hash<S: Hasher>(&self, _state: &mut S) {}
}

impl Default for () {
    fn default() {}
}

impl Debug for () {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad("()")
    }
}

impl FromIterator<()> for () {
    fn from_iter<I: IntoIterator<Item = ()>>(iter: I) {
        for () in iter {}
    }
}

impl Extend<()> for () {
    fn extend<I: IntoIterator<Item = ()>>(&mut self, iter: I) {
        for () in iter {}
    }
}

/// Each element is given as its index, its type, and the type of an item that extends it.
macro_rules! tuple {
    ($($index:tt $T:ident $Item:ident)+) => {
        impl<$($T: PartialEq),+> PartialEq for ($($T,)+) {
            fn eq(&self, other: &Self) -> bool {
                $(self.$index == other.$index)&&+
            }
        }

        impl<$($T: Eq),+> Eq for ($($T,)+) {}

        impl<$($T: PartialOrd),+> PartialOrd for ($($T,)+) {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                $(match $T::partial_cmp(&self.$index, &other.$index) {
                    Some(Ordering::Equal) => {}
                    order => return order,
                })+
                Some(Ordering::Equal)
            }
        }

        impl<$($T: Ord),+> Ord for ($($T,)+) {
            fn cmp(&self, other: &Self) -> Ordering {
                $(match $T::cmp(&self.$index, &other.$index) {
                    Ordering::Equal => {}
                    order => return order,
                })+
                Ordering::Equal
            }
        }

        impl<$($T: Hash),+> Hash for ($($T,)+) {
            fn hash<S: Hasher>(&self, state: &mut S) {
                $($T::hash(&self.$index, state);)+
            }
        }

        impl<$($T: Default),+> Default for ($($T,)+) {
            fn default() -> Self {
                ($($T::default(),)+)
            }
        }

        impl<$($T: Debug),+> Debug for ($($T,)+) {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.debug_tuple("")$(.field(&self.$index))+.finish()
            }
        }

        impl<$($Item,)+ $($T: Extend<$Item>),+> Extend<($($Item,)+)> for ($($T,)+) {
            fn extend<S: IntoIterator<Item = ($($Item,)+)>>(&mut self, iter: S) {
                let iter = iter.into_iter();
                $(crate::iter::make_room(&mut self.$index, iter.size_hint().0);)+
                for item in iter {
                    $(self.$index.extend(Some(item.$index));)+
                }
            }
        }

        impl<$($Item,)+ $($T: Default + Extend<$Item>),+> FromIterator<($($Item,)+)> for ($($T,)+) {
            fn from_iter<S: IntoIterator<Item = ($($Item,)+)>>(iter: S) -> Self {
                let mut collections = ($($T::default(),)+);
                <Self as Extend<($($Item,)+)>>::extend(&mut collections, iter);
                collections
            }
        }
    };
}

tuple!(0 A A1);
tuple!(0 A A1 1 B B1);
tuple!(0 A A1 1 B B1 2 C C1);
tuple!(0 A A1 1 B B1 2 C C1 3 D D1);
tuple!(0 A A1 1 B B1 2 C C1 3 D D1 4 E E1);
tuple!(0 A A1 1 B B1 2 C C1 3 D D1 4 E E1 5 F F1);
tuple!(0 A A1 1 B B1 2 C C1 3 D D1 4 E E1 5 F F1 6 G G1);
tuple!(0 A A1 1 B B1 2 C C1 3 D D1 4 E E1 5 F F1 6 G G1 7 H H1);
tuple!(0 A A1 1 B B1 2 C C1 3 D D1 4 E E1 5 F F1 6 G G1 7 H H1 8 I I1);
tuple!(0 A A1 1 B B1 2 C C1 3 D D1 4 E E1 5 F F1 6 G G1 7 H H1 8 I I1 9 J J1);
tuple!(0 A A1 1 B B1 2 C C1 3 D D1 4 E E1 5 F F1 6 G G1 7 H H1 8 I I1 9 J J1 10 K K1);
tuple!(0 A A1 1 B B1 2 C C1 3 D D1 4 E E1 5 F F1 6 G G1 7 H H1 8 I I1 9 J J1 10 K K1 11 L L1);

/// Converts between an array and the tuple of the same length.
macro_rules! like_array {
    ($length:literal, $tuple:ty, $($element:ident)+) => {
        impl<T> From<[T; $length]> for $tuple {
            fn from([$($element),+]: [T; $length]) -> Self {
                ($($element,)+)
            }
        }

        impl<T> From<$tuple> for [T; $length] {
            fn from(($($element,)+): $tuple) -> Self {
                [$($element),+]
            }
        }
    };
}

like_array! { 1, (T,), a }
like_array! { 2, (T, T), a b }
like_array! { 3, (T, T, T), a b c }
like_array! { 4, (T, T, T, T), a b c d }
like_array! { 5, (T, T, T, T, T), a b c d e }
like_array! { 6, (T, T, T, T, T, T), a b c d e f }
like_array! { 7, (T, T, T, T, T, T, T), a b c d e f g }
like_array! { 8, (T, T, T, T, T, T, T, T), a b c d e f g h }
like_array! { 9, (T, T, T, T, T, T, T, T, T), a b c d e f g h i }
like_array! { 10, (T, T, T, T, T, T, T, T, T, T), a b c d e f g h i j }
like_array! { 11, (T, T, T, T, T, T, T, T, T, T, T), a b c d e f g h i j k }
like_array! { 12, (T, T, T, T, T, T, T, T, T, T, T, T), a b c d e f g h i j k l }
macro_rules! function_pointer {
    ([$($generics:tt)*] $pointer:ty) => {
        impl<$($generics)*> FnPtr for $pointer {}

        impl<$($generics)*> PartialEq for $pointer {
            fn eq(&self, other: &Self) -> bool {
                self.address() == other.address()
            }
        }

        impl<$($generics)*> Eq for $pointer {}

        impl<$($generics)*> PartialOrd for $pointer {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                Some(Ord::cmp(self, other))
            }
        }

        impl<$($generics)*> Ord for $pointer {
            fn cmp(&self, other: &Self) -> Ordering {
                Ord::cmp(&self.address(), &other.address())
            }
        }

        impl<$($generics)*> Hash for $pointer {
            fn hash<S: Hasher>(&self, state: &mut S) {
                state.write_usize(self.address())
            }
        }

        impl<$($generics)*> Debug for $pointer {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.pad_address(self.address())
            }
        }

        impl<$($generics)*> Pointer for $pointer {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.pad_address(self.address())
            }
        }
    };
}

function_pointer!([R] fn() -> R);
function_pointer!([R, A] fn(A) -> R);
function_pointer!([R, A, B] fn(A, B) -> R);
function_pointer!([R, A, B, C] fn(A, B, C) -> R);
function_pointer!([R, A, B, C, D] fn(A, B, C, D) -> R);
function_pointer!([R, A, B, C, D, E] fn(A, B, C, D, E) -> R);
function_pointer!([R, A, B, C, D, E, F] fn(A, B, C, D, E, F) -> R);
function_pointer!([R] unsafe fn() -> R);
function_pointer!([R, A] unsafe fn(A) -> R);
function_pointer!([R, A, B] unsafe fn(A, B) -> R);

function_pointer!([R, A, B, C] unsafe fn(A, B, C) -> R);
function_pointer!([R] extern "C" fn() -> R);
function_pointer!([R, A] extern "C" fn(A) -> R);
function_pointer!([R, A, B] extern "C" fn(A, B) -> R);
function_pointer!([R, A, B, C] extern "C" fn(A, B, C) -> R);
function_pointer!([R] unsafe extern "C" fn() -> R);
function_pointer!([R, A] unsafe extern "C" fn(A) -> R);
function_pointer!([R, A, B] unsafe extern "C" fn(A, B) -> R);
function_pointer!([R, A, B, C] unsafe extern "C" fn(A, B, C) -> R);
