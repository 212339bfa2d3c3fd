//! Borrowed and owned forms of the same data.

use self::Cow::{Borrowed, Owned};
use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::hash::{Hash, Hasher};
use crate::ops::{Add, AddAssign, Deref};

pub trait Borrow<Borrowed: ?Sized> {
    fn borrow(&self) -> &Borrowed;
}

pub trait BorrowMut<Borrowed: ?Sized>: Borrow<Borrowed> {
    fn borrow_mut(&mut self) -> &mut Borrowed;
}

impl<T: ?Sized> Borrow<T> for T {
    fn borrow(&self) -> &T {
        self
    }
}

impl<T: ?Sized> BorrowMut<T> for T {
    fn borrow_mut(&mut self) -> &mut T {
        self
    }
}

impl<T: ?Sized> Borrow<T> for &T {
    fn borrow(&self) -> &T {
        *self
    }
}

impl<T: ?Sized> Borrow<T> for &mut T {
    fn borrow(&self) -> &T {
        &**self
    }
}

impl<T: ?Sized> BorrowMut<T> for &mut T {
    fn borrow_mut(&mut self) -> &mut T {
        &mut **self
    }
}

pub trait ToOwned {
    type Owned: Borrow<Self>;

    fn to_owned(&self) -> Self::Owned;

    fn clone_into(&self, target: &mut Self::Owned) {
        *target = self.to_owned();
    }
}

impl<T: Clone> ToOwned for T {
    type Owned = T;

    fn to_owned(&self) -> T {
        T::clone(self)
    }

    fn clone_into(&self, target: &mut T) {
        T::clone_from(target, self)
    }
}

/// Borrows its data until it has to change it.
pub enum Cow<'a, B: ?Sized + ToOwned + 'a> {
    Borrowed(&'a B),
    Owned(<B as ToOwned>::Owned),
}

impl<B: ?Sized + ToOwned> Cow<'_, B> {
    pub fn to_mut(&mut self) -> &mut B::Owned {
        if let Borrowed(borrowed) = *self {
            *self = Owned(B::to_owned(borrowed));
        }
        match self {
            Owned(owned) => owned,
            Borrowed(_) => unreachable!(),
        }
    }

    pub fn into_owned(self) -> B::Owned {
        match self {
            Borrowed(borrowed) => B::to_owned(borrowed),
            Owned(owned) => owned,
        }
    }
}

impl<B: ?Sized + ToOwned> Deref for Cow<'_, B> {
    type Target = B;

    fn deref(&self) -> &B {
        match self {
            Borrowed(borrowed) => *borrowed,
            Owned(owned) => <B::Owned as Borrow<B>>::borrow(owned),
        }
    }
}

impl<B: ?Sized + ToOwned> Clone for Cow<'_, B> {
    fn clone(&self) -> Self {
        match self {
            Borrowed(borrowed) => Borrowed(*borrowed),
            Owned(_) => Owned(B::to_owned(&**self)),
        }
    }
}

impl<B: ?Sized + ToOwned> Default for Cow<'_, B>
where
    B::Owned: Default,
{
    fn default() -> Self {
        Owned(Default::default())
    }
}

impl<B: ?Sized + ToOwned> Borrow<B> for Cow<'_, B> {
    fn borrow(&self) -> &B {
        &**self
    }
}

impl<B: ?Sized + ToOwned> AsRef<B> for Cow<'_, B> {
    fn as_ref(&self) -> &B {
        &**self
    }
}

impl<B: ?Sized + ToOwned + PartialEq<C>, C: ?Sized + ToOwned> PartialEq<Cow<'_, C>> for Cow<'_, B> {
    fn eq(&self, other: &Cow<'_, C>) -> bool {
        B::eq(&**self, &**other)
    }
}

impl<B: ?Sized + ToOwned + Eq> Eq for Cow<'_, B> {}
impl<B: ?Sized + ToOwned + PartialOrd> PartialOrd for Cow<'_, B> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        B::partial_cmp(&**self, &**other)
    }
}

