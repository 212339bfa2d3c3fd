//! Macros that write this library's repetitive impls. Each takes the impl's generics in square
//! brackets.

/// Makes an iterator of a struct whose field `item` is an `Option` of what it has left.
macro_rules! at_most_one_item {
    ([$($generics:tt)*] $name:ty => $item:ty) => {
        impl<$($generics)*> Iterator for $name {
            type Item = $item;

            fn next(&mut self) -> Option<$item> {
                self.item.take()
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                let count = self.item.is_some() as usize;
                (count, Some(count))
            }
        }

        impl<$($generics)*> DoubleEndedIterator for $name {
            fn next_back(&mut self) -> Option<$item> {
                self.item.take()
            }
        }

        impl<$($generics)*> ExactSizeIterator for $name {}
        impl<$($generics)*> $crate::iter::FusedIterator for $name {}
    };
}

/// Makes an iterator of a struct that passes on the items of its field `inner`, each changed by an
/// expression. The list at the end names what else it is: `double_ended`, `exact_size`, `fused`.
macro_rules! wrapped_iterator {
    ($generics:tt $name:ty => $item:ty, |$input:pat_param| $output:expr; $($extra:ident)*) => {
        wrapped_iterator!(@iterator $generics $name => $item, |$input| $output);
        $(wrapped_iterator!(@$extra $generics $name => $item, |$input| $output);)*
    };
    (@iterator [$($generics:tt)*] $name:ty => $item:ty, |$input:pat_param| $output:expr) => {
        impl<$($generics)*> Iterator for $name {
            type Item = $item;

            fn next(&mut self) -> Option<$item> {
                match self.inner.next() {
                    Some($input) => Some($output),
                    None => None,
                }
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.inner.size_hint()
            }
        }
    };
    (@double_ended [$($generics:tt)*] $name:ty => $item:ty, |$input:pat_param| $output:expr) => {
        impl<$($generics)*> DoubleEndedIterator for $name {
            fn next_back(&mut self) -> Option<$item> {
                match self.inner.next_back() {
                    Some($input) => Some($output),
                    None => None,
                }
            }
        }
    };
    (@exact_size [$($generics:tt)*] $name:ty => $($unused:tt)*) => {
        impl<$($generics)*> ExactSizeIterator for $name {}
    };
    (@fused [$($generics:tt)*] $name:ty => $($unused:tt)*) => {
        impl<$($generics)*> $crate::iter::FusedIterator for $name {}
    };
}

/// Implements `Debug` by showing only the named fields, for a struct that also holds a closure.
macro_rules! debug_fields {
    ([$($generics:tt)*] $name:ty, $title:literal $(, $field:ident)*) => {
        impl<$($generics)*> $crate::fmt::Debug for $name {
            fn fmt(&self, f: &mut $crate::fmt::Formatter<'_>) -> $crate::fmt::Result {
                f.debug_struct($title)$(.field(stringify!($field), &self.$field))*.finish()
            }
        }
    };
}

/// Implements `Clone` field by field, without the bounds that a derive would add.
macro_rules! clone_fields {
    ([$($generics:tt)*] $name:ty $(, $field:ident)*) => {
        impl<$($generics)*> Clone for $name {
            fn clone(&self) -> Self {
                Self { $($field: Clone::clone(&self.$field)),* }
            }
        }
    };
}

/// Implements `Display` and `Error` for an error with one fixed message.
macro_rules! error_message {
    ($name:ty, $message:literal) => {
        impl $crate::fmt::Display for $name {
            fn fmt(&self, f: &mut $crate::fmt::Formatter<'_>) -> $crate::fmt::Result {
                f.pad($message)
            }
        }

        impl $crate::error::Error for $name {}
    };
}

