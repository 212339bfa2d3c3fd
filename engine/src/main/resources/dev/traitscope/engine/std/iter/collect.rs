//! Turning collections into iterators, and iterators into collections, sums and products.

use crate::ops::{ControlFlow, FromResidual, Try};

pub trait IntoIterator {
    type Item;
    type IntoIter: Iterator<Item = Self::Item>;

    fn into_iter(self) -> Self::IntoIter;
}

impl<I: Iterator> IntoIterator for I {
    type Item = I::Item;
    type IntoIter = I;

    fn into_iter(self) -> I {
        self
    }
}

pub trait FromIterator<A>: Sized {
    fn from_iter<T: IntoIterator<Item = A>>(iter: T) -> Self;
}

pub trait Extend<A> {
    fn extend<T: IntoIterator<Item = A>>(&mut self, iter: T);
}

pub trait Sum<A = Self>: Sized {
    fn sum<I: Iterator<Item = A>>(iter: I) -> Self;
}

pub trait Product<A = Self>: Sized {
    fn product<I: Iterator<Item = A>>(iter: I) -> Self;
}

macro_rules! accumulate {
    ($accumulator:ident $method:ident $op:tt $start:expr => $($t:ty)*) => {$(
        impl $accumulator for $t {
            fn $method<I: Iterator<Item = $t>>(mut iter: I) -> $t {
                let mut total: $t = $start;
                while let Some(item) = iter.next() {
                    total $op item;
                }
                total
            }
        }

        impl<'a> $accumulator<&'a $t> for $t {
            fn $method<I: Iterator<Item = &'a $t>>(mut iter: I) -> $t {
                let mut total: $t = $start;
                while let Some(item) = iter.next() {
                    total $op *item;
                }
                total
            }
        }
    )*};
}

accumulate! { Sum sum += 0 => u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize }
accumulate! { Sum sum += -0.0 => f32 f64 }
accumulate! { Product product *= 1 => u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize }
accumulate! { Product product *= 1.0 => f32 f64 }
/// What `?` would give for each item, up to the first item that would make it return.
pub(crate) struct Outputs<I, R> {
    pub(super) iter: I,
    failure: Option<R>,
}

impl<I: Iterator<Item = T>, T: Try<Residual = R>, R> Iterator for Outputs<I, R> {
    type Item = T::Output;

    fn next(&mut self) -> Option<T::Output> {
        if self.failure.is_some() {
            return None;
        }
        match self.iter.next()?.branch() {
            ControlFlow::Continue(output) => Some(output),
            ControlFlow::Break(residual) => {
                self.failure = Some(residual);
                None
            }
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.iter.size_hint().1)
    }
}

/// Lets `consume` have the successful items, and answers with the first failure if there was one.
pub(crate) fn until_failure<I, T, F, V, Out>(iter: I, consume: F) -> Out
where
    I: Iterator<Item = T>,
    T: Try,
    F: FnOnce(&mut Outputs<I, T::Residual>) -> V,
    Out: Try<Output = V> + FromResidual<T::Residual>,
{
    let mut outputs = Outputs { iter, failure: None };
    let value = consume(&mut outputs);
    match outputs.failure {
        Some(residual) => <Out as FromResidual<T::Residual>>::from_residual(residual),
        None => Out::from_output(value),
    }
}
