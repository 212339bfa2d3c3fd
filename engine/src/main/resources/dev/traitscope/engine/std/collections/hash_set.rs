//! A set that finds its values by their hashes: a `HashMap` whose values are `()`.

use super::TryReserveError;
use super::hash_map::{self, HashMap};
use super::hash_table::Table;
use crate::borrow::Borrow;
use crate::fmt::{self, Debug, Formatter};
use crate::hash::{BuildHasher, Hash, RandomState};
use crate::iter::{Chain, FusedIterator};
use crate::mem;
use crate::ops::{BitAnd, BitOr, BitXor, Sub};

pub struct HashSet<T, S = RandomState> {
    map: HashMap<T, (), S>,
}

impl<T: Clone, S: Clone> Clone for HashSet<T, S> {
    fn clone(&self) -> Self {
        HashSet { map: self.map.clone() }
    }

    fn clone_from(&mut self, source: &Self) {
        self.map.clone_from(&source.map)
    }
}

impl<T> HashSet<T, RandomState> {
    pub fn new() -> HashSet<T, RandomState> {
        HashSet { map: HashMap::new() }
    }

    pub fn with_capacity(capacity: usize) -> HashSet<T, RandomState> {
        HashSet { map: HashMap::with_capacity(capacity) }
    }
}

impl<T, S> HashSet<T, S> {
    pub const fn with_hasher(hasher: S) -> HashSet<T, S> {
        HashSet { map: HashMap::with_hasher(hasher) }
    }

    pub fn with_capacity_and_hasher(capacity: usize, hasher: S) -> HashSet<T, S> {
        HashSet { map: HashMap::with_capacity_and_hasher(capacity, hasher) }
    }

    pub fn hasher(&self) -> &S {
        self.map.hasher()
    }

    pub fn capacity(&self) -> usize {
        self.map.capacity()
    }

    pub fn len(&self) -> usize {
        self.map.len()
    }

    pub fn is_empty(&self) -> bool {
        self.map.is_empty()
    }

    pub fn clear(&mut self) {
        self.map.clear()
    }

    pub fn iter(&self) -> Iter<'_, T> {
        Iter { inner: self.map.keys() }
    }

    pub fn drain(&mut self) -> Drain<'_, T> {
        Drain { inner: self.map.drain() }
    }

    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut f: F) {
        self.map.retain(|value, _| f(value))
    }

    pub fn extract_if<F: FnMut(&T) -> bool>(&mut self, pred: F) -> ExtractIf<'_, T, F> {
        ExtractIf { table: &mut self.map.table, index: 0, pred }
    }
}

impl<T: Eq + Hash, S: BuildHasher> HashSet<T, S> {
    pub fn reserve(&mut self, additional: usize) {
        self.map.reserve(additional)
    }

    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.map.try_reserve(additional)
    }

    pub fn shrink_to_fit(&mut self) {
        self.map.shrink_to_fit()
    }

    pub fn shrink_to(&mut self, min_capacity: usize) {
        self.map.shrink_to(min_capacity)
    }

    pub fn contains<Q: ?Sized + Hash + Eq>(&self, value: &Q) -> bool
    where
        T: Borrow<Q>,
    {
        self.map.contains_key::<Q>(value)
    }

    pub fn get<Q: ?Sized + Hash + Eq>(&self, value: &Q) -> Option<&T>
    where
        T: Borrow<Q>,
    {
        Some(self.map.get_key_value::<Q>(value)?.0)
    }

    pub fn insert(&mut self, value: T) -> bool {
        self.map.insert(value, ()).is_none()
    }

    pub fn replace(&mut self, value: T) -> Option<T> {
        match self.map.index_of::<T>(&value) {
            Some(index) => Some(mem::replace(self.map.table.entry_mut(index).0, value)),
            None => {
                self.insert(value);
                None
            }
        }
    }

    pub fn remove<Q: ?Sized + Hash + Eq>(&mut self, value: &Q) -> bool
    where
        T: Borrow<Q>,
    {
        self.take::<Q>(value).is_some()
    }

    pub fn take<Q: ?Sized + Hash + Eq>(&mut self, value: &Q) -> Option<T>
    where
        T: Borrow<Q>,
    {
        Some(self.map.remove_entry::<Q>(value)?.0)
    }

    pub fn difference<'a>(&'a self, other: &'a HashSet<T, S>) -> Difference<'a, T, S> {
        Difference { iter: self.iter(), other }
    }

    pub fn intersection<'a>(&'a self, other: &'a HashSet<T, S>) -> Intersection<'a, T, S> {
        Intersection { iter: self.iter(), other }
    }

    pub fn symmetric_difference<'a>(
        &'a self,
        other: &'a HashSet<T, S>,
    ) -> SymmetricDifference<'a, T, S> {
        SymmetricDifference { inner: self.difference(other).chain(other.difference(self)) }
    }

    pub fn union<'a>(&'a self, other: &'a HashSet<T, S>) -> Union<'a, T, S> {
        Union { inner: self.iter().chain(other.difference(self)) }
    }

    pub fn is_disjoint(&self, other: &HashSet<T, S>) -> bool {
        self.intersection(other).next().is_none()
    }

    pub fn is_subset(&self, other: &HashSet<T, S>) -> bool {
        self.difference(other).next().is_none()
    }

    pub fn is_superset(&self, other: &HashSet<T, S>) -> bool {
        other.is_subset(self)
    }
}

impl<T, S: Default> Default for HashSet<T, S> {
    fn default() -> Self {
        HashSet::with_hasher(S::default())
    }
}