/// Makes a smart pointer to `T` compare, hash, print and borrow as the `T` does.
macro_rules! behaves_as_pointee {
    ($pointer:ident) => {
        impl<T: ?Sized + PartialEq> PartialEq for $pointer<T> {
            fn eq(&self, other: &Self) -> bool {
                T::eq(&**self, &**other)
            }

            fn ne(&self, other: &Self) -> bool {
                T::ne(&**self, &**other)
            }
        }

        impl<T: ?Sized + Eq> Eq for $pointer<T> {}
        impl<T: ?Sized + PartialOrd> PartialOrd for $pointer<T> {
            fn partial_cmp(&self, other: &Self) -> Option<$crate::cmp::Ordering> {
                T::partial_cmp(&**self, &**other)
            }
        }

        impl<T: ?Sized + Ord> Ord for $pointer<T> {
            fn cmp(&self, other: &Self) -> $crate::cmp::Ordering {
                T::cmp(&**self, &**other)
            }
        }

        impl<T: ?Sized + $crate::hash::Hash> $crate::hash::Hash for $pointer<T> {
            fn hash<H: $crate::hash::Hasher>(&self, state: &mut H) {
                T::hash(&**self, state)
            }
        }

        impl<T: ?Sized + $crate::fmt::Debug> $crate::fmt::Debug for $pointer<T> {
            fn fmt(&self, f: &mut $crate::fmt::Formatter<'_>) -> $crate::fmt::Result {
                T::fmt(&**self, f)
            }
        }

        impl<T: ?Sized + $crate::fmt::Display> $crate::fmt::Display for $pointer<T> {
            fn fmt(&self, f: &mut $crate::fmt::Formatter<'_>) -> $crate::fmt::Result {
                T::fmt(&**self, f)
            }
        }

        impl<T: ?Sized> $crate::fmt::Pointer for $pointer<T> {
            fn fmt(&self, f: &mut $crate::fmt::Formatter<'_>) -> $crate::fmt::Result {
                $crate::fmt::Pointer::fmt(&(&**self as *const T), f)
            }
        }

        impl<T: ?Sized> $crate::borrow::Borrow<T> for $pointer<T> {
            fn borrow(&self) -> &T {
                &**self
            }
        }

        impl<T: ?Sized> AsRef<T> for $pointer<T> {
            fn as_ref(&self) -> &T {
                &**self
            }
        }

        impl<T: ?Sized> Unpin for $pointer<T> {}
    };
}

/// Calls a macro once for each integer type.
macro_rules! for_each_integer {
    ($each:ident) => {
        $each!(u8);
        $each!(u16);
        $each!(u32);
        $each!(u64);
        $each!(u128);
        $each!(usize);
        $each!(i8);
        $each!(i16);
        $each!(i32);
        $each!(i64);
        $each!(i128);
        $each!(isize);
    };
}

/// Implements `Default` for a struct whose fields all have one.
macro_rules! default_fields {
    ([$($generics:tt)*] $name:ty $(, $field:ident)*) => {
        impl<$($generics)*> Default for $name {
            fn default() -> Self {
                Self { $($field: Default::default()),* }
            }
        }
    };
}

/// The methods about room, for a text whose bytes are in the named field.
macro_rules! buffer_methods {
    ($bytes:ident) => {
        pub const fn capacity(&self) -> usize {
            self.$bytes.capacity()
        }

        pub fn clear(&mut self) {
            self.$bytes.clear()
        }

        pub fn reserve(&mut self, additional: usize) {
            self.$bytes.reserve(additional)
        }

        pub fn reserve_exact(&mut self, additional: usize) {
            self.$bytes.reserve_exact(additional)
        }

        pub fn try_reserve(
            &mut self,
            additional: usize,
        ) -> Result<(), $crate::collections::TryReserveError> {
            self.$bytes.try_reserve(additional)
        }

        pub fn try_reserve_exact(
            &mut self,
            additional: usize,
        ) -> Result<(), $crate::collections::TryReserveError> {
            self.$bytes.try_reserve_exact(additional)
        }

        pub fn shrink_to(&mut self, min_capacity: usize) {
            self.$bytes.shrink_to(min_capacity)
        }

        pub fn shrink_to_fit(&mut self) {
            self.$bytes.shrink_to_fit()
        }
    };
}

/// The iterators of `Option` and `Result`, each of which has a set of its own.
macro_rules! single_item_iterators {
    () => {
        #[derive(Debug)]
        pub struct Iter<'a, T> { item: Option<&'a T> }
        #[derive(Debug)]
        pub struct IterMut<'a, T> { item: Option<&'a mut T> }
        #[derive(Clone, Debug)]
        pub struct IntoIter<T> { item: Option<T> }

        at_most_one_item!(['a, T] Iter<'a, T> => &'a T);
        at_most_one_item!(['a, T] IterMut<'a, T> => &'a mut T);
        at_most_one_item!([T] IntoIter<T> => T);
        clone_fields!([T] Iter<'_, T>, item);
    };
}
