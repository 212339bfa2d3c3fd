//! A cell whose borrows are checked while the program runs.

use super::{Cell, UnsafeCell};
use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::marker::{PhantomData, Unsize};
use crate::mem;
use crate::ops::{CoerceUnsized, Deref, DerefMut};
use crate::ptr::NonNull;

/// `borrow` counts shared borrows upwards from zero, and mutable ones downwards.
#[derive(Default)]
pub struct RefCell<T: ?Sized> {
    borrow: Cell<isize>,
    value: UnsafeCell<T>,
}

impl<T> RefCell<T> {
    pub const fn new(value: T) -> RefCell<T> {
        RefCell { borrow: Cell::new(0), value: UnsafeCell::new(value) }
    }

    pub const fn into_inner(self) -> T {
        self.value.into_inner()
    }

    #[track_caller]
    pub fn replace(&self, t: T) -> T {
        mem::replace(&mut *self.borrow_mut(), t)
    }

    #[track_caller]
    pub fn replace_with<F: FnOnce(&mut T) -> T>(&self, f: F) -> T {
        let mut content = self.borrow_mut();
        let replacement = f(&mut *content);
        mem::replace(&mut *content, replacement)
    }

    #[track_caller]
    pub fn swap(&self, other: &Self) {
        mem::swap(&mut *self.borrow_mut(), &mut *other.borrow_mut())
    }
}

impl<T: Default> RefCell<T> {
    #[track_caller]
    pub fn take(&self) -> T {
        self.replace(T::default())
    }
}

impl<T: ?Sized> RefCell<T> {
    #[track_caller]
    pub fn borrow(&self) -> Ref<'_, T> {
        if self.borrow.get() < 0 {
            panic!("RefCell already mutably borrowed");
        }
        Ref { value: self.pointer(), claim: Claim::new(&self.borrow, 1) }
    }

    #[track_caller]
    pub fn borrow_mut(&self) -> RefMut<'_, T> {
        if self.borrow.get() != 0 {
            panic!("RefCell already borrowed");
        }
        RefMut { value: self.pointer(), claim: Claim::new(&self.borrow, -1), marker: PhantomData }
    }

    pub fn try_borrow(&self) -> Result<Ref<'_, T>, BorrowError> {
        if self.borrow.get() < 0 { Err(BorrowError) } else { Ok(self.borrow()) }
    }

    pub fn try_borrow_mut(&self) -> Result<RefMut<'_, T>, BorrowMutError> {
        if self.borrow.get() != 0 { Err(BorrowMutError) } else { Ok(self.borrow_mut()) }
    }

    pub unsafe fn try_borrow_unguarded(&self) -> Result<&T, BorrowError> {
        if self.borrow.get() < 0 { Err(BorrowError) } else { Ok(unsafe { &*self.value.get() }) }
    }

    pub const fn as_ptr(&self) -> *mut T {
        self.value.get()
    }

    pub const fn get_mut(&mut self) -> &mut T {
        self.value.get_mut()
    }

    fn pointer(&self) -> NonNull<T> {
        NonNull { pointer: self.value.get() }
    }
}

impl<T: Clone> Clone for RefCell<T> {
    #[track_caller]
    fn clone(&self) -> RefCell<T> {
        RefCell::new(T::clone(&self.borrow()))
    }
}

impl<T> From<T> for RefCell<T> {
    fn from(value: T) -> RefCell<T> {
        RefCell::new(value)
    }
}

impl<T: ?Sized + PartialEq> PartialEq for RefCell<T> {
    fn eq(&self, other: &RefCell<T>) -> bool {
        *self.borrow() == *other.borrow()
    }
}

impl<T: ?Sized + Eq> Eq for RefCell<T> {}
impl<T: ?Sized + PartialOrd> PartialOrd for RefCell<T> {
    fn partial_cmp(&self, other: &RefCell<T>) -> Option<Ordering> {
        T::partial_cmp(&*self.borrow(), &*other.borrow())
    }
}

impl<T: ?Sized + Ord> Ord for RefCell<T> {
    fn cmp(&self, other: &RefCell<T>) -> Ordering {
        T::cmp(&*self.borrow(), &*other.borrow())
    }
}

impl<T: ?Sized + Debug> Debug for RefCell<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.try_borrow() {
            Ok(value) => f.debug_struct("RefCell").field("value", &value).finish(),
            Err(_) => {
                f.debug_struct("RefCell").field("value", &format_args!("<borrowed>")).finish()
            }
        }
    }
}

#[derive(Debug)]
#[non_exhaustive]
pub struct BorrowError;
error_message!(BorrowError, "RefCell already mutably borrowed");

