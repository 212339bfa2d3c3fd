//! Iteration: the traits, the ways to start an iterator, and the adapters that wrap one.

mod collect;
mod combining;
#[macro_use]
mod comparing;
mod double_ended;
mod flatten;
mod iterator;
mod mapping;
mod range;
mod selecting;
mod sources;
mod specialized;
mod stateful;

pub(crate) use self::collect::until_failure;
pub use self::collect::{Extend, FromIterator, IntoIterator, Product, Sum};
pub use self::combining::{Chain, Cycle, Zip, chain, zip};
pub use self::double_ended::{DoubleEndedIterator, ExactSizeIterator, FusedIterator, Rev};
pub use self::flatten::{FlatMap, Flatten};
pub use self::iterator::Iterator;
pub use self::mapping::{Cloned, Copied, Enumerate, Inspect, Map};
pub(crate) use self::range::Step;
pub use self::selecting::{Filter, FilterMap, MapWhile, Skip, SkipWhile, StepBy, Take, TakeWhile};
pub use self::sources::{
    Empty, FromFn, Once, OnceWith, Repeat, RepeatN, RepeatWith, Successors, empty, from_fn, once,
    once_with, repeat, repeat_n, repeat_with, successors,
};
pub(crate) use self::specialized::{make_room, trusted_length};
pub use self::stateful::{Fuse, Peekable, Scan};

/// The size hint of two iterators, one after the other.
pub(crate) fn add_hints(
    first: (usize, Option<usize>),
    second: (usize, Option<usize>),
) -> (usize, Option<usize>) {
    let upper = match (first.1, second.1) {
        (Some(first), Some(second)) => first.checked_add(second),
        _ => None,
    };
    (first.0.saturating_add(second.0), upper)
}

impl<I: Iterator + ?Sized> Iterator for &mut I {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        I::next(&mut **self)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        I::size_hint(&**self)
    }

    fn nth(&mut self, n: usize) -> Option<I::Item> {
        I::nth(&mut **self, n)
    }
}
