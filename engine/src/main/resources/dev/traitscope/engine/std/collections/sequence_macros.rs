//! The impls that the ordered collections share. Each has `new`, `len`, `iter` and `extend`.

/// Compares and hashes a collection as the sequence of its items.
macro_rules! compared_as_sequence {
    ($name:ident<$($param:ident),*>) => {
        impl<$($param: PartialEq),*> PartialEq for $name<$($param),*> {
            fn eq(&self, other: &Self) -> bool {
                self.len() == other.len() && Iterator::eq(self.iter(), other.iter())
            }
        }

        impl<$($param: Eq),*> Eq for $name<$($param),*> {}

        impl<$($param: PartialOrd),*> PartialOrd for $name<$($param),*> {
            fn partial_cmp(&self, other: &Self) -> Option<$crate::cmp::Ordering> {
                Iterator::partial_cmp(self.iter(), other.iter())
            }
        }

        impl<$($param: Ord),*> Ord for $name<$($param),*> {
            fn cmp(&self, other: &Self) -> $crate::cmp::Ordering {
                Iterator::cmp(self.iter(), other.iter())
            }
        }

        impl<$($param: $crate::hash::Hash),*> $crate::hash::Hash for $name<$($param),*> {
            fn hash<H: $crate::hash::Hasher>(&self, state: &mut H) {
                state.write_usize(self.len());
                self.iter().for_each(|item| $crate::hash::Hash::hash(&item, state));
            }
        }
    };
}

/// The ways to make, show and borrow-iterate a collection of `T`s. `Iter` is the module's own.
/// `$collected` and `$listed` are the collection's functions that take an iterator and an array.
macro_rules! collection_of_items {
    ($name:ident<T $(: $bound:ident)?>, $debug_as:ident, $collected:ident, $listed:ident) => {
        impl<T> Default for $name<T> {
            fn default() -> Self {
                $name::new()
            }
        }

        impl<T $(: $bound)?> FromIterator<T> for $name<T> {
            fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
                $name::$collected(items)
            }
        }

        impl<'a, T: 'a + Copy $(+ $bound)?> Extend<&'a T> for $name<T> {
            fn extend<I: IntoIterator<Item = &'a T>>(&mut self, items: I) {
                <$name<T> as Extend<T>>::extend(self, items.into_iter().map(|item| *item));
            }
        }

        impl<T $(: $bound)?, const N: usize> From<[T; N]> for $name<T> {
            fn from(items: [T; N]) -> Self {
                $name::$listed(items)
            }
        }

        impl<T: $crate::fmt::Debug> $crate::fmt::Debug for $name<T> {
            fn fmt(&self, f: &mut $crate::fmt::Formatter<'_>) -> $crate::fmt::Result {
                f.$debug_as().entries(self.iter()).finish()
            }
        }

        impl<'a, T> IntoIterator for &'a $name<T> {
            type Item = &'a T;
            type IntoIter = Iter<'a, T>;

            fn into_iter(self) -> Iter<'a, T> {
                self.iter()
            }
        }
    };
}

/// Makes an iterator of a struct whose field `inner` is a collection with `pop_front` and
/// `pop_back`.
macro_rules! popping_iterator {
    ([$($generics:tt)*] $name:ty) => {
        impl<$($generics)*> Iterator for $name {
            type Item = T;

            fn next(&mut self) -> Option<T> {
                self.inner.pop_front()
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                (self.inner.len(), Some(self.inner.len()))
            }
        }

        impl<$($generics)*> DoubleEndedIterator for $name {
            fn next_back(&mut self) -> Option<T> {
                self.inner.pop_back()
            }
        }

        impl<$($generics)*> ExactSizeIterator for $name {}
        impl<$($generics)*> $crate::iter::FusedIterator for $name {}
    };
}

/// Implements `Debug` for a cloneable iterator as the list of what it has left.
macro_rules! debug_as_list {
    ([$($generics:tt)*] $name:ty) => {
        impl<$($generics)*> $crate::fmt::Debug for $name {
            fn fmt(&self, f: &mut $crate::fmt::Formatter<'_>) -> $crate::fmt::Result {
                f.debug_list().entries(Clone::clone(self)).finish()
            }
        }
    };
}