#[derive(Debug)]
#[non_exhaustive]
pub struct BorrowMutError;
error_message!(BorrowMutError, "RefCell already borrowed");

/// One borrow's share of the count, which it gives back when dropped.
struct Claim<'b> {
    count: &'b Cell<isize>,
}

impl<'b> Claim<'b> {
    fn new(count: &'b Cell<isize>, step: isize) -> Claim<'b> {
        count.set(count.get() + step);
        Claim { count }
    }

    fn another(&self) -> Claim<'b> {
        Claim::new(self.count, self.count.get().signum())
    }
}

impl Drop for Claim<'_> {
    fn drop(&mut self) {
        let count = self.count.get();
        self.count.set(if count > 0 { count - 1 } else { count + 1 });
    }
}

pub struct Ref<'b, T: ?Sized + 'b> {
    value: NonNull<T>,
    claim: Claim<'b>,
}

impl<'b, T: ?Sized> Ref<'b, T> {
    pub fn clone(orig: &Ref<'b, T>) -> Ref<'b, T> {
        Ref { value: orig.value, claim: orig.claim.another() }
    }

    pub fn map<U: ?Sized, F: FnOnce(&T) -> &U>(orig: Ref<'b, T>, f: F) -> Ref<'b, U> {
        Ref { value: NonNull::from_ref(f(&*orig)), claim: orig.claim }
    }

    pub fn filter_map<U: ?Sized, F: FnOnce(&T) -> Option<&U>>(
        orig: Ref<'b, T>,
        f: F,
    ) -> Result<Ref<'b, U>, Self> {
        match f(&*orig) {
            Some(part) => Ok(Ref { value: NonNull::from_ref(part), claim: orig.claim }),
            None => Err(orig),
        }
    }

    pub fn map_split<U: ?Sized, V: ?Sized, F: FnOnce(&T) -> (&U, &V)>(
        orig: Ref<'b, T>,
        f: F,
    ) -> (Ref<'b, U>, Ref<'b, V>) {
        let (first, second) = f(&*orig);
        (
            Ref { value: NonNull::from_ref(first), claim: orig.claim.another() },
            Ref { value: NonNull::from_ref(second), claim: orig.claim.another() },
        )
    }
}

pub struct RefMut<'b, T: ?Sized + 'b> {
    value: NonNull<T>,
    claim: Claim<'b>,
    marker: PhantomData<&'b mut T>,
}

impl<'b, T: ?Sized> RefMut<'b, T> {
    pub fn map<U: ?Sized, F: FnOnce(&mut T) -> &mut U>(
        mut orig: RefMut<'b, T>,
        f: F,
    ) -> RefMut<'b, U> {
        let part = NonNull::from_mut(f(&mut *orig));
        orig.narrowed(part)
    }

    pub fn filter_map<U: ?Sized, F: FnOnce(&mut T) -> Option<&mut U>>(
        mut orig: RefMut<'b, T>,
        f: F,
    ) -> Result<RefMut<'b, U>, Self> {
        match f(&mut *orig).map(NonNull::from_mut) {
            Some(part) => Ok(orig.narrowed(part)),
            None => Err(orig),
        }
    }

    pub fn map_split<U: ?Sized, V: ?Sized, F: FnOnce(&mut T) -> (&mut U, &mut V)>(
        mut orig: RefMut<'b, T>,
        f: F,
    ) -> (RefMut<'b, U>, RefMut<'b, V>) {
        let (first, second) = f(&mut *orig);
        let (first, second) = (NonNull::from_mut(first), NonNull::from_mut(second));
        (orig.narrowed(first), orig.narrowed(second))
    }

    fn narrowed<U: ?Sized>(&self, value: NonNull<U>) -> RefMut<'b, U> {
        RefMut { value, claim: self.claim.another(), marker: PhantomData }
    }
}

impl<T: ?Sized> DerefMut for RefMut<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        unsafe { &mut *self.value.as_ptr() }
    }
}

macro_rules! guard {
    ($name:ident) => {
        impl<T: ?Sized> Deref for $name<'_, T> {
            type Target = T;

            fn deref(&self) -> &T {
                unsafe { &*self.value.pointer }
            }
        }

        impl<'b, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<$name<'b, U>> for $name<'b, T> {}
        impl<T: ?Sized + Debug> Debug for $name<'_, T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                T::fmt(&**self, f)
            }
        }

        impl<T: ?Sized + Display> Display for $name<'_, T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                T::fmt(&**self, f)
            }
        }
    };
}

guard!(Ref);
guard!(RefMut);

impl<T: CoerceUnsized<U>, U> CoerceUnsized<RefCell<U>> for RefCell<T> {}
