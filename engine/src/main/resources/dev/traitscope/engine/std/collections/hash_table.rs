//! The table behind `HashMap`: open addressing with linear probing. Each entry keeps its hash, so
//! the table can grow without knowing the hasher. It grows when the real table does, to as many slots.

use crate::marker::PhantomData;
use crate::{heap, intrinsics, mem, ptr};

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
pub(super) struct Table<K, V> {
    pub(super) slots: Box<[Slot<K, V>]>,
    pub(super) len: usize,
    used: usize,
    owns: PhantomData<(K, V)>,
}

/// The real table looks at this many slots at once.
const GROUP: usize = 16;

/// How many entries so many slots may hold. One always stays empty, to end a search.
fn usable(slots: usize) -> usize {
    if slots < 8 { slots.saturating_sub(1) } else { slots / 8 * 7 }
}

/// The real table's entries fill at least a group's bytes.
fn slots_for(capacity: usize, entry_size: usize) -> usize {
    let mut slots: usize = match entry_size {
        _ if capacity == 0 => 0,
        0..=1 => 16,
        2..=3 => 8,
        _ => 4,
    };
    while usable(slots) < capacity {
        slots = slots.checked_mul(2).expect("Hash table capacity overflow");
    }
    slots
}

impl<K: Clone, V: Clone> Clone for Table<K, V> {
    fn clone(&self) -> Self {
        let mut slots = Self::empty_slots(self.slots.len());
        slots.clone_from_slice(&self.slots);
        Table { slots, ..*self }
    }

    fn clone_from(&mut self, source: &Self) {
        drop(self.take_slots());
        if self.slots.len() != source.slots.len() {
            self.slots = Self::empty_slots(source.slots.len());
        }
        self.slots.clone_from_slice(&source.slots);
        (self.len, self.used) = (source.len, source.used);
    }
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
        if additional > self.capacity() - self.len {
            self.resize(slots_for(self.len.saturating_add(additional), size_of::<(K, V)>()));
        }
    }

    pub(super) fn shrink_to(&mut self, capacity: usize) {
        if capacity < self.capacity() {
            let count = slots_for(capacity.max(self.len), size_of::<(K, V)>());
            if count < self.slots.len() {
                self.resize(count);
            }
        }
    }

    fn resize(&mut self, count: usize) {
        let old = mem::replace(&mut self.slots, Self::empty_slots(count));
        self.refill(old.into_vec());
    }

    /// The real block has the bare entries, a byte for each slot, and the bytes of one more group.
    fn empty_slots(count: usize) -> Box<[Slot<K, V>]> {
        assert!(count <= isize::MAX as usize / size_of::<Slot<K, V>>().max(1), "Hash table capacity overflow");
        let slots: Box<[_]> = heap::unseen(|| (0..count).map(|_| Slot::Empty).collect());
        if count > 0 {
            let align = align_of::<(K, V)>().max(GROUP);
            let entries = (count * size_of::<(K, V)>()).next_multiple_of(align);
            heap::stands_for(slots.as_ptr(), entries + count + GROUP, align);
        }
        slots
    }

    /// Empties the table, which keeps its block, and gives what the slots held.
    pub(super) fn take_slots(&mut self) -> Vec<Slot<K, V>> {
        (self.len, self.used) = (0, 0);
        heap::unseen(|| self.slots.iter_mut().map(|slot| mem::replace(slot, Slot::Empty)).collect())
    }

    fn refill(&mut self, old: Vec<Slot<K, V>>) {
        (self.len, self.used) = (0, 0);
        for slot in old {
            if let Slot::Full { hash, key, value } = slot {
                self.place(hash, key, value);
            }
        }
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
        // Removed slots are swept out before they take the last empty ones.
        if self.used + 1 >= self.slots.len() - self.slots.len() / GROUP {
            let old = self.take_slots();
            self.refill(old);
        }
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