impl<B: ?Sized + ToOwned + Ord> Ord for Cow<'_, B> {
    fn cmp(&self, other: &Self) -> Ordering {
        B::cmp(&**self, &**other)
    }
}

impl<B: ?Sized + ToOwned + Hash> Hash for Cow<'_, B> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        B::hash(&**self, state)
    }
}

impl<B: ?Sized + ToOwned + Debug> Debug for Cow<'_, B>
where
    B::Owned: Debug,
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        B::fmt(&**self, f)
    }
}

impl<B: ?Sized + ToOwned + Display> Display for Cow<'_, B>
where
    B::Owned: Display,
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        B::fmt(&**self, f)
    }
}

impl<'a> From<&'a str> for Cow<'a, str> {
    fn from(text: &'a str) -> Self {
        Borrowed(text)
    }
}

impl<'a> From<&'a String> for Cow<'a, str> {
    fn from(text: &'a String) -> Self {
        Borrowed(text.as_str())
    }
}

impl From<String> for Cow<'_, str> {
    fn from(text: String) -> Self {
        Owned(text)
    }
}

impl<A> FromIterator<A> for Cow<'_, str>
where
    String: FromIterator<A>,
{
    fn from_iter<I: IntoIterator<Item = A>>(iter: I) -> Self {
        Owned(String::from_iter(iter))
    }
}

impl<'a> AddAssign<Cow<'a, str>> for Cow<'a, str> {
    fn add_assign(&mut self, rhs: Cow<'a, str>) {
        if self.is_empty() {
            *self = rhs;
        } else if !rhs.is_empty() {
            if let Borrowed(start) = *self {
                *self = Owned(String::with_capacity(start.len() + rhs.len()) + start);
            }
            self.to_mut().push_str(&rhs);
        }
    }
}

impl<'a> AddAssign<&'a str> for Cow<'a, str> {
    fn add_assign(&mut self, rhs: &'a str) {
        *self += Cow::<'a, str>::Borrowed(rhs);
    }
}

impl<'a> Add<Cow<'a, str>> for Cow<'a, str> {
    type Output = Self;

    fn add(mut self, rhs: Cow<'a, str>) -> Self {
        self += rhs;
        self
    }
}

impl<'a> Add<&'a str> for Cow<'a, str> {
    type Output = Self;

    fn add(mut self, rhs: &'a str) -> Self {
        self += rhs;
        self
    }
}

impl<'a, T: Clone> From<&'a [T]> for Cow<'a, [T]> {
    fn from(slice: &'a [T]) -> Self {
        Borrowed(slice)
    }
}

impl<'a, T: Clone, const N: usize> From<&'a [T; N]> for Cow<'a, [T]> {
    fn from(array: &'a [T; N]) -> Self {
        Borrowed(array.as_slice())
    }
}

impl<'a, T: Clone> From<&'a Vec<T>> for Cow<'a, [T]> {
    fn from(vec: &'a Vec<T>) -> Self {
        Borrowed(vec.as_slice())
    }
}

impl<T: Clone> From<Vec<T>> for Cow<'_, [T]> {
    fn from(vec: Vec<T>) -> Self {
        Owned(vec)
    }
}

impl<T: Clone> FromIterator<T> for Cow<'_, [T]> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
        Owned(Vec::from_iter(iter))
    }
}

impl<T: Clone + PartialEq<U>, U> PartialEq<&[U]> for Cow<'_, [T]> {
    fn eq(&self, other: &&[U]) -> bool {
        **self == **other
    }
}

impl<T: Clone + PartialEq<U>, U> PartialEq<&mut [U]> for Cow<'_, [T]> {
    fn eq(&self, other: &&mut [U]) -> bool {
        **self == **other
    }
}

impl<T: Clone + PartialEq<U>, U> PartialEq<Vec<U>> for Cow<'_, [T]> {
    fn eq(&self, other: &Vec<U>) -> bool {
        **self == **other
    }
}
