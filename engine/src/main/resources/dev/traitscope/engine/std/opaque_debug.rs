//! A macro for the types whose `Debug` output is only their name.

macro_rules! debug_opaque {
    ([$($generics:tt)*] $name:ty, $title:literal) => {
        impl<$($generics)*> $crate::fmt::Debug for $name {
            fn fmt(&self, f: &mut $crate::fmt::Formatter<'_>) -> $crate::fmt::Result {
                f.debug_struct($title).finish_non_exhaustive()
            }
        }
    };
}
