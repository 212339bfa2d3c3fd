//! What `CString`, `OsString` and `PathBuf` have in common with the types that they borrow as.

/// `$owned` dereferences to `$borrowed`, a wrapper of bytes, and can be made `From` a reference to
/// one.
macro_rules! owned_and_borrowed {
    ($owned:ident, $borrowed:ident) => {
        impl $crate::borrow::Borrow<$borrowed> for $owned {
            fn borrow(&self) -> &$borrowed {
                self
            }
        }

        impl AsRef<$borrowed> for $owned {
            fn as_ref(&self) -> &$borrowed {
                self
            }
        }

        impl AsRef<$borrowed> for $borrowed {
            fn as_ref(&self) -> &$borrowed {
                self
            }
        }

        impl ToOwned for $borrowed {
            type Owned = $owned;

            fn to_owned(&self) -> $owned {
                $owned::from(self)
            }
        }

        impl From<&$borrowed> for Box<$borrowed> {
            fn from(value: &$borrowed) -> Box<$borrowed> {
                let bytes: Box<[u8]> =
                    Box::from(unsafe { &*(value as *const $borrowed as *const [u8]) });
                unsafe { Box::from_raw(Box::into_raw(bytes) as *mut $borrowed) }
            }
        }

        impl From<$owned> for Box<$borrowed> {
            #[allocates_otherwise = "converting between kinds of owned path or string"]
            fn from(value: $owned) -> Box<$borrowed> {
                Box::<$borrowed>::from(&*value)
            }
        }

        impl From<&mut $borrowed> for Box<$borrowed> {
            fn from(value: &mut $borrowed) -> Box<$borrowed> {
                Box::<$borrowed>::from(&*value)
            }
        }

        impl From<$crate::borrow::Cow<'_, $borrowed>> for Box<$borrowed> {
            #[allocates_otherwise = "converting between kinds of owned path or string"]
            fn from(value: $crate::borrow::Cow<'_, $borrowed>) -> Box<$borrowed> {
                Box::<$borrowed>::from(&*value)
            }
        }

        impl $crate::clone::CloneBoxed for $borrowed {
            fn clone_boxed(&self) -> Box<$borrowed> {
                $crate::heap::unseen(|| Box::<$borrowed>::from(self))
            }
        }
        shared_from!($owned, $borrowed, $crate::rc::Rc<$borrowed>);
        shared_from!($owned, $borrowed, $crate::sync::Arc<$borrowed>);

        impl From<Box<$borrowed>> for $owned {
            #[allocates_otherwise = "converting between kinds of owned path or string"]
            fn from(value: Box<$borrowed>) -> $owned {
                $owned::from(&*value)
            }
        }

        impl<'a> From<$crate::borrow::Cow<'a, $borrowed>> for $owned {
            fn from(value: $crate::borrow::Cow<'a, $borrowed>) -> $owned {
                value.into_owned()
            }
        }

        impl<'a> From<&'a $owned> for $crate::borrow::Cow<'a, $borrowed> {
            fn from(value: &'a $owned) -> Self {
                $crate::borrow::Cow::Borrowed(&**value)
            }
        }

        impl Clone for Box<$borrowed> {
            fn clone(&self) -> Box<$borrowed> {
                Box::<$borrowed>::from(&**self)
            }
        }

        impl<'a> From<&'a $borrowed> for $crate::borrow::Cow<'a, $borrowed> {
            fn from(value: &'a $borrowed) -> Self {
                $crate::borrow::Cow::Borrowed(value)
            }
        }

        impl<'a> From<$owned> for $crate::borrow::Cow<'a, $borrowed> {
            fn from(value: $owned) -> Self {
                $crate::borrow::Cow::Owned(value)
            }
        }

        impl $crate::fmt::Debug for $owned {
            fn fmt(&self, f: &mut $crate::fmt::Formatter<'_>) -> $crate::fmt::Result {
                $crate::fmt::Debug::fmt(&**self, f)
            }
        }
    };
}

macro_rules! shared_from {
    ($owned:ident, $borrowed:ident, $shared:ty) => {
        impl From<&$borrowed> for $shared {
            fn from(value: &$borrowed) -> $shared {
                $crate::clone::CloneBoxed::clone_boxed(value).into()
            }
        }

        impl From<&mut $borrowed> for $shared {
            fn from(value: &mut $borrowed) -> $shared {
                <$shared>::from(&*value)
            }
        }

        impl From<$owned> for $shared {
            fn from(value: $owned) -> $shared {
                <$shared>::from(&*value)
            }
        }
    };
}

/// Lets pairs of types be compared, either way round, by viewing both as `$common`.
macro_rules! compared_as {
    ($common:ty: $($left:ty, $right:ty;)*) => {$(
        compared_as!(@one $common, $left, $right);
        compared_as!(@one $common, $right, $left);
    )*};
    (@one $common:ty, $left:ty, $right:ty) => {
        impl<'a> PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool {
                <$left as AsRef<$common>>::as_ref(self) == <$right as AsRef<$common>>::as_ref(other)
            }
        }
    };
}

/// Like `compared_as!`, and gives the pairs an order too.
macro_rules! ordered_as {
    ($common:ty: $($left:ty, $right:ty;)*) => {$(
        compared_as!($common: $left, $right;);
        ordered_as!(@one $common, $left, $right);
        ordered_as!(@one $common, $right, $left);
    )*};
    (@one $common:ty, $left:ty, $right:ty) => {
        impl<'a> PartialOrd<$right> for $left {
            fn partial_cmp(&self, other: &$right) -> Option<$crate::cmp::Ordering> {
                let right = <$right as AsRef<$common>>::as_ref(other);
                Some(Ord::cmp(<$left as AsRef<$common>>::as_ref(self), right))
            }
        }
    };
}