impl<T: Debug, S> Debug for HashSet<T, S> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}

impl<T: Eq + Hash, S: BuildHasher> PartialEq for HashSet<T, S> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.is_subset(other)
    }
}

impl<T: Eq + Hash, S: BuildHasher> Eq for HashSet<T, S> {}
impl<T: Eq + Hash, S: BuildHasher> Extend<T> for HashSet<T, S> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) {
        self.map.extend(iter.into_iter().map(|value| (value, ())))
    }
}

impl<'a, T: 'a + Eq + Hash + Copy, S: BuildHasher> Extend<&'a T> for HashSet<T, S> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I) {
        <Self as Extend<T>>::extend(self, iter.into_iter().copied())
    }
}

impl<T: Eq + Hash, S: BuildHasher + Default> FromIterator<T> for HashSet<T, S> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
        let mut set = Self::default();
        <Self as Extend<T>>::extend(&mut set, iter);
        set
    }
}

impl<T: Eq + Hash, const N: usize> From<[T; N]> for HashSet<T, RandomState> {
    fn from(values: [T; N]) -> Self {
        Self::from_iter(values)
    }
}

impl<T, S> IntoIterator for HashSet<T, S> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        IntoIter { inner: self.map.into_keys() }
    }
}

impl<'a, T, S> IntoIterator for &'a HashSet<T, S> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;

    fn into_iter(self) -> Iter<'a, T> {
        self.iter()
    }
}

pub struct Iter<'a, K: 'a> {
    inner: hash_map::Keys<'a, K, ()>,
}

wrapped_iterator!(['a, K] Iter<'a, K> => &'a K, |value| value; exact_size fused);
clone_fields!([K] Iter<'_, K>, inner);

impl<K: Debug> Debug for Iter<'_, K> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.inner, f)
    }
}

pub struct IntoIter<K> {
    inner: hash_map::IntoKeys<K, ()>,
}

wrapped_iterator!([K] IntoIter<K> => K, |value| value; exact_size fused);

impl<K: Debug> Debug for IntoIter<K> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.inner, f)
    }
}

pub struct Drain<'a, K: 'a> {
    inner: hash_map::Drain<'a, K, ()>,
}

wrapped_iterator!([K] Drain<'_, K> => K, |entry| entry.0; exact_size fused);

pub struct ExtractIf<'a, K, F> {
    table: &'a mut Table<K, ()>,
    index: usize,
    pred: F,
}

impl<K, F: FnMut(&K) -> bool> Iterator for ExtractIf<'_, K, F> {
    type Item = K;

    fn next(&mut self) -> Option<K> {
        Some(self.table.extract(&mut self.index, |value, _| (self.pred)(value))?.0)
    }
}

impl<K, F: FnMut(&K) -> bool> FusedIterator for ExtractIf<'_, K, F> {}
/// Gives the values of one set that are, or are not, in the other.
macro_rules! filtered_by_membership {
    ($name:ident, $is_member:literal) => {
        pub struct $name<'a, T: 'a, S: 'a> {
            iter: Iter<'a, T>,
            other: &'a HashSet<T, S>,
        }

        clone_fields!([T, S] $name<'_, T, S>, iter, other);

        impl<'a, T: Eq + Hash, S: BuildHasher> Iterator for $name<'a, T, S> {
            type Item = &'a T;

            fn next(&mut self) -> Option<&'a T> {
                let other = self.other;
                self.iter.find(|value| other.contains::<T>(*value) == $is_member)
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                (0, Some(self.iter.len()))
            }
        }
    };
}

filtered_by_membership!(Intersection, true);
filtered_by_membership!(Difference, false);

pub struct SymmetricDifference<'a, T: 'a, S: 'a> {
    inner: Chain<Difference<'a, T, S>, Difference<'a, T, S>>,
}

wrapped_iterator!(['a, T: Eq + Hash, S: BuildHasher] SymmetricDifference<'a, T, S> => &'a T, |value| value;);
clone_fields!([T, S] SymmetricDifference<'_, T, S>, inner);

pub struct Union<'a, T: 'a, S: 'a> {
    inner: Chain<Iter<'a, T>, Difference<'a, T, S>>,
}

wrapped_iterator!(['a, T: Eq + Hash, S: BuildHasher] Union<'a, T, S> => &'a T, |value| value;);
clone_fields!([T, S] Union<'_, T, S>, inner);
macro_rules! set_operation {
    ($name:ident, $operator:ident, $method:ident, $operation:ident) => {
        impl<T: Eq + Hash, S: BuildHasher> FusedIterator for $name<'_, T, S> {}
        impl<T: Debug + Eq + Hash, S: BuildHasher> Debug for $name<'_, T, S> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.debug_list().entries(self.clone()).finish()
            }
        }

        impl<T: Eq + Hash + Clone, S: BuildHasher + Default> $operator<&HashSet<T, S>>
            for &HashSet<T, S>
        {
            type Output = HashSet<T, S>;

            fn $method(self, rhs: &HashSet<T, S>) -> HashSet<T, S> {
                self.$operation(rhs).cloned().collect()
            }
        }
    };
}

set_operation!(Union, BitOr, bitor, union);
set_operation!(Intersection, BitAnd, bitand, intersection);
set_operation!(SymmetricDifference, BitXor, bitxor, symmetric_difference);
set_operation!(Difference, Sub, sub, difference);

debug_opaque!([K, F] ExtractIf<'_, K, F>, "ExtractIf");
debug_opaque!([K] Drain<'_, K>, "Drain");

default_fields!([K] Iter<'_, K>, inner);
default_fields!([K] IntoIter<K>, inner);
