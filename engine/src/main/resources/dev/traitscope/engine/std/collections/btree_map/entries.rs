//! A vector with its niche hidden, because the real `BTreeMap` has the same size and no niche.

use crate::heap;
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

/// The entries that one node of the real tree has room for.
const NODE: usize = 11;

/// Has the size of the real tree's leaf.
struct Leaf<K, V>(usize, u16, u16, [K; NODE], [V; NODE]);

/// While the real tree is a single leaf, the vector's block stands for that.
impl<K, V> Entries<(K, V)> {
    pub(super) fn insert(&mut self, index: usize, entry: (K, V)) {
        if self.len() == NODE || size_of::<(K, V)>() == 0 {
            outgrow_leaf();
        } else if self.capacity() == 0 {
            **self = heap::unseen(|| Vec::with_capacity(NODE));
            heap::stands_for(self.as_ptr(), size_of::<Leaf<K, V>>(), align_of::<Leaf<K, V>>());
        }
        Vec::insert(self, index, entry);
    }
}

#[allocates_otherwise = "a `BTreeMap` or `BTreeSet` of more than 11 entries"]
fn outgrow_leaf() {}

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

impl<K: Clone, V: Clone> Clone for Entries<(K, V)> {
    fn clone(&self) -> Self {
        let mut clone = Entries::new(Vec::new());
        for entry in self.as_vec() {
            clone.insert(clone.len(), entry.clone());
        }
        clone
    }
}

impl<T> Drop for Entries<T> {
    fn drop(&mut self) {
        unsafe { ManuallyDrop::drop(&mut self.hidden.vec) }
    }
}
