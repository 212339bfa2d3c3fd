//! A pointer whose target will not move again.

use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Display, Formatter, Pointer};
use crate::hash::{Hash, Hasher};
use crate::ops::{CoerceUnsized, Deref, DerefMut};

pub use crate::__pin as pin;

#[derive(Clone, Copy)]
#[fundamental]
#[repr(transparent)]
pub struct Pin<Ptr> {
    /// Public only for the expansion of `pin!`, under a name that hides no field of the target.
    #[doc(hidden)]
    pub __pointer: Ptr,
}

impl<Ptr: CoerceUnsized<U>, U> CoerceUnsized<Pin<U>> for Pin<Ptr> {}
impl<Ptr: Deref> Pin<Ptr>
where
    Ptr::Target: Unpin,
{
    pub const fn new(pointer: Ptr) -> Pin<Ptr> {
        Pin { __pointer: pointer }
    }

    pub const fn into_inner(pin: Pin<Ptr>) -> Ptr {
        pin.__pointer
    }
}

impl<Ptr: Deref> Pin<Ptr> {
    pub const unsafe fn new_unchecked(pointer: Ptr) -> Pin<Ptr> {
        Pin { __pointer: pointer }
    }

    pub const unsafe fn into_inner_unchecked(pin: Pin<Ptr>) -> Ptr {
        pin.__pointer
    }

    pub fn as_ref(&self) -> Pin<&Ptr::Target> {
        Pin { __pointer: &*self.__pointer }
    }
}

impl<Ptr: DerefMut> Pin<Ptr> {
    pub fn as_mut(&mut self) -> Pin<&mut Ptr::Target> {
        Pin { __pointer: &mut *self.__pointer }
    }

    pub fn as_deref_mut(self: Pin<&mut Pin<Ptr>>) -> Pin<&mut Ptr::Target> {
        Pin::as_mut(self.__pointer)
    }

    pub fn set(&mut self, value: Ptr::Target)
    where
        Ptr::Target: Sized,
    {
        *self.__pointer = value;
    }
}

impl<'a, T: ?Sized> Pin<&'a T> {
    pub const fn get_ref(self) -> &'a T {
        self.__pointer
    }

    pub unsafe fn map_unchecked<U: ?Sized, F: FnOnce(&T) -> &U>(self, func: F) -> Pin<&'a U> {
        Pin { __pointer: func(self.__pointer) }
    }
}

impl<'a, T: ?Sized> Pin<&'a mut T> {
    pub const fn into_ref(self) -> Pin<&'a T> {
        Pin { __pointer: &*self.__pointer }
    }

    pub const fn get_mut(self) -> &'a mut T
    where
        T: Unpin,
    {
        self.__pointer
    }

    pub const unsafe fn get_unchecked_mut(self) -> &'a mut T {
        self.__pointer
    }

    pub unsafe fn map_unchecked_mut<U: ?Sized, F: FnOnce(&mut T) -> &mut U>(
        self,
        func: F,
    ) -> Pin<&'a mut U> {
        Pin { __pointer: func(self.__pointer) }
    }
}

impl<T: ?Sized> Pin<&'static T> {
    pub const fn static_ref(r: &'static T) -> Pin<&'static T> {
        Pin { __pointer: r }
    }
}

impl<T: ?Sized> Pin<&'static mut T> {
    pub const fn static_mut(r: &'static mut T) -> Pin<&'static mut T> {
        Pin { __pointer: r }
    }
}

impl<Ptr: Deref> Deref for Pin<Ptr> {
    type Target = Ptr::Target;

    fn deref(&self) -> &Ptr::Target {
        &*self.__pointer
    }
}

impl<Ptr: DerefMut> DerefMut for Pin<Ptr>
where
    Ptr::Target: Unpin,
{
    fn deref_mut(&mut self) -> &mut Ptr::Target {
        &mut *self.__pointer
    }
}

impl<P: Deref, Q: Deref> PartialEq<Pin<Q>> for Pin<P>
where
    P::Target: PartialEq<Q::Target>,
{
    fn eq(&self, other: &Pin<Q>) -> bool {
        **self == **other
    }
}

impl<P: Deref> Eq for Pin<P> where P::Target: Eq {}
impl<P: Deref, Q: Deref> PartialOrd<Pin<Q>> for Pin<P>
where
    P::Target: PartialOrd<Q::Target>,
{
    fn partial_cmp(&self, other: &Pin<Q>) -> Option<Ordering> {
        PartialOrd::partial_cmp(&**self, &**other)
    }
}

impl<P: Deref> Ord for Pin<P>
where
    P::Target: Ord,
{
    fn cmp(&self, other: &Pin<P>) -> Ordering {
        Ord::cmp(&**self, &**other)
    }
}

impl<P: Deref> Hash for Pin<P>
where
    P::Target: Hash,
{
    fn hash<H: Hasher>(&self, state: &mut H) {
        Hash::hash(&**self, state)
    }
}

impl<P: Debug> Debug for Pin<P> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        P::fmt(&self.__pointer, f)
    }
}

impl<P: Display> Display for Pin<P> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        P::fmt(&self.__pointer, f)
    }
}

impl<P: Pointer> Pointer for Pin<P> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        P::fmt(&self.__pointer, f)
    }
}
