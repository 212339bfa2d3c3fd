//! Any value, seen as a row of lanes of another type.

use crate::intrinsics;

/// A value whose lanes, from the lowest on, are what `lane` gives.
pub(super) fn build<V, L>(mut lane: impl FnMut(usize) -> L) -> V {
    let mut vector: V = intrinsics::zeroed();
    let mut index = 0;
    while index < size_of::<V>() / size_of::<L>() {
        intrinsics::write(
            intrinsics::offset_mut(&raw mut vector as *mut L, index as isize),
            lane(index),
        );
        index += 1;
    }
    vector
}

pub(super) trait Lanes: Copy {
    fn lane<L>(self, index: usize) -> L {
        intrinsics::read(intrinsics::offset(&raw const self as *const L, index as isize))
    }

    fn with_lane<L>(mut self, index: usize, value: L) -> Self {
        intrinsics::write(intrinsics::offset_mut(&raw mut self as *mut L, index as isize), value);
        self
    }

    /// The same bytes as another type: cut short, or with zeros after them.
    fn bits<W: Copy>(self) -> W {
        if size_of::<W>() == size_of::<Self>() {
            intrinsics::transmute(self)
        } else if size_of::<W>() < size_of::<Self>() {
            self.lane(0)
        } else {
            intrinsics::zeroed::<W>().with_lane(0, self)
        }
    }

    /// Lanes that have no source are zero.
    fn each<A, B, W>(self, change: impl Fn(A) -> B) -> W {
        let count = size_of::<Self>() / size_of::<A>();
        build(|i| if i < count { change(self.lane(i)) } else { intrinsics::zeroed() })
    }

    fn with<A, B>(self, other: Self, join: impl Fn(A, A) -> B) -> Self {
        build(|i| join(self.lane(i), other.lane(i)))
    }

    /// Joins the lowest lanes, and keeps the others of `self`.
    fn lowest_with<A, B>(self, other: Self, join: impl Fn(A, A) -> B) -> Self {
        self.with_lane(0, join(self.lane(0), other.lane(0)))
    }

    /// In each 16 bytes: first all of `self`, then all of `other`, at half their size.
    fn pack<A, B>(self, other: Self, narrow: impl Fn(A) -> B) -> Self {
        let count = 16 / size_of::<A>();
        build(|i| {
            let source = if i / count % 2 == 0 { self } else { other };
            narrow(source.lane(i / (2 * count) * count + i % count))
        })
    }

    fn neighbours<L>(self, other: Self, join: impl Fn(L, L) -> L) -> Self {
        self.pack(other, |[x, y]: [L; 2]| join(x, y))
    }
}

impl<V: Copy> Lanes for V {}
