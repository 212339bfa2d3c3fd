//! The table behind `HashMap`: open addressing with linear probing. Each entry keeps its hash, so
//! the table can grow without knowing the hasher.

use crate::marker::PhantomData;
use crate::{intrinsics, mem, ptr};

#[derive(Clone)]
pub(super) enum Slot<K, V> {
    Empty,
    /// A search goes on past this slot, and an insertion may use it.
    Removed,
    Full {
        hash: u64,
        key: K,
        value: V,
    },
}

/// The number of slots is zero or a power of two. `used` counts those that are not `Empty`.
#[derive(Clone)]
pub(super) struct Table<K, V> {
    pub(super) slots: Box<[Slot<K, V>]>,
    pub(super) len: usize,
    used: usize,
    owns: PhantomData<(K, V)>,
}

/// How many of so many slots may be used. One always stays empty, to end a search.
fn usable(slots: usize) -> usize {
    if slots < 8 { slots.saturating_sub(1) } else { slots / 8 * 7 }
}

fn slots_for(capacity: usize) -> usize {
    let mut slots: usize = if capacity == 0 { 0 } else { 4 };
    while usable(slots) < capacity {
        slots = slots.checked_mul(2).expect("Hash table capacity overflow");
    }
    slots
}

impl<K, V> Table<K, V> {
    pub(super) const fn new() -> Self {
        let no_slots: *mut [Slot<K, V>] = ptr::slice_from_raw_parts_mut(ptr::dangling_mut(), 0);
        Table { slots: intrinsics::transmute(no_slots), len: 0, used: 0, owns: PhantomData }
    }

    pub(super) fn capacity(&self) -> usize {
        usable(self.slots.len())
    }

    pub(super) fn reserve(&mut self, additional: usize) {
        if additional > self.capacity() - self.used {
            let needed = self.len.saturating_add(additional);
            // Only with many removed slots is it enough to sweep them out.
            let least =
                if needed > self.capacity() / 2 { self.capacity() + 1 } else { self.capacity() };
            self.rebuild(slots_for(needed.max(least)));
        }
    }

    pub(super) fn shrink_to(&mut self, capacity: usize) {
        let wanted = capacity.max(self.len);
        if wanted < self.capacity() {
            self.rebuild(slots_for(wanted));
        }
    }

    fn rebuild(&mut self, slots: usize) {
        for slot in self.replace_slots(slots).into_vec() {
            if let Slot::Full { hash, key, value } = slot {
                self.place(hash, key, value);
            }
        }
    }

    /// Starts afresh with so many empty slots, and gives the old ones.
    pub(super) fn replace_slots(&mut self, count: usize) -> Box<[Slot<K, V>]> {
        self.len = 0;
        self.used = 0;
        mem::replace(&mut self.slots, (0..count).map(|_| Slot::Empty).collect())
    }

    pub(super) fn find(&self, wanted: u64, mut matches: impl FnMut(&K) -> bool) -> Option<usize> {
        if self.len == 0 {
            return None;
        }
        let mask = self.slots.len() - 1;
        let mut index = wanted as usize & mask;
        loop {
            match &self.slots[index] {
                Slot::Empty => return None,
                Slot::Full { hash, key, .. } if *hash == wanted && matches(key) => {
                    return Some(index);
                }
                _ => index = (index + 1) & mask,
            }
        }
    }

    /// Adds a key that is not in the table, and gives its index.
    pub(super) fn insert(&mut self, hash: u64, key: K, value: V) -> usize {
        self.reserve(1);
        self.place(hash, key, value)
    }

    fn place(&mut self, hash: u64, key: K, value: V) -> usize {
        let mask = self.slots.len() - 1;
        let mut index = hash as usize & mask;
        while let Slot::Full { .. } = self.slots[index] {
            index = (index + 1) & mask;
        }
        if let Slot::Empty = self.slots[index] {
            self.used += 1;
        }
        self.slots[index] = Slot::Full { hash, key, value };
        self.len += 1;
        index
    }

    pub(super) fn entry(&self, index: usize) -> (&K, &V) {
        match &self.slots[index] {
            Slot::Full { key, value, .. } => (key, value),
            _ => unreachable!(),
        }
    }

    pub(super) fn entry_mut(&mut self, index: usize) -> (&mut K, &mut V) {
        match &mut self.slots[index] {
            Slot::Full { key, value, .. } => (key, value),
            _ => unreachable!(),
        }
    }

    pub(super) fn remove(&mut self, index: usize) -> (K, V) {
        self.len -= 1;
        match mem::replace(&mut self.slots[index], Slot::Removed) {
            Slot::Full { key, value, .. } => (key, value),
            _ => unreachable!(),
        }
    }

    /// Removes the next entry from `*index` on that `chosen` accepts, and moves the index past it.
    pub(super) fn extract(
        &mut self,
        index: &mut usize,
        mut chosen: impl FnMut(&K, &mut V) -> bool,
    ) -> Option<(K, V)> {
        while *index < self.slots.len() {
            *index += 1;
            if let Slot::Full { key, value, .. } = &mut self.slots[*index - 1] {
                if chosen(key, value) {
                    return Some(self.remove(*index - 1));
                }
            }
        }
        None
    }
}
