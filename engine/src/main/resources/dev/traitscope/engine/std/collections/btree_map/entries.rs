//! A vector with its niche hidden, because the real `BTreeMap` has the same size and no niche.

use crate::marker::PhantomData;
use crate::mem::{self, ManuallyDrop};
use crate::ops::{Deref, DerefMut};

union Hidden<T> {
    vec: ManuallyDrop<Vec<T>>,
}

pub(in crate::collections) struct Entries<T> {
    hidden: Hidden<T>,
    owns: PhantomData<T>,
}

impl<T> Entries<T> {
    pub(super) const fn new(vec: Vec<T>) -> Entries<T> {
        Entries { hidden: Hidden { vec: ManuallyDrop::new(vec) }, owns: PhantomData }
    }

    pub(super) const fn as_vec(&self) -> &Vec<T> {
        unsafe { &*(&raw const self.hidden as *const Vec<T>) }
    }

    pub(super) fn into_vec(mut self) -> Vec<T> {
        mem::take(&mut *self)
    }
}

impl<T> Deref for Entries<T> {
    type Target = Vec<T>;

    fn deref(&self) -> &Vec<T> {
        self.as_vec()
    }
}

impl<T> DerefMut for Entries<T> {
    fn deref_mut(&mut self) -> &mut Vec<T> {
        unsafe { &mut *(&raw mut self.hidden as *mut Vec<T>) }
    }
}

impl<T: Clone> Clone for Entries<T> {
    fn clone(&self) -> Entries<T> {
        Entries::new(self.as_vec().clone())
    }
}

impl<T> Drop for Entries<T> {
    fn drop(&mut self) {
        unsafe { ManuallyDrop::drop(&mut self.hidden.vec) }
    }
}
